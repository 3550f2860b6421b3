"""Which of a bill's rows count, and for how much. All bills are invented."""

from datetime import date

import pytest

from cfp_xl.model.terms import Sourcing
from cfp_xl.model.workbook.cells import Cell
from tests.building import book_of, rows
from tests.reading.test_bills import Read

SAP = "Level|Component number|Object description|Comp. Qty (CUn)"


def asked(read):
    return [each.code.removeprefix("bill-") for each in read.findings if each.severity.key != "note"]


def counted(read):
    return " ".join(f"{name}{amount:g}" for name, amount in read.amounts)


@pytest.mark.parametrize(
    ("text", "amounts", "codes"),
    [
        # Alternates
        ("名称|数量\n甲|1\n乙(替代料)|1", "甲1", []),
        ("名称|数量|位号|替代标志\n甲|1|U1\n乙|1|U1|是", "甲1", []),
        ("序号|名称|数量|替代标志\n1|甲|1\n1|乙|1|是", "甲1", []),
        ("名称|规格|数量|替代标志\n甲|a|1\n乙|b||是", "甲1", []),
        ("名称|规格|数量|替代标志\n甲|a|1\n甲|b|2|是", "甲1", []),
        ("名称|规格|数量|替代标志\n甲|a|1|是\n甲|b|2|是", "甲1 甲2", ["alternate-unsure"]),
        ("名称|数量|替代料\n甲|1|P-2001\n乙|1", "甲1 乙1", []),
        ("名称|规格|数量|位号\n甲|a|1|U1\n甲|b|1|U1\n乙|c|1|U1", "甲1 乙1", []),
        ("料号|名称|数量|位号\nP1|甲|1|U1\nP1|甲|1|U1", "甲1 甲1", []),
        ("序号|名称|数量|位号\n1|甲|1|U1\n1A|乙|1|U2", "甲1 乙1", []),
        ("序号|名称|数量\n1|甲|1\n1A|乙|2\n2|螺钉|1\n2A|电机|1", "甲1 乙2 螺钉1 电机1", []),
        ("项次|名称|数量|替代优先级\n1|甲|1|1\n1|乙|2|2\n2|丙|3|1\n2|丁|4|1", "甲1 丙3", []),
        ("名称|数量|替代组|使用比例\n甲|1|A|30%\n乙|2|A|30%", "甲1", []),
        ("名称|数量\n甲|1\n替代料清单：\n乙|1", "甲1", []),
        (
            "名称|数量|位号\n电阻A|2|R1,R2\n电阻B|2|R1,R2\n保险丝|2|F1,F2\n保险丝座|2|F1,F2",
            "电阻A2 保险丝2 保险丝座2",
            [],
        ),
        # Flags
        ("名称|数量|状态\n甲|1|Y\n乙|1|N", "甲1", []),
        ("名称|数量|DNP\n甲|1\n乙|1|x", "甲1", []),
        ("名称|数量\n甲(选配)|1", "甲(选配)1", ["word-unsure"]),
        (f"{SAP}|Item category\n1|P1|甲|1|L\n1|P2|乙|1|T", "甲1", []),
        # Cells
        ("名称|数量\n甲|2x\n乙|同上", "甲2 乙2", []),
        ("名称|数量\n甲|'1/0", "甲nan", ["quantity-unclear"]),
        ("名称|用量|底数\n甲|6|n/a\n乙|6|两\n丙|6|-2", "甲6 乙3 丙nan", ["base-unclear"]),
        ("Description|Qty|Length|UofM\n甲|2|3|ea\n乙|2|3|m", "甲2 乙6", []),
        ("名称|用量(含损耗)|损耗率(%)\n甲|2|0\n乙|2.2|10", "甲2 乙2", []),
        ("名称|数量|位号\n甲|3|R1\n甲|3|R2", "甲3 甲3", ["quantity-differs"] * 2),
        ("名称|数量|位号\n甲|x3|R1", "甲3", []),
        ("层级|名称|数量|位号\n1|甲|2\n2|乙|2|R1,R2\n1|丙|1", "甲2 乙2 丙1", []),
        # Rows that are no parts, or seem to be none
        ("名称|数量\n甲|1\n乙|2\n|3\n丙|4", "甲1 乙2 丙4", []),
        ("序号|名称|数量\n1|甲|1\n2||0\n3|乙", "甲1 乙nan", ["quantity-blank"]),
        ("材质|名称|数量\nPC|甲|1\nABS||2", "甲1 ABS2", []),
        ("Value|Designator\n10k|R1\nTP1", "10k1", []),
        (
            "Bill of Material: Cart\nQty|Name\n2|Axle unit\n1|Frame\nBill of Material: Axle unit\nQty|Name\n5|Screw\n"
            "Recapitulation of: Cart\nQty|Name\n10|Screw\n1|Frame",
            "Axle unit2 Screw5 Frame1",
            ["table-unread"],
        ),
        # Titles
        ("物料清单（每百台）\n名称|数量\n甲|200\n乙|100", "甲2 乙1", []),
        ("生产数量：100\n名称|数量\n甲|200\n乙|100", "甲2 乙1", []),
        ("生产数量：100\n名称|数量\n甲|200\n乙|1\n丙|2\n丁|3", "甲200 乙1 丙2 丁3", []),
        ("基本数量|2\n层级|名称|数量\n1|甲|2\n2|乙|6\n1|丙|2", "甲1 乙3 丙1", ["base-in-title"]),
        ("母件编码|母件名称|成品率\nF1|台扇|80\n名称|数量\n甲|4", "甲5", []),
        ("母件编码|母件名称|损耗率\nF1|台扇|20\n名称|数量\n甲|4", "甲5", []),
        ("母件编码|母件名称|数量|成品率\nF1|台扇|10|80\n名称|数量\n甲|16", "甲2", []),
        ("编码|名称|数量\nF1|台扇|2\n层级|名称|数量\n1|甲|4", "甲2", []),
        ("编码|名称|数量\nF1|台扇|2\n子件编码|名称|数量\nP1|甲|4", "甲2", []),
        # The product's own row
        ("层级|名称|数量\n1|甲|2\n2|乙|3", "甲1 乙3", ["product-quantity"]),
        ("层级|名称|数量|物料属性\n1|甲|2|外购\n2|乙|3", "甲2 乙3", []),
        ("层级|名称|累计用量\n0|甲|10\n1|乙|20\n2|丙|60", "甲1 乙2 丙6", []),
        ("层级|名称|数量\n0|甲|10\n1|乙|20\n2|丙|3", "甲1 乙2 丙3", []),
        ("层级|料号|名称|数量\n0|F1|甲|1\n1|P1|乙|2\n0|F2|丙|1\n1|P2|丁|3", "甲1 乙2", ["first-model"]),
        # Versions
        ("名称|版本|数量\n甲|A|1\n乙|A|2\n甲|B|3\n乙|B|4", "甲3 乙4", ["several-versions"]),
        ("名称|版本|数量\n甲|A|1\n乙|A|2\n甲|B|3\n丙|B|4", "甲1 乙2 甲3 丙4", []),
        ("Product|Reference|BoM Lines/Component|BoM Lines/Quantity\nF|1|甲|1\nF|2|乙|2", "乙2", ["several-versions"]),
        # Several models
        ("名称|数量\n机型：K-1\n甲|1\nK-2\n乙|2", "甲1", ["first-model"]),
        ("层级|名称|TF-10|TF-20\n1|甲||1\n2|乙|1|1\n1|丙|3|n/a\n1|丁|0|1", "丙3", ["first-model"]),
        ("父项编码|料号|名称|用量\nF1|K|甲|1\nF1|K|甲|2\nK|P|乙|1\nK|P|乙|1", "甲1 乙1 乙1 甲2 乙1 乙1", []),
    ],
)
def test_what_counts(text, amounts, codes):
    read = Read(text)
    assert (counted(read), asked(read)) == (amounts, codes)


