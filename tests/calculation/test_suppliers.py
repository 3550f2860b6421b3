"""What suppliers answer, and what their buyer makes of it."""

from dataclasses import replace
from datetime import date

import pytest
from pytest import approx

from cfp_xl.calculation.suppliers.form_answers import with_inventory
from cfp_xl.calculation.suppliers.short_answers import offers_in
from cfp_xl.locale.findings.doubts import NO_ENERGY
from cfp_xl.locale.findings.suppliers import HAS_ERRORS
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.supply import Material, Offer, Reply, Sources, code_family
from cfp_xl.model.terms import Coverage
from cfp_xl.model.text import say
from cfp_xl.model.units import KG, PIECE, Quantity
from cfp_xl.model.workbook.rows import Period
from cfp_xl.reading.answers.short_answer import read_short_answer
from cfp_xl.standards.tables.answers import SUPPLY_LIST
from tests.answering import answer
from tests.building import CNLIC, DB11, GBT, GRID, Computed, book_of, compute, rows, sheets

YEAR, BEFORE = (Period(date(year, 1, 1), date(year, 12, 31)) for year in (2024, 2023))
FACTORS = "名称|数值|单位\n甲料|2|kgCO2e/kg\n乙料|5|kgCO2e/kg\n碎料|0.5|kgCO2e/kg\n冷镦|1|kgCO2e/kg\n贴膜|1|kgCO2e/m²"
FACTORS += "\n货车|0.1|kgCO2e/(t·km)"
HEADER = "名称|物料编码|数量|单位|供应商|供货比例|单件质量(kg)|排放因子"
WASTE = "\n固体废弃物\n项目|单位|数量\n碎料|kg|1"
PER_KG = Quantity(1.0, KG)


def offer(gate=3.0, producer="甲厂", code="K-1", declared=Quantity(1.0, PIECE), **more):  # noqa: B008
    return Offer(f"{producer}.xlsx", code, producer, declared, gate, **{"period": YEAR} | more)


def made_of(*materials, gate=0.0, **more):
    return offer(
        gate,
        materials=tuple(Material(name, Quantity(kg, KG), "A2", kg, *rest) for name, kg, *rest in materials),
        **more,
    )


def bought(bill, *offers, standard=GBT, info=None, header=HEADER, table="原材料获取", **sources):
    by_code = {}
    for each in offers:
        by_code.setdefault(code_family(each.code), []).append(each)
    content = sheets(standard, info, **{"原材料获取": None, table: f"{header}\n{bill}"}, 排放因子=FACTORS)
    return Computed(content, Sources(offers=by_code, **sources))


def replies(computed):
    return [purchase.reply for purchase in computed.purchases]


@pytest.mark.parametrize(
    ("row", "given", "total"),
    [
        ("2|件", offer(declared=Quantity(10.0, PIECE)), 0.6),
        ("2|kg", offer(mass=0.5), 12),
        ("2|kg|||0.25", offer(mass=0.5), 24),  # The buyer's own mass of a piece comes first.
        ("2|件", offer(declared=PER_KG, per_piece=0.25), 1.5),
        ("2|件|||0.5", offer(declared=PER_KG, per_piece=0.25), 3),
        ("2|kg", offer(declared=PER_KG, per_piece=0.25), 6),
        ("2|件", made_of(("甲料", 0.1), ("乙料", 0.2)), 2.4),
        ("2|件", made_of(("甲料", 0.1), gate=1.0), 2.4),
        ("2|件", made_of(("甲料", 4), declared=Quantity(10.0, PIECE)), 1.6),
        ("3|kg", made_of(("甲料", 4), declared=Quantity(10.0, PIECE), mass=2.0), 12),
        ("300|g", made_of(("甲料", 4), declared=Quantity(10.0, PIECE), mass=2.0), 1.2),
        ("2|件", made_of(("甲料", 0.1, "冷镦")), 0.6),
        ("2|件", made_of(("甲料", 0.1, "冷镦"), mass=0.1, kwh_per_kg=3.0), 0.4 + 0.6 * GRID),
        ("2|件", made_of(("甲料", 0.1), ("碎料", 0.2, None, True)), 0.6),
        ("2|件", offer(0.0, materials=(Material("甲料", Quantity(3.0, PIECE), "A2", 0.3),)), 1.2),
    ],
)
def test_an_answer_is_brought_to_the_rows_unit(row, given, total):
    computed = bought(f"某件|K-1|{row}", given)
    assert (computed.total, replies(computed)) == (approx(total), [Reply.ANSWERED])


