"""A list whose first row is the product itself, and whose quantity there is the batch that the list is for."""

from collections.abc import Sequence

from cfp_xl.locale import bills as words
from cfp_xl.locale.findings import bills as problems
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Findings
from cfp_xl.model.units import PIECE, Unit
from cfp_xl.model.workbook.rows import Row
from cfp_xl.reading.parts.tree import grow, walk


def pieces_of(row: Row) -> float | None:
    unit, amount = row.get("unit", Unit), row.number("amount")
    return amount if unit and unit.same(PIECE) and amount is not None and amount > 0 else None


def count_as_one(row: Row) -> None:
    row.values["amount"], row.working = 1.0, words.ONE_ASSEMBLY
    row.values.setdefault("unit", PIECE)


def for_one_product(rows: Sequence[Row], findings: Findings, *, is_sure: bool) -> None:
    """Unless it `is_sure` to be the product, the first row may be an assembly that is used several times."""
    root = grow(rows)[0]
    batch = pieces_of(root.row) or 1.0
    if "amount" not in root.row:
        count_as_one(root.row)
    if batch == 1:
        return
    root.row.values["amount"] = 1.0
    counts = [count for child in root.children if (count := pieces_of(child.row))]
    if not (is_sure and counts) or 2 * sum(count >= batch for count in counts) < len(counts):
        findings.add(problems.PRODUCT_QUANTITY, root.row.place("amount"), name=quote(root.row.name), count=batch)
        return
    for node, parent in walk(root.children):
        for row in node.rows if parent is None or "cumulative" in node.row else ():
            if amount := row.number("amount"):
                row.values["amount"], row.working = amount / batch, words.OVER_BASE(quantity=amount, base=batch)
