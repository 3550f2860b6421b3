"""Which of several columns holds the quantities, and where a header stands. All bills are invented."""

import pytest

from cfp_xl.model.workbook.bills import Choices, Meaning
from tests.reading.test_bill_columns import ASKED, beside, fate
from tests.reading.test_bill_rows import asked, counted
from tests.reading.test_bills import Read


@pytest.mark.parametrize(
    ("text", "amounts", "codes"),
    [
        ("名称|用量|数量\n甲|7|3\n乙||4\n丙||5", "甲3 乙4 丙5", []),  # the fuller
        ("名称|用量|数量|位号\n甲|7|2|R1,R2\n乙|5|3|R3-R5", "甲2 乙3", []),  # as the designators have it
        ("名称|用量|毛用量\n甲|3|4\n乙|5|6", "甲4 乙6", []),  # with its scrap, unless that has a column
        ("名称|毛用量|用量|损耗率(%)\n甲|4.4|4|10\n乙|6|5|20", "甲4 乙5", []),
        ("层级|名称|单台用量|数量\n1|甲|3|3\n2|乙|6|2\n1|丙|5|5", "甲3 乙2 丙5", []),  # for one parent
        ("名称|累计用量|数量\n甲|6|3\n乙|8|4", "甲3 乙4", []),
        ("名称|数量|实际数量\n甲|3|6\n乙|4|8\n丙|5|0", "甲3 乙4 丙5", []),
        # With no heading that is known
        ("螺钉|7|3|个\n外壳|8|4|个\n电机|6|1|个", "螺钉3 外壳4 电机1", ["quantity-columns"]),
        ("7|螺钉|3\n2|外壳|4\n6|电机|1", "螺钉3 外壳4 电机1", ["quantity-columns"]),
        ("螺钉|3|3\n外壳|4|4\n电机|1|1", "螺钉3 外壳4 电机1", []),
        ("名称|甲\n螺钉|3\n外壳|4\n电机|1", "螺钉3 外壳4 电机1", ["quantity-is-total"]),
        ("名称|位号|甲\n电阻|R1,R2|2\n电容|C1|1\n电感|L1-L3|3", "电阻2 电容1 电感3", []),
    ],
)
def test_the_likeliest_column_gives_the_quantities(text, amounts, codes):
    read = Read(text)
    assert (counted(read), [code for code in asked(read) if code != "column-unsure"]) == (amounts, codes)


@pytest.mark.parametrize("name", ["数量(打)", "C", "BOM!C"])
def test_a_chosen_column_of_quantities_is_taken_without_a_question(name):
    read = Read("名称|用量|数量(打)\n甲|7|3\n乙|5|4", choices=Choices({name: Meaning.QUANTITY}))
    assert (counted(read), asked(read)) == ("甲3 乙4", [])


@pytest.mark.parametrize("name", ["甲", "Aaa"])
def test_a_chosen_heading_tells_the_header_row(name):
    read = Read(f"某厂|2024\n{name}|数量\nzorb|3\nblip|4", choices=Choices({name: Meaning.NAME}))
    assert counted(read) == "zorb3 blip4"


@pytest.mark.parametrize(
    ("heading", "cells", "meaning"),
    [
        ("单位", "哞,咩,哞,咩", "unit"),
        ("单位", "哞,咩,喵,汪", "unit"),
        ("单位", "东莞某某五金厂,深圳某某塑胶厂,佛山某某电机厂,中山某某螺丝厂", "ignored"),
        ("单位", "个,东莞某某五金厂,深圳某某塑胶厂,佛山某某电机厂", "unit"),
        ("状态", "使用,使用,停用,使用", "state"),
        ("状态", "3,5,3,7", ASKED),
        ("甲", "主料,替代料,主料,主料", "line_type"),
        ("甲", "红,替代料,绿,蓝", ASKED),
        ("封装", "0603,0805,SOT-23,SMA", "package"),
    ],
)
def test_a_heading_is_believed_unless_its_cells_cannot_be_meant(heading, cells, meaning):
    assert fate(Read(beside(heading, cells)), heading) == meaning


@pytest.mark.parametrize(
    ("text", "merged", "amounts"),
    [
        ("名称|数量|甲|乙|丙|丁|戊|己\n螺钉|4", [], "螺钉4"),
        ("某厂|清单\n名称|数量|甲|乙|丙|丁\n螺钉|4", [], "螺钉4"),
        ("某厂|清单\n名称|规格|位号\n电阻|1K|R1,R2", [], "电阻2"),
        ("名称：|台扇|数量：|若干\n名称|数量\n螺钉|4", [], "螺钉4"),
        ("名称|数量|版本|日期\n螺钉|4|A|x", [], "螺钉4"),
        ("名称|数量\n螺钉|4\n外购件\n用量|品名\n3|电机", [], "螺钉4 电机3"),
        ("名称|数量|规格|材质|单位\n螺钉|4\n外壳|Qty|Name|白|黑", [], "螺钉4 外壳nan"),
        ("名称|数量|备注\n螺钉|若干|镀锌\n电机|3", [], "螺钉nan 电机3"),
        ("名称|物料||单位\n|规格|用量\n螺钉|M3|4|个", [(0, 0, 1, 0), (0, 1, 0, 2), (0, 3, 1, 3)], "螺钉4"),
    ],
)
def test_a_header_is_told_from_titles_and_parts(text, merged, amounts):
    assert counted(Read(text, merged=merged)) == amounts
