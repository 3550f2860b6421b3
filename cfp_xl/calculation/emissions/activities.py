"""The emissions of one activity, by its kind."""

import re

from cfp_xl.calculation.amounts.flows import Flow, has_own_factor
from cfp_xl.calculation.amounts.kinds import WASTES, is_released
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions import choice, electricity
from cfp_xl.calculation.emissions.factor_table import gas_hint
from cfp_xl.calculation.emissions.fuels import add_fuel
from cfp_xl.calculation.emissions.lines import add_lines, add_zero_line, check_coverage
from cfp_xl.calculation.emissions.releases import gas_factors, unknown_gas
from cfp_xl.calculation.estimates.estimated_lines import add_estimate
from cfp_xl.calculation.suppliers.answer_lines import add_answered_materials
from cfp_xl.factors.gases import find_gas, gwp, is_pollutant
from cfp_xl.locale import working
from cfp_xl.locale.findings import factors as problems
from cfp_xl.locale.findings.reading import blank
from cfp_xl.model.inventory.activity import MEASURED_FUEL
from cfp_xl.model.inventory.factor import Factor, Origin
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import GOODS, Coverage, Kind, PowerSource, Stage
from cfp_xl.model.text import percent
from cfp_xl.model.units import CONCENTRATIONS, ENERGY, GJ, MASS, TONNE
from cfp_xl.model.workbook.keys import Key

_FEED_WATER_KJ_PER_KG = 83.74  # the enthalpy of water at 20 °C
_FUMES = ("废气", "烟", "尘", "雾", "waste gas", "fume", "fumes", "dust", "smoke", "mist")
# What a name may say besides its gas, as in HFC-134a精密清洗剂 (precision cleaner).
_HALOCARBON = re.compile(r"(?:HC?F[CEO]|[CP]FC|\bR)-?[0-9]{2,}[a-z]*|SF6|NF3|CF4|^.+?烷(?=[^磺基])", re.I | re.ASCII)
# Columns that mean something for some kinds alone. Elsewhere they show that the row's kind is not what was meant.
_ONLY_FOR: tuple[tuple[tuple[Key, ...], set[Kind]], ...] = (
    (MEASURED_FUEL, {Kind.FUEL}),
    (("enthalpy",), {Kind.HEAT}),
    (("power_source",), {Kind.ELECTRICITY}),
    (("treatment",), set(Kind) - GOODS - {Kind.WATER}),
)


def credited_share(recovery: float, quality: float) -> float:
    """The share of a recyclable material's mass that earns a credit: A × Q in T/CESA 1360, formula (1)."""
    return recovery / 2 * min(quality, 1)


def add_activity(flow: Flow, stage: Stage, ctx: Context) -> None:
    """Adds the lines of one flow, by the method for its kind: fuel, credit, release, waste or purchase."""
    for keys, kinds in _ONLY_FOR:
        if flow.kind not in kinds and not flow.row.values.keys().isdisjoint(keys):
            ctx.report_unused(flow.row, keys, problems.OTHER_KIND(kind=flow.kind.label))
    if flow.kind is Kind.FUEL:
        add_fuel(flow, stage, ctx)
    elif flow.kind is Kind.CREDIT:
        _add_credit(flow, stage, ctx)
    elif flow.kind is Kind.DIRECT:
        _add_direct(flow, stage, ctx)
    elif has_own_factor(flow.row) or not add_answered_materials(flow, stage, ctx):
        (_add_waste if flow.kind in WASTES else _add_purchase)(flow, stage, ctx)


def _add_purchase(flow: Flow, stage: Stage, ctx: Context) -> None:
    row, factors = flow.row, choice.factors_for(flow, ctx)
    source = flow.activity.power_source if flow.kind is Kind.ELECTRICITY else PowerSource.GRID
    # What is charged into the product comes out at its end of life.
    is_charge = flow.unit.dimension == MASS and Stage.END_OF_LIFE in ctx.study.boundary
    if flow.kind in GOODS and (is_charge or flow.kind is Kind.AUXILIARY or not row.table.goods):
        _check_unreleased(flow, ctx)
    if add_estimate(flow, factors, stage, ctx):
        return
    problem = problems.PART_FACTOR_MISSING if "code" in row else problems.FACTOR_MISSING
    factors = factors or choice.missing(flow.name, row.place("carrier"), ctx, problem)
    if source in electricity.OFF_GRID:
        electricity.check_own_power(flow, factors, ctx)
    if flow.kind is Kind.HEAT and flow.unit.dimension == MASS and factors[0].per.dimension == ENERGY:
        enthalpy = ctx.required(row, "enthalpy")
        gj_per_tonne = (enthalpy - _FEED_WATER_KJ_PER_KG) / 1000
        flow = (flow.in_unit(TONNE) or flow).converted(GJ, gj_per_tonne, working.STEAM(enthalpy=enthalpy))
    check_coverage(factors, flow, ctx)
    add_lines(flow, factors, stage, ctx, detail=row.text("supplier") if source is PowerSource.GRID else source.label)


