"""Bills of materials among a batch's files that no factory workbook names.

A bill whose started workbook is in the batch needs nothing more. In a workspace any other gets one, in the input
folder, where the next run computes it; beside a factory workbook it is more likely a model that is still to be listed.
Elsewhere the user is pointed to `cfp-xl bom`.
"""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from cfp_xl.batch.jobs import Options
from cfp_xl.batch.steps.workers import Deferred, Failure, Pool, Task, seconds_for
from cfp_xl.locale.findings import files
from cfp_xl.locale.findings.factory import NO_MODELS
from cfp_xl.locale.findings.reading import NOT_A_FOOTPRINT_WORKBOOK
from cfp_xl.model.inventory.factor import FactorTable
from cfp_xl.model.results.outcome import Outcome

if TYPE_CHECKING:
    from cfp_xl.batch.inputs import starting
else:
    starting = Deferred("cfp_xl.batch.inputs.starting")

_MAY_BE_BILLS = frozenset(
    problem.code
    for problem in (NOT_A_FOOTPRINT_WORKBOOK, files.FILE_IS_TEXT, files.FILE_IS_WEB_PAGE, files.FILE_IS_XML)
)
_EXPORT_ENDINGS = frozenset((".csv", ".tsv", ".txt", ".htm", ".html", ".mht", ".xml"))


def _stopped_by(outcome: Outcome) -> str:
    return outcome.findings[0].code if outcome.findings else ""


def settle_bills(
    outcomes: list[Outcome], others: list[Path], options: Options, company: FactorTable, pool: Pool
) -> None:
    """Looks for bills among the files that were refused or passed over, and updates both lists in place.

    `others` are the files that were passed over as no spreadsheets.
    """
    named = {path.resolve() for outcome in outcomes for path in outcome.files.values()}
    origins = {outcome.file: outcome.origin for outcome in outcomes if outcome.origin}
    refused = {each.file: each for each in outcomes if _stopped_by(each) in _MAY_BE_BILLS}
    factories = sorted({each.file for each in outcomes if each.model or _stopped_by(each) == NO_MODELS.code})
    exports = [path for path in others if path.suffix.lower() in _EXPORT_ENDINGS and (options.inputs or origins)]
    paths = [path for path in (*refused, *exports) if path.resolve() not in named and path != options.factors]
    tasks = [
        Task(partial(starting.look_at, path, origins, options, company, factories), seconds_for(path)) for path in paths
    ]
    # One at a time where they write, since two bills of one name must not take the same file.
    waves = [[task] for task in tasks] if options.inputs else [tasks]
    looks = [look for wave in waves for _, look in sorted(pool.run(wave), key=lambda done: done[0])]
    for path, look in zip(paths, looks, strict=True):
        if look is None:
            continue
        findings, written, replaced = ([look.finding], None, None) if isinstance(look, Failure) else look
        earlier = refused.get(path)
        outcomes[:] = [each for each in outcomes if each is not earlier and each.file != replaced]
        if findings and (earlier or options.inputs):
            kept = earlier.findings if earlier and not options.inputs else []
            outcome = Outcome(path, earlier.name if earlier else path.name, kept + findings)
            outcome.outputs = {"workbook": written} if written else {}
            outcomes.append(outcome)
        if not earlier and (options.inputs or not findings):
            others.remove(path)
