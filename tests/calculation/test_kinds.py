"""What a row is taken for, and the method that follows from that."""

import pytest
from pytest import approx

from tests.building import DB11, GBT, GRID, compute

DIESEL = 0.04333 * 20.2 * 0.98 * 44 / 12  # kgCO2 for one kg, from DB11/T 1860 table A.1
FACTORS = "名称|数值|单位|温室气体|边界\n"


def made(columns, row, factors="", standard=GBT):
    goods = {"原材料获取": None} if standard == DB11 else {}
    return compute(standard, 制造=f"名称|数量|单位|{columns}\n{row}", 排放因子=factors and FACTORS + factors, **goods)


@pytest.mark.parametrize(
    ("columns", "row", "kind"),
    [
        ("类别", "柴油|1|kWh|电力", "electricity"),
        ("类别", "柴油|1|kg|电力", "fuel"),
        ("类别|排放因子", "柴油|1|kg|电力|某因子", "electricity"),
        ("类别", "热力|1|GJ|其他", "heat"),
        ("类别", "外购热力|1|GJ", "heat"),
        ("类别", "某物|1|kg", "auxiliary"),
        ("类别", "自来水|1|t", "water"),
        ("类别", "胶水|1|kg", "auxiliary"),
        ("排放因子", "锅炉|1|kg|柴油", "fuel"),
        ("电力来源", "屋顶|1|kWh|自发自用", "electricity"),
        ("电力来源", "屋顶|1|kg|自发自用", "auxiliary"),
        ("电力来源", "蒸汽|1|GJ|自发自用", "heat"),
        ("处理方式", "R134a|1|kg|回收", "waste"),
        ("处理方式", "R134a|1|kg|直排", "direct"),
        ("处理方式", "柴油|1|kg|焚烧", "waste"),
    ],
)
def test_the_kind_of_a_row(columns, row, kind):
    assert made(columns, row).inventory.activities[-1].kind.key == kind


@pytest.mark.parametrize(("row", "kind"), [("柴油|1|kg", "fuel"), ("柴油|1|kg|焚烧", "waste"), ("水|1|kg", "waste")])
def test_end_of_life_lists_dismantling_energy_among_its_waste(row, kind):
    assert compute(生命末期=f"名称|数量|单位|处理方式\n{row}").inventory.activities[-1].kind.key == kind


@pytest.mark.parametrize(
    ("row", "kind"),
    [
        ("电力|原材料", "electricity"),
        ("柴油|辅料", "auxiliary"),
        ("柴油|其他", "fuel"),
        ("厂内运输", "transport"),
        ("某物", None),
    ],
)
def test_the_kind_of_what_is_cut_off(row, kind):
    found = compute(取舍=f"名称|类别|理由\n{row}").inventory.activities[0].kind
    assert (found and found.key) == kind


@pytest.mark.parametrize(
    ("columns", "row", "factors", "kgco2e"),
    [
        ("排放因子", "锅炉|2|kg|柴油", "柴油|0.5|kgCO2e/kg||上游", 2 * (DIESEL + 0.5)),
        ("类别", "柴油|2|kg", "柴油|3|kgCO2e/kg||燃烧\n柴油|0.5|kgCO2e/kg||上游", 7),
        ("排放因子", "柴油|2|kg|开采", "开采|0.5|kgCO2e/kg||上游\n柴油|9|kgCO2e/kg||全生命周期", 2 * (DIESEL + 0.5)),
        ("低位发热量", "柴油|2|kg|40 MJ/kg", "柴油|100|kgCO2e/GJ||全生命周期", 8),
        ("低位发热量", "柴油|80|MJ|40", "柴油|3|kgCO2e/kg||全生命周期", 6),
        ("低位发热量", "某气|2|m³|200", "某气|100|kgCO2e/GJ||全生命周期", 4),
        ("低位发热量|密度", "某油|2|L|40|0.5", "某油|100|kgCO2e/GJ||全生命周期", 4),
        ("类别", "蒸汽|2|t", "蒸汽|300|kgCO2e/t", 600),
        ("蒸汽焓值", "蒸汽|2000|kg|2583.74", "热力|100|kgCO2e/GJ", 500),
        ("类别", "某冷媒|2|kg|直接排放", "某冷媒|700|kgCO2e/kg", 1400),
        ("类别", "二氧化硫|2|kg|直接排放", "", 0),
        ("类别|因子值|因子单位", "R134a|2|kg|直接排放|5|kgCO2e/kg", "", 10),
        ("类别|处理方式", "某水|2|t|废水|直接排放", "某水|3|kgCO2e/t", 6),
        ("类别|处理方式", "COD|2|kg|废弃物|直接排放", "", 0),
        ("密度", "某液|3|m³|0.8", "某液|4|kgCO2e/kg", 9600),
        ("类别", "柴油|3|m³", "柴油|4|kgCO2e/kg||全生命周期", 3 * 830 * 4),
        ("密度", "某液|3|kg|1.5", "某液|4|kgCO2e/L", 8),
        ("单件质量(kg)", "某片|3|kg|0.5", "某片|4|kgCO2e/件", 24),
        ("类别", "纯水|3|L|辅料", "纯水|4|kgCO2e/kg", 12),
        ("电力来源|排放因子", "电力|2|kWh||厂电\n电力|3|kWh|绿证|厂电", "厂电|0.25|kgCO2e/kWh", 1.25),
        ("类别|电力来源", "绿电|2|kWh|电力|绿证", "绿电|0|kgCO2e/kWh", 2 * GRID),
        ("类别", "某物|2|kg", "某物|3|kg/kg|CO2e\n某物|3000|kgCO2e/t", 6),
        ("类别", "某物|2|kg", "某物|3|kgCO2e/kg||上游\n某物|1|kgCO2e/kg||燃烧", 8),
    ],
)
def test_the_figure_of_a_row(columns, row, factors, kgco2e):
    assert made(columns, row, factors).stages["manufacturing"] == approx(kgco2e)


