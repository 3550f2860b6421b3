"""Numbers as people type them, and as their cells show them."""

import re
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from cfp_xl.model.names import name_key, plain
from cfp_xl.model.units import find_factor_unit, find_unit
from cfp_xl.model.workbook.cells import Cell
from cfp_xl.model.workbook.number_formats import display, text_suffix


class Comma(Enum):
    """What a typed number says about its writer's marks."""

    NONE = auto()
    DECIMAL = auto()
    THOUSANDS = auto()  # `1,234.5`, or a decimal point that can be nothing else
    # `1,500`: thousands, unless the same workbook writes decimal commas elsewhere.
    THOUSANDS_OR_DECIMAL = auto()
    # `1.500`: decimals, with the same proviso.
    DECIMAL_OR_THOUSANDS_POINT = auto()


class Number(NamedTuple):
    value: float  # 60% is 0.6
    percent: bool = False
    unit: str = ""  # whatever followed it
    comma: Comma = Comma.NONE
    multiple: str = ""  # the 万 of `1.2万`, which is in `value`
    raised: bool = False  # It had a footnote mark, or was a bare power of ten.
    # What the number format did: the factor that is in `value`, and the text that it shows, unless that is a multiple.
    scale: float = 1.0
    format_text: str = ""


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
        (r"[0-9]+\.?", "", Comma.NONE),
        (r"[1-9][0-9]{0,2}\.[0-9]{3}", "", Comma.DECIMAL_OR_THOUSANDS_POINT),
        (r"[0-9]*\.[0-9]+", "", Comma.THOUSANDS),
        (r"[1-9][0-9]{0,2},[0-9]{3}", ",", Comma.THOUSANDS_OR_DECIMAL),
        (_GROUPED.format(group="[ ']"), " '", Comma.NONE),
        (_GROUPED.format(group="[, ']") + r"(?:\.[0-9]*)?", ", '", Comma.THOUSANDS),
        (r"[0-9]*,[0-9]+", "", Comma.DECIMAL),
        (_GROUPED.format(group="[. ']") + r",[0-9]+", ". '", Comma.DECIMAL),
    )
)
# Far above any real figure, and low enough that no product of a row's figures overflows.
_LARGEST = 1e18
_PARTS_OF = {"%": 100, "‰": 1000}
_RAISED = re.compile(r"\s*(?P<number>[0-9.,]+)\s*(?P<mark>⁽?(?:⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+|[ᵃᵇᶜᵈᵉ])⁾?)(?P<rest>(?![0-9.,]).*)")
# The letter that a format puts after a number that it has divided so: `0.0,"K"` is no count, and `0.0,,"M"` no length.
_SHORTHAND = {1000: "k", 10_000: "w", 1_000_000: "m"}
_ORNAMENTS = " ()-.,:$€£¥"


@lru_cache(maxsize=4096)
def parse_number(text: str) -> Number | None:
    if not text.isascii() and (raised := _RAISED.fullmatch(text)):
        power = plain(raised["mark"]) if raised["number"] == "10" else ""
        digits = f"1e{power}" if power.lstrip("-").isdecimal() else raised["number"]
        number = parse_number(f"{digits} {raised['rest']}")
        return number._replace(raised=True) if number else None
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
    if parts := _PARTS_OF.get(found["rest"]):
        return Number(value / parts, True, "", comma)
    return Number(value, False, found["rest"], comma, found["times"] or "")


def number_in(cell: Cell) -> Number | None:
    """The number that the cell shows, unrounded."""
    value = cell.value
    if isinstance(value, str):
        number = parse_number(value)
        if number is None or number.unit or number.percent or not (suffix := text_suffix(cell.number_format)):
            return number
        return _formatted(number, 1, suffix)
    if not ((type(value) is float or type(value) is int) and abs(value) <= _LARGEST):  # NaN fails too.
        return None
    divisor, percent, suffix = display(cell.number_format, value)
    number = Number(float(value), percent)
    return number if divisor == 1 and (percent or not suffix) else _formatted(number, divisor, suffix)


def _formatted(number: Number, divisor: int, suffix: str) -> Number:
    """A format's text is read as if it had been typed after the digits."""
    if name_key(suffix) == _SHORTHAND.get(divisor):
        return number
    text = "" if not plain(suffix).strip(_ORNAMENTS) else plain(suffix)
    after = parse_number(f"1{text}") or Number(1.0, unit=text)
    if after.percent:
        return Number(number.value / divisor / round(1 / after.value), True)
    scale = after.value / divisor
    value = number.value if scale == 1 else number.value * after.value / divisor
    unit = after.unit if find_unit(after.unit) or find_factor_unit(after.unit) else ""
    multiple = after.multiple or number.multiple
    return number._replace(value=value, unit=unit, multiple=multiple, scale=scale, format_text=after.unit)
