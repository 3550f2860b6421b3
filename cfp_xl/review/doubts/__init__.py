"""Doubts: figures that count as typed, but cannot be right unless their author says why. See docs/method.md."""

import zlib
from collections.abc import Sequence
from dataclasses import replace

from cfp_xl.locale import doubts as words
from cfp_xl.locale.findings import doubts as problems
from cfp_xl.model.findings import Finding, Findings
from cfp_xl.model.inventory.supply import Sources
from cfp_xl.model.results.doubts import Confirmation, Doubt
from cfp_xl.model.results.footprint import Footprint
from cfp_xl.model.text import Text, Words, figure, join
from cfp_xl.model.workbook.study import Study
from cfp_xl.model.workbook.tables import Role
from cfp_xl.review.doubts.anomaly import Anomaly, Reach
from cfp_xl.review.doubts.checks import anomalies_of
from cfp_xl.review.doubts.confirmations import confirmation_of
from cfp_xl.review.doubts.diagnosis import Correction, Diagnosis
from cfp_xl.review.doubts.inspection import Inspection
from cfp_xl.review.materiality import is_harmless, let_harmless_pass

_BETWEEN = Text("", " ")


def find_doubts(study: Study, footprint: Footprint, sources: Sources, findings: Findings) -> list[Doubt]:
    """Runs the plausibility checks, and returns one doubt for each slip, with those that were raised earlier.

    It adds a finding for each doubt, which is only a note where the user has confirmed the figure.
    """
    let_harmless_pass(findings, footprint)
    inspection = Inspection(study, footprint)
    confirmations = inspection.cells.confirmations()
    doubts = [_of_finding(finding, inspection) for finding in findings if finding.doubt]
    for doubt in doubts:
        findings.remove(doubt.finding)
        _confirm_and_report(doubt, confirmations, findings)
    doubted = {place for doubt in doubts if doubt.is_open for place in doubt.finding.places}
    # A client copy holds a row for each stage. The rows behind those were judged in its supplier's own run.
    is_copy = study.is_client_copy and len(footprint.inventory.activities) <= len(study.boundary)
    anomalies = [] if is_copy else anomalies_of(inspection)
    diagnosis, remaining = Diagnosis(inspection, sources, anomalies), {anomaly.key: anomaly for anomaly in anomalies}
    for anomaly in anomalies:
        # A whole is bound to look wrong while one of its figures does.
        is_explained = anomaly.reach is Reach.WHOLE and any(doubt.is_open for doubt in doubts)
        if anomaly.key not in remaining or is_explained:
            continue
        correction = diagnosis.correct(anomaly, frozenset(remaining))
        eased = [key for key in remaining if correction and key in correction.eased] or [anomaly.key]
        doubt = _of_anomalies([remaining.pop(key) for key in eased], correction, inspection)
        if doubt.finding.place not in doubted and not _is_trifling(correction, footprint):
            doubts.append(doubt)
            _confirm_and_report(doubt, confirmations, findings)
    return doubts


def _is_trifling(correction: Correction | None, footprint: Footprint) -> bool:
    """Whether a row's slip is too small to ask about. The product's own figures reach the client whatever they move."""
    if correction is None or correction.suspect.cells[0].row.table.role is Role.INFO:
        return False
    return is_harmless(abs(correction.total - footprint.total), footprint.total)


def _confirm_and_report(doubt: Doubt, confirmations: Sequence[Confirmation], findings: Findings) -> None:
    finding = doubt.finding
    doubt.confirmation, has_lapsed = confirmation_of(doubt, confirmations)
    if doubt.confirmation:
        values = {"subject": doubt.subject, "figure": doubt.figure, "reason": doubt.confirmation.reason}
        finding = problems.DOUBT_CONFIRMED.at(finding.place, **values)
    elif has_lapsed:
        finding = replace(finding, message=join((finding.message, words.LAPSED), _BETWEEN))
    findings.include(finding, (finding.place, finding.message, "settled"))


def _of_finding(finding: Finding, inspection: Inspection) -> Doubt:
    place, cell = finding.place, inspection.cells.at(finding.place)
    name = cell.subject if cell else inspection.cells.row_name(place) if place else ""
    # The message holds whatever was doubted, so its checksum stands for the figure where no one cell does.
    said = f"{finding.message.zh}{len(finding.also)}".encode(errors="replace")
    shown = cell.words if cell and not finding.also else f"#{zlib.crc32(said):08x}"
    return Doubt(finding, join((name, f"[{finding.code}]"), " "), shown, finding.message, {finding.code})


def _outcome(correction: Correction, now: float) -> Words:
    cells, values = correction.suspect.cells, correction.values
    change = words.IF_DELETED
    if len({cell.key for cell in cells}) > 1 and any(values):
        change = words.IF_EACH(first=cells[0].shown(values[0]), second=cells[1].shown(values[1]))
    elif any(values):
        change = words.IF_IT_IS(label=cells[0].column.label, value=cells[0].shown(values[0]))
    return words.THEN(change=change, total=figure(correction.total, 4), now=figure(now, 4))


def _of_anomalies(anomalies: Sequence[Anomaly], correction: Correction | None, inspection: Inspection) -> Doubt:
    """One doubt for all that one slip causes, in the words of the check that suspects its cell first."""
    cell = correction.suspect.cells[0] if correction else inspection.cells.at(anomalies[0].place)
    anomaly = next((one for one in anomalies if one.suspects and one.suspects[0].cells[0] == cell), anomalies[0])
    place = cell.place if cell else anomaly.place
    problem, total = anomaly.problem, inspection.footprint.total
    remedy = (correction.slip or problem.action, _outcome(correction, total)) if correction else (problem.action,)
    message = join((problem.evidence, *remedy), _BETWEEN)
    also = [other for other in dict.fromkeys((anomaly.place, *anomaly.also)) if other != place]
    stake = abs(correction.total - total) if correction else anomaly.stake
    finding = Finding(problem.severity, problem.code, message, place, also, doubt=True, stake=stake, gap=problem.gap)
    shown = cell.words if cell else anomaly.measure
    if cell and anomaly.measure and join([anomaly.measure]) != join([shown]):
        shown = Text("{typed} ({measure})", "{typed} ({measure})")(typed=shown, measure=anomaly.measure)
    subject = cell.subject if cell else inspection.cells.row_name(place)
    return Doubt(finding, subject, shown, problem.evidence, {one.problem.code for one in anomalies})
