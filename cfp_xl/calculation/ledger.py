"""An inventory in the few figures by which another year's can be held against it."""

import math
from collections.abc import Iterator

from cfp_xl.calculation.amounts.measuring import is_period_total
from cfp_xl.calculation.amounts.shares import grouped
from cfp_xl.calculation.estimates.balance import kept_share
from cfp_xl.calculation.estimates.open_rows import is_in_product
from cfp_xl.locale import comparison as words
from cfp_xl.model.inventory.activity import Activity, Status
from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.inventory.lines import Inventory, Line
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.results.ledger import Content, Entry, Grounds
from cfp_xl.model.terms import GOODS, DataType, Kind
from cfp_xl.model.text import Words, percent, say
from cfp_xl.model.units import FREIGHT, KG, MASS, TKM, Quantity, Unit
from cfp_xl.model.workbook.keys import MONTH_KEYS

USE_KEY = ("",) * 3  # of the electricity in use, whatever its market


def _grounds(lines: list[Line]) -> Grounds:
    activity = lines[0].activity
    if any(line.factor.origin is Origin.SUPPLIER or line.materials_of for line in lines):
        return Grounds.SUPPLIER
    if activity.kind is Kind.TRANSPORT and activity.table.goods and activity.data_type is DataType.SECONDARY:
        return Grounds.AVERAGE
    if (activity.origin or activity).mass_is_estimated:
        return Grounds.ESTIMATED_MASS
    is_described = "material" in activity.source_row or lines[0].kind is Kind.TRANSPORT
    return Grounds.ESTIMATED_MAKE_UP if not is_described and any(line.estimate for line in lines) else Grounds.STATED


def _choice(line: Line) -> tuple[Words, ...]:
    """What the works chose in fact. Another factor for the same thing is no such choice."""
    activity, row = line.activity, line.activity.source_row
    if line.is_use_electricity:
        return (line.detail or words.CHINA,)
    if line.kind is Kind.TRANSPORT:
        return (activity.mode or activity.vehicle,)
    if line.kind is Kind.ELECTRICITY:
        return (activity.power_source.label,)
    share = activity.recycled or activity.recovery
    share = share or (1.0 if mentioned(row.text("factor_name"), ("再生", "recycled")) else None)
    texts = (row.text("spec"), row.text("material"), row.text("forming"), activity.supplier, activity.treatment)
    return *texts, words.RECYCLED(share=percent(share)) if share else ""


def _amounts(lines: list[Line]) -> Iterator[Quantity]:
    line, activity = lines[0], lines[0].activity
    weighed = None if (activity.origin or activity).mass_is_estimated else activity.mass
    if line.factor.per.dimension == FREIGHT:
        if weighed is not None:
            yield Quantity(weighed / 1000 * (activity.distance or 0.0), TKM)
        if activity.amount:  # An estimated mass is no change of what is carried, so this goes by the count.
            yield Quantity(activity.amount.value * (activity.distance or 0.0), activity.amount.unit)
        return
    if weighed is not None and line.factor.per.dimension == MASS:
        yield Quantity(weighed, KG)
    yield activity.amount or Quantity(line.amount, line.factor.per)


def _meter(activity: Activity) -> float:
    row = activity.source_row
    if not is_period_total(row):
        return 0.0
    unit = row.get("unit", Unit) or KG
    return unit.size * (sum(row.number(key) or 0.0 for key in MONTH_KEYS) or row.number("amount") or 0.0)


def entries_of(inventory: Inventory) -> Iterator[Entry]:
    for lines in grouped(inventory.lines, lambda line: (line.activity, line.stage, line.kind is Kind.TRANSPORT)):
        first, activity = lines[0], lines[0].activity
        key, is_transport = activity.part_name.key, first.kind is Kind.TRANSPORT
        name: Words = activity.name or first.item
        if first.is_use_electricity:
            key, name = USE_KEY, words.USE_ELECTRICITY
        elif is_transport and activity.name and say(first.item, "zh") != activity.name:
            name = words.TRANSPORT_OF(name=activity.name)
        kgco2e, amounts = math.fsum(line.kgco2e for line in lines), tuple(_amounts(lines))
        what = (first.stage, key, is_transport, name, _grounds(lines), _choice(first))
        yield Entry(*what, amounts, kgco2e, activity.formed_by, _meter(activity))


def contents_of(inventory: Inventory) -> dict[tuple[str, ...], Content]:
    contents: dict[tuple[str, ...], Content] = {}
    for each in inventory.activities:
        is_held = each.status in (Status.COUNTED, Status.LISTED) and each.kind in GOODS and is_in_product(each)
        if is_held and each.mass and each.amount and each.amount.value and not each.is_packaging:
            amount, kg, _ = contents.get(key := each.part_name.key, (0.0, 0.0, False))
            share = kept_share(each)
            contents[key] = Content(amount + each.amount.value * share, kg + each.mass * share, each.mass_is_estimated)
    return contents
