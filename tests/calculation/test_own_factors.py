"""The user's own factor serves every spelling of its thing, and one that serves nothing is reported."""

import pytest

from tests.building import GRID, compute

HEADER = "名称|数值|单位\n"


def with_factors(factors, **tables):
    return compute(排放因子=HEADER + factors, **tables)


@pytest.mark.parametrize(("own", "name"), [("ABS", "ABS塑料"), ("聚丙烯", "pp"), ("SPCC", "Cold-rolled steel")])
def test_goods(own, name):
    result = with_factors(f"{own}|1.25|kgCO2e/kg", 原材料获取=f"名称|数量|单位\n{name}|2|kg")
    assert result.total == pytest.approx(2.5)
    assert "factor-unused" not in result.codes


@pytest.mark.parametrize(
    ("factor", "row", "kgco2e"),
    [
        ("电力|0.25|kgCO2e/kWh", "外购电力|2|kWh", 0.5),
        ("外购电力|0.25|kgCO2e/kWh", "电|2|kWh", 0.5),
        ("电力|0.25|kgCO2e/kWh", "广东电网电力|2|kWh", 0.5),
        ("电力|0.25|kgCO2e/kWh", "空压机|2|kWh|电力", 0.5),
        ("热力|50|kgCO2e/GJ", "蒸汽|2|GJ", 100),
        ("天然气|2|kgCO2e/m³", "管道天然气|3|m³", 6),
        ("自来水|0.5|kgCO2e/t", "新鲜水|4|t", 2),
        ("废塑料 焚烧|3|kgCO2e/kg", "Plastic waste|2|kg|废弃物|Incineration", 6),
    ],
)
def test_supplies_and_waste(factor, row, kgco2e):
    result = with_factors(factor, 制造=f"名称|数量|单位|类别|处理方式\n{row}")
    assert result.stages["manufacturing"] == pytest.approx(kgco2e)


def test_transport_and_a_named_factor():
    goods = "名称|数量|单位|排放因子|运输方式|运输距离(km)\n外壳|2|kg|ABS塑料|汽运|500"
    result = with_factors("ABS|1|kgCO2e/kg\n公路运输|0.3|kgCO2e/(t·km)", 原材料获取=goods)
    assert result.total == pytest.approx(2 + 0.002 * 500 * 0.3)


def test_the_very_name_comes_first():
    result = with_factors("ABS|1|kgCO2e/kg\nABS塑料|5|kgCO2e/kg", 原材料获取="名称|数量|单位\nABS塑料|2|kg")
    assert result.total == pytest.approx(10)
    assert "“ABS”" in result.message("factor-unused")


@pytest.mark.parametrize(
    ("factors", "name", "code"),
    [
        ("PE|1|kgCO2e/kg", "HDPE", "factor-unused"),  # They share a library entry, but are not one thing.
        ("ABS|1|kgCO2e/件", "ABS塑料", "factor-without-part"),
        ("ABS|1|kgCO2e/kg\nABS塑胶|2|kgCO2e/kg", "ABS塑料", "factor-names-compete"),
    ],
)
def test_where_the_library_keeps_the_row(factors, name, code):
    goods = f"名称|数量|单位\n{name}|2|kg"
    result = with_factors(factors, 原材料获取=goods)
    assert result.total == compute(原材料获取=goods).total
    assert code in result.codes


def test_the_grid_factor_does_not_serve_power_from_elsewhere():
    result = with_factors("电力|0.25|kgCO2e/kWh", 制造="名称|数量|单位|电力来源\n外购电力|2|kWh|直供")
    assert len(result.errors) == 1


def test_a_factor_for_solar_power_does_not_serve_the_grid():
    result = with_factors("光伏|0.05|kgCO2e/kWh", 制造="名称|数量|单位\n电力|2|kWh")
    assert result.stages["manufacturing"] == pytest.approx(2 * GRID)
    assert "factor-unused" in result.codes


OWN_POWER = "名称|数量|单位|类别|电力来源|排放因子\n"


@pytest.mark.parametrize(
    ("factor", "row"),
    [("光伏示例", "屋顶光伏"), ("厂区太阳能", "光伏发电"), ("光伏发电", "一号楼光伏"), ("Site wind", "厂区风电")],
)
def test_the_national_figure_never_passes_over_an_unused_factor_for_the_same_generation(factor, row):
    result = with_factors(f"{factor}|40|gCO2e/kWh", 制造=f"{OWN_POWER}{row}|10|kWh|电力|自发自用")
    assert result.errors == [("own-power-factor", "制造!F2")]
    assert f"“{factor}”" in result.message("own-power-factor")


@pytest.mark.parametrize(
    ("factor", "other", "kgco2e"),
    [
        ("厂区风电|0.04|kgCO2e/kWh", "", 0),
        ("光伏组件|40|kgCO2e/件", "", 0),
        ("光伏示例|0.04|kgCO2e/kWh", "车棚|5|kWh|电力|自发自用|光伏示例", 0.2),
        ("光伏示例|0.04|kgCO2e/kWh", "光伏示例|5|kWh|电力|自发自用", 0.2),
        ("光伏|0.04|kgCO2e/kWh", "车棚|5|kWh|电力|自发自用|光伏发电", 0.2),
    ],
)
def test_the_national_figure_serves_where_the_listed_factor_is_for_something_else(factor, other, kgco2e):
    result = with_factors(factor, 制造=f"{OWN_POWER}一号楼光伏|10|kWh|电力|自发自用\n{other}")
    assert result.stages["manufacturing"] == pytest.approx(10 * 0.052 + kgco2e)


def test_only_a_factor_typed_into_a_row_is_marked_as_lacking_its_source():
    result = with_factors("甲料|3|kgCO2e/kg", 制造="名称|数量|单位\n甲料|2|kg")
    assert [bool(line.factor.source) for line in result.footprint.lines] == [True, False]
