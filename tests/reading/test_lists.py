"""The rules of a list of parts. 甲 is 1 kgCO2e a piece, 乙 is 10, 丙 is 100, and 料 is 2 a kg."""

import pytest

from cfp_xl.model.findings import Findings, Refusal
from cfp_xl.model.inventory.activity import Status
from cfp_xl.model.terms import Sourcing
from cfp_xl.model.text import say
from cfp_xl.reading.bills import read_bill
from tests.building import book_of, compute, rows
from tests.reading.exporting import FromBill, doubts

FACTORS = """名称|数值|单位
甲|1|kgCO2e/件
乙|10|kgCO2e/件
丙|100|kgCO2e/件
料|2|kgCO2e/kg
货车|0.1|kgCO2e/(t·km)"""
FLAT, TREE = "名称|数量|单位", "层级|名称|数量|单位"


def either_way(table):
    return FromBill(table, rows(FACTORS)), compute(原材料获取=table, 排放因子=FACTORS)


def with_column(heading, first, second):
    return f"{FLAT}|{heading}\n甲|1|件|{first}\n乙|1|件|{second}"


@pytest.mark.parametrize(
    ("table", "total"),
    [
        # The period is 2024, of 366 days, and its first 122 end on 1 May.
        (with_column("生效日期|失效日期", "2020/1/1|2024-05-01", "2024.05.02|9999-12-31"), (122 + 10 * 244) / 366),
        (with_column("Valid from|Valid to", "01.01.2020|31.12.9999", "01.01.2020|31.12.2023"), 1),
        (with_column("Effective date|Disable date", "1/1/2020|", "1/1/2020|12/31/2023 23:59"), 1),
        (with_column("生效日期", "2024-07-01", "2024-07-01"), 11),
        (with_column("生效日期", "", "'20250101"), 1),
        (f"{TREE}|生效日期\n1|甲|1|件\n1|组件|1|件|2024-05-02\n2|乙|1|件|2024-05-02", 1 + 10 * 244 / 366),
        (with_column("状态", "使用", "停用"), 1),
        (with_column("Lifecycle", "Released", "Obsolete"), 1),
        (with_column("是否禁用", "否", "是"), 1),
        (with_column("是否有效", "Y", "N"), 1),
        (with_column("子项类型", "标准件", "联产品"), 1),
        (with_column("备注", "", "不装"), 1),
        (f"{FLAT}\n甲|1|件\n边角料|-0.2|kg", 1),
        (f"项次|{FLAT}|替代优先级\n1|乙|1|件|2\n1|甲|1|件|1\n2|丙|1|件|1", 101),
        (with_column("替代组|使用比例", "A|60%", "A|40%"), 4.6),
        (with_column("子项类型|使用比例", "标准件|70", "替代件|30"), 3.7),
        (with_column("成品率(%)", 100, 80), 13.5),
        (with_column("损耗率(‰)", 0, 50), 11.5),
        (with_column("Scrap %", 0, 5), 11.5),
        (with_column("报废率", "0%", "5%"), 11.5),
        ("名称|单耗|单位\n甲|2|件", 2),
        (f"{TREE}\n1|丙|1|件\n1|甲|2|件\n2|图纸|0|件", 102),
        (f"{TREE}\n1|丙|1|件\n1|甲|2|件\n2|图纸|1|件", 102),
        ("Description|Qty|Unit\n甲|2|件", 2),
        ("名称|实际用量(含损)|单位|损耗率(%)\n甲|1.05|件|5", 1.05),
        (f"{TREE}\n1|电控部分\n2|乙|2|件\n1|甲|1|件", 21),
        ("名称|每千台定额|单位\n甲|2000|件", 2),
        ("名称|十台用量|单位\n甲|20|件", 2),
        ("名称|Qty per 1,000 pcs|单位\n甲|2000|件", 2),
        (f"物料编码|{TREE}\nK|1|组件|1|件\nP|2|乙|1|件\nS|1|支架总成|1|件\nK|2|组件|2|件", 30),
        ("名称|用量(含损耗)|单位|损耗率(%)\n甲|1.05|件|5", 1.05),
        ("名称|千台用量|单位\n甲|2000|件", 2),
        ("层级|名称|累计用量|单位\n1|组件|2|件\n2|甲|6|件", 6),
        (f"{TREE}\n1|配色料|15|g\n2|料|0.98|kg\n2|料|20|g", 0.03),
        (f"{TREE}|物料属性|因子值|因子单位\n1|丙|0|件|虚拟|7|kgCO2e/件\n2|乙|1|件\n1|甲|1|件", 11),
        (f"{TREE}|物料属性|因子值|因子单位\n1|内胆|2|件|委外|7|kgCO2e/件\n2|料|0.5|kg\n1|甲|1|件", 17),
        (f"{TREE}|备注\n1|甲|1|件\n2|乙|1|件|替代料\n1|丙|1|件", 101),
        (f"{TREE}|运输方式|运输距离(km)\n1|组件|2|件|货车|1000\n2|料|0.5|kg\n1|甲|1|件", 3.1),
        ("\n".join([TREE, *(f"{level}|组件{level}|1|件" for level in range(1, 120)), "120|乙|1|件"]), 10),
    ],
    ids=lambda value: value[:70].replace("\n", " ") if isinstance(value, str) else "",
)
def test_a_bill_and_a_products_own_table_agree(table, total):
    for computed in either_way(table):
        assert (computed.total, doubts(computed)) == (pytest.approx(total), [])


