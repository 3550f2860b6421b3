"""Dates and periods as people type them. The year always comes first; 01/02/2025 could be either day."""

import calendar
import re
from datetime import date, datetime

from cfp_xl.model.names import name_key
from cfp_xl.model.workbook.cells import Cell
from cfp_xl.model.workbook.rows import Period

_YEAR, _PART = r"((?:19|20)[0-9]{2})", r"([0-9]{1,2})"
_WRITTEN = re.compile(rf"{_YEAR}(?:年度?|年?全年|[-./年]{_PART}(?:月份?|[-./月]{_PART}[日号]?)?)?")
_COMPACT = re.compile(rf"{_YEAR}([0-9]{{2}})([0-9]{{2}})?")
_WITHOUT_YEAR = re.compile(rf"{_PART}(?:月份?|[./月]{_PART}[日号]?)")
_UNTIL = re.compile(r"至|到|[~〜]|to|-+")
_CLOCK = re.compile(r"t?00:00(:00)?$")


def _span(year: str, month: str | None, day: str | None) -> Period | None:
    """All the days that a year, a month or a day stands for."""
    try:
        first = date(int(year), int(month or 1), int(day or 1))
    except ValueError:
        return None
    if day:
        return Period(first, first)
    last_month = first.month if month else 12
    return Period(first, date(first.year, last_month, calendar.monthrange(first.year, last_month)[1]))


def _parse_span(text: str) -> Period | None:
    found = _WRITTEN.fullmatch(text) or _COMPACT.fullmatch(text)
    return _span(*found.groups()) if found else None


def parse_period(text: str) -> Period | None:
    written = name_key(text)[:80]
    if (whole := _parse_span(written)) and whole.days > 1:
        return whole
    for until in _UNTIL.finditer(written):
        start, end = _parse_span(written[: until.start()]), written[until.end() :]
        if start is None:
            continue
        short = _WITHOUT_YEAR.fullmatch(end)
        finish = _span(str(start.first.year), *short.groups()) if short else _parse_span(end)
        if finish and start.first <= finish.last:
            return Period(start.first, finish.last)
    return None


def as_text(cell: Cell) -> str:
    """A cell's date as text. Excel turns a typed `2025年1月` into its first day, in a format that shows no day."""
    value = cell.value
    if isinstance(value, date):
        shown = re.sub(r"\[[^\]]*\]", "", cell.number_format.lower())
        return f"{value.year}年{value.month}月" if "y" in shown and "d" not in shown else value.isoformat()[:10]
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def date_in(cell: Cell) -> date | None:
    if isinstance(cell.value, date):
        return cell.value.date() if isinstance(cell.value, datetime) else cell.value
    span = _parse_span(_CLOCK.sub("", name_key(as_text(cell))))
    return span.first if span and span.days <= 31 else None


def year_in(cell: Cell) -> float | None:
    span = _parse_span(name_key(as_text(cell)))
    return float(span.first.year) if span else None
