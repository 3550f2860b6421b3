"""The internal report's passages on the data: the rows as collected, the inventory and its factors."""

import heapq
from collections.abc import Hashable, Iterator, Mapping

from cfp_xl.locale import client, estimates
from cfp_xl.locale import report as words
from cfp_xl.model.inventory.factor import Factor, Origin
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.terms import Coverage, Kind, Stage, Term
from cfp_xl.model.text import Words, figure, join, percent
from cfp_xl.model.units import PIECE, Quantity, Unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.outline import Collected
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Type
from cfp_xl.review.activity import by_activity
from cfp_xl.writing.blocks import Block, Remark
from cfp_xl.writing.client.passages import RIGHT
from cfp_xl.writing.client.statements import readable
from cfp_xl.writing.sections import Cell, Table

_MOST_ROWS, _MOST_WORKINGS = 80, 12


def first_rows(table: Table) -> list[Block]:
    """A table that may have thousands of rows. It says so where it is cut."""
    if len(table.rows) <= _MOST_ROWS:
        return [table]
    cut = table._replace(rows=table.rows[:_MOST_ROWS], totals=0)
    return [cut, Remark(words.CUT_SHORT(shown=_MOST_ROWS, count=len(table.rows)))]


def listing(assessment: Assessment, wanted: Collected) -> list[Block]:
    rows = [row for row in assessment.study.all_rows() if row.table.key in wanted.tables]
    keys: tuple[Key, ...] = (*wanted.columns, "scrap")  # without which an amount would not add up
    columns = [column for key in keys if (column := next((row.column(key) for row in rows if key in row.values), None))]
    used = _piece_factors(assessment) if "factor_value" in keys else {}
    cells = [[_as_entered(row, column.key, used) for column in columns] for row in rows]
    return first_rows(Table(wanted.title, [column.heading for column in columns], cells))


def _piece_factors(assessment: Assessment) -> dict[Place, str]:
    """The footprint of one piece, by its row's name cell, wherever it came from."""
    found = {}
    for lines in by_activity(line for line in assessment.footprint.lines if line.kind is not Kind.TRANSPORT):
        activity = lines[0].activity
        if activity.amount and (pieces := activity.amount.to(PIECE)) > 0:
            found[activity.place()] = figure(sum(line.kgco2e for line in lines) / pieces, 4)
    return found


def _as_entered(row: Row, key: Key, piece_factors: Mapping[Place, str]) -> Cell:
    value = row.values.get(key, piece_factors.get(row.place(), "") if key == "factor_value" else "")
    if isinstance(value, float):
        return percent(value) if row.column(key).type in (Type.PERCENT, Type.SHARE) else figure(value, 9), RIGHT
    if isinstance(value, Term):
        return value.label
    return value.symbol if isinstance(value, Unit) else value.words if isinstance(value, Quantity) else str(value)


def _factor_text(factor: Factor) -> Words:
    gas = "CO2e" if factor.equivalent else f" {factor.gas}"
    per = join((factor.per.symbol,))
    return words.FACTOR_VALUE(value=float(factor.value), gas=gas, per=f"({per.zh})" if "·" in per.zh else per)


def _name(line: Line) -> Words:
    scrap = line.activity.scrap if line.kind is not Kind.TRANSPORT else 0
    details = join((line.process, line.detail, words.WITH_SCRAP(rate=percent(scrap)) if scrap else ""))
    return client.WITH_DETAIL(item=line.item, detail=details) if details.zh else line.item


def _line(line: Line, factors: dict[Hashable, tuple[str, Factor]]) -> tuple[Cell, ...]:
    """It numbers the line's factor in `factors`, if that is new."""
    factor, index = line.factor, ""
    said: Words = Origin.NONE.label
    if factor.origin is not Origin.NONE:
        identity = factor.name, factor.value, factor.per, factor.gas, factor.source
        index, _ = factors.setdefault(identity, (str(len(factors) + 1), factor))
        said = join((_factor_text(factor), words.TIMES_GWP(gwp=float(line.gwp)) if line.gwp != 1 else ""), " ")
    return (
        _name(line),
        Quantity(line.amount, factor.per).words,
        said,
        index,
        (readable(line.kgco2e), RIGHT),
        str(line.place),
    )


def inventory(assessment: Assessment) -> Iterator[Block]:
    """Each stage's largest lines in the workbook's order, the sum of the rest, and then the factors."""
    footprint, factors = assessment.footprint, dict[Hashable, tuple[str, Factor]]()
    labels = (client.ITEM, words.ACTIVITY, words.FACTOR, words.NUMBER, client.VALUE, words.CELL)
    yield words.INVENTORY_INTRO
    for stage, subtotal in footprint.stages.items():
        every = [line for line in footprint.lines if line.stage is stage]
        largest = set(map(id, heapq.nlargest(_MOST_ROWS, every, key=lambda line: abs(line.kgco2e))))
        lines, rest = [one for one in every if id(one) in largest], [one for one in every if id(one) not in largest]
        sums = [(words.OTHER_LINES(count=len(rest)), sum(line.kgco2e for line in rest))] * bool(rest)
        rows = [_line(line, factors) for line in lines]
        rows += [
            (name, "", "", "", (readable(value), RIGHT), "") for name, value in (*sums, (words.SUBTOTAL, subtotal))
        ]
        yield Table(words.INVENTORY_TABLE(stage=assessment.study.standard.stage_name(stage)), labels, rows, totals=1)
        yield Remark(words.CUT_SHORT(shown=len(lines), count=len(every)) if rest else "")
        yield from map(_working, list(filter(_follows_a_formula, lines))[:_MOST_WORKINGS])
    estimated = heapq.nlargest(_MOST_WORKINGS, (one for one in footprint.lines if one.estimate), lambda one: one.kgco2e)
    yield from (estimates.WORKINGS if estimated else "", *map(_working, estimated))
    sources = [
        (index, one.name, join((one.origin.label, one.source), client.CLAUSES), join((str(one.year or ""), one.region)))
        for index, one in factors.values()
    ]
    yield Table(words.FACTORS_TABLE, (words.NUMBER, words.NAME, client.SOURCE, words.YEAR_AND_REGION), sources)


def _working(line: Line) -> Remark:
    return Remark(words.WORKING(item=_name(line), cell=line.place, working=join(line.working, " ")))


def _follows_a_formula(line: Line) -> bool:
    """Of the standard's own; the result workbook has the plainer workings too."""
    is_burnt = line.kind is Kind.FUEL and line.factor.coverage is Coverage.COMBUSTION
    in_use = line.stage is Stage.USE and line.kind is Kind.ELECTRICITY
    return bool(line.working) and (is_burnt or in_use or line.kind in (Kind.PROCESS_GAS, Kind.CREDIT))
