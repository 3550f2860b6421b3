"""The styles of an .ods file, as Excel's number formats, widths in characters and hidden sheets."""

import re
from xml.etree.ElementTree import Element

from cfp_xl.reading.files.archive import local_name
from cfp_xl.reading.files.number_formats import GENERAL

OFFICE, TABLE, TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
STYLE_TAGS = {"style", *(f"{kind}-style" for kind in ("number", "percentage", "currency", "date", "time", "text"))}

# The short form and the long.
_DATE_PARTS = {
    "year": ("yy", "yyyy"),
    "month": ("m", "mm"),
    "day": ("d", "dd"),
    "day-of-week": ("ddd", "dddd"),
    "hours": ("h", "hh"),
    "minutes": ("m", "mm"),
    "seconds": ("s", "ss"),
    "am-pm": ("AM/PM", "AM/PM"),
    "text-content": ("@", "@"),
}
_LENGTH = re.compile(r"(\d+(?:\.\d+)?)(in|cm|mm|pt)")
_CHARACTERS_PER = {"in": 12.5, "cm": 12.5 / 2.54, "mm": 12.5 / 25.4, "pt": 12.5 / 72}
_MOST_DIGITS = 30
_MOST_PARENTS = 20


class Styles:
    def __init__(self) -> None:
        self.widths: dict[str | None, float] = {}
        self.hidden_sheets: set[str] = set()
        self._codes: dict[str, str] = {}
        self._for_positives: dict[str, str] = {}
        self._cells: dict[str | None, tuple[str | None, str | None]] = {}  # data style and parent
        self._formats: dict[str | None, str] = {}

    def add(self, style: Element) -> None:
        name, family = style.get(f"{_STYLE}name", ""), style.get(f"{_STYLE}family")
        if style.tag.startswith(_NUMBER):
            self._codes[name] = _code(style)
            for case in style.iterfind(f"{_STYLE}map"):
                if case.get(f"{_STYLE}condition", "").replace(" ", "") in ("value()>=0", "value()>0"):
                    self._for_positives[name] = case.get(f"{_STYLE}apply-style-name", "")
        elif family == "table-cell":
            self._cells[name] = style.get(f"{_STYLE}data-style-name"), style.get(f"{_STYLE}parent-style-name")
        elif family == "table" and any(child.get(f"{TABLE}display") == "false" for child in style):
            self.hidden_sheets.add(name)
        elif family == "table-column":
            for child in style:
                if length := _LENGTH.fullmatch(child.get(f"{_STYLE}column-width", "")):
                    self.widths[name] = float(length[1]) * _CHARACTERS_PER[length[2]]

    def number_format(self, cell_style: str | None) -> str:
        if cell_style not in self._formats:
            data, parent = None, cell_style
            for _ in range(_MOST_PARENTS):
                if data is None:
                    data, parent = self._cells.get(parent, (None, None))
            self._formats[cell_style] = self._codes.get(self._for_positives.get(data or "", data or ""), GENERAL)
        return self._formats[cell_style]


def _code(style: Element) -> str:
    is_percentage = style.tag == f"{_NUMBER}percentage-style"
    elapsed = style.get(f"{_NUMBER}truncate-on-overflow") == "false"
    pieces = []
    for part in style:
        name, long = local_name(part.tag), part.get(f"{_NUMBER}style") == "long"
        if name in _DATE_PARTS:
            piece = _DATE_PARTS[name][long] + ("mm" if part.get(f"{_NUMBER}textual") == "true" else "")
            pieces.append(f"[{piece}]" if elapsed else piece)
            elapsed = False
        elif name in ("number", "scientific-number"):
            pieces.append(_digits(part) + ("E+00" if name == "scientific-number" else ""))
        elif name == "fraction":
            pieces.append("# ??/??")
        elif name in ("text", "currency-symbol"):
            # Only in a percentage style does the sign mean hundredths.
            text = part.text or ""
            pieces.append("%".join(map(_literal, text.split("%"))) if is_percentage else _literal(text))
    return "".join(pieces) or GENERAL


def _literal(text: str) -> str:
    return text if not text.strip(" -/:()") else '"' + text.replace('"', "") + '"'


def _digits(number: Element) -> str:
    whole = min(int(number.get(f"{_NUMBER}min-integer-digits") or 1), _MOST_DIGITS)
    places = number.get(f"{_NUMBER}decimal-places")
    if places is None and whole <= 1:
        return GENERAL
    grouping = "#,##" if number.get(f"{_NUMBER}grouping") == "true" else ""
    decimals = min(int(places or 0), _MOST_DIGITS)
    return grouping + ("0" * whole or "#") + ("." + "0" * decimals if decimals else "")
