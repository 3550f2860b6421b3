import io
import re
import zipfile

import xlsxwriter

from cfp_xl.writing.quick import QuickWorkbook

BOLD = {"bold": True, "bg_color": "#112233", "border": 1, "num_format": "0.000"}
CELLS = [
    *(("string", text) for text in ("甲", " a ", "<&>\"'", "a\nb", "\x00\x1f\r", "_x0041_", "\ufffe", "=1")),
    *(("number", number) for number in (0, -1, 0.1 + 0.2, 1e-30, 1e21)),
]


def parts(kind, prefix):
    buffer = io.BytesIO()
    with kind(buffer, {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet()
        bold = workbook.quick_format("bold", BOLD.items()) if prefix == "quick_" else workbook.add_format(BOLD)
        for row, (what, value) in enumerate(CELLS, 1):
            for column in (300, 2, 0):
                getattr(sheet, prefix + what)(row, column, value, bold)
        for row, value in enumerate((1.5, "甲<", 2), 1):
            getattr(sheet, prefix + "formula")(row, 4, '=IF(A1<1,"&",2)', bold, value)
        sheet.quick_blank(0, 1, bold) if prefix == "quick_" else sheet.write_blank(0, 1, None, bold)
        for row, height, options in ((1, 33.5, {}), (2, 15, {}), (3, 20, {"hidden": True}), (40, 30, {})):
            sheet.set_row(row, height, None, options)
        sheet.write_comment(50, 0, "注")
    with zipfile.ZipFile(buffer) as archive:
        names = (name for name in archive.namelist() if name.startswith("xl/"))
        return {name: re.sub(rb' spans="[0-9:]+"', b"", archive.read(name)) for name in names}


def test_the_short_cuts_write_what_xlsxwriter_does():
    stock = parts(xlsxwriter.Workbook, "write_")
    assert parts(QuickWorkbook, "quick_") == stock
    assert parts(QuickWorkbook, "quick_") == stock  # now from the remembered format
