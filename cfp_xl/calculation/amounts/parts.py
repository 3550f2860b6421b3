"""A parts list's masses, each part once however many suppliers and levels it has. DB11/T 1860 annex D."""

import math
from collections.abc import Mapping, Sequence

from cfp_xl.calculation.amounts.flows import Flow, in_bare_units
from cfp_xl.model.inventory.activity import Activity, Part, Status
from cfp_xl.model.units import COUNT, PACKS, Quantity


def _item(activity: Activity) -> Activity:
    """The activity that represents an item of several suppliers, which is the first supplier's."""
    return activity.co_suppliers[0] if activity.co_suppliers else activity


def _mean_mass(suppliers: Sequence[Activity], flows: Mapping[Activity, Flow]) -> float | None:
    """An item's mass: the mean over the suppliers whose rows tell one, weighted by share of supply."""
    known = {each: mass for each in suppliers if (mass := flows[each].kilograms) is not None and math.isfinite(mass)}
    whole = sum(each.portion for each in known)
    return sum(mass * each.portion for each, mass in known.items()) / whole if whole else None


def list_parts(flows: Mapping[Activity, Flow]) -> list[Part]:
    """`flows` are in the bill's order, each for the declared unit and before shares and scrap."""
    items = {_item(activity): activity.co_suppliers or (activity,) for activity in flows}
    masses = {item: _mean_mass(suppliers, flows) for item, suppliers in items.items()}
    below: dict[Activity, float] = {}
    for item in reversed(items):
        mass = masses[item] = below.get(item) if masses[item] is None else masses[item]
        if item.parent and mass is not None:
            parent = _item(item.parent)
            below[parent] = below.get(parent, 0.0) + mass
    parts: dict[Activity, Part] = {}
    gone: set[Activity] = set()
    for item, suppliers in items.items():
        above = parts.get(_item(item.parent)) if item.parent else None
        gone_already = above is not None and above.activity in gone
        dropped = any(supplier.status is Status.DROPPED for supplier in suppliers)
        if dropped or gone_already:
            gone.add(item)
        depth, flow = above.depth + 1 if above else 0, flows[item]
        is_counted = flow.unit.dimension in (COUNT, *PACKS) and math.isfinite(flow.amount)
        count = in_bare_units(Quantity(flow.amount, flow.unit)) if is_counted else None
        parts[item] = Part(item, count, masses[item], depth, dropped and not gone_already)
    return list(parts.values())
