"""Undoing what a report does to fit a page: spaces for columns, several lines to a part, lists side by side."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from cfp_xl.model.names import name_key
from cfp_xl.model.workbook.bills import Meaning
from cfp_xl.model.workbook.cells import Book, Cell
from cfp_xl.reading.bills.designators import are_designators
from cfp_xl.reading.bills.sections import Section, is_record
from cfp_xl.reading.parts.vocabulary import text_of

_GAP = re.compile(r"\S {2,}(?=\S)")


def in_columns(book: Book) -> Book:
    """Cuts the lines wherever all of them have two spaces. Any other book is returned as it is."""
    sheet = book.sheets[0] if book.sheets else None
    if not (sheet and sheet.delimited) or any(cells.keys() != {0} for cells in sheet.rows.values()):
        return book
    lines = {index: text for index, cells in sheet.rows.items() if len(_GAP.findall(text := str(cells[0].value))) > 1}
    inked = {at for text in lines.values() for at, char in enumerate(text) if not char.isspace()}
    starts = [at for at in sorted(inked) if inked.isdisjoint((at - 1, at - 2))]
    rows = dict(sheet.rows)
    for index, text in lines.items():
        texts = (text[start:end].strip() for start, end in zip(starts, [*starts[1:], None], strict=True))
        rows[index] = {column: Cell(each) for column, each in enumerate(texts) if each}
    return replace(book, sheets=[replace(sheet, rows=rows)])


def untangled(section: Section) -> Iterator[Section]:
    """A long list folded to fit a page repeats its headings to the right."""
    if section.is_classic:
        _align(section)
    columns, keys = [*section.headings, 2**20], [name_key(text) for text in section.headings.values()]
    width = next((at for at in range(2, len(keys)) if keys[at] == keys[0]), 0)
    if not width or keys != keys[:width] * (len(keys) // width):
        yield section
        return
    for start, end in pairwise([0, *columns[width::width]]):
        own = ((at, {c: cell for c, cell in cells.items() if start <= c < end}) for at, cells in section.rows.items())
        headings = {column: text for column, text in section.headings.items() if start <= column < end}
        rows = {at: cells for at, cells in own if cells}
        yield replace(section, headings=headings, rows=rows, titles=[] if start else section.titles)


def _align(section: Section) -> None:
    """A classic list's figures do not stand under their headings, and its page footers are no parts."""
    section.span += (index for index, cells in section.rows.items() if len(cells) > 1 and not is_record(cells))
    section.rows = {index: cells for index, cells in section.rows.items() if index not in section.span}
    headings, used = section.headings, set[int]().union(*filter(is_record, section.rows.values()))
    for column in [column for column in headings if column not in used]:
        near = (other for other in (column - 1, column + 1, column - 2) if other in used - headings.keys())
        if (other := next(near, None)) is not None:
            headings[other] = headings.pop(column)
    section.headings = dict(sorted(headings.items()))


def fold(section: Section) -> None:
    """A report may give a part's description or its designators lines of their own. Each gets a column."""
    lone = {index: text_of(*cells.values()) for index, cells in section.rows.items() if len(cells) == 1}
    has_lines = 3 * sum(map(are_designators, lone.values())) > len(section.rows) and section.heads(Meaning.QUANTITY)
    if not (section.is_classic or (has_lines and not section.heads(Meaning.DESIGNATORS))):
        return
    free, part = 1 + max(set(section.headings).union(*section.rows.values())), -2
    for index in list(section.rows):
        is_name = section.is_classic and index == part + 1
        if index not in lone:
            part = index
        elif part >= 0 and (is_name or are_designators(lone[index])):
            cells, column = section.rows[part], free if is_name else free + 1
            cells[column] = Cell(f"{cells[column].value},{lone[index]}" if column in cells else lone[index])
            section.folded.setdefault(part, []).append(index)
            del section.rows[index]
    section.headings |= ({free: "Description"} if section.is_classic else {}) | {free + 1: "Designators"}
