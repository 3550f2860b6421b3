from dataclasses import replace
from datetime import date

import pytest

from cfp_xl.factors.library import EDITIONS, open_library
from cfp_xl.locale.disclosure import PUBLISHERS
from cfp_xl.model.results.disclosure import Openness
from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.text import say
from cfp_xl.model.units import KG
from cfp_xl.review.disclosure import disclose
from cfp_xl.review.disclosure.assumptions import use_pattern
from cfp_xl.review.disclosure.sources import publisher_of
from tests.analysing import FULL, WHOLE_LIFE
from tests.building import DB11, GRID
from tests.disclosing import assessed, disclosed, three_stages

TWO_MATERIALS = "名称|数量|单位|因子值|因子单位\n外壳|3|kg|1|kgCO2e/kg\n底座|2|kg|1|kgCO2e/kg"

EVERYTHING = {"对客户披露": "加说明、名称和用量"}
USED = {"系统边界": "原材料获取、制造、使用"}
YEARLY = "参数|数值|单位\n使用年限|5|年\n年耗电量|100|kWh"


def in_english(text, place):
    return text and f"<{text}>"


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
        info=EVERYTHING,
        原材料获取="名称|数量|单位|因子值|因子单位\n树脂甲|2|kg\n树脂甲|500|g|900|kgCO2e/t",
        排放因子="名称|数值|单位|温室气体\n树脂甲|1|kg/kg|CO2\n树脂甲|0.01|kg/kg|CH4",
    )
    assert shown.items[0].amount.value == 2.5


def test_a_fuel_is_counted_once_for_its_burning_and_its_supply():
    factors = "名称|数值|单位|边界\n柴油|3|kgCO2e/kg|仅燃烧\n柴油|600|kgCO2e/t|上游"
    assert disclosed(info=EVERYTHING, 制造="名称|数量|单位\n柴油|7|kg", 排放因子=factors).items[0].amount.to(KG) == 7


def test_a_fuel_that_is_burnt_by_its_heat_and_supplied_by_its_mass_has_no_one_amount():
    assert disclosed(info=EVERYTHING, 制造="名称|数量|单位\n柴油|7|kg").items[0].amount is None


@pytest.mark.parametrize(
    "tables",
    [
        {"使用": YEARLY + "\n销售市场|销量占比(%)\n中国|50\n德国|50"},
        {"使用": YEARLY, "分销": "销售区域|运输方式|运输距离(km)|运输比例(%)\n华东|公路运输|9|50\n德国|海运|9|50"},
    ],
)
def test_the_energy_of_equal_markets_adds_up(tables):
    assert disclosed(info=FULL | EVERYTHING, **WHOLE_LIFE | tables).items[0].amount.value == 500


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
    gate = disclosed(原材料获取="名称|数量|单位|类别\n纸浆|1|kg|包装\n塑料|1|kg", 排放因子=factors).gate
    assert (gate.biogenic, gate.packaging) == (0.1235, 0.1235)
    assert disclosed(原材料获取="名称|数量|单位\n纸浆|1|kg", 排放因子=factors).gate.fossil == 0


def test_a_weeks_energy_says_that_it_is_a_weeks():
    use = replace(three_stages().footprint.use, parameters={"yearly_energy": 100, "weekly_energy": 3})
    assert sorted(say(fact.value, "zh") for fact in list(use_pattern(use))[:-1]) == ["100", "3（每周）", "5"]


def test_a_share_of_the_time_is_told_in_percent():
    use = replace(three_stages().footprint.use, parameters={"yearly_energy": 0.5, "off_share": 0.55})
    assert sorted(say(fact.value, "zh") for fact in list(use_pattern(use))[:-1]) == ["0.5", "5", "55"]


def test_notes_are_withheld_from_a_client_and_not_from_the_companys_own_report():
    assessment = assessed(info={"量化目的": "投标", "报告日期": "2025-03-01"})
    shown, own = disclose(assessment), disclose(assessment, Openness.NOTES)
    assert (shown.field("purpose"), own.field("purpose")) == ("", "投标")
    assert [key for key, is_filled in shown.withheld.items() if is_filled] == ["purpose"]
    assert (shown.field("report_date"), shown.field("period")) == ("2025-03-01", str(assessment.study.period))


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("壳由甲塑厂供应", "壳由某供应商供应"),
        ("Made by ACME, not Acmeco", "Made by a supplier, not Acmeco"),
        ("轻便。为乙客户定制。静音", "轻便。静音"),
        ("R-1 无需其他配件；", "R-1 无需其他配件；"),
    ],
)
def test_prose_names_no_supplier_and_no_client_of_several(typed, shown):
    bill = "名称|数量|单位|供应商\nABS|1|kg|甲塑厂\nPP|1|kg|Acme"
    assessment = assessed(info={"产品功能": typed}, 原材料获取=bill, 客户="客户名称|客户邮箱\n乙客户\n丙客户\n其他")
    assert disclose(assessment).field("function") == shown
    assert disclose(assessment, Openness.SUMMARY).field("function") == typed


def test_names_and_prose_are_translated_and_codes_are_not():
    info = {"产品功能": "联网", "物料编码": "M1", "核查机构": "暂无", "功能单位": "一台", "对客户披露": "加说明和名称"}
    bill = "名称|数量|单位|运输方式|运输距离(km)\nABS|1|kg|公路运输|900"
    shown = disclose(assessed(info=info, 原材料获取=bill), translate=in_english)
    assert [shown.field(key) for key in ("product", "function", "code", "verifier")] == ["<路由器>", "<联网>", "M1", ""]
    assert (shown.unit, ["<ABS>" in say(item.name, "en") for item in shown.items]) == ("<一台>", [True, True])
    assert disclosed(info={"核查机构": "示例认证"}).field("verifier") == "示例认证"


