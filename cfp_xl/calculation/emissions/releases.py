"""Gases released as they are: direct emissions, and the feed gases of etching and chamber cleaning."""

import math

from cfp_xl.calculation.amounts.flows import Flow
from cfp_xl.calculation.amounts.measuring import measure
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions import choice
from cfp_xl.calculation.emissions.factor_table import gas_hint
from cfp_xl.calculation.emissions.lines import add_lines, take_gwp
from cfp_xl.factors import gases
from cfp_xl.factors.feed_gases import FeedGasDefaults, feed_gas_defaults
from cfp_xl.locale import working
from cfp_xl.locale.findings import factors as problems
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.factor import NO_FACTOR, Factor, Factors, Origin
from cfp_xl.model.terms import Stage
from cfp_xl.model.units import KG
from cfp_xl.model.workbook.keys import BY_PRODUCTS, Key
from cfp_xl.model.workbook.rows import Row

_NO_DEFAULTS = FeedGasDefaults(None, None, None, {})


def _itself(gas: str, flow: Flow, ctx: Context) -> Factor:
    """The factor for releasing a gas: 1 kg emitted for each kg, which the line's GWP turns into CO2e."""
    if math.isnan(take_gwp(gas, flow.row.place(), ctx)):
        return NO_FACTOR
    return Factor(gas, 1.0, KG, Origin.GWP, ctx.gwps[gas][1], gas, equivalent=False)


def gas_factors(flow: Flow, ctx: Context) -> Factors:
    """A gas's GWP comes before a factor of the same name, which would be for making it and not for releasing it."""
    row, edition = flow.row, ctx.edition
    named = None if "factor_value" in row else gases.find_gas(row.text("factor_name"), edition)
    if named and gases.gwp(named, ctx.standard.gwp, edition):
        return (_itself(named, flow, ctx),)
    if own := choice.first_own(row, ctx):
        return own
    gas = gases.find_gas(flow.name, edition)
    return (_itself(gas, flow, ctx),) if gas else ()


def unknown_gas(row: Row, ctx: Context) -> Factors:
    if row.name:
        ctx.findings.add(problems.GAS_UNKNOWN, row.place(), name=row.name, hint=gas_hint(row.name, ctx.edition))
    return (NO_FACTOR,)


def _rate(row: Row, key: Key, default: float | None, ctx: Context) -> float:
    if key in row or default is None:
        return ctx.required(row, key)
    ctx.findings.add(problems.FEED_GAS_DEFAULTS, row.place(), row.sheet)
    return default


def add_feed_gas(activity: Activity, ctx: Context) -> None:
    """What escapes unused and untreated, and the by-products that do. DB11/T 1860, formulas (8) and (9)."""
    row, flow, stage = activity.source_row, measure(activity, ctx), Stage.MANUFACTURING
    ctx.record(flow, stage)
    if not (factors := gas_factors(flow, ctx)):
        add_lines(flow, unknown_gas(row, ctx), stage, ctx)
        return
    named = (feed_gas_defaults(name, ctx.edition) for name in (row.text("factor_name"), row.name))
    usual = next(filter(None, named), _NO_DEFAULTS)
    heel, used = ctx.required(row, "heel"), _rate(row, "utilisation", usual.utilisation, ctx)
    collected, removed = _rate(row, "collection", usual.collection, ctx), _rate(row, "removal", usual.removal, ctx)
    step = working.LEAKED(heel=heel, utilisation=used, collection=collected, removal=removed)
    leaked = flow.scaled((1 - heel) * (1 - used) * (1 - collected * removed), step)
    add_lines(leaked, factors, stage, ctx, detail=working.LEAK, clause=working.LEAK_CLAUSE)
    for gas in BY_PRODUCTS:
        own = feed_gas_defaults(gas, ctx.edition)  # A by-product is treated at its own row's efficiencies.
        if row.values.get(gas, usual.by_products.get(gas)) and own and own.collection and own.removal:
            formed, detail = _rate(row, gas, usual.by_products.get(gas), ctx), working.BY_PRODUCT(gas=gas)
            step = working.FORMED(heel=heel, formed=formed, collection=own.collection, removal=own.removal)
            escaped = flow.scaled((1 - heel) * formed * (1 - own.collection * own.removal), step)
            add_lines(escaped, (_itself(gas, flow, ctx),), stage, ctx, detail=detail, clause=working.BY_PRODUCT_CLAUSE)
