"""One model's files for its clients, in each language that they read."""

from collections.abc import Iterator

from cfp_xl.batch.jobs import Job, Options
from cfp_xl.batch.outputs.output_files import output_key
from cfp_xl.locale import summary
from cfp_xl.locale.findings import client as problems
from cfp_xl.locale.findings.factory import SENT_BY_SUPPLIER
from cfp_xl.locale.findings.output import CLIENT_FILES_HELD
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Findings, Query
from cfp_xl.model.names import name_key
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.results.delivery import Client, Delivery
from cfp_xl.model.results.disclosure import Disclosure
from cfp_xl.model.text import Lang, Words, some
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.study import Study
from cfp_xl.reading.clients import english_names
from cfp_xl.review.disclosure import disclose
from cfp_xl.review.disclosure.blanks import blank_for_the_claim, by_table
from cfp_xl.review.disclosure.own_words import Translate, has_chinese
from cfp_xl.standards import SUPPLIER


def _into_english(study: Study, findings: Findings) -> Translate:
    """Chinese that has no English yet is asked about, and stays as it was typed meanwhile."""
    given = english_names(study)

    def translate(text: str, place: Place | None) -> str:
        if not has_chinese(text):
            return text
        subject = problems.IN_ENGLISH(text=text)
        if english := given.get(name_key(text)) or study.reply_to(subject):
            return english
        findings.add(problems.ENGLISH_WANTED, place, text, text=quote(text), query=Query(subject, is_for_a_client=True))
        return text

    return translate


def _is_withheld(assessment: Assessment, job: Job, options: Options) -> bool:
    """Whether no client's file may be written. A workspace asks for them for every workbook, so it is the stricter."""
    study, findings = assessment.study, assessment.findings
    if job.suspicion:
        findings.add(SENT_BY_SUPPLIER, reason=job.suspicion)
        return True
    if not options.withhold_unfit:
        return False
    is_dropped = options.inputs and not job.path.resolve().is_relative_to(options.inputs.resolve())
    if is_dropped and (study.model or any(activity.code for activity in assessment.footprint.inventory.activities)):
        findings.add(problems.COMPUTED_ALONE)
        return True
    return is_unfit(assessment)


def is_unfit(assessment: Assessment) -> bool:
    """A supplier's sheet that names no client, or a result in doubt."""
    info = assessment.study.info
    return (info.text("template") == SUPPLIER.key and "client_email" not in info) or assessment.conformity.unconfirmed


def client_files(
    assessment: Assessment, clients: list[Client], job: Job, options: Options
) -> tuple[dict[str, bytes], list[Delivery]]:
    """The content of each file by its key, and what each client is to get.

    A result in doubt goes into no package. Outside a workspace its own files are written, and say that it is in doubt.
    A workspace also keeps it from readers of English until its Chinese words have been translated.
    """
    study, findings, deliveries = assessment.study, assessment.findings, list(map(Delivery, clients))
    is_wanted = options.out and (options.client or options.pact)
    read = {client.lang for client in clients}
    langs = read | {options.lang} if is_wanted else read - {options.lang}
    shown: dict[Lang, Disclosure] = {}
    if "en" in langs:  # Its words are asked for even while nothing is written.
        shown["en"] = disclose(assessment, translate=_into_english(study, findings))
    doubt = next((doubt.finding for doubt in assessment.doubts if doubt.is_open), None)
    if doubt and options.out and (options.mail or (options.withhold_unfit and (is_wanted or options.report))):
        findings.add(CLIENT_FILES_HELD, doubt.place)
    if not is_wanted or _is_withheld(assessment, job, options):
        return {}, deliveries
    if "zh" in langs:
        shown["zh"] = disclose(assessment)
    contents = dict(_written(shown, options)) if options.client else {}
    if options.pact:
        from cfp_xl.writing.pact import gaps, pact_file

        lang: Lang = "en" if "en" in read else "zh"  # one file, which every client's system can read
        if not gaps.report_gaps(shown[lang], study.info, findings):
            contents["pact"] = pact_file(shown[lang], lang)
    if doubt or not options.client:
        return contents, deliveries
    from cfp_xl.writing.client.portal import card_of

    is_held = options.withhold_unfit and any(finding.code == problems.ENGLISH_WANTED.code for finding in findings)
    cards = {lang: card_of(shown[lang], lang) for lang in read}
    return contents, [
        Delivery(client, None, (summary.ENGLISH_HELD,))
        if is_held and client.lang == "en"
        else Delivery(client, cards[client.lang], tuple(_remarks(assessment, shown[client.lang])))
        for client in clients
    ]


def _remarks(assessment: Assessment, shown: Disclosure) -> Iterator[Words]:
    """What the client will read that staff might not expect."""
    if shown.conforms:
        yield summary.CLAIMED
    elif blank := blank_for_the_claim(assessment):
        yield summary.TO_CLAIM_FILL(fields=by_table(assessment.study, blank))
    else:
        yield summary.TO_CLAIM_MEND(subjects=some(shown.broken))
    if shown.comes_out_low:
        yield summary.SAYS_LOW(sentence=shown.comes_out_low)


def _written(shown: dict[Lang, Disclosure], options: Options) -> Iterator[tuple[str, bytes]]:
    from cfp_xl.writing.client import client_workbook

    for lang, disclosure in shown.items():
        yield output_key("client", lang, options), client_workbook(disclosure, lang, options.logo)
        if options.report:
            from cfp_xl.writing.report import client_report

            yield output_key("client_report", lang, options), client_report(disclosure, lang, options.logo)