@pytest.mark.parametrize("material", [("XK-77", 0.1), ("PP", 0.1, None, True), ("甲料", 0.1, "贴膜"), ("贴膜", 0.1)])
def test_a_material_without_a_fitting_factor_is_the_buyers_to_find(material):
    computed = bought("甲料|K-1|2|kg", made_of(("乙料", 0.1), material, declared=PER_KG))
    assert (computed.total, replies(computed)) == (approx(4), [Reply.NEEDS_FACTOR])
    assert "answer-unusable" in computed.codes


@pytest.mark.parametrize(("count", "kg", "is_refused"), [(1, 12.1, True), (1, 12, False), (0.5, 12.1, False)])
def test_one_piece_may_not_far_outweigh_the_product(count, kg, is_refused):
    computed = bought(f"某件|K-1|{count}|件", made_of(("甲料", kg), mass=kg), info={"产品净重": 3})
    assert replies(computed) == [Reply.FAULTY if is_refused else Reply.ANSWERED]


@pytest.mark.parametrize(("given", "total"), [(offer(), 6), (made_of(("甲料", 0.1)), 0.4), (offer(code="Z"), 0)])
def test_a_kept_part_of_a_parts_list_counts_by_either_kind_of_answer(given, total):
    header = "部件名称|物料编码|数量|质量(kg)"
    computed = bought("机箱|K-1|2|4", given, standard=DB11, header=header, table="部件清单")
    assert (computed.total, computed.purchases[0].is_open) == (approx(total), not total)


SHARED = "甲料|K-1|2|kg|甲厂|{}\n甲料|K-1|2|kg|乙厂|{}\n甲料|K-1|2|kg|丙厂|{}"


@pytest.mark.parametrize(
    ("standard", "shares", "per_kg"),
    [
        (GBT, (30, 20, 50), (30 * 4 + 20 * 9) / 50),
        (GBT, (30, 19, 51), 0.3 * 4 + 0.19 * 9 + 0.51 * 2),
        (CNLIC, (45, 20, 35), 0.8 * 4 + 0.2 * 9),
        (CNLIC, (35, 20, 45), 0.35 * 4 + 0.2 * 9 + 0.45 * 2),
    ],
)
@pytest.mark.parametrize(
    "second", [offer(9.0, "乙厂", declared=PER_KG), made_of(("乙料", 1.8), producer="乙厂", declared=PER_KG)]
)
def test_others_stand_in_for_a_silent_supplier_by_the_standards_rule(standard, shares, per_kg, second):
    computed = bought(SHARED.format(*shares), offer(4.0, declared=PER_KG), second, standard=standard)
    assert computed.total == approx(2 * per_kg)
    assert replies(computed) == [Reply.ANSWERED, Reply.ANSWERED, Reply.MISSING]
    assert "answer-unused" not in computed.codes


