"""Parts that replace one another, of which one counts, or each by its share."""

import re
from collections import defaultdict
from collections.abc import Sequence

from cfp_xl.locale.findings import bills as problems
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.names import name_key, plain
from cfp_xl.model.workbook.keys import Key, TextKey
from cfp_xl.model.workbook.rows import Omission, Row
from cfp_xl.reading.parts.tree import families, grow
from cfp_xl.reading.parts.vocabulary import class_named, stated

_ALTERNATE_NAME = re.compile(
    r"^\(?(替代料?|替|备选|代用)[):]|\((替代料?|替|备选|代用|alt\.?|alternate)\)$", re.IGNORECASE
)
_SAYING: tuple[Key, ...] = ("alternate", "line_type", "serial", "category", "remark")
_TELLING = frozenset((*_SAYING, "alternate_group", "usage", "designators"))
_CHIPS = (PartClass.RESISTOR, PartClass.CAPACITOR, PartClass.INDUCTOR, PartClass.DIODE, PartClass.IC)
_APART: tuple[Key, ...] = ("parent", "applies", "valid_from", "valid_until")  # rows that differ in these are no rivals


def mark_alternates(rows: Sequence[Row], findings: Findings) -> None:
    if all(_TELLING.isdisjoint(row.values) and not _ALTERNATE_NAME.search(plain(row.name)) for row in rows):
        return
    for row in rows:  # The line's type outweighs a name, which must not say otherwise in a workbook started from it.
        if stated(row, "main", "line_type") and _ALTERNATE_NAME.search(name := plain(row.name)):
            row.values["name"] = _ALTERNATE_NAME.sub("", name).strip() or name
    for _, siblings in families(grow(rows)):
        groups: dict[object, list[Row]] = defaultdict(list)
        main: Row | None = None
        for row in (node.row for node in siblings if not node.row.omission):
            group = _group(row)
            if _is_alternate(row, main):
                row.omission, group = Omission.ALTERNATE, _group(main) if main and group is row else group
            else:
                main = row
                if _is_flagged(row) and group is row:
                    findings.add(problems.ALTERNATE_UNSURE, row.place(), row.sheet, name=quote(row.name))
            groups[group].append(row)
        for members in groups.values():
            _share_out(members)


def _group(row: Row) -> object:
    """Equal for the parts that a column puts into one group, and else the row itself."""
    name = name_key(row.text("alternate_group")).removeprefix("0")
    if not name and ("priority" in row or "usage" in row):
        name = name_key(row.text("serial")) if "priority" in row or 0 < (row.number("usage") or 0) < 1 else ""
    return (name, *map(row.values.get, _APART)) if name else row


def _share_out(members: list[Row]) -> None:
    """Usage shares that make a whole decide. Otherwise the part with the first priority counts."""
    shares = [row.number("usage") or 0.0 for row in members]
    is_whole = abs(sum(shares) - 1) < 0.011
    first = min(members, key=lambda row: (bool(row.omission), row.number("priority") or 0))
    for row, share in zip(members, shares, strict=True):
        if len(members) > 1:
            row.omission = None if (share if is_whole else row is first) else Omission.ALTERNATE
        if share in (0, 1) or (len(members) > 1 and not is_whole):
            row.values.pop("usage", None)


def _same(row: Row, main: Row, key: TextKey) -> bool:
    return bool(own := row.text(key)) and name_key(own) == name_key(main.text(key))


def _is_flagged(row: Row) -> bool:
    """Some ERPs flag the alternate, and others the part that has one."""
    return stated(row, "yes", "alternate") and not stated(row, "main", "line_type")


def _is_second_source(row: Row, main: Row) -> bool:
    """Numbered 3A after 3, or 3 again with no designators."""
    own, other = name_key(row.text("serial")), name_key(main.text("serial"))
    is_lettered = own[:-1] == other and own[-1:].isalpha()
    if not (other.isdigit() and (is_lettered or (own == other and "designators" in main))):
        return False
    is_elsewhere = "designators" in row and not _same(row, main, "designators")
    return not is_elsewhere and _is_alike(row, main)


def _is_alike(row: Row, main: Row) -> bool:
    """As many of the same kind of part."""
    kinds = {class_named(each.name, each.text("spec")) for each in (row, main)}
    return row.number("amount") == main.number("amount") and len(kinds) == 1


def _is_alternate(row: Row, main: Row | None) -> bool:
    """`main` is the nearest part above that is no alternate."""
    if stated(row, "alternate", *_SAYING) or _ALTERNATE_NAME.search(plain(row.name)):
        return True
    if main is None or "supply_share" in row or any(row.values.get(key) != main.values.get(key) for key in _APART):
        return False
    same_place, same_item, same_name = (_same(row, main, key) for key in ("designators", "serial", "name"))
    if _is_flagged(row):
        return same_place or same_item or "amount" not in row or (same_name and not _is_flagged(main))
    if (same_item and (row.number("priority") or 0) > (main.number("priority") or 0)) or _is_second_source(row, main):
        return True
    if "amount" in row.elsewhere and row.place("amount") == main.place("amount"):
        return same_place or same_item
    # A fuse and its holder share a designator, so that alone makes no alternate.
    is_twin = same_place and "," in row.text("designators") and _is_alike(row, main) and class_named(row.name) in _CHIPS
    return is_twin or (same_place and (same_item or (same_name and not _same(row, main, "code"))))
