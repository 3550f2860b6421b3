import pytest

from cfp_xl.locale.hot_spots import NO_SUPPLIER
from cfp_xl.model.text import say
from cfp_xl.review.hot_spots import by_process, by_supplier
from tests.analysing import TOTAL, assessed, whole_life


def named(parts):
    return [(say(part.name, "zh"), pytest.approx(part.kgco2e)) for part in parts]


def test_processes_are_ranked_and_add_up():
    footprint = whole_life().footprint
    assert by_process(footprint)[0].share == pytest.approx(182.5 / TOTAL)
    assert ("装配", 1) in named(by_process(footprint))
    assert sum(part.kgco2e for part in by_process(footprint)) == pytest.approx(TOTAL)
    assert by_supplier(footprint) == []


def test_the_rest_is_one_row():
    rows = "".join(f"\n件{number}|{number}|kg|1|kgCO2e/kg|厂{number}" for number in range(1, 16))
    footprint = assessed(原材料获取="名称|数量|单位|因子值|因子单位|供应商" + rows).footprint
    assert named(by_supplier(footprint))[-3:-1] == [("厂6", 6), ("其余 5 项", 15)]
    assert by_process(footprint) == []


def test_a_supplier_bears_its_share_and_every_leg_of_its_transport():
    done = assessed(
        原材料获取="""名称|数量|单位|因子值|因子单位|供应商|供货比例|运输方式|运输距离(km)
            壳|10|kg|1|kgCO2e/kg|甲|60|车|100
            |||||||车|400
            |||||乙|40
            板|1|kg|2|kgCO2e/kg""",
        排放因子="名称|数值|单位\n车|1|kgCO2e/tkm",
    )
    assert named(by_supplier(done.footprint)) == [("甲", 6 + 0.6 + 2.4), ("乙", 4), (NO_SUPPLIER.zh, 2)]


def test_a_total_of_nothing_has_no_shares():
    done = assessed(原材料获取="名称|数量|单位|供应商\nABS|0|kg|甲")
    assert {part.share for part in by_supplier(done.footprint)} == {None}
    assert (done.analysis.swings(), done.analysis.plan.steps) == ([], ())
