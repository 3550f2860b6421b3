import pytest
from pytest import approx

from cfp_xl.model.text import say
from tests.building import DB11, GRID, compute
from tests.conforming import checked

GROUP = "分配组|产品|产量|分配参数|本产品\n一线|R-1|100|2|是\n|R-2|300|6|否"
SHARED = "名称|数量|单位|分配\n电力|4000|kWh|一线"
TRUCK = "名称|数值|单位\n卡车A|0.2|kgCO2e/(t·km)"
MONTHS = "|".join(f"{month}月" for month in range(1, 13))


def test_allocation_by_a_parameter_and_by_count_beside_it():
    footprint = compute(制造=SHARED, 分配=GROUP).footprint
    assert footprint.total == approx(1 + 4000 * 2 / (2 * 100 + 6 * 300) * GRID)
    assert footprint.total_by_count == approx(1 + 4000 / 400 * GRID)


def test_allocation_finds_the_product_by_its_model():
    footprint = compute(制造=SHARED, 分配="分配组|产品|产量\n一线|R-2|300\n一线|R-1|100").footprint
    assert footprint.total == approx(1 + 10 * GRID)
    assert (footprint.total_by_count, footprint.is_allocated) == (None, True)


@pytest.mark.parametrize(
    ("group", "error"),
    [
        (GROUP.replace("|6|", "||"), ("value-missing", "分配!D3")),
        (GROUP.replace("否", "是"), ("allocation-product", "分配!E3")),
        (GROUP.replace("是", "否").replace("R-1", "R-3"), ("allocation-product", "分配!E3")),
        (GROUP.replace("否", "是") + "\n|R-3|5|1|否", ("allocation-product", "分配!E3")),
        (GROUP.replace("一线|", "|").partition("\n|R-2")[0], ("value-missing", "分配!A2")),
        (GROUP.replace("一线", "二线"), ("allocation-unknown", "制造!D2")),
        (GROUP.replace("|100|", "|0|"), ("zero", "分配!C2")),
    ],
)
def test_allocation_mistakes(group, error):
    assert compute(制造=SHARED, 分配=group).errors == [error]


def test_a_group_that_nothing_names_is_reported():
    assert "allocation-unused" in compute(分配=GROUP).codes


def test_a_yearly_bill_is_divided_by_the_output():
    bill = "名称|数量|单位|数据口径\n电力|5|万kWh|统计期总量"
    assert compute(info={"统计期产量": "2.5万台"}, 制造=bill).total == approx(1 + 2 * GRID)
    assert [code for code, _ in compute(制造=bill).errors] == ["info-missing"]


def test_a_bill_entered_per_product_is_doubted():
    assert "energy-implausible" in checked(制造="名称|数量|单位\n电力|50000|kWh").codes
    assert "energy-implausible" in checked(制造="名称|数量|单位|数据口径\n电力|50000|kWh|单台").codes
    assert "amount-implausible" in checked(制造="名称|数量|单位\nSF6|30|kg").codes
    assert "energy-implausible" not in checked(制造="名称|数量|单位\n电力|50|kWh").codes


def test_monthly_readings():
    def readings(amount, months):
        return compute(
            info={"统计期产量": 60}, 制造=f"名称|单位|数量|{MONTHS}\n电力|kWh|{amount}|" + "|".join(["10"] * months)
        )

    assert readings("", 12).total == approx(1 + 2 * GRID)
    assert "months-missing" not in readings(120, 12).codes
    assert "months-missing" in readings("", 11).codes
    assert readings(100, 12).errors == [("figures-disagree", "制造!C2")]


def test_scrap_and_supply_shares_apply_to_goods_and_transport():
    table = """名称|数量|单位|单件质量(kg)|损耗率(%)|因子值|因子单位|供应商|供货比例(%)|运输方式|运输距离(km)
        屏|2|件|0.5|10|3|kgCO2e/件|甲|{}|卡车A|100
        ||||10|||乙|{}|卡车A|600"""
    expected = 2 * 1.1 * 3 + 0.001 * 1.1 * (0.7 * 100 + 0.3 * 600) * 0.2
    for shares in ((70, 30), (0.7, 0.3), ("70%", "30%")):
        assert compute(原材料获取=table.format(*shares), 排放因子=TRUCK).total == approx(expected)
    assert not compute(原材料获取=table.format(70, 29.5), 排放因子=TRUCK).errors
    assert compute(原材料获取=table.format(70, 29.4), 排放因子=TRUCK).errors == [("shares-not-whole", "原材料获取!I2")]


def test_the_vehicle_comes_before_the_mode():
    table = "名称|数量|单位|因子值|因子单位|运输方式|运输工具|运输距离(km)\n壳|1|t|0|kg/kg|{}|{}|10"
    assert compute(原材料获取=table.format("铁路运输", "卡车A"), 排放因子=TRUCK).total == approx(2)
    fallen_back = compute(原材料获取=table.format("铁路运输", "某型机车"))
    assert fallen_back.total == approx(0.1)
    assert "vehicle-unknown" in fallen_back.codes
    assert compute(原材料获取=table.format("自产，不涉及外部运输", "")).total == 0
    assert compute(原材料获取=table.format("", "")).errors == [("value-missing", "原材料获取!F2")]


BILL = """层级|名称|数量|单位|因子值|因子单位
    {0}|组件|2|件
    {1}|板|3|件|1|kgCO2e/件
    {1}|线|4|件
    {2}|铜|0.5|kg|10|kgCO2e/kg
    {0}|适配器|1|件|7|kgCO2e/件
    {1}|变压器|1|件|100|kgCO2e/件"""


