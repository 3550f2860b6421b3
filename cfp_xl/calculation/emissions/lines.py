"""A flow and its factors become inventory lines."""

import math
from collections.abc import Sequence
from functools import lru_cache

from cfp_xl.calculation.amounts.flows import Flow
from cfp_xl.calculation.context import Context
from cfp_xl.factors import gases
from cfp_xl.locale import factory as words
from cfp_xl.locale.estimates import MARK
from cfp_xl.locale.findings import factors as problems
from cfp_xl.locale.findings.suppliers import ANSWER_BEYOND_GATE
from cfp_xl.model.inventory.estimates import Estimated
from cfp_xl.model.inventory.factor import Factor, Origin
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.terms import GOODS, Coverage, Kind, Stage
from cfp_xl.model.text import Words, figure
from cfp_xl.model.units import COUNT, MASS, VOLUME, Unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.standard import Topic
from cfp_xl.standards.tables import columns as c
from cfp_xl.standards.tables.factory import SIZE

_TOPICS = {Kind.FUEL: Topic.FUEL, Kind.ELECTRICITY: Topic.ELECTRICITY, Kind.HEAT: Topic.HEAT, Kind.WASTE: Topic.WASTE}
_DIRECT = frozenset((Coverage.DIRECT, Coverage.COMBUSTION))
_LISTED = (c.PIECE_MASS, c.PART_CLASS, c.MATERIAL, c.FORMING, c.FACTOR_NAME, SIZE)


def take_gwp(gas: str, place: Place, ctx: Context) -> float:
    """Takes a gas's GWP into the result, which lists those used. An unknown one is reported, and gives NaN."""
    if gas not in ctx.gwps:
        found = gases.gwp(gas, ctx.standard.gwp, ctx.edition)
        if found is None:
            ctx.findings.add(problems.GWP_UNKNOWN, place, gas, gas=gas, table=ctx.standard.gwp.source)
            return math.nan
        if found.caveat:
            ctx.findings.add(problems.GWP_BOUND, place, caveat=found.caveat)
        ctx.gwps[gas] = (found.value, found.source)
    return ctx.gwps[gas][0]


def converted(flow: Flow, unit: Unit, target: Words, ctx: Context) -> Flow:
    """`flow` in the unit that `target`, a factor or a form, is for. Units that cannot meet are reported."""
    if found := flow.in_unit(unit):
        return found
    dimensions = {flow.unit.dimension, unit.dimension}
    link = "piece_mass" if dimensions == {COUNT, MASS} else "density" if dimensions == {VOLUME, MASS} else None
    hint = problems.OR_FILL_IN(label=flow.row.column(link).heading) if link and link in flow.row.table.by_key else ""
    values = {"name": flow.name, "unit": flow.unit.symbol, "target": target, "per": unit.symbol, "hint": hint}
    ctx.findings.add(problems.UNIT_MISMATCH, flow.row.place("unit", "amount"), (target, flow.unit), **values)
    return flow.converted(unit, math.nan, "")


def check_coverage(factors: Sequence[Factor], flow: Flow, ctx: Context) -> None:
    """Reports factors that leave part of a life cycle out, or that take a bought thing's beyond the gate."""
    first, coverages, bought = factors[0], {factor.coverage for factor in factors}, flow.kind in GOODS
    if not first.coverage or (not ctx.standard.counts_upstream and coverages <= _DIRECT and not bought):
        return
    name = first.name or flow.name
    is_part_of_chain = coverages == {Coverage.GATE_TO_GATE} and not flow.activity.is_processing
    partial = coverages <= _DIRECT or coverages == {Coverage.UPSTREAM} or is_part_of_chain
    if partial or (bought and first.coverage is Coverage.TREATMENT):
        ctx.facts.partial_factors.append(flow.place)
        # Official factors for grids, vehicles and treatment are direct only, and hold nearly all there is.
        is_usual = not bought and coverages <= _DIRECT
        problem = problems.FACTOR_DIRECT_ONLY if is_usual else problems.FACTOR_PARTIAL
        ctx.findings.add(problem, flow.place, name, name=name, coverage=first.coverage.label)
    # Said of a material by the kilogram, "life cycle" means no more than cradle to gate.
    elif bought and (first.coverage, first.origin, first.per.dimension) == (Coverage.LIFE_CYCLE, Origin.TYPED, COUNT):
        ctx.findings.add(ANSWER_BEYOND_GATE, flow.row.place("coverage"), name, file=name)


@lru_cache(maxsize=1024)
def _mark(estimate: Estimated) -> Words:
    return MARK(spread=figure(estimate.spread, 2))


def add_lines(
    flow: Flow,
    factors: Sequence[Factor],
    stage: Stage,
    ctx: Context,
    *,
    detail: Words = "",
    clause: Words = "",
    notes: tuple[Words, ...] = (),
) -> None:
    """Adds a line of activity data × factor × GWP for each factor. GB/T 46041, formulas (2) to (4) and (8)."""
    topic = _TOPICS.get(flow.kind) if stage is Stage.MANUFACTURING else None
    clause = clause or ctx.cite(topic or stage, stage)
    if (row := flow.row).listed and flow.kind in GOODS:  # Say which of its figures stand in a parts list, and where.
        listed = (column for column in _LISTED if column.key in row.listed)
        notes += tuple(words.LISTED(label=column.label, place=str(row.place(column.key))) for column in listed)
    if flow.estimate:
        notes += (_mark(flow.estimate),)
    for factor in factors:
        in_factor_unit = converted(flow, factor.per, factor.name, ctx)
        # A GWP never applies to a factor that is CO2e already.
        gwp = 1.0 if factor.equivalent or not factor.gas else take_gwp(factor.gas, factor.place or flow.place, ctx)
        steps = in_factor_unit.working if len(in_factor_unit.working) > 1 or flow.derived else ()
        ctx.lines.append(
            Line(
                stage=stage,
                kind=flow.kind,
                item=flow.item or flow.name,
                amount=in_factor_unit.amount,
                factor=factor,
                gwp=gwp,
                clause=clause,
                activity=flow.activity,
                place=flow.place,
                process=flow.process,
                detail=detail,
                working=steps + notes,
                by_count=flow.by_count,
                mass=flow.kilograms,
                estimate=flow.estimate,
            )
        )


def add_zero_line(flow: Flow, stage: Stage, ctx: Context, detail: Words) -> None:
    """Adds a line of 0 kgCO2e, so that a verifier sees a row that is only recorded."""
    add_lines(flow, (Factor("", 0.0, flow.unit, Origin.NONE),), stage, ctx, detail=detail)
