"""Labelled fields: a label, and its value in the next cell."""

import re
from dataclasses import dataclass, field

from cfp_xl.locale.findings import reading as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.units import find_unit
from cfp_xl.model.workbook.cells import Area, Book, Cell, Place, Sheet
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Table, Type
from cfp_xl.reading.tables import dates
from cfp_xl.reading.tables.labels import Label, field_labels, is_blank, is_guidance
from cfp_xl.reading.tables.values import Parser


@dataclass(slots=True)
class Field:
    label: Label
    place: Place  # of the value
    cell: Cell | None
    rest: list[tuple[int, Cell]] = field(default_factory=list)  # filled cells after the value that are no label


@dataclass(slots=True)
class FieldBlock:
    table: Table
    sheet: str
    fields: list[Field] = field(default_factory=list)


def merged_by_row(sheet: Sheet) -> dict[int, list[Area]]:
    areas: dict[int, list[Area]] = {}
    for area in sheet.merged:
        areas.setdefault(area.first_row, []).append(area)
    return areas


def _in_one_cell(table: Table, text: str) -> tuple[Label, Cell] | None:
    """`声明单位：1 kg`."""
    parts = re.split("[:：]", text, maxsplit=1)
    label = field_labels(table).find(parts[0]) if len(parts) == 2 else None
    return (label, Cell(parts[1].strip())) if label and not is_blank(Cell(parts[1])) else None


def starts_field(table: Table, text: str) -> bool:
    return bool(field_labels(table).find(text) or _in_one_cell(table, text))


def fields_in(table: Table, sheet: Sheet, index: int, merged: dict[int, list[Area]]) -> list[Field]:
    """The fields of one row. Nothing but a running number or a section's name may stand before the first."""
    cells = {column: cell for column, cell in sheet.rows[index].items() if not is_blank(cell) and not is_guidance(cell)}
    labels = {column: label for column, cell in cells.items() if (label := field_labels(table).find(str(cell.value)))}
    ends = {area.first_column: area.last_column for area in merged.get(index, ())}
    found: list[Field] = []
    for position, (column, cell) in enumerate(cells.items()):
        if column in labels:
            found.append(Field(labels[column], Place(sheet.name, index, ends.get(column, column) + 1), None))
        elif not labels and (pair := _in_one_cell(table, str(cell.value))):
            found.append(Field(pair[0], Place(sheet.name, index, column), pair[1]._replace(caveat=cell.caveat)))
        elif not found:
            if position or not labels:
                break
        elif column == found[-1].place.column:
            found[-1].cell = cell
        else:
            found[-1].rest.append((column, cell))
    return found


def closed_up(fields: list[Field]) -> list[Field]:
    """Where no label has its value beside it, a column was inserted between the two."""
    if any(entry.cell for entry in fields):
        return fields
    return [
        Field(entry.label, entry.place._replace(column=entry.rest[0][0]), entry.rest[0][1], entry.rest[1:])
        if entry.rest and entry.rest[0][0] == entry.place.column + 1
        else entry
        for entry in fields
    ]


def _with_rest(entry: Field) -> Field:
    """Takes in a period's last day, or a number's unit, from the cells after the value."""
    if not (entry.cell and entry.rest):
        return entry
    kind, following = entry.label.column.type, str(entry.rest[0][1].value)
    span = f"{dates.as_text(entry.cell)}至{dates.as_text(entry.rest[-1][1])}"
    if kind is Type.PERIOD and dates.date_in(entry.cell) and dates.parse_period(span):
        return Field(entry.label, entry.place, Cell(span))
    if kind in (Type.NUMBER, Type.QUANTITY, Type.DECLARED) and find_unit(following):
        return Field(entry.label._replace(unit=following), entry.place, entry.cell, entry.rest[1:])
    return entry


def read_fields(block: FieldBlock, parser: Parser, findings: Findings) -> Row:
    first = block.fields[0].place if block.fields else Place(block.sheet, 0)
    row = Row(block.table, block.sheet, first.row or 0, {})
    for entry in map(_with_rest, closed_up(block.fields)):
        column = entry.label.column
        for other, cell in entry.rest[:1]:
            is_misplaced = entry.cell is None and column.matters
            problem = problems.FIELD_UNKNOWN if is_misplaced else problems.TEXT_OUTSIDE_TABLE
            findings.add(problem, entry.place._replace(column=other), text=problems.quote(cell.value), hint="")
        if column.key not in row:
            row.elsewhere[column.key] = entry.place
            if entry.cell is not None:
                parser.read(row, entry.label, entry.cell)
        elif entry.cell is not None:
            again = Row(block.table, block.sheet, row.index, {}, elsewhere={column.key: entry.place})
            parser.read(again, entry.label, entry.cell)
            if column.key not in again.faulty | row.faulty and again.values[column.key] != row.values[column.key]:
                problem = problems.FIELD_TWICE if column.matters else problems.REMARK_TWICE
                findings.add(problem, entry.place, label=column.label, other=row.place(column.key))
    return row


def read_field_book(book: Book, table: Table, findings: Findings) -> Row:
    """A workbook that holds nothing but `table`'s fields, beside any sheets that the program stamped as its own."""
    sheets = [sheet for sheet in book.sheets if sheet.stamp is None]
    block = FieldBlock(table, sheets[0].name if sheets else "")
    for sheet in sheets:
        merged = merged_by_row(sheet)
        for index, cells in sheet.rows.items():
            found = fields_in(table, sheet, index, merged)
            block.fields += found
            if not found and not all(map(is_guidance, cells.values())):
                column, cell = next(iter(cells.items()))
                findings.add(
                    problems.FIELD_UNKNOWN, Place(sheet.name, index, column), text=problems.quote(cell.value), hint=""
                )
    return read_fields(block, Parser(findings), findings)
