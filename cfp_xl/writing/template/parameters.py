"""The rows of the use parameter table, under a heading for each set that makes a use model."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from cfp_xl.locale import template as words
from cfp_xl.model.terms import UseModel
from cfp_xl.model.text import Text, join
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.standard import Standard
from cfp_xl.model.workbook.tables import Column, Table, Type
from cfp_xl.standards.tables.use import MODEL_PARAMETERS
from cfp_xl.writing import looks
from cfp_xl.writing.template.filling import Row


class ParameterRow(NamedTuple):
    values: Row
    parameter: Column | None  # None for a row that the template does not list


def parameter_rows(table: Table, given: Sequence[Row], standard: Standard) -> list[Text | ParameterRow]:
    """A Text is a heading for the rows after it."""
    named: dict[object, Column] = {name: field for field in table.fields for name in (field.key, field.label)}
    listed = {named[prompt["name"]].key: prompt for prompt in table.prompts}
    filled = {(field := named[row["name"]]).key: {**row, "name": field.label} for row in given}

    models = [model for model, keys in MODEL_PARAMETERS.items() if listed.keys() >= set(keys)]
    sets: dict[tuple[UseModel, ...], list[Key]] = {}
    for key in listed:
        owners = tuple(model for model in models if key in MODEL_PARAMETERS[model])
        sets.setdefault(() if len(owners) == len(models) > 1 else owners, []).append(key)

    rows: list[Text | ParameterRow] = []
    for number, (owners, keys) in enumerate(sets.items(), 0 if () in sets else 1):
        names = join(model.label for model in owners)
        heading = words.ONE_SET(number=number, models=names, count=len(models)) if len(models) > 1 else names
        rows.append(heading if owners else words.EVERY_SET)
        for key in keys:
            parameter = _with_defaults(named[key], standard)
            remark = looks.guidance(looks.help_text(parameter))
            rows.append(ParameterRow({**listed[key], "remark": remark, **filled.get(key, {})}, parameter))
    others = (row for key, row in filled.items() if key not in listed)
    return [*rows, words.OTHER_PARAMETERS, *(ParameterRow(row, None) for row in (*others, {}))]


def _with_defaults(parameter: Column, standard: Standard) -> Column:
    scale = 100.0 if parameter.type is Type.SHARE else 1.0
    defaults = [
        words.TYPE_DEFAULT(type=kind.label, value=kind.defaults[parameter.key] * scale)
        for kind in standard.product_types
        if parameter.key in kind.defaults
    ]
    if not defaults:
        return parameter
    hint = join((parameter.hint, words.DEFAULT_BY_TYPE(defaults=join(defaults))), Text("。", ". "))
    return replace(parameter, hint=hint)
