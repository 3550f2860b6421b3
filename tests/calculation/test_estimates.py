"""Estimates in the calculation. Expected values are worked out here from the library's printed figures."""

import math

import pytest
from pytest import approx

from cfp_xl.locale.findings.estimates import WHOLE_MASS
from cfp_xl.model.inventory.activity import Status
from cfp_xl.model.inventory.estimates import Need
from cfp_xl.model.text import say
from tests.building import DB11, compute

RESISTOR, CAPACITOR, LOGIC, SCREW, ABS, STEEL, STAINLESS = 170, 101, 732, 3.41, 2.788, 2.6, 3.87  # kgCO2e/kg
INJECTION, STAMPING, MACHINING, TAPE = 1.044, 0.213, 1.733, 2.765
DIE, TWO_LAYERS, FOUR_LAYERS = 1.3656, 73.59, 89.21  # kgCO2e/cm², kgCO2e/m²
PACKAGE = 0.55 * 4.23 + 0.42 * 3.02 + 0.03 * 21.6 + 20 * 0.5777
CONNECTOR = 0.5 * 4.23 + 0.48 * 7.21 + 0.02 * 21.6 + 0.0002 * 17560 + 0.5 * STAMPING + 0.48 * INJECTION + 3 * 0.5777
ALUMINIUM, CASTING, GRID = 16.38, 2.039, 0.5777
HEATER = 0.6 * STAINLESS + 0.37 * 1.24 + 0.03 * 24.7 + 2 * GRID
PLATING, ANODISING, PAINTING = 8 * GRID + 0.089 * 24.7, 5 * GRID + 0.05 * 0.667, 0.803 + 0.999 + 0.12 * 6.74  # per m²
ASSEMBLY = 46 * GRID  # per m² of board
HEADER = "名称|规格型号|数量|单位|单件质量(kg)|材质|加工工艺|部件种类|排放因子|因子值|因子单位"
NO_BOARD = "PCB||0|件"
TREE = "层级|名称|规格型号|数量|单位|单件质量(kg)|材质|物料属性"


def bill(*lines, header=HEADER, info=None, **tables):
    return compute(info={"产品名称": "台灯"} | (info or {}), 原材料获取="\n".join((header, *lines)), **tables)


def goods(computed):
    return [line for line in computed.inventory.lines if line.activity.table.goods]


