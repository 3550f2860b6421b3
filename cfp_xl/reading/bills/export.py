"""A file of bills, which is read once however many models take their rows from it."""

from collections.abc import Set
from dataclasses import replace

from cfp_xl.locale.findings import bills as problems
from cfp_xl.locale.findings.parts import OTHER_MODEL, ROWS_OMITTED
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Findings, Refusal, only_at
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.units import PIECE, Unit
from cfp_xl.model.workbook.bills import Bill
from cfp_xl.model.workbook.cells import Book, Place, Sheet
from cfp_xl.model.workbook.rows import Omission, Row
from cfp_xl.model.workbook.tables import Type
from cfp_xl.reading.bills.counts import check_counts
from cfp_xl.reading.bills.lists import PartList, find_lists, report_columns
from cfp_xl.reading.bills.owners import assign_owners, leave_out_repeats
from cfp_xl.reading.bills.reports import in_columns
from cfp_xl.reading.bills.rows import RowMaker
from cfp_xl.reading.bills.sections import Clues
from cfp_xl.reading.parts.batches import count_as_one
from cfp_xl.reading.parts.listing import Listing
from cfp_xl.reading.parts.models import Model, tokens
from cfp_xl.reading.parts.tree import grow, walk
from cfp_xl.reading.study import is_footprint_workbook
from cfp_xl.reading.tables.schemas import validate
from cfp_xl.reading.tables.values import Parser, spoil


def is_workbook(book: Book) -> bool:
    return any(sheet.stamp is not None for sheet in book.sheets) or is_footprint_workbook(book)


class Export:
    def __init__(self, book: Book, clues: Clues) -> None:
        """Raises Refusal where the book holds no bill."""
        if is_workbook(book):
            raise Refusal(problems.BILL_IS_WORKBOOK.at())
        self.book, self._findings = in_columns(book), Findings()
        lists = find_lists(self.book, self._findings, clues)
        if not lists:
            raise Refusal(problems.NOT_A_BILL.at())
        self._first, lists = lists[0], [each for each in lists if not each.is_left_out]
        parser = Parser(self._findings, book.has_formats)
        for each in lists:
            each.rows = list(RowMaker(self._findings, clues, parser).rows_of(each))
        parser.finish()
        validate([row for each in lists for row in each.rows], self._findings)
        aliases = assign_owners(lists, clues.models, self._findings)
        leave_out_repeats(lists, self._findings)
        self._lists = [each for each in lists if not each.is_left_out]
        self._left_out = {each.place for each in lists if each.is_left_out}
        roots = [root for each in self._lists for root in grow(each.rows)]
        self._listing = Listing(roots, clues.models, aliases, exported=True)
        self._homes = {(row.sheet, row.index): each for each in lists for row in each.rows}
        self._spans = {(each.place.sheet, line.span[0]): line.span for each in self._lists for line in each.lines}
        self._frames = {each: _frame(each) for each in self._lists}
        self._loose = {sheet.name: set(sheet.rows) for sheet in self.book.sheets}  # the rows of no list
        for each, frame in self._frames.items():
            self._loose[each.place.sheet].difference_update(frame, *(line.span for line in each.lines))
        self._columns = [use for each in self._lists for use in report_columns(each, self._findings)]

    def bill_of(self, model: Model, findings: Findings) -> Bill:
        """With the model's own copies of its rows."""
        rows, product = self._listing.rows_of(model, findings)
        first = self._home(rows[0]) if rows else self._first
        named = tokens(first.titles.model) | tokens(first.titles.code)
        if model.name and first.titles.model and model.keys.isdisjoint(named):
            findings.add(OTHER_MODEL, first.place, (), theirs=quote(first.titles.model), ours=model.name)
        _complete(rows, findings)
        check_counts(rows, lambda row: self._home(row).columns, findings)
        for row in rows:
            row.first_sheet = first.place.sheet
            if row.omission and not model.name:
                findings.add(ROWS_OMITTED, row.place(), row.omission, reason=row.omission.label)
        counted = {(row.sheet, row.index) for row in rows if not row.omission}

        def concerns(place: Place | None) -> bool:
            return not place or (cell := place[:2]) in counted or cell not in self._homes or place in self._left_out

        for finding in only_at(self._findings, concerns):
            findings.include(finding)
        code = product.names[0] if product and "parent" in product.nodes[0].row.columns else first.titles.code
        return Bill(rows, self._columns, first.titles.product, first.titles.model or code)

    def _home(self, row: Row) -> PartList:
        return self._homes[row.sheet, row.index]

    def book_of(self, rows: list[Row]) -> Book:
        """The file without other models' rows, for the copy that a model's result carries."""
        kept = {sheet: set(indexes) for sheet, indexes in self._loose.items()}
        for each in {self._home(row) for row in rows}:
            kept[each.place.sheet] |= self._frames[each]
        for row in rows:
            for index in (row.index, *(place.row or 0 for place in row.elsewhere.values())):
                kept[row.sheet].update(self._spans.get((row.sheet, index), ()))
        sheets = [with_only(sheet, kept[sheet.name]) for sheet in self.book.sheets if kept[sheet.name]]
        return replace(self.book, sheets=sheets)


def with_only(sheet: Sheet, indexes: Set[int]) -> Sheet:
    """A copy with those of its rows, at their own addresses."""
    rows = {index: sheet.rows[index] for index in sorted(indexes) if index in sheet.rows}
    merged = [area for area in sheet.merged if area.first_row in rows]
    return replace(sheet, rows=rows, merged=merged, hidden_rows=sheet.hidden_rows & rows.keys())


def _frame(part_list: PartList) -> set[int]:
    """Its rows of the sheet that list no part: titles, headers, subheadings and totals."""
    section, read = part_list.section, {row.index for row in part_list.rows}
    parts = {index for line in part_list.lines if line.span[0] in read for index in line.span}
    return {*section.titles, *section.span, *section.rows} - parts


def _complete(rows: list[Row], findings: Findings) -> None:
    """What only the tree can tell: that the product needs no quantity, and that nothing in a row is needed."""
    roots = grow(rows)
    has_product = len(roots) == 1 and bool(roots[0].children)
    if has_product and "amount" not in rows[0]:
        count_as_one(rows[0])
    for node, parent in walk(roots):
        for row in node.rows:
            if parent and parent.row.omission:
                row.omission = Omission.PARENT_OMITTED
            if row.omission:
                _disarm(row)
            elif "amount" not in row and "row_mass" not in row:
                findings.add(problems.QUANTITY_BLANK, row.place("amount"), row.sheet, name=quote(row.name))
                spoil(row, "amount", Type.AMOUNT)
                row.values.setdefault("unit", PIECE)
    if all(row.omission for row in rows[has_product:]):
        findings.add(problems.NOTHING_COUNTS, rows[0].place("amount") if rows else None)
    for row in () if any(root.children for root in roots) else rows:
        row.values.pop("level", None)


def _disarm(row: Row) -> None:
    """Nothing in a row that counts for nothing is a fault. An output keeps its class, by which it may be weighed."""
    for key in row.faulty:
        row.values.pop(key, None)
    row.faulty.clear()
    if not (row.number("amount") or 0) > 0:
        row.values["amount"] = 0.0
    row.values.setdefault("name", "?")
    row.values["unit"] = row.get("unit", Unit) or PIECE
    if row.omission is not Omission.OUTPUT:
        row.values["part_class"] = PartClass.NONE
