"""待回答 (questions): one list for the whole run, which staff answer in place."""

import math
import re
from collections.abc import Hashable, Sequence
from dataclasses import replace
from pathlib import Path

from cfp_xl.batch.jobs import Options
from cfp_xl.batch.outputs import output_files
from cfp_xl.locale import file_names
from cfp_xl.model.disk import read_shared
from cfp_xl.model.findings import Finding
from cfp_xl.model.names import name_key, name_keys
from cfp_xl.model.results.outcome import Listing, Outcome, drawn_on
from cfp_xl.model.results.plan import OFFERED
from cfp_xl.model.results.questions import Asked, Question, Urgency
from cfp_xl.model.text import LANGS, Lang, Text, join, say
from cfp_xl.writing.atomic import write_atomically

_ASKING = file_names.QUESTIONS, file_names.OPEN_PARTS


def _lists_in(folder: Path, *names: Text) -> list[Path]:
    found = (path for name in names for lang in LANGS for path in folder.glob(f"{say(name, lang)}*.xlsx"))
    return sorted(path for path in found if path.is_file() and not output_files.is_output_name(path.name))


def _is_answered(path: Path) -> bool:
    """A longer name may be a list's that was saved as a copy, or that of a file of the user's own."""
    is_named_so = any(output_files.usual_path(path).stem in (name.zh, name.en) for name in _ASKING)
    return (is_named_so or output_files.was_created_here(path)) and not output_files.is_untouched(path)


def keep_answers(options: Options) -> list[Path]:
    """Moves a list that someone has saved out of the next list's way, and returns all that were ever kept so.

    They go among a workspace's inputs. Any other folder of inputs is the user's alone, so they stay with the outputs.
    """
    if options.out is None:
        return []
    folder = options.inputs or options.out
    kept = _lists_in(folder, join((file_names.ANSWERED, "[0-9]"), " "))
    for path in filter(_is_answered, _lists_in(options.out, *_ASKING)):
        content = read_shared(path)
        # One that is still open cannot be removed, and comes again in the next run.
        if all(content != read_shared(other) for other in kept):
            # The later answer holds, so names must sort in the order of answering.
            number = 1 + max((int(found[0]) for other in kept if (found := re.search("[0-9]+", other.name))), default=0)
            kept.append(folder / f"{say(file_names.ANSWERED, options.lang)} {number:03}.xlsx")
            write_atomically(kept[-1], content)
        output_files.discard(path)
    return kept


def _rank(question: Question) -> tuple[bool, float]:
    """Nothing says that what is of unknown size is small, so it comes first."""
    return question.urgency is Urgency.OPTIONAL, -(math.inf if question.stake is None else question.stake)


def _causes(question: Question, outcome: Outcome, producer: str) -> list[Hashable]:
    """Two questions that have one of these in common are one."""
    if part := question.part:
        return [(producer, part.key, "" if part.code else part.package, question.note.get("namesake"), question.need)]
    cell = [(outcome.file_of(question.place), question.place, question.subject)] if question.figure else []
    return [(producer, question.subject, question.figure), *cell]


def gather(outcomes: Sequence[Outcome], lists: Sequence[Listing]) -> list[Asked]:
    """Each question once, those that could move a total most first.

    What a supplier's workbook lacks is for the supplier to say, so such a workbook loses its questions here.
    """
    parts = drawn_on(outcomes)
    for outcome in outcomes:
        if outcome.identity and not outcome.is_own and (outcome.identity.is_an_answer or outcome.name in parts):
            outcome.questions = []
    every = [(question, outcome) for outcome in outcomes for question in outcome.questions]
    asked: list[Asked] = []
    by_cause: dict[Hashable, Asked] = {}
    numbers: dict[Hashable, int] = {}
    for question, outcome in sorted(every, key=lambda pair: _rank(pair[0])):
        producer = outcome.identity.producer if outcome.identity else ""
        causes = _causes(question, outcome, name_key(producer))
        row = next((by_cause[cause] for cause in causes if cause in by_cause), None)
        if row is None:
            thing = (producer, question.subject, question.note.get("namesake")) if question.part else causes[0]
            asked.append(row := Asked(question, producer, [], [], numbers.setdefault(thing, len(numbers) + 1)))
        elif question.urgency is Urgency.FIGURE:
            row.question = replace(row.question, urgency=Urgency.FIGURE)
        elif offered := question.note.get(OFFERED):
            row.question = replace(row.question, note={OFFERED: f"{row.question.note[OFFERED]} {offered}"})
        by_cause |= dict.fromkeys(causes, row)
        row.models.append(outcome.label)
        row.figures += [question.figure] * (question.figure not in row.figures)
    unread = {name_key(say(one.query.subject, "zh")): one for each in lists for one in each.findings if one.query}
    for row in asked if unread else ():
        if fault := next((unread[key] for key in name_keys(row.question.subject) if key in unread), None):
            row.question = replace(row.question, text=join((row.question.text, fault.message), "\n"))
    return sorted(asked, key=lambda row: row.number)


def write_list(asked: Sequence[Asked], out: Path, lang: Lang) -> tuple[Path | None, list[Finding]]:
    """Writes the list, or removes an earlier one where nothing is left to ask. Also returns what to tell the user."""
    path, findings = None, list[Finding]()
    if asked:
        from cfp_xl.writing.question_list import question_list

        path = out / f"{say(file_names.QUESTIONS, lang)}.xlsx"
        path, findings = output_files.write_output(path, question_list(asked, lang), lang)
    current = path and output_files.usual_path(path)
    earlier = (other for other in _lists_in(out, *_ASKING) if output_files.usual_path(other) != current)
    return path, findings + output_files.discard_untouched(earlier)
