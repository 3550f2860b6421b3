"""Inbound transport for the goods that state none, from one average that the works gives for all its suppliers."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from cfp_xl.calculation.amounts.describe import describe
from cfp_xl.calculation.amounts.flows import Flow
from cfp_xl.calculation.amounts.shares import grouped
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions.transport import add_freight
from cfp_xl.calculation.estimates.balance import balance_of
from cfp_xl.locale.findings import factory as words
from cfp_xl.model.findings import Query
from cfp_xl.model.inventory.activity import Activity, Status
from cfp_xl.model.names import plain
from cfp_xl.model.terms import GOODS, DataType, Kind, Stage
from cfp_xl.model.text import say
from cfp_xl.model.units import FREIGHT, KG
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.factory.places import take
from cfp_xl.reading.tables.numbers import parse_number
from cfp_xl.reading.works import TRANSPORT, is_for_others

LITTLE = 0.05  # of the goods' mass
_MOST_KM = 14_000  # across Eurasia. An average beyond it is a slip, which no later check would see in a text.
_FILLER = re.compile(r"大?约|大概|左右|平均|一般|通常|运距|距离|\b(?:about|by|usually)\b")
_ANSWER = re.compile(r"(\D*?)[\s,:]*(\d[\d,.]*) ?(?:km|公里|千米)?[\s,]*(\D*?)[.。]?")


def _is_carried(goods: Activity) -> bool:
    """Whether goods state their transport, even as 自产 (made on site), or come within an assembly that does."""
    return goods.has_transport or bool(goods.mode) or (goods.parent is not None and _is_carried(goods.parent))


def bought_goods(activities: Iterable[Activity], gate: Sequence[Stage]) -> tuple[list[Activity], list[Activity]]:
    """All of them, and those that nothing carries. Rows of its own, or a record as cut off, cover all transport."""
    early = [each for each in activities if each.stage in (*gate, None)]
    bought = [
        each
        for each in early
        if each.kind in GOODS and each.table.goods and each.form_stage is not Stage.RAW_MATERIALS
        if each.status in (Status.COUNTED, Status.LISTED) and not each.is_processing
    ]
    is_apart = any(each.kind is Kind.TRANSPORT and not each.table.goods for each in early)
    return bought, [] if is_apart else [each for each in bought if not _is_carried(each)]


def _answered(ctx: Context) -> Row | None:
    """The latest answer, such as 公路运输 300 km, as if it were a supplier's row. None unless it tells both."""
    row = next((row for row in ctx.study.reply_rows(words.INBOUND_SUBJECT) if "reason" in row), None)
    found = row and _ANSWER.fullmatch(_FILLER.sub("", plain(row.text("reason")).casefold()).strip())
    if not (row and found and (distance := parse_number(found[2])) and distance.value <= _MOST_KM):
        return None
    mode, place = (found[1] + found[3]).strip(), row.place("reason")
    factors = ctx.own.named(mode) or ctx.library.find(mode, ctx.grid_year)
    if not (factors and factors[0].per.dimension == FREIGHT):
        return None
    values: dict[Key, object] = {"supplier": row.text("subject"), "mode": mode, "distance": distance.value}
    return replace(row, values=values, elsewhere=dict.fromkeys(values, place))


def _carry(goods: list[Activity], kg: float, stage: Stage, usual: Row, ctx: Context) -> None:
    """It is no record of these goods' own journeys, so it is secondary data. GB/T 46041 4.5.1.5."""
    name = say(words.OTHER_GOODS, "en" if usual.sheet.isascii() else "zh")
    row = Row(goods[0].table, usual.sheet, usual.index, {}, {"name": name}, file=usual.file)
    row.values |= {"data_type": DataType.SECONDARY, "source": usual.text("supplier")}
    row.elsewhere = {key: usual.place(key, "supplier") for key in ("name", *TRANSPORT)}
    for key in TRANSPORT:
        take(row, key, usual)
    ctx.activities[row] = activity = describe(row, ctx.edition)
    activity.kind, activity.fellows = Kind.TRANSPORT, [activity]
    activity.mass_is_estimated = any(each.mass_is_estimated for each in goods)
    load = Flow.of(activity, kg, KG, row.place("distance"), words.LOAD(count=len(goods), mass=kg))
    ctx.record(load, stage)
    add_freight(load, stage, ctx, words.INBOUND_ITEM)
    for each in goods:
        each.has_transport = True


def _with_masses(goods: list[Activity], ctx: Context) -> dict[Activity, float]:
    """Goods with a factor per piece may have no mass. They share what the scales leave, or else stay uncarried."""
    masses = {each: each.mass for each in goods if each.mass is not None}
    if len(masses) < len(goods) and (balance := balance_of(ctx)).net:
        left = balance.gross - balance.product - balance.packaging if balance.gross else balance.net - balance.product
        return dict.fromkeys(goods, max(left, 0.0) / (len(goods) - len(masses))) | masses
    return masses


def add_usual_transport(ctx: Context) -> None:
    """Call it once all masses are known. The 供应商 table's row for the other suppliers comes before an answer."""
    bought, goods = bought_goods(ctx.activities.values(), ctx.standard.gate)
    others = filter(is_for_others, ctx.study.rows(Role.SUPPLIERS))
    if usual := next((row for row in others if any(key in row for key in TRANSPORT)), None) or _answered(ctx):
        masses = _with_masses(goods, ctx)
        for some in grouped(masses, lambda each: each.stage):
            _carry(some, sum(masses[each] for each in some), some[0].stage or ctx.standard.gate[0], usual, ctx)
    elif ctx.study.is_client_copy:
        return  # Its stages have their transport in them.
    elif goods and sum(each.mass or 0.0 for each in goods) >= LITTLE * sum(each.mass or 0.0 for each in bought):
        reply = ctx.study.reply_to(words.INBOUND_SUBJECT)
        query, unread = Query(words.INBOUND_SUBJECT, words.INBOUND_OPTIONS), reply and words.NOT_READ(answer=reply)
        ctx.findings.add(words.INBOUND_UNSTATED, unread=unread, query=query)
