"""Small files in each format, put together by hand so that a test can make any part of them odd."""

import io
import struct
import zipfile

import pytest

from cfp_xl.model.findings import Refusal
from cfp_xl.reading.files import load_book

MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
SHEET_PART = "xl/worksheets/sheet1.xml"


def load(folder, content, name="book.xlsx", **options):
    (folder / name).write_bytes(content)
    return load_book(folder / name, **options)


def refusal_code(folder, content, name="book.xlsx", **options):
    with pytest.raises(Refusal) as caught:
        load(folder, content, name, **options)
    return caught.value.finding.code


def values(sheet):
    return {(row, column): cell.value for row, cells in sheet.rows.items() for column, cell in cells.items()}


def zipped(parts):
    """A part is text, bytes, or pieces of bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            with archive.open(name, "w") as part:
                for piece in [content] if isinstance(content, str | bytes) else content:
                    part.write(piece.encode() if isinstance(piece, str) else piece)
    return buffer.getvalue()


def xlsx_parts(rows="", *, before="", after="", strings=(), formats=(), settings="", sheets=1):
    """Style n + 1 has `formats[n]`: a format's code, or the number of a built-in one."""
    codes = "".join(f"<numFmt numFmtId='{164 + n}' formatCode='{code}'/>" for n, code in enumerate(formats))
    styles = "".join(f"<xf numFmtId='{code if isinstance(code, int) else 164 + n}'/>" for n, code in enumerate(formats))
    listed = "".join(f"<sheet name='表{n + 1}' r:id='rId1'/>" for n in range(sheets))
    return {
        "[Content_Types].xml": "<Types/>",
        "xl/workbook.xml": f"<workbook xmlns='{MAIN}' xmlns:r='{RELATIONS}'>"
        f"{settings}<sheets>{listed}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": "<Relationships>"
        f"<Relationship Id='rId1' Type='{RELATIONS}/worksheet' Target='worksheets/sheet1.xml'/></Relationships>",
        "xl/styles.xml": f"<styleSheet xmlns='{MAIN}'><numFmts>{codes}</numFmts><fills><fill/></fills>"
        f"<cellStyleXfs><xf numFmtId='9'/></cellStyleXfs><cellXfs><xf/>{styles}</cellXfs></styleSheet>",
        "xl/sharedStrings.xml": f"<sst xmlns='{MAIN}'>{''.join(f'<si>{text}</si>' for text in strings)}</sst>",
        SHEET_PART: f"<worksheet xmlns='{MAIN}'>{before}<sheetData>{rows}</sheetData>{after}</worksheet>",
    }


def xlsx(*rows, **options):
    return zipped(xlsx_parts(*rows, **options))


def ods(rows, *, styles="", manifest="", kind="spreadsheet"):
    names = {name: name for name in ("office", "table", "text", "style")} | {"number": "datastyle"}
    spaces = " ".join(
        f"xmlns:{short}='urn:oasis:names:tc:opendocument:xmlns:{name}:1.0'" for short, name in names.items()
    )
    return zipped(
        {
            "mimetype": f"application/vnd.oasis.opendocument.{kind}",
            "META-INF/manifest.xml": f"<manifest>{manifest}</manifest>",
            "content.xml": f"<office:document-content {spaces}><office:automatic-styles>{styles}"
            "</office:automatic-styles><office:body><office:spreadsheet>"
            f"<table:table table:name='表1'>{rows}</table:table>"
            "</office:spreadsheet></office:body></office:document-content>",
        }
    )


def record(number, layout="", *fields):
    return struct.pack(f"<HH{layout}", number, struct.calcsize(f"<{layout}"), *fields)


def xls(cells, *, settings=b""):
    """One sheet. Style 16 is General and style 17 is 0%."""

    def start(kind):
        return record(0x809, "HHHHII", 0x600, kind, 0, 1997, 0, 0)

    def style(number_format, flags):
        return record(0xE0, "HHHBBBBIIH", 0, number_format, flags, 0, 0, 0, 0xFC, 0, 0, 0)

    font = record(0x31, "HHHHHBBBBBB1s", 200, 0, 0x7FFF, 400, 0, 0, 0, 0, 0, 1, 0, b"A")
    head = start(5) + record(0x42, "H", 1200) + settings + font + style(0, 0xFFF5) * 16 + style(0, 1) + style(9, 1)
    head += record(0x85, "IBBBB1s", len(head) + 17, 0, 0, 1, 0, b"S") + record(0x0A)
    return compound_file("Workbook", head + start(0x10) + cells + record(0x0A))


def compound_file(name, stream):
    """Sector 0 is the allocation table, sector 1 the directory, and the rest the one stream."""
    stream = stream.ljust(max(4096, -(-len(stream) // 512) * 512), b"\0")
    table = [-3, -2, *range(3, len(stream) // 512 + 2), -2]

    def entry(name, kind, child, start, size):
        encoded = (name + "\0").encode("utf-16-le")
        return struct.pack("<64sHBBiii36xiI4x", encoded, len(encoded), kind, 1, -1, -1, child, start, size)

    signature = bytes.fromhex("d0cf11e0a1b11ae1")
    header = struct.pack("<8s16x5H6x9i", signature, 0x3E, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, 4096, -2, 0, -2, 0)
    header += struct.pack("<109i", 0, *[-1] * 108)
    directory = entry("Root Entry", 5, 1, -2, 0) + entry(name, 2, -1, 2, len(stream))
    return header + struct.pack("<128i", *table, *[-1] * (128 - len(table))) + directory.ljust(512, b"\0") + stream
