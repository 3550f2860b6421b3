"""Makers' part numbers and materials' grades, known by how they begin."""

import re
from collections import defaultdict
from functools import cache

from cfp_xl.factors.editions import Row
from cfp_xl.factors.recognition.vocabulary import compiled, table

_CODE = re.compile(r"[A-Z0-9][-A-Z0-9.]+")
_LITERAL_START = re.compile(r"(?:[A-Z0-9](?![?*{])){0,2}")


def codes_in(text: str) -> list[str]:
    """The words of `text` that could be part numbers, in capitals."""
    return [code for code in _CODE.findall(text.upper()) if not code.isalpha()]


@cache
def _drawers(name: str) -> dict[str, list[tuple[str, Row]]]:
    """A table's patterns, in which `#` is a digit, by their first letters. So a code meets only a handful of them."""
    drawers = defaultdict(list)
    for row in table(name):
        for start in row["codes"].replace("#", r"\d").split():
            drawers[_LITERAL_START.findall(start)[0]].append((start, row))
    return drawers


def row_of_code(name: str, code: str, *, whole: bool = False) -> Row | None:
    """The longest fit in that table wins: `ESP32-WROOM` is a module although `ESP32` is a chip."""
    best, longest = None, 0
    for letters in (code[:2], code[0], ""):
        for start, row in _drawers(name).get(letters, ()):
            if (fit := (compiled(start).fullmatch if whole else compiled(start).match)(code)) and fit.end() > longest:
                best, longest = row, fit.end()
    return best


def first_coded(name: str, text: str) -> Row | None:
    return next(filter(None, (row_of_code(name, code) for code in codes_in(text))), None)
