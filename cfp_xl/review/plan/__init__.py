"""What real measures would save, alone and together, by computing each. GB/T 46041 5.7; T/CNLIC 0178 8."""

from collections.abc import Iterator, Sequence
from functools import partial

from cfp_xl.locale import plan as words
from cfp_xl.model.findings import Findings
from cfp_xl.model.results.analysis import Scenario
from cfp_xl.model.results.plan import Measure, Plan, Step
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import join, percent
from cfp_xl.model.workbook.study import Study
from cfp_xl.review.plan.answers import commitment_to, target_of
from cfp_xl.review.plan.measures import MEASURES, Change
from cfp_xl.review.scenarios import apply_rows, scenario_rows
from cfp_xl.review.scenarios.draft import Base, Draft
from cfp_xl.review.scenarios.request import Unworkable
from cfp_xl.standards import SUPPLIER

LEAST_SHARE = 0.001  # of the total; a smaller saving is not worth a line
MOST_ROWS = 1500  # In a larger study only the measures that staff have committed to are computed.


def _candidates(base: Base, scenarios: Sequence[Scenario]) -> Iterator[tuple[Step, Change]]:
    study, rows = base.study, scenario_rows(base.study)
    for scenario in scenarios:
        if scenario.is_a_measure and scenario.total is not None:
            year, _ = commitment_to(scenario.name, study)
            change = Change(join(scenario.changes, words.SEMICOLON), partial(apply_rows, rows[scenario.name]))
            yield Step(Measure.OWN, scenario.name, change.action, base.footprint.total - scenario.total, year), change
    for measure, (offer, usual) in MEASURES.items():
        year, extent = commitment_to(measure.label, study)
        extent = usual and (extent or usual)
        if offered := offer(base, extent or 1.0):
            yield Step(measure, measure.label, offered.action, None, year, percent(extent) if extent else ""), offered


def _saving(base: Base, changes: Sequence[Change]) -> float:
    """0 where they cannot be computed together."""
    stages = {change.only for change in changes}
    draft = Draft(base, stages.pop() if len(stages) == 1 else None)
    try:
        for change in changes:
            change.apply(draft)
    except Unworkable:
        return 0.0
    result = draft.result(Findings())
    return base.footprint.total - sum(result.values()) if result else 0.0


def _together(base: Base, chosen: Sequence[tuple[Step, Change]]) -> float:
    if len(chosen) < 2:
        return sum(step.saving or 0.0 for step, _ in chosen)
    return _saving(base, [change for _, change in chosen]) or max(step.saving or 0.0 for step, _ in chosen)


def _is_a_suppliers(study: Study) -> bool:
    """Its own template says so, or else the buyer's code for a part that has no life of its own."""
    is_a_part = "code" in study.info and Stage.USE not in study.boundary and not (study.model or "client" in study.info)
    return is_a_part or study.info.text("template") == SUPPLIER.key


def plan_of(base: Base, scenarios: Sequence[Scenario]) -> Plan:
    study, total = base.study, base.footprint.total
    if total <= 0 or _is_a_suppliers(study):
        return Plan()
    is_small, offered = len(base.footprint.inventory.activities) <= MOST_ROWS, []
    for step, change in _candidates(base, scenarios):
        saving = _saving(base, [change]) if step.saving is None and (is_small or step.year) else step.saving
        if saving is None or saving > (0 if step.year else LEAST_SHARE * total):
            offered.append((step._replace(saving=saving), change))
    chosen = [(step, change) for step, change in offered if step.year]
    committed = _together(base, chosen)
    combined = committed if len(chosen) == len(offered) else _together(base, offered) if is_small else None
    return Plan.of(total, [step for step, _ in offered], combined, committed, target_of(study))