@pytest.mark.parametrize(
    ("text", "levels"),
    [
        ("层级|名称|数量\n一级|甲|1\n二级|乙|1\n一级|丙|1", [1, 2, 1]),
        ("层级|名称|数量\n0|甲|1\n1|乙|1\n'1.1|丙|1\n2|丁|1", [1, 2, 3, 2]),
        ("L1|L2|名称|数量\n√||甲|1\n|√|乙|1\n√||丙|1", [1, 2, 1]),
        ("1|2|3|名称|数量\nX|||甲|1\n|X||乙|1\n||X|丙|1\nX|||丁|1", [1, 2, 3, 1]),
        ("Level||Name|Qty\n1||甲|1\n|2|乙|1\n1||丙|1", [1, 2, 1]),
        ("Level|Name|Qty\nParent|甲\n1|乙|1\n'.2|丙|1", [1, 2, 3]),
        ("层级|名称|数量\n1|甲|1\n2|乙|1\n|丙|1\n1|丁|1", [1, 2, 2, 1]),
        ("层级|名称|数量\n1|甲|1\n第2页\n层级|名称|数量\n2|乙|1\n1|丙|1", [1, 2, 1]),
        ("序号|名称|数量\n1|甲|1\n'1.5|乙|1\n2|丙|1", [None] * 3),
        ("名称|数量\n螺钉|1\n│ 垫片|1", [None] * 2),
        ("名称|数量\n甲|1\n│ 垫片|1\n乙|1", [1, 2, 1]),
    ],
)
def test_levels(text, levels):
    assert [level for level, _, _ in Read(text).tree] == levels


