"""The copy of a faulty workbook that goes back to whoever filled it in.

It is written afresh from the cells that were read, so it carries no macro, link or mark from an earlier round.
"""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import islice

from cfp_xl.factors.editions import edition_of
from cfp_xl.locale import marked as words
from cfp_xl.model.findings import Finding, Severity
from cfp_xl.model.results.questions import Preview
from cfp_xl.model.text import Lang, Text, Words, join
from cfp_xl.model.workbook.cells import Book, Cell, Place, Sheet
from cfp_xl.model.workbook.study import Band, Study
from cfp_xl.reading.answers.questions import QUESTIONS_STAMP
from cfp_xl.reading.tables.choices import choice_areas
from cfp_xl.standards.tables.confirmations import DOUBTS_STAMP
from cfp_xl.standards.tables.shared import DQR_STAMP
from cfp_xl.writing import styles
from cfp_xl.writing.findings_table import WIDTHS, finding_row, so_far
from cfp_xl.writing.prompts import Prompts
from cfp_xl.writing.sections import new_sheet
from cfp_xl.writing.sheet_copy import Address, copy_sheet, separate_areas
from cfp_xl.writing.workbook import Page, Workbook, lines_needed

# On one sheet. Excel is slow to open many more; the colours and the list have no such limit.
_MOST_COMMENTS = 500
_LONGEST_COMMENT = 2000
_COMMENT_PIXELS, _COMMENT_CHARACTERS, _LINE_PIXELS = 360, 48, 19
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")

# The findings of each cell, the gravest first.
_Marks = dict[Address, list[Finding]]


def marked_copy(
    book: Book,
    findings: Sequence[Finding],
    bands: Mapping[str, Mapping[int, Band]],
    lang: Lang,
    source_name: str,
    study: Study | None = None,
    preview: Preview | None = None,
) -> bytes:
    """With the `study` that was read from `book`, the copy has drop-downs."""
    findings = sorted(findings, key=lambda finding: finding.rank)
    places: dict[str, list[tuple[Place, Finding]]] = defaultdict(list)
    for finding in findings:
        for place in finding.places:
            places[place.sheet].append((place, finding))
    sheets = _kept(book.sheets)
    workbook = Workbook(lang, words.TITLE)
    # The person's sheets have first choice of names.
    workbook.renamed = {sheet.name: workbook.reserve(sheet.name) for sheet in sheets}
    prompts = Prompts(workbook, study.standard, edition_of(study)) if study else Prompts(workbook)
    _write_list(workbook, findings, source_name, so_far(preview))
    for sheet in sheets:
        page = workbook.add_page(workbook.renamed[sheet.name], reserved=True)
        marks = _marks(sheet, places[sheet.name])
        faulty = [address for address, found in marks.items() if found[0].severity is Severity.ERROR]
        # Nobody can correct a cell that is hidden.
        shown = replace(sheet, hidden_rows=sheet.hidden_rows - {row for row, _ in faulty})
        shown.hidden_columns = sheet.hidden_columns - {column for _, column in faulty}
        if any(finding.severity is Severity.ERROR for _, finding in places[sheet.name]):
            shown.hidden = False
            page.raw.set_tab_color("#C0392B")
        if not book.has_formats:
            shown.rows = _to_be_retyped(sheet, faulty)
        fills = {address: styles.SEVERITY_FILLS[found[0].severity] for address, found in marks.items()}
        copy_sheet(page, shown, bands.get(sheet.name) or _own_bands(sheet), fills)
        _write_comments(page, sheet.name, marks)
        for area, column in choice_areas(sheet, study) if study else ():
            prompts.attach(page, area, column)
    prompts.write_lists()
    return workbook.finish()


