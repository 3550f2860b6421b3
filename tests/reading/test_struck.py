"""Striking out cancels a row or a cell. In these tables a cell that starts with ~ is struck out."""

import pytest

from cfp_xl.model.workbook.cells import Area
from tests.building import GRID, Computed
from tests.reading.typing_in import Read, book

HEADER = "层级|序号|名称|数量|单位|因子值|因子单位|备注\n"


@pytest.mark.parametrize(
    ("lines", "total", "code"),
    [
        ("|2|~底座|~1|~kg|~4|~kgCO2e/kg|已取消", 6, "row-struck-out"),
        ("|2|~底座|1|kg|4|kgCO2e/kg", 6, "name-struck-out"),
        ("|2|~支脚|~4|~件\n|2.1|脚垫|1|kg|5|kgCO2e/kg\n|3|螺钉|1|kg|1|kgCO2e/kg", 7, "under-struck-out-row"),
        ("~1||~支脚|~4|~件\n2||脚垫|1|kg|5|kgCO2e/kg\n1||螺钉|1|kg|1|kgCO2e/kg", 7, "under-struck-out-row"),
        ("|2|底座|1|kg|4|kgCO2e/kg|~旧料", 10, "cell-struck-out"),
    ],
)
def test_rows(lines, total, code):
    result = Computed(book(原材料获取=f"{HEADER}|1|外壳|2|kg|3|kgCO2e/kg\n{lines}"))
    assert result.total == pytest.approx(total)
    assert code in result.codes


@pytest.mark.parametrize(
    ("lines", "error"),
    [
        ("底座|~1|kg|4|kgCO2e/kg", ("amount-missing", "原材料获取!B3")),
        ("~底座|~1|~kg|~4|~kgCO2e/kg\n|5|kg|4|kgCO2e/kg", ("value-missing", "原材料获取!A4")),
        ("~底座|~1|~kg|~4|~kgCO2e/kg\n|3", ("total-unlabelled", "原材料获取!B4")),
    ],
)
def test_nothing_takes_the_place_of_what_is_struck_out(lines, error):
    assert Computed(book(原材料获取=f"名称|数量|单位|因子值|因子单位\n外壳|2|kg|3|kgCO2e/kg\n{lines}")).errors == [
        error
    ]


def test_a_cancelled_row_still_heads_its_process():
    result = Computed(book(制造="工序|名称|数量|单位\n注塑|电力|1|kWh\n~总装|~自来水|~5|~t\n|电力|2|kWh"))
    assert [line.process for line in result.footprint.lines[1:]] == ["注塑", "总装"]
    assert result.stages["manufacturing"] == pytest.approx(3 * GRID)


def test_a_name_merged_over_two_suppliers_cancels_both():
    content = book(原材料获取="名称|数量|单位|因子值|因子单位\n外壳|2|kg|3|kgCO2e/kg\n~底座|~1|~kg\n|1|kg|4|kgCO2e/kg")
    content.sheets[1].merged = [Area(2, 0, 3, 0)]
    assert Computed(content).total == pytest.approx(6)


def test_fields_and_headings():
    result = Computed(
        book({"电力因子年份": "~2023"}, 制造="名称|数量|单位|~损耗率\n电力|1|kWh|50"),
    )
    assert result.stages["manufacturing"] == pytest.approx(GRID)
    assert [found.place.sheet for found in result.findings if found.code == "cell-struck-out"] == ["基本信息", "制造"]


def test_a_cancelled_row_hands_on_the_process_that_heads_it():
    read = Read(制造="工序|名称|数量(kWh)\n注塑|甲|1\n|~乙|~5\n|丙|2")
    assert (read.column("process"), read.found) == (["注塑", "注塑"], ["row-struck-out B3"])


@pytest.mark.parametrize(
    ("line", "found"), [("乙|2|~/", []), ("~/|2", ["name-inherited A3"]), ("||~旧", ["cell-struck-out C3"])]
)
def test_what_is_struck_out_and_cancels_no_item(line, found):
    assert Read(原材料获取=f"名称|数量(kg)|备注\n甲|1\n{line}").found == found
