"""The interpretation that the standards ask for beside a total. GB/T 46041 5.7; T/CNLIC 0178 8."""

from functools import cache, partial

from cfp_xl.calculation import Sources
from cfp_xl.model.findings import Findings
from cfp_xl.model.results.analysis import Analysis
from cfp_xl.model.results.footprint import Footprint
from cfp_xl.model.results.plan import Plan
from cfp_xl.model.workbook.study import Study
from cfp_xl.review.plan import plan_of
from cfp_xl.review.scenarios import run_scenarios
from cfp_xl.review.scenarios.draft import Base
from cfp_xl.review.sensitivity import tornado
from cfp_xl.review.uncertainty import simulate


def analyse(
    study: Study, footprint: Footprint, sources: Sources, findings: Findings, *, plans: bool = True
) -> Analysis:
    """It adds warnings to `findings`, and never an error."""
    base = Base(study, footprint, sources)
    scenarios = run_scenarios(base, findings)
    plan = plan_of(base, scenarios) if plans else Plan()
    return Analysis(simulate(footprint.items, study.standard), cache(partial(tornado, base)), plan, scenarios)
