"""Estimates of rows that are unusual in their unit, factor or place. The figures are those of test_estimates."""

import pytest
from pytest import approx

from cfp_xl.calculation.estimates.questions import about_parts
from cfp_xl.model.inventory.estimates import Need
from cfp_xl.model.results.questions import Urgency
from cfp_xl.model.terms import Kind
from cfp_xl.model.text import say
from cfp_xl.model.units import PIECE, Quantity
from tests.calculation.test_estimates import (
    ABS,
    ASSEMBLY,
    GRID,
    INJECTION,
    LOGIC,
    MACHINING,
    NO_BOARD,
    PLATING,
    RESISTOR,
    STEEL,
    TREE,
    TWO_LAYERS,
    bill,
    goods,
    needs,
)
from tests.calculation.test_suppliers import bought, offer

OWN = "名称|数值|单位\n"


@pytest.mark.parametrize(
    ("row", "own", "expected"),
    [
        ("支架||1|件|0.2|SPCC", "冲压|1|kgCO2e/kg", 0.2 * (STEEL + 1)),  # which covers the offcuts
        ("支架||1|件|0.2|SPCC", "Stamping|1|kgCO2e/kg", 0.2 * (STEEL + 1)),
        ("面壳||1|件|0.21|ABS|注塑+电镀", "电镀|3|kgCO2e/m2", 0.21 * (ABS + INJECTION) + 0.2 * 3),
        ("面壳||1|件|0.21|ABS|注塑+电镀", "电镀|3|kgCO2e/kg", 0.21 * (ABS + INJECTION + 3)),
        ("面壳|T=1|1|件|0.21|ABS|电镀", "甲|1|kgCO2e/kg", 0.21 * (ABS + INJECTION) + 0.4 * PLATING),
        ("面壳||1|件|0.1|ABS|machining-assumed", "甲|1|kgCO2e/kg", 0.1 * (ABS + MACHINING)),
        ("面壳||1|件|0.1|ABS|PP", "甲|1|kgCO2e/kg", 0.1 * (ABS + INJECTION)),  # a material is no forming
        ("面壳|ABS 黑|1|件|0.1", "ABS|4|kgCO2e/kg", 0.1 * (4 + INJECTION)),
        ("ABS|PCR50%|1|kg", "甲|1|kgCO2e/kg", ABS / 2 + 0.57 / 2),
        ("ABS|收缩率0.5%|1|kg", "甲|1|kgCO2e/kg", ABS),
        ("电机|PCR50%|1|kg", "电机|5|kgCO2e/kg\n再生电机|1|kgCO2e/kg", 5),
        ("ABS|PCR50%|2|件", "ABS|5|kgCO2e/件", 10),
        ("测试点||2|件", "测试点|0.5|kgCO2e/件", 1),
    ],
)
def test_the_users_own_factors_in_a_recipe(row, own, expected):
    assert bill(row, 排放因子=OWN + own).total == approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("row", "is_doubted"),
    [("ZX-9||1|件|0.2|甲料", True), ("ZX-9||0.2|kg||甲料", False), ("ZX-9||1|件|0.2|甲料|无", False)],
)
def test_only_a_piece_whose_forming_nothing_tells_is_doubted(row, is_doubted):
    assert ("forming-missing" in bill(row, 排放因子=OWN + "甲料|4|kgCO2e/kg").codes) == is_doubted


def test_a_slight_step_or_a_dash_is_no_unknown_forming():
    assert "forming-unknown" not in bill("面壳||1|件|0.1|ABS|注塑+丝印+-").codes


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (
            ["1|灯板||1|件|||委外", "2|PCB|2层|1|件|0.032", "2|电阻|0603|1|件"],
            0.01 * (TWO_LAYERS + ASSEMBLY) + 2e-6 * RESISTOR,
        ),
        (["1|机芯||1|件|||委外", "2|面壳||1|件|0.1|ABS"], 0.1 * (ABS + INJECTION + 0.5 * GRID)),
        (["1|机芯||1|件|||委外", "2|组件||1|件|||自制", "3|面壳||1|件|0.1|ABS"], 0.1 * (ABS + INJECTION + 0.5 * GRID)),
        (["1|机芯||1|件|0.2||委外", "2|面壳||1|件|0.1|ABS"], 0.1 * (ABS + INJECTION) + 0.2 * 0.5 * GRID),
    ],
)
def test_subcontracted_work_goes_by_the_boards_or_the_mass_under_it(rows, expected):
    assert bill(*rows, header=TREE).total == approx(expected, rel=1e-3)


