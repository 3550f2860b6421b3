"""Each plausibility check on both sides of its limit, with how far past it a figure lies by the reference page."""

import pytest
from pytest import approx

from cfp_xl.model.inventory.supply import Material, Offer, Sources, code_family
from cfp_xl.model.units import KG, PIECE, Quantity
from cfp_xl.review.doubts.checks import anomalies_of
from cfp_xl.review.doubts.inspection import Inspection
from tests.building import CESA, GBT, GRID, Computed, sheets
from tests.conforming import Checked

ROW = "名称|数量|单位|因子值|因子单位|类别|因子边界|单件质量(kg)|运输方式|运输距离(km)|供应商|供货比例(%)|物料编码\n"
BODY = ROW + "机身|20|kg|5|kgCO2e/kg\n"
WORKS = "名称|数量|单位|类别|因子值|因子单位|因子边界|电力来源|排放因子|备注\n"
POWER = WORKS + "电力|20|kWh\n"
MONTHS = "名称|单位|电力来源|排放因子|" + "|".join(f"{month}月" for month in range(1, 13)) + "\n"
TREATED = "名称|数量|单位|处理方式|因子值|因子单位\n"
USE = "参数|数值|单位\n使用年限|5|年\n"
ALL = "原材料获取、制造、"


def product(info=None, standard=GBT, **tables):
    """Ten pieces of 2 kg, with 100 kgCO2e of materials and 20 kWh."""
    stages = [stage for stage in ("分销", "使用", "生命末期") if stage in tables]
    fields = {"产品名称": "样机", "声明单位": "10 件", "产品净重": 2, "系统边界": ALL + "、".join(stages)}
    return sheets(
        standard, fields | {"统计期产量": 1000} | (info or {}), **{"原材料获取": BODY, "制造": POWER} | tables
    )


def inspected(content, sources=None):
    done = Computed(content, sources)
    assert not done.errors
    return Inspection(done.study, done.footprint)


def found(code, content, sources=None):
    return next((one for one in anomalies_of(inspected(content, sources)) if one.problem.code == code), None)


def bought(rows, **info):
    return product(info, 原材料获取=BODY + rows)


def made(rows):
    return product(制造=POWER + rows)


def shipped(mass, km=1000, means="公路运输"):
    return product(分销=f"运输方式|运输距离(km)|运输质量(kg)\n{means}|{km}|{mass}")


def used(rows, **info):
    return product(info, 使用=USE + rows)


def metered(readings, source=""):
    return product(制造=f"{MONTHS}电力|kWh|{source or '|'}|" + "|".join(map(str, readings)))


def one_piece(name, kg, kgco2e):
    info = {"产品名称": name, "声明单位": None, "产品净重": kg}
    return product(info, 原材料获取=f"{ROW}机身|1|件|{kgco2e}|kgCO2e/件", 制造=WORKS + "电力|0|kWh")


def split(first, second):
    return product(原材料获取=f"{ROW}机身|{first}|kg|5|kgCO2e/kg||||||甲|70\n机身|{second}|kg|5|kgCO2e/kg||||||乙|30")


def listed(ours, theirs):
    tables = {"制造": "名称|数量|单位|分配\n电力|2000|kWh|线", "分配": f"分配组|产品|产量|本产品\n线|R-1|{theirs}|是"}
    return product({"统计期产量": ours}, **tables)


def scrapped_parts(kgco2e):
    return product(
        原材料获取=f"名称|数量|单位|因子值|因子单位|损耗率(%)\n机身|20|kg|5|kgCO2e/kg\n板|10|件|{kgco2e}|kgCO2e/件|98"
    )


