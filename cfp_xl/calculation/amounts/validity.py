"""A row with dates of validity counts by the share of the period's days on which it is valid, both ends included."""

from collections.abc import Iterator
from datetime import date

from cfp_xl.model.workbook.rows import Period, Row
from cfp_xl.reading.parts.tree import Node, families, walk


def _dates(row: Row) -> Period:
    return Period(row.get("valid_from", date) or date.min, row.get("valid_until", date) or date.max)


def _overlap(one: Period, other: Period) -> Period:
    return Period(max(one.first, other.first), min(one.last, other.last))


def valid_shares(roots: list[Node], period: Period | None) -> Iterator[tuple[Node, float]]:
    """Each item's share of the days on which its parent is made. With no period, the list's newest state counts."""
    dates = {node: _dates(node.row) for node, _ in walk(roots)}
    if period is None:
        newest = max(each.first for each in dates.values())
        yield from ((node, float(each.last >= newest)) for node, each in dates.items())
        return
    valid: dict[Node | None, Period] = {None: period}
    for parent, children in families(roots):
        # Nothing was made before its first part became valid, or after its last one ceased to be.
        listed = Period(min(dates[each].first for each in children), max(dates[each].last for each in children))
        made = _overlap(valid[parent], listed)
        if listed.first > period.last:  # The list was only entered into the ERP afterwards.
            newest = max(dates[each].first for each in children)
            made = Period(newest, newest)
        for child in children:
            valid[child] = _overlap(made, dates[child])
            yield child, valid[child].days / made.days if valid[child].days > 0 else 0.0
