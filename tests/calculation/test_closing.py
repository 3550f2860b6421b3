"""Closing a bill from the scales, and what is still asked. Factors are the library's, per kg of finished part."""

import math
import random
import statistics

import pytest
from pytest import approx

import cfp_xl
from cfp_xl.model.text import say
from cfp_xl.review.comparability import ledger_of
from cfp_xl.review.comparison import compare
from cfp_xl.writing.comparison import sentence_of
from tests.analysing import assessed
from tests.building import compute
from tests.calculation.test_use import used
from tests.factories import factory

ABS, PP = 2.788 + 1.044, 1.95 + 1.044
HEADER = "名称|规格型号|数量|单位|单件质量(kg)|材质|因子值|因子单位"
BASE = "底座||1|件|0.6|ABS"
TRUCK = "名称|数值|单位\n卡车|0.1|kgCO2e/(t·km)"
# Usual kg in a product of 1 kg. In one of 8 kg, a guess is four times as much.
HOUSING, ADAPTER = 0.11, 0.08
TEN_WATTS, M3, M4 = 0.055, (1.66 * 27 + 0.62 * 9 * 8) * 7.87e-6, (1.66 + 0.62 * 3) * 64 * 7.87e-6


def bill(*rows, net=1.0, gross=None, header=HEADER, name="台灯", **tables):
    info = {"产品名称": name, "产品净重(kg)": net, "产品毛重(kg)": gross}
    return compute(info=info, 原材料获取="\n".join((header, *rows)), **tables)


def masses(computed):
    return {each.name: each.mass for each in computed.inventory.activities if each.table.goods}


def asked(computed):
    return {row.name: [need.key for need in row.needs] for row in computed.inventory.open_rows}


def stakes(computed):
    return [found.stake for found in computed.findings if found.code == "remainder-implausible"]


def test_the_one_unweighed_part_takes_what_is_left_and_shows_how():
    computed = bill(BASE, "外壳||2|件||PP")
    assert computed.total == approx(0.6 * ABS + 0.4 * PP)
    line = next(line for line in computed.inventory.lines if line.activity.name == "外壳")
    assert any("net mass of 1 kg less the 0.6 kg" in say(step, "en") for step in line.working)
    assert (line.mass, line.activity.mass_is_estimated) == (approx(0.4), True)
    # Only the scales' own tenth is left of its error: 0.1 kg in 0.4.
    assert line.estimate.amount_spread == approx(1.284, abs=0.001)
    assert any("1.82" in say(step, "en") for step in line.working)  # times the usual mass of two
    assert [row.rough for row in computed.inventory.open_rows] == approx([0.4 * PP * math.sinh(0.1 / 0.4)])


@pytest.fixture(scope="module")
def mixed():
    rows = ("底座||1|件|7|ABS", "外壳||1|件||PP", "适配器|10W|2|件", "螺丝|M3*8|100|件", "螺钉|M4|5|件")
    return bill(*rows, net=8)


def test_what_is_least_known_moves_most_and_a_sized_or_slight_part_not_at_all(mixed):
    found, known = masses(mixed), 7 + 100 * M3 + 5 * M4
    assert (found["螺丝"], found["螺钉"], found["外壳"] + found["适配器"]) == approx((100 * M3, 5 * M4, 8 - known))
    moved = math.log(found["适配器"] / (2 * TEN_WATTS)) / math.log(found["外壳"] / (4 * HOUSING))
    assert moved == approx((math.log(2.5) / math.log(5)) ** 2)
    assert any(f"less the {known:.3} kg" in say(step, "en") for line in mixed.inventory.lines for step in line.working)


def test_closed_parts_keep_only_the_error_of_the_difference_between_their_factors():
    computed = bill("底座||1|件|1.5|ABS", "外壳||1|件||PP", "支架||1|件||PC", "适配器|10W|3|件", net=2)
    parts = [each for each in computed.inventory.activities if each.weight]
    factors = [
        sum(line.kgco2e for line in computed.inventory.lines if line.activity is one) / one.mass for one in parts
    ]
    logs = [math.log(spread) for spread in (5, 5, 2.5)]
    variances = [(each.mass * log) ** 2 for each, log in zip(parts, logs, strict=True)]
    mean = statistics.fmean(factors, variances)
    left = [min(log, math.hypot(log * (1 - mean / each), 0.2 / 0.5)) for log, each in zip(logs, factors, strict=True)]
    assert [math.log(each.weight.spread) for each in parts] == approx(left)
    assert left != logs


