"""Each table's pandera schema, made from its declaration: what must be filled, and the range of each number."""

import math
from functools import cache

import numpy as np
import pandas as pd
import pandera.pandas as pa

from cfp_xl.locale.findings import reading as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.rows import Row
from cfp_xl.model.tables import Column, Table, Type
from cfp_xl.model.text import figure, percent
from cfp_xl.model.units import Quantity
from cfp_xl.reading.values import spoil

_SHARES = (Type.PERCENT, Type.SHARE, Type.RATE)
_NUMERIC = (Type.NUMBER, Type.AMOUNT, Type.QUANTITY, Type.DECLARED, Type.FACTOR, *_SHARES)


def limits(column: Column) -> tuple[float, float]:
    """Both included."""
    least = column.minimum or (math.ulp(0) if column.positive else 0.0)
    return least, column.maximum or (1.0 if column.type in _SHARES else math.inf)


@cache
def _checked(table: Table) -> tuple[Column, ...]:
    columns = (*table.by_key.values(), *table.fields)
    return tuple(column for column in columns if column.required or column.type in _NUMERIC)


@cache
def schema(columns: tuple[Column, ...]) -> pa.DataFrameSchema:
    """Over a frame of floats, in which any other filled cell is 1 and a blank is NaN.

    The cells are parsed first, since pandera stops checking a column that it cannot coerce. The checks span the
    whole frame, since each pandera column costs as much time as reading a hundred cells.
    """
    least, most = np.array([limits(column) for column in columns]).T
    optional = np.array([not column.required for column in columns])

    def filled(frame: pd.DataFrame) -> pd.DataFrame:
        return pd.DataFrame(optional | ~np.isnan(frame.to_numpy()), frame.index, frame.columns)

    def within_limits(frame: pd.DataFrame) -> pd.DataFrame:
        values = frame.to_numpy()
        return pd.DataFrame(~((values < least) | (values > most)), frame.index, frame.columns)

    return pa.DataFrameSchema(checks=[pa.Check(filled, ignore_na=False), pa.Check(within_limits, ignore_na=False)])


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
    keys = [column.key for column in columns]
    frame = pd.DataFrame(np.array([[_figure(row, key) for key in keys] for row in rows]), columns=keys)
    try:
        schema(columns).validate(frame, lazy=True, inplace=True)
    except pa.errors.SchemaErrors as failed:
        for error in failed.schema_errors:
            for position, which in np.argwhere(~error.check_output.to_numpy()):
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
        show = percent if column.type in _SHARES else lambda number: f"{figure(number)} {column.unit or ''}".strip()
        findings.add(
            problems.OUT_OF_RANGE,
            place,
            label=column.label,
            value=show(value),
            least=show(column.minimum or 0),
            most=show(most),
        )
    spoil(row, key, column.type)