PAGES = "年耗电量|9|kWh\n项目|类别|数量|单位|排放因子\n硒鼓|耗材|{}|个|再制造黑白硒鼓(每张A4纸)"
DUTY = "运行功率|{}|W\n每天运行时间|24|h\n每年运行天数|365|天"
CELL = "电池容量|{}|mAh\n额定电压|{}|V\n单次使用时间|3000|h\n单次充电时间|2|h"
# The code, the workbook, and how many times past its limit it lies; None where it passes, and 1 where no limit is.
CASES = [
    ("energy-implausible", product(制造=WORKS + "电力|0.5|MWh"), 500 / (250 * 2**0.7)),
    ("energy-implausible", product(制造=WORKS + "电力|0.1|kWh"), 0.2 * 2**0.7 / 0.1),
    ("energy-implausible", made("柴油|100|kg|燃料|3|kgCO2e/kg|全生命周期"), 300 / 0.25 / (200 * 2**0.8)),
    ("energy-implausible", made("热力|400|kWh|热力|0.0001|kgCO2e/kWh"), None),  # under 1% of the total
    ("amount-implausible", made("自来水|50000|L|水|0.003|kgCO2e/L"), 50 / (10 * 2**0.7)),
    ("amount-implausible", made("SF6|20|g|直接排放"), 0.02 * 25200 / (150 * 2**0.8)),
    ("amount-implausible", made("废料|100|kg|废弃物|0.5|kgCO2e/kg"), 100 / 80.05),
    ("amount-implausible", bought("纸箱|100|kg|1|kgCO2e/kg|包装"), 100 / (10 * (4 * 2**0.65 + 0.5))),
    ("amount-implausible", used("年耗电量|9|kWh\n项目|类别|数量|单位\nR32|直接排放|6|kg"), 6 / 3),
    ("figure-out-of-range", bought("螺母|0.1|件|3|kgCO2e/件"), 0.05 / 0.01),
    ("figure-out-of-range", bought("螺母|0.1|件|3|kgCO2e/件|||3"), 0.05 / 0.01),
    ("figure-out-of-range", bought("螺母|0.1|件|3|kgCO2e/件|||0.5", 产品净重=0.01), None),  # too heavy to be had whole
    ("figure-out-of-range", bought("螺母|0.1|件|0.1|kgCO2e/件"), None),  # a whole one would not matter either
    ("figure-out-of-range", bought("螺母|0.01|件|30|kgCO2e/件|维修"), None),
    ("figure-out-of-range", bought("螺母|0.01|件|30|kgCO2e/件|包装"), 0.002 / 0.001),
    ("figure-out-of-range", bought("螺母|6000|件|0.01|kgCO2e/件"), 600 / 500),
    ("figure-out-of-range", bought("螺母|6000|件|0.01|kgCO2e/件|||0.0001"), None),
    ("figure-out-of-range", bought("螺母|1|件|3|kgCO2e/件||||||甲|10\n||||||||||乙|90"), None),
    ("figure-out-of-range", shipped(4.2), None),
    ("figure-out-of-range", shipped(63), 63 / 21),
    ("figure-out-of-range", shipped(0.1), 0.4 / 0.1),
    ("figure-out-of-range", shipped(63, km=1), None),
    ("figure-out-of-range", shipped(2, 10, "空运"), 50 / 10),
    ("figure-out-of-range", shipped(2, 0, "空运"), float("inf")),
    ("figure-out-of-range", product({"产品毛重": 20}), 20 / (2 + 4 * 2**0.65 + 0.5)),
    ("figure-out-of-range", metered([100] * 11 + [6000]), 6000 / 2000),
    ("power-implausible", used(DUTY.format(300)), 300 * 8.76 / (800 * 2**0.8)),
    ("power-implausible", used(DUTY.format(300), 产品名称="电暖器"), None),
    ("power-implausible", used("年耗电量|0|kWh"), float("inf")),
    ("power-implausible", used("年耗电量|0.001|kWh", 产品净重=0.02), None),  # It may live on a coin cell.
    ("power-implausible", used(CELL.format(450_000, 4)), 1_800_000 / 900_000),
    ("power-implausible", used("操作模式功率|2|W\n待机功率|12|W"), 12 / (2 * 2)),
    ("power-implausible", used("操作模式功率|2|W\n待机功率|3|W"), None),
    ("factor-implausible", bought("配件|1|kg|800000|kgCO2e/t"), 800 / 400),
    ("factor-implausible", bought("配件|9|kg|0.01|kgCO2e/kg"), 0.1 / 0.01),
    ("factor-implausible", bought("配件|9|kg|0.01|kgCO2e/kg||从大门到大门"), None),
    ("factor-implausible", bought("配件|1|kg|800|kgCO2e/kg||从大门到大门"), 800 / 400),
    ("factor-implausible", bought("配件|9|kg|0.0005|kgCH4/kg"), None),
    ("factor-implausible", bought("配件|0.001|kg|0.01|kgCO2e/kg"), None),
    ("factor-implausible", bought("配件|0.001|kg|0|kgCO2e/kg"), float("inf")),
    ("factor-implausible", bought("配件|10|件|200|kgCO2e/件|||0.01"), 200 / (400 * 0.01**0.6)),
    ("factor-implausible", bought("配件|10|件|900|kgCO2e/件"), 900 / (400 * 2**0.6)),
    ("factor-implausible", made("电力|20|kWh||0.001|kgCO2e/kWh|上游"), 0.003 / 0.001),
    ("factor-implausible", made("电力|20|kWh||0.001|kgCO2e/kWh||自发自用"), None),
    ("factor-unsuited", bought("电机|10|件|3|kgCO2e/件|零部件|全生命周期"), 1),
    ("factor-unsuited", bought("电机|10|件|0.15|kgCO2e/件|零部件|全生命周期"), None),
    ("factor-unsuited", made("废料|2|kg|废弃物|||||ABS"), 1),
    ("factor-unsuited", made("废料|0.1|kg|废弃物|||||ABS"), None),
    ("green-power-unsourced", product(制造=WORKS + "电力|20|kWh||30|kgCO2e/MWh"), 1),
    ("green-power-unsourced", product(制造=WORKS + "电力|20|kWh||0.1|kgCO2e/kWh"), None),
    ("inputs-too-heavy", bought("配重|40|kg|1|kgCO2e/kg"), 60 / (20 * 1.5)),
    ("inputs-too-heavy", bought("配重|40|kg|1|kgCO2e/kg", 产品毛重=3), 60 / (30 * 1.5)),
    ("inputs-too-heavy", bought("配重|20|kg|1|kgCO2e/kg\n纸箱|5|kg|1|kgCO2e/kg|包装"), 45 / (25 * 1.5)),
    (
        "inputs-too-heavy",
        product(原材料获取=BODY + "配重|200|kg|1|kgCO2e/kg", 制造=POWER + "废料|500|kg|废弃物|0.1|kgCO2e/kg"),
        220 / (100.05 * 1.5),
    ),
    ("inputs-too-light", bought("纸箱|5|kg|1|kgCO2e/kg|包装", 产品净重=4), 40 * 0.75 / 20),
    ("inputs-too-light", bought("配件|10|件|1|kgCO2e/件", 产品净重=4), None),  # unweighed
    ("end-of-life-unbalanced", product(生命末期=TREATED + "废机|60|kg|拆解|0.5|kgCO2e/kg"), 60 / 30),
    ("end-of-life-unbalanced", product(生命末期=TREATED + "废机|2|kg|拆解|0.5|kgCO2e/kg"), 10 / 2),
    (
        "end-of-life-unbalanced",
        product(生命末期=TREATED + "废机|2|kg|拆解|0.5|kgCO2e/kg\n壳|9|件|拆解|1|kgCO2e/件"),
        None,
    ),
    (
        "stage-implausible",
        product(原材料获取=ROW + "机身|20|kg|0.01|kgCO2e/kg", 制造=WORKS + "电力|1|kWh"),
        2 * 2**0.6 / (0.2 + GRID),
    ),
    ("stage-implausible", product(生命末期=TREATED + "废机|20|kg|拆解|26|kgCO2e/kg"), 520 / (10 * (12 * 2 + 2))),
    ("stage-implausible", one_piece("路由器", 0.5, 197.2), 197.2 / (10 * 9.86)),
    ("stage-implausible", one_piece("路由器", 1.916, 394.4), 394.4 / (2 * 10 * 9.86)),  # twice the published mass
    ("stage-implausible", one_piece("电水壶", 10, 400), 400 / (20 * 10)),
    ("stage-implausible", one_piece("笔记本电脑", 4, 2.9), 116 / 20 / 2.9),
    ("stage-implausible", one_piece("笔记本电脑", 2, 2), 2 * 2 / 2),
    ("amount-split-twice", split(14, 6), 1),
    ("amount-split-twice", split(12, 8), None),
    ("use-power-twice", used("年耗电量|9|kWh\n项目|数量|单位|备注\n电力|45|kWh|云服务"), None),
    ("power-not-as-used", made("自用余电上网|5|kWh|电力"), None),
    ("power-not-as-used", made("余电上网|0.5|kWh|电力"), None),
    ("power-not-as-used", metered([10] * 6 + [0] * 6), 1),  # 0.35% of the total, but maybe a twelfth of the year's
    ("power-not-as-used", metered([1] * 6 + [0] * 6), None),
    ("power-not-as-used", metered([300] * 7 + [0] * 5), None),
    ("power-not-as-used", metered([3000] * 6 + [0] * 6, "自发自用|光伏发电"), None),
    ("row-repeated", made("总电量|20|kWh|电力"), None),  # Two meters alone may well read the same.
    ("row-repeated", made("谷|5|kWh|电力\n总电量|30|kWh|电力"), None),
    ("row-repeated", bought("垫片|1|kg|1.5|kgCO2e/kg\n垫片|1|kg|1.5|kgCO2e/kg"), None),
    (
        "fuel-co2-twice",
        product(制造=POWER + "天然气|1|m³", 使用=USE + "年耗电量|1|kWh\n项目|数量|单位\n二氧化碳|2.2|kg"),
        None,
    ),
    ("statements-differ", used("年耗电量|9|kWh", 功能单位="用24个月"), 5 / 2 / 1.05),
    ("statements-differ", used("年耗电量|9|kWh", 功能单位="用十年"), 10 * 0.95 / 5),
    ("statements-differ", listed(1000, 2200), 2),
    ("statements-differ", listed(1000, "0.22 万件"), 2),
    (
        "power-not-as-used",
        product(制造=MONTHS + "电力|kWh||" + "|300" * 6 + "|0" * 6 + "\n电力|kWh||" + "|9" * 12),
        None,
    ),
    ("months-look-cumulative", metered([*range(100, 111), 9000]), None),
    (
        "scrap-not-bought",
        product(原材料获取=ROW + "机身|20|kg|0.1|kgCO2e/kg", 制造=POWER + "废屑|1.2|kg|废弃物|1|kgCO2e/kg"),
        None,
    ),
    ("scrap-not-bought", made("废屑|1.2|kg|废弃物|1|kgCO2e/kg"), 1),
    ("scrap-not-bought", made("废屑|0.8|kg|废弃物|1|kgCO2e/kg"), None),
    ("inputs-too-heavy", product({"产品净重": None}, 生命末期=TREATED + "废机|1|kg|拆解|1|kgCO2e/kg"), 20 / (5 * 1.5)),
    ("statements-differ", listed("1000 件", 500), 2 / 1.1),
    ("statements-differ", listed("1000 件", "1000 件"), None),
    ("statements-differ", listed("1 千件", 2200), 2),
    ("statements-differ", listed(1000, "2.2 千件"), 2),
    ("statements-differ", used("年耗电量|9|kWh", 功能单位="用1年或8年"), 8 * 0.95 / 5),
    ("figure-out-of-range", bought("配件|0.1|kg|30|kgCO2e/kg\n配件|0.1|m²|30|kgCO2e/m²"), None),  # Neither is a count.
    ("factor-unsuited", used(PAGES.format(900)), 1),  # 90 pages for each product
    ("factor-unsuited", used(PAGES.format(1100)), None),
    ("scrap-not-bought", made("酒精|9|kg|辅料|1|kgCO2e/kg"), None),
    ("statements-differ", used("年耗电量|9|kWh", 功能单位="用2年或20年，保修0年"), 5 / 2 / 1.05),  # the nearer
    ("statements-differ", used("年耗电量|9|kWh", 功能单位="自2024年起"), None),
    ("figure-out-of-range", bought("螺母|0.1|件|3|kgCO2e/件||||||甲|40\n||||||||||乙|60"), 0.05 / 0.01),
    ("figure-out-of-range", bought("纸箱|0.1|件|3|kgCO2e/件"), None),  # One carton may serve a hundred.
    ("figure-out-of-range", scrapped_parts(3), 0.98 / 0.75),
    ("figure-out-of-range", scrapped_parts(0.1), None),
    ("factor-implausible", bought("配件|1|kg|20|kgCH4/kg"), 20 * 27.9 / 400),
    ("factor-implausible", bought("配件|10|件|0.02|kgCO2e/件|||2"), 0.1 * 2 / 2 / 0.02),
    ("factor-implausible", bought("配件|10|件|200000|kgCO2e/千件|||0.01"), 200 / (400 * 0.01**0.6)),
    ("green-power-unsourced", product(制造=WORKS + "绿电|20|kWh|电力|0.5|kgCO2e/kWh"), None),
    (
        "inputs-too-heavy",
        product(
            {"产品净重": None},
            原材料获取=BODY + "纸箱|3|kg|1|kgCO2e/kg|包装",
            生命末期=TREATED + "废机|1|kg|拆解|1|kgCO2e/kg",
        ),
        23 / ((5 + 3) * 1.5),
    ),
    ("scrap-not-bought", product({"产品净重": 1.8}, 制造=POWER + "废屑|2.8|kg|废弃物|1|kgCO2e/kg"), None),
]


