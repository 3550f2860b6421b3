"""Circuit boards. A populated one is built up as a listed one is: bare board, components, assembly and chips.

So one board comes out alike whether its bill gives its components, its size or its mass.
"""

from typing import NamedTuple

from cfp_xl.factors.estimating.estimator import Estimator, by_area
from cfp_xl.factors.estimating.kinds.semiconductors import BY_CAPACITY
from cfp_xl.factors.estimating.sizes import ROUGH, STATED, Extent, face_m2
from cfp_xl.locale import estimates as words
from cfp_xl.model.inventory.components import Component, PartClass
from cfp_xl.model.inventory.estimates import EXACT, Ingredient, Ingredients, Need, Weight
from cfp_xl.model.units import KG, PIECE

ASSEMBLY = "board-assembly-assumed"
_LAYERS = (1, 2, 4, 6, 8, 10, 12)
_USUAL_LAYERS, _RIGID_MM, _FLEX_MM, _DENSITY = 2, 1.6, 0.15, 2.0
_POPULATED = frozenset(("", "board", "main", "power", "computer", "converter", "driver", "radio", "sensor"))


class Build(NamedTuple):
    components: str  # the entry for those on a m² of it
    g_per_m2: float
    layers: int
    packed: float = 1.0  # times as many components as that entry has


BUILDS = {
    "control": Build("components-control-assumed", 5000, 2),
    "power": Build("components-power-assumed", 12000, 2),
    "charger": Build("components-power-assumed", 24000, 4, 2.4),  # It fills its case, on both sides and stacked.
    "digital": Build("components-digital-assumed", 5500, 4),
}
_BUILD_OF = {"power": "power", "converter": "power", "computer": "digital", "radio": "digital"}


def is_populated(part: Component) -> bool:
    return part.part_class is PartClass.MODULE and part.variety in _POPULATED


class BareBoard(Estimator):
    lacks = Need.SIZE

    def grams_per_m2(self) -> float:
        return (self.part.thickness_mm or (_FLEX_MM if self.part.variety == "flex" else _RIGID_MM)) * _DENSITY * 1000

    def sized(self) -> Weight | None:
        return by_area(face_m2(self.part), self.grams_per_m2(), STATED)

    def ingredients(self) -> Ingredients:
        return (self.laminate(_USUAL_LAYERS),)

    def over_area(self, entry: str, spread: float = EXACT) -> Ingredient:
        area, per = self.area(face_m2(self.part), self.grams_per_m2())
        return self.taking(entry, area._replace(spread=max(spread, area.spread if per is KG else EXACT)), per)

    def laminate(self, usual_layers: float) -> Ingredient:
        layers = next((count for count in _LAYERS if count >= (self.part.layers or usual_layers)), _LAYERS[-1])
        is_stated = self.part.layers == layers
        found = self.over_area(f"pcb-{layers}-layer-pcbnco", EXACT if is_stated else STATED)
        return found if is_stated else found._replace(working=words.LAYERS_ASSUMED(how=found.working))


class PopulatedBoard(BareBoard):
    @property
    def build(self) -> Build:
        variety = self.part.variety
        return BUILDS[self.product.main_board if variety == "main" else _BUILD_OF.get(variety, "control")]

    def grams_per_m2(self) -> float:
        return self.build.g_per_m2

    def sized(self) -> Weight | None:
        return by_area(face_m2(self.part), self.grams_per_m2())

    def ingredients(self) -> Ingredients:
        is_main = self.part.variety in ("main", "computer")
        laminate = self.laminate((is_main and self.product.layers) or self.build.layers)
        chips = self._chips() if is_main else ()
        components = self.over_area(self.build.components, ROUGH)
        if (packed := self.build.packed) != 1:
            how = words.PACKED(how=components.working, times=packed)
            components = components._replace(amount=components.amount * packed, working=how)
        return (laminate, components, self.over_area(ASSEMBLY), *chips)

    def _chips(self) -> Ingredients:
        """The product's usual processor and memory, but for those that its bill lists."""
        product, kinds = self.product, self.tables.kinds
        amounts = dict.fromkeys(product.chips.split()["processor" in product.listed :], 1.0)
        for variety, gigabytes in (("dram", product.dram_gb), ("nand", product.nand_gb)):
            if gigabytes and variety not in product.listed:
                amounts[kinds[PartClass.IC, variety].by_size] = gigabytes
        return tuple(
            self.taking(entry, Extent(amount, words.USUAL_IN_PRODUCT, BY_CAPACITY), PIECE)
            for entry, amount in amounts.items()
        )
