"""A whole and its parts count once."""

import pytest

from tests.building import DB11, GRID, compute
from tests.reading.typing_in import Read

CODES = {"whole-of-parts", "part-of-whole", "may-hold-parts", "part-without-whole", "levels-from-numbers"}


@pytest.mark.parametrize(
    ("lines", "kwh", "codes"),
    [
        ("注塑|电力|6|kWh 总装|电力|4|kWh 全厂|电力|10|kWh", 10, {"whole-of-parts"}),
        ("总表|电力|0.01|MWh 注塑|电力|6|kWh 总装|电力|4|kWh", 10, {"whole-of-parts"}),
        ("总电表|电力|12|kWh 注塑|电力|6|kWh 总装|电力|4|kWh", 12, {"part-of-whole"}),
        ("全厂|电力|12|kWh 注塑|电力|6|kWh 总装|电力|4|kWh", 22, {"may-hold-parts"}),
        ("|电力|10|kWh 注塑|电力|6|kWh 总装|电力|4|kWh", 20, {"may-hold-parts"}),
        ("全厂|电力|1|kWh 注塑|电力|6|kWh", 7, set()),
        ("全厂照明|电力|10|kWh 注塑|电力|6|kWh 总装|电力|4|kWh", 20, set()),
        ("冲压|电力|10|kWh 注塑|电力|6|kWh 总装|电力|4|kWh", 20, set()),
        ("|电力|10|kWh |其中：空压机|3|kWh 包装|电力|1|kWh", 11, {"part-of-whole"}),
        ("|电力|10|kWh 其中：注塑|电力|6|kWh 总装|电力|4|kWh 包装|电力|1|kWh", 11, {"whole-of-parts"}),
        ("|电力|10|kWh |其中:注塑用电|6|kWh |总装用电|4|kWh", 10, {"part-of-whole"}),
        ("|合计|10|kWh 其中：注塑|电力|6|kWh 其中：总装|电力|4|kWh", 10, {"part-without-whole"}),
        ("|其中：电力|6|kWh", 6, {"part-without-whole"}),
    ],
)
def test_meters(lines, kwh, codes):
    result = compute(制造="\n".join(["工序|名称|数量|单位", *lines.split()]))
    assert result.stages["manufacturing"] == pytest.approx(kwh * GRID)
    assert result.codes & CODES == codes


def test_a_main_meter_is_not_dropped_for_parts_with_another_factor():
    table = "工序|名称|数量|单位|因子值|因子单位\n全厂|电力|10|kWh\n注塑|电力|6|kWh\n屋顶|电力|4|kWh|0.05|kgCO2e/kWh"
    assert compute(制造=table).codes & CODES == {"may-hold-parts"}


@pytest.mark.parametrize(
    ("lines", "total", "codes"),
    [
        ("1|支脚|4|件|6|kgCO2e/件 1.1|脚垫|2|kg|3|kgCO2e/kg", 24, {"levels-from-numbers"}),
        (
            "1|支脚|4|件 '1-1|脚垫|2|件 '1-1-1|胶料|0.5|kg|3|kgCO2e/kg 2|盖|1|kg|1|kgCO2e/kg",
            13,
            {"levels-from-numbers"},
        ),
        ("1|外壳|2|kg 1.1|甲料|1.5|kg|2|kgCO2e/kg 1.2|乙料|500|g|4|kgCO2e/kg", 5, {"whole-of-parts"}),
        ("1|外壳|2|kg|3|kgCO2e/kg 1.1|色母|0.1|kg|9|kgCO2e/kg", 6, {"part-of-whole"}),
        ("1.1|甲料|1|kg|2|kgCO2e/kg 1.2|乙料|1|kg|4|kgCO2e/kg", 6, set()),
        ("1|甲件|1|件|2|kgCO2e/件 1.5|乙料|1|kg|4|kgCO2e/kg", 6, set()),
    ],
)
def test_running_numbers(lines, total, codes):
    result = compute(原材料获取="\n".join(["序号|名称|数量|单位|因子值|因子单位", *lines.split()]))
    assert result.total == pytest.approx(total)
    assert result.codes & CODES == codes


def test_a_repeated_header_does_not_part_a_parent_from_its_rows():
    header = "序号|名称|数量|单位|因子值|因子单位"
    assert compute(原材料获取=f"{header}\n1|支脚|4|件\n{header}\n1.1|脚垫|2|kg|3|kgCO2e/kg").total == pytest.approx(24)


