import pytest

from cfp_xl.model.text import say
from cfp_xl.review.sensitivity import other_allocation
from tests.analysing import assessed, whole_life
from tests.building import GRID, SHENZHEN

PARAMETERS = "参数|数值|单位\n使用年限|5|年\n"
WORN = "\n项目|单位|单体质量(kg)|使用寿命(a)|数量|因子值|因子单位\n"


def swings(done):
    total = done.footprint.total
    return {
        say(each.name, "zh"): pytest.approx((each.low - total, each.high - total)) for each in done.analysis.swings()
    }


def test_items_and_linear_parameters_move_by_a_tenth():
    done = whole_life()
    found = swings(done)
    assert found["外壳（原材料获取）"] == (-0.6, 0.6)
    assert found["运行功率"] == (-18.25, 18.25)
    assert found["使用年限"] == (-18.25, 18.25)
    assert say(done.analysis.swings()[-1].name, "zh") == "产品 运输（分销）"


def test_a_use_stage_outside_the_boundary_does_not_swing():
    assert "使用年限" not in swings(whole_life({"系统边界": "从摇篮到大门"}))


def test_a_day_has_no_more_than_24_hours():
    done = whole_life(使用=PARAMETERS + "运行功率|10|W\n每天运行时间|24|h\n每年运行天数|100|天")
    assert swings(done)["每天运行时间"] == (-12 * GRID, 0)


def test_a_longer_charge_is_not_linear_and_lowers_the_total():
    done = whole_life(使用=PARAMETERS + "电池容量|5000|mAh\n额定电压|4|V\n单次使用时间|10|h\n单次充电时间|2|h")
    per_hour = 0.02 * 8760 * 5 * GRID
    assert swings(done)["单次使用时间"] == (per_hour * (1 / 11 - 1 / 12), per_hour * (1 / 13 - 1 / 12))
    assert swings(done)["额定电压"] == (-per_hour / 120, per_hour / 120)


def test_shares_of_time_keep_their_sum():
    states = "关闭状态功耗|1|W\n睡眠状态功耗|2|W\n空闲状态功耗|20|W\n"
    states += "关闭状态时间占比|45|%\n睡眠状态时间占比|5|%\n空闲状态时间占比|50|%"
    # 5 points go to idle at 20 W, from states whose mean is 1.1 W.
    step = 0.05 * (20 - 1.1) * 8.76 * 5 * GRID
    assert swings(whole_life(standard=SHENZHEN, 使用=PARAMETERS + states))["空闲状态时间占比"] == (-step, step)


def test_life_drives_consumables_that_wear_out_and_not_those_typed():
    done = whole_life(使用=PARAMETERS + "年耗电量|10|kWh" + WORN + "滤芯|kg|2|1||3|kgCO2e/kg\n刷|kg|||7|1|kgCO2e/kg")
    step = (50 * GRID + 30) / 10
    assert swings(done)["使用年限"] == (-step, step)


def test_life_drives_the_form_that_makes_a_consumable():
    form = "过程名称|制芯\n所属阶段|生产\n产品输出\n项目|单位|数量\n滤芯|kg|1\n能源输入\n项目|单位|数量\n电力|kWh|4"
    done = whole_life(使用=PARAMETERS + "年耗电量|10|kWh" + WORN + "滤芯|kg|2|1", 制芯=form)
    step = (50 + 40) * GRID / 10
    assert swings(done)["使用年限"] == (-step, step)


def allocation(first, second):
    done = assessed(
        制造="名称|数量|单位|分配|因子值|因子单位\n电力|1000|kWh|线|1|kgCO2e/kWh",
        分配=f"分配组|产品|产量|分配参数\n线|R-1|100|{first}\n线|R-2|100|{second}",
    )
    return other_allocation(done.footprint).en


def test_the_other_allocation_basis():
    assert "the total is 6 kgCO2e, against 8.5 kgCO2e" in allocation(3, 1)
    assert "-2.5 kgCO2e (-29.41%)" in allocation(3, 1)
    assert "no other basis" in allocation("", "")
    assert not other_allocation(assessed().footprint)


def test_a_state_that_has_all_the_time_does_not_swing():
    states = "关闭状态功耗|1|W\n睡眠状态功耗|2|W\n空闲状态功耗|20|W\n"
    states += "关闭状态时间占比|0|%\n睡眠状态时间占比|0|%\n空闲状态时间占比|100|%"
    assert "空闲状态时间占比" not in swings(whole_life(standard=SHENZHEN, 使用=PARAMETERS + states))


def test_the_life_swings_without_electricity_and_is_weighed_against_the_total():
    done = whole_life(使用=PARAMETERS + WORN + "滤芯|kg|2|1||3|kgCO2e/kg")
    (life,) = (each for each in done.analysis.swings() if say(each.name, "zh") == "使用年限")
    assert life.share == pytest.approx(3 / done.footprint.total)
