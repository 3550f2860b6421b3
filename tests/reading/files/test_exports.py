"""Web pages and XML under the ending .xls, as ERPs export them."""

import quopri
from datetime import datetime

import pytest

from cfp_xl.locale.findings.parts import MATERIAL_DECLARATION
from cfp_xl.model.workbook.cells import Area, Cell
from tests.reading.files.builders import load, refusal_code, values

PAGE = """<html><head><title>BOM</title><style>.old {color: red; text-decoration: line-through}</style></head>
<table><tr><td colspan=3>物料清单</table>
<table>
<tr><th>名称<th>数量<th>损耗率
<tr><td rowspan="2">R&amp;D
   外壳</td><td x:num="0.125">0.13</td><td x:num="0.0254">2.5%</td></tr>
<tr style="display:none"><td>3<sup>1</sup></td><td>&nbsp;</td></tr>
<tr class=old><td>旧底座<td x:num="1200">1.2
<tr><td>001<td><s>3</s>4<td>#N/A
</table></html>"""
ARCHIVED = (
    b'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\nContent-Type: text/html\n'
    b"Content-Transfer-Encoding: quoted-printable\n\n" + quopri.encodestring(PAGE.encode()) + b"\n--b--\n"
)
XML = """<?xml version="1.0" encoding="GB2312"?><?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style>
<Style ss:ID="old" ss:Parent="p"><Font ss:StrikeThrough="1"/></Style></Styles>
<Worksheet ss:Name="物料"><Table>
<Row><Cell ss:MergeAcross="1"><Data ss:Type="String">001</Data></Cell>
<Cell ss:StyleID="p"><Data ss:Type="Number">0.05</Data></Cell></Row>
<Row ss:Index="3" ss:Hidden="1"><Cell ss:Index="2" ss:StyleID="old"><Data ss:Type="Number">2</Data></Cell>
<Cell><ss:Data ss:Type="String" xmlns="http://www.w3.org/TR/REC-html40"><S>2</S>3<Sup>1</Sup></ss:Data></Cell>
<Cell ss:Formula="=RC[-1]"/><Cell><Data ss:Type="DateTime">2025-01-02T00:00:00.000</Data></Cell></Row>
</Table></Worksheet></Workbook>"""


@pytest.mark.parametrize("content", [PAGE.encode(), PAGE.encode("gbk"), ARCHIVED], ids=["utf-8", "gbk", "mhtml"])
def test_a_web_page(tmp_path, content):
    (sheet,) = load(tmp_path, content, "bill.xls", allow_text=True).sheets
    assert [{column: cell.value for column, cell in cells.items()} for cells in sheet.rows.values()] == [
        {0: "物料清单"},
        {0: "名称", 1: "数量", 2: "损耗率"},
        {0: "R&D 外壳", 1: 0.125, 2: 0.0254},
        {1: "3¹"},
        {0: "旧底座", 1: "1.2"},
        {0: "001", 1: "4", 2: "#N/A"},
    ]
    assert [row for row, cells in sheet.rows.items() for cell in cells.values() if cell.struck] == [4, 4]
    assert (sheet.merged, sheet.hidden_rows) == ([Area(0, 0, 0, 2), Area(2, 0, 3, 0)], {3})
    assert (sheet.rows[2][2].number_format, sheet.rows[5][2].fault) == ("0.00%", "#N/A")


def test_the_rows_of_a_table_within_a_table_count_once(tmp_path):
    page = b"<table><tbody><tr><td><table><tbody><tr><td>001<td>2<tr><td>NA<td>3</table></table>"
    (sheet,) = load(tmp_path, page, "bill.xls", allow_text=True).sheets
    assert list(values(sheet).values()) == ["001", "2", "NA", "3"]


def test_xml_spreadsheet_2003(tmp_path):
    (sheet,) = load(tmp_path, XML.encode("gbk"), "bill.xls", allow_text=True).sheets
    last = {(2, 1): 2, (2, 2): "3¹", (2, 3): "=RC[-1]", (2, 4): datetime(2025, 1, 2)}
    assert values(sheet) == {(0, 0): "001", (0, 2): 0.05} | last
    assert (sheet.name, sheet.merged, sheet.hidden_rows) == ("物料", [Area(0, 0, 0, 1)], {2})
    assert (sheet.rows[2][1].struck, sheet.rows[2][1].number_format, sheet.rows[2][3].fault) == (True, "0.00%", "=")


@pytest.mark.parametrize(
    ("code", "content"),
    [
        ("file-is-web-page", "<html><frameset><frame src='bill.files/sheet001.htm'></frameset></html>"),
        ("file-is-xml", "<?xml version='1.0'?><export><part/></export>"),
        (MATERIAL_DECLARATION.code, "<?xml version='1.0'?><MainDeclaration version='2.0'/>"),
        ("file-has-dtd", "<?xml version='1.0'?><!DOCTYPE x [<!ENTITY a 'b'>]><Workbook>&a;</Workbook>"),
    ],
)
def test_markup_without_cells_is_refused(tmp_path, code, content):
    assert refusal_code(tmp_path, content.encode(), "bill.xls", allow_text=True) == code


@pytest.mark.parametrize(
    ("inside", "expected"),
    [
        ('<td style="text-decoration: line-through">1', Cell("1", struck=True)),
        ("<td>10<sup><b>4</b></sup>", Cell("10⁴")),
        ("<td>a<br>b", Cell("a\nb")),
        ('<td x:num="1234.4">1,234', Cell(1234.4)),
        ('<td x:num="45658">2025-01-01', Cell("2025-01-01")),
        ('<td x:num="0">-', Cell("-")),
    ],
)
def test_a_web_pages_cell(tmp_path, inside, expected):
    assert load(tmp_path, f"<table><tr>{inside}</table>".encode(), allow_text=True).sheets[0].rows == {0: {0: expected}}


def xml_row(cells):
    styles = '<Styles><Style ID="Default"><NumberFormat Format="0.0"/><Borders/></Style></Styles>'
    rows = f'<Row Span="1"><Cell/></Row><Row>{cells}</Row>'
    return f'<Workbook>{styles}<Worksheet Name="A"><Table>{rows}</Table></Worksheet></Workbook>'.encode()


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ('<Cell Formula="=1+1"><Data Type="Number">2</Data></Cell>', Cell(2, "0.0")),
        ('<Cell Formula="=T(1)"><Data Type="String"></Data></Cell>', None),
        ('<Cell><Data Type="Number">2 kg</Data></Cell>', Cell("2 kg", "0.0")),
        ('<Cell><Data Type="Error">#REF!</Data></Cell>', Cell("#REF!", fault="#REF!")),
        ('<Cell><Data Type="Boolean">1</Data></Cell>', Cell(True, "0.0")),
        ('<Cell><Data Type="String">10<Sup><B>4</B></Sup></Data></Cell>', Cell("10⁴", "0.0")),
        ('<Cell><Data Type="String"><S><B>4</B></S></Data></Cell>', Cell("4", "0.0", struck=True)),
    ],
)
def test_a_cell_of_xml_2003(tmp_path, source, expected):
    assert load(tmp_path, xml_row(source), allow_text=True).sheets[0].rows == ({2: {0: expected}} if expected else {})


def test_cells_of_xml_2003_must_be_in_order(tmp_path):
    assert load(tmp_path, xml_row('<Cell MergeDown="2"/>'), allow_text=True).sheets[0].merged == [Area(2, 0, 4, 0)]
    assert refusal_code(tmp_path, xml_row('<Cell/><Cell Index="1"/>'), allow_text=True) == "file-damaged"
