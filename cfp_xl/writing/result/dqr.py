"""The DQR sheet, after GB/T 46041 annex A. The scores typed on it are read in the next run."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from cfp_xl.calculation.quality.dqr import GRADE_LIMITS, grade_of
from cfp_xl.locale import proposals
from cfp_xl.locale import result as words
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.results.footprint import DEFAULT_SCORE, Dqr, Item, Proposal, round_half_up
from cfp_xl.model.terms import Grade, Stage
from cfp_xl.model.text import Words, join
from cfp_xl.model.workbook.cells import Area, Place
from cfp_xl.model.workbook.keys import INDICATORS, OPTIONAL_INDICATORS, Indicator
from cfp_xl.standards.tables.shared import DQR_STAMP, INDICATOR_NAMES, SCORES_AS_WRITTEN
from cfp_xl.writing import styles
from cfp_xl.writing.result.shares import share_of
from cfp_xl.writing.result.stage import MOST_LIVE_CREDITS, StageCells
from cfp_xl.writing.sections import Sections
from cfp_xl.writing.styles import Style
from cfp_xl.writing.workbook import Content, Formula, Page, address, area_of

_NAME, _FIGURE, _WEIGHT, _CUMULATIVE, _SCORES = 1, 3, 4, 5, 6
_LAST_REQUIRED = _SCORES + len(INDICATORS) - len(OPTIONAL_INDICATORS) - 1
_DQR = _SCORES + len(INDICATORS)
_MARKER = _DQR + 1
_HEADER_ROW = 5
_SCORE = styles.INPUT.but(align="center")
_ACCEPTED = _SCORE.but(italic=True, bold=True, font_color="#1A5FB4")
_RATING = styles.CELL.but(num_format="0.00", align="center")


class DqrCells(NamedTuple):
    """Formulas that show this sheet's outcome on another."""

    place: Place
    score: Formula
    verdict: Formula


def write_dqr(page: Page, assessment: Assessment, stages: Mapping[Stage, StageCells]) -> DqrCells:
    footprint = assessment.footprint
    ranked = list(enumerate(footprint.items, 1))
    top = [item for item in footprint.items if item.top]
    page.set_widths([7, 26, 14, 14, 10, 12, *[13 if page.book.lang == "en" else 9] * len(INDICATORS), 14])
    page.raw.set_column(_MARKER, _MARKER, None, None, {"hidden": True})
    page.head(DQR_STAMP, words.DQR_TITLE)
    page.paragraph(2, 0, _DQR, words.DQR_NOTES[footprint.dqr.note](count=len(top)) if top else "")
    page.paragraph(3, 0, _DQR, words.DQR_HOW, styles.REMARK)
    if remark := _about_proposals(footprint.dqr):
        page.paragraph(4, 0, _DQR, remark, styles.PARAGRAPH.but(bold=True))
    labels: list[Words] = [words.RANK, words.ITEM, words.DQR_STAGE, words.KGCO2E, words.WEIGHT, words.CUMULATIVE]
    labels += [words.INDICATOR(key=key, name=INDICATOR_NAMES[key]) for key in INDICATORS]
    page.put_row(_HEADER_ROW, ((label, styles.HEADER) for label in (*labels, words.ITEM_DQR)))
    page.put(_HEADER_ROW, _MARKER, SCORES_AS_WRITTEN.label)

    first, rest_row = _HEADER_ROW + 1, _HEADER_ROW + 1 + len(top)
    whole, covered = sum(abs(item.kgco2e) for item in footprint.items), 0.0
    absolute = f"SUMPRODUCT(ABS({area_of(first, _FIGURE, rest_row, _FIGURE)}))"
    for row, (rank, item) in enumerate(ranked[: len(top)], first):
        covered += item.weight
        _write_item(page, row, rank, item, assessment)
        figures: list[tuple[Content, Style]] = [
            (Formula("=" + stages[item.stage].item(rank), item.kgco2e), styles.readable(item.kgco2e)),
            (share_of(f"ABS({address(row, _FIGURE)})", absolute, abs(item.kgco2e), whole), styles.PERCENT),
            (Formula(f"=SUM({area_of(first, _WEIGHT, row, _WEIGHT)})", covered), styles.PERCENT),
        ]
        page.put_row(row, figures, _FIGURE, fit=False)
        page.put(row, _DQR, Formula(_item_formula(row), item.dqr), _RATING)
    _write_rest(page, rest_row, ranked[len(top) :], stages, absolute, whole)
    if top:
        _offer_scores(page, first, rest_row - 1)
    cells = _write_outcome(page, rest_row, assessment)

    row = rest_row + 6
    for text in words.DQR_METHOD:
        page.paragraph(row, 0, _DQR, text, styles.REMARK)
        row += 1
    if reserve := [(rank, item) for rank, item in ranked[len(top) :] if item.typed]:
        page.put(row + 1, 0, words.RESERVE, styles.SECTION)
        for index, (rank, item) in enumerate(reserve, row + 2):
            _write_item(page, index, rank, item, assessment)
        row += len(reserve) + 2
    proposed = [item for item in top if item.proposals]
    if proposed:
        _write_reasons(page, row + 1, proposed, assessment)
    page.print_setup(one_page=len(reserve) < 20 and not proposed)
    return cells


