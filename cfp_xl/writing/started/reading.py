"""The first sheet of a started workbook: what is left to do, and how the bill was read.

A hidden column holds what `reading/bills/origin.py` reads back.
"""

import json
from collections.abc import Iterator

from cfp_xl.locale import bills as words
from cfp_xl.locale.findings.bills import PARTLY_FITTED
from cfp_xl.model.terms import Answer
from cfp_xl.model.text import LANGS, Words, say, some
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.started import MARKS, READING_STAMP, Origin, Started
from cfp_xl.writing import styles
from cfp_xl.writing.sections import new_sheet
from cfp_xl.writing.started.columns import columns_taken
from cfp_xl.writing.workbook import Link, Workbook

_WIDTHS = (18, 9, 26, 22, 34, 20)


def _both(text: Words) -> list[str]:
    return [say(text, lang) for lang in LANGS]


def _marks(origin: Origin, started: Started) -> Iterator[dict[str, object]]:
    choices = origin.choices
    yield {"bill": origin.bill, "sha256": origin.sha256, "was": origin.template, "replies": choices.replies}
    answers = {name: Answer.YES if counts else Answer.NO for name, counts in choices.sheets.items()}
    for kind, terms in (("column", choices.columns), ("sheet", answers)):
        yield from ({kind: name, "was": t.key, "now": t.label.zh, "chosen": True} for name, t in terms.items())
    for finding in started.findings:
        # The workbook's rows raise again any doubt that stands in their own words.
        if finding.doubt and (finding.query or (finding.times_rows is None and finding.code != PARTLY_FITTED.code)):
            asked = (finding.query.subject, *finding.query.options) if finding.query else ()
            yield {"doubt": _both(finding.message), "query": list(map(_both, asked))}


def write_reading(book: Workbook, origin: Origin, started: Started) -> None:
    sheet = new_sheet(book, READING_STAMP, words.SHEET, _WIDTHS, words.TITLE)
    page = sheet.page
    page.raw.set_column(MARKS, MARKS, None, None, {"hidden": True})
    for row, mark in enumerate(_marks(origin, started), sheet.row):
        page.put(row, MARKS, json.dumps(mark, ensure_ascii=False))
    sheet.paragraph(words.READ(file=origin.bill, rows=len(started.entries)))
    sheet.heading(words.TO_DO)
    for finding in started.to_fill:
        place = finding.place or Place(page.name)
        sheet.line([(Link(str(place), place), styles.LINK), (finding.message, styles.TEXT)], (2, 4))
    sheet.line([(words.LAST, styles.TEXT), (words.SAVE_AND_RUN, styles.TEXT)], (2, 4))
    sheet.heading(words.COLUMNS)
    for text in (*columns_taken(started.columns), words.HOW_TO_CORRECT):
        sheet.paragraph(text)
    if started.findings:
        sheet.heading(words.TO_CHECK)
    for finding in started.findings:
        where = some((str(finding.place or ""), *(str(place.cell) for place in finding.also)))
        severity = styles.CENTRED.but(bg_color=styles.SEVERITY_FILLS[finding.severity])
        sheet.line([(where, styles.TEXT), (finding.label, severity), (finding.message, styles.TEXT)], (1, 1, 4))
