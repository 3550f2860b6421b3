"""A table's rows after reading: typed values that remember their cells."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any, NamedTuple, TypeVar

from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Term
from cfp_xl.model.text import Text, Words
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key, NumberKey, TextKey
from cfp_xl.model.workbook.tables import Column, Table

T = TypeVar("T")


class Period(NamedTuple):
    """Both days included."""

    first: date
    last: date

    @property
    def days(self) -> int:
        return (self.last - self.first).days + 1

    def overlap(self, other: "Period") -> "Period":
        """Where they do not meet, its `days` are minus those between them."""
        return Period(max(self.first, other.first), min(self.last, other.last))

    def __str__(self) -> str:
        return f"{self.first} – {self.last}"


class Score(NamedTuple):
    """A data quality score from 0 to 5. C and P may be entered as a share, from which the points are worked out."""

    points: int | None = None
    share: float | None = None


class Omission(Term):
    """Why a part that is listed counts for nothing."""

    NOT_FITTED = "不安装", "Not fitted"
    ALTERNATE = "替代料", "An alternate"
    NONE_USED = "数量为 0", "Quantity 0"
    STRUCK_OUT = "已划掉", "Struck out"
    DISABLED = "已禁用", "Disabled"
    EXPIRED = "不在有效期内", "Not valid in the period"
    OUTPUT = "是产出，不是投入", "An output, and no input"
    PRODUCT = "是产品本身", "The product itself"
    SUPERSEDED = "另有更新的版本", "A later version is listed"
    PARENT_OMITTED = "上级不计入", "Its parent does not count"


@dataclass(eq=False, slots=True)
class Row:
    """One row of a table, or all the fields of a labelled block.

    Blank cells have no entry in `values`. A number with an error is NaN and a unit with one is UNREADABLE:
    the calculation carries them along in silence, so one run finds every fault and reports each once.
    """

    table: Table
    sheet: str
    index: int
    columns: dict[Key, int]  # shared by the rows under one header
    values: dict[Key, Any] = field(default_factory=dict)
    elsewhere: dict[Key, Place] = field(default_factory=dict)  # values that stand outside this row
    faulty: set[Key] = field(default_factory=set)  # already reported
    bare: set[Key] = field(default_factory=set)  # numbers written with no unit, % sign or % format
    carries_on: bool = False  # It has no name and no amount of its own, and takes those of the row above.
    omission: Omission | None = None
    working: Words = ""  # how its amount was arrived at, where that is not simply the number in its cell
    file: str | None = None  # as in `Place`
    listed: set[Key] = field(default_factory=set)  # filled in from a parts list
    exported_in: str = ""  # the bill that is itself the record of this row's amount, and has no column for a source
    first_sheet: str = ""  # of a bill whose tree runs over several sheets

    def __contains__(self, key: Key) -> bool:
        """Whether the cell is filled, rightly or wrongly."""
        return key in self.values or key in self.faulty

    def number(self, key: NumberKey) -> float | None:
        return self.values.get(key)

    def text(self, key: TextKey) -> str:
        value: str = self.values.get(key, "")
        return value

    def get(self, key: Key, kind: type[T]) -> T | None:
        value = self.values.get(key)
        return value if isinstance(value, kind) else None

    @property
    def name(self) -> str:
        return self.text("name")

    @property
    def item_key(self) -> tuple[str, ...]:
        """Equal for the rows of one item's several suppliers."""
        return tuple(name_key(self.text(key)) for key in ("name", "part", "code"))

    @property
    def is_further_leg(self) -> bool:
        """It carries on the goods of the row above, and takes no share of them."""
        return self.carries_on and "supply_share" not in self and "share" not in self

    def has_column(self, key: Key) -> bool:
        return key in self.columns or key in self.elsewhere

    def blank_cause(self, key: Key) -> tuple[str, str] | None:
        """For `Findings.add`: where the whole column is missing, all of its blanks have one cause."""
        return None if self.has_column(key) else (self.sheet, self.table.key)

    def place(self, *keys: Key) -> Place:
        """The cell of the first of `keys` that the table has, or else the row's name or first cell."""
        for key in (*keys, "name"):
            if key in self.elsewhere:
                return self.elsewhere[key]
            if key in self.columns:
                return Place(self.sheet, self.index, self.columns[key], self.file)
        return self.place_here()

    def place_here(self) -> Place:
        """This row's first cell, whatever it has inherited."""
        return Place(self.sheet, self.index, min(self.columns.values(), default=0), self.file)

    def column(self, key: Key) -> Column:
        return self.table.by_key.get(key) or next(field for field in self.table.fields if field.key == key)

    def label(self, key: Key) -> Text:
        """What this table calls a column or field, for a message."""
        return self.column(key).label
