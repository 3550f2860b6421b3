"""A study against its standard, clause by clause."""

from cfp_xl.model.conformity import ClauseResult, Conformity, Verdict
from cfp_xl.model.findings import Findings
from cfp_xl.model.footprint import Footprint
from cfp_xl.model.study import Study
from cfp_xl.model.text import join
from cfp_xl.review.apart import report_apart
from cfp_xl.review.cutoff import check_cutoff


def check_conformity(study: Study, footprint: Footprint, findings: Findings) -> Conformity:
    cutoff, rule = check_cutoff(study, footprint), study.standard.cutoff
    verdict = Verdict.MET if cutoff.conforms else Verdict.NOT_MET
    evidence = join([*(breach for item in cutoff.omissions for breach in item.breaches), *cutoff.breaches])
    clauses = [ClauseResult(rule.clause, rule.wording, True, verdict, evidence, "")]
    return Conformity(clauses, cutoff, report_apart(study, footprint))
