"""The grid's default factor, and power that does not come from the grid. T/CNLIC 0178 6.4.2."""

from itertools import chain

from cfp_xl.calculation.amounts.flows import Flow, factor_choice, has_own_factor, source_of
from cfp_xl.calculation.context import Context
from cfp_xl.locale.findings import factors as problems
from cfp_xl.model.inventory.factor import NO_FACTOR, Factor, Origin
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.terms import Kind, PowerSource
from cfp_xl.model.text import Words, join, say
from cfp_xl.model.units import ENERGY
from cfp_xl.model.workbook.cells import Place

OFF_GRID = frozenset((PowerSource.OWN, PowerSource.DIRECT_LINE, PowerSource.CONTRACT))
_GENERATION = {"光伏发电": ("光伏", "太阳能", "solar", "pv", "photovoltaic"), "风力发电": ("风电", "风力", "wind")}
_SOUNDS_GREEN = (*chain(*_GENERATION.values()), "绿电", "绿色电力", "自发", "green")


def take_default_grid(ctx: Context) -> Factor:
    """The standard's own grid factor, or else the national one."""
    return ctx.standard.grid or ctx.library.grid(ctx.grid_year)


def take_grid(name: str, place: Place, ctx: Context) -> tuple[Factor, ...]:
    """Takes the user's own factor for grid power, however it is spelt, or else the default."""
    own = ctx.own.take(name, place, lambda per: per.dimension == ENERGY, of=Kind.ELECTRICITY)
    return own or (take_default_grid(ctx),)


def lacks_factor(flow: Flow, ctx: Context, listed: Words = "") -> tuple[Factor, ...]:
    """Reports own or contracted power that has no factor. `listed` are the user's that it may mean."""
    values = {"name": flow.name, "source": source_of(flow.row).label, "example": listed or problems.SOLAR}
    ctx.findings.add(problems.OWN_POWER_FACTOR, flow.row.place("factor_name"), **values)
    return (NO_FACTOR,)


def _generated(flow: Flow, ctx: Context) -> tuple[Factor, ...]:
    """The national figure for the sun or wind that a row names, unless the workbook's own lies unused beside it."""
    named = [
        entry for entry, words in _GENERATION.items() if mentioned(f"{flow.name} {flow.row.text('process')}", words)
    ]
    if len(named) != 1:
        return ()
    spare = (say(factor.name, "zh") for factor in ctx.own.unnamed if factor.per.dimension == ENERGY)
    if listed := [name for name in spare if mentioned(name, _GENERATION[named[0]])]:
        return lacks_factor(flow, ctx, join(listed))
    return ctx.library.find(named[0], ctx.grid_year)


def default_for(flow: Flow, ctx: Context) -> tuple[Factor, ...]:
    """The grid factor, or else that of own or contracted power."""
    row = flow.row
    if "power_source" in row.faulty:
        return (NO_FACTOR,)
    if source_of(row) in OFF_GRID:
        return _generated(flow, ctx)
    if mentioned(flow.name, _SOUNDS_GREEN) or ctx.library.find(flow.name, ctx.grid_year):
        ctx.findings.add(problems.TAKEN_AS_GRID, row.place(), name=flow.name)
    return take_grid(flow.name, flow.place, ctx)


def is_grid_factor(factor: Factor, ctx: Context) -> bool:
    """Whether `factor` is the default grid factor, or a listed one that is simply called 电力 (electricity)."""
    plain = factor.origin is not Origin.TYPED and Kind.find(say(factor.name, "zh")) is Kind.ELECTRICITY
    return plain or factor in (ctx.standard.grid, ctx.library.grid(ctx.grid_year))


def for_certificates(flow: Flow, ctx: Context) -> tuple[Factor, ...]:
    """The grid factor that overrules a certificate row's own choice. T/CNLIC 0178 6.4.2.3.

    Certificates bought apart from the power leave it grid power. Empty where nothing needs overruling: the row has no
    certificates, or asks for the same factor as one of the workbook's grid rows.
    """
    row = flow.row
    if source_of(row) is not PowerSource.CERTIFICATE:
        return ()
    plain = not has_own_factor(row) and Kind.find(row.name) is Kind.ELECTRICITY
    if plain or factor_choice(row) in ctx.grid_choices:
        return ()
    if has_own_factor(row) or ctx.own.named(row.name):
        ctx.findings.add(problems.CERTIFICATE_FACTOR, row.place("factor_name", "factor_value"))
    return take_grid(Kind.ELECTRICITY.label.zh, flow.place, ctx)
