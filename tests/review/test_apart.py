import pytest

from tests.building import CNLIC, GRID
from tests.conforming import GOODS, checked

POWER = "名称|数量|单位|电力来源|排放因子\n"
FACTORS = "名称|数值|单位|温室气体|碳来源\n"


def test_fossil_biogenic_and_gases_add_up_to_the_total():
    study = checked(
        CNLIC,
        {"生物碳含量": 0.3},
        原材料获取=f"{GOODS}\n外壳|1|kg|5|kgCO2e/kg\n木托|2|kg",
        排放因子=FACTORS + "木托|0.5|kg/kg|CO2|化石\n木托|1.5|kg/kg|CO2|生物\n木托|0.01|kg/kg|CH4|生物",
    )
    apart, methane = study.apart, 2 * 0.01 * 27.9
    assert (apart.fossil, apart.biogenic) == pytest.approx((6, 3 + methane))
    assert apart.by_gas == pytest.approx({None: 5, "CO2": 4, "CH4": methane})
    assert (list(apart.by_gas), apart.biogenic_carbon) == (["CO2", "CH4", None], 0.3)
    assert study.total == pytest.approx(9 + methane)
    assert apart.grid_average_total is None


def test_aircraft_is_told_by_the_means_and_not_by_the_goods():
    study = checked(
        info={"系统边界": "原材料获取、制造、分销", "产品毛重": 2},
        原材料获取=f"{GOODS}|运输方式|运输距离(km)\n芯片|1|kg|1|kgCO2e/kg|空运|1000\n"
        "航空插头|1|kg|1|kgCO2e/kg|公路运输|1000",
        分销="运输段|运输方式|运输距离(km)|因子值|因子单位\n"
        "一|Air|500|2|kgCO2e/(t·km)\n二|Repair van|500|3|kgCO2e/(t·km)",
    )
    assert study.apart.aircraft == pytest.approx(1 * 1.16 + 1 * 2)
    assert study.apart.fossil == pytest.approx(study.total)


def test_the_grid_average_counts_each_kwh_once_whatever_its_gases():
    study = checked(
        制造=POWER + "电力|10|kWh\n电力|0.004|MWh|自发自用|柴发\n电力|2|kWh|绿证",
        排放因子=FACTORS + "柴发|800|kg/MWh|CO2\n柴发|0.1|kg/MWh|CH4",
    )
    assert study.total == pytest.approx(1 + 12 * GRID + 0.004 * (800 + 2.79))
    assert study.apart.grid_average_total == pytest.approx(1 + 16 * GRID)
    [certified] = study.apart.certificates
    assert (certified.kwh, certified.kgco2e) == pytest.approx((2, 2 * GRID))


def test_certificates_alone_need_no_second_total():
    apart = checked(制造=POWER + "电力|2|kWh|绿证").apart
    assert (apart.grid_average_total, len(apart.powers)) == (None, 1)


def test_own_heat_is_no_own_power():
    heat = "名称|类别|数量|单位|电力来源|因子值|因子单位\n蒸汽|热力|9|kWh|自发自用|0.3|kgCO2e/kWh"
    assert checked(制造=heat).apart.powers == []
