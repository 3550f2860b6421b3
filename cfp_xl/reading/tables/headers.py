"""Recognising a header, and which table it heads."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache

from cfp_xl.model.units import find_factor_unit, find_unit, unit
from cfp_xl.model.workbook.bills import Meaning
from cfp_xl.model.workbook.cells import Cell
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.tables import Role, Table, Type
from cfp_xl.reading.parts.vocabulary import is_qualified, read_heading, says
from cfp_xl.reading.tables.catalogue import any_label
from cfp_xl.reading.tables.labels import WEAK, Label, column_labels, is_blank, tidy
from cfp_xl.reading.tables.numbers import number_in

_NUMERIC = re.compile(r"[\d\s.,，．%％eE+-]*\d[\s.%％]*")
_WORDS = frozenset((Type.TEXT, Type.CODE, Type.TERM))
# A table of these roles needs one of these columns to hold any figure.
_MEASURES = {
    Role.ACTIVITIES: ("amount", "row_mass", "item_life", "month_"),
    Role.FREIGHT: ("distance", "amount"),
    Role.USE: ("value",),
}
_OF_BILLS: dict[Meaning, Key] = {
    **{each: each.column for each in (Meaning.NAME, Meaning.QUANTITY, Meaning.UNIT, Meaning.SCRAP)},
    Meaning.DESCRIPTION: "name",
}


@dataclass(slots=True)
class Header:
    table: Table
    row: int
    labels: dict[int, Label] = field(default_factory=dict)  # by column
    unknown: dict[int, str] = field(default_factory=dict)
    twins: dict[int, Label] = field(default_factory=dict)  # further columns with the very label of another

    @property
    def columns(self) -> dict[Key, int]:
        return {label.column.key: at for at, label in self.labels.items()}

    @property
    def complete(self) -> bool:
        """Whether it has the columns without which it could not be this table."""
        keys, measures = self.columns.keys(), _MEASURES.get(self.table.role, ("",))
        return keys >= self.table.required and any(key.startswith(measures) for key in keys)

    @property
    def signed(self) -> bool:
        return bool(self.table.signature) and self.columns.keys() >= set(self.table.signature)

    def fit(self) -> tuple[bool, int, int]:
        return self.complete, len(self.labels), len(self.columns.keys() & {shown.key for shown in self.table.columns})

    def fits(self, cells: dict[int, Cell]) -> bool:
        """Whether a row has figures or units where this header expects them. Another header has more labels there."""
        figures = labels = 0
        for column, cell in cells.items():
            label = self.labels.get(column)
            if label is None or (label.column.type in _WORDS and label.column.key != "unit"):
                continue
            if isinstance(cell.value, str) and any_label().find(cell.value):
                labels += 1
            elif label.column.key in ("unit", "factor_unit"):
                figures += _is_unit(str(cell.value))
            else:
                figures += isinstance(cell.value, float) or bool(cell.fault or number_in(cell))
        return figures >= max(labels, 1)

    def assume(self, written: str) -> bool:
        """Gives the unit of a `单位：g` above the table to those figures of its kind that state none, if any."""
        bare = {
            at: Label(column, written, rank)
            for at, (column, own, rank) in self.labels.items()
            if not own and "unit" not in self.columns
            if (unit(column.unit).dimension == unit(written).dimension if column.unit else column.type is Type.AMOUNT)
        }
        self.labels |= bare
        return bool(bare)


def has_number(cells: dict[int, Cell]) -> bool:
    return any(
        isinstance(cell.value, int | float)
        or (isinstance(cell.value, str) and len(cell.value) < 40 and _NUMERIC.fullmatch(cell.value))
        for cell in cells.values()
    )


def may_be_header(cells: dict[int, Cell], expected: tuple[Table, ...] = ()) -> bool:
    """An `expected` table may have headings that are no product's labels: a supply list's, or a bill's."""
    labels = sum(1 for cell in cells.values() if isinstance(cell.value, str) and any_label().find(cell.value))
    if labels >= 3 or has_number(cells):
        return labels >= 3
    return labels == 2 or (bool(expected) and best_match(expected, 0, headings(cells)) is not None)


