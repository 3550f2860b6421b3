"""A template, blank or filled in: instructions, the input sheets, the drop-downs' lists and the library."""

from collections.abc import Callable

from cfp_xl.factors.editions import NEWEST
from cfp_xl.factors.library import open_library
from cfp_xl.locale import template as words
from cfp_xl.model.text import Lang
from cfp_xl.model.workbook.tables import Layout, Role
from cfp_xl.standards import SUPPLIER, Template
from cfp_xl.standards.factories import FACTORY
from cfp_xl.writing import styles
from cfp_xl.writing.factor_list import write_library_sheet
from cfp_xl.writing.prompts import Prompts
from cfp_xl.writing.sections import new_sheet
from cfp_xl.writing.template.filling import Entry, Filling, Form, Row, filled_sheets
from cfp_xl.writing.template.guide import write_guide
from cfp_xl.writing.template.info import write_info
from cfp_xl.writing.template.tables import TableSheet
from cfp_xl.writing.workbook import Workbook

__all__ = ["Entry", "Filling", "Form", "Row", "template_bytes"]

_GUIDE_WIDTHS = {"zh": (20, 10, 76), "en": (24, 12, 80)}


def template_bytes(
    template: Template, lang: Lang, filling: Filling | None = None, *, front: Callable[[Workbook], None] | None = None
) -> bytes:
    """`front` adds a sheet before all others. Raises ValueError where `filling` names what `template` lacks."""
    book = Workbook(lang, template.title)
    if front:
        front(book)
    title = template.title if template is SUPPLIER or template.key == FACTORY else words.GUIDE_TITLE
    guide = new_sheet(book, words.GUIDE_SHEET, words.GUIDE_SHEET, _GUIDE_WIDTHS[lang], title)
    prompts, layouts, hidden = Prompts(book, template.standard), dict[str, Layout](), list[str]()
    for sheet in filled_sheets(template, filling or Filling()):
        page, first = book.add_page(sheet.name), sheet.layout.tables[0]
        if first.role is Role.INFO:
            write_info(page, first, template, sheet.fields, prompts)
        else:
            TableSheet(page, sheet, template, prompts).write()
        if stage := sheet.layout.stage or first.stage:
            page.raw.set_tab_color(styles.STAGE_COLOURS[stage])
        layouts[page.name] = sheet.layout
        if sheet.layout.rare and not any(sheet.rows.get(table.key) for table in sheet.layout.tables):
            page.raw.hide()
            hidden.append(page.name)
    prompts.write_lists()
    write_library_sheet(page := book.add_page(words.LIBRARY_SHEET), open_library(NEWEST))
    if template.key == FACTORY:
        page.raw.hide()
        hidden.append(page.name)
    write_guide(guide, template, layouts, hidden)
    return book.finish()
