"""`bom`, which starts a product's workbook from each bill of materials."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from cfp_xl.batch.as_json import bills_as_json
from cfp_xl.batch.inputs.bills import start_all
from cfp_xl.batch.jobs import Options
from cfp_xl.commands.calls import AnyPath, WrongCall, existing
from cfp_xl.commands.compute import print_findings
from cfp_xl.commands.terminal import Terminal, print_json
from cfp_xl.locale import bills as words
from cfp_xl.locale.findings.bills import LAYOUT
from cfp_xl.locale.terminal import UNKNOWN_TEMPLATE, WROTE
from cfp_xl.model.findings import Severity
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.text import Lang, join
from cfp_xl.model.workbook.bills import Choices, Meaning
from cfp_xl.model.workbook.started import Started
from cfp_xl.standards import STANDARDS
from cfp_xl.writing.started.columns import columns_taken


def choices_from(columns: Sequence[str], counted: Sequence[str], skipped: Sequence[str], lang: Lang) -> Choices:
    meanings = {}
    for text in columns:
        heading, _, meaning = text.replace("＝", "=").rpartition("=")
        found = Meaning.find(meaning) or Meaning.__members__.get(meaning.strip().upper())
        if not heading.strip() or found is None:
            raise WrongCall(words.BAD_COLUMN(text=text, meanings=join(each.label for each in Meaning)), lang)
        meanings[heading] = found
    return Choices(meanings, dict.fromkeys(counted, True) | dict.fromkeys(skipped, False))


def start(
    paths: AnyPath | Iterable[AnyPath],
    options: Options,
    template: str | None,
    choices: Choices,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> list[Started]:
    if template is not None and template not in STANDARDS:
        raise WrongCall(UNKNOWN_TEMPLATE(name=template, names=join(STANDARDS)), options.lang)
    return start_all(existing(paths, options.lang), options, template, choices, progress)


def bom(paths: Sequence[Path], options: Options, template: str | None, choices: Choices, json: bool) -> int:
    lang, terminal = options.lang, Terminal(options.lang)
    with terminal.progress(words.READING) as progress:
        bills = start(paths, options, template, choices, progress)
    if json:
        print_json(bills_as_json(bills, lang))
    else:
        for started in bills:
            _print_started(started, terminal)
        if any(started.workbook for started in bills):
            terminal.print(words.CLOSING)
    return int(any(started.workbook is None for started in bills))


def _print_started(started: Started, terminal: Terminal) -> None:
    terminal.print(str(started.file))
    layouts = (finding.message for finding in started.findings if finding.code == LAYOUT.code)
    for text in (*layouts, *columns_taken(started.columns)):
        terminal.print(join(("  ", text), ""))
    print_findings(None, [each for each in started.findings if each.severity is not Severity.NOTE], terminal)
    if started.workbook:
        nothing = sum(entry.part_class is PartClass.NONE for entry in started.entries)
        figures = sum(entry.kgco2e is not None for entry in started.entries) - nothing
        terminal.print(words.COUNTS(rows=len(started.entries), figures=figures, nothing=nothing, open=started.open))
        for finding in started.to_fill:
            terminal.print(words.TO_FILL(place=finding.place or "", message=finding.message))
        terminal.print(join(("  ", WROTE(what=words.WORKBOOK, path=started.workbook)), ""))
    terminal.print()