@pytest.mark.parametrize(("code", "content", "ratio"), CASES, ids=[f"{at} {case[0]}" for at, case in enumerate(CASES)])
def test_how_far_past_its_limit(code, content, ratio):
    anomaly = found(code, content)
    assert (anomaly and anomaly.ratio) == (ratio and approx(ratio))


@pytest.mark.parametrize(
    ("code", "content", "stake"),
    [
        ("no-production-energy", product(制造=WORKS + "电力|0|kWh"), 20 * 0.6),
        ("green-power-unsourced", product(制造=WORKS + "电力|0.02|MWh||||||光伏发电"), 20 * 0.6),
        (
            "scrap-not-bought",
            product({"产品净重": 1.8}, 制造=POWER + "废料|4|kg|废弃物|0.1|kgCO2e/kg"),
            100 * 2 / 20,
        ),
        ("offset-counted", bought("碳抵消|1|kg|7|kgCO2e/kg"), 7),
    ],
)
def test_what_is_at_stake(code, content, stake):
    assert found(code, content).stake == approx(stake)


@pytest.mark.parametrize(
    ("code", "content", "suspects"),
    [
        # The heaviest first; a counted part's mass before its count; and last the product's own mass.
        ("inputs-too-heavy", bought("电机|10|件|1|kgCO2e/件|||4"), "H3↑ B3↑ B2↑ B8↓"),
        # First the row that would close the gap, were it a thousand times heavier.
        (
            "inputs-too-light",
            bought("螺钉|0.0001|kg|1|kgCO2e/kg\n底座|0.02|kg|1|kgCO2e/kg", 产品净重=4),
            "B4↓ B3↓ B2↓ B8↑",
        ),
        ("factor-implausible", bought("配件|10|件|200|kgCO2e/件|||0.01"), "D3↑ H3↓"),
        ("energy-implausible", product(制造="名称|数量|单位|数据口径\n电力|2|kWh|统计期总量"), "B2↓ B9↑ B8↑"),
        ("stage-implausible", shipped(400, 15000), "B2↑ C2↑ B8↓"),
        ("amount-implausible", bought("纸箱|10|件|1|kgCO2e/件|包装||10"), "H3↑ B3↑ B8↓"),
        (
            "amount-implausible",
            used("年耗电量|9|kWh\n项目|类别|单位|单体质量(kg)|使用寿命(a)|排放因子\n滤芯|耗材|kg|1|0.0001|ABS"),
            "D5↑ E5↓ B8↓",
        ),
        (
            "figure-out-of-range",
            product(原材料获取="名称|数量|单位|因子值|因子单位|数据口径\n板|10|件|900|kgCO2e/件|统计期总量"),
            "B2↓ B9↑",
        ),
    ],
)
def test_the_cells_that_may_be_too_high_or_too_low(code, content, suspects):
    cells = (f"{str(one.cells[0].place).split('!')[1]}{'↓↑'[one.is_high]}" for one in found(code, content).suspects)
    assert " ".join(cells) == suspects


