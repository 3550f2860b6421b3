"""The grid's default factor, and power that does not come from the grid. T/CNLIC 0178 6.4.2."""

from itertools import chain

from cfp_xl.calculation.amounts.flows import Flow, has_own_factor
from cfp_xl.calculation.context import Context
from cfp_xl.locale.findings import factors as problems
from cfp_xl.model.inventory.factor import NO_FACTOR, Factor, Factors, Origin
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Kind, PowerSource
from cfp_xl.model.text import join, say
from cfp_xl.model.units import ENERGY, KWH, Quantity
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.rows import Row

OFF_GRID = frozenset((PowerSource.OWN, PowerSource.DIRECT_LINE, PowerSource.CONTRACT))
_GENERATION = {"光伏发电": ("光伏", "太阳能", "solar", "pv", "photovoltaic"), "风力发电": ("风电", "风力", "wind")}
_SOUNDS_GREEN = (*chain(*_GENERATION.values()), "绿电", "绿色电力", "自发", "green")
_SOLAR_AT_MOST = 0.1  # kgCO2e/kWh: about twice the library's figure for solar power


def default_grid(ctx: Context) -> Factor:
    """The standard's own grid factor, or else the national one."""
    return ctx.standard.grid or ctx.library.grid(ctx.grid_year)


def take_grid(place: Place, ctx: Context, name: str = Kind.ELECTRICITY.label.zh) -> Factors:
    """Takes the user's own factor for grid power, however it is spelt, or else the default."""
    return ctx.own.take(name, place, lambda per: per.dimension == ENERGY, of=Kind.ELECTRICITY) or (default_grid(ctx),)


def default_for(flow: Flow, ctx: Context) -> Factors:
    if "power_source" in flow.row.faulty:
        return (NO_FACTOR,)
    if flow.activity.power_source in OFF_GRID:
        return _generated(flow, ctx)
    if mentioned(flow.name, _SOUNDS_GREEN) or ctx.library.find(flow.name, ctx.grid_year):
        ctx.findings.add(problems.TAKEN_AS_GRID, flow.row.place(), name=flow.name)
    return take_grid(flow.place, ctx, flow.name)


def _generated(flow: Flow, ctx: Context) -> Factors:
    """The national figure for the generation that a row names, unless the workbook's own lies unused beside it."""
    named = [entry for entry, words in _GENERATION.items() if mentioned(f"{flow.name} {flow.activity.process}", words)]
    entry, words = (named[0], _GENERATION[named[0]]) if len(named) == 1 else (flow.name, ())
    spare = [each.name for each in ctx.own.unnamed if each.per.dimension == ENERGY and mentioned(str(each.name), words)]
    if not spare and (found := ctx.library.find(entry, ctx.grid_year)):
        return found
    values = {"source": flow.activity.power_source.label, "example": join(spare or [problems.SOLAR])}
    ctx.findings.add(problems.OWN_POWER_FACTOR, flow.row.place("factor_name"), name=flow.name, **values)
    return (NO_FACTOR,)


def check_own_power(flow: Flow, factors: Factors, ctx: Context) -> None:
    """Reports power from off the grid whose factor is 0, the grid's, or a listed one that is simply called 电力."""
    first, is_zero = factors[0], not any(factor.value for factor in factors)
    is_plain = first.origin is not Origin.TYPED and Kind.find(say(first.name, "zh")) is Kind.ELECTRICITY
    if is_zero or is_plain or first in (ctx.standard.grid, ctx.library.grid(ctx.grid_year)):
        stake = Quantity(flow.amount, flow.unit).to(KWH) * _SOLAR_AT_MOST if is_zero else None
        values = {"name": flow.name, "source": flow.activity.power_source.label, "stake": stake}
        ctx.findings.add(problems.OWN_POWER_UNSUITED, flow.row.place("factor_name"), **values)


def _asks_for(row: Row) -> tuple[object, ...]:
    """A key that is equal for rows which ask for their factor in the same way."""
    typed = (row.values.get("factor_value"), row.values.get("factor_unit"))
    return (*typed, name_key(row.text("factor_name"))) if has_own_factor(row) else (name_key(row.name),)


def for_certificates(flow: Flow, ctx: Context) -> Factors:
    """The grid factor that overrules a certificate row's own choice. T/CNLIC 0178 6.4.2.3.

    Certificates bought apart from the power leave it grid power. Empty where nothing needs overruling: the row has no
    certificates, or asks for the same factor as one of the workbook's grid rows.
    """
    row = flow.row
    is_plain = not has_own_factor(row) and Kind.find(row.name) is Kind.ELECTRICITY
    on_grid = (_asks_for(each.source_row) for each in ctx.listed if each.power_source is PowerSource.GRID)
    if flow.activity.power_source is not PowerSource.CERTIFICATE or is_plain or _asks_for(row) in on_grid:
        return ()
    if has_own_factor(row) or ctx.own.named(row.name):
        ctx.findings.add(problems.CERTIFICATE_FACTOR, row.place("factor_name", "factor_value"))
    return take_grid(flow.place, ctx)
