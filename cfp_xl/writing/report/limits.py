"""Keeping a report readable when a workbook has thousands of rows. Whatever is cut says so."""

from collections.abc import Iterable, Sequence

from cfp_xl.locale import report as words
from cfp_xl.model.text import Words
from cfp_xl.review.wording import some
from cfp_xl.writing.report.document import Document, Entry, Heading

MOST_ROWS = 80


def some_of(names: Iterable[Words], most: int = 8) -> Words:
    return some(names, most=most, more=words.AND_MORE)


def first_rows(
    doc: Document, title: Words, headings: Sequence[Heading], rows: Sequence[Sequence[Entry]], count: int | None = None
) -> None:
    """`count` is how many rows there are, where `rows` holds only the first."""
    doc.table(title, headings, rows[:MOST_ROWS])
    if (count := count or len(rows)) > MOST_ROWS:
        doc.remark(words.CUT_SHORT(shown=MOST_ROWS, count=count))
