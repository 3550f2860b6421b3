"""Typed numbers, and trying others in their place."""

import pytest

from cfp_xl.calculation.typed import TypedCells
from cfp_xl.calculation.what_if import Variant, recalculate
from cfp_xl.model.findings import Findings
from cfp_xl.model.terms import Stage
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


GROUPS = "分配组|产品|产量|本产品\n一线|R-1|100\n一线|R-2|300\n二线|甲|50|是\n二线|乙|70|否\n三线|R-1|90"
METERS = """名称|数量|单位|分配|数据口径|1月
    电力|400|kWh|一线
    热力|3|GJ|二线
    柴油|5|kg||统计期总量
    自来水||t|||7
    ABS|0.3|kg"""


@pytest.fixture(scope="module")
def metered():
    use = "参数|数值|单位\n使用年限|5|年"
    return compute(info={"统计期产量": 800, "产品净重": 3}, 制造=METERS, 分配=GROUPS, 使用=use)


def test_each_amount_has_the_outputs_that_divide_it(metered):
    cells = TypedCells(metered.study)
    found = {each.name: [one.value for one in cells.divisors(each)] for each in metered.inventory.activities}
    expected = {"电力": [100, 300], "热力": [50, 70], "柴油": [800], "自来水": [800], "ABS": []}
    assert expected.items() <= found.items()


def test_the_products_own_outputs_are_those_of_the_groups_in_use(metered):
    assert [one.value for one in TypedCells(metered.study).own_outputs()] == [100, 50]


def test_a_number_is_named_by_its_row_and_shown_with_its_unit(metered):
    cells = TypedCells(metered.study)
    named = {str(one.place): (say(one.subject, "zh"), say(one.words, "zh")) for one in cells}
    assert named["制造!B3"] == ("制造 热力：数量", "3 GJ")
    assert named["基本信息!B8"] == ("基本信息：产品净重", "3 kg")
    assert [say(cells.row_name(one.place), "zh") for one in cells if str(one.place) == "制造!B3"] == ["制造 热力"]
    assert "基本信息!B8" in {str(one.place) for one in cells.ranged()}


def test_a_trial_of_one_stage_leaves_the_other_stages_items_out_and_keeps_its_factors():
    computed = compute(制造="名称|数量|单位\n甲料|3|kg", 排放因子="名称|数值|单位\n甲料|5|kgCO2e/kg")
    variant = Variant(computed.study, computed.sources, Stage.MANUFACTURING)
    assert [row.name for row in variant.study.activity_rows()] == ["甲料"]
    assert variant.stages(Findings()) == {Stage.MANUFACTURING: 15}
