import io

import openpyxl
import pytest

from cfp_xl.model.findings import Finding, Severity
from cfp_xl.model.text import Text
from cfp_xl.model.workbook.cells import STAMP, Area, Book, Cell, Place, Sheet
from cfp_xl.model.workbook.study import Band
from cfp_xl.writing.marked import marked_copy
from tests.reading.files.builders import load
from tests.writing.pages import flaws

pytestmark = pytest.mark.filterwarnings("error")

RED, YELLOW = "FFF9D0CD", "FFFDEBC0"
BANDS = {"原材料": {0: Band.HEADER, 1: Band.DATA, 2: Band.DATA}}


def materials(**layout):
    rows = {
        0: {0: Cell("名称"), 1: Cell("数量")},
        1: {0: Cell("铜"), 1: Cell("待定")},
        2: {0: Cell("铝"), 1: Cell(0.05)},
    }
    return Sheet("原材料", rows, **layout)


def stamped(name, stamp):
    return Sheet(name, {0: {0: Cell(STAMP + stamp)}, 3: {1: Cell(2)}})


def finding(*cells, severity=Severity.ERROR, message="不是数字"):
    places = [Place("原材料", *cell) for cell in cells]
    return Finding(severity, "a-code", Text(message, "not a number"), places[0] if places else None, places[1:])


def mark(sheets, findings, lang="zh", has_formats=True):
    return marked_copy(Book(sheets, "", has_formats), findings, BANDS, lang, "供应商.xlsx")


def opened(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def test_the_list_comes_first_with_errors_on_top_and_links():
    elsewhere = Finding(Severity.NOTE, "b-code", Text("说明", "note"), Place("没有的表", 0))
    findings = [elsewhere, finding((2, 1), severity=Severity.WARNING), finding((1, 1), (2, 2)), finding()]
    page = opened(mark([materials()], findings)).worksheets[0]
    assert list(page.iter_rows(min_row=7, values_only=True)) == [
        ("错误", "原材料", "B2", "不是数字", "C3", "a-code"),
        ("错误", "整个文件", None, "不是数字", None, "a-code"),
        ("警告", "原材料", "B3", "不是数字", None, "a-code"),
        ("提示", "没有的表", "A1", "说明", None, "b-code"),
    ]
    assert (page["C7"].hyperlink.location, page["C10"].hyperlink) == ("'原材料'!B2", None)
    assert (page.auto_filter.ref, page.freeze_panes, flaws(page)) == ("A6:F10", "A7", [])
    assert "供应商.xlsx 有 2 处错误、1 处警告" in page["A3"].value


def test_each_cell_takes_its_gravest_colour_and_all_its_messages():
    findings = [finding((1, 1), (2, 1), severity=Severity.WARNING, message="偏大"), finding((1, 1), (2, 4))]
    page = opened(mark([materials()], findings))["原材料"]
    assert [page[cell].fill.fgColor.rgb for cell in ("B2", "B3", "E3")] == [RED, YELLOW, RED]
    assert page["B2"].comment.text == "错误：不是数字\n警告：偏大"
    assert "原材料!B2" in page["E3"].comment.text


def test_a_cell_inside_a_merge_is_marked_where_it_shows():
    page = opened(mark([materials(merged=[Area(3, 0, 4, 1)])], [finding((4, 1))]))["原材料"]
    assert (page["A4"].fill.fgColor.rgb, page["A4"].comment.text) == (RED, "错误：不是数字")


def test_hidden_errors_are_brought_into_view(tmp_path):
    sheet = materials(hidden=True, hidden_rows={1, 2}, hidden_columns={0, 1})
    again = load(tmp_path, mark([sheet], [finding((1, 1))])).sheets[1]
    assert (again.hidden, again.hidden_rows, again.hidden_columns) == (False, {2}, {0})
    assert (sheet.hidden, sheet.hidden_rows) == (True, {1, 2})


def test_marking_again_leaves_no_trace_of_the_first_round(tmp_path):
    first = load(tmp_path, mark([stamped("说明", "模板"), materials()], [finding((1, 1))]))
    assert first.sheets[0].stamp
    assert first.sheets[2].rows == materials().rows
    second = opened(mark(first.sheets, [finding((2, 1))], "en"))
    assert second.sheetnames == ["To correct", "说明", "原材料"]
    assert second["原材料"]["B2"].comment is None
    assert [second["原材料"][cell].fill.fgColor.rgb == RED for cell in ("B2", "B3")] == [False, True]


def test_an_earlier_result_keeps_its_scores_and_loses_its_figures(tmp_path):
    scores = stamped("数据质量", "DQR")
    book = load(tmp_path, mark([stamped("汇总", "结果"), scores, materials()], [finding((1, 1))]))
    assert [sheet.name for sheet in book.sheets] == ["待修改清单", "数据质量", "原材料"]
    assert book.sheets[1].rows == scores.rows


def test_the_persons_sheet_keeps_a_name_that_the_list_wanted():
    assert opened(mark([Sheet("待修改清单")], [finding()])).sheetnames == ["待修改清单 (2)", "待修改清单"]


def test_a_number_whose_format_was_lost_has_to_be_typed_again(tmp_path):
    book = load(tmp_path, mark([materials()], [finding((2, 1))], has_formats=False))
    assert book.sheets[1].rows[2][1] == Cell("0.05 ?")


def test_messages_stay_text():
    workbook = opened(mark([materials()], [finding((1, 1), message="=1+1<b>\x07{x}")]))
    assert workbook.worksheets[0]["D7"].data_type == "s"
    assert workbook["原材料"]["B2"].comment.text == "错误：=1+1<b>\ufffd{x}"


def test_a_cell_beside_a_merged_area_keeps_its_own_mark_and_a_cause_is_told_once():
    sheet = materials(merged=[Area(1, 0, 2, 0)])
    page = opened(mark([sheet], [finding((1, 0), (2, 0), (2, 1)), finding((None, 0))]))["原材料"]
    comments = {cell.coordinate: cell.comment.text for row in page for cell in row if cell.comment}
    assert comments == {"A2": "错误：不是数字", "B3": "错误：与 原材料!A2 原因相同。不是数字"}
