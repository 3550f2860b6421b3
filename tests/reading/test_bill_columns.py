"""What a bill's columns are taken for, by their headings and their cells. All bills are invented."""

import pytest

from cfp_xl.model.workbook.bills import Choices, Meaning
from cfp_xl.reading.parts import vocabulary
from tests.reading.test_bills import Read

PARTS = ("螺钉|4", "外壳|1", "电机|2", "垫片|4")
ASKED = "asked"


def beside(heading, cells):
    """A plain bill with one more column."""
    return "\n".join([f"名称|数量|{heading}", *map("|".join, zip(PARTS, cells.split(","), strict=True))])


def fate(read, heading):
    is_asked = any(each.code == "column-unsure" and f'"{heading}"' in each.message.en for each in read.findings)
    return ASKED if is_asked else read.meanings[heading].key


@pytest.mark.parametrize(
    ("heading", "cells", "meaning"),
    [
        ("位置", "R1-R4,C2,U3 U4,J1-J4", "designators"),
        ("位置", "MAX232,NE555,TLV431,AMS1117", "spec"),
        ("甲", "R1-R4,C2,U3 U4,J1-J4", "designators"),
        ("甲", "R1,R1,R1,R1", "ignored"),
        ("Item", "1,2,3,4", "serial"),
        ("Item", "20001,20002,20003,20004", "code"),
        ("Acme P/N", "10-1,10-7,10-3,10-2", "code"),
        ("级别", "甲等,乙等,甲等,乙等", ASKED),
        ("Unit", "3,5,2,9", ASKED),
        ("单位", "Stk,PCE,M,KG", "unit"),
        ("甲", "个,kg,个,m", "unit"),
        ("材质", "1,2,2,7", ASKED),
        ("Config", "DNF,,,", "fitted"),
        ("Config", "red,tall,wide,thin", "ignored"),
        ("产品编码", "F1,F1,F2,F2", "parent"),
        ("产品编码", "9-1A,9-2A,9-3A,9-4A", "code"),
        ("机型", "TF-1,TF-1,TF-1,TF-1", "applies"),
        ("Model", "TF-1,TF-1,TF-1,TF-1", "spec"),
        ("来源", "自制,外购,外购,外购", "sourcing"),
        ("来源", "东莞,深圳,佛山,中山", "ignored"),
        ("审核状态", "已审核,已审核,已审核,已作废", "state"),
        ("检验状态", "甲,乙,丙,丁", "ignored"),
        ("损耗", "1%,2%,0%,0%", "scrap"),
        ("损耗", "1,2,0,0", ASKED),
        ("优先级", "高,中,低,急", "ignored"),
        ("Part class path", "A,B,C,D", "ignored"),
        ("Commodity class", "Screws,Housings,Motors,Washers", "category"),
        ("Descriptoin", "M3,ABS,12V,M3", "description"),
        # Columns that are not understood.
        ("甲", "¥3,¥5,¥1,¥2", "ignored"),
        ("甲", "3 kg,5 kg,1 kg,2 kg", ASKED),
        ("甲(%)", "100,100,100,100", "ignored"),
        ("甲", "100,100,100,100", ASKED),
        ("甲", "1,2,3,4", "ignored"),
        ("甲", "'0010,'0030,'0020,'0070", "ignored"),
        ("甲", "N,否,N,no", "ignored"),
        ("甲", "a/b,a,c,a/d", ASKED),
        ("甲", "a/b,e,c,a/d", "ignored"),
        ("甲", "n/a,n/a,n/a,", "ignored"),
        ("甲", "a rather long remark,,,", "ignored"),
        ("甲", "'.1,..2,..2,'.1", "level"),
        ("甲", "自制,外购,委外,外购", "sourcing"),
        ("子物料生产方式", "委外,委外,自制,外购", "sourcing"),
        ("主要廠商", "V1,V2,V1,V3", "supplier"),
        ("表面 处理", "镀锌,,,", "spec"),
        ("组装步骤", "用工装压入,,,", "ignored"),
        ("固定损耗", "5,0,0,0", ASKED),
        # Further columns of quantities.
        ("需求数量", "400,100,300,400", "ignored"),
        ("Qty", "4,1,2,4", "ignored"),
        ("实际数量", "8,2,4,8", "ignored"),
        ("实际数量", "8,2,4,9", ASKED),
    ],
)
def test_a_further_column(heading, cells, meaning):
    assert fate(Read(beside(heading, cells)), heading) == meaning


