"""Validating a workbook's values with pandera: each cell's type, its limits, and whether it must be filled.

The schemas follow the tables' declarations, and each failure case becomes a finding. Cells are parsed first, because
pandera stops checking a column that it cannot coerce. It costs much for each call and each column, and little for each
row, so all the numbers of a workbook are one series, and all its required words another.
"""

import math
from collections.abc import Iterable, Sequence
from functools import cache

import numpy as np
import pandas as pd
import pandera.pandas as pa

from cfp_xl.locale.findings import reading as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.terms import Term
from cfp_xl.model.text import figure, percent
from cfp_xl.model.units import Quantity
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import PERCENTAGES, Table, Type
from cfp_xl.reading.tables.values import spoil

_NUMERIC = (Type.NUMBER, Type.AMOUNT, Type.QUANTITY, Type.DECLARED, Type.FACTOR, *PERCENTAGES)
_BLANK, _BEYOND_LIMITS = "not_nullable", "within_limits"  # as the failure cases name the two checks
_REQUIRED_WORDS = pa.SeriesSchema(str, nullable=False)


@cache
def _limits(table: Table) -> dict[Key, tuple[float, float]]:
    """The least and the most that each column of numbers may hold, both included."""
    return {
        column.key: (
            column.minimum or (math.ulp(0) if column.positive else 0.0),
            column.maximum or (1.0 if column.type in PERCENTAGES else math.inf),
        )
        for column in (*table.fields, *table.by_key.values())
        if column.type in _NUMERIC
    }


def _failures(
    schema: pa.SeriesSchema, cells: Sequence[tuple[Row, Key]], dtype: type[object]
) -> set[tuple[Row, Key, object]]:
    held = (row.values.get(key) for row, key in cells)
    values = [each.value if type(each) is Quantity else each.key if isinstance(each, Term) else each for each in held]
    try:
        if values:
            schema.validate(pd.Series(values, dtype=dtype), lazy=True, inplace=True)
    except pa.errors.SchemaErrors as failed:
        if not failed.failure_cases["check"].isin((_BLANK, _BEYOND_LIMITS)).all():
            raise  # A value of the wrong type is the parser's fault, not the user's.
        return {(*cells[index], values[index]) for index in failed.failure_cases["index"]}
    return set()


def validate(rows: Iterable[Row], findings: Findings) -> None:
    """Checks the rows of any tables. A cell that fails is reported, and is unreadable from then on."""
    numbers, words, bounds = [], [], []
    for row in rows:
        # A block of labelled fields has no columns, and whatever needs one of its fields asks for it.
        limits, required = _limits(row.table), row.table.required if row.columns else frozenset()
        for key in ((limits.keys() & row.values.keys()) | required) - row.faulty:  # A faulty cell has its finding.
            if key in limits:
                numbers.append((row, key))
                bounds.append(limits[key])
            else:
                words.append((row, key))
    least, most = np.reshape(bounds, (-1, 2)).T

    def is_within(series: "pd.Series[float]") -> "pd.Series[bool]":
        figures = series.to_numpy()  # `Series.between` is slower.
        return pd.Series((least <= figures) & (figures <= most), copy=False)

    within = pa.Check(is_within, ignore_na=False, error=_BEYOND_LIMITS)
    failures = _failures(pa.SeriesSchema(float, within), numbers, float) | _failures(_REQUIRED_WORDS, words, object)
    for row, key, value in sorted(failures, key=lambda case: (case[0].sheet, case[0].index, case[1])):
        _report(row, key, value, findings)
        spoil(row, key, row.column(key).type)


def _report(row: Row, key: Key, value: object, findings: Findings) -> None:
    column, place = row.column(key), row.place(key)
    if not isinstance(value, float | int):
        findings.include(problems.blank(row, key), None if row.has_column(key) else (row.sheet, row.table.key, key))
    elif value < 0:
        findings.add(problems.NEGATIVE, place, label=column.label)
    elif value == 0 and not column.minimum:
        findings.add(problems.ZERO, place, label=column.label, example=column.example)
    else:
        show = percent if column.type in PERCENTAGES else lambda number: f"{figure(number)} {column.unit or ''}".strip()
        values = {"value": show(value), "least": show(column.minimum or 0), "most": show(_limits(row.table)[key][1])}
        findings.add(problems.OUT_OF_RANGE, place, label=column.label, **values)
