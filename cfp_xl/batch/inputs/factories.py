"""What follows from having read every file: each factory's models, and which parts lists serve which products.

A supplier's file lies in the same folders as the buyer's, so both are decided by who made a file.
"""

import posixpath
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from cfp_xl.batch.inputs.discovery import Found
from cfp_xl.batch.inputs.named_files import find_named
from cfp_xl.batch.jobs import Job, ModelJob, PartsFile, Unrecognised, Waiting, Works
from cfp_xl.locale import factory as words
from cfp_xl.locale.findings import factory as problems
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Problem
from cfp_xl.model.names import name_key
from cfp_xl.model.results.outcome import Listing
from cfp_xl.model.text import Text
from cfp_xl.writing.file_names import safe_name


@dataclass(slots=True)
class Plan:
    models: list[Waiting] = field(default_factory=list)
    named: set[Path] = field(default_factory=set)  # resolved; these get no entry of their own


def plan_models(factories: Sequence[Works], read: Mapping[Path, object], found: Found) -> Plan:
    """Makes a job for each model of each factory, with the file that it names as its bill.

    `read` is what came of reading each file, by its resolved path.
    """
    bills = {
        works: [find_named(text, place, works.parts.job.path, found.folders) for _, _, text, place in works.models]
        for works in factories
    }
    makers: dict[Path, set[str]] = defaultdict(set)
    for works, paths in bills.items():
        for real in (path.resolve() for path in paths if isinstance(path, Path)):
            makers[real].add(name_key(works.parts.listing.producer))
    plan, suppliers = Plan(), suppliers_named(read.values())
    names = {job.path.resolve(): job.name for job in found.jobs}
    for works, paths in bills.items():
        job, producer = works.parts.job, works.parts.listing.producer
        is_contested = any(len(makers[path.resolve()]) > 1 for path in paths if isinstance(path, Path))
        suspicion = _suspicion(works, suppliers, is_contested=is_contested)
        for (position, model, text, place), path in zip(works.models, paths, strict=True):
            bill, opened, name = path, None, ""
            if isinstance(path, Path):
                real = path.resolve()
                earlier, name = read.get(real), names.get(real) or _name_in_batch(path, job)
                if problem := _objection(earlier, producer, is_suspect=bool(suspicion)):
                    bill = problem.at(place, text=quote(text))
                elif isinstance(earlier, Waiting | Unrecognised):
                    opened = earlier.stored
                if not problem:
                    plan.named.add(real)
            its_name = found.free_name(f"{job.name}#{model}")
            stem = found.free_stem(its_name, f"{job.stem}/{safe_name(model) or position + 1}")
            own = Job(job.path, its_name, stem, model=model, suspicion=suspicion)
            source = ModelJob(job.name, works.stored, works.parts.stored, position, bill, name, opened)
            files = {name: bill} if isinstance(bill, Path) else {}
            plan.models.append(Waiting(own, "", producer, model=source, files=files))
    return plan


def sharing_a_bill(products: Iterable[Waiting]) -> list[list[Waiting]]:
    """The models of one factory that name one file, wherever there are several."""
    groups = defaultdict(list)
    for one in products:
        if one.model and isinstance(one.model.bill, Path):
            groups[one.model.factory, one.model.bill].append(one)
    return [group for group in groups.values() if len(group) > 1]


def _name_in_batch(bill: Path, factory: Job) -> str:
    """The name within the batch of a bill that was not found as a workbook, such as a CSV file."""
    inside = bill.is_relative_to(factory.path.parent)
    relative = bill.relative_to(factory.path.parent).as_posix() if inside else bill.name
    return posixpath.join(posixpath.dirname(factory.name), relative)


def _objection(earlier: object, producer: str, *, is_suspect: bool) -> Problem | None:
    """Why a file cannot be a model's bill, given what it was read as `earlier`. None where it can."""
    if isinstance(earlier, Works | PartsFile | Listing) or (isinstance(earlier, Waiting) and earlier.has_copies):
        return problems.BILL_OF_OTHER_KIND
    if not isinstance(earlier, Waiting) or (earlier.producer and name_key(earlier.producer) == name_key(producer)):
        return None
    # Where either names no producer they may well be one company's, unless the factory seems to be a supplier's.
    return problems.BILL_OF_OTHER_PRODUCER if is_suspect or (earlier.producer and producer) else None


def suppliers_named(read: Iterable[object]) -> dict[str, set[str]]:
    """For each company that some file names as a supplier, the producers of those files."""
    buyers: dict[str, set[str]] = defaultdict(set)
    for file in read:
        parts = file.parts if isinstance(file, Works) else file
        if isinstance(parts, PartsFile):
            buyer, suppliers = parts.listing.producer, set(parts.suppliers)
        elif isinstance(file, Waiting):
            buyer, suppliers = file.producer, {wanted.supplier for wanted in file.wanted}
        else:
            continue
        for supplier in set(map(name_key, suppliers)) - {"", name_key(buyer)}:
            buyers[supplier].add(name_key(buyer))
    return buyers


def _suspicion(works: Works, suppliers: Mapping[str, set[str]], *, is_contested: bool) -> Text | None:
    """Why a factory workbook may be a supplier's, or None.

    Such a factory's models get no client's files, since it could name the buyer's own files as its bills.
    """
    if works.has_supply_list:
        return words.HAS_SUPPLY_LIST
    if name_key(works.parts.listing.producer) in suppliers:
        return words.IS_A_SUPPLIER
    return words.SHARES_A_BILL if is_contested else None


def _serves(parts: PartsFile, product: Waiting, *, is_own: bool) -> bool:
    producer = name_key(product.producer)
    if parts.answers_of is not None:  # A list of questions is for a whole run, and each answer names its producer.
        return producer in parts.answers_of and not product.is_an_answer
    is_below = product.job.path.parent.resolve().is_relative_to(parts.job.path.parent.resolve())
    is_theirs = name_key(parts.listing.producer) == producer if parts.listing.producer else is_own
    return is_below and is_theirs and not (product.has_copies or product.is_an_answer)


def with_lists(products: Sequence[Waiting], lists: Sequence[PartsFile]) -> Iterator[Waiting]:
    """Gives each product the parts lists that serve it: those in its folder and above, of its own producer.

    A list that names no producer serves the company's own products. Those are the ones that no supplier made: a
    workbook with a part code counts as an answer, unless its producer also has a factory or a product without one.
    """
    suppliers = suppliers_named([*products, *lists])
    ours = {name_key(one.producer) for one in products if not (one.offer or one.is_an_answer or one.job.suspicion)}
    for product in products:
        producer = name_key(product.producer)
        is_own = producer in ours and producer not in suppliers and not (product.job.suspicion or product.is_an_answer)
        is_own = is_own and bool(producer or not product.offer)
        serving = [parts for parts in lists if _serves(parts, product, is_own=is_own)]
        files = product.files | {parts.job.name: parts.job.path for parts in serving}
        stored = tuple((parts.job.name, parts.stored) for parts in serving)
        yield replace(product, lists=stored, files=files, is_own=is_own)
