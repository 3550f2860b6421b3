"""Looks at a sheet as its reader does: what stands in each row, and what is cut off, covered or out of place."""

import math
import re
import unicodedata

from openpyxl.utils import range_boundaries
from openpyxl.worksheet.cell_range import CellRange

GREEN, YELLOWS = "FF1B5E57", ("FFFFFBE6", "FFFFF0A8")


def width_of(text):
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in text)


def widths(page):
    """By column number, of those that have a width of their own. A hidden one has 0."""
    groups = (group for group in page.column_dimensions.values() if group.min)
    return {at: group.width * (not group.hidden) for group in groups for at in range(group.min, group.max + 1)}


def height(page, row):
    return (row in page.row_dimensions and page.row_dimensions[row].height) or page.sheet_format.defaultRowHeight


def is_input(cell):
    return cell.fill.fgColor.rgb in YELLOWS


def _is_ruled(cell):
    return bool(cell.border.bottom and cell.border.bottom.style)


def _letter(cells):
    said = [cell for cell in cells if cell.value is not None]
    if any(map(is_input, cells)):
        return "i"
    if not said:
        return "r" if any(cell.border.left and cell.border.left.style for cell in cells) else " "
    if said[0].fill.fgColor.rgb == GREEN:
        return "H"
    if said[0].font.bold and said[0].font.size > 10:
        return "T"
    if not (_is_ruled(said[0]) or (said[0].border.top and said[0].border.top.style)):
        return "p"
    return "=" if all(cell.font.bold for cell in said) else "r"


def outline(page):
    """A letter for each row: Title, Header, input, ruled row, = for a total, paragraph, # for a chart, or blank."""
    shown, drawn = widths(page), {row for chart in page._charts for row, _ in covered(chart).left}
    rows = page.iter_rows(max_row=max((page.max_row, *drawn)))
    letters = (_letter([cell for cell in row if shown.get(cell.column, 1)]) for row in rows)
    return "".join("#" if one == " " and row in drawn else one for row, one in enumerate(letters, 1)).rstrip()


def charted(page, series):
    """The names and figures that a chart's series takes from the sheet."""
    areas = series.cat.strRef or series.cat.numRef, series.val.numRef
    names, figures = ([cell.value for [cell] in _cells(page, area.f)] for area in areas)
    return list(zip(names, figures, strict=True))


def _cells(page, reference):
    left, top, right, bottom = range_boundaries(reference.rpartition("!")[2].replace("$", ""))
    return list(page.iter_rows(top, bottom, left, right))


def covered(chart):
    first, last = chart.anchor._from, chart.anchor.to
    return CellRange(None, first.col + 1, first.row + 1, last.col + bool(last.colOff), last.row + bool(last.rowOff))


def _of_text(page, shown, areas):
    for cell in (cell for row in page for cell in row if cell.value is not None and shown.get(cell.column, 1)):
        area, scale = areas.get(cell.coordinate) or CellRange(cell.coordinate), cell.font.size / 10
        room = sum(shown.get(column, 9) for column in range(area.min_col, area.max_col + 1))
        rows = range(area.min_row, area.max_row + 1)
        lines = 1
        if isinstance(cell.value, str) and cell.alignment.wrap_text:
            lines = sum(math.ceil(width_of(line) * scale * 0.85 / room) for line in cell.value.split("\n"))
        if sum(height(page, row) for row in rows) < min(lines * 12 * scale, 400):
            yield f"{cell.coordinate} is cut off"
        if area.size["columns"] > 1 and shown.get(area.min_col) and area.max_col not in shown:
            yield f"{area} runs over the edge"


def _of_charts(page, shown, letters):
    for chart in page._charts:
        area = covered(chart)
        if any(cell.value is not None for row in _cells(page, area.coord) for cell in row):
            yield f"the chart at {area} covers a cell"
        if area.max_col > max(shown):
            yield f"the chart at {area} runs over the edge"
        for series in chart.series:
            rows = [cell.row for [cell] in _cells(page, series.val.numRef.f)]
            if not re.fullmatch("Hr+|T=r*=", letters[rows[0] - 2 : rows[-1]]):
                yield f"{series.val.numRef.f} is not its table's rows"


def _of_view(page, letters):
    if area := page.auto_filter.ref:
        _, top, _, bottom = range_boundaries(area)
        if letters[top - 1] != "H" or letters[top:bottom].strip("r") or letters[bottom : bottom + 1].strip(" #"):
            yield "the filter is not on its table"
    if repeated := page.print_title_rows:
        top, bottom = map(int, repeated.replace("$", "").split(":"))
        if set(letters[top - 1 : bottom]) != {"H"} or letters[bottom : bottom + 1] == "H":
            yield "what each printed page repeats is not the header"
        if (pane := page.sheet_view.pane) and pane.ySplit and pane.ySplit != bottom:
            yield "what is frozen does not end with the header"
        if (selected := page[page.sheet_view.selection[-1].activeCell or "A1"].row) not in (1, bottom + 1):
            yield f"row {selected} is selected"
    if page.print_area and range_boundaries(page.print_area.rpartition("!")[2])[2:] != (page.max_column, page.max_row):
        yield "the print area is not the page"
    for rule in page.data_validations.dataValidation:
        for area in rule.sqref.ranges:
            if "H" in letters[area.min_row - 1 : area.max_row] or letters[area.min_row - 1] not in "ir":
                yield f"the prompt of {area} is on no input"


def flaws(page):
    """Of a sheet that was opened with its formulas' values."""
    shown, letters = widths(page), outline(page)
    areas = {area.start_cell.coordinate: area for area in page.merged_cells.ranges}
    blanks = (range(run.start() + 1, run.end() + 1) for run in re.finditer("  +", letters))
    gaps = [f"a gap at row {rows[0]}" for rows in blanks if sum(height(page, row) for row in rows) > 45]
    return [*gaps, *_of_view(page, letters), *_of_text(page, shown, areas), *_of_charts(page, shown, letters)]


def all_flaws(book):
    return {page.title: found for page in book if page.sheet_state == "visible" and (found := flaws(page))}
