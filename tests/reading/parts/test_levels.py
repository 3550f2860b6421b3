"""An indented list's levels, and the tree that they make. 甲 is 1 kgCO2e a piece, 乙 is 10 and 丙 is 100."""

import pytest

from cfp_xl.model.workbook.cells import Cell
from cfp_xl.reading.parts.levels import depths_of
from tests.building import compute, rows
from tests.reading.test_bills import Read
from tests.reading.test_lists import FACTORS, TREE


@pytest.mark.parametrize(
    ("texts", "depths"),
    [
        ("0 .1 ..2 L3 4.0 第五层 +++ top x", [0, 1, 2, 3, 4, 5, 3, 0, None]),
        ("0 1 1.3 1.3.2 2 x", [0, 1, 2, 3, 1, None]),
        ("0.1 0.2 3 1000", [1, 2, 3, None]),
    ],
)
def test_a_column_of_levels_or_of_outline_numbers(texts, depths):
    assert depths_of(texts.split()) == depths


@pytest.mark.parametrize(
    ("numbers", "levels"),
    [
        ("1 1.1 1.2 1.3 2", [1, 2, 2, 2, 1]),
        ("1 1.2 2 2.1", [1, 2, 1, 2]),
        ("1 1.5 2 2.1", [1, 1, 1, 2]),  # slipped in between two rows
        ("1 1.1 1.1.4 1.2 2", [1, 2, 3, 2, 1]),
        ("1 1.1 - - 1.2 2 -", [1, 2, 2, 2, 2, 1, 1]),
    ],
)
def test_running_numbers_give_levels(numbers, levels):
    lines = (f"'{number.strip('-')}|P{at}|件{at}|1" for at, number in enumerate(numbers.split()))
    assert [level for level, *_ in Read("\n".join(("序号|料号|名称|数量", *lines))).tree] == levels


@pytest.mark.parametrize(
    ("levels", "codes"),
    [("1 2 3 1", []), ("3 4 3", []), ("1 3 1", ["level-jumps"]), ("2 1", ["level-jumps"]), ("1 - 2", ["level-blank"])],
)
def test_a_typed_level_may_be_neither_skipped_nor_blank(levels, codes):
    lines = (f"{level.strip('-')}|甲|1|件" for level in levels.split())
    found = compute(原材料获取="\n".join((TREE, *lines)), 排放因子=FACTORS).codes
    assert [code for code in found if code.startswith("level-")] == codes


@pytest.mark.parametrize("heading", ["层级", "序号"])
def test_a_struck_assembly_takes_its_own_parts_with_it_and_no_others(heading):
    marks = ("1", "2", "1", "2") if heading == "层级" else ("1", "'1.1", "2", "'2.1")
    table = rows("{}|名称|数量|单位\n{}|旧组件|1|件\n{}|丙|1|件\n{}|组件|1|件\n{}|乙|3|件".format(heading, *marks))
    table[1] = [Cell(value, struck=True) for value in table[1]]
    assert compute(原材料获取=table, 排放因子=FACTORS).total == 30
