"""The tables in data/. Each is read, and each pattern compiled, only when a row first needs it.

`names` has terms with their roles and `class:variety` meanings, the usual one first. `numbers` has the starts of part
numbers, where `#` is a digit; `designators` their prefixes; `patterns` values and footprints. `limits` has each class's
units and heaviest piece, `corrections` the words that overrule a class, and `measures` ratings and sizes.
"""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from cfp_xl.factors.editions import Row, read_csv
from cfp_xl.model.inventory.components import PartClass

compiled = cache(re.compile)


class Sort(NamedTuple):
    part_class: PartClass
    variety: str = ""


class Clue(NamedTuple):
    sorts: tuple[Sort, ...]  # what something may be, the usual meaning first
    weight: float


@cache
def table(name: str) -> list[Row]:
    return read_csv(Path(__file__).parent / "data" / f"{name}.csv")


@cache
def rows_with(name: str, column: str, value: str) -> list[Row]:
    """The rows of a table that list `value` in `column`."""
    return [row for row in table(name) if value in row[column].split()]


@cache
def sorts_in(cell: str) -> tuple[Sort, ...]:
    pairs = (each.partition(":") for each in cell.split())
    return tuple(Sort(PartClass[name.upper()], variety) for name, _, variety in pairs)


@cache
def rows_about(name: str, sort: Sort, general: str) -> list[Row]:
    """The rows of a table for `sort`, and then those for the `general` variety of its class."""
    wanted = (sort, Sort(sort.part_class, general))
    return [row for each in wanted for row in table(name) if each in sorts_in(row["kinds"])]


def clue_in(row: Row) -> Clue:
    return Clue(sorts_in(row["kinds"]), float(row["weight"]))


@cache
def _any_pattern(place: str) -> re.Pattern[str]:
    any_of = "|".join(f"({row['pattern']})" for row in rows_with("patterns", "place", place))
    return re.compile(rf"(?:{any_of})(?![a-z\d])" if place == "value" else any_of)


def clue_from_start(place: str, text: str) -> Clue | None:
    """That of the first row for `place` in patterns.csv with which `text` starts."""
    found = _any_pattern(place).match(text) if text else None
    return clue_in(rows_with("patterns", "place", place)[found.lastindex - 1]) if found and found.lastindex else None


def marked(mark: str, text: str) -> str:
    """The first value of a mark in marks.csv whose pattern `text` holds; blank if there is none."""
    for row in rows_with("marks", "mark", mark):
        if compiled(row["pattern"]).search(text):
            return row["value"] or "yes"
    return ""
