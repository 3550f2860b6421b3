import hashlib
from datetime import datetime, time, timedelta

import pytest

from cfp_xl.model.workbook.cells import NO_STORED_VALUE, Area, Caveat, Cell
from tests.reading.files.builders import MAIN, SHEET_PART, load, refusal_code, values, xlsx, xlsx_parts, zipped

pytestmark = pytest.mark.filterwarnings("error")

SHARE = "<row r='2'><c r='A2' t='s'><v>0</v></c><c r='C2' s='1'><v>0.05</v></c><c r='D2' t='e'><v>#REF!</v></c></row>"
SHARE_CELLS = {1: {0: Cell("回收率"), 2: Cell(0.05, "0%"), 3: Cell("#REF!", fault="#REF!")}}
RECALCULATE = "<calcPr fullCalcOnLoad='1'/>"


def share_parts(**options):
    return xlsx_parts(SHARE, strings=["<t>回收率</t>"], formats=[9], **options)


def first_row(folder, cells, **options):
    return load(folder, xlsx(f"<row>{cells}</row>", **options)).sheets[0].rows.get(0, {})


@pytest.mark.parametrize("name", ["a.xlsx", "a.xls", "a.et", "供应商 [1] (改).xlsm", "no ending"])
def test_content_decides_and_is_hashed(tmp_path, name):
    content = zipped(share_parts())
    book = load(tmp_path, content, name)
    assert (book.sheets[0].name, book.sheets[0].rows, book.has_formats) == ("表1", SHARE_CELLS, True)
    assert book.sha256 == hashlib.sha256(content).hexdigest()