@pytest.mark.parametrize(
    ("code", "content", "cell", "said"),
    [
        ("factor-implausible", bought("配件|1|kg|800000|kgCO2e/t"), "原材料获取!D3", "at most 400000 kgCO2e/t"),
        ("power-implausible", used(CELL.format(450_000, 4)), "使用!B3", "at most 900000"),
        (
            "factor-implausible",
            product(
                原材料获取="名称|数量|单位|排放因子\n机身|20|kg|甲料", 排放因子="名称|数值|单位\n甲料|900|kgCO2e/kg"
            ),
            "排放因子!B2",
            "甲料",
        ),
        ("stage-implausible", one_piece("路由器", 0.5, 197.2), "原材料获取!B2", "a published"),
        ("stage-implausible", shipped(400, 15000), "分销!B2", "at most 850 kgCO2e"),
        ("no-production-energy", product(制造=WORKS + "电力|0|kWh"), "制造!B2", ""),
    ],
)
def test_an_anomaly_has_its_cell_and_its_limit(code, content, cell, said):
    anomaly = found(code, content)
    assert (str(anomaly.place), said in anomaly.problem.evidence.en) == (cell, True)


def test_a_yield_typed_as_a_scrap_rate_is_corrected_to_what_is_lost():
    assert found("figure-out-of-range", scrapped_parts(3)).suspects[0].values == approx([0.02])


