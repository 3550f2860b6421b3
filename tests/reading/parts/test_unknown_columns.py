"""What the cells of a column that is not understood tell of it."""

from datetime import date

import pytest

from cfp_xl.model.workbook.cells import Cell
from cfp_xl.reading.parts.unknown import is_harmless, is_money, is_multiplied, is_running


def cells(text):
    return [Cell(each) for each in text.split()]


@pytest.mark.parametrize(
    ("heading", "texts", "rows", "expected"),
    [
        ("某列", "100 100", 2, False),
        ("某列(%)", "100 100", 2, True),
        ("某列(%)", "100 80", 2, False),
        ("某列", "1 2 3", 3, True),
        ("某列", "1 2", 2, False),
        ("某列", "3 1 2", 3, False),
        ("某列", "012 7654321", 2, True),
        ("某列", "3 5 张三 李四", 4, False),
        ("某列", "3 王五 张三 李四", 4, True),
        ("某列", "3号库 5号库 7号库 9号库", 4, True),
        ("某列", "¥3 ¥5", 2, True),
        ("备注", "3 5", 2, True),
        ("备注", "好 已停用", 2, False),
        ("某列", "是 是 是", 3, True),
        ("某列", "是 是", 3, False),
        ("某列", "否 N", 3, True),
        ("某列", "张三 李四 王五 替代料", 4, False),
        ("某列", "kg m 个 卷", 4, False),
        ("某列", "张三 李四 张三", 3, False),  # Two kinds of row may be those that count and those that do not.
        ("某列", "张三 李四", 2, True),
        ("某列", "张三 李四", 5, False),
        ("某列", "张三 李四 张三 王五", 4, True),
        ("某列", "Zhang-San-of-Stores Li-Si Li-Si", 3, True),
        ("某列", "TF-10 " * 3 + "TF-20 " * 3 + "TF-30 " * 3, 9, False),
        ("某列", "TF-10 TF-20 TF-30 " * 3, 9, True),
        ("某列", "TF-10 " * 2 + "TF-20 " * 2 + "TF-30 " * 2, 6, True),
        ("某列", "张三 " * 3 + "李四 " * 3 + "王五 " * 3, 9, True),
        ("某列", "台扇 台扇/机头 台扇/底座", 3, False),
        ("某列", "仓库/东 仓库/西 仓库/南", 3, True),
    ],
)
def test_a_column_is_harmless_unless_it_could_scale_rows_or_sort_them(heading, texts, rows, expected):
    assert is_harmless(heading, cells(texts), rows) == expected


def test_dates_are_not_harmless():
    assert not is_harmless("某列", [Cell(date(2024, month, 1)) for month in (1, 2, 3)], 3)


@pytest.mark.parametrize(("texts", "expected"), [("¥3 5元 7", True), ("¥3 5元 7 9", False), ("¥3 5 7", False)])
def test_most_cells_of_money_show_a_currency(texts, expected):
    assert is_money(cells(texts)) == expected


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        ("10 20 30 10 20", True),
        ("1 1.1 2 x y", True),
        ("1 2 x y", False),
        ("1 2 1 2", False),
        ("10001 10002 10003", False),
    ],
)
def test_running_numbers_mostly_rise(texts, expected):
    assert is_running(texts.split()) == expected


@pytest.mark.parametrize(
    ("totals", "expected"), [((3, 15, 105, 4), True), ((3, 15, 35, 4), False), ((3, 5, 7, 4), False)]
)
def test_quantities_for_the_whole_product_are_multiplied_by_every_parent(totals, expected):
    columns = (dict(enumerate(each)) for each in (cells("1 2 3 1"), (3, 5, 7, 4), totals))
    assert is_multiplied(*columns) == expected
