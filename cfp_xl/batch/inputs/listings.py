"""Short answers: files that give figures for parts, and have no total of their own."""

from cfp_xl.batch.jobs import Job, Options
from cfp_xl.batch.outputs import output_files
from cfp_xl.calculation.suppliers.short_answers import offers_in
from cfp_xl.locale.mail import YOUR_PARTS
from cfp_xl.model.findings import Findings, Refusal
from cfp_xl.model.results.outcome import Listing, ListKind
from cfp_xl.model.workbook.cells import Book
from cfp_xl.reading.answers.short_answer import ShortAnswer, read_short_answer
from cfp_xl.writing.marked import marked_copy


def read_answers(job: Job, book: Book, options: Options) -> Listing | None:
    """Reads a supplier's short answer, and writes its marked copy if it has errors. None for any other workbook."""
    findings = Findings()
    answer = read_short_answer(book, findings)
    if answer is None:
        return None
    offers, text = offers_in(answer, job.name, findings), answer.info.text
    noted = [(row.text("supplier"), row.text("supplier_email")) for row in answer.rows if "supplier_email" in row]
    listing = Listing(
        file=job.path,
        name=job.name,
        kind=ListKind.ANSWERS,
        findings=list(findings),
        producer=text("producer"),
        entries=len(offers),
        offers=offers,
        contact=" ".join(filter(None, (text("contact"), text("phone"), text("email")))),
        email=text("email"),
        addresses=noted,
    )
    contents = _corrections(answer, book, job, findings, options) if options.out and findings.failed else {}
    write_outputs(listing, contents, job, options)
    return listing


def write_outputs(listing: Listing, contents: dict[str, bytes], job: Job, options: Options) -> None:
    if options.out is None:
        return
    try:
        for kind, content in contents.items():
            path = output_files.path_for(options.out, job.stem, kind, options.lang)
            listing.outputs[kind], remarks = output_files.write_output(path, content, options.lang)
            listing.findings += remarks
    except Refusal as refusal:
        listing.findings.insert(0, refusal.finding)


def _corrections(answer: ShortAnswer, book: Book, job: Job, findings: Findings, options: Options) -> dict[str, bytes]:
    """The marked copy of a faulty answer, and the mail that returns it, by kind of output.

    A list that names suppliers may be the buyer's own, and so gets no mail.
    """
    marked = marked_copy(book, list(findings), answer.bands, options.lang, job.name.rpartition("/")[2])
    if not options.mail or any("supplier" in row for row in answer.rows):
        return {"marked": marked}
    from cfp_xl.writing.mail import corrections_to

    return {"marked": marked, "mail": corrections_to(answer.info, YOUR_PARTS, findings, marked, options.lang)}
