"""适用产品 (applies to): which models each row of a factory workbook is for."""

from collections import defaultdict
from collections.abc import Sequence

from cfp_xl.locale.findings import factory as problems
from cfp_xl.locale.findings.reading import suggest
from cfp_xl.model.findings import Findings
from cfp_xl.model.names import name_key, nearest
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.parts.models import split_names
from cfp_xl.standards.tables.factory import is_meter

# In these tables each name is a thing of its own, so a row for one model leaves the other names alone.
_BY_NAME = (Role.FACTORS, Role.QUALITY, Role.USE, Role.ALLOCATION, Role.TRANSLATIONS)


def scopes_of(rows: Sequence[Row], models: Sequence[Row], findings: Findings) -> dict[Row, frozenset[int]]:
    """For each row that names models or series, their positions in `models`. The other rows are for all."""
    by_model = {name_key(model.text("model")): {at} for at, model in enumerate(models)}
    by_series: dict[str, set[int]] = defaultdict(set)
    for at, model in enumerate(models):
        by_series[name_key(model.text("series"))].add(at)
    known = {key: members for key, members in (by_model | by_series).items() if key}
    spellings = [model.text(key) for model in models for key in ("model", "series") if model.text(key)]
    scopes: dict[Row, frozenset[int]] = {}
    for above, row in zip([None, *rows], rows, strict=False):
        text = row.text("applies")
        if not text and above in scopes and _carries_on(row):
            scopes[row] = scopes[above]
        names, members = {name_key(text): text} if name_key(text) in known else split_names(text), set[int]()
        for key, name in names.items():
            members |= known.get(key, set())
            if key not in known:
                hint = suggest(nearest(name, spellings))
                findings.add(problems.MODEL_UNKNOWN, row.place("applies"), name=name, hint=hint)
            elif key in by_model and known[key] != by_model[key]:
                findings.add(problems.MODEL_OR_SERIES, row.place("applies"), name=name)
                members |= by_model[key]  # or that model would be told that it lacks the row, too
        if names:
            scopes[row] = frozenset(members)
    return scopes


def _carries_on(row: Row) -> bool:
    """A further treatment, leg, gas or change of the row above, which is for the same models."""
    if row.table.role is Role.SCENARIOS:
        return "scenario" not in row or "scenario" in row.elsewhere
    return row.carries_on or (row.table.role is Role.FACTORS and "name" in row.elsewhere)


def group_of(row: Row) -> tuple[object, ...]:
    """Equal for the rows that replace each other as one: those of a table, or of a name."""
    role = row.table.role
    if role in _BY_NAME:
        return role, name_key(row.name), row.values.get("stage")
    if role is Role.SUPPLIERS:
        return role, name_key(row.text("supplier"))
    if role in (Role.CONFIRMATIONS, Role.CLIENTS, Role.SCENARIOS):  # These add up.
        return role, row.file, row.sheet, row.index
    if role is Role.FREIGHT:  # T/CESA 1360 table B.3 holds both the delivery and the way to disposal.
        return role, row.values.get("stage") or row.table.stage
    return role, row.table.key


def rows_for(position: int, rows: Sequence[Row], scopes: dict[Row, frozenset[int]]) -> list[Row]:
    """Meters add up. In the other tables, the rows that name the model replace the blank ones."""
    named = {group_of(row) for row, scope in scopes.items() if position in scope and not is_meter(row.table)}
    return [row for row in rows if (position in scopes[row] if row in scopes else group_of(row) not in named)]
