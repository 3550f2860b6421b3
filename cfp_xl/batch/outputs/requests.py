"""A request, and its mail draft, for each supplier who still owes data."""

from functools import partial
from pathlib import Path

from cfp_xl.batch.outputs.output_files import discard_untouched, is_untouched, usual_path, write_output
from cfp_xl.batch.steps.workers import BASE_SECONDS, Failure, Pool, Task
from cfp_xl.locale import file_names
from cfp_xl.locale.answers import WORK_FILE
from cfp_xl.locale.findings.batch import INTERNAL, WORKER_DIED, WORKER_HUNG
from cfp_xl.locale.findings.files import FILE_LOCKED
from cfp_xl.model.disk import read_shared
from cfp_xl.model.inventory.supply import Inquiry
from cfp_xl.model.results.batch import Batch, Request
from cfp_xl.model.text import Lang, say
from cfp_xl.review.follow_up import inquiries
from cfp_xl.standards.tables.columns import SUPPLIER_EMAIL
from cfp_xl.writing.file_names import free_name, safe_name
from cfp_xl.writing.mail import check_addresses, request_mail, split_addresses
from cfp_xl.writing.request import is_request_for, request_workbook

_UNREAD = frozenset(problem.code for problem in (FILE_LOCKED, INTERNAL, WORKER_DIED, WORKER_HUNG))
_TO_A_TASK = 10  # requests; fewer are not worth a worker


def write_requests(batch: Batch, folder: Path, lang: Lang, pool: Pool, *, only_top: bool) -> None:
    """File names are given in the order of the suppliers' names, so that they stay the same as effects change."""
    asked, taken, names = list(inquiries(batch.outcomes, batch.lists, only_top=only_top)), set[str](), {}
    for inquiry in sorted(asked, key=lambda one: (one.supplier, one.buyer, one.parts[0].code)):
        ending = say(WORK_FILE if inquiry.is_processing else file_names.REQUEST, lang)
        names[inquiry] = free_name(f"{safe_name(inquiry.supplier or inquiry.parts[0].code)}_{ending}", taken)
    wanted = [(inquiry, folder / f"{names[inquiry]}.xlsx") for inquiry in asked]
    shares = (wanted[at : at + _TO_A_TASK] for at in range(0, len(wanted), _TO_A_TASK))
    if all(path.exists() for _, path in wanted):  # Most will be unchanged, which is quicker seen than a worker started.
        pool = Pool(1, isolated=False)
    done = dict(pool.run([Task(partial(_write_each, share, lang), BASE_SECONDS) for share in shares]))
    for _, value in sorted(done.items()):
        if isinstance(value, Failure):
            batch.findings.append(value.finding)
        else:
            batch.requests += value


def _write_each(wanted: list[tuple[Inquiry, Path]], lang: Lang) -> list[Request]:
    return [_write(inquiry, path, lang) for inquiry, path in wanted]


def _write(inquiry: Inquiry, path: Path, lang: Lang) -> Request:
    if path.exists() and not is_untouched(path):  # It may be half filled in by now.
        return Request(path, inquiry.supplier, written=False)
    written, mail = path, None
    remarks = check_addresses(inquiry.email, SUPPLIER_EMAIL.label, None) if inquiry.email else []
    if not (path.exists() and is_request_for(inquiry, lang, content := read_shared(path))):
        written, more = write_output(path, content := request_workbook(inquiry, lang), lang)
        remarks += more
    if split_addresses(inquiry.email)[0]:
        mail, more = write_output(path.with_suffix(".eml"), request_mail(inquiry, content, lang), lang)
        remarks += more
    return Request(written, inquiry.supplier, True, remarks, mail)


def withdraw_requests(batch: Batch, folder: Path) -> None:
    """Deletes the blank requests and drafts that are not owed, unless a failure leaves unknown what is."""
    if not (batch.findings or any(found.code in _UNREAD for one in batch.outcomes for found in one.findings)):
        current = {usual_path(path) for request in batch.requests for path in (request.path, request.mail) if path}
        present = sorted([*folder.glob("*.xlsx"), *folder.glob("*.eml")])
        batch.findings += discard_untouched(path for path in present if usual_path(path) not in current)
