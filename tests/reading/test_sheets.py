"""How a sheet is divided into fields, titles, tables and forms, and what is said of the rest."""

from datetime import date, datetime

import pytest

from cfp_xl.model.findings import Findings
from cfp_xl.model.terms import Stage
from cfp_xl.model.units import PIECE, Quantity
from cfp_xl.model.workbook.cells import Cell
from cfp_xl.reading.study import is_footprint_workbook, read_factor_rows, read_study
from cfp_xl.reading.tables.choices import choice_areas
from cfp_xl.reading.tables.fields import read_field_book
from cfp_xl.standards.tables.info import INFO
from tests.building import CESA, GBT, book_of, rows
from tests.reading.typing_in import Read

HEADER = "名称|数量|单位"
TABLE = f"{HEADER}\n甲|1|kg"
OUTPUT = "产品输出\n项目|单位|数量\n整机|台|1"
INPUTS = "原辅料输入\n项目|单位|数量\n甲|kg|2"


@pytest.mark.parametrize(
    ("text", "amounts", "found"),
    [
        (f"※ 说明|※ 照抄\n{TABLE}", [1], []),
        (f"※ 说明|已看\n{TABLE}", [1], ["text-outside-table A1"]),
        (f"{TABLE}\n※ 乙|2", [1, 2], []),
        (f"~旧表|~作废\n{TABLE}", [1], ["cell-struck-out A1", "cell-struck-out B1"]),
        (f"{TABLE}\n注：已核对", [1], ["text-outside-table A3"]),
        (f"人数|35\n{TABLE}", [1], ["row-outside-table A1"]),
        (f"年度|2025\n{TABLE}", [1], ["text-outside-table A1"]),
        (f"电话|5551234\n{TABLE}", [1], ["text-outside-table A1"]),
        (f"王工|13800000000\n{TABLE}", [1], ["text-outside-table A1"]),
        (f"1|概况\n{TABLE}", [1], ["text-outside-table A1"]),
        (f"1.5|乙\n{TABLE}", [1], ["row-outside-table A1"]),
        (f"员工|35|个\n{TABLE}", [1], ["row-outside-table A1"]),
        (f"乙|35|kg\n{TABLE}", [1], ["header-missing A1"]),
        (f"35|kg\n{TABLE}", [1], ["text-outside-table A1"]),
        (f"{TABLE}\n一、塑料件\n乙|2|kg", [1, 2], ["row-as-caption A3"]),
        (f"{TABLE}\n塑料件\n{HEADER}\n乙|2|kg", [1, 2], ["row-as-caption A3"]),
        (f"原材料获取|2025年\n{TABLE}", [1], ["text-outside-table A1"]),
        (f"单位：g\n{TABLE}", [1], ["text-outside-table A1"]),
        ("单位：某厂\n名称|数量(kg)\n甲|1", [1], ["text-outside-table A1"]),
        (f"{TABLE}\n名称|单位", [1], ["text-outside-table A3"]),
        (f"{TABLE}\n乙|重量|kg", [1, pytest.approx(float("nan"), nan_ok=True)], ["not-a-number B3"]),
        (f"※ 说明|/|已看\n{TABLE}", [1], ["text-outside-table A1"]),
        (f"人数|0\n{TABLE}", [1], ["text-outside-table A1"]),
        (f"过程名称\n{TABLE}", [1], []),
        (f"过程名称：组装\n{TABLE}", [1], ["text-outside-table A1"]),
        (f"{TABLE}\n注：乙||||5", [1, None], ["column-unsure E3"]),
        (f"{TABLE}\n联系方式", [1, None], []),
        (f"{TABLE}\n废弃物", [1, None], []),
        (f"{TABLE}\n基本信息\n产品系列|甲", [1], []),
        (f"{TABLE}\n乙|2|kg\n合计|3", [1, 2], ["total-skipped A4"]),
        (f"备注|{HEADER}\n合计|甲|1|kg", [1], []),
        (f"{HEADER}\n甲|1|m\n乙|2|m", [1, 2], []),
    ],
)
def test_what_stands_around_a_table(text, amounts, found):
    read = Read(原材料获取=text)
    assert (read.column("amount"), read.found) == (amounts, found)


