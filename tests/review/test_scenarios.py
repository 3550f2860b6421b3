import copy

import pytest

from cfp_xl.calculation import calculate
from cfp_xl.locale.scenarios import NO_EFFECT, TYPED_FOR_LIFE
from cfp_xl.model.findings import Findings
from cfp_xl.model.text import say
from cfp_xl.model.workbook.cells import Cell
from tests.analysing import FULL, TOTAL, WHOLE_LIFE, assess, assessed, whole_life
from tests.building import DB11, GRID, SHENZHEN, compute, rows

HEAD = "情景|对象|改哪一列|新值|单位|阶段\n"
SUPPLIED = {
    "原材料获取": """名称|数量|单位|因子值|因子单位|供应商|供货比例|运输方式|运输距离(km)
        壳|10|kg|1|kgCO2e/kg|甲|0.6|卡车甲|100
        |||||||轮船乙|5000
        |||3||乙|0.4|卡车甲|500"""
}
METERED = {"制造": "工序|名称|数量|单位|1月|2月\n注塑|电力||kWh|100|300\n装配|电力|2|kWh"}
MADE = {"统计期产量": 100}


def typed(done):
    return [scenario for scenario in done.analysis.scenarios if scenario.place]


def change(lines, info=None, **tables):
    done = whole_life(info, 情景=HEAD + "甲案|" + lines, **tables)
    (scenario,) = typed(done)
    assert scenario.cause is None
    return pytest.approx(scenario.total - done.footprint.total)


@pytest.mark.parametrize(
    ("lines", "difference"),
    [
        ("使用年限||8", 182.5 * 0.6),
        ("Service life||30|月", -182.5 / 2),
        ("|使用年限|延长20%", 182.5 * 0.2),
        ("运行功率|数值|0.01|kW", -182.5 / 2),
        ("运行功率||10% less", -18.25),
        ("产品毛重||4|kg", 0.5),
        ("外壳|数量|1", -3),
        ("外壳|数量|500|g", -4.5),
        ("外壳|Amount|×1.5", 3),
        ("外壳|数量|减少100%", -6),
        ("外壳|损耗率|10", 0.6),
        ("外壳|损耗率|0.5|%", 0.03),
        ("外壳|因子值|1", -4),
        ("外壳|因子值|2|tCO2e/t", -2),
        ("外壳|排放因子|2|kgCO2e/kg", -2),
        ("外壳|排放因子|再生ABS", 2 * 0.57 - 6),
        ("原材料获取!3|数量|2", 4),
        ("甲电网|因子值|减少50%", -365 * 0.75 * 0.3),
        ("电力|排放因子|光伏发电||制造", 2 * 0.052 - 1),
        ("电力|因子值|减少10%||使用", -18.25),
        ("德国|销量占比|100", 365 * (0.2 - 0.5)),
        ("Germany|Sales share|50%", 365 * (0.4 - 0.5)),
        ("德国|销量占比|0", 365 * (0.6 - 0.5)),
        ("法国|销量占比|20\n|法国|因子值|0.1|kgCO2e/kWh", 365 * (0.8 * 0.5 + 0.02 - 0.5)),
        ("废料 回收|占比|60", 0.3 + 0.075 + 0.03 - 0.76),
        ("废料 回收|占比|60\n|废料 焚烧|占比|0", 0.12 + 0.03 - 0.76),
        ("废料 堆肥|占比|50", 0.05 - 0.38),
        ("废料 焚烧|处理方式|填埋", 0.3 * (0.3 - 2)),
        ("废料|数量|2", 0.76),
        ("欧洲|运输方式|卡车甲", 3 - 0.3),
        ("轮船乙|运输距离|7500", -0.15),
        ("产品 运输|运输距离(km)|增加10%", 0.05),
        ("华东|运输比例|100", 0.4 - 0.5),
        ("外壳|数量|1\n|主板|数量|2", 1),
        ("\n|外壳|数量|1", -3),
        ("外壳|排放因子|减少50%", -3),
        ("外壳|排放因子|2 kgCO2e/kg", -2),
        ("外壳|数量|1 kg|千克", -3),
        ("外壳|数量(g)|500", -4.5),
        ("中国大陆|销量占比|100", 365 * (0.6 - 0.5)),
        ("华东|运输方式|轮船乙\n|华东|因子值|1|kgCO2e/tkm", 1 - 0.2),
        ("华东|因子值|1|kgCO2e/tkm\n|华东|运输方式|轮船乙", 1 - 0.2),
        ("华东|因子值|减少50%", -0.1),
    ],
)
def test_a_change(lines, difference):
    assert change(lines) == difference


