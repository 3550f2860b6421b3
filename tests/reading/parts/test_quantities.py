"""A bill's quantities, with their bases, units and designators. All bills are invented."""

import pytest

from cfp_xl.model.workbook.cells import Cell
from cfp_xl.reading.bills import designators
from cfp_xl.reading.bills.quantities import quantity_in, unit_in
from tests.reading.test_bill_rows import asked, counted
from tests.reading.test_bills import Read


@pytest.mark.parametrize(
    ("text", "number"),
    [("3/4", 0.75), ("3+4", 7), ("3+0", 3), ("3 x", 3), ("约三个", 3), ("0.2-", -0.2), ("5%", None), ("3 spare", None)],
)
def test_a_quantity_as_people_write_it(text, number):
    assert quantity_in(Cell(text)) == number


@pytest.mark.parametrize(
    ("text", "unit"), [("KG (kilogram)", "KG"), ("ST", "pcs"), ("kg (g)", None), ("m - wide", None)]
)
def test_a_unit_may_be_said_twice_but_not_in_two_ways(text, unit):
    assert unit_in(text) == (unit or text)


@pytest.mark.parametrize(("text", "count"), [("R3-R7", 5), ("R7-R3", 1), ("R3-R3", 1), ("R1-R9000", 1), ("R1 LED", 1)])
def test_a_range_of_designators_rises(text, count):
    assert designators.count(text) == count


TREE = "层级|名称|数量|位号\n1|甲|3"


@pytest.mark.parametrize(
    ("text", "amounts", "codes"),
    [
        (f"{TREE}\n2|乙|6|R1,R2\n2|丙|12\n1|丁|1", "甲3 乙2 丙4 丁1", []),
        (f"{TREE}\n2|乙|3|R1,R2,R3\n2|丙|12\n1|丁|1", "甲3 乙3 丙12 丁1", []),
        (f"{TREE}\n2|乙|6\n2|丙|12\n1|丁|1", "甲3 乙6 丙12 丁1", ["quantities-multiplied"]),
        (f"{TREE}\n2|乙|6\n2|丙|4\n1|丁|1", "甲3 乙6 丙4 丁1", []),
        ("名称|数量|位号\n甲|3|R1,R2\n甲|3|R3", "甲2 甲1", []),
        ("名称|数量|位号|备注\n甲|3|R1|不贴\n乙|1|R2", "乙1", []),
        ("名称|累计用量|位号\n甲|6|R1,R2", "甲6", []),
        ("名称|用量|底数\n甲|6|0\n乙|6|若干", "甲nan 乙nan", ["base-unclear"] * 2),
        ("名称|用量|单位|底数\n甲|6|kg|500 g\n乙|6|个|3 个\n丙|6|m|3 kg", "甲12 乙2 丙2", []),
        ("名称|数量|重量(g)\n甲|1|35", "甲1", []),
        ("名称|数量|重量(g)\n甲|4|35", "甲4", ["mass-of-one"]),
        ("名称|数量|单重(g)\n甲|4|n/a\n乙|3|0", "甲4 乙3", []),
        ("名称|数量|单位|损耗率(%)\n甲|4|n/a|n/a", "甲4", []),
    ],
)
def test_what_one_parent_takes(text, amounts, codes):
    read = Read(text)
    assert (counted(read), asked(read)) == (amounts, codes)


def test_designators_that_differ_from_the_quantity_put_the_difference_at_stake():
    read = Read("名称|数量|位号\n甲|4|R1-R7")
    assert [found.times_rows for found in read.findings if found.doubt] == [0.75]


def test_one_loss_comes_on_top_of_another():
    (row,) = Read("名称|数量|损耗率(%)|工序损耗率(%)\n甲|1|10|30").counted
    assert row.number("scrap") == pytest.approx(1.1 * 1.3 - 1)
