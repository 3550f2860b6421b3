"""The first sheet: the whole result on one A4 page."""

from collections.abc import Mapping
from typing import NamedTuple

from cfp_xl.locale import conformity, estimates, hot_spots
from cfp_xl.locale import result as words
from cfp_xl.model.findings import Finding, Severity
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.results.conformity import Verdict
from cfp_xl.model.results.footprint import round_half_up
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text, Words, figure, join
from cfp_xl.model.workbook.cells import Area, Place
from cfp_xl.model.workbook.standard import Topic
from cfp_xl.version import VERSION
from cfp_xl.writing import styles
from cfp_xl.writing.charts import Frame, Series
from cfp_xl.writing.result.dqr import DqrCells
from cfp_xl.writing.result.shares import draw_shares, share_of
from cfp_xl.writing.result.sources import cell_of
from cfp_xl.writing.result.stage import StageCells
from cfp_xl.writing.workbook import Content, Formula, Link, Page, address, area_of

_WIDTHS = (30, 26, 21, 19)
_LAST = len(_WIDTHS) - 1
_REPORTED, _UNROUNDED = 1, 2
_CHART_ROWS, _CHART_SIZE = 10, (690, 248)
_MOST_ITEMS, _MOST_FINDINGS = 6, 5
_BAND = styles.PLAIN.but(bg_color=styles.ACCENT, font_color="#FFFFFF", bold=True, font_size=13, indent=1)
_LINKED_LABEL = styles.LABEL.but(font_color="#1A5FB4", underline=1)


def write_overview(
    page: Page,
    assessment: Assessment,
    stages: Mapping[Stage, StageCells],
    rating: DqrCells,
    places: Mapping[Text, Place],
) -> None:
    """`places` are the further sheets, by their names."""
    page.set_widths(_WIDTHS)
    page.head(words.STAMP, words.TITLE)
    row = _write_facts(page, 2, assessment)
    # Doubts stand above the total, so that nobody reads it without them.
    doubts = [one for one in assessment.findings if one.doubt]
    row = _write_findings(page, row, doubts, words.IN_DOUBT, Severity.ERROR) + 1
    extras = _extra_figures(assessment)
    table_row = row + len(extras) + 2
    total_row = table_row + len(stages) + 1
    _write_headline(page, row, assessment, extras, total_row)
    row = _write_stages(page, table_row, assessment, stages)
    quality_row = _write_largest(page, row, assessment, stages, address(total_row, _UNROUNDED)) + 1
    row = _write_quality(page, quality_row, assessment, rating, places)
    warnings = [one for one in assessment.findings if one.severity is Severity.WARNING and not one.doubt]
    row = _write_findings(page, row, warnings, words.WARNINGS, Severity.WARNING)
    page.paragraph(row, 0, _LAST, words.FOOTER(version=VERSION), styles.REMARK)
    page.print_setup(landscape=False, one_page=True)
    page.raw.print_area(0, 0, row, _LAST)


def _write_findings(page: Page, first: int, findings: list[Finding], heading: Text, severity: Severity) -> int:
    if not findings:
        return first
    style = styles.TEXT.but(bg_color=styles.SEVERITY_FILLS[severity])
    page.paragraph(first, 0, _LAST, heading(count=len(findings)), style.but(bold=True))
    texts = [join((cell_of(finding.place), finding.message), " ") for finding in findings[:_MOST_FINDINGS]]
    texts += [words.MORE_FINDINGS] * (len(findings) > _MOST_FINDINGS)
    for row, text in enumerate(texts, first + 1):
        page.paragraph(row, 0, _LAST, text, style)
    return first + 1 + len(texts)


def _fact(page: Page, row: int, label: Content, value: Content) -> None:
    page.put(row, 0, label, _LINKED_LABEL if isinstance(label, Link) else styles.LABEL)
    page.paragraph(row, 1, _LAST, value, styles.TEXT)


