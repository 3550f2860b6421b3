"""The first page: what to do next, and a row for each workbook."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from urllib.parse import quote

from cfp_xl.locale import summary as words
from cfp_xl.locale.client import LABELLED
from cfp_xl.locale.questions import TOTAL_SO_FAR
from cfp_xl.model.findings import Finding, Severity
from cfp_xl.model.results.batch import Batch
from cfp_xl.model.results.footprint import Dqr
from cfp_xl.model.results.outcome import Figures, Listing, Outcome
from cfp_xl.model.results.questions import count_of
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Lang, Words, figure, join, say, some
from cfp_xl.model.workbook.cells import Place
from cfp_xl.review.portfolio import products_of
from cfp_xl.writing import charts, styles
from cfp_xl.writing.sections import Entry, Sections, new_sheet, texts
from cfp_xl.writing.workbook import Link, Workbook, text_width

GOOD = styles.CENTRED.but(bg_color=styles.TINT)
BAD = styles.CENTRED.but(bg_color=styles.SEVERITY_FILLS[Severity.ERROR])
PENDING = styles.CENTRED.but(bg_color=styles.SEVERITY_FILLS[Severity.WARNING])
_PRODUCT, _FIRST_STAGE, _MOST_BARS = 2, 4, 25


def _link(text: Words, path: Path | None, folder: Path) -> Entry:
    """Relative, so that the folder can be moved or sent."""
    if path is None:
        return text, styles.TEXT
    target = path.relative_to(folder).as_posix()
    if re.search("[#%]", target):  # XlsxWriter would cut at the one, and take the other for an escape
        target = re.sub(r"[!-~ ]", lambda found: quote(found[0]), target)
    return Link(text, target), styles.LINK


def link_to(file: Outcome | Listing, folder: Path) -> Entry:
    return _link(file.name, file.outputs.get("result") or file.outputs.get("marked"), folder)


def each_finding_once(batch: Batch) -> list[tuple[Words, Finding]]:
    """Each with its file. What several models of a factory find alike stands under the first."""
    alike: dict[object, tuple[list[str], Finding]] = {}
    for one in batch.files:
        for finding in one.unasked if isinstance(one, Outcome) else one.findings:
            alike.setdefault((one.file, finding.place, finding.message), ([], finding))[0].append(one.name)
    return [(some(names, most=1), finding) for names, finding in alike.values()]


def link_width(outcomes: Sequence[Outcome | Listing]) -> float:
    """Of a column of file names. Some programs do not wrap a link, and cut it off."""
    return min(70, max([30, *(text_width(outcome.name) + 3 for outcome in outcomes)]))


def grade_of(dqr: Dqr) -> Words:
    return words.PROVISIONAL(grade=dqr.grade.label) if dqr.provisional else dqr.grade.label


def status_of(outcome: Outcome) -> Words:
    if outcome.figures is None:
        return words.FAILED if any(one.severity is Severity.ERROR for one in outcome.unasked) else words.TO_ANSWER
    return words.COPY if outcome.copy_of else words.DOUBTED if outcome.doubts else words.OK


def shown_total(figures: Figures) -> float:
    """The reported total, unless two decimals would hide a small part's footprint."""
    return figures.total if abs(figures.total) < 0.1 else figures.reported_total


def _figures(outcome: Outcome, stages: Sequence[Stage]) -> list[Entry]:
    figures, preview = outcome.figures, outcome.preview
    if figures is None:
        so_far = preview and preview.total is not None and TOTAL_SO_FAR(total=figure(preview.total, 3))
        blanks = [(None, styles.CELL)] * (len(stages) + 3)
        return [(so_far or None, styles.CENTRED.but(font_color=styles.MUTED)), *blanks]
    total = shown_total(figures)
    return [
        (total, styles.readable(total, styles.TOTAL, 2)),
        *((value, styles.readable(value or 0, digits=2)) for value in map(figures.stages.get, stages)),
        (figures.dqr.score, styles.NUMBER),
        (grade_of(figures.dqr), styles.CENTRED),
        (figures.estimated_share or None, styles.PERCENT),
    ]


def _row(outcome: Outcome, stages: Sequence[Stage], folder: Path) -> list[Entry]:
    who, status = outcome.identity, status_of(outcome)
    mark = BAD if status is words.FAILED else GOOD if status is words.OK else PENDING
    title, *more = texts(outcome.title, who.unit, who.producer) if who else texts("", "", "")
    return [link_to(outcome, folder), (status, mark), title, *_figures(outcome, stages), *more]


def _draw(sheet: Sections, header: int, count: int, stages: Sequence[Stage]) -> None:
    """The stages of the table's first `count` rows, stacked."""
    page = sheet.page
    every = [
        charts.Series(header + 1, _PRODUCT, column, [0.0] * count).on(
            page, name=[page.name, header, column], fill={"color": styles.STAGE_COLOURS[stage]}
        )
        for column, stage in enumerate(stages, _FIRST_STAGE)
    ]
    sheet.row += 1
    charts.bar_chart(page, sheet.frame(130 + 28 * count)._replace(width=900), words.CHART_TITLE, every, stacked=True)


def _to_do(batch: Batch, errors: int, folder: Path, lang: Lang) -> Iterator[tuple[Entry, Words, bool]]:
    """Where to go, what to do there, and whether that is urgent."""
    if errors:
        sheet = Link(words.FINDINGS_SHEET, Place(say(words.FINDINGS_SHEET, lang), 0, 0))
        yield (sheet, styles.LINK), words.CORRECT(count=errors), True
    if path := batch.question_list:
        count = count_of(batch.questions)
        yield _link(path.name, path, folder), words.ANSWER(count=count) if count else words.MAY_ANSWER, count > 0
    for package in batch.packages:
        name, path = package.client.title, package.outputs.get("mail") or package.outputs.get("workbook")
        remarks = [LABELLED(label=some(models), value=remark) for remark, models in package.remarks.items()]
        if path or remarks:
            text = words.SEND(client=name, count=len(package.sources)) if path else words.HELD(client=name)
            is_urgent = not package.remarks.keys() <= {words.CLAIMED}
            yield _link(path.name if path else name, path, folder), join((text, *remarks), "\n"), is_urgent


def add_listing(book: Workbook, batch: Batch, errors: int, folder: Path) -> None:
    outcomes = batch.outcomes
    stages = [stage for stage in Stage if any(one.figures and stage in one.figures.stages for one in outcomes)]
    columns: dict[Words, float] = {
        words.FILE: link_width(outcomes),
        words.STATUS: 11,
        words.PRODUCT: 22,
        words.TOTAL: 13,
    }
    columns |= {stage.label: 13 for stage in stages}
    columns |= {"DQR": 7, words.GRADE: 15, words.ESTIMATED: 10, words.UNIT: 26, words.PRODUCER: 24}
    sheet = new_sheet(book, words.STAMP, words.SHEET, list(columns.values()), words.TITLE)
    for link, text, is_urgent in _to_do(batch, errors, folder, book.lang):
        sheet.line([link, (text, (PENDING if is_urgent else styles.TEXT).but(align="left"))], (1, sheet.last))
    sheet.paragraph(words.COUNTS(count=len(outcomes), ok=sum(not one.failed for one in outcomes)), styles.REMARK)
    header, drawn = sheet.row, {one.name for one in products_of(outcomes) if one.figures}
    rows = (_row(outcome, stages, folder) for outcome in sorted(outcomes, key=lambda one: one.name not in drawn))
    sheet.listing(columns, rows, frozen=False)
    if 1 < len(drawn) <= _MOST_BARS:
        _draw(sheet, header, len(drawn), stages)
