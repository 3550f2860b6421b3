"""Once all models are computed: what there is to say of a file that many of them share, and its one marked copy."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from cfp_xl.batch.jobs import PartsFile, Works
from cfp_xl.locale.findings import factory as problems
from cfp_xl.model.findings import Finding, Findings, Severity, only_at
from cfp_xl.model.results.outcome import Outcome
from cfp_xl.model.workbook.factory import Reconciled
from cfp_xl.model.workbook.sharing import Sharing


def found_in(file: str | None, outcomes: Iterable[Outcome]) -> list[Finding]:
    """The outcomes' findings that lie in `file`, with their places as that file's own.

    A `file` of None means the outcomes' own file. Errors that the list of open parts asks about are left out.
    """
    return [finding for outcome in outcomes for finding in within(file, outcome.unasked)]


def within(file: str | None, findings: Iterable[Finding]) -> list[Finding]:
    placed = ((one, [at._replace(file=None) for at in one.places if at.file == file]) for one in findings)
    return [replace(finding, place=places[0], also=places[1:]) for finding, places in placed if places]


def each_once(findings: Iterable[Finding]) -> list[Finding]:
    """Merges the findings with which several models report one fault, keeping all their places."""
    merged = Findings()
    for finding in findings:
        for place in (finding.place, *finding.also):
            merged.include(replace(finding, place=place, also=[]), finding.message)
    return list(merged)


def has_error(findings: Iterable[Finding]) -> bool:
    return any(finding.severity is Severity.ERROR for finding in findings)


def models_of(works: Works, outcomes: Iterable[Outcome]) -> list[Outcome]:
    return [outcome for outcome in outcomes if outcome.model and outcome.file == works.parts.job.path]


def left_over(works: Works, models: Sequence[Outcome]) -> list[Finding]:
    """The factory workbook's findings that concern no model, such as a fault in a part that none of them uses."""
    told = {mark for finding in found_in(None, models) for mark in finding.marks}

    def untold(finding: Finding) -> Iterable[Finding]:
        return only_at([finding], lambda place: (finding.code, place) not in told if place else not models)

    return [kept for finding in works.parts.listing.findings for kept in untold(finding)]


def of_list(parts: PartsFile, served: Sequence[Outcome]) -> list[Finding]:
    """A parts list's own findings, and those that the products it serves found in it."""
    unused = [] if served or not parts.listing.entries else [problems.LIST_SERVES_NOBODY.at()]
    return each_once([*parts.listing.findings, *found_in(parts.job.name, served), *unused])


def reconciled(works: Works, models: Sequence[Outcome], *, named: bool) -> list[Reconciled]:
    """Each meter, with the shares that the models' own calculations gave them."""
    return [
        Reconciled(
            meter.by_mass(Sharing.MASS.label) if any(meter.place in one.meters_by_mass for one in models) else meter,
            works.parts.job.name if named else "",
            {one.model or "": one.meter_amounts[meter.place] for one in models if meter.place in one.meter_amounts},
        )
        for meter in works.meters
    ]