def _write_facts(page: Page, first: int, assessment: Assessment) -> int:
    study = assessment.study
    info, standard = study.info, study.standard
    facts: tuple[tuple[Words, Words], ...] = (
        (words.PRODUCT, " ".join(filter(None, (info.text("product"), info.text("model"))))),
        (words.PRODUCER, info.text("producer")),
        (words.STANDARD, join(dict.fromkeys((standard.citation, standard.title)), " ")),
        (words.UNIT, study.unit),
        (words.BOUNDARY, study.boundary_name),
        (words.PERIOD, str(study.period or "")),
    )
    for row, (label, value) in enumerate(facts, first):
        _fact(page, row, label, value or words.NOT_GIVEN)
    return first + len(facts)


class _Extra(NamedTuple):
    label: Words
    value: float
    unit: Words
    divisor: float | None  # of the unrounded total, where the figure follows from it
    is_share: bool = False


def _extra_figures(assessment: Assessment) -> list[_Extra]:
    footprint, standard = assessment.footprint, assessment.study.standard
    extras = []
    if abs(footprint.total) < 1:  # two decimals would hide a small part's footprint
        extras.append(_Extra(words.UNROUNDED_TOTAL, footprint.total, words.KGCO2E, 1))
    if footprint.per_litre is not None:
        unit = words.PER_LITRE_UNIT(litres=footprint.litres)
        extras.append(_Extra(words.PER_LITRE, footprint.per_litre, unit, footprint.litres))
    if standard.allocates_by_count and (by_count := footprint.total_by_count) is not None:
        extras.append(
            _Extra(words.BY_COUNT, by_count, words.BY_COUNT_UNIT(clause=standard.cite(Topic.ALLOCATION)), None)
        )
    if share := footprint.estimated_share:
        spread = assessment.analysis.uncertainty
        interval = estimates.INTERVAL(low=figure(spread.p2_5, 2), high=figure(spread.p97_5, 2))
        extras.append(_Extra(estimates.SHARE, share, interval, None, is_share=True))
    return extras


def _write_headline(page: Page, row: int, assessment: Assessment, extras: list[_Extra], total_row: int) -> None:
    total = Formula("=" + address(total_row, _REPORTED), assessment.footprint.reported_total)
    page.put(row, 0, words.FOOTPRINT, _BAND)
    page.put(row, 1, total, _BAND.but(font_size=22, num_format="#,##0.00", indent=0, shrink=True))
    page.span(Area(row, 2, row, _LAST), words.KGCO2E, _BAND)
    page.raw.set_row(row, 42)
    tinted = styles.PLAIN.but(bg_color=styles.TINT)
    for index, (label, value, unit, divisor, is_share) in enumerate(extras, row + 1):
        content = value if divisor is None else Formula(f"={address(total_row, _UNROUNDED)}/{divisor!r}", value)
        bold = tinted.but(bold=True)
        look = bold.but(num_format="0.0%") if is_share else styles.readable(value, bold)
        page.put_row(index, [(label, tinted.but(indent=1)), (content, look)])
        page.span(Area(index, 2, index, _LAST), unit, tinted.but(indent=1))


