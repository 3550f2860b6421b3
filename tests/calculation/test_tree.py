"""How much of each row of an indented list counts."""

import pytest
from pytest import approx

from cfp_xl.model.inventory.components import PartClass
from tests.building import DB11, compute

FACTORS = (
    "名称|数值|单位\n甲料|1|kgCO2e/kg\n乙料|10|kgCO2e/kg\n货车|1000|kgCO2e/(t·km)\n回收|1|kgCO2e/kg\n填埋|3|kgCO2e/kg"
)
HEADER = "层级|名称|数量|单位|"


def listed(columns, bill, **more):
    return compute(原材料获取=f"{HEADER}{columns}\n{bill}", 排放因子=FACTORS, **more)


@pytest.mark.parametrize(
    ("columns", "bill", "total"),
    [
        # A recipe makes its inputs less its outputs.
        ("产出品", "1|混料|2|kg\n2|甲料|4|kg\n2|乙料|2|kg\n2|水口|1|kg|是", 2 / 5 * 24),
        ("产出品", "1|混料|3|kg\n2|甲料|4000|g\n2|乙料|2|kg", 3 / 6 * 24),
        ("已乘上级数量|供应商|供货比例", "1|组件|2|件|是|A|70\n1|组件|2|件|是|B|30\n2|甲料|4|kg|是", 4),
        ("不安装", "1|混料|2|kg\n2|甲料|4|kg\n2|乙料|2|kg|是", 2),
        ("供应商|供货比例", "1|混料|2|kg\n2|甲料|3|kg|A|50\n2|甲料|3|kg|B|50\n2|乙料|1|kg", 2 / 4 * 13),
        ("运输方式|运输距离(km)", "1|混料|2|kg\n2|甲料|4|kg|货车|1\n2||||货车|2", 2 + 2 * 3),
        ("已乘上级数量", "1|混料|2|kg|是\n2|甲料|4|kg|是", 4),
        ("已乘上级数量|损耗率(%)|使用比例(%)", "1|组件|2|件|是|50|40\n2|甲料|4|kg|是", 4 * 1.5 * 0.4),
        ("质量(kg)", "1|组件|||5\n2|甲料|4|kg", 4),
        ("损耗率(%)|运输方式|运输距离(km)", "1|甲料|2|kg|50|货车|1\n1|||||货车|2\n1|||||货车|4", 3 + 3 * 7),
        ("损耗率(%)|运输方式|运输距离(km)", "1|甲料|2|kg|50|货车|1\n1||||0|货车|2", 3 + 3 + 2 * 2),
        ("损耗率(%)|运输方式|运输距离(km)", "1|组件|2|件||货车|1\n2|甲料|2|kg|50", 6 + 4),
        ("运输方式|运输距离(km)", "1|组件|2|件|货车|1\n1||||货车|2\n2|甲料|2|kg", 4 + 4 * 3),
        ("不安装|运输方式|运输距离(km)", "1|甲料|1|kg\n1|乙料|1|kg|是|货车|1\n1|||||货车|2", 1),
        ("不安装", "1|甲料|1|kg\n1|组件|1|件|是\n2|乙料|1|kg", 1),
        ("备注", "1|乙料|2|kg\n2|图纸|1|件", 20),
        ("备注", "1|乙料|2|kg\n2|甲料|0|kg", 20),
        ("排放因子|部件种类", "1|乙料|2|kg\n2|图纸|3|kg|甲料|" + PartClass.NONE.label.zh, 20),
        ("运输方式|运输距离(km)", "1|组件|2|件|货车|1\n2|机芯|3|件\n3|甲料|5|kg", 30 + 30),
        ("排放因子", "1|组件|2|件\n2|图纸|1|kg|乙料", 20),
    ],
)
def test_amounts_down_the_tree(columns, bill, total):
    assert listed(columns, bill).total == approx(total)


@pytest.mark.parametrize(("parent", "is_doubted"), [("2|m", True), ("1|m", False), ("2|盒", False)])
def test_an_assembly_that_is_not_counted_multiplies_its_parts_in_doubt(parent, is_doubted):
    assert ("parent-not-counted" in listed("备注", f"1|线束|{parent}\n2|甲料|1|kg").codes) == is_doubted


