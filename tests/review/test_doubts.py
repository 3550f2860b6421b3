"""Each slip gives one doubt, at its cell, with the total that its correction would give."""

import openpyxl
import pytest

import cfp_xl
from cfp_xl.model.text import figure, say
from cfp_xl.review.doubts import find_doubts
from cfp_xl.review.doubts.traits import traits_of
from cfp_xl.review.questions import questions_of
from tests import disclosing, slipping
from tests.building import CESA, CNLIC, GBT, GRID, Computed, codes, entries, save, sheets, values
from tests.conforming import Checked

BILL = "名称|类别|数量|单位|单件质量(kg)|因子值|因子单位|运输方式|运输距离(km)|供应商|供货比例(%)|损耗率"
HOUSING, BOARD = "外壳料|原材料|1.5|kg||3|kgCO2e/kg", "主板|零部件|1|件|0.5|12|kgCO2e/件"
MADE = "名称|数量|单位|类别|数据口径|因子值|因子单位|排放因子|电力来源|分配"
MONTHS = "名称|单位|" + "|".join(f"{month}月" for month in range(1, 13))
ENDED = "名称|数量|单位|处理方式|因子值|因子单位\n废整机|{}|kg|拆解|0.5|kgCO2e/kg"
# Materials 4.5 + 12, making 3 kWh, delivery 2 kg × 1000 km × 0.1, use 10 W × 2 h × 300 d × 5 a, and disposal 1.
TOTAL = 16.5 + 3 * GRID + 0.2 + 30 * GRID + 1


def use(years=5, watts=10, more=""):
    return f"参数|数值|单位\n使用年限|{years}|年\n运行功率|{watts}|W\n每天运行时间|2|h\n每年运行天数|300|天\n{more}"


def bill(*lines):
    return "\n".join((BILL, *lines))


def delivery(km=1000, more=""):
    return f"运输方式|运输距离(km)|因子值|因子单位|运输质量(kg)\n公路运输|{km}|0.1|kgCO2e/(t·km)|{more}"


def speaker(info=None, **tables):
    fields = {"产品名称": "音响", "系统边界": "全生命周期", "产品净重(kg)": 2, "产品毛重(kg)": 2, "统计期产量": 100_000}
    usual = {"原材料获取": bill(HOUSING, BOARD), "制造": f"{MADE}\n电力|3|kWh", "分销": delivery(), "使用": use()}
    return sheets(info=fields | (info or {}), **usual | {"生命末期": ENDED.format(2)} | tables)


def only(content):
    (doubt,) = Checked(content).doubts
    return doubt


def test_a_sound_product_has_no_doubt():
    sound = Checked(speaker())
    assert (sound.total, sound.doubts) == (pytest.approx(TOTAL), [])


