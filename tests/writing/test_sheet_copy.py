import io
from datetime import datetime, time, timedelta

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cfp_xl.model.workbook.cells import NO_STORED_VALUE, STAMP, Area, Cell, Sheet
from cfp_xl.model.workbook.study import Band
from cfp_xl.writing.sheet_copy import copy_sheet
from cfp_xl.writing.workbook import Workbook
from tests.reading.files.builders import load
from tests.writing.pages import flaws, height, widths

pytestmark = pytest.mark.filterwarnings("error")


def copied(sheet, bands=None, fills=None):
    workbook = Workbook("zh")
    workbook.add_page("首页")
    copy_sheet(workbook.add_page(sheet.name), sheet, bands or {}, fills)
    return workbook.finish()


def shown(*arguments):
    return openpyxl.load_workbook(io.BytesIO(copied(*arguments))).worksheets[1]


def table(*rows, **layout):
    return Sheet("表", {row: dict(enumerate(map(Cell, cells))) for row, cells in enumerate(rows)}, **layout)


@pytest.mark.parametrize("band", [None, *Band])
def test_the_same_cells_come_back(tmp_path, band):
    cells = [
        Cell("=cmd|' /c calc'!A1"),
        Cell("001", "@"),
        Cell(12, "00000"),
        Cell(0.055, "0.0%"),
        Cell(0),
        Cell(1),
        Cell(True),
        Cell(datetime(2025, 1, 2), 'yyyy"年"m"月"'),
        Cell(time(6), "h:mm"),
        Cell(timedelta(hours=36), "[h]:mm"),
        Cell("#DIV/0!", fault="#DIV/0!"),
        Cell("#N/A"),
    ]
    rows = {1: dict(enumerate(cells, 1)), 3: {0: Cell("合并"), 1: Cell("被盖住")}}
    sheet = Sheet("原材料", rows, [Area(3, 0, 4, 2)], hidden=True, hidden_rows={1, 2}, hidden_columns={0, 5})
    again = load(tmp_path, copied(sheet, dict.fromkeys(rows, band) if band else {})).sheets[1]
    again.widths = {}
    assert again == sheet
    assert again.rows[1][7].value is True


@settings(derandomize=True, max_examples=40, deadline=None, database=None)
@given(st.lists(st.text(min_size=1).filter(str.strip) | st.integers(-(10**14), 10**14), min_size=1, max_size=8))
def test_any_text_comes_back(tmp_path_factory, typed):
    sheet = table(typed)
    assert load(tmp_path_factory.getbasetemp(), copied(sheet, {0: Band.DATA})).sheets[1].rows == sheet.rows


def test_faults_never_become_numbers_or_live_formulas(tmp_path):
    sheet = Sheet("表", {0: {0: Cell("=2*3", fault=NO_STORED_VALUE), 1: Cell("Err:502", fault="Err:502")}})
    assert load(tmp_path, copied(sheet)).sheets[1].rows == {0: {0: Cell("=2*3"), 1: Cell("#VALUE!", fault="#VALUE!")}}


def test_overlapping_and_endless_merges(tmp_path):
    column = Area(0, 3, 1_048_575, 3)
    sheet = table(["a"], merged=[Area(0, 0, 1, 1), Area(1, 1, 2, 2), column])
    content = copied(sheet)
    assert load(tmp_path, content).sheets[1].merged == [Area(0, 0, 1, 1), column._replace(last_row=1)]
    assert len(content) < 20_000


def test_nothing_is_cut_off():
    sheet = table(["名称" * 20, 123456789.25, datetime(2025, 1, 1)], widths={0: 20, 1: 3, 2: 2})
    page = shown(sheet, {0: Band.DATA})
    assert page.column_dimensions["B"].width > len("123456789.25")
    assert page.column_dimensions["C"].width > len("2025-01-01")
    assert page["A1"].alignment.wrap_text
    assert page.row_dimensions[1].height > 4 * 13


def test_only_a_single_table_has_its_header_frozen():
    sheet = table(["标题"], ["名称", "数量"], ["铜"], ["名称", "数量"])
    bands = {0: Band.TITLE, 1: Band.HEADER, 2: Band.DATA}
    page = shown(sheet, bands)
    assert (page.freeze_panes, page.page_setup.paperSize) == ("A3", 9)
    assert page["A2"].font.bold
    assert page["A3"].border.left.style == "thin"
    assert shown(sheet, bands | {3: Band.HEADER}).freeze_panes is None


def test_fills_reach_filled_and_blank_cells():
    page = shown(table(["a"]), {}, {(0, 0): "#112233", (5, 5): "#445566"})
    assert (page["A1"].fill.fgColor.rgb, page["F6"].fill.fgColor.rgb) == ("FF112233", "FF445566")