@pytest.mark.parametrize(
    ("table", "code"),
    [
        (with_column("投料系数", 1, 1.5), "column-unsure"),
        (with_column("料耗加成", "30%", "30%"), "column-unsure"),
        (with_column("切换日", "2020-01-01", "2024-06-01"), "column-unsure"),
        (with_column("选配", "", "√"), "column-unsure"),
        (with_column("", 3, 7), "column-unsure"),
        (f"{with_column('状态', '使用', '使用')}\n丙|1|件|待替换", "word-unsure"),
        (with_column("备注", "", "与甲二选一"), "word-unsure"),
        (with_column("有效标志", "T", "F") + "\n丙|1|件|T", "column-unsure"),
        (with_column("是否禁用", "否", "T"), "word-unsure"),
        (with_column("包装数量", 1, 20), "column-unsure"),
        (with_column("备注", "", "缺货时用"), "word-unsure"),
        (with_column("规格", "", "旧款(停用)"), "word-unsure"),
        (f"物料编码|{FLAT}\nP1|甲|1|件\n以下物料已停用\nP2|乙|1|件", "word-unsure"),
        (with_column("失效日期", "", "3/4/2024"), "day-or-month"),
        (with_column("失效日期", "", "用完为止"), "validity-unreadable"),
        (with_column("生效日期", "2025-02-01", "2025-03-01"), "valid-after-period"),
        (with_column("物料属性", "", "虚拟"), "phantom-empty"),
    ],
)
def test_what_could_change_the_total_is_asked_about(table, code):
    for computed in either_way(table):
        assert doubts(computed) == [code]


@pytest.mark.parametrize(
    "table",
    [
        f"物料编码|{TREE}\nK|1|组件\nP|2|乙|1|件\nS|1|甲|1|件",
        f"{TREE}\n1|组件||件\n2|乙|1|件\n1|甲|1|件",
        f"{TREE}\n1|组件|n/a\n2|乙|1|件\n1|甲|1|件",
        f"{TREE}|生效日期|失效日期\n1|甲|1|件\n1|组件|1|件|2020-01-01|2024-06-30\n2|乙|1|件|2024-07-01",
    ],
)
def test_an_assembly_of_unknown_quantity_or_content_gives_no_total(table):
    assert [computed.footprint for computed in either_way(table)] == [None, None]


@pytest.mark.parametrize(
    ("heading", "first", "second"),
    [
        ("系数", 1, 1),
        ("固定值", 0, 0),
        ("单价", 3.5, 8),
        ("库位", 12, 7),
        ("用途", "整机", "整机"),
        ("创建日期", "2020-01-01", "2021-01-01"),
    ],
)
def test_a_harmless_column_is_not(heading, first, second):
    for computed in either_way(with_column(heading, first, second)):
        assert (computed.total, doubts(computed)) == (11, [])


def answered(table, answer, **options):
    first = FromBill(table, rows(FACTORS), **options)
    [query] = [found.query for found in first.findings if found.query and found.code in first.asked]
    assert answer in [say(option, "zh") for option in query.options]
    computed = FromBill(table, rows(FACTORS), replies=[[say(query.subject, "zh"), answer]], **options)
    assert not computed.asked
    return computed.total


