import pytest
from pytest import approx

from cfp_xl.calculation import Sources
from cfp_xl.calculation.emissions.factor_table import factor_table
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.terms import Coverage
from cfp_xl.reading.study import read_factor_rows
from tests.building import CESA, CNLIC, DB11, GBT, GRID, Computed, book_of, compute, rows, sheets

GAS_BURNT = 389.31 / 1e4 * 15.3 * 0.99 * 44 / 12  # kgCO2 for one Nm³, from DB11/T 1860 table A.1


def made(table, standard=GBT, info=None, **tables):
    return compute(standard, info, 制造=table, **tables)


def manufacturing(table, standard=GBT, info=None, **tables):
    return made(table, standard, info, **tables).stages["manufacturing"]


def test_the_order_of_factors():
    company = factor_table(
        read_factor_rows(book_of({"表": rows("名称|数值|单位\nABS|30|kgCO2e/kg")}), Findings()),
        Origin.COMPANY,
        "2026A",
        Findings(),
    )

    def factor(row, own="名称|数值|单位\n别名|10|kgCO2e/kg\nABS|20|kgCO2e/kg", company=company):
        content = sheets(原材料获取=f"名称|数量|单位|排放因子|因子值|因子单位\n{row}", 排放因子=own)
        return Computed(content, Sources(company)).total

    assert factor("ABS|1|kg|别名|5|kgCO2e/kg") == 5
    assert factor("ABS|1|kg|别名") == 10
    assert factor("ABS|1|kg") == 20
    assert factor("ABS|1|kg", None) == 30
    assert factor("ABS|1|kg", None, {}) == 2.788


def test_a_near_miss_is_suggested_and_never_applied():
    computed = compute(原材料获取="名称|数量|单位\n热镀锌版|1|kg\n热镀锌版|2|kg")
    assert computed.errors == [("factor-missing", "原材料获取!A2")]
    assert "热镀锌板" in computed.message("factor-missing")


def test_a_name_with_no_honest_default_lists_the_candidates():
    assert "FR-4" in made("名称|数量|单位|排放因子\n板|1|件|电路板").message("factor-missing")


def test_a_unit_of_another_kind_is_refused_unless_the_row_links_them():
    assert made("名称|数量|单位|排放因子\n线|0.1|kg|电源线").errors == [("unit-mismatch", "制造!C2")]
    assert compute(原材料获取="名称|数量|单位|单件质量(g)\nABS|4|件|50").total == approx(0.2 * 2.788)


def test_a_treatment_factor_is_never_a_materials():
    lines = compute(原材料获取="名称|数量|单位\n塑料回收|1|kg").inventory.lines
    assert Coverage.TREATMENT not in [line.factor.coverage for line in lines]


@pytest.mark.parametrize(("standard", "gwp"), [(GBT, 25200), (CNLIC, 25200), (CESA, 24300), (DB11, 22800)])
def test_each_standard_has_its_own_gwps(standard, gwp):
    assert manufacturing("类别|名称|数量|单位\n直接排放|六氟化硫|1|g", standard) == approx(gwp / 1000)


def test_gases_of_one_factor_add_up_and_co2e_takes_no_gwp():
    table = "名称|数值|单位|温室气体\n外壳|1|kg/kg|CO2\n|0.1|kg/kg|CH4\n|5|kgCO2e/kg|N2O"
    assert compute(原材料获取="名称|数量|单位\n外壳|2|kg", 排放因子=table).total == approx(2 * (1 + 2.79 + 5))


def test_two_factors_of_one_name_must_agree():
    twice = "名称|数值|单位\n外壳|2|kgCO2e/kg\n外壳|{}|kgCO2e/t"
    assert compute(原材料获取="名称|数量|单位\n外壳|1|kg", 排放因子=twice.format(2000)).total == 2
    assert compute(排放因子=twice.format(3000)).errors == [("factor-twice", "排放因子!A3")]


def test_a_released_refrigerant_takes_its_gwp_and_not_its_making():
    computed = compute(
        原材料获取="名称|数量|单位\nR134a|1|kg",
        制造="类别|名称|数量|单位\n直接排放|R134a|0.01|kg",
        排放因子="名称|数值|单位\nR134a|9|kgCO2e/kg",
    )
    assert computed.stages == approx({"raw_materials": 9, "manufacturing": 15.3})


