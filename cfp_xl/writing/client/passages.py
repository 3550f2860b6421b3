"""The passages that a disclosure gives, for the client's workbook and for both reports.

A table's spans are of the twelve columns of the workbook's declaration.
"""

from collections.abc import Iterable, Mapping

from cfp_xl.locale import client as words
from cfp_xl.locale import estimates, proposals
from cfp_xl.locale.exchange import NOT_ASSESSED
from cfp_xl.model.results.disclosure import Disclosure, Fact, apportioned, fixed, share_text
from cfp_xl.model.results.footprint import DEFAULT_SCORE
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text, Words, join
from cfp_xl.model.workbook.keys import INDICATORS
from cfp_xl.standards.tables.shared import INDICATOR_NAMES
from cfp_xl.writing import styles
from cfp_xl.writing.blocks import Block, Remark, as_shown
from cfp_xl.writing.client.statements import sentences
from cfp_xl.writing.sections import Cell, Entry, Table

RIGHT = styles.TEXT.but(align="right")


def amount(value: float, decimals: int) -> Entry:
    return float(value), styles.CELL.but(num_format="#,##0." + "0" * decimals)


def shares_of(values: Iterable[float]) -> list[Entry]:
    """They add up to 100%."""
    if (whole := sum(parts := list(values))) <= 0:
        return [("–", RIGHT)] * len(parts)
    shares = zip(parts, apportioned([part / whole for part in parts], 1.0, 3), strict=True)
    return [("<0.1%", RIGHT) if part > 0 and not share else (share, styles.PERCENT) for part, share in shares]


def breakdown(shown: Disclosure, title: Text, heading: Text, parts: Mapping[Words, float]) -> Table:
    shares = zip(parts.items(), shares_of(parts.values()), strict=True)
    rows = [(name, amount(value, shown.decimals), share) for (name, value), share in shares]
    return Table(title, (heading, words.VALUE, words.SHARE), rows, (7, 4, 1))


def _in_stage(shown: Disclosure, stage: Stage, name: Words) -> Words:
    return words.LABELLED(label=shown.standard.stage_name(stage), value=name)


def categories(shown: Disclosure) -> Table:
    """What rounds to nothing has no row."""
    parts = {_in_stage(shown, stage, kind.label): value for stage, kind, value in shown.contributions if value}
    return breakdown(shown, words.BY_CATEGORY, words.CATEGORY, parts)


def gases(shown: Disclosure) -> Block:
    parts = {gas: value for gas, value in shown.gases.items() if value}
    return breakdown(shown, words.BY_GAS, words.GAS, parts) if len(shown.gases) > 1 else ""


def apart(shown: Disclosure) -> Table:
    """T/CNLIC 0178 9.2."""
    cells = ((NOT_ASSESSED, RIGHT) if one is None else amount(one, shown.decimals) for one in shown.apart.values())
    return Table(words.APART, (words.CATEGORY, words.VALUE), list(zip(shown.apart, cells, strict=True)), (7, 5))


def items(shown: Disclosure) -> list[Block]:
    columns, name = 4 if any(item.amount for item in shown.items) else 3, shown.standard.stage_name
    rows: list[list[Cell]] = [
        [item, stage and name(stage), amount(kgco2e, shown.decimals), (used.words if used else "–", RIGHT)]
        for item, stage, _, kgco2e, used in shown.items
    ]
    labels, spans = (words.ITEM, words.STAGE, words.VALUE, words.AMOUNT), (3, 4, 4, 1) if columns == 4 else (3, 4, 5)
    table = Table(words.ITEMS, labels[:columns], [row[:columns] for row in rows], spans)
    return [table, Remark(words.PARTLY_WITHHELD if rows else words.WITHHELD)]


def use_and_disposal(shown: Disclosure) -> list[Fact]:
    """GB/T 46041 4.4.2.3.5 and 4.4.2.3.6."""
    routes = zip(shown.disposal, shares_of(share for _, share in shown.disposal), strict=True)
    return [*shown.use, Fact(words.DISPOSAL, join(join((route, as_shown(share)), " ") for (route, _), share in routes))]


