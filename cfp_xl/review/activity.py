"""The activity data behind inventory lines."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from cfp_xl.model.factor import Factor
from cfp_xl.model.inventory import Line
from cfp_xl.model.rows import Row
from cfp_xl.model.units import Unit


def by_row(lines: Iterable[Line]) -> list[list[Line]]:
    rows = defaultdict(list)
    for line in lines:
        rows[line.row].append(line)
    return list(rows.values())


def once(lines: Iterable[Line]) -> Iterator[Line]:
    """Without the lines that repeat an amount for a further gas or factor. Keep transport out of `lines`."""
    first: dict[Row, Factor] = {}
    for line in lines:
        factor = first.setdefault(line.row, line.factor)
        if factor is line.factor or factor == line.factor:
            yield line


def amount_in(lines: Iterable[Line], unit: Unit) -> float:
    """A row has a line for each gas or part of its factor, and its amount counts once. NaN for unlike units."""
    return sum(line.amount * line.factor.per.per(unit) for line in once(lines))
