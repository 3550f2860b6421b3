"""What a started workbook remembers of its bill, and what the list of questions has corrected since."""

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from cfp_xl.locale.findings.bills import READING_CORRECTED, READING_IN_DOUBT
from cfp_xl.model.findings import Findings, Query
from cfp_xl.model.names import name_key, name_keys
from cfp_xl.model.terms import Answer
from cfp_xl.model.text import Text, say
from cfp_xl.model.workbook.bills import Choices, Meaning
from cfp_xl.model.workbook.cells import Book, Cell
from cfp_xl.model.workbook.started import MARKS, READING_STAMP, Origin
from cfp_xl.model.workbook.study import Study
from cfp_xl.standards import TEMPLATES

_DROP_DOWN = 3  # columns left of its mark, in workbooks that took corrections on their first sheet


def _marks(book: Book) -> Iterator[dict[str, Any]]:
    """Each hidden mark. One that has a drop-down in its row gets what that holds `now`."""
    for cells in (cells for sheet in book.sheets if sheet.stamp == READING_STAMP for cells in sheet.rows.values()):
        # Marks stand right of any text that the bill has given, which may look like one.
        column = max((at for at, cell in cells.items() if str(cell.value).startswith('{"')), default=0)
        with suppress(ValueError):
            if column >= MARKS - 1:
                now = str(cells.get(column - _DROP_DOWN, Cell("")).value)
                yield {"now": now} | json.loads(str(cells[column].value))


def read_origin(book: Book) -> Origin | None:
    """None for a workbook that was not started from a bill."""
    head: dict[str, Any] = {}
    choices, doubts, corrected = Choices(), [], False
    for mark in _marks(book):
        if "bill" in mark:
            head = mark
        elif "doubt" in mark:
            message, *asked = (Text(*texts) for texts in (mark["doubt"], *mark.get("query", ())))
            doubts.append((message, Query(asked[0], tuple(asked[1:])) if asked else None))
        elif term := (Meaning if "column" in mark else Answer).find(mark["now"]):
            corrected |= (is_changed := term.key != mark.get("was"))
            if isinstance(term, Meaning) and (is_changed or mark.get("chosen")):
                choices |= Choices({mark["column"]: term})
            elif is_changed or mark.get("chosen"):
                choices |= Choices(sheets={mark["sheet"]: term is Answer.YES})
    if head.get("was") not in TEMPLATES:
        return None
    choices |= Choices(replies=head.get("replies", {}))
    return Origin(str(head["bill"]), str(head.get("sha256")), head["was"], choices, tuple(doubts), corrected)


def with_replies(origin: Origin, study: Study, findings: Findings) -> Origin:
    """Asks again what was in doubt about the bill. An answer other than what was assumed corrects its reading."""
    for reason, query in origin.doubts:
        if not (query and (reply := study.reply_to(query.subject))):
            findings.add(READING_IN_DOUBT, file=origin.bill, reason=reason, query=query)
        elif name_key(reply) not in name_keys(query.options[0]):
            choices = origin.choices | Choices(replies={say(query.subject, "zh"): reply})
            origin = replace(origin, choices=choices, corrected=True)
    if origin.corrected:
        findings.add(READING_CORRECTED, file=origin.bill)
    return origin