@pytest.mark.parametrize(
    ("offers", "total", "reply"),
    [
        ([offer(), offer(5.0, period=None)], 3, Reply.ANSWERED),
        ([offer(period=BEFORE)], 3, Reply.OUTDATED),
        ([offer(period=BEFORE._replace(last=YEAR.first)), offer(5.0, period=None)], 3, Reply.ANSWERED),
        ([offer(period=BEFORE), offer(5.0, period=None)], 2, Reply.FAULTY),
        ([offer(), offer(30.0, declared=Quantity(10.0, PIECE))], 3, Reply.ANSWERED),
        ([offer(30.0, declared=Quantity(10.0, PIECE)), offer()], 3, Reply.ANSWERED),
        ([offer(), offer(producer="乙厂")], 2, Reply.FAULTY),
        ([made_of(("乙料", 1)), made_of(("乙料", 1))], 5, Reply.ANSWERED),
        ([made_of(("乙料", 1)), made_of(("乙料", 2))], 2, Reply.FAULTY),
        ([offer(0.0), made_of(("乙料", 2))], 2, Reply.FAULTY),
        ([offer(footprint_id="a"), offer(5.0, footprint_id="a", revision=1)], 5, Reply.ANSWERED),
        ([offer(footprint_id="a"), offer(5.0, footprint_id="b", replaces=("a",))], 5, Reply.ANSWERED),
        ([offer(footprint_id="a"), offer(5.0, "乙厂", footprint_id="b", replaces=("a",))], 2, Reply.FAULTY),
        ([offer(footprint_id="a", replaces=("b",)), offer(5.0, footprint_id="b", replaces=("a",))], 2, Reply.FAULTY),
    ],
)
def test_which_of_several_answers_counts(offers, total, reply):
    computed = bought("甲料|K-1|1|件|||1", *offers)
    assert (computed.total, replies(computed)) == (approx(total), [reply])


@pytest.mark.parametrize(
    ("given", "code"),
    [
        (offer(gwp="AR6", valid_until=YEAR.first), None),
        (offer(gwp="AR5"), "answer-of-other-basis"),
        (offer(valid_until=BEFORE.last), "answer-of-other-basis"),
        (offer(period=None), "answer-of-other-basis"),
        (offer(coverage=Coverage.LIFE_CYCLE), "answer-beyond-gate"),
        (offer(code="k1"), "answer-unused"),
        (offer(producer="甲公司"), "answer-unused"),
    ],
)
def test_what_is_said_of_an_answer(given, code):
    codes = bought("甲料|K-1|1|件|甲厂||1", given).codes
    assert codes & {"answer-of-other-basis", "answer-unused", "answer-beyond-gate"} == {code} - {None}


@pytest.mark.parametrize(
    ("supplier", "code", "expected"),
    [("", "K-1", Reply.MISSING), ("甲厂", "K-1", Reply.OVERRIDDEN), ("", "Z", Reply.OVERRIDDEN)],
)
def test_a_workbook_is_no_answer_to_itself(supplier, code, expected):
    assert replies(bought(f"某件|K-1|1|kg|{supplier}|||甲料", offer(), info={"物料编码": code})) == [expected]


@pytest.mark.parametrize(("row", "is_doubted"), [("K-2|1|kg", True), ("K-1|1|kg", False), ("K-2|1|kg||||乙料", False)])
def test_an_unreadable_file_may_be_an_answer_that_is_owed(row, is_doubted):
    computed = bought(f"甲料|{row}", offer(declared=PER_KG), unreadable=["回复.xlsx"])
    assert ("answer-unreadable" in computed.codes) == is_doubted


def test_a_fuel_that_names_itself_takes_its_suppliers_figure_for_upstream():
    header = "名称|物料编码|类别|数量|单位|排放因子"
    given = offer(0.5, declared=PER_KG)
    tables = {"header": header, "table": "制造", "info": {"系统边界": "制造"}}
    computed = bought("锅炉燃料|K-1|燃料|2|kg|柴油", given, **tables)
    assert computed.total == approx(2 * (0.5 + 0.04333 * 20.2 * 0.98 * 44 / 12))
    assert replies(computed) == [Reply.ANSWERED]