@pytest.mark.parametrize(
    ("cell", "shows"),
    [
        (Cell(12345678.125), "12345678.125"),
        (Cell(123456789012.0, "#,##0.00"), "123,456,789,012.00"),
        (Cell(123456.0, "0.000%"), "12345600.000%"),
        (Cell(datetime(2025, 1, 1), 'yyyy"年"mm"月"dd"日"'), "2025年年01月月01日日"),
        (Cell("#DIV/0!", fault="#DIV/0!"), "#DIV/0!"),
    ],
)
def test_what_cannot_wrap_gets_a_column_with_a_margin_and_little_more(cell, shows):
    page = shown(Sheet("表", {0: {0: cell}}, widths={0: 3}), {0: Band.DATA})
    assert len(shows) + 3.5 < widths(page)[1] < len(shows) + 10


@pytest.mark.parametrize(
    ("cells", "band", "layout", "width"),
    [
        (["字" * 15], Band.DATA, {}, 30 * 1.08 + 2),
        (["字" * 4], Band.DATA, {}, 8 * 1.08 + 2),
        (["字" * 15], Band.HEADER, {}, 20),
        (["字" * 40], Band.DATA, {}, 42),
        (["字" * 60], Band.DATA, {"widths": {0: 8}}, 120 / 6),  # for six lines at most
        (["字" * 15, "邻"], None, {}, 30 * 1.08 + 2),
        (["字" * 15], Band.DATA, {"merged": [Area(0, 0, 1, 0)]}, 30 * 1.08 + 2),
        # These run on over the cells to their right.
        (["字" * 15], Band.TITLE, {}, 9),
        (["字" * 15], Band.DATA, {"merged": [Area(0, 0, 0, 4)]}, 9),
    ],
)
def test_a_column_is_fitted_to_its_text(cells, band, layout, width):
    page = shown(table(cells, **layout), {0: band})
    assert widths(page)[1] == pytest.approx(width + 0.7, abs=0.2)  # A file counts the padding too.
    assert page["A1"].alignment.wrap_text is (None if band is Band.TITLE else True)


def test_the_rows_of_a_merged_area_share_its_lines():
    # 100 units of text take six lines of two columns, which is two for each of three rows.
    sheet = table(["a", "b"], ["字" * 50], ["", "", "c"], [], ["d"], merged=[Area(1, 0, 3, 1)], widths={0: 10, 1: 10})
    sheet.rows.pop(3)
    page = shown(sheet, dict.fromkeys(range(5), Band.DATA))
    assert [round(height(page, row) / 16) for row in range(1, 6)] == [1, 2, 2, 2, 1]
    assert flaws(page) == []


def test_each_kind_of_cell_has_its_look():
    sheet = table([STAMP + "表"], ["标题"], ["净重", 3.5, "※ 提示", "kg"], [2024], [datetime(2025, 1, 2)], ["上\n下"])
    page = shown(sheet, {2: Band.FIELD, 3: Band.HEADER, 4: Band.DATA})
    assert [page[cell].font.size for cell in ("A1", "A2", "B3", "C3", "D3")] == [8, 16, 10, 9, 10]
    assert [page[cell].fill.fill_type for cell in ("A3", "B3", "A5")] == ["solid", None, None]
    assert [page[cell].alignment.horizontal for cell in ("B3", "D3", "A4")] == ["right", "left", "center"]
    assert (page["A5"].number_format, page["A6"].alignment.wrap_text, page.freeze_panes) == ("yyyy-mm-dd", True, None)


@pytest.mark.parametrize(("above", "frozen"), [(8, "A11"), (9, None)])
def test_a_header_of_two_rows_is_frozen_unless_that_fills_the_window(above, frozen):
    page = shown(table(*[["a"]] * 12), {above: Band.HEADER, above + 1: Band.HEADER})
    assert (page.freeze_panes, page.print_title_rows) == (frozen, f"${above + 1}:${above + 2}")


@pytest.mark.parametrize(("hidden", "orientation"), [(set(), "landscape"), ({1}, "portrait")])
def test_the_page_is_turned_for_the_columns_that_show(hidden, orientation):
    sheet = table(["a", "b"], widths={0: 60, 1: 60}, hidden_columns=hidden)
    assert shown(sheet).page_setup.orientation == orientation


def test_merged_areas_that_touch_are_kept_and_a_hidden_column_past_the_cells_stays_hidden(tmp_path):
    areas = [Area(0, 1, 1, 2), Area(0, 3, 0, 4), Area(2, 2, 2, 3)]
    sheet = table(["a"], ["b"], ["c"], merged=[*areas, Area(1, 2, 1, 5), Area(1, 0, 1, 0)], hidden_columns={7})
    assert (load(tmp_path, copied(sheet)).sheets[1].merged, widths(shown(sheet))[8]) == (areas, 0)
