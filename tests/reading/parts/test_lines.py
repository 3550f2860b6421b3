"""Which rows under a header list a part, and which rows are headers. All bills are invented."""

import pytest

from tests.reading.test_bill_rows import asked, counted
from tests.reading.test_bills import Read


@pytest.mark.parametrize(
    ("text", "amounts"),
    [
        # A quantity with no name is a total where it is the sum of those above.
        ("名称|数量\n甲|3\n乙|4\n|7\n丙|5", "甲3 乙4 丙5"),
        ("名称|数量\n甲|3\n乙|4\n|8\n丙|5", "甲3 乙4 8 丙5"),
        ("名称|数量\n甲|3\n乙|4\n|6\n丙|5", "甲3 乙4 6 丙5"),
        ("名称|数量\n甲|3\n乙|4\n|4\n丙|5", "甲3 乙4 4 丙5"),
        ("名称|数量\n甲|3\n乙|4\n|9", "甲3 乙4"),
        ("名称|数量|库位\n甲|3\n乙|4\n丙|5\n|12|东\n丁|1", "甲3 乙4 丙5 丁1"),
        ("名称|数量|库位\n甲|3\n乙|4\n|7|东\n丁|1", "甲3 乙4 7 丁1"),
        ("料号|名称|数量\nP1|甲|3\nP2|合计|4", "甲3 合计4"),
        # A lone name is a subheading, or a part that lacks its quantity.
        ("名称|数量\n电阻\n贴片电阻|3", "贴片电阻3"),
        ("名称|数量\n电阻100R\n贴片电阻|3", "电阻100Rnan 贴片电阻3"),
        ("名称|数量\n贴片电阻|3\n导线", "贴片电阻3 导线nan"),
        ("名称|数量\n导线：\n贴片电阻|3", "贴片电阻3"),
        (f"名称|数量\n{'很' * 30}长的导线\n贴片电阻|3", "贴片电阻3"),
        ("序号|名称|数量\n一|甲类\n1|乙|3\n2|丙", "乙3 丙nan"),
        # Subheadings
        ("名称|数量\n甲|3\n不贴的物料：\n乙|4\n其他：\n丙|5", "甲3 丙5"),
        ("名称|数量\n甲|3\n用U7时R3不贴：\n乙|4", "甲3 乙4"),
        ("名称|数量\n机型：K-1\n甲|3\n外购：\n乙|4\nK-2\n丙|5", "甲3 乙4"),
        # Further makers
        ("Code|Name|Qty|Supplier\nP1|甲|3|Acme\nP1|||Boltco\nP2|乙|4|Acme", "甲3 乙4"),
        ("Code|Name|Qty|单价\nP1|甲|3|5\nP1|甲||7", "甲3 甲nan"),
        ("Code|Name|Qty|Supplier\nP1|甲|3|Acme\nP1|甲|3|Boltco", "甲3 甲3"),
        # A part may be called as a column is.
        ("Name|Type|Material|Qty\n甲|a|ABS|3\nCase|Part|Material|4", "甲3 Case4"),
        ("名称|数量|备注|单价\n甲|3\n品名|规格|用量\n乙|x|4", "甲3 乙4"),
        ("名称|数量|单位|备注|名称|数量|单位|备注\n甲|3|个||乙|4|个", "甲3 乙4"),
        ("名称|数量|名称|单价\n甲|3|乙|4", "甲3"),
    ],
)
def test_which_rows_are_parts(text, amounts):
    assert counted(Read(text)).replace("?", "") == amounts


def listing(*names, header="名称|数量", after="|3"):
    return "\n".join((header, *(name + after for name in names)))


@pytest.mark.parametrize(
    ("first", "second", "count", "codes"),
    [
        (listing(*"甲乙丙丁戊"), listing(*"甲乙丙丁己"), 5, ["list-repeated"]),
        (listing(*"甲乙丙丁戊"), listing(*"甲乙丙庚己"), 10, ["lists-overlap"]),
        (listing(*"甲乙丙丁戊子丑寅"), listing(*"甲乙丙己庚辛壬癸"), 16, []),
        (listing(*"甲乙丙丁"), listing(*"甲乙丙己庚辛壬癸"), 12, ["lists-overlap"]),
        (listing(*"甲乙丙"), listing(*"甲乙丙", after="|4"), 6, []),
        (
            listing("甲|a", "甲|b", "甲|c", header="名称|规格|数量"),
            listing("甲|d", "甲|e", "甲|f", header="名称|规格|数量"),
            6,
            [],
        ),
        (
            listing("甲1|a", "甲2|b", "甲3|c", header="名称|规格|数量"),
            listing("甲1", "甲2", "甲3"),
            3,
            ["list-repeated"],
        ),
        (
            listing("P1|甲", "P2|乙", "P3|丙", header="料号|名称|数量"),
            listing("P1|A", "P2|B", "P3|C", header="料号|名称|数量"),
            3,
            ["list-repeated"],
        ),
        (
            listing("1|甲", "2|乙", "1|丙", header="层级|名称|数量", after="|1"),
            listing("P4|丁", header="料号|名称|数量"),
            4,
            [],
        ),
        (listing("1|甲", "1|乙", header="层级|名称|数量"), listing("丁"), 3, []),
    ],
)
def test_a_second_sheet_counts_unless_it_repeats_the_first(first, second, count, codes):
    read = Read(一=first, 二=second)
    assert (len(read.counted), [code for code in sorted(read.codes) if code.startswith(("list", "sheet"))]) == (
        count,
        codes,
    )


@pytest.mark.parametrize(
    ("name", "tree"), [("控制板", [(1, "控制板", 2), (2, "乙", 3)]), ("螺钉", [(None, "螺钉", 2), (None, "乙", 3)])]
)
def test_a_sheet_breaks_down_an_assembly_of_its_name_but_no_plain_part(name, tree):
    assert Read(**{"整机": f"名称|数量\n甲|1\n{name}|2", name: "名称|数量\n乙|3"}).tree[1:] == tree


@pytest.mark.parametrize(
    ("old", "amounts"),
    [("甲乙丁", "甲4 乙4 丙4"), ("甲乙丁戊", "甲3 乙3 丁3 戊3 甲4 乙4 丙4"), ("甲", "甲3 甲4 乙4 丙4")],
)
def test_an_earlier_version_has_mostly_the_same_parts(old, amounts):
    read = Read(listing(*old, header="名称|版本|数量", after="|A|3") + listing(*"甲乙丙", header="", after="|B|4"))
    assert (counted(read), asked(read)) == (amounts, ["several-versions"] * ("3" not in amounts))