@pytest.mark.parametrize(
    ("lines", "difference"),
    [
        ("壳|数量|20", 6 + 12 + 0.12 + 0.6 + 0.4),
        ("壳 甲|数量|20", 6 + 0.12 + 0.6),
        ("壳 甲|因子值|2", 6),
        ("壳 甲|供货比例|100", (10 + 0.2 + 1) - 19.12),
        ("壳 轮船乙|运输距离|0", -0.6),
    ],
)
def test_suppliers_and_their_further_legs(lines, difference):
    assert change(lines, **SUPPLIED) == difference


def test_monthly_readings_stay_a_period_s_total():
    assert change("注塑 电力|数量|200", MADE, **METERED) == -2 * GRID
    assert change("电力|数量|减少50%", MADE, **METERED) == -3 * GRID


def test_a_library_factor():
    assert change("ABS|因子值|减少25%", 原材料获取="名称|数量|单位\nABS|2|kg") == -2.788 / 2
    assert change("铁路运输|因子值|1|kgCO2e/tkm", 分销="运输方式|运输距离(km)\n铁路运输|500") == 0.99


def test_a_new_mode_replaces_the_old_vehicle_and_its_factor():
    routes = "运输方式|运输工具|运输距离(km)|因子值|因子单位\n公路运输|卡车甲|500|3|kgCO2e/tkm"
    assert change("产品|运输方式|轮船乙", 分销=routes) == 0.02 - 3


def test_a_first_market_takes_its_share_from_those_that_the_base_has():
    use = "参数|数值|单位\n使用年限|5|年\n年耗电量|20|kWh"
    home = {"使用": use, "分销": "运输方式|运输距离(km)\n卡车甲|100"}
    assert change("德国|销量占比|40\n|德国|排放因子|乙电网", **home) == 40 * (0.2 - GRID)
    assert change("电力|因子值|减少50%||使用", **home) == -50 * GRID
    sole = home | {"使用": use + "\n销售市场|销量占比(%)|排放因子\n中国||甲电网"}
    assert change("德国|销量占比|40\n|德国|排放因子|乙电网", **sole) == 40 * (0.2 - 0.6)
    abroad = {"使用": use, "分销": "销售区域|运输方式|运输距离(km)|运输比例(%)\n华东|卡车甲|9|50\n德国|卡车甲|9|50"}
    assert change("法国|销量占比|0", **abroad) == 0


def test_defaults_of_the_standard_can_change():
    use = "参数|数值|单位\n使用年限|5|年\n关闭状态功耗|1|W\n睡眠状态功耗|1|W\n空闲状态功耗|11|W"
    done = whole_life({"产品类型": "台式"}, SHENZHEN, 使用=use, 情景=HEAD + "常开|空闲状态时间占比||100")
    assert done.analysis.scenarios[0].stages[done.study.boundary[3]] == pytest.approx(11 * 8.76 * 5 * GRID)


def test_the_input_changes_and_not_the_output_of_the_form_that_makes_it():
    form = "过程名称|制板\n所属阶段|生产\n产品输出\n项目|单位|数量\n板|件|1\n能源输入\n项目|单位|数量\n电力|kWh|4"
    tables = {"原材料获取": "名称|数量|单位\nABS|1|kg\n板|1|件", "制板": form}
    assert change("板|数量|增加50%", **tables) == 2 * GRID
    assert change("制板 电力|数量|1", **tables) == -3 * GRID


def test_another_allocation_parameter():
    tables = {
        "制造": "名称|数量|单位|分配|因子值|因子单位\n电力|1000|kWh|线|1|kgCO2e/kWh",
        "分配": "分配组|产品|产量\n线|R-1|100\n线|R-2|100",
    }
    assert change("R-1|分配参数|3\n|R-2|分配参数|1", **tables) == 2.5


