"""物料库 (parts library): what is known of each part, once for all models."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from cfp_xl.locale.findings import factory as problems
from cfp_xl.model.findings import Finding, Findings
from cfp_xl.model.inventory.supply import code_family
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Term
from cfp_xl.model.workbook.cells import Book, Cell
from cfp_xl.model.workbook.keys import KEYS
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.study import Band
from cfp_xl.reading.bills.export import with_only
from cfp_xl.reading.factory.places import Address
from cfp_xl.reading.tables.numbers import number_in


@dataclass
class PartsList:
    book: Book
    bands: Mapping[str, Mapping[int, Band]]
    producer: str = ""
    by_code: dict[str, list[Row]] = field(default_factory=dict)  # by `code_family`
    by_name: dict[tuple[str, str], list[Row]] = field(default_factory=dict)
    factors: dict[str, list[Row]] = field(default_factory=dict)  # of its own 排放因子 table, by name
    rows: set[Address] = field(default_factory=set)  # of both tables
    findings: list[Finding] = field(default_factory=list)
    parts: int = 0
    # Of a list of questions that has been answered:
    answers_of: frozenset[str] | None = None  # the producers who answered, by `name_key`
    replies: list[Row] = field(default_factory=list)  # the answers that are about no part

    def entries(self, row: Row) -> list[Row]:
        """By code; or by name and specification, where the row or the list has no code."""
        code = name_key(row.text("code"))
        if code and (coded := [one for one in self.by_code.get(code_family(code), ()) if _code(one) == code]):
            return coded
        package = name_key(row.text("package"))
        named = [one for one in self.by_name.get(_name(row), ()) if name_key(one.text("package")) in ("", package)]
        uncoded = [one for one in named if not _code(one)]
        return uncoded or (named if not code and len(set(map(_code, named))) == 1 else [])

    def near_miss(self, row: Row) -> Row | None:
        """An entry whose code differs from the row's only as Excel and typists change codes."""
        return next(iter(self.by_code.get(code_family(row.text("code")), ())), None) if _code(row) else None

    @cached_property
    def _frames(self) -> list[set[int]]:
        return [{index for index in sheet.rows if (sheet.name, index) not in self.rows} for sheet in self.book.sheets]

    def book_with(self, wanted: Collection[Address]) -> Book:
        """Its workbook, with only the `wanted` rows of its tables."""
        sheets = zip(self.book.sheets, self._frames, strict=True)
        kept = [
            with_only(sheet, frame | {row for name, row in wanted if name == sheet.name}) for sheet, frame in sheets
        ]
        return replace(self.book, sheets=kept)


def _code(row: Row) -> str:
    return name_key(row.text("code"))


def _name(row: Row) -> tuple[str, str]:
    return name_key(row.name), name_key(row.text("spec"))


def parts_list_of(
    book: Book, parts: list[Row], factors: list[Row], bands: Mapping[str, Mapping[int, Band]], findings: Findings
) -> PartsList:
    library = PartsList(book, bands, rows={(row.sheet, row.index) for row in (*parts, *factors)}, parts=len(parts))
    for row in parts:
        _drop_guesses(row)
        if _code(row):
            library.by_code.setdefault(code_family(row.text("code")), []).append(row)
        if row.name:
            library.by_name.setdefault(_name(row), []).append(row)
        elif "code" not in row and "name" not in row:
            findings.add(problems.PART_UNNAMED, row.place("code"))
    for row in factors:
        library.factors.setdefault(name_key(row.name), []).append(row)
    return library


def note_of(row: Row) -> dict[str, str]:
    """What the program wrote beside a part on a list of questions.

    `needs` gives the unit of a bare size, `per` that of goods which are no pieces, and `namesake` tells rows of one
    name apart. Any other key is a column, with the guess that a list of open parts had in it.
    """
    return dict(pair.strip().partition("=")[::2] for pair in row.text("as_written").split(";"))


def _drop_guesses(row: Row) -> None:
    """A guess that nobody has changed is no answer. The program estimates that again, as well as it now can."""
    for key, guess in note_of(row).items():
        if key in KEYS and _is_guess(row.values.get(KEYS[key]), guess):
            del row.values[KEYS[key]]


def _is_guess(value: object, guess: str) -> bool:
    if isinstance(value, Term):
        return type(value).find(guess) is value or guess == value.key
    if isinstance(value, float):
        written = number_in(Cell(guess))
        return written is not None and math.isclose(value, written.value, rel_tol=1e-9)
    return value is not None and name_key(str(value)) == name_key(guess)
