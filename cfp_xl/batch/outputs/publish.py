"""Writing one workbook's outputs. All are made before any is written."""

from cfp_xl.batch.inputs.shared_files import has_error, within
from cfp_xl.batch.jobs import Job, Options
from cfp_xl.batch.outputs.client_files import client_files, is_unfit
from cfp_xl.batch.outputs.output_files import path_for, write_output
from cfp_xl.batch.steps.assess import Reading
from cfp_xl.locale.findings.suppliers import NAMING_OTHER_FILES
from cfp_xl.locale.mail import YOUR_PARTS
from cfp_xl.model.findings import Refusal, Severity, only_at
from cfp_xl.model.names import name_key
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.results.delivery import Delivery
from cfp_xl.model.results.outcome import Outcome
from cfp_xl.model.text import LANGS
from cfp_xl.reading.clients import clients_of
from cfp_xl.standards import SUPPLIER
from cfp_xl.writing.marked import marked_copy
from cfp_xl.writing.result import result_workbook


def publish(outcome: Outcome, job: Job, options: Options, reading: Reading, assessment: Assessment | None) -> None:
    """Writes a product's outputs, or its marked copy, and gives `outcome` its findings, to which writing may add."""
    clients = clients_of(reading.study, options.lang)
    outcome.deliveries, contents = [Delivery(client) for client in clients], dict[str, bytes]()
    try:
        if assessment:
            contents, outcome.deliveries = client_files(assessment, clients, job, options)
        if options.out:
            own = _results(assessment, options) if assessment else _corrections(reading, outcome, job, options)
            for key, content in (own | contents).items():
                # A file in another language, whose key ends in that, has that language's ending.
                spoken = next((other for other in LANGS if key.endswith(f"_{other}")), options.lang)
                path = path_for(options.out, job.stem, key.removesuffix(f"_{spoken}"), spoken)
                outcome.outputs[key], remarks = write_output(path, content, options.lang)
                for remark in remarks:
                    reading.findings.include(remark)
    except Refusal as refusal:
        reading.findings.include(refusal.finding)
        outcome.figures = None
    outcome.findings = list(reading.findings)


def _results(assessment: Assessment, options: Options) -> dict[str, bytes]:
    """The content of each of the company's own files, by kind.

    The result is made last, so that it lists what the other outputs found. Each writer is imported only when wanted.
    """
    lang, contents = options.lang, {}
    if options.olca:
        from cfp_xl.writing.olca import olca_package

        contents["olca"] = olca_package(assessment, lang)
    if options.report and not (options.withhold_unfit and is_unfit(assessment)):
        from cfp_xl.writing.report import report, report_gaps

        report_gaps(assessment, assessment.findings)
        contents["report"] = report(assessment, lang, options.logo)
    return {"result": result_workbook(assessment, lang), **contents}


def _corrections(reading: Reading, outcome: Outcome, job: Job, options: Options) -> dict[str, bytes]:
    study, findings, lang, preview = reading.study, reading.findings, options.lang, outcome.preview
    if job.model is not None:  # The factory workbook and the parts lists are marked elsewhere, once for all models.
        bill, outcome.findings = study.files[0], list(findings)
        own, name = within(bill.name, outcome.unasked), bill.name.rpartition("/")[2]
        return {"marked": marked_copy(bill.book, own, bill.bands, lang, name)} if has_error(own) else {}
    # The copy may go back to a supplier, who must not learn of the buyer's other files.
    own = [
        finding
        for finding in only_at(findings, lambda place: not (place and place.file))
        if finding.severity is Severity.ERROR or (finding.place and finding.code not in NAMING_OTHER_FILES)
    ]
    if outcome.offer and not outcome.is_own:
        preview = None  # Its total may rest on the buyer's factors, or on other suppliers' answers.
    name = reading.name.rpartition("/")[2]
    contents = {"marked": marked_copy(reading.book, own, study.bands, lang, name, study, preview)}
    if outcome.files or study.files:  # A parts list served it, so it is the company's own, and goes to nobody.
        return contents
    lacks_only_factors = outcome.offer is not None and outcome.offer.obstacle is None  # which the buyer is to find
    info = study.info
    is_suppliers = "code" in info or name_key(info.text("template")) == SUPPLIER.key
    if options.mail and is_suppliers and not lacks_only_factors:
        from cfp_xl.writing.mail import corrections_to

        product = " ".join(filter(None, (info.text("product"), info.text("code"))))
        contents["mail"] = corrections_to(info, product or YOUR_PARTS, findings, contents["marked"], lang)
    return contents
