"""The work on a factory workbook, a parts list or one model, as a worker process does it."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace

from cfp_xl.batch.cache.scratch import Scratch
from cfp_xl.batch.jobs import Job, ModelJob, Options, PartsFile, Waiting, Works
from cfp_xl.batch.steps.assess import Reading, check_size
from cfp_xl.calculation.suppliers.supplies import answers_in, are_usable
from cfp_xl.locale.findings.factory import BILL_UNREADABLE
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Finding, Findings, Refusal
from cfp_xl.model.inventory.lines import Inventory
from cfp_xl.model.inventory.supply import Offer, Sources, code_family
from cfp_xl.model.names import name_key
from cfp_xl.model.results.outcome import Listing, ListKind
from cfp_xl.model.text import Lang, say
from cfp_xl.model.workbook.cells import Book
from cfp_xl.model.workbook.factory import FileRole, InputFile
from cfp_xl.model.workbook.study import Study
from cfp_xl.reading.answers.questions import with_answers
from cfp_xl.reading.answers.short_answer import has_supply_list
from cfp_xl.reading.factory.assembly import model_findings, model_study
from cfp_xl.reading.factory.library import add_replies, drop_listed_factor, fill_blanks
from cfp_xl.reading.factory.list_file import read_parts_list
from cfp_xl.reading.factory.meters import meters_of
from cfp_xl.reading.factory.own_files import Own, is_products_workbook, read_own
from cfp_xl.reading.factory.parts_list import PartsList
from cfp_xl.reading.factory.scope import rows_for
from cfp_xl.reading.factory.workbook import Factory, read_factory
from cfp_xl.reading.files import load_book
from cfp_xl.writing.marked import marked_copy


def read_shared(job: Job, book: Book, scratch: Scratch) -> Works | PartsFile | None:
    """Reads a factory workbook or a parts list, and puts it aside for all that need it. None for any other book."""
    is_suppliers = any(map(has_supply_list, book.sheets))
    if read := read_factory(book):
        factory, library = read
        entries = [
            (at, model.text("model") or str(model.index + 1), model.text("bill"), model.place("bill"))
            for at, model in enumerate(factory.models)
            if "bill" in model
        ]
        return Works(
            parts=_store(job, library, [*factory.findings, *library.findings], scratch),
            stored=scratch.put(factory),
            models=entries,
            meters=meters_of(factory, factory.rows),
            has_supply_list=is_suppliers,
        )
    parts = None if is_suppliers else read_parts_list(book)
    return _store(job, parts, parts.findings, scratch) if parts else None


def _store(job: Job, library: PartsList, findings: list[Finding], scratch: Scratch) -> PartsFile:
    listing = Listing(job.path, job.name, ListKind.PARTS, findings, library.producer, library.parts)
    suppliers = {row.text("supplier") for rows in library.by_code.values() for row in rows}
    return PartsFile(job, listing, scratch.put(library, "parts"), frozenset(suppliers), library.answers_of)


def cut_bill(scratch: Scratch, _: Options, sharing: Sequence[Waiting]) -> list[Waiting]:
    """Parses a file that several models name, and stores each one's rows as if they were a file of its own."""
    models = [one.model for one in sharing if one.model]
    parts = _read_bill(_factory(models[0], sharing[0], scratch), models, scratch)
    return [
        replace(one, model=replace(model, opened=scratch.put(part, str(model.position))))
        for one, model, part in zip(sharing, models, parts, strict=True)
    ]


def read_model(model: ModelJob, waiting: Waiting, scratch: Scratch) -> Reading | list[Finding]:
    """Reads one model's study. Where its bill is missing or unreadable, returns the findings instead."""
    factory, findings = _factory(model, waiting, scratch), Findings()
    [own] = _read_bill(factory, [model], scratch)
    if isinstance(own, Finding):
        shared = rows_for(model.position, factory.rows, factory.scopes)
        return [own, *model_findings(factory, model.position, shared)]
    return Reading(model.factory_name, factory.book, model_study(factory, model.position, own, findings), findings)


