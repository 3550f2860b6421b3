from dataclasses import replace
from datetime import date

import pytest

from cfp_xl.factors.library import EDITIONS, open_library
from cfp_xl.locale.disclosure import PUBLISHERS
from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.text import say
from cfp_xl.review.disclosure import disclose
from cfp_xl.review.disclosure.assumptions import use_pattern
from cfp_xl.review.disclosure.sources import publisher_of
from tests.building import DB11
from tests.disclosing import assessed, disclosed, three_stages

TWO_MATERIALS = "名称|数量|单位|因子值|因子单位\n外壳|3|kg|1|kgCO2e/kg\n底座|2|kg|1|kgCO2e/kg"


def test_contributions_are_by_category_and_only_as_exact_as_they_are_shown():
    assert disclose(three_stages()).contributions == [
        (Stage.RAW_MATERIALS, Kind.MATERIAL, 6.01),
        (Stage.RAW_MATERIALS, Kind.PART, 4),
        (Stage.MANUFACTURING, Kind.ELECTRICITY, 1.16),
        (Stage.USE, Kind.ELECTRICITY, 288.85),
    ]


def test_rated_items_of_one_category_are_numbered():
    items = disclosed(原材料获取=TWO_MATERIALS).rated
    assert [(item.name.zh, item.weight) for item in items] == [("原材料 1", 0.6), ("原材料 2", 0.4)]


def test_names_and_amounts_come_only_when_asked_for():
    def items(choice):
        shown = disclosed(info={"对客户披露": choice}, 原材料获取=TWO_MATERIALS)
        return [(item.name, item.amount and item.amount.value) for item in shown.items]

    assert items(None) == items("加说明文字") == []
    assert items("加说明和名称") == [("外壳", None), ("底座", None)]
    assert items("With notes, names and amounts") == [("外壳", 3), ("底座", 2)]


def test_an_amount_is_counted_once_for_all_its_gases_and_summed_over_its_rows():
    shown = disclosed(
        info={"对客户披露": "加说明、名称和用量"},
        原材料获取="名称|数量|单位\n树脂甲|2|kg\n树脂甲|500|g",
        排放因子="名称|数值|单位|温室气体\n树脂甲|1|kg/kg|CO2\n树脂甲|0.01|kg/kg|CH4",
    )
    assert shown.items[0].amount.value == 2.5


def test_the_energy_of_equal_markets_adds_up():
    use = "参数|数值|单位\n使用年限|5|年\n年耗电量|100|kWh\n销售市场|销量占比(%)\n中国|50\n德国|50"
    shown = disclosed(info={"对客户披露": "加说明、名称和用量", "系统边界": "原材料获取、制造、使用"}, 使用=use)
    assert shown.items[0].amount.value == 500


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_library_entry_has_a_publisher(edition):
    entries = open_library(edition).entries.values()
    assert {publisher_of(entry.factor()) for entry in entries} <= set(PUBLISHERS.values())


def test_a_users_source_is_never_passed_off_as_a_publisher():
    shown = disclosed(原材料获取="名称|数量|单位|因子值|因子单位|数据来源\n外壳|1|kg|1|kgCO2e/kg|CPCD 某记录")
    assert [(name.zh, share) for name, share in shown.sources.items()] == [("生产者选用的其他因子", 1)]


def test_a_refrigerant_is_not_named():
    shown = disclosed(制造="名称|类别|数量|单位\nR134a|直接排放|1|g\n二氧化碳|直接排放|2|kg")
    assert {say(gas, "zh"): kg for gas, kg in shown.gases.items()} == {
        "CO2": 2,
        "其他温室气体": 1.53,
        "未区分气体（因子已是 CO2e）": 1,
    }


@pytest.mark.parametrize(
    ("info", "expected"),
    [
        ({"报告日期": "2026-03-16"}, date(2028, 3, 15)),
        ({"报告日期": "2026-03-01"}, date(2028, 2, 29)),
        ({"报告日期": "2024-02-29"}, date(2026, 2, 28)),
        ({}, date(2026, 12, 31)),  # the data ends with 2024
        ({"统计周期": None}, None),
    ],
)
def test_a_result_is_valid_for_two_years(info, expected):
    assert disclosed(info=info).valid_until == expected


def test_the_default_grid_factor_is_stated_only_where_it_is_used():
    assert "按 0.5777 kgCO2e/kWh" in disclose(three_stages()).electricity.zh
    assert "按 0.604 kg" in disclosed(DB11, 原材料获取=None, 制造="名称|数量|单位\n电力|1|kWh").electricity.zh
    assert "没有用到" in disclosed(制造="名称|数量|单位|因子值|因子单位\n电力|1|kWh|0.5|kgCO2e/kWh").electricity.zh


def test_a_breach_of_the_cut_off_rule_bars_conformity_whatever_the_clauses_say():
    assessment = assessed(取舍="名称|类别|估算排放(kgCO2e)\n标签|包装|0.5")
    shown = disclose(replace(assessment, conformity=assessment.conformity._replace(clauses=[])))
    assert not shown.conforms
    assert shown.cut_off.zh.endswith("舍去项的类别：包装。未满足取舍准则。")


@pytest.mark.parametrize(("net", "gross", "packaging"), [(3, 4, 1), (3, 3, 0), (3, None, None)])
def test_the_packaging_weighs_what_the_gross_mass_adds(net, gross, packaging):
    assert disclosed(info={"产品净重": net, "产品毛重": gross}).contents.packaging == packaging


def test_own_power_is_renewable_only_where_its_name_says_so():
    power = "名称|类别|数量|单位|电力来源|因子值|因子单位\n电力||5|kWh\n光伏发电|电力|1|kWh|自发自用|0.05|kgCO2e/kWh"
    shown = disclosed(制造=f"{power}\n柴油发电|电力|4|kWh|自发自用|0.9|kgCO2e/kWh")
    assert (shown.renewable_share, shown.certified_share) == (0.1, 0)
    assert ("10.0% 是可再生" in shown.electricity.zh, "绿证" in shown.electricity.zh) == (True, False)


def test_a_score_of_nought_is_no_blank_and_a_lone_item_has_no_number():
    [item] = disclosed(数据质量="数据项|TeR|GR\n外壳|0|2").rated
    assert (item.name.zh, item.points[:3]) == ("原材料", ["0", "2", "–"])


def test_items_past_the_eightieth_are_one():
    rows = "\n".join(f"零件{number}|{number}|kg|1|kgCO2e/kg" for number in range(1, 84))
    items = disclosed(info={"对客户披露": "加说明和名称"}, 原材料获取=f"名称|数量|单位|因子值|因子单位\n{rows}").items
    assert (len(items), items[-1].name.zh, items[-1].stage, items[-1].kgco2e) == (81, "其余 3 项", None, 1 + 2 + 3)


def test_parts_of_the_gate_figure_keep_four_digits():
    factors = "名称|数值|单位|温室气体|碳来源\n纸浆|0.123456|kg/kg|CO2|生物\n塑料|3|kgCO2e/kg||"
    assert disclosed(原材料获取="名称|数量|单位\n纸浆|1|kg\n塑料|1|kg", 排放因子=factors).gate.biogenic == 0.1235


def test_a_share_of_the_time_is_told_in_percent():
    use = replace(three_stages().footprint.use, parameters={"yearly_energy": 0.5, "off_share": 0.55})
    assert sorted(say(fact.value, "zh") for fact in list(use_pattern(use))[:-1]) == ["0.5", "5", "55"]
