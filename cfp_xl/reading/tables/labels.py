"""Finding a column, field or table by what it is called."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from cfp_xl.model.names import name_key, plain
from cfp_xl.model.text import LANGS, say
from cfp_xl.model.units import find_factor_unit, find_unit
from cfp_xl.model.workbook.cells import GUIDANCE, Cell
from cfp_xl.model.workbook.tables import Column, Table, Type

_BLANKS = re.compile(r"-+|[/\\]|无|不涉及|none|\.{3,}")
_ASIDES = re.compile(r"\((必填|选填|可选|可行时|如有|如果有|required|optional)\)", re.IGNORECASE)
_MEASURED = frozenset({Type.NUMBER, Type.AMOUNT, Type.QUANTITY, Type.PERCENT, Type.SHARE, Type.RATE, Type.RAW})
_LONGEST_LABEL = 60
WEAK = 50  # the rank of a column's weak aliases
_LOOSEST = 99  # the rank of a label with an unknown bracket
# As T/CNLIC 0178 annex B prints them: 质量ᵃ/kg, 运输方式ᶜ. In `数量 cm` the letter belongs to the unit.
_FOOTNOTE_MARK = re.compile(r"(?:[a-e]\)?|\([a-e]\))(?=$|kg|km|[^A-Za-z0-9])")
_RAISED_NUMBER = re.compile(r"(?<=[\u4e00-\u9fff)）])(?<!米)⁽?[¹²³⁴⁵⁶⁷⁸⁹]⁾?")  # a footnote's, as in 数量¹
_YEAR_OF_MONTH = re.compile(r"^(?:19|20)[0-9]{2}年(?=[0-9]{1,2}月)")  # 2025年1月 heads a month
_TITLE_START = re.compile(r"^(表|table)?([a-f]\.?[0-9]+|[0-9]+[.、-]?|[一二三四五六七八九十]+、)?")
_TITLE_END = re.compile(r"(\([0-9]+\)|\(续\)|\(示例\)|-?副本|示例|的?(数据)?收集(清单|表)|表|阶段|stage|:)+$")


def is_blank(cell: Cell) -> bool:
    """A struck-out cell is blank too."""
    return cell.struck or (isinstance(cell.value, str) and not cell.fault and _is_blank_text(cell.value))


@lru_cache(maxsize=65536)
def _is_blank_text(text: str) -> bool:
    key = name_key(text)
    return not key or _BLANKS.fullmatch(key) is not None


def is_guidance(cell: Cell) -> bool:
    return isinstance(cell.value, str) and cell.value.lstrip().startswith(GUIDANCE)


def tidy(label: str) -> str:
    """Without spaces, stars and asides. Case stays, for the sake of a unit."""
    return _ASIDES.sub("", "".join(plain(_RAISED_NUMBER.sub("", label)).split())).strip("*★:")


@lru_cache(maxsize=4096)
def title_key(title: str) -> str:
    """A sheet name or title without its numbering and its usual endings."""
    return _TITLE_END.sub("", _TITLE_START.sub("", name_key(title)[:_LONGEST_LABEL]))


class Label(NamedTuple):
    column: Column
    unit: str  # as written after the label
    rank: int  # lower is the closer match, where two headings name one column


class Labels:
    """The labels of some columns or fields."""

    def __init__(self, columns: Iterable[Column]) -> None:
        self.columns = tuple(columns)
        self._known: dict[str, tuple[Column, int]] = {}
        # Column by column, so that a table's own label wins over the same word among its optional columns.
        for column in self.columns:
            for lang in LANGS:
                self._known.setdefault(tidy(say(column.label, lang)).lower(), (column, 0))
            for position, alias in enumerate(column.aliases, 1):
                # An export may have both 物料名称 and 物料描述. Two columns of figures are never chosen between.
                rank = position if column.key in ("name", "code") else 1
                self._known.setdefault(tidy(alias).lower(), (column, rank))
        for column in self.columns:
            for alias in column.weak_aliases:
                self._known.setdefault(tidy(alias).lower(), (column, WEAK))
        self.find = lru_cache(maxsize=4096)(self._find)

    def _find(self, text: str) -> Label | None:
        if len(text) > 2 * _LONGEST_LABEL:
            return None
        written = _YEAR_OF_MONTH.sub("", tidy(text))
        for end in range(len(written), 0, -1):
            known = self._known.get(written[:end].lower())
            if known and (label := self._with_rest(*known, written[end:], chinese=not written.isascii())):
                return label
        return None

    def _with_rest(self, column: Column, rank: int, rest: str, *, chinese: bool) -> Label | None:
        """A heading may go on with a unit, and a Chinese one with a footnote mark or with itself in English."""
        if chinese and column.unit not in ("a", "d") and (mark := _FOOTNOTE_MARK.match(rest)):
            rest = rest[mark.end() :]
        again = rest[1:-1] if rest.startswith("(") else rest.removeprefix("/")
        if chinese and again and (twin := self.find(again)) and twin.column is column:
            return twin
        if not rest:
            return Label(column, "", rank)
        unit = rest.removeprefix("/")
        bracketed = unit.startswith("(") and unit.endswith(")")
        unit = (unit[1:-1] if bracketed else unit).removeprefix("单位:")
        if column.key in ("factor_value", "factor_name") and find_factor_unit(unit):
            value = next((column for column in self.columns if column.key == "factor_value"), None)
            return Label(value, unit, rank) if value else None
        if column.type in _MEASURED:
            return Label(column, unit, rank) if unit in ("%", "‰") or find_unit(unit) else None
        # An unknown bracket may change what a figure means, so only other columns are taken with one.
        scales = column.type is Type.FACTOR or (column.key.endswith("unit") and re.search("[千万亿0-9]", unit))
        return Label(column, "", _LOOSEST) if bracketed and not scales else None

    def spellings(self) -> list[str]:
        return [say(column.label, lang) for column in self.columns for lang in LANGS]


@cache
def column_labels(table: Table) -> Labels:
    return Labels(table.by_key.values())


@cache
def field_labels(table: Table) -> Labels:
    return Labels(table.fields)
