"""Processes and suppliers by contribution. GB/T 46041 5.7 a; T/CNLIC 0178 8 a."""

from collections import defaultdict
from collections.abc import Iterable

from cfp_xl.locale import hot_spots as words
from cfp_xl.model.results.analysis import Contribution
from cfp_xl.model.results.footprint import Footprint
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Words

LISTED = 10


def share_of(value: float, footprint: Footprint) -> float | None:
    """`value` as a share of the total. None where that would mislead, as the total is 0 or a net credit."""
    total = footprint.total
    return value / total if total > 1e-12 * sum(map(abs, footprint.stages.values())) else None


def _ranked(entries: Iterable[tuple[Words, Stage | None, float]], footprint: Footprint) -> list[Contribution]:
    ranked = sorted(entries, key=lambda entry: -abs(entry[2]))
    if len(rest := ranked[LISTED:]) > 1:
        ranked[LISTED:] = [(words.THE_REST(count=len(rest)), None, sum(value for *_, value in rest))]
    return [Contribution(name, stage, value, share_of(value, footprint)) for name, stage, value in ranked]


def by_process(footprint: Footprint) -> list[Contribution]:
    """The processes by contribution, largest first. Empty where no row names a process."""
    if not any(line.process for line in footprint.lines):
        return []
    # What no row gives a process for is a process of its own kind, such as the supply of materials or their transport.
    sums: dict[tuple[Words, Stage], float] = defaultdict(float)
    for (stage, name, kind), value in footprint.inventory.sum_by("stage", "process", "kind").items():
        sums[name or kind.label, stage] += value
    return _ranked(((name, stage, value) for (name, stage), value in sums.items()), footprint)


def by_supplier(footprint: Footprint) -> list[Contribution]:
    """The suppliers by contribution, and last the rows that name none. Empty where no row names a supplier."""
    if not any(line.activity.supplier for line in footprint.lines):
        return []
    sums = footprint.inventory.sum_by("supplier")
    unnamed = [(words.NO_SUPPLIER, None, sums.pop(""))] if "" in sums else []
    return _ranked(((name, None, value) for name, value in sums.items()), footprint) + _ranked(unnamed, footprint)