MODELS = f"{FLAT}|适用机型\n甲|1|件|通用\n乙|1|件|9.01\n丙|1|件|9.02"


@pytest.mark.parametrize(
    ("table", "answer", "total"),
    [
        (with_column("投料系数", 1, 1.5), "用量系数", 16),
        (with_column("投料系数", 1, 1.5), "忽略", 11),
        (with_column("切换日", "2030-01-01", "2021-06-01"), "失效日期", 1),
        (f"{TREE}\n1|组件|2|件\n2|甲|6|件\n1|乙|1|件", "累计用量", 16),
        (f"{TREE}\n1|组件|2|件\n2|甲|6|件\n1|乙|1|件", "数量", 22),
        ("层级|名称|单台用量|单位\n1|组件|2|件\n2|料|0.5|kg\n1|甲|1|件", "累计用量", 2),
        (f"{FLAT}\n料|500|Per Mass", "g", 1),
        (with_column("物料属性", "外购", "M"), "自制", 11),
        ("名称|数量(打)\n甲|2", "数量", 2),
        (MODELS, "9.02", 101),
        (MODELS, "只有通用的物料", 1),
    ],
)
def test_an_answer_says_how_a_bill_is_read(table, answer, total):
    assert answered(table, answer) == pytest.approx(total)


def test_an_answer_says_whether_a_sheet_counts():
    bill = {"整机": rows(f"{FLAT}\n甲|1|件\n乙|1|件\n丙|1|件")}
    assert [answered(bill | {"采购": bill["整机"]}, answer) for answer in ("是", "否")] == [222, 111]


def test_a_look_up_sheet_is_asked_about():
    bill = {"整机": rows(f"{FLAT}\n甲|1|件"), "对照": rows(f"{FLAT}\n乙|1|件\n丙||件\n料||kg")}
    computed = FromBill(bill, rows(FACTORS))
    assert (computed.asked, computed.total) == (["bill-sheet-unread"], 1)


def test_another_systems_view_of_the_same_parts_is_not_added():
    parts = "\n".join(f"840-903{number}|甲|{{0}}" for number in range(3))
    bill = {"CAD": rows("Part code|Name|Qty\n" + parts.format(2)), "BOM": rows("料号|名称|用量\n" + parts.format(1))}
    computed = FromBill(bill, rows(FACTORS))
    assert (computed.asked, computed.total) == (["bill-sheet-unread"], 3)


def test_bills_with_the_same_headings_ask_one_question():
    first, second = (FromBill(with_column("系数", 1, times), rows(FACTORS)) for times in (2, 3))
    assert [found.query for found in first.findings if found.doubt] == [f.query for f in second.findings if f.doubt]


