"""A batch as the JSON of the command line, which the Python API returns too. Its keys never change."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from cfp_xl.model.findings import Finding
from cfp_xl.model.inventory.gate import Gate
from cfp_xl.model.results.batch import Batch
from cfp_xl.model.results.delivery import Package
from cfp_xl.model.results.outcome import Listing, Outcome
from cfp_xl.model.results.questions import count_of
from cfp_xl.model.text import Lang, say
from cfp_xl.model.workbook.bills import ColumnUse
from cfp_xl.model.workbook.cells import Place, column_letters
from cfp_xl.model.workbook.started import Entry, Started


def _finding(finding: Finding, lang: Lang, file_of: Callable[[Place | None], Path | None]) -> dict[str, Any]:
    place, file = finding.place, file_of(finding.place)
    return {
        "severity": finding.severity.key,
        "code": finding.code,
        "doubt": finding.doubt,
        "file": str(file) if file else None,
        "sheet": place.sheet if place else None,
        "cell": place.cell if place else None,
        "message": say(finding.message, lang),
        "also": [{"file": str(file_of(other)), "sheet": other.sheet, "cell": other.cell} for other in finding.also],
    }


def _gate(gate: Gate) -> dict[str, float]:
    return {"total": gate.total, "fossil": gate.fossil, "biogenic": gate.biogenic, "primary_share": gate.primary_share}


def _workbook(outcome: Outcome, lang: Lang) -> dict[str, Any]:
    figures = outcome.figures
    preview = outcome.preview if outcome.preview and outcome.preview.total is not None else None
    dqr = figures and {
        "score": figures.dqr.score,
        "grade": figures.dqr.grade.key,
        "provisional": figures.dqr.provisional,
        "proposed": figures.dqr.proposed,
    }
    return {
        "file": str(outcome.file),
        "model": outcome.model or (outcome.identity and outcome.identity.model) or None,
        "status": "ok" if figures else "error",
        "standard": outcome.identity.standard if outcome.identity else None,
        "total": figures and figures.total,
        "reported_total": figures and figures.reported_total,
        "per_litre": figures and figures.per_litre,
        "stages": {stage.key: value for stage, value in figures.stages.items()} if figures else {},
        "gate": _gate(figures.gate) if figures and figures.gate else None,
        "dqr": dqr,
        "cutoff": figures and {"conforms": figures.cutoff_conforms},
        "uncertainty": figures and figures.uncertainty,
        "estimated_share": figures and figures.estimated_share,
        "conformity": figures and {"claimed": figures.claims_conformity, "failed": list(figures.failed_clauses)},
        "preview": preview and {"total": preview.total, "open": preview.open},
        "doubts": len(outcome.doubts),
        "outputs": {kind: str(path) for kind, path in outcome.outputs.items()},
        "findings": [_finding(finding, lang, outcome.file_of) for finding in outcome.findings],
    }


def _listing(listing: Listing, lang: Lang) -> dict[str, Any]:
    return {
        "file": str(listing.file),
        "kind": listing.kind.key,
        "status": "error" if listing.failed else "ok",
        "producer": listing.producer or None,
        "entries": listing.entries,
        "outputs": {kind: str(path) for kind, path in listing.outputs.items()},
        "findings": [_finding(finding, lang, lambda _: listing.file) for finding in listing.findings],
    }


def _client(package: Package) -> dict[str, Any]:
    outputs = {kind: str(path) for kind, path in package.outputs.items()}
    return {"name": package.client.name, "lang": package.client.lang, "models": package.models, "outputs": outputs}


def as_json(batch: Batch, lang: Lang) -> dict[str, Any]:
    listed = str(batch.question_list) if batch.question_list else None
    return {
        "summary": str(batch.summary) if batch.summary else None,
        "workbooks": [_workbook(outcome, lang) for outcome in batch.outcomes],
        "clients": [_client(package) for package in batch.packages],
        "lists": [_listing(listing, lang) for listing in batch.lists],
        "questions": count_of(batch.questions),
        "question_list": listed,
        "open_parts": [listed] if listed and any(row.question.part for row in batch.questions) else [],
        "findings": [_finding(finding, lang, lambda _: batch.summary) for finding in batch.findings],
    }


def _entry(entry: Entry) -> dict[str, Any]:
    return {
        "sheet": entry.sheet,
        "row": entry.row,
        "quantity": entry.quantity,
        "unit": entry.unit,
        "class": entry.part_class.key if entry.part_class else None,
        "package": entry.package,
        "kgco2e": entry.kgco2e,
        "needs": list(entry.needs),
    }


def _column(use: ColumnUse) -> dict[str, Any]:
    place = use.place
    return {
        "sheet": place.sheet,
        "column": column_letters(place.column),
        "heading": use.heading,
        "meaning": use.meaning.key,
    }


def _bill(started: Started, lang: Lang) -> dict[str, Any]:
    return {
        "file": str(started.file),
        "status": "ok" if started.entries else "error",
        "total": started.total if started.entries else None,
        "open": started.open,
        "outputs": {"workbook": str(started.workbook)} if started.workbook else {},
        "findings": [_finding(finding, lang, lambda _: started.file) for finding in started.findings],
        "columns": [_column(use) for use in started.columns],
        "rows": [_entry(entry) for entry in started.entries],
    }


def bills_as_json(bills: list[Started], lang: Lang) -> dict[str, Any]:
    return {"bills": [_bill(started, lang) for started in bills]}
