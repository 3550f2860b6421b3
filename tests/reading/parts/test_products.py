"""Whose rows a list holds, and how its assemblies link up. 甲 is 1 kgCO2e a piece, 乙 is 10 and 丙 is 100."""

import pytest

from cfp_xl.model.findings import Refusal
from cfp_xl.reading.parts import listing
from tests.building import compute, rows
from tests.reading.exporting import FromBill, doubts
from tests.reading.test_bills import Read
from tests.reading.test_lists import FACTORS, FLAT, TREE, answered

LINKED, CODED = f"父项编码|物料编码|{FLAT}", f"层级|物料编码|{FLAT}"
SEVERAL = ["bill-several-products"]


@pytest.mark.parametrize(
    ("table", "total", "codes"),
    [
        (f"{LINKED}\nB-2|A-1|主机|2|件\nB-2|P3|丙|1|件\nA-1|P1|甲|3|件", 3, []),  # sold alone, and in a kit
        (f"{LINKED}\n台扇 B-2|P3|丙|1|件\n台扇 A-1|P1|甲|3|件", 3, []),
        (f"{LINKED}\nB-2|P3|丙|1|件", 100, ["bill-for-other-model"]),
        (f"{LINKED}\nF9|P3|丙|1|件", 100, []),
        (f"{LINKED}\n机头|P3|丙|1|件\n底座|P1|甲|3|件", 103, SEVERAL),
        (f"{LINKED}\nA-1|K|组件|2|件\nK|P2|乙|1|件\nA-1|K|组件|3|件\nK|P2|乙|1|件", 50, []),
        (f"{LINKED}\nA-1|K|组件|2|件\nK|P2|乙|1|件\nA-1|K|组件|3|件\nK|P1|甲|1|件", 55, []),
        (f"{CODED}\n0|A-1|台扇|1|台\n1|K|机头|3|件\n0|K|机头|1|件\n1|P2|乙|2|件", 60, []),
        (f"{CODED}\n0|B-2|套装|1|台\n1|A-1|台扇|3|件\n0|A-1|台扇|1|件\n1|P2|乙|2|件", 20, []),
        (f"{CODED}\n1|K|组件|2|件\n2|P2|乙|1|件\n1|K|组件|3|件\n1|P1|甲|1|件", 51, []),
        (f"{CODED}\n1|A-1|台扇|1|台\n2|P1|甲|2|件\n1|C-3|落地扇|1|台\n2|P1|甲|3|件", 2, []),
        (f"{CODED}\n1|A-1|台扇|1|台\n2|P1|甲|2|件\n1|C-3|包装|1|台\n2|P2|乙|3|件", 32, SEVERAL),
        (f"{CODED}\n1|A-1|台扇|1|台\n2|P1|甲|2|件\n1|C-3|配件|1|台\n2|P1|甲|3|件\n1|P2|乙|1|件", 15, []),
        (f"{CODED}\n1|K1|机头|1|件\n2|P1|甲|2|件\n1|K2|底座|1|件\n2|P2|乙|3|件", 32, []),
        (f"{CODED}|因子值|因子单位\n1|K|组件|2|件\n2|P2|乙|1|件\n1|K|组件|3|件|7|kgCO2e/件", 41, []),
        (f"{CODED}\n1|A-1|台扇|4|台\n2|P1|甲|8|件\n2|P2|乙|4|件\n2|P3|丙|0|件", 12, []),
        (f"{CODED}\n1|A-1|台扇|4|台\n2|P1|甲|8|件\n2|P2|乙|2|件", 7, []),
        (f"{CODED}\n1|A-1|台扇|4|台\n2|P1|甲|8|件\n2|P2|乙|2|件\n2|P3|丙|1|件", 128, ["bill-product-quantity"]),
        (f"{CODED}\n1|A-1|台扇|4|台\n2|P1|料|8|kg", 16, ["bill-product-quantity"]),
        (f"{FLAT}|适用机型\n甲|1|件|A-1\n乙|1|件|B-2\n丙|1|件|C-3", 1, []),
        (f"{FLAT}|适用机型\n甲|1|件|B-2\n乙|1|件|B-2", 11, ["bill-for-other-model"]),
        (f"{FLAT}|适用机型\n甲|1|件|A-1\n甲|2|件\n甲|4|件\n乙|1|件|B-2\n丙|1|件", 7, []),
        (f"{FLAT}|适用机型\n甲|1|件|A-1\n甲|2|件\n乙|1|件|B-2\n丙|1|件", 103, []),
        (f"{FLAT}|适用机型\n甲|1|件|通用\n甲|2|件\n甲|4|件\n乙|1|件|B-2\n丙|1|件\n甲|8|件|A-1\n丙|2|件", 315, []),
        (f"{FLAT}|备注|状态\n甲|1|件||使用\n乙|1|件|B-2|停用", 1, []),
    ],
)
def test_a_model_takes_its_own_rows_of_a_bill(table, total, codes):
    computed = FromBill(table, rows(FACTORS), ["A-1", "B-2"])
    assert (computed.total, computed.asked) == (pytest.approx(total), codes)


@pytest.mark.parametrize(
    ("table", "total", "codes"),
    [
        (f"{FLAT}|适用机型\n甲|1|件|R-1\n乙|1|件|R-2\n丙|1|件", 101, []),
        (f"{FLAT}|适用机型\n甲|1|件|R-3\n乙|1|件|R-2", 11, SEVERAL),
        (f"{LINKED}\nK1|P1|甲|1|件\nK2|P2|乙|1|件", 11, SEVERAL),
        (f"{TREE}\n1|组件|2|件\n2|甲|3|件", 6, []),
    ],
)
def test_a_products_own_table_loses_only_the_rows_that_name_another_model_beside_it(table, total, codes):
    computed = compute(原材料获取=table, 排放因子=FACTORS)
    assert (computed.total, doubts(computed)) == (total, codes)


@pytest.mark.parametrize(("answer", "total"), [("K2", 10), ("全部合起来", 11)])
def test_an_answer_picks_one_of_several_parents_or_all(answer, total):
    assert answered(f"{LINKED}\nK1|P1|甲|1|件\nK2|P2|乙|1|件", answer) == total


def test_levels_have_a_limit(monkeypatch):
    monkeypatch.setattr(listing, "_MOST_LEVELS", 3)
    table = f"{TREE}\n1|甲|1|件\n2|乙|1|件\n3|丙|1|件"
    assert len(Read(table).counted) == 3
    with pytest.raises(Refusal):
        Read(f"{table}\n4|丁|1|件")