@pytest.mark.parametrize("levels", [(1, 2, 3), (".1", "..2", "...3"), (0.1, "..2", "...3"), (0, 1, 2)])
def test_an_indented_bill(levels):
    assert compute(原材料获取=BILL.format(*levels)).total == approx(2 * 3 + 2 * 4 * 0.5 * 10 + 7)


def test_a_level_may_not_skip_its_parent():
    assert ("level-jumps", "原材料获取!A5") in compute(原材料获取=BILL.format(1, 2, 4)).errors


def test_one_part_under_two_parents_has_two_sets_of_shares():
    table = """层级|名称|数量|单位|供货比例(%)|因子值|因子单位
        1|左|1|件
        2|螺钉|2|件|100|1|kgCO2e/件
        1|右|2|件|60
        ||||40
        2|螺钉|3|件|100|1|kgCO2e/件"""
    assert compute(原材料获取=table).total == approx(2 + 2 * 3)


def test_db11_counts_only_kept_parts_with_a_factor():
    parts = """部件名称|数量|质量(kg)|是否舍弃|排放因子|运输方式|运输距离(km)
        机箱|2|4|否|冷轧板|卡车A|500
        主板|1|0.5|否
        螺钉|9|0.01|是|钢"""
    computed = compute(DB11, 原材料获取=None, 部件清单=parts, 排放因子=TRUCK)
    assert computed.total == approx(4 * 2.6 + 0.004 * 500 * 0.2)
    assert "parts-without-factor" in computed.codes


def test_stages_inside_and_outside_the_boundary():
    assert [code for code, _ in compute(制造=None).errors] == ["stage-empty"]
    outside = compute(生命末期="名称|数量|单位|处理方式\n不明物|1|kg|焚烧")
    assert outside.total == 1
    assert "outside-boundary" in outside.codes


def test_the_reported_total_is_the_sum_of_the_rounded_stages():
    typed = "名称|数量|单位|因子值|因子单位\n甲|1.005|kg|1|kgCO2e/kg"
    footprint = compute(info={"有效容积(L)": 2}, 原材料获取=typed, 制造=typed).footprint
    assert (footprint.total, footprint.reported_total, footprint.per_litre) == approx((2.01, 2.02, 1.005))


def test_a_bare_output_beside_one_in_thousands_counts_pieces():
    assert compute(制造=SHARED, 分配="分配组|产品|产量\n一线|R-2|3千件\n一线|R-1|1000").total == approx(1 + GRID)


def test_a_month_outside_the_period_may_hold_0():
    info = {"统计周期": "2024-01-01至2024-02-29", "统计期产量": 1}
    computed = [compute(info=info, 制造=f"名称|单位|1月|2月|3月\n电力|kWh|1|1|{march}") for march in (0, 1)]
    assert ["months-beyond-period" in each.codes for each in computed] == [False, True]


@pytest.mark.parametrize(("masses", "is_doubted"), [({}, False), ({"产品净重": 2}, True)])
def test_a_bare_output_of_goods_sold_by_the_kg_is_unclear_only_where_a_piece_has_a_mass(masses, is_doubted):
    info = {"声明单位": "1 kg", "统计期产量": 100} | masses
    computed = compute(info=info, 制造="名称|数量|单位|数据口径\n电力|400|kWh|统计期总量")
    assert (computed.stages["manufacturing"], "output-bare" in computed.codes) == (approx(4 * GRID), is_doubted)


@pytest.mark.parametrize(("other", "is_doubted"), [("3吨", True), ("3000kg", False)])
def test_a_bare_output_beside_tonnes_counts_kilograms_in_doubt(other, is_doubted):
    computed = compute(info={"产品净重": 3}, 制造=SHARED, 分配=f"分配组|产品|产量\n一线|R-2|{other}\n一线|R-1|1000")
    assert (computed.total, "output-bare" in computed.codes) == (approx(1 + 3 * GRID), is_doubted)


@pytest.mark.parametrize(("total", "agrees"), [(4000.3, True), (4000.5, False)])
@pytest.mark.parametrize("table", ["质量(kg)\nABS|{}|kg|4000", "1月|2月\nABS|{}|kg|1000|3000"])
def test_a_total_may_differ_from_its_mass_or_its_months_by_rounding(table, total, agrees):
    computed = compute(info={"统计期产量": 10}, 制造="名称|数量|单位|" + table.format(total))
    assert computed.errors == ([] if agrees else [("figures-disagree", "制造!B2")])


def test_a_row_with_no_name_is_not_also_asked_for_its_amount():
    assert compute(制造="名称|数量|单位\n||kg\n电力|1|kWh").errors == [("value-missing", "制造!A2")]


def test_only_an_empty_use_stage_names_the_parameters_that_it_wants():
    computed = compute(info={"系统边界": "原材料获取、制造、使用"}, 制造=None)
    empty = [say(found.message, "zh") for found in computed.findings if found.code == "stage-empty"]
    assert ["运行功率" in message for message in empty] == [False, True]


def test_each_stages_share_of_the_whole():
    inventory = compute(制造="名称|数量|单位|因子值|因子单位\n甲|3|kg|1|kgCO2e/kg").inventory
    assert list(inventory.shares_by("stage").values()) == approx([0.25, 0.75])
