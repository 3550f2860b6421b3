import random
from types import SimpleNamespace

import pytest
from pytest import approx

from cfp_xl.model.findings import Finding, Severity
from cfp_xl.model.results.comparison import Cause, by_cause
from cfp_xl.model.results.ledger import Content, Ledger
from cfp_xl.model.text import say
from cfp_xl.review.comparability import ledger_of, ledgers_of
from cfp_xl.review.comparison import compare
from cfp_xl.writing.comparison import bridge_of, comparison_bytes, sentence_of
from tests.analysing import WHOLE_LIFE, assessed, whole_life
from tests.building import CESA, DB11, GRID, opened, values

NEXT_YEAR = {"统计周期": "2025-01-01至2025-12-31"}
HEAD = "名称|数量|单位|因子值|因子单位\n"
REAL, OUTPUT, FACTOR, ESTIMATE, METHOD = Cause


def compared(old, new):
    return compare(ledger_of(old, None), ledger_of(new, None))


def causes(old, new):
    return approx(by_cause(compared(old, new).effects))


def of_parts(old, new):
    return compared(assessed(原材料获取=HEAD + old), assessed(原材料获取=HEAD + new))


def test_each_change_is_split_into_amount_and_factor_and_the_rest_stays_out_of_sight():
    found = of_parts(
        "壳|2|kg|3|kgCO2e/kg\n板|1|件|4|kgCO2e/件\n旧|1|kg|5|kgCO2e/kg\n零|0|kg|5|kgCO2e/kg\n同|1|kg|1|kgCO2e/kg",
        "壳|3000|g|2000|kgCO2e/t\n板|1|件|3|kgCO2e/件\n新|1|kg|7|kgCO2e/kg\n零|1|kg|2|kgCO2e/kg\n同|1000|g|1|tCO2e/t",
    )
    expected = {
        ("壳", REAL): 3,
        ("壳", FACTOR): -3,
        ("板", FACTOR): -1,
        ("旧", REAL): -5,
        ("新", REAL): 7,
        ("零", REAL): 2,
    }
    assert {(each.name, each.cause): each.kgco2e for each in found.effects} == approx(expected)
    assert (
        sentence_of(found).zh
        == "16.00 → 19.00 kgCO2e（+18.8%）：实际变化 +7（新、旧、壳 等 4 项）；因子更新 −4（壳、板）。"
    )


def test_units_that_do_not_convert_are_no_real_change():
    assert by_cause(of_parts("壳|2|kg|3|kgCO2e/kg", "壳|1|件|4|kgCO2e/件").effects) == approx({ESTIMATE: -2})


def test_a_fuels_lines_are_one_amount():
    old, new = (assessed(制造=f"名称|数量|单位\n天然气|{amount}|m³") for amount in (1, 3))
    assert causes(old, new) == {REAL: 2 * (old.footprint.total - 1)}


def test_a_newer_grid_factor_is_no_reduction_and_solar_power_is_one():
    power = "名称|数量|单位|电力来源|排放因子\n电力|10|kWh"
    old, new = assessed(info={"电力因子年份": 2023}, 制造=power), assessed(制造=power)
    assert causes(old, new) == {FACTOR: 10 * (GRID - 0.6205)}
    assert causes(new, assessed(制造=power + "|自发自用|光伏发电")) == {REAL: 10 * (0.052 - GRID)}


def test_another_mode_or_recycled_material_is_real():
    flown, shipped = (whole_life(分销=f"运输方式|运输距离(km)\n{mode}|1000") for mode in ("卡车甲", "轮船乙"))
    assert causes(flown, shipped) == {REAL: 2 * (0.02 - 0.2)}
    virgin, recycled = (assessed(原材料获取=f"名称|数量|单位|排放因子\n壳|1|kg|{name}") for name in ("ABS", "再生ABS"))
    assert causes(virgin, recycled) == {REAL: 0.57 - 2.788}
    assert say(compared(flown, shipped).effects[0].detail, "zh").split() == ["卡车甲", "→", "轮船乙"]


