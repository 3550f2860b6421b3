"""The order in which a row's factor is sought. A name matches exactly or not at all."""

from collections.abc import Iterator

from cfp_xl.calculation.amounts.flows import Flow
from cfp_xl.calculation.amounts.kinds import WASTES
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions import electricity
from cfp_xl.calculation.emissions.factor_table import factor_in
from cfp_xl.calculation.suppliers.supplies import supplier_factors
from cfp_xl.factors.recognition import material_of
from cfp_xl.factors.suggestions import alike
from cfp_xl.locale.findings import factors as problems
from cfp_xl.locale.findings.reading import suggest
from cfp_xl.model.findings import Problem
from cfp_xl.model.inventory.factor import NO_FACTOR, Origin
from cfp_xl.model.inventory.factor import Factors as Factors
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Coverage, Kind
from cfp_xl.model.text import Words
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.rows import Row

# Seeking near misses is slow, and nobody reads past the first few dozen.
_MOST_SUGGESTIONS = 100


def by_name(name: str, place: Place, ctx: Context) -> Factors:
    """The factor that the cell at `place` names: the user's own under any spelling, or else the library's."""
    if own := ctx.own.named(name):
        return own
    found = ctx.library.find(name, ctx.grid_year)
    return found and (ctx.own.take(name, place, lambda per: per.dimension == found[0].per.dimension) or found)


def by_material(name: str, place: Place, ctx: Context) -> Factors:
    """For a 材质 (material) cell: by its text, or else by the one material in it, as 冷轧板 is in `SPCC T=0.8`."""
    for each in filter(None, (name, material_of(name))):
        if (found := by_name(each, place, ctx)) and found[0].coverage is not Coverage.TREATMENT:
            return found
    return ()


def own_factors(row: Row, ctx: Context) -> Iterator[Factors]:
    """The factors that a row gives itself: first the typed one, then the one that its 排放因子 column names."""
    if "factor_value" in row:
        yield (factor_in(row, Origin.TYPED, ctx.edition, ctx.findings),)
    if "factor_name" in row:
        name, place = row.text("factor_name"), row.place("factor_name")
        if found := by_name(name, place, ctx):
            yield found
        elif Kind.find(name) is Kind.ELECTRICITY:
            yield electricity.take_grid(place, ctx, name)
        else:
            numeric = name_key(name).replace(".", "", 1).isdigit()
            yield missing(name, place, ctx, problems.NUMBER_FOR_NAME if numeric else problems.FACTOR_MISSING)


def first_own(row: Row, ctx: Context) -> Factors:
    return next(own_factors(row, ctx), ())


def waste_name(flow: Flow) -> str:
    return f"{flow.name} {flow.row.text('treatment')}".strip()


def later_factors(flow: Flow, ctx: Context) -> Iterator[Factors]:
    """After a row's own: a supplier's answer, the user's tables, the default for power or heat, and the library."""
    full = waste_name(flow) if flow.kind in WASTES else flow.name
    yield supplier_factors(flow.activity, ctx)
    named = ctx.own.named(full) or ctx.own.named(flow.name)
    yield named
    # "PP 回收" could be recycled PP or PP sent for recycling; the row's kind says which the library may give.
    found = ctx.library.find(full, ctx.grid_year)
    found = tuple(factor for factor in found if (factor.coverage is Coverage.TREATMENT) == (flow.kind in WASTES))
    converts = flow.kind in (Kind.FUEL, Kind.HEAT)  # by calorific value or enthalpy
    if not named and (found or converts):
        yield ctx.own.take(full, flow.row.place(), lambda per: converts or flow.in_unit(per) is not None)
    if flow.kind is Kind.ELECTRICITY:
        yield electricity.default_for(flow, ctx)
    if flow.kind is Kind.HEAT:
        yield ctx.own.take(flow.name, flow.row.place(), of=Kind.HEAT) or (ctx.library.heat,)
    yield found


def factors_for(flow: Flow, ctx: Context) -> Factors:
    """The factors that a flow takes: its row's own, or else the first of `later_factors`. Empty if it has none."""
    if flow.kind is Kind.ELECTRICITY and (grid := electricity.for_certificates(flow, ctx)):
        return grid
    return first_own(flow.row, ctx) or next(filter(None, later_factors(flow, ctx)), ())


def _suggestion(name: str, ctx: Context, *, waste: bool) -> Words:
    """Why a name has no factor, or else three like it: for treating waste if `waste`, and otherwise for the rest."""

    def suits(option: str) -> bool:
        found = () if ctx.own.named(option) else ctx.library.find(option, ctx.grid_year)
        return not found or (found[0].coverage is Coverage.TREATMENT) == waste

    if reason := ctx.library.candidates(name):
        return problems.BECAUSE(reason=reason)
    return suggest(list(filter(suits, alike(name, ctx.own.suggestions)))[:3])


def missing(name: str, place: Place, ctx: Context, problem: Problem = problems.FACTOR_MISSING) -> Factors:
    """A blank name has its own error already, here or in the factor table, where it may be the one sought."""
    if name and not ctx.own.lacks_a_name:
        is_new = not ctx.findings.has(problem, name_key(name)) and len(ctx.findings) < _MOST_SUGGESTIONS
        hint = _suggestion(name, ctx, waste=problem is problems.WASTE_FACTOR_MISSING) if is_new else ""
        ctx.findings.add(problem, place, name_key(name), name=name, hint=hint)
    return (NO_FACTOR,)
