"""Amounts for a base quantity, for a thousand pieces or for a time."""

import pytest

from tests.building import CESA, GRID, compute


@pytest.mark.parametrize(
    ("header", "line", "total"),
    [
        ("数量|主件底数|单位", "2|1000|kg", 0.006),
        ("用量:分子|用量:分母|单位", "1|24|kg", 0.125),
        ("物料数量|基础数量|单位", "2||kg", 6),
        ("用量|物料数量|单位", "2|500|kg", 6),
        ("质量(kg)|底数", "2|100", 0.06),
        ("数量|单位", "2|kg/千台", 0.006),
        ("数量|单位", "2|kg/100pcs", 0.06),
        ("数量(kg/万件)", "2", 0.0006),
        ("质量(kg/千台)", "2", 0.006),
        ("数量|单位|单件质量(g)", "0.002|K|500", 3),
        ("数量|单位|单重(kg/千个)", "2K|件|0.5", 3),
    ],
)
def test_amounts_come_to_one_product(header, line, total):
    result = compute(原材料获取=f"名称|{header}|因子值|因子单位\n脚垫|{line}|3|kgCO2e/kg")
    assert result.total == pytest.approx(total)


def test_a_further_row_of_an_item_keeps_its_base():
    result = compute(原材料获取="名称|数量|底数|单位|因子值|因子单位\n脚垫|2|10|kg/千台|3|kgCO2e/kg\n|4")
    assert result.total == pytest.approx((2 + 4) / 10 / 1000 * 3)
    assert "2 ÷ 10000" in result.message("read-as").replace(",", "")


def test_a_factor_for_a_thousand_pieces():
    assert compute(原材料获取="名称|数量|单位|因子值|因子单位\n电阻|50|件|2|kgCO2e/1000pcs").total == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("header", "line", "code"),
    [
        ("数量|底数|单位", "2|0|kWh", "zero"),
        ("1月|底数|单位", "2|10|kWh", "amount-per-base"),
        ("数量|单位", "2|kWh/天", "rate-without-period"),
        ("数量|单位|数据口径", "2|kWh/年|单台", "units-disagree"),
        ("数量(kWh/年)|单位", "2|kWh/月", "units-disagree"),
        ("数量|单位", "2|kWh/1.0台", "unit-unknown"),
    ],
)
def test_what_cannot_be_applied_is_an_error(header, line, code):
    result = compute(info={"统计期产量": 100}, 制造=f"名称|{header}\n电力|{line}")
    assert [found for found, _ in result.errors] == [code]


@pytest.mark.parametrize(
    ("period", "amount", "kwh"),
    [
        ("2024年", "1200|kWh/年", 12),
        ("2024年", "100|kWh/月", 12),
        ("2024年1月至2024年6月", "1200|kWh/年", 6),
        ("2024年2月", "100|度/月", 1),
        (None, "100|kWh/月", 12),
    ],
)
def test_a_rate_becomes_the_total_of_the_period(period, amount, kwh):
    result = compute(info={"统计期产量": 100, "统计周期": period}, 制造=f"名称|数量|单位\n电力|{amount}")
    assert result.stages["manufacturing"] == pytest.approx(kwh * GRID)
    assert "read-as" in result.codes


@pytest.mark.parametrize("output", ["0.12万台/年", "100台/月"])
def test_the_output_may_be_a_rate_too(output):
    info = {"统计期产量": output, "统计周期": "2024年1月至2024年6月"}
    result = compute(info=info, 制造="名称|数量|单位|数据口径\n电力|1800|kWh|统计期总量")
    assert result.stages["manufacturing"] == pytest.approx(1800 / 600 * GRID)


def test_rates_in_a_process_form():
    form = "过程名称|总装\n产品输出\n项目|单位|数量\n路由器|台/月|50\n能源输入\n项目|单位|数量\n电力|kWh/年|1200"
    result = compute(CESA, {"系统边界": "生产"}, 原材料获取=None, 制造=None, 总装=form)
    assert result.total == pytest.approx(1200 / (50 * 12) * GRID)


def used(parameters):
    table = "\n".join(["参数|数值|单位", "使用年限|1|年", *parameters.split()])
    return compute(info={"系统边界": "原材料获取、制造、使用"}, 使用=table)


@pytest.mark.parametrize(
    ("parameters", "kwh"),
    [
        ("年耗电量|0.8|kWh/24h", 0.8 * 365),
        ("年耗电量|10|kWh/月", 120),
        ("典型能耗|26|kWh/年", 26),
        ("运行功率|100|W 每天运行时间|14|h/周 每年运行天数|365|天", 0.1 * 2 * 365),
        ("运行功率|100|W 每天运行时间|8|h 每年运行天数|5|天/周", 0.1 * 8 * 260),
    ],
)
def test_use_parameters_for_another_period(parameters, kwh):
    result = used(parameters)
    assert result.stages["use"] == pytest.approx(kwh * GRID)
    assert "read-as" in result.codes
    assert "hours-averaged" not in result.codes


def test_weekly_hours_beside_working_days_are_a_doubt():
    assert "hours-averaged" in used("运行功率|100|W 每天运行时间|40|h/周 每年运行天数|260|天").codes
