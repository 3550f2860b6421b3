"""Which of a file's tables are lists of parts, and what is said of those that are not."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice

from cfp_xl.locale import bills as words
from cfp_xl.locale.findings import bills as problems
from cfp_xl.locale.findings.parts import COLUMN_UNSURE, MATERIAL_DECLARATION
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Findings, Query, Refusal
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Answer
from cfp_xl.model.text import join
from cfp_xl.model.workbook.bills import ColumnUse, Meaning, NoPart
from cfp_xl.model.workbook.cells import Book, Place, Sheet, column_letters
from cfp_xl.model.workbook.rows import Row
from cfp_xl.reading.bills.columns import BillColumn, Columns
from cfp_xl.reading.bills.guessing import read_columns
from cfp_xl.reading.bills.lines import IDENTIFYING, Line, Sorter
from cfp_xl.reading.bills.reports import fold, untangled
from cfp_xl.reading.bills.sections import COUNTING, MOST_ABOVE, Clues, Section, find_sections, is_figure, is_history
from cfp_xl.reading.bills.titles import Titles, read_titles
from cfp_xl.reading.parts.models import model_in
from cfp_xl.reading.parts.vocabulary import class_named, says, text_of

_SAMPLE = 60  # rows by whose words a doubtful table is judged


@dataclass(eq=False)
class PartList:
    """The parts under one header, or under the same header on each printed page."""

    section: Section
    titles: Titles
    columns: Columns
    lines: list[Line]
    is_chosen: bool = False  # The user has said that its sheet counts.
    is_left_out: bool = False
    rows: list[Row] = field(default_factory=list)
    owner: str = ""  # the product or assembly whose parts they are

    @property
    def place(self) -> Place:
        return self.section.place

    @property
    def sheet_name(self) -> str:
        """That of a CSV file is only the file's."""
        return "" if self.section.sheet.delimited else self.section.sheet.name

    def leave_out(self, findings: Findings) -> None:
        self.is_left_out, sheet = True, self.place.sheet
        findings.add(problems.SHEET_UNSURE, self.place, sheet, name=sheet, query=sheet_query(sheet))


def sheet_query(name: str, assumed: Answer = Answer.NO) -> Query:
    return Query(words.WHETHER_SHEET(name=name), tuple(answer.label for answer in dict.fromkeys((assumed, *Answer))))


def _lists_parts(section: Section, columns: Columns, lines: list[Line]) -> bool:
    """Headings for what and how many make a bill. With less than that, most rows must name known kinds of part."""
    if not lines or not columns.of(*IDENTIFYING) or is_history(section.headings.values()):
        return False
    counts = columns.of(*COUNTING)
    sure = [column for column in counts if column.chosen or column.sense.strength != "weak" or section.layout]
    if sure or (len(lines) > 2 and any(column.is_designators for column in columns.of(Meaning.DESIGNATORS))):
        return True
    if section.header is None and (not counts or len(lines) < 2):
        return False
    sample = lines[:_SAMPLE]
    known = sum(line.part_class not in (None, PartClass.NONE) for line in sample)
    return known >= (0.3 if counts and section.header is not None else 0.6) * len(sample)


def _may_list_parts(section: Section) -> bool:
    """Of a table that is not read: whether some row names a kind of part beside a figure."""
    rows = map(dict.values, islice(section.rows.values(), _SAMPLE))
    return not is_history(section.headings.values()) and any(
        any(map(is_figure, cells)) and any(class_named(text_of(cell)) for cell in cells if not is_figure(cell))
        for cells in rows
    )


def _lettered(column: BillColumn) -> str:
    """Its heading with its letter, since two columns may have the same heading."""
    return f"{quote(column.heading)} ({column_letters(column.index)})".strip()


def report_columns(part_list: PartList, findings: Findings) -> Iterator[ColumnUse]:
    section, columns = part_list.section, part_list.columns
    if section.layout:
        findings.add(problems.LAYOUT, section.place, (), layout=section.layout.name)
    for column in columns.all:
        place, query = section.place._replace(column=column.index), column.query
        example, heading = next(iter(column.texts), ""), quote(column.heading or column_letters(column.index))
        yield ColumnUse(place, column.heading, column.shown)
        if column.inferred:
            values = {"column": column_letters(column.index), "heading": quote(column.heading or example)}
            if column.sense.strength == "guess" and column.meaning is not Meaning.QUANTITY:
                findings.add(problems.COLUMN_GUESSED, place, query, meaning=column.meaning.label, query=query, **values)
            else:
                findings.add(problems.COLUMN_INFERRED, place, meaning=column.meaning.label, **values)
        if column.meaning is Meaning.QUANTITY and columns.other_quantities:
            others = join(map(_lettered, columns.other_quantities))
            findings.add(problems.QUANTITY_COLUMNS, place, query, taken=_lettered(column), others=others, query=query)
        elif column.meaning is Meaning.QUANTITY and column.sense.strength in ("batch", "guess"):
            findings.add(problems.QUANTITY_IS_TOTAL, place, query, taken=heading, query=query)
        elif column.is_unsure:
            values = {"text": heading, "example": quote(min(column.texts, key=column.texts.count, default=""))}
            findings.add(COLUMN_UNSURE, place, query, advice=words.CHOOSE_MEANING, query=query, **values)