def test_a_guess_that_no_scales_close_grows_with_the_products_surface_and_stops_nothing():
    small, large = (bill(f"底座||1|件|{net}|ABS", "彩盒||1|件", net=net) for net in (1, 8))
    assert masses(large)["彩盒"] == approx(4 * masses(small)["彩盒"])
    assert not large.errors


def test_packaging_takes_gross_less_net():
    computed = bill("底座||1|件|1|ABS", "彩盒||1|件", "说明书||1|件", "塑料袋||1|件|0.01", gross=1.3)
    found, balance = masses(computed), computed.inventory.balance
    assert found["彩盒"] + found["说明书"] == approx(0.29)
    assert found["彩盒"] > 5 * found["说明书"]
    assert (balance.product, balance.packaging, balance.estimated) == approx((1, 0.3, 0.29))


def test_scrap_is_bought_but_is_not_in_the_product():
    computed = bill("底座|1|件|0.6|ABS|50", "外壳|1|件||PP|10", header="名称|数量|单位|单件质量(kg)|材质|损耗率(%)")
    assert masses(computed)["外壳"] == approx(0.44)
    assert computed.inventory.balance.scrap == approx(0.34)


def test_a_weighed_assembly_sizes_its_own_parts():
    rows = ("1|灯头|3|件|0.25||20", "2|灯罩|1|件||PP", "2|灯座|1|件|0.1|ABS", "1|外壳|1|件||PP")
    found = masses(bill(*rows, header="层级|名称|数量|单位|单件质量(kg)|材质|损耗率(%)"))
    assert (found["灯罩"], found["外壳"]) == approx((3 * 0.15 * 1.2, 1 - 3 * 0.25))


def test_a_part_with_a_factor_per_piece_takes_its_share_too():
    found = masses(bill(BASE, "外壳||1|件||PP|||25", "后壳||3|件||PP|3|kgCO2e/件", header=f"{HEADER}|损耗率(%)"))
    assert (found["外壳"], found["后壳"]) == (approx(0.4 / 4 * 1.25), None)


def test_transport_carries_the_closed_mass():
    header = "名称|数量|单位|单件质量(kg)|材质|运输方式|运输距离(km)"
    computed = bill("底座|1|件|0.6|ABS", "外壳|1|件||PP|卡车|1000", header=header, 排放因子=TRUCK)
    assert computed.total == approx(0.6 * ABS + 0.4 * PP + 0.4 * 0.1)


@pytest.mark.parametrize(
    ("rows", "added"),
    [
        (["1|机芯|1|件||委外|喷涂"], 0.5 * 3),
        (["1|机芯|1|件||委外|电镀"], 0.5 * 2 / (2 * 0.9) * (8 * 0.5777 + 0.089 * 24.7)),  # both faces of 2 mm
        (["1|机芯|1|件||委外||7|kgCO2e/kg"], 0.5 * 7),
        (["1|机芯|1|件||委外||7|kgCO2e/件"], 7),
        (["1|机芯|1|件||委外|喷涂", "2|内芯|1|件||委外|喷涂"], 2 * 0.5 * 3),
        (["1|机芯|1|件||外购||||卡车|1000", "|||||||||卡车|3000"], 0.5 * 4 * 0.1),
        (["1|机芯|1|kg||委外|喷涂|||卡车|1000"], 1 * (3 + 0.1)),  # whose mass is stated
    ],
)
def test_work_on_an_assembly_and_its_freight_follow_the_closed_mass_of_its_parts(rows, added):
    header = "层级|名称|数量|单位|材质|物料属性|加工工艺|因子值|因子单位|运输方式|运输距离(km)"
    level = 1 + sum(row[0].isdigit() for row in rows)
    computed = bill(*rows, f"{level}|外壳|1|件|PP", net=0.5, header=header, 排放因子=f"{TRUCK}\n喷涂|3|kgCO2e/kg")
    assert computed.total == approx(0.5 * PP + added, rel=1e-3)


def test_guesses_are_drawn_to_what_the_usual_composition_leaves_for_their_class():
    rows = ("底座||1|件|4|ABS", "底板||1|件|2|SPCC", "外壳||1|件||PP", "支架||1|件||SPCC", "适配器||1|件")
    found = masses(bill(*rows, net=8, name="打印机"))
    drawn = (0.608 * 8 - 4, 0.308 * 8 - 2, 4 * ADAPTER)  # Babbitt et al.'s shares of plastic and of metal
    assert (found["外壳"], found["支架"], found["适配器"]) == approx([2 * each / sum(drawn) for each in drawn])


