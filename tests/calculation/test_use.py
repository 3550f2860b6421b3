"""The use stage: running and standby, a power supply's losses, and the markets that routes lead to."""

import pytest

from cfp_xl.model.workbook.believable import Size
from cfp_xl.standards.tables.use import PARAMETERS
from tests.building import GRID, compute

PATTERN = "使用年限|5|年\n每天运行时间|2|h\n每年运行天数|300|天"
FAN_KWH = 30 * 2 * 300 / 1000 * 5


def used(parameters="运行功率|30|W", product="电风扇", routes="华东|公路运输|800|100", **tables):
    return compute(
        info={"产品名称": product, "系统边界": "全生命周期", "产品净重": 1, "产品毛重": 1},
        使用=f"参数|数值|单位\n{PATTERN}\n{parameters}",
        分销=f"销售区域|运输方式|运输距离(km)|运输比例(%)|运输段\n{routes}",
        生命末期="名称|数量|单位|因子值|因子单位\n废电器|1|kg|0|kgCO2e/kg",
        **tables,
    )


def markets(computed):
    lines = [line for line in computed.footprint.lines if line.is_use_electricity]
    return {line.detail: pytest.approx(line.amount / FAN_KWH) for line in lines}


def test_standby_takes_the_rest_of_the_year():
    assert used("运行功率|30|W\n待机功率|0.5|W").stages["use"] == pytest.approx((18 + 0.5 * 8.16) * 5 * GRID)


def test_standby_may_have_its_own_hours_on_the_days_of_use():
    computed = used("运行功率|30|W\n待机功率|0.5|W\n每天待机时间|6|h")
    assert computed.stages["use"] == pytest.approx((18 + 0.5 * 1.8) * 5 * GRID)


def test_a_day_has_24_hours():
    assert [code for code, _ in used("运行功率|30|W\n待机功率|0.5|W\n每天待机时间|23|h").errors] == ["day-too-long"]


@pytest.mark.parametrize("efficiency", ["90|%", "0.9", "90"])
def test_a_charger_bears_its_losses_and_its_standby(efficiency):
    computed = used(f"输出功率|65|W\n转换效率|{efficiency}\n待机功率|0.1|W", "充电器")
    assert computed.stages["use"] == pytest.approx((65 / 9 * 0.6 + 0.816) * 5 * GRID)
    assert "power-supply-at-rating" not in computed.codes


@pytest.mark.parametrize(
    "product",
    [
        *(
            "65W氮化镓充电器",
            "电源适配器(欧规)",
            "开关电源 S-350",
            "USB-C Charger 65W",
            "快充头",
            "充电器65W白色",
            "旅充",
        ),
        *(
            "65W GaN",
            "Wall charger, white",
            "DC-DC转换器",
            "Switching Power Supply Unit",
            "电动车充电机",
            "充电器-黑色",
        ),
    ],
)
def test_a_power_supply_at_its_rating_is_doubted(product):
    assert "power-supply-at-rating" in used(product=product).codes


@pytest.mark.parametrize(
    "product",
    ["充电台灯", "带充电器的台灯", "台灯(含电源适配器)", "Lamp with charger", "蓝牙适配器", "Inverter air conditioner"],
)
def test_what_only_comes_with_one_is_not(product):
    assert "power-supply-at-rating" not in used(product=product).codes


@pytest.mark.parametrize(
    ("product", "is_doubted"), [("微波炉", True), ("电风扇", True), ("UPS", False), ("旅充", False)]
)
def test_only_a_supply_bears_its_losses_alone(product, is_doubted):
    assert ("losses-alone" in used("输出功率|65|W\n转换效率|90|%", product).codes) == is_doubted


@pytest.mark.parametrize(
    ("routes", "expected"),
    [
        ("法国|海运|19000|100", {"法国": 1}),
        ("华东|公路运输|800|30\n华南仓|公路运输|300|20\n德国汉堡|海运|19000|50", {"中国": 0.5, "德国": 0.5}),
        ("印度尼西亚雅加达|海运|3000|60\nParis, France|海运|19000|40", {"印度尼西亚": 0.6, "法国": 0.4}),
        ("深圳港|公路运输|80|100|到港\n荷兰|海运|19000|100|海运\n德国|公路运输|500|100|配送", {"德国": 1}),
        ("中国台湾|海运|700|100|干线\n门店|公路运输|50|100|配送", {"中国台湾": 1}),
        ("上海联美国际仓|公路运输|800|100", {"": 1}),
        ("经销商仓库|公路运输|800|60\n湖北宜昌|公路运输|900|40", {"": 1}),
    ],
)
def test_routes_give_the_markets(routes, expected):
    computed = used(routes=routes)
    assert markets(computed) == expected
    assert "market-unclear" not in computed.codes


