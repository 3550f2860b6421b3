"""The masses of a parts list, each part once however many suppliers and levels it has."""

from collections.abc import Sequence
from dataclasses import dataclass

from cfp_xl.model.conformity import Part
from cfp_xl.model.rows import Row
from cfp_xl.model.study import Study
from cfp_xl.model.tables import Role
from cfp_xl.model.terms import Answer
from cfp_xl.model.units import COUNT, MASS, Unit


@dataclass(eq=False, slots=True)
class _Item:
    rows: list[Row]  # one for each supplier
    level: float
    parent: "_Item | None"
    times: float  # how many of its parent one product has
    below: float | None = None  # the mass of its children

    @property
    def dropped(self) -> bool:
        return any(row.get("dropped", Answer) is Answer.YES for row in self.rows)

    @property
    def mass(self) -> float | None:
        stated = [
            (mass, row.values.get("supply_share", 1.0)) for row in self.rows if (mass := _row_mass(row)) is not None
        ]
        whole = sum(share for _, share in stated)
        return self.times * sum(mass * share for mass, share in stated) / whole if whole else self.below


def _count(row: Row) -> float:
    amount, unit = row.number("amount"), row.get("unit", Unit)
    return 1.0 if amount is None else amount * (unit.size if unit and unit.dimension == COUNT else 1)


def _row_mass(row: Row) -> float | None:
    mass, amount, each = row.number("row_mass"), row.number("amount"), row.number("piece_mass")
    if mass is not None or amount is None:
        return mass
    unit = row.get("unit", Unit)
    if unit and unit.dimension == MASS:
        return amount * unit.size
    return None if each is None else _count(row) * each


def _items(rows: Sequence[Row]) -> list[_Item]:
    top = min((row.values["level"] for row in rows if "level" in row.values), default=0.0)
    items: list[_Item] = []
    supplied: dict[tuple[object, ...], _Item] = {}
    for row in rows:
        if row.continues and "supply_share" not in row:
            continue  # a further leg of transport
        level, parent = row.values.get("level", top), items[-1] if items else None
        while parent and parent.level >= level:
            parent = parent.parent
        item = _Item([], level, parent, parent.times * _count(parent.rows[0]) if parent else 1.0)
        if "supply_share" in row:
            item = supplied.setdefault((parent, row.item_key), item)
        if not item.rows:
            items.append(item)
        item.rows.append(row)
    return items


def list_parts(study: Study) -> list[Part]:
    """A part under a dropped one goes with it, and is not dropped a second time."""
    items = _items(study.rows(Role.PARTS))
    for item in reversed(items):
        if item.parent and (mass := item.mass) is not None:
            item.parent.below = (item.parent.below or 0.0) + mass
    above: dict[_Item | None, tuple[int, bool]] = {None: (0, False)}
    parts = []
    for item in items:
        depth, gone = above[item.parent]
        above[item] = (depth + 1, gone or item.dropped)
        parts.append(Part(item.rows[0], item.mass, depth, item.dropped and not gone))
    return parts
