"""A works' meters as its bills give them, and what it says once of its suppliers and its own making."""

import re

import pytest

from cfp_xl.calculation import Sources, calculate
from cfp_xl.calculation.amounts.allocation import meter_amounts, meters_by_mass
from cfp_xl.model.text import say
from tests.building import GRID, codes, compute
from tests.factories import checked, errors, factory
from tests.reading.test_factory_models import Model

UNLIKE = "产品型号|产品名称|统计期产量|物料清单|产品净重(kg)\nA|台灯|100|A.xlsx|1\nB|夹灯|300|B.xlsx|0.1"
REPLY = "疑问对象|确认的数值|确认理由\n{}||{}"


def made(folder):
    return {model: pytest.approx(entry["stages"]["manufacturing"] / GRID) for model, entry in checked(folder).items()}


def test_each_meter_has_its_own_basis(tmp_path):
    factory(
        tmp_path, 产品清单=UNLIKE, 制造="工序|名称|数量|单位|分配依据\n烘干|电力|1300|kWh|质量\n总装|电力|800|kWh|产量"
    )
    assert made(tmp_path) == {"A": 10 + 2, "B": 1 + 2}


def test_unlike_models_with_no_basis_are_asked_about_and_the_answer_counts(tmp_path):
    meter = "名称|数量|单位\n电力|1300|kWh"
    factory(tmp_path / "1", 产品清单=UNLIKE, 制造=meter)
    assert all("allocation-basis-unstated" in codes(entry) for entry in checked(tmp_path / "1").values())
    factory(tmp_path / "2", 产品清单=UNLIKE, 制造=meter, 数据确认=REPLY.format("电力：分配依据", "质量"))
    assert made(tmp_path / "2") == {"A": 10, "B": 1}


def test_the_stake_of_a_missing_basis_is_what_sharing_by_mass_would_change():
    computed = compute(
        制造="名称|数量|单位|分配\n电力|1300|kWh|全厂",
        分配="分配组|产品|产量|产品净重(kg)\n全厂|R-1|100|1\n全厂|R-2|300|0.1",
    )
    stakes = [found.stake for found in computed.findings if found.code == "allocation-basis-unstated"]
    assert stakes == [pytest.approx((1300 / 130 - 1300 / 400) * GRID)]


@pytest.mark.parametrize(("declared", "amounts"), [(None, {"制造!B2": 10, "制造!B3": 2}), ("10 件", {})])
def test_a_meter_is_reconciled_only_with_one_products_plain_share_of_it(declared, amounts):
    meters = """名称|数量|单位|分配依据|损耗率(%)|供应商|供货比例
        电力|1300|kWh|质量
        电力|800|kWh|产量
        ABS|40|kg|产量|25
        PP|40|kg|产量||甲|100"""
    model = Model(info={"声明单位": declared}, 产品清单=UNLIKE, 制造=meters)
    inventory = calculate(model.study, Sources(), model.findings).inventory
    assert {str(place): kwh for place, kwh in meter_amounts(model.study, inventory).items()} == pytest.approx(amounts)
    assert [str(place) for place in meters_by_mass(model.study)] == ["制造!B2"]
    assert meter_amounts(model.study, None) == {}


def test_sharing_by_mass_needs_the_mass_of_all_that_is_made(tmp_path):
    factory(tmp_path, 产品清单=f"{UNLIKE}\n其他产品||50\n停产||0", 制造="名称|数量|单位|分配依据\n电力|1300|kWh|质量")
    assert errors(checked(tmp_path)["A"]) == ["allocation-weight-missing"]


def test_a_products_own_meters_have_their_bases_too():
    computed = compute(
        制造="名称|数量|单位|分配|分配依据\n电力|1300|kWh|全厂|质量\n电力|800|kWh|全厂|产量",
        分配="分配组|产品|产量|产品净重(kg)\n全厂|R-1|100|1\n全厂|R-2|300|0.1",
    )
    assert computed.stages["manufacturing"] == pytest.approx(12 * GRID)


@pytest.mark.parametrize("row", ["|光伏发电", "|屋顶光伏", "|光伏(自发自用)", "屋顶光伏|电力", "|Solar PV"])
def test_rooftop_solar_power_needs_only_its_name(row):
    computed = compute(制造=f"工序|名称|数量|单位\n{row}|10|kWh")
    assert computed.stages["manufacturing"] == pytest.approx(10 * 0.052)
    assert not any(found.doubt for found in computed.findings)


