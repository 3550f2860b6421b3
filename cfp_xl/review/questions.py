"""What one product asks besides its open parts: its findings' queries, its doubts and its proposed scores."""

from collections.abc import Iterable, Iterator

from cfp_xl.locale import questions as words
from cfp_xl.locale.findings.quality import DQR_PROVISIONAL
from cfp_xl.model.findings import Finding, Query, Severity
from cfp_xl.model.inventory.lines import Inventory
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.results.questions import Preview, Question, Urgency
from cfp_xl.model.terms import Answer
from cfp_xl.model.text import Words
from cfp_xl.review.plan.answers import plan_questions


def preview_of(inventory: Inventory) -> Preview:
    lacking = {line.activity for line in inventory.open_lines}
    boards = sum(row.activity is None for row in inventory.open_rows)
    return Preview(inventory.sum() if inventory.lines else None, len(lacking) + boards)


def _question(finding: Finding, query: Query, total: float, figure: Words = "") -> Question:
    urgency = Urgency.CLIENT if finding.doubt or query.is_for_a_client else Urgency.OPTIONAL
    return Question(
        subject=query.subject,
        text=finding.message,
        urgency=Urgency.FIGURE if finding.severity is Severity.ERROR else urgency,
        place=finding.place,
        stake=abs(finding.stake / total) if finding.stake is not None and total else None,
        options=query.options,
        figure=figure,
        replaces=finding.marks,
    )


def _doubts(assessment: Assessment) -> Iterator[Question]:
    for doubt in assessment.doubts:
        if doubt.is_open and not doubt.finding.query:
            query = Query(doubt.subject, (*words.CONFIRMING, words.IS_WRONG))
            yield _question(doubt.finding, query, assessment.footprint.total, doubt.figure)


def _scores(assessment: Assessment) -> Iterator[Question]:
    study, offered = assessment.study, assessment.footprint.dqr.if_accepted
    subject = study.info.label("accept_scores")
    if offered is not None and "accept_scores" not in study.info and not Answer.find(study.reply_to(subject)):
        options, replaces = (Answer.YES.label, Answer.NO.label), frozenset({(DQR_PROVISIONAL.code, None)})
        yield Question(subject, words.ACCEPT_SCORES, Urgency.OPTIONAL, None, None, options, replaces=replaces)


def questions_of(findings: Iterable[Finding], total: float, assessment: Assessment | None) -> list[Question]:
    """All but those about parts. A doubt is only asked once there is a footprint to hold it against."""
    return [
        *(_question(finding, finding.query, total) for finding in findings if finding.query),
        *((*_doubts(assessment), *_scores(assessment), *plan_questions(assessment)) if assessment else ()),
    ]