def needs(computed):
    return {say(row.name, "zh"): [need.key for need in row.needs] for row in computed.inventory.open_rows}


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("贴片电阻|0402 10K|200|件", 200 * 0.8e-6 * RESISTOR),
        ("贴片电阻|0402 10K|0.2|kpcs", 200 * 0.8e-6 * RESISTOR),
        ("电阻|0402 10K|200|件|0.000001", 200 * 1e-6 * RESISTOR),
        ("贴片电阻0603||10|件", 10 * 2e-6 * RESISTOR),  # not the per-piece entry of that very name
        ("贴片电容|0603 100nF|10|件", 10 * 1.6 * 0.8 * 0.8 * 6.02e-6 * CAPACITOR),
        ("单片机|STM32F103C8T6 LQFP-48|1|件", 0.2e-3 * LOGIC),
        ("肖特基二极管|SS34 SMA|2|件", 2 * (0.01 * DIE / 2 + 0.064e-3 * PACKAGE)),
        ("Type-C母座||1|件", 0.8e-3 * CONNECTOR),
        ("主板PCB|80*45mm 4层|1|件||||印制板", 0.08 * 0.045 * FOUR_LAYERS),
        ("PCB|双面|0.01|m2||||印制板", 0.01 * TWO_LAYERS),
        ("锂电池|3.7V 2000mAh|1|件", 3.7 * 2 / 1000 * 87.78),
        ("液晶屏|15.6寸|1|件", (15.6 * 0.0254) ** 2 * 16 * 9 / 337 * 357),
        ("电子线|UL1007 0.5mm2|2|m", 2 * 0.5 * 8.96e-3 * 1.7 * 3.33),
        ("盘头螺钉|M3*8|4|件", 4 * (1.66 * 27 + 0.62 * 9 * 8) * 7.87e-6 * SCREW),
        ("螺丝|M3*8|4|件", 4 * (1.66 * 27 + 0.62 * 9 * 8) * 7.87e-6 * SCREW),  # its name's factor is per kg
        ("封箱胶带|48mm|2|m", 2 * 2.2e-3 * TAPE),
        ("内存条|8GB|1|件", 8 * 1.268),
        ("支架||1|件|0.2|SUS304|CNC", 0.2 * (2 * STAINLESS + MACHINING)),  # half of the stock is cut away
        ("碱性电池|AA|2|件", 2 * 0.023 * 4.63),
        ("机械硬盘|1TB|1|件", 31.11),
        ("发热盘||1|件|0.3", 0.3 * (0.85 * (ALUMINIUM + CASTING) + 0.15 * HEATER)),
    ],
)
def test_a_part_without_a_factor_is_estimated(row, expected):
    computed = bill(row, NO_BOARD)
    assert computed.total == approx(expected, rel=2e-3)
    assert computed.footprint.estimated_share == approx(1)
    assert "estimated" in computed.codes


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("面壳||2|件|0.05|ABS", 0.1 * (ABS + INJECTION)),
        ("面壳|ABS 黑色|2|件|0.05", 0.1 * (ABS + INJECTION)),
        ("面壳||2|件|0.05|ABS|无", 0.1 * ABS),
        ("ZX-9||2|件|0.05|ABS", 0.1 * (ABS + INJECTION)),
        ("支架||1|件|0.2|SPCC T=0.8", 0.2 * (STEEL / 0.7 + STAMPING)),
        ("支架|铝板 T1.5|1|件|0.1", 0.1 * (ALUMINIUM / 0.7 + STAMPING)),
        ("支架||1|件|0.1|AL5052", 0.1 * (ALUMINIUM / 0.7 + STAMPING)),
        ("支架||1|件|0.1|ADC12", 0.1 * (ALUMINIUM + CASTING)),
        ("面板||1|件|0.2|玻璃", 0.2 * 1.13),
        ("ABS原料|PA-757|0.3|kg", 0.3 * ABS),  # the factory moulds it, on its own meter
        ("ABS||0.3|kg|||注塑", 0.3 * (ABS + INJECTION)),
        ("面壳|ABS PCR50%|1|件|0.1", 0.1 * (ABS / 2 + 0.57 / 2 + INJECTION)),
    ],
)
def test_a_weighed_part_of_a_stated_material_is_no_estimate(row, expected):
    computed = bill(row)
    assert computed.total == approx(expected, rel=2e-3)
    assert computed.footprint.estimated_share == 0
    assert {line.item for line in goods(computed)} == {row.partition("|")[0]}


@pytest.mark.parametrize(
    ("row", "per_kg"),
    [
        ("ABS|注塑+电镀", ABS + INJECTION + PLATING * 2 / (2 * 1.05)),  # both faces of a wall of 2 mm
        ("ABS|喷涂", ABS + INJECTION + PAINTING / (2 * 1.05)),
        ("铝合金|压铸+阳极氧化", ALUMINIUM + CASTING + ANODISING * 2 / 2.7),
        ("铝合金|压铸+CNC", ALUMINIUM / 0.9 + CASTING + MACHINING),
    ],
)
def test_every_step_of_forming_counts(row, per_kg):
    assert bill(f"面壳||1|件|0.1|{row}").total == approx(0.1 * per_kg, rel=1e-3)


def test_a_stated_forming_takes_the_place_of_the_one_that_the_name_gives():
    computed = bill("压铸件|阳极氧化|1|件|0.1|铝合金|机加工")
    assert computed.total == approx(0.1 * (2 * ALUMINIUM + MACHINING + ANODISING * 2 / 2.7), rel=1e-3)


def test_a_weighed_part_is_an_estimate_where_its_materials_factor_is_assumed():
    material, _ = goods(bill("面壳||1|件|0.1|PC/ABS"))
    assert material.estimate.assumed


