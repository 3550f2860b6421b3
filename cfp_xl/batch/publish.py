"""Writing one workbook's outputs. All are made before any is written."""

from cfp_xl.batch import outputs
from cfp_xl.batch.assess import Reading
from cfp_xl.batch.jobs import Job, Options
from cfp_xl.model.assessment import Assessment
from cfp_xl.model.findings import Refusal
from cfp_xl.model.outcome import Outcome
from cfp_xl.writing.atomic import write_atomically
from cfp_xl.writing.marked import marked_copy
from cfp_xl.writing.result import result_workbook


def publish(outcome: Outcome, job: Job, options: Options, reading: Reading, assessment: Assessment | None) -> None:
    """Also gives `outcome` its findings, to which writing may add."""
    if options.out is None:
        outcome.findings = list(reading.findings)
        return
    try:
        contents = _results(assessment, options) if assessment else _corrections(reading, options)
        outcome.findings = list(reading.findings)
        for kind, content in contents.items():
            path = outputs.path_for(options.out, job.stem, kind, options.lang)
            outcome.findings += outputs.protect(path, options.lang)
            write_atomically(path, content)
            outcome.outputs[kind] = path
    except Refusal as refusal:
        outcome.findings = outcome.findings or list(reading.findings)
        outcome.fail(refusal.finding)
    outputs.retire_rest(outcome, job, options)


def _results(assessment: Assessment, options: Options) -> dict[str, bytes]:
    return {"result": result_workbook(assessment, options.lang)}


def _corrections(reading: Reading, options: Options) -> dict[str, bytes]:
    marked = marked_copy(
        reading.book, list(reading.findings), reading.study.bands, options.lang, reading.name.rpartition("/")[2]
    )
    return {"marked": marked}
