"""Burning a fuel, and getting it to the factory."""

import math
from dataclasses import replace
from itertools import chain

from cfp_xl.calculation.amounts.flows import Flow
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions import choice
from cfp_xl.calculation.emissions.lines import add_lines, converted
from cfp_xl.factors.fuels import Fuel, find_fuel, fuel_names, without_burner
from cfp_xl.locale import working
from cfp_xl.locale.findings import factors as problems
from cfp_xl.locale.findings.reading import UNIT_WRONG_KIND, suggest
from cfp_xl.model.inventory.activity import MEASURED_FUEL
from cfp_xl.model.inventory.factor import NO_FACTOR, Factor, Factors, Origin
from cfp_xl.model.names import nearest
from cfp_xl.model.terms import Coverage, Stage
from cfp_xl.model.text import Words, percent
from cfp_xl.model.units import ENERGY, GJ, KG, LITRE, M3, MASS, TONNE, VOLUME, Quantity, Unit, unit
from cfp_xl.model.workbook.keys import Key

_GAS_UNIT = unit("万Nm³")
_UPSTREAM = frozenset((Coverage.UPSTREAM, Coverage.CRADLE_TO_GATE, Coverage.GATE_TO_GATE))
_BURNING = frozenset((Coverage.COMBUSTION, Coverage.DIRECT))
# kg/L: UK DESNZ, GHG conversion factors 2025, WTT- fuels; each mineral fuel's factor per litre over that per tonne.
_DENSITIES = {"柴油": 0.830, "汽油": 0.743, "一般煤油": 0.803, "航空煤油": 0.798, "燃料油": 0.973}
_COALS = ("无烟煤", "一般烟煤", "褐煤", "洗精煤", "其他洗煤", "煤制品", "焦炭")
_COAL_SUPPLY = "upstream-coal-uk"  # The library's Chinese figure is marked as implausibly low.


def _parts(flow: Flow, ctx: Context) -> tuple[Factors, Factors, Factors]:
    """A fuel's first factors for (upstream, combustion, both in one). One for both counts only before any other."""
    upstream: Factors = ()
    burning: Factors = ()
    row = flow.row
    # 排放因子 (factor) may name the fuel itself, as for a row called 锅炉燃料 (boiler fuel).
    renamed = "factor_value" not in row and find_fuel(row.text("factor_name"), ctx.edition)
    own, named = ((), row.text("factor_name")) if renamed else (choice.own_factors(row, ctx), flow.name)
    names = dict.fromkeys((named, without_burner(named)))
    for factors in chain(own, *(choice.later_factors(replace(flow, name=name), ctx) for name in names)):
        if any(factor.coverage not in _UPSTREAM | _BURNING for factor in factors) and not (upstream or burning):
            return (), (), factors
        upstream = upstream or tuple(factor for factor in factors if factor.coverage in _UPSTREAM)
        burning = burning or tuple(factor for factor in factors if factor.coverage in _BURNING)
    return upstream, burning, ()


def _calorific_value(flow: Flow, fuel: Fuel | None, ctx: Context) -> tuple[float, Unit] | None:
    """The fuel's heat in GJ, and the unit of fuel that holds it. None where neither row nor table gives it."""
    row, stated = flow.row, flow.row.values.get("ncv")
    is_gas = fuel.gaseous if fuel else flow.unit.dimension == VOLUME and flow.unit.size >= M3.size
    basis = _GAS_UNIT if is_gas else TONNE
    if stated is None:
        return (fuel.ncv, basis) if fuel else None
    value = stated
    if isinstance(stated, Quantity):
        basis = TONNE if stated.unit.dimension == f"{ENERGY}/{MASS}" else _GAS_UNIT
        value = stated.value * stated.unit.size * basis.size / GJ.size
        if stated.unit.dimension != f"{ENERGY}/{basis.dimension}":
            values = {"label": row.label("ncv"), "unit": stated.unit.symbol, "wanted": "GJ/t, GJ/m³"}
            ctx.findings.add(UNIT_WRONG_KIND, row.place("ncv"), **values)
            return math.nan, flow.unit
    if fuel and fuel.gaseous == (basis is _GAS_UNIT):
        _compare(flow, "ncv", value, fuel.ncv, ctx)
    return value, basis


def _compare(flow: Flow, key: Key, value: float, usual: float, ctx: Context) -> None:
    row = flow.row
    if value < usual / 2 or value > usual * 2:
        ctx.findings.add(problems.FUEL_IMPLAUSIBLE, row.place(key), label=row.label(key), value=value, usual=usual)


def _needs_heat(flow: Flow, per: Unit) -> bool:
    return (per.dimension == ENERGY) != (flow.unit.dimension == ENERGY)


def _weighed(flow: Flow, fuel: Fuel | None) -> Flow:
    """A liquid fuel in kg by its usual density, where its row gives a volume and nothing to weigh it by."""
    density = _DENSITIES.get(fuel.name.zh) if fuel else None
    if density is None or flow.unit.dimension != VOLUME or flow.kilograms is not None:
        return flow
    times, link = density * flow.unit.per(LITRE), working.USUAL_DENSITY(density=density)
    return flow.converted(KG, times, working.THROUGH(times=times, unit="kg", link=link))