def test_a_unit_above_serves_only_the_figures_that_state_none():
    read = Read(原材料获取="清单|单位：g\n名称|质量|单件质量(kg)|运输距离\n甲|500|2|30")
    assert [read.column(key) for key in ("row_mass", "piece_mass", "distance")] == [[0.5], [2], [30]]


def test_a_month_that_excel_made_a_date_still_heads_its_column():
    read = Read(制造=[["名称", "单位", datetime(2024, 1, 1), datetime(2024, 2, 1)], ["电力", "kWh", 5, 7]] * 2)
    assert (read.column("month_1"), read.column("month_2"), read.found) == ([5, 5], [7, 7], [])


@pytest.mark.parametrize(
    ("header", "key", "value"),
    [
        ("名称|数量|单位|因子值\n|||kgCO2e/kg", "factor_value", 3),
        ("名称|数量|单位|损耗率\n|||(%)", "scrap", 0.03),
        ("名称|数量|单位|运输|运输\n名称|数量|单位|距离(km)|方式", "distance", 3),
        ("名称|数量|单位|因子值\n|||kgCO2e/(t·km)", "factor_value", 3),
        ("名称|数量|单位|其他\n|||运距(km)", "distance", 3),
    ],
)
def test_a_header_of_two_rows(header, key, value):
    read = Read(原材料获取=f"{header}\n甲|1|kg|3")
    assert (read.column(key), read.found) == ([value], [])


@pytest.mark.parametrize(
    ("header", "amount", "found"),
    [
        ("Description|单耗|单位", 2, []),
        ("名称|实际用量(含损)|单位", 2, []),
        ("名称|实际用量|单位", None, ["column-unsure B1"]),
        ("名称|五十台用量|单位", None, ["column-unsure B1"]),
        ("名称|单耗|单位|质量(kg)", None, ["column-unsure B1"]),
        ("名称|整机用量|单位", 2, []),
        ("名称|整机用量|单位|层级", None, ["column-unsure B1"]),
    ],
)
def test_a_bills_heading_is_taken_where_it_is_sure(header, amount, found):
    read = Read(原材料获取=f"{header}\n甲|2|kg")
    assert (read.column("name"), read.column("amount"), read.found) == (["甲"], [amount], found)


@pytest.mark.parametrize(("header", "line"), [("数量|累计用量", "{0}|{1}"), ("用量|数量", "{1}|{0}")])
def test_of_two_quantities_the_one_for_each_parent_counts(header, line):
    lines = (f"{item}|件|{line.format(*both)}" for item, both in (("1|支脚", (4, 4)), ("2|脚垫", (2, 8))))
    read = Read(原材料获取="\n".join((f"层级|名称|单位|{header}", *lines)))
    assert (read.column("amount"), read.found) == ([4, 2], [])


def test_two_quantities_that_are_no_multiples_are_not_chosen_between():
    read = Read(原材料获取="层级|名称|单位|数量|用量|单重(g)\n1|支脚|件|4|4|4\n2|脚垫|件|2|7|8")
    assert read.found == ["column-unsure E1"]


@pytest.mark.parametrize(
    ("text", "found"),
    [
        (f"{HEADER}|备注|说明\n甲|1|kg|一|二", ["column-unknown E1"]),
        (f"{HEADER}|备注|备注\n甲|1|kg|一|二", ["remark-twice E1"]),
        (f"{HEADER}|底数|主件底数\n甲|1|kg|1|1", []),
        (f"{HEADER}|底数|主件底数\n甲|1|kg|1|若干", ["column-unknown E1"]),
        (f"{HEADER}|备注\n甲|1|kg|※ 说明|※ 说明", []),
        (f"{HEADER}\n甲|※ 说明|kg", ["not-a-number B2"]),
        (f"级别|{HEADER}\n/|甲|1|kg", []),
        (f"序号|底数|{HEADER}\n1|1|甲|1|kg\n2|1", []),
    ],
)
def test_further_columns(text, found):
    read = Read(原材料获取=text)
    assert (len(read.rows), read.found) == (1, found)


