"""A parts list that is a workbook of its own, or a list of questions that has been answered."""

from dataclasses import replace
from itertools import islice

from cfp_xl.locale.findings.reading import SHEET_UNKNOWN
from cfp_xl.model.findings import Findings
from cfp_xl.model.workbook.cells import Book, Place, Sheet
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.factory.parts_list import PartsList, parts_list_of
from cfp_xl.reading.factory.question_list import read_answers
from cfp_xl.reading.factory.workbook import factory_catalogue
from cfp_xl.reading.study import read_blocks
from cfp_xl.reading.tables.catalogue import titled
from cfp_xl.reading.tables.fields import Field, FieldBlock, fields_in, read_fields
from cfp_xl.reading.tables.scan import Scan
from cfp_xl.reading.tables.schemas import validate
from cfp_xl.reading.tables.values import Parser
from cfp_xl.standards import SUPPLIER
from cfp_xl.standards.tables.factory import PARTS_LIBRARY
from cfp_xl.standards.tables.info import INFO

_TITLE_ROWS = 8


def _is_library(sheet: Sheet) -> bool:
    firsts = (next(iter(cells.values())).value for cells in islice(sheet.rows.values(), _TITLE_ROWS) if len(cells) == 1)
    return any(titled(str(text), [PARTS_LIBRARY]) for text in (sheet.name, *firsts))


def _producer_above(sheet: Sheet) -> list[Field]:
    """A list of one sheet may name its producer above its header."""
    rows = (fields_in(INFO, sheet, index, {}) for index in islice(sheet.rows, _TITLE_ROWS))
    return [found[0] for found in rows if len(found) == 1 and found[0].label.column.key == "producer"]


def read_parts_list(book: Book) -> PartsList | None:
    """None for a workbook with no 物料库, or with a stage's table or a list of models beside it."""
    if answered := read_answers(book):
        return answered
    sheets = [sheet for sheet in book.sheets if sheet.stamp is None]
    if not any(map(_is_library, sheets)):
        return None
    findings, catalogue = Findings(), factory_catalogue(SUPPLIER.standard)
    fields: list[Field] = []
    scans: list[Scan] = []
    for sheet in sheets:
        above = _producer_above(sheet) if _is_library(sheet) else []
        rows = {index: cells for index, cells in sheet.rows.items() if all(index != one.place.row for one in above)}
        scans.append(Scan(replace(sheet, rows=rows), catalogue, findings))
        fields += [*above, *scans[-1].info.fields]
    blocks = [block for scan in scans for block in scan.blocks]
    tables = [block.header.table for block in blocks]
    of_product = any(scan.forms for scan in scans) or any(table.stage or table.role is Role.MODELS for table in tables)
    if of_product or PARTS_LIBRARY not in tables:
        return None
    for block in blocks:
        if block.rows and block.header.table.role not in (Role.LIBRARY, Role.FACTORS):
            findings.add(SHEET_UNKNOWN, Place(block.sheet.name), hint="")
    parser = Parser(findings, book.has_formats)
    info = read_fields(FieldBlock(INFO, sheets[0].name, fields), parser, findings)
    parts, factors = (
        read_blocks([block for block in blocks if block.header.table.role is role], parser, findings)
        for role in (Role.LIBRARY, Role.FACTORS)
    )
    validate([*parts, *factors], findings)
    parser.finish()
    library = parts_list_of(book, parts, factors, {scan.sheet.name: scan.bands for scan in scans}, findings)
    return replace(library, producer=info.text("producer"), findings=list(findings))
