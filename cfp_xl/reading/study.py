"""A workbook's cells become a Study."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import groupby, islice

from cfp_xl.locale.findings import reading as problems
from cfp_xl.model.findings import Findings, Refusal
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import join
from cfp_xl.model.workbook.cells import Book, Place, Sheet
from cfp_xl.model.workbook.rows import Period, Row
from cfp_xl.model.workbook.standard import Standard
from cfp_xl.model.workbook.study import Form, Study
from cfp_xl.model.workbook.tables import FORMAT_VERSION, Role
from cfp_xl.reading.answers.on_results import typed_on
from cfp_xl.reading.parts.settling import settled
from cfp_xl.reading.tables import row_units
from cfp_xl.reading.tables.bases import months_in, output_over_period
from cfp_xl.reading.tables.blocks import read_block
from cfp_xl.reading.tables.boundary import read_boundary
from cfp_xl.reading.tables.catalogue import Catalogue, catalogue_for, table_number, titled
from cfp_xl.reading.tables.fields import Field, FieldBlock, closed_up, fields_in, merged_by_row, read_fields
from cfp_xl.reading.tables.headers import Header
from cfp_xl.reading.tables.masses import settle_product_masses
from cfp_xl.reading.tables.numbers import number_in
from cfp_xl.reading.tables.parameters import read_parameters
from cfp_xl.reading.tables.remarks import read_recovery
from cfp_xl.reading.tables.scan import Block, FormBlocks, Scan
from cfp_xl.reading.tables.schemas import validate
from cfp_xl.reading.tables.shared_meter import check_shared_meter
from cfp_xl.reading.tables.values import Parser
from cfp_xl.reading.works import settle
from cfp_xl.standards import STANDARDS, SUPPLIER, find_standard
from cfp_xl.standards.tables.info import INFO
from cfp_xl.standards.tables.shared import FACTORS

_SCRAPPING = ("拆解", "报废", "废弃", "废旧", "生命末期", "生命周期末期", "dismantling", "end of life", "scrapped")
_INFO_ROWS = 300  # how far down a sheet 依据标准 is looked for


def read_study(book: Book, findings: Findings) -> Study:
    """Raises Refusal for a file that is no footprint workbook, or is of a newer format."""
    study, _ = read_sheets(book, findings, alone=True)
    study.boundary = read_boundary(study.info, study.standard, findings)
    settle(study, findings)
    settle_product_masses(study, findings)
    check_shared_meter(study, findings)
    return study


def read_sheets(
    book: Book,
    findings: Findings,
    catalogue_of: Callable[[Standard], Catalogue] = catalogue_for,
    *,
    default: Standard = SUPPLIER.standard,
    alone: bool = False,
) -> tuple[Study, list[Header]]:
    """A study with no boundary yet, and the header of each table and of each form's section, filled or not.

    A workbook that does not stand `alone` is a layer of a factory's model. It need not state a standard, and its use
    parameters stay rows, since each model takes its own.
    """
    sheets = [sheet for sheet in book.sheets if sheet.stamp is None]
    home, fields = _find_info(sheets)
    check_version(fields.get("format"))
    stated = fields.get("standard")
    standard = find_standard(str(stated.cell.value)) if stated and stated.cell else None
    # The other cells are still checked under a standard that is not recognised.
    catalogue = catalogue_of(standard or default)
    scans = [Scan(sheet, catalogue, findings, (INFO,) if sheet is home else None) for sheet in sheets]
    parser = Parser(findings, book.has_formats)

    info = read_fields(
        FieldBlock(INFO, home.name, [entry for scan in scans for entry in scan.info.fields]), parser, findings
    )
    row_units.supply_defaults(info, findings)
    output_over_period(info, findings)
    standard = stated_standard(info, findings) if alone else standard or default

    period = info.get("period", Period)
    tables: dict[Role, list[Row]] = defaultdict(list)
    chosen = _chosen(scans, findings)
    rows = read_blocks(chosen, parser, findings, months_in(period), info.text("model"))
    _report_stray_factors(chosen, {row.name for row in rows if row.table.role is Role.FACTORS}, findings)
    for row in (*rows, *(row for sheet in book.sheets for row in typed_on(sheet, parser, findings))):
        tables[row.table.role].append(row)
    use = read_parameters(tables.pop(Role.USE, []), parser, findings) if alone else None
    forms = [form for scan in scans for blocks in scan.forms if (form := read_form(blocks, period, parser, findings))]
    in_forms = [row for form in forms for row in form.outputs + form.rows]
    validate([info, *rows, *([use] if use else []), *in_forms], findings)
    _report_copies(forms, findings)
    parser.finish()
    for scan in scans:
        if scan.sheet.hidden and (scan.forms or any(block.rows for block in scan.blocks)):
            findings.add(problems.SHEET_HIDDEN, Place(scan.sheet.name))
    bands = {scan.sheet.name: scan.bands for scan in scans}
    blocks = [block for scan in scans for block in scan.blocks]
    headers = {stage: _place(block) for block in reversed(blocks) if (stage := block.header.table.stage)}
    blocks += [section for scan in scans for form in scan.forms for section in form.sections]
    return Study(standard, info, (), use, dict(tables), forms, bands, headers), [block.header for block in blocks]


def _place(block: Block) -> Place:
    return Place(block.sheet.name, block.header.row, min(block.header.labels))


def read_factor_rows(book: Book, findings: Findings) -> list[Row]:
    """A company's own list: the 排放因子 table, on any sheet."""
    catalogue = catalogue_for(SUPPLIER.standard)
    scans = [Scan(sheet, catalogue, findings, (FACTORS,)) for sheet in book.sheets if sheet.stamp is None]
    parser = Parser(findings, book.has_formats)
    blocks = [block for scan in scans for block in scan.blocks if block.header.table.role is Role.FACTORS]
    rows = read_blocks(blocks, parser, findings)
    validate(rows, findings)
    parser.finish()
    if not rows:
        findings.add(problems.FACTOR_LIST_EMPTY)
    return rows