def _factory(model: ModelJob, waiting: Waiting, scratch: Scratch) -> Factory:
    factory: Factory = scratch.copy_of(model.factory)
    for file, library in _lists(waiting, scratch):
        add_replies(factory.draft, file, library)  # An answer may say how to read the bill.
    return factory


def _read_bill(factory: Factory, models: Sequence[ModelJob], scratch: Scratch) -> Sequence[Own | Finding]:
    """What each of the `models` has of the file that they name, or why it has nothing."""
    first = models[0]
    if isinstance(first.bill, Finding):
        return [first.bill]
    try:
        opened = scratch.copy_of(first.opened) if first.opened else load_book(first.bill, allow_text=True)
        if isinstance(opened, Own | Finding):
            return [opened]
        check_size(book := opened.book if isinstance(opened, Reading) else opened)
        if not first.opened and is_products_workbook(book, factory.draft.standard):
            book = with_answers(book, Findings())
        file = InputFile(first.bill_name, FileRole.BILL, book)
        return list(read_own(factory, [model.position for model in models], file))
    except Refusal as refusal:
        rows, reason = (factory.models[model.position] for model in models), refusal.finding.message
        return [BILL_UNREADABLE.at(row.place("bill"), text=quote(row.text("bill")), reason=reason) for row in rows]


def _lists(waiting: Waiting, scratch: Scratch) -> list[tuple[InputFile, PartsList]]:
    lists: list[tuple[str, PartsList]] = [(name, scratch.shared(stored)) for name, stored in waiting.lists]
    return [(InputFile(name, FileRole.PARTS, library.book), library) for name, library in lists]


def with_parts(reading: Reading, waiting: Waiting, scratch: Scratch) -> Reading:
    """Fills a study's blanks from its factory's own parts list, and from the other lists that serve it."""
    own = scratch.shared(waiting.model.library) if waiting.model else None
    book = fill_blanks(reading.study, own, _lists(waiting, scratch), reading.findings)
    return replace(reading, book=book or reading.book)


def with_carried(study: Study, sources: Sources) -> Sources:
    """Adds the answers and company factors that a result carries to `sources`. The batch's own come first."""
    offers: dict[str, list[Offer]] = {}
    for offer in study.carried.offers:
        offers.setdefault(code_family(offer.code), []).append(offer)
    return replace(sources, offers={**offers, **sources.offers}, company={**study.carried.factors, **sources.company})


def prefer_answers(study: Study, sources: Sources) -> list[Offer]:
    """Drops a parts list's factor from each row that has a usable answer, and returns the answers that rows have."""
    found: list[Offer] = []
    for row in study.activity_rows():
        answers = answers_in(sources, row, study) if row.text("code") else []
        if are_usable(answers):
            drop_listed_factor(row)
        found += answers
    return list(dict.fromkeys(found))


def carry(study: Study, answers: list[Offer], sources: Sources, inventory: Inventory) -> None:
    """Notes on the study the answers and company factors that its result must hold, to be computed again alone."""
    study.carried.offers = [offer for offer in answers if offer.obstacle is None]
    # A fuel's line has a factor that is worked out from the company's, and may go by its row's name instead.
    names = {name_key(say(name, "zh")) for line in inventory.lines for name in (line.factor.name, line.activity.name)}
    study.carried.factors = {key: factors for key, factors in sources.company.items() if key in names}


def fingerprint(reading: Reading) -> str:
    """A digest by which duplicates are found. It is equal only for the same model of identical files."""
    study, own = reading.study, reading.book.sha256
    if study.model is None or any(file.copies for file in study.files):
        return own
    return hashlib.sha256(f"{own} {study.model.name} {[file.book.sha256 for file in study.files]}".encode()).hexdigest()


def marked(parts: PartsFile, findings: list[Finding], scratch: Scratch, lang: Lang) -> bytes:
    library: PartsList = scratch.shared(parts.stored)
    return marked_copy(library.book, findings, library.bands, lang, parts.job.name.rpartition("/")[2])
