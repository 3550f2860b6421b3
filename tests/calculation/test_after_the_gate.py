import pytest
from pytest import approx

from tests.building import CNLIC, GBT, GRID, SHENZHEN, compute

MODES = "名称|数值|单位\n卡车A|0.2|kgCO2e/(t·km)\n火车A|0.00001|kg/(kg·km)"


def used(parameters, standard=GBT, info=None, below="", **tables):
    table = "参数|数值|单位\n" + "\n".join(parameters.split()) + below
    return compute(standard, {"系统边界": "制造、使用"} | (info or {}), 原材料获取=None, 使用=table, **tables)


def shipped(table, standard=GBT, stage="分销"):
    info = {"系统边界": f"原材料获取、制造、{stage}", "产品毛重(kg)": 20, "产品净重(kg)": 10}
    return compute(standard, info, 排放因子=MODES, **{stage: table})


@pytest.mark.parametrize(
    ("parameters", "kwh"),
    [
        ("年耗电量|200|kWh/年", 200),
        ("运行功率|1.5|kW 每天运行时间|16|h/天 每年运行天数|260|天", 1.5 * 16 * 260),
        ("单次充电电量|20|Wh 单次使用时间|22.5|h 单次充电时间|90|min", 20000 * 365 / 1e6),
        ("电池容量|5000|mAh 额定电压|4|V 单次使用时间|22.5|h 单次充电时间|1.5|h", 20000 * 365 / 1e6),
        (
            "关闭状态功耗|2|W 睡眠状态功耗|5|W 空闲状态功耗|25|W 附加功能能耗|46|kWh "
            "关闭状态时间占比|0.55 睡眠状态时间占比|0.05 空闲状态时间占比|0.4",
            8.76 * (1.1 + 0.25 + 10) + 46,
        ),
        ("操作模式功率|12|W 待机功率|1|W", (24 + 6) * 0.26),
        ("典型能耗|0.5|kWh", 26),
        ("额定输入功率|2|kW 关机功率|0.5|W", 208 + 8656 * 0.0005),
        ("烧烤功率|2|kW 蒸汽功率|1200|W 关机功率|0.6|W", 208 + 104 / 3 * 1.2 + (8656 - 104 / 3) * 0.0006),
    ],
)
def test_the_eight_use_models(parameters, kwh):
    assert used(f"{parameters} 使用年限|3|年").stages["use"] == approx(kwh * 3 * GRID)


@pytest.mark.parametrize(
    ("parameters", "code"),
    [
        ("年耗电量|200|kWh 典型能耗|1|kWh 使用年限|3|年", "two-use-models"),
        ("年耗电量|200|kWh", "parameter-missing"),
        ("额定输入功率|2 关机功率|1|W 使用年限|3|年", "unit-missing"),
        ("年耗电量|1|kWh/kg 使用年限|3|年", "unit-wrong-kind"),
        ("运行功率|1|kW 每天运行时间|25|h 每年运行天数|260|天 使用年限|3|年", "out-of-range"),
        ("单次充电电量|20000|MWh 单次使用时间|22|h 单次充电时间|2|h 使用年限|3|年", "out-of-range"),
        ("额定输入功率|2kW|W 关机功率|1|W 使用年限|3|年", "units-disagree"),
    ],
)
def test_use_mistakes(parameters, code):
    assert [found for found, _ in used(parameters).errors] == [code]


@pytest.mark.parametrize(("kind", "watts"), [("台式一体机", 0.55 + 0.1 + 4), ("便携式", 0.6 + 0.2 + 3)])
def test_shenzhens_defaults_go_by_type(kind, watts):
    computed = used("关闭状态功耗|1|W 睡眠状态功耗|2|W 空闲状态功耗|10|W", SHENZHEN, {"产品类型": kind})
    assert computed.stages["use"] == approx(8.76 * watts * 4 * GRID)


@pytest.mark.parametrize(("kind", "years"), [("驻立式", 10), ("便携式", 5)])
def test_an_ovens_life_goes_by_type(kind, years):
    assert used("额定输入功率|1|kW 关机功率|0|W", CNLIC, {"产品类型": kind}).stages["use"] == approx(104 * years * GRID)


