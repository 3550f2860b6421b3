"""Each product series against its mean."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from cfp_xl.locale import summary as words
from cfp_xl.model.results.outcome import Outcome
from cfp_xl.review.series import Series, find_series
from cfp_xl.writing import styles
from cfp_xl.writing.sections import Entry, new_sheet
from cfp_xl.writing.summary.listing import BAD, GOOD, PENDING, link_to
from cfp_xl.writing.workbook import Workbook

_LABELS = (words.SERIES_SHEET, words.FILE, words.PRODUCT, words.TOTAL, words.MEAN, words.DEVIATION, words.VERDICT)
_DEVIATION = styles.CELL.but(num_format="+0.00%;-0.00%;0.00%")


def _rows(series: Series, folder: Path) -> Iterator[list[Entry]]:
    verdict = (words.BEYOND, BAD) if series.outliers else (words.WITHIN, GOOD)
    if series.mean is None:
        verdict = words.UNLIKE if all(member.figures for member in series.members) else words.INCOMPLETE, PENDING
    for member in series.members:
        named = [(series.name, styles.TEXT), link_to(member, folder), (member.title, styles.TEXT)]
        figures = (member.figures.total if member.figures else None, series.mean)
        totals = ((value, styles.readable(value or 0)) for value in figures)
        yield [*named, *totals, (series.deviation(member), _DEVIATION), verdict]


def add_series(book: Workbook, outcomes: Sequence[Outcome], folder: Path) -> None:
    if rows := [row for series in find_series(outcomes) for row in _rows(series, folder)]:
        sheet = new_sheet(book, words.STAMP, words.SERIES_SHEET, (20, 32, 26, 14, 14, 12, 40))
        sheet.paragraph(words.SERIES_NOTE, styles.REMARK)
        sheet.listing(_LABELS, rows)
