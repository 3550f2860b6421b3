"""A study against its standard, clause by clause."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from cfp_xl.locale.conformity import CONFIRMED_BY_USER, FILL_IN
from cfp_xl.model.findings import Findings
from cfp_xl.model.results.analysis import Scenario
from cfp_xl.model.results.conformity import ClauseResult, Conformity
from cfp_xl.model.results.doubts import Doubt
from cfp_xl.model.results.footprint import Footprint
from cfp_xl.model.terms import Kind, Stage, UseModel
from cfp_xl.model.workbook import clauses as kinds
from cfp_xl.model.workbook.clauses import Case, Check, Clause, Condition
from cfp_xl.model.workbook.study import Study
from cfp_xl.review.conformity import allocation, data, factors, records, scope, use, validation
from cfp_xl.review.conformity.judgement import NOT_APPLICABLE, Judgement, met, to_judge
from cfp_xl.review.evidence import Evidence
from cfp_xl.review.left_out import left_out

_PLAIN: dict[Check, Callable[[Evidence], Judgement]] = {
    Check.OVEN_SCOPE: scope.oven_scope,
    Check.NO_OFFSETS: scope.no_offsets,
    Check.PARTIAL_SUMS: scope.partial_sums,
    Check.CUT_OFF: scope.cut_off,
    Check.KEPT_PARTS: scope.kept_parts,
    Check.TOP_PROCESSES: data.top_processes,
    Check.MAIN_PARTS: data.main_parts,
    Check.PART_PRODUCTION: data.part_production,
    Check.SOURCES: data.sources,
    Check.SECONDARY_REASON: data.secondary_reason,
    Check.STAND_INS: data.stand_ins,
    Check.ROUTES: data.routes,
    Check.WASTE_FREIGHT: data.waste_freight,
    Check.FORM_HEADS: records.form_heads,
    Check.DQR: records.dqr,
    Check.APART: records.apart,
    Check.NO_DOUBTS: validation.no_doubts,
    Check.DATES: validation.dates,
    Check.ESTIMATES: validation.estimates,
    Check.INPUT_BALANCE: validation.input_balance,
    Check.END_OF_LIFE_BALANCE: validation.end_of_life_balance,
    Check.ALLOCATION_BY_COUNT: allocation.by_count,
    Check.ALLOCATION_BASIS: allocation.basis,
    Check.ALLOCATION_SENSITIVITY: allocation.sensitivity,
    Check.USE_MODEL: use.use_model,
    Check.STATES_ONLY: use.states_only,
    Check.OWN_LIFE: partial(use.own_scenario, needs_evidence=False),
    Check.OWN_SCENARIO: partial(use.own_scenario, needs_evidence=True),
    Check.CONSUMABLES: use.consumables,
    Check.MARKETS: use.markets,
    Check.SCENARIOS: use.scenarios,
    Check.NATIONAL_GRID: factors.national_grid,
    Check.FACTOR_AGE: factors.factor_age,
    Check.WHOLE_FACTORS: factors.whole_factors,
    Check.MEASURED_FUEL: factors.measured_fuel,
    Check.OWN_POWER: factors.own_power,
    Check.GWP: factors.gwp,
}
_BY_TYPE: dict[type, Callable[[Any, Evidence], Judgement]] = {
    Check: lambda check, evidence: _PLAIN[check](evidence),
    kinds.Computed: lambda *_: met(),
    kinds.Judge: lambda *_: to_judge(),
    kinds.Fields: records.fields,
    kinds.Boundary: scope.boundary,
    kinds.Covers: scope.covers,
    kinds.Excludes: scope.excludes,
    kinds.DataTypes: data.data_types,
    kinds.DataPeriod: data.data_period,
    kinds.LocalFactor: factors.local_factor,
}


def check_conformity(
    study: Study,
    footprint: Footprint,
    findings: Findings,
    scenarios: Sequence[Scenario] = (),
    doubts: Sequence[Doubt] = (),
) -> Conformity:
    """Judges every clause of the study's standard. It reads `findings` only for what was left out."""
    evidence = Evidence(study, footprint, scenarios, doubts)
    results = [_result(clause, _judge(clause, evidence)) for clause in study.standard.checklist]
    unconfirmed = any(doubt.is_open for doubt in doubts)
    return Conformity(results, evidence.cutoff, evidence.apart, unconfirmed, *left_out(evidence, findings))


def _result(clause: Clause, judged: Judgement) -> ClauseResult:
    found = judged.verdict, judged.evidence, judged.action, next(iter(judged.places), None)
    return ClauseResult(clause.number, clause.subject, clause.shall, clause.vital, *found, judged.action is FILL_IN)


def _arises(condition: Condition, evidence: Evidence) -> bool:
    study, energy = evidence.study, evidence.footprint.use
    match condition:
        case Stage():
            return condition in study.boundary
        case Kind():
            return any(line.amount for line in evidence.of_kind(condition))
        case UseModel():
            return energy is not None and energy.model is condition
        case Case.FULL_LIFE | Case.PARTIAL:
            return (len(study.boundary) == len(Stage)) == (condition is Case.FULL_LIFE)
        case Case.ALLOCATED:
            return evidence.footprint.is_allocated
        case Case.SERIES:
            return "series" in study.info
        case Case.SEVERAL_SUPPLIERS:
            return any(len(activity.co_suppliers) > 1 for activity in evidence.activities)
        case Case.BIOGENIC_CARBON:
            return evidence.apart.biogenic_carbon is not None


def _judge(clause: Clause, evidence: Evidence) -> Judgement:
    if clause.when and not _arises(clause.when, evidence):
        return NOT_APPLICABLE
    judgement = _BY_TYPE[type(clause.check)](clause.check, evidence)
    doubts = [doubt for doubt in evidence.doubts if judgement.breach and judgement.breach.code in doubt.codes]
    # A use scenario that the description contradicts stays wrong, whatever is confirmed.
    if doubts and not any(doubt.is_open for doubt in doubts) and clause.check is not Check.USE_MODEL:
        return to_judge(judgement.evidence, *judgement.places, action=CONFIRMED_BY_USER)
    return judgement