def _report_passed(sheet: Sheet, indexes: Iterable[int], kind: NoPart, findings: Findings) -> None:
    example = ""
    for index in indexes:
        cells = sheet.rows[index]
        example = example or quote(" | ".join(map(text_of, cells.values())))
        findings.add(problems.ROWS_PASSED, Place(sheet.name, index, min(cells)), kind, kind=kind.label, text=example)


def _is_next_page(section: Section, titles: Titles, earlier: Titles, models: frozenset[str]) -> bool:
    """Of a section with the same headings as an earlier one. A tree runs on under any caption but a model's."""
    texts = (text_of(cell) for index in section.titles for cell in section.sheet.rows[index].values())
    runs_on = section.heads(Meaning.LEVEL) and not any(model_in(text, models) for text in texts)
    is_same = all(getattr(titles, name) in ("", getattr(earlier, name)) for name in ("code", "model", "product"))
    return is_same and not section.parent_table and (runs_on or set(titles.captions) <= set(earlier.captions))


def _tables(sheet: Sheet, findings: Findings, clues: Clues) -> list[tuple[Section, Titles]]:
    """Each with all its printed pages."""
    sections = [part for section in find_sections(sheet, clues) for part in untangled(section)]
    if len(sections) > 1 and (block := sections[0]).header is None and len(block.rows) <= MOST_ABOVE:
        columns = read_columns(block, Clues())
        if not _lists_parts(block, columns, Sorter(block, columns, clues.models).sort()[0]):
            del sections[0]
            sections[0].titles[:0] = block.rows
    tables: list[tuple[Section, Titles]] = []
    for section in sections:
        _report_passed(sheet, section.titles, NoPart.TITLE, findings)
        titles = read_titles(section)
        alike = (each for each in reversed(tables) if each[0].headings == section.headings)
        first, earlier = next(alike, (None, titles))
        if first and _is_next_page(section, titles, earlier, clues.models):
            first.rows |= section.rows
            first.span += (*section.titles, *section.span)
        else:
            tables.append((section, titles))
    return tables


def _sheet_lists(sheet: Sheet, findings: Findings, clues: Clues) -> Iterator[PartList]:
    for section, titles in _tables(sheet, findings, clues):
        fold(section)
        columns = read_columns(section, clues)
        lines, passed = Sorter(section, columns, clues.models).sort()
        if not _lists_parts(section, columns, lines) or any(says("recapitulation", text) for text in titles.captions):
            _report_passed(sheet, section.rows, NoPart.OTHER_TABLE, findings)
            if _may_list_parts(section):
                findings.add(problems.TABLE_NO_BILL, section.place, rows=len(section.rows))
            continue
        for kind, indexes in passed.items():
            _report_passed(sheet, indexes, kind, findings)
        if titles.batch and not titles.base and (counted := columns.first(Meaning.QUANTITY)):
            multiples = sum(each > 0 and not each % titles.batch[0] for each in counted.quantities.values())
            titles.base = titles.batch if 3 * multiples >= len(counted.quantities) else None
        if columns.first(Meaning.BASE) and not section.parent_table:
            titles.base = None
        yield PartList(section, titles, columns, lines)


def _is_declaration(sheet: Sheet) -> bool:
    """It has a heading for a part's substances, and another for their amounts or CAS numbers."""
    rows = map(dict.values, islice(sheet.rows.values(), _SAMPLE))
    return any(sum(says("substance", str(cell.value)) for cell in cells) > 1 for cells in rows)


def _leave_out_workings(lists: list[PartList], findings: Findings) -> None:
    """Beside an ERP's own export, or a list with quantities, a lesser table on another sheet is someone's working."""

    def standing(each: PartList) -> tuple[bool, bool]:
        counted = sum(bool(line.find(*COUNTING)) for line in each.lines[:_SAMPLE])
        return bool(each.columns.layout), 2 * counted > len(each.lines[:_SAMPLE])

    best = max(map(standing, lists), default=None)
    sheets = {each.place.sheet for each in lists if each.is_chosen or standing(each) == best}
    for each in (each for each in lists if each.place.sheet not in sheets):
        each.leave_out(findings)


def find_lists(book: Book, findings: Findings, clues: Clues) -> list[PartList]:
    """Raises Refusal for a material declaration."""
    choices = clues.choices
    chosen = {name_key(name): counts for name, counts in choices.sheets.items()}
    lists: list[PartList] = []
    declarations = [sheet.name for sheet in book.sheets if _is_declaration(sheet)]
    for sheet in (sheet for sheet in book.sheets if sheet.name not in declarations):
        reply = Answer.find(clues.reply_to(sheet_query(sheet.name).subject))
        wanted = chosen.get(name_key(sheet.name), None if reply is None else reply is Answer.YES)
        counts = not sheet.hidden if wanted is None else wanted
        found = list(_sheet_lists(sheet, findings if counts else Findings(), clues))
        for each in found:
            each.is_left_out, each.is_chosen = not counts, bool(wanted)
        if found and sheet.hidden and wanted is None:
            findings.add(problems.SHEET_HIDDEN, Place(sheet.name))
        lists += found
    if declarations and not lists:
        raise Refusal(MATERIAL_DECLARATION.at(Place(declarations[0])))
    _leave_out_workings([each for each in lists if not each.is_left_out], findings)
    keys = {key for each in lists for column in each.columns.all for key in column.keys}
    sheets = {name_key(sheet.name) for sheet in book.sheets}
    for names, known in ((choices.columns, keys), (choices.sheets, sheets)):
        for name in names:
            if name_key(name) not in known:
                findings.add(problems.CHOICE_UNUSED, name=quote(name))
    return lists