def test_a_purchase_weighs_as_the_rows_that_its_figure_would_replace():
    bill = "1|机芯|K-1|1|件|甲厂\n2|甲料|K-2|3|kg\n1|乙料|K-3|2|kg\n1|底座|K-4|1|件\n2|甲料||2|kg"
    computed = bought(bill, header="层级|名称|物料编码|数量|单位|供应商")
    assert {each.code: each.effect for each in computed.purchases} == approx(
        {"K-1": 0.25 * 6 / 20, "K-2": 0.25 * 6 / 20, "K-3": 0.25 * 10 / 20}
    )


def test_the_gate_has_the_parts_that_a_supplier_states():
    given = offer(4.0, biogenic=1.0, land_use=0.6, primary_share=0.5, estimated_share=0.25, gwp="AR5")
    gate = bought("某件|K-1|2|件\n甲料||1|kg", given).footprint.gate
    figures = gate.total, gate.biogenic, gate.land_use, gate.primary_share, gate.estimated_share
    assert (figures, gate.gwp_reports) == (approx((10, 2, 1.2, 0.4, 0.2)), ("AR5", "AR6"))


@pytest.mark.parametrize(("coverage", "is_doubted"), [(None, True), (Coverage.CRADLE_TO_GATE, False)])
def test_a_processors_answer_with_no_material_under_it_is_doubted(coverage, is_doubted):
    header = "名称|物料编码|数量|单位|质量(kg)|物料属性"
    computed = bought("内胆|K-1|1|件|1|委外", offer(coverage=coverage), header=header)
    assert ("processing-alone" in computed.codes) == is_doubted


@pytest.mark.parametrize(("share", "omitted"), [(0.2, 2), (None, None), (1.0, None)])
def test_what_an_answer_leaves_out(share, omitted):
    assert replace(offer(), omitted_share=share).omitted(-8) == approx(omitted)


def offered(table, forms=(), **info):
    findings, content = Findings(), answer("甲厂", table, **info)
    content |= {f"过程{number}": rows(form) for number, form in enumerate(forms)} | {"排放因子": rows(FACTORS)}
    return offers_in(read_short_answer(book_of(content), findings), "回复.xlsx", findings), {
        one.code for one in findings
    }


def materials(one):
    return {material.name: material.amount.value for material in one.materials}


BY_MASS = "物料编码|声明单位|材质|单件质量(kg)\n"


@pytest.mark.parametrize(
    ("table", "masses", "forming"),
    [
        ("K-1|件|PP|0.3\nK-1|件|ABS|0.1", {"PP": 0.3, "ABS": 0.1}, ""),
        ("K-1|kg|PP|0.3\nK-1|kg|ABS|0.1", {"PP": 0.75, "ABS": 0.25}, None),
        ("K-1|t|PP", {"PP": 1}, None),
    ],
)
def test_masses_are_proportions_only_for_goods_sold_by_weight(table, masses, forming):
    [one], _ = offered(BY_MASS + table)
    assert (materials(one), one.materials[0].forming, one.obstacle) == (approx(masses), forming, None)


@pytest.mark.parametrize(
    ("table", "info", "usable"),
    [
        ("K-1|kg|PP\nK-1|kg|ABS\nK-2|件|PP|1", {}, [False, True]),
        ("K-1|件|PP\nK-2|件|PP|1", {}, [False, True]),
        ("K-1|件|PP|1", {"全厂用电量": "很多", "全厂产量": "600吨"}, [False]),
        ("||ABS|1\nK-1|件|PP|1", {}, [False]),
    ],
)
def test_an_error_spoils_only_the_parts_that_it_touches(table, info, usable):
    assert [one.obstacle is None for one in offered(BY_MASS + table, **info)[0]] == usable


def form(output, inputs, energy="电力|kWh|0", more=""):
    sections = {"产品输出": output, "原辅料输入": inputs, "能源输入": energy}
    header = "项目|单位|数量|物料编码|运输方式|运输距离(km)"
    return (
        "过程名称|生产\n" + "\n".join(f"{title}\n{header}\n{body}" for title, body in sections.items() if body) + more
    )


