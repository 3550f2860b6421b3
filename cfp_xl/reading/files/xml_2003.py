"""The cells of an XML Spreadsheet 2003 file, which ERPs export under the ending .xls."""

from collections.abc import Iterator
from datetime import datetime
from xml.etree.ElementTree import Element

from cfp_xl.model.workbook.cells import NO_STORED_VALUE, Cell, Sheet
from cfp_xl.model.workbook.number_formats import GENERAL
from cfp_xl.reading.files import limits
from cfp_xl.reading.files.archive import local_name, stream_elements
from cfp_xl.reading.files.layout import Layout
from cfp_xl.reading.files.number_formats import error_cell, number_cell, tidy_format
from cfp_xl.reading.files.rich_text import PLAIN, Look, Run, text_cell

# The format's own names for built-in number formats.
_NAMED = {
    **dict.fromkeys(("General Number", "Fixed", "Standard", "Currency", "Euro Currency", "Scientific"), GENERAL),
    **dict.fromkeys(("Yes/No", "True/False", "On/Off"), GENERAL),
    **dict.fromkeys(("General Date", "Long Date", "Medium Date", "Short Date"), "yyyy-mm-dd"),
    **dict.fromkeys(("Long Time", "Medium Time", "Short Time"), "h:mm:ss"),
    "Percent": "0.00%",
}
_CHUNK = 32 * 1024


def read_xml_2003(text: str) -> list[Sheet]:
    # The text is decoded already, so whatever encoding it declares no longer holds.
    content = text[text.index("?>") + 2 if text.lstrip().startswith("<?xml ") else 0 :].encode()
    chunks = (content[start : start + _CHUNK] for start in range(0, len(content), _CHUNK))
    tally = limits.Tally()
    looks: dict[str, Look] = {}
    layouts: dict[Element, Layout] = {}
    free_row = 0
    for element, ancestors in stream_elements(chunks, {"Style", "Row"}):
        if local_name(element.tag) == "Style":
            tally.entries += 1
            looks[_attributes(element).get("ID", "")] = _look(element, looks)
        elif len(ancestors) > 1 and local_name((worksheet := ancestors[-2]).tag) == "Worksheet":
            if worksheet not in layouts:
                tally.sheets += 1
                layouts[worksheet], free_row = Layout(Sheet(_attributes(worksheet).get("Name", "")), tally), 0
            free_row = _add_row(layouts[worksheet], element, free_row, looks)
        tally.check()
    return [layout.finish() for layout in layouts.values()]


def _attributes(element: Element) -> dict[str, str]:
    """Exports differ in whether they give attributes the `ss:` prefix."""
    return {local_name(key): value for key, value in element.items()}


def _look(style: Element, looks: dict[str, Look]) -> Look:
    look = looks.get(_attributes(style).get("Parent", ""), PLAIN)
    for child in style:
        attributes = _attributes(child)
        if local_name(child.tag) == "NumberFormat":
            code = attributes.get("Format", "")
            look = look._replace(number_format=_NAMED.get(code) or tidy_format(code))
        elif local_name(child.tag) == "Font":
            look = look._replace(struck=attributes.get("StrikeThrough") == "1")
    return look


def _add_row(layout: Layout, element: Element, free_row: int, looks: dict[str, Look]) -> int:
    """A row or cell with no index takes the next free place. Returns the row that is free after this one."""
    of_row, cells, column = _attributes(element), {}, 0
    row = int(of_row.get("Index", free_row + 1)) - 1
    rows = range(row, row + 1 + int(of_row.get("Span", 0)))
    layout.hidden_rows += [rows] * (of_row.get("Hidden") == "1")
    for source in element.iterfind("{*}Cell"):
        attributes = _attributes(source)
        if (at := int(attributes.get("Index", column + 1)) - 1) < column:
            raise ValueError("a cell out of order")
        down, across = (max(int(attributes.get(key, 0)), 0) for key in ("MergeDown", "MergeAcross"))
        layout.merge(row, at, down, across)
        look = looks.get(attributes.get("StyleID") or of_row.get("StyleID", "Default"), PLAIN)
        if cell := _cell(source.find("{*}Data"), attributes.get("Formula"), look):
            cells[at] = cell
        column = at + across + 1
    layout.add_row(row, cells)
    return rows.stop


def _cell(data: Element | None, formula: str | None, look: Look) -> Cell | None:
    kind, text = (_attributes(data).get("Type"), (data.text or "").strip()) if data is not None else (None, "")
    if formula and not text and kind != "String":
        return Cell(formula, GENERAL, NO_STORED_VALUE, look.struck)
    if data is None:
        return None
    try:
        if kind == "Number":
            return number_cell(float(text), look)
        if kind == "DateTime":
            return look.cell(datetime.fromisoformat(text).replace(tzinfo=None))
    except ValueError:
        pass  # The export named the wrong type; the column's own parser will judge the text.
    if kind == "Error":
        return error_cell(text or "#VALUE!", look)
    if kind == "Boolean":
        return look.cell(text == "1")
    # Text with pieces of its own states all of its striking.
    return text_cell(_runs(data, Run("", False if len(data) else None)), look)


def _runs(element: Element, font: Run) -> Iterator[Run]:
    name = local_name(element.tag)
    font = Run("", name == "S" or font.struck, name == "Sup" or font.raised)
    yield font._replace(text=element.text or "")
    for child in element:
        yield from _runs(child, font)
        yield font._replace(text=child.tail or "")