@pytest.mark.parametrize(
    ("lines", "cell", "cause"),
    [
        ("外売|数量|1", "B2", "Did you mean 外壳"),
        ("外壳|数量|1||使用", "B2", "in that stage"),
        ("外壳||1", "C2", "which column"),
        ("外壳|颜色|1", "C2", 'no column "颜色"'),
        ("外壳|单位|g", "C2", 'no column "单位"'),
        ("外壳|数量", "D2", "New value"),
        ("|数量|1", "B2", "Under Target"),
        ("外壳|数量|很多", "D2", "很多"),
        ("外壳|数量|-1", "D2", "negative"),
        ("外壳|数量|减少120%", "D2", "negative"),
        ("外壳|数量|-10%", "D2", "10% less"),
        ("外壳|数量|10|%", "D2", "10% less"),
        ("外壳|数量|1|kWh", "E2", "does not convert"),
        ("外壳|数量|1 g|kg", "E2", "kg"),
        ("外壳|数量|1||月球", "F2", "cannot be read"),
        ("外壳|损耗率|减少10%", "D2", "no figure"),
        ("外壳|排放因子|没有的因子", "D2", "没有的因子"),
        ("运行功率||15", "E2", "such as W"),
        ("产品毛重||500", "E2", "such as kg"),
        ("每天运行时间||25|h", "D2", "24"),
        ("年耗电量||100|kWh", "D2", "Yearly energy"),
        ("电力|排放因子|光伏发电", "F2", "Manufacturing, Use"),
        ("废料|占比|50", "B2", "废料 焚烧, 废料 填埋, 废料 回收"),
        ("产品|运输距离|50", "B2", "华东, 欧洲"),
        ("德国|销量占比|0.6", "D2", "0.6% or 60%"),
        ("德国|销量占比|增加10%", "D2", "ambiguous"),
        ("德国|销量占比|60\n|中国|销量占比|60", "D3", "120%"),
        ("火星|销量占比|10", "B2", "火星"),
        ("||1", "B2", "Under Target"),
        ("外売||1", "B2", "Did you mean 外壳"),
        ("甲电网||1", "C2", "which column"),
        ("产品名称||1", "B2", "产品名称"),
        ("主板|排放因子|ABS\n|主板|因子值|减少10%", "D3", "no figure"),
        ("废料 回收|因子值|1|元", "E2", "kgCO2e/kg"),
        ("外壳 堆肥|占比|10", "B2", "外壳 堆肥"),
        ("外壳|数量|×2kg", "D2", "2kg"),
    ],
)
def test_a_scenario_that_cannot_be_computed_leaves_the_rest_standing(lines, cell, cause):
    done = whole_life(情景=f"{HEAD}坏|{lines}\n好|外壳|数量|1")
    bad, good = typed(done)
    assert bad.total is None
    assert cause in bad.cause.en
    assert [str(each.place) for each in done.findings if each.code == "scenario-failed"] == [f"情景!{cell}"]
    assert (done.footprint.total, good.total) == pytest.approx((TOTAL, TOTAL - 3))


def test_an_error_value_stops_only_its_scenario():
    table = [*rows(HEAD), ["坏", "外壳", "数量", Cell("#REF!", fault="#REF!")]]
    assert "cannot be read" in whole_life(情景=table).analysis.scenarios[0].cause.en


@pytest.mark.parametrize("landfilled", [1, 2])
def test_rows_with_amounts_of_their_own_take_no_new_treatment(landfilled):
    waste = f"名称|数量|单位|处理方式\n废料|1|kg|焚烧\n废料|{landfilled}|kg|填埋"
    done = whole_life(生命末期=waste, 情景=HEAD + "a|废料 回收|占比|100")
    assert "not shares of one amount" in done.analysis.scenarios[0].cause.en


def test_a_scenario_that_changes_nothing_says_so():
    assert typed(whole_life(情景=HEAD + "同|外壳|数量|2"))[0].remarks == (NO_EFFECT,)
    assert typed(whole_life(情景=HEAD + "异|外壳|数量|3"))[0].remarks == ()


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        ("外壳|因子值|2000|gCO2e/kg", "外壳 的因子值：3 kgCO2e/kg → 2 kgCO2e/kg（原材料获取!D2）"),
        ("外壳|因子值|0.1|kgCH4/kg", "外壳 的因子值：3 kgCO2e/kg → 0.1 kgCH4/kg（原材料获取!D2）"),
        ("外壳|排放因子|ABS", "外壳 的排放因子：3 kgCO2e/kg → ABS"),
        ("德国|排放因子|甲电网", "德国 的排放因子：乙电网 → 甲电网（使用!C8）"),
        ("外壳|损耗率|10", "外壳 的损耗率：未填 → 10%"),
        ("运行功率||8|W", "运行功率：20 W → 8 W（使用!B3）"),
    ],
)
def test_a_change_is_told_from_old_to_new_with_its_cell(lines, said):
    assert say(typed(whole_life(情景=f"{HEAD}甲案|{lines}"))[0].changes[0], "zh") == said


