"""The activity data behind inventory lines."""

from collections.abc import Iterable, Iterator
from operator import attrgetter

from cfp_xl.calculation.emissions.activities import credited_share
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.factor import Factor
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.terms import Kind
from cfp_xl.model.units import CONCENTRATIONS, Unit
from cfp_xl.review.groups import grouped


def by_activity(lines: Iterable[Line]) -> list[list[Line]]:
    return list(grouped(lines, attrgetter("activity")).values())


def once(lines: Iterable[Line]) -> Iterator[Line]:
    """The lines, without those that repeat an activity's amount for a further gas or factor.

    Keep transport out of `lines`, since it would be taken for such a repeat.
    """
    first: dict[Activity, Factor] = {}
    for line in lines:
        factor = first.setdefault(line.activity, line.factor)
        if factor is line.factor or factor == line.factor:
            yield line


def kgco2e_of(lines: Iterable[Line]) -> float:
    return sum([line.kgco2e for line in lines], 0.0)


def kg_of(lines: Iterable[Line]) -> float:
    return sum(abs(line.mass or 0) for line in once(lines))


def amount_in(lines: Iterable[Line], unit: Unit) -> float:
    """The lines' amount in `unit`, each activity once however many gases it has. NaN for unlike units."""
    return sum(line.amount * line.factor.per.per(unit) for line in once(lines))


def is_treatment(line: Line) -> bool:
    """Whether it treats or recycles solid waste."""
    return line.kind in (Kind.WASTE, Kind.CREDIT) and line.factor.per.dimension not in CONCENTRATIONS


def treated_mass(line: Line) -> float | None:
    """The kg of waste that a line treats or recycles.

    A credit's line holds only the credited share of the material, so the whole is worked back from it.
    """
    if line.kind is not Kind.CREDIT or line.mass is None:
        return line.mass
    share = credited_share(line.activity.recovery or 0.0, line.activity.quality)
    return -line.mass / share if share else None
