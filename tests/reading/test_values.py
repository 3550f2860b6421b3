from datetime import date, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cfp_xl.model.findings import Findings
from cfp_xl.model.units import find_factor_unit, find_unit
from cfp_xl.model.workbook.cells import NO_STORED_VALUE, Cell
from cfp_xl.model.workbook.rows import Row
from cfp_xl.reading.tables.dates import as_text, date_in, parse_period
from cfp_xl.reading.tables.labels import Label
from cfp_xl.reading.tables.numbers import number_in, parse_number
from cfp_xl.reading.tables.values import Parser
from cfp_xl.standards import TEMPLATES
from tests.building import Computed, book_of, compute, rows, sheets

HEADER = ["名称", "数量", "单位", "因子值", "因子单位", "损耗率(%)"]


def with_row(amount=1, unit="kg", factor_unit="kgCO2e/kg", scrap=None):
    return sheets(原材料获取=[HEADER, ["外壳", amount, unit, 2, factor_unit, scrap]])


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *[
            (" 1,234.5 ", 1234.5),
            ("１２．５", 12.5),
            ("1.2万", 12000),
            ("3千", 3000),
            ("1.88e-05", 1.88e-5),
            (".5", 0.5),
        ],
        *[("1,5", 1.5), ("0,125", 0.125), ("1.234,5", 1234.5), ("1 234,5", 1234.5), ("1,234,567", 1234567)],
        *[("2×10⁴", 20000), ("60%", 0.6), ("６０％", 0.6), ("−3", -3), ("1,500", 1500)],
    ],
)
def test_numbers_as_typed(text, value):
    assert parse_number(text).value == pytest.approx(value)


@pytest.mark.parametrize(
    "text", ["待定", "3~5", "3-5", "1/2", "约5", "1.2.3", "1,23,4", "1 2", "nan", "inf", "1e999", "(5)", "<1"]
)
def test_what_is_no_definite_number_is_refused(text):
    assert Computed(with_row(text)).errors == [("not-a-number", "原材料获取!B2")]


@pytest.mark.parametrize(
    ("cell", "code"),
    [
        (Cell("#REF!", fault="#REF!"), "error-value"),
        (Cell("=A1", fault=NO_STORED_VALUE), "formula-without-value"),
        (Cell(datetime(2025, 3, 5)), "not-a-number"),
        (Cell(True), "not-a-number"),
        (Cell(0.5, "0%"), "not-a-number"),
        (Cell(-1), "negative"),
        (Cell("-"), "amount-missing"),
        (Cell("500g"), "units-disagree"),
    ],
)
def test_each_bad_amount_gives_one_error_at_its_cell(cell, code):
    assert Computed(with_row(cell)).errors == [(code, "原材料获取!B2")]


def test_an_error_value_in_an_optional_column_is_not_a_blank():
    assert Computed(with_row(scrap=Cell("#DIV/0!", fault="#DIV/0!"))).errors == [("error-value", "原材料获取!F2")]


def test_a_unit_may_share_the_amounts_cell():
    assert Computed(with_row("12.5kg", None)).total == pytest.approx(25)
    assert Computed(with_row("1.2万g", None)).total == pytest.approx(24)


def test_a_dragged_factor_unit_is_named_as_such():
    assert Computed(with_row(factor_unit="tCO3/t")).errors == [("word-unknown", "原材料获取!E2")]


def test_an_unknown_unit_comes_with_a_suggestion():
    computed = Computed(with_row(unit="公今"))
    assert computed.errors == [("unit-unknown", "原材料获取!C2")]
    assert "公斤" in computed.message("unit-unknown")


@pytest.mark.parametrize("scrap", [5, "5", "5%", Cell(0.05, "0.0%"), Cell(5, '0"%"')])
def test_five_percent_in_every_form(scrap):
    assert Computed(with_row(scrap=scrap)).total == pytest.approx(2.1)


def test_a_small_bare_percentage_is_refused_where_formats_were_lost():
    book = book_of(with_row(scrap=0.05))
    assert Computed(book).total == pytest.approx(2.001)
    book.has_formats = False
    assert Computed(book).errors == [("percent-ambiguous", "原材料获取!F2")]


def test_a_comma_is_ambiguous_beside_decimal_commas():
    table = [HEADER, ["甲", "1,500", "kg", 1, "kgCO2e/kg"], ["乙", "2,5", "kg", 1, "kgCO2e/kg"]]
    assert compute(原材料获取=table).errors == [("comma-ambiguous", "原材料获取!B2")]
    assert compute(原材料获取=table[:2]).total == 1500


def test_part_codes_keep_their_leading_zeros():
    table = [["名称", "物料编码", "数量", "单位"], ["ABS", Cell(731, "00000"), 1, "kg"], ["PP", "0042", 1, "kg"]]
    assert [purchase.code for purchase in compute(原材料获取=table).purchases] == ["00731", "0042"]


