"""The rows of one table: merged cells, totals, prompts, and columns that were not understood."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterable
from itertools import permutations

from cfp_xl.locale.bills import RETYPE_HEADING
from cfp_xl.locale.findings import reading as problems
from cfp_xl.locale.findings import shown
from cfp_xl.locale.findings.parts import COLUMN_UNSURE
from cfp_xl.model.findings import Findings
from cfp_xl.model.names import name_key, name_keys, nearest
from cfp_xl.model.workbook.cells import GUIDANCE, Area, Cell, Place, column_letters
from cfp_xl.model.workbook.rows import Omission, Row
from cfp_xl.model.workbook.tables import Column, Role, Type
from cfp_xl.reading.parts.marks import add_remark, qualify
from cfp_xl.reading.parts.unknown import is_harmless, is_multiplied
from cfp_xl.reading.parts.vocabulary import text_of
from cfp_xl.reading.tables import row_units, subtotals
from cfp_xl.reading.tables.inheritance import AMOUNT_KEYS, inherit, inherit_base
from cfp_xl.reading.tables.labels import WEAK, Labels, column_labels, is_blank, is_guidance
from cfp_xl.reading.tables.numbers import number_in
from cfp_xl.reading.tables.remarks import read_remarks
from cfp_xl.reading.tables.scan import Block
from cfp_xl.reading.tables.struck import cancelled_row, is_cancelled
from cfp_xl.reading.tables.totals import Totals
from cfp_xl.reading.tables.values import Parser
from cfp_xl.standards.tables.columns import BASE

_LONGEST_PROMPT = 3  # cells
_OF_THE_ITEM = AMOUNT_KEYS | {"name", "supply_share", "share"}  # A nameless row inherits these, or has its own.
_BASES = Labels([BASE])


def read_block(
    block: Block, parser: Parser, findings: Findings, above: Row | None = None, months: float | None = None
) -> list[Row]:
    """`above` is the last row before a repeated header, and `months` the length of the period that the rows are for."""
    _tell_levels_from_grades(block, findings)
    _keep_one_quantity(block)
    return _BlockReader(block, parser, findings).read(above, months)


def _tell_levels_from_grades(block: Block, findings: Findings) -> None:
    """级别 heads a bill's levels in many ERPs, but elsewhere a material's grade."""
    header, column = block.header, block.header.columns.get("level")
    if column is None or header.labels[column].rank != WEAK:
        return
    heading, cells = block.heading(column), [cell for cell in block.cells(column).values() if not is_blank(cell)]
    if any(char.isalpha() for cell in cells for char in str(cell.value)):
        del header.labels[column]
        header.unknown[column] = heading
    elif cells:
        place = Place(block.sheet.name, header.row, column)
        findings.add(shown.LEVELS_FROM_HEADING, place, place.sheet, text=problems.quote(heading))


def _keep_one_quantity(block: Block) -> None:
    """Of a quantity for each parent and one for the whole product, the first counts."""
    header, columns, find = block.header, block.header.columns, column_labels(block.header.table).find
    if "level" not in columns or "amount" not in columns:
        return

    def numbers(column: int) -> dict[int, float]:
        return {index: number.value for index, cell in block.cells(column).items() if (number := number_in(cell))}

    for other, label in (header.twins | {at: find(text) for at, text in header.unknown.items()}).items():
        for each, total in permutations((columns["amount"], other)) if label and label.column.key == "amount" else ():
            if label and is_multiplied(block.cells(columns["level"]), numbers(each), numbers(total)):
                header.labels[other], header.unknown[total] = label, GUIDANCE
                header.twins.pop(other, None)
                del header.labels[total]
                return


def covered_cells(areas: Iterable[Area], last_row: int) -> dict[int, dict[int, int]]:
    """For each row, the columns that a merged cell from above covers, and the row that holds its value."""
    covered: dict[int, dict[int, int]] = {}
    for top, column, bottom, _ in areas:
        for index in range(top + 1, min(bottom, last_row) + 1):
            covered.setdefault(index, {})[column] = top
    return covered


def _means_none(column: Column, cell: Cell) -> bool:
    """`none` and 无 are blanks elsewhere, but an answer as a part's class or forming."""
    answers = {"part_class": ("none",), "forming": ("none", "无")}.get(column.key, ())
    return not cell.struck and str(cell.value).strip().lower() in answers