def _about_proposals(dqr: Dqr) -> Words:
    if dqr.if_accepted is not None:
        return proposals.OFFERED(score=f"{round_half_up(dqr.if_accepted):.2f}", grade=grade_of(dqr.if_accepted).label)
    return proposals.ACCEPTED(count=dqr.proposed) if dqr.proposed else ""


def _write_reasons(page: Page, row: int, items: list[Item], assessment: Assessment) -> None:
    page.put(row, 0, proposals.HEADING, styles.SECTION)
    sheet = Sections(page, row + 1)
    alike: dict[tuple[tuple[Indicator, Proposal], ...], list[Item]] = defaultdict(list)
    for item in items:  # Items with the same scores for the same reasons share a row.
        alike[tuple(item.proposals.items())].append(item)
    stage_name = assessment.study.standard.stage_name
    for proposed, group in alike.items():
        names = join(proposals.IN_STAGE(name=item.name, stage=stage_name(item.stage)) for item in group)
        reasons = (words.PROPOSED(key=key, points=points, reason=reason) for key, (points, reason) in proposed)
        sheet.line([(names, styles.LABEL), (join(reasons, "\n"), styles.SMALL)], (2, _DQR - 1))
    sheet.paragraph(proposals.METHOD, styles.REMARK)


def _as_written(item: Item) -> str:
    """What the next run must not take for typing: proposals, the 数据质量 table, and a typed percentage."""
    marks: list[str] = []
    for key in INDICATORS:
        score = item.scores.get(key)
        if score is None or (key in item.typed and score.share is None):
            marks.append(key)
        else:
            marks.append(f"{key}={score.points}" + (f"@{score.share!r}" if key in item.typed else ""))
    return ";".join(marks)


def _write_item(page: Page, row: int, rank: int, item: Item, assessment: Assessment) -> None:
    stage = assessment.study.standard.stage_name(item.stage)
    page.put_row(row, [(rank, styles.CENTRED), (item.name, styles.TEXT), (stage, styles.TEXT)])
    for column, key in enumerate(INDICATORS, _SCORES):
        score = item.scores.get(key)
        page.put(row, column, score and score.points, _ACCEPTED if key in item.accepted else _SCORE)
    page.put(row, _MARKER, _as_written(item))


def _item_formula(row: int) -> str:
    scores, blanks = area_of(row, _SCORES, row, _DQR - 1), f"COUNTBLANK({area_of(row, _SCORES, row, _LAST_REQUIRED)})"
    count = f'(COUNTIF({scores},">0")+{blanks})'
    return f"=IF({count}=0,{DEFAULT_SCORE},(SUM({scores})+{DEFAULT_SCORE}*{blanks})/{count})"


