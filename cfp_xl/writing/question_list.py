"""The list of questions: one to a row, each with a yellow cell. `reading/factory/question_list.py` reads it back."""

import re
from collections.abc import Sequence
from itertools import groupby

from cfp_xl.locale import questions as words
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.inventory.estimates import Need
from cfp_xl.model.results.questions import Asked, Question, Urgency, count_of
from cfp_xl.model.text import Lang, Words, join, percent, say, some
from cfp_xl.model.workbook.cells import Area
from cfp_xl.model.workbook.tables import Column, Pick, Type
from cfp_xl.standards.tables.confirmations import ANSWER, HIDDEN
from cfp_xl.writing import styles
from cfp_xl.writing.looks import input_sheet
from cfp_xl.writing.prompts import Prompts
from cfp_xl.writing.sections import texts
from cfp_xl.writing.workbook import Workbook

_COLUMNS = (
    *((words.NUMBER, 6), (words.ABOUT, 26), (words.QUESTION, 58), (ANSWER.label, 24)),
    *((words.MATTERS, 11), (words.WHY, 17), (words.WHERE, 30)),
)
_ANSWER, _NAMED_MODELS = 3, 3
_YELLOW = styles.INPUT.but(bg_color=styles.ASKED_FILL, num_format="@", text_wrap=True)


def _offered(question: Question, lang: Lang) -> Column:
    """The answer's column with this question's drop-down. Any other answer may be typed."""
    options, pick = question.options, None
    if question.need is Need.CLASS:
        options = tuple(part_class.label for part_class in PartClass)
    elif question.need is Need.MATERIAL and lang == "zh":
        from cfp_xl.factors.estimating import tables_of

        options = tuple(tables_of().usual_materials)
    elif question.need in (Need.MATERIAL, Need.FACTOR):
        pick = Pick.GOODS if question.need is Need.MATERIAL else Pick.FACTORS
    if question.urgency is Urgency.ACCURACY:
        options = (words.KEEP_ESTIMATE, *options)
    return Column("reason", ANSWER.label, Type.TEXT, ANSWER.hint, options=options, pick=pick)


def could_move(question: Question) -> Words:
    """To one digit, since it is no more than an order of magnitude."""
    if question.stake is None:
        return "" if question.urgency is Urgency.OPTIONAL else words.UNKNOWN
    return percent(float(f"{question.stake:.1g}")) if question.stake >= 0.001 else "<0.1%"


def _where(row: Asked) -> Words:
    place = str(row.question.place or "") if row.question.figure else ""
    return join((some(row.models, most=_NAMED_MODELS), place), "\n")


def _hidden(row: Asked) -> list[Words]:
    """In the order of `HIDDEN`."""
    question = row.question
    note = "; ".join(f"{key}={value}" for key, value in question.note.items() if value)
    return [question.subject, join(row.figures, "\n"), row.producer, *(question.part or [""] * 4), note]


def question_list(asked: Sequence[Asked], lang: Lang) -> bytes:
    book = Workbook(lang, words.SHEET)
    page, prompts, count = book.add_page(words.SHEET), Prompts(book), count_of(asked)
    title = words.TITLE(count=count) if count else words.ONLY_OPTIONAL
    sheet = input_sheet(page, [width for _, width in _COLUMNS], title, words.HOW_TO)
    page.raw.set_column(len(_COLUMNS), len(_COLUMNS) + len(HIDDEN) - 1, None, None, {"hidden": True})
    if any(row.question.figure for row in asked):
        sheet.paragraph(words.HOW_TO_CONFIRM)
    header = sheet.row
    sheet.header([*(label for label, _ in _COLUMNS), *(column.label for column in HIDDEN)])
    for row in asked:
        question = row.question
        # Without the finding's code, which only tells two doubts of one row apart.
        subject = re.sub(r" ?\[[a-z0-9-]+\]$", "", say(question.subject, lang))
        asking = [(row.number, styles.CENTRED), *texts(subject, question.text), (None, _YELLOW)]
        about = [(could_move(question), styles.CENTRED), *texts(question.urgency.label, _where(row))]
        sheet.line([*asking, *about, *((book.say(text) or None, styles.PLAIN) for text in _hidden(row))])
    first = header + 1
    for column_offered, alike in groupby(asked, lambda row: _offered(row.question, lang)):
        last = first + len(list(alike)) - 1
        if column_offered.options or column_offered.pick:
            prompts.attach(page, Area(first, _ANSWER, last, _ANSWER), column_offered)
        first = last + 1
    page.raw.freeze_panes(header + 1, 0)
    page.raw.set_selection(header + 1, _ANSWER, header + 1, _ANSWER)
    page.print_setup(header_row=header)
    prompts.write_lists()
    return book.finish()