def test_a_form_answers_by_code_with_the_forms_that_it_draws_on():
    forms = form("外壳|件|100|K-2", "毛坯|kg|20", "电力|kWh|50"), form("毛坯|kg|10", "甲料|kg|15")
    [one], codes = offered("物料编码|名称\nK-1|外壳\nK-2|外壳", forms)
    assert (one.code, one.gate) == ("K-2", approx(0.2 * 1.5 * 2 + 0.5 * GRID))
    assert "form-without-part" not in codes


def test_a_form_keeps_the_transport_and_leaves_the_librarys_materials_and_open_wastes_to_the_buyer():
    waste = "\n固体废弃物\n项目|单位|数量|处理方式\n怪渣|kg|10|焚烧"
    [one], _ = offered("物料编码|名称\nK-1|外壳", [form("外壳|件|100", "PP|kg|200||货车|500\n甲料|kg|100", more=waste)])
    assert (one.gate, materials(one)) == (approx(2 + 0.002 * 500 * 0.1), approx({"PP": 2, "怪渣 焚烧": 0.1}))
    assert {material.name for material in one.materials if material.is_waste} == {"怪渣 焚烧"}


@pytest.mark.parametrize(
    "faulty",
    [form("外壳|件|100", "甲料|kg|很多"), form("外壳|件|100", "XK-77|kg|1||飞毯|5"), form("外壳|件|1", "XK-77|kg")],
)
def test_a_form_with_any_other_error_is_unusable(faulty):
    [one], codes = offered("物料编码|名称\nK-1|外壳", [faulty])
    assert one.gate is None and one.obstacle
    assert codes & {"not-a-number", "factor-missing", "amount-missing"}


@pytest.mark.parametrize(("energy", "doubts"), [("电力|kWh|1", 0), ("", 1)])
def test_a_form_without_energy_is_doubted(energy, doubts):
    made = form("外壳|件|1", "甲料|kg|1", energy, WASTE)
    [one], _ = offered("物料编码|名称\nK-1|外壳", [made])
    assert one.open_doubts == doubts


@pytest.mark.parametrize(
    ("power", "output", "code"),
    [
        *[
            (19, "1吨", "answer-works-power-odd"),
            (21, "1吨", None),
            (200000, "1吨", None),
            (200001, "1吨", "answer-works-power-odd"),
        ],
        *[(500, None, "answer-works-incomplete"), (None, "1吨", "answer-works-incomplete"), (None, None, None)],
    ],
)
def test_the_works_power_needs_its_output_and_a_believable_ratio(power, output, code):
    assert offered(BY_MASS + "K-1|件|PP|1", 全厂用电量=power, 全厂产量=output)[1] == {code} - {None}


@pytest.mark.parametrize(
    ("row", "forms", "mass", "is_twice"),
    [
        ("K-1|10件||0.5|3", [], 5, False),
        ("K-1|kg||0.5|3", [], None, False),
        ("K-1|件|PP|0.5|3", [], None, True),
        ("K-1|件|||3", [form("外壳|件|1", "甲料|kg|1")], None, True),
    ],
)
def test_a_figure_comes_before_materials_and_forms(row, forms, mass, is_twice):
    [one], codes = offered(f"物料编码|声明单位|材质|单件质量(kg)|碳足迹(kgCO2e)\n{row}", forms)
    assert (one.gate, one.mass, "answer-two-ways" in codes) == (3, mass, is_twice)


def test_a_form_keeps_its_estimates_and_leaves_a_material_under_its_factors_name():
    made = form("粒子|t|1", "螺钉 M3×8|件|100||货车|1\n主料|kg|900||||PP").replace(
        "运输距离(km)", "运输距离(km)|排放因子"
    )
    [one], _ = offered("物料编码|名称\nK-1|粒子", [made])
    assert (materials(one), one.estimated_share, one.declared.to(KG)) == ({"PP": 900}, 1, 1000)


