"""Reading a supplier's short answer, or the buyer's own list of many suppliers' figures."""

import math
from dataclasses import dataclass, replace
from itertools import islice

from cfp_xl.locale.findings.reading import FIGURES_DISAGREE, PROMPT_UNUSED
from cfp_xl.locale.findings.shown import READ_AS
from cfp_xl.model.findings import Findings
from cfp_xl.model.names import name_key
from cfp_xl.model.units import Quantity, Unit, find_factor_unit
from cfp_xl.model.workbook.cells import Book, Cell, Sheet
from cfp_xl.model.workbook.rows import Period, Row
from cfp_xl.model.workbook.study import Band, Form
from cfp_xl.model.workbook.tables import Role, Table
from cfp_xl.reading.study import check_version, read_form
from cfp_xl.reading.tables.blocks import read_block
from cfp_xl.reading.tables.catalogue import catalogue_for, titled
from cfp_xl.reading.tables.fields import FieldBlock, read_fields
from cfp_xl.reading.tables.numbers import number_in
from cfp_xl.reading.tables.scan import Block, Scan
from cfp_xl.reading.tables.schemas import validate
from cfp_xl.reading.tables.values import Parser
from cfp_xl.standards import SUPPLIER
from cfp_xl.standards.tables.answers import ANSWER_INFO, REQUEST_TEMPLATE, SUPPLY_LIST

_TITLE_ROWS = 60  # how far down a sheet the list's title is looked for
_LONGEST_TITLE = 30


@dataclass(frozen=True, slots=True)
class ShortAnswer:
    info: Row
    rows: list[Row]  # of 供货清单, answered or not
    forms: list[Form]  # those that are filled in
    factors: list[Row]
    bands: dict[str, dict[int, Band]]


def has_supply_list(sheet: Sheet) -> bool:
    """By its name, or by a title that stands alone in its row."""
    alone = (
        cell.value for cells in islice(sheet.rows.values(), _TITLE_ROWS) if len(cells) == 1 for cell in cells.values()
    )
    titles = (text for text in alone if isinstance(text, str) and len(text) <= _LONGEST_TITLE)
    return any(titled(text, [SUPPLY_LIST]) for text in (sheet.name, *titles))


def _tables_on(sheet: Sheet) -> tuple[Table, ...] | None:
    if has_supply_list(sheet):
        return (SUPPLY_LIST,) if titled(sheet.name, [SUPPLY_LIST]) else (ANSWER_INFO, SUPPLY_LIST)
    return (ANSWER_INFO,) if titled(sheet.name, [ANSWER_INFO]) else None


def _is_products(scans: list[Scan], info: Row, forms: list[Form]) -> bool:
    """A product's workbook that happens to have a 供货清单 stays what it is. Only a request has forms beside one."""
    has_stages = any(block.header.table.stage for scan in scans for block in scan.blocks)
    return has_stages or (bool(forms) and "standard" in info and name_key(info.text("template")) != REQUEST_TEMPLATE)


def read_short_answer(book: Book, findings: Findings) -> ShortAnswer | None:
    """None, and no findings, for a workbook that is no short answer. Raises Refusal for one of a newer format."""
    sheets = [sheet for sheet in book.sheets if sheet.stamp is None]
    if not any(map(has_supply_list, sheets)):
        return None
    own, catalogue = Findings(), catalogue_for(SUPPLIER.standard)
    parser = Parser(own, book.has_formats)
    scans = [Scan(sheet, catalogue, own, _tables_on(sheet)) for sheet in sheets]
    blocks = [block for scan in scans for block in scan.blocks]
    lists = [block for block in blocks if block.header.table is SUPPLY_LIST and "code" in block.header.columns]
    fields = [entry for scan in scans for entry in scan.info.fields]
    info = read_fields(FieldBlock(ANSWER_INFO, sheets[0].name, fields), parser, own)
    every_form = (read_form(form, info.get("period", Period), parser, own) for scan in scans for form in scan.forms)
    forms = [form for form in every_form if form and (form.rows or any("amount" in row for row in form.outputs))]
    if not lists or _is_products(scans, info, forms):
        return None
    check_version(next((entry for entry in fields if entry.label.column.key == "format"), None))
    rows = _with_codes([row for block in lists for row in _read_list(block, parser, own)])
    factor_blocks = (block for block in blocks if block.header.table.role is Role.FACTORS)
    factors = [row for block in factor_blocks for row in read_block(block, parser, own)]
    validate([info, *rows, *factors, *(row for form in forms for row in form.outputs + form.rows)], own)
    parser.finish()
    for finding in own:
        if forms or finding.code != PROMPT_UNUSED.code:  # Most suppliers rightly leave the form blank.
            findings.include(finding)
    return ShortAnswer(info, rows, forms, factors, {scan.sheet.name: scan.bands for scan in scans})


def _read_list(block: Block, parser: Parser, findings: Findings) -> list[Row]:
    """A certificate prints `2.5 kgCO2e/kg`, a figure and its declared unit in one cell or under one heading."""
    header, sheet = block.header, block.sheet
    column = next((at for at, label in header.labels.items() if label.column.key == "footprint"), -1)
    heading = header.labels[column].unit if column >= 0 else ""
    per: dict[int, Unit] = {}
    cells = dict(sheet.rows)
    for index in block.rows:
        cell = cells[index].get(column)
        number = number_in(cell) if cell and not cell.struck else None
        unit = number and find_factor_unit(number.unit or heading)
        if cell and number and unit and unit.gas in (None, "CO2") and not number.percent:
            per[index] = unit.per
            bare = Cell(f"{number.value * unit.kilograms!r} kgCO2e", caveat=cell.caveat)
            cells[index] = cells[index] | {column: bare}
    rows = read_block(replace(block, sheet=replace(sheet, rows=cells)), parser, findings)
    for row in rows:
        if row.index in per and "declared_unit" not in row.faulty:
            _declare(row, per[row.index], findings)
    return rows


def _declare(row: Row, unit: Unit, findings: Findings) -> None:
    """A request comes with one of the buyer's unit filled in, which gives way. Any other amount is the supplier's."""
    stated = row.get("declared_unit", Quantity)
    if stated and not math.isclose(stated.to(unit), 1):
        place, label, one = row.place("declared_unit"), row.label("declared_unit"), Quantity(1.0, unit).words
        if stated.value == 1:
            findings.add(READ_AS, place, label=label, written=stated.words, value=one)
        else:
            findings.add(
                FIGURES_DISAGREE, place, label=label, value=stated.words, other=row.label("footprint"), implied=one
            )
    row.values["declared_unit"] = Quantity(1.0, unit)


def _with_codes(rows: list[Row]) -> list[Row]:
    """A further material may leave out the code: it goes to the part of its name, or with none to the row above."""
    named: dict[str, list[Row]] = {}
    for row in rows:
        if "code" in row.values and row.name:
            named.setdefault(name_key(row.name), []).append(row)
    for above, row in zip([None, *rows], rows, strict=False):
        if "code" in row or "material" not in row:
            continue
        namesakes = named.get(name_key(row.name), [])
        part = namesakes[0] if len({name_key(other.text("code")) for other in namesakes}) == 1 else None
        if not row.name and above and (above.sheet, above.index + 1) == (row.sheet, row.index) and "material" in above:
            part = above
        if part and "code" in part.values:
            inherited = {key: part.values[key] for key in ("code", "supplier", "period") if key in part.values}
            row.values = inherited | row.values
    return rows
