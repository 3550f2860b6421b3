"""The scenarios that the program works out where the user typed none."""

import pytest

from cfp_xl.model.terms import Stage
from tests.analysing import FULL, WHOLE_LIFE
from tests.building import CESA, CNLIC, GBT, GRID
from tests.conforming import checked

LANDFILL, INCINERATION = 0.58387, 0.561  # kgCO2e/kg, the library's for municipal waste


def in_use(standard, parameters, info=None):
    """Each scenario's kWh over a life of 2 years, from the use stage's own kgCO2e for each kWh."""
    info = {"系统边界": "原材料获取、制造、使用"} | (info or {})
    study = checked(standard, info, 使用=f"参数|数值|单位\n使用年限|2|年\n{parameters}")
    per_kwh = study.footprint.stages[Stage.USE] / study.footprint.use.kwh
    return [scenario.stages[Stage.USE] / per_kwh for scenario in study.scenarios if Stage.USE in scenario.varies]


STATES = "关闭状态功耗|1|W\n睡眠状态功耗|2|W\n空闲状态功耗|10|W"
STATES += "\n关闭状态时间占比|{}|%\n睡眠状态时间占比|{}|%\n空闲状态时间占比|{}|%"


@pytest.mark.parametrize(
    ("standard", "parameters", "yearly"),
    [
        (GBT, "年耗电量|40|kWh", [20, 60]),
        (GBT, "运行功率|20|W\n每天运行时间|4|h\n每年运行天数|250|天", [0.02 * 2 * 250, 0.02 * 6 * 250]),
        (GBT, "运行功率|20|W\n每天运行时间|20|h\n每年运行天数|250|天", [0.02 * 10 * 250, 0.02 * 24 * 250]),
        (GBT, "运行功率|20|W\n每天运行时间|24|h\n每年运行天数|250|天", [0.02 * 12 * 250]),
        (GBT, "单次充电电量|10|Wh\n单次使用时间|70|h\n单次充电时间|3|h", [0.01 * 365, 0.01 * 52]),
        # Always idle: half of that time is taken as off, and there is no more to add.
        (GBT, STATES.format(0, 0, 100), [8.76 * (0.5 * 1 + 0.5 * 10)]),
        (GBT, STATES.format(0, 60, 40), [8.76 * (0.8 * 2 + 0.2 * 10), 8.76 * (0.4 * 2 + 0.6 * 10)]),
        (GBT, STATES.format(60, 0, 40), [8.76 * (0.8 * 1 + 0.2 * 10), 8.76 * (0.4 * 1 + 0.6 * 10)]),
        # An inkjet works 2 of 8 hours on 260 days, and an oven 104 hours a year.
        (GBT, "操作模式功率|15|W\n待机功率|2|W", [(15 * hours + 2 * (8 - hours)) * 0.26 for hours in (1, 3)]),
        (CNLIC, "额定输入功率|1500|W\n关机功率|0.5|W", [1.5 * hours + 0.0005 * (8760 - hours) for hours in (52, 156)]),
    ],
)
def test_lighter_and_heavier_use(standard, parameters, yearly):
    assert in_use(standard, parameters) == pytest.approx([2 * kwh for kwh in yearly])


def test_other_stages_stay_as_they_are():
    study = checked(GBT, {"系统边界": "原材料获取、制造、使用"}, 使用="参数|数值|单位\n使用年限|2|年\n年耗电量|40|kWh")
    assert [sum(each.stages.values()) for each in study.scenarios] == pytest.approx([1 + 40 * GRID, 1 + 120 * GRID])


def test_all_waste_goes_one_way_and_keeps_its_transport():
    waste = "名称|数量|单位|处理方式|运输方式|运输距离(km)\n废料|1500|g|回收|卡车甲|100"
    study = checked(GBT, FULL, **WHOLE_LIFE | {"生命末期": waste})
    found = [each.stages[Stage.END_OF_LIFE] for each in study.scenarios if Stage.END_OF_LIFE in each.varies]
    carried = 0.0015 * 100 * 0.2
    assert found == pytest.approx([carried + 1.5 * LANDFILL, carried + 1.5 * INCINERATION])


def test_a_use_stage_with_no_electricity_is_scaled_as_a_whole():
    use = "参数|数值|单位\n使用年限|2|年\n项目|数量|单位|因子值|因子单位\n滤芯|2|kg|3|kgCO2e/kg"
    study = checked(GBT, {"系统边界": "原材料获取、制造、使用"}, 使用=use)
    assert [each.stages[Stage.USE] for each in study.scenarios] == pytest.approx([3, 9])


@pytest.mark.parametrize(("info", "kg"), [({}, 2), ({"产品毛重(kg)": None}, 1.5)])
def test_the_whole_product_stands_in_for_waste_that_has_no_mass(info, kg):
    waste = "名称|数量|单位|处理方式|因子值|因子单位\n废机|1|件|拆解|9|kgCO2e/件"
    study = checked(GBT, FULL | info | {"系统边界": "原材料获取、制造、生命末期"}, 生命末期=waste)
    assert [each.stages[Stage.END_OF_LIFE] for each in study.scenarios] == pytest.approx(
        [kg * LANDFILL, kg * INCINERATION]
    )


def test_a_waste_that_the_library_knows_takes_its_own_treatment():
    waste = "名称|数量|单位|处理方式|因子值|因子单位\n废塑料|3|kg|拆解|9|kgCO2e/kg"
    study = checked(GBT, {"系统边界": "原材料获取、制造、生命末期"}, 生命末期=waste)
    typed = checked(
        GBT, {"系统边界": "原材料获取、制造、生命末期"}, 生命末期="名称|数量|单位|处理方式\n废塑料|3|kg|焚烧"
    )
    assert study.scenarios[1].total == pytest.approx(typed.total) != 1 + 3 * INCINERATION


def test_a_standard_that_asks_for_none_gets_none():
    assert in_use(CESA, "年耗电量|40|kWh") == []
