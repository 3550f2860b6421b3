"""What is missing is asked about where it matters, passes where it cannot, and is listed for the client either way."""

import pytest
from pytest import approx

from cfp_xl.batch.inputs.offers import offer_of
from cfp_xl.locale import gaps
from cfp_xl.model.inventory.supply import Offer, Sources, code_family
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.results.conformity import Verdict
from cfp_xl.model.text import say
from cfp_xl.model.units import PIECE, Quantity
from cfp_xl.model.workbook.clauses import Check, Covers, Data
from cfp_xl.review.evidence import Evidence
from tests.building import CESA, CNLIC, GRID, codes, sheets
from tests.conforming import Checked
from tests.factories import checked as checked_factory
from tests.factories import factory

BILL = "名称|数量|单位|因子值|因子单位|运输方式|运输距离(km)|损耗率|因子边界|物料编码|规格型号|单件质量(g)"
HOUSING = "外壳|2|kg|5|kgCO2e/kg|自产"
MADE = "名称|数量|单位|类别|处理方式|排放因子|电力来源\n电力|2|kWh"
MONTHS = "名称|单位|因子值|因子单位|" + "|".join(f"{month}月" for month in range(1, 13))
YEAR = f"{MONTHS}\n电力|kWh||" + "|100" * 12
SHIPPED = {"系统边界": "原材料获取、制造、分销", "产品毛重(kg)": 2}
USED = {"系统边界": "原材料获取、制造、使用"}
SCRAPPED = {"系统边界": "原材料获取、制造、生命末期"}
TREATED = "名称|数量|单位|处理方式|因子值|因子单位\n废机|2|kg|拆解|0.1|kgCO2e/kg"
ROAD = 0.2157  # kgCO2e/(t·km), the library's road freight


def fan(*parts, info=None, **tables):
    """10 kgCO2e of materials and 2 kWh, for a product of 2 kg."""
    fields = {"产品净重(kg)": 2, "统计期产量": 600} | (info or {})
    return sheets(info=fields, **{"原材料获取": "\n".join((BILL, HOUSING, *parts)), "制造": MADE} | tables)


def asked(content):
    return [doubt.finding.code for doubt in Checked(content).doubts]


def test_a_fuel_named_with_what_burns_it_is_burnt():
    totals = [Checked(fan(制造=f"{MADE}\n{name}|1|kg")).footprint.total for name in ("叉车柴油", "柴油")]
    assert totals[0] == approx(totals[1])


def left_out(content):
    return {each.what: each.share for each in Checked(content).conformity.left_out}


def test_missing_inbound_transport_points_at_the_goods():
    result = Checked(fan("纸箱|9|kg|1|kgCO2e/kg", 取舍="名称|估算排放|类别\n袋|0.001|包装")).result(Covers)
    assert (str(result.place), "供应商" in result.action.zh) == ("原材料获取!F3", True)


def test_a_whole_product_lacks_nothing():
    assert (asked(fan()), left_out(fan())) == ([], {})