@pytest.mark.parametrize(
    ("columns", "row", "factors", "code"),
    [
        ("类别", "某物|2|kg", "", "factor-missing"),
        ("物料编码", "某气|2|Nm³|K-1", "", "part-factor-missing"),
        ("类别", "某油|2|kg|燃料", "某油|100|kgCO2e/GJ||全生命周期", "fuel-unknown"),
        ("类别", "某冷媒|2|kg|直接排放", "", "gas-unknown"),
        ("类别", "某物|2|kg", "某物|3|kg/kg|怪气", "gas-unknown"),
        ("类别", "某物|2|kg", "某物|3|kgCO2e/kg||燃烧\n某物|3|kgCO2e/kg||直接排放", "factor-twice"),
        ("类别", "某物|2|kg", "某物|3|kg/kg|CH4\n某物|4|kg/kg|CH4", "factor-twice"),
        ("类别|处理方式", "某渣|2|kg|废弃物|直接排放", "", "waste-factor-missing"),
        ("单件质量(kg)|密度", "某片|3|件|0.5|1", "某片|4|kgCO2e/L", "unit-mismatch"),
        ("质量(kg)", "某片|3|件|1", "某片|4|kgCO2e/m²", "unit-mismatch"),
        ("运输方式|运输距离(km)", "某物|2|kg|某物|5", "某物|3|kgCO2e/kg", "unit-wrong-kind"),
        ("运输工具|运输距离(km)", "某物|2|kg|飞毯|5", "某物|3|kgCO2e/kg", "factor-missing"),
    ],
)
def test_the_one_error_of_a_row(columns, row, factors, code):
    assert [found for found, _ in made(columns, row, factors).errors] == [code]


@pytest.mark.parametrize(
    ("code", "columns", "factors", "doubtful", "sound"),
    [
        ("fuel-implausible", "低位发热量", "", "柴油|1|kg|87", "柴油|1|kg|86"),
        ("fuel-implausible", "低位发热量", "", "柴油|1|kg|21.6", "柴油|1|kg|21.7"),
        ("upstream-unknown", "类别", "", "石油焦|1|kg", "无烟煤|1|kg"),
        (
            "gas-as-goods",
            "类别",
            "R134a|1|kgCO2e/kg",
            "R134a|1|kg|辅料\nCO2|1|kg",
            "R134a|1|kg|辅料\nR134a|1|kg|直接排放",
        ),
        ("recorded-unknown", "类别|处理方式", "", "某气|1|kg|废气|直接排放", "焊接烟尘|1|kg|废气|直接排放"),
        ("recorded-unknown", "类别|处理方式", "", "某气|1|kg|废气|直接排放", "某某雾|1|kg|废气|直接排放"),
        ("recorded-unknown", "类别|处理方式", "", "某气|1|kg|废气|直接排放", "某气|0|kg|废气|直接排放"),
        ("recorded-unknown", "类别|处理方式", "", "某气|1|kg|废气|直接排放", "某水|1|kg|废水|直接排放"),
        (
            "own-power-unsuited",
            "类别|电力来源",
            "电力|1|kgCO2e/kWh\n屋顶|1|kgCO2e/kWh",
            "电力|1|kWh||直供",
            "屋顶|1|kWh|电力|直供",
        ),
        ("taken-as-grid", "类别", "", "绿电|1|kWh|电力", "空压机|1|kWh|电力"),
        ("certificate-factor", "类别|电力来源", "绿电|0|kgCO2e/kWh", "绿电|1|kWh|电力|绿证", "空压机|1|kWh|电力|绿证"),
        ("factor-partial", "类别", "甲|1|kgCO2e/kg||上游\n乙|1|kgCO2e/kg||从摇篮到大门", "甲|1|kg", "乙|1|kg"),
        ("factor-partial", "类别", "甲|1|kgCO2e/kg||处理", "甲|1|kg|辅料", "甲|1|kg|废弃物"),
        (
            "answer-beyond-gate",
            "因子值|因子单位|因子边界",
            "",
            "甲|1|件|1|kgCO2e/件|全生命周期",
            "甲|1|kg|1|kgCO2e/kg|全生命周期",
        ),
    ],
)
def test_each_side_of_a_doubt(code, columns, factors, doubtful, sound):
    assert [code in made(columns, row, factors).codes for row in (doubtful, sound)] == [True, False]


