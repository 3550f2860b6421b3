"""What is read besides the class. Rows are invented: name ~ specification ~ package ~ designators ~ material."""

import math
from dataclasses import astuple

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cfp_xl.factors.recognition import forming_of, material_of, recognise
from cfp_xl.model.inventory.components import Description, PartClass


def part(row):
    return recognise(Description(*row.split("~")))


@pytest.mark.parametrize(
    ("row", "package"),
    [
        ("贴片电阻~0402 22K ±5%", "0402"),
        ("贴片电阻~1210(121R) 0603", "0603"),
        ("22k~~805~R3", "0805"),
        ("22k~~RESC1608X55N~R1", "0603"),
        ("22k~~RESC0603X26N~R1", "0201"),
        ("22k~~Resistor_SMD:R_0201_0603Metric~R1", "0201"),
        ("22k~ERJ-2RKF2202X~~R1", "0402"),
        ("1uF~C0603X5R0J105M030BC~~C1", "0201"),  # TDK's numbers are metric
        ("1uF~C0603C105K4RACTU~~C1", "0603"),  # and Kemet's imperial
        ("贴片电容~1005 1uF", "0402"),
        ("电容~1206pF", None),
        ("1nF.10%.X7R.0402.CER CAP", "0402"),
        ("电阻~1.0402R", None),
        ("钽电容~10uF 16V 3216", "A"),
        ("晶振~26MHz 2016", "2016"),
        ("贴片LED~2835 暖白", "2835"),
        ("IC MCU 32BIT 64LQFP", "LQFP-64"),
        ("x~~SOIC127P600X175-14N~U1", "SOIC-14"),
        ("x~~Package_DFN_QFN:QFN-32-1EP_5x5mm_P0.5mm~U1", "QFN-32"),
        ("运放~SOP8", "SOIC-8"),
        ("LDO~SOT23-5", "SOT-23-5"),
        ("三极管~SOT-23-3", "SOT-23"),
        ("MOS管~DPAK", "TO-252"),
        ("二极管~DO-214AC", "SMA"),
        ("芯片~QFN 5x5", "QFN"),
        ("SMBJ5.0CA", "SMB"),
        ("1N4148WS", "SOD-323"),
        ("1N4007~SOD-123FL", "SOD-123"),
        ("芯片~QFN-5x5-32", "QFN-32"),
        ("芯片~DFN2020-6", "DFN-6"),
        ("芯片~DFN2020 8P", "DFN-8"),
        ("芯片~SOP 1", "SOIC"),
        ("芯片 QFN~SOP8~QFN", "QFN"),
        ("芯片~QFN-20~QFN", "QFN-20"),
        ("二极管~SOD-1234", None),
        ("二极管~0603", "0603"),
        ("芯片~0603", None),
        ("电阻~公制1608", "0603"),
        ("电阻~RC0805FR", "0805"),
        ("电感~MLX2012A", "0805"),
        ("钽电容~B型 10uF", "B"),
        ("钽电容~TAJC106", "C"),
        ("电解电容~0810", None),
        ("晶振~8MHz HC-49S", "HC-49"),
        ("保险丝~1206", "1206"),
        ("开关~1206", None),
        ("碱性电池~9V", "9V"),
        ("锂电池~9V", None),
    ],
)
def test_package(row, package):
    assert part(row).package == package


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("电解电容~330uF/35V φ10*16", {"diameter_mm": 10, "length_mm": 16, "capacitance_f": 330e-6, "voltage_v": 35}),
        ("贴片电容~0805 475 25V", {"variety": "mlcc", "capacitance_f": 4.7e-6}),
        ("4n7~~C0402~C2", {"capacitance_f": 4.7e-9}),
        ("DDR3~512Mx16 FBGA-96", {"variety": "dram", "memory_gb": 1, "pins": 96}),
        ("NAND flash~2Gbit", {"memory_gb": 0.25}),
        ("固态硬盘~1T", {"variety": "ssd", "memory_gb": 1024}),
        ("排针~2.54mm 2*8P", {"variety": "header", "pins": 16}),
        ("PCB~双面 1.2mm 9*5.5cm", {"size_mm": (90, 55), "thickness_mm": 1.2, "layers": 2}),
        ("PCB~6层 拼板尺寸200*120mm 4拼", {"size_mm": (200, 120), "boards_per_panel": 4, "layers": 6}),
        ("PCB~50x40x1.6mm 2x3拼板", {"size_mm": (50, 40), "boards_per_panel": None, "thickness_mm": 1.6}),
        ("PCB~拼板尺寸200*120mm", {"size_mm": ()}),
        ("锂电池~21700 3.6V 4.8Ah", {"package": "21700", "capacity_mah": 4800, "voltage_v": 3.6}),
        ("锂电池~503450 1000mAh", {"variety": "li-polymer", "size_mm": (50, 34, 5)}),
        ("Battery~4S2P 72Wh LiFePO4", {"variety": "lfp", "cells": 8, "energy_wh": 72}),
        ("碱性电池~7号", {"variety": "alkaline", "package": "AAA"}),
        ("液晶屏~3.5寸 320*480", {"variety": "lcd", "diagonal_in": 3.5, "size_mm": ()}),
        ("电源线~3*0.75mm² 1.8m", {"variety": "mains", "cores": 3, "conductor_mm2": 0.75, "length_mm": 1800}),
        ("排线~0.5mm 12P L=80mm", {"cores": 12, "length_mm": 80}),
        ("自攻螺丝~KA2.3*7", {"diameter_mm": 2.3, "length_mm": 7, "head": "countersunk"}),
        ("Socket head screw~M4 x 0.7 x 16", {"diameter_mm": 4, "length_mm": 16, "head": "socket"}),
        ("Stepper motor~NEMA 23", {"variety": "stepper", "size_mm": (57, 57)}),
        ("风扇~12V 6025", {"size_mm": (60, 60, 25)}),
        ("喇叭~φ36 8Ω 2W", {"diameter_mm": 36}),
        ("适配器~输入100-240V 0.6A 输出9V 2A", {"power_w": 18}),
        ("后盖~PC+ABS 注塑 28g", {"material": "PC/ABS", "forming": "injection", "mass_kg": 0.028}),
        ("底板~SECC T=0.8 冲压", {"material": "电镀锌板", "forming": "stamping", "thickness_mm": 0.8}),
        ("底板~SPCC; 长120 宽80 厚1.5", {"variety": "sheet", "size_mm": (120, 80), "thickness_mm": 1.5}),
        ("底板~SPCC; 长120 宽80", {"size_mm": (120, 80), "length_mm": None}),
        ("O型圈~20*2.5", {"diameter_mm": 22.5, "thickness_mm": 2.5}),
        ("O-ring~OD 25 x 2", {"diameter_mm": 23, "thickness_mm": 2}),
        ("ABS~~~~~注塑+电镀", {"material": "ABS", "formings": ("injection", "plating")}),
        ("支架~阳极氧化~~~ADC12~压铸+CNC", {"formings": ("die-casting", "machining", "anodising")}),
        ("侧板~镀锌板", {"formings": ()}),
        ("外壳~PC PCR50%", {"material": "PC", "recycled": 0.5}),
        ("外壳~30%再生ABS", {"material": "ABS", "recycled": 0.3}),
        ("外壳~100%可回收PP", {"material": "PP", "recycled": None}),
        ("外壳~再生PA66 30%GF", {"recycled": None}),
        ("电机支架~SGCC 0.8", {"thickness_mm": 0.8}),
        ("功率电感~252010 1uH", {"size_mm": (2.5, 2, 1)}),
        ("底板~A6061-T6", {"material": "铝", "thickness_mm": None}),
        ("主板PCBA", {"variety": "main"}),
        ("门钩", {"variety": ""}),
        ("隔热棉~玻纤 200*200*8", {"material": ""}),
        ("彩盒~350g白卡", {"grammage": 350}),
        ("压缩机~净重7.2kg", {"mass_kg": 7.2}),
        ("外壳~净重30g 含胶5g", {"mass_kg": 0.03}),
        ("电阻~1K 插件", {"variety": "leaded"}),
        ("电容~199uF", {"variety": ""}),
        ("电容~200uF", {"variety": "electrolytic"}),
        ("电容~470uF φ8", {"variety": "electrolytic", "diameter_mm": 8, "length_mm": None}),
        ("电容~0.1F", {"variety": "super"}),
        ("电解电容~470MF", {"capacitance_f": None}),
        ("电解电容~~CAP-SMD_L6.6-W6.6", {"diameter_mm": None}),
        ("电感~4.7uH 0630", {"variety": "power", "size_mm": (6, 6, 3)}),
        ("电感~插件 8*10", {"variety": "", "size_mm": (8, 10)}),
        ("热敏电阻~0603", {"variety": "chip"}),
        ("功率电感~0603", {"variety": "power"}),
        ("EEPROM~512 x 16", {"size_mm": ()}),
        ("芯片~DFN5060", {"size_mm": (5, 6)}),
        ("DDR3~4Gb", {"memory_gb": 0.5}),
        ("DDR3~4G", {"memory_gb": None}),
        ("eMMC~8G", {"memory_gb": 8}),
        ("内存条~8Gb", {"memory_gb": 8}),
        ("内存条~3200M", {"memory_gb": None}),
        ("灯带~2835 500mm", {"length_mm": 500}),
        ("灯带~L=1.2m 宽8mm", {"length_mm": 1200}),
        ("LED~5mm 红", {"diameter_mm": 5, "mounting": "tht"}),
        ("LED~7mm 红", {"diameter_mm": None, "mounting": ""}),
        ("晶振~3225", {"size_mm": (3.2, 2.5)}),
        ("排针~20x2", {"pins": 40}),
        ("PCB~50*40*1.2 厚1.0", {"thickness_mm": 1}),
        ("PCB~φ60 3mm", {"diameter_mm": 60, "thickness_mm": None}),
        ("PCB~50*40 拼板尺寸200*120 4拼", {"size_mm": (50, 40), "boards_per_panel": None}),
        ("PCB~拼板尺寸200*120mm 拼板2x3", {"boards_per_panel": 6}),
        ("锂电池~50*34*5 603040", {"variety": "li-ion", "size_mm": (50, 34, 5)}),
        ("液晶屏~128x64 60*30mm", {"size_mm": (60, 30)}),
        ("摄像头~640x480", {"size_mm": ()}),
        ("控制板~80*45", {"size_mm": (80, 45)}),
        ("适配器~12V 500mA", {"power_w": 6}),
        ("适配器~12V 2A 30W", {"power_w": 30}),
        ("适配器~100V 1A", {"power_w": None}),
        ("开关电源~LRS-350-24", {"power_w": 350}),
        ("风扇~120mm 线长300mm", {"size_mm": (120, 120)}),
        ("电机~42-40", {"variety": "stepper", "size_mm": (42, 42), "length_mm": 40}),
        ("电机~57-40", {"variety": ""}),
        ("电机~NEMA17 L=48", {"size_mm": (42, 42), "length_mm": 48}),
        ("步进电机~42*42 L=600", {"length_mm": None}),
        ("直流电机~42-40 φ36", {"variety": "dc", "diameter_mm": 36}),
        ("喇叭~2寸", {"diameter_mm": 50.8}),
        ("喇叭~40mm", {"diameter_mm": 40}),
        ("喇叭~带线100mm", {"diameter_mm": None}),
        ("喇叭~20*30", {"size_mm": (20, 30), "diameter_mm": None}),
        ("电缆~两芯 L=5 300mm", {"cores": 2, "length_mm": 300}),
        ('螺丝~#6-32 1/2"', {"diameter_mm": 3.51, "length_mm": 12.7}),
        ('Bolt~3-1/2" Lg', {"length_mm": 88.9}),
        ("螺丝~M4 4mm 12mm", {"diameter_mm": 4, "length_mm": 12}),
        ("销~4*20", {"diameter_mm": 4, "length_mm": 20}),
        ("垫圈~4*20", {"diameter_mm": None, "size_mm": (4, 20)}),
        ("O型圈~φ20 厚2", {"diameter_mm": 22}),
        ("轴~φ10*200", {"diameter_mm": 10, "length_mm": 200, "size_mm": ()}),
        ("铝型材~2040 500mm", {"size_mm": (20, 40), "length_mm": 500}),
        ("钢板~2mm", {"thickness_mm": 2}),
        ("钢板~200mm", {"thickness_mm": None}),
        ("散热片~长120 宽80 厚1.5", {"variety": "heat-sink"}),
        ("外壳~注塑~~~~吹塑", {"formings": ("blow",)}),
    ],
)
def test_measures(row, expected):
    found = part(row)
    assert {field: getattr(found, field) for field in expected} == expected


