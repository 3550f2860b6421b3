import io

import openpyxl
import pytest

from cfp_xl.factors.editions import NEWEST
from cfp_xl.factors.library import open_library
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Coverage
from cfp_xl.model.text import LANGS
from cfp_xl.model.units import find_factor_unit
from cfp_xl.model.workbook.cells import GUIDANCE, STAMP
from cfp_xl.writing.factor_list import factor_list, search_rows, write_library_sheet
from cfp_xl.writing.workbook import Workbook

LIBRARY = open_library(NEWEST)
HEADERS = {
    "zh": "名称,数值,单位,温室气体,边界,碳来源,数据来源,时间代表性,地理代表性,技术代表性,备注",
    "en": "Name,Value,Unit,Gas,Boundary,Carbon origin,Data source,Time coverage,Geography,Technology,Remark",
}


def only_sheet(content):
    (sheet,) = openpyxl.load_workbook(io.BytesIO(content)).worksheets
    return sheet


def without_guidance(sheet):
    return [row for row in sheet.values if not all(str(cell).startswith(GUIDANCE) for cell in row if cell is not None)]


@pytest.mark.parametrize(("lang", "title"), [("zh", "排放因子"), ("en", "Emission factors")])
def test_the_exported_list_means_what_the_library_means(lang, title):
    sheet = only_sheet(factor_list(LIBRARY.search(""), LIBRARY, lang))
    header, *rows = without_guidance(sheet)
    assert sheet.title == title and not sheet["A1"].value.startswith(STAMP) and NEWEST in sheet["A1"].value
    assert ",".join(header) == HEADERS[lang]
    assert len({name_key(row[0]) for row in rows}) == len(rows) == len(LIBRARY.entries)
    for name, value, written, gas, boundary, _, source, year, _, _, remark in rows:
        (factor,) = LIBRARY.find(name, 2024)
        unit = find_factor_unit(written)
        assert (value * unit.kilograms, gas, unit.equivalent) == (factor.value, factor.gas, factor.equivalent)
        assert unit.per.same(factor.per) and Coverage.find(boundary) is factor.coverage
        assert source and year == factor.year and factor.entry in remark


def test_a_doubtful_figure_keeps_its_qualified_name_and_caveat():
    motor = LIBRARY.entries["motor-ademe"]
    _, row = without_guidance(only_sheet(factor_list([motor, motor], LIBRARY, "zh")))
    assert row[:3] == ("电动机(数值可能偏低)", 2.93, "kgCO2e/kg") and "供应商" in row[-1]


def test_the_drop_downs_reach_two_thousand_rows_past_the_list():
    sheet = only_sheet(factor_list([LIBRARY.entries["motor-ademe"]], LIBRARY, "zh"))
    assert [str(rule.sqref) for rule in sheet.data_validations.dataValidation] == ["E5:E2005", "F5:F2005"]


def test_an_empty_list_keeps_its_header():
    assert [",".join(row) for row in without_guidance(only_sheet(factor_list([], LIBRARY, "en")))] == [HEADERS["en"]]


@pytest.mark.parametrize("lang", LANGS)
def test_the_reference_sheet(lang):
    book = Workbook(lang)
    write_library_sheet(book.add_page("x"), LIBRARY)
    sheet = only_sheet(book.finish())
    assert sheet["A1"].value.startswith(STAMP) and NEWEST in sheet["A2"].value
    assert sheet.auto_filter.ref == f"A4:L{4 + len(LIBRARY.entries)}"
    rows = {
        row[-1]: row for row in sheet.iter_rows(5, 4 + len(LIBRARY.entries)) for row in [[cell.value for cell in row]]
    }
    assert rows.keys() == LIBRARY.entries.keys()
    nylon = rows["pa6-tw"]
    assert nylon[1].startswith("PA") and nylon[3:5] == [3.83, "kgCO2e/kg"] and nylon[7] == 2013
    assert "MOENV" in nylon[8] and "PA66" in nylon[10]


def test_search_rows():
    header, road, *_ = search_rows(LIBRARY.search("汽运"), LIBRARY, "zh")
    assert header == ["常用名称", "条目", "数值", "单位", "边界", "地区", "年份", "编号"]
    assert road[2:] == ["0.2157", "kgCO2e/t·km", "全生命周期", "中国", "2024", "freight-cn-diesel-any"]
    _, direct, upstream, *_ = search_rows(LIBRARY.search("sea"), LIBRARY, "en")
    assert direct[0].startswith("Sea (two entries added)") and (direct[2], upstream[2]) == ("0.01612", "0.00365")
    assert len(search_rows([], LIBRARY, "en")) == 1
