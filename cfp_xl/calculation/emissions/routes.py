"""Carrying the product itself: distribution, and collection at end of life."""

import math

from cfp_xl.calculation.amounts.flows import Flow, has_own_factor
from cfp_xl.calculation.amounts.kinds import is_electricity, is_own_make, route_stage
from cfp_xl.calculation.amounts.measuring import has_months, is_period_total, measure
from cfp_xl.calculation.amounts.shares import grouped, is_whole, read_shares, whole_shares
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions import choice
from cfp_xl.calculation.emissions.activities import add_activity
from cfp_xl.calculation.emissions.lines import add_zero_line
from cfp_xl.calculation.emissions.transport import add_freight
from cfp_xl.locale import working
from cfp_xl.locale.findings import calculation as problems
from cfp_xl.locale.findings.reading import blank
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.text import Words, percent
from cfp_xl.model.units import KG, TKM, TONNE
from cfp_xl.model.workbook.keys import Key, NumberKey
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Role


def add_routes(ctx: Context) -> None:
    rows = [row for row in ctx.study.rows(Role.FREIGHT) if ctx.admit(route_stage(row), row.place_here())]
    for leg in grouped(rows, lambda row: (route_stage(row), name_key(row.text("leg")))):
        for row, share in zip(leg, _shares(leg, ctx), strict=True):
            ctx.activities[row].share = share
            _add_route(ctx.activities[row], route_stage(row), ctx)


def _shares(leg: list[Row], ctx: Context) -> list[float]:
    if not any("route_share" in row for row in leg):
        return _unstated_shares(leg, ctx)
    cells: list[tuple[Row, Key]] = [(row, "route_share") for row in leg]
    shares, least = read_shares(cells), ctx.standard.least_route_share
    total = sum(shares)
    if least and least - 1e-9 <= total < 1 and not is_whole(total):
        ctx.facts.scaled_routes.append(leg[0].place("route_share"))
        return [share / total for share in shares]
    return whole_shares(cells, leg[0].text("leg") or ctx.standard.stage_name(route_stage(leg[0])), ctx.findings)


def _unstated_shares(leg: list[Row], ctx: Context) -> list[float]:
    """Each counts in full, as the hauls of T/CESA 1360 formula (5) do, unless the units shipped tell them apart."""
    place = leg[0].place("route_share", "distance")
    shipped = [row.values.get("shipped", math.nan) for row in leg]
    places = {name_key(row.text("region")) for row in leg} - {""}
    if len(leg) == 1 or all(map(is_period_total, leg)):
        return [1.0] * len(leg)
    if sum(shipped) > 0 and (len(places) > 1 or len(set(shipped)) > 1):
        return [count / sum(shipped) for count in shipped]
    are_apart = len(places) > 1 and not all("freight_mass" in row for row in leg)
    ctx.findings.add(problems.ROUTE_SHARES_MISSING if are_apart else problems.ROUTES_IN_SERIES, place)
    return [1.0] * len(leg)


def _load(row: Row, stage: Stage, ctx: Context) -> tuple[float, Words]:
    """Kilograms carried for one product. M/N in T/CNLIC 0178, formula (11); P in T/CESA 1360, (5) and (7)."""
    if "load" in row or "load_count" in row:
        load, count = ctx.required(row, "load"), ctx.required(row, "load_count")
        ctx.report_unused(row, ("freight_mass",), problems.LOAD_COMES_FIRST)
        return load * TONNE.per(KG) / count, working.LOAD(load=load, count=count)
    if "freight_mass" in row or stage not in (Stage.DISTRIBUTION, Stage.END_OF_LIFE):
        return ctx.required(row, "freight_mass"), ""
    key: NumberKey = "net_mass" if stage is Stage.END_OF_LIFE else "gross_mass"
    mass = ctx.need(key, row.place("freight_mass", "distance"))
    return mass, working.FROM_INFO(mass=mass, label=ctx.info.label(key))


def _add_standstill(route: Activity, stage: Stage, item: Words, ctx: Context) -> None:
    """Adds a line of 0 for a route that says it has no transport, by a distance of 0 or as made on site."""
    row, nothing = route.source_row, Flow.of(route, 0.0, TKM, route.place("distance", "mode"))
    if not is_own_make(row) and "distance" not in row:
        ctx.findings.add(problems.ROUTE_EMPTY, nothing.place)
        return
    if route.distance:
        ctx.findings.add(problems.OWN_MAKE_DISTANCE, nothing.place)
    nothing.item = item
    ctx.record(nothing, stage)
    add_zero_line(nothing, stage, ctx, route.mode)


def _add_route(route: Activity, stage: Stage, ctx: Context) -> None:
    row, item = route.source_row, working.TRANSPORT_OF(name=route.name or working.THE_PRODUCT)
    process = " ".join(filter(None, (row.text("leg"), row.text("region"))))
    step = working.SHARE(share=percent(route.portion), label=row.label("route_share"))
    if "amount" in row or has_months(row):
        if "carrier" not in row:
            ctx.findings.include(blank(row, "carrier"))
        route.kind = Kind.ELECTRICITY if is_electricity(route.carrier) else Kind.FUEL
        flow = measure(route, ctx)
        if ("shipped" in row or "load_count" in row) and not (flow.per_product or "basis" in row) and flow.amount > 0:
            ctx.findings.add(problems.ENERGY_PER_PRODUCT, flow.place, row.sheet)
        # A period's total is for this route's products already.
        flow = flow if flow.per_product else flow.scaled(route.portion, step)
        flow.name, flow.item, flow.process = route.carrier, item, process
        ctx.record(flow, stage)
        add_activity(flow, stage, ctx)
        return
    if is_period_total(row):
        ctx.findings.add(problems.ROUTE_BASIS, row.place("basis", "allocation"))
    if not route.has_transport and (is_own_make(row) or not has_own_factor(row)):
        _add_standstill(route, stage, item, ctx)
        return
    mass, derivation = _load(row, stage, ctx)
    goods = ctx.for_declared(Flow.of(route, mass, KG, row.place("distance"), derivation)).scaled(route.portion, step)
    goods.process = process
    ctx.record(goods, stage)
    add_freight(goods, stage, ctx, item, choice.first_own(row, ctx))
