"""An estimate of a part that has no factor, or else what its row must still say."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.inventory.factor import Factor
from cfp_xl.model.terms import Term
from cfp_xl.model.text import Words, join
from cfp_xl.model.units import KG, Unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key


class Need(Term):
    """What an open row lacks."""

    CLASS = "部件种类", "Part class"
    MASS = "质量", "Mass"
    MATERIAL = "材质", "Material"
    SIZE = "尺寸", "Size"
    LENGTH = "长度", "Length"
    CAPACITY = "容量", "Capacity"
    BOARD = "印制板", "Bare board"
    FACTOR = "排放因子", "Factor"


_COLUMNS: dict[Need, Key] = {Need.CLASS: "part_class", Need.MATERIAL: "material", Need.FACTOR: "factor_name"}

# A spread says how far off a figure may be: 95 times in 100, the truth is within that many times of it, either way.
EXACT = 1.0
SCREENING = 3.0  # of a screening factor
# Screening figures also err together, as the comparison with published products in docs/accuracy.md shows.
METHOD_SPREAD = 3.0
_Z_95 = 1.96
_LARGE_KG = 0.02


def combined(*spreads: float) -> float:
    """The spread of a product of independent figures, whose logarithms add."""
    return math.exp(math.hypot(*map(math.log, spreads)))


def relative_deviation(spread: float) -> float:
    """The standard deviation over the mean, for a lognormal figure of that spread."""
    return math.sqrt(math.expm1((math.log(spread) / _Z_95) ** 2))


class Weight(NamedTuple):
    """An estimated mass."""

    kg: float
    per: Unit  # a piece, or the unit that its row is in
    working: Words
    spread: float
    is_guess: bool = False  # It has no standard size, so only the scales can tell. This is for a product of 1 kg.

    @property
    def is_large(self) -> bool:
        return self.is_guess and self.kg >= _LARGE_KG


class Ingredient(NamedTuple):
    """How much one `per` of a part takes of what a factor is for, in that factor's unit."""

    factor: Factor
    amount: float = 1.0
    per: Unit = KG
    working: Words = ""
    spread: float = EXACT  # of the amount, and of how well the factor fits the part

    def times(self, times: float, step: Words, spread: float = EXACT) -> "Ingredient":
        working = join((self.working, step), " ")
        return self._replace(amount=self.amount * times, working=working, spread=max(self.spread, spread))


Ingredients = tuple[Ingredient, ...]


class Estimate(NamedTuple):
    """Ingredients beside needs are a first guess. Needs alone leave the part without a figure."""

    ingredients: Ingredients = ()
    weight: Weight | None = None
    needs: tuple[Need, ...] = ()
    unformed: bool = False  # Its first ingredient is the material, to which the forming is added.


@dataclass(frozen=True, slots=True)
class Estimated:
    """Marks a line that rests on an estimate."""

    shares_error: str  # lines with the same key are too high or too low together
    factor_spread: float
    amount_spread: float  # also covers how well the factor fits the part
    part_class: PartClass | None = None  # where the whole row is estimated, and so is grouped with its class
    assumed: bool = False  # its factor is a model-made assumption, and not a published figure
    sized_by: Activity | None = field(default=None, compare=False)  # whose estimated mass its amount follows

    @property
    def spread(self) -> float:
        return combined(self.factor_spread, self.amount_spread)

    @property
    def deviation(self) -> float:
        return relative_deviation(self.spread)


@dataclass(slots=True)
class OpenRow:
    """A row of goods whose `needs` are asked about."""

    activity: Activity | None  # None for the row that is added to ask for a bare board
    name: Words
    place: Place
    needs: tuple[Need, ...]
    rough: float  # the kgCO2e by which the answer could move the total
    in_pieces: bool = True  # else it is in metres, litres or the like, and a piece's mass would tell nothing
    blocking: bool = True  # It has an error, and no figure. Otherwise the answer only betters its estimate.

    def column(self, need: Need) -> Key:
        """The column in which a need is answered."""
        if need is Need.MASS:
            return "piece_mass" if self.in_pieces else "row_mass"
        return _COLUMNS.get(need, "spec")