@pytest.mark.parametrize(
    ("table", "code"),
    [
        (f"产品型号：X-9\n{FLAT}\n甲|1|件", "bill-for-other-model"),
        (f"B-2 物料清单\n{FLAT}\n甲|1|件", "bill-for-other-model"),
        (f"父项编码：9.01|父项名称：台扇\n{FLAT}\n甲|1|件", None),
        (f"{FLAT}|适用机型\n甲|1|件|A-1、B-2\n乙|1|件|除B-2外", "applies-unsure"),
        (f"{FLAT}|适用机型\n甲|1|件|A-1\n乙|1|件|出口机型", "applies-unsure"),
        ("父项编码|BOM版本|名称|用量\nA-1|V1|甲|1\nA-1|V1|乙|1\nA-1|V2|甲|1\nA-1|V2|乙|2", "bill-several-versions"),
        (
            f"层级|物料编码|{FLAT}\n0|A-1|台扇|1|台\n1|P1|甲|1|件\n0|K2|包装组件|1|件\n1|P2|乙|1|件",
            "bill-several-products",
        ),
        ({"A-1": rows(f"{FLAT}\n甲|1|件"), "主板V2": rows(f"{FLAT}\n乙|1|件")}, "bill-sheet-unread"),
        (f"{TREE}\n1|台扇|1|台\n2|甲|1|件\n1|落地扇|1|台\n2|甲|2|件", "bill-several-products"),
        (with_column("备注", "", "B-2"), "word-unsure"),
        (with_column("规格", "A-1用", "B-2用"), "word-unsure"),
        (with_column("规格", "", "B-2 外壳"), None),
        (with_column("Where used", "A-1 B-2", "B-2 C-3"), "column-unsure"),
        (with_column("物料属性", "外购半成品", "自制半成品"), None),
        ({"BOM": rows(f"{FLAT}\n甲|1|件"), "已停用物料": rows(f"{FLAT}\n乙|1|件")}, "word-unsure"),
        (f"{TREE}\n2|甲|1|件\n1|乙|1|件", "level-jumps"),
        (f"{FLAT}\n甲|0|件\n乙|0|件", "bill-empty"),
        ("Parent|Name|Qty\nLeft|甲|1\nLeft|乙|1\nRight|甲|2\nRight|乙|1", "model-not-in-bill"),
        ({"重量": rows("名称|数量\n丙|1"), "结构": rows(f"{TREE}\n1|组件|1|件\n2|甲|1|件")}, "bill-sheet-unread"),
        (with_column("失效日期", "2020-01-01", "2021-01-01"), "nothing-valid"),
        (f"{FLAT}\n甲|1|Per Length", "bill-unit-unknown"),
        (
            "Level|Object description|Comp. Qty (CUn)|Assembly indicator\n1|丙|1|X\n1|甲|1\n2|乙|1",
            "bill-level-by-level",
        ),
    ],
)
def test_whose_bill_it_is_and_whether_it_comes_to_anything(table, code):
    assert FromBill(table, rows(FACTORS), ["A-1", "B-2"]).asked[:1] == ([code] if code else [])


@pytest.mark.parametrize(
    ("table", "total"),
    [
        (f"{TREE}\n0|台扇|200|台\n1|甲|400|件\n1|料|100|kg", 3),
        (f"层级|物料编码|{FLAT}\n1|F1|台扇||台\n2|P1|甲|2|件", 2),
        (f"层级|{FLAT}|底数\n0|台扇|0|台|0\n1|甲|6|件|3", 2),
        (f"{TREE}\n1|台扇|0|台\n2|甲|2|件", 2),
        (f"{TREE}\n1|组件|0|台\n2|甲|2|件\n1|乙|1|件", 10),
        (f"{FLAT}\n甲|2|EA - Each\n料|3|KG (kilogram)", 8),
        ("Code|Name|Qty|MPN\nP1|甲|2|X-1\n|||X-2\nP1|甲||X-3\nP1|甲|2|X-4\nP2|乙|1|X-5", 12),
        ("Code|Name|Qty|Maker\nP1|甲|2|Acme\nP1|||Boltco\nP1|甲|2|Acme", 4),
        ("Parent|Ident|Name|Qty\nA-1|K-1|组件|2\nA-1|P-1|甲|1\nK-1|P-2|乙|1", 21),
        ("Name|Qty|MPN\n甲|2|X-1\n甲|2|X-2", 4),
        ("Use|Name|Qty\nMain|甲|1\nSubstitute|丙|1\nMain|乙|1", 11),
        ("Name|Qty\n甲|2\nAttachments\nFile description|Part number|Created date\nDrawing|D-1|today", 2),
        ("名称|数量\n甲|1\n乙|1 (DNF)\n丙|O/C", 1),
        ("Object description|Comp. Qty (CUn)|Component unit\n甲|1|PC\n料|0.200-|KG", 1),
        (f"{FLAT}\n甲|1|件\n版本|日期|变更内容\nA|2024-01-01|乙\nB|2024-02-01|丙", 1),
        (f"层级|物料编码|{FLAT}\n1|K1|组件|2|件\n1|P1|甲|1|件\n层级|物料编码|{FLAT}\n1|K1|组件|1|件\n2|P2|乙|1|件", 21),
        ("序号|名称|数量|位号\n1|甲|1|U1\n1A|乙|1\n2|丙|1|U2", 101),
        (f"层级|物料编码|规格|{FLAT}\n1|K1|A-1|主机组件|1|件\n2|P1||甲|1|件\n1|K2||包装组件|1|件\n2|P2||乙|1|件", 11),
        (
            {
                "A-1 电控": rows(f"{FLAT}\n甲|1|件"),
                "A-1 结构": rows(f"{FLAT}\n乙|1|件"),
                "B-2": rows(f"{FLAT}\n丙|1|件"),
            },
            11,
        ),
        (f"{FLAT}\n机型：A-1\n甲|1|件\n机型：B-2\n乙|1|件", 1),
        (f"物料编码|{FLAT}\nA-1|台扇|1|台\nP1|甲|1|件", 1),
        (f"层级|型号|{FLAT}\n0|A-1|台扇|1|台\n1|M3|甲|1|件\n1|M4|乙|1|件", 11),
        (f"物料清单（每200台）\n{FLAT}\n甲|400|件", 2),
        (f"生产数量：200\n{FLAT}\n甲|2|件", 2),
        ("名称|用量(500台)\n甲|1000", 2),
        (with_column("损耗率(%)|工序损耗率(%)", "0|0", "10|20"), 14.2),
        (with_column("禁用状态", "否", "是"), 1),
        (with_column("数据状态", "已审核", "已作废"), 1),
        ({"BOM": [["名称", "数量"], ["底座组件", 2], ["\u3000甲", 3], ["\u3000乙", 1], ["丙", 1]]}, 126),
        ("名称|数量|A-1|B-2\n甲|2|√|√\n乙|1||√", 2),
        (
            "Product|BoM Lines/Component|BoM Lines/Quantity|BoM Lines/Apply on Variants\n"
            "Fan|甲|1\n|乙|1|Type: A-1\n|丙|1|Type: B-2",
            11,
        ),
    ],
)
def test_habits_of_exports(table, total):
    computed = FromBill(table, rows(FACTORS), ["A-1", "B-2"])
    assert (computed.asked, computed.total) == ([], pytest.approx(total))