def test_a_scenario_tells_only_the_warnings_that_it_brings():
    def remarks(power):
        tables = {
            "制造": f"名称|数量|单位|类别|排放因子\n{power}",
            "情景": HEAD + "甲案|外壳|因子边界|从大门到大门\n|外壳|数量|1",
        }
        return [each.zh for each in typed(whole_life(**tables))[0].remarks]

    (remark,) = remarks("电力|2|kWh")
    assert ("外壳" in remark, remarks("绿色电力|2|kWh")) == (True, [remark])


def test_it_says_what_it_changed():
    (scenario,) = typed(whole_life(情景=HEAD + "出口|德国|销量占比|60"))
    assert [say(each, "zh") for each in scenario.changes] == [
        "德国 的销量占比：25% → 60%（使用!B8）",
        "其余的按比例凑足 100%：40%",
    ]


def test_the_study_is_left_as_it_was():
    lines = "a|废料 堆肥|占比|50\n|法国|销量占比|10\n|使用年限||9\n|产品毛重||3|kg\n|外壳|排放因子|PP"
    done = compute(info=FULL, **WHOLE_LIFE, 情景=HEAD + lines)

    def state():
        return [(copy.copy(row.values), set(row.bare), dict(row.elsewhere)) for row in done.study.all_rows()]

    before = state()
    assert assess(done).analysis.scenarios[0].cause is None
    assert state() == before
    assert calculate(done.study, done.sources, Findings()).footprint.total == pytest.approx(TOTAL)


CARRIED = "名称|数量|单位|因子值|因子单位|运输方式|运输距离(km)\n"
METHANE = WHOLE_LIFE["排放因子"] + "\n壳|1|kgCH4/kg"
WEIGHED = "名称|数量|单位|质量(kg)|因子值|因子单位\n"
LEGS = "运输段|销售区域|运输方式|运输距离(km)|运输比例(%)\n"
LEGS += "干线|华东|卡车甲|1000|50\n干线|欧洲|轮船乙|15000|50\n配送||卡车甲|100|100"


@pytest.mark.parametrize(
    ("lines", "tables", "difference"),
    [
        ("壳|数量|3", {"原材料获取": WEIGHED + "壳|2|件|4|3|kgCO2e/kg"}, 2 * 3),  # The mass follows the count.
        ("壳|质量|1|kg", {"原材料获取": WEIGHED + "壳|4000|g|4|3|kgCO2e/kg"}, -3 * 3),
        ("壳|质量|1|kg", {"原材料获取": WEIGHED + "壳|||4|3|kgCO2e/kg"}, -3 * 3),
        ("壳|数量|1", {"原材料获取": WEIGHED + "壳|0|kg||3|kgCO2e/kg"}, 3),
        (
            "废料 填埋|占比|50",
            {"生命末期": "名称|数量|单位|处理方式|因子值|因子单位\n废料|1|kg|焚烧|4|kgCO2e/kg"},
            (0.3 - 4) / 2,
        ),
        ("产品|运输工具|轮船乙\n|产品|运输方式|海运", {"分销": "运输方式|运输距离(km)\n卡车甲|1000"}, 0.04 - 0.4),
        (
            "产品|运输距离|500",
            {"分销": "销售区域|运输方式|运输距离(km)|运输比例(%)\n华东|卡车甲|1000|50\n华南|卡车甲|1000|50"},
            -0.2,
        ),
        ("壳|运输方式|轮船乙", {"原材料获取": f"{CARRIED}壳|1|t|1|kgCO2e/kg|卡车甲|100"}, 2 - 20),
        ("壳|运输方式|轮船乙\n|壳|运输距离|100", {"原材料获取": f"{CARRIED}壳|1|t|1|kgCO2e/kg"}, 2),
        ("壳|数量|2", {"原材料获取": f"{CARRIED}壳|1|kg|1|kgCO2e/kg\n板|1|t|1|kgCO2e/kg|卡车甲|9\n|||||轮船乙|9"}, 1),
        ("壳|数量|减少50%", {"原材料获取": WEIGHED + "壳|||4|3|kgCO2e/kg"}, -2 * 3),
        ("干线 华东|运输比例|100", {"分销": LEGS}, 0.4 - 0.5),  # The other leg's shares stay.
        ("配送|运输距离|200", {"分销": LEGS}, 0.04),
        ("华东 卡车甲|运输距离|500", {"分销": LEGS}, -0.1),
        ("壳|因子值|减少50%||原材料获取", {"原材料获取": WEIGHED + "壳|2|kg", "排放因子": METHANE}, -27.9),
        (
            "壳|运输距离|200",
            {
                "原材料获取": SUPPLIED["原材料获取"].split("\n")[0]
                + "\n壳|1|t|1|kgCO2e/kg|||卡车甲|100\n壳|2|kg|1|kgCO2e/kg"
            },
            20,
        ),
    ],
)
def test_what_follows_a_changed_cell(lines, tables, difference):
    assert change(lines, **tables) == difference


