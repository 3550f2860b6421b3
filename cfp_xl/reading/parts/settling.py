"""From the rows of a list, as they were read, to those of one product."""

from cfp_xl.locale.findings import shown
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Findings
from cfp_xl.model.workbook.rows import Omission, Row
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.parts.levels import check_levels, numbered_levels
from cfp_xl.reading.parts.listing import Listing
from cfp_xl.reading.parts.marks import mark
from cfp_xl.reading.parts.models import model_called
from cfp_xl.reading.parts.tree import grow, walk
from cfp_xl.reading.tables.subtotals import count_once


def settled(rows: list[Row], findings: Findings, model: str = "") -> list[Row]:
    """A table of a product's own workbook."""
    if not rows or rows[0].table.role not in (Role.ACTIVITIES, Role.PARTS):
        return rows
    rows = _without_cancelled(rows, findings)
    check_levels(rows, findings)
    if not rows or not rows[0].table.goods:
        return count_once(rows, findings)
    mark(rows, findings)
    rows, ours = count_once(rows, findings), model_called(model)
    roots = grow(rows)
    if any(root.children for root in roots) or any("parent" in row or "applies" in row for row in rows):
        rows, _ = Listing(roots, ours.keys, {}, exported=False).rows_of(ours, findings)
    return rows


def _without_cancelled(rows: list[Row], findings: Findings) -> list[Row]:
    """Without the rows that are struck out, and those under them."""
    if not any(row.omission is Omission.STRUCK_OUT for row in rows):
        return rows
    cancelled: dict[Row, Row] = {}  # each with the struck row that it belongs to
    for node, parent in walk(grow(rows, None if any("level" in row for row in rows) else numbered_levels(rows))):
        if node.row.omission is Omission.STRUCK_OUT:
            cancelled |= dict.fromkeys(node.rows, node.row)
        elif parent and (struck := cancelled.get(parent.row)):
            cancelled |= dict.fromkeys(node.rows, struck)
            findings.add(shown.UNDER_STRUCK, node.row.place(), (struck.sheet, struck.index), name=quote(struck.name))
    return [row for row in rows if row not in cancelled]
