import io
import zipfile

import openpyxl
import pytest

from cfp_xl.model.text import Text
from cfp_xl.model.workbook.cells import Area, Place
from cfp_xl.writing import styles
from cfp_xl.writing.workbook import Formula, Link, Workbook
from tests.reading.files.builders import load
from tests.writing.pages import height

RISKY = ["=1+1", "+1", "-1", "@SUM(A1)", "{=A1}", "http://a.example", "007", "\x1b[31m\r", "_x0041_", "<r>&</r>"]


def opened(workbook, **options):
    return openpyxl.load_workbook(io.BytesIO(workbook.finish()), **options)


@pytest.mark.parametrize("text", RISKY)
def test_text_stays_text(tmp_path, text):
    workbook = Workbook("zh")
    page = workbook.add_page("表")
    page.put(0, 0, text)
    page.span(Area(1, 0, 1, 2), text)
    page.put(2, 0, Link(text, Place("表", 0)))
    content = workbook.finish()
    assert [cell.data_type for cell in openpyxl.load_workbook(io.BytesIO(content))["表"]["A"]] == ["s"] * 3
    assert [cells[0].value.removesuffix("\u200b") for cells in load(tmp_path, content).sheets[0].rows.values()] == [
        text
    ] * 3


def test_a_formula_carries_its_value():
    workbook = Workbook("en")
    page = workbook.add_page("Sums")
    page.put_row(0, [(Formula("=2*3", 6), styles.PLAIN), (Formula("=2-2", 0), styles.PLAIN)])
    page.put(1, 0, Formula('="yes"', Text("是", "yes")))
    assert list(opened(workbook, data_only=True).active.values) == [(6, 0), ("yes", None)]


def test_sheet_names_become_legal_and_distinct():
    workbook = Workbook("en")
    for name in ["a/b", "A:B", "x" * 40, "x" * 41, "'quoted'"]:
        workbook.add_page(name)
    assert opened(workbook).sheetnames == ["a_b", "A_B (2)", "x" * 31, "x" * 25 + " (2)", "quoted"]


def test_a_link_quotes_its_sheet():
    workbook = Workbook("en")
    workbook.add_page("Li's parts").put(0, 0, Link("go", Place("Li's parts", 4, 27)))
    assert opened(workbook).active["A1"].hyperlink.location == "'Li''s parts'!AB5"


@pytest.mark.parametrize(
    ("text", "style", "span", "lines"),
    [
        ("短", styles.TEXT, 1, 1),
        ("长" * 6, styles.TEXT, 1, 2),
        ("长" * 31, styles.TEXT, 1, 7),  # 62 units and 8% for the ends of lines, in 11 a line
        ("a" * 45, styles.TEXT, 1, 5),
        ("长" * 31, styles.TEXT, 2, 3),
        ("长" * 31, styles.TEXT.but(font_size=5), 1, 3),
        ("长" * 31, styles.CELL, 1, 1),
        ("上\n\n下", styles.TEXT, 1, 3),
    ],
)
def test_a_row_grows_with_its_text(text, style, span, lines):
    workbook = Workbook("zh")
    page = workbook.add_page("表")
    page.set_widths([50, 12, 12])
    page.put_row(0, [(text, style)], 1, spans=[span])
    assert height(opened(workbook).active, 1) == pytest.approx(lines * 14.5 + 4.5, abs=0.75)


@pytest.mark.parametrize(("lang", "font"), [("zh", "Microsoft YaHei"), ("en", "Calibri")])
def test_a_page_has_its_languages_font_and_a_merged_cell_its_whole_border(lang, font):
    workbook = Workbook(lang)
    page = workbook.add_page("表")
    page.head("章", "题")
    page.span(Area(2, 0, 2, 2), float("inf"), styles.TEXT)
    content = workbook.finish()
    sheet = openpyxl.load_workbook(io.BytesIO(content)).active
    assert (sheet["A3"].font.name, sheet["A3"].value, height(sheet, 9)) == (font, "inf", pytest.approx(19, abs=0.5))
    assert b'<c r="C3" s=' in zipfile.ZipFile(io.BytesIO(content)).read("xl/worksheets/sheet1.xml")


def test_a_head_is_recognised_and_the_bytes_repeat(tmp_path):
    def make():
        workbook = Workbook("zh")
        workbook.add_page("表").head(Text("结果", "Result"), "标题")
        return workbook.finish()

    assert make() == make()
    assert load(tmp_path, make()).sheets[0].stamp == "结果"