def test_a_products_usual_composition_sizes_a_board():
    rows = ("外壳||1|件||PP", "主板||1|件")
    assert masses(bill(*rows, name="打印机"))["主板"] < masses(bill(*rows, name="无人机"))["主板"] / 2


def test_a_complete_list_gains_nothing():
    computed = bill("底座||1|件|0.95|ABS", "贴片电阻|0603|10|件", "螺丝|M3*8|4|件", "PCB||0|件")
    assert computed.inventory.balance.product < 0.96
    assert "remainder-implausible" not in computed.codes


@pytest.mark.parametrize("part", ["电机", "压缩机", "电池", "主板"])
@pytest.mark.parametrize("base", [1, 0.999])
def test_a_large_part_is_not_squeezed_to_nothing_in_silence(part, base):
    assert "remainder-implausible" in bill(f"底座||1|件|{base}|ABS", f"{part}||1|件", net=1).codes


@pytest.mark.parametrize(("rows", "net"), [((BASE, "垫圈||2|件"), 6), ((BASE, "外壳||1|件||PP"), 0.5)])
def test_a_remainder_that_cannot_be_right_is_a_doubt(rows, net):
    computed = bill(*rows, net=net)
    assert "remainder-implausible" in computed.codes
    assert computed.total == approx(0.6 * ABS, rel=0.02)


@pytest.mark.parametrize(("base", "is_doubted"), [(2.7, True), (3.1, False)])
def test_over_a_quarter_of_the_mass_that_no_part_can_hold_is_at_stake_at_the_bills_mean_factor(base, is_doubted):
    computed = bill(f"底座||1|件|{base}|ABS", "适配器|10W|1|件", net=4)
    gap = 4 - base - TEN_WATTS * math.sqrt(2.5)
    assert stakes(computed) == approx([computed.total / (base + TEN_WATTS) * gap] * is_doubted)


@pytest.mark.parametrize(
    ("base", "row", "expected"),
    [(7.98, "外壳||1|件||PP", [4 * HOUSING * PP]), (7.9, "外壳||1|件||PP", []), (8, "齿轮||1|件||PP", [])],
)
def test_a_large_part_with_under_a_tenth_of_its_usual_room_is_wholly_at_stake(base, row, expected):
    assert stakes(bill(f"底座||1|件|{base}|ABS", row, net=8)) == approx(expected)


@pytest.mark.parametrize(
    ("row", "need", "times"),
    [
        ("适配器|10W|1|件", "mass", 2.5),
        ("Type-C母座||1|件", "size", 2.5),  # too light for scales
        ("电子线|0.05mm2|30|m", "mass", 2.5),
        ("五金支架||1|件|0.3", "material", 5),
    ],
)
def test_a_question_is_worth_half_the_interval_of_what_it_would_settle(row, need, times):
    computed = bill(row, net=None)
    assert list(asked(computed).values()) == [[need]]
    assert computed.inventory.open_rows[0].rough == approx(computed.total * (times - 1 / times) / 2)


def test_a_part_is_judged_against_the_total_to_the_gate_however_large_the_use_is():
    computed = used("运行功率|300|W", 原材料获取=f"{HEADER}\n底座||1|件|0.9|ABS\n适配器|10W|2|件")
    assert 0.05 * computed.total > computed.inventory.open_rows[0].rough


def test_a_part_with_its_own_factor_is_asked_nothing():
    assert asked(bill("五金支架||1|件|0.3||5|kgCO2e/kg", "螺丝|M3*8|4|件", net=None)) == {}


@pytest.mark.parametrize(("row", "expected"), [("ZX-9|1|件|0.5", 0.5 * 0.1), ("外壳|1|件|", 0)])
def test_a_row_without_a_figure_keeps_its_freight_only_if_it_is_weighed(row, expected):
    header = "名称|数量|单位|单件质量(kg)|运输方式|运输距离(km)"
    computed = bill(f"{row}|卡车|1000", net=None, header=header, 排放因子=TRUCK)
    assert (len(computed.errors), computed.inventory.sum()) == (1, approx(expected))


