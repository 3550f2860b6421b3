"""Displays: a panel by its area, and a display of segments as the LEDs that it is."""

from cfp_xl.factors.estimating.estimator import by_area
from cfp_xl.factors.estimating.kinds.semiconductors import Discrete
from cfp_xl.factors.estimating.sizes import ROUGH, Extent, face_m2
from cfp_xl.locale import estimates as words
from cfp_xl.model.inventory.estimates import Ingredients, Need, Weight

_G_PER_M2, _WIDE_FROM_INCHES, _METRES_PER_INCH = 6000, 10, 0.0254


class DisplayPanel(Discrete):
    lacks = Need.SIZE

    def _screen(self) -> Extent | None:
        """By the diagonal before the sides, since two numbers beside a display are often its pixels."""
        if not (inches := self.part.diagonal_in):
            return face_m2(self.part)
        wide, high = (16, 9) if inches >= _WIDE_FROM_INCHES else (4, 3)
        area = (inches * _METRES_PER_INCH) ** 2 * wide * high / (wide**2 + high**2)
        return Extent(area, words.DIAGONAL(inches=inches, ratio=f"{wide}:{high}"))

    def grams_per_m2(self) -> float:
        return _G_PER_M2

    def sized(self) -> Weight | None:
        return by_area(self._screen(), _G_PER_M2)

    def ingredients(self) -> Ingredients:
        if self.kind.die_mm2:
            return super().ingredients()
        area, per = self.area(self._screen(), _G_PER_M2)
        # Published figures for a m² of panel are six times apart.
        return (self.taking(self.kind.by_size, area._replace(spread=ROUGH), per),)