def test_a_rows_own_scrap_rate_takes_the_place_of_the_usual_offcuts():
    computed = bill("支架|1|件|0.2|SPCC|10", header="名称|数量|单位|单件质量(kg)|材质|损耗率(%)")
    assert computed.total == approx(0.22 * (STEEL + STAMPING))


@pytest.mark.parametrize(
    ("row", "own", "expected"),
    [
        ("PP|1|kg||40", "PP|1.5|kgCO2e/kg\n再生PP|0.5|kgCO2e/kg", 0.6 * 1.5 + 0.4 * 0.5),
        ("PP|1|kg||40", "再生PP|0.5|kgCO2e/kg", 0.6 * 1.95 + 0.4 * 0.5),
        ("PP|1|kg||100", "甲|1|kgCO2e/kg", 0.4426),
        ("再生PP|1|kg||100", "甲|1|kgCO2e/kg", 0.4426),
        ("PP|1|kg||40", "PP|1.5|kgCO2e/kg", 0.6 * 1.5 + 0.4 * 0.4426),
        ("面壳|1|kg|PC|30", "甲|1|kgCO2e/kg", 0.7 * 5.184 + 0.3 * 0.57 + INJECTION),
    ],
)
def test_recycled_content_takes_the_recycled_grades_factor(row, own, expected):
    computed = bill(row, header="名称|数量|单位|材质|再生含量(%)", 排放因子=f"名称|数值|单位\n{own}")
    assert computed.total == approx(expected)
    assert computed.inventory.balance.product == approx(1)


@pytest.mark.parametrize(("name", "factor"), [("冷轧板", STEEL), ("甲料", 5)])
def test_recycled_content_without_a_factor_is_a_doubt(name, factor):
    own = "名称|数值|单位\n甲料|5000|kgCO2e/t"
    computed = bill(f"{name}|3|kg|40", header="名称|数量|单位|再生含量(%)", 排放因子=own)
    assert computed.total == approx(3 * factor)
    assert "再生" in computed.message("recycled-unknown")
    assert [found.stake for found in computed.findings if found.code == "recycled-unknown"] == approx([1.2 * factor])


def test_the_working_gives_the_virgin_and_the_recycled_share():
    virgin, recycled = (" ".join(say(step, "en") for step in line.working) for line in goods(bill("ABS|PCR30%|2|kg")))
    assert ("70%" in virgin, "30%" in recycled) == (True, True)


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (["1|外壳||1|件|0.1|ABS|自制"], 0.1 * ABS),
        (["1|上盖||1|件|||自制", "2|上盖用料||0.1|kg||ABS|外购"], 0.1 * ABS),
        (["1|上盖组件||1|件|||自制", "2|按键||1|件|0.1|ABS|外购"], 0.1 * (ABS + INJECTION)),
        (["1|上盖||1|件|||委外", "2|ABS||0.1|kg"], 0.1 * (ABS + INJECTION)),
        (["1|上盖(喷油)||1|件|||委外", "2|上盖素材||1|件|0.1|ABS|自制"], 0.1 * (ABS + PAINTING / 2.1)),
    ],
)
def test_forming_counts_once_whoever_does_it(rows, expected):
    assert bill(*rows, header=TREE).total == approx(expected, rel=1e-3)


@pytest.mark.parametrize(("sourcing", "assembly"), [("自制", 0), ("委外", ASSEMBLY), ("外购", ASSEMBLY)])
def test_a_boards_assembly_counts_unless_it_is_on_the_works_meter(sourcing, assembly):
    computed = bill(f"1|灯板||2|件|||{sourcing}", "2|PCB|100*50mm 2层|1|件", "2|贴片电阻|0603|5|件", header=TREE)
    assert computed.total == approx(2 * (0.005 * (TWO_LAYERS + assembly) + 5 * 2e-6 * RESISTOR), rel=1e-3)