CORRECTED = {
    "power in kW": ({"使用": use(watts=10_000)}, "power-implausible", "使用!B3"),
    "life in months": ({"使用": use(years=60)}, "power-implausible", "使用!B2"),
    "metres": ({"分销": delivery(1_000_000)}, "figure-out-of-range", "分销!B2"),
    "a load's mass": ({"分销": delivery(more=2000)}, "figure-out-of-range", "分销!E2"),
    "grams of resin": (
        {"原材料获取": bill(HOUSING.replace("1.5", "1500"), BOARD)},
        "inputs-too-heavy",
        "原材料获取!C2",
    ),
    "tonnes of resin": (
        {"原材料获取": bill(HOUSING.replace("1.5", "0.0015"), BOARD)},
        "inputs-too-light",
        "原材料获取!C2",
    ),
    "per tonne": ({"原材料获取": bill(HOUSING.replace("|3|", "|3000|"), BOARD)}, "factor-implausible", "原材料获取!F2"),
    "a piece in t": (
        {"原材料获取": bill(HOUSING, BOARD.replace("12", "0.012"))},
        "factor-implausible",
        "原材料获取!F3",
    ),
    "a piece in g": (
        {"原材料获取": bill(HOUSING, BOARD.replace("12", "12000"))},
        "factor-implausible",
        "原材料获取!F3",
    ),
    "a sliver": (
        {"原材料获取": bill(HOUSING, BOARD.replace("|1|", "|0.001|"))},
        "figure-out-of-range",
        "原材料获取!C3",
    ),
    "a year's bill": ({"制造": f"{MADE}\n电力|300000|kWh"}, "energy-implausible", "制造!B2"),
    "one's bill as a year's": ({"制造": f"{MADE}\n电力|3|kWh||统计期总量"}, "energy-implausible", "制造!B2"),
    "pasted twice": ({"原材料获取": bill(HOUSING, BOARD, BOARD)}, "row-repeated", "原材料获取!C4"),
    "power twice": ({"使用": use(more="\n项目|数量|单位\n电力|30|kWh")}, "use-power-twice", "使用!B8"),
    "disposal in g": ({"生命末期": ENDED.format(2000)}, "end-of-life-unbalanced", "生命末期!B2"),
    "gross in g": ({"info": {"产品毛重(kg)": 2000}}, "figure-out-of-range", "基本信息!B8"),
    "net in g": ({"info": {"产品净重(kg)": 2000}}, None, "基本信息!B7"),
    "net in t": ({"info": {"产品净重(kg)": 0.002}}, None, "基本信息!B7"),
    "another life": ({"info": {"功能单位": "1台使用五年的音响"}, "使用": use(years=2)}, "statements-differ", "使用!B2"),
    "readings": (
        {"制造": f"{MONTHS}\n电力|kWh|" + "|".join(str(25_000 * n) for n in range(1, 13))},
        "months-look-cumulative",
        "制造!C2",
    ),
    "a month in Wh": ({"制造": f"{MONTHS}\n电力|kWh|25000000" + "|25000" * 11}, "figure-out-of-range", "制造!C2"),
    "split twice": (
        {
            "原材料获取": bill(
                "外壳料|原材料|1.05|kg||3|kgCO2e/kg|||甲|70", "外壳料|原材料|0.45|kg||3|kgCO2e/kg|||乙|30", BOARD
            )
        },
        "amount-split-twice",
        "原材料获取!C2",
    ),
    "a month's output": (
        {"制造": f"{MADE}\n电力|300000|kWh|||||||线", "分配": "分配组|产品|产量|本产品\n线|R-1|8333|是"},
        "statements-differ",
        "分配!C2",
    ),
}


@pytest.mark.parametrize(("changes", "code", "cell"), CORRECTED.values(), ids=CORRECTED)
def test_one_slip_gives_one_doubt_and_the_corrected_total(changes, code, cell):
    doubt = only(speaker(**changes))
    assert str(doubt.finding.place) == cell
    assert f"the footprint is {figure(TOTAL, 4)} kgCO2e" in doubt.finding.message.en
    assert code in (None, doubt.finding.code)
    assert doubt.finding.place not in doubt.finding.also


@pytest.mark.parametrize(
    ("changes", "slip", "shown"),
    [
        (CORRECTED["power in kW"][0], "out by 1000", "10000 W"),
        (CORRECTED["life in months"][0], "unit of time", "60 年"),
        (CORRECTED["a year's bill"][0], "whole period's", "300000 kWh"),
        (CORRECTED["grams of resin"][0] | {"info": {"统计期产量": 1200}}, "out by 1000", "1500 kg"),
        ({"制造": f"{MADE}\n电力|3600|kWh", "info": {"统计期产量": 1200}}, "whole period's", "3600 kWh"),
        ({"制造": f"{MADE}\n电力|3|MWh"}, "out by 1000", "3 MWh (3000 kWh)"),
        ({"使用": use(watts=10_000_000)}, "decimal point", "10000000 W"),
    ],
)
def test_a_doubt_names_the_likeliest_slip_and_the_figure_to_confirm(changes, slip, shown):
    doubt = only(speaker(**changes))
    assert (slip in doubt.finding.message.en, say(doubt.figure, "zh")) == (True, shown)