@pytest.mark.parametrize(
    ("text", "area", "key", "values", "found"),
    [
        ("名称|供应商|数量(kg)\n甲|一厂|1\n乙||2", (1, 1, 9, 1), "supplier", ["一厂", "一厂"], []),
        ("名称|供应商|数量(kg)\n甲|一厂|1\n乙|二厂|2", (1, 1, 2, 1), "supplier", ["一厂", "二厂"], []),
        ("名称|供应商|数量(kg)\n甲|~一厂|1\n乙||2", (1, 1, 2, 1), "supplier", [None, None], ["cell-struck-out B2"]),
        ("名称|质量(kg)|单位\n甲|1\n乙||kg", (1, 1, 2, 1), "row_mass", [1, 1], ["amount-merged B2"]),
        ("名称|数量(kg)|运距(km)\n甲|1|5\n||7", (1, 1, 2, 1), "amount", [1, 1], []),
        ("名称|数量(kg)|供货比例|运距(km)\n甲|1|100|5\n|||7", (1, 2, 2, 2), "supply_share", [1, None], []),
        ("工序|名称|数量(kg)\n一线|甲|1\n二线||2", (2, 0, 2, 1), "name", ["甲", "甲"], ["name-inherited B3"]),
        ("类别|名称|数量(kg)\n包装||2", (1, 0, 1, 1), "name", ["包装"], []),
        ("名称|数量(kg)|供货比例\n甲|1|~9\n乙|2", (1, 2, 2, 2), "supply_share", [None, None], ["cell-struck-out C2"]),
        ("名称|数量(kg)|单价\n甲|1|¥3\n乙|2", (1, 2, 2, 2), "amount", [1, 2], ["column-unknown C1"]),
        ("名称|供应商|数量(kg)\n甲||1\n乙||2", (1, 1, 2, 1), "supplier", [None, None], []),
        ("类别|名称|数量(kg)\n包装|甲|1\n||2", (2, 0, 2, 1), "name", ["甲", "甲"], ["name-inherited B3"]),
        ("名称|类别|数量(kg)\n甲|包装|1\n|辅料|2", (2, 1, 2, 2), "name", ["甲", "甲"], ["name-inherited A3"]),
    ],
)
def test_merged_cells(text, area, key, values, found):
    read = Read(merged=[area], 原材料获取=text)
    assert (read.column(key), read.found) == (values, found)


def test_a_prompt_under_a_merged_amount_is_not_passed_over():
    read = Read(merged=[(1, 1, 2, 1)], 制造=f"{HEADER}\n蒸汽|5|kWh\n电力||kWh")
    assert read.found == ["amount-merged B2"]


def fields(text):
    return Read(基本信息=f"依据标准|{GBT}\n{text}")


@pytest.mark.parametrize(
    ("text", "values", "found"),
    [
        ("1|产品名称|台灯|产品型号|L-1", {"product": "台灯", "model": "L-1"}, []),
        ("一|1|产品名称|台灯", {}, ["field-unknown A2"]),
        ("产品名称：台灯|产品型号：L-1|已核", {"product": "台灯", "model": "L-1"}, ["text-outside-table C2"]),
        ("产品名称：无", {}, ["text-outside-table A2"]),
        ("见下|产品名称：台灯", {}, ["text-outside-table A2"]),
        ("产品名称|台灯|产品型号：L-1", {"product": "台灯"}, ["text-outside-table C2"]),
        ("产品净重(kg)||2", {}, ["field-unknown C2"]),
        ("联系人||王工", {}, ["text-outside-table C2"]),
        ("产品名称|台灯\n产品名称", {"product": "台灯"}, []),
        ("统计期产量|5|台", {"output": Quantity(5, PIECE)}, []),
        ("产品名称|台灯|kg", {"product": "台灯"}, ["text-outside-table C2"]),
        ("项目|内容\n联系方式", {}, []),
        ("联系入|王工", {}, ["text-outside-table A2"]),
        ("产品静重|两斤", {}, ["field-unknown A2"]),
        ("员工人数|35", {}, ["field-unknown A2"]),
        ("统计周期|2024年|已核", {"period": (date(2024, 1, 1), date(2024, 12, 31))}, ["text-outside-table C2"]),
    ],
)
def test_labelled_fields(text, values, found):
    read = fields(text)
    assert (read.study.info.values, read.found) == ({"standard": GBT} | values, found)


