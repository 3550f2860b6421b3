"""Which class a row is. Rows are invented: name ~ specification ~ package ~ designators ~ material."""

import pytest

from cfp_xl.factors.recognition import may_be_packaging, recognise
from cfp_xl.model.inventory.components import Description, PartClass


def part(row, **more):
    return recognise(Description(*row.split("~"), **more))


def class_of(row):
    found = part(row).part_class
    return found and found.key


NAMES = {
    "resistor": "贴片电阻|貼片電阻|压敏电阻|电位器|Thick film resistors|RES 4.7K OHM 1% 1/16W 0402|NTC thermistor",
    "capacitor": "铝电解电容|風機電容|安规X2电容|CAP CER 1UF 25V X5R 0603|Tantalum capacitor|GRM188R71C104KA01D",
    "inductor": "共模电感|磁珠|高频变压器|Ferrite bead|FIXED IND 10UH 2A|4.7uH",
    "diode": "整流桥|稳压管|蕭特基二極體|TVS DIODE 5V|1N4007|SMBJ24CA",
    "led": "发光二极管|0603LED|LED RED CLEAR SMD|WS2812B",
    "transistor": "MOS管|三极管|可控硅|MOSFET N-CH 30V|IRLZ44N",
    "ic": "光偶|电池保护芯片|語音晶片|IC ETHERNET SWITCH 5PORT|LED driver IC|STM32G031K8T6|FAN5333",
    "crystal": "无源晶振|Crystal 8MHz|32.768kHz",
    "connector": "电池座|保险丝座|Type-C母座|IC socket|Battery holder 18650|JST XH 4 pin|CONN HOUSING 3POS",
    "switch": "轻触开关|电源开关|温控器|繼電器|自恢复保险丝|Limit switches|FUSE GLASS 2A 250VAC",
    "pcb": "主板PCB|印刷電路板|铝基板|Main PCB|PCB, 4 layer",
    "module": "开关电源|主控板|顯示卡|固態硬碟|继电器模块|USB to TTL module|ESP32-WROOM-32E|Raspberry Pi 4B",
    "display": '0.96寸OLED|数码管|15.6" LCD panel',
    "battery": "鋰電池|CR2450|LiPo 3S 2200mAh",
    "motor": "压缩机|排水泵|直流無刷風扇|NEMA17 stepper|Cooling fans",
    "acoustic": "喇叭带线|蜂鸣器|MEMS microphone",
    "cable": "电机线|電源線|Battery lead|Motor to board cable|Wire to motor|HDMI 1.5m|XH2.54 2P 双头 200mm",
    "fastener": "十字槽盘头自攻螺钉|尼龙螺丝|M3x10 SHCS|Screw for motor|Nut M3 flange|DIN912 M4x12|M4screw",
    "metal": "散热片|深沟球轴承|钕铁硼磁铁|Motor shaft|608ZZ|Lead screw",
    "plastic": "门封条|扇叶|导光柱|Rubber feet|Timing belt|Heatshrink",
    "packaging": "彩盒|电源线标签|說明書|PE袋|Battery label|Quick start guide",
    "consumable": "螺丝胶|导热硅脂|无铅锡条|Screw glue|Kapton tape",
    "other": "发热管|磁控管|门玻璃|硒鼓|WiFi天线|Screwdriver",
}


@pytest.mark.parametrize(("expected", "names"), NAMES.items(), ids=list(NAMES))
def test_a_name_alone_tells_the_class(expected, names):
    assert {name: class_of(name) for name in names.split("|")} == dict.fromkeys(names.split("|"), expected)


@pytest.mark.parametrize(
    "name",
    ["电池盖", "电机支架", "喇叭网", "風扇罩", "显示屏压板", "开关面板", "battery door", "LCD frame", "PCB support"],
)
def test_the_last_noun_decides_and_no_material_is_guessed(name):
    assert class_of(name) in ("metal", "plastic")
    assert part(name).material == ""


