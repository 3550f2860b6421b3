"""Transport: mass × distance × the factor of the vehicle, or else of the mode."""

import math
from functools import lru_cache

from cfp_xl.calculation.amounts.flows import Flow
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions import choice
from cfp_xl.calculation.emissions.lines import add_lines, check_coverage
from cfp_xl.calculation.estimates.estimated_lines import as_carried
from cfp_xl.locale import working
from cfp_xl.locale.findings import calculation as problems
from cfp_xl.locale.findings import factors as factor_problems
from cfp_xl.locale.findings.reading import UNIT_WRONG_KIND, blank
from cfp_xl.model.inventory.factor import NO_FACTOR, Factors
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.text import Words, say
from cfp_xl.model.units import COUNT, FREIGHT, TKM, TONNE
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Role

_BY_AIR = (
    *("航空", "空运", "飞机", "货机", "客机"),
    *("air", "aircraft", "airfreight", "airplane", "aeroplane", "plane", "flight", "aviation"),
)


@lru_cache(maxsize=1024)
def _flies(*names: str) -> bool:
    return any(mentioned(name, _BY_AIR) for name in names)


def is_aircraft(line: Line) -> bool:
    """Whether a line is transport by air, which T/CNLIC 0178 9.2 has reported apart."""
    activity = line.activity
    if line.kind is not Kind.TRANSPORT and activity.table.role is not Role.FREIGHT:
        return False
    # A factor typed into a row bears the name of the goods, which may be an air purifier.
    factor = say(line.factor.name, "zh")
    return _flies(activity.mode, activity.vehicle, "" if factor == activity.name else factor)


def _factors(row: Row, ctx: Context) -> tuple[Factors, str]:
    vehicle, mode = row.text("vehicle"), row.text("mode")
    if row.faulty & {"vehicle", "mode"}:
        return (NO_FACTOR,), ""
    if vehicle and (found := choice.by_name(vehicle, row.place("vehicle"), ctx)):
        return found, vehicle
    if mode and (found := choice.by_name(mode, row.place("mode"), ctx)):
        if vehicle:
            ctx.findings.add(factor_problems.VEHICLE_UNKNOWN, row.place("vehicle"), vehicle, vehicle=vehicle, mode=mode)
        return found, mode
    if not (vehicle or mode):
        ctx.findings.include(blank(row, "mode"), row.blank_cause("mode"))
    return choice.missing(vehicle or mode, row.place("vehicle" if vehicle else "mode"), ctx), ""


def add_freight(goods: Flow, stage: Stage, ctx: Context, item: Words, own: Factors = ()) -> None:
    """Adds the lines for carrying `goods`. `own` is a factor that the row gives for the transport itself."""
    row = goods.row
    factors, means = (own, row.text("vehicle") or row.text("mode")) if own else _factors(row, ctx)
    if (tonnes := goods.in_unit(TONNE)) is None:
        ctx.findings.include(blank(row, "piece_mass" if goods.unit.dimension == COUNT else "row_mass"))
    distance = ctx.required(row, "distance", row.blank_cause("distance"))
    if wrong := next((factor for factor in factors if factor.per.dimension != FREIGHT and factor.value >= 0), None):
        place = wrong.place or row.place("vehicle" if means == row.text("vehicle") else "mode")
        values = {"label": means, "unit": wrong.per.symbol, "wanted": TKM.symbol}
        ctx.findings.add(UNIT_WRONG_KIND, place, means, **values)
        factors = (NO_FACTOR,)
    times = distance if tonnes else math.nan
    carried = (tonnes or goods).converted(TKM, times, working.DISTANCE(distance=times))
    carried.kind, carried.mass, carried.place, carried.item = Kind.TRANSPORT, None, row.place("distance"), item
    check_coverage(factors, carried, ctx)
    add_lines(carried, factors, stage, ctx, detail=means)


def add_transport_of(flow: Flow, stage: Stage, ctx: Context) -> None:
    """Adds the transport that a row states for its goods or waste, as a data item of its own."""
    if flow.activity.has_transport:
        goods, name = as_carried(flow, ctx)
        add_freight(goods, stage, ctx, working.TRANSPORT_OF(name=name))
    elif flow.activity.distance:
        ctx.findings.add(problems.OWN_MAKE_DISTANCE, flow.row.place("distance"))