@pytest.mark.parametrize(("first", "second", "cell"), [("重", 2, "B2"), (2, "重", "B3")])
def test_a_field_that_is_once_unreadable_has_that_error_alone(first, second, cell):
    assert fields(f"产品净重(kg)|{first}\n产品净重(kg)|{second}").found == [f"not-a-number {cell}"]


def test_a_merged_label_has_its_value_after_it():
    read = Read(merged=[(1, 0, 1, 1)], 基本信息=f"依据标准|{GBT}\n产品名称||台灯")
    assert read.study.info.text("product") == "台灯"


def test_a_book_of_fields_names_a_row_that_it_does_not_know():
    findings = Findings()
    row = read_field_book(book_of({"设置": rows("※ 说明\n产品名称|台灯\n颜色|红")}), INFO, findings)
    assert (row.values, [str(found.place) for found in findings]) == ({"product": "台灯"}, ["设置!A3"])


@pytest.mark.parametrize(
    ("name", "text", "is_one"),
    [
        ("基本信息", "依据标准", True),
        ("封面", f"依据标准|{GBT}", True),
        ("物料", "Standard|RoHS", False),
        ("物料", "Standard", False),
        ("基本信息", "产品名称|台灯", False),
        ("说明", f"cfp-xl · 说明\n依据标准|{GBT}", False),
    ],
)
def test_what_is_a_footprint_workbook(name, text, is_one):
    assert is_footprint_workbook(book_of({name: rows(text)})) is is_one


def test_the_fullest_sheet_that_states_a_standard_holds_the_fields():
    read = Read(
        基本信息=None,
        封面=f"依据标准|{GBT}",
        目录="产品名称|甲\n产品型号|乙\n联系人|丙",
        概况=f"依据标准|{CESA}\n产品名称|台灯",
    )
    assert (read.study.standard.key, read.study.info.text("product")) == ("cesa1360", "台灯")


@pytest.mark.parametrize(("version", "found"), [(1, []), ("", []), ("新", ["not-a-number B7"])])
def test_a_format_that_is_not_newer_is_read(version, found):
    assert Read({"格式版本": version}).found == found


@pytest.mark.parametrize(("text", "stages", "found"), [("制造、使用、", 2, []), ("制造、包装", 5, ["word-unknown B4"])])
def test_the_stages_of_a_boundary(text, stages, found):
    read = Read({"系统边界": text})
    assert (len(read.study.boundary), read.found) == (stages, found)


@pytest.mark.parametrize(
    ("text", "sizes", "found"),
    [
        (f"{OUTPUT}\n{INPUTS}\n过程名称|包装\n{OUTPUT.replace('整机', '成品')}", [(1, 1), (1, 0)], []),
        (f"{INPUTS}\n{OUTPUT}", [(1, 1)], []),
        (f"{OUTPUT}\n项目|单位|数量\n副品|台|1", [(2, 0)], []),
        (f"{OUTPUT}\n其他\n项目|单位|数量\n甲|kg|2", [(1, 0)], ["row-as-caption A4", "section-unknown A4"]),
        (f"{OUTPUT}\n项目|单位|数量|替代原生材料\n废钢|kg|2|钢", [(1, 1)], []),
        (f"{OUTPUT}\n原辅料输入\n甲|kg|2", [(1, 0)], ["header-missing A5"]),
        (f"过程名称|组装\n班次|3\n{OUTPUT}", [(1, 0)], ["field-unknown A2"]),
    ],
)
def test_a_sheet_of_forms(text, sizes, found):
    read = Read(过程=text)
    assert ([(len(form.outputs), len(form.rows)) for form in read.study.forms], read.found) == (sizes, found)


