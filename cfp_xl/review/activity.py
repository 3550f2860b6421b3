"""The activity data behind inventory lines."""

from collections import defaultdict
from collections.abc import Iterable

from cfp_xl.model.inventory import Line
from cfp_xl.model.units import Unit


def by_row(lines: Iterable[Line]) -> list[list[Line]]:
    rows = defaultdict(list)
    for line in lines:
        rows[line.row].append(line)
    return list(rows.values())


def amount_in(lines: Iterable[Line], unit: Unit) -> float:
    """A row has a line for each gas or part of its factor, and its amount counts once. NaN for unlike units."""
    return sum(
        line.amount * line.factor.per.per(unit) for row in by_row(lines) for line in row if line.factor == row[0].factor
    )
