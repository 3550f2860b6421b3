"""Numbers with their units, as they stand in a part's description. Texts are in lower case unless noted.

In measures.csv, `{N}` captures a number, `{C}` a count, `{L}` a length, and `{U}` a length that has its unit. A row
gives all that it captures, unless its `values` pick and scale them: `2*0.1` is a tenth of the second.
"""

import math
import re
from fractions import Fraction
from functools import cache

from cfp_xl.factors.recognition.vocabulary import rows_with

NUMBER = r"(?:\d{1,6}(?:\.\d+)?|\.\d+)"
_UNIT = r"(?:mm|cm|毫米|厘米|m(?![a-z\d])|米|inch(?:es)?|in(?![a-z])|\"|英寸|(?:ft|yds?|y)(?![a-z\d]))"
_INCHES = r'(?:(?<!-)\d\d?[- ])?\d\d?/(?:2|4|8|16|32|64)"'
_MM = {"cm": 10, "厘米": 10, "m": 1000, "米": 1000, "ft": 304.8} | dict.fromkeys(("y", "yd", "yds"), 914.4)
_MM |= dict.fromkeys(("inch", "inches", "in", '"', "英寸"), 25.4)
_COUNTS = {"单": 1, "一": 1, "双": 2, "两": 2, "二": 2, "三": 3, "四": 4, "五": 5, "六": 6, "八": 8, "十": 10}
_COUNTS |= {"single": 1, "double": 2, "two": 2, "three": 3, "four": 4, "six": 6, "eight": 8}
_CAPTURES = {
    "N": NUMBER,
    "C": rf"(?<![\d.])\d\d?|{'|'.join(_COUNTS)}",
    "L": f"{_INCHES}|{NUMBER} ?{_UNIT}?",
    "U": f"{_INCHES}|{NUMBER} ?{_UNIT}",
}


@cache
def _pattern(written: str) -> re.Pattern[str]:
    return re.compile(re.sub(r"\{([NCLU])\}", lambda found: f"({_CAPTURES[found[1]]})", written))


def _numbers(captured: list[str]) -> list[float]:
    """Lengths are in mm. One without a unit takes the next one's, as in `6 x 9 cm`."""
    numbers, unit = list[float](), ""
    for said in reversed(captured):
        own = re.sub(r"^[-\d./ ]+", "", said)
        unit, terms = own or unit, re.findall(r"[\d./]+", said)  # `3-1/2"` is 3 and 1/2
        numbers.insert(0, _COUNTS.get(said) or float(sum(map(Fraction, terms))) * _MM.get(unit, 1))
    return numbers


def measures(name: str, text: str) -> tuple[float, ...]:
    """The numbers that the first fitting row of that name in measures.csv gives, unless one is zero."""
    for row in rows_with("measures", "measure", name):
        if found := _pattern(row["pattern"]).search(text):
            numbers = _numbers([said for said in found.groups() if said])
            numbers = [numbers[int(each[0]) - 1] * float(each[2:] or 1) for each in row["values"].split()] or numbers
            return tuple(float(f"{number:.9g}") for number in numbers) if all(numbers) else ()
    return ()


def measure(name: str, text: str) -> float | None:
    return next(iter(measures(name, text)), None)


def count(name: str, text: str) -> int | None:
    """The product of its numbers: `2x8` pins are 16."""
    numbers = measures(name, text)
    return int(math.prod(numbers)) if numbers else None


def without(name: str, text: str) -> str:
    for row in rows_with("measures", "measure", name):
        text = _pattern(row["pattern"]).sub(" ", text)
    return text


def lone_lengths(text: str, least: float = 0, most: float = math.inf) -> list[float]:
    """Lengths with a unit that are no side of a size. Only the part's class can tell what they measure."""
    found = _pattern(r"(?<![\d.x*×φa-z]){U}(?! ?[x*×²2^]|\))").findall(without("sides", text))
    return [mm for said in found if (mm := round(_numbers([said])[0], 6)) > 0 and least <= mm <= most]