GAPS = [
    ("sheet-unknown", fan(电机="品名|每台用|计量\n铝|0.2|kg")),
    ("table-twice", fan(**{"制造 (2)": MADE})),
    ("field-unknown", fan(info={"申明单位": "1000 件"})),
    ("no-production-energy", fan(制造="名称|数量|单位\n自来水|0.01|t")),
    ("no-production-energy", fan(制造="名称|数量|单位\n电力|0|kWh")),
    ("no-production-energy", fan(制造="名称|数量|单位\n天然气|0.1|m³")),
    ("factor-without-part", fan(排放因子="名称|数值|单位\n控制板|3|kgCO2e/件")),
    (
        "field-unknown",
        fan(制造="名称|数量|单位|系数\n电力|2|kWh|本地网", 排放因子="名称|数值|单位\n本地网|0.9|kgCO2e/kWh"),
    ),
    ("scrap-not-bought", fan(制造=f"{MADE}\n废金属|1.5|kg|废弃物|回收")),
    ("scrap-not-bought", fan(制造=f"{MADE}\n废金属屑|0.2|kg|废弃物|回收|废金属 回收")),
    ("power-not-as-used", fan(制造=f"{MADE}\n余电上网|1|kWh|电力")),
    ("power-not-as-used", fan(制造=f"{MONTHS}\n电力|kWh||" + "|300" * 4 + "|0" * 8)),
    ("row-repeated", fan(制造="名称|数量|单位|类别\n峰|1.2|kWh|电力\n谷|0.8|kWh|电力\n总电量|2|kWh|电力")),
    ("figure-out-of-range", fan("主板|1|件|3|kgCO2e/件|自产||98")),
    ("figure-out-of-range", fan("PCB|1|个|||自产||||||40", "MCU|1|个|||自产|||||QFN-32|60")),
    ("offset-counted", fan("碳抵消|0.1|kg|5|kgCO2e/kg|自产")),
    ("excluded-activity-counted", fan(制造="名称|数量|单位|工序\n电力|2|kWh|总装\n电力|1|kWh|研发中心")),
    ("taken-as-grid", fan(制造=f"{MADE}\n绿色电力|1|kWh")),
    ("months-missing", fan(制造=f"{MONTHS}\n电力|kWh|||100|100|100")),
    ("recorded-unknown", fan(制造=f"{MADE}\n氟利昂|0.003|kg|废气|直接排放")),
    ("gas-as-goods", fan(制造="名称|数量|单位|类别|因子值|因子单位\n电力|2|kWh\nHFC-134a清洗剂|5|g|辅料|9|kgCO2e/kg")),
    ("gas-as-goods", fan(制造="名称|数量|单位|类别|因子值|因子单位\n电力|2|kWh\n二氟甲烷喷剂|5|g|辅料|9|kgCO2e/kg")),
    ("gas-as-goods", fan("R134a|0.05|kg|9|kgCO2e/kg|自产", info=SCRAPPED, 生命末期=TREATED)),
    ("factor-partial", fan("电机|1|件|0.2|kgCO2e/件|自产|||从大门到大门")),
    (
        "route-empty",
        fan(info=SHIPPED, 分销="销售区域|运输方式|运输距离(km)|运输比例(%)\n华东|公路运输|800|10\n华北|||90"),
    ),
    ("no-use-electricity", fan(info=USED, 使用="参数|数值|单位\n使用年限|5|年\n项目|类别|单位|数量\nABS|维修|kg|0.05")),
    (
        "waste-by-bare-name",
        fan(
            info=SCRAPPED, 生命末期="名称|数量|单位|处理方式\nABS|2|kg|填埋", 排放因子="名称|数值|单位\nABS|6|kgCO2e/kg"
        ),
    ),
    ("scrap-may-be-fraction", fan("底板|0.2|kg|5|kgCO2e/kg|自产||0.3")),
    ("green-power-unsourced", fan(制造=f"{MADE}|||水力发电|自发自用")),
    ("figure-out-of-range", fan("贴片电容|40|件|100|kgCO2e/kg|自产|||||0402 100nF|1.5")),
]


@pytest.mark.parametrize(("code", "content"), GAPS, ids=[code for code, _ in GAPS])
def test_what_may_move_the_total_is_asked_about(code, content):
    assert asked(content) == [code]


@pytest.mark.parametrize(
    "content",
    [
        fan("电阻|1|件|0.002|kgCO2e/件|自产||0.3"),
        fan("标签|1|件|0.001|kgCO2e/件|自产|||从大门到大门"),
        fan(制造=f"{YEAR}\n自来水|t|0.2|kgCO2e/t" + "|1" * 11),
        fan(制造=f"{MADE}\n焊接烟尘|0.003|kg|废气|直接排放"),
        fan(封面="碳足迹数据\n年度|2025\n版本|1.2\n电话|13800000000"),
        fan("R600a|0.005|kg|2|kgCO2e/kg|自产", info=SCRAPPED, 生命末期=TREATED),
    ],
)
def test_what_cannot_is_not(content):
    assert asked(content) == []


def test_a_model_from_a_bill_needs_its_net_mass(tmp_path):
    factory(
        tmp_path, 产品清单="产品型号|产品名称|统计期产量|物料清单|产品净重(kg)\nA|台灯|100|A.xlsx|1\nB|夹灯|300|B.xlsx"
    )
    found = checked_factory(tmp_path)
    assert ["net-mass-missing" in codes(found[model]) for model in "AB"] == [False, True]


def test_a_laser_printer_on_the_inkjets_formula_is_asked_about_and_never_conforms():
    use = "参数|数值|单位\n使用年限|5|年\n操作模式功率|12|W\n待机功率|1|W"
    printer = Checked(fan(info=USED | {"依据标准": CESA, "产品名称": "激光打印机"}, 使用=use))
    assert [doubt.finding.code for doubt in printer.doubts] == ["use-model-unsuited"]
    assert printer.result(Check.USE_MODEL) in printer.conformity.broken


@pytest.mark.parametrize("standard", ["GB/T 46041-2025", CNLIC])
def test_one_warranty_card_is_not_the_inbound_transport(standard):
    bill = f"{BILL}\n外壳|2|kg|5|kgCO2e/kg\n纸箱|0.01|kg|1|kgCO2e/kg|公路运输|15"
    study = Checked(fan(info={"依据标准": standard}, 原材料获取=bill))
    (inbound,) = study.conformity.left_out
    assert not study.doubts
    assert [one for one in study.conformity.broken if "到厂运输" in one.evidence.zh and one.verdict is Verdict.NOT_MET]
    assert (inbound.what, inbound.share) == (gaps.INBOUND, approx(0.002 * 500 * ROAD / study.total))


def test_a_few_light_things_without_transport_withhold_nothing():
    study = Checked(fan("纸箱|0.05|kg|1|kgCO2e/kg"))
    assert study.result(Covers).verdict is Verdict.TO_JUDGE