def test_markets_weight_the_grid():
    markets = "\n销售市场|销量占比(%)|排放因子\n广东|50\n德国|30\n{}|20|{}"
    own = "名称|数值|单位\n岛网|1|kgCO2e/kWh"
    computed = used("年耗电量|100|kWh 使用年限|1|年", below=markets.format("某岛", "岛网"), 排放因子=own)
    assert computed.stages["use"] == approx(50 * GRID + 30 * 0.32965 + 20)
    assert used("年耗电量|1|kWh 使用年限|1|年", below=markets.format("某岛", "")).errors == [
        ("market-unknown", "使用!A7")
    ]


def test_consumables_are_not_rounded_up():
    below = "\n项目|单体质量(kg)|使用寿命(a)\nABS|0.9|2\n项目|单位|数量|处理方式\n废塑料|kg|2|焚烧"
    computed = used("年耗电量|0|kWh 使用年限|5|年", below=below)
    assert computed.stages["use"] == approx(0.9 * 5 / 2 * 2.788 + 2 * 2.655)


def test_route_shares_add_up_within_each_leg():
    table = "运输段|运输方式|运输距离(km)|运输比例(%)\n干线|卡车A|1000|70\n干线|火车A|2000|30\n配送|卡车A|50|100"
    assert shipped(table).stages["distribution"] == approx(0.02 * (140 + 6 + 10))


def test_only_shenzhen_scales_half_the_routes_up():
    table = "运输方式|运输距离(km)|运输比例(%)\n卡车A|1000|{}"
    assert shipped(table.format(50), SHENZHEN).stages["distribution"] == approx(4)
    assert shipped(table.format(49), SHENZHEN).errors == [("shares-not-whole", "分销!C2")]
    assert shipped(table.format(50)).errors == [("shares-not-whole", "分销!C2")]


def test_routes_without_shares():
    assert shipped("运输方式|运输距离(km)\n卡车A|1000\n火车A|1000").stages["distribution"] == approx(4.2)
    places = "销售区域|运输方式|运输距离(km)|分销量\n华东|卡车A|1000|{}\n华北|火车A|1000|{}"
    assert shipped(places.format(300, 100)).stages["distribution"] == approx(3 + 0.05)
    assert [code for code, _ in shipped(places.format("", "")).errors] == ["route-shares-missing"]


def test_a_load_or_the_energy_used_replaces_the_gross_mass():
    load = "运输方式|运输距离(km)|装载量(t)|装载数量\n卡车A|1000|6|200"
    assert shipped(load, CNLIC).stages["distribution"] == approx(0.03 * 1000 * 0.2)
    energy = "运输方式|运输距离(km)|运输比例|能源消耗量|能源种类|单位\n卡车A|1000|40|2|电力|kWh\n卡车A|1000|60"
    assert shipped(energy, CNLIC).stages["distribution"] == approx(0.4 * 2 * GRID + 0.6 * 4)


def test_end_of_life_shares_apply_to_treatment_and_transport():
    table = """名称|数量|单位|处理方式|占比(%)|运输方式|运输距离(km)
        废塑料|10|kg|焚烧|40|卡车A|100
        |||填埋|60
        电力|1|kWh
        R32|0.1|kg"""
    expected = 4 * 2.655 + 0.004 * 100 * 0.2 + 6 * 0.041 + GRID + 77.1
    assert shipped(table, stage="生命末期").stages["end_of_life"] == approx(expected)


@pytest.mark.parametrize(
    ("table", "kgco2e"),
    [
        ("运输方式|运输距离(km)|分销量\n卡车A|1000|300\n火车A|1000|100", 3.05),
        ("运输方式|运输距离(km)|分销量\n卡车A|1000|300\n火车A|1000|300", 4.2),
        ("销售区域|运输方式|运输距离(km)|运输质量(kg)\n华东|卡车A|1000|5\n华北|卡车A|1000|10", 3),
        ("运输工具|运输距离(km)\n卡车A|1000", 4),
        ("排放因子|运输距离(km)\n卡车A|1000", 4),
    ],
)
def test_what_a_route_may_leave_out(table, kgco2e):
    assert shipped(table).stages["distribution"] == approx(kgco2e)


def test_shares_within_half_a_point_are_not_scaled_up():
    computed = shipped("运输方式|运输距离(km)|运输比例(%)\n卡车A|1000|99.6", SHENZHEN)
    assert (computed.stages["distribution"], computed.footprint.facts.scaled_routes) == (approx(3.984), [])


