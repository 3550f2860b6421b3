"""Quantities as people write them in bills: `1/40`, `3+1`, `x2`, `两个`, `4 (2 spare)`."""

import re
from functools import lru_cache

from cfp_xl.model.names import plain
from cfp_xl.model.units import find_unit
from cfp_xl.model.workbook.cells import Cell
from cfp_xl.reading.parts.vocabulary import says
from cfp_xl.reading.tables.numbers import number_in

_NUMBER = r"[0-9]+(?:\.[0-9]+)?"
_TIMES = re.compile(rf"[x×*]\s*({_NUMBER})|({_NUMBER})\s*[x×]", re.IGNORECASE)
_ARITHMETIC = re.compile(rf"({_NUMBER})\s*([/+])\s*({_NUMBER})\s*(\D*)")
_ASIDE = re.compile(r"\s*\([^()]*\)$")
_ABOUT = re.compile(r"^(约|大约|~|≈|approx\.?|about|ca\.)\s*|左右$", re.IGNORECASE)
_NUMERALS = {numeral: float(value) for value, numeral in enumerate("一二三四五六七八九十", 1)} | {"两": 2.0, "半": 0.5}


def plain_quantity(cell: Cell) -> Cell | None:
    """The cell as one number, perhaps with a unit. None where it holds no definite quantity."""
    if _is_plain(cell):
        return cell
    if not isinstance(cell.value, str):
        return None
    text = _ABOUT.sub("", _ASIDE.sub("", plain(cell.value)))
    if times := _TIMES.fullmatch(text):
        text = times[1] or times[2]
    elif found := _ARITHMETIC.fullmatch(text):
        first, second = float(found[1]), float(found[3])
        if found[2] == "/" and not second:
            return None
        text = f"{first / second if found[2] == '/' else first + second!r} {found[4]}"
    elif text.endswith("-"):  # as SAP writes a negative number
        text = f"-{text[:-1]}"
    elif text[:1] in _NUMERALS:
        text = f"{_NUMERALS[text[0]]} {text[1:]}"
    return Cell(text) if _is_plain(Cell(text)) else None


@lru_cache(maxsize=1024)
def unit_in(text: str) -> str:
    """An ERP's word for a piece is `pcs`. `EA - Each` and `KG (kilogram)` say one unit twice."""
    halves = [text] if says("pieces", text) else filter(None, re.split(r" - | ?\(|\)$", plain(text)))
    names = ["pcs" if says("pieces", half) else half for half in halves]
    units = list(map(find_unit, names))
    return names[0] if units and units[0] and all(unit and unit.same(units[0]) for unit in units) else text


def _is_plain(cell: Cell) -> bool:
    number = None if cell.fault else number_in(cell)
    return number is not None and not number.percent and (not number.unit or find_unit(number.unit) is not None)


def quantity_in(cell: Cell) -> float | None:
    number = number_in(found) if (found := plain_quantity(cell)) else None
    return number.value if number else None
