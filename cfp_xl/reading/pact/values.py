"""The values of a footprint, checked. PACT's own schemas pass a negative amount, a share of 250 and "NaN"."""

import math
import re
import reprlib
from datetime import date, datetime, timedelta

from cfp_xl.locale.findings import exchange as problems
from cfp_xl.model.text import Text, figure
from cfp_xl.model.units import Unit
from cfp_xl.model.workbook.pact import UNITS
from cfp_xl.model.workbook.rows import Period
from cfp_xl.reading.pact.document import Record

_NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
# Beyond these sizes a figure is no measurement, and arithmetic with it could overflow.
_SMALLEST, _LARGEST = 1e-30, 1e15
_LONGEST_TEXT, _LONGEST_QUOTE = 200, 40
_DAY = timedelta(1)


class Unusable(Exception):
    """Its argument is the reason."""


def text(value: object, longest: int = _LONGEST_TEXT) -> str:
    """One printable line, fit for a cell or a terminal. Empty for anything but a string."""
    if not isinstance(value, str):
        return ""
    line = " ".join("".join(char if char.isprintable() else " " for char in value[: longest + 1]).split())
    return line if len(line) <= longest else line[:longest] + "…"


def texts(value: object) -> list[str]:
    return [line for entry in (value if isinstance(value, list) else [value]) if (line := text(entry))]


def quoted(value: object) -> str:
    return text(value if isinstance(value, str) else reprlib.repr(value), _LONGEST_QUOTE)


def record(value: object) -> Record:
    return value if isinstance(value, dict) else {}


def unwanted(source: Record, field: str, wanted: Text) -> Unusable:
    if field not in source:
        return Unusable(problems.ABSENT(field=field))
    return Unusable(problems.NOT_AS_WANTED(field=field, wanted=wanted, value=quoted(source[field])))


def number(source: Record, field: str, least: float = 0, most: float = math.inf) -> float:
    written = text(source.get(field))
    value = float(written) + 0.0 if _NUMBER.fullmatch(written) else math.nan
    if least <= value <= most and (value == 0 or _SMALLEST < abs(value) < _LARGEST):
        return value
    limits = (f"{sign} {figure(limit)}" for sign, limit in (("≥", least), ("≤", most)) if math.isfinite(limit))
    raise unwanted(source, field, problems.A_NUMBER(limits=", ".join(limits)))


def unit(source: Record, field: str) -> Unit:
    if found := UNITS.get(text(source.get(field)).lower()):
        return found
    raise unwanted(source, field, problems.A_UNIT)


def _ends_month(day: date) -> bool:
    return (day + _DAY).day == 1


def _day(source: Record, field: str) -> date:
    """The evening of a month's last day is the next month's start: 23:59:59, or midnight in China written in UTC."""
    try:
        moment = datetime.fromisoformat(text(source.get(field)).upper())
    except ValueError:
        moment = datetime.min
    if not 1900 < moment.year < 9000:
        raise unwanted(source, field, problems.A_DATE)
    return moment.date() + _DAY if _ends_month(moment.date()) and moment.hour >= 12 else moment.date()


def last_day(source: Record, field: str) -> date:
    """PACT's ends are exclusive, but many files end a year on 31 December, and mean to include it."""
    end = _day(source, field)
    return end if _ends_month(end) else end - _DAY


def period(pcf: Record) -> Period | None:
    start, end = "referencePeriodStart", "referencePeriodEnd"
    if start not in pcf and end not in pcf:
        return None
    first, last = _day(pcf, start), last_day(pcf, end)
    if last < first:
        raise unwanted(pcf, end, problems.AFTER_START)
    return Period(first, last)