@pytest.mark.parametrize(("cells", "place"), [("6|", "分销!D2"), ("|200", "分销!C2")])
def test_a_load_needs_its_count(cells, place):
    assert shipped(f"运输方式|运输距离(km)|装载量(t)|装载数量\n卡车A|1000|{cells}").errors == [("value-missing", place)]


def test_the_net_mass_is_collected_at_end_of_life():
    table = "运输方式|运输距离(km)|阶段\n卡车A|1000|生命末期"
    info = {"系统边界": "原材料获取、制造、生命末期", "产品毛重(kg)": 20, "产品净重(kg)": 10}
    assert compute(info=info, 排放因子=MODES, 分销=table).stages["end_of_life"] == approx(2)


def test_each_routes_total_for_the_period_counts_in_full():
    table = "销售区域|能源种类|单位|能源消耗量|数据口径|1月\n华东|电力|kWh|30|统计期总量\n华北|电力|kWh|||20"
    computed = compute(info={"系统边界": "分销", "统计期产量": 10}, 分销=table)
    assert computed.total == approx(5 * GRID)


@pytest.mark.parametrize(("markets", "kgco2e"), [("某岛", 100), ("某岛|25\n中国|75", 25 + 75 * GRID)])
def test_a_market_takes_the_factor_of_its_name_and_alone_needs_no_share(markets, kgco2e):
    own = "名称|数值|单位\n某岛|1|kgCO2e/kWh"
    computed = used("年耗电量|100|kWh 使用年限|1|年", below=f"\n销售市场|销量占比(%)\n{markets}", 排放因子=own)
    assert computed.stages["use"] == approx(kgco2e)


def test_a_typed_share_of_time_must_make_a_whole_with_the_defaults():
    powers, kind = "关闭状态功耗|1|W 睡眠状态功耗|2|W 空闲状态功耗|10|W 空闲状态时间占比|{}|%", {"产品类型": "便携式"}
    assert used(powers.format(30), SHENZHEN, kind).stages["use"] == approx(8.76 * 3.8 * 4 * GRID)
    assert [code for code, _ in used(powers.format(40), SHENZHEN, kind).errors] == ["shares-not-whole"]


@pytest.mark.parametrize(("typed", "codes"), [("2.26|kg", []), ("2.28|kg", ["figures-disagree"]), ("2.5|件", [])])
def test_a_consumables_amount_must_agree_with_its_life(typed, codes):
    computed = used(
        "年耗电量|0|kWh 使用年限|5|年", below=f"\n项目|单体质量(kg)|使用寿命(a)|数量|单位\nABS|0.9|2|{typed}"
    )
    assert [code for code, _ in computed.errors] == codes


@pytest.mark.parametrize(("standard", "has_default"), [(CNLIC, True), (GBT, False)])
def test_a_missing_life_names_the_types_that_have_a_default(standard, has_default):
    assert ("驻立式" in used("额定输入功率|1|kW 关机功率|0|W", standard).message("parameter-missing")) == has_default


@pytest.mark.parametrize(
    ("cells", "is_doubted"), [("2||50", True), ("0||50", False), ("2|单台|50", False), ("2", False)]
)
def test_energy_beside_a_loads_count_may_be_the_whole_loads(cells, is_doubted):
    computed = shipped(f"能源种类|单位|能源消耗量|数据口径|装载数量\n柴油|kg|{cells}")
    assert ("energy-per-product" in computed.codes) == is_doubted


def test_a_mass_beside_a_load_is_pointed_out():
    computed = shipped("运输方式|运输距离(km)|装载量(t)|装载数量|运输质量(kg)\n卡车A|1000|6|200|5")
    assert (computed.stages["distribution"], "cell-unused" in computed.codes) == (approx(6), True)


@pytest.mark.parametrize(("cells", "means"), [("公路运输|厢式车", "厢式车"), ("公路运输|", "公路运输")])
def test_a_route_with_its_own_factor_names_its_vehicle_or_else_its_mode(cells, means):
    lines = shipped(f"运输方式|运输工具|排放因子|运输距离(km)\n{cells}|卡车A|1000").footprint.lines
    assert lines[-1].detail == means