def test_power_at_a_factor_of_0_may_lack_that_of_solar_power_twice_over():
    computed = made("电力来源|因子值|因子单位", "电力|2|MWh|自发自用|0|kgCO2e/kWh")
    assert [found.stake for found in computed.findings if found.code == "own-power-unsuited"] == [approx(200)]


@pytest.mark.parametrize(
    ("row", "codes"), [("怪气|1|kg|10", ["gas-unknown"]), ("N2O|1|kg|10|50|50", ["column-missing"])]
)
def test_a_feed_gas_without_defaults(row, codes):
    computed = compute(DB11, 原材料获取=None, 过程排放=f"原料气|使用量|单位|残余比例(%)|利用率(%)|收集效率(%)\n{row}")
    assert [code for code, _ in computed.errors] == codes


@pytest.mark.parametrize(
    ("table", "errors"),
    [
        ("名称|数量|单位\nABS||kg\nABS||kg", [("amount-missing", "制造!B2"), ("amount-missing", "制造!B3")]),
        ("名称|数量|单位\n电力|1", [("unit-missing", "制造!C2")]),
        ("名称|数量|单位\n电力|很多", [("not-a-number", "制造!B2")]),
        ("名称|数量|单位|质量(kg)\nABS||件|2", [("amount-missing", "制造!B2")]),
        ("名称|数量|单位|质量(kg)\nABS||kg|2", []),
        ("名称|数量|单位|运输方式|运输距离(km)|单件质量|质量\n电力|1|kWh|公路运输|5", [("value-missing", "制造!G2")]),
        ("名称|数量|单位|电力来源\n电力|1|kWh|不知道", [("word-unknown", "制造!D2")]),
    ],
)
def test_a_blank_or_faulty_cell_is_one_error_in_that_cell(table, errors):
    assert compute(制造=table).errors == errors


def test_a_calorific_value_by_mass_is_not_held_against_a_gass_by_volume():
    computed = made("低位发热量", "天然气|2|kg|50 MJ/kg", "天然气|100|kgCO2e/GJ||全生命周期")
    assert (computed.stages["manufacturing"], "fuel-implausible" in computed.codes) == (approx(10), False)


@pytest.mark.parametrize(
    ("code", "columns", "row", "factors", "stake"),
    [
        ("gas-as-goods", "类别", "R134a|300|g|辅料", "R134a|1|kgCO2e/kg", 0.3 * 1530),
        ("gas-as-goods", "类别", "R134a|3|罐|辅料", "R134a|1|kgCO2e/罐", None),
        ("factor-without-part", "类别", "电力|3|kWh", "某件|500|kgCO2e/千件", 0.5),
    ],
)
def test_what_a_doubt_puts_at_stake(code, columns, row, factors, stake):
    assert [found.stake for found in made(columns, row, factors).findings if found.code == code] == [approx(stake)]


@pytest.mark.parametrize(("units", "link"), [("件 kg", "单件质量"), ("L kg", "密度"), ("m kg", None)])
def test_units_that_do_not_meet_name_the_cell_that_would_link_them(units, link):
    unit, per = units.split()
    message = made("类别", f"某物|3|{unit}", f"某物|4|kgCO2e/{per}").message("unit-mismatch")
    assert f"也可以填上“{link}" in message if link else "也可以填上" not in message


def test_a_waste_with_no_factor_is_named_with_its_treatment():
    assert "“某渣 焚烧”" in made("类别|处理方式", "某渣|3|kg|废弃物|焚烧").message("waste-factor-missing")


def test_a_fuels_factor_without_co2_is_doubted_in_its_own_cell():
    findings = made("类别", "柴油|3|kg", "柴油|0.01|kg/kg|CH4|燃烧").findings
    assert [str(found.place) for found in findings if found.code == "fuel-without-co2"] == ["排放因子!B2"]


@pytest.mark.parametrize(("cells", "place"), [("ABS|", "制造!D2"), ("|ABS", "制造!E2")])
def test_a_material_named_as_transport_is_an_error_in_that_cell(cells, place):
    assert made("运输方式|运输工具|运输距离(km)", f"PP|3|kg|{cells}|5").errors == [("unit-wrong-kind", place)]


@pytest.mark.parametrize(("treatment", "kind"), [("焚烧", "waste"), ("", "consumable")])
def test_waste_with_a_life_is_a_consumable_until_it_has_a_treatment(treatment, kind):
    use = f"使用期间的废弃物\n项目|单体质量(kg)|使用寿命(a)|处理方式\n废塑料|0.5|3|{treatment}"
    assert {each.kind.key for each in compute(使用=use).inventory.activities if each.name == "废塑料"} == {kind}


def test_a_consumable_may_state_its_treatment():
    use = "项目|单体质量(kg)|使用寿命(a)|处理方式\n滤芯|0.5|3|焚烧"
    assert [each.kind.key for each in compute(使用=use).inventory.activities if each.name == "滤芯"] == ["consumable"]
