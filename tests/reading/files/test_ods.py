from datetime import datetime, timedelta

import pytest

from cfp_xl.model.workbook.cells import NO_STORED_VALUE, Area, Caveat, Cell
from tests.reading.files.builders import load, ods, values

pytestmark = pytest.mark.filterwarnings("error")


def row(cells, attributes=""):
    return f"<table:table-row {attributes}>{cells}</table:table-row>"


def cell(attributes, inside=""):
    return f"<table:table-cell {attributes}>{inside}</table:table-cell>"


SEVEN = "office:value-type='float' office:value='7'"


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (cell("office:value-type='percentage' office:value='0.05'"), Cell(0.05, "0.00%")),
        (cell("table:formula='of:=1/0' office:value-type='float' office:value='0'", "<text:p>#DIV/0!</text:p>"),
         Cell("#DIV/0!", fault="#DIV/0!")),
        (cell("table:formula='of:=1+1'"), Cell("=1+1", fault=NO_STORED_VALUE)),
        (cell("table:formula='of:=T(1)'", "<text:p/>"), None),
        (cell("", "<office:annotation><text:p>note</text:p></office:annotation>"), None),
        (cell("", "<text:p>a<text:s text:c='2'/><text:span>b</text:span>c</text:p><text:p>d</text:p>"),
         Cell("a  bc\nd")),
        (cell("", "<text:p>a<text:tab/>b<text:line-break/>c<text:ruby-text>d</text:ruby-text></text:p>"),
         Cell("a\tb\nc")),
        (cell("office:value-type='string' office:string-value='a'", "<text:p>b</text:p>"), Cell("a")),
        (cell("table:formula='of:=T(1)' office:value-type='string'"), None),
        (cell("table:formula='of:=A1' office:value-type='float'", "<text:p/>"), Cell("=A1", fault=NO_STORED_VALUE)),
        (cell("table:formula='of:=A1' office:value-type='float' office:value='0'"),
         Cell(0, caveat=Caveat.UNCHECKED_FORMULA)),
        (cell("table:formula='of:=A1' office:value-type='float' office:value='2'"), Cell(2)),
        (cell("table:formula='of:=FALSE()' office:value-type='float' office:value='0'"), Cell(False)),
        (cell("office:value-type='boolean' office:boolean-value='true'"), Cell(True)),
        (cell("office:value-type='date' office:date-value='2025-01-02'"), Cell(datetime(2025, 1, 2), "yyyy-mm-dd")),
        (cell("office:value-type='date' office:date-value='57342-01-01'"), Cell("57342-01-01")),
        (cell("office:value-type='time' office:time-value='-PT6H'"), Cell(timedelta(hours=-6), "[h]:mm")),
    ],
)  # fmt: skip
def test_cells(tmp_path, source, expected):
    assert load(tmp_path, ods(row(source))).sheets[0].rows.get(0, {}).get(0) == expected


def test_repeats_groups_and_filters(tmp_path):
    gap = cell("table:number-columns-repeated='2'")
    filled = row(
        gap + cell(f"{SEVEN} table:number-columns-repeated='2'"),
        "table:number-rows-repeated='2' table:visibility='filter'",
    )
    rest = row(cell("table:number-columns-repeated='16384'"), "table:number-rows-repeated='1048573'")
    sheet = load(tmp_path, ods(f"{row(gap)}<table:table-row-group>{filled}</table:table-row-group>{rest}")).sheets[0]
    assert values(sheet) == {(1, 2): 7, (1, 3): 7, (2, 2): 7, (2, 3): 7}
    assert sheet.hidden_rows == {1, 2}


def test_a_column_gives_its_format_to_cells_without_one(tmp_path):
    styles = (
        "<number:number-style style:name='N'><number:number number:min-integer-digits='5'/></number:number-style>"
        "<style:style style:name='code' style:family='table-cell' style:data-style-name='N'/>"
    )
    columns = "<table:table-column/><table:table-column table:default-cell-style-name='code'/>"
    content = ods(columns + row(cell(f"{SEVEN} table:number-columns-repeated='2'")), styles=styles)
    assert load(tmp_path, content).sheets[0].rows == {0: {0: Cell(7), 1: Cell(7, "00000")}}


def number_style(parts, kind="number", attributes="", name="N"):
    return f"<number:{kind}-style style:name='{name}' {attributes}>{parts}</number:{kind}-style>"


def styled(folder, source, styles):
    styles += "<style:style style:name='S' style:family='table-cell' style:data-style-name='N'/>"
    return load(folder, ods(row(source, "table:default-cell-style-name='S'"), styles=styles)).sheets[0].rows[0][0]


@pytest.mark.parametrize(
    ("styles", "code"),
    [
        (number_style("<number:number number:decimal-places='2' number:grouping='true'/>"), "#,##0.00"),
        (number_style("<number:number number:min-integer-digits='0' number:decimal-places='1'/>"), "#.0"),
        (number_style("<number:number number:display-factor='1000000'/>"), "0,,"),
        (number_style("<number:number/><number:text> kg</number:text>"), 'General" kg"'),
        (number_style("<number:number><number:embedded-text number:position='2'>.</number:embedded-text>"
                      "</number:number>"), '#"."#0'),
        (number_style("<number:fraction/>"), "# ??/??"),
        (number_style(""), "General"),
        (number_style("<number:number number:decimal-places='3'/>", name="P")
         + number_style("<style:map style:condition='value()>=0' style:apply-style-name='P'/>"), "0.000"),
        (number_style("<number:number number:decimal-places='3'/>", name="P")
         + number_style("<style:map style:condition='value()!=5' style:apply-style-name='P'/>"), "[<>5]0.000;General"),
    ],
)  # fmt: skip
def test_number_styles_become_excels_codes(tmp_path, styles, code):
    assert styled(tmp_path, cell(SEVEN), styles).number_format == code


def test_a_raised_or_struck_span_reaches_the_spans_within_it(tmp_path):
    fonts = {"up": "style:text-position='super 58%'", "out": "style:text-line-through-style='solid'", "plain": ""}
    styles = "".join(
        f"<style:style style:name='{name}' style:family='text'><style:text-properties {font}/></style:style>"
        for name, font in fonts.items()
    )
    inner = "<text:span text:style-name='{}'><text:span text:style-name='plain'>{}</text:span></text:span>"
    source = cell("", f"<text:p>{inner.format('out', 9)}10{inner.format('up', 4)}</text:p>")
    assert styled(tmp_path, source, styles) == Cell("10⁴", caveat=Caveat.PARTLY_STRUCK)


def test_a_cell_may_span_columns_alone_and_a_link_to_another_file_is_no_sheet(tmp_path):
    cache = f"</table:table><table:table table:name=\"'file:///a.ods'#S\">{row(cell(SEVEN))}"
    [sheet] = load(tmp_path, ods(row(cell("") + cell(f"{SEVEN} table:number-columns-spanned='3'")) + cache)).sheets
    assert (sheet.merged, values(sheet)) == ([Area(0, 1, 0, 3)], {(0, 1): 7})