def _write_stages(page: Page, header: int, assessment: Assessment, stages: Mapping[Stage, StageCells]) -> int:
    footprint, first, total_row = assessment.footprint, header + 1, header + len(stages) + 1
    page.put_row(
        header, ((label, styles.HEADER) for label in (words.STAGE, words.REPORTED, words.UNROUNDED, words.SHARE))
    )
    names = [assessment.study.standard.stage_name(stage) for stage in stages]
    whole = address(total_row, _UNROUNDED)
    for row, (name, (stage, cells)) in enumerate(zip(names, stages.items(), strict=True), first):
        value, exact = footprint.stages[stage], address(row, _UNROUNDED)
        page.put_row(
            row,
            [
                (Link(name, Place(cells.sheet)), styles.LINK),
                (Formula(f"=ROUND({exact},2)", round_half_up(value)), styles.NUMBER),
                (Formula("=" + cells.total, value), styles.readable(value, digits=6)),
                (share_of(exact, whole, value, footprint.total), styles.PERCENT),
            ],
        )
    reported, exact, shares = (f"SUM({area_of(first, column, total_row - 1, column)})" for column in (1, 2, 3))
    page.put_row(
        total_row,
        [
            (words.TOTAL, styles.TOTAL_LABEL),
            (Formula(f"=ROUND({reported},2)", footprint.reported_total), styles.TOTAL),
            (Formula("=" + exact, footprint.total), styles.readable(footprint.total, styles.TOTAL, 6)),
            (Formula("=" + shares, 1.0 if footprint.total else 0.0), styles.TOTAL_PERCENT),
        ],
    )
    page.raw.set_row(total_row + 1, 6)
    chart_row = total_row + 2
    series = Series(first, 0, _UNROUNDED, list(footprint.stages.values()))
    titles, colours = (words.STAGE_PIE, words.STAGE_BARS), [styles.STAGE_COLOURS[stage] for stage in stages]
    remark = draw_shares(page, Frame(chart_row, 0, *_CHART_SIZE), titles, series, names, colours)
    row = chart_row + _CHART_ROWS
    if remark:
        page.paragraph(row, 0, _LAST, remark, styles.REMARK)
    else:
        page.raw.set_row(row, 6)
    return row + 1


def _write_largest(
    page: Page, header: int, assessment: Assessment, stages: Mapping[Stage, StageCells], whole: str
) -> int:
    footprint = assessment.footprint
    page.put_row(header, ((label, styles.HEADER) for label in (words.LARGEST, words.STAGE, words.KGCO2E, words.SHARE)))
    largest = [item for item in footprint.items[:_MOST_ITEMS] if item.kgco2e]
    for rank, item in enumerate(largest, 1):
        page.put_row(
            header + rank,
            [
                (item.name, styles.TEXT),
                (assessment.study.standard.stage_name(item.stage), styles.TEXT),
                (Formula("=" + stages[item.stage].item(rank), item.kgco2e), styles.readable(item.kgco2e)),
                (share_of(address(header + rank, 2), whole, item.kgco2e, footprint.total), styles.PERCENT),
            ],
        )
    page.raw.set_row(header + len(largest) + 1, 8)
    return header + len(largest) + 1


def _write_quality(page: Page, row: int, assessment: Assessment, rating: DqrCells, places: Mapping[Text, Place]) -> int:
    page.put_row(
        row,
        [
            (Link(words.QUALITY, rating.place), _LINKED_LABEL),
            (rating.score, styles.NUMBER.but(bold=True, align="left")),
        ],
    )
    page.span(Area(row, 2, row, _LAST), rating.verdict, styles.CELL.but(shrink=True))
    spread, verdicts = assessment.analysis.uncertainty, assessment.conformity.counts
    counts = join(
        (words.VERDICT_COUNT(verdict=verdict.label, count=verdicts[verdict]) for verdict in Verdict), words.SEMICOLON
    )
    foremost = assessment.conformity.foremost
    broken = [words.OPEN_CLAUSE(clause=result.clause, subject=result.subject) for result in foremost]
    first = words.OPEN_CLAUSES(clauses=join(broken, words.SEMICOLON)) if broken else ""
    facts = (
        (words.UNCERTAINTY, hot_spots.SHEET, words.INTERVAL(low=figure(spread.p2_5, 3), high=figure(spread.p97_5, 3))),
        (words.CONFORMITY, conformity.SHEET, join((counts, first), "\n")),
    )
    for index, (label, sheet, value) in enumerate(facts, row + 1):
        _fact(page, index, Link(label, places.get(sheet) or places[words.BASIS_SHEET]), value)
    return row + len(facts) + 1
