"""What a selected input cell offers: its hint, and its drop-down."""

from collections.abc import Sequence

from cfp_xl.factors.editions import NEWEST
from cfp_xl.locale import template as words
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Words
from cfp_xl.model.workbook.cells import Area, column_letters
from cfp_xl.model.workbook.standard import Standard
from cfp_xl.model.workbook.tables import Column, Type
from cfp_xl.standards import SUPPLIER
from cfp_xl.writing import looks
from cfp_xl.writing.workbook import Page, Workbook, quoted

_MAX_TITLE, _MAX_MESSAGE, _MAX_INLINE_LIST = 32, 255, 255  # Excel's
_FIRST_LIST_ROW = 2


class Prompts:
    """Long lists go on one hidden sheet. They are named by range, so a copied sheet keeps its drop-downs."""

    def __init__(self, book: Workbook, standard: Standard = SUPPLIER.standard, edition: str = NEWEST) -> None:
        self._book, self._standard, self._edition = book, standard, edition
        self._sheet = book.reserve(words.LISTS_SHEET)
        self._lists: dict[tuple[str, ...], int] = {}

    def attach(self, page: Page, area: Area, column: Column) -> None:
        say = self._book.say
        rule: dict[str, object] = {
            "validate": "any",
            "input_title": say(column.heading)[:_MAX_TITLE],
            "input_message": say(looks.help_text(column))[:_MAX_MESSAGE],
            # Never a stop: the reader accepts more spellings than a rule can list.
            "error_type": "warning",
        }
        if choices := tuple(map(say, self._choices(column))):
            closed = column.type is Type.TERM and not column.options
            rule |= {"validate": "list", "source": self._source(choices), "show_error": closed}
            rule |= {"error_message": say(words.NOT_IN_LIST)} if closed else {}
        elif column.type in (Type.NUMBER, Type.AMOUNT):
            rule |= {"validate": "decimal", "criteria": ">=", "value": 0, "error_message": say(words.NOT_A_NUMBER)}
        page.raw.data_validation(*area, rule)

    def _choices(self, column: Column) -> Sequence[Words]:
        if column.pick:
            from cfp_xl.factors.library import open_library

            return [*column.options, *open_library(self._edition).names(column.pick, self._book.lang)]
        if column.options:
            return column.options
        if column.terms == tuple(Stage):
            return list(self._standard.stages.values())
        return [term.label for term in column.terms]

    def _source(self, choices: tuple[str, ...]) -> list[str] | str:
        if len(",".join(choices)) <= _MAX_INLINE_LIST and not any(mark in "".join(choices) for mark in ',"'):
            return list(choices)
        letters = column_letters(self._lists.setdefault(choices, len(self._lists)))
        return f"={quoted(self._sheet)}!${letters}${_FIRST_LIST_ROW + 1}:${letters}${_FIRST_LIST_ROW + len(choices)}"

    def write_lists(self) -> None:
        if not self._lists:
            return
        page = self._book.add_page(self._sheet, reserved=True)
        page.head(words.LISTS_SHEET, words.LISTS_TITLE)
        page.set_widths([32] * len(self._lists))
        for choices, column in self._lists.items():
            for row, choice in enumerate(choices, _FIRST_LIST_ROW):
                page.put(row, column, choice)
        page.raw.hide()
