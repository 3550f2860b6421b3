"""Findings as rows of a table that can be filtered, for a marked copy and for the summary."""

from collections.abc import Mapping

from cfp_xl.locale import marked as words
from cfp_xl.locale.questions import SO_FAR, SO_FAR_NONE_OPEN
from cfp_xl.model.findings import Finding
from cfp_xl.model.results.questions import Preview
from cfp_xl.model.text import Words, figure, some
from cfp_xl.model.workbook.cells import Place
from cfp_xl.writing import styles
from cfp_xl.writing.sections import Entry
from cfp_xl.writing.workbook import Link

WIDTHS = (11, 20, 13, 78, 24, 26)
_LISTED_PLACES = 12


def finding_row(finding: Finding, copied: Mapping[str, str]) -> list[Entry]:
    """`copied` has this workbook's name for each sheet of which it holds a copy. A cell on one of those is a link."""

    def sheet_of(place: Place) -> str:
        return copied.get(place.full_sheet, place.full_sheet)

    place, cell = finding.place, finding.place and (finding.place.cell or words.WHOLE_SHEET)
    link = Link(cell, place) if cell and place and place.full_sheet in copied else None
    sheet = sheet_of(place) if place else words.WHOLE_FILE
    others = (one._replace(sheet=sheet_of(one), file=None) for one in finding.also)
    return [
        (finding.label, styles.CENTRED.but(bg_color=styles.SEVERITY_FILLS[finding.severity])),
        (sheet, styles.TEXT),
        (link, styles.LINK.but(align="center")) if link else (cell, styles.CENTRED),
        (finding.message, styles.TEXT),
        (some((str(one).removeprefix(f"{sheet}!") for one in others), most=_LISTED_PLACES), styles.TEXT),
        (finding.code, styles.TEXT.but(font_color=styles.MUTED)),
    ]


def so_far(preview: Preview | None) -> Words:
    """The total of a product that has errors, as far as it goes."""
    if preview is None or preview.total is None:
        return ""
    return (SO_FAR if preview.open else SO_FAR_NONE_OPEN)(total=figure(preview.total, 3), open=preview.open)