def test_what_is_cut_off_or_harmless_is_listed_with_its_size():
    total = 10 + 2 * GRID + 11 * 0.2 / 600
    content = fan(制造=f"{YEAR}\n自来水|t|0.2|kgCO2e/t" + "|1" * 11, 取舍="名称|估算排放\n胶|0.02\n漆|0.03")
    assert left_out(content) == {gaps.CUT_OFF: approx(0.05 / total), gaps.MONTHS: approx(0.2 / 600 / total)}


def test_a_confirmed_gap_stays_listed_and_reaches_the_customer():
    info = {"物料编码": "M1", "生产者名称": "甲"}
    tables = {"制造": f"{MONTHS}\n电力|kWh||" + "|100" * 6}
    (doubt,) = Checked(fan(info=info, **tables)).doubts
    tables["数据确认"] = [
        ["疑问对象", "确认的数值", "确认理由"],
        [doubt.subject.zh, say(doubt.figure, "zh"), "电表坏了"],
    ]
    supplier = Checked(fan(info=info, **tables))
    assert (supplier.conformity.unconfirmed, supplier.conformity.left_out_at_gate) == (
        False,
        approx(GRID / (10 + 2 * GRID)),
    )

    offer = offer_of("m.xlsx", supplier.study, assessed(supplier), supplier.inventory, supplier.findings)
    bought = sheets(原材料获取="名称|数量|单位|物料编码|运输方式\n电机|1|件|M1|自产")
    buyer = Checked(bought, Sources(offers={code_family("M1"): [offer]}))
    assert [(one.what, one.share) for one in buyer.conformity.left_out] == [
        (gaps.SUPPLIERS, approx(GRID / (10 + GRID)))
    ]


def assessed(study):
    return Assessment(
        "m", study.book, study.study, study.footprint, study.conformity, None, study.findings, study.doubts
    )


def test_what_is_cut_off_by_mass_alone_is_sized_like_the_rest():
    conformity = Checked(fan(取舍="名称|质量(kg)\n胶|0.01")).conformity
    assert (conformity.left_out[0].share, conformity.left_out_at_gate) == approx((0.005, 0.005 / 1.005))


def test_unweighed_goods_without_transport_share_the_net_mass():
    bill = f"{BILL}\n甲件|1|件|5|kgCO2e/件\n乙件|1|件|5|kgCO2e/件|自产"
    assert left_out(fan(原材料获取=bill)) == {gaps.INBOUND: approx(0.001 * 500 * ROAD / (10 + 2 * GRID))}


def test_unweighed_goods_share_the_gross_mass_before_the_net():
    content = fan(原材料获取=f"{BILL}\n甲件|1|件|10|kgCO2e/件", info={"产品毛重(kg)": 3})
    assert left_out(content) == {gaps.INBOUND: approx(0.003 * 500 * ROAD / (10 + 2 * GRID))}


def test_a_route_of_the_goods_in_the_table_of_freight_is_their_inbound_transport():
    route = "名称|阶段|运输方式|运输距离(km)|运输质量(kg)\n外壳|原材料获取|公路运输|90|2"
    study = Checked(fan(info={"依据标准": CESA}, **{"B.3 运输": route}))
    assert [line.activity.name for line in Evidence(study.study, study.footprint).of_part(Data.INBOUND)] == ["外壳"]


def test_what_was_not_read_is_no_gap_once_it_is_confirmed_to_be_no_data():
    tables = {"电机": "品名|每台用|计量\n铝|0.2|kg"}
    (doubt,) = Checked(fan(**tables)).doubts
    confirmed = [["疑问对象", "确认的数值", "确认理由"], [doubt.subject.zh, say(doubt.figure, "zh"), "是草稿"]]
    assert (left_out(fan(**tables)), left_out(fan(**tables, 数据确认=confirmed))) == ({gaps.UNREAD: None}, {})


@pytest.mark.parametrize(("kg", "verdict"), [(0.5, Verdict.TO_JUDGE), (9, Verdict.NOT_MET)])
def test_harmless_transport_is_still_missing_where_most_of_the_goods_lack_it(kg, verdict):
    assert Checked(fan(f"纸箱|{kg}|kg|50|kgCO2e/kg")).result(Covers).verdict is verdict


def test_what_a_supplier_leaves_out_before_the_gate_counts_against_the_gate():
    offer = Offer("m.xlsx", "M1", "甲", Quantity(1, PIECE), 8.0, omitted_share=0.2, is_unpacked=True)
    bought = sheets(原材料获取="名称|数量|单位|物料编码|运输方式\n电机|1|件|M1|自产")
    conformity = Checked(bought, Sources(offers={code_family("M1"): [offer]})).conformity
    assert [(one.what, one.share) for one in conformity.left_out] == [(gaps.SUPPLIERS, 2 / 8), (gaps.PACKAGING, None)]
    assert (conformity.left_out_at_gate, conformity.unsized_at_gate) == (approx(0.2), 1)
