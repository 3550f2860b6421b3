"""`compare`, of two products' workbooks, two factory workbooks or two folders."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from cfp_xl.batch.inputs.discovery import workbooks_beside
from cfp_xl.batch.jobs import Options
from cfp_xl.batch.outputs.output_files import write_output
from cfp_xl.batch.run import run_batch
from cfp_xl.commands.calls import AnyPath, WrongCall, existing
from cfp_xl.commands.compute import print_findings
from cfp_xl.commands.documents import output_file
from cfp_xl.commands.last_year import inputs_in
from cfp_xl.commands.terminal import Terminal
from cfp_xl.locale import comparison as words
from cfp_xl.locale import file_names
from cfp_xl.locale.terminal import EXISTS, NOTHING_FOUND, WROTE
from cfp_xl.model.findings import Finding, Refusal, Severity
from cfp_xl.model.results.comparison import Comparison
from cfp_xl.model.results.outcome import Outcome
from cfp_xl.model.text import join, say
from cfp_xl.model.workbook.cells import Book
from cfp_xl.reading.factory.copies import sources_sheet
from cfp_xl.reading.factory.workbook import read_factory
from cfp_xl.reading.files import load_book
from cfp_xl.review import comparison as review
from cfp_xl.review.comparability import ledgers_of
from cfp_xl.review.portfolio import own_products
from cfp_xl.writing.comparison import comparison_bytes, limits_in, sentence_of


class Compared(NamedTuple):
    sides: list[list[Outcome]]
    comparisons: list[Comparison]
    path: Path | None  # None where an error on either side leaves nothing to compare
    remarks: list[Finding]


def _book(path: Path) -> Book:
    try:
        return load_book(path)
    except Refusal:
        return Book([], "")


def _products(path: Path, suppliers: AnyPath | None, options: Options) -> list[Outcome]:
    """A factory workbook is computed with the parts lists and answers that lie beside it."""
    others = existing(suppliers or (), options.lang)
    if path.is_dir():
        folder, factors = inputs_in(path, None)
        own = own_products(run_batch([folder, *others], replace(options, factors=options.factors or factors)).outcomes)
    else:
        is_factory = sources_sheet(book := _book(path)) is None and read_factory(book)
        outcomes = run_batch([path, *(workbooks_beside(path) if is_factory else ()), *others], options).outcomes
        own = [one for one in outcomes if one.file.resolve() == path.resolve()]
    if not own:
        raise WrongCall(NOTHING_FOUND(paths=path), options.lang)
    return own


def write_comparison(
    files: Sequence[AnyPath], suppliers: Sequence[AnyPath | None], path: AnyPath | None, options: Options
) -> Compared:
    lang, options = options.lang, replace(options, ledgers=True)
    target = output_file(path, say(file_names.COMPARISON, lang))
    # Only an earlier comparison may be replaced, since any other file could be an input: a bill, a list or an answer.
    if target.exists() and {sheet.stamp for sheet in _book(target).sheets} not in ({words.STAMP.zh}, {words.STAMP.en}):
        raise WrongCall(EXISTS(path=target), lang)
    sides = [_products(*side, options) for side in zip(existing(files, lang), suppliers, strict=True)]
    old, new = map(ledgers_of, sides)
    comparisons = [review.compare(*old, *new)] if len(old) == len(new) == 1 else review.compare_all(old, new)
    if all(side.fault for side in old) or all(side.fault for side in new):
        return Compared(sides, comparisons, None, [])
    return Compared(sides, comparisons, *write_output(target, comparison_bytes(comparisons, lang), lang))


def compare(files: Sequence[Path], suppliers: Sequence[Path | None], path: Path | None, options: Options) -> int:
    terminal = Terminal(options.lang)
    sides, comparisons, written, remarks = write_comparison(files, suppliers, path, options)
    for file, folder, side in zip(files, suppliers, sides, strict=True):
        for one in side:
            print_findings(one.name, [each for each in one.findings if each.severity is Severity.ERROR], terminal)
        if side[0].purchases and not (folder or side[0].model or file.is_dir()):
            terminal.print(words.WITHOUT_SUPPLIERS(path=file))
    if written is None:
        return 1
    for line in (*limits_in(comparisons), *(join((one.name, sentence_of(one)), "  ") for one in comparisons)):
        terminal.print(line)
    print_findings(written.name, remarks, terminal)
    terminal.print(WROTE(what=words.STAMP, path=written))
    return int(any(one.is_faulty for one in comparisons))
