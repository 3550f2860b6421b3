"""汇总.xlsx: a batch at a glance. A sheet that would be empty is left out."""

from pathlib import Path

from cfp_xl.locale import marked
from cfp_xl.locale import summary as words
from cfp_xl.locale.factory import METERS_SHEET
from cfp_xl.model.findings import Severity
from cfp_xl.model.results.batch import Batch
from cfp_xl.model.text import Lang
from cfp_xl.writing import styles
from cfp_xl.writing.findings_table import WIDTHS, finding_row
from cfp_xl.writing.meters import write_meters
from cfp_xl.writing.sections import new_sheet
from cfp_xl.writing.summary import series, year
from cfp_xl.writing.summary.follow_up import add_follow_up
from cfp_xl.writing.summary.listing import add_listing, each_finding_once
from cfp_xl.writing.workbook import Workbook


def summary_workbook(batch: Batch, folder: Path, lang: Lang) -> bytes:
    """`folder` is where it will stand, for its links. Doubts are questions, and notes are in each result."""
    book = Workbook(lang, words.TITLE)
    found = [(name, finding) for name, finding in each_finding_once(batch) if finding.severity is not Severity.NOTE]
    add_listing(book, batch, sum(finding.severity is Severity.ERROR for _, finding in found), folder)
    if found:
        rows = (
            [(name, styles.TEXT), *finding_row(one, {})] for name, one in sorted(found, key=lambda pair: pair[1].rank)
        )
        new_sheet(book, words.STAMP, words.FINDINGS_SHEET, (34, *WIDTHS)).listing((words.FILE, *marked.COLUMNS), rows)
    portfolio = year.add_portfolio(book, batch.outcomes)
    if batch.comparisons:
        from cfp_xl.writing.comparison import add_comparison

        add_comparison(book, batch.comparisons)
    year.add_plans(book, batch.outcomes, portfolio)
    add_follow_up(book, batch, folder)
    if batch.meters:
        write_meters(book.add_page(METERS_SHEET), batch.meters)
    year.add_balance(book, batch.outcomes)
    series.add_series(book, batch.outcomes, folder)
    return book.finish()