def is_footprint_workbook(book: Book) -> bool:
    """An ERP's export may have a sheet called 基本信息 or a column headed Standard, but hardly both."""
    for sheet in book.sheets:
        stated = _info_fields(sheet).get("standard") if sheet.stamp is None else None
        if stated and (titled(sheet.name, [INFO]) or (stated.cell and find_standard(str(stated.cell.value)))):
            return True
    return False


def _find_info(sheets: list[Sheet]) -> tuple[Sheet, dict[str, Field]]:
    """The sheet called 基本信息, or else the fullest that states a standard: a cover may state one too."""
    named = [sheet for sheet in sheets if titled(sheet.name, [INFO])]
    candidates = [(sheet, _info_fields(sheet)) for sheet in named[:1] or sheets]
    stating = [(sheet, fields) for sheet, fields in candidates if named or "standard" in fields]
    if not stating:
        raise Refusal(problems.NOT_A_FOOTPRINT_WORKBOOK.at())
    return max(stating, key=lambda pair: len(pair[1]))


def _info_fields(sheet: Sheet) -> dict[str, Field]:
    merged = merged_by_row(sheet)
    found = [entry for index in islice(sheet.rows, _INFO_ROWS) for entry in fields_in(INFO, sheet, index, merged)]
    filled_last = sorted(closed_up(found), key=lambda entry: entry.cell is not None)
    return {entry.label.column.key: entry for entry in filled_last}


def check_version(stated: Field | None) -> None:
    version = number_in(stated.cell) if stated and stated.cell else None
    if stated and version and version.value > FORMAT_VERSION:
        raise Refusal(problems.FORMAT_TOO_NEW.at(stated.place, found=version.value, known=FORMAT_VERSION))


def stated_standard(info: Row, findings: Findings) -> Standard:
    """An unknown one is an error, and the general standard then stands in, so that the other cells are checked."""
    if standard := find_standard(info.text("standard")):
        return standard
    if "standard" not in info.faulty:
        known = join(standard.citation for standard in STANDARDS.values())
        findings.add(problems.STANDARD_UNKNOWN, info.place("standard"), standards=known)
        info.faulty.add("standard")
    return SUPPLIER.standard


