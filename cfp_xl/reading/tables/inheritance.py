"""What a row takes from the row above it."""

from collections.abc import Iterable

from cfp_xl.locale.findings import reading as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Role
from cfp_xl.standards.tables.columns import DESCRIPTION, ENERGY, MONTHS

AMOUNT_KEYS: frozenset[Key] = frozenset(("amount", "row_mass", *(month.key for month in MONTHS)))
HEADINGS: tuple[Key, ...] = ("process", "category", "region", "group")
_ITEM: tuple[Key, ...] = (
    *("name", "code", "part", "unit", "piece_mass", "level", "dropped", "like", *HEADINGS),
    *(column.key for column in DESCRIPTION),
)
# These say what the amount means, so they go where it goes.
_WITH_AMOUNT: tuple[Key, ...] = (
    *sorted(AMOUNT_KEYS),
    "basis",
    "mass_of",
    "allocation",
    "item_life",
    "usage",
    "cumulative",
    *(column.key for column in ENERGY),
)
_FACTOR: tuple[Key, ...] = ("factor_name", "factor_value", "coverage")
_COUNTED = (Role.ACTIVITIES, Role.PARTS, Role.FEED_GASES)


def _take(row: Row, above: Row, keys: Iterable[Key]) -> None:
    for key in keys:
        if key in above and key not in row:
            row.elsewhere[key] = above.place(key)
            if key in above.values:
                row.values[key] = above.values[key]
            if key in above.faulty:
                row.faulty.add(key)


def inherit_base(row: Row, above: Row | None) -> None:
    """A nameless row with an amount of its own takes the unit above, and with it what that unit is for."""
    if above and "name" not in row and "name" in row.columns and not AMOUNT_KEYS.isdisjoint(row.values):
        _take(row, above, ("base",) if "unit" in row else ("base", "ratio"))


def inherit(row: Row, above: Row | None, first_filled: int, findings: Findings) -> None:
    role = row.table.role
    if above is None or "name" not in row.columns:
        return
    if "name" in row:
        _take(row, above, [key for key in HEADINGS if row.columns.get(key, first_filled) < first_filled])
    elif role is Role.FACTORS:  # a further gas of the same factor
        _take(row, above, ("name", "factor_unit", "coverage", "source", "year", "region", "technology"))
    elif role is Role.FREIGHT:  # a further route or leg of the same goods
        _take(row, above, ("name", "stage", "freight_mass"))
    elif role in _COUNTED:
        _continue_item(row, above, findings)


def _continue_item(row: Row, above: Row, findings: Findings) -> None:
    if AMOUNT_KEYS.isdisjoint(row.values):
        row.carries_on = True
        _take(row, above, _WITH_AMOUNT)
    elif "supply_share" not in row and "share" not in row:
        findings.add(problems.NAME_INHERITED, row.place(), name=above.name)
    _take(row, above, _ITEM)
    same_treatment = "treatment" not in row or row.text("treatment") == above.text("treatment")
    if "factor_name" not in row and "factor_value" not in row and same_treatment:
        _take(row, above, _FACTOR)
    if "factor_value" in row:
        _take(row, above, ("factor_unit",))
    if "scrap" in above and "scrap" not in row and "supply_share" in row:
        findings.add(problems.SCRAP_NOT_INHERITED, row.place("scrap"), name=row.name)
