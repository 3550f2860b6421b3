"""Each scenario changes a copy of the study, which the engine then computes afresh."""

import math

from cfp_xl.locale import scenarios as words
from cfp_xl.locale.findings import scenarios as problems
from cfp_xl.model.findings import Findings, Severity
from cfp_xl.model.names import name_key
from cfp_xl.model.results.analysis import Scenario
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text, Words
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.study import Study
from cfp_xl.model.workbook.tables import Role
from cfp_xl.review.scenarios.changes import apply
from cfp_xl.review.scenarios.draft import Base, Draft
from cfp_xl.review.scenarios.request import Absent, Request, Unworkable
from cfp_xl.review.scenarios.required import SCENARIO_STAGES, required_scenarios
from cfp_xl.review.scenarios.values import HABITS
from cfp_xl.standards.tables.use import LIFE

_OF_THE_PRODUCT = (Role.ACTIVITIES, Role.PARTS, Role.FREIGHT, Role.FEED_GASES, Role.USE, Role.INFO)
_ASSUMPTIONS = (*HABITS, "output", "grid_year", "route_share", "allocation", "basis")
_MOST_REMARKS = 3


def scenario_rows(study: Study) -> dict[Words, list[Row]]:
    """Each scenario's name and rows. A row with no scenario's name belongs to the one above."""
    groups: dict[str, tuple[Words, list[Row]]] = {}
    name = ""
    for row in study.rows(Role.SCENARIOS):
        if "scenario" in row:
            name = row.text("scenario") or str(row.place("scenario"))
        if any(key in row for key in ("scenario", "name", "column", "value")):
            groups.setdefault(name_key(name), (name or words.UNNAMED, []))[1].append(row)
    return dict(groups.values())


def _remarks(draft: Draft, own: Findings, base: Findings) -> tuple[Text, ...]:
    """The warnings of a kind that the base does not have."""
    known = {finding.code for finding in base}
    remarks = [each.message for each in own if each.severity is Severity.WARNING and each.code not in known]
    lifelong = (
        row.table.stage is Stage.USE and "item_life" not in row and (row, "amount") not in draft.typed
        for row in draft.study.rows(Role.ACTIVITIES)
    )
    life = [words.TYPED_FOR_LIFE] if (draft.study.use, LIFE.key) in draft.typed and any(lifelong) else []
    return (*life, *remarks[:_MOST_REMARKS])


def apply_rows(rows: list[Row], draft: Draft) -> None:
    """A factory's scenario is for all its models, so each passes over the rows for what it does not have."""
    # A name on a row of its own heads the rows under it.
    filled = [row for row in rows if any(key in row for key in ("name", "column", "value"))] or rows
    absent = []
    for row in filled:
        try:
            apply(Request(row), draft)
        except Absent as fault:
            absent.append(fault)
    if absent and (draft.study.model is None or len(absent) == len(filled)):
        raise absent[0]
    draft.changes += (words.PASSED_OVER(reason=fault.reason) for fault in absent)


def _run(name: Words, rows: list[Row], base: Base, findings: Findings) -> Scenario:
    place, draft, own = rows[0].place("scenario"), Draft(base), Findings()
    try:
        apply_rows(rows, draft)
        if (stages := draft.result(own)) is None:
            first = next(iter(own))
            typed = (each for each in first.places if each.sheet == place.sheet)
            raise Unworkable(next(typed, place), first.message)
    except Unworkable as fault:
        if not (base.study.model and isinstance(fault, Absent)):
            findings.add(problems.FAILED, fault.place, name=name, reason=fault.reason)
        return Scenario(name, fault.place, tuple(draft.changes), None, fault.reason)
    moved = {stage for stage, value in stages.items() if not math.isclose(value, draft.base.stages[stage])}
    remarks = _remarks(draft, own, findings) if moved else (words.NO_EFFECT,)
    # One that also moves a stage before the gate is another product, not another life for this one.
    varies = moved.intersection(SCENARIO_STAGES) if moved.isdisjoint(draft.study.standard.gate) else ()
    is_a_measure = all(
        row.table.role in _OF_THE_PRODUCT and key not in _ASSUMPTIONS and Stage.END_OF_LIFE not in draft.stages_of(row)
        for row, key in draft.typed
    )
    return Scenario(name, place, tuple(draft.changes), stages, None, remarks, frozenset(varies), is_a_measure)


def run_scenarios(base: Base, findings: Findings) -> list[Scenario]:
    typed = [_run(name, rows, base, findings) for name, rows in scenario_rows(base.study).items()]
    return typed + required_scenarios(base, typed)
