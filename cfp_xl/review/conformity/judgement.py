"""What one check comes to."""

from collections.abc import Sequence
from typing import NamedTuple

from cfp_xl.locale.findings.doubts import Suspicion
from cfp_xl.model.results.conformity import Verdict
from cfp_xl.model.text import Words
from cfp_xl.model.workbook.cells import Place


class Judgement(NamedTuple):
    verdict: Verdict
    evidence: Words = ""  # only what the verdict and the requirement do not say
    action: Words = ""
    places: Sequence[Place] = ()
    breach: Suspicion | None = None  # where it is a doubt too


NOT_APPLICABLE = Judgement(Verdict.NOT_APPLICABLE)


def met(evidence: Words = "", *places: Place) -> Judgement:
    return Judgement(Verdict.MET, evidence, places=places)


def to_judge(evidence: Words = "", *places: Place, action: Words = "") -> Judgement:
    """The requirement says what to judge. `action` is only for what can be entered to settle it."""
    return Judgement(Verdict.TO_JUDGE, evidence, action, places)


def not_met(evidence: Words, action: Words, *places: Place) -> Judgement:
    return Judgement(Verdict.NOT_MET, evidence, action, places)


def breached(breach: Suspicion, *places: Place) -> Judgement:
    return Judgement(Verdict.NOT_MET, breach.evidence, breach.action, places, breach)
