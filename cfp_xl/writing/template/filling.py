"""Values to pre-fill, and the sheets that a template has once they are in."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Words
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.tables import Layout, Role
from cfp_xl.standards import Template
from cfp_xl.standards.tables.forms import HEAD, form_sheet
from cfp_xl.writing.looks import Typed

Entry: TypeAlias = Typed
Row: TypeAlias = Mapping[Key, Entry]  # by column or field key
Rows: TypeAlias = Mapping[str, Sequence[Row]]  # by table key


@dataclass(frozen=True)
class Form:
    """One process form. It takes the template's blank form of its stage, or a copy once that is taken."""

    fields: Row = field(default_factory=dict)
    rows: Rows = field(default_factory=dict)
    stage: Stage = Stage.MANUFACTURING
    sheet: Words | None = None  # in place of the template's name for it


@dataclass(frozen=True)
class Filling:
    """A use parameter's row names it by key or label, and goes into the template's own row for it."""

    info: Row = field(default_factory=dict)
    rows: Rows = field(default_factory=dict)
    forms: Sequence[Form] = ()


class FilledSheet(NamedTuple):
    name: Words
    layout: Layout
    fields: Row
    rows: Rows


def refuse_unknown(given: Iterable[str], known: Iterable[str], where: str) -> None:
    if unknown := sorted(set(given) - set(known)):
        raise ValueError(f"{where} has no {', '.join(unknown)}")


def is_form(layout: Layout) -> bool:
    return layout.tables[0].role is Role.FORM


def filled_sheets(template: Template, filling: Filling) -> list[FilledSheet]:
    tables = (table.key for layout in template.sheets if not is_form(layout) for table in layout.tables)
    refuse_unknown(filling.rows, tables, template.key)
    waiting = list(filling.forms)
    sheets = []
    for layout in template.sheets:
        if not is_form(layout):
            sheets.append(FilledSheet(layout.name, layout, filling.info, filling.rows))
            continue
        forms = [form for form in waiting if form.stage is layout.stage]
        waiting = [form for form in waiting if form.stage is not layout.stage]
        sheets += [_form(layout, form, filling) for form in forms] or [FilledSheet(layout.name, layout, {}, {})]
    return sheets + [_form(form_sheet(HEAD.title, form.stage), form, filling) for form in waiting]


def _form(layout: Layout, form: Form, filling: Filling) -> FilledSheet:
    refuse_unknown(form.rows, (table.key for table in layout.tables), layout.name.en)
    fields = {"period": filling.info.get("period"), **form.fields}
    return FilledSheet(form.sheet or layout.name, layout, fields, form.rows)