BATTERY = "参数|数值|单位\n使用年限|5|年\n电池容量|{}|mAh\n额定电压|{}|V\n单次使用时间|30|h\n单次充电时间|2|h"
STATES = "参数|数值|单位\n使用年限|5|年\n操作模式功率|5|W\n待机功率|20|W"
CREDIT = """过程名称|拆解
    所属阶段|生命末期
    产品输出
    项目|单位|数量
    音响|件|1
    可回收材料
    名称|数量|单位|因子值|因子单位|回收率(%)|质量修正系数
    {}|2|kg|{}|kgCO2e/kg|90|1"""
OTHERS = [
    ("power-implausible", {"使用": BATTERY.format(4_000_000, 3.7)}),
    ("power-implausible", {"使用": STATES}),
    (
        "power-implausible",
        {"使用": "参数|数值|单位\n使用年限|5|年\n运行功率|3000|W\n每天运行时间|24|h\n每年运行天数|365|天"},
    ),
    ("amount-implausible", {"使用": use(more="\n项目|类别|数量|单位\nR32|直接排放|60|kg")}),
    ("factor-unsuited", {"制造": f"{MADE}\n电力|3|kWh\nR32|0.01|kg|直接排放||||R32制冷剂生产(不含泄漏)"}),
    ("green-power-unsourced", {"制造": f"{MADE}\n电力|3|kWh|||||光伏发电"}),
    ("green-power-unsourced", {"使用": use(more="\n销售市场|销量占比(%)|排放因子\n中国|100|风电")}),
    ("factor-unsuited", {"使用": use(more="\n项目|类别|数量|单位|排放因子\n硒鼓|耗材|1|个|再制造黑白硒鼓(每张A4纸)")}),
    ("row-repeated", {"原材料获取": bill(HOUSING, BOARD + "|海运|2000", BOARD + "|公路运输|50")}),
    ("scrap-may-be-fraction", {"原材料获取": bill(HOUSING + "|||||0.15", BOARD)}),
    ("stage-implausible", {"原材料获取": bill(HOUSING, *(f"板{n}|零部件|1|件||400|kgCO2e/件" for n in range(3)))}),
    ("stage-implausible", {"info": {"产品名称": "蓝牙音箱"}, "原材料获取": bill(HOUSING, BOARD.replace("12", "150"))}),
]


@pytest.mark.parametrize(("code", "changes"), OTHERS)
def test_each_other_kind_gives_one_doubt(code, changes):
    assert only(speaker(**changes)).finding.code == code


@pytest.mark.parametrize(
    ("name", "virgin", "code"),
    [("废电路板", 12_000, "factor-unsuited"), ("废铝", 90, "stage-implausible")],
)
def test_a_credit_that_is_too_good(name, virgin, code):
    content = speaker(
        {"依据标准": CESA},
        生命末期=None,
        使用="参数|数值|单位\n使用年限|5|年\n典型能耗|0.1|kWh",
        拆解=CREDIT.format(name, virgin),
    )
    assert code in only(content).codes


def test_mains_volts_are_corrected_to_a_cell_s():
    doubt = only(speaker(使用=BATTERY.format(5000, 220)))
    corrected = TOTAL + (5000 * 3.7 * 8760 / 32 / 1e6 * 5 - 30) * GRID
    assert f"the footprint is {figure(corrected, 4)} kgCO2e" in doubt.finding.message.en