def test_an_estimated_mass_counts_for_a_third_against_the_product():
    inspection = inspected(product(原材料获取=BODY + "配重|40|kg|1|kgCO2e/kg\n螺钉 M6×20|2000|个"))
    (anomaly,) = (one for one in anomalies_of(inspection) if one.problem.code == "inputs-too-heavy")
    assert inspection.balance.estimated > 1
    assert anomaly.ratio == approx((60 + inspection.balance.estimated / 3) / (20 * 1.5))


def test_a_trifling_offset_is_no_doubt():
    assert not found("offset-counted", bought("碳抵消|0.1|kg|7|kgCO2e/kg"))


@pytest.mark.parametrize(
    ("info", "tables", "size"),
    [
        ({"产品毛重": 3}, {}, (0.6, 3)),
        ({}, {"生命末期": TREATED + "废机|30|kg|拆解|0.5|kgCO2e/kg"}, (0.6, 15)),
        ({}, {"生命末期": TREATED + "废机|3|kg|拆解|0.5|kgCO2e/kg\n壳|9|件|拆解|1|kgCO2e/件"}, (0.4, 20)),
        ({}, {"原材料获取": BODY + "纸箱|5|kg|1|kgCO2e/kg|包装"}, (0.4, 20)),
        ({}, {"原材料获取": BODY + "配件|10|件|1|kgCO2e/件"}, (0.4, 500)),
        ({}, {"原材料获取": ROW + "配件|10|件|1|kgCO2e/件"}, (0.001, 500)),
    ],
)
def test_a_product_with_no_net_mass_is_sized_by_what_else_is_known(info, tables, size):
    assert inspected(product({"产品净重": None} | info, **tables)).size == approx(size)


