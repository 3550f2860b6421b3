"""A standard's report, as a description that one writer follows."""

from collections.abc import Collection, Iterator
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text, Words, join
from cfp_xl.model.workbook.keys import Key

_DECIMAL = "{chapter}  ", "{chapter}.{section}  "


class Passage(Enum):
    """Something that the program can write from the figures."""

    BASIS = auto()
    ASSURANCE = auto()  # assurance, validity and confidentiality
    PICTURE = auto()
    COMPONENTS = auto()
    REFERENCE_FLOW = auto()
    BOUNDARY = auto()
    CUT_OFF = auto()
    STAGES = auto()
    USE_PATTERN = auto()  # and the end of life
    SCENARIOS = auto()  # the markets, and the alternatives
    SOURCES = auto()
    PROCESSES = auto()
    TIMING = auto()
    ALLOCATION = auto()
    CALCULATION = auto()
    INVENTORY = auto()
    QUALITY = auto()  # and missing data
    IMPACT = auto()
    APART = auto()
    RESULT = auto()
    HOT_SPOTS = auto()
    UNCERTAINTY = auto()  # and sensitivity
    ELECTRICITY = auto()
    VALUE_CHOICES = auto()
    LIMITS = auto()
    ADVICE = auto()
    CONFORMITY = auto()


class Field(NamedTuple):
    """A field of 基本信息. One that is needed and blank is a gap in the report."""

    key: Key
    required: bool = True
    stage: Stage | None = None  # required only where this stage is inside the boundary

    def is_needed(self, boundary: Collection[Stage]) -> bool:
        return self.required and (self.stage is None or self.stage in boundary)


class Collected(NamedTuple):
    """Rows of an input table as they were collected, in the columns that the report's form prints."""

    title: Text
    tables: tuple[str, ...]  # by key
    columns: tuple[Key, ...]


Part: TypeAlias = "Passage | Field | Collected | Section"


class Section:
    def __init__(self, zh: str, en: str, *parts: Part) -> None:
        self.title, self.parts = Text(zh, en), parts

    def walk(self) -> Iterator[Part]:
        for part in self.parts:
            yield from part.walk() if isinstance(part, Section) else (part,)


class Outline(NamedTuple):
    title: Text
    source: Words  # the clauses that it follows
    chapters: tuple[Section, ...]
    # In Chinese, of a chapter and of a section. `{han}` is the chapter's number in Chinese.
    numbering: tuple[str, str] = _DECIMAL

    def heading(self, section: Section, chapter: int, number: int = 0) -> Text:
        prefix = Text(self.numbering[number > 0], _DECIMAL[number > 0])
        return join(
            (prefix(chapter=chapter, section=number, han="一二三四五六七八九十"[chapter - 1]), section.title), ""
        )
