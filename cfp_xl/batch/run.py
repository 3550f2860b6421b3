"""A batch: compute every file, then write what is about all of them."""

import contextlib
import tempfile
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from cfp_xl.batch.inputs.discovery import discover
from cfp_xl.batch.inputs.stray_bills import settle_bills
from cfp_xl.batch.jobs import Options
from cfp_xl.batch.last_year import against_last_year
from cfp_xl.batch.outputs.outdated import retire_outdated
from cfp_xl.batch.outputs.output_files import write_output
from cfp_xl.batch.outputs.packages import write_packages
from cfp_xl.batch.outputs.question_list import gather, keep_answers, write_list
from cfp_xl.batch.steps.rounds import Progress, Rounds
from cfp_xl.batch.steps.scheduler import Steps
from cfp_xl.batch.steps.workers import Pool
from cfp_xl.locale.file_names import SUMMARY
from cfp_xl.locale.findings import batch as problems
from cfp_xl.locale.findings.client import EARLIER_PERIOD
from cfp_xl.locale.findings.suppliers import SAME_FILE
from cfp_xl.model.findings import Refusal
from cfp_xl.model.names import name_key
from cfp_xl.model.results.batch import Batch
from cfp_xl.model.results.outcome import Outcome
from cfp_xl.model.text import percent, say
from cfp_xl.model.workbook.rows import Period
from cfp_xl.review.portfolio import products_of
from cfp_xl.review.series import find_series
from cfp_xl.writing.atomic import PARTIAL_PREFIX
from cfp_xl.writing.summary import summary_workbook


def _mark_copies(outcomes: list[Outcome]) -> None:
    first: dict[str, Outcome] = {}
    for outcome in outcomes:
        if outcome.sha256 and (original := first.setdefault(outcome.sha256, outcome)) is not outcome:
            outcome.copy_of = original.name
            outcome.findings.append(SAME_FILE.at(file=original.name))


def _set_earlier_periods_aside(outcomes: list[Outcome]) -> None:
    """A workspace is for one year. Last year's files, under whatever name, must never go out as this year's."""
    by_producer: dict[str, list[tuple[Outcome, Period]]] = defaultdict(list)
    for one in products_of(outcomes):
        if (who := one.identity) and who.period:
            by_producer[name_key(who.producer)].append((one, who.period))
    for dated in by_producer.values():
        for old, period in dated:
            later = (one for one, its in dated if its.first > period.last)
            rivals = (one for one in later if one.label == old.label or one.file.parent != old.file.parent)
            if new := next(rivals, None):
                old.deliveries, old.is_own = [], False
                old.findings.append(EARLIER_PERIOD.at(later=new.name))


def _check_series(outcomes: list[Outcome]) -> None:
    for series in find_series(outcomes):
        for member in series.outliers:
            deviation = percent(series.deviation(member) or 0)
            member.findings.append(problems.SERIES_SPREAD.at(series=series.name, deviation=deviation))


def _remove_partial_files(out: Path) -> None:
    """Deletes the half-written files of workers that were stopped while they wrote."""
    with contextlib.suppress(OSError):
        for path in out.rglob(f"{PARTIAL_PREFIX}*.tmp"):
            path.unlink()


def _summarise(batch: Batch, out: Path, options: Options) -> None:
    lang = options.lang
    try:
        batch.question_list, remarks = write_list(batch.questions, out, lang)
        batch.findings += remarks
        batch.comparisons = against_last_year(batch.outcomes, options, lambda old, its: run_batch([old], its).outcomes)
        batch.summary, remarks = write_output(out / say(SUMMARY, lang), summary_workbook(batch, out, lang), lang)
        batch.findings += remarks
    except Refusal as refusal:
        batch.findings.append(refusal.finding)


def _ask_suppliers(batch: Batch, folder: Path, options: Options, pool: Pool, *, is_all: bool) -> None:
    from cfp_xl.batch.outputs.requests import withdraw_requests, write_requests

    if options.asks != "nobody":
        write_requests(batch, folder, options.lang, pool, only_top=options.asks == "top")
    if is_all:
        withdraw_requests(batch, folder)


def run_batch(paths: Sequence[Path], options: Options, progress: Progress = lambda done, total: None) -> Batch:
    found, ended_cleanly = discover([*paths, *keep_answers(options)], options), False
    is_all = options.inputs in paths  # Only a workspace's whole input folder tells what is no longer needed.
    pool = Pool(options.jobs, isolated=options.isolated)
    try:
        with tempfile.TemporaryDirectory(prefix="cfp-xl-", ignore_cleanup_errors=True) as scratch, pool:
            steps = Steps(pool, options, Path(scratch))
            rounds = Rounds(found, options, steps, progress)
            rounds.compute()
            batch = Batch(rounds.outcomes, rounds.lists, rounds.meters, sorted(rounds.others))
            settle_bills(batch.outcomes, batch.others, options, rounds.company, pool)
            steps.finish()
            batch.outcomes.sort(key=lambda outcome: outcome.name)
            batch.lists.sort(key=lambda listing: listing.name)
            _mark_copies(batch.outcomes)
            if options.inputs:
                _set_earlier_periods_aside(batch.outcomes)
            if options.requests:
                _ask_suppliers(batch, options.requests, options, pool, is_all=is_all)
            ended_cleanly = not steps.lost_a_worker
    finally:
        if options.out and not ended_cleanly:
            _remove_partial_files(options.out)
    batch.questions = gather(batch.outcomes, batch.lists)
    _check_series(batch.outcomes)
    write_packages(batch, found.stems, options)
    if options.out:
        retire_outdated(batch, options.out, found.stems, paths, options.lang, is_all=is_all)
        if batch.files:
            _summarise(batch, options.out, options)
    return batch
