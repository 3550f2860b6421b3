"""Excel's limits that no schema holds. A file beyond one may be valid XML that Excel still calls damaged.

The figures are from Microsoft's "Excel specifications and limits", or are those that XlsxWriter enforces.
"""

import re

LONGEST_TEXT, MOST_LINE_FEEDS = 32767, 253
LONGEST_SHEET_NAME = 31
RESERVED_SHEET_NAMES = frozenset(("history", "历史记录"))  # for tracked changes, in English and Chinese Excel
_MOST_NUMBER_FORMATS, _KEPT_FOR_MEANING = 200, 80

_HALF_PAIR = re.compile("[\ud800-\udfff]")
_NOT_IN_A_SHEET_NAME = re.compile("[][:*?/\\\\\x00-\x1f\ufffe\uffff]")
_ONLY_DIGITS = re.compile(r"(?:#,#|[0#?.;()\- ]|_.|\[[A-Za-z]{3,}\])*")


def cut(text: str, most: int) -> str:
    """At most `most` UTF-16 units, with no half of a surrogate pair."""
    return _HALF_PAIR.sub("\ufffd", text).encode("utf-16-le")[: 2 * most].decode("utf-16-le", "ignore")


def cell_text(text: str) -> str:
    """Line feeds beyond the limit become spaces, so that no word is lost."""
    if len(text) < LONGEST_TEXT // 2 and text.isprintable():
        return text
    *lines, rest = cut(text, LONGEST_TEXT).split("\n", MOST_LINE_FEEDS)
    return "\n".join((*lines, rest.replace("\n", " ")))


def sheet_name(wanted: str, ending: str = "") -> str:
    return cut(_NOT_IN_A_SHEET_NAME.sub("_", wanted), LONGEST_SHEET_NAME - len(ending)).strip("'") + ending or "_"


def admit(number_format: str, admitted: set[str]) -> bool:
    """Whether a workbook has room for it. The last places are kept for formats that show a unit or other text."""
    if len(admitted) < _MOST_NUMBER_FORMATS - (_KEPT_FOR_MEANING if _ONLY_DIGITS.fullmatch(number_format) else 0):
        admitted.add(number_format)
    return number_format in admitted
