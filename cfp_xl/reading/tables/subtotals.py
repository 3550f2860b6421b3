"""A whole and its parts in one table, of which only one side may count.

Staff write them in three ways: `其中：` (of which) under the whole, a main meter beside its sub-meters, and the
running numbers 1, 1.1 and 1.2.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise, takewhile

from cfp_xl.locale.findings import shown as problems
from cfp_xl.locale.findings.parts import LEVELS_FROM_NUMBERS
from cfp_xl.locale.findings.reading import ROW_AS_CAPTION
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.names import name_key, plain
from cfp_xl.model.terms import Basis, Kind
from cfp_xl.model.units import COUNT, KG, PACKS, Quantity, Unit
from cfp_xl.model.workbook.keys import MONTH_KEYS, Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.parts.levels import numbered_levels
from cfp_xl.reading.parts.tree import Node, grow, walk
from cfp_xl.reading.parts.vocabulary import class_named, says
from cfp_xl.reading.tables.inheritance import AMOUNT_KEYS

_OF_WHICH = re.compile(r"[(\s]*(?:其中|of which\b)[):,、\s]*", re.IGNORECASE)
_OF_WHICH_IN: tuple[Key, ...] = ("name", "process", "category", "serial")
_MAIN_METER = re.compile(r".{0,6}(总[电水气]?表|总进线|关口表)\)?|.*mainmeter\)?")
# These may also mean the shared services that no workshop's meter covers.
_WHOLE_WORKS = re.compile(
    r"(全厂区?|整厂|全公司|整个工厂)(总?用?[电水气]量?|总?用?量|合计|总计|汇总)?|总用[电水气]量?"
    r"|(whole|entire)(works|site|plant|factory)"
)
# Rows may differ in these and still be the same thing, counted in the same way.
_INCIDENTAL = frozenset(
    ("name", "process", "category", "serial", "unit", "ratio", "basis", "source", "data_type", "remark")
).union(AMOUNT_KEYS)
_SAME_SUM = 0.005  # Meters are read, and sums are typed, with some rounding.


def count_once(rows: list[Row], findings: Findings) -> list[Row]:
    """The rows of one table, without those that others already hold. Running numbers become levels."""
    # A list of parts counts only those with a factor, so there a whole cannot stand for its parts.
    for step in (_of_which, _main_meters, _by_numbers):
        if rows and (step is _by_numbers or rows[0].table.role is Role.ACTIVITIES):
            spare = set(step(rows, findings))
            for above, row in pairwise(rows if spare else ()):
                if row.carries_on and above in spare:
                    spare.add(row)
            rows = [row for row in rows if row not in spare]
    return rows


def says_of_which(row: Row) -> bool:
    return any(_OF_WHICH.match(plain(text)) for text in map(row.values.get, _OF_WHICH_IN) if isinstance(text, str))


def stand_alone(row: Row, findings: Findings) -> None:
    """For an `其中` row under a total, which is passed over, so that its parts are all that can count."""
    findings.add(problems.PART_WITHOUT_WHOLE, row.place(), row.sheet, text=row.name)
    _unmark(row)


def _unmark(row: Row) -> None:
    """Leaves the name or process that follows the mark."""
    for key in _OF_WHICH_IN:
        if mark := _OF_WHICH.match(text := plain(row.get(key, str) or "")):
            row.values[key] = text[mark.end() :]


def _quantity(row: Row) -> Quantity | None:
    months = [row.values[key] for key in MONTH_KEYS if key in row.values]
    amount, unit, mass = sum(months) if months else row.number("amount"), row.get("unit", Unit), row.number("row_mass")
    if amount is None:
        return None if mass is None else Quantity(mass, KG)
    return Quantity(amount, unit) if unit else None


def _share(part: Row, whole: Row) -> float:
    """NaN where the two cannot be compared."""
    own, other = _quantity(part), _quantity(whole)
    if own is None or other is None or not other.value or _is_for_period(part) != _is_for_period(whole):
        return math.nan
    return own.to(other.unit) / other.value


def _is_for_period(row: Row) -> bool:
    return row.values.get("basis") is Basis.PERIOD_TOTAL or "allocation" in row or any(key in row for key in MONTH_KEYS)


def _adds_up(parts: Sequence[Row], whole: Row) -> bool:
    return abs(sum(_share(part, whole) for part in parts) - 1) <= _SAME_SUM


def _alike(part: Row, whole: Row) -> bool:
    keys = (part.values.keys() | whole.values.keys()) - _INCIDENTAL
    return name_key(part.name) == name_key(whole.name) and all(part.values.get(k) == whole.values.get(k) for k in keys)


def _one_side(whole: Row, parts: Sequence[Row], findings: Findings) -> Sequence[Row]:
    """The side to leave out. The parts say more, so they count wherever they make up the very same whole."""
    has_factor = "factor_value" in whole or "factor_name" in whole
    materials = whole.table.goods and not has_factor and "distance" not in whole and "code" not in whole
    if _adds_up(parts, whole) and (materials or all(_alike(part, whole) for part in parts)):
        values = {"name": whole.name, "count": len(parts), "first": parts[0].place_here()}
        findings.add(problems.WHOLE_OF_PARTS, whole.place(), **values)
        return [whole]
    for part in parts:
        findings.add(problems.PART_OF_WHOLE, part.place(), whole, whole=whole.place(), name=whole.name)
    return parts


def _of_which(rows: list[Row], findings: Findings) -> Iterator[Row]:
    items, position = [row for row in rows if not (row.carries_on or row.omission)], 1
    for row in list(takewhile(says_of_which, items)):
        stand_alone(row, findings)
    while position < len(items):
        if count := says_of_which(items[position]) and len(list(takewhile(says_of_which, items[position:]))):
            # Only the first part need say so: further rows belong to it where they make up the rest.
            whole = items[position - 1]
            shares = (_share(row, whole) for row in items[position:])
            sums = takewhile(lambda total: total <= 1 + _SAME_SUM, accumulate(shares))
            count = next((n for n, total in enumerate(sums, 1) if n >= count and total >= 1 - _SAME_SUM), count)
            parts = items[position : position + count]
            for part in parts:
                _unmark(part)
            yield from _one_side(whole, parts, findings)
        position += count or 1


def _main_meters(rows: list[Row], findings: Findings) -> Iterator[Row]:
    supplies: dict[object, list[Row]] = defaultdict(list)
    for row in rows:
        if not (row.table.goods or row.carries_on):
            kind = row.get("category", Kind) or Kind.find(row.name)
            supplies[kind if kind in (Kind.ELECTRICITY, Kind.HEAT, Kind.WATER) else name_key(row.name)].append(row)
    for group in supplies.values():
        if len(group) > 1:
            yield from _within_one_supply(group, findings)


def _within_one_supply(group: list[Row], findings: Findings) -> Sequence[Row]:
    """The rows to leave out. Only a row that calls itself the whole ever replaces others, or is replaced by them."""
    wholes = [row for row in group if _says(row, _MAIN_METER) or _says(row, _WHOLE_WORKS)]
    unplaced = [row for row in group if not row.text("process") or _MAIN_METER.fullmatch(name_key(row.text("source")))]
    candidates = dict.fromkeys(wholes or unplaced)
    if not candidates:
        return ()
    whole = next(iter(candidates))
    others = [row for row in group if row not in candidates and _share(row, whole) > 0]
    alike = [row for row in others if _alike(row, whole)]
    is_main = _says(whole, _MAIN_METER)
    hold_all = len(alike) > 1 and _adds_up(alike, whole)
    fit_within = bool(alike) and sum(_share(row, whole) for row in alike) <= 1 + _SAME_SUM
    spare = _one_side(whole, alike, findings) if len(wholes) == 1 and (hold_all or (fit_within and is_main)) else ()
    counted = [] if whole in spare else [row for row in others if not (spare and _alike(row, whole))]
    if counted and (is_main or hold_all or (wholes and fit_within) or (len(others) > 1 and _adds_up(others, whole))):
        findings.add(problems.MAY_HOLD_PARTS, whole.place(), name=whole.name, first=counted[0].place_here())
    return spare


def _says(row: Row, words: re.Pattern[str]) -> bool:
    return any(words.fullmatch(name_key(text)) for text in (row.text("process"), row.name, row.text("remark")))


def _by_numbers(rows: list[Row], findings: Findings) -> Iterator[Row]:
    """Under a parent that is counted in pieces the rows are a bill's next level; under any other, its parts."""
    if not any("serial" in row for row in rows) or any("level" in row or "parent" in row for row in rows):
        return
    roots = grow(rows, numbered_levels(rows))
    levels: dict[Node | None, float] = {None: 1.0}  # of each item's parts, unless it counts for them
    for node, parent in walk(roots):
        if parent not in levels:
            yield from node.rows
            continue
        node.level = levels[node] = levels[parent]
        row, parts = node.row, [child.row for child in node.children if not child.row.omission]
        if not parts:
            continue
        quantity = _quantity(row)
        if row.values.keys() <= {"serial", "name", "category"}:
            findings.add(ROW_AS_CAPTION, row.place(), text=row.name)
            yield row
        elif not quantity or quantity.unit.dimension in (COUNT, *PACKS) or row.table.role is Role.PARTS:
            levels[node] += 1
            _report_levels(row, parts[0], findings)
        elif row in _one_side(row, parts, findings):
            yield row
        else:
            del levels[node]
    for node, _ in walk(roots if max(levels.values()) > 1 else []):
        for row in node.rows:
            row.values["level"] = node.level


def _report_levels(parent: Row, child: Row, findings: Findings) -> None:
    """A part that could count by itself may have accessories under its number, and not its own parts."""
    place, number = child.place("serial"), child.text("serial")
    is_assembly = says("assembly", parent.name) or class_named(parent.name) in (None, PartClass.MODULE)
    if "factor_value" in parent or "factor_name" in parent or not is_assembly:
        findings.add(problems.LEVELS_FROM_NUMBERS, place, parent.sheet, child=number, parent=parent.text("serial"))
    else:
        findings.add(LEVELS_FROM_NUMBERS, place, parent.sheet, text=number)
