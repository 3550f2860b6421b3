"""The styles of an .ods file: Excel's number formats, striking and raising, and hidden sheets."""

import math
import re
from xml.etree.ElementTree import Element

from cfp_xl.model.workbook.number_formats import GENERAL
from cfp_xl.reading.files.archive import local_name
from cfp_xl.reading.files.rich_text import Look, Run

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
_CONDITION = re.compile(r"value\(\)(<=|>=|!=|<|>|=)(-?[0-9.]+)")
_RAISED = re.compile("super|[0-9.]*[1-9]")  # the start of a text position
_MOST_DIGITS = 30
_MOST_PARENTS = 20


class Styles:
    def __init__(self) -> None:
        self.hidden_sheets: set[str] = set()
        self._codes: dict[str, str] = {}
        self._cases: dict[str, list[tuple[str, str]]] = {}  # each condition of a data style, with the style for it
        self._cells: dict[str | None, tuple[str | None, bool | None, str | None]] = {}  # data style, striking, parent
        self._spans: dict[str | None, Run] = {}
        self._looks: dict[str | None, Look] = {}

    def add(self, style: Element) -> None:
        name, family = style.get(f"{_STYLE}name", ""), style.get(f"{_STYLE}family")
        if style.tag.startswith(_NUMBER):
            self._codes[name] = _code(style)
            self._cases[name] = [
                (f"[{found[1].replace('!=', '<>')}{found[2]}]", case.get(f"{_STYLE}apply-style-name", ""))
                for case in style.iterfind(f"{_STYLE}map")
                if (found := _CONDITION.fullmatch(case.get(f"{_STYLE}condition", "").replace(" ", "")))
            ]
        elif family == "table-cell":
            data, parent = style.get(f"{_STYLE}data-style-name"), style.get(f"{_STYLE}parent-style-name")
            self._cells[name] = data, _font(style).struck, parent
        elif family == "text":
            self._spans[name] = _font(style)
        elif family == "table" and any(child.get(f"{TABLE}display") == "false" for child in style):
            self.hidden_sheets.add(name)

    def look(self, cell_style: str | None) -> Look:
        if cell_style not in self._looks:
            data, struck, name = None, None, cell_style
            for _ in range(_MOST_PARENTS):
                own_data, own_struck, name = self._cells.get(name, (None, None, None))
                data, struck = data or own_data, own_struck if struck is None else struck
            self._looks[cell_style] = Look(self._number_format(data or ""), bool(struck))
        return self._looks[cell_style]

    def span(self, text_style: str | None, outer: Run) -> Run:
        """The font of a piece of text that lies within `outer`."""
        own = self._spans.get(text_style, outer)
        return Run("", outer.struck if own.struck is None else own.struck, own.raised or outer.raised)

    def _number_format(self, data_style: str) -> str:
        cases = [(condition, self._codes.get(name, GENERAL)) for condition, name in self._cases.get(data_style, ())]
        if cases and cases[0][0] in ("[>=0]", "[>0]"):  # The others are for negatives, zero and text.
            return cases[0][1]
        return ";".join([*map("".join, cases[:2]), self._codes.get(data_style, GENERAL)])


def _font(style: Element) -> Run:
    font = style.find(f"{_STYLE}text-properties")
    if font is None:
        return Run("")
    # LibreOffice writes either attribute alone.
    lines = [line for name in ("style", "type") if (line := font.get(f"{_STYLE}text-line-through-{name}"))]
    raised = _RAISED.match(font.get(f"{_STYLE}text-position", ""))
    return Run("", "none" not in lines if lines else None, bool(raised))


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
    thousands = round(math.log(max(float(number.get(f"{_NUMBER}display-factor") or 1), 1), 1000))
    embedded = number.findall(f"{_NUMBER}embedded-text")
    if places is None and whole <= 1 and not (thousands or embedded):
        return GENERAL
    digits = list(("#,##" if number.get(f"{_NUMBER}grouping") == "true" else "") + ("0" * whole or "#"))
    for text in embedded[:1]:  # It stands so many digits left of the decimal point.
        position = min(max(int(text.get(f"{_NUMBER}position") or 0), 0), _MOST_DIGITS)
        digits = ["#"] * (position + 1 - len(digits)) + digits
        digits.insert(len(digits) - position, _literal(text.text or ""))
    decimals = min(int(places or 0), _MOST_DIGITS)
    return "".join(digits) + ("." + "0" * decimals if decimals else "") + "," * thousands