def test_weighing_a_part_is_no_real_change_and_a_lighter_one_is():
    table = "名称|规格|数量|单位|单件质量(kg)\n螺钉|M3×8|100|个|{}"
    guessed, weighed, lighter = (assessed(原材料获取=table.format(kg)) for kg in ("", 0.002, 0.001))
    assert causes(guessed, weighed) == {ESTIMATE: weighed.footprint.total - guessed.footprint.total}
    assert causes(weighed, lighter) == {REAL: -weighed.footprint.total / 2}


@pytest.mark.parametrize(
    ("kwh", "made", "expected"),
    [
        (1000, 200, {OUTPUT: -5}),
        (2000, 200, {}),
        (1600, 200, {OUTPUT: -2}),
        (800, 100, {REAL: -2}),
        (800, 200, {OUTPUT: -5, REAL: -1}),
    ],
)
def test_a_meter_shared_among_more_products_is_no_real_change(kwh, made, expected):
    def year(kwh, made):
        meter = f"名称|数量|单位|数据口径|因子值|因子单位\n电力|{kwh}|kWh|统计期总量|1|kgCO2e/kWh"
        return assessed(info={"统计期产量": made}, 制造=meter)

    assert causes(year(1000, 100), year(kwh, made)) == expected


def test_the_sentence_says_how_far_the_meter_moved_and_never_minus_zero():
    def year(kwh, made):
        meter = f"名称|数量|单位|数据口径|因子值|因子单位\n电力|{kwh}|kWh|统计期总量|0.001|kgCO2e/kWh"
        return assessed(
            info={"统计期产量": made}, 制造=meter, 原材料获取="名称|数量|单位|因子值|因子单位\n壳|9|kg|10|kg/kg"
        )

    said = say(sentence_of(compared(year(1000, 100), year(1030, 110))), "zh")
    assert said.startswith("90.01 → 90.01 kgCO2e（变化不到 0.1%）")
    assert "（电力，全厂用量 +3.0%）" in said


def used(*changes):
    text = WHOLE_LIFE["使用"]
    for old, new in changes:
        text = text.replace(old, new)
    return whole_life(NEXT_YEAR, 使用=text)


def test_a_better_product_is_told_from_a_shorter_life_and_other_markets():
    assert causes(whole_life(), used(("|20|W", "|15|W"), ("|5|年", "|4|年"))) == {
        REAL: -182.5 / 4,
        METHOD: -182.5 * 0.15,
    }
    assert causes(whole_life(), used(("|75|", "|50|"), ("|25|", "|50|"))) == {METHOD: -36.5}


def test_standby_that_was_not_stated_before_is_no_real_change():
    found = by_cause(compared(whole_life(), used(("|20|W", "|20|W\n待机功率|1|W"))).effects)
    assert found == approx({METHOD: 14 * 365 * 5 / 1000 * 0.5})


def test_a_narrower_boundary_or_a_part_cut_off_is_no_reduction():
    assert set(by_cause(compared(whole_life(), whole_life({"系统边界": "从摇篮到大门"})).effects)) == {METHOD}
    old = assessed(原材料获取=HEAD + "外壳|1|kg|1|kgCO2e/kg\n标签|1|g|1|kgCO2e/kg")
    assert causes(old, assessed(取舍="名称|估算排放(kgCO2e)\n标签|0.001")) == {METHOD: -0.001}


def test_the_bridge_adds_up_to_the_difference():
    chance = random.Random(6)

    def table():
        units = (chance.choice(["kg", "g", "件"]) for _ in range(40))
        return "\n".join(
            f"件{chance.randrange(25)}|{chance.randrange(4)}|{u}|{chance.random()}|kgCO2e/{u}" for u in units
        )

    def total(text):
        return sum(float(cells[1]) * float(cells[3]) for cells in (line.split("|") for line in text.splitlines()))

    for _ in range(8):
        old, new = table(), table()
        bridge = bridge_of(of_parts(old, new))
        assert (bridge.old, bridge.new) == approx((total(old), total(new)))
        assert sum(value for _, value in bridge.steps) == approx(total(new) - total(old))


