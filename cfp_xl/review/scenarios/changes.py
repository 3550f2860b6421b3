"""Typing a scenario's new value into the cells that it means."""

from dataclasses import replace
from typing import Any, NamedTuple

from cfp_xl.calculation.amounts.measuring import is_period_total
from cfp_xl.calculation.what_if import AMOUNT_KEYS
from cfp_xl.locale import scenarios as words
from cfp_xl.locale.hot_spots import ASIDE
from cfp_xl.model.findings import Findings
from cfp_xl.model.terms import Basis, Kind
from cfp_xl.model.text import Words, figure, join, some
from cfp_xl.model.units import KG, MASS, FactorUnit, Quantity, Unit, find_factor_unit, find_unit
from cfp_xl.model.workbook.keys import MONTH_KEYS, Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Role, Type
from cfp_xl.reading.tables.schemas import validate
from cfp_xl.review.scenarios.draft import Draft
from cfp_xl.review.scenarios.request import Request
from cfp_xl.review.scenarios.targets import FACTOR_KEYS, Target, distinct_name, find_targets
from cfp_xl.review.scenarios.values import shown

_LISTED = 3
# A further leg of transport carries the same goods as the row above it.
_OF_THE_GOODS: tuple[Key, ...] = (*AMOUNT_KEYS, "piece_mass", "item_life", "density", "basis", "allocation")
# Figures that many rows may all be given at once. A distance or an amount is a row's own.
_COMMON_TYPES = (Type.FACTOR, Type.PERCENT, Type.RATE, Type.TEXT, Type.CODE, Type.TERM)


class _Change(NamedTuple):
    old: Words
    new: Words
    cells: dict[Key, Any]


def _scaled(old: object, target: Target, request: Request) -> float:
    if not isinstance(old, float) or request.times is None:
        raise request.refusal("value", words.NOTHING_TO_SCALE(name=request.target, label=target.label.column.label))
    return old * request.times


def _amount(row: Row) -> Quantity | None:
    unit, months = row.get("unit", Unit), [row.values[key] for key in MONTH_KEYS if key in row.values]
    amount, mass = sum(months) if months else row.number("amount"), row.number("row_mass")
    if amount is not None and unit:
        return Quantity(amount, unit)
    return None if mass is None else Quantity(mass, KG)


def _of_amount(target: Target, request: Request, draft: Draft) -> _Change:
    """On the row's own basis: a period's total stays a total."""
    row, (column, in_heading, _), old = target.row, target.label, _amount(target.row)
    if "item_life" in row:
        raise request.refusal("column", words.WORN_OUT(name=row.name))
    if old is None or request.times is not None:
        new = _scaled(old and old.value, target, request)
    else:
        value, written = request.read(column, in_heading).value, request.written_unit(in_heading)
        unit = find_unit(written) if written else row.get("unit", Unit)
        if unit is None or unit.dimension != old.unit.dimension:
            raise request.refusal("unit", words.UNIT_UNSUITED(wanted=old.unit.symbol))
        new = Quantity(value, unit).to(old.unit)
    assert old
    mass, is_total = row.number("row_mass"), is_period_total(row)
    cells: dict[Key, Any] = {**dict.fromkeys(AMOUNT_KEYS), "amount": new, "unit": old.unit}
    cells |= {"row_mass": mass * new / old.value} if mass and old.value and new >= 0 else {}
    cells |= {"basis": Basis.PERIOD_TOTAL} if is_total else {}
    basis = ASIDE(text=Basis.PERIOD_TOTAL.label) if is_total else ""
    return _Change(old.words, join((Quantity(new, old.unit).words, basis), ""), cells)


def _factor(row: Row, draft: Draft) -> dict[Key, Any]:
    """A row's present factor as cells: as typed, or else as the base found it, where that is one figure."""
    if "factor_value" in row:
        return {"factor_value": row.values["factor_value"], "factor_unit": row.values["factor_unit"]}
    lines = [line for line in draft.lines[row] if line.kind is not Kind.TRANSPORT or row.table.role is Role.FREIGHT]
    factors = {line.factor: line.factor.value * line.gwp for line in lines}
    if len({factor.per for factor in factors}) != 1 or (row, "factor_name") in draft.typed:
        return {}
    return typed_factor(sum(factors.values()), lines[0].factor.per)


def typed_factor(kgco2e: float, per: Unit) -> dict[Key, Any]:
    return {"factor_name": None, "factor_value": kgco2e, "factor_unit": FactorUnit(1.0, None, True, per)}


def _factor_words(cells: dict[Key, Any]) -> Words:
    if (unit := cells.get("factor_unit")) is None:
        return words.BLANK
    gas = "CO2e" if unit.equivalent else unit.gas or ""
    return f"{figure(cells['factor_value'] * unit.kilograms)} kg{gas}/{unit.per.symbol}"


