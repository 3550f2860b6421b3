"""What the rows above a bill's header say. All bills are invented."""

import pytest

from tests.reading.test_bill_rows import asked, counted
from tests.reading.test_bills import Read

PARTS = "名称|数量\n甲|600\n乙|1200"


@pytest.mark.parametrize(
    ("titles", "product", "code"),
    [
        ("母件编码: F1 母件名称: 台扇", "台扇", "F1"),
        ("产品名称|台扇|产品编码|F1", "台扇", "F1"),
        ("产品名称：台扇|产品编码：F1\n产品名称：风扇|产品编码：F2", "台扇", "F1"),
        ("产品编码：F1|产品型号：TF-1\n产品型号：TF-2", "", "TF-1"),
        ("母件编码|母件名称|规格型号\nF1|台扇|白色", "台扇", "F1"),
        ("Material: steel|Product: Fan", "Fan", ""),
    ],
)
def test_the_first_name_and_model_stand(titles, product, code):
    bill = Read(f"{titles}\n{PARTS}").bill
    assert (bill.product, bill.product_code, len(bill.rows)) == (product, code, 2)


@pytest.mark.parametrize(
    ("text", "amounts", "codes"),
    [
        ("物料清单（每7台）\n名称|数量\n甲|7\n乙|21", "甲1 乙3", []),
        (f"以下按300台计\n{PARTS}", "甲2 乙4", []),
        (f"以下按7台计\n{PARTS}", "甲600 乙1200", []),  # no multiples of it
        (f"基本数量：0\n{PARTS}", "甲600 乙1200", []),
        (f"基本数量：300\n生产数量：600\n{PARTS}", "甲2 乙4", []),
        ("生产数量：100\n名称|数量\n甲|200\n乙|50\n丙|20", "甲2 乙0.5 丙0.2", ["base-in-title"]),
        ("生产数量：100\n名称|数量\n甲|0\n乙|5\n丙|2", "乙5 丙2", []),
        ("基本数量：100\n名称|数量\n甲|200\n乙|4\n丙|2", "甲2 乙0.04 丙0.02", ["base-in-title"]),
        ("基本数量：100\n名称|数量\n甲|100\n乙|4", "甲1 乙0.04", []),
        ("基本数量：100\n名称|用量|底数\n甲|6|3", "甲2", []),
        (f"母件编码|母件名称|成品率\nF1|台扇|100\n{PARTS}", "甲600 乙1200", []),
        (f"母件编码|母件名称|成品率\nF1|台扇|1\n{PARTS}", "甲600 乙1200", []),
        (f"母件编码|母件名称|成品率|损耗率\nF1|台扇|80|25\n{PARTS}", "甲1000 乙2000", []),
    ],
)
def test_for_how_many_products_the_quantities_are(text, amounts, codes):
    read = Read(text)
    assert (counted(read), asked(read)) == (amounts, codes)