def test_goods_sold_by_mass_are_so_many_pieces():
    assert inspected(product({"声明单位": "20 kg"})).count == 10
    assert inspected(product({"声明单位": "3 m²"})).count == 3
    assert inspected(product({"声明单位": "0.02 t", "产品净重": None})).count == 20


@pytest.mark.parametrize(("ours", "ratio"), [(0.5, None), (3, 2), (0.05, 10 / 3)])
def test_a_buyers_mass_of_a_part_against_its_suppliers(ours, ratio):
    offer = Offer("a.xlsx", "B1", "甲", Quantity(4, PIECE), 9.0, mass=2)
    content = bought(f"电池|10|件|||零部件||{ours}|||||B1")
    anomaly = found("statements-differ", content, Sources(offers={code_family("B1"): [offer]}))
    assert (anomaly and anomaly.ratio) == (ratio and approx(ratio))


@pytest.mark.parametrize(("reading", "used"), [(5000, 100), (250, 250)])
def test_a_meters_first_reading_is_its_standing_only_if_far_above_a_months_use(reading, used):
    (suspect,) = found("months-look-cumulative", metered(range(reading, reading + 1200, 100))).suspects
    assert suspect.values == approx([used] + [100] * 11)


def test_either_output_may_be_the_wrong_one():
    assert [each.values for each in found("statements-differ", listed(1000, 2200)).suspects] == [(1000,), (2200,)]


