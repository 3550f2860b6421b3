"""Numbers as people type them."""

import math
import re
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from cfp_xl.model.cells import Cell
from cfp_xl.model.names import plain


class Comma(Enum):
    NONE = auto()
    DECIMAL = auto()
    # `1,500`: thousands, unless the same workbook writes decimal commas elsewhere.
    THOUSANDS_OR_DECIMAL = auto()


class Number(NamedTuple):
    value: float  # 60% is 0.6
    percent: bool = False
    unit: str = ""  # whatever followed it
    comma: Comma = Comma.NONE


_NUMBER = re.compile(
    r"(?P<sign>[+-]?)\s*(?P<digits>[.,]?[0-9](?:[0-9.,]|[ '](?=[0-9]))*)"
    r"(?:[eE](?P<exponent>[+-]?[0-9]{1,3})(?![0-9])|\s*[×x*]\s*10\^(?P<power>[+-]?[0-9]{1,3}))?"
    r"\s*(?P<times>百万|万|亿|千$)?\s*(?P<rest>.*)",
    re.DOTALL,
)
_TIMES = {None: 1.0, "千": 1e3, "万": 1e4, "百万": 1e6, "亿": 1e8}
_GROUPED = r"[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+"
# In order of preference: the pattern, its grouping marks, and what its comma is.
_NOTATIONS = tuple(
    (re.compile(pattern), marks, comma)
    for pattern, marks, comma in (
        (r"[0-9]+\.?[0-9]*|\.[0-9]+", "", Comma.NONE),
        (r"[1-9][0-9]{0,2},[0-9]{3}", ",", Comma.THOUSANDS_OR_DECIMAL),
        (_GROUPED.format(group="[, ']") + r"(?:\.[0-9]*)?", ", '", Comma.NONE),
        (r"[0-9]*,[0-9]+", "", Comma.DECIMAL),
        (_GROUPED.format(group="[. ']") + r",[0-9]+", ". '", Comma.DECIMAL),
    )
)
# Far above any real figure, and low enough that no product of a row's figures overflows.
_LARGEST = 1e18
_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')


def parse_number(text: str) -> Number | None:
    found = _NUMBER.fullmatch(plain(text).removeprefix("'").replace("。", "."))
    if not found:
        return None
    digits = found["digits"]
    notation = next((notation for notation in _NOTATIONS if notation[0].fullmatch(digits)), None)
    if notation is None:
        return None
    _, marks, comma = notation
    digits = digits.translate(dict.fromkeys(map(ord, marks))).replace(",", ".")
    value = float(f"{found['sign']}{digits}e{found['exponent'] or found['power'] or 0}") * _TIMES[found["times"]]
    if abs(value) > _LARGEST:
        return None
    if found["rest"] == "%":
        return Number(value / 100, True, "", comma)
    return Number(value, False, found["rest"], comma)


@lru_cache(maxsize=1024)
def _percent_divisor(number_format: str) -> int | None:
    """1 where the format multiplies by 100 to show a percentage, 100 where it only appends the sign."""
    if "%" in _LITERALS.sub("", number_format):
        return 1
    return 100 if re.search(r'"\s*%"|\\%', number_format) else None


def number_in(cell: Cell) -> Number | None:
    value = cell.value
    if isinstance(value, str):
        return parse_number(value)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return None
    if abs(value) > _LARGEST or math.isnan(value):
        return None
    divisor = _percent_divisor(cell.number_format)
    return Number(value / divisor, True) if divisor else Number(float(value))
