"""The one calculation that all standards share."""

import math
from typing import NamedTuple

from cfp_xl.calculation.amounts import allocation
from cfp_xl.calculation.amounts.bom import counted_flows
from cfp_xl.calculation.amounts.describe import lists_of
from cfp_xl.calculation.amounts.forms import Network
from cfp_xl.calculation.amounts.inbound import add_usual_transport
from cfp_xl.calculation.amounts.own_making import settle_own_making
from cfp_xl.calculation.amounts.use_models import wanted_parameters
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions.markets import add_use_electricity
from cfp_xl.calculation.emissions.releases import add_feed_gas
from cfp_xl.calculation.emissions.routes import add_routes
from cfp_xl.calculation.estimates import estimated_lines
from cfp_xl.calculation.estimates.balance import balance_of
from cfp_xl.calculation.estimates.closing import close_from_scales
from cfp_xl.calculation.estimates.open_rows import list_open_rows
from cfp_xl.calculation.frame import frame_of
from cfp_xl.calculation.gate import gate_of
from cfp_xl.calculation.quality import dqr
from cfp_xl.calculation.suppliers.purchases import purchases_of
from cfp_xl.calculation.suppliers.supplies import match_answers
from cfp_xl.locale.findings import calculation as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.lines import Inventory, Line
from cfp_xl.model.inventory.supply import Purchase, Sources
from cfp_xl.model.names import name_key
from cfp_xl.model.results.footprint import Footprint, UseEnergy
from cfp_xl.model.terms import Stage
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.study import Study
from cfp_xl.model.workbook.tables import Role

_ORDER = {stage: index for index, stage in enumerate(Stage)}


class Calculation(NamedTuple):
    footprint: Footprint | None  # None where the workbook has an error
    purchases: list[Purchase]
    inventory: Inventory | None  # errors or not; None only where the standard or the boundary is unknown


def calculate(study: Study, sources: Sources, findings: Findings) -> Calculation:
    """Computes `study`, without changing it.

    The work carries on past errors, its own and the reader's, so that one run finds them all and still has a preview.
    """
    if study.info.faulty & {"standard", "boundary"}:
        return Calculation(None, [], None)
    ctx = Context(study, sources, findings)
    use = _add_tables(ctx)
    _check_completeness(ctx, use)
    inventory = _inventory(ctx)
    purchases = purchases_of(inventory, ctx)
    if not findings.failed:  # A row with an error may be the one that a factor is for.
        ctx.own.report_unused(inventory.lines)
    return Calculation(None if findings.failed else _footprint(inventory, use, ctx), purchases, inventory)


def stage_totals(study: Study, sources: Sources, findings: Findings) -> dict[Stage, float]:
    """Only the stages' sums, for a study that is tried out. A stage with a faulty line is NaN."""
    ctx = Context(study, sources, findings)
    _add_tables(ctx)
    return {stage: math.fsum(line.kgco2e for line in ctx.lines if line.stage is stage) for stage in study.boundary}


def _add_tables(ctx: Context) -> UseEnergy | None:
    match_answers(ctx)
    settle_own_making(ctx)
    network, study = Network(ctx), ctx.study
    for listed in lists_of(each for each in ctx.listed if not each.form):
        if (stage := listed[0].table.stage) and ctx.admit(stage, listed[0].place()):
            for flow in counted_flows(listed, ctx):
                network.add(flow, stage)
    network.add_forms()
    for row in study.rows(Role.FEED_GASES):
        if ctx.admit(Stage.MANUFACTURING, row.place()):
            add_feed_gas(ctx.activities[row], ctx)
    close_from_scales(ctx)
    add_usual_transport(ctx)
    add_routes(ctx)
    return add_use_electricity(ctx)


def _check_completeness(ctx: Context, use: UseEnergy | None) -> None:
    study, findings = ctx.study, ctx.findings
    filled = {line.stage for line in ctx.lines}
    for stage in study.boundary:
        if stage not in filled and not ctx.incomplete and not any(row.faulty for row in study.rows(Role.FREIGHT)):
            name, wanted = ctx.standard.stage_name(stage), wanted_parameters(study) if stage is Stage.USE else ""
            findings.add(problems.STAGE_EMPTY, _sheet_of(stage, study), stage=name, wanted=wanted)
    if use is None and Stage.USE in filled:
        findings.add(problems.NO_USE_ELECTRICITY, _sheet_of(Stage.USE, study), wanted=wanted_parameters(study))
    # A net mass settles it, through the mass balance.
    is_many = study.declared.value != 1 and "declared_unit" not in ctx.info.faulty and "net_mass" not in ctx.info
    if is_many and study.rows(Role.ACTIVITIES, Role.PARTS):
        findings.add(problems.DECLARED_MANY, ctx.info.place("declared_unit"), declared=study.declared.words)
    allocation.report(ctx)


def _sheet_of(stage: Stage, study: Study) -> Place:
    """The cell at which to report a stage that lacks data: its table's header, or else the boundary's field."""
    return study.headers.get(stage) or study.info.place("boundary", "standard")


def _inventory(ctx: Context) -> Inventory:
    lines: list[Line] = []
    open_lines: list[Line] = []
    for line in sorted(ctx.lines, key=lambda line: _ORDER[line.stage]):
        (lines if math.isfinite(line.kgco2e) else open_lines).append(line)
    activities, open_rows = list(ctx.activities.values()), list_open_rows(ctx)
    return Inventory(activities, ctx.parts, lines, open_lines, frame_of(lines), ctx.facts, open_rows, balance_of(ctx))


def _footprint(inventory: Inventory, use: UseEnergy | None, ctx: Context) -> Footprint:
    if inventory.open_lines:
        raise ArithmeticError("a line has no figure, and no finding says why")
    by_stage, items = inventory.sum_by("stage"), dqr.ranked_items(inventory.lines)
    rating = dqr.rate(items, ctx)
    estimated_lines.report_share(inventory, items, ctx)
    groups = {(name_key(group.name), group.share): group for group in ctx.allocations.values()}
    stages = {stage: by_stage[stage] for stage in ctx.study.boundary}
    gate, early = ctx.standard.gate, [line for line in inventory.lines if line.stage in ctx.standard.gate]
    return Footprint(
        inventory=inventory,
        stages=stages,
        gate=gate_of(early, sum(stages[each] for each in gate), ctx.standard) if stages.keys() >= set(gate) else None,
        items=items,
        dqr=rating,
        use=use,
        allocations=list(groups.values()),
        co_products=[allocation.basis_of(form.name, form.outputs) for form in ctx.study.forms if len(form.outputs) > 1],
        litres=ctx.info.number("volume"),
        grid_year=ctx.grid_year,
        library_edition=ctx.edition,
        gwps=ctx.gwps,
    )