def test_a_solar_workshop_draws_on_the_grid():
    assert compute(制造="工序|名称|数量|单位\n光伏组件车间|电力|10|kWh").stages["manufacturing"] == pytest.approx(
        10 * GRID
    )


def test_diesel_in_litres_takes_a_default_density_and_shows_it():
    computed = compute(制造="名称|数量|单位\n柴油|10|L")
    assert computed.stages["manufacturing"] == pytest.approx(8.3 * (0.04333 * 20.2 * 0.98 * 44 / 12 + 0.65086))
    assert all("缺省密度" in str(line.working) for line in computed.footprint.lines if line.activity.name == "柴油")


def test_coal_has_its_upstream():
    burnt = 0.01957 * 26.18 * 0.85 * 44 / 12
    assert compute(制造="名称|数量|单位\n烟煤|1|kg").stages["manufacturing"] == pytest.approx(burnt + 0.41814964)


def housing(reply=None, sourcing=""):
    return compute(
        原材料获取=f"名称|数量|单位|单件质量(kg)|材质|物料属性\n外壳|1|个|0.5|ABS|{sourcing}",
        制造="工序|名称|数量|单位\n注塑车间|电力|1|kWh",
        排放因子="名称|数值|单位\nABS|3|kgCO2e/kg",
        数据确认=reply and REPLY.format("注塑件：物料属性", reply),
    )


def test_a_moulding_meter_asks_whether_the_mouldings_are_made_here():
    assert "made-here-unstated" in housing().codes
    for settled in (housing("自制"), housing("外购"), housing(sourcing="外购")):
        assert "made-here-unstated" not in settled.codes
    assert housing("自制").total == pytest.approx(housing(sourcing="自制").total)
    assert housing("自制").total < housing("外购").total


FREIGHT = "名称|数值|单位\n货车|1|kgCO2e/(t·km)\n飞机|10|kgCO2e/(t·km)"


@pytest.mark.parametrize(
    ("cells", "freight"),
    [("甲塑料||", 0.1), ("甲塑料||40", 0.04), ("甲塑料|飞机|", 1), ("乙||", 0), ("甲||", 0), ("东莞甲塑料厂||", 0.1)],
)
def test_a_suppliers_transport_fills_the_blanks_of_its_parts(cells, freight):
    computed = compute(
        原材料获取=f"名称|数量|单位|因子值|因子单位|供应商|运输方式|运输距离(km)\n外壳|1|kg|1|kgCO2e/kg|{cells}",
        供应商="供应商|运输方式|运输距离(km)\n甲塑料有限公司|货车|100",
        排放因子=FREIGHT,
    )
    assert computed.total == pytest.approx(1 + freight)


def test_parts_within_an_assembly_of_the_same_supplier_are_carried_once():
    computed = compute(
        原材料获取="层级|名称|数量|单位|供应商|因子值|因子单位\n1|底座组件|1|个|宏达\n2|底板|1|kg|宏达|1|kgCO2e/kg",
        供应商="供应商|运输方式|运输距离(km)\n东莞市宏达五金有限公司|货车|100",
        排放因子=FREIGHT,
    )
    assert computed.total == pytest.approx(1 + 0.1)


@pytest.mark.parametrize(("coverage", "is_doubted"), [("", True), ("从摇篮到大门", False)])
def test_a_processors_figure_with_no_material_under_it_is_doubted(coverage, is_doubted):
    header = "名称|数量|单位|单件质量(kg)|物料属性|因子值|因子单位|因子边界"
    computed = compute(原材料获取=f"{header}\n内胆|1|个|1|委外|0.9|kgCO2e/个|{coverage}")
    assert ("processing-alone" in computed.codes) == is_doubted


@pytest.mark.parametrize(
    ("steps", "is_doubted"), [("注塑+水转印膜", True), ("注塑、丝印", False), ("注塑+电镀", False)]
)
def test_no_step_of_forming_is_lost_in_silence(steps, is_doubted):
    computed = compute(原材料获取=f"名称|数量|单位|单件质量(kg)|材质|加工工艺\n面板|1|个|1|ABS|{steps}")
    assert ("forming-unknown" in computed.codes) == is_doubted


def test_a_supplier_listed_twice_must_agree():
    computed = compute(供应商="供应商|运输方式|运输距离(km)\n甲|货车|100\n甲|货车|200")
    assert [code for code, _ in computed.errors] == ["supplier-twice"]