@pytest.mark.parametrize(
    ("text", "meanings"),
    [
        ("名称|Qty|装机\n螺钉|$4|4\n外壳|$1|1\n电机|$2|1", {"Qty": "ignored", "装机": "quantity"}),
        ("名称|甲|乙\n螺钉|0.37|4\n外壳|2.5|1\n电机|1.8|1", {"甲": ASKED, "乙": "quantity"}),
        ("名称|用量|损耗率(%)|用量系数\n甲|6|0|5\n乙|6|0|2", {"用量系数": ASKED}),
        ("名称|Number\n螺钉|4\n外壳|1\n电机|1", {"Number": "quantity"}),
        ("Value|Ref|甲|乙\n10k|R1,R2|7|2\n1k|R3|5|1\n1uF|C1|5|1", {"甲": ASKED, "乙": "quantity"}),
        ("Name|Description|Qty\n870-1001|Screw|4\n870-1002|Cover|1", {"Name": "code"}),
        ("Name|Description|Package|Qty\nSTM32F103|MCU|LQFP48|1\nAMS1117|LDO|SOT223|1", {"Name": "name"}),
        ("材料|数量|单位\nABS|4|kg\n冷轧钢板|1|kg", {"材料": "name"}),
        ("名称|数量|单位|基本单位\n螺钉|4|个|千个", {"单位": "unit", "基本单位": "ignored"}),
        ("名称|数量|单重(g)|单件重量(g)\n螺钉|4|2|3\n外壳|1|5|6", {"单件重量(g)": ASKED}),
        ("名称|数量|单重(g)|单件重量(g)\n螺钉|4|2|2\n外壳|1|5|5", {"单件重量(g)": "ignored"}),
        ("名称|数量|物料编码|图号\n螺钉|4|P1|GB818", {"图号": "makers_number"}),
        ("Code|Qty|甲\nP1|4|screw\nP2|1|motor\nP3|2|cable", {"甲": "name"}),
        ("Name|Qty|甲\nzorb|4|screw\nblip|1|motor\nfrob|2|cable", {"甲": "spec"}),
        ("Name|Qty|甲\nzorb|4|www.a.cn/screw\nblip|1|www.a.cn/motor\nfrob|2|www.a.cn/cable", {"甲": "ignored"}),
        ("组成用量|底数|品名|投料系数|甲\n1|1|螺钉|2|2\n1|1|外壳|3|3", {"投料系数": ASKED, "甲": "ignored"}),
        ("甲|品名|组成用量|底数\n1|组件|1|1\n2|螺钉|1|1\n1|外壳|1|1", {"甲": ASKED}),
        ("Name|Description|Qty\nA100|Frame|2\nP100|Plate|3\nS100|Screw|8", {"Name": "code"}),
        ("Aa|Bb|Cc|Dd\n1|Screw|4|pcs\n1|Motor|1|pcs\n1|Cable|1|m", {"Bb": "name", "Cc": "quantity", "Dd": "unit"}),
        ("名称|数量|甲\n" + "螺钉|4|K10\n" * 3 + "外壳|1|K20\n" * 3, {"甲": ASKED}),
    ],
)
def test_columns_together(text, meanings):
    read = Read(text)
    assert {heading: fate(read, heading) for heading in meanings} == meanings


FANS = ("F-1|电机|1", "F-1|螺钉|6", "F-1|网罩|2", "F-2|电机|1", "F-2|螺钉|9", "F-2|网罩|2")
FIRST_FAN = [("电机", 1), ("螺钉", 6), ("网罩", 2)]


@pytest.mark.parametrize(
    ("header", "guessed"),
    [
        ("父件商品|子件商品|需用数量", False),
        ("母件貨品|下階品名|下階用量", False),
        ("上级物料编号|下级物料名称|消耗定额", False),
        ("成品代号|用料名称|用料数量", False),
        ("主件|子项存货全名|配套数量", False),
        ("产品名称|物料名称|用量", False),
        ("品名|子件品名|用量", False),
        ("Parent item|Child description|Child qty", False),
        ("归属|名称|数量", True),
        ("货品|配件|数量", True),
    ],
)
def test_products_are_told_apart_by_any_side_and_head_or_else_by_their_cells(header, guessed):
    read = Read("\n".join((header, *FANS)))
    assert read.amounts == FIRST_FAN
    assert read.codes - {"first-model"} == ({"column-guessed"} if guessed else set())


