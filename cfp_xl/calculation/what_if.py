"""The one way to try a change: on a copy of the study, which the engine then computes afresh."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace

from cfp_xl.calculation.engine import Calculation, calculate, stage_totals
from cfp_xl.calculation.typed import Typed
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.supply import Sources
from cfp_xl.model.terms import Stage
from cfp_xl.model.units import Quantity
from cfp_xl.model.workbook.keys import MONTH_KEYS, Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.study import Form, Study
from cfp_xl.model.workbook.tables import Role

AMOUNT_KEYS: tuple[Key, ...] = ("amount", "row_mass", *MONTH_KEYS)


class Variant:
    """A study whose rows may be edited.

    A change that can move `only` one stage is far quicker to compute, since the other stages' items are left out.
    """

    def __init__(self, study: Study, sources: Sources, only: Stage | None = None) -> None:
        self.sources, self.only = sources, only
        self.copies: dict[Row, Row] = {}
        self.study = replace(
            study,
            info=self._copy(study.info),
            use=study.use and self._copy(study.use),
            tables={role: self._copies(rows) for role, rows in study.tables.items()},
            forms=[Form(form.head, self._copies(form.outputs), self._copies(form.rows)) for form in study.forms],
        )

    def _copy(self, row: Row) -> Row:
        self.copies[row] = replace(row, values=dict(row.values), elsewhere=dict(row.elsewhere), bare=set(row.bare))
        return self.copies[row]

    def _copies(self, rows: list[Row]) -> list[Row]:
        if self.only and rows and rows[0].table.role in (Role.ACTIVITIES, Role.PARTS):
            rows = [row for row in rows if row.table.stage in (None, self.only)]
        return list(map(self._copy, rows))

    def row_of(self, activity: Activity) -> Row | None:
        return self.copies.get(activity.source_row)

    @staticmethod
    def put(row: Row, cells: Mapping[Key, object]) -> None:
        """As if they were typed, each with its unit. None clears a cell."""
        row.values = {key: value for key, value in {**row.values, **cells}.items() if value is not None}
        row.bare -= cells.keys()

    def scale(self, rows: Iterable[Row], times: float) -> None:
        """Multiplies the amounts of `rows`, and of the rows that take theirs from the same cells."""
        cells = {row.place(key) for row in rows for key in AMOUNT_KEYS if key in row.values}
        for row in self.study.all_rows():
            for key in row.values.keys() & AMOUNT_KEYS:
                if row.place(key) in cells:
                    row.values[key] *= times

    def stages(self, findings: Findings) -> dict[Stage, float] | None:
        """The stages that it can have moved. None where the change has brought an error."""
        stages = stage_totals(self.study, self.sources, findings)
        if self.only:
            return {self.only: stages[self.only]} if math.isfinite(stages[self.only]) else None
        return None if findings.failed else stages


def recalculate(study: Study, sources: Sources, changes: Mapping[Typed, float]) -> tuple[Study, Calculation]:
    """Computes a copy of the study in which each cell holds its new number, in every row that takes it from there."""
    variant = Variant(study, sources)
    for (_, key, typed, place), value in changes.items():
        for row in variant.copies.values():
            if key in row.values and row.place(key) == place:
                row.values[key] = Quantity(value, typed.unit) if isinstance(typed, Quantity) else value
    return variant.study, calculate(variant.study, sources, Findings())