def _kept(sheets: list[Sheet]) -> list[Sheet]:
    """Without an earlier list of findings or questions, or the figures of an earlier result, which no longer hold."""
    if any((sheet.stamp or "").startswith(DQR_STAMP) for sheet in sheets):
        typed_on = (DQR_STAMP, DOUBTS_STAMP.zh, DOUBTS_STAMP.en)
        return [sheet for sheet in sheets if sheet.stamp is None or sheet.stamp.startswith(typed_on)]
    earlier_lists = (words.STAMP.zh, words.STAMP.en, QUESTIONS_STAMP)
    # A template's hidden sheet only feeds its drop-down lists.
    return [sheet for sheet in sheets if sheet.stamp is None or not (sheet.hidden or sheet.stamp in earlier_lists)]


def _own_bands(sheet: Sheet) -> dict[int, Band]:
    """The reader passes over a sheet that the program wrote, such as the instructions, and so gives it no bands."""
    if sheet.stamp is None:
        return {}
    return {row: Band.DATA if len(cells) > 1 else Band.TITLE for row, cells in sheet.rows.items() if row > 1}


def _write_list(book: Workbook, findings: Sequence[Finding], source_name: str, total: Words) -> None:
    errors, warnings = (sum(one.severity is kind for one in findings) for kind in (Severity.ERROR, Severity.WARNING))
    summary = words.SUMMARY(file=source_name, errors=errors, warnings=warnings)
    sheet = new_sheet(book, words.STAMP, words.SHEET, WIDTHS, words.TITLE)
    sheet.paragraph(join((summary, total), Text("", " ")), styles.PARAGRAPH.but(bold=True))
    sheet.paragraph(words.HOW_TO)
    sheet.paragraph(words.ABOUT_COPY, styles.REMARK)
    sheet.listing(words.COLUMNS, (finding_row(finding, book.renamed) for finding in findings))


def _marks(sheet: Sheet, places: list[tuple[Place, Finding]]) -> _Marks:
    """A cell inside a merged area is marked at the area's first cell, the only one that shows."""
    cells = [((place.row, place.column), finding) for place, finding in places if place.row is not None]
    rows, columns = (sorted({address[axis] for address, _ in cells}) for axis in (0, 1))
    shown_at = {
        (row, column): (area.first_row, area.first_column)
        for area in separate_areas(sheet.merged)
        for row in rows[bisect_left(rows, area.first_row) : bisect_right(rows, area.last_row)]
        for column in columns
        if area.first_column <= column <= area.last_column
    }
    marks: _Marks = defaultdict(list)
    for address, finding in cells:
        if finding not in (found := marks[shown_at.get(address, address)])[-1:]:
            found.append(finding)
    return marks


def _to_be_retyped(sheet: Sheet, faulty: list[Address]) -> dict[int, dict[int, Cell]]:
    """Where formats were lost, 0.05 may have been 5%. Copied as a number, it would pass for 0.05 in the next run."""
    rows = dict(sheet.rows)
    for row, column in faulty:
        cell = rows.get(row, {}).get(column)
        if cell and type(cell.value) in (int, float):
            rows[row] = rows[row] | {column: Cell(f"{cell.value} ?")}
    return rows


def _write_comments(page: Page, sheet_name: str, marks: _Marks) -> None:
    for (row, column), found in islice(marks.items(), _MOST_COMMENTS):
        here = Place(sheet_name, row, column)
        text = page.book.say(join((_comment(finding, here) for finding in found), "\n"))
        text = _UNWRITABLE.sub("\ufffd", text[:_LONGEST_COMMENT])
        options = {
            "author": "cfp-xl",
            "font_name": styles.font_name(page.book.lang),
            "font_size": 9,
            "width": _COMMENT_PIXELS,
            "height": (lines_needed(text, _COMMENT_CHARACTERS) + 1) * _LINE_PIXELS,
        }
        page.raw.write_comment(row, column, text, options)


def _comment(finding: Finding, here: Place) -> Text:
    """A message may quote the value of its first cell, so the further cells name that one."""
    label, first = finding.label, finding.place
    if finding.also and first and first != here:
        return words.SAME_CAUSE(severity=label, place=str(first), message=finding.message)
    return words.COMMENT(severity=label, message=finding.message)
