"""汇总.xlsx: a batch at a glance, a file for each sheet. A sheet that would be empty is left out."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from cfp_xl.locale import summary as words
from cfp_xl.locale.balance import SHEET as BALANCE_SHEET
from cfp_xl.locale.client import LABELLED
from cfp_xl.locale.factory import METERS_SHEET
from cfp_xl.locale.plan import SHEET as PLAN_SHEET
from cfp_xl.locale.portfolio import SHEET as PORTFOLIO_SHEET
from cfp_xl.model.findings import Severity
from cfp_xl.model.results.comparison import Comparison
from cfp_xl.model.results.delivery import Package
from cfp_xl.model.results.outcome import Listing, Outcome
from cfp_xl.model.results.questions import Asked, count_of
from cfp_xl.model.text import Lang, join, say, some
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.factory import Reconciled
from cfp_xl.review.portfolio import own_products, portfolio_of, products_of
from cfp_xl.review.series import Series
from cfp_xl.writing import styles
from cfp_xl.writing.balance import Made, write_balance
from cfp_xl.writing.comparison import add_comparison
from cfp_xl.writing.meters import write_meters
from cfp_xl.writing.summary.findings import to_correct, write_findings
from cfp_xl.writing.summary.follow_up import add_follow_up
from cfp_xl.writing.summary.listing import Links, Todo, write_listing
from cfp_xl.writing.summary.plan import write_plans
from cfp_xl.writing.summary.portfolio import write_portfolio
from cfp_xl.writing.summary.series import write_series
from cfp_xl.writing.workbook import Link, Workbook


class Contents(NamedTuple):
    outcomes: Sequence[Outcome]
    lists: Sequence[Listing] = ()
    series: Sequence[Series] = ()
    meters: Sequence[Reconciled] = ()
    questions: Sequence[Asked] = ()
    question_list: Path | None = None
    packages: Sequence[Package] = ()
    comparisons: Sequence[Comparison] = ()  # with last year


def _to_do(contents: Contents, errors: int, links: Links) -> Iterator[Todo]:
    if errors:
        sheet = Link(words.FINDINGS_SHEET, Place(say(words.FINDINGS_SHEET, links.lang), 0, 0))
        yield Todo((sheet, styles.LINK), words.CORRECT(count=errors), is_urgent=True)
    if path := contents.question_list:
        count = count_of(contents.questions)
        yield Todo(links.to_file(path.name, path), words.ANSWER(count=count) if count else words.MAY_ANSWER, count > 0)
    for package in contents.packages:
        name = package.client.name or package.client.email
        path = package.outputs.get("mail") or package.outputs.get("workbook")
        remarks = [LABELLED(label=some(models), value=remark) for remark, models in package.remarks.items()]
        if path or remarks:
            text = words.SEND(client=name, count=package.ready) if path else words.HELD(client=name)
            link = links.to_file(path.name, path) if path else (name, styles.TEXT)
            yield Todo(link, join((text, *remarks), "\n"), is_urgent=not package.remarks.keys() <= {words.CLAIMED})


def summary_workbook(contents: Contents, folder: Path, lang: Lang) -> bytes:
    """`folder` is where it will stand, for its links."""
    outcomes, lists = contents.outcomes, contents.lists
    book, links, found = Workbook(lang, words.TITLE), Links(folder, lang), to_correct(outcomes, lists)
    errors = sum(finding.severity is Severity.ERROR for _, finding in found)
    write_listing(book.add_page(words.SHEET), outcomes, list(_to_do(contents, errors, links)), links)
    if found:
        write_findings(book.add_page(words.FINDINGS_SHEET), found)
    if portfolio := portfolio_of(outcomes):
        write_portfolio(book.add_page(PORTFOLIO_SHEET), portfolio)
    if contents.comparisons:
        add_comparison(book, contents.comparisons)
    if planned := [product for product in products_of(outcomes) if product.plan.steps]:
        write_plans(book.add_page(PLAN_SHEET), planned, portfolio)
    add_follow_up(book, outcomes, lists, links)
    if contents.meters:
        write_meters(book.add_page(METERS_SHEET), contents.meters)
    made = [
        Made(one.model or one.name, one.output, one.figures.masses)
        for one in own_products(outcomes)
        if one.figures and one.output
    ]
    if len(made) > 1:
        write_balance(book.add_page(BALANCE_SHEET), made)
    if contents.series:
        write_series(book.add_page(words.SERIES_SHEET), contents.series, links)
    return book.finish()
