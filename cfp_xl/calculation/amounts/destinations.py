"""Where a product is used, told from where it is shipped, for a workbook that lists no markets."""

import re
from collections.abc import Iterator
from functools import lru_cache

from cfp_xl.calculation.amounts.describe import describe
from cfp_xl.calculation.amounts.kinds import route_stage
from cfp_xl.calculation.amounts.shares import grouped, is_whole
from cfp_xl.calculation.context import Context
from cfp_xl.factors.library import Library
from cfp_xl.locale.findings import use as problems
from cfp_xl.model.findings import Query
from cfp_xl.model.names import name_key, plain
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text, say
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Pick, Role
from cfp_xl.standards.tables.use import MARKETS

HOME = "中国"
_TOKEN = re.compile(r"[A-Za-z.]+|\w")
_LONGEST_NAME, _LONGEST_TEXT = 10, 60  # tokens
_FAR_KM = 5000  # Hardly a route within the mainland is longer.
_OUTBOUND = re.compile(
    r"港|码头|口岸|机场|出口|外销|海外|国外|境外|洲|[南北中拉]美|美[东西]|欧|亚$|\b(?:port|fob|export|overseas|abroad)\b"
)
# Words that name a kind of buyer or store, and no place.
_NO_PLACE = re.compile(
    r"经销商|代理商|分销商|零售商?|客户|用户|买家|消费者|电商|门店|卖场|商场|[总分中心]?仓库?|配送|分销|物流|中心|销售点"
    r"|线[上下]|京东|天猫|淘宝|拼多多|苏宁|平台|渠道|直营|专卖店|超市|商超|经销|批发|主要|总部|中转|前置|[一二三]级"
    r"|本地|当地|[省市]内|[本外]省|周边|各地|各|区域|市场|终端|[到至的]|\W"
    r"|dealers?|retail(?:ers?)?|distribut\w+|customers?|clients?|warehouses?|stores?|shops?|local|cent(?:re|er)s?"
)


@lru_cache(maxsize=1024)
def _places_in(text: str, library: Library) -> frozenset[str]:
    """The markets that `text` names, longest name first: 印度尼西亚 (Indonesia) holds 印度 (India).

    联美国际 (Lianmei International) holds no 美国 (United States).
    """
    tokens, found, start = _TOKEN.findall(plain(text).replace("国际", ""))[:_LONGEST_TEXT], set(), 0
    while start < len(tokens):
        last = min(start + _LONGEST_NAME, len(tokens))
        names = {end: " ".join(tokens[start:end]) for end in range(start + 1, last + 1)}
        end = max((end for end, name in names.items() if library.market(name) or library.is_domestic(name)), default=0)
        if end:
            grid = library.market(names[end])
            found.add(say(library.region_name(grid.region), "zh") if grid else HOME)
        start = end or start + 1
    return frozenset(found)


def _name_of(route: Row) -> str:
    return route.text("region") or f"{route.text('mode')} {route.number('distance') or 0:g} km".strip()


def _market_of(route: Row, ctx: Context) -> str | None:
    """None where the route may end abroad, and does not say where."""
    text, library = route.text("region"), ctx.library
    answer = _places_in(ctx.study.reply_to(problems.MARKET_SUBJECT(name=_name_of(route))), library)
    places = answer or _places_in(text, library)
    if (abroad := places - {HOME}) or answer or library.is_domestic(text):
        return None if len(abroad) > 1 else min(abroad, default=HOME)
    words = plain(text).casefold()
    may_leave = (route.number("distance") or 0) > _FAR_KM or _OUTBOUND.search(words)
    return None if may_leave or (not places and _NO_PLACE.sub("", words)) else HOME


def _weights(leg: list[Row], markets: list[str | None], ctx: Context) -> list[float]:
    """Routes that each count in full are consecutive hauls, or the period's totals of each place."""
    # Routes outside the boundary are not computed, and still say where the goods go.
    typed = [route.values.get("route_share", 1.0) for route in leg]
    shares = [ctx.activities[route].portion for route in leg] if Stage.DISTRIBUTION in ctx.study.boundary else typed
    shipped = [route.number("shipped") or 0.0 for route in leg]
    if is_whole(sum(shares)) or not sum(shares) > 1:
        return shares
    if all(shipped):
        return shipped
    abroad = set(markets) - {HOME, None}
    if len(abroad) > 1 or "amount" in leg[0]:
        ctx.findings.add(problems.MARKET_SHARES_UNKNOWN, leg[0].place("route_share", "region"))
        return shares
    return [float(market in (abroad or {None})) for market in markets]


def markets_of_routes(kwh: float, ctx: Context) -> Iterator[Row]:
    """The markets of the last leg that ends abroad, or else of the last that may, each at its first route's cells."""
    routes = [row for row in ctx.study.rows(Role.FREIGHT) if route_stage(row) is Stage.DISTRIBUTION]
    markets = {route: _market_of(route, ctx) for route in routes}
    legs = grouped(routes, lambda route: name_key(route.text("leg")))[::-1]
    abroad = [leg for leg in legs if any(markets[route] not in (HOME, None) for route in leg)]
    leg = next(iter(abroad or (leg for leg in legs if None in map(markets.get, leg))), [])
    weights = dict(zip(leg, _weights(leg, [markets[route] for route in leg], ctx), strict=True))
    # It is no doubt where no route names a destination: such a workbook states no markets at all.
    problem = problems.MARKET_ASKED if any("region" in route for route in routes) else problems.MARKET_UNNAMED
    for alike in grouped((one for one in leg if weights[one] > 0), lambda one: markets[one] or (_name_of(one),)):
        first, share = alike[0], sum(weights[route] for route in alike) / sum(weights.values())
        if markets[first] is None:
            names = map(Text, ctx.library.names(Pick.MARKETS, "zh"), ctx.library.names(Pick.MARKETS, "en"))
            query = Query(problems.MARKET_SUBJECT(name=_name_of(first)), tuple(names))
            stake = kwh * share * ctx.library.grid(ctx.grid_year).value
            ctx.findings.add(problem, first.place("region"), name=_name_of(first), stake=stake, query=query)
        row = Row(MARKETS, first.sheet, first.index, {}, {"name": markets[first] or HOME, "sales_share": share})
        row.elsewhere = {"name": first.place("region"), "sales_share": first.place("route_share", "region")}
        ctx.activities[row] = describe(row, ctx.edition)
        yield row