def test_a_products_own_table_finds_or_asks_for_the_column_that_links_it():
    table = "Parent|{}|Description|Qty|UoM\nR-1|K-1|组件|2|EA\nR-1|P-1|甲|1|EA\nK-1|P-2|乙|1|EA"
    assert compute(原材料获取=table.format("Component"), 排放因子=FACTORS).total == 21
    assert "column-unsure" in doubts(compute(原材料获取=table.format("Ident"), 排放因子=FACTORS))


def test_with_no_period_the_newest_state_counts():
    table = with_column("生效日期|失效日期", "2024-05-02|", "2020-01-01|2024-05-01")
    assert compute(info={"统计周期": None}, 原材料获取=table, 排放因子=FACTORS).total == 1


def test_a_workbook_is_started_for_the_first_of_several_models():
    findings = Findings()
    bill = read_bill(book_of({"BOM": rows(MODELS)}), findings)
    assert ([row.name for row in bill.rows], [found.code for found in findings]) == (["甲", "乙"], ["bill-first-model"])


def test_a_material_declaration_is_refused_as_what_it_is():
    table = (
        "部件名称|数量|均质材料|物质名称|CAS号|含量(%)\n外壳|1|ABS|丙烯腈|107-13-1|25\n外壳|1|ABS|苯乙烯|100-42-5|55"
    )
    with pytest.raises(Refusal) as refused:
        read_bill(book_of({"BOM": rows(table)}), Findings())
    assert refused.value.finding.code == "material-declaration"


def test_sizes_in_columns_join_the_specification():
    bill = read_bill(book_of({"BOM": rows("名称|数量|开料长度|开料宽度(mm)|厚度\n侧板|1|120|80|1.5")}), Findings())
    assert bill.rows[0].text("spec") == "长 120 宽 80mm 厚 1.5"


def test_who_shapes_an_item_and_what_leaves_the_works():
    table = f"""{TREE}|物料属性|子项类型
        1|上盖|2|件|自制
        2|料|0.5|kg|外购
        2|甲|1|件|外购
        2|水口料|0.1|kg|外购|返还件
        1|乙|1|件"""
    for computed in either_way(table):
        goods = [each for each in computed.inventory.activities if each.table.goods]
        made, bought = Sourcing.MADE, Sourcing.BOUGHT
        assert [each.formed_by for each in goods] == [made, made, bought, made, bought]
        assert [(each.name, each.mass) for each in goods if each.status is Status.OUTPUT] == [("水口料", 0.2)]
        assert computed.total == pytest.approx(14)