@pytest.mark.parametrize(
    ("first", "second", "total", "code"), [(1, 2, 24, "levels-from-heading"), ("A级", "B级", 30, "column-unknown")]
)
def test_a_heading_that_may_mean_a_level_or_a_grade(first, second, total, code):
    lines = f"{first}|支脚|4|件|6|kgCO2e/件\n{second}|脚垫|2|kg|3|kgCO2e/kg"
    result = compute(原材料获取=f"级别|名称|数量|单位|因子值|因子单位\n{lines}")
    assert result.total == pytest.approx(total)
    assert code in result.codes


@pytest.mark.parametrize(
    ("lines", "kwh", "codes"),
    [
        ("|总电表|10 |注塑分表|6 |总装分表|3", 19, {"may-hold-parts"}),
        ("全厂合计|电力|10 注塑|电力|6 总装|电力|4 宿舍|照明用电|1", 11, {"whole-of-parts"}),
        ("总表|电力|12 注塑|电力|6 宿舍|照明用电|1", 13, {"part-of-whole", "may-hold-parts"}),
    ],
)
def test_meters_with_names_of_their_own(lines, kwh, codes):
    result = compute(制造="\n".join(["工序|名称|数量|单位|类别", *(f"{line}|kWh|电力" for line in lines.split())]))
    assert result.stages["manufacturing"] == pytest.approx(kwh * GRID)
    assert result.codes & CODES == codes


def test_a_numbered_heading_is_no_item():
    result = compute(原材料获取="序号|名称|数量|单位|因子值|因子单位\n1|结构件\n1.1|脚垫|2|kg|3|kgCO2e/kg")
    assert result.total == pytest.approx(6)
    assert "row-as-caption" in result.codes


def test_a_listed_part_keeps_its_factor_under_a_parent_with_none():
    parts = "编号|部件名称|质量(kg)|因子值|因子单位\n1|机箱|2\n1.1|侧板|0.5|4|kgCO2e/kg\n1.2|框架|1.5"
    assert compute(DB11, 原材料获取=None, 部件清单=parts).total == pytest.approx(2)


@pytest.mark.parametrize(
    ("header", "lines", "kept", "code"),
    [
        ("1月|2月", "6|4 4|2 2|2", ["注塑", "总装"], "whole-of-parts"),
        ("质量(kg)", "10 6 4", ["注塑", "总装"], "whole-of-parts"),
        ("数量", "10 6 4.049", ["注塑", "总装"], "whole-of-parts"),
        ("数量", "10 6 3.951", ["注塑", "总装"], "whole-of-parts"),
        ("数量", "10 6 3.94", ["总表"], "part-of-whole"),
        ("数量", "10 6 4.06", ["总表", "注塑", "总装"], "may-hold-parts"),
        ("数量|数据口径", "10|总量 6|总量 4|总量", ["注塑", "总装"], "whole-of-parts"),
        ("数量|数据口径", "10|总量 6 4", ["总表", "注塑", "总装"], None),
        ("数量|分配", "10|甲 6 4", ["总表", "注塑", "总装"], None),
        ("数量", "0 6 4", ["总表", "注塑", "总装"], None),
        ("数量", "10 0 0", ["总表", "注塑", "总装"], None),
    ],
)
def test_a_main_meter_is_compared_with_its_like(header, lines, kept, code):
    named = (f"{process}|蒸汽|kg|{line}" for process, line in zip(("总表", "注塑", "总装"), lines.split(), strict=True))
    read = Read(制造="\n".join((f"工序|名称|单位|{header}", *named)))
    assert (read.column("process"), [found.code for found in read.findings]) == (kept, [code] if code else [])


@pytest.mark.parametrize(
    ("cells", "kept"),
    [("", ["甲", "乙"]), ("钢", ["外壳"]), ("|5", ["外壳"]), ("||K-1", ["外壳"])],
)
def test_materials_stand_for_their_whole_unless_it_says_more(cells, kept):
    header = "名称|数量(kg)|排放因子|运距(km)|物料编码"
    assert Read(原材料获取=f"{header}\n外壳|3|{cells}\n其中：甲|2\n其中：乙|1").column("name") == kept