def test_the_bridge_ends_at_the_total_that_is_reported():
    new = assessed(原材料获取=HEAD + "外壳|1|kg|1.004|kgCO2e/kg", 制造=HEAD + "电力|1|kWh|0.004|kgCO2e/kWh")
    bridge = bridge_of(compared(assessed(原材料获取=HEAD + "外壳|2|kg|1.004|kgCO2e/kg"), new))
    assert (bridge.old, bridge.new, sum(value for _, value in bridge.steps)) == approx((2.008, 1.0, -1.008))


def test_the_pages_have_a_chart_and_no_sheet_for_equals():
    changed = opened(comparison_bytes([compared(assessed(), whole_life())], "en"))
    assert (changed.sheetnames, len(changed.active._charts)) == (["Changes", "Changes by item"], 1)
    same = opened(comparison_bytes([compared(assessed(), assessed())], "zh"))
    assert same.sheetnames == ["与上期对比"]
    assert ["R-1", "1.00 kgCO2e，没有变化。"] in values(same.active)


def limits(old, new):
    return [say(each, "zh") for each in compared(old, new).limits]


def test_a_better_product_a_year_later_is_comparable():
    assert limits(whole_life(), used(("|20|W", "|15|W"))) == []


@pytest.mark.parametrize(
    ("start", "info", "tables"),
    [
        ("功能单位", {"功能单位": "1台，使用8年"}, {}),
        ("功能单位", {"声明单位": "1 kg"}, {}),
        ("系统边界", {"系统边界": "从摇篮到大门"}, {}),
        ("产品名称", {"产品名称": "交换机"}, {}),
        ("舍去的项目 无 → 标签", {}, {"取舍": "名称|估算排放(kgCO2e)\n标签|0.01"}),
        ("使用年限", {}, {"使用": WHOLE_LIFE["使用"].replace("|5|年", "|4|年")}),
        (
            "销售市场 中国大陆 75%、德国 25% → 中国大陆 75%、法国 25%",
            {},
            {"使用": WHOLE_LIFE["使用"].replace("德国", "法国")},
        ),
        ("废弃处理", {}, {"生命末期": WHOLE_LIFE["生命末期"].replace("30", "10").replace("20", "40")}),
        ("分配依据", {}, {"制造": "名称|数量|单位|分配\n电力|9|kWh|总装", "分配": "分配组|产品|产量\n总装|R-1|9"}),
        ("电力因子年份", {"电力因子年份": 2023}, {}),
        ("数据质量", {}, {"数据质量": "数据项|TeR|GR|TiR|C|P|R\n电力|1|1|1|1|1|1"}),
        ("统计周期不是前后等长的两段（2024-01-01 – 2024-12-31 → 无）", {"统计周期": None}, {}),
        ("统计周期", {"统计周期": "2024-12-31至2025-12-30"}, {}),
        ("统计周期", {"统计周期": "2023-01-01至2023-12-31"}, {}),
        ("统计周期", {"统计周期": "2025-01-01至2025-06-30"}, {}),
    ],
)
def test_what_is_not_comparable(start, info, tables):
    assert limits(whole_life(), whole_life(NEXT_YEAR | info, **tables))[0].startswith(start)


def test_another_standard_may_bring_other_gwps():
    assert [each.split()[0] for each in limits(assessed(), assessed(CESA, NEXT_YEAR))] == ["依据标准", "GWP"]
    made = {"原材料获取": None, "制造": "名称|数量|单位\nSF6|1|g"}
    old, new = assessed(DB11, {"系统边界": "制造"}, **made), assessed(info={"系统边界": "制造"}, **made)
    assert causes(old, new) == {FACTOR: 25.2 - 22.8}  # AR6 against AR4