CONTROL_BOARD = (
    *(
        "PCB|110*70mm 2层|1|件",
        "单片机|LQFP-48|1|件",
        "稳压IC|SOP-8|2|件",
        "贴片电阻|0603|40|件",
        "贴片电容|0603|25|件",
    ),
    *("电解电容|100uF 25V|2|件", "针座|XH-4A|4|件", "轻触开关|6*6|4|件", "贴片灯|0603|8|件", "晶振|8MHz|1|件"),
)
POWER_BOARD = (
    *("PCB|120*60mm 2层|1|件", "变压器||1|件|0.03", "电解电容|68uF 400V|2|件", "电解电容|1000uF 25V|2|件"),
    *("X2电容|0.22uF|2|件", "MOS管|TO-220|2|件", "整流桥|KBP|1|件", "电源IC|SOP-8|2|件", "散热片||1|件|0.01|铝"),
    *("贴片电阻|0805|30|件", "贴片电容|0805|15|件", "共模电感||1|件"),
)


@pytest.mark.parametrize(
    ("name", "size", "rows"), [("控制板", "110*70", CONTROL_BOARD), ("电源板", "120*60", POWER_BOARD)]
)
def test_one_board_comes_out_alike_by_components_size_and_mass(name, size, rows):
    listed = bill(*rows)
    weighed = f"{name}||1|件|{listed.inventory.balance.product}"
    totals = [listed.total, bill(f"{name}|{size}mm|1|件").total, bill(weighed).total]
    assert max(totals) < 2 * min(totals)


def test_a_main_board_has_its_products_chips_unless_the_bill_lists_them():
    def total(product, *rows):
        return bill("主板||1|件|0.3", "按键板||1|件|0.01", *rows, info={"产品名称": product}).total

    assert total("笔记本电脑", "内存条|16GB|1|件", "CPU||1|件") - total("笔记本电脑") == approx(8 * 1.268, rel=1e-3)
    assert total("笔记本电脑", "固态硬盘|512GB|1|件") - total("笔记本电脑") == approx(256 * 0.0864, rel=1e-3)
    assert bill("主板||0.3|kg", "按键板||1|件|0.01", info={"产品名称": "笔记本电脑"}).total == approx(
        total("笔记本电脑")
    )
    rows = ("主板|0.3|kg|甲|60", "|||乙|40", "按键板|0.01|kg")
    shared = bill(*rows, header="名称|数量|单位|供应商|供货比例(%)", info={"产品名称": "笔记本电脑"})
    assert shared.total == approx(total("笔记本电脑"))
    assert total("笔记本电脑支架") == total("电饭煲") < total("打印机") < total("笔记本电脑 X1(银色)") - 39


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("面壳||2|件|0.05|ABS||||5|kgCO2e/kg", 0.5),
        ("面壳||2|件|0.05|PC|注塑||ABS", 0.1 * ABS),
        ("螺丝|M3*8|4|件|0.001", 0.004 * SCREW),
        ("ABS||0.3|kg", 0.3 * ABS),
        ("测试点||2|件||||||0.5|kgCO2e/件", 1),
    ],
)
def test_a_factor_comes_before_an_estimate_and_is_the_whole_part(row, expected):
    computed = bill(row)
    assert computed.total == approx(expected)
    assert computed.footprint.estimated_share == 0
    assert "estimated" not in computed.codes


def test_a_users_factor_that_the_row_cannot_reach_does_not_give_way():
    computed = bill("螺丝|M3*8|4|件", 排放因子="名称|数值|单位\n螺丝|3|kgCO2e/kg")
    assert [code for code, _ in computed.errors] == ["unit-mismatch"]


def test_a_material_is_sought_in_the_users_table():
    computed = bill("面壳||2|件|0.05|外壳料", 排放因子="名称|数值|单位\n外壳料|4|kgCO2e/kg")
    assert computed.total == approx(0.1 * (4 + INJECTION))
    assert computed.footprint.items[0].name == "面壳"


@pytest.mark.parametrize("forming", ["注塑", ""])
def test_the_users_own_forming_comes_before_the_librarys(forming):
    computed = bill(f"面壳||2|件|0.05|ABS|{forming}", 排放因子="名称|数值|单位\n注塑|0.5|kgCO2e/kg")
    assert computed.total == approx(0.1 * (ABS + 0.5))


