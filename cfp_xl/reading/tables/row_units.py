"""Settling a row's units, which may stand in a cell, in a header or in a unit column."""

import math

from cfp_xl.locale.findings import reading as problems
from cfp_xl.locale.findings.shown import READ_AS
from cfp_xl.model.findings import Findings
from cfp_xl.model.text import figure
from cfp_xl.model.units import KG, MASS, PIECE, UNREADABLE, Unit, find_factor_unit, find_unit, split_ratio, unit
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Type
from cfp_xl.reading.tables.bases import apply_base
from cfp_xl.reading.tables.values import RATIO, Written, amount_ratio, has_multiple, spoil

# A missing unit on these would pass unseen: grams for kilograms, or miles for kilometres.
_NOTED_IF_BARE = ("piece_mass", "row_mass", "freight_mass", "load", "distance", "net_mass", "gross_mass")


def settle_amounts(row: Row, findings: Findings, months: float | None = None) -> None:
    """Leaves each amount a float in `row.values["unit"]`, for one parent. `months` is the period's length."""
    stated = row.get("unit", Unit)
    for key, written in [pair for pair in row.values.items() if type(pair[1]) is Written and pair[0] != "factor_value"]:
        row.values[key] = written.value
        if written.number.unit or written.in_header or written.number.multiple:
            _settle_amount(row, key, written, stated, findings)
    if RATIO in row.values or "base" in row.values:
        apply_base(row, findings, months)


def _settle_amount(row: Row, key: Key, written: Written, stated: Unit | None, findings: Findings) -> None:
    """For an amount with a unit or a multiple of its own. `stated` is that of the unit column."""
    number, in_header = written
    text = number.unit or in_header
    if own := amount_ratio(text):
        first = row.values.setdefault(RATIO, text)
        if (ours := split_ratio(text)) and (theirs := split_ratio(first)) and not ours[1].same(theirs[1]):
            findings.add(problems.UNITS_DISAGREE, row.place(key), first=text, second=first)
    own = own or find_unit(text)
    if not number.unit and stated and number.multiple and has_multiple(stated):
        findings.add(problems.UNITS_DISAGREE, row.place(key), first=number.multiple, second=stated.symbol)
    is_per_product = own and stated and not number.unit and own.same(PIECE)  # `用量/台` does not say pieces.
    if own is None or is_per_product or stated is UNREADABLE:
        return
    common = row.values.setdefault("unit", own)
    # `2K` beside 件 says how many, and a format that shows 1200 kg as `1.2 t` contradicts nothing.
    restates = common.same(PIECE) or math.isclose(own.per(common) * number.scale, 1)
    if own.same(common) or ((restates or not stated) and own.dimension == common.dimension):
        row.values[key] *= own.per(common)
    else:
        cause = None if number.unit else (row.sheet, in_header, common.symbol)
        findings.add(problems.UNITS_DISAGREE, row.place(key), cause, first=own.symbol, second=common.symbol)
        spoil(row, "unit", Type.UNIT)


def settle_factor(row: Row, findings: Findings) -> None:
    if (written := row.get("factor_value", Written)) is None:
        return
    row.values["factor_value"], text = written.value, written.number.unit or written.in_header
    if (own := find_factor_unit(text)) and "factor_unit" not in row.faulty:
        stated = row.values.setdefault("factor_unit", own)
        if not math.isclose(own.kilograms, stated.kilograms * own.per.per(stated.per)):
            other = row.label("factor_unit")
            findings.add(problems.UNITS_DISAGREE, row.place("factor_value"), first=text, second=other)
            spoil(row, "factor_unit", Type.FACTOR_UNIT)


def settle_mass(row: Row, findings: Findings) -> None:
    """In a row that gives a 质量 and no 数量, the unit column speaks of that mass."""
    if "row_mass" not in row or "amount" in row or not (stated := row.get("unit", Unit)) or stated.dimension != MASS:
        return
    if "row_mass" in row.bare:
        row.bare.remove("row_mass")
        row.values["row_mass"] *= stated.per(KG)
    elif not stated.same(KG):
        findings.add(problems.UNITS_DISAGREE, row.place("unit"), first=row.label("row_mass"), second=stated.symbol)


def supply_defaults(row: Row, findings: Findings) -> None:
    """After inheritance: a unit that the table itself implies, and findings for those still missing."""
    amount = row.table.by_key.get("amount")
    if amount and amount.unit and "amount" in row and "unit" not in row:
        row.values["unit"] = unit(amount.unit)
    if "factor_value" in row and "factor_unit" not in row:
        if "factor_value" not in row.faulty:
            place, label = row.place("factor_unit", "factor_value"), row.label("factor_value")
            findings.add(problems.UNIT_MISSING, place, row.blank_cause("factor_unit"), label=label, unit="kgCO2e/kg")
        spoil(row, "factor_unit", Type.FACTOR_UNIT)
    for key in row.bare.intersection(_NOTED_IF_BARE):
        value, read = row.values[key], f"{figure(row.values[key])} {row.column(key).unit}"
        findings.add(READ_AS, row.place(key), (row.sheet, key), label=row.label(key), written=value, value=read)
