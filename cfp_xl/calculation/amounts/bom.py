"""Which items of a list's tree count, and for how much: parents' amounts, validity, and suppliers' shares."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from typing import NamedTuple

from cfp_xl.calculation.amounts.flows import Flow, has_own_factor, in_bare_units
from cfp_xl.calculation.amounts.measuring import ONE_PRODUCT, Setting, has_months, is_period_total, measure, net_amount
from cfp_xl.calculation.amounts.parts import list_parts
from cfp_xl.calculation.amounts.shares import grouped, whole_shares
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions.lines import converted
from cfp_xl.calculation.estimates.estimated_lines import counts_for_nothing
from cfp_xl.calculation.suppliers.supplies import supplier_factors, supplies_of
from cfp_xl.locale import bills as words
from cfp_xl.locale import working
from cfp_xl.locale.findings import calculation as problems
from cfp_xl.locale.findings.estimates import NOT_COUNTED
from cfp_xl.locale.findings.parts import NOTHING_VALID, PHANTOM_EMPTY, ROWS_OMITTED, VALID_LATER
from cfp_xl.model.inventory.activity import Activity, Status
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Answer, Sourcing
from cfp_xl.model.text import percent
from cfp_xl.model.units import COUNT, MASS, PACKS, PIECE, UNREADABLE, Quantity
from cfp_xl.model.workbook.keys import Key, TextKey
from cfp_xl.model.workbook.rows import Omission, Row
from cfp_xl.model.workbook.tables import Role

_SHARED_BY: tuple[tuple[TextKey, Key], ...] = (("supplier", "supply_share"), ("treatment", "share"))
_MEASURED = (Status.COUNTED, Status.ASSEMBLY, Status.LISTED)
_APART: tuple[Key, ...] = ("part", "code", "process")  # these tell rows of one name apart


def counted_flows(activities: list[Activity], ctx: Context, setting: Setting = ONE_PRODUCT) -> Iterator[Flow]:
    """The flow of each row of one list, with its status.

    Take this bill, in which only the motor and the copper have factors:

        level  name    amount  supplier  share     flow
        1      fan     2 pcs                       2 pcs, ASSEMBLY
        2      motor   1 pcs   A         60%       2 × 1 × 60% = 1.2 pcs, COUNTED
        2                      B         40%       2 × 1 × 40% = 0.8 pcs, COUNTED
        3      copper  0.1 kg                      2 × 1 × 0.1 = 0.2 kg, WITHIN_PARENT

    The fan has no factor, so its children count for it. The motor has one, so its copper would count twice. The flows
    of the fan and the copper are `recorded_only`: their activities get an amount and a mass, and no line.
    """
    items = [each for each in activities if each is each.fellows[0]]
    _report_repeats(items, ctx)
    counter = _Counter(items, ctx, setting, _shares(activities, ctx))
    yield from counter.flows([item for item in items if item.parent is None], None)
    if activities[0].table.role is Role.PARTS:
        absent = (Status.NOT_FITTED, Status.OUTPUT)
        ctx.parts += list_parts({a: flow for a, flow in counter.net.items() if not a.origin and a.status not in absent})


def _shares(activities: list[Activity], ctx: Context) -> dict[Key, dict[Activity, float]]:
    """Each row's share of supply and of treatment, as fractions."""
    wholes: dict[Key, Callable[[Activity], object]] = {
        "supply_share": lambda each: (each.source_row.item_key, each.parent),
        "share": lambda each: name_key(each.name),
    }
    shares: dict[Key, dict[Activity, float]] = {key: {} for key in wholes}
    for key, whole in wholes.items():
        for group in grouped((each for each in activities if key in each.source_row), whole):
            found = whole_shares([(each.source_row, key) for each in group], group[0].name, ctx.findings)
            shares[key].update(zip(group, found, strict=True))
            for each in group if key == "supply_share" else ():
                each.co_suppliers = tuple(group)
    for each, share in (shares["share"] | shares["supply_share"]).items():
        each.share = share
    return shares


def _report_repeats(items: list[Activity], ctx: Context) -> None:
    """One amount under several suppliers or treatments, with no shares, is probably the whole amount each time."""
    for key, share in _SHARED_BY:
        first: dict[tuple[object, ...], Row] = {}
        for item in items:
            row = item.source_row
            if item.omission or key not in row.values or not (amount := row.number("amount") or row.number("row_mass")):
                continue
            other = first.setdefault((item.parent, row.name, amount, *map(row.values.get, _APART)), row)
            if row.text(key) != other.text(key) and share not in row and item.valid_share == 1:
                values = {"name": row.name, "other": other.place(), "label": row.label(share)}
                ctx.findings.add(problems.AMOUNT_REPEATED, row.place(share, key), **values)


