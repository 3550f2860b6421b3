"""Bought units other than boards: power supplies by mass, memory by capacity, and the rest by the piece."""

from cfp_xl.factors.estimating.estimator import Estimator, weight
from cfp_xl.factors.estimating.kinds.semiconductors import BY_CAPACITY
from cfp_xl.factors.estimating.sizes import GUESSED, ROUGH, Extent
from cfp_xl.locale import estimates as words
from cfp_xl.model.inventory.estimates import Estimate, Ingredients, Need, Weight

_SUPPLY_LEAST_G, _SUPPLY_G_PER_W = 25, 3
_USUAL_GB = {"memory": 8.0, "ssd": 256.0, "card": 32.0}


class Module(Estimator):
    def sized(self) -> Weight | None:
        if not (watts := self.part.power_w):
            return None
        how = words.BY_POWER(power=watts, least=_SUPPLY_LEAST_G, each=_SUPPLY_G_PER_W)
        return weight(_SUPPLY_LEAST_G + _SUPPLY_G_PER_W * watts, how, ROUGH)

    def ingredients(self) -> Ingredients:
        if (usual := _USUAL_GB.get(self.part.variety)) is None:
            return super().ingredients()
        stated = self.part.memory_gb
        size = Extent(stated, words.STATED_CAPACITY, BY_CAPACITY) if stated else Extent(usual, words.USUAL, GUESSED)
        return self.each(self.kind.by_size, size)

    def estimate(self) -> Estimate:
        lacks_capacity = self.part.variety in _USUAL_GB and not self.part.memory_gb
        return super().estimate()._replace(needs=(Need.CAPACITY,)) if lacks_capacity else super().estimate()
