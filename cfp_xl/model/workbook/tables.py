"""How a table is declared. Templates, the reader, the pandera schemas and the reference page all read this."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto
from functools import cached_property

from cfp_xl.model.terms import Kind, Stage, Term
from cfp_xl.model.text import Text, Words
from cfp_xl.model.workbook.believable import Believable
from cfp_xl.model.workbook.keys import Key

FORMAT_VERSION = 1


class Type(Enum):
    """What a cell holds, and in the comment what the reader makes of it."""

    TEXT = auto()  # str
    CODE = auto()  # str, leading zeros kept
    NUMBER = auto()  # float, in the column's unit
    AMOUNT = auto()  # float, in the row's unit
    QUANTITY = auto()  # Quantity, or float where no unit is written
    DECLARED = auto()  # Quantity, from such as `1 kg` or `1台打印机`
    UNIT = auto()  # Unit
    FACTOR = auto()  # float, in the row's factor unit
    FACTOR_UNIT = auto()  # FactorUnit
    PERCENT = auto()  # float from 0 to 1; a bare number is in percent
    SHARE = auto()  # as PERCENT, but bare numbers that add up to 1 are fractions
    RATE = auto()  # as PERCENT, but a bare number up to 1 is a fraction
    TERM = auto()  # a member of the column's `terms`
    LEVEL = auto()  # float, the depth in a bill of materials
    SCORE = auto()  # Score
    YEAR = auto()  # float
    DATE = auto()  # date
    PERIOD = auto()  # Period
    RAW = auto()  # the Cell itself, for a table whose rows say what they hold

    __hash__ = object.__hash__  # Enum's own is slow, and each cell is read by its type.


PERCENTAGES = (Type.PERCENT, Type.SHARE, Type.RATE)


class Pick(Enum):
    """A drop-down list that comes from the factor library. Free text stays valid."""

    GOODS = auto()
    FACTORS = auto()
    FUELS = auto()
    TRANSPORT = auto()
    MARKETS = auto()
    GASES = auto()
    FEED_GASES = auto()
    GRID_YEARS = auto()


@dataclass(frozen=True, slots=True)
class Column:
    """A column of a table, or a labelled field such as those of 基本信息."""

    key: Key
    label: Text
    type: Type
    hint: Words = ""  # what its label and example leave unsaid
    example: Words | float = ""
    unit: str | None = None
    aliases: tuple[str, ...] = ()
    printed: Text | None = None  # the heading, where the standard prints it otherwise than `label(unit)`
    group: Text | None = None  # the upper row of a two-row header
    terms: tuple[Term, ...] = ()
    options: tuple[Words, ...] = ()  # offered in a drop-down; free text stays valid
    pick: Pick | None = None
    required: bool = False
    positive: bool = False  # numbers are never negative; these are not 0 either
    minimum: float | None = None
    maximum: float | None = None
    folded: bool = False
    # For a use parameter: the time that its figure is for, as in kWh/年.
    period: str | None = None
    # For a field: its unit must be written, since a wrong guess would pass unseen.
    needs_unit: bool = False
    # Headings that are read as this column only where no other heading of the table names it.
    weak_aliases: tuple[str, ...] = ()
    # Whether a figure can depend on it. A fault elsewhere is only a warning.
    matters: bool = True
    # Outside `minimum` and `maximum` a figure is an error. Outside this it counts, and is doubted. An amount or a
    # factor has none here, since its range goes by its kind: see `standards/believable.py`.
    believable: Believable | None = None

    @property
    def heading(self) -> Text:
        if self.printed:
            return self.printed
        unit = "%" if self.type in (Type.PERCENT, Type.SHARE) else self.unit if self.type is Type.NUMBER else None
        if unit in (None, "件"):
            return self.label
        return Text("{label}({unit})", "{label} ({unit})")(label=self.label, unit=unit)

    def fold(self) -> "Column":
        return replace(self, folded=True)

    def called(self, zh: str, en: str) -> "Column":
        """The same column under a standard's own label. The usual one is still read."""
        return replace(self, label=Text(zh, en), aliases=(self.label.zh, self.label.en, *self.aliases), printed=None)

    def printed_as(self, zh: str, en: str) -> "Column":
        return replace(self, printed=Text(zh, en))


class Role(Enum):
    """What the calculation does with a table."""

    INFO = auto()  # fields: a label, and its value in the next cell
    FORM = auto()  # the fields at the head of a process form
    OUTPUTS = auto()
    ACTIVITIES = auto()
    PARTS = auto()  # listed by mass, and counted only where they have a factor of their own
    FREIGHT = auto()
    FEED_GASES = auto()
    USE = auto()  # one parameter a row; `fields` declares them
    MARKETS = auto()
    FACTORS = auto()
    ALLOCATION = auto()
    QUALITY = auto()
    OMITTED = auto()
    SCENARIOS = auto()
    CONFIRMATIONS = auto()
    MODELS = auto()  # a factory's, each of which becomes a study of its own
    LIBRARY = auto()  # what is known of parts, which fills the blanks of bills
    SUPPLIERS = auto()  # what is known of each supplier, which fills the blanks of its parts
    CLIENTS = auto()
    TRANSLATIONS = auto()  # the user's words, as a client reads them in English
    SUPPLIES = auto()  # a supplier's short answer, which is no part of a study


@dataclass(frozen=True, eq=False)
class Table:
    key: str
    role: Role
    title: Text
    note: Text  # one or two sentences above the table
    columns: tuple[Column, ...]  # what the template shows, in order
    also: tuple[Column, ...] = ()  # read where someone adds them
    fields: tuple[Column, ...] = ()
    aliases: tuple[str, ...] = ()  # other titles
    signature: tuple[Key, ...] = ()  # columns that identify it under no title
    stage: Stage | None = None  # None in a process form
    kind: Kind | None = None  # of a row that neither its 类别 nor its name settles
    goods: bool = False  # its rows are things bought: 天然气 or R134a here is neither burnt nor released
    prompts: tuple[Mapping[Key, Words], ...] = ()  # rows that the template pre-fills

    @cached_property
    def by_key(self) -> dict[Key, Column]:
        """Where two have one key, the first."""
        columns: dict[Key, Column] = {}
        for column in (*self.columns, *self.also):
            columns.setdefault(column.key, column)
        return columns

    @cached_property
    def required(self) -> frozenset[Key]:
        return frozenset(column.key for column in self.columns if column.required)


@dataclass(frozen=True, eq=False)
class Layout:
    """A sheet of a template: its tables, one under another."""

    name: Text
    tables: tuple[Table, ...]
    stage: Stage | None = None  # pre-filled as a process form's 所属阶段
    rare: bool = False  # Most never fill it in, so a template hides it while it is empty.


def sheet_of(table: Table) -> Layout:
    return Layout(table.title, (table,))
