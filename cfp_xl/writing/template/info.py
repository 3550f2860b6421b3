"""基本信息: which fields a template shows, which of them a result needs, and what is filled in beforehand."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby

from cfp_xl.factors.editions import NEWEST
from cfp_xl.factors.library import open_library
from cfp_xl.locale import template as words
from cfp_xl.model.terms import Scope, Stage
from cfp_xl.model.text import Text
from cfp_xl.model.workbook.cells import Area
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.tables import FORMAT_VERSION, Column, Table
from cfp_xl.standards import SUPPLIER, Template
from cfp_xl.standards.factories import FACTORY
from cfp_xl.standards.tables.factory import OF_EACH_MODEL
from cfp_xl.standards.tables.info import PASSED_ON, TEMPLATE
from cfp_xl.writing import looks, styles
from cfp_xl.writing.prompts import Prompts
from cfp_xl.writing.sections import Sections
from cfp_xl.writing.template.filling import Entry, Row, refuse_unknown
from cfp_xl.writing.workbook import Page, lines_needed

_BAND = styles.HEADER.but(align="left", text_wrap=False, border=0)
_REQUIRED = looks.HINT.but(bold=True, font_color="#B3261E")
_WIDTHS = {"zh": (20, 38, 13, 55), "en": (31, 38, 15, 66)}
_ASKED_OF_SUPPLIERS = (
    *("standard", "product", "model", "code", "producer", "declared_unit", "boundary", "period", "grid_year"),
    *("net_mass", "contact", "phone", "email"),
)


def _prefilled(template: Template) -> dict[Key, Entry]:
    return {
        "standard": template.standard.citation,
        "boundary": template.scope.label if template.scope else None,
        "grid_year": None if template.standard.grid else max(open_library(NEWEST).grid_years),
        "template": template.key,
        "format": FORMAT_VERSION,
        "edition": NEWEST,
    }


def _applies(field: Column, template: Template) -> bool:
    if field.group == PASSED_ON or (template.key == FACTORY and field.key in OF_EACH_MODEL):
        return False
    if template is SUPPLIER:
        return field.key in _ASKED_OF_SUPPLIERS or field.group == TEMPLATE
    standard = template.standard
    return {"volume": bool(standard.per_litre_clause), "grid_year": not standard.grid}.get(field.key, True)


def _adapted(field: Column, template: Template) -> Column:
    types = tuple(kind.label for kind in template.standard.product_types)
    return replace(field, options=types, example=types[0]) if field.key == "product_type" and types else field


def _need(field: Column, template: Template) -> Text:
    is_suppliers, standard = template is SUPPLIER, template.standard
    is_shipped = Stage.DISTRIBUTION in standard.stages and template.scope is not Scope.CRADLE_TO_GATE
    required = {"code": is_suppliers, "functional_unit": not is_suppliers, "gross_mass": is_shipped}
    if required.get(field.key, field.key in ("product", "producer", "period")):
        return words.REQUIRED
    if not is_suppliers and field.key in standard.fields_to_conform:
        return words.TO_CONFORM
    where_needed = {"model": not is_suppliers, "product_type": bool(standard.product_types)}
    is_needed = where_needed.get(field.key, field.key in ("declared_unit", "net_mass", "output", "code"))
    return words.WHERE_NEEDED if is_needed else words.OPTIONAL


def _write_field(sheet: Sections, field: Column, value: Entry, need: Text | None, prompts: Prompts) -> int:
    """Returns the lines that its row needs. A row of one gets no height, so that it grows with what is typed."""
    page, row, look = sheet.page, sheet.row, looks.input_style(field).but(align="left")
    cells = [
        (field.heading, styles.LABEL.but(bold=need is words.REQUIRED)),
        (value, look.but(bg_color="#FFFFFF") if field.group == TEMPLATE else look),
        *([(looks.guidance(need), _REQUIRED if need is words.REQUIRED else looks.HINT)] if need else []),
        (looks.guidance(field.hint if need is words.PREFILLED else looks.help_text(field)), looks.HINT),
    ]
    page.put_row(row, cells, fit=False)
    prompts.attach(page, Area(row, 1, row, 1), field)
    label, typed, *helps = zip((looks.shown(text, page.book.lang) for text, _ in cells), page.widths, strict=True)
    if (lines := max(lines_needed(*label), lines_needed(*typed), *(looks.hint_lines(*cell) for cell in helps))) > 1:
        page.set_lines(row, lines)
    sheet.row += 1
    return lines


def write_fields(sheet: Sections, fields: Iterable[Column], values: Row, prompts: Prompts) -> None:
    """A short form of three columns: each field's label, value and help."""
    for field in fields:
        _write_field(sheet, field, values.get(field.key), None, prompts)
    sheet.page.print_setup(landscape=False, one_page=True)


def write_info(page: Page, table: Table, template: Template, given: Row, prompts: Prompts) -> None:
    refuse_unknown(given, (field.key for field in table.fields), table.key)
    preset = {key: value for key, value in _prefilled(template).items() if value is not None}
    values = preset | {key: value for key, value in given.items() if value is not None}
    fields = [_adapted(one, template) for one in table.fields if _applies(one, template) or one.key in values]
    needs = {field.key: words.PREFILLED if field.key in preset else _need(field, template) for field in fields}
    note = looks.guidance(words.FIELDS_NOTE(note=table.note))
    sheet = looks.input_sheet(page, _WIDTHS[page.book.lang], table.title, note)
    # Rare fields come last, folded under one row, so that a single click on + shows them all.
    rare = {
        one.key for one in fields if one.folded and one.key not in values and needs[one.key] is not words.TO_CONFORM
    }
    fields.sort(key=lambda field: field.key in rare)
    for group, members in groupby(fields, lambda field: None if field.key in rare else field.group):
        sheet.line([(group or looks.guidance(words.MORE_FIELDS), _BAND), *[(None, _BAND)] * sheet.last])
        if group is None:
            page.raw.set_row(sheet.row - 1, 20, None, {"collapsed": True})
            page.raw.outline_settings(True, False)  # The + stands beside the row above.
        for field in members:
            lines = _write_field(sheet, field, values.get(field.key), needs[field.key], prompts)
            if group is None:
                page.set_lines(sheet.row - 1, lines, folded=True)
    page.raw.freeze_panes(2, 0)
    page.raw.set_selection(3, 1, 3, 1)
    page.print_setup(landscape=False, one_page=True)