def test_subcontracted_work_follows_the_closed_mass_of_its_parts():
    computed = bill("1|机芯||1|件|||委外", "2|面壳||1|件||ABS", header=TREE, info={"产品净重(kg)": 0.5})
    assert computed.total == approx(0.5 * (ABS + INJECTION + 0.5 * GRID), rel=1e-3)


@pytest.mark.parametrize(("beside", "is_chip"), [("PCB|100*50mm", True), ("螺丝|M3*8", False)])
def test_an_unknown_part_beside_a_board_stands_in_as_a_small_chip(beside, is_chip):
    rows = (
        "1|底座||1|件|1|ABS",
        "1|灯板||1|件",
        f"2|{beside}|1|件",
        "2|电阻|0603|1|件",
        "2|ZX-9||1|件",
        f"1|{NO_BOARD}",
    )
    lines = goods(bill(*rows, header=TREE, info={"产品净重(kg)": 1.03}))
    assert (next(line.factor.value for line in lines if line.activity.name == "ZX-9") == LOGIC) == is_chip


@pytest.mark.parametrize(
    ("row", "wanted", "codes"),
    [
        ("ABS||2|箱", [["mass"]], ["row-open"]),
        ("水||2|m", [["factor"]], ["unit-mismatch"]),
        ("面壳||1|件||甲料", [["mass"]], ["row-open"]),  # A guess never carries the user's own factor.
        ("面壳||1|哞", [], ["unit-unknown"]),
    ],
)
def test_a_factor_that_the_row_cannot_reach(row, wanted, codes):
    computed = bill(row, 排放因子=OWN + "甲料|4|kgCO2e/kg")
    assert (list(needs(computed).values()), [code for code, _ in computed.errors]) == (wanted, codes)


@pytest.mark.parametrize(
    ("row", "words", "per"),
    [("PCB||1|件", "layers", None), ("密封条||2|m", "one m", "m"), ("ABS||2|袋", "one 袋", None)],
)
def test_a_question_suits_the_part_and_its_unit(row, words, per):
    computed = bill(row, "电阻|0603|1|件", NO_BOARD)
    question, *_ = about_parts(computed.study, computed.inventory, computed.findings)
    assert (words in say(question.text, "en"), question.note.get("per")) == (True, per)


def test_a_part_is_carried_at_the_mass_that_its_supplier_gave():
    header = "名称|物料编码|供应商|数量|单位|运输方式|运输距离(km)"
    answer = offer(gate=3.0, declared=Quantity(2.0, PIECE), mass=0.5)
    computed = bought("电机|K-1|甲厂|4|件|公路运输|100", answer, header=header)
    assert [line.amount for line in goods(computed) if line.kind is Kind.TRANSPORT] == approx([4 * 0.25e-3 * 100])


@pytest.mark.parametrize(("unit", "is_asked"), [("1件", True), ("2件", False)])
def test_a_missing_board_is_a_question_only_for_one_product(unit, is_asked):
    computed = bill("电阻|0603|100|件", info={"声明单位": unit})
    questions = list(about_parts(computed.study, computed.inventory, computed.findings))
    rough = 0.4  # a small board, against itself and the resistors
    assert [each.stake for each in questions] == approx([rough / (rough + 2e-4 * RESISTOR)] * is_asked)


def test_an_open_part_is_ranked_by_its_mass():
    computed = bill("ZX-9||1|件|0.5", "ABS||1|kg")
    question, *_ = about_parts(computed.study, computed.inventory, computed.findings)
    assert 0.5 * 2 < computed.inventory.open_rows[0].rough < 0.5 * 20
    assert (question.need, question.urgency) == (Need.CLASS, Urgency.FIGURE)


@pytest.mark.parametrize(("other", "is_doubted"), [("ABS||0.1|kg", True), ("甲料||2|m", False)])
def test_a_row_without_a_mass_may_be_what_the_scales_miss(other, is_doubted):
    computed = bill("螺丝|M3*8|4|件", other, info={"产品净重(kg)": 5}, 排放因子=OWN + "甲料|4|kgCO2e/m")
    assert ("remainder-implausible" in computed.codes) == is_doubted


def test_the_scales_are_for_one_product_of_several():
    info = {"声明单位": "2件", "产品净重(kg)": 0.5, "产品毛重(kg)": 0.75}
    balance = bill("ABS||1|kg", info=info).inventory.balance
    assert (balance.net, balance.gross) == (1, 1.5)


@pytest.mark.parametrize(("sourcing", "kept"), [("自制", 0.7), ("外购", 1)])
def test_sheet_that_the_works_cuts_leaves_its_offcuts(sourcing, kept):
    computed = bill(f"1|支架||1|件|||{sourcing}", "2|冷轧板||1|kg", header=TREE)
    assert computed.inventory.balance.product == approx(kept)
