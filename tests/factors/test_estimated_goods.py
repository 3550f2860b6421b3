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
    PAINTING,
    PLATING,
    RESISTOR,
    SCREW,
    STEEL,
    TREE,
    TWO_LAYERS,
    bill,
    goods,
    needs,
)
from tests.calculation.test_suppliers import bought, made_of, offer

OWN = "名称|数值|单位\n"


@pytest.mark.parametrize(
    ("row", "own", "expected"),
    [
        ("支架||1|件|0.2|SPCC", "冲压|1|kgCO2e/kg", 0.2 * (STEEL + 1)),  # which covers the offcuts
        ("支架||1|件|0.2|SPCC", "Stamping|1|kgCO2e/kg", 0.2 * (STEEL + 1)),
        ("面壳||1|件|0.21|ABS|注塑+电镀", "电镀|3|kgCO2e/m2", 0.21 * (ABS + INJECTION) + 0.2 * 3),
        ("面壳||1|件|0.21|ABS|注塑+电镀", "电镀|0.003|kgCO2e/cm2", 0.21 * (ABS + INJECTION) + 2000 * 0.003),
        ("面壳||4|件|0.21|ABS|注塑+电镀", "电镀|3|kgCO2e/件", 4 * (0.21 * (ABS + INJECTION) + 3)),
        ("面壳||1|件|0.21|ABS|注塑+电镀", "电镀|3|kgCO2e/kg", 0.21 * (ABS + INJECTION + 3)),
        ("面壳|T=1|1|件|0.21|ABS|电镀", "甲|1|kgCO2e/kg", 0.21 * (ABS + INJECTION) + 0.4 * PLATING),
        ("面壳||1|件|0.1|ABS|machining-assumed", "甲|1|kgCO2e/kg", 0.1 * (ABS + MACHINING)),
        ("面壳||1|件|0.1|ABS|PP", "甲|1|kgCO2e/kg", 0.1 * (ABS + INJECTION)),  # a material is no forming
        ("面壳|ABS 黑|1|件|0.1", "ABS|4|kgCO2e/kg", 0.1 * (4 + INJECTION)),
        ("ABS|PCR50%|1|kg", "甲|1|kgCO2e/kg", ABS / 2 + 0.57 / 2),
        ("ABS|收缩率0.5%|1|kg", "甲|1|kgCO2e/kg", ABS),
        ("电机|PCR50%|1|kg", "电机|5|kgCO2e/kg\n再生电机|1|kgCO2e/kg", 5),
        ("ABS|PCR50%|2|件", "ABS|5|kgCO2e/件", 10),
        ("面壳||4|件||甲料|无", "甲料|3|kgCO2e/件", 12),
        ("视窗||1|件|0.1|ABS||其他", "甲|1|kgCO2e/kg", 0.1 * (ABS + INJECTION)),
        ("胶水||1|件|0.1|ABS", "甲|1|kgCO2e/kg", 0.1 * 3.11),  # as epoxy, since its 材质 is only what it bonds
        ("排针||1|件|0.1|甲料|无", "甲料|3|kgCO2e/kg", 0.3),
        ("测试点||2|件", "测试点|0.5|kgCO2e/件", 1),
    ],
)
def test_the_users_own_factors_in_a_recipe(row, own, expected):
    assert bill(row, 排放因子=OWN + own).total == approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("row", "is_doubted"),
    [
        ("ZX-9||1|件|0.2|甲料", True),
        ("ZX-9||0.2|kg||甲料", False),
        ("ZX-9||1|件|0.2|甲料|无", False),
        ("ZX-9||1|件|0.2|ABS", False),
    ],
)
def test_only_a_piece_whose_forming_nothing_tells_is_doubted(row, is_doubted):
    assert ("forming-missing" in bill(row, 排放因子=OWN + "甲料|4|kgCO2e/kg").codes) == is_doubted


@pytest.mark.parametrize(("mass", "share"), [("", 1), (0.001, 0)])
def test_the_users_own_material_is_an_estimate_only_on_an_estimated_mass(mass, share):
    computed = bill(f"螺丝|M3*8|4|件|{mass}|甲料|无", 排放因子=OWN + "甲料|4|kgCO2e/kg")
    assert computed.footprint.estimated_share == share


