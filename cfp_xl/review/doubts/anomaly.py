"""An anomaly is one check that fails. A single slip may cause several, so an anomaly is not yet a doubt."""

import math
from collections.abc import Hashable, Iterable, Sequence
from enum import IntEnum
from typing import NamedTuple

from cfp_xl.calculation.typed import Typed
from cfp_xl.locale import doubts as words
from cfp_xl.locale.findings.doubts import Suspicion
from cfp_xl.model.text import Words, figure
from cfp_xl.model.workbook.cells import Place


class Reach(IntEnum):
    """How much a check looks at. The less, the better it tells which cell is wrong."""

    FIGURE = 0
    COMPARISON = 1
    WHOLE = 2


class Suspect(NamedTuple):
    """Cells that may hold the slip."""

    cells: tuple[Typed, ...]
    is_high: bool = True
    values: tuple[float, ...] = ()  # what they should hold, where the check itself can tell


class Anomaly(NamedTuple):
    problem: Suspicion  # with its words filled in
    place: Place  # shown where no suspect is to blame
    suspects: Sequence[Suspect] = ()  # likeliest first
    reach: Reach = Reach.FIGURE
    ratio: float = 1.0  # how many times past its limit
    measure: Words = ""  # what was judged, where that is more than one cell. A confirmation lapses when it changes.
    also: Sequence[Place] = ()
    stake: float | None = None  # kgCO2e, where the check can tell without a correction
    about: Hashable = None  # for a check whose place may move in a recalculation, or is another check's too

    @property
    def key(self) -> tuple[str, Hashable]:
        return self.problem.code, self.about or self.place


def each(cells: Iterable[Typed], is_high: bool = True) -> list[Suspect]:
    return [Suspect((cell,), is_high) for cell in cells if cell.value]


def deleted(cells: Sequence[Typed]) -> list[Suspect]:
    """For a row that should not be there."""
    return [Suspect(tuple(cells), values=(0.0,) * len(cells))] if cells else []


def excess(value: float, limits: tuple[float, float]) -> tuple[float, bool] | None:
    """How many times `value` lies beyond its limits, and whether above them. None within them."""
    low, high = limits
    if value > high:
        return (value / high if high else math.inf), True
    return ((low / value if value > 0 else math.inf), False) if value < low else None


def short(value: float, unit: str = "") -> str:
    return f"{figure(value, 3)} {unit}".strip()


def limit_words(shown: Words, is_high: bool = True) -> Words:
    return (words.AT_MOST if is_high else words.AT_LEAST)(limit=shown)