def test_one_function_is_not_shared_among_different_products(tmp_path):
    factory(tmp_path, info={"产品功能": "给手机充电"})
    assert "text-not-for-all-models" in codes(checked(tmp_path)["A"])


@pytest.mark.parametrize(
    ("remarks", "is_doubted"),
    [
        (["1月", "2月", "3月"], True),
        (["2024年3月电费单"], True),
        (["2023年", "2024年"], True),
        ([f"{month}月" for month in range(1, 13)], False),
        (["2024年"], False),
        (["1月至12月"], False),
    ],
)
def test_a_row_for_each_bill_must_make_up_the_period(tmp_path, remarks, is_doubted):
    bills = (f"电力|{60 + at}|kWh|{remark}" for at, remark in enumerate(remarks))
    factory(tmp_path, 制造="\n".join(("名称|数量|单位|备注", *bills)))
    assert ("bills-not-period" in codes(checked(tmp_path)["A"])) == is_doubted


@pytest.mark.parametrize(
    ("tables", "is_doubted"),
    [
        ({"产品清单": f"{UNLIKE}\n全厂总产量||400"}, True),
        ({"产品清单": f"{UNLIKE}\n其他产品||400"}, False),
        ({"制造": "名称|数量|单位|适用产品\n电力|200|kWh|A\n电力|600|kWh|B\n电力|800|kWh"}, True),
        ({"制造": "名称|数量|单位|适用产品\n电力|200|kWh|A\n电力|600|kWh|B\n电力|150|kWh"}, False),
    ],
)
def test_the_whole_works_beside_its_parts_is_doubted(tmp_path, tables, is_doubted):
    factory(tmp_path, **tables)
    assert ("whole-with-parts" in codes(checked(tmp_path)["A"])) == is_doubted


def test_an_extrusion_grade_is_extruded():
    header = "名称|数量|单位|单件质量(kg)|材质|加工工艺"
    usual, stated = (compute(原材料获取=f"{header}\n灯杆|1|个|0.1|铝合金 6063|{how}") for how in ("", "挤压"))
    assert usual.total == pytest.approx(stated.total)


@pytest.mark.parametrize("share", [40, 0.4, "40%"])
def test_recycled_content_may_be_a_fraction(share):
    factors = "名称|数值|单位\nPP|1.5|kgCO2e/kg\n再生PP|0.5|kgCO2e/kg"
    computed = compute(原材料获取=f"名称|数量|单位|再生含量\nPP|1|kg|{share}", 排放因子=factors)
    assert computed.total == pytest.approx(0.6 * 1.5 + 0.4 * 0.5)


@pytest.mark.parametrize(
    ("row", "is_asked"),
    [
        ("外壳|0.5|kg||ABS", True),
        ("外壳|0.5|kg|||注塑", True),
        ("ABS|0.5|kg", False),
        ("外壳|1|个|0.5|ABS||甲厂", False),
    ],
)
def test_only_shaped_parts_that_name_no_supplier_may_be_made_here(row, is_asked):
    goods = f"名称|数量|单位|单件质量(kg)|材质|加工工艺|供应商\n{row}"
    computed = compute(原材料获取=goods, 制造="工序|名称|数量|单位\n注塑车间|电力|1|kWh")
    assert ("made-here-unstated" in computed.codes) == is_asked


def test_yes_means_made_here():
    assert housing("是").total == pytest.approx(housing("自制").total) != housing("否").total


def test_a_line_says_which_of_its_figures_stand_in_the_parts_library():
    model = Model(物料库="物料编码|单件质量(kg)|排放因子\nP1|0.5|ABS")
    working = " ".join(
        say(step, "zh") for step in calculate(model.study, Sources(), model.findings).inventory.lines[0].working
    )
    assert re.findall(r"(\w+)取自 \S*?(物料库!\w+)", working) == [("单件质量", "物料库!B2"), ("排放因子", "物料库!C2")]


def test_a_product_that_was_not_made_needs_no_mass():
    group = "分配组|产品|产量|产品净重(kg)\n全厂|R-1|100|3\n全厂|停产|0"
    computed = compute(制造="名称|数量|单位|分配|分配依据\n电力|1300|kWh|全厂|质量", 分配=group)
    assert computed.stages["manufacturing"] == pytest.approx(13 * GRID)