@pytest.mark.parametrize(
    ("name", "head", "stage"),
    [
        ("表B.2", "", Stage.RAW_MATERIALS),
        ("表B.2", "所属阶段", Stage.MANUFACTURING),
        ("表B.1", "", Stage.MANUFACTURING),
    ],
)
def test_table_b2_is_for_a_part_unless_it_asks_for_its_stage(name, head, stage):
    assert Read(standard=CESA, **{name: f"{head}\n{OUTPUT}"}).study.forms[0].stage is stage


@pytest.mark.parametrize(("second", "found"), [("丙|3|kg\n丁|4|kg", []), ("甲|3|kg\n丁|4|kg", ["table-twice A1"])])
def test_a_table_on_two_sheets_is_a_copy_where_half_its_rows_repeat(second, found):
    assert Read(原材料获取=f"{TABLE}\n乙|2|kg", **{"原材料获取(2)": f"{HEADER}\n{second}"}).found == found


@pytest.mark.parametrize(("text", "is_said"), [(TABLE, True), (HEADER, False), (OUTPUT, True)])
def test_a_hidden_sheet_is_reported_where_it_has_data(text, is_said):
    book, findings = Read(原材料获取=text).book, Findings()
    book.sheets[-1].hidden = True
    read_study(book, findings)
    assert [found.code for found in findings] == ["sheet-hidden"] * is_said


def test_a_factor_list_takes_only_factors_and_only_from_its_own_sheets():
    factors = "名称|数值|单位\n{}|2|kgCO2e/kg"
    content = {
        "表": factors.format("甲"),
        "说明": f"cfp-xl · 说明\n{factors.format('乙')}",
        "取舍": "名称|估算排放\n丙|1",
    }
    found = read_factor_rows(book_of({name: rows(text) for name, text in content.items()}), Findings())
    assert [row.name for row in found] == ["甲"]


@pytest.mark.parametrize(
    ("text", "areas"),
    [
        (TABLE, [(1, 2, 501, 2)]),
        ("名称|用量\n|数值|单位\n甲|1|kg\n注：已核对", [(2, 2, 2, 2)]),
        (f"{HEADER}\n制造\n{HEADER}", [(3, 2, 502, 2)]),
    ],
)
def test_a_copy_offers_units_from_under_the_header_to_the_next_thing(text, areas):
    read = Read(原材料获取=text)
    assert [area for area, column in choice_areas(read.book.sheets[-1], read.study) if column.key == "unit"] == areas


def test_a_bills_scrap_needs_its_percent_sign_and_a_trees_quantity_may_have_any_sure_heading():
    read = Read(原材料获取="层级|名称|单耗|单位|Loss (%)\n1|甲|2|kg|5")
    assert (read.column("amount"), read.column("scrap"), read.found) == ([2], [0.05], [])


def test_a_value_two_cells_from_its_label_is_not_closed_up():
    assert Read(基本信息=f"依据标准||{GBT}\n产品名称|||台灯").found == ["field-unknown D2"]


def test_an_unreadable_standard_has_one_error():
    assert Read({"依据标准": Cell("#REF!", fault="#REF!")}).found == ["error-value B1"]


@pytest.mark.parametrize(("cells", "is_said"), [("甲||钢A", True), ("钢A||钢A", False), ("甲||钢B", False)])
def test_an_unread_column_that_names_an_own_factor(cells, is_said):
    read = Read(原材料获取=f"名称|数量(kg)|颜色\n{cells}", 排放因子="名称|数值|单位\n钢A|2|kgCO2e/kg")
    assert ("field-unknown C2" in read.found) is is_said


def test_a_table_of_no_stage_may_be_repeated_on_another_sheet():
    table = "名称|数值|单位\n甲|2|kgCO2e/kg"
    assert Read(排放因子=table, **{"排放因子(2)": table}).found == []
