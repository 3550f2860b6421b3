"""Each table's pandera schema, made from its declaration: what must be filled, and the range of each number."""

import math
from functools import cache

import numpy as np
import numpy.typing as npt
import pandas as pd
import pandera.pandas as pa

from cfp_xl.locale.findings import reading as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.rows import Row
from cfp_xl.model.tables import PERCENTAGES, Column, Table, Type
from cfp_xl.model.text import figure, percent
from cfp_xl.model.units import Quantity
from cfp_xl.reading.values import spoil

Floats = npt.NDArray[np.float64]
Marks = npt.NDArray[np.bool_]
_NUMERIC = (Type.NUMBER, Type.AMOUNT, Type.QUANTITY, Type.DECLARED, Type.FACTOR, *PERCENTAGES)


def limits(column: Column) -> tuple[float, float]:
    """Both included."""
    least = column.minimum or (math.ulp(0) if column.positive else 0.0)
    return least, column.maximum or (1.0 if column.type in PERCENTAGES else math.inf)


@cache
def _checked(table: Table) -> tuple[Column, ...]:
    columns = (*table.by_key.values(), *table.fields)
    return tuple(column for column in columns if column.required or column.type in _NUMERIC)


class _Rules:
    """Over an array of floats, in which any other filled cell is 1 and a blank is NaN.

    The cells are parsed first, since pandera stops checking a column that it cannot coerce. Each check spans the
    whole table and answers yes or no, since a check by column or by cell costs pandera more than reading the file.
    """

    def __init__(self, columns: tuple[Column, ...]) -> None:
        self._least, self._most = np.array([limits(column) for column in columns]).T
        self._required = np.array([column.required for column in columns])
        self.keys = pd.Index([column.key for column in columns], dtype=object)
        self.faults = {"filled": self._blank, "within limits": self._beyond_limits}
        self.schema = pa.DataFrameSchema(checks=[self._check(name) for name in self.faults])

    def _blank(self, values: Floats) -> Marks:
        blank: Marks = self._required & np.isnan(values)
        return blank

    def _beyond_limits(self, values: Floats) -> Marks:
        beyond: Marks = (values < self._least) | (values > self._most)
        return beyond

    def _check(self, name: str) -> pa.Check:
        return pa.Check(lambda frame: not self.faults[name](frame.to_numpy()).any(), name=name, ignore_na=False)


_rules_for = cache(_Rules)


def _figure(row: Row, key: str) -> float:
    value = row.values.get(key)
    if isinstance(value, Quantity):
        return value.value
    return value if isinstance(value, float) else math.nan if value is None else 1.0


def validate(rows: list[Row], findings: Findings) -> None:
    """The rows of one table. A cell that fails is reported, and unreadable from then on."""
    if not rows:
        return
    present = set().union(*(row.values for row in rows))
    as_fields = not rows[0].columns
    columns = tuple(
        column for column in _checked(rows[0].table) if column.key in present or (column.required and not as_fields)
    )
    if not columns:
        return
    rules = _rules_for(columns)
    values = np.array([[_figure(row, column.key) for column in columns] for row in rows])
    try:
        rules.schema.validate(pd.DataFrame(values, columns=rules.keys, copy=False), lazy=True, inplace=True)
    except pa.errors.SchemaErrors as failed:
        for error in failed.schema_errors:
            for position, which in np.argwhere(rules.faults[error.check.name](values)):
                _report(rows[position], columns[which], findings)


def _report(row: Row, column: Column, findings: Findings) -> None:
    key, value = column.key, _figure(row, column.key)
    if key in row.faulty:
        return
    place, most = row.place(key), limits(column)[1]
    if math.isnan(value):
        if row.has_column(key):
            findings.add(problems.VALUE_MISSING, place, label=column.label, example=column.example)
        else:
            findings.add(problems.COLUMN_MISSING, place, (row.sheet, row.table.key, key), label=column.label)
    elif value < 0:
        findings.add(problems.NEGATIVE, place, label=column.label)
    elif value == 0 and not column.minimum:
        findings.add(problems.ZERO, place, label=column.label, example=column.example)
    else:
        show = percent if column.type in PERCENTAGES else lambda number: f"{figure(number)} {column.unit or ''}".strip()
        findings.add(
            problems.OUT_OF_RANGE,
            place,
            label=column.label,
            value=show(value),
            least=show(column.minimum or 0),
            most=show(most),
        )
    spoil(row, key, column.type)
