"""The rounds of a batch: read every file, put each product together, and compute suppliers before their customers."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from cfp_xl.batch.cache.record import file_digest
from cfp_xl.batch.inputs import shared_files
from cfp_xl.batch.inputs.discovery import Found
from cfp_xl.batch.inputs.factories import plan_models, sharing_a_bill, with_lists
from cfp_xl.batch.jobs import Job, Options, PartsFile, Unrecognised, Waiting, Works
from cfp_xl.batch.steps.order import OfferIndex
from cfp_xl.batch.steps.scheduler import Call, Step, Steps, T, call
from cfp_xl.batch.steps.workers import Deferred, Failure
from cfp_xl.locale.findings import batch as problems
from cfp_xl.locale.findings.bills import BILL_CHANGED
from cfp_xl.locale.findings.factory import NO_MODELS
from cfp_xl.model.findings import Finding
from cfp_xl.model.inventory.factor import FactorTable
from cfp_xl.model.inventory.supply import Offer, Sources
from cfp_xl.model.results.outcome import Listing, Outcome
from cfp_xl.model.workbook.factory import Reconciled

if TYPE_CHECKING:
    from cfp_xl.batch.steps import tasks
else:
    tasks = Deferred("cfp_xl.batch.steps.tasks")

Progress = Callable[[int, int], None]  # how many products are done, of how many


def _about_origin(waiting: Waiting) -> list[Finding]:
    """The findings for a started workbook whose bill has changed since."""
    if (origin := waiting.origin) is None:
        return []
    is_changed = file_digest(waiting.job.path.parent / Path(origin.bill).name) not in (None, origin.sha256)
    return [BILL_CHANGED.at(file=origin.bill)] * is_changed


def _reading_step(work: Call[T], one: Waiting) -> Step[T]:
    """A step that reads the product `one`, with its lists and its bill."""
    model, needs = one.model, [one.stored, *(name for _, name in one.lists)]
    needs += [model.factory, model.opened or ""] if model else []
    bills = (model.bill,) if model and isinstance(model.bill, Path) else ()
    return Step(work, one.job, bills, tuple(filter(None, needs)))


class Rounds:
    def __init__(self, found: Found, options: Options, steps: Steps, progress: Progress) -> None:
        self._found, self._options, self._steps, self._progress = found, options, steps, progress
        self._offers = OfferIndex()
        self._notices: list[Finding] = []  # what each product is told of the company's factor list
        self._unreadable: list[str] = []
        self._done, self._total = 0, len(found.jobs)
        self.company: FactorTable = {}
        self.outcomes: list[Outcome] = []
        self.lists: list[Listing] = []
        self.meters: list[Reconciled] = []
        self.others = list(found.others)

    def compute(self) -> None:
        if not self._found.jobs:
            return
        self._progress(0, self._total)
        self._read_company_factors()
        jobs = self._found.jobs
        values = dict(self._steps.run([Step(call(tasks.start, job), job, (job.path,)) for job in jobs]))
        read = {job.path.resolve(): values[index] for index, job in enumerate(jobs)}
        factories = [value for value in read.values() if isinstance(value, Works)]
        plan = plan_models(factories, read, self._found)
        self.others = [path for path in self.others if path.resolve() not in plan.named]
        own = [(job, read[real]) for job in jobs if (real := job.path.resolve()) not in plan.named]
        self._total = len(own) + len(plan.models)
        for job, value in own:
            if not isinstance(value, Waiting):
                self._record(job, value)
        known = {
            self._options.factors,
            *(job.path for job, value in own if isinstance(value, Unrecognised) and value.is_bill),
        }
        self._unreadable = sorted(
            [outcome.name for outcome in self.outcomes if not outcome.identity and outcome.file not in known]
            + [listing.name for listing in self.lists if not listing.is_readable]
        )
        lists = [value for _, value in own if isinstance(value, PartsFile)]
        products = [value for _, value in own if isinstance(value, Waiting)]
        served = list(with_lists([*products, *plan.models], lists))
        self._compute_in_order(self._put_together(self._cut_bills(served)))
        self._report_shared(factories, lists)

    def _read_company_factors(self) -> None:
        """Reads the list that `--factors` names. One with errors becomes a failed outcome of its own."""
        if (path := self._options.factors) is None:
            return
        [(_, value)] = self._steps.run([Step(call(tasks.company_factors), Job(path, path.name, ""), (path,))])
        table, findings = ({}, [value.finding]) if isinstance(value, Failure) else value
        digest = self._steps.digest(path) or ""
        self.company = {key: tuple(replace(one, sha256=digest) for one in factors) for key, factors in table.items()}
        if shared_files.has_error(findings):
            self.outcomes.append(Outcome(path, path.name, findings))
            self._notices = [problems.FACTOR_LIST_FAULTY.at(file=path.name)]
        else:
            self._notices = [problems.from_factor_list(finding, path.name) for finding in findings]

    def _record(self, job: Job, value: object, waiting: Waiting | None = None) -> None:
        if isinstance(value, Failure | Unrecognised):
            value = Outcome(
                job.path, job.name, [value.finding], offer=waiting.offer if waiting else None, model=job.model
            )
        offers: Sequence[Offer] = ()
        if isinstance(value, Listing):
            self.lists.append(value)
            offers = value.offers
        elif isinstance(value, Outcome):
            self.outcomes.append(value)
            offers = [value.offer] if value.offer else []
        elif value is None and job.doubtful:
            self.others.append(job.path)
        self._offers.post(*(replace(offer, sha256=self._steps.digest(job.path) or "") for offer in offers))
        self._done += 1
        self._progress(self._done, self._total)

    def _cut_bills(self, products: Sequence[Waiting]) -> list[Waiting]:
        """A file that several models name is parsed once, by one worker."""
        groups, by_name = sharing_a_bill(products), {one.job.name: one for one in products}
        for index, value in self._steps.run([_reading_step(call(tasks.cut_bill, each), each[0]) for each in groups]):
            if isinstance(value, Failure):
                for one in groups[index]:
                    self._record(one.job, value, by_name.pop(one.job.name))
            else:
                by_name |= {one.job.name: one for one in value}
        return list(by_name.values())

    def _put_together(self, products: Sequence[Waiting]) -> list[Waiting]:
        """Reads each model, and fills blanks from the parts lists, which may name further suppliers."""
        ready = [one for one in products if not (one.model or one.lists)]
        partial = [one for one in products if one.model or one.lists]
        for index, value in self._steps.run([_reading_step(call(tasks.put_together, one), one) for one in partial]):
            if isinstance(value, Waiting):
                ready.append(value)
            else:
                self._record(partial[index].job, value, partial[index])
        return sorted(ready, key=lambda one: one.job.name)

    def _compute_in_order(self, products: Sequence[Waiting]) -> None:
        offers, pending = self._offers, {one.job.name: one for one in products}
        for one in products:
            offers.post(one.offer)
        offers.note_purchases(products)
        while pending:
            wave, steps = offers.next_wave(pending), []
            for one in wave:
                unreadable = self._unreadable if one.wanted else []
                sources = Sources({}, offers.offers_for(one), unreadable, offers.unclaimed_for(one))
                work = call(tasks.compute, one, sources, [*self._notices, *_about_origin(one)], company=self.company)
                steps.append(Step(work, one.job, (), (one.stored,), tuple(one.files.values())))
            for index, value in self._steps.run(steps):
                self._record(wave[index].job, value, pending.pop(wave[index].job.name))

    def _report_shared(self, factories: Sequence[Works], lists: Sequence[PartsFile]) -> None:
        """Gives each factory workbook and parts list one entry and one marked copy, for all products' findings."""
        self.outcomes.sort(key=lambda outcome: outcome.name)
        for works in factories:
            parts, models = works.parts, shared_files.models_of(works, self.outcomes)
            listing = replace(parts.listing, findings=shared_files.left_over(works, models))
            if not models:
                listing.findings.insert(0, NO_MODELS.at())
            self._mark(parts, listing, shared_files.found_in(None, models), models, None)
            if not models:
                self.outcomes.append(Outcome(listing.file, listing.name, listing.findings, outputs=listing.outputs))
            elif listing.findings or listing.entries:
                self.lists.append(listing)
            self.meters += shared_files.reconciled(works, models, named=len(factories) > 1)
        for parts in lists:
            served = [outcome for outcome in self.outcomes if parts.job.name in outcome.files]
            self.lists.append(listing := replace(parts.listing, findings=shared_files.of_list(parts, served)))
            self._mark(parts, listing, [], served, parts.job.name)

    def _mark(
        self, parts: PartsFile, listing: Listing, found: list[Finding], users: Sequence[Outcome], file: str | None
    ) -> None:
        """Writes a shared file's marked copy, if it has an error.

        A product with an error in that file, and no marked copy of its own, links to this one.
        """
        findings = shared_files.each_once([*listing.findings, *found])
        if self._options.out and shared_files.has_error(findings):
            step = Step(call(tasks.mark_shared, parts, findings), parts.job, (), (parts.stored,))
            [(_, value)] = self._steps.run([step])
            listing.findings += [value.finding] if isinstance(value, Failure) else value.findings
            listing.outputs = {} if isinstance(value, Failure) else value.outputs
            for user in users:
                if shared_files.has_error(shared_files.found_in(file, [user])):
                    user.outputs = listing.outputs | user.outputs