class _BlockReader:
    def __init__(self, block: Block, parser: Parser, findings: Findings) -> None:
        self._block, self._parser, self._findings = block, parser, findings
        self._sheet, self._header, self._table = block.sheet, block.header, block.header.table
        self._labels, self._columns = block.header.labels, block.header.columns
        self._name, last = self._columns.get("name", -1), max(block.rows, default=0)
        self._unread: dict[int, list[int]] = defaultdict(list)  # the filled rows of columns that were not understood
        # A base quantity that this table cannot apply must not be passed over as any unknown column is.
        self._bases = {column for column, text in self._header.unknown.items() if _BASES.find(text)}
        areas = (area for index in block.rows for area in block.merged.get(index, ()))
        filled = (area for area in areas if area.first_column in self._labels.keys() & block.sheet.rows[area.first_row])
        self._covered = covered_cells(filled, last)
        span = range(self._header.row + 1, last if self._table.goods else 0)
        self._subheadings = [index for index in span if len(self._sheet.rows.get(index, ())) == 1]
        self._amount_heading = block.heading(self._columns.get("amount", -1))

    def read(self, above: Row | None, months: float | None) -> list[Row]:
        rows, totals, under_total = [], Totals(self._sheet, self._header, self._findings), False
        for index in self._block.rows:
            name_row = self._covered[index].get(self._name, index) if index in self._covered else index
            if is_cancelled(self._sheet, self._header, index, name_row, self._findings):
                totals.pass_over(index)
                if struck := cancelled_row(self._sheet, self._header, index, above):
                    above = struck
                    rows += [struck] * (self._table.role in (Role.ACTIVITIES, Role.PARTS))
                continue
            if not (cells := self._filled(index)):
                continue
            if totals.is_total(index, cells):
                under_total = True
                continue
            above = row = self._read_row(index, cells, above, months)
            if at := bisect(self._subheadings, index):
                add_remark(row, text_of(*self._sheet.rows[self._subheadings[at - 1]].values()))
            if under_total := under_total and subtotals.says_of_which(row):
                subtotals.stand_alone(row, self._findings)
            if self._is_unused_prompt(index, cells):
                self._findings.add(problems.PROMPT_UNUSED, row.place(), (row.sheet, self._table.key))
                continue
            rows.append(row)
            if index in self._sheet.hidden_rows:
                self._findings.add(problems.ROW_HIDDEN, row.place(), row.sheet)
        self._report_columns(rows)
        return rows

    def _read_row(self, index: int, cells: dict[int, Cell], above: Row | None, months: float | None) -> Row:
        row, findings = Row(self._table, self._sheet.name, index, self._columns), self._findings
        for column, cell in (cells | self._from_merges(row, cells) if index in self._covered else cells).items():
            self._parser.read(row, self._labels[column], cell)
        if "name" not in row and above and ("name" not in above or above.omission is Omission.STRUCK_OUT):
            above = None  # The item that this row would carry on is cancelled.
        inherit_base(row, above)
        row_units.settle_amounts(row, findings, months)
        if self._amount_heading:
            qualify(row, self._amount_heading)
        row_units.settle_factor(row, findings)
        row_units.settle_mass(row, findings)
        read_remarks(row, findings)
        inherit(row, above, min(cells), findings)
        row_units.supply_defaults(row, findings)
        return row

    def _filled(self, index: int) -> dict[int, Cell]:
        cells = {}
        for column, cell in self._sheet.rows[index].items():
            label = self._labels.get(column)
            if is_blank(cell) and not (label and _means_none(label.column, cell)):
                continue
            if not (label and label.column.matters) and is_guidance(cell):
                continue
            if label:
                cells[column] = cell
            elif column not in self._bases or (base := number_in(cell)) is None:
                self._unread[column].append(index)
            elif base.value != 1:
                place, heading = Place(self._sheet.name, index, column), self._header.unknown[column]
                self._findings.add(problems.AMOUNT_PER_BASE, place, place.sheet, text=problems.quote(heading))
        for _, left, _, right in self._block.merged.get(index, ()):  # 电力 merged across 类别 and 名称
            if left < self._name <= right and left in cells and self._labels[left].column.key == "category":
                cells.setdefault(self._name, cells[left])
        return cells if any(self._labels[column].column.key not in ("serial", "base") for column in cells) else {}

    def _is_unused_prompt(self, index: int, cells: dict[int, Cell]) -> bool:
        if not self._table.prompts or len(cells) > _LONGEST_PROMPT or self._table.role is Role.USE:
            return False
        texts = {self._labels[column].column.key: name_key(str(cell.value)) for column, cell in cells.items()}
        has_amount = any(self._labels[column].column.key in AMOUNT_KEYS for column in self._covered.get(index, ()))
        return not has_amount and any(
            all(key in prompt and text in name_keys(prompt[key]) for key, text in texts.items())
            for prompt in self._table.prompts
        )

    def _from_merges(self, row: Row, cells: dict[int, Cell]) -> dict[int, Cell]:
        """A merged cell speaks for every row that it covers. One amount cannot."""
        taken = {}
        named = self._name in cells
        for column, top in self._covered[row.index].items():
            declared, cell = self._labels[column].column, self._sheet.rows[top][column]
            inherited = declared.key in _OF_THE_ITEM
            if cell.struck and not inherited:
                self._findings.add(shown.CELL_STRUCK, Place(row.sheet, top, column), text=problems.quote(cell.value))
            if column in cells or is_blank(cell) or (inherited and not named and "name" in self._columns):
                continue
            place = Place(row.sheet, top, column)
            if declared.type is Type.AMOUNT or declared.key in ("row_mass", "estimate"):
                self._findings.add(problems.AMOUNT_MERGED, place, label=declared.label)
            row.elsewhere[declared.key] = place
            taken[column] = cell
        return taken

    def _report_columns(self, rows: list[Row]) -> None:
        sheet, header, read = self._sheet, self._header, {row.index for row in rows}
        for column, indexes in self._unread.items():
            heading, text = Place(sheet.name, header.row, column), header.unknown.get(column, "")
            if twin := header.twins.get(column):
                problem = problems.COLUMN_TWICE if twin.column.matters else problems.REMARK_TWICE
                other = Place(sheet.name, header.row, self._columns[twin.column.key])
                self._findings.add(problem, heading, label=twin.column.label, other=other)
                continue
            if is_guidance(Cell(text)):
                continue  # The program's own lists explain their rows in such columns.
            cells = [sheet.rows[index][column] for index in indexes if index in read]
            place = heading if text else Place(sheet.name, indexes[0], column)
            hint = problems.suggest(nearest(text, column_labels(self._table).spellings())) if text else ""
            cause, shown_as = name_key(text) or None, problems.quote(text or column_letters(column))
            if is_harmless(text, cells, len(read), frozenset(name_key(row.text("parent")) for row in rows)):
                self._findings.add(problems.COLUMN_UNKNOWN, place, cause, text=shown_as, hint=hint)
            else:
                example, advice = problems.quote(cells[0].value), RETYPE_HEADING(hint=hint)
                self._findings.add(COLUMN_UNSURE, place, cause, text=shown_as, example=example, advice=advice)