@pytest.mark.parametrize("route", ["汉堡|海运|19000", "欧洲|铁路|9000", "深圳港|公路运输|80", "中南美|海运|4000"])
def test_an_unknown_place_is_asked_about_and_the_answer_counts(route):
    [asked] = [found for found in used(routes=f"{route}|100").findings if found.code == "market-unclear"]
    answered = used(routes=f"{route}|100", 数据确认=f"疑问对象|确认的数值|确认理由\n{asked.query.subject.zh}||Germany")
    assert markets(answered) == {"德国": 1}
    assert "market-unclear" not in answered.codes


def test_typed_markets_come_before_the_routes():
    assert markets(used(routes="法国|海运|19000|100", 销售市场="销售市场|销量占比(%)\n日本|100")) == {"日本": 1}


def test_a_long_route_to_no_place_is_asked_about_and_withholds_nothing():
    [asked] = [found for found in used(routes="|海运|19000|100").findings if found.code.startswith("market")]
    assert (asked.code, asked.doubt) == ("market-unnamed", False)


def test_a_long_route_to_no_place_is_a_doubt_where_the_others_name_theirs():
    [asked] = [found for found in used(routes="华东|公路运输|900|40\n|海运|19000|60").findings if found.doubt]
    assert asked.code == "market-unclear"


def test_markets_in_unknown_shares_are_doubted():
    computed = compute(
        info={"系统边界": "分销、使用"},
        原材料获取=None,
        制造=None,
        使用="参数|数值|单位\n使用年限|1|年\n年耗电量|10|kWh",
        分销="销售区域|运输方式|运输距离(km)|运输质量(kg)\n德国|海运|19000|0.5\n美国|海运|11000|0.5",
    )
    assert "market-shares-unknown" in computed.codes


def test_a_model_with_no_parameters_is_told_those_of_its_kind():
    computed = compute(info={"产品名称": "充电器", "系统边界": "全生命周期"})
    assert any("输出功率、转换效率" in found.message.zh for found in computed.findings if found.code == "stage-empty")


@pytest.mark.parametrize(("kwh", "doubted"), [(0.6, False), (0.6 * 52, True)])
def test_a_years_energy_in_the_weekly_cell_is_doubted(kwh, doubted):
    weekly = next(column for column in PARAMETERS if column.key == "weekly_energy")
    least, most = weekly.believable.limits(Size(7, 7))
    assert (not least <= kwh <= most) == doubted


@pytest.mark.parametrize(
    ("routes", "expected"),
    [
        ("德国|海运|19000|||300\n日本|海运|2000|||100", {"德国": 0.75, "日本": 0.25}),
        ("华东|公路运输|80||1\n德国|海运|19000||1", {"德国": 1}),
        ("德国|海运|19000|0\n日本|海运|2000|100", {"日本": 1}),
        ("德国或日本|海运|19000|40\n德国|海运|19000|30\n德国|铁路|9000|30", {"中国": 0.4, "德国": 0.6}),
    ],
)
@pytest.mark.parametrize("boundary", ["分销、使用", "使用"])
def test_the_routes_share_the_markets_inside_the_boundary_or_not(routes, expected, boundary):
    table = "销售区域|运输方式|运输距离(km)|运输比例(%)|运输质量(kg)|分销量"
    computed = compute(
        info={"系统边界": boundary, "产品毛重": 1},
        使用=f"参数|数值|单位\n{PATTERN}\n运行功率|30|W",
        分销=f"{table}\n{routes}",
    )
    assert markets(computed) == expected


def test_an_unclear_market_puts_its_share_of_the_power_at_stake():
    findings = used(routes="汉堡|海运|19000|40\n华东|公路运输|800|60").findings
    assert [found.stake for found in findings if found.code == "market-unclear"] == [
        pytest.approx(0.4 * FAN_KWH * GRID)
    ]
