"""Each row becomes a typed Activity, in its list's tree. Amounts follow as the calculation reaches them."""

from collections.abc import Iterable, Iterator
from datetime import date
from functools import partial

from cfp_xl.calculation.amounts.kinds import classify, has_transport
from cfp_xl.calculation.amounts.shares import grouped
from cfp_xl.factors.recognition import Neighbours, may_be_packaging
from cfp_xl.model.inventory.activity import Activity, Status
from cfp_xl.model.inventory.components import Description, PartClass
from cfp_xl.model.terms import GOODS, Kind
from cfp_xl.model.text import say
from cfp_xl.model.units import COUNT, Unit
from cfp_xl.model.workbook.rows import Omission, Period, Row
from cfp_xl.model.workbook.study import Form, Study
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.parts.tree import Node, families, grow, walk

_ROLES = (Role.OMITTED, Role.ACTIVITIES, Role.PARTS, Role.FEED_GASES, Role.FREIGHT, Role.MARKETS)


def describe(row: Row, edition: str, form: Form | None = None) -> Activity:
    kind, stage, status = classify(row, edition)
    mass = row.number("row_mass") if status is Status.CUT_OFF else None
    return Activity(row, kind, stage, status, form, has_transport(row), row.omission, mass=mass)


def describe_all(study: Study, edition: str) -> dict[Row, Activity]:
    activities = {row: describe(row, edition) for row in study.rows(*_ROLES)}
    activities |= {row: describe(row, edition, form) for form in study.forms for row in form.rows}
    activities |= {study.use: describe(study.use, edition)} if study.use else {}
    for listed in lists_of(activities.values()):
        roots = grow([each.source_row for each in listed])
        if any("valid_from" in each.source_row.values or "valid_until" in each.source_row.values for each in listed):
            for row, share in _valid_shares(roots, study.period):
                activities[row].valid_share = share
        goods = {each: _words(each.source_row) for each in listed if each.kind in GOODS or each.kind is None}
        whole = Neighbours(goods.values(), None)
        for parent, nodes in families(roots):
            items = [[activities[row] for row in node.rows] for node in nodes]
            _place(items, activities[parent.row] if parent else None)
            _recognise({each: goods[each] for fellows in items for each in fellows if each in goods}, whole)
    return activities


def lists_of(activities: Iterable[Activity]) -> list[list[Activity]]:
    """The activities of each table as it stands on a sheet or in a form."""
    return grouped(
        activities, lambda each: (each.form, (row := each.source_row).file, row.first_sheet or row.sheet, row.table.key)
    )


def _valid_shares(roots: list[Node], period: Period | None) -> Iterator[tuple[Row, float]]:
    """Each row's share of the days on which its parent is made. With no period, the list's newest state counts."""
    dates = {
        node: Period(node.row.get("valid_from", date) or date.min, node.row.get("valid_until", date) or date.max)
        for node, _ in walk(roots)
    }
    period = period or Period(newest := max(each.first for each in dates.values()), newest)
    valid: dict[Node | None, Period] = {None: period}
    for parent, children in families(roots):
        # Nothing was made before its first part became valid, or after its last one ceased to be.
        listed = Period(min(dates[each].first for each in children), max(dates[each].last for each in children))
        made = valid[parent].overlap(listed)
        if listed.first > period.last:  # The list was only entered into the ERP afterwards.
            made = Period(newest := max(dates[each].first for each in children), newest)
        for child in children:
            valid[child] = made.overlap(dates[child])
            yield from ((row, valid[child].days / made.days if valid[child].days > 0 else 0.0) for row in child.rows)


def _place(items: list[list[Activity]], parent: Activity | None) -> None:
    """Links the items under one parent, each of which is its rows' activities."""
    firsts = [fellows[0] for fellows in items]
    for each in parent.fellows if parent else ():
        each.children = firsts
    for fellows in items:
        for above, activity in zip([None, *fellows], fellows, strict=False):
            activity.parent, activity.fellows = parent, fellows
            if parent and parent.omission:
                activity.omission = Omission.PARENT_OMITTED
            elif not (activity.valid_share or activity.omission):
                activity.omission = Omission.EXPIRED
            if above and activity.source_row.carries_on:
                _inherit(activity, above)


def _inherit(activity: Activity, above: Activity) -> None:
    row = activity.source_row
    activity.omission = activity.omission or above.omission
    activity.source, activity.data_type = activity.source or above.source, activity.data_type or above.data_type
    if row.is_further_leg:
        activity.origin = above.origin or above
    if "supply_share" not in row:
        activity.supplier = activity.supplier or above.supplier


def _recognise(family: dict[Activity, Description], whole: Neighbours) -> None:
    """Only what may be packaging is recognised at once, and the rest if its `component` is asked for."""
    neighbours = Neighbours(family.values(), whole)
    for each, words in family.items():
        each.recognise = partial(neighbours.recognise, words)
        is_named = may_be_packaging(words) and each.recognise().part_class is PartClass.PACKAGING
        each.is_packaging = is_named or each.kind is Kind.PACKAGING


def _words(row: Row) -> Description:
    text, unit = row.text, row.get("unit", Unit)
    words = (text("spec"), text("package"), text("designators"), text("material"), text("forming"))
    mass = row.number("piece_mass") if unit and unit.dimension == COUNT else None
    return Description(row.name, *words, row.get("part_class", PartClass), say(unit.symbol, "zh") if unit else "", mass)
