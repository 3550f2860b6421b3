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

    def on(self, page: Page, **look: object) -> dict[str, object]:
        """As XlsxWriter takes it."""
        first, last = self.first_row, self.first_row + len(self.values) - 1
        names, values = ([page.name, first, column, last, column] for column in (self.names_column, self.values_column))
        return {"categories": names, "values": values, **look}


class Frame(NamedTuple):
    """Where a chart goes: its top left cell, and its size in pixels."""

    row: int
    column: int
    width: int
    height: int
    indent: int = 0


def _font(page: Page, size: int = 9, **more: object) -> dict[str, object]:
    return {"name": styles.font_name(page.book.lang), "size": size, "color": styles.INK, **more}


def _place(page: Page, chart: Any, frame: Frame, title: Words) -> None:
    """`title` is the program's own wording: XlsxWriter would take a user's `Sheet!A1` for a reference."""
    chart.set_title({"name": page.book.say(title), "name_font": _font(page, 11, bold=True)})
    chart.set_size({"width": frame.width, "height": frame.height})
    chart.set_chartarea({"border": {"color": styles.RULE}})
    options = {"object_position": 2, "x_offset": 2 + frame.indent, "y_offset": 2, "description": page.book.say(title)}
    page.raw.insert_chart(frame.row, frame.column, chart, options)


def points(colours: Sequence[str], count: int) -> list[dict[str, object]]:
    return [
        {"fill": {"color": colours[index % len(colours)]}, "border": {"color": "#FFFFFF"}} for index in range(count)
    ]


def pie(page: Page, frame: Frame, title: Words, series: Series, colours: Sequence[str] = styles.SERIES_COLOURS) -> None:
    total = sum(series.values)
    labels = [{"delete": True} if value < total * _LABELLED_SHARE else None for value in series.values]
    number_format = "0.0%" if frame.width >= _NARROW else "0%"
    look = {"percentage": True, "position": "outside_end", "num_format": number_format, "font": _font(page)}
    chart = page.book.raw.add_chart({"type": "pie"})
    chart.add_series(series.on(page, points=points(colours, len(labels)), data_labels={**look, "custom": labels}))
    chart.set_legend({"position": "right", "font": _font(page)})
    _place(page, chart, frame, title)


def bar_chart(
    page: Page,
    frame: Frame,
    title: Words,
    every: Sequence[dict[str, object]],
    *,
    start: float | None = None,
    stacked: bool = False,
) -> None:
    """Horizontal, first value on top, with the names clear of any negative bar.

    Series that have names get a legend and a scale. `start` is that of the scale, which left to itself may lie above 0
    and put the bars out of proportion.
    """
    chart = page.book.raw.add_chart({"type": "bar"} | ({"subtype": "stacked"} if stacked else {}))
    is_named = "name" in every[0]
    for series in every:
        chart.add_series({"gap": 60, **series})
    font, grid = _font(page), {"visible": is_named, "line": {"color": styles.RULE}}
    names = {"label_position": "low", "num_font": font, "line": {"color": styles.MUTED}, "interval_unit": 1}
    ticks = {"major_tick_mark": "none", "minor_tick_mark": "none"}
    chart.set_y_axis({"reverse": True, **names, **ticks})
    chart.set_x_axis(
        {"visible": is_named, "min": start, "num_font": font, "num_format": "General", "major_gridlines": grid}
    )
    chart.set_legend({"position": "bottom", "font": font, "none": not is_named})
    chart.show_hidden_data()
    _place(page, chart, frame, title)


def bars(
    page: Page, frame: Frame, title: Words, series: Series, colours: Sequence[str] = styles.SERIES_COLOURS
) -> None:
    """One series, with its figures beside the bars."""
    lowest, highest = min(series.values), max(0, *series.values)
    labels = {"value": True, "num_format": styles.number_format(max(highest, -lowest), 3), "font": _font(page)}
    drawn = series.on(page, points=points(colours, len(series.values)), data_labels=labels)
    bar_chart(page, frame, title, [drawn], start=0 if lowest >= 0 else lowest - (highest - lowest) * _LABEL_ROOM)
