"""The use stage's electricity, weighted by where the product is sold. GB/T 46041 4.4.2.3.5."""

from dataclasses import replace

from cfp_xl.calculation.amounts.destinations import markets_of_routes
from cfp_xl.calculation.amounts.flows import Flow
from cfp_xl.calculation.amounts.shares import whole_shares
from cfp_xl.calculation.amounts.use_models import use_energy, working_of
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions import choice
from cfp_xl.calculation.emissions.electricity import default_grid
from cfp_xl.calculation.emissions.lines import add_lines, check_coverage
from cfp_xl.locale import working
from cfp_xl.locale.findings import factors as problems
from cfp_xl.locale.findings.reading import suggest
from cfp_xl.model.inventory.factor import NO_FACTOR, Factors
from cfp_xl.model.names import nearest
from cfp_xl.model.results.footprint import UseEnergy
from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.text import LANGS, percent
from cfp_xl.model.units import KWH
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Pick, Role
from cfp_xl.standards.tables.use import LIFE


def _home_grid(ctx: Context, place: Place) -> Factors:
    if ctx.own.has_grid:
        ctx.findings.add(problems.OWN_GRID_NOT_FOR_USE, place, ())
    return (default_grid(ctx),)


def _grid_of(market: Row, ctx: Context) -> Factors:
    name, place = market.name, market.place()
    if ctx.library.is_domestic(name):
        return _home_grid(ctx, place)
    if own := ctx.own.named(name):
        return own
    if grid := ctx.library.market(name):
        return (grid,)
    if name:
        hint = suggest(nearest(name, [known for lang in LANGS for known in ctx.library.names(Pick.MARKETS, lang)]))
        ctx.findings.add(problems.MARKET_UNKNOWN, place, name=name, hint=hint)
    return (NO_FACTOR,)


def add_use_electricity(ctx: Context) -> UseEnergy | None:
    use, markets = ctx.study.use, ctx.study.rows(Role.MARKETS)
    stated = [*(map(use.place, use.values) if use else ()), *(market.place() for market in markets)]
    filled = [field.key for field in use.table.fields if field.key in use and field.key != LIFE.key] if use else []
    if not (stated and ctx.admit(Stage.USE, stated[0]) and use and filled):
        return None
    energy = use_energy(use, filled, ctx)
    flow = ctx.for_declared(Flow.of(ctx.activities[use], energy.kwh, KWH, use.place(filled[0]), working_of(energy)))
    flow.name, flow.item = Kind.ELECTRICITY.label.zh, Kind.ELECTRICITY.label
    ctx.record(flow, Stage.USE)
    if not (markets := markets or list(markets_of_routes(flow.amount, ctx))):
        add_lines(flow, _home_grid(ctx, flow.place), Stage.USE, ctx)
        return energy
    cells: list[tuple[Row, Key]] = [(market, "sales_share") for market in markets]
    is_alone = len(markets) == 1 and "sales_share" not in markets[0]
    shares = [1.0] if is_alone else whole_shares(cells, markets[0].label("name"), ctx.findings)
    for market, share in zip(markets, shares, strict=True):
        step = working.SHARE(share=percent(share), label=market.label("sales_share"))
        sold = replace(flow, activity=ctx.activities[market]).scaled(share, step)
        sold.activity.share, factors = share, choice.first_own(market, ctx) or _grid_of(market, ctx)
        ctx.record(sold, Stage.USE)
        check_coverage(factors, sold, ctx)
        add_lines(sold, factors, Stage.USE, ctx, detail=market.name)
    return energy
