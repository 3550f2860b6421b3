"""A row's amount: typed, summed from months or derived, and then brought to one product."""

import math
from dataclasses import replace
from typing import NamedTuple

from cfp_xl.calculation.amounts.allocation import allocated
from cfp_xl.calculation.amounts.flows import Flow, in_bare_units, unit_of
from cfp_xl.calculation.amounts.use_models import service_life
from cfp_xl.calculation.context import Context
from cfp_xl.locale import working
from cfp_xl.locale.findings import calculation as problems
from cfp_xl.locale.findings.reading import FIGURES_DISAGREE, UNIT_MISSING
from cfp_xl.model.findings import Problem
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.terms import Basis
from cfp_xl.model.text import Words, figure, join, percent
from cfp_xl.model.units import COUNT, KG, MASS, UNREADABLE, Quantity, Unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import MONTH_KEYS, Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.study import Study

_MONTHS = frozenset(MONTH_KEYS)
_ROUNDING = 1e-4  # by which a typed total may differ from the figures that make it
_LONGEST_YEAR = 380  # days; meters are not all read on the first of the month


class Setting(NamedTuple):
    """What an amount is for, where its row does not say. Outside process forms it is for one declared unit."""

    period: bool = False  # its form's output is a whole period's production, and so are its amounts
    part: Row | None = None  # its form's output, where that is a part which other rows draw on


ONE_PRODUCT = Setting()


def net_amount(activity: Activity, ctx: Context, setting: Setting) -> Flow:
    """An activity's amount for one product, without the scrap that is bought and lost."""
    return _to_one_product(_stated(activity, ctx), ctx, setting)


def measure(activity: Activity, ctx: Context, setting: Setting = ONE_PRODUCT) -> Flow:
    """The amount with its scrap. A further leg has that of its goods, unless it states its own."""
    flow = net_amount(activity, ctx, setting)
    scrap = (activity.origin if activity.origin and "scrap" not in flow.row else activity).scrap
    return flow.scaled(1 + scrap, working.SCRAP(rate=percent(scrap))) if scrap else flow


def has_months(row: Row) -> bool:
    return not _MONTHS.isdisjoint(row.values)


def _stated(activity: Activity, ctx: Context) -> Flow:
    row = activity.source_row
    amount, unit, mass = row.number("amount"), row.get("unit", Unit), row.number("row_mass")
    place, derivation = row.place("amount", "row_mass"), None
    if has_months(row):
        months: list[Key] = [key for key in MONTH_KEYS if key in row.values]
        amount, place = _monthly_total(row, months, ctx), row.place(months[0])
        derivation = working.MONTHS(count=len(months), total=amount, unit=unit.symbol if unit else "")
    elif activity.wears_out:
        return _worn_out(activity, ctx)
    elif amount is None and mass is not None and (unit is None or unit.dimension == MASS):
        amount, unit, mass, place = mass, KG, None, row.place("row_mass")
    elif amount is None:
        place = row.place("row_mass") if "row_mass" in row.columns and unit is None else place
        _report_blank(problems.AMOUNT_MISSING, row, ("amount", "row_mass"), place, ctx)
        amount, unit = math.nan, unit or UNREADABLE
    if unit is None and "amount" not in row.faulty:
        _report_blank(UNIT_MISSING, row, ("unit",), row.place("unit", "amount"), ctx)
    flow = Flow.of(activity, amount, unit or UNREADABLE, place, derivation or "")
    if mass is not None and flow.unit.dimension == MASS and abs(amount * flow.unit.size - mass) > _ROUNDING * mass:
        _report_disagreement(row, flow.working[0], row.label("row_mass"), Quantity(mass, KG).words, ctx)
    flow.mass = mass
    return flow


def _report_blank(problem: Problem, row: Row, keys: tuple[Key, ...], place: Place, ctx: Context) -> None:
    if row.name or "name" not in row.faulty:
        cause = row.place("name") if any(map(row.has_column, keys)) else (row.sheet, row.table.key)
        ctx.findings.add(problem, place, cause, name=row.name, label=row.name, unit="kg")


def _report_disagreement(row: Row, value: Words, other: Words, implied: Words, ctx: Context) -> None:
    values = {"label": row.label("amount"), "value": value, "other": other, "implied": implied}
    ctx.findings.add(FIGURES_DISAGREE, row.place("amount"), **values)


