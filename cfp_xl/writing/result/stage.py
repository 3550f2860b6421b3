"""One stage: what it is made of, and every line of it."""

from collections.abc import Sequence
from typing import NamedTuple

from cfp_xl.locale import result as words
from cfp_xl.locale.findings import output as problems
from cfp_xl.model.findings import Refusal
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.results.footprint import Item
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text, Words, join, say
from cfp_xl.model.workbook.cells import column_letters
from cfp_xl.writing import styles
from cfp_xl.writing.charts import Frame, Series
from cfp_xl.writing.result.shares import draw_shares, share_of
from cfp_xl.writing.result.sources import Sources, amount_source
from cfp_xl.writing.sections import Entry
from cfp_xl.writing.workbook import Formula, Page, address, quoted

_RANK, _NAME, _DETAIL, _AMOUNT, _GWP, _RESULT, _AS_WRITTEN = 0, 1, 2, 3, 6, 7, 11
_SUMMARY_ROW, _SUMMARY_VALUE, _HEADER_ROW = 3, 2, 17
_MOST_SLICES, _MOST_CREDITS, _LONGEST_LEGEND = 8, 3, 30
MOST_LIVE_CREDITS = 50  # that one formula sums, as its length is limited
_BLANK: Entry = (None, styles.PLAIN)
_SHRUNK, _RESULT_CELL = styles.CELL.but(shrink=True), styles.CELL.but(bg_color=styles.TINT)
_MOST_LINES = 1_048_576 - _HEADER_ROW - 1


class StageCells(NamedTuple):
    """Where other sheets find a stage's figures."""

    sheet: str
    total: str
    ranks: str
    results: str

    def item(self, rank: int) -> str:
        """By rank and not by name or position, so that it survives sorting and names such as `M3*8`."""
        return f"SUMIF({self.ranks},{rank},{self.results})"


def write_stage(page: Page, stage: Stage, assessment: Assessment, sources: Sources) -> StageCells:
    footprint, name = assessment.footprint, assessment.study.standard.stage_name(stage)
    items = [(rank, item) for rank, item in enumerate(footprint.items, 1) if item.stage is stage]
    lines = [(rank, line) for rank, item in items for line in item.lines]
    if (count := len(lines)) > _MOST_LINES:
        raise Refusal(problems.TOO_MANY_LINES.at(stage=name, count=count))
    page.set_widths([width for _, width in words.LINE_COLUMNS])
    has_gases = any(line.gwp != 1 for _, line in lines)
    for column in (_AS_WRITTEN, *([] if has_gases else [_GWP])):
        page.raw.set_column(column, column, page.widths[_GWP], None, {"hidden": True})
    page.head(words.STAMP, words.STAGE_TITLE(stage=name))
    page.paragraph(2, 0, _AS_WRITTEN - 1, words.STAGE_NOTE(unit=assessment.study.unit), styles.REMARK)

    last = _HEADER_ROW + count
    ranks, details, results = (
        f"{quoted(page.name)}!${letter}${_HEADER_ROW + 2}:${letter}${last + 1}"
        for letter in map(column_letters, (_RANK, _DETAIL, _RESULT))
    )
    groups = _slices(items)
    cells = StageCells(page.name, page.ref(_SUMMARY_ROW + len(groups) + 1, _SUMMARY_VALUE), ranks, results)
    parts = [
        _Part(label, sum(item.kgco2e for _, item in members), _slice_formula(index, groups, cells))
        for index, (label, members) in enumerate(groups)
    ]
    if len(items) == 1 and (split := _by_process(page, items[0][1], details, results)):
        parts = split
        cells = cells._replace(total=page.ref(_SUMMARY_ROW + len(parts) + 1, _SUMMARY_VALUE))
    _write_summary(page, parts, cells, footprint.stages[stage])

    page.put_row(_HEADER_ROW, ((label, styles.HEADER) for label, _ in words.LINE_COLUMNS))
    page.put(_HEADER_ROW, _AS_WRITTEN, words.AS_WRITTEN)  # for `reading/answers/result_edits.py`
    page.put(_HEADER_ROW - 1, _AS_WRITTEN, count)
    for row, (rank, line) in enumerate(lines, _HEADER_ROW + 1):
        page.put_row(row, _line(row, rank, line, sources))
    # A blank is not written, so this rule draws its borders.
    ruled = {"type": "blanks", "format": page.book.raw.add_format({"border": 1, "border_color": styles.RULE})}
    page.raw.conditional_format(_HEADER_ROW, 0, last, _AS_WRITTEN - 1, ruled)
    page.raw.autofilter(_HEADER_ROW, 0, last, _AS_WRITTEN)
    page.print_setup(header_row=_HEADER_ROW)
    return cells


_Slice = tuple[Words, list[tuple[int, Item]]]


class _Part(NamedTuple):
    """A row of the table beside the chart."""

    name: Words
    kgco2e: float
    formula: str | None


