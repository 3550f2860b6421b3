"""The pages that say what changed and why, for the summary and for `cfp-xl compare`."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from cfp_xl.locale import comparison as words
from cfp_xl.model.findings import Severity
from cfp_xl.model.results.comparison import Cause, Comparison, by_cause
from cfp_xl.model.results.disclosure import decimals_for, fixed
from cfp_xl.model.results.ledger import Ledger
from cfp_xl.model.text import Lang, Words, figure, join, some
from cfp_xl.writing import styles
from cfp_xl.writing.charts import Frame, Series, bar_chart, points
from cfp_xl.writing.sections import FALL, NEUTRAL, RISE, Sections, figures, new_sheet, texts
from cfp_xl.writing.workbook import Workbook

_HIDDEN_COLUMNS = 3, 4  # where each bar of a bridge starts, and its length
_ROW_PIXELS, _LEAST_ROWS = 26, 6
_NAMED_ITEMS, _MOST_BRIDGES = 3, 30
_NOTABLE = 0.1  # of a cause's largest item, for another to be named beside it
_TRIFLE = 0.005  # of the largest cause, under which another stands only in the bridge
_LIMIT = styles.PARAGRAPH.but(bg_color=styles.SEVERITY_FILLS[Severity.WARNING])


class Bridge(NamedTuple):
    """From one total to another by steps, each a bar that starts where the last one ended."""

    old: float
    steps: Sequence[tuple[Words, float]]
    new: float


def _signed(kgco2e: float, digits: int = 3) -> str:
    return ("−" if kgco2e < 0 else "+") + figure(abs(kgco2e), digits)


def _relative(change: float) -> Words:
    return words.SLIGHT if abs(change) < 0.0005 else f"{change:+.1%}".replace("-", "−")


def _rounding(old: Ledger, new: Ledger) -> float:
    return (new.shown - new.total) - (old.shown - old.total)


def _items(comparison: Comparison, cause: Cause) -> list[tuple[Words, float]]:
    """By name, the largest first."""
    sums: dict[Words, float] = defaultdict(float)
    for effect in comparison.effects:
        if effect.cause is cause:
            sums[effect.name] += effect.kgco2e
    return sorted(sums.items(), key=lambda item: -abs(item[1]))


def sentence_of(comparison: Comparison) -> Words:
    old, new = comparison.old, comparison.new
    if old and old.fault:
        return words.OLD_FAULTY(fault=old.fault)
    if new and new.fault:
        return words.NEW_FAULTY
    decimals = decimals_for(largest) if (largest := max(abs(side.shown) for side in (old, new) if side)) < 0.1 else 2
    was, now = (fixed(side.shown, decimals) if side else "" for side in (old, new))
    if old is None or new is None:
        return words.ONLY_NEW(total=now) if new else words.ONLY_OLD(total=was)
    if not comparison.effects:
        return words.UNCHANGED(total=now)
    causes, sums = [], by_cause(comparison.effects)
    least = _TRIFLE * max(map(abs, sums.values()))
    for cause, kgco2e in (pair for pair in sums.items() if abs(pair[1]) >= least):
        items = _items(comparison, cause)
        notable = (name for name, value in items if abs(value) >= _NOTABLE * abs(items[0][1]))
        names = some(notable, most=_NAMED_ITEMS)
        causes.append(words.CAUSE(cause=cause.label, kgco2e=_signed(kgco2e), items=names))
    if abs(rounding := _rounding(old, new)) >= 10**-decimals / 2:
        causes.append(join((words.ROUNDING, _signed(rounding, 1)), " "))
    relative = words.ASIDE(text=_relative(new.total / old.total - 1)) if old.total > 0 else ""
    sentence = words.SENTENCE(old=was, new=now, relative=relative, causes=join(causes, words.SEMICOLON))
    change = comparison.not_weighed_again
    return join((sentence, words.NOT_WEIGHED(change=_signed(change), net=new.net_mass)), "") if change else sentence


def limits_in(comparisons: Sequence[Comparison]) -> list[Words]:
    """Each once, with the models that it concerns."""
    models: dict[Words, list[str]] = defaultdict(list)
    for comparison in comparisons:
        for limit in comparison.limits:
            models[limit].append(comparison.name)
    shared: dict[Words, list[Words]] = defaultdict(list)
    for limit, names in models.items():
        shared[some(names)].append(limit)
    return [words.LIMITS(models=names, limits=join(limits, words.SEMICOLON)) for names, limits in shared.items()]


def bridge_of(comparison: Comparison) -> Bridge:
    """The largest real changes stand by name."""
    old, new = comparison.old, comparison.new
    assert old and new
    steps: list[tuple[Words, float]] = []
    for cause, kgco2e in by_cause(comparison.effects).items():
        if cause is not Cause.REAL:
            steps.append((cause.label, kgco2e))
            continue
        items = _items(comparison, cause)
        steps += [(words.REAL_ITEM(name=name), value) for name, value in items[:_NAMED_ITEMS]]
        if rest := items[_NAMED_ITEMS:]:
            steps.append((words.OTHER_REAL, sum(value for _, value in rest)))
    if rounding := _rounding(old, new):
        steps.append((words.ROUNDING, rounding))
    return Bridge(old.shown, steps, new.shown)


def year_bridge(comparisons: Sequence[Comparison]) -> Bridge | None:
    """In tonnes. None unless every model is computed and has an output, since a part would pass for the whole."""
    if not all(side.output for each in comparisons for side in (each.old, each.new) if side):
        return None
    sums: dict[Cause | None, float] = defaultdict(float)
    for comparison in comparisons:
        for cause, kgco2e in comparison.over_the_year().items():
            sums[cause] += kgco2e / 1000
    old, new = (sum(each.years[side] for each in comparisons) / 1000 for side in (0, 1))
    steps = [(cause.label if cause else words.HOW_MANY, value) for cause, value in sums.items() if abs(value) > 1e-9]
    return Bridge(old, sorted(steps, key=lambda step: -abs(step[1])), new)


def _write_bridge(sheet: Sections, title: Words, bridge: Bridge) -> None:
    """The figures in the sheet's first two columns, and the chart in its third."""
    page, changes = sheet.page, [value for _, value in bridge.steps]
    sheet.heading(title)
    first, total = sheet.row, figures((bridge.old, bridge.new), styles.TOTAL)
    sheet.line([(words.OLD, styles.TOTAL_LABEL), (bridge.old, total)])
    for name, value in bridge.steps:
        sheet.line([(name, styles.TEXT), (value, figures(changes, signed=True))])
    sheet.line([(words.NEW, styles.TOTAL_LABEL), (bridge.new, total)])
    levels = list(accumulate(changes, initial=bridge.old))
    # The totals' bars are cut short, or else a change of 1% could not be seen. So cut, no bar has to cross 0.
    floor = min(levels) - (max(levels) - min(levels)) / 2
    for row, (start, end) in enumerate(pairwise([floor, *levels, floor]), first):
        bar = min(start, end) - floor, abs(end - start)
        page.put_row(row, [(value, styles.PLAIN) for value in bar], _HIDDEN_COLUMNS[0], fit=False)
    sheet.row = max(sheet.row, first + _LEAST_ROWS) + 1
    for row in range(first, sheet.row):
        page.raw.set_row_pixels(row, _ROW_PIXELS)
    colours = [NEUTRAL, *(RISE if value > 0 else FALL for value in changes), NEUTRAL]
    frame = Frame(first, 2, int(page.widths[2] * 7) - 12, (sheet.row - first) * _ROW_PIXELS - 6, 10)
    starts, lengths = (Series(first, 0, column, [0.0] * len(colours)) for column in _HIDDEN_COLUMNS)
    every = [starts.on(page, fill={"none": True}), lengths.on(page, points=points(colours, len(colours)))]
    bar_chart(page, frame, words.BRIDGE, every, start=0, stacked=True)