def _for_factor(flow: Flow, per: Unit, fuel: Fuel | None, ctx: Context) -> Flow:
    """Converts fuel to heat, or heat to fuel, where the factor is `per` the other. DB11/T 1860, formula (3)."""
    if not _needs_heat(flow, per) or math.isnan(per.size * flow.unit.size):
        return _weighed(flow, fuel) if per.dimension == MASS else flow
    calorific = _calorific_value(flow, fuel, ctx)
    if calorific is None:
        return _unknown(flow, per, ctx)
    ncv, basis = calorific
    if flow.unit.dimension == ENERGY:
        step = working.FROM_HEAT(ncv=ncv, unit=basis.symbol)
        return (flow.in_unit(GJ) or flow).converted(basis, 1 / ncv, step)
    burnt = flow.in_unit(basis) or _weighed(flow, fuel).in_unit(basis) or converted(flow, basis, flow.name, ctx)
    return burnt.converted(GJ, ncv, working.TO_HEAT(ncv=ncv, unit=basis.symbol))


def _unknown(flow: Flow, per: Unit, ctx: Context) -> Flow:
    if flow.name:
        hint = suggest(nearest(flow.name, fuel_names("zh", ctx.edition) + fuel_names("en", ctx.edition)))
        ctx.findings.add(problems.FUEL_UNKNOWN, flow.row.place("carrier"), name=flow.name, hint=hint)
    return flow.converted(per, math.nan, "")


def _combustion(flow: Flow, fuel: Fuel | None, ctx: Context) -> tuple[Factors, tuple[Words, ...]]:
    """Carbon content × oxidation rate × 44/12, with its working. DB11/T 1860, formula (4); T/CNLIC 0178, (7)."""
    row = flow.row
    carbon = row.values.get("carbon", fuel.carbon if fuel else None)
    oxidation = row.values.get("oxidation", fuel.oxidation if fuel else None)
    if carbon is None or oxidation is None:
        _unknown(flow, GJ, ctx)
        return (NO_FACTOR,), ()
    if fuel:
        _compare(flow, "carbon", carbon, fuel.carbon, ctx)
        _compare(flow, "oxidation", oxidation, fuel.oxidation, ctx)
    measured = [key in row for key in MEASURED_FUEL]
    source = working.FUEL_MEASURED if all(measured) else working.FUEL_MIXED if any(measured) else working.FUEL_TABLE
    origin = Origin.MEASURED if any(measured) else Origin.STANDARD
    value = carbon * oxidation * 44 / 12  # One tC/TJ is one kgC/GJ.
    factor = Factor(fuel.name if fuel else flow.name, value, GJ, origin, source, "CO2", False, Coverage.COMBUSTION)
    return (factor,), (working.COMBUSTION(carbon=carbon, oxidation=percent(oxidation)),)


def _fuel_of(flow: Flow, ctx: Context) -> Fuel | None:
    return find_fuel(flow.row.text("factor_name"), ctx.edition) or find_fuel(flow.name, ctx.edition)


def _burn(flow: Flow, factors: Factors, stage: Stage, ctx: Context, detail: Words = Coverage.COMBUSTION.label) -> bool:
    """Adds the combustion lines, by the user's `factors` or else by the formula. False where an error stops it."""
    fuel = _fuel_of(flow, ctx)
    if factors:
        ctx.report_unused(flow.row, ("carbon", "oxidation"), problems.FACTOR_NEEDS_NO_HEAT)
    factors, notes = (factors, ()) if factors else _combustion(flow, fuel, ctx)
    if all(factor.gas not in (None, "CO2") for factor in factors):
        ctx.findings.add(problems.FUEL_WITHOUT_CO2, factors[0].place or flow.place, flow.name, name=flow.name)
    for factor in factors:
        burnt = _for_factor(flow, factor.per, fuel, ctx)
        add_lines(burnt, (factor,), stage, ctx, detail=detail, notes=notes)
        if math.isnan(burnt.amount) and not math.isnan(flow.amount):
            return False
    return NO_FACTOR not in factors


def add_burning(flow: Flow, stage: Stage, ctx: Context) -> None:
    """Adds only the combustion of a fuel, for one whose making is described by a process form."""
    _burn(flow, tuple(factor for factor in ctx.own.named(flow.name) if factor.coverage in _BURNING), stage, ctx)


def add_fuel(flow: Flow, stage: Stage, ctx: Context) -> None:
    """Adds the lines for burning a fuel and, where the standard counts it, for its supply."""
    (upstream, burning, both), fuel = _parts(flow, ctx), _fuel_of(flow, ctx)
    if both and both[0].coverage is None and both[0] is not NO_FACTOR:
        ctx.findings.add(problems.FUEL_FACTOR_FOR_BOTH, both[0].place or flow.place, flow.name, name=flow.name)
    if (both or burning) and not any(_needs_heat(flow, factor.per) for factor in (*upstream, *burning, *both)):
        ctx.report_unused(flow.row, ("ncv",), problems.FACTOR_NEEDS_NO_HEAT)
    if both:
        _burn(flow, both, stage, ctx, detail="")
    elif _burn(flow, burning, stage, ctx) and ctx.standard.counts_upstream:
        if not upstream and fuel and fuel.name.zh in _COALS:
            upstream = (ctx.library.entries[_COAL_SUPPLY].factor(),)
        if not upstream:
            ctx.facts.fuels_without_upstream.append(flow.place)
            ctx.findings.add(problems.UPSTREAM_UNKNOWN, flow.place, flow.name, name=flow.name)
        for factor in upstream:
            add_lines(_for_factor(flow, factor.per, fuel, ctx), (factor,), stage, ctx, detail=Coverage.UPSTREAM.label)
