"""The use table, whose rows each name a parameter, becomes one set of fields."""

from cfp_xl.locale.findings import reading as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.names import nearest, plain
from cfp_xl.model.rows import Row
from cfp_xl.model.units import find_unit
from cfp_xl.reading.fields import Field, FieldBlock, read_fields
from cfp_xl.reading.labels import field_labels
from cfp_xl.reading.numbers import number_in
from cfp_xl.reading.values import Parser, spoil


def read_parameters(rows: list[Row], parser: Parser, findings: Findings) -> Row | None:
    if not rows:
        return None
    block = FieldBlock(rows[0].table, rows[0].sheet)
    labels = field_labels(block.table)
    clashing = []
    for row in rows:
        cell, in_header = row.values.get("value", (None, ""))
        label = labels.find(row.name)
        if label is None:
            if cell is not None and row.name:
                hint = problems.suggest(nearest(row.name, labels.spellings()))
                findings.add(problems.PARAMETER_UNKNOWN, row.place(), text=problems.quote(row.name), hint=hint)
            continue
        stated = plain(row.text("unit"))
        number = number_in(cell) if cell else None
        own = (number.unit if number else "") or label.unit
        first, second = find_unit(own), find_unit(stated)
        if cell and first and second and not first.same(second):
            findings.add(problems.UNITS_DISAGREE, row.place("value"), first=own, second=stated)
            clashing.append(label.column)
        block.fields.append(Field(label._replace(unit=stated or label.unit or in_header), row.place("value"), cell))
    parameters = read_fields(block, parser, findings)
    for column in clashing:
        spoil(parameters, column.key, column.type)
    return parameters
