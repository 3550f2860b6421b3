"""Parts that replace one another. 甲 is 1 kgCO2e a piece, 乙 is 10 and 丙 is 100."""

import pytest

from tests.reading.test_bill_rows import asked, counted
from tests.reading.test_bills import Read
from tests.reading.test_lists import FLAT, either_way


@pytest.mark.parametrize(
    ("table", "total"),
    [
        (f"{FLAT}|替代组|使用比例\n甲|1|件|A|33%\n乙|1|件|A|33%\n丙|1|件|A|33%", 36.63),
        (f"{FLAT}|替代组|使用比例\n甲|1|件|A|0%\n乙|1|件|A|100%", 10),
        (f"{FLAT}|替代组|使用比例\n甲|1|件|A|80%\n乙|1|件|A|80%", 1),
        (f"{FLAT}|替代组\n甲|1|件|0\n乙|1|件|0\n丙|1|件|0", 111),  # an ERP's way to say none
        (f"{FLAT}|替代组|替代优先级\n甲|1|件|A|2\n乙|1|件|A|1\n丙|1|件|B|3", 110),
        (f"{FLAT}|使用比例\n甲|1|件|0%\n乙|1|件|30%", 4),
        (f"项次|{FLAT}|使用比例\n1|甲|1|件|30%\n1|乙|1|件|30%\n2|丙|1|件|100%", 101),
        (f"项次|{FLAT}|使用比例\n1|甲|1|件|100%\n1|乙|1|件|100%", 11),
        (f"{FLAT}|替代组|备注\n甲|1|件|A|替代料\n乙|1|件|A\n丙|1|件", 110),
        (f"{FLAT}|替代组|备注\n丙|1|件\n甲|1|件|A|替代料\n乙|1|件|A", 110),
    ],
)
def test_shares_that_make_a_whole_decide_and_otherwise_the_first_priority(table, total):
    assert [computed.total for computed in either_way(table)] == pytest.approx([total] * 2)


@pytest.mark.parametrize(
    ("text", "amounts"),
    [
        ("序号|名称|数量|位号\n1|甲|1|U1\n1|乙|1\n2|丙|1|U2", "甲1 丙1"),
        ("序号|名称|数量|位号\n1|甲|1|U1\n1|乙|2|U1\n2|丙|1|U2", "甲1 丙1"),
        ("序号|名称|数量|位号\n1|甲|1|U1\n11|乙|1\n12|丙|1|U2", "甲1 乙1 丙1"),
        ("序号|名称|数量\n1|甲|1\n1|乙|1\n2|丙|1", "甲1 乙1 丙1"),
        ("序号|名称|数量\n1|甲|1\n2A|乙|1\n3|丙|1", "甲1 乙1 丙1"),
        ("名称|数量|位号\n电阻A|1|R1\n电阻B|1|R1", "电阻A1 电阻B1"),
        ("名称|数量|位号\n电阻A|2|R1,R2\n电容B|2|R1,R2", "电阻A2 电容B2"),
        ("名称|数量|位号\n针座A|2|J1,J2\n针座B|2|J1,J2", "针座A2 针座B2"),
        ("名称|数量|位号|替代标志|替代组\n甲|1|U1|是|A\n乙|1|U2||A", "甲1"),
        ("名称|规格|数量|位号|失效日期\n甲|a|1|U1|2024-05-01\n甲|b|1|U1", "甲1 甲1"),
    ],
)
def test_a_part_with_no_flag_is_an_alternate_by_its_number_or_its_place(text, amounts):
    read = Read(text)
    assert (counted(read), [code for code in asked(read) if code != "quantity-differs"]) == (amounts, [])
