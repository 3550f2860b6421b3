import pytest

from cfp_xl.factors.library import EDITIONS, open_library
from cfp_xl.review.advice import RECYCLED_GRADES
from tests.analysing import assessed, whole_life
from tests.building import CNLIC, GRID

SOLAR, SEA, RAIL = 0.052, 0.01612 + 0.00365, 0.01


def saving(done, word):
    found = [each.saving for each in done.analysis.advice if word in each.action.en]
    return pytest.approx(found[0]) if found else None


def shipped(mode, distance):
    return whole_life(分销=f"运输方式|运输距离(km)|运输质量(kg)\n{mode}|{distance}|100")


def test_air_to_sea():
    assert saving(shipped("空运", 5000), "by sea") == 500 * (1.16 - SEA)
    assert saving(shipped("海运", 5000), "by sea") is None


def test_a_factor_in_two_parts_counts_its_freight_once():
    assert saving(shipped("国际空运(英国)", 5000), "by sea") == 500 * (0.5313 + 0.13516 - SEA)


def test_an_air_purifier_is_no_aircraft():
    routes = "名称|阶段|运输距离(km)|运输质量(kg)|因子值|因子单位\nAir purifier|分销|5000|100|1|kgCO2e/tkm"
    assert saving(whole_life({}, "T/CESA 1360-2024", 分销=None, **{"B.3 运输": routes}), "by sea") is None


def test_only_long_road_hauls_go_to_rail():
    assert saving(shipped("公路运输", 800), "rail") == 80 * (0.2157 - RAIL)
    assert saving(shipped("公路运输", 799), "rail") is None


def test_solar_replaces_only_the_factory_s_grid_power():
    power = "名称|数量|单位|电力来源|排放因子\n电力|0.01|MWh\n电力|5|kWh|自发自用|燃煤发电"
    assert saving(whole_life(制造=power), "solar") == 10 * (GRID - SOLAR)


def test_a_recycled_grade():
    assert saving(assessed(原材料获取="名称|数量|单位\nABS|500|g"), "Recycled ABS") == 0.5 * (2.788 - 0.57)
    assert assessed(原材料获取="名称|数量|单位\n再生ABS|500|g").analysis.advice == []


def test_each_recycled_grade_is_in_the_library():
    assert {*RECYCLED_GRADES, *RECYCLED_GRADES.values()} <= open_library(EDITIONS[0]).entries.keys()


def test_scrap():
    done = assessed(原材料获取="名称|数量|单位|因子值|因子单位|损耗率(%)\n壳|2|kg|3|kgCO2e/kg|10")
    assert saving(done, "scrap") == 6 * 0.05


def test_the_best_supplier():
    rows = "名称|数量|单位|因子值|因子单位|供应商|供货比例\n壳|2|kg|3|kgCO2e/kg|甲|60\n|||1000|kgCO2e/t|乙|40"
    assert saving(assessed(原材料获取=rows), "from 乙") == 2 * 0.6 * (3 - 1)


def test_standby_and_working_power():
    done = whole_life(standard=CNLIC, 使用="参数|数值|单位\n使用年限|5|年\n额定输入功率|1000|W\n关机功率|1|W")
    assert saving(done, "from 1 W to 0.5 W") == 0.5 * 8.656 * 5 * GRID
    assert saving(done, "from 1000 W to 900 W") == 10.4 * 5 * GRID


def test_a_trifle_is_left_out():
    assert saving(whole_life(制造="名称|数量|单位\n电力|0.1|kWh"), "solar") is None
