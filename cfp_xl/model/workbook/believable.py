"""How a believable range is declared. A figure outside its range still counts, and is doubted."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

NO_LIMIT = math.inf
Limits = tuple[float, float]


class Trait(Enum):
    """What a name tells about a thing, where that changes what is believable."""

    WHOLE_CHAIN = auto()  # its manufacturing stage includes the making of its parts, as under DB11/T 1860
    PRECIOUS = auto()  # gold, silver and the platinum metals
    CHIP = auto()  # it is made mostly of semiconductor dies
    HOLDS_CHIPS = auto()  # it may be, such as a module or anything named after a chip
    ELECTRONIC = auto()  # a board, a display or a battery
    CRUDE = auto()  # water, sand, concrete or timber
    BULK = auto()  # a common plastic, metal, glass or paper
    HEATER = auto()  # a product that turns its power into heat
    POWER_DENSE = auto()  # a product that may run all day at a high power for its size
    FRUGAL = auto()  # a product that may live for years on a small battery
    BY_AIR = auto()
    BY_SEA = auto()
    BY_LAND = auto()

    __hash__ = object.__hash__  # Enum's own is slow.


class Size(NamedTuple):
    """What a thing weighs at least and at most, in kg. The two differ where the workbook does not say."""

    least: float
    most: float

    @property
    def is_known(self) -> bool:
        return self.least == self.most


# The products that the ranges were drawn up for.
ANY_SIZE = Size(0.001, 500.0)


@dataclass(frozen=True, eq=False)
class Believable:
    """From `low` to `high`, in the unit of what it is declared for.

    With a `growth`, those limits are for a thing of 1 kg, and are multiplied by its mass to that power. Most are
    below 1, since a small device holds far more electronics and labour for each kilogram than a large one.
    """

    low: float
    high: float
    reason: str  # or the source, for the reference page
    growth: float = 0.0
    allowance: float = 0.0  # added to the upper limit, whatever the mass
    # Other limits for a thing with a trait. The first that applies counts.
    unless: Mapping[Trait, Limits] = field(default_factory=dict)
    # Ratios by which this figure is often mistyped, such as 12 for months, besides the powers of ten.
    slips: tuple[float, ...] = ()

    def limits(self, size: Size = ANY_SIZE, traits: Collection[Trait] = ()) -> Limits:
        others = [pair for trait, pair in self.unless.items() if trait in traits] if traits else ()
        low, high = others[0] if others else (self.low, self.high)
        # A small part may be plain paper or steel, so below a kilogram the lower limit shrinks with the mass itself.
        least = min(size.least, size.least**self.growth) if self.growth else 1.0
        return low * least, high * size.most**self.growth + self.allowance