def headings(cells: dict[int, Cell]) -> dict[int, str]:
    """A month typed as a heading becomes a date in Excel."""
    return {
        column: f"{cell.value.month}月" if isinstance(cell.value, date) else str(cell.value)
        for column, cell in cells.items()
        if not is_blank(cell)
    }


@lru_cache(maxsize=4096)
def _is_unit(text: str) -> bool:
    bare = tidy(text).removeprefix("/")
    return bare.strip("()") == "%" or bool(find_unit(bare) or find_factor_unit(bare))


def _under(upper: dict[int, str], column: int, text: str) -> str:
    """A lower heading may need the one that spans it: 运输 over 方式, or 用量 over 数值."""
    find = any_label().find
    start = next((left for left in reversed(upper) if left <= column), column)
    group, own = upper.get(start, ""), tidy(text)
    if start == column and upper.get(column + 1, group) != group and upper.get(column - 1) != group:
        return text
    if not _is_unit(own) and find(tidy(group) + own):
        return tidy(group) + own
    return group if own.lower() in ("数值", "value") and find(group) else text


def with_second_row(upper: dict[int, str], cells: dict[int, Cell]) -> dict[int, str] | None:
    """The headings of a two-row header, or None where `cells` is not its second row."""
    if has_number(cells):
        return None
    find = any_label().find
    # Unmerging a header can repeat its upper cells below.
    lower = {column: text for column, text in headings(cells).items() if text != upper.get(column)}
    named = {column: label.column.key for column, text in upper.items() if (label := find(text))}
    if not lower or any(named.get(column) == "name" for column in lower):
        return None
    lower = {column: _under(upper, column, text) for column, text in lower.items()}
    units = {column for column, text in lower.items() if _is_unit(text) and not find(text)}
    if any(named.get(column) in ("unit", "factor_unit") for column in units):
        return None
    if 2 * (len(units) + sum(1 for text in lower.values() if find(text))) <= len(lower):
        return None
    both = {column: f"{upper.get(column, '')} {text}" if column in units else text for column, text in lower.items()}
    return dict(sorted((upper | both).items()))


def match(table: Table, row: int, texts: dict[int, str]) -> Header:
    header = Header(table, row)
    found = {column: column_labels(table).find(text) for column, text in texts.items()}
    header.unknown = {column: texts[column] for column, label in found.items() if label is None}
    taken: dict[str, Label] = {}
    labelled = [(column, label) for column, label in found.items() if label]
    for column, label in sorted(labelled, key=lambda pair: pair[1].rank):
        first = taken.get(label.column.key)
        if first is None:
            taken[label.column.key] = header.labels[column] = label
        elif first.rank == label.rank:
            header.twins[column] = label
        else:
            header.unknown[column] = texts[column]
    if table.goods:
        _add_bills_headings(header)
    return header


def _add_bills_headings(header: Header) -> None:
    """Rows that are pasted from a bill keep its headings, such as Description, 单耗 or Scrap %."""
    for column, text in list(header.unknown.items()):
        (senses, written, _), taken = read_heading(text), header.columns
        key = _OF_BILLS.get(senses[0].meaning) if senses else None
        if "parent" in taken and any(sense.meaning is Meaning.CODE for sense in senses):
            key = "code"  # Without it no part would be linked to its own parts.
        if key is None or key in taken or key not in header.table.by_key or (key == "amount" and "row_mass" in taken):
            continue
        is_sure = key == "code" or senses[0].strength == "sure" or (written if key == "scrap" else says("gross", text))
        if is_sure and not (is_qualified(text) or ("level" in taken and says("per_product", text))):
            header.labels[column] = Label(header.table.by_key[key], written, WEAK)
            del header.unknown[column]


def best_match(tables: Iterable[Table], row: int, texts: dict[int, str], *, signed: bool = False) -> Header | None:
    """The first of the tables that fit best. With `signed`, only one that these columns alone identify."""
    headers = (match(table, row, texts) for table in tables)
    fitting = [header for header in headers if len(header.labels) >= 2 and (header.signed or not signed)]
    return max(fitting, key=Header.fit, default=None)