@pytest.mark.parametrize(
    "text",
    [
        *("2025-01-01至2025-12-31", "2025年1月1日至2025年12月31日", "2025.1.1-2025.12.31", "2025/1/1～2025/12/31"),
        *("2025年1月-2025年12月", "2025年1-12月", "2025年1月1日—12月31日", "2025年度", "2025", "20250101-20251231"),
        *("2025-01-01 to 2025-12-31", "2025-01-01 - 2025-12-31", "2025-1~2025-12"),
    ],
)
def test_a_year_as_people_write_it(text):
    assert parse_period(text) == (date(2025, 1, 1), date(2025, 12, 31))


@pytest.mark.parametrize(
    "text", ["去年", "2025-02-30至2025-03-01", "2025-12-31至2025-01-01", "01/02/2025", "2025-01-01"]
)
def test_what_is_no_period(text):
    assert parse_period(text) is None


def test_periods_from_excel_dates():
    month = compute(info={"统计周期": Cell(datetime(2025, 2, 1), 'yyyy"年"m"月"')})
    assert month.study.period == (date(2025, 2, 1), date(2025, 2, 28))
    content = sheets(info={"统计周期": None})
    content["基本信息"].append(["统计周期", datetime(2025, 1, 1), "至", datetime(2025, 6, 30)])
    assert Computed(content).study.period == (date(2025, 1, 1), date(2025, 6, 30))


@pytest.mark.parametrize("value", [datetime(2025, 1, 1), "2025.1.1", "2025年1月1日", "2025年1月", 20250101])
def test_dates(value):
    assert date_in(Cell(value)) == date(2025, 1, 1)


def test_an_unreadable_period_only_warns():
    computed = compute(info={"统计周期": "去年"})
    assert computed.total == 1
    assert "remark-unreadable" in computed.codes


@pytest.mark.parametrize(
    ("text", "value", "symbol"),
    [("1 kg", 1, "kg"), ("1台喷墨打印机", 1, "件"), ("m²", 1, "m²"), ("100 pcs", 100, "件")],
)
def test_declared_units(text, value, symbol):
    assert compute(info={"声明单位": text}).study.declared.to(find_unit(symbol)) == value


def test_figures_in_remarks_are_read_or_warned_of():
    def burning(remark):
        return compute(
            制造=rows(f"名称|数量|单位|备注\n天然气|1|m³|{remark}"), 排放因子="名称|数值|单位|边界\n天然气|0|kg/m³|上游"
        )

    stated = burning("平均低位发热值 8,500kcal/m³")
    assert stated.stages["manufacturing"] == pytest.approx(8500 * 4.1868e-6 * 15.3 * 0.99 * 44 / 12)
    assert "remark-not-read" in burning("平均低位发热值 XXXkcal/m³").codes
    assert "remark-not-read" in burning("高位热值 9500kcal/m³").codes


TABLES = {table for template in TEMPLATES.values() for layout in template.sheets for table in layout.tables}
ONE_OF_EACH_TYPE = list(
    {
        (column.type, column.unit is None): (table, column)
        for table in sorted(TABLES, key=lambda table: table.key)
        for column in (*table.columns, *table.fields)
    }.values()
)
LIKELY = st.text("0123456789.,-+eE%万千 年月日至/~^×kgWhm³⁴()CO每", max_size=14)
VALUES = LIKELY | st.text(max_size=30) | st.floats() | st.integers() | st.booleans() | st.datetimes() | st.times()


@given(VALUES, st.sampled_from(["General", "0%", "00000", "yyyy-mm"]))
def test_no_cell_content_crashes_a_parser(value, number_format):
    cell = Cell(value, number_format)
    number = number_in(cell)
    assert number is None or abs(number.value) <= 1e18
    find_unit(str(value)), find_factor_unit(str(value))
    for table, column in ONE_OF_EACH_TYPE:
        row, findings = Row(table, "表", 1, {column.key: 0}), Findings()
        Parser(findings).read(row, Label(column, "", 0), cell)
        assert column.key in row
        assert column.key not in row.faulty or len(findings) == 1


@pytest.mark.parametrize("value", [1e19, float("nan"), True])
def test_what_is_stored_as_a_number_and_is_none(value):
    assert number_in(Cell(value)) is None


@pytest.mark.parametrize(
    ("cell", "text", "day"),
    [
        (Cell(date(2025, 3, 5), "yyyy-mm-dd"), "2025-03-05", date(2025, 3, 5)),
        (Cell(datetime(2025, 3, 1), "yyyy-mm"), "2025年3月", date(2025, 3, 1)),
        (Cell(2025.0), "2025", None),
    ],
)
def test_a_date_as_its_cell_shows_it(cell, text, day):
    assert (as_text(cell), date_in(cell)) == (text, day)
