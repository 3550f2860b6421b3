"""A component's package: a named family such as LQFP-48, or the size code of a chip part."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from cfp_xl.factors.editions import Row
from cfp_xl.factors.recognition.codes import codes_in, first_coded
from cfp_xl.factors.recognition.vocabulary import table

_COUNTED = "+"  # as the `pins` of a family whose name takes their count, as in LQFP-48
# IPC-7351's QFN50P500X500X80-33N, or a body and then its pins
_PINS_LAST = r"\d{2,3}P\d+X[\dX]+-(\d+)|[-_ (]?\d+(?:\.\d+)?[X*]\d+(?:\.\d+)?(?:MM)?\)?[-_](\d{1,3})[LP]?(?![\d.X])"
_BODY_CODE = r"[-_]?(\d\d)(\d\d)[A-Z]?(?:-(\d\d?))?(?![\d.])"  # in tenths of a mm, as in DFN2020-6
_PINS_AFTER, _PINS_BEFORE = r"[-_ ]?(\d{1,4})(?![\d.*]|X\d|MM|MIL|V)", r"(?<![\dA-Z.])(\d{1,4})(?:-|[- ]?PINS? )?$"
_FEW_PINS = r"[-_]([2-8])(?![\d.])"
_MOST_PINS = 2500

_SAID_METRIC = (
    r"(?<!\d)(\d{4}) ?(?:METRIC|公制)|(?:公制|METRIC ?(?=\d{4}\b)|(?:RES|CAP|IND|LED|DIO|FUS)[CM])(\d{4})(?!\d)"
)
_SIZE_CODE = r"(?<!\d)(?<!\d\.)(01005|\d{4})(?!\.?\d| ?(?:[PNUΜM]F|[NUΜM]H|Ω|OHM|V\b|MA|[MK]HZ|MM))"
_IN_A_NUMBER = (
    r"[A-Z]{0,4}(0[2468]0[1235]|1206|1210|2512)(?![PNU]F)|[A-Z]{1,5}(1005|1608|2012|3216|3225|4532)"  # imperial, metric
)


class NamedPackage(NamedTuple):
    family: Row  # of packages.csv
    pins: int | None
    size_mm: tuple[float, ...] = ()

    @property
    def name(self) -> str:
        name = self.family["family"]
        is_numbered = self.family["pins"] == _COUNTED or (name == "SOT-23" and self.pins != 3)
        return f"{name}-{self.pins}" if self.pins and is_numbered else name


@cache
def _any_family() -> re.Pattern[str]:
    any_of = "|".join(f"({row['pattern']})" for row in table("packages"))
    return re.compile(f"(?<![A-Z])(?=[A-Z]|49)(?:{any_of})(?![A-Z])")


def _package(family: Row, before: str = "", after: str = "") -> NamedPackage | None:
    """From the text on either side of the family's name."""
    if family["pins"] != _COUNTED:
        pins = family["pins"] or ((few := re.match(_FEW_PINS, after)) and few[1])
        return None if after[:1].isdigit() else NamedPackage(family, int(pins) if pins else None)
    if stated := re.match(_PINS_LAST, after):
        return NamedPackage(family, int(stated[1] or stated[2]))
    if family["family"] in ("DFN", "QFN") and (body := re.match(_BODY_CODE, after)):
        return NamedPackage(family, int(body[3]) if body[3] else None, (int(body[1]) / 10, int(body[2]) / 10))
    stated = re.search(_PINS_BEFORE, before) or re.match(_PINS_AFTER, after)
    return NamedPackage(family, int(stated[1]) if stated and 2 <= int(stated[1]) <= _MOST_PINS else None)


@lru_cache(maxsize=16384)
def packages_in(text: str) -> list[NamedPackage]:
    """Those that are named with their pins come first."""
    upper = text.upper()
    named = (
        _package(table("packages")[(found.lastindex or 1) - 1], upper[: found.start()], upper[found.end() :])
        for found in _any_family().finditer(upper)
    )
    return sorted(filter(None, named), key=lambda package: not package.pins)


def packages_of_number(text: str) -> list[NamedPackage]:
    """Of a series that comes in one package only: SMBJ5.0CA is an SMB."""
    return [package] if (family := first_coded("packages", text)) and (package := _package(family)) else []


@lru_cache(maxsize=16384)
def chip_size_in(text: str) -> str | None:
    """The imperial code. 0402 and 0603 are also metric codes of far smaller parts, but only where the text says so."""
    upper, imperial_of = text.upper(), {row["metric"]: row["imperial"] for row in table("chips")}
    if lost := re.fullmatch(r"[RCL]?(201|402|603|805)(?:\.0)?", upper):  # a spreadsheet takes 0603 for a number
        return "0" + lost[1]
    if (said := re.search(_SAID_METRIC, upper)) and (size := imperial_of.get(said[1] or said[2])):
        return size
    if series := first_coded("chips", upper):
        return series["imperial"]
    stated: list[str] = re.findall(_SIZE_CODE, upper)
    inner = (found[1] or imperial_of[found[2]] for code in codes_in(upper) if (found := re.match(_IN_A_NUMBER, code)))
    # 1210 and 2010 can be resistance codes too, so a code with a leading zero comes first.
    sizes = (*sorted(stated, key=lambda code: code[0] != "0"), *inner, *map(imperial_of.get, stated))
    return next((size for size in sizes if size in imperial_of.values()), None)