def test_transport_or_use_that_was_only_not_typed_before_is_no_real_change():
    goods = "名称|数量|单位|因子值|因子单位|运输方式|运输距离(km)\n壳|1|t|3|kgCO2e/kg"
    assert causes(whole_life(原材料获取=goods), whole_life(原材料获取=goods + "|卡车甲|100")) == {ESTIMATE: 20}
    assert causes(whole_life(使用="参数|数值|单位\n使用年限|5|年\n项目|数量|单位\nABS|0|kg"), whole_life()) == {
        ESTIMATE: 182.5
    }


def test_a_longer_route_is_real_and_told_in_tonne_kilometres():
    near, far = (whole_life(分销=f"运输方式|运输距离(km)\n卡车甲|{km}") for km in (1000, 3000))
    (effect,) = compared(near, far).effects
    assert (effect.cause, effect.kgco2e, say(effect.detail, "zh")[:5]) == (REAL, approx(4 * 0.2), "2 → 6")


def test_another_mix_of_treatments_is_an_assumption():
    burnt = whole_life(生命末期=WHOLE_LIFE["生命末期"].replace("30", "10").replace("20", "40"))
    assert causes(whole_life(), burnt) == {METHOD: 0.2 * (0.05 - 2)}


def test_a_new_part_brings_its_transport_as_a_real_change():
    goods = "名称|数量|单位|因子值|因子单位|运输方式|运输距离(km)\n壳|1|t|3|kgCO2e/kg|卡车甲|100"
    more = whole_life(原材料获取=goods + "\n板|2|t|4|kgCO2e/kg|卡车甲|100")
    assert causes(whole_life(原材料获取=goods), more) == {REAL: 8000 + 40}


def test_a_product_with_no_markets_is_sold_at_home():
    use = "参数|数值|单位\n使用年限|5|年\n年耗电量|40|kWh"
    delivery = "运输方式|运输距离(km)\n卡车甲|9"
    stated = whole_life(NEXT_YEAR, 使用=use + "\n销售市场|销量占比(%)\n中国|100\n德国|0", 分销=delivery)
    assert limits(whole_life(使用=use, 分销=delivery), stated) == []


def test_another_use_model_is_no_real_change():
    yearly = "参数|数值|单位\n使用年限|5|年\n年耗电量|40|kWh\n" + WHOLE_LIFE["使用"].split("天\n")[-1]
    assert causes(whole_life(), whole_life(使用=yearly)) == {METHOD: 100 - 182.5}


@pytest.mark.parametrize(
    ("old", "new", "kg"),
    [
        (Content(2, 1.0, False), Content(2, 1.5, False), 0.5),
        (Content(2, 1.0, False), Content(2, 1.04, False), 0),  # under 0.5% of the net mass
        (Content(2, 1.0, False), Content(3, 9.0, True), 0.5),  # An estimated mass says nothing.
        (Content(2, 1.0, True), None, -1),
        (None, Content(2, 1.0, True), 1),
    ],
)
def test_what_the_bill_gained_while_the_net_mass_stayed(old, new, kg):
    sides = [Ledger("A", net_mass=10, contents={("壳",): side} if side else {}) for side in (old, new)]
    assert compare(*sides).not_weighed_again == kg
    assert compare(None, sides[1]).not_weighed_again == 0


def test_a_product_with_an_error_is_told_by_its_first_error():
    findings = [Finding(severity, "code", severity.key, None) for severity in (Severity.WARNING, Severity.ERROR)]
    faulty = SimpleNamespace(label="A", findings=findings, figures=None, ledger=Ledger("A"))
    assert [ledger.fault for ledger in ledgers_of([faulty])] == ["error"]


def test_a_year_that_cannot_be_computed_is_not_compared():
    assert [compare(Ledger("A", fault), Ledger("A")).is_faulty for fault in ("有错", "")] == [True, False]