class _Whole(NamedTuple):
    """What the amounts under an assembly are multiplied by."""

    made: Flow  # how much of it is made from its children
    portion: float = 1.0  # `made` over what the list states, which is all that an amount for the whole product lacks
    recipe: float | None = None  # of an assembly in a unit of mass: the kg that its children add up to

    def times(self, flow: Flow) -> Flow:
        """A period's total is all that was used, so it stays as it is."""
        made = self.made
        flow.process = flow.process or made.name
        if flow.is_divided or is_period_total(flow.row):
            return flow
        if flow.row.values.get("cumulative") is Answer.YES:
            return flow.scaled(self.portion, words.AS_ITS_PARENT(times=self.portion, name=made.name))
        count = in_bare_units(Quantity(made.amount, made.unit))
        step = working.PARENT(count=count, name=made.name)
        if self.recipe:
            kilograms = made.amount * made.unit.size
            count, step = kilograms / self.recipe, words.RECIPE(mass=kilograms, name=made.name, recipe=self.recipe)
        flow = flow.scaled(count, step, made.by_count)
        flow.per_product, flow.per_part = made.per_product, made.per_part
        return flow


@dataclass
class _Counter:
    items: list[Activity]
    ctx: Context
    setting: Setting
    shares: dict[Key, dict[Activity, float]]

    def flows(self, items: list[Activity], above: _Whole | None) -> Iterator[Flow]:
        """`above` is None for the top items, and for those under a parent that counts in their place."""
        if all(item.omission for item in items) and (late := [i for i in items if i.omission is Omission.EXPIRED]):
            self.ctx.findings.add(NOTHING_VALID, late[0].place("valid_from", "valid_until"), name=late[0].name)
            self.ctx.incomplete = True
        for item in items:
            whole: _Whole | None = None
            waiting: list[Flow] = []  # Their freight or processing goes by the mass of the parts.
            for each in item.fellows:
                status = self._status(each, is_within=item.parent is not None and above is None)
                _report_status(each, status, self.ctx)
                shown = Status.FURTHER_LEG if each.origin else status
                if status not in _MEASURED or (status is Status.LISTED and not each.has_transport):
                    flow = self.net[each].scaled((each.origin or each).portion, "")
                    yield replace(flow, status=shown, recorded_only=True)
                    continue
                if (measured := self._measured(each)) is None:
                    continue
                flow = above.times(measured) if above else measured
                is_opened = status is Status.ASSEMBLY or each.is_processing
                if is_opened and not each.origin:
                    whole = self._with(whole, each, flow, above.portion if above else 1.0)
                flow.status = shown
                if is_opened and (each.has_transport or each.is_processing):
                    waiting.append(flow)
                else:
                    flow.recorded_only = status is Status.ASSEMBLY
                    yield flow
            yield from self.flows(item.children, whole)
            for flow in waiting:
                if flow.kilograms is None and whole and (mass := flow.activity.mass_below):
                    flow.mass = mass * flow.amount / whole.made.amount
                yield flow

    def _status(self, each: Activity, *, is_within: bool) -> Status:
        """Only an assembly, or a row of a parts list, may go without a factor, a form or an answer of its own."""
        row, ctx = each.source_row, self.ctx
        if each.omission:
            return Status.OUTPUT if each.omission is Omission.OUTPUT else Status.NOT_FITTED
        if is_within:
            return Status.WITHIN_PARENT
        if each.status is Status.DROPPED:
            return Status.DROPPED
        if each.sourcing is Sourcing.PHANTOM:
            return Status.ASSEMBLY
        if not (each.is_assembly or each.makers) and counts_for_nothing(row, ctx):
            return Status.NOT_FITTED
        optional = (each.is_assembly and not each.is_processing) or row.table.role is Role.PARTS
        if not optional or has_own_factor(row) or each.makers or supplier_factors(each, ctx):
            return Status.COUNTED
        return Status.ASSEMBLY if each.is_assembly else Status.COUNTED if supplies_of(each, ctx) else Status.LISTED

    def _measured(self, each: Activity) -> Flow | None:
        """A row's amount for one parent, with its scrap and shares. None for a nameless row that adds nothing."""
        row, ctx, goods = each.source_row, self.ctx, each.origin or each
        flow = measure(each, ctx, self.setting)
        if each.origin:
            if any(key in row and row.text(key) != goods.source_row.text(key) for key in ("supplier", "treatment")):
                ctx.required(row, "supply_share" if "supplier" in row else "share")
            elif not each.has_transport:
                ctx.findings.add(problems.ROW_ADDS_NOTHING, row.place_here())
                return None
        for key, shares in self.shares.items():
            if goods in shares:
                flow = flow.scaled(shares[goods], working.SHARE(share=percent(shares[goods]), label=row.label(key)))
        return _in_use(flow, goods)

    def _with(self, whole: _Whole | None, each: Activity, flow: Flow, above: float) -> _Whole:
        """`whole`, once one more supplier's row is made from the item's children too."""
        row, unit, recipe = each.source_row, flow.unit, None
        if "amount" not in row and not is_period_total(row) and (mass := row.number("row_mass")):
            flow = replace(flow, amount=flow.amount / mass, unit=PIECE)  # With a mass and no 数量, it is one assembly.
        elif unit.dimension not in (COUNT, *PACKS) and unit is not UNREADABLE:
            recipe = self._recipe(each, flow)
            is_stated = recipe or all("cumulative" in child.source_row for child in each.children)
            if not is_stated and row.number("amount") != 1:
                values = {"name": row.name, "unit": unit.symbol}
                self.ctx.findings.add(problems.PARENT_NOT_COUNTED, row.place("unit"), each.fellows[0], **values)
        portion = above * (1 + each.scrap) * _used(each) * each.portion
        if whole is None:
            return _Whole(flow, portion, recipe)
        amount = whole.made.amount + converted(flow, whole.made.unit, flow.name, self.ctx).amount
        return _Whole(replace(whole.made, amount=amount), whole.portion + portion, whole.recipe)

    def _recipe(self, assembly: Activity, flow: Flow) -> float | None:
        """The kg that a recipe makes: its inputs less its outputs. None unless all of them are given by mass."""
        if flow.unit.dimension != MASS or "cumulative" in assembly.children[0].source_row:
            return None
        total = 0.0
        for child in (each for each in assembly.children if each.omission in (None, Omission.OUTPUT)):
            stated = self._net_amount(child)
            if stated.unit.dimension != MASS:
                return None
            share = sum(each.portion for each in child.fellows if not each.origin)
            total += stated.amount * stated.unit.size * (-share if child.omission else share)
        return total if total > 0 else None

    def _net_amount(self, each: Activity) -> Flow:
        return _in_use(net_amount(each, self.ctx.silent, self.setting), each.origin or each)

    @cached_property
    def net(self) -> dict[Activity, Flow]:
        """How much of each row's item the product holds, before shares and scrap, whether or not the row counts."""
        flows: dict[Activity, Flow] = {}
        wholes: dict[Activity | None, _Whole] = {}
        for item in self.items:
            above, row = wholes.get(item.parent), item.source_row
            for each in item.fellows:
                flows[each] = above.times(self._net_amount(each)) if above else self._net_amount(each)
            if item.children and ("amount" in row or has_months(row)):
                portion = _used(item) * (above.portion if above else 1.0)
                wholes[item] = _Whole(flows[item], portion, self._recipe(item, flows[item]))
            elif item.children:  # Then it is one assembly.
                wholes[item] = above or _Whole(replace(flows[item], amount=1.0, unit=PIECE))
        return flows