@pytest.mark.parametrize(
    "changes",
    [
        {"制造": f"{MADE}\n电力|3|kWh|||||光伏发电|自发自用"},
        {"原材料获取": bill(HOUSING + "|||||0.15%", BOARD)},
        {"info": {"功能单位": "2025年生产的1台使用5年的音响", "技术参数": "2×15 W，2000 mAh"}},
        {"原材料获取": bill(HOUSING, BOARD, "金线|原材料|0.00001|kg||20000|kgCO2e/kg")},
        {"原材料获取": bill(HOUSING, BOARD, *["垫片|零部件|1|件|0.001|0.002|kgCO2e/件"] * 2)},
        {"原材料获取": bill(HOUSING, BOARD, "外箱|包装|0.025|件|0.8|0.9|kgCO2e/件")},
    ],
)
def test_what_only_looks_like_a_slip_passes(changes):
    assert not Checked(speaker(**changes)).doubts


def test_two_slips_give_two_doubts():
    doubts = Checked(speaker(使用=use(watts=10_000), 分销=delivery(1_000_000))).doubts
    assert sorted(str(doubt.finding.place) for doubt in doubts) == ["使用!B3", "分销!B2"]


def test_two_slips_of_one_kind_give_two_doubts():
    doubts = Checked(speaker(原材料获取=bill(HOUSING.replace("|3|", "|3000|"), BOARD.replace("12", "12000")))).doubts
    assert sorted(str(doubt.finding.place) for doubt in doubts) == ["原材料获取!F2", "原材料获取!F3"]


def test_a_charge_is_confirmed_in_watt_hours():
    assert say(only(speaker(使用=BATTERY.format(450_000, 4))).figure, "zh").endswith("(1800 Wh)")


def test_ranges_are_for_one_product_of_a_declared_thousand():
    tables = {"原材料获取": bill("外壳料|原材料|50|kg||3|kgCO2e/kg"), "制造": f"{MADE}\n电力|400|kWh"}
    assert not Checked(sheets(info={"声明单位": "1000 件", "产品净重(kg)": 0.05}, **tables)).doubts
    assert Checked(sheets(info={"产品净重(kg)": 0.05}, **tables)).doubts


def test_a_name_tells_its_traits_by_its_head():
    found = {
        name: {trait.name for trait in traits_of(name)}
        for name in ("芯片散热片", "蓝牙芯片", "五金件", "金", "plastic")
    }
    assert "CHIP" in found["蓝牙芯片"] - found["芯片散热片"] - found["plastic"]
    assert "PRECIOUS" in found["金"] - found["五金件"]
    assert ["CHIP" in {trait.name for trait in traits_of(name)} for name in ("driver ic", "driver-ic")] == [True, True]


def confirming(subject, figure, reason="见检测报告", watts=10_000):
    return Checked(
        speaker(使用=use(watts=watts), 数据确认=f"疑问对象|确认的数值|确认理由\n{subject}|{figure}|{reason}")
    )


@pytest.mark.parametrize(("subject", "figure"), [("使用参数：运行功率", "10000 W"), ("使用!B3", "10000")])
def test_a_confirmed_figure_counts_as_typed_and_is_for_the_verifier_to_judge(subject, figure):
    found = confirming(subject, figure)
    assert found.total == pytest.approx(TOTAL + 999 * 30 * GRID)
    assert not found.conformity.unconfirmed
    assert not [finding for finding in found.findings if finding.doubt]
    assert "见检测报告" in found.message("doubt-confirmed")


def test_a_confirmation_needs_a_reason_and_lapses_with_its_figure():
    assert confirming("使用!B3", "10000", reason="").conformity.unconfirmed
    assert confirming("使用!B3", "10000", reason="无").conformity.unconfirmed
    lapsed = confirming("使用!B3", "10000", watts=12_000)
    assert "失效" in lapsed.message("power-implausible")
    assert not lapsed.conformity.claimed


def test_client_files_say_that_the_data_are_unconfirmed(tmp_path):
    path = save(tmp_path / "a.xlsx", speaker({"核查机构": "暂无"}, 使用=use(watts=10_000)))
    (entry,) = cfp_xl.run([path], out=tmp_path / "out", client=True)["workbooks"]
    assert (entry["status"], entry["conformity"]["claimed"]) == ("ok", False)
    text = str([values(sheet) for sheet in openpyxl.load_workbook(entry["outputs"]["client"])])
    assert "数据未经确认" in text
    assert "未单独核算" in text
    assert not [word for word in ("暂无", "符合可由数据") if word in text]


