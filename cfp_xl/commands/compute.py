"""`run`, `check` and `request`."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from cfp_xl.batch.as_json import as_json
from cfp_xl.batch.inputs.discovery import seems_open
from cfp_xl.batch.jobs import Options
from cfp_xl.batch.run import run_batch
from cfp_xl.commands.calls import WrongCall, existing
from cfp_xl.commands.terminal import Terminal, print_json
from cfp_xl.locale import questions as asking
from cfp_xl.locale import summary as headings
from cfp_xl.locale import terminal as words
from cfp_xl.locale.findings import output
from cfp_xl.model.findings import Finding, Problem, Severity
from cfp_xl.model.results.batch import Batch
from cfp_xl.model.results.outcome import Outcome, drawn_on
from cfp_xl.model.results.questions import Urgency, count_of
from cfp_xl.model.text import Words, figure, join, some
from cfp_xl.writing.findings_table import so_far
from cfp_xl.writing.summary.listing import each_finding_once, grade_of, shown_total, status_of

# A run prints every error and doubt. It prints warnings and paths only for a few products: the summary has them all.
_FEW_PRODUCTS, _FEW_FAILED, _FEW_QUESTIONS = 3, 5, 8
_ABOUT_OUTPUTS = {problem.code for problem in vars(output).values() if isinstance(problem, Problem)}


def report(paths: Sequence[Path], options: Options, json: bool = False) -> Batch:
    """Computes, and prints the outcome."""
    terminal = Terminal(options.lang)
    with terminal.progress(words.COMPUTING) as progress:
        batch = run_batch(existing(paths, options.lang), options, progress)
    if batch.others:
        terminal.complain(words.PASSED_OVER(names=some(path.name for path in batch.others)))
    if still_open := [file.name for file in dict.fromkeys(one.file for one in batch.files) if seems_open(file)]:
        terminal.complain(words.STILL_OPEN(names=some(still_open)))
    if json:
        print_json(as_json(batch, options.lang))
    if not batch.files:
        raise WrongCall(words.NOTHING_FOUND(paths=join(map(str, paths))), options.lang)
    if not json and (options.out or not options.requests):
        _print_batch(batch, terminal, everything=options.out is None)
    if options.requests:
        _print_requests(batch, options.requests, terminal)
    return batch


def request(paths: Sequence[Path], options: Options) -> int:
    """A product that only lacks its suppliers' data has errors, and is just what this is for."""
    batch, terminal = report(paths, options), Terminal(options.lang)
    unread = [outcome for outcome in batch.outcomes if not (outcome.identity and outcome.identity.standard)]
    for outcome in unread:
        print_findings(outcome.name, outcome.findings[:1], terminal)
    print_findings(None, batch.findings, terminal)
    if not (batch.requests or batch.findings):
        terminal.print(words.NOBODY_OWES)
    return int(bool(unread or batch.findings))


def print_findings(name: Words | None, findings: Sequence[Finding], terminal: Terminal) -> None:
    if findings and name:
        terminal.print(name)
    for finding in findings:
        more = words.MORE_PLACES(count=len(finding.also)) if finding.also else ""
        place = f"{finding.place} " if finding.place else ""
        terminal.print(join(("  [", finding.label, "] ", place, finding.message, more), ""))


def _print_batch(batch: Batch, terminal: Terminal, *, everything: bool) -> None:
    """With `everything`, since no file is written that would hold the rest."""
    parts, found = drawn_on(batch.outcomes), each_finding_once(batch)
    products = [outcome for outcome in batch.outcomes if outcome.name not in parts]
    are_few = len(products) <= _FEW_PRODUCTS

    def is_shown(finding: Finding) -> bool:
        is_wanted = finding.severity is Severity.WARNING and (
            are_few or finding.doubt or finding.code in _ABOUT_OUTPUTS
        )
        return everything or is_wanted or finding.severity is Severity.ERROR

    for name, alike in groupby((pair for pair in found if is_shown(pair[1])), lambda pair: pair[0]):
        print_findings(name, [finding for _, finding in alike], terminal)
        terminal.print()
    for outcome in batch.outcomes if everything else ():
        if total := so_far(outcome.preview):
            terminal.print(words.WROTE(what=outcome.name, path=total))
    _print_questions(batch, terminal, None if everything else _FEW_QUESTIONS)
    terminal.table([(headings.STATUS, words.TOTAL, "DQR", headings.FILE), *map(_row, batch.outcomes)], right=(1,))
    terminal.print()
    failed, questions = [outcome for outcome in batch.outcomes if outcome.failed], count_of(batch.questions)
    errors = sum(finding.severity is Severity.ERROR for _, finding in found)
    terminal.print(
        words.CLOSING(ok=len(batch.outcomes) - len(failed), failed=len(failed), errors=errors, asked=questions)
    )
    written = {
        path: kind for one in (products if are_few else failed[:_FEW_FAILED]) for kind, path in one.outputs.items()
    }
    written |= {package.outputs["mail"]: "mail" for package in batch.packages if "mail" in package.outputs}
    for path, kind in written.items():
        terminal.print(words.WROTE(what=words.OUTPUTS[kind.removesuffix("_en").removesuffix("_zh")], path=path))
    if batch.question_list and questions:
        terminal.print(words.QUESTION_LIST(path=batch.question_list))
    if batch.summary:
        terminal.print(words.WROTE(what=headings.SHEET, path=batch.summary))
    print_findings(headings.SHEET, batch.findings, terminal)


def _print_questions(batch: Batch, terminal: Terminal, most: int | None) -> None:
    asked = [row for row in batch.questions if row.question.urgency is not Urgency.OPTIONAL]
    for row in asked[:most]:
        subject = join((row.question.subject, str(row.question.place or "")), " ")
        terminal.print(asking.TERMINAL_LINE(number=row.number, subject=subject, question=row.question.text))
    if more := count_of(asked) - count_of(asked[:most]):
        terminal.print(asking.TERMINAL_MORE(count=more))
    if asked:
        terminal.print()


def _row(outcome: Outcome) -> Sequence[Words]:
    if (figures := outcome.figures) is None:
        return status_of(outcome), "", "", outcome.name
    total = f"{value:.2f}" if (value := shown_total(figures)) == figures.reported_total else figure(value, 3)
    return status_of(outcome), total, join((f"{figures.dqr.score:.2f}", grade_of(figures.dqr)), " "), outcome.name


def _print_requests(batch: Batch, folder: Path, terminal: Terminal) -> None:
    for request in batch.requests:
        print_findings(str(request.path), request.remarks, terminal)
        if not request.written:
            terminal.print(words.LEFT_ALONE(path=request.path))
    if written := [request for request in batch.requests if request.written]:
        first = join([request.supplier for request in written if request.supplier][:3])
        terminal.print(words.REQUESTED(count=len(written), folder=folder, first=first.zh and words.FIRST(names=first)))
    if unaddressed := sum(not request.mail for request in written):
        terminal.print(words.NO_ADDRESS(count=unaddressed))
