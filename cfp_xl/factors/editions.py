"""The library's editions. Each is a folder under data/ whose figures and names never change once released.

An edition pins published factors and nothing else, and holds only what it adds to the one before it.
"""

import csv
from functools import cache
from pathlib import Path

from cfp_xl.model.text import Text
from cfp_xl.model.workbook.study import Study

# Oldest first. The letter keeps Excel from reading an edition as a number or a date.
EDITIONS: tuple[str, ...] = ("2026A", "2026B", "2027A")
NEWEST = EDITIONS[-1]

DATA = Path(__file__).parent / "data"

Row = dict[str, str]


@cache
def read_csv(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    return [dict(zip(header, row, strict=True)) for row in rows]


def read_table(edition: str, table: str) -> list[Row]:
    """The rows of `table` in `edition` and every edition before it, oldest first; none if no edition has the table.

    Readers index rows by id or name, so a later row replaces an earlier one with the same key.
    """
    paths = (DATA / each / f"{table}.csv" for each in EDITIONS[: EDITIONS.index(edition) + 1])
    return [row for path in paths if path.exists() for row in read_csv(path)]


def name_in(row: Row) -> Text:
    """The first of a row's spellings in each language."""
    return Text(spellings(row["zh"])[0], spellings(row["en"])[0])


def spellings(cell: str) -> tuple[str, ...]:
    return tuple(cell.split("|")) if cell else ()


def shipped_key(spelling: str) -> str:
    """`name_key` for the data files, which are half-width and simplified already; it is many times quicker."""
    return spelling.replace(" ", "").casefold()


def keys(row: Row) -> tuple[str, ...]:
    """Of all the spellings in a row's `zh` and `en`."""
    return spellings(shipped_key(row["zh"])) + spellings(shipped_key(row["en"]))


def edition_of(study: Study) -> str:
    """The one that the workbook states. None stated is the first; an unknown one has its own error."""
    stated = study.info.text("edition").upper()
    return stated if stated in EDITIONS else EDITIONS[0]
