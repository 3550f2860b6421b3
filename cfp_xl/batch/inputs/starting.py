"""Starting a product's workbook from a bill of materials, for `bom` or in a workspace, as a worker process does it.

The workbook is written, read back and computed as `run` would, so that the figures given for the bill are its own.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from cfp_xl.batch.inputs.bills import workbook_paths
from cfp_xl.batch.jobs import Options
from cfp_xl.batch.outputs import output_files
from cfp_xl.batch.steps.assess import check_size
from cfp_xl.calculation import Sources, calculate
from cfp_xl.calculation.estimates.questions import about_parts
from cfp_xl.locale.findings import bills as problems
from cfp_xl.locale.findings.factory import BILL_NOT_LISTED
from cfp_xl.model.findings import Finding, Findings, Refusal, Severity
from cfp_xl.model.inventory.activity import Activity, Status
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.inventory.estimates import Need
from cfp_xl.model.inventory.factor import FactorTable
from cfp_xl.model.inventory.lines import Inventory
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Lang, say
from cfp_xl.model.units import Unit
from cfp_xl.model.workbook.bills import Bill
from cfp_xl.model.workbook.cells import Book, Place
from cfp_xl.model.workbook.started import Entry, Origin, Started, Wishes
from cfp_xl.reading.bills import is_bill, read_bill
from cfp_xl.reading.bills.origin import read_origin
from cfp_xl.reading.files import load_book
from cfp_xl.reading.files.load import book_from
from cfp_xl.reading.study import read_study
from cfp_xl.standards import TEMPLATES, gbt46041
from cfp_xl.writing.atomic import write_atomically
from cfp_xl.writing.started.reading import write_reading
from cfp_xl.writing.started.rows import filling_for, template_for
from cfp_xl.writing.template import template_bytes

_NOTHING_OF_ITS_OWN = (Status.ASSEMBLY, Status.NOT_FITTED, Status.OUTPUT, Status.WITHIN_PARENT)


def _origin_of(workbook: Path) -> Origin | None:
    try:
        return read_origin(load_book(workbook))
    except Refusal:
        return None


def _is_from(origin: Origin, path: Path, book: Book) -> bool:
    return origin.bill == path.name or origin.sha256 == book.sha256


def start_workbook(path: Path, target: Path, wishes: Wishes) -> Started:
    """Writes the workbook for the bill at `path` to `target`.

    What was chosen on an earlier workbook of that name still holds, unless `wishes` differ.
    """
    book, earlier = load_book(path, allow_text=True), _origin_of(target)
    if earlier and _is_from(earlier, path, book):
        wishes = wishes._replace(template=wishes.template or earlier.template, choices=earlier.choices | wishes.choices)
    started, content = draft_workbook(path, book, wishes)
    started.workbook, remarks = output_files.write_output(target, content, wishes.lang)
    started.findings += remarks
    return started


class Look(NamedTuple):
    """What came of looking at a stray bill. It has no findings where the bill has its workbook already."""

    findings: list[Finding]
    written: Path | None = None
    replaced: Path | None = None  # the earlier workbook


def look_at(
    path: Path, origins: dict[Path, Origin], options: Options, company: FactorTable, factories: list[Path]
) -> Look | None:
    """Decides what to say of a bill that no factory names, and in a workspace starts its workbook.

    None for a file that is no bill. `origins` tell which bill each of the batch's started workbooks came from.
    """
    try:
        book = load_book(path, allow_text=True)
    except Refusal:
        return None
    folder = options.inputs
    if folder and folder.resolve() in path.resolve().parents:
        folder = path.parent
    target, earlier = _own_workbook(path, book, origins, folder or path.parent, options.lang)
    if earlier is None and not is_bill(book):
        return None
    above = [factory for factory in factories if factory.parent.resolve() in path.resolve().parents]
    if above and earlier is None and not target.exists():
        return Look([BILL_NOT_LISTED.at(file=path.name, factory=above[-1].name)])
    if not options.inputs:
        return Look([] if earlier else [problems.LOOKS_LIKE_BILL.at()])
    outdated = earlier and (earlier.corrected or (earlier.sha256 != book.sha256 and output_files.is_untouched(target)))
    if target.exists() and not outdated:
        return Look([] if folder == path.parent or target in origins else [problems.STARTED_BEFORE.at(file=target)])
    wishes = Wishes(options.lang, company, *((earlier.template, earlier.choices) if earlier else ()))
    started, content = draft_workbook(path, book, wishes)
    remarks = []
    if target.exists() and not output_files.is_untouched(target):
        remarks.append(problems.EARLIER_KEPT.at(kept=output_files.outdate(target, options.lang).name))
    write_atomically(target, content)
    notice = problems.BILL_STARTED.at(rows=len(started.entries), open=started.open, file=target.name)
    unsure = [finding for finding in started.findings if finding.severity is Severity.WARNING]
    return Look([notice, *remarks, *unsure], target, target if earlier else None)


def _own_workbook(
    path: Path, book: Book, origins: dict[Path, Origin], folder: Path, lang: Lang
) -> tuple[Path, Origin | None]:
    """The workbook that was started from this bill, however either was renamed since, or else the name for one."""
    for workbook, origin in origins.items():
        if origin.sha256 == book.sha256 or (origin.bill == path.name and workbook.parent == folder):
            return workbook, origin
    for target in workbook_paths(path, folder, lang):
        found = _origin_of(target)
        # One that tells no origin is a marked copy saved over the workbook.
        if found is None or _is_from(found, path, book):
            return target, found
    raise AssertionError("the names never end")


def draft_workbook(path: Path, book: Book, wishes: Wishes) -> tuple[Started, bytes]:
    """What was read of a bill, and the content of its workbook. Raises Refusal where `book` holds no bill."""
    bill_findings, findings = Findings(), Findings()
    check_size(book)
    bill = read_bill(book, bill_findings, choices=wishes.choices)
    for finding in (finding for finding in bill_findings if finding.code == problems.NOTHING_COUNTS.code):
        raise Refusal(finding)
    origin = Origin(path.name, book.sha256, wishes.template or gbt46041.STANDARD.key, wishes.choices)
    filling = filling_for(bill, book, path.name, bill_findings)
    template = template_for(TEMPLATES[origin.template], filling)
    study = read_study(book_from(template_bytes(template, wishes.lang, filling), path), findings)
    inventory = calculate(study, Sources(wishes.company), findings).inventory
    assert inventory is not None
    header = study.headers[Stage.RAW_MATERIALS]
    here = {each.place().row: each for each in inventory.activities if each.place().sheet == header.sheet}
    activities = [here.get(index) for index, _ in enumerate(bill.rows, (header.row or 0) + 1)]
    asked = {replaced for question in about_parts(study, inventory, findings) for replaced in question.replaces}
    errors = [finding for finding in findings if finding.severity is Severity.ERROR]
    started = Started(
        path,
        list(bill_findings),
        list(_entries(bill, book, activities, inventory)),
        bill.columns,
        any(Need.BOARD in row.needs for row in inventory.open_rows),
        [finding for finding in errors if (finding.code, finding.place) not in asked],
    )
    return started, template_bytes(
        template, wishes.lang, filling, front=lambda book: write_reading(book, origin, started)
    )


def _entries(bill: Bill, book: Book, activities: list[Activity | None], inventory: Inventory) -> Iterator[Entry]:
    """One for each row of the bill, although the tree repeats it under each use of its assembly."""
    sums = {each: 0.0 for each in activities if each and each.status in _NOTHING_OF_ITS_OWN}
    for line in (*inventory.lines, *inventory.open_lines):
        sums[line.activity] = sums.get(line.activity, 0.0) + line.kgco2e
    asked = {row.activity: [need.key for need in row.needs] for row in inventory.open_rows if row.activity}
    uses: dict[Place, list[Activity | None]] = defaultdict(list)
    for row, activity in zip(bill.rows, activities, strict=True):
        uses[row.place_here()].append(activity)
    for place, row in {row.place_here(): row for row in bill.rows}.items():
        first, kgco2e = uses[place][0], sum(sums.get(each, math.nan) if each else math.nan for each in uses[place])
        part, amount, unit = first.component if first else None, row.number("amount"), row.get("unit", Unit)
        is_known = amount is not None and "amount" not in row.faulty
        is_open = "amount" in row.faulty or not math.isfinite(kgco2e)
        needs = ["quantity"] * ("amount" in row.faulty) + (asked.get(first, []) if first else [])
        yield Entry(
            None if book.sheets[0].delimited else row.sheet,
            row.index + 1,
            amount if is_known else None,
            say(unit.symbol, "en") if is_known and unit and "unit" not in row.faulty else None,
            PartClass.NONE if first and first.status in _NOTHING_OF_ITS_OWN else part.part_class if part else None,
            part.package if part else None,
            None if is_open else kgco2e,
            tuple(needs or ["correction"]) if is_open else (),
        )