def test_a_part_that_is_left_out_takes_its_further_leg_along():
    assert Read(原材料获取="名称|数量(kg)|运距(km)\n外壳|3\n其中：甲|2|5\n||7\n底座|4").column("name") == [
        "外壳",
        "底座",
    ]


@pytest.mark.parametrize("first", ["|10|总表", "|10"])
def test_a_row_with_no_process_may_hold_rows_of_other_names(first):
    table = f"名称|类别|工序|数量(kWh)|数据来源\n市电|电力|{first}\n甲线|电力|注塑|6\n乙线|电力|总装|4"
    assert Read(制造=table).found == ["may-hold-parts A2"]


@pytest.mark.parametrize(
    ("lines", "found"),
    [
        ("甲|1\n乙|2\n|3|合计", ["total-unlabelled B4"]),
        ("甲|0\n乙|0\n|0", ["name-inherited A4"]),
        ("甲|3\n|3", ["name-inherited A3"]),
        ("甲|1\n乙|2\n|3||一厂", ["name-inherited A4"]),
        ("甲|1\n乙|2\n丙|3|合计", []),
    ],
)
def test_only_bare_figures_that_add_up_are_a_total(lines, found):
    assert Read(原材料获取=f"名称|数量(kg)|备注|供应商\n{lines}").found == found


@pytest.mark.parametrize(
    ("lines", "found"),
    [
        ("市电|总装|10|总表\n甲线|注塑|6\n乙线|包装|4", ["may-hold-parts B2"]),
        ("市电||10\n甲线|注塑|6\n乙线|包装|3", []),
        ("市电|总表\n甲线|注塑|6", []),
        ("市电|总表|10\n甲线|注塑", []),
    ],
)
def test_an_unnamed_whole_is_told_by_its_sum(lines, found):
    table = "\n".join(f"电力|{line}" for line in lines.split())
    assert Read(制造=f"类别|名称|工序|数量(kWh)|数据来源\n{table}").found == found


@pytest.mark.parametrize(("parent", "is_doubt"), [("1|件", False), ("|件", False), ("1|件|钢", True)])
def test_numbers_under_an_assembly_are_its_levels(parent, is_doubt):
    read = Read(原材料获取=f"序号|名称|数量|单位|排放因子\n1|底座组件|{parent}\n1.1|脚垫|2|kg")
    assert (read.column("level"), [found.doubt for found in read.findings]) == ([1, 2], [is_doubt])


@pytest.mark.parametrize(
    ("line", "names", "found"),
    [
        ("合计||3", ["甲"], ["total-skipped A3"]),
        ("合计|乙|3", ["甲"], ["row-as-total A3"]),
        ("一线|用料合计|3", ["甲"], ["row-as-total B3"]),
        ("一线||3|合计", ["甲"], ["total-skipped D3"]),
        ("一线|乙|3|合计", ["甲", "乙"], []),
        ("全厂合计|乙|3", ["甲", "乙"], []),
    ],
)
def test_where_a_row_may_say_that_it_is_a_total(line, names, found):
    read = Read(原材料获取=f"工序|名称|数量(kg)|供应商\n一线|甲|1\n{line}")
    assert (read.column("name"), read.found) == (names, found)


def test_a_whole_keeps_its_parts_across_its_further_leg():
    read = Read(原材料获取="名称|数量(kg)|运距(km)\n外壳|3|5\n||7\n其中：甲|2")
    assert [str(found.place.cell) for found in read.findings if "A2" in found.message.zh] == ["A4"]


def test_goods_have_no_main_meter():
    assert Read(原材料获取="工序|名称|数量(kg)\n总表|甲|10\n一线|甲|6\n二线|甲|4").column("amount") == [10, 6, 4]


def test_running_numbers_give_way_to_stated_levels():
    assert Read(原材料获取="序号|层级|名称|数量|单位\n1|1|支脚|4|件\n1.1|1|脚垫|2|kg").column("level") == [1, 1]


def test_a_listed_part_never_stands_for_the_rows_under_it():
    read = Read(standard=DB11, 部件清单="部件名称|质量(kg)\n机箱|2\n其中：侧板|0.5")
    assert len(read.rows) == 2


def test_meters_that_come_to_the_whole_works_under_other_names_are_doubted_within_rounding():
    table = "工序|名称|数量(kWh)\n全厂|电力|10\n注塑|电力|9.99"
    assert Read(制造=table).found == ["may-hold-parts B2"]