def test_a_column_in_runs_whose_lists_are_unlike_is_no_parent():
    read = Read("甲|名称|数量\n头部|电机|1\n头部|网罩|2\n底部|螺钉|6\n底部|底座|1")
    assert (read.meanings["甲"], len(read.amounts)) == (Meaning.IGNORED, 4)


def test_beside_a_specification_the_column_that_names_parts_is_the_name():
    read = Read("甲|乙|规格|数量\n东|电机|45W|1\n南|螺钉|M3|6\n西|网罩|400|2")
    assert (read.amounts, read.codes) == (FIRST_FAN, {"column-guessed"})


@pytest.mark.parametrize(
    ("heading", "screws", "asked"),
    [("需用数量", 6, False), ("需求数量", 6, False), ("单位用量", 60, False), ("数量", 60, True)],
)
def test_what_is_to_be_made_is_the_base_only_of_what_is_needed(heading, screws, asked):
    read = Read(f"父件|生产数量|子件|{heading}\nF-1|10|螺钉|60\nF-1|10|电机|10")
    assert (read.amounts[0], bool(read.codes)) == (("螺钉", screws), asked)


def test_two_numbered_bills_of_one_parent_are_not_added():
    read = Read("物料清单编码|父件|子件|用量\nB1|F-1|电机|1\nB1|F-1|螺钉|4\nB2|F-1|马达|1\nB2|F-1|螺栓|6")
    assert read.amounts == [("马达", 1), ("螺栓", 6)]
    assert "several-versions" in read.codes


def test_rows_with_no_name_are_neither_old_versions_nor_totals():
    read = Read(
        "规格|版本|仓库|供应商|数量\nM3|V1|一|甲|1\n|V1|一|甲|2\n|V1|一|甲|2\nM4|V2|一|甲|3\nM5|V2|一|甲|2\n|V2|一|甲|6"
    )
    assert [amount for _, amount in read.amounts] == [1, 2, 2, 3, 2, 6]


@pytest.mark.parametrize(("first", "asked"), [(5001, False), (5000, True)])
def test_the_numbers_of_records_are_harmless(first, asked):
    lines = (f"{first if not at else 5001 + at}|螺钉M{at}|{at % 3 + 1}" for at in range(9))
    assert ("column-unsure" in Read("\n".join(("甲|名称|数量", *lines))).codes) == asked


def test_every_listed_heading_is_written_as_it_is_looked_up():
    assert [word for word in vocabulary._headings()[0] if vocabulary.heading_key(word) != word] == []


def test_a_list_with_no_header_may_start_with_codes():
    [row, *_] = Read("20.D0948.015|螺钉|M3|4\n20.F1507.009|外壳|ABS|1\n22.K0270.791|电机|12V|1").counted
    assert (row.text("code"), row.name, row.text("spec")) == ("20.D0948.015", "螺钉", "M3")


def test_a_chosen_column_is_not_guessed_again():
    read = Read("Name|Description|Qty\n870-1001|Screw|4", choices=Choices({"Name": Meaning.NAME}))
    assert read.amounts == [("870-1001", 4)]


@pytest.mark.parametrize(
    ("heading", "amount", "is_asked"),
    [
        ("用量/千件", 2, False),
        ("Qty per 1000", 2, False),
        ("Qty (per board)", 2000, False),
        ("数量(Qty)", 2000, False),
        ("五十台用量", 2000, True),
    ],
)
def test_what_a_heading_says_of_its_quantities(heading, amount, is_asked):
    read = Read(f"名称|{heading}\n螺钉|2000")
    assert (read.amounts, "quantity-is-total" in read.codes) == ([("螺钉", amount)], is_asked)


@pytest.mark.parametrize(
    ("text", "merged", "amounts"),
    [
        ("名称|用量|\n|分子|分母\n纸箱|1|20", [(0, 1, 0, 2)], [("纸箱", 0.05)]),
        ("名称|数量\n|(kg)\nABS|2", [(0, 0, 1, 0)], [("ABS", 2)]),
        ("名称|数量\nName|Qty\n螺钉|4", [], [("螺钉", 4)]),
        ("名称|用量|\n|TF-10|TF-20\n螺钉|4|6\n外壳||1", [(0, 1, 0, 2)], [("螺钉", 4)]),
        ("Part:|Lamp|Qty:|many|Name|x\n名称|数量\n螺钉|4", [], [("螺钉", 4)]),
        ("名称|数量|名称|数量\n螺钉|4|外壳|1\n电机|2", [], [("螺钉", 4), ("电机", 2), ("外壳", 1)]),
        ("名称|数量\n螺钉|4\nVersion|Date|Author\nA|May|Li", [], [("螺钉", 4)]),
    ],
)
def test_headers(text, merged, amounts):
    read = Read(text, merged=merged)
    assert (read.amounts, read.findings.failed) == (amounts, False)