@pytest.mark.parametrize("row", ["电机护翼", "battery widget", "QX-07-114", "1.5A", "", "x~~SOT-23"])
def test_too_little_or_contradictory_evidence_is_unsure(row):
    assert class_of(row) is None


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("电动牙刷 螺丝M2*4", "fastener"),
        ("吹风机 外箱", "packaging"),
        ("黑大扁攻3*12", "fastener"),
        ("2×0.75mm²×1.2米 两扁插", "cable"),
        ("接线端子 2×1.5mm²×1.2米", "connector"),
        ("6P=150mm 两头同向带锁扣", "cable"),
        ("MKP 4.7uF 400V~大体", "capacitor"),
        ("QX-7~120*60*1.6mm/22F", "pcb"),
        ("垫圈~EPDM", "plastic"),
        ("挡风棉~EVA", "plastic"),
        ("QX-7 丝印 300*200", None),
        ("LED driver", "module"),
        ("LED driver~~SOT-23-6~U3", "ic"),
        ("600R~~0603~FB2", "inductor"),
        ("600R~~0603~R2", "resistor"),
        ("green~~LED_0603~D4", "led"),
        ("16MHz~~~Q1", "crystal"),
        ("USBLC6-2SC6~~SOT-23-6~U5", "diode"),
        ("BMP280模块", "module"),
        ("外壳~适配18650电池", "plastic"),
        ("支架~ABS", "plastic"),
        ("上盖~SPCC", "metal"),
        ("QX-07-114~~~~6063铝合金", "metal"),
        ("船型开关~~~~PA66", "switch"),
        ("平垫圈~~~~尼龙", "fastener"),
        ("Housing~JST XH 4P", "connector"),
    ],
)
def test_the_other_cells_confirm_or_contradict(row, expected):
    assert class_of(row) == expected


@pytest.mark.parametrize(
    "row",
    [
        "DNP~~0402~R1",
        "10K/NC~~0402~R1",
        "O/C~~0402~R1",
        "NA(1uF)~~0603~C1",
        "电阻~10K 不贴",
        "MountingHole~~~H1",
        "x~~Fiducial_1mm~FID1",
    ],
)
def test_what_is_not_fitted_or_no_part_counts_for_nothing(row):
    assert class_of(row) == "none"


@pytest.mark.parametrize(
    "row", ["SPST-NC~~~SW1", "NC7SZ04~~SC-70-5~U1", "电阻~NA~0402~R1", "支架~CNC", "遥控器~不装电池"]
)
def test_marks_with_another_meaning_drop_nothing(row):
    assert class_of(row) not in ("none", None)


def test_a_stated_class_wins_and_its_measures_are_still_read():
    found = part("电池~80*45mm 4层", stated_class=PartClass.PCB)
    assert (found.part_class, found.size_mm, found.layers) == (PartClass.PCB, (80, 45), 4)