def test_a_forming_that_cannot_be_counted_is_a_doubt():
    etched = bill("支架||1|件|0.2|SPCC|某工艺")
    assert etched.total == approx(0.2 * (STEEL / 0.7 + STAMPING))
    assert "某工艺" in etched.message("forming-unknown")
    unknown = bill("ZX-9||1|件|0.2|甲料", 排放因子="名称|数值|单位\n甲料|4|kgCO2e/kg")
    assert unknown.total == approx(0.8)
    assert "forming-missing" in unknown.codes


def test_a_components_material_does_not_stand_for_the_component():
    assert bill("排针||1|件|0.001|黄铜").total == approx(0.001 * CONNECTOR, rel=1e-3)


@pytest.mark.parametrize("edition", ["2026A", None])
def test_every_edition_gets_the_same_estimates(edition):
    computed = bill("电阻|0402|1|件", "面壳||1|件|0.1|ABS", NO_BOARD, info={"因子库版本": edition})
    assert computed.total == approx(0.8e-6 * RESISTOR + 0.1 * (ABS + INJECTION))


@pytest.mark.parametrize(
    ("row", "wanted", "code"),
    [
        ("面壳|ABS 120*80*30|1|件", ["mass"], "row-open"),
        ("说明书||1|本", ["mass"], "row-open"),
        ("五金支架||1|件", ["mass"], "row-open"),
        ("支架||1|件|0.1|甲料", ["material"], "factor-missing"),
        ("手拧螺母|D60mm|1|件", ["size"], "row-open"),
        ("喇叭|φ300|1|件", ["mass"], "row-open"),
        ("PCB||1|件", ["size"], "row-open"),
        ("锂电池||1|件", ["capacity"], "row-open"),
        ("ZX-9||1|件", ["class", "mass"], "factor-missing"),
        ("墨粉||1|kg", ["factor"], "factor-missing"),
    ],
)
def test_a_row_that_no_scales_can_size_says_what_it_needs(row, wanted, code):
    computed = bill(row)
    assert list(needs(computed).values()) == [wanted]
    assert [found for found, _ in computed.errors] == [code]
    assert computed.footprint is None
    assert computed.inventory.sum() == 0


def test_a_mass_for_metres_is_asked_of_the_whole_row():
    computed = bill("密封条|硅胶|2|m", header="名称|规格型号|数量|单位|单件质量(kg)|质量(kg)")
    assert computed.errors == [("row-open", "原材料获取!F2")]
    assert say(WHOLE_MASS, "zh") in computed.message("row-open")


def test_components_without_a_board_keep_their_figures_and_ask_for_it_once():
    computed = bill("贴片电阻|0402|100|件", "贴片电阻|0603|100|件")
    assert [(row.activity, row.needs) for row in computed.inventory.open_rows] == [(None, (Need.BOARD,))]
    assert computed.errors == [("board-missing", "原材料获取!A2")]
    assert computed.inventory.sum() == approx(100 * 2.8e-6 * RESISTOR)


@pytest.mark.parametrize("rows", [("船型开关||1|件", "温控器||1|件"), ("贴片电阻|0402|1|件||||||1|kgCO2e/件",)])
def test_panel_parts_and_parts_with_factors_ask_for_no_board(rows):
    assert not bill(*rows).errors


@pytest.mark.parametrize("row", ["安装孔||4|件", "ZX-9||0|件", "ABS||1|kg||||none", "ABS||1|kg||||不计入"])
def test_a_row_of_class_none_counts_for_nothing_and_says_so(row):
    computed = bill("ABS||1|kg", row)
    assert computed.total == approx(ABS)
    assert "not-counted" in computed.codes
    second = [each for each in computed.inventory.activities if each.table.goods][1]
    assert (second.status, second.mass) == (Status.NOT_FITTED, None)


def test_a_row_of_nothing_whose_name_has_a_factor_is_still_a_line():
    assert [line.kgco2e for line in goods(bill("ABS||0|kg"))] == [0]