def test_a_materials_factor_that_leaves_out_its_upstream_is_reported():
    computed = bill("面壳||1|件|0.1|甲料", 排放因子="名称|数值|单位|因子边界\n甲料|4|kgCO2e/kg|大门到大门")
    assert "factor-partial" in computed.codes


@pytest.mark.parametrize(("name", "rests_on"), [("排针", None), ("电阻", None), ("磁珠", "电容")])
def test_an_estimate_shares_its_error_with_those_of_the_same_published_figure(name, rests_on):
    one, *others = goods(bill(f"{name}|0603|1|件", "电容|0603|1|件", "二极管|SMA|1|件", NO_BOARD))
    alike = [line.activity.name for line in others if line.estimate.shares_error == one.estimate.shares_error]
    assert alike == [rests_on] * bool(rests_on)


def test_a_suppliers_coat_goes_by_the_area_of_a_kilogram():
    computed = bought("面壳|K-1|3|件|甲厂", made_of(("ABS", 0.21, "注塑+电镀")))
    assert computed.total == approx(3 * (0.21 * (ABS + INJECTION) + 0.2 * PLATING), rel=1e-3)


def test_a_slight_step_or_a_dash_is_no_unknown_forming():
    assert "forming-unknown" not in bill("面壳||1|件|0.1|ABS|注塑+丝印+-").codes


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (
            ["1|灯板||1|件|||委外", "2|PCB|2层|1|件|0.032", "2|电阻|0603|1|件"],
            0.01 * (TWO_LAYERS + ASSEMBLY) + 2e-6 * RESISTOR,
        ),
        (
            ["1|灯板||1|件|||委外", "2|PCB|100*50*0.8 2层|3|件|0.05", "2|电阻|0603|1|件"],
            0.015 * (TWO_LAYERS + ASSEMBLY) + 2e-6 * RESISTOR,
        ),
        (["1|上盖||1|件|||委外", "2|螺丝||1|件|0.01", "2|ABS||0.1|kg"], 0.01 * SCREW + 0.1 * ABS + 0.11 * INJECTION),
        (
            ["1|上盖(喷油)||1|件|||委外", "2|组件||1|件|||自制", "3|螺丝||1|件|0.01", "3|面壳||1|件|0.1|ABS"],
            0.01 * SCREW + 0.1 * (ABS + INJECTION) + 0.11 * PAINTING / 2.1,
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


def test_a_boards_assembly_goes_by_its_area_whatever_the_scales_say():
    rows = ("1|灯板||1|件|||委外", "2|PCB|100*50mm 2层|1|件", "2|面壳||1|件||ABS")
    *_, work = goods(bill(*rows, header=TREE, info={"产品净重(kg)": 0.5}))
    assert work.kgco2e == approx(0.005 * ASSEMBLY, rel=1e-3)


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


def questions(computed):
    return list(about_parts(computed.study, computed.inventory, computed.findings))


@pytest.mark.parametrize(
    ("row", "start", "per"),
    [
        ("PCB||1|件", "What are the board's size and layers", None),
        ("密封条||2|m", "How many grams does one m weigh?", "m"),
        ("ABS||2|袋", "How many grams does one 袋 weigh?", None),
        ("面壳||2|件||ABS", "How many grams does one piece weigh?", None),
        ("螺丝||2|盒", "How many grams does one 盒 weigh?", None),
        ("支架||2|m||甲料", 'The library has no "甲料". What is it made of?', None),
    ],
)
def test_a_question_suits_the_part_and_its_unit(row, start, per):
    computed = bill(row, "电阻|0603|1|件", NO_BOARD)
    question, *_ = questions(computed)
    assert (say(question.text, "en")[: len(start)], question.note.get("per")) == (start, per)
    assert question.note.keys() <= {"needs", "namesake", "per"}
    assert {(code, str(place)) for code, place in question.replaces} == set(computed.errors)


def test_only_the_question_of_a_name_repeats_its_errors_suggestions():
    computed = bill("面壳||1|件||聚丙稀烯")
    hint = next(say(found.hint, "en") for found in computed.findings if found.code == "factor-missing")
    assert {each.need: hint in say(each.text, "en") for each in questions(computed)} == {
        Need.MATERIAL: True,
        Need.MASS: False,
    }


def test_a_subcontractors_materials_for_each_piece_do_not_follow_the_closed_mass():
    header, rows = "层级|名称|物料编码|数量|单位|供应商|物料属性|材质", "1|机芯|K-1|1|件|甲厂|委外\n2|面壳||1|件|||ABS"
    computed = bought(rows, made_of(("PC/ABS", 0.01)), header=header, info={"产品净重(kg)": 0.5})
    assert [line.amount for line in goods(computed)] == approx([0.5, 0.5, 0.01])


def test_a_part_is_carried_at_the_mass_that_its_supplier_gave():
    header = "名称|物料编码|供应商|数量|单位|运输方式|运输距离(km)"
    answer = offer(gate=3.0, declared=Quantity(2.0, PIECE), mass=0.5)
    computed = bought("电机|K-1|甲厂|4|件|公路运输|100", answer, header=header)
    assert [line.amount for line in goods(computed) if line.kind is Kind.TRANSPORT] == approx([4 * 0.25e-3 * 100])


@pytest.mark.parametrize(("unit", "is_asked"), [("1件", True), ("2件", False)])
def test_a_missing_board_is_a_question_only_for_one_product(unit, is_asked):
    computed = bill("电阻|0603|100|件", info={"声明单位": unit})
    rough = 0.4  # a small board, against itself and the resistors
    assert [each.stake for each in questions(computed)] == approx([rough / (rough + 2e-4 * RESISTOR)] * is_asked)


def test_an_open_part_is_ranked_by_its_mass():
    computed = bill("ZX-9||1|件|0.5", "ABS||1|kg")
    question, *_ = questions(computed)
    assert 0.5 * 2 < computed.inventory.open_rows[0].rough < 0.5 * 20
    assert (question.need, question.urgency) == (Need.CLASS, Urgency.FIGURE)


@pytest.mark.parametrize(("row", "urgencies"), [("适配器|10W|1|件", []), ("面壳||1|件||ABS", [Urgency.FIGURE])])
def test_keeping_the_estimate_settles_a_question_only_where_there_is_a_figure(row, urgencies):
    (question,) = questions(bill(row))
    kept = f"疑问对象|确认理由\n{say(question.subject, 'zh')}|不知道，用估算"
    assert [each.urgency for each in questions(bill(row, 数据确认=kept))] == urgencies


def test_a_row_with_no_guess_is_ranked_as_so_many_small_formed_parts():
    rough = 3 * 0.04 * 4
    assert [each.stake for each in questions(bill("PP||3|箱", "ABS||1|kg"))] == approx([rough / (rough + ABS)])


@pytest.mark.parametrize(("other", "is_doubted"), [("ABS||0.1|kg", True), ("甲料||2|m", False)])
def test_a_row_without_a_mass_may_be_what_the_scales_miss(other, is_doubted):
    computed = bill("螺丝|M3*8|4|件", other, info={"产品净重(kg)": 5}, 排放因子=OWN + "甲料|4|kgCO2e/m")
    assert ("remainder-implausible" in computed.codes) == is_doubted


def test_the_scales_are_for_one_product_of_several():
    info = {"声明单位": "2件", "产品净重(kg)": 0.5, "产品毛重(kg)": 0.75}
    balance = bill("ABS||1|kg", info=info).inventory.balance
    assert (balance.net, balance.gross) == (1, 1.5)


@pytest.mark.parametrize(("sourcing", "scrap", "kept"), [("自制", "", 0.7), ("自制", 25, 1), ("外购", "", 1)])
def test_sheet_that_the_works_cuts_leaves_its_offcuts(sourcing, scrap, kept):
    computed = bill(f"1|支架||1|件|||{sourcing}", f"2|冷轧板||1|kg||||{scrap}", header=f"{TREE}|损耗率(%)")
    assert computed.inventory.balance.product == approx(kept)
