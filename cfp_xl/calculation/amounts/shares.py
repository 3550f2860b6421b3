"""Shares that make up a whole."""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeVar

from cfp_xl.locale.findings import calculation as problems
from cfp_xl.locale.findings.reading import blank
from cfp_xl.model.findings import Findings
from cfp_xl.model.text import Words, percent
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row

T = TypeVar("T")
# Half a point, and a little for floating point.
_TOLERANCE = 0.005 + 1e-9


def is_whole(total: float) -> bool:
    return abs(total - 1) <= _TOLERANCE


def read_shares(cells: Sequence[tuple[Row, Key]]) -> list[float]:
    """The cells' shares as fractions. Bare numbers are in percent, unless together they make 1."""
    shares: list[float] = [row.values.get(key, math.nan) for row, key in cells]
    if all(key in row.bare for row, key in cells) and is_whole(sum(shares) * 100):
        return [share * 100 for share in shares]
    return shares


def whole_shares(cells: Sequence[tuple[Row, Key]], name: Words, findings: Findings, rest: float = 0.0) -> list[float]:
    """As `read_shares`, with an error unless all are filled in and make a whole with the `rest`."""
    shares, (first, first_key) = read_shares(cells), cells[0]
    total, cause = sum(shares) + rest, (first.place(first_key), first_key)
    for row, key in cells:
        if key not in row:
            findings.include(blank(row, key), cause)
        elif not (is_whole(total) or math.isnan(total)):
            values = {"name": name, "label": row.label(key), "total": percent(total)}
            findings.add(problems.SHARES_NOT_WHOLE, row.place(key), cause, **values)
    return shares


def grouped(rows: Iterable[T], by: Callable[[T], Hashable]) -> list[list[T]]:
    groups: dict[Hashable, list[T]] = defaultdict(list)
    for row in rows:
        groups[by(row)].append(row)
    return list(groups.values())