def tier(code, lines, mass=0.5):
    info = {"产品名称": code, "物料编码": code, "生产者名称": code, "产品净重(kg)": mass}
    return sheets(info=info, 原材料获取=f"名称|数量|单位|物料编码|单件质量(kg)\n{lines}", 制造=f"{MADE}\n电力|1|kWh")


@pytest.mark.parametrize("through_a_copy", [False, True])
@pytest.mark.parametrize(("kilograms", "doubts"), [(0.5, 0), (500, 1)])
def test_a_supplier_s_doubt_reaches_the_top_without_its_figure(tmp_path, through_a_copy, kilograms, doubts):
    lowest = save(tmp_path / "own" / "c.xlsx", tier("C", f"ABS|{kilograms}|kg"))
    if through_a_copy:
        lowest = cfp_xl.run([lowest], out=tmp_path / "sent", client=True)["workbooks"][0]["outputs"]["client"]
    paths = [
        lowest,
        save(tmp_path / "b.xlsx", tier("B", "壳|1|件|C|0.5")),
        save(tmp_path / "a.xlsx", tier("A", "组件|1|件|B|0.5")),
    ]
    found = entries(cfp_xl.run(paths, out=tmp_path / "out"))
    for name in "ab":
        messages = [finding["message"] for finding in found[name]["findings"] if finding["doubt"]]
        assert (len(messages), codes(found[name]).count("answer-in-doubt")) == (doubts, doubts)
        assert "ABS" not in str(messages)


def test_a_supplier_s_mass_is_held_against_the_buyer_s(tmp_path):
    save(tmp_path / "in" / "c.xlsx", tier("C", "ABS|5|kg", mass=5))
    save(tmp_path / "in" / "b.xlsx", tier("B", "壳|1|件|C|0.5"))
    assert "statements-differ" in codes(entries(cfp_xl.run([tmp_path / "in"], out=tmp_path / "out"))["b"])


def test_an_oven_s_stated_volume_is_held_against_its_field():
    assert only(sheets(CNLIC, {"有效容积(L)": 320, "技术参数": "32 L"})).finding.code == "statements-differ"


@pytest.mark.parametrize("seed", range(3))
def test_sound_products_of_every_size_have_no_doubt(seed):
    for spec in slipping.PRODUCTS:
        sound = Computed(slipping.product(spec, seed))
        assert not find_doubts(sound.study, sound.footprint, sound.sources, sound.findings), spec[0]


def test_slips_of_a_thousand_that_move_the_total_by_a_quarter_are_doubted():
    found = [slip for computed in slipping.sound() for slip in slipping.slips(computed)]
    (high, highs), (low, lows) = slipping.rate(found, 1000), slipping.rate(found, 0.001)
    assert (highs > 300, lows > 50) == (True, True)
    assert high >= 0.98 * highs
    assert low >= 0.8 * lows


def test_scores_are_offered_until_they_are_accepted_or_declined():
    def asked(info=None, **tables):
        done = disclosing.assessed(GBT, info, **tables)
        return "采用建议评分" in [say(each.subject, "zh") for each in questions_of([], 1.0, done)]

    assert asked()
    assert not asked({"采用建议评分": "否"})
    assert not asked(数据确认="疑问对象|确认的数值|确认理由\n采用建议评分||否")


def test_a_doubts_question_has_its_share_of_the_total():
    done = disclosing.assessed(GBT, {"产品净重(kg)": 1}, 制造=f"{MADE}\n电力|3000|kWh")
    (question,) = (each for each in questions_of(done.findings, done.footprint.total, done) if each.figure)
    assert question.stake == pytest.approx(2997 * GRID / (1 + 3000 * GRID))
