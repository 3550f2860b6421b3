"""The one calculation that all standards share."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from cfp_xl.calculation import allocation, doubts, dqr
from cfp_xl.calculation.bom import counted_flows
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.forms import Network
from cfp_xl.calculation.markets import add_use_electricity
from cfp_xl.calculation.releases import add_feed_gas
from cfp_xl.calculation.routes import add_routes
from cfp_xl.calculation.shares import grouped
from cfp_xl.locale.findings import calculation as problems
from cfp_xl.model.cells import Place
from cfp_xl.model.findings import Findings
from cfp_xl.model.footprint import Footprint, Item, UseEnergy
from cfp_xl.model.inventory import Line
from cfp_xl.model.names import name_key
from cfp_xl.model.study import Study
from cfp_xl.model.supply import Purchase, Sources
from cfp_xl.model.tables import Role
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import say

_ORDER = {stage: index for index, stage in enumerate(Stage)}


class Calculation(NamedTuple):
    footprint: Footprint | None  # None where the workbook has an error
    purchases: list[Purchase]


def calculate(study: Study, sources: Sources, findings: Findings) -> Calculation:
    """Leaves `study` as it is. Carries on past errors, its own and the reader's, so that one run finds them all."""
    if study.info.faulty & {"standard", "boundary"}:
        return Calculation(None, [])
    ctx = Context(study, sources, findings)
    use = _take_inventory(ctx)
    _check_completeness(ctx, use)
    return Calculation(None if findings.failed else _footprint(ctx, use), list(ctx.purchases.values()))


def _take_inventory(ctx: Context) -> UseEnergy | None:
    network, study = Network(ctx), ctx.study
    for rows in grouped(study.rows(Role.ACTIVITIES, Role.PARTS), lambda row: (row.sheet, row.table.key)):
        stage = rows[0].table.stage
        if stage and ctx.counts(stage, rows[0].place()):
            for flow in counted_flows(rows, ctx, network.is_made):
                network.add(flow, stage)
    network.add_forms()
    for row in study.rows(Role.FEED_GASES):
        if ctx.counts(Stage.MANUFACTURING, row.place()):
            add_feed_gas(row, ctx)
    add_routes(ctx)
    return add_use_electricity(ctx)


def _check_completeness(ctx: Context, use: UseEnergy | None) -> None:
    study, findings = ctx.study, ctx.findings
    filled = {line.stage for line in ctx.lines}
    for stage in study.boundary:
        if stage not in filled and not ctx.incomplete and not any(row.faulty for row in study.rows(Role.FREIGHT)):
            findings.add(problems.STAGE_EMPTY, _sheet_of(stage, study), stage=ctx.standard.stage_name(stage))
    if use is None and Stage.USE in filled:
        findings.add(problems.NO_USE_ELECTRICITY, _sheet_of(Stage.USE, study))
    if study.declared.value != 1 and study.rows(Role.ACTIVITIES, Role.PARTS) and "declared_unit" not in ctx.info.faulty:
        findings.add(problems.DECLARED_MANY, ctx.info.place("declared_unit"), declared=study.declared.words)
    allocation.report_unused(ctx)


def _sheet_of(stage: Stage, study: Study) -> Place:
    """Where a stage's data belongs; failing that, the boundary that asks for it."""
    return study.headers.get(stage) or study.info.place("boundary", "standard")


def _footprint(ctx: Context, use: UseEnergy | None) -> Footprint:
    lines = sorted(ctx.lines, key=lambda line: _ORDER[line.stage])
    groups: dict[tuple[Stage, str], list[Line]] = {}
    for line in lines:
        groups.setdefault((line.stage, name_key(say(line.item, "zh"))), []).append(line)
    frame = _frame(lines, groups)
    kgco2e = frame["kgco2e"]
    if not np.isfinite(kgco2e.to_numpy()).all():
        raise ArithmeticError("a line has no figure, and no finding says why")
    by_stage = kgco2e.groupby(frame["stage"], sort=False).sum().to_dict()
    stages = {stage: float(by_stage[_ORDER[stage]]) for stage in ctx.study.boundary}
    sums: list[float] = kgco2e.groupby(frame["item"], sort=False).sum().tolist()
    whole = sum(map(abs, sums))
    ranked = sorted(
        zip(groups, sums, strict=True),
        key=lambda pair: (-float(f"{abs(pair[1]):.12g}"), _ORDER[pair[0][0]], pair[0][1]),
    )
    items = [_item(groups[key], value, whole) for key, value in ranked]
    rating = dqr.rate(items, ctx)
    doubts.report_weak_factors(items, ctx)
    doubts.report_yearly_looks(ctx)
    return Footprint(
        lines=lines,
        frame=frame,
        stages=stages,
        items=items,
        dqr=rating,
        use=use,
        allocations=list(
            {(name_key(group.name), group.share): group for group, _ in ctx.allocations.values()}.values()
        ),
        litres=ctx.info.number("volume"),
        grid_year=ctx.grid_year,
        library_edition=ctx.library.edition,
        gwps=ctx.gwps,
    )


def _frame(lines: Sequence[Line], groups: dict[tuple[Stage, str], list[Line]]) -> pd.DataFrame:
    item_of = {id(line): number for number, group in enumerate(groups.values()) for line in group}
    amount, factor, gwp, by_count = np.array(
        [(line.amount, line.factor.value, line.gwp, line.by_count) for line in lines]
    ).T
    return pd.DataFrame(
        {
            "stage": np.array([_ORDER[line.stage] for line in lines]),
            "item": np.array([item_of[id(line)] for line in lines]),
            "amount": amount,
            "factor": factor,
            "gwp": gwp,
            "kgco2e": amount * factor * gwp,
            "by_count": by_count,
        },
        copy=False,
    )


def _item(lines: list[Line], kgco2e: float, whole: float) -> Item:
    first = lines[0]
    return Item(first.stage, first.item, first.kind, lines, kgco2e, abs(kgco2e) / whole if whole else 0.0, {}, set())