@pytest.mark.parametrize(
    ("heading", "cell", "key", "value"),
    [
        ("单重", "35 g", "piece_mass", 0.035),
        ("物料属性", "n/a", "sourcing", None),
        ("是否虚拟件", "是", "sourcing", Sourcing.PHANTOM),
        ("损耗率(%)|成品率", "10|80%", "scrap", 1.1 / 0.8 - 1),
        ("失效日期", "45292", "valid_until", date(2024, 1, 1)),
        ("失效日期", "'0000-00-00", "valid_until", None),
        ("失效日期", "'03.04.2024", "valid_until", date(2024, 4, 3)),
        ("长度|宽度", "0|见图", "spec", "宽 见图"),
        ("材质", "n/a", "material", None),
    ],
)
def test_a_cells_value(heading, cell, key, value):
    read = Read(f"名称|数量|{heading}\n甲|1|{cell}")
    assert read.counted[0].values.get(key) == (pytest.approx(value) if isinstance(value, float) else value)
    assert not asked(read)


def test_an_erps_scrap_is_a_percentage():
    read = Read("品名|组成用量|底数|损耗率\n甲|1|1|0.5")
    assert (read.counted[0].number("scrap"), asked(read)) == (0.005, [])


def test_a_row_may_give_only_its_mass():
    read = Read("名称|数量|总重(g)\n甲||35")
    assert (read.counted[0].values, asked(read)) == ({"name": "甲", "row_mass": 0.035}, [])


def test_a_failed_look_up_stops_only_where_a_figure_needs_it():
    lost = Cell("#N/A", fault="#N/A")
    for heading, fails in (("供应商", False), ("排放因子", True)):
        assert Read(book=book_of({"BOM": [["名称", "数量", heading], ["甲", 1, lost]]})).findings.failed == fails


def test_what_is_hidden_or_struck_is_reported():
    struck = Cell("ABS", struck=True)
    book = book_of({"BOM": [["名称", "数量", "材质", "单价"], ["甲", 1, struck, struck], ["乙", 1]]})
    book.sheets[0].hidden_rows.add(2)
    found = {(each.code, each.place.cell) for each in Read(book=book).findings}
    assert found == {("cell-struck-out", "C2"), ("row-hidden", "A3")}


def test_titles_name_the_product():
    bill = Read("产品名称：|台扇|产品型号：|TF-1\n名称|数量\n甲|1").bill
    assert (bill.product, bill.product_code) == ("台扇", "TF-1")


def test_a_lone_name_across_the_page_is_a_subheading():
    assert Read("名称|数量\n导线\n螺钉|4", merged=[(1, 0, 1, 1)]).amounts == [("螺钉", 4)]


def test_a_further_text_beside_a_merged_name_carries_it_on():
    assert Read("名称|数量|备注\n甲|2|红\n||黑", merged=[(1, 0, 2, 0)]).amounts == [("甲", 2)]


THREE = "名称|数量\n甲|1\n乙|2\n丙|3"


@pytest.mark.parametrize(
    ("tables", "count", "codes"),
    [
        ({"BOM": f"左\n{THREE}\n右\n{THREE}"}, 6, ["lists-overlap"]),
        ({"一": THREE, "二": THREE.replace("3", "4")}, 6, []),
        ({"一": THREE, "二": "物质名称|CAS号\n铅|1"}, 3, []),
        ({"草稿": THREE + "\n丁|1", "BOM": THREE + "\n戊|1\n己|1"}, 9, ["lists-overlap"]),
    ],
)
def test_lists_beside_each_other(tables, count, codes):
    read = Read(book=book_of({name: rows(text) for name, text in tables.items()}))
    assert (len(read.counted), asked(read)) == (count, codes)
