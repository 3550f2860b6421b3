"""Checking a bill's quantities against its designators and its parents."""

from collections.abc import Callable
from itertools import groupby

from cfp_xl.locale import bills as words
from cfp_xl.locale.findings import bills as problems
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Findings, Query
from cfp_xl.model.workbook.bills import Meaning
from cfp_xl.model.workbook.rows import Row
from cfp_xl.reading.bills import designators
from cfp_xl.reading.bills.columns import Columns
from cfp_xl.reading.parts.batches import pieces_of
from cfp_xl.reading.parts.tree import families, grow
from cfp_xl.reading.parts.vocabulary import says

_ONE_ODD_IN = 20  # parts


def _designated(row: Row) -> int:
    text = row.text("designators")
    return designators.count(text) if designators.are_designators(text) else 0


def check_counts(rows: list[Row], columns_of: Callable[[Row], Columns], findings: Findings) -> None:
    assemblies = {}
    for parent, children in families(grow(rows)):
        counting = [child.row for child in children if not (child.row.omission or "cumulative" in child.row)]
        if parent and (count := pieces_of(parent.row)) and count > 1 and counting:
            assemblies[parent.row] = count, counting
    # Some exports give each quantity for the whole product and do not say so. Those that are no multiple disprove it.
    odd = [bool((pieces_of(row) or 0) % count) for count, parts in assemblies.values() for row in parts]
    if sum(odd) <= len(odd) // _ONE_ODD_IN:
        for assembly, (count, parts) in assemblies.items():
            columns = columns_of(parts[0])
            column = None if columns.is_per_parent else columns.first(Meaning.QUANTITY)
            if column and (says("per_product", column.heading) or any(map(pieces_of, parts))):
                _check_multiples(assembly, count, parts, column.query, findings)
    for _, same in groupby(rows, lambda row: (row.item_key, row.text("spec"), pieces_of(row))):
        _share_total(list(same))
    for row in rows:
        quantity, listed = pieces_of(row), _designated(row)
        if quantity and listed and quantity != listed and not (row.working or row.omission or "cumulative" in row):
            values = {"name": quote(row.name), "quantity": quantity, "count": listed}
            times = abs(listed / quantity - 1)
            findings.add(problems.QUANTITY_DIFFERS, row.place("amount"), times_rows=times, **values)


def _share_total(rows: list[Row]) -> None:
    """Some reports give each designator a line, and repeat the part's whole quantity on all of them."""
    if len(rows) > 1 and all(map(_designated, rows)) and sum(map(_designated, rows)) == pieces_of(rows[0]):
        for row in rows:
            row.values["amount"], row.working = float(_designated(row)), words.COUNTED


def _check_multiples(parent: Row, count: float, rows: list[Row], query: Query, findings: Findings) -> None:
    listed = [row for row in rows if _designated(row)]
    if listed and all(pieces_of(row) == count * _designated(row) for row in listed):
        for row in rows:
            if amount := row.number("amount"):
                row.values["amount"], row.working = amount / count, words.FOR_ONE_PARENT(quantity=amount, count=count)
    elif not listed:
        values = {"name": quote(parent.name), "count": count, "query": query}
        findings.add(problems.QUANTITIES_MULTIPLIED, parent.place("amount"), query, **values)
