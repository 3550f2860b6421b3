"""The cradle-to-gate figures."""

from dataclasses import replace

import pytest

from cfp_xl.calculation.gate import primary_share_of
from cfp_xl.model.inventory.factor import Origin
from tests.building import GRID
from tests.disclosing import assessed

METHANE = 27.9  # GB/T 46041, table B.1


def test_they_stop_at_the_gate_and_tell_origins_apart():
    gate = assessed(
        info={"系统边界": "原材料获取、制造、生命末期"},
        原材料获取="名称|类别|数量|单位\n纸浆|包装|2|kg\n塑料|原材料|1|kg",
        制造="名称|类别|数量|单位|数据类型\n电力||2|kWh|现场\nCH4|直接排放|0.1|kg|现场",
        生命末期="名称|数量|单位|排放因子\n纸箱|5|kg|纸浆",
        排放因子="名称|数值|单位|温室气体|碳来源\n纸浆|0.25|kg/kg|CO2|生物\n塑料|3|kgCO2e/kg||",
    ).footprint.gate
    fossil = 3 + 2 * GRID + 0.1 * METHANE
    assert (gate.total, gate.fossil, gate.biogenic, gate.packaging) == pytest.approx((fossil + 0.5, fossil, 0.5, 0.5))
    assert gate.primary_share == pytest.approx(0.1 * METHANE / (fossil + 0.5))
    assert gate.gwp_reports == ("AR6",)


def test_a_boundary_that_stops_short_has_none():
    assert assessed(info={"系统边界": "原材料获取"}, 制造=None).footprint.gate is None


@pytest.mark.parametrize(("data_type", "primary"), [("现场", 1), ("初级", 1), ("次级", 0), ("", 0)])
def test_a_direct_emission_is_primary_only_where_its_row_says_so(data_type, primary):
    gate = assessed(制造=f"名称|类别|数量|单位|数据类型\nCO2|直接排放|3|kg|{data_type}").footprint.gate
    assert gate.primary_share == pytest.approx(primary * 3 / (3 + 1))


@pytest.mark.parametrize(("measured", "burnt"), [("40|20|100%", 0.04 * 20 * 44 / 12), ("40||", 0), ("||", 0)])
def test_a_fuel_is_primary_only_with_all_its_properties_measured(measured, burnt):
    header = "名称|类别|数量|单位|数据类型|低位发热量|单位热值含碳量|碳氧化率(%)"
    gate = assessed(制造=f"{header}\n柴油|燃料|1|kg|现场|{measured}").footprint.gate
    assert gate.primary_share * gate.total == pytest.approx(burnt)


@pytest.mark.parametrize(
    ("origin", "data_type", "share"),
    [(Origin.SUPPLIER, "", 0.4), (Origin.SUPPLIER, "次级", 0), (Origin.STAND_IN, "", 0)],
)
def test_a_suppliers_footprint_brings_its_own_share_and_a_stand_in_none(origin, data_type, share):
    rows = f"名称|数量|单位|因子值|因子单位|数据类型\n电机|1|件|2|kgCO2e/件|{data_type}"
    line = assessed(原材料获取=rows).footprint.lines[0]
    assert primary_share_of(replace(line, factor=replace(line.factor, origin=origin, primary_share=0.4))) == share