def test_a_lone_output_answers_a_lone_part_only():
    forms = [form("甲件|件|1", "甲料|kg|1"), form("乙件|件|1", "甲料|kg|1")]
    assert [len(offered("物料编码|名称\nK-1|外壳", forms[:count])[0]) for count in (1, 2)] == [1, 0]


def test_an_error_in_one_form_spares_another_parts():
    forms = [form("甲件|件|1", "甲料|kg|1"), form("乙件|件|1", "甲料|kg|很多")]
    assert [one.gate for one in offered("物料编码|名称\nK-1|甲件\nK-2|乙件", forms)[0]] == [2, None]


def test_no_stand_in_is_chosen_by_shares_that_make_no_whole():
    computed = bought("某件|K-1|2|件|甲厂|60\n某件|K-1|2|件|乙厂|60", offer())
    assert [code for code, _ in computed.errors] == ["shares-not-whole"]


def test_a_workbook_with_no_period_takes_an_answer_of_any():
    computed = bought("某件|K-1|1|件", offer(period=BEFORE, valid_until=BEFORE.last), info={"统计周期": None})
    assert (computed.total, replies(computed)) == (3, [Reply.ANSWERED])


def test_a_row_with_only_a_mass_is_bought_by_the_kg():
    computed = bought("某件|K-1|2", offer(mass=0.5), header="名称|物料编码|质量(kg)")
    assert (computed.total, computed.purchases[0].unit) == (approx(12), KG)


def test_an_answers_waste_takes_the_librarys_factor_for_treating_it():
    assert bought("某件|K-1|1|件", made_of(("废塑料 焚烧", 2, None, True))).total == approx(2 * 2.655)


def test_an_assemblys_answer_would_replace_its_parts_transport_but_not_its_own():
    bill = "1|机芯|K-1|1|件|甲厂|货车|10000\n2|甲料|K-2|3|kg||货车|20000"
    computed = bought(bill, header="层级|名称|物料编码|数量|单位|供应商|运输方式|运输距离(km)")
    assert [each.effect for each in computed.purchases] == approx([0.25 * 12 / 15, 0.25 * 6 / 15])


def passed_on(computed):
    return with_inventory(offer(), computed.inventory, computed.study.standard, computed.findings)


@pytest.mark.parametrize(
    ("column", "row", "left"),
    [
        ("备注", "ABS粒子|3|kg", ["ABS粒子"]),
        ("运输方式|运输距离(km)", "ABS|3|kg|公路运输|500", ["ABS"]),
        ("材质", "钢板|3|kg|不锈钢", []),
        ("材质", "外壳|3|kg|ABS", []),
        ("加工工艺", "ABS|3|kg|注塑", []),
        ("再生含量", "铝|3|kg|40", []),
        ("再生含量", "PP|3|kg|100", []),
        ("备注", "自来水|3|t", []),
    ],
)
def test_the_buyer_gets_the_suppliers_own_total_whatever_is_left_to_its_factors(column, row, left):
    theirs = compute(原材料获取=f"名称|数量|单位|{column}\n{row}")
    given = passed_on(theirs)
    assert (bought("某件|K-1|1|件", given).total, list(materials(given))) == (approx(theirs.total), left)


def test_a_part_that_the_suppliers_own_supplier_answered_stays_in_the_figure():
    given = passed_on(bought("ABS|K-1|3|kg", made_of(("ABS", 1.5), declared=PER_KG)))
    assert (given.gate, given.materials) == (approx(4.5 * 2.788), ())


def test_a_material_that_the_supplier_has_no_factor_for_takes_the_buyers():
    given = passed_on(compute(原材料获取="名称|数量|单位|材质\n外壳|3|kg|乙料"))
    assert bought("某件|K-1|1|件", given).total == approx(15)


@pytest.mark.parametrize(("share", "passed"), [(0.25, 2 / 18), (0.0, 0), (None, None)])
def test_what_the_suppliers_own_suppliers_leave_out_is_passed_on(share, passed):
    assert passed_on(bought("某件|K-1|2|件\n乙料||2|kg", offer(omitted_share=share))).omitted_share == approx(passed)


