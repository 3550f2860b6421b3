"""Estimates of parts that have no factor. Each is a pure function of a recognised part and the product it is in.

`kinds/` has a table for each kind of part, and beside it a module where that kind has rules of its own.
"""

from functools import lru_cache

from cfp_xl.factors.estimating.estimator import Estimator
from cfp_xl.factors.estimating.kinds.batteries import Battery
from cfp_xl.factors.estimating.kinds.boards import BareBoard, PopulatedBoard, is_populated
from cfp_xl.factors.estimating.kinds.cables import Cable
from cfp_xl.factors.estimating.kinds.displays import DisplayPanel
from cfp_xl.factors.estimating.kinds.fasteners import Fastener
from cfp_xl.factors.estimating.kinds.modules import Module
from cfp_xl.factors.estimating.kinds.packaging import Packaging
from cfp_xl.factors.estimating.kinds.passives import Passive
from cfp_xl.factors.estimating.kinds.semiconductors import Chip, Discrete
from cfp_xl.factors.estimating.kinds.shaped import Shaped
from cfp_xl.factors.estimating.products import Product
from cfp_xl.factors.estimating.tables import tables_of
from cfp_xl.model.inventory.components import Component, PartClass
from cfp_xl.model.inventory.estimates import Estimate

__all__ = ["estimate", "tables_of"]

_ESTIMATORS: dict[PartClass | None, type[Estimator]] = {
    **dict.fromkeys((PartClass.RESISTOR, PartClass.CAPACITOR, PartClass.INDUCTOR), Passive),
    **dict.fromkeys((PartClass.DIODE, PartClass.TRANSISTOR, PartClass.LED), Discrete),
    **dict.fromkeys((PartClass.METAL, PartClass.PLASTIC, PartClass.CONSUMABLE, PartClass.OTHER, None), Shaped),
    PartClass.IC: Chip,
    PartClass.PCB: BareBoard,
    PartClass.MODULE: Module,
    PartClass.DISPLAY: DisplayPanel,
    PartClass.BATTERY: Battery,
    PartClass.CABLE: Cable,
    PartClass.FASTENER: Fastener,
    PartClass.PACKAGING: Packaging,
}
_ANY_PRODUCT = Product()


@lru_cache(maxsize=8192)
def estimate(part: Component, known: frozenset[str], product: Product = _ANY_PRODUCT) -> Estimate:
    """What a part is taken to consist of, and what its row should still say.

    `known` holds the dimensions in which the row gives its amount: `count` for pieces, and `mass` too if it says
    what a piece weighs. Every ingredient is per a unit of one of those, or per kg with the estimate's `weight`.
    """
    estimator = PopulatedBoard if is_populated(part) else _ESTIMATORS.get(part.part_class, Estimator)
    return estimator(part, known, product).estimate()