def _write_rest(
    page: Page, row: int, rest: list[tuple[int, Item]], stages: Mapping[Stage, StageCells], absolute: str, whole: float
) -> None:
    """All other items as one row, by the sum of their absolute contributions."""
    value = sum(abs(item.kgco2e) for _, item in rest)
    figure: Content = value
    credits = [stages[item.stage].item(rank) for rank, item in rest if item.kgco2e < 0]
    if rest and len(credits) <= MOST_LIVE_CREDITS:
        top = f"-SUM({area_of(_HEADER_ROW + 1, _FIGURE, row - 1, _FIGURE)})" if row > _HEADER_ROW + 1 else ""
        total = "+".join(cells.total for cells in stages.values())
        figure = Formula(f"={total}{top}" + (f"-2*({'+'.join(credits)})" if credits else ""), value)
    cumulative = Formula(f"=SUM({area_of(_HEADER_ROW + 1, _WEIGHT, row, _WEIGHT)})", 1.0 if whole else 0.0)
    cells: list[tuple[Content, Style]] = [
        *((None, styles.CELL), (words.OTHER_ITEMS(count=len(rest)), styles.TEXT), (None, styles.CELL)),
        (figure, styles.readable(value)),
        (share_of(address(row, _FIGURE), absolute, value, whole), styles.PERCENT),
        (cumulative, styles.PERCENT),
        *[(DEFAULT_SCORE, styles.CENTRED)] * len(INDICATORS),
        (DEFAULT_SCORE, _RATING),
    ]
    page.put_row(row, cells)


def _offer_scores(page: Page, first: int, last: int) -> None:
    hint = page.book.say(words.SCORE_HINT)
    rule = {"validate": "list", "source": [1, 2, 3, 4, 5, 0], "input_message": hint, "error_message": hint}
    page.raw.data_validation(first, _SCORES, last, _DQR - 1, rule)


def _write_outcome(page: Page, rest_row: int, assessment: Assessment) -> DqrCells:
    say, dqr, first, row = page.book.say, assessment.footprint.dqr, _HEADER_ROW + 1, rest_row + 2
    weights, ratings = area_of(first, _WEIGHT, rest_row, _WEIGHT), area_of(first, _DQR, rest_row, _DQR)
    score = Formula(f"=IF(SUM({weights})=0,{DEFAULT_SCORE},SUMPRODUCT({weights},{ratings}))", dqr.score)
    *better, worst = Grade
    grading = f'"{say(worst.label)}"'
    for grade, limit in reversed(list(zip(better, GRADE_LIMITS, strict=True))):
        grading = f'IF(ROUND({address(row, 2)},10)<={limit},"{say(grade.label)}",{grading})'
    complete = proposals.WITH_PROPOSALS if dqr.proposed else words.COMPLETE
    state = words.PROVISIONAL if dqr.provisional else complete
    status: Content = state
    if rest_row > first:
        blanks = f"COUNTBLANK({area_of(first, _SCORES, rest_row - 1, _LAST_REQUIRED)})>0"
        unscored = ",".join(f"SUM({area_of(item, _SCORES, item, _DQR - 1)})=0" for item in range(first, rest_row))
        status = Formula(f'=IF(OR({blanks},{unscored}),"{say(words.PROVISIONAL)}","{say(complete)}")', state)
    outcome = ((words.OVERALL, score), (words.GRADE, Formula("=" + grading, dqr.grade.label)), (words.STATUS, status))
    for index, (label, content) in enumerate(outcome, row):
        page.span(Area(index, 0, index, _NAME), label, styles.TOTAL_LABEL)
        page.span(Area(index, 2, index, _WEIGHT), content, _RATING.but(bold=True))
    separator = say(words.SEMICOLON)
    verdict = Formula(
        f'={page.ref(row + 1, 2)}&"{separator}"&{page.ref(row + 2, 2)}', join((dqr.grade.label, state), separator)
    )
    return DqrCells(Place(page.name, row, 2), Formula("=" + page.ref(row, 2), dqr.score), verdict)