def _of_factor(target: Target, request: Request, draft: Draft) -> _Change:
    (row, (column, in_heading, _)), old = target, _factor(target.row, draft)
    if request.times is not None:
        new: dict[Key, Any] = {**old, "factor_value": _scaled(old.get("factor_value"), target, request)}
    else:
        value, written = request.read(column, in_heading).value, request.written_unit(in_heading)
        unit = find_factor_unit(written) if written else row.get("factor_unit", FactorUnit)
        if unit is None:
            raise request.refusal("unit", words.UNIT_NEEDED(unit="kgCO2e/kg"))
        new = {"factor_value": value, "factor_unit": unit}
    return _Change(_factor_words(old), _factor_words(new), {**new, "factor_name": None})


def _outranking(row: Row, key: Key, draft: Draft) -> dict[Key, Any]:
    """Clears the row's old vehicle or own factor, where that would outrank the new value of `key`."""
    cells: dict[Key, Any] = {"vehicle": None} if key == "mode" and (row, "vehicle") not in draft.typed else {}
    sets_factor = key == "treatment" or (key in ("mode", "vehicle") and row.table.role is Role.FREIGHT)
    if key == "factor_name" or (sets_factor and not any((row, each) in draft.typed for each in FACTOR_KEYS)):
        cells |= dict.fromkeys(FACTOR_KEYS)
    return cells


def _of_value(target: Target, request: Request, draft: Draft) -> _Change:
    row, (column, in_heading, _) = target
    key, use = column.key, draft.base.use
    draft.open_whole(row, key)
    defaults = {"years": use.years, **use.parameters} if use and row is draft.study.use else {}
    old = row.values.get(key, {"grid_year": float(draft.base.grid_year), **defaults}.get(key))
    if request.times is None:
        new = request.read(column, in_heading)
    elif column.type is Type.SHARE:
        raise request.refusal("value", words.SHARE_BY_PROPORTION(label=column.label))
    else:
        new = _scaled(old.value if isinstance(old, Quantity) else old, target, request)
    if isinstance(old, Quantity) and isinstance(new, float):
        new = replace(old, value=new)
    cells = _outranking(row, key, draft) | {key: new}
    if key == "row_mass" and "amount" in row and row.values["unit"].dimension == MASS:
        cells["amount"] = Quantity(new, KG).to(row.values["unit"])
    before = _factor_words(_factor(row, draft)) if key == "factor_name" and old is None else shown(old, column)
    return _Change(before, shown(new, column), cells)


def _require_one_figure(targets: list[Target], request: Request, draft: Draft) -> None:
    """Refuses one new figure for several rows, unless they have the same one now.

    The suppliers of one part do, for instance. A proportion suits any rows.
    """
    column, rows = targets[0].label.column, [target.row for target in targets]
    is_factor_table = rows[0].table.role is Role.FACTORS
    if len(rows) == 1 or request.times is not None or (column.type in _COMMON_TYPES and not is_factor_table):
        return
    if column.key in ("amount", "row_mass"):
        alike = len(set(map(_amount, rows))) == 1 and all("supply_share" in row or "share" in row for row in rows)
    else:
        alike = len({row.values.get(column.key) for row in rows}) == 1 and not is_factor_table
    if not alike or column.type is Type.SHARE:
        options = join(distinct_name(row, rows, draft) for row in rows[: _LISTED + 1])
        raise request.refusal("name", words.WHICH_ROW(name=request.target, count=len(rows), options=options))


def apply(request: Request, draft: Draft) -> None:
    targets = find_targets(request, draft)
    _require_one_figure(targets, request, draft)
    column, faults = targets[0].label.column, Findings()
    key, change_of = column.key, {"amount": _of_amount, "factor_value": _of_factor}.get(column.key, _of_value)
    changes = {target.row: change_of(target, request, draft) for target in targets}
    places = [str(row.place(key)) for row in changes if row.sheet != request.row.sheet and row.has_column(key)]
    for row in draft.study.all_rows() if key in _OF_THE_GOODS else ():
        if row.is_further_leg and (change := changes.get(draft.origin_of(row))):
            draft.put(row, change.cells)
    for row, change in changes.items():
        draft.put(row, change.cells)
        draft.typed.add((row, key))
        row.elsewhere[key] = request.row.place("value")  # So that a finding about the new value leads there.
    validate([replace(row, columns={}) for row in changes], faults)
    if fault := next(iter(faults), None):
        raise request.refusal("value", fault.message)
    is_field = targets[0].row in (draft.study.info, draft.study.use)
    subject = column.label if is_field else words.SUBJECT(name=request.target, label=column.label)
    olds, news, _ = zip(*changes.values(), strict=True)
    old, new, where = (some(side, most=_LISTED) for side in (olds, news, places))
    draft.changes.append(words.CHANGE(subject=subject, old=old, new=new, where=ASIDE(text=where) if places else ""))