@pytest.mark.parametrize(
    "change",
    [
        pytest.param(lambda name, xml: (name.replace("/", "\\"), xml), id="backslashes"),
        pytest.param(lambda name, xml: (name.replace("sharedS", "SharedS"), xml), id="letter case"),
        pytest.param(lambda name, xml: (name, xml.encode("utf-16")), id="UTF-16"),
        pytest.param(
            lambda name, xml: (name, xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")), id="strict"
        ),
        pytest.param(
            lambda name, xml: (name, xml.replace("<sheetData>", "<dimension ref='A1'/><sheetData>")), id="dim"
        ),
        pytest.param(
            lambda name, xml: (name, xml.replace("</sheetData>", "<row r='1048576'><c s='1'/></row></sheetData>")),
            id="formatted to the bottom",
        ),
        pytest.param(
            lambda name, xml: (name, xml.replace("</sheetData>", "</sheetData><autoFilter ref='?'><x/></autoFilter>")),
            id="odd filter",
        ),
    ],
)
def test_odd_files_keep_their_errors_and_percentages(tmp_path, change):
    parts = dict(change(name, xml) for name, xml in share_parts().items())
    assert load(tmp_path, zipped(parts)).sheets[0].rows == SHARE_CELLS


@pytest.mark.parametrize("styles", ["<styleSheet><cellXfs>", "<styleSheet/>"])
def test_lost_formats_are_declared(tmp_path, styles):
    book = load(tmp_path, zipped(share_parts() | {"xl/styles.xml": styles}))
    assert not book.has_formats
    assert book.sheets[0].rows[1][3].fault == "#REF!"


@pytest.mark.parametrize(
    ("string", "text"),
    [
        ("<t>a_x000D_b</t>", "a\rb"),
        ("<t>_x005F_x000D_</t>", "_x000D_"),
        ("<t>ax005F_b</t>", "ax005F_b"),
        ("<t>_xD83D__xDE00_ _xD800_</t>", "😀 \ufffd"),
        ("<r><t>CO</t></r><r><rPr><b/></rPr><t>2</t></r><rPh><t>guide</t></rPh>", "CO2"),
        ("<t> \u3000\u00a0</t>", None),
        ("<t/>", None),
    ],
)
def test_text_shared_or_inline(tmp_path, string, text):
    cells = first_row(tmp_path, f"<c t='s'><v>0</v></c><c t='inlineStr'><is>{string}</is></c>", strings=[string])
    assert cells == ({0: Cell(text), 1: Cell(text)} if text else {})


@pytest.mark.parametrize(
    ("number_format", "stored", "value"),
    [
        (14, "45658", datetime(2025, 1, 1)),
        (31, "45658", datetime(2025, 1, 1)),
        (57, "45658", datetime(2025, 1, 1)),
        (14, "20250101", 20250101),
        ("h:mm", "0.5", time(12)),
        ("[h]:mm", "1.5", timedelta(hours=36)),
        ("0.0 kWh", "12.5", 12.5),
        ('0" days"', "3", 3),
        ("00000", "12", 12),
        (0, "0", 0),
        (0, "1,5", "1,5"),
        (0, "1e999", "#NUM!"),
    ],
)
def test_numbers_by_their_format(tmp_path, number_format, stored, value):
    assert first_row(tmp_path, f"<c s='1'><v>{stored}</v></c>", formats=[number_format])[0].value == value


def test_dates_of_the_1904_system_and_of_strict_files(tmp_path):
    source = "<c s='1'><v>44196</v></c><c s='1' t='d'><v>2025-01-01</v></c>"
    cells = first_row(tmp_path, source, formats=[14], settings="<workbookPr date1904='1'/>")
    assert cells[0].value == cells[1].value == datetime(2025, 1, 1)


def test_formulas(tmp_path):
    source = "<c><f>1+1</f><v>2</v></c><c><f>A1*2</f><v/></c><c t='str'><f>T(1)</f><v/></c><c t='str'><f>A1</f></c>"
    assert first_row(tmp_path, source) == {
        0: Cell(2),
        1: Cell("=A1*2", fault=NO_STORED_VALUE),
        3: Cell("=A1", fault=NO_STORED_VALUE),
    }


@pytest.mark.parametrize(("settings", "fault"), [(RECALCULATE, NO_STORED_VALUE), ("", None)])
def test_zero_for_every_formula_is_a_placeholder_where_recalculation_is_asked_for(tmp_path, settings, fault):
    source = "<c><v>0</v></c><c><f>D1*2</f><v>0</v></c><c><f>LEN(E1)</f><v>0</v></c>"
    cells = first_row(tmp_path, source, settings=settings)
    assert (cells[0], cells[1]) == (Cell(0), Cell("=D1*2" if fault else 0, fault=fault))
    assert cells[2].fault == fault


@pytest.mark.parametrize(
    "settings", [RECALCULATE, "<calcPr calcMode='manual' calcOnSave='0'/>", "<calcPr calcCompleted='0'/>"]
)
def test_stored_results_are_doubted_where_they_may_be_stale(tmp_path, settings):
    source = "<c><v>3</v></c><c><f>A1+1</f><v>4</v></c><c><f>A1</f><v>0</v></c>"
    doubted = [Cell(value, caveat=Caveat.UNCHECKED_FORMULA) for value in (4, 0)]
    assert list(first_row(tmp_path, source, settings=settings).values()) == [Cell(3), *doubted]


def test_layout(tmp_path):
    columns = "<cols><col min='1' max='1' width='20.7109375'/><col min='2' max='16384' hidden='1'/></cols>"
    rows = (
        "<row r='3' hidden='1'><c r='C3'><v>3</v></c><c r='A3'><v>2</v></c></row>"
        "<row r='1'><c r='A1'><v>1</v></c></row><row r='9' hidden='1'/>"
    )
    sheet = load(
        tmp_path, xlsx(rows, before=columns, after="<mergeCells><mergeCell ref='A1:C2'/></mergeCells>")
    ).sheets[0]
    assert list(values(sheet).items()) == [((0, 0), 1), ((2, 0), 2), ((2, 2), 3)]
    assert (sheet.hidden_rows, sheet.hidden_columns, sheet.widths) == ({2}, {1, 2}, {0: 20})
    assert sheet.merged == [Area(0, 0, 1, 2)]


def test_no_row_is_lost_between_pieces_of_a_long_sheet(tmp_path):
    rows = "".join(f"<row><c><v>{n}</v></c><c t='inlineStr'><is><t>件{n}</t></is></c></row>" for n in range(5000))
    assert load(tmp_path, xlsx(rows)).sheets[0].rows == {n: {0: Cell(n), 1: Cell(f"件{n}")} for n in range(5000)}


@pytest.mark.parametrize(
    "sheet",
    [
        xlsx_parts("<row><c r='A1'><v>1</v></c><c r='A1'><v>2</v></c></row>")[SHEET_PART],
        xlsx_parts("<row r='1'><c r='A2'><v>1</v></c></row>")[SHEET_PART],
        xlsx_parts("<row><c t='s'><v>5</v></c></row>")[SHEET_PART],
        xlsx_parts("<row><c t='s'><v>-1</v></c></row>")[SHEET_PART],
        xlsx_parts("<row><c><v>1</v></c></row>")[SHEET_PART].removesuffix("</sheetData></worksheet>"),
        xlsx_parts("<row><c><v>1</v></c></row><row r='1'><c><v>2</v></c></row>")[SHEET_PART],
        xlsx_parts("<row r='0'><c><v>1</v></c></row>")[SHEET_PART],
        xlsx_parts("<row r='1048577'><c><v>1</v></c></row>")[SHEET_PART],
        xlsx_parts("<row><c r='XFE1'><v>1</v></c></row>")[SHEET_PART],
        "<worksheet xmlns='other'><sheetData><row><c><v>1</v></c></row></sheetData></worksheet>",
    ],
    ids=lambda sheet: sheet.partition("<sheetData>")[2][:40],
)
def test_a_sheet_that_cannot_be_trusted_is_refused(tmp_path, sheet):
    assert refusal_code(tmp_path, zipped(share_parts() | {SHEET_PART: sheet})) == "file-damaged"


def test_what_has_no_height_or_width_is_hidden(tmp_path):
    columns = "<cols><col min='2' width='0'/><col min='3' max='3' width='300'/><col max='1' width='0.5'/></cols>"
    cells = "<c><v>1</v></c>" * 3
    sheet = load(tmp_path, xlsx(f"<row>{cells}</row><row ht='0'>{cells}</row>", before=columns)).sheets[0]
    assert (sheet.hidden_rows, sheet.hidden_columns, sheet.widths) == ({1}, {1}, {0: 0.5})


@pytest.mark.parametrize(
    ("reference", "merged"),
    [
        ("B2:B2", []),
        ("C3:B2", [Area(1, 1, 2, 2)]),
        ("B:C", [Area(0, 1, 2**20 - 1, 2)]),
        ("2:2", [Area(1, 0, 1, 16383)]),
    ],
)
def test_merged_areas(tmp_path, reference, merged):
    assert load(tmp_path, xlsx(after=f"<mergeCell ref='{reference}'/>")).sheets[0].merged == merged


def test_a_row_may_come_in_pieces(tmp_path):
    pieces = "<row r='1'><c r='B1'><v>2</v></c></row><row r='1'><c r='A1' s=''><v>1</v></c><c><v> </v></c></row>"
    assert list(values(load(tmp_path, xlsx(pieces)).sheets[0]).items()) == [((0, 0), 1), ((0, 1), 2)]


def test_a_negative_number_is_a_duration_but_no_date(tmp_path):
    cells = first_row(tmp_path, "<c s='1'><v>-1</v></c><c s='2'><v>-0.5</v></c>", formats=[14, "[h]:mm"])
    assert cells == {0: Cell(-1), 1: Cell(timedelta(hours=-12), "[h]:mm")}


def test_striking_that_is_switched_off_strikes_nothing(tmp_path):
    string = "<t>1</t><r><rPr><strike val='0'/></rPr><t>2</t></r><r><rPr><strike/></rPr><t>3</t></r>"
    assert first_row(tmp_path, "<c t='s'><v>0</v></c>", strings=[string])[0] == Cell("12", caveat=Caveat.PARTLY_STRUCK)


def test_results_are_believed_where_they_were_calculated_on_saving(tmp_path):
    assert first_row(tmp_path, "<c><f>1</f><v>1</v></c>", settings="<calcPr calcMode='manual'/>") == {0: Cell(1)}
