"""The tables of a web page, which is what many an ERP's "Excel file" really is.

They become one sheet, one under another, as Excel shows them. `pandas.read_html` would join a struck 3 and the 4 after
it into 34, and give the rows of a nested table twice, so the cells are taken from its parser, lxml.
"""

import email
import re
from collections.abc import Iterator

from lxml import html

from cfp_xl.model.workbook.cells import ERROR_VALUES, Cell, Sheet
from cfp_xl.model.workbook.number_formats import GENERAL
from cfp_xl.reading.files import limits
from cfp_xl.reading.files.encodings import decode
from cfp_xl.reading.files.layout import Layout
from cfp_xl.reading.files.number_formats import error_cell, number_cell
from cfp_xl.reading.files.rich_text import PLAIN, Look, Run, text_cell

_STRIKING_CLASS = re.compile(r"\.([\w-]{1,80})\s*\{[^{}]*line-through")
_ROUNDED = re.compile(r"-?[0-9,]*(?:\.([0-9]*))?(%?)")


def read_web_page(text: str, name: str) -> list[Sheet]:
    """No sheet for a page without a table, such as the frame that Excel saves beside a folder of sheets."""
    pages = [text]
    if text.lstrip()[:5].lower() == "mime-":  # SAP's "single file web page", which is laid out as a mail
        parts = email.message_from_bytes(text.lstrip().encode()).walk()
        bodies = (part.get_payload(decode=True) for part in parts if part.get_content_type() == "text/html")
        pages = [decode(body) or "" for body in bodies if isinstance(body, bytes)]
    limits.Tally(rows=sum(page.lower().count("<tr") for page in pages)).check()
    sheets: list[Sheet] = []
    for page in filter(str.strip, pages):
        sheet = _sheet(page, f"{name} ({len(sheets) + 1})" if sheets else name)
        sheets += [sheet] if sheet.rows else []
    return sheets


def _sheet(page: str, name: str) -> Sheet:
    root = html.document_fromstring(page.encode(), html.HTMLParser(encoding="utf-8", remove_comments=True))
    striking = {found for style in root.iter("style") for found in _STRIKING_CLASS.findall(style.text or "")}
    layout = Layout(Sheet(name), limits.Tally())
    taken_until: dict[int, int] = {}  # by column, the last row of a merged cell
    for row, line in enumerate(root.iter("tr")):
        if "display:none" in _style(line):
            layout.hidden_rows.append(range(row, row + 1))
        column, struck, cells = 0, _strikes(line, striking), {}
        for source in line.iterchildren("td", "th"):
            while taken_until.get(column, -1) >= row:
                column += 1
            down, across = _span(source, "rowspan") - 1, _span(source, "colspan") - 1
            layout.merge(row, column, down, across)
            taken_until |= dict.fromkeys(range(column, column + across + 1), row + down)
            if cell := text_cell(_runs(source, striking, Run("", struck)), PLAIN):
                cells[column] = _typed(cell, source.get("x:num"))
        layout.add_row(row, cells)
    return layout.finish()


def _style(element: html.HtmlElement) -> str:
    return str(element.get("style", "")).lower().replace(" ", "")


def _strikes(element: html.HtmlElement, striking: set[str]) -> bool:
    by_class = not striking.isdisjoint(element.get("class", "").split())
    return by_class or element.tag in ("s", "del", "strike") or "line-through" in _style(element)


def _span(cell: html.HtmlElement, direction: str) -> int:
    text = cell.get(direction, "")
    return min(max(int(text), 1), 1000) if text.isdecimal() else 1


def _runs(element: html.HtmlElement, striking: set[str], outer: Run) -> Iterator[Run]:
    """Its own text, without that of a table inside it."""
    font = Run("", outer.struck or _strikes(element, striking), outer.raised or element.tag == "sup")
    start = "\n" if element.tag in ("br", "p", "div") else ""
    yield font._replace(text=start + re.sub(r"\s+", " ", element.text or ""))
    for child in element:
        if child.tag not in ("table", "style", "script"):
            yield from _runs(child, striking, font)
        yield font._replace(text=re.sub(r"\s+", " ", child.tail or ""))


def _typed(cell: Cell, stored: str | None) -> Cell:
    """Rounding for display never applies, so a number stands in for a text that is only its rounded form."""
    text = str(cell.value).strip()
    if text in ERROR_VALUES:
        return error_cell(text)._replace(struck=cell.struck)
    if stored and (shown := _ROUNDED.fullmatch(text)) and any(map(str.isdigit, text)):
        scale, number = 100 if shown[2] else 1, float(stored)
        if abs(float(text.rstrip("%").replace(",", "")) - number * scale) <= 10 ** -len(shown[1] or ""):
            return number_cell(number, Look("0.00%" if shown[2] else GENERAL, cell.struck))
    return cell._replace(value=text)
