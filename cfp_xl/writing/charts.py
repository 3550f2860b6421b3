"""Native charts. XlsxWriter caches their figures from the cells, so previews draw them too."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from cfp_xl.model.text import Words
from cfp_xl.writing import styles
from cfp_xl.writing.workbook import Page

# A thinner slice has no label, which would lie on its neighbour's; the table beside the chart has its share.
_LABELLED_SHARE = 0.04
_NARROW = 500  # pixels, under which a pie's label with a decimal breaks into two lines
_LABEL_ROOM = 0.25  # of the bars' range, left of a negative bar


class Series(NamedTuple):
    """Values in one column of a sheet, and their names in another."""

    first_row: int
    names_column: int
    values_column: int
    values: Sequence[float]

    def cells(self, page: Page, column: int) -> list[str | int]:
        return [page.name, self.first_row, column, self.first_row + len(self.values) - 1, column]


class Frame(NamedTuple):
    """Where a chart goes: its top left cell, and its size in pixels."""

    row: int
    column: int
    width: int
    height: int
    indent: int = 0


def font(page: Page, size: int = 9, **more: object) -> dict[str, object]:
    return {"name": styles.font_name(page.book.lang), "size": size, "color": styles.INK, **more}


def place(page: Page, chart: Any, frame: Frame, title: Words) -> None:
    """`title` is the program's own wording: XlsxWriter would take a user's `Sheet!A1` for a reference."""
    chart.set_title({"name": page.book.say(title), "name_font": font(page, 11, bold=True)})
    chart.set_size({"width": frame.width, "height": frame.height})
    chart.set_chartarea({"border": {"color": styles.RULE}})
    options = {"object_position": 2, "x_offset": 2 + frame.indent, "y_offset": 2, "description": page.book.say(title)}
    page.raw.insert_chart(frame.row, frame.column, chart, options)


def can_be_pie(values: Sequence[float]) -> bool:
    """Excel draws a negative value as a positive slice."""
    return all(value >= 0 for value in values) and sum(values) > 0


def _points(colours: Sequence[str], count: int) -> list[dict[str, object]]:
    return [
        {"fill": {"color": colours[index % len(colours)]}, "border": {"color": "#FFFFFF"}} for index in range(count)
    ]


def pie(page: Page, frame: Frame, title: Words, series: Series, colours: Sequence[str] = styles.SERIES_COLOURS) -> None:
    total = sum(series.values)
    labels = [{"delete": True} if value < total * _LABELLED_SHARE else None for value in series.values]
    chart = page.book.raw.add_chart({"type": "pie"})
    chart.add_series(
        {
            "categories": series.cells(page, series.names_column),
            "values": series.cells(page, series.values_column),
            "points": _points(colours, len(series.values)),
            "data_labels": {
                "percentage": True,
                "position": "outside_end",
                "num_format": "0.0%" if frame.width >= _NARROW else "0%",
                "font": font(page),
                "custom": labels,
            },
        }
    )
    chart.set_legend({"position": "right", "font": font(page)})
    place(page, chart, frame, title)


def bars(
    page: Page, frame: Frame, title: Words, series: Series, colours: Sequence[str] = styles.SERIES_COLOURS
) -> None:
    """Horizontal, first value on top, with the names clear of any negative bar."""
    largest = max(map(abs, series.values), default=0)
    chart = page.book.raw.add_chart({"type": "bar"})
    chart.add_series(
        {
            "categories": series.cells(page, series.names_column),
            "values": series.cells(page, series.values_column),
            "points": _points(colours, len(series.values)),
            "data_labels": {"value": True, "num_format": styles.number_format(largest, 3), "font": font(page)},
            "gap": 60,
        }
    )
    chart.set_y_axis(
        {"reverse": True, "label_position": "low", "num_font": font(page), "line": {"color": styles.MUTED}}
    )
    # Left to itself, the hidden axis may start above 0 and put the bars out of proportion.
    lowest, highest = min(series.values), max(0, *series.values)
    start = 0 if lowest >= 0 else lowest - (highest - lowest) * _LABEL_ROOM
    chart.set_x_axis({"visible": False, "major_gridlines": {"visible": False}, "min": start})
    chart.set_legend({"none": True})
    place(page, chart, frame, title)