@pytest.mark.parametrize("value", ["200", "×2"])
def test_another_output_thins_the_meters(value):
    assert change(f"统计期产量||{value}", {"统计期产量": "100 件"}, **METERED) == -2 * GRID


def test_a_fuels_burning_is_scaled_where_it_is_all_of_its_factor():
    tables = {"原材料获取": None, "制造": "名称|数量|单位\n柴油|1|t", "情景": HEAD + "甲案|柴油|因子值|减少10%"}
    done = assessed(DB11, {"系统边界": "制造"}, **tables)
    assert typed(done)[0].total == pytest.approx(0.9 * done.footprint.total)


def test_a_unit_may_stand_in_the_heading_and_a_scenario_may_have_no_name():
    (scenario,) = typed(whole_life(情景="情景|对象|改哪一列|新值(g)\n|外壳|数量|500"))
    assert (scenario.name.zh, scenario.total) == ("未命名", pytest.approx(TOTAL - 4.5))
    assert typed(whole_life(情景=HEAD + "轻壳|外壳|数量|1"))[0].name == "轻壳"


@pytest.mark.parametrize(
    ("lines", "info", "tables", "cause"),
    [
        (
            "运行功率||8|W",
            {},
            {"使用": "参数|数值|单位\n使用年限|5|年\n项目|数量|单位\nABS|1|kg"},
            "no electricity in use",
        ),
        ("统计期产量||5|斗", {}, {}, "斗"),
        ("壳|因子值|2", {}, {"原材料获取": WEIGHED + "壳|2|kg", "排放因子": METHANE + "\n壳|1|kgCO2/kg"}, "2 rows"),
        ("外壳|数量|1\n|底座|数量|1", {}, {}, "底座"),
        (
            "壳|数量|1",
            {},
            {
                "原材料获取": SUPPLIED["原材料获取"].split("\n")[0]
                + "\n壳|2|kg|1|kgCO2e/kg|甲|60\n壳|3|kg|1|kgCO2e/kg|乙|40"
            },
            "2 rows",
        ),
        ("使用年限||8", {"系统边界": "从摇篮到大门"}, {}, "no electricity in use"),
        ("德国|销量占比|10", {"系统边界": "从摇篮到大门"}, {}, "no electricity in use"),
        (
            "滤芯|数量|1",
            {},
            {"使用": WHOLE_LIFE["使用"] + "\n项目|单位|单体质量(kg)|使用寿命(a)|排放因子\n滤芯|kg|2|1|ABS"},
            "Mass of each",
        ),
        ("壳|数量|1", {}, {"原材料获取": WEIGHED + "壳|2|kg||3|kgCO2e/kg\n壳|2|kg||4|kgCO2e/kg"}, "2 rows"),
    ],
)
def test_what_the_workbook_leaves_no_room_for(lines, info, tables, cause):
    assert cause in whole_life(info, 情景=f"{HEAD}甲案|{lines}", **tables).analysis.scenarios[0].cause.en


def test_a_longer_life_says_what_does_not_follow_it():
    def remarks(lines, row):
        use = WHOLE_LIFE["使用"] + "\n项目|单位|数量|单体质量(kg)|使用寿命(a)|排放因子\n" + row
        return typed(whole_life(使用=use, 情景=HEAD + lines))[0].remarks

    assert remarks("|使用年限||8", "滤芯|kg|1|||ABS") == (TYPED_FOR_LIFE,)
    assert remarks("|使用年限||8\n|滤芯|数量|2", "滤芯|kg|1|||ABS") == ()
    assert remarks("|使用年限||8", "滤芯|kg||2|1|ABS") == ()
