"""A copy of a study that one scenario may change, and the record of what it changed."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from cfp_xl.calculation.amounts.shares import read_shares
from cfp_xl.calculation.what_if import Variant
from cfp_xl.locale import scenarios as words
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.inventory.supply import Sources
from cfp_xl.model.names import name_key
from cfp_xl.model.results.footprint import Footprint
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Words, join, percent
from cfp_xl.model.workbook.keys import Key, TextKey
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.study import Study
from cfp_xl.model.workbook.tables import Role
from cfp_xl.review.groups import grouped
from cfp_xl.standards.tables.use import TIME_SHARES

Slot = tuple[Row, Key]  # a row's cell, by its column's key

# Rows of one table that agree in these share one whole.
_WHOLES: dict[Key, tuple[TextKey, ...]] = {
    "sales_share": (),
    "share": ("name",),
    "supply_share": ("name", "part", "code"),
    "route_share": ("leg",),
}


@dataclass(slots=True)
class Base:
    """What every scenario, swing and measure starts from."""

    study: Study
    footprint: Footprint
    sources: Sources
    _alone: dict[Stage, bool] = field(default_factory=dict)

    def stands_alone(self, stage: Stage) -> bool:
        """Whether a stage comes to the same without the others' items. It does not where they draw on its forms."""
        if stage not in self._alone:
            alone = stage is not Stage.RAW_MATERIALS and Variant(self.study, self.sources, stage).stages(Findings())
            self._alone[stage] = bool(alone and math.isclose(alone[stage], self.footprint.stages[stage], rel_tol=1e-12))
        return self._alone[stage]

    def used_with(self, parameters: Mapping[Key, float]) -> dict[Stage, float] | None:
        """The stages with other use parameters."""
        draft = Draft(self, Stage.USE)
        draft.set_use(parameters)
        return draft.result(Findings())


class Draft(Variant):
    def __init__(self, base: Base, only: Stage | None = None) -> None:
        super().__init__(base.study, base.sources, only if only and base.stands_alone(only) else None)
        self.base = base.footprint
        self.changes: list[Words] = []
        self.typed: set[Slot] = set()  # the cells that the scenario itself sets
        self._wholes: list[Slot] = []
        self.forms = {row: form for form in self.study.forms for row in (*form.outputs, *form.rows)}
        lists = [*self.study.tables.values(), *(rows for one in self.study.forms for rows in (one.outputs, one.rows))]
        self._homes = {row: rows for rows in lists for row in rows}  # the list that each row stands in

    @cached_property
    def lines(self) -> dict[Row | None, list[Line]]:
        """Those of the base, by the rows' copies."""
        return grouped(self.base.lines, lambda line: self.row_of(line.activity))

    def add(self, row: Row, beside: Row | None = None) -> Row:
        home = self._homes[beside] if beside else self.study.tables.setdefault(row.table.role, [])
        home.append(row)
        self._homes[row] = home
        if beside in self.forms:
            self.forms[row] = self.forms[beside]
        return row

    def set_use(self, parameters: Mapping[Key, float]) -> None:
        use = self.study.use
        assert use
        for key, value in parameters.items():
            self.open_whole(use, key)
            self.put(use, {key: value})
            self.typed.add((use, key))

    def result(self, findings: Findings) -> dict[Stage, float] | None:
        self._close_wholes()
        moved = self.stages(findings)
        return moved and self.base.stages | moved

    def origin_of(self, row: Row) -> Row:
        """The row whose goods a further leg carries on, or else the row itself."""
        above = reversed(self._homes[row][: self._homes[row].index(row) + 1]) if row.is_further_leg else ()
        return next((each for each in above if not each.is_further_leg), row)

    def stages_of(self, row: Row) -> set[Stage]:
        """The stages in which a row counts. Empty for a row of no stage, such as a factor's."""
        if lines := self.lines.get(row):
            return {line.stage for line in lines}
        if row in self.forms:
            return {Stage.RAW_MATERIALS if row.table.goods else self.forms[row].stage}
        stage = row.get("stage", Stage) or row.table.stage
        return {stage} if stage else {Stage.DISTRIBUTION} if row.table.role is Role.FREIGHT else set()

    def _whole_of(self, row: Row, key: Key) -> list[Slot]:
        if key in TIME_SHARES:
            return [(row, each) for each in TIME_SHARES if each in row]

        def identity(each: Row) -> tuple[object, ...]:
            table = (each.sheet, each.table) if key in ("share", "supply_share") else self.stages_of(each)
            return table, *(name_key(each.text(other)) for other in _WHOLES[key])

        wanted = identity(row)
        return [(each, key) for each in self._homes[row] if key in each and identity(each) == wanted]

    def open_whole(self, row: Row, key: Key) -> None:
        """Prepares a share for a change, by turning its group's shares into plain fractions however they were typed."""
        if key not in (*_WHOLES, *TIME_SHARES):
            return
        slots = self._whole_of(row, key)
        for (each, its), share in zip(slots, read_shares(slots), strict=True):
            self.put(each, {its: share})
        if key in TIME_SHARES and self.base.use:
            for each_key in self.base.use.parameters.keys() & TIME_SHARES:
                row.values.setdefault(each_key, self.base.use.parameters[each_key])
        self._wholes.append((row, key))

    def _close_wholes(self) -> None:
        """Scales the shares that the scenario left alone, so that each changed group makes 100% again.

        A group that still misses it is left for the calculation to report.
        """
        done: set[Slot] = set()
        for slot in self._wholes:
            slots = [] if slot in done else self._whole_of(*slot)
            done.update(slots)
            rest = [each for each in slots if each not in self.typed]
            left = 1 - sum(row.values[key] for row, key in slots if (row, key) in self.typed)
            held = sum(row.values[key] for row, key in rest)
            if held > 0 and left > -1e-9 and abs(held - left) > 1e-9:
                for row, key in rest:
                    row.values[key] *= max(round(left, 12), 0) / held
                self.changes.append(words.SCALED(shares=join(percent(row.values[key]) for row, key in rest)))