@pytest.mark.parametrize(
    ("row", "expected"), [("PCB 灯板~FR-4 2层 180*22mm", "pcb"), ("PCBA 灯板~FR-4 2层 180*22mm", "module")]
)
def test_a_board_with_a_laminate_is_bare_unless_it_is_called_assembled(row, expected):
    assert class_of(row) == expected


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("PUMP~~~J4", "connector"),
        ("FAULT~~~D4", "led"),
        ("HEATER~~~D4", None),
        ("Crystal~~~Q4", "crystal"),
    ],
)
def test_a_value_may_say_only_what_the_part_is_for(row, expected):
    assert class_of(row) == expected


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("Matched NPN transistor pair~~~U2", "transistor"),
        ("vertical~HDMI", "connector"),
        ("4-foot~Switch", "switch"),
        ("Pulley end", "plastic"),
        ("Z轴末端", "plastic"),
        ("M4bolt1", "fastener"),
        ("B18.6.7M - M4 x 0.7 x 10 PHMS", "fastener"),
        ("尼龙支柱~M4*10", "fastener"),
        ("Green circuit board indicator", "led"),
        ("Motor shield rev 2", "module"),
        ("TMR 3-1211~~~PWS2", "module"),
        ("船型开关 KCD1 3脚", "switch"),
        ("DIN 7982 2.9x13~for the fan", "fastener"),
        ("Cable hub to motor", "cable"),
        ("Cable guide for motor", "plastic"),
        ("Display~2 mm; laser cut~~~PMMA", "plastic"),
        ("Left cable~3D printed~~~PLA", "plastic"),
        ("端子~冲压~~~黄铜", "connector"),
        ("SparkFun BMP390 pressure sensor", "module"),
        ("SparkFun BMP390~~LGA-10~U3", "ic"),
        ("Board, 4 layers, 50x40mm", "pcb"),
        ("TERM BLOCK 2POS 3.5MM PCB", "connector"),
        ("20K~~~P3", "resistor"),
        ("1N3595", "diode"),
        ("2N6027", "transistor"),
        ("4n7", "capacitor"),
        ("ESP32 WROOM", "module"),
        ("Small prototype board", "pcb"),
        ("Barbed hose connector", "plastic"),
        ("BRACKET MOTOR", "metal"),
        ("MOTOR BRACKET", "metal"),
        ("DOOR SWITCH", "switch"),
        ("法兰面带齿螺母", "fastener"),
        ("排水接口", None),
        ("Plug, 1/4 NPT", "metal"),
        ("Screen, mesh", None),
        ("Regulator, air", "other"),
        ("SCR,PAN,M3X6", "fastener"),
        ("PCB_MOTOR", "pcb"),
        ("Brkt Brake Cable", "metal"),
        ("原材料;配線輔料;護翼;接口:USB", None),
        ("Tee, BW, 4in, Sch 80", "metal"),
        ("SPDT switch~DFN-6~~U3", "ic"),
        ("MCU板", "module"),
        ("油压缓冲器", "other"),
        ("气源处理器", "other"),
        ("SMC~CDQ2B20", None),
        ("Shielding, tinplate, without tape", "metal"),
        ("发热片 Heating foil pad", "other"),
        ("ELBOW 1 BSP MS", "metal"),
        ("Rivet 4x10 STL", "fastener"),
        ("原材料;電控外購件;電源;電源線;RVV 2*0.75", "cable"),
        ("电子料>电机配件>电容>0603 104", "capacitor"),
        ("All / Motors / Screws / M3x8", "fastener"),
        ("RING, RETAINING", "fastener"),
        ("PAD THERMAL", "consumable"),
        ("LEAD SCREW", "metal"),
        ("MOTOR STEPPER BRACKET", "metal"),
        ("SHAFT SEAL", "plastic"),
        ("SEAL SHAFT", "plastic"),
        ("GUIDE-PAPER;POM", "plastic"),
        ("MOTOR 3PH 184T FRAME", "motor"),
        ("MOTOR 42 BRACKET", "metal"),
        ("Motor 2 pulley", "metal"),
        ("电解电容 470uF 铝壳", "capacitor"),
        ("风扇-上盖", "plastic"),
        ("电机用 螺丝", "fastener"),
        ("五金件,螺丝,M3*6", "fastener"),
        ("珍珠棉 上盖", "packaging"),
        ("PCB,ASSY,KEYPAD", "module"),
        ("PVC FLANGE", "plastic"),
        ("外壳 喷粉", "metal"),
        ("脚垫~~~~不锈钢", "metal"),
        ("SCHEMATIC, MAIN BOARD", "none"),
        ("主板程序", "none"),
        ("102234 IC MOTOR DRIVER", "ic"),
        ("[A-102] HOLDER, FUSE", "connector"),
        ("MAIN BOARD SCHEMATIC REV B", "none"),
        ("HEAT_SINK_CPU", "metal"),
        ("Washer Lock Split", "fastener"),
        ("10-2234-01~金属化聚丙烯膜电容器; Released", "capacitor"),
        ("标准紧固件", "fastener"),
        ("Steel sheet deep drawing", "metal"),
        ("CABLE 3 MTR", "cable"),
        ("护翼~见图纸", None),
        ("ZX-12~DWG 1234", None),
        ("ZX-12~Drawing~~~SUS304", None),
        ("Logo widget", None),
        ("x~~~CHGLED1", "led"),
        ("x~~~RESET", "switch"),
        ("x~~~R1,C1,C2", "capacitor"),
        ("x~~Connector_JST:B2B", "connector"),
        ("LED~~~D1", "led"),
        ("NA~10K 电阻~0402~R1", "resistor"),
        ("电阻~NC;10K~0402~R1", "none"),
    ],
)
def test_words_that_could_mislead(row, expected):
    assert class_of(row) == expected


@pytest.mark.parametrize("row", [*NAMES["packaging"].split("|"), "EPS", "ZX-9~~~~瓦楞纸", "ZX-9~Labels", "包装上盖"])
def test_the_quick_test_misses_no_packaging(row):
    assert class_of(row) == "packaging"
    assert may_be_packaging(Description(*row.split("~")))
    assert not may_be_packaging(Description("电机"))
    assert may_be_packaging(Description("电机", stated_class=PartClass.PACKAGING))


def test_a_stated_class_takes_a_correction_only_within_itself():
    assert part("锂电池~铁锂", stated_class=PartClass.BATTERY).variety == "lfp"
    assert part("PVC FLANGE", stated_class=PartClass.METAL).part_class is PartClass.METAL


def test_a_name_that_is_spaced_out_is_the_same_part():
    assert class_of("电 源 板") == "module"
    assert class_of("电\u3000容") == "capacitor"


@pytest.mark.parametrize(("typed", "forming"), [("无", "none"), ("None", "none"), ("/", "")])
def test_no_forming_is_an_answer_and_a_slash_is_a_blank(typed, forming):
    assert part("HIPS", forming=typed).forming == forming
