"""The instruction sheet: one printed page, made from the template's own sheets and standard."""

from collections.abc import Mapping, Sequence

from cfp_xl.locale import template as words
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text, join
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.tables import Layout, Role
from cfp_xl.standards import SUPPLIER, Template
from cfp_xl.standards.factories import FACTORY
from cfp_xl.writing import styles
from cfp_xl.writing.sections import Sections, Table
from cfp_xl.writing.template.filling import is_form
from cfp_xl.writing.workbook import Link

_NEEDED_ROLES = (Role.INFO, Role.MODELS, Role.ACTIVITIES, Role.PARTS, Role.FREIGHT, Role.USE)


def write_guide(sheet: Sections, template: Template, layouts: Mapping[str, Layout], hidden: Sequence[str]) -> None:
    """`layouts` are the input sheets, by the names that they got."""
    for_supplier, standard = template is SUPPLIER, template.standard
    intro = words.SUPPLIER_INTRO if for_supplier else join(dict.fromkeys((standard.citation, standard.title)), " ")
    sheet.paragraph(intro, styles.PARAGRAPH.but(bold=not for_supplier))
    _section(sheet, words.STEPS_HEADING, words.SUPPLIER_STEPS if for_supplier else words.STEPS)
    listed = [(name, _need(layout), _content(layout)) for name, layout in layouts.items()]
    listed.append((sheet.page.book.say(words.LIBRARY_SHEET), words.FOR_REFERENCE, words.LIBRARY_CONTENT))
    rows = [
        ((Link(name, Place(name)), styles.LINK), (need, styles.CENTRED.but(bold=need is words.REQUIRED)), content)
        for name, need, content in listed
        if name not in hidden
    ]
    sheet.table(Table(words.SHEETS_HEADING, words.SHEET_COLUMNS, rows))
    if hidden:
        sheet.line([(words.HIDDEN_SHEETS, styles.LABEL), (words.UNHIDE(sheets=join(hidden)), styles.TEXT)], (1, 2))
    _section(sheet, words.RULES_HEADING, _rules(template, layouts))
    sheet.page.print_setup(landscape=False, one_page=True)


def _section(sheet: Sections, heading: Text, entries: Mapping[Text, Text]) -> None:
    sheet.heading(heading)
    for label, text in entries.items():
        sheet.line([(label, styles.LABEL), (text, styles.TEXT)], (1, 2))


def _need(layout: Layout) -> Text:
    if is_form(layout):
        return words.OPTIONAL if layout.stage is Stage.RAW_MATERIALS else words.REQUIRED
    return words.REQUIRED if layout.tables[0].role in _NEEDED_ROLES else words.OPTIONAL


def _content(layout: Layout) -> Text:
    if layout.stage and is_form(layout):
        return words.FORM_CONTENT[layout.stage]
    first = layout.tables[0]
    return {Role.INFO: words.INFO_CONTENT, Role.USE: words.USE_CONTENT}.get(first.role, first.note)


def _rules(template: Template, layouts: Mapping[str, Layout]) -> dict[Text, Text]:
    has_forms = any(map(is_form, template.sheets))
    amounts = words.WHOLE_WORKS if template.key == FACTORY else words.PER_OUTPUT if has_forms else words.PER_PRODUCT
    factors = next(name for name, layout in layouts.items() if layout.tables[0].role is Role.FACTORS)
    rules = {words.AMOUNTS: amounts} | {label: text(factors=factors) for label, text in words.RULES.items()}
    return rules | (words.FORM_RULES if has_forms else {}) | (words.SUPPLIER_RULES if template is SUPPLIER else {})