def test_a_forms_working_gives_a_gass_factor_with_its_gwp():
    working = passed_on(compute(制造="名称|类别|数量|单位\n甲烷|直接排放|3|kg")).working
    assert "3 kg × 27.9 kgCO2e/kg" in say(working, "zh")


def test_a_form_with_an_unknown_material_and_any_other_error_is_unusable():
    made = form("外壳|件|1", "XK-77|kg|1", more="\n其他排放\n项目|单位|数量\n甲烷|kg|1")
    assert offered("物料编码|名称\nK-1|外壳", [made])[0][0].gate is None


def test_a_factor_that_is_the_buyers_to_find_is_no_error_of_the_suppliers():
    [one], codes = offered("物料编码|名称\nK-1|外壳", [form("外壳|件|1", "XK-77|kg|3", "", WASTE)])
    assert (materials(one), "factor-missing" in codes, NO_ENERGY.code in codes) == ({"XK-77": 3}, False, True)


def test_a_certificates_doubts_gaps_and_rating_are_passed_on():
    labels = [say(SUPPLY_LIST.by_key[key].label, "zh") for key in ("open_doubts", "omitted_share", "rating")]
    [one], _ = offered("|".join(("物料编码|声明单位|碳足迹(kgCO2e)", *labels)) + "\nK-1|件|7|3|20%|2.5")
    assert (one.open_doubts, one.omitted_share, one.dqr) == (3, approx(0.2), 2.5)


def test_a_doubt_about_a_figure_goes_with_the_answer():
    [one], _ = offered("物料编码|声明单位|碳足迹(kgCO2e)\nK-1|件|1,250")
    assert one.open_doubts == 1


@pytest.mark.parametrize("table", ["加工数量|添加的材料\nK-1||PP", "加工用电量\nK-1|30"])
def test_a_subcontractors_answer_lacks_its_amount_processed(table):
    [one], codes = offered(f"物料编码|{table}")
    assert (one.gate, bool(codes & {"value-missing", "column-missing"})) == (None, True)


def test_a_materials_line_has_its_cell_and_the_number_of_declared_units():
    [line, _] = bought(
        "某件|K-1|30|件", made_of(("甲料", 4), declared=Quantity(10.0, PIECE), cell="A9")
    ).footprint.lines
    assert (line.pieces, "甲厂.xlsx A2" in say(line.working[-1], "zh")) == (approx(3), True)


@pytest.mark.parametrize(("added", "is_doubted"), [(2.1, True), (2, False)])
def test_a_processor_may_add_up_to_half_of_what_is_sent(added, is_doubted):
    header = "层级|名称|物料编码|数量|单位|物料属性"
    computed = bought("1|内胆|K-1|1|件|委外\n2|乙料||4|kg", made_of(("甲料", added)), header=header)
    assert ("answer-adds-ours" in computed.codes) == is_doubted


def test_a_material_by_name_is_no_estimate_but_its_forming_and_a_similar_material_are():
    lines = bought("某件|K-1|1|件", made_of(("ABS", 3, "注塑"), ("FR-4覆铜板", 3), ("XK改性ABS", 3))).footprint.lines
    assert lines[0].estimate is None
    assert (lines[1].estimate.shares_error, lines[1].estimate.amount_spread) == (lines[1].factor.entry, 1)
    assert lines[2].estimate.amount_spread > 1


@pytest.mark.parametrize(("waste", "is_doubted"), [(False, True), (True, False)])
def test_a_gate_to_gate_factor_is_partial_for_an_answers_material_but_not_for_its_waste(waste, is_doubted):
    content = sheets(
        原材料获取=f"{HEADER}\n某件|K-1|1|件", 排放因子="名称|数值|单位|边界\n甲料|3|kgCO2e/kg|从大门到大门"
    )
    computed = Computed(content, Sources(offers={"k1": [made_of(("甲料", 1, None, waste))]}))
    assert ("factor-partial" in computed.codes) == is_doubted