def test_an_assembly_of_class_none_multiplies_its_children():
    computed = bill(
        "1|按键板||2|件|不计入", "2|贴片电阻|0603|5|件", "2|PCB|10*20mm 2层|1|件",
        header="层级|名称|规格型号|数量|单位|部件种类",
    )  # fmt: skip
    assert computed.total == approx(2 * (5 * 2e-6 * RESISTOR + 0.01 * 0.02 * (TWO_LAYERS + ASSEMBLY)), rel=1e-3)


def test_transport_and_further_suppliers_take_the_estimated_mass():
    computed = bill(
        "螺丝|M3*8|1000|件|甲|60|卡车|100", "||||乙|40|卡车|200", "||||||卡车|50",
        header="名称|规格型号|数量|单位|供应商|供货比例(%)|运输方式|运输距离(km)",
        排放因子="名称|数值|单位\n卡车|0.1|kgCO2e/(t·km)",
    )  # fmt: skip
    kg = 1000 * (1.66 * 27 + 0.62 * 9 * 8) * 7.87e-6
    assert computed.total == approx(kg * SCREW + kg / 1000 * (0.6 * 100 + 0.4 * 250) * 0.1)
    assert computed.footprint.estimated_share == approx(1)


@pytest.mark.parametrize("row", ["面壳|ABS|1|件", "ABS||2|箱"])
def test_a_missing_mass_is_asked_once_though_transport_needs_it_too(row):
    computed = bill(f"{row}|公路运输|100", header="名称|规格型号|数量|单位|运输方式|运输距离(km)")
    assert [code for code, _ in computed.errors] == ["row-open"]


def test_a_parts_list_of_db11_is_not_estimated_since_its_making_is_in_manufacturing():
    parts = "部件名称|数量|质量(kg)|材质\n面壳|1|0.2|ABS"
    computed = compute(DB11, {"因子库版本": "2026B", "系统边界": "制造"}, 原材料获取=None, 部件清单=parts)
    assert computed.total == 0
    assert "parts-without-factor" in computed.codes


def test_a_products_only_board_is_its_main_one():
    assert len({bill(f"{name}|80*45mm|1|件", info={"产品名称": "电视"}).total for name in ("主板", "电路板")}) == 1


def test_a_board_with_no_components_is_a_populated_one():
    populated = bill("电路板|80*45mm|1|件||||模组").total
    assert bill("电路板|80*45mm|1|件").total == bill("PCB|80*45mm|1|件").total == populated
    assert populated > 3 * 0.0036 * TWO_LAYERS
    assert bill("电路板|80*45mm|1|件||||印制板").total == approx(0.0036 * TWO_LAYERS)
    assert bill("电路板|80*45mm|1|件", "电阻|0402|1|件").total < 0.0036 * (TWO_LAYERS + ASSEMBLY) + 0.001
    assert "board-taken-as-bare" in bill("PCB|80*45mm FR-4 4层|1|件").codes


def test_a_line_shows_its_working_and_says_what_is_assumed():
    resistor, connector = goods(bill("贴片电阻|0402|200|件", "Type-C母座||1|件", NO_BOARD))
    assert "0.8 mg/pcs (estimated: 0402, from the datasheet" in say(resistor.working[-2], "en")
    assert not resistor.estimate.assumed
    assert resistor.estimate.spread == approx(math.exp(math.hypot(math.log(3), math.log(1.5))))
    assert resistor.activity.mass == approx(200 * 0.8e-6)
    assert connector.estimate.assumed
    assert "model-made assumption" in say(connector.factor.source, "en")
    assert "× 4.23" in say(connector.factor.source, "en")


def test_estimated_rows_of_one_class_are_one_data_item():
    computed = bill("R1|0402 10K 电阻|1|件", "贴片电阻|0603|1|件", "电容|0603|1|件", "ABS||1|kg", NO_BOARD)
    names = [say(item.name, "en") for item in computed.footprint.items if item.kgco2e]
    assert names == ["ABS", "Capacitor (estimated)", "Resistor (estimated)"]