def test_the_programs_own_functional_unit_needs_only_the_products_name_in_english():
    assessment = assessed(info={"功能单位": "1台路由器"})
    assert (disclose(assessment).unit, disclose(assessment, translate=in_english).unit) == ("1台路由器", "One <路由器>")


@pytest.mark.parametrize(
    ("rows", "share"),
    [
        ("ABS|3|kg\nPP|1|kg|40", 0.4 / 4),
        ("ABS|3|kg\n底座|1|kg||再生ABS", 1 / 4),
        ("ABS|3|kg|0", 0),
        ("ABS|3|kg", None),
    ],
)
def test_recycled_content_goes_by_the_mass_of_the_goods_before_the_gate(rows, share):
    tables = {"使用": YEARLY + "\n项目|类别|数量|单位\n再生ABS|原材料|9|kg", "制造": "名称|数量|单位\n柴油|2|kg"}
    shown = disclosed(info=USED, 原材料获取="名称|数量|单位|再生含量(%)|排放因子\n" + rows, **tables)
    assert shown.contents.recycled_share == share


def test_only_the_works_own_electricity_makes_its_shares():
    power = "名称|类别|数量|单位|电力来源|排放因子\n电力||3|kWh||燃煤发电\n电力||1|kWh|绿证|燃煤发电\n热力||9|kWh"
    shown = disclosed(info=USED, 制造=power, 使用=YEARLY + "\n项目|数量|单位|排放因子\n电力|6|kWh|燃煤发电")
    assert (shown.certified_share, "没有用到" in shown.electricity.zh) == (0.25, True)


def test_a_market_has_its_share_its_factor_and_no_source_of_the_users():
    use = YEARLY + "\n销售市场|销量占比(%)|排放因子\n中国|50\n德意志|30|甲网\n德国|20|甲网"
    assessment = assessed(info=USED, 使用=use, 排放因子="名称|数值|单位|数据来源\n甲网|0.3|kgCO2e/kWh|内部报告")
    markets = disclose(assessment, translate=in_english).markets
    assert [(say(each.name, "zh"), say(each.name, "en"), each.share, each.factor) for each in markets] == [
        ("中国", "China", 0.5, GRID),
        ("<德意志>", "<德意志>", 0.3, 0.3),
        ("德国", "Germany", 0.2, 0.3),
    ]
    assert ("2024" in markets[0].source.en, markets[0].source.en.isascii()) == (True, True)
    assert say(markets[1].source, "zh") == "生产者选用的其他因子"


def test_a_source_is_secondary_only_before_the_gate_and_where_it_counts():
    tables = {"原材料获取": TWO_MATERIALS + "\nABS|0|kg", "制造": "名称|数量|单位\n电力|1|kWh\nSF6|1|g"}
    shown = disclosed(info=USED, 使用=YEARLY + "\n销售市场|销量占比(%)\n德国|100", **tables)
    assert {name.zh: is_shipped for name, is_shipped in shown.secondary_sources.items()} == {
        "生产者选用的其他因子": False,
        PUBLISHERS["MEE"].zh: True,
    }


def test_end_of_life_is_told_by_its_routes_shares_of_the_solid_waste():
    waste = (
        "名称|数量|单位|类别|处理方式|因子值|因子单位\n废机|3|kg||甲厂焚烧|1|kgCO2e/kg\n废壳|1|kg||乙厂拆解|1|kgCO2e/kg"
    )
    tables = {"生命末期": waste + "\n药剂|5|kg|辅料||1|kgCO2e/kg", "制造": waste.replace("||", "|废弃物|")}
    shown = disclosed(info={"系统边界": "原材料获取、制造、生命末期"}, **tables)
    assert [(route.zh, share) for route, share in shown.disposal] == [("焚烧", 0.75), ("其他处理", 0.25)]


def test_a_client_sees_no_scenarios_name_no_change_of_the_product_and_no_wastes_mass():
    def told(scenario, openness=None):
        assessment = assessed(info=FULL, **WHOLE_LIFE, 情景="情景|对象|改哪一列|新值\n" + scenario)
        return [say(text, "zh").splitlines() for text, _ in disclose(assessment, openness).alternatives]

    typed, *wastes = told("甲客户|使用年限||8\n换壳|外壳|数量|1")
    assert (typed, [len(lines) for lines in wastes]) == (["生产者设定的情景 1（使用）"], [1, 1])
    assert [len(lines) for lines in told("换壳|外壳|数量|1")] == [2, 2, 1, 1]
    assert [len(lines) for lines in told("换壳|外壳|数量|1", Openness.SUMMARY)] == [2] * 5


def test_shares_that_would_give_an_amount_away_keep_three_digits():
    bill = (
        "名称|规格型号|数量|单位|因子值|因子单位|运输方式\nPCB||0|件\n电阻|0603|1|件|||自产\n壳||1|件|7|kgCO2e/件|自产"
    )
    shown = disclosed(原材料获取=bill, 取舍="名称|估算排放\n胶|0.03")
    assert (shown.estimated_share, shown.left_out_at_gate) == (0.0000486, 0.00427)  # 0.00034 ÷ 7, and 0.03 ÷ 7.03


def test_parts_with_no_figure_are_counted_and_no_clause_is_both_broken_and_merely_not_followed():
    shown = disclosed(DB11, 原材料获取=None, 部件清单="部件名称|数量|质量(kg)\n机箱|1|2\n电源|1|1\n风扇|1|1")
    assert (shown.listed_only, bool(shown.broken)) == (3, True)
    assert not set(shown.broken) & set(shown.not_followed)