def add_comparison(book: Workbook, comparisons: Sequence[Comparison]) -> None:
    sheet = new_sheet(book, words.STAMP, words.SHEET, (26, 12, 70), words.TITLE)
    sheet.page.raw.set_column(*_HIDDEN_COLUMNS, None, None, {"hidden": True})
    if not any(each.old for each in comparisons):
        sheet.paragraph(words.NOTHING_EARLIER, _LIMIT)
        return
    sheet.header((words.MODEL, words.WHY), (1, 2))
    for comparison in comparisons:
        sheet.line([(comparison.name, styles.LABEL), (sentence_of(comparison), styles.TEXT)], (1, 2))
    for limit in limits_in(comparisons):
        sheet.paragraph(limit, _LIMIT)
    sheet.paragraph(words.METHOD, styles.REMARK)
    if (year := year_bridge(comparisons)) and year.steps:
        _write_bridge(sheet, words.YEAR, year)
    changed = [each for each in comparisons if each.effects]
    for comparison in sorted(changed, key=lambda each: -each.years[1])[:_MOST_BRIDGES]:
        _write_bridge(sheet, words.OF_MODEL(name=comparison.name), bridge_of(comparison))
    rows = [
        [*texts(each.name, one.name, one.stage.label, one.cause.label), (one.kgco2e, look), (one.detail, styles.TEXT)]
        for each in changed
        for one, look in ((effect, styles.readable(effect.kgco2e, digits=3)) for effect in each.effects)
    ]
    if rows:
        new_sheet(book, words.STAMP, words.ITEMS_SHEET, (16, 30, 14, 22, 14, 50)).listing(words.ITEM_COLUMNS, rows)


def comparison_bytes(comparisons: Sequence[Comparison], lang: Lang) -> bytes:
    book = Workbook(lang, words.TITLE)
    add_comparison(book, comparisons)
    return book.finish()