def test_a_gas_with_no_gwp_is_an_error_and_never_zero():
    assert made("类别|名称|数量|单位\n直接排放|R600a|1|kg").errors == [("gwp-unknown", "制造!B2")]
    assert made("类别|名称|数量|单位\n直接排放|制冷剂|1|kg").errors == [("gas-unknown", "制造!B2")]


def test_electricity_by_year_and_by_standard():
    power = "名称|数量|单位\n广东电网电力|2|度"
    assert manufacturing(power, info={"电力因子年份": None}) == approx(2 * GRID)
    old = made(power, info={"电力因子年份": 2023})
    assert old.stages["manufacturing"] == approx(2 * 0.6205)
    assert manufacturing(power, DB11) == approx(2 * 0.604)
    assert made(power, info={"电力因子年份": 2031}).errors == [("grid-year-unknown", "基本信息!B6")]


def test_power_that_is_not_the_grids():
    table = "类别|名称|数量|单位|电力来源|排放因子\n电力|屋顶|10|kWh|{}"
    assert manufacturing(table.format("自发自用|光伏发电")) == approx(0.52)
    assert manufacturing(table.format("合同|光伏发电"), info={"电力因子年份": 2023}) == approx(0.545)
    assert made(table.format("直供")).errors == [("own-power-factor", "制造!F2")]
    certified = made(table.format("绿证|光伏发电"))
    assert certified.stages["manufacturing"] == approx(10 * GRID)
    assert "certificate-factor" in certified.codes


def test_a_direct_only_factor_is_noted_except_under_db11():
    heat = "类别|名称|数量|单位\n热力|热力|2|GJ"
    assert manufacturing(heat) == approx(220)
    assert "factor-direct-only" in made(heat).codes
    assert "factor-direct-only" not in made(heat, DB11).codes
    assert "factor-direct-only" in made("名称|数量|单位|排放因子\n电力|1|kWh|co2-cn-gd-2023").codes


def test_steam_by_mass():
    assert manufacturing("名称|数量|单位|蒸汽焓值(kJ/kg)\n蒸汽|2|t|2783.74") == approx(2 * 2.7 * 110)
    assert made("名称|数量|单位\n蒸汽|2|t").errors == [("column-missing", "制造!A2")]


@pytest.mark.parametrize(
    ("factors", "expected"),
    [
        (None, GAS_BURNT + 0.608),
        ("天然气|0.3|kgCO2e/m³|上游", GAS_BURNT + 0.3),
        ("天然气|2|kgCO2e/m³|燃烧", 2 + 0.608),
        ("天然气|2.5|kgCO2e/m³", 2.5),
        ("天然气|0.3|kgCO2e/m³|上游\n天然气|0.056|tCO2/GJ|燃烧", 0.3 + 0.038931 * 56),
    ],
)
def test_a_fuel_factor_replaces_the_part_that_its_boundary_names(factors, expected):
    table = factors and f"名称|数值|单位|边界\n{factors}"
    assert manufacturing("名称|数量|单位\n天然气|10|m³", 排放因子=table) == approx(10 * expected)


def test_db11_counts_only_the_burning():
    assert manufacturing("名称|数量|单位\n天然气|0.001|万Nm³", DB11) == approx(10 * GAS_BURNT)


def test_liquid_fuel_in_litres_takes_its_own_density():
    diesel = 43.33 * 20.2 * 0.98 * 44 / 12 / 1000 + 0.65086
    assert manufacturing("名称|数量|单位|密度(kg/L)\n柴油|10|L|0.84") == approx(8.4 * diesel)
    assert made("名称|数量|单位\n石脑油|10|L").errors == [("unit-mismatch", "制造!C2")]


def test_measured_fuel_data_comes_before_the_table():
    table = "类别|名称|数量|单位|低位发热量|单位热值含碳量(tC/TJ)|碳氧化率\n燃料|{}|1|kg|20|25|{}"
    for oxidation in ("0.9", "90", "90%"):
        assert manufacturing(table.format("型煤X", oxidation), DB11) == approx(0.02 * 25 * 0.9 * 44 / 12)
    assert "upstream-unknown" in made(table.format("型煤X", 0.9)).codes
    assert made(table.format("型煤X", "")).errors == [("fuel-unknown", "制造!B2")]