def _monthly_total(row: Row, months: list[Key], ctx: Context) -> float:
    total: float = sum(row.values[key] for key in months)
    typed, period = row.number("amount"), ctx.study.period
    if typed is not None and abs(typed - total) > _ROUNDING * total:
        _report_disagreement(row, figure(typed), problems.ALL_MONTHS, figure(total), ctx)
    expected = range(12)
    if period and period.days < 365:
        count = (period.last.year - period.first.year) * 12 + period.last.month - period.first.month + 1
        expected = range(period.first.month - 1, period.first.month - 1 + count)
    elif period and period.days > _LONGEST_YEAR:
        ctx.findings.add(problems.MONTHS_BEYOND_PERIOD, row.place(months[0]), (), period=period)
    keys = [MONTH_KEYS[index % 12] for index in expected]
    if missing := [key for key in keys if key not in months]:
        ctx.facts.missing_months.append(row.place(missing[0]))
        values = {"months": join(map(row.label, missing)), "times_rows": len(missing) / len(months)}
        ctx.findings.add(problems.MONTHS_MISSING, row.place(missing[0]), **values)
    if extra := [key for key in months if key not in keys and row.values[key]]:
        ctx.findings.add(problems.MONTHS_BEYOND_PERIOD, row.place(extra[0]), (), period=period)
    return total


def _worn_out(activity: Activity, ctx: Context) -> Flow:
    """The mass of a consumable that the product uses up, not rounded to whole pieces. T/CESA 1360, formula (A.3)."""
    row = activity.source_row
    each, own_life = ctx.required(row, "piece_mass"), row.values["item_life"]
    life = service_life(ctx, row.place("item_life"))
    derivation = working.CONSUMABLE(each=each, life=life, own_life=own_life)
    flow = Flow.of(activity, each * life / own_life, KG, row.place("piece_mass", "item_life"), derivation)
    typed, unit = row.number("amount"), row.get("unit", Unit)
    if typed is not None:
        derived = flow.in_unit(unit) if unit else None
        if derived is None or abs(derived.amount - typed) > 0.01 * typed:
            _report_disagreement(row, figure(typed), row.label("item_life"), Quantity(flow.amount, KG).words, ctx)
    return ctx.for_declared(flow)


def is_period_total(row: Row) -> bool:
    return "allocation" in row or row.values.get("basis") is Basis.PERIOD_TOTAL or has_months(row)


def _to_one_product(flow: Flow, ctx: Context, setting: Setting) -> Flow:
    """Divides a period's total by its allocation group or by the output, unless its form's own output will."""
    row = flow.row
    per_unit = row.values.get("basis") is Basis.PER_UNIT
    if not is_period_total(row):
        return _for_each(flow, ctx, setting.part) if per_unit and setting.period else flow
    if per_unit:
        ctx.findings.add(problems.BASIS_CONTRADICTS, row.place("basis", "unit"))
    if "allocation" in row:
        return allocated(flow, setting.part, ctx)
    if setting.period:
        return flow
    if setting.part:
        ctx.findings.add(problems.TOTAL_IN_UNIT_FORM, flow.place)
        return flow
    stated, place, declared = ctx.info.get("output", Quantity), ctx.info.place("output"), ctx.study.declared
    output = stated.value if stated else ctx.need("output", flow.place)
    # With no unit it could be either a count or an amount in the declared unit.
    is_unclear = declared.unit.dimension != COUNT and (declared.value != 1 or "net_mass" in ctx.info)
    if is_unclear and not stated and not math.isnan(output):
        ctx.findings.add(problems.OUTPUT_BARE, place, unit=declared.unit.symbol)
    one = ctx.declared_in(stated.unit if stated else None, place)
    return replace(flow.scaled(one / output, working.PER_OUTPUT(output=output / one)), per_product=True)


def _for_each(flow: Flow, ctx: Context, part: Row | None) -> Flow:
    """Scales a row that says 单台 (per unit) in a form whose other amounts are a whole period's."""
    if part is None:
        return replace(ctx.for_declared(flow), per_product=True)
    unit = unit_of(part)
    if unit.dimension != COUNT and unit is not UNREADABLE:
        ctx.findings.add(problems.PER_UNIT_OF_PART, flow.row.place("basis"), part, name=part.name, unit=unit.symbol)
    pieces = in_bare_units(Quantity(1.0, unit))
    return replace(flow.scaled(pieces, working.IN_UNIT(times=pieces, unit=unit.symbol)), per_part=True)


def declared_units_made(study: Study) -> float | None:
    made, declared = study.info.values.get("output", math.nan), study.declared
    count = made.to(declared.unit) / declared.value if isinstance(made, Quantity) else made / in_bare_units(declared)
    return count if count > 0 else None
