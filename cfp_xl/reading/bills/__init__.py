"""A bill of materials as it was exported or typed becomes rows of the table of raw materials.

`sections` and `reports` find the tables, `layouts` and `columns` tell what each column holds, `lines` which rows
list parts, and `rows` reads their cells. From there on `reading.parts` has the rules, as for any list.
"""

from dataclasses import replace
from itertools import islice

from cfp_xl.model.findings import Findings, Refusal
from cfp_xl.model.workbook.bills import Bill, Choices
from cfp_xl.model.workbook.cells import Book
from cfp_xl.reading.bills.export import Export, is_workbook
from cfp_xl.reading.bills.lists import find_lists
from cfp_xl.reading.bills.reports import in_columns
from cfp_xl.reading.bills.sections import Clues
from cfp_xl.reading.parts.models import Model

__all__ = ["Clues", "Export", "is_bill", "read_bill"]

_NO_CHOICES = Choices()
_TELLING_ROWS = 1000


def is_bill(book: Book) -> bool:
    heads = [replace(sheet, rows=dict(islice(sheet.rows.items(), _TELLING_ROWS))) for sheet in book.sheets]
    book = replace(book, sheets=heads)
    try:
        return not is_workbook(book) and bool(find_lists(in_columns(book), Findings(), Clues()))
    except Refusal:
        return True  # a list of parts of a kind that cannot be read, which reading it will say


def read_bill(book: Book, findings: Findings, *, choices: Choices = _NO_CHOICES) -> Bill:
    """The file's only product, or its first. Raises Refusal where the book holds no bill."""
    return Export(book, Clues(choices, choices.reply_to)).bill_of(Model(), findings)
