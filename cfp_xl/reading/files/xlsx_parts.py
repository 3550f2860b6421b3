"""What the sheets of an .xlsx file share: their list, the strings and the styles.

openpyxl's own loader builds every font, fill and defined name, and gives up on the whole file when one is odd.
Only what bears on a cell's value is read here.
"""

import posixpath
import re
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias
from urllib.parse import unquote
from xml.etree.ElementTree import Element, ParseError

from openpyxl.xml.constants import SHEET_MAIN_NS

from cfp_xl.model.workbook.number_formats import GENERAL
from cfp_xl.reading.files.archive import Archive, local_name
from cfp_xl.reading.files.number_formats import BUILT_IN, tidy_format
from cfp_xl.reading.files.rich_text import Look, Run

MAIN = f"{{{SHEET_MAIN_NS}}}"
TRUE = ("1", "true")
_TEXT, _RUN = f"{MAIN}t", f"{MAIN}r"
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")

String: TypeAlias = str | tuple[Run, ...]


class SheetPart(NamedTuple):
    name: str
    part: str
    hidden: bool


@dataclass(slots=True)
class Contents:
    sheets: list[SheetPart] = field(default_factory=list)
    strings_part: str | None = None
    styles_part: str | None = None
    from_1904: bool = False
    may_be_stale: bool = False  # It asks to be recalculated, or was saved with calculation switched off.


def unescape(text: str) -> str:
    """`_x000D_` is a character, and `_x005F_x000D_` is those seven letters."""
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def text_of(string: Element) -> String:
    """Plain or rich text, without its phonetic guide."""
    if len(string) == 1 and string[0].tag == _TEXT:
        return unescape(string[0].text or "")
    return tuple(_run(child) for child in string if child.tag in (_TEXT, _RUN))


def _run(piece: Element) -> Run:
    text = unescape((piece.text if piece.tag == _TEXT else piece.findtext(_TEXT)) or "")
    font = piece.find(f"{MAIN}rPr")
    if font is None:
        return Run(text)
    return Run(text, _is_struck(font), font.find(f"{MAIN}vertAlign[@val='superscript']") is not None)


def _is_struck(font: Element) -> bool:
    strike = font.find(f"{MAIN}strike")
    return strike is not None and strike.get("val", "1") in TRUE


def length_of(string: String) -> int:
    return len(string) if isinstance(string, str) else sum(len(run.text) for run in string)


def _relations(archive: Archive, owner: str) -> dict[str, tuple[str, str]]:
    """The kind and part of each relation, by its id."""
    folder, name = posixpath.split(owner)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    found = {}
    if listing in archive:
        for relation, _ in archive.elements(listing, {"Relationship"}):
            archive.tally.entries += 1
            part = posixpath.normpath(posixpath.join(folder, relation.get("Target", "").replace("\\", "/")))
            kind = relation.get("Type", "").rpartition("/")[2]
            found[relation.get("Id", "")] = kind, (part if part in archive else unquote(part)).lstrip("/")
    return found


def main_part(archive: Archive) -> str | None:
    """The part that says what kind of Office file this is."""
    named = dict(_relations(archive, "").values()).get("officeDocument")
    return named or ("xl/workbook.xml" if "xl/workbook.xml" in archive else None)


def read_contents(archive: Archive, workbook_part: str) -> Contents:
    relations = _relations(archive, workbook_part)
    by_kind = dict(relations.values())

    def shared(kind: str) -> str | None:
        part = by_kind.get(kind, f"xl/{kind}.xml")
        return part if part in archive else None

    contents = Contents(strings_part=shared("sharedStrings"), styles_part=shared("styles"))
    for element, _ in archive.elements(workbook_part, {"sheet", "workbookPr", "calcPr"}):
        if element.tag == f"{MAIN}workbookPr":
            contents.from_1904 = element.get("date1904") in TRUE
        elif element.tag == f"{MAIN}calcPr":
            manual = element.get("calcMode") == "manual" and element.get("calcOnSave", "1") not in TRUE
            unfinished = element.get("calcCompleted", "1") not in TRUE
            contents.may_be_stale = element.get("fullCalcOnLoad") in TRUE or manual or unfinished
        elif element.tag == f"{MAIN}sheet":
            archive.tally.sheets += 1
            relation = next((value for key, value in element.items() if local_name(key) == "id"), "")
            hidden = element.get("state", "visible") != "visible"
            if not relation and hidden:
                continue  # what is left of an Excel 5 macro module
            kind, part = relations[relation]
            if kind == "worksheet":  # and not a chart, dialog or macro sheet
                contents.sheets.append(SheetPart(unescape(element.attrib["name"]), part, hidden))
    archive.tally.check()
    return contents


def read_strings(archive: Archive, part: str | None) -> list[String]:
    strings: list[String] = []
    if part:
        for string, _ in archive.elements(part, {"si"}):
            if string.tag != f"{MAIN}si":
                raise ValueError("strings in an unknown vocabulary")
            strings.append(text_of(string))
            archive.tally.characters += length_of(strings[-1])
    return strings


def read_looks(archive: Archive, part: str | None) -> list[Look]:
    """Of each cell style. Empty where they are lost."""
    if part is None:
        return []
    codes, used = dict(BUILT_IN), []
    fonts: list[bool] = []
    try:
        for element, ancestors in archive.elements(part, {"numFmt", "font", "xf"}):
            archive.tally.entries += 1
            within = local_name(ancestors[-1].tag) if ancestors else ""
            if within == "numFmts":
                codes[int(element.get("numFmtId", ""))] = tidy_format(unescape(element.get("formatCode", "")))
            elif within == "cellXfs":
                used.append((int(element.get("numFmtId") or 0), element.get("fontId", "0")))
            elif any(local_name(ancestor.tag) == "fonts" for ancestor in ancestors):
                # A font may stand twice, as a newer program's choice and as the fallback for the others.
                fonts += [_is_struck(element)] if within != "Choice" else []
    except (ParseError, ValueError):
        return []
    struck = {str(index) for index, is_struck in enumerate(fonts) if is_struck}
    return [Look(codes.get(number, GENERAL), font in struck) for number, font in used]
