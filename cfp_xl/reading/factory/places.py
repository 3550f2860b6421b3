"""Rows and findings of several files meet in one study, and each must keep its own file."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TypeAlias

from cfp_xl.model.findings import Finding
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row

Address: TypeAlias = tuple[str, int]  # a sheet, and a row of it or -1
Move: TypeAlias = Callable[[Place], Place]


def address(place: Place) -> Address:
    return place.sheet, -1 if place.row is None else place.row


def addresses(rows: Iterable[Row]) -> set[Address]:
    """Those of `rows`, and of the rows whose merged or inherited cells they take."""
    return {at for row in rows for at in ((row.sheet, row.index), *map(address, row.elsewhere.values()))}


def move_rows(rows: Iterable[Row], move: Move) -> None:
    for row in rows:
        home = move(Place(row.sheet))
        row.sheet, row.file = home.sheet, home.file
        row.elsewhere = {key: move(place) for key, place in row.elsewhere.items()}


def take(row: Row, key: Key, source: Row, move: Move = lambda place: place) -> None:
    """Fills a blank of `row` from a list's row, and notes where that cell is."""
    if key in source and key not in row:
        row.values |= {key: source.values[key]} if key in source.values else {}
        row.elsewhere[key] = move(source.place(key))
        row.listed.add(key)
        row.faulty |= source.faulty & {key}
        row.bare |= source.bare & {key}


def moved(finding: Finding, move: Move, whole_file: Place | None = None) -> Finding:
    """`whole_file` is where a finding about the whole file goes."""
    place = move(finding.place) if finding.place else whole_file
    return replace(finding, place=place, also=list(map(move, finding.also)))