def _gas_in(name: str, edition: str) -> str | None:
    return next(filter(None, (find_gas(each, edition) for each in (name, *_HALOCARBON.findall(name)))), None)


def _check_unreleased(flow: Flow, ctx: Context) -> None:
    """Reports a greenhouse gas that is used up, where no row releases any of it."""
    # A part is often named after a gas that it does not hold, as an R134a compressor is.
    gas = (_gas_in if flow.kind is Kind.AUXILIARY else find_gas)(flow.name, ctx.edition)
    released = (each.name for each in ctx.activities.values() if each.kind is Kind.DIRECT)
    potential = gwp(gas, ctx.standard.gwp, ctx.edition) if gas else None
    if potential and not any(_gas_in(name, ctx.edition) == gas for name in released):
        stake = None if flow.kilograms is None else flow.kilograms * potential.value
        ctx.findings.add(problems.GAS_AS_GOODS, flow.row.place("category"), name=flow.name, stake=stake)


def _add_direct(flow: Flow, stage: Stage, ctx: Context) -> None:
    row, treatment = flow.row, flow.activity.treatment
    factors = gas_factors(flow, ctx) or ctx.own.named(flow.name)
    if not factors and is_pollutant(flow.name, ctx.edition):
        add_zero_line(flow, stage, ctx, treatment)
        return
    factors = factors or unknown_gas(row, ctx)
    is_treated = treatment and not is_released(row) and (row.table.kind is not Kind.WASTE_GAS or "share" in row)
    if is_treated and factors[0].origin is Origin.GWP:
        ctx.findings.add(problems.TREATED_AS_RELEASED, row.place("treatment"), name=flow.name, treatment=treatment)
    add_lines(flow, factors, stage, ctx, detail=treatment)


def _add_waste(flow: Flow, stage: Stage, ctx: Context) -> None:
    row, name, full = flow.row, flow.name, choice.waste_name(flow)
    concentration, pollutant = flow.unit.dimension in CONCENTRATIONS, is_pollutant(name, ctx.edition)
    released, factors = is_released(row) and (flow.kind is not Kind.WASTE or pollutant), choice.factors_for(flow, ctx)
    # A factor that merely shares a concentration's name is for an amount, which this row is not.
    if (concentration and not has_own_factor(row)) or (released and not factors):
        if flow.kind is Kind.WASTE_GAS and flow.amount and not (concentration or pollutant or mentioned(name, _FUMES)):
            ctx.findings.add(problems.RECORDED_UNKNOWN, row.place(), name=name, hint=gas_hint(name, ctx.edition))
        add_zero_line(flow, stage, ctx, flow.activity.treatment)
        return
    if not factors:
        factors = choice.missing(name and full, row.place(), ctx, problems.WASTE_FACTOR_MISSING)
    elif _shares_name_with_goods(flow, factors[0], ctx):
        ctx.findings.add(problems.WASTE_BY_BARE_NAME, row.place(), name=name, full=full)
    check_coverage(factors, flow, ctx)
    add_lines(flow, factors, stage, ctx, detail=flow.activity.treatment)


def _shares_name_with_goods(flow: Flow, factor: Factor, ctx: Context) -> bool:
    """The user's factor for ABS is for making it, and a waste row named ABS would take it all the same."""
    key = name_key(flow.name)
    by_bare_name = not has_own_factor(flow.row) and name_key(str(factor.name)) == key
    listed = ctx.library.find(flow.name, ctx.grid_year)
    is_goods = key in ctx.goods_names or any(each.coverage is not Coverage.TREATMENT for each in listed)
    return by_bare_name and factor.coverage is not Coverage.TREATMENT and is_goods


def _add_credit(flow: Flow, stage: Stage, ctx: Context) -> None:
    row = flow.row
    if stage is not Stage.END_OF_LIFE:
        ctx.findings.add(problems.CREDIT_ELSEWHERE, row.place(), row.sheet)
        add_zero_line(flow, stage, ctx, "")
        return
    recovery, quality = ctx.required(row, "recovery"), flow.activity.quality
    virgin, place = row.text("virgin"), row.place("virgin")
    if "virgin" not in row and not has_own_factor(row):
        ctx.findings.include(blank(row, "virgin"))
    factors = choice.first_own(row, ctx) or choice.by_name(virgin, place, ctx) or choice.missing(virgin, place, ctx)
    step = working.CREDIT(recovery=percent(recovery), quality=min(quality, 1.0))
    credited, detail = flow.scaled(-credited_share(recovery, quality), step), virgin and working.REPLACES(name=virgin)
    add_lines(credited, factors, stage, ctx, detail=detail, clause=working.CREDIT_CLAUSE)
