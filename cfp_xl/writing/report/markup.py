"""WordprocessingML as text. python-docx's own table cells are too slow for an inventory."""

import re
from collections.abc import Iterable, Sequence
from xml.sax.saxutils import escape

from cfp_xl.writing.styles import INK, Style

TEXT_WIDTH = 9410  # twentieths of a point: A4 less its margins
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_BREAK = '</w:t><w:br/><w:t xml:space="preserve">'
KEEP_WITH_NEXT = "<w:keepNext/>"
BOLD = "<w:b/>"
HIGHLIGHT = '<w:highlight w:val="yellow"/>'


def colour(code: str) -> str:
    return f'<w:color w:val="{code.lstrip("#")}"/>'


def aligned(side: str) -> str:
    return f'<w:jc w:val="{side}"/>'


def borders(element: str, sides: Iterable[str], code: str) -> str:
    edges = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="{code.lstrip("#")}"/>' for side in sides)
    return f"<w:{element}>{edges}</w:{element}>"


def run(text: str, look: str = "") -> str:
    content = escape(_NOT_XML.sub(" ", text.replace("\r\n", "\n"))).replace("\n", _BREAK)
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{content}</w:t></w:r>'


def field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def field_start(instruction: str) -> str:
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return field_mark("begin") + code + field_mark("separate")


def field(instruction: str, value: str) -> str:
    return field_start(instruction) + run(value) + field_mark("end")


def paragraph(runs: str, style: str = "Normal", layout: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{layout}</w:pPr>{runs}</w:p>'


def cell(paragraphs: str, width: int, look: str = "", vertical: str = "center") -> str:
    properties = f'<w:tcW w:w="{width}" w:type="dxa"/>{look}<w:vAlign w:val="{vertical}"/>'
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{paragraphs}</w:tc>"


def styled_cell(text: str, style: Style, width: int, layout: str) -> str:
    """As a sheet's cell of that style looks. One with no alignment holds a figure."""
    look = dict(style.properties)
    font = BOLD * bool(look.get("bold")) + colour(str(look.get("font_color", INK)))
    fill = f'<w:shd w:val="clear" w:color="auto" w:fill="{str(look["bg_color"])[1:]}"/>' if "bg_color" in look else ""
    return cell(paragraph(run(text, font), "TableText", layout + aligned(str(look.get("align", "right")))), width, fill)


def row(cells: Iterable[str], *, header: bool = False, whole: bool = True) -> str:
    """A header repeats on every page. A row that is not `whole` may run over a page's end."""
    properties = "<w:cantSplit/>" * whole + "<w:tblHeader/>" * header
    return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(cells)}</w:tr>"


def widths_of(weights: Sequence[float]) -> list[int]:
    return [round(TEXT_WIDTH * weight / sum(weights)) for weight in weights]


def table(rows: Iterable[str], widths: Sequence[int], lines: str = "") -> str:
    margins = "".join(f'<w:{side} w:w="80" w:type="dxa"/>' for side in ("left", "right"))
    properties = (
        f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/>{aligned("center")}{lines}'
        f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar>'
    )
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return f"<w:tbl><w:tblPr>{properties}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