def _chosen(scans: list[Scan], findings: Findings) -> list[Block]:
    """A table on a sheet of an unknown name may be an old copy, so it counts only where no named sheet has one."""
    blocks = [block for scan in scans for block in scan.blocks if block.rows]
    named = {(block.header.table.role, block.header.table.stage) for block in blocks if not block.untitled}
    first: dict[str, Block] = {}
    chosen = []
    for block in blocks:
        table, place = block.header.table, _place(block)
        if block.untitled and (table.role, table.stage) in named:
            findings.add(problems.SHEET_UNKNOWN, Place(place.sheet), hint="")
            continue
        chosen.append(block)
        other = first.setdefault(table.key, block)
        if other.sheet is not block.sheet and table.stage and _repeats(block, other):
            findings.add(problems.TABLE_TWICE, place, (table.key, place.sheet), other=other.sheet.name)
    return chosen


def _report_stray_factors(blocks: list[Block], names: set[str], findings: Findings) -> None:
    """A column that is not understood is not harmless where it names one of the workbook's own factors."""
    for block in (block for block in blocks if names and block.header.table.role is not Role.FACTORS):
        for index in block.rows:
            cells, labels = block.sheet.rows[index], block.header.labels
            for column in sorted(cells.keys() - labels.keys()):
                text = cells[column].value
                if text in names and all(cells[at].value != text for at in cells.keys() & labels):
                    place = Place(block.sheet.name, index, column)
                    findings.add(problems.FIELD_UNKNOWN, place, (place.sheet, column), text=text, hint="")


def _repeats(block: Block, other: Block) -> bool:
    """Whether half of a table's rows are in `other` too, whatever their figures. A long table may well be split."""

    def words(one: Block) -> set[tuple[object, ...]]:
        rows = (one.sheet.rows[index].values() for index in one.rows)
        return {tuple(cell.value for cell in cells if isinstance(cell.value, str)) for cells in rows}

    return 2 * len(words(block) & words(other)) >= len(words(block))


def read_blocks(
    blocks: Iterable[Block], parser: Parser, findings: Findings, months: float | None = None, model: str = ""
) -> list[Row]:
    """A header may be repeated, as on each printed page, and the rows under both are then one table."""
    rows: list[Row] = []
    for _, repeats in groupby(blocks, lambda block: (block.sheet.name, block.header.table)):
        table: list[Row] = []
        for block in repeats:
            table += read_block(block, parser, findings, table[-1] if table else None, months)
        rows += settled(table, findings, model)
    return rows


def read_form(blocks: FormBlocks, period: Period | None, parser: Parser, findings: Findings) -> Form | None:
    """None for a form that nobody filled in. Its head is then not judged either."""
    own_period = read_fields(blocks.head, Parser(Findings()), Findings()).get("period", Period)
    rows = read_blocks(blocks.sections, parser, findings, months_in(own_period, period))
    if not rows:
        return None
    form = Form(read_fields(blocks.head, parser, findings))
    for row in rows:
        (form.outputs if row.table.role is Role.OUTPUTS else form.rows).append(row)
    if "stage" not in form.head and (stage := _printed_stage(form)):
        form.head.values["stage"] = stage
    for row in form.rows:
        read_recovery(row, form.stage)
    return form


def _printed_stage(form: Form) -> Stage | None:
    """T/CESA 1360 prints its forms with no stage. One that works on the scrapped product says so by its names."""
    if mentioned(" ".join((form.head.text("process"), *(row.name for row in form.outputs))), _SCRAPPING):
        return Stage.END_OF_LIFE
    is_for_a_part = table_number(form.head.sheet) == "b.2" and not form.head.has_column("stage")
    return Stage.RAW_MATERIALS if is_for_a_part else None


def _report_copies(forms: list[Form], findings: Findings) -> None:
    """A form is copied to start another, and a copy left as it was would count its process twice."""
    first: dict[object, Form] = {}
    for form in forms:
        outputs = tuple(name_key(row.name) for row in form.outputs)
        amounts = tuple((name_key(row.name), row.number("amount")) for row in form.rows)
        marks = filter(None, (name_key(form.head.text("process")), amounts))
        originals = [first.setdefault((outputs, mark), form) for mark in marks]
        if other := next((original for original in originals if original is not form), None):
            findings.add(problems.TABLE_TWICE, (form.outputs or form.rows)[0].place(), other=other.head.sheet)
