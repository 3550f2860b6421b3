"""The chart of what a total is made of."""

from collections.abc import Sequence

from cfp_xl.locale import result as words
from cfp_xl.model.text import Words, join
from cfp_xl.writing import charts, styles
from cfp_xl.writing.charts import Frame, Series
from cfp_xl.writing.workbook import Formula, Page


def share_of(part: str, whole: str, value: float, total: float) -> Formula:
    return Formula(f"=IF({whole}=0,0,{part}/{whole})", value / total if total else 0.0)


def draw_shares(
    page: Page,
    frame: Frame,
    titles: tuple[Words, Words],
    series: Series,
    names: Sequence[Words],
    colours: Sequence[str] = styles.SERIES_COLOURS,
) -> Words:
    """A pie, and a bar chart beside it where some values are negative; those come last. Returns what to say of it."""
    credits = [name for name, value in zip(names, series.values, strict=True) if value < 0]
    emitting = series._replace(values=series.values[: len(names) - len(credits)])
    has_pie = any(emitting.values) and min(emitting.values) >= 0  # Excel draws a credit as a positive slice.
    if not credits:
        if has_pie:
            charts.pie(page, frame, titles[0], series, colours)
        return "" if has_pie else words.NOTHING_TO_DRAW
    if has_pie:
        frame = frame._replace(width=frame.width // 2 - 3)
        charts.pie(page, frame, words.EMITTING_PIE, emitting, colours)
        frame = frame._replace(indent=frame.indent + frame.width + 6)
    charts.bars(page, frame, titles[1], series, colours)
    return words.NEGATIVE(names=join(credits))