def markets(shown: Disclosure) -> Table:
    shares = zip(shown.markets, shares_of(market.share for market in shown.markets), strict=True)
    rows = [(market.name, market.source, share, amount(market.factor, 4)) for market, share in shares]
    return Table(words.MARKETS, (words.MARKET, words.SOURCE, words.SHARE, "kgCO2e/kWh"), rows, (1, 8, 2, 1))


def alternatives(shown: Disclosure) -> Table:
    """GB/T 46041 6.2.2 c) and T/CNLIC 0178 9.3 c) 5)."""
    total, decimals = shown.shown_total, shown.decimals
    rows = [(name, amount(total + gap, decimals), amount(gap, decimals)) for name, gap in shown.alternatives]
    return Table(words.ALTERNATIVES, (words.SCENARIO, words.VALUE, words.DIFFERENCE), rows, (7, 4, 1))


def sources(shown: Disclosure) -> Table:
    rows = list(zip(shown.sources, shares_of(shown.sources.values()), strict=True))
    return Table(words.SOURCES, (words.SOURCE, words.SOURCE_SHARE), rows, (9, 3))


def impact(shown: Disclosure) -> Fact:
    return Fact(words.IMPACT, words.GWP(report=shown.standard.gwp.report, table=shown.standard.gwp.source))


def quality(shown: Disclosure) -> list[Block]:
    dqr, blanks = shown.dqr, [""] * len(INDICATORS)
    rated = [(_in_stage(shown, item.stage, item.name), item.weight, item.points, item.dqr) for item in shown.rated]
    # Eight rounded weights can miss the whole by this much.
    if (rest := round(1.0 - sum(item.weight for item in shown.rated), 4)) > 0.0004:
        rated.append((words.ALL_OTHERS, rest, blanks, DEFAULT_SCORE))
    rows: list[list[Cell]] = [
        [name, weight, *((text, styles.CENTRED) for text in points), amount(score, 2)]
        for (name, _, points, score), weight in zip(rated, shares_of(row[1] for row in rated), strict=True)
    ]
    rows.append([words.OVERALL(grade=dqr.grade.label), "", *blanks, amount(dqr.score, 2)])
    table = Table(words.QUALITY, (words.ITEM, words.WEIGHT, *INDICATORS, "DQR"), rows, (2, *[1] * 10), totals=1)
    legend = join((join((key, INDICATOR_NAMES[key]), " ") for key in INDICATORS), words.CLAUSES)
    notes = proposals.STARRED(count=dqr.proposed) if dqr.proposed else "", words.PROVISIONAL if dqr.provisional else ""
    return [table, Remark(sentences(words.DQR_METHOD(legend=legend), *notes))]


def uncertainty(shown: Disclosure) -> Fact:
    low, high = (fixed(value, shown.decimals) for value in shown.interval)
    return Fact(words.UNCERTAINTY, words.SPREAD(low=low, high=high))


def limits(shown: Disclosure) -> Text:
    outside = [shown.standard.stage_name(stage) for stage in Stage if stage not in shown.stages]
    return sentences(
        words.ONE_IMPACT,
        words.STAGES_LEFT_OUT(stages=join(outside)) if outside else "",
        estimates.LIMIT(share=share_text(shown.estimated_share)) if shown.estimated_share else "",
        words.LISTED_ONLY(count=shown.listed_only) if shown.listed_only else "",
    )


def commitments(shown: Disclosure) -> Table:
    """Only what staff have committed to. Together the measures save less than their sum."""
    each = [(one.measure, str(one.year), one.share) for one in shown.commitments]
    together = [(words.TOGETHER, "", shown.committed_share)] if each[1:] else []
    rows = [(name, (year, styles.CENTRED), (share_text(share), RIGHT)) for name, year, share in each + together]
    return Table(words.COMMITMENTS, (words.MEASURE, words.YEAR, words.SAVING), rows, (7, 4, 1), len(together))
