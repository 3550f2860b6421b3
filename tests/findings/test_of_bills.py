"""Findings about how a bill of materials is read. In place of a total, each case has the quantities that count."""

import pytest

from cfp_xl.model.findings import Findings, Severity
from cfp_xl.model.workbook.bills import Choices, Meaning
from cfp_xl.model.workbook.cells import Area
from cfp_xl.reading.bills import read_bill
from tests.building import book_of, rows
from tests.findings.raising import STOPS, cases, places

PLAIN = "物料名称|用量\n外壳|1\n螺钉|4"
FOUR = "物料编码|物料名称|用量\nP1|外壳|1\nP2|螺钉|4\nP3|电机|2"
GRID = "Level|Item|Object description|Comp. Qty (CUn)\n1|10|Module|1\n1|20|Screw|4\n2|10|Resistor|2"
PARENTS = "父项编码|物料编码|物料名称|用量"


def bill(code, place, quantities, text, *, merged=(), hidden=(), choices=None, **further):
    book = book_of({name: rows(table) for name, table in ({"BOM": text} | further).items()})
    book.sheets[0].merged += merged
    for sheet in book.sheets:
        sheet.hidden = sheet.name in hidden
    return pytest.param(code, place, quantities, (book, choices or Choices()), id=code)


@cases(
    bill("bill-column-inferred", "BOM!B1", [4, 1, 2], "物料名称|每台几个\n螺钉|4\n外壳|1\n电机|2"),
    bill("bill-column-guessed", "BOM!B1", [1, 6, 2], "甲|乙|规格|数量\n东|电机|45W|1\n南|螺钉|M3|6\n西|网罩|400|2"),
    bill("bill-maybe-level-by-level", "BOM!C3", [1, 4, 2], GRID),
    bill("bill-quantity-columns", "BOM!B1", [1, 4], "物料名称|数量|数量\n外壳|1|100\n螺钉|4|400"),
    bill("bill-quantity-is-total", "BOM!B1", [100, 400], "物料名称|采购数量\n外壳|100\n螺钉|400"),
    bill("bill-quantity-from-designators", "BOM!B2", [3, 1], "物料名称|位号\n贴片电阻|R1-R3\n贴片电容|C1"),
    bill("bill-quantity-unclear", "BOM!B4", STOPS, f"{PLAIN}\n胶水|适量"),
    bill("bill-quantity-blank", "BOM!C5", STOPS, f"{FOUR}\nP4|支架"),
    bill("bill-quantity-differs", "BOM!B2", [4, 1], "物料名称|用量|位号\n贴片电阻|4|R1,R2\n贴片电容|1|C1"),
    bill("bill-quantity-merged", "BOM!C5", [1, 4, 2, 2], f"{FOUR}\nP4|支架", merged=[Area(3, 2, 4, 2)]),
    bill("bill-base-unclear", "BOM!C3", STOPS, "物料名称|用量|底数\n外壳|1|1\n纸箱|1|0"),
    bill("bill-base-in-title", "BOM!A1", [0.01, 0.04], f"基本数量|100\n{PLAIN}"),
    bill("bill-quantities-multiplied", "BOM!C2", [2, 4, 1], "层级|物料名称|用量\n1|风扇组件|2\n2|螺钉|4\n1|外壳|1"),
    bill("bill-product-quantity", "BOM!C2", [1, 1, 4], "层级|物料名称|用量\n0|台灯|50\n1|外壳|1\n1|螺钉|4"),
    bill("bill-partly-fitted", "BOM!A2", [3, 1], "物料名称|用量|备注\n贴片电阻|3|其中R2不贴\n贴片电容|1"),
    bill("bill-alternate-unsure", "BOM!A3", [1, 4], "物料名称|用量|替代料\n外壳|1\n螺钉|4|是"),
    bill("bill-mass-unit-missing", "BOM!C2", [1], "物料名称|用量|单重\n外壳|1|35"),
    bill("bill-sourcing-unknown", "BOM!C2", [1], "物料名称|用量|物料属性\n外壳|1|M"),
    bill("bill-mass-of-one", "BOM!C3", [1, 4], "物料名称|用量|重量(g)\n外壳|1|35\n螺钉|4|2"),
    bill("bill-rows-omitted", "BOM!A4", [1, 4], f"{PLAIN}\n支架|0"),
    bill("bill-rows-passed", "BOM!A4", [1, 4], f"{PLAIN}\n制表：张三"),
    bill("bill-table-unread", "附表!A1", [1, 4], PLAIN, 附表="甲|乙\n电机|3.5\n会议|7.5\n评审|8.5"),
    bill("bill-sheet-hidden", "旧版", [1, 4], PLAIN, 旧版="物料名称|用量\n支架|2", hidden=["旧版"]),
    bill(
        "bill-list-under-row",
        "K100!A1",
        [2, 3, 1],
        "物料编码|物料名称|用量\nK100|灯头组件|2\nP1|外壳|1",
        K100="物料名称|用量\n螺钉|3",
    ),
    bill("bill-list-repeated", "采购!A1", [1, 4, 2], FOUR, 采购=FOUR),
    bill("bill-lists-overlap", "另一张!A1", [1, 4, 2, 1, 4, 2, 5, 6], FOUR, 另一张=f"{FOUR}\nP4|支架|5\nP5|垫片|6"),
    bill("bill-several-products", "BOM!A2", [1, 4], f"{PARENTS}\n灯头|P1|外壳|1\n底座|P2|螺钉|4"),
    bill("bill-parent-loop", "BOM!C3", STOPS, f"{PARENTS}\nF1|P1|灯头组件|1\nP1|P1|灯头组件|1"),
    bill("bill-levels-from-numbers", "BOM!A3", [1, 3, 1], "序号|物料名称|用量\n1|灯头组件|1\n'1.1|螺钉|3\n2|外壳|1"),
    bill("bill-choice-unused", None, [1, 4], PLAIN, choices=Choices({"单耗": Meaning.QUANTITY}, {})),
)
def test_a_bill_raises(code, place, total, given):
    (book, choices), findings = given, Findings()
    read = read_bill(book, findings, choices=choices)
    assert places(findings, code) == [place], [found.code for found in findings]
    assert [found.code for found in findings if found.severity is Severity.ERROR] == [code] * (total is STOPS)
    if total is not STOPS:
        assert [row.number("amount") for row in read.rows if not row.omission] == total
