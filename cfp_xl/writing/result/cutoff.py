"""取舍检查: what is left out against the rule, and the parts table of DB11/T 1860 annex D."""

from collections.abc import Sequence

from cfp_xl.locale import cutoff as words
from cfp_xl.locale.conformity import SEMICOLON
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.results.conformity import CutOff, Omission, Verdict
from cfp_xl.model.terms import Answer
from cfp_xl.model.text import Words, join, some
from cfp_xl.writing import styles
from cfp_xl.writing.result.conformity import VERDICTS
from cfp_xl.writing.sections import Cell, Entry, Sections, Table

_SHARE = styles.CELL.but(num_format="0.000%")


def write_cutoff(sheet: Sections, assessment: Assessment) -> None:
    cutoff = assessment.conformity.cutoff
    if not (cutoff.omissions or cutoff.parts):
        return
    sheet.heading(words.SHEET)
    verdict = words.BREACHED if not cutoff.conforms else words.CONFORMS if cutoff.omissions else words.NOTHING_OMITTED
    if cutoff.conforms and not cutoff.is_shown:
        verdict = words.UNPROVEN
    sheet.paragraph(verdict, styles.PARAGRAPH.but(bold=True))
    sheet.paragraph(cutoff.rule)
    sheet.paragraph(_bases(assessment), styles.REMARK)
    sheet.table(omissions_table(cutoff))
    if cutoff.parts:
        _write_parts(sheet, cutoff)


def _bases(assessment: Assessment) -> Words:
    cutoff, standard, sentences = assessment.conformity.cutoff, assessment.study.standard, []
    if any(omission.estimate is not None for omission in cutoff.omissions):
        stages = [
            stage for stage in assessment.study.boundary if stage in standard.gate or not standard.cutoff.against_gate
        ]
        sentences.append(words.EMISSION_BASE(stages=join(map(standard.stage_name, stages)), value=cutoff.emission_base))
    if cutoff.mass_base:
        by_parts = standard.cutoff.against_parts and any(part.mass for part in cutoff.parts)
        sentences.append((words.PARTS_BASE if by_parts else words.MASS_BASE)(value=cutoff.mass_base))
    return join(sentences, " ")


def _figure(value: float | None) -> Entry:
    """With the digits that a balance gives, as annex D prints them."""
    tiny = value is not None and 0 < value < 1e-4
    return value, styles.CELL.but(num_format="0.00E+00" if tiny else "#,##0.000###")


def _name(omission: Omission) -> Words:
    members = [activity.name for activity in omission.activities]
    return omission.name if set(members) == {omission.name} else words.GROUP(name=omission.name, members=some(members))


def _verdict(breaches: tuple[Words, ...], exempt: bool = False) -> Entry:
    verdict = Verdict.NOT_APPLICABLE if exempt else Verdict.NOT_MET if breaches else Verdict.MET
    return verdict.label, VERDICTS[verdict]


def _omission(omission: Omission) -> Sequence[Cell]:
    faults = omission.breaches or omission.queries
    reasons = join(faults, SEMICOLON) if faults else some(omitted.reason for omitted in omission.activities)
    verdict, remark = _verdict(faults, omission.exempt), words.EXEMPT if omission.exempt else reasons
    return _name(omission), *_sizes(omission), verdict, remark


def _sizes(of: Omission) -> list[Entry]:
    return [_figure(of.estimate), (of.emission_share, _SHARE), _figure(of.mass), (of.mass_share, _SHARE)]


def omissions_table(cutoff: CutOff) -> Table:
    faults = cutoff.total.breaches or cutoff.total.queries
    verdict: Sequence[Cell] = (_verdict(faults), join(faults, SEMICOLON) if faults else words.SUM_WITHIN)
    if not faults and (cutoff.has_gaps or any(omission.queries for omission in cutoff.omissions)):
        verdict = (None, words.SUM_UNKNOWN)
    rows = [*map(_omission, cutoff.omissions), (words.TOTAL, *_sizes(cutoff.total), *verdict)]
    return Table(words.OMITTED, words.COLUMNS, rows if cutoff.omissions else [], totals=1)


def _write_parts(sheet: Sections, cutoff: CutOff) -> None:
    whole = sum(part.mass or 0 for part in cutoff.parts if not part.depth)
    dropped = sum(part.mass or 0 for part in cutoff.parts if part.dropped)

    def weighing(mass: float | None) -> tuple[Entry, Entry]:
        return _figure(mass), (mass / whole if whole and mass is not None else None, _SHARE)

    rows: list[Sequence[Cell]] = [
        (
            *((part.activity.name, styles.TEXT.but(indent=min(part.depth, 8))), (part.activity.serial, styles.CENTRED)),
            *((part.count, styles.CELL), *weighing(part.mass)),
            *((Answer.YES.label, VERDICTS[Verdict.TO_JUDGE]) if part.dropped else None, part.activity.like),
        )
        for part in cutoff.parts
    ]
    for label, mass in ((words.TOTAL, whole), (words.DROPPED_TOTAL, dropped)):
        rows.append((label, None, None, *weighing(mass), None, None))
    sheet.table(Table(words.PARTS, words.PART_COLUMNS, rows, totals=2))