@pytest.mark.parametrize(("other", "words"), [("甲厂", "同一家供应商"), ("乙厂", "有几家供应商")])
def test_answers_that_clash_say_whose_they_are(other, words):
    assert words in bought("甲料|K-1|1|件|||1", offer(), offer(5.0, other)).message("answer-unusable")


def test_of_answers_that_clash_the_faulty_one_is_followed_up():
    faulty = offer(None, "乙厂", obstacle=HAS_ERRORS)
    assert bought("甲料|K-1|1|件|||1", offer(), faulty).purchases[0].file == "乙厂.xlsx"


@pytest.mark.parametrize(("standard", "clause"), [(GBT, "6.2.2"), (CNLIC, "6.1.1.2")])
def test_a_stand_in_cites_its_standard_or_else_shenzhens(standard, clause):
    assert clause in bought(SHARED.format(60, 20, 20), offer(declared=PER_KG), standard=standard).message("stand-in")


@pytest.mark.parametrize(
    ("given", "day"), [(offer(valid_until=BEFORE.last), "2023-12-31"), (offer(period=BEFORE), "2023")]
)
def test_an_answer_of_another_time_says_which(given, day):
    assert day in bought("某件|K-1|1|件", given).message("answer-of-other-basis")


@pytest.mark.parametrize(("cells", "followed"), [("甲料", [Reply.MISSING]), ("|3|kgCO2e/kg", [])])
def test_a_row_with_a_general_factor_is_followed_up_and_one_with_a_typed_figure_is_not(cells, followed):
    assert (
        replies(bought(f"某件|K-1|3|kg|{cells}", header="名称|物料编码|数量|单位|排放因子|因子值|因子单位")) == followed
    )


@pytest.mark.parametrize(("row", "is_open"), [("XK-77|K-1|3|kg", True), ("甲料|K-1|3|kg|飞毯|5", False)])
def test_a_purchase_is_open_for_want_of_its_own_factor_and_not_its_transports(row, is_open):
    assert bought(row, header="名称|物料编码|数量|单位|运输方式|运输距离(km)").purchases[0].is_open == is_open


def test_a_processors_answer_would_replace_only_its_own_work():
    bill = "1|内胆|K-1|1|件|委外\n2|乙料|K-2|3|kg"
    computed = bought(bill, offer(5.0), header="层级|名称|物料编码|数量|单位|物料属性")
    assert [each.effect for each in computed.purchases] == approx([0.25 * 5 / 20, 0.25 * 15 / 20])


def test_a_purchase_weighs_against_all_goods_but_not_the_power_in_use():
    use = "参数|数值|单位\n年耗电量|100|kWh\n使用年限|3|年\n项目|单位|数量\n乙料|kg|2"
    info = {"系统边界": "原材料获取、制造、使用"}
    computed = compute(info=info, 原材料获取=f"{HEADER}\n甲料|K-1|3|kg", 使用=use, 排放因子=FACTORS)
    assert computed.purchases[0].effect == approx(0.25 * 6 / 16)


def test_a_processor_who_says_what_the_whole_part_is_made_of_has_not_answered_for_the_work():
    bill, header = "1|内胆|K-1|1|件|委外\n2|乙料||4|kg", "层级|名称|物料编码|数量|单位|物料属性"
    assert replies(bought(bill, made_of(("甲料", 0.3, "")), header=header)) == [Reply.FAULTY]


@pytest.mark.parametrize(("producer", "reply"), [("我厂", Reply.ANSWERED), ("丙厂", Reply.MISSING)])
def test_only_the_buyers_own_list_may_answer_for_a_supplier(producer, reply):
    given = offer(producer=producer, listed_for="甲厂")
    assert replies(bought("甲料|K-1|1|件|甲厂||1", given, info={"生产者名称": "我厂"})) == [reply]
