"""The few figures of an inventory by which another year's is held against it."""

import pytest
from pytest import approx

from cfp_xl.calculation.ledger import contents_of, entries_of
from cfp_xl.model.results.ledger import Grounds, Ledger
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import say
from tests.building import compute
from tests.calculation.test_suppliers import bought, made_of, offer

HEADER = "名称|数量|单位|单件质量(kg)|排放因子|运输方式|运输距离(km)|再生含量(%)|材质|损耗率(%)"


def entries(row):
    return list(entries_of(compute(原材料获取=f"{HEADER}\n{row}").inventory))[:-1]


def amounts(entry):
    return [(approx(amount.value), say(amount.unit.symbol, "en")) for amount in entry.amounts]


def test_goods_and_their_transport_are_known_by_mass_and_by_count():
    goods, carried = entries("外壳|4|件|0.5|ABS|公路运输|300")
    assert (amounts(goods), amounts(carried)) == ([(2, "kg"), (4, "pcs")], [(0.6, "t·km"), (1200, "pcs")])
    assert (goods.name, say(carried.name, "zh"), carried.choice) == ("外壳", "外壳 运输", ("公路运输",))


@pytest.mark.parametrize(
    ("row", "grounds"),
    [
        ("外壳|4|件|0.5|ABS", Grounds.STATED),
        ("外壳|4|件|0.5|||||铝合金", Grounds.STATED),
        ("电机|4|件|0.5", Grounds.ESTIMATED_MAKE_UP),
        ("螺钉 M3×8|4|件", Grounds.ESTIMATED_MASS),
    ],
)
def test_what_a_figure_rests_on(row, grounds):
    assert entries(row)[0].grounds is grounds


@pytest.mark.parametrize("given", [offer(), made_of(("甲料", 1))])
def test_either_kind_of_answer_is_the_suppliers(given):
    assert next(entries_of(bought("某件|K-1|1|件", given).inventory)).grounds is Grounds.SUPPLIER


@pytest.mark.parametrize(("cells", "share"), [("ABS|||30", "30%"), ("再生铝", "100%"), ("ABS", None)])
def test_recycled_content_is_a_choice(cells, share):
    said = say(entries(f"外壳|1|kg||{cells}")[0].choice[-1], "zh")
    assert share in said if share else not said


@pytest.mark.parametrize(("cells", "kwh"), [("3|MWh|统计期总量", 3000), ("|MWh||1|2", 3000), ("3|kWh", 0)])
def test_a_meter_has_its_periods_total(cells, kwh):
    computed = compute(info={"统计期产量": 10}, 制造=f"名称|数量|单位|数据口径|1月|2月\n电力|{cells}")
    assert list(entries_of(computed.inventory))[-1].meter == kwh


def test_the_contents_are_without_scrap_packaging_and_what_the_works_uses_up():
    goods = f"{HEADER}\n外壳|4|件|0.5|ABS|||||25\n外壳|1|件|0.5|ABS\n纸箱|1|件|1|ABS"
    computed = compute(原材料获取=goods, 制造="名称|类别|数量|单位\nABS|辅料|1|kg")
    assert list(contents_of(computed.inventory).values()) == [approx((5, 2.5, False))]


@pytest.mark.parametrize(("each", "shown"), [(1.005, 2.02), (1.001, 2.002), (0.005, 0.01)])
def test_the_total_is_shown_as_reported_where_that_reads_otherwise(each, shown):
    assert Ledger("", stages=dict.fromkeys((Stage.USE, Stage.MANUFACTURING), each)).shown == approx(shown)


def test_an_estimated_forming_of_a_stated_material_is_no_estimated_make_up():
    computed = compute(原材料获取="名称|数量|单位|单件质量(kg)|材质|加工工艺\n面板|4|件|0.5|ABS|注塑+喷涂")
    assert any(line.estimate for line in computed.footprint.lines)
    assert next(entries_of(computed.inventory)).grounds is Grounds.STATED


def test_an_estimated_part_keeps_its_own_name():
    assert entries("驱动电机|4|件|0.5")[0].name == "驱动电机"