def test_a_wire_gauge_becomes_a_cross_section():
    assert part("电子线~UL1007 20AWG").conductor_mm2 == pytest.approx(0.518, abs=0.001)  # 0.812 mm across


@pytest.mark.parametrize(
    "row", ["彩盒~300g白卡", "内桶~PP 8kg", "TF卡~16G", "加速度计~±16g", "支架~承重5kg", "锡膏~500g"]
)
def test_a_figure_in_grams_is_not_always_the_mass(row):
    assert part(row).mass_kg is None


@pytest.mark.parametrize(
    ("row", "material"),
    [
        ("铝电解电容", ""),
        ("硅胶线", ""),
        ("旋钮~ABS+铝", ""),
        ("支架~塑料 PA66 加玻纤", "PA66"),
        ("螺钉~碳钢 镀铜", "钢"),
        ("Cover~1 PC", ""),
        ("自攻螺丝~ST4*12 PA 镀镍", ""),
        ("支架~~~~某牌号", "某牌号"),
        ("齿轮~20MnCr5", "钢"),
        ("齿轮~42CrMo", "钢"),
        ("盖~2Cr13", "不锈钢"),
        ("箱体~A356.2", "铝"),
        ("盖~304", "304不锈钢"),
        ("盖~304*20", ""),
        ("盖~~~~45", "钢"),
        ("盖~AF-45", ""),
        ("接头~HPb59-1", "黄铜"),
        ("外壳~PC+ABS C2950", "PC/ABS"),
        ("板~~~~玻纤", "玻璃纤维"),
        ("盖~~~~45 A3", "钢"),
        ("盖~~~~ADC12 T2", "铝"),
        ("盖~~~~PC PC/ABS", "PC/ABS"),
        ("Cover~black as shown", ""),
        ("Cover~one two three four five PC", "PC"),
        ("Cover~one two PC three four five", ""),
    ],
)
def test_a_material_is_given_only_where_it_is_the_whole_parts(row, material):
    assert part(row).material == material


def test_a_material_or_forming_cell_is_read_alone():
    assert (material_of("SUS304 2B"), forming_of("压铸+CNC")) == ("304不锈钢", "die-casting")


PIECES = (
    "0 00 1 2.5 . 0603 999999999 x * / - _ ; φ M L= mm cm g 重 V A W AWG S P 层 拼 寸 uF GB mAh QFN DFN SOT-23 ² ٣ \0"
)
TEXTS = st.lists(st.sampled_from([*PIECES.split(" "), " "]), max_size=8).map("".join)


@settings(max_examples=400, derandomize=True, deadline=None)
@given(TEXTS, TEXTS, st.sampled_from([None, *PartClass]))
def test_no_text_gives_an_error_or_a_measure_that_is_not_positive(name, package, stated):
    found = recognise(Description(name, package=package, stated_class=stated))
    numbers = [each for each in (*astuple(found), *found.size_mm) if isinstance(each, int | float)]
    assert all(0 < number < math.inf for number in numbers)