@pytest.mark.parametrize(("supplier", "errors"), [("B", ["原材料获取!F3"]), ("A", []), ("", [])])
def test_a_further_row_is_a_leg_unless_it_names_another_supplier(supplier, errors):
    computed = listed("供应商|供货比例|运输方式|运输距离(km)", f"1|甲料|1|kg|A\n1||||{supplier}||货车|1")
    assert [place for _, place in computed.errors] == errors
    assert computed.inventory.activities[1].supplier == (supplier or "A")


def test_a_further_leg_inherits_its_source_unless_it_states_one():
    bill = "1|甲料|1|kg|台账|现场|货车|1\n1||||||货车|2\n1||||地图|次级|货车|3"
    legs = listed("数据来源|数据类型|运输方式|运输距离(km)", bill).inventory.activities[1:3]
    assert [(leg.source, leg.data_type.key) for leg in legs] == [("台账", "site"), ("地图", "secondary")]


def test_shares_of_supply_and_of_treatment_multiply():
    waste = "废料|2|kg|回收|回收|25|A|60\n废料|2|kg|填埋|填埋|75|B|40"
    computed = compute(制造=f"名称|数量|单位|处理方式|排放因子|占比|供应商|供货比例\n{waste}", 排放因子=FACTORS)
    assert computed.stages["manufacturing"] == approx(2 * (0.25 * 0.6 + 0.75 * 0.4 * 3))


def test_a_line_has_its_own_process_or_else_its_assemblys_name():
    lines = listed("工序", "1|组件|1|件\n2|甲料|1|kg|焊接\n2|乙料|1|kg").footprint.lines
    assert [line.process for line in lines[:2]] == ["焊接", "组件"]


@pytest.mark.parametrize(
    ("period", "dates", "total"),
    [
        ("2024-01-01至2024-01-10", "|2024-01-04\n1|乙料|1|kg|2024-01-05", 0.4 + 6),
        ("2024-01-01至2024-01-10", "2024-01-10", 1),
        (None, "|2024-01-04\n1|乙料|1|kg|2024-01-05", 10),
        (None, "|2024-01-05\n1|乙料|1|kg|2024-01-05", 11),
    ],
)
def test_a_row_counts_for_the_days_on_which_it_is_valid(period, dates, total):
    assert listed("生效日期|失效日期", f"1|甲料|1|kg|{dates}", info={"统计周期": period}).total == approx(total)


def test_a_parts_list_has_each_item_once_with_the_mass_under_it():
    parts = """层级|部件名称|数量|质量(kg)|是否舍弃|供应商|供货比例|排放因子
        1|主机|2
        2|机箱|1|4||A|25|甲料
        2|机箱|1|2||B|75|甲料
        2|风扇|3||是
        3|扇叶|1|0.1|是
        2|标签|1"""
    found = compute(DB11, 原材料获取=None, 部件清单=parts, 排放因子=FACTORS).inventory.parts
    assert [(part.activity.name, part.count, part.mass, part.depth, part.dropped) for part in found] == [
        ("主机", 2, approx(5.6), 0, False),
        ("机箱", 2, approx(5), 1, False),
        ("风扇", 6, approx(0.6), 1, True),
        ("扇叶", 6, approx(0.6), 2, False),
        ("标签", 2, None, 1, False),
    ]


@pytest.mark.parametrize(("middle", "who"), [("虚拟", "made"), ("", "bought")])
def test_a_phantom_passes_on_who_forms_its_material(middle, who):
    computed = listed("物料属性", f"1|机壳|1|件|自制\n2|半成品|1|件|{middle}\n3|甲料|1|kg")
    assert computed.inventory.activities[2].formed_by.key == who


def test_an_assembly_is_not_carried_at_the_mass_of_only_some_of_its_parts():
    bill = "1|组件|1|件|货车|1\n2|甲料|1|kg\n2|某件|1|件|||1|kgCO2e/件"
    assert [code for code, _ in listed("运输方式|运输距离(km)|因子值|因子单位", bill).errors] == ["column-missing"]


def test_an_assembly_with_only_a_mass_is_one_in_each_item_above_it():
    parts = "层级|部件名称|数量|质量(kg)|排放因子\n1|主机|3\n2|机芯||5\n3|支架|4|0.5|甲料"
    found = compute(DB11, 原材料获取=None, 部件清单=parts, 排放因子=FACTORS).inventory.parts
    assert (found[-1].count, found[-1].mass) == approx((12, 1.5))