@pytest.mark.parametrize(
    ("heading", "cells", "meaning"),
    [
        ("Kind of line", "L,L,L,Z", ASKED),
        ("甲", "L10,L30,L04,L21", "ignored"),
        ("甲", "V,V,,V", ASKED),
        ("甲", "M,M,M,PCS", "unit"),
        ("Halogen Free", "Yes,No,Yes,Yes", "ignored"),
        ("实发料数", "400,100,200,400", "ignored"),
    ],
)
def test_letters_are_no_units_and_a_clerks_columns_are_harmless(heading, cells, meaning):
    assert fate(Read(beside(heading, cells)), heading) == meaning


def test_a_databases_headings_name_the_parent_and_the_child():
    read = Read("""UpCode|UpName|DnCode|DnName|ProductGroup|BOMCount
F-100|台灯|A-200|灯头组件|灯罩类|2
F-100|台灯|P-301|螺钉|灯罩类|4
A-200|灯头组件|P-302|垫片|灯罩类|3
A-200|灯头组件|P-303|电机|灯罩类|1""")
    assert read.tree == [(1, "灯头组件", 2), (2, "垫片", 3), (2, "电机", 1), (1, "螺钉", 4)]


@pytest.mark.parametrize(("parents", "is_asked"), [(1, False), (2, True)])
def test_a_quantity_among_the_parents_columns_is_not_the_childs(parents, is_asked):
    read = Read(f"父件编码|用量|子项名称|子项基本数量\nF1|{parents}|螺钉|4\nF1|{parents}|电机|2")
    assert read.amounts == [("螺钉", 4), ("电机", 2)]
    assert (fate(read, "用量") == ASKED) is is_asked


def test_the_childs_basic_quantity_is_a_base_beside_another_quantity():
    assert Read("子项名称|子项用量|子项基本数量\n螺钉|4|2\n纸箱|1|10").amounts == [("螺钉", 2), ("纸箱", 0.1)]


def test_a_title_block_is_no_part_of_the_headings():
    read = Read("焊接料号Welding No.:||版本Ver:V2\n名称Name|单机量Quantities|备注\n螺钉|4\n电机|2")
    assert (read.amounts, read.meanings["单机量Quantities"]) == ([("螺钉", 4), ("电机", 2)], Meaning.QUANTITY)


def test_a_blank_name_in_the_titles_keeps_the_code():
    assert Read("产品名称：|产品编码：F1\n名称|数量\n螺钉|4\n电机|2").bill.product_code == "F1"


def test_each_level_may_have_its_own_column_of_names():
    read = Read("Level 1|Level 2|Qty\nHead assembly||2\n|Screw|4\n|Motor|1\nCarton||1")
    assert read.tree == [(1, "Head assembly", 2), (2, "Screw", 4), (2, "Motor", 1), (1, "Carton", 1)]


@pytest.mark.parametrize("signatures", ["发料人：||收料人：", "编制Editor：王|校对Checked：李", "承办：|复核：|签收："])
def test_signatures_are_no_parts(signatures):
    assert Read(f"名称|规格|数量\n螺钉|M3|4\n电机|12V|2\n{signatures}").amounts == [("螺钉", 4), ("电机", 2)]


@pytest.mark.parametrize(
    ("row", "is_part"),
    [
        ("|C-2|Capacitor 1uF 25V|Beta||", False),
        ("2|C-2|Capacitor 1uF 25V|Beta||", True),
        ("|C-2|Capacitor 1uF 25V|||", True),
        ("|C-2|Capacitor 1uF 25V|Beta||C9", True),
        ("|C-2|Motor 12V|Beta||", True),
    ],
)
def test_a_second_source_has_a_maker_but_no_item_number_and_no_quantity(row, is_part):
    read = Read(f"No.|Item code|Description|Supplier|Qty|Designator\n1|C-1|Capacitor 1uF 16V|Acme|2|C1,C2\n{row}")
    assert len(read.counted) == 1 + is_part
