"""Typed numbers, and trying others in their place."""

import pytest

from cfp_xl.calculation.typed import TypedCells
from cfp_xl.calculation.what_if import recalculate
from cfp_xl.model.text import say
from tests.building import GRID, compute

COMPUTED = {
    "info": {"统计期产量": "2千件"},
    "原材料获取": "名称|数量|单位|因子值|因子单位|损耗率(%)\n外壳|3|kg|500|gCO2/kg|10",
    "制造": "名称|数量|单位|数据口径\n电力|4000|kWh|统计期总量",
}


def test_a_number_is_shown_with_its_unit():
    shown = {cell.key: say(cell.words, "zh") for cell in TypedCells(compute(**COMPUTED).study) if cell.value != 4000}
    assert (
        shown.items() >= {"amount": "3 kg", "factor_value": "500 gCO2/kg", "scrap": "10%", "output": "2 千件"}.items()
    )


def test_a_new_number_keeps_its_cells_unit_and_leaves_the_study_alone():
    computed = compute(**COMPUTED)
    [output] = TypedCells(computed.study).field("output")
    _, tried = recalculate(computed.study, computed.sources, {output: 4.0})
    assert tried.footprint.total == pytest.approx(3 * 1.1 * 0.5 + GRID)
    assert computed.study.info.values["output"].value == 2