def _by_process(page: Page, item: Item, labels: str, results: str) -> list[_Part]:
    """A stage's only item by route, market or process, since one slice says nothing. Empty where that cannot be."""
    sums: dict[str, float] = {}
    for line in item.lines:
        label = page.book.say(_detail(line))
        sums[label] = sums.get(label, 0.0) + line.kgco2e
    # A spreadsheet's "=" ignores case.
    distinct = {label.casefold() for label in sums if label.strip() and len(label) <= _LONGEST_LEGEND}
    if not 1 < len(distinct) == len(sums) <= _MOST_SLICES or min(sums.values()) < 0:
        return []
    return [
        _Part(label, sums[label], f"=SUMPRODUCT(({labels}={address(row, _NAME)})*{results})")
        for row, label in enumerate(sorted(sums, key=lambda label: -sums[label]), _SUMMARY_ROW + 1)
    ]


def _slices(items: list[tuple[int, Item]]) -> list[_Slice]:
    """The largest items and the rest together: emissions first, then credits."""
    slices: list[_Slice] = []
    for credit, most, others in ((False, _MOST_SLICES, words.OTHER_ITEMS), (True, _MOST_CREDITS, words.OTHER_CREDITS)):
        ranked = [pair for pair in items if (pair[1].kgco2e < 0) == credit]
        alone = len(ranked) if len(ranked) <= most else most - 1
        slices += [(_short(pair[1].name), [pair]) for pair in ranked[:alone]]
        if rest := ranked[alone:]:
            slices.append((others(count=len(rest)), rest))
    return slices


def _short(name: Words) -> Words:
    """For a chart's legend."""
    texts = say(name, "zh"), say(name, "en")
    zh, en = (text if len(text) <= _LONGEST_LEGEND else text[: _LONGEST_LEGEND - 1] + "…" for text in texts)
    return Text(zh, en)


def _slice_formula(index: int, slices: Sequence[_Slice], cells: StageCells) -> str | None:
    members = slices[index][1]
    if len(members) == 1:
        return "=" + cells.item(members[0][0])
    if members[0][1].kgco2e < 0:
        return "=" + "+".join(cells.item(rank) for rank, _ in members) if len(members) <= MOST_LIVE_CREDITS else None
    others = (address(_SUMMARY_ROW + 1 + other, _SUMMARY_VALUE) for other in range(len(slices)) if other != index)
    return f"=SUM({cells.results})-SUM({','.join(others)})"


def _write_summary(page: Page, parts: Sequence[_Part], cells: StageCells, total: float) -> None:
    first, total_row = _SUMMARY_ROW + 1, _SUMMARY_ROW + len(parts) + 1
    # Divided by a negative total, an emission would show as a negative share and a credit as a positive one.
    whole = f"ABS({address(total_row, _SUMMARY_VALUE)})"
    values = [part.kgco2e for part in parts]

    page.put_row(_SUMMARY_ROW, ((label, styles.HEADER) for label in (words.ITEM, words.KGCO2E, words.SHARE)), _NAME)
    for row, (name, value, formula) in enumerate(parts, first):
        figure = Formula(formula, value) if formula else value
        share = share_of(address(row, _SUMMARY_VALUE), whole, value, abs(total))
        page.put_row(row, [(name, _SHRUNK), (figure, styles.readable(value)), (share, styles.PERCENT)], _NAME)
    added = (Formula(f"=SUM({cells.results})", total), styles.readable(total, styles.TOTAL))
    page.put_row(total_row, [(words.STAGE_TOTAL, styles.TOTAL_LABEL), added, (None, styles.TOTAL_LABEL)], _NAME)

    has_credits = min(values) < 0
    frame = Frame(_SUMMARY_ROW, _AMOUNT + 1, 720 if has_credits else 560, 315, indent=16)
    series = Series(first, _NAME, _SUMMARY_VALUE, values)
    remark = draw_shares(page, frame, (words.ITEM_PIE, words.ITEM_BARS), series, [part.name for part in parts])
    if remark:
        page.paragraph(_HEADER_ROW - 1, 0, _AS_WRITTEN - 1, remark, styles.REMARK)


def _detail(line: Line) -> Words:
    return join((line.process, line.detail), " ") if line.process else line.detail


def _line(row: int, rank: int, line: Line, sources: Sources) -> list[Entry]:
    factor, result, detail, working = line.factor, line.kgco2e, _detail(line), line.working
    product = f"=D{row + 1}*F{row + 1}" + ("" if line.gwp == 1 else f"*G{row + 1}")
    return [
        (rank, styles.CENTRED),
        (line.item, styles.TEXT),
        (detail, styles.SMALL) if detail else _BLANK,
        (line.amount, styles.readable(line.amount)),
        (factor.per.symbol, styles.CENTRED),
        (factor.value, styles.readable(factor.value)),
        _BLANK if line.gwp == 1 else (line.gwp, styles.CENTRED),
        (Formula(product, result), styles.readable(result, _RESULT_CELL)),
        (sources.refer(line), styles.SMALL),
        (amount_source(line), styles.SMALL),
        (join(working, " "), styles.SMALL) if working else _BLANK,
        (result, styles.PLAIN),
    ]
