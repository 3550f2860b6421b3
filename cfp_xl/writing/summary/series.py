"""Each product series against its mean."""

from collections.abc import Sequence

from cfp_xl.locale import summary as words
from cfp_xl.review.series import Series
from cfp_xl.writing import styles
from cfp_xl.writing.styles import Style
from cfp_xl.writing.summary.listing import BAD, GOOD, PENDING, Links
from cfp_xl.writing.workbook import Content, Page

_COLUMNS = (
    *((words.SERIES, 20), (words.FILE, 32), (words.PRODUCT, 26), (words.TOTAL, 14)),
    *((words.MEAN, 14), (words.DEVIATION, 12), (words.VERDICT, 40)),
)
_DEVIATION = styles.CELL.but(num_format="+0.00%;-0.00%;0.00%")


def _verdict(series: Series) -> tuple[Content, Style]:
    if series.mean is None:
        return words.UNLIKE if all(member.figures for member in series.members) else words.INCOMPLETE, PENDING
    return (words.BEYOND, BAD) if series.outliers else (words.WITHIN, GOOD)


def write_series(page: Page, every: Sequence[Series], links: Links) -> None:
    page.set_widths([width for _, width in _COLUMNS])
    page.head(words.STAMP, words.SERIES_SHEET)
    page.paragraph(2, 0, len(_COLUMNS) - 1, words.SERIES_NOTE, styles.REMARK)
    page.put_row(3, ((label, styles.HEADER) for label, _ in _COLUMNS))
    row = 4
    for series in every:
        verdict = _verdict(series)
        for member in series.members:
            figures = (member.figures.total if member.figures else None, series.mean)
            page.put_row(
                row,
                [
                    (series.name, styles.TEXT),
                    links.to(member),
                    (member.title, styles.TEXT),
                    *((value, styles.readable(value or 0)) for value in figures),
                    (series.deviation(member), _DEVIATION),
                    verdict,
                ],
            )
            row += 1
    page.print_setup(header_row=3)
