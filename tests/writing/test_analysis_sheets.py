import pytest

from cfp_xl.writing.result import hot_spots, scenarios, uncertainty
from cfp_xl.writing.result.book import WIDTHS
from cfp_xl.writing.sections import Sections
from cfp_xl.writing.workbook import Workbook
from tests.analysing import TOTAL, assessed, whole_life
from tests.building import opened
from tests.writing.pages import charted, flaws, height, outline

SCENARIOS = "情景|对象|改哪一列|新值\n=长寿|使用年限||10\n坏|没有|数量|1"


def written(write, done, lang="en"):
    book = Workbook(lang)
    page = book.add_page("sheet")
    page.set_widths(WIDTHS)
    write(Sections(page), done)
    sheet = opened(book.finish(), data_only=True).active
    assert set(flaws(sheet)) <= {"a gap at row 1"}  # where the sheet's head would be
    return sheet


def rows_of(sheet):
    return {row[0]: [value for value in row[1:] if value is not None] for row in reversed(list(sheet.values))}


def test_the_tornado_is_drawn_unless_nothing_moves():
    assert len(written(hot_spots.write_sensitivity, whole_life())._charts) == 1
    assert not written(hot_spots.write_sensitivity, assessed(原材料获取="名称|数量|单位\nABS|0|kg"))._charts


def test_the_tornado_s_figures():
    rows = rows_of(sheet := written(hot_spots.write_sensitivity, whole_life()))
    lower, higher = (dict(charted(sheet, series)) for series in sheet._charts[0].series)
    assert (len(lower), lower["Running power"], higher["Running power"]) == pytest.approx((10, -18.25, 18.25))
    assert height(sheet, outline(sheet).index("#") + 1) == (100 + 10 * 22 + 8) * 0.75  # pixels, in points
    assert rows["Running power"] == ["18 W to 22 W", *map(pytest.approx, (-18.25, 18.25, 18.25 / TOTAL))]


def test_scenarios_stand_beside_the_base():
    done = whole_life(情景=SCENARIOS)
    rows = rows_of(written(scenarios.write_scenarios, done))
    assert rows["Base"] == pytest.approx([TOTAL])
    assert rows["=长寿"][1:] == pytest.approx([TOTAL + 182.5, 182.5, 182.5 / TOTAL])
    assert "Use: 182.5 → 365" in rows["=长寿"][0]
    assert "Not computed" in rows["坏"][0]
    assert not outline(written(scenarios.write_scenarios, assessed()))


def test_the_uncertainty_names_where_it_comes_from():
    assert "外壳" in str(list(written(uncertainty.write_uncertainty, whole_life()).values))