def test_feed_gases_and_their_by_products():
    leak = 0.9 * 1 * (1 - 0.8) * (1 - 0.9 * 0.95) * 17200
    tetrafluoromethane = 0.9 * 0.09 * (1 - 0.9 * 0.9) * 7390
    table = "原料气|使用量|单位|残余比例\nNF3|1|kg|0.1"
    assert compute(DB11, 过程排放=table).stages["manufacturing"] == approx(leak + tetrafluoromethane)
    assert compute(DB11, 过程排放="原料气|使用量|单位|残余比例\nNF3|1|kg").errors == [("value-missing", "过程排放!D2")]


def test_a_by_product_is_not_treated_at_its_feed_gass_efficiencies():
    table = "原料气|使用量|单位|残余比例|利用率|收集效率|去除效率|C2F6转化因子\nSF6|1|kg|0|100|0.5|0.5|0.1"
    assert compute(DB11, 过程排放=table).stages["manufacturing"] == approx(0.1 * 0.19 * 12200)


def test_waste_goes_by_name_and_treatment():
    waste = "类别|名称|数量|单位|处理方式\n废弃物|{}|2|kg|焚烧"
    own = "名称|数值|单位\n边角料|1|kgCO2e/kg\n边角料 焚烧|3|kgCO2e/kg\n胶带|5|kgCO2e/kg"
    assert manufacturing(waste.format("边角料"), 排放因子=own) == 6
    assert manufacturing(waste.format("胶带"), 排放因子=own) == 10
    assert manufacturing(waste.format("废塑料")) == approx(2 * 2.655)
    assert made(waste.format("铜").replace("焚烧", "")).errors == [("waste-factor-missing", "制造!B2")]


def test_releases_that_are_no_greenhouse_gas_are_recorded():
    table = "类别|名称|数量|单位|处理/处置方式\n废气|废气总量|35|m³|直接排放\n|VOCs|12|mg/m³\n|甲烷|1|kg|直接排放"
    computed = compute(CNLIC, 制造=None, **{"B.4 废弃物": table})
    assert computed.stages["manufacturing"] == approx(27.9)
    assert len(computed.footprint.lines) == 4


def test_a_greenhouse_gas_as_a_concentration_is_refused():
    table = "类别|名称|数量|单位\n废气|甲烷|12|mg/m³"
    assert compute(CNLIC, **{"B.4 废弃物": table}).errors == [("unit-mismatch", "B.4 废弃物!D2")]


def test_water_converts_between_mass_and_volume():
    assert manufacturing("名称|数量|单位\n自来水|2|t") == approx(2 * 0.168)


def test_a_workbook_keeps_its_library_edition():
    assert compute(info={"因子库版本": "2026A"}).footprint.library_edition == "2026A"
    assert compute().footprint.library_edition == "2026A"
    assert compute(info={"因子库版本": "2099A"}).errors == [("edition-unknown", "基本信息!B7")]


def test_waste_is_never_offered_a_factor_for_making_it():
    hint = made("类别|名称|数量|单位|处理方式\n废弃物|纸箱|1|kg|卖废品").message("waste-factor-missing")
    assert "纸箱" not in hint.partition("是不是想填：")[2].rstrip("？").split("、")


def test_a_factor_table_without_its_names_is_the_one_error():
    computed = compute(原材料获取="名称|数量|单位\n甲料|1|kg", 排放因子="数值|单位\n1|kgCO2e/kg")
    assert [code for code, _ in computed.errors] == ["column-missing"]


@pytest.mark.parametrize(("faults", "is_suggested"), [(3, True), (100, False)])
def test_near_misses_are_not_sought_past_a_hundred_findings(faults, is_suggested):
    bill = "名称|数量|单位\n" + "电力|很多|kWh\n" * faults + "热镀锌版|1|kg"
    assert ("热镀锌板" in made(bill).message("factor-missing")) == is_suggested