def test_a_credit_is_held_against_all_that_was_made():
    form = "过程名称|拆解\n所属阶段|生命末期\n产品输出\n项目|单位|数量\n样机|件|10\n可回收材料\n"
    form += "名称|数量|单位|因子值|因子单位|回收率(%)\n{}|20|kg|{}|kgCO2e/kg|100%"

    def scrapped(name, virgin):
        return product({"系统边界": ALL + "生命末期"}, CESA, 拆解=form.format(name, virgin))

    assert found("stage-implausible", scrapped("废铝", 30)).ratio == approx(300 / (100 + 20 * GRID))
    assert not found("stage-implausible", scrapped("废铝", 9))
    assert not found("factor-unsuited", scrapped("黄金", 12_000))
    by_the_tonne = form.format("废铝", 9000).replace("kgCO2e/kg", "kgCO2e/t")
    assert not found("factor-unsuited", product({"系统边界": ALL + "生命末期"}, CESA, 拆解=by_the_tonne))


def test_a_slip_that_cannot_move_the_total_by_1_percent_is_not_asked_about():
    content = bought("螺钉|0.001|kg|3|kgCO2e/kg||||公路运输|500000")
    assert (found("figure-out-of-range", content).ratio, Checked(content).doubts) == (approx(500 / 14), [])


def test_a_limit_is_rounded_only_where_the_figure_lies_past_that_too():
    assert "at most 8.8 kg" in found("figure-out-of-range", product({"产品毛重": 20})).problem.evidence.en
    assert "at most 8.77" in found("figure-out-of-range", product({"产品毛重": 8.79})).problem.evidence.en
    assert "at least 0.4 kg" in found("figure-out-of-range", shipped(0.1)).problem.evidence.en


def test_a_supplier_who_lists_materials_is_doubted_with_no_correction_of_the_buyers_mass():
    offer = Offer(
        "a.xlsx",
        "B1",
        "甲",
        Quantity(1, PIECE),
        0.0,
        mass=1.8,
        materials=(Material("ABS", Quantity(1.8, KG), "A1", 1.8),),
    )
    sources = Sources(offers={code_family("B1"): [offer]})
    anomaly = found("statements-differ", bought("壳|10|件|||零部件||0.2|||||B1"), sources)
    assert (anomaly.ratio, anomaly.suspects) == (approx(1.8 / 3 / 0.2), [])
    assert "0.2 kg" in anomaly.problem.evidence.en


def test_co2_under_its_fuel_in_the_printed_form_is_taken_for_that_fuels():
    form = "过程名称|组装\n产品输出\n项目|单位|数量\n样机|件|10\n能源输入\n项目|单位|数量\n天然气|m³|10\n"
    form += "大气排放物\n项目|单位|数量\n二氧化碳|kg|5"
    assert found("fuel-co2-twice", product(standard=CESA, 组装=form))
    assert not found("fuel-co2-twice", made("天然气|10|m³\n二氧化碳|5|kg"))


def test_a_use_stage_past_the_published_products_points_at_its_parameters():
    info = {"产品名称": "路由器", "声明单位": None, "产品净重": 0.9, "系统边界": "全生命周期", "产品毛重": 1}
    tables = {"分销": "运输方式|运输距离(km)\n公路运输|9", "生命末期": TREATED + "废机|1|kg|拆解|0.5|kgCO2e/kg"}
    small = {
        "原材料获取": ROW + "机身|1|kg|5|kgCO2e/kg",
        "制造": WORKS + "电力|1|kWh",
        "使用": USE + "年耗电量|600|kWh",
    }
    anomaly = found("stage-implausible", product(info, **tables, **small))
    assert [suspect.cells[0].key for suspect in anomaly.suspects][:2] == ["yearly_energy", "years"]


def test_no_correction_is_tried_in_a_long_workbook(monkeypatch):
    def message(content):
        return Checked(content).doubts[0].finding.message.en

    hours = used("运行功率|900|W\n每天运行时间|0.0001|h\n每年运行天数|300|天")
    assert "is 0.006 h" in message(hours)
    monkeypatch.setattr("cfp_xl.review.doubts.diagnosis._BUDGET", 100)
    assert "the footprint is" not in message(hours)