def test_only_what_could_move_the_total_is_asked_and_it_stops_nothing():
    computed = bill(BASE, "电机||1|件", "外壳||1|件||PP", "保修卡||1|件", "ZX-9||1|件|0.002")
    assert asked(computed) == {"电机": ["mass"], "外壳": ["mass"]}
    assert not computed.errors
    assert all(not row.blocking and row.rough > 0.05 * computed.total for row in computed.inventory.open_rows)
    stand_in = next(line for line in computed.inventory.lines if line.activity.name == "ZX-9")
    assert "not recognised" in say(stand_in.working[-2], "en")


def test_without_a_net_mass_a_small_part_takes_its_usual_mass():
    computed = bill(BASE, "保修卡||1|件", "脚垫|硅胶|4|件", net=None)
    assert not computed.errors
    assert computed.total == approx(0.6 * ABS, rel=0.05)


@pytest.mark.parametrize(
    ("row", "net", "needs"),
    [
        ("外壳||1|件||甲料", 1, ["mass"]),  # the user's own factor, per kg
        ("外壳||1|件|0.4|乙料", 1, ["material"]),
        ("ZX-9||1|件|0.06", 1, ["class"]),
        ("外壳||1|件||PP", None, ["mass"]),
    ],
)
def test_three_things_stay_open(row, net, needs):
    computed = bill(BASE, row, net=net, 排放因子="名称|数值|单位\n甲料|4|kgCO2e/kg")
    assert list(asked(computed).values()) == [needs]
    assert computed.footprint is None
    assert computed.inventory.sum() == approx(0.6 * ABS)


def test_a_distance_from_a_list_carries_a_part_with_a_factor_per_piece_at_its_estimated_mass(tmp_path):
    bill = "物料编码|物料名称|规格型号|用量|单位\nS-1|螺丝|M3*8|1000|个"
    listed = "物料编码|因子值|因子单位|运输方式|运输距离(km)\nS-1|0.002|kgCO2e/件|卡车|1000"
    factory(tmp_path, {}, dict.fromkeys("AB", bill), 物料库=listed, 排放因子=TRUCK)
    entry = cfp_xl.check(tmp_path, jobs=1)["workbooks"][0]
    assert entry["stages"]["raw_materials"] == approx(2 + 1000 * M3 * 0.1)


PARTS = (
    *("外壳|", "支架|SGCC", "电机|", "按键|", "主板|", "液晶屏|5寸", "锂电池|", "螺丝|M3*8", "变压器|", "电源线|"),
    *(
        "彩盒|",
        "说明书|",
        "外箱|400*300*200",
        "ZX-9|",
        "后盖|铝 CNC 阳极",
        "胶水|",
        "内存条|",
        "PCB|50*40",
        "电阻|0603",
    ),
)


@pytest.mark.parametrize("seed", range(20))
def test_any_bill_closes_alike_in_any_order_and_never_above_its_scales(seed):
    chance = random.Random(seed)
    rows = [
        f"{part}|{chance.choice((1, 1, 2))}|件|{chance.choice(('', '', 0.002, 0.03))}"
        for part in chance.sample(PARTS, chance.randint(2, 12))
    ]
    net = chance.choice((None, 0.5, 1, 3))
    one, other = (bill(*order, net=net, gross=net and net * 1.2) for order in (rows, rows[::-1]))
    assert one.inventory.sum() == approx(other.inventory.sum())
    assert asked(one) == asked(other)
    assert bool(one.errors) == any(row.blocking for row in one.inventory.open_rows)
    if net and not one.errors and "remainder-implausible" not in one.codes:
        assert one.inventory.balance.product <= 1.25 * net


@pytest.mark.parametrize(
    ("shell", "brackets", "net", "is_said"),
    [(0.8, 2, 1.5, True), (1, 1, 1.5, True), (0.8, 2, 1.3, False), (1, 2, 1.5, False)],
)
def test_a_comparison_says_that_a_changed_product_was_not_weighed_again(shell, brackets, net, is_said):
    def year(shell, brackets, net):
        bill = f"名称|数量|单位|材质\nPP|{shell}|kg\n支架|{brackets}|个|冷轧板\n底板|1|个|冷轧板"
        return ledger_of(assessed(info={"产品净重": net}, 原材料获取=bill), None)

    assert ("请重新称量" in sentence_of(compare(year(1, 2, 1.5), year(shell, brackets, net))).zh) == is_said
