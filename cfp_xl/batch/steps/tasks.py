"""The steps of a batch, as a worker process does them. `rounds.py` puts them in order."""

from dataclasses import replace

from cfp_xl.batch.cache.scratch import Scratch
from cfp_xl.batch.inputs import listings, models
from cfp_xl.batch.inputs.offers import announced_offer, offer_of
from cfp_xl.batch.jobs import Job, Options, PartsFile, Unrecognised, Waiting, Works
from cfp_xl.batch.outputs.publish import publish
from cfp_xl.batch.steps.assess import Reading, assess, check_size, read, read_company_factors
from cfp_xl.calculation import Sources
from cfp_xl.calculation.amounts.allocation import meter_amounts, meters_by_mass
from cfp_xl.calculation.amounts.measuring import declared_units_made
from cfp_xl.calculation.estimates.questions import about_parts
from cfp_xl.calculation.suppliers.purchases import wanted_by
from cfp_xl.locale.findings.reading import NOT_A_FOOTPRINT_WORKBOOK
from cfp_xl.model.findings import Finding, Refusal
from cfp_xl.model.inventory.factor import FactorTable
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.results.outcome import Figures, Identity, Listing, Outcome
from cfp_xl.model.workbook.study import Study
from cfp_xl.reading.bills import is_bill
from cfp_xl.reading.bills.origin import read_origin, with_replies
from cfp_xl.reading.factory.copies import sources_sheet
from cfp_xl.reading.files import load_book
from cfp_xl.reading.pact import read_pact
from cfp_xl.review.comparability import ledger_of
from cfp_xl.review.portfolio import bought_parts
from cfp_xl.review.questions import preview_of, questions_of
from cfp_xl.standards import SUPPLIER

_SPREAD = ("mean", "sd", "p2_5", "p97_5")
cut_bill = models.cut_bill


def company_factors(_: Scratch, options: Options) -> tuple[FactorTable, list[Finding]]:
    assert options.factors
    return read_company_factors(options.factors)


def start(
    scratch: Scratch, options: Options, job: Job
) -> Outcome | Waiting | Listing | Works | PartsFile | Unrecognised | None:
    """Reads a file, and stores what needs other files. None for a file that holds no input, such as a summary."""
    if job.path.suffix.lower() == ".json" and ((listing := read_pact(job.path, job.name)) or job.doubtful):
        return listing
    book = None
    try:
        book = load_book(job.path)
        if book.sheets and all(sheet.stamp is not None for sheet in book.sheets):
            return None
        check_size(book)
        is_result = sources_sheet(book) is not None
        if not is_result and (
            shared := models.read_shared(job, book, scratch) or listings.read_answers(job, book, options)
        ):
            return shared
        reading = read(book, job.name)
    except Refusal as refusal:
        if book and refusal.finding.code == NOT_A_FOOTPRINT_WORKBOOK.code:
            return Unrecognised(job, scratch.put(book), refusal.finding, is_bill(book))
        return Outcome(job.path, job.name, [refusal.finding])
    info = reading.study.info
    is_an_answer = info.text("template") == SUPPLIER.key
    waiting = Waiting(job, "", info.text("producer"), None, (), is_an_answer, is_result, read_origin(book))
    return _stored(waiting, reading, scratch)


def _stored(waiting: Waiting, reading: Reading, scratch: Scratch) -> Waiting:
    study = reading.study
    offer = announced_offer(waiting.job.name, study)
    return replace(waiting, stored=scratch.put(reading), offer=offer, wanted=tuple(wanted_by(study)))


def put_together(scratch: Scratch, options: Options, waiting: Waiting) -> Waiting | Outcome:
    """Reads a factory's model with its bill, and fills any product's blanks from the parts lists that serve it."""
    job, model = waiting.job, waiting.model
    reading = models.read_model(model, waiting, scratch) if model else scratch.copy_of(waiting.stored)
    if isinstance(reading, Reading):
        return _stored(waiting, models.with_parts(reading, waiting, scratch), scratch)
    return Outcome(job.path, job.name, reading, model=job.model, files=waiting.files, is_own=waiting.is_own)


def compute(
    scratch: Scratch, options: Options, waiting: Waiting, sources: Sources, notices: list[Finding], company: FactorTable
) -> Outcome:
    """Computes a product whose suppliers are done, and writes its outputs."""
    job, reading = waiting.job, scratch.copy_of(waiting.stored)
    study, findings = reading.study, reading.findings
    for notice in notices:
        findings.include(notice)
    origin = waiting.origin and with_replies(waiting.origin, study, findings)
    sources = models.with_carried(study, replace(sources, company=company))
    answers = models.prefer_answers(study, sources)
    assessment, (_, purchases, inventory) = assess(reading, sources, plans=options.out is not None)
    outcome = Outcome(job.path, job.name, [], _identity(study), purchases=purchases, files=waiting.files)
    outcome.model, outcome.origin, outcome.is_own = study.model and study.model.name, origin, waiting.is_own
    outcome.sha256 = models.fingerprint(reading)
    outcome.offer = offer_of(job.name, study, assessment, inventory, findings)
    outcome.meters_by_mass = meters_by_mass(study)
    outcome.output, outcome.meter_amounts = declared_units_made(study), meter_amounts(study, inventory)
    if assessment:
        models.carry(study, answers, sources, assessment.footprint.inventory)
        outcome.figures, outcome.plan = _figures(assessment), assessment.analysis.plan
        outcome.goods = bought_parts(assessment.footprint.inventory) if waiting.is_own else []
        outcome.ledger = ledger_of(assessment, outcome.output) if options.ledgers else None
    elif inventory:
        outcome.preview = preview_of(inventory)
    outcome.questions = list(about_parts(study, inventory, findings)) if inventory else []
    publish(outcome, job, options, reading, assessment)
    outcome.questions += questions_of(outcome.findings, inventory.sum() if inventory else 0.0, assessment)
    return outcome


def mark_shared(scratch: Scratch, options: Options, parts: PartsFile, findings: list[Finding]) -> Listing:
    """Writes the one marked copy of a file that many products share. The listing has only what writing it found."""
    listing = replace(parts.listing, findings=[], outputs={})
    listings.write_outputs(
        listing, {"marked": models.marked(parts, findings, scratch, options.lang)}, parts.job, options
    )
    return listing


def _identity(study: Study) -> Identity:
    text, known = study.info.text, "standard" not in study.info.faulty
    return Identity(
        standard=study.standard.key if known else None,
        product=text("product"),
        model=text("model"),
        code=text("code"),
        producer=text("producer"),
        series=text("series"),
        contact=" ".join(filter(None, (text("contact"), text("phone"), text("email")))),
        unit=study.unit,
        period=study.period,
        email=text("email"),
        is_an_answer=text("template") == SUPPLIER.key,
    )


def _figures(assessment: Assessment) -> Figures:
    footprint, conformity = assessment.footprint, assessment.conformity
    return Figures(
        total=footprint.total,
        reported_total=footprint.reported_total,
        per_litre=footprint.per_litre,
        stages=footprint.stages,
        gate=footprint.gate,
        dqr=footprint.dqr,
        cutoff_conforms=conformity.cutoff.conforms,
        uncertainty={key: float(getattr(assessment.analysis.uncertainty, key)) for key in _SPREAD},
        estimated_share=footprint.estimated_share,
        masses=footprint.inventory.balance.sides,
        claims_conformity=conformity.claimed,
        failed_clauses=tuple(dict.fromkeys(result.clause for result in conformity.failed)),
    )