def _used(each: Activity) -> float:
    return each.valid_share * float(each.source_row.values.get("usage", 1.0))


def _in_use(flow: Flow, goods: Activity) -> Flow:
    """The flow times the share of the period in which it is valid, and times its share among alternates."""
    if goods.valid_share != 1:
        flow = flow.scaled(goods.valid_share, words.WHILE_VALID(share=percent(goods.valid_share)))
    if (usage := goods.source_row.number("usage")) is not None:
        flow = flow.scaled(usage, working.SHARE(share=percent(usage), label=flow.row.label("usage")))
    return flow


def _report_status(each: Activity, status: Status, ctx: Context) -> None:
    row, findings, period = each.source_row, ctx.findings, ctx.study.period
    if period and not each.omission and (first := row.get("valid_from", date)) and first > period.last:
        findings.add(VALID_LATER, row.place("valid_from"), row.sheet, name=row.name, day=first)
    if each.omission:
        findings.add(ROWS_OMITTED, row.place(), (row.file, each.omission), reason=each.omission.label)
    elif status is Status.WITHIN_PARENT:
        findings.add(problems.UNDER_COUNTED_PARENT, each.fellows[0].place(), (row.sheet,))
    elif status is Status.NOT_FITTED:
        findings.add(NOT_COUNTED, row.place(), (), name=row.name)
    elif each.sourcing is Sourcing.PHANTOM and not each.children:
        findings.add(PHANTOM_EMPTY, row.place(), name=row.name)
    elif status is Status.LISTED and not row.carries_on:
        findings.add(problems.PARTS_WITHOUT_FACTOR, row.place(), row.sheet)
