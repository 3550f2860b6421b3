"""The models times their output: the year's total with its largest parts, the plan, and the works' mass balance."""

from collections.abc import Sequence

from cfp_xl.locale import balance, plan
from cfp_xl.locale import portfolio as words
from cfp_xl.locale.summary import STAMP
from cfp_xl.model.results.outcome import Outcome
from cfp_xl.model.text import Text, Words, figure, join
from cfp_xl.review.portfolio import Portfolio, Share, own_products, portfolio_of, products_of
from cfp_xl.writing import charts, styles
from cfp_xl.writing.charts import Series
from cfp_xl.writing.plan import write_plan
from cfp_xl.writing.sections import Cell, Sections, Table, new_sheet, percentage
from cfp_xl.writing.summary.listing import shown_total
from cfp_xl.writing.workbook import Workbook

_WIDTHS = (30, 28, 15, 13, 15, 11, 11)
_TONNES = 4
_MOST_ROWS, _MOST_BARS, _NAMED_MODELS = 15, 10, 3
_WARNING = styles.PARAGRAPH.but(bold=True, font_color="#B42318")
_WHOLE = styles.CELL.but(num_format="#,##0")


def add_portfolio(book: Workbook, outcomes: Sequence[Outcome]) -> Portfolio | None:
    if not (portfolio := portfolio_of(outcomes)):
        return None
    sheet, models = new_sheet(book, STAMP, words.SHEET, _WIDTHS, words.TITLE), portfolio.models
    sheet.paragraph(words.TOTAL(count=len(models), total=figure(portfolio.total / 1000, 4)))
    if portfolio.left_out:
        sheet.paragraph(words.LEFT_OUT(models=join(one.label for one in portfolio.left_out)), _WARNING)
    if doubted := [outcome.label for outcome, _, _ in models if outcome.doubts]:
        sheet.paragraph(words.UNCONFIRMED(models=join(doubted)), _WARNING)
    if len({(one.identity and one.identity.standard, tuple(own.stages)) for one, own, _ in models}) > 1:
        sheet.paragraph(words.UNLIKE, _WARNING)
    _write_models(sheet, portfolio)
    shares = portfolio.parts[:_MOST_ROWS]
    table = Table(words.PARTS, words.PART_COLUMNS, [_part(one, portfolio.total) for one in shares], (1, 1, 2, 1, 1, 1))
    _draw(sheet, words.PART_CHART, sheet.table(table), [share.kgco2e for share in shares])
    return portfolio


def _draw(sheet: Sections, title: Text, first: int, kgco2e: Sequence[float]) -> None:
    if kgco2e:
        series = Series(first, 0, _TONNES, [value / 1000 for value in kgco2e[:_MOST_BARS]])
        charts.bars(sheet.page, sheet.frame(70 + 26 * len(series.values)), title, series, styles.SERIES_COLOURS[:1])


def _write_models(sheet: Sections, portfolio: Portfolio) -> None:
    models, whole = portfolio.models, portfolio.total
    rows: list[Sequence[Cell]] = [
        (
            *(outcome.label, outcome.identity.product if outcome.identity else "", shown_total(own)),
            *((output, _WHOLE), own.total * output / 1000),
            *(percentage(own.total * output / whole if whole else None), percentage(own.estimated_share)),
        )
        for outcome, own, output in models
    ]
    rows.append((words.SUM, None, None, (sum(output for _, _, output in models), _WHOLE), whole / 1000, None, None))
    first = sheet.table(Table(words.MODELS, words.MODEL_COLUMNS, rows, totals=1))
    _draw(sheet, words.MODEL_CHART, first, [own.total * output for _, own, output in models])


def _part(share: Share, whole: float) -> Sequence[Cell]:
    part = share.first.part
    used = join(share.models) if len(share.models) <= _NAMED_MODELS else words.MODEL_COUNT(count=len(share.models))
    texts = (join((part.name, part.details), " "), join((part.code, share.first.supplier), " "), used)
    parts = (percentage(share.kgco2e / whole if whole else None), percentage(share.estimated / share.kgco2e))
    return *texts, share.kgco2e / 1000, *parts


def add_plans(book: Workbook, outcomes: Sequence[Outcome], portfolio: Portfolio | None) -> None:
    if planned := [product for product in products_of(outcomes) if product.plan.steps]:
        sheet = new_sheet(book, STAMP, plan.SHEET, (24, 58, 13, 11, 12))
        sheet.paragraph(plan.HOW_TO, styles.REMARK)
        if portfolio:
            write_plan(sheet, portfolio.plan, plan.YEAR)
        for product in planned:
            write_plan(sheet, product.plan, plan.MODEL(name=product.label))


def add_balance(book: Workbook, outcomes: Sequence[Outcome]) -> None:
    """GB/T 46041 4.5.1.11."""
    made: list[tuple[Words, list[float | None]]] = [
        (one.label, [one.output, *(kg and kg * one.output for side in one.figures.masses for kg in side)])
        for one in own_products(outcomes)
        if one.figures and one.output
    ]
    if len(made) > 1:
        made.append((words.SUM, [sum(filter(None, column)) for column in zip(*(row for _, row in made), strict=True)]))
        sheet = new_sheet(book, STAMP, balance.SHEET, (28, *[14] * (len(balance.COLUMNS) - 1)))
        sheet.paragraph(balance.NOTE, styles.REMARK)
        sheet.table(Table("", balance.COLUMNS, [(name, *((kg, _WHOLE) for kg in row)) for name, row in made], totals=1))
