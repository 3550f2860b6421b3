"""Diodes, transistors, LEDs and chips: by mass, by die and package, or memory by capacity."""

from cfp_xl.factors.estimating.estimator import Estimator
from cfp_xl.factors.estimating.sizes import GUESSED, ROUGH, Extent
from cfp_xl.factors.estimating.tables import of_entry
from cfp_xl.locale import estimates as words
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.inventory.estimates import Ingredients

_LOGIC_DIE, _DISCRETE_DIE = "die-logic-28nm-act", "die-discrete-assumed"
_BODY, _BALL_GRID = "package-body-assumed", "ic-package-act"
_DIE_MM2_PER_KG = 40_000  # in a package that has no die area of its own
_MEMORY_FROM_GB = 1  # A smaller memory goes by its package.
_BALL_GRID_FROM_MM2 = 10  # of die; below it, the figure for a large chip's package would swamp the chip
# Published figures for a gigabyte are several times apart, by the age of the chip.
BY_CAPACITY = 3.0


class Discrete(Estimator):
    """Nothing is published for these, so each is a die and its package."""

    package_group = "semiconductor"

    def ingredients(self) -> Ingredients:
        if not self.kind.die_mm2:
            return self.by_mass()
        # An LED's die hardly grows with its package.
        body, die_mm2 = self.packaged()
        if body is None or self.part.part_class not in (PartClass.DIODE, PartClass.TRANSISTOR):
            return self.die_and_body(_DISCRETE_DIE, self.kind.die_mm2, GUESSED)
        return self.die_and_body(_DISCRETE_DIE, die_mm2 or body.kg * _DIE_MM2_PER_KG, ROUGH)

    def die_and_body(self, entry: str, die_mm2: float, spread: float) -> Ingredients:
        return (*self.each(entry, Extent(die_mm2 / 100, words.DIE, spread)), of_entry(_BODY))


class Chip(Discrete):
    def ingredients(self) -> Ingredients:
        """By mass, except in a package that is mostly metal or plastic, or mostly die: there the mass would mislead."""
        if self.kind.die_mm2:
            return super().ingredients()
        return self._memory() or self._processor() or self._by_die() or self.by_mass()

    def _memory(self) -> Ingredients:
        capacity = self.part.memory_gb or 0
        size = Extent(capacity, words.STATED_CAPACITY, BY_CAPACITY) if capacity >= _MEMORY_FROM_GB else None
        return self.each(self.kind.by_size, size)

    def _processor(self) -> Ingredients:
        """The product's usual one, since a processor's package says little of its die. One with leads is no such."""
        if self.part.variety != "processor" or self.part.family not in ("", "BGA", "LGA", "WLCSP"):
            return ()
        return self.each(self.product.chips.partition(" ")[0], Extent(1.0, words.USUAL_IN_PRODUCT, ROUGH))

    def _by_die(self) -> Ingredients:
        body, die_mm2 = self.packaged()
        if not (body and die_mm2):
            return ()
        is_large = self.part.family == "BGA" and die_mm2 >= _BALL_GRID_FROM_MM2
        grid = self.each(_BALL_GRID, Extent(1.0, "")) if is_large else ()
        return (*self.die_and_body(_LOGIC_DIE, die_mm2, max(body.spread, ROUGH)), *grid)
