"""Whether the figures fit together. GB/T 46041 4.5.1.11; T/CESA 1360 6.1.5; T/CNLIC 0178 6.1.2.

No standard gives a tolerance. Those here are wide, so as to catch a wrong unit or a missing table and little else.
"""

from collections.abc import Sequence
from datetime import date

from cfp_xl.locale import conformity as words
from cfp_xl.locale.findings import doubts as problems
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import figure, percent, some
from cfp_xl.model.workbook.keys import Key
from cfp_xl.review.conformity.judgement import Judgement, breached, met, not_met, to_judge
from cfp_xl.review.evidence import Evidence

TOLERANCE = 0.1
MOST_EXCESS = 0.5  # of inputs over outputs; up to here it may be scrap that nobody entered
_MOST_ESTIMATED = 0.5  # of the footprint. All the standards want real data for most of it.


def _short(value: float) -> str:
    return figure(value, 4)


def _unchecked(key: Key, evidence: Evidence) -> Judgement:
    return to_judge(words.BLANK(labels=evidence.info.label(key)), evidence.field(key), action=words.FILL_IN)


def _masses_unknown(unweighed: Sequence[Activity]) -> Judgement:
    names, place = some(each.name for each in unweighed), unweighed[0].place("piece_mass", "row_mass")
    return to_judge(words.MASSES_UNKNOWN(names=names), place, action=words.FILL_MASSES)


def input_balance(evidence: Evidence) -> Judgement:
    masses, place = evidence.balance, evidence.field("net_mass")
    inputs, net, packed, waste = masses.inputs, masses.net, evidence.packed, masses.waste + masses.returned
    if not inputs and not masses.unweighed:
        return to_judge(words.NO_INPUTS)
    if packed and inputs > (packed + waste) * (1 + MOST_EXCESS):
        return breached(problems.INPUTS_HEAVY(inputs=_short(inputs), outputs=_short(packed + waste)), place)
    if net is None or packed is None:
        return _unchecked("net_mass", evidence)
    if masses.unweighed:
        return _masses_unknown(masses.unweighed)
    if inputs - masses.packaging < net * (1 - TOLERANCE):
        return breached(problems.INPUTS_LIGHT(inputs=_short(inputs - masses.packaging), product=_short(net)), place)
    said = words.INPUT_BALANCE(inputs=_short(inputs), product=_short(packed), waste=_short(waste))
    spare = TOLERANCE * (packed + waste) - abs(inputs - packed - waste)
    # Masses that were closed from the scales balance by construction.
    if masses.estimated <= spare:
        return met(said, place)
    return to_judge(said, place, action=words.JUDGE_BALANCE if spare < 0 else words.WEIGH_ESTIMATED)


def end_of_life_balance(evidence: Evidence) -> Judgement:
    net, packed, lines = evidence.balance.net, evidence.packed, evidence.treatments
    treated, unweighed = evidence.treated
    if net is None or packed is None:
        return _unchecked("net_mass", evidence)
    place = lines[0].place if lines else evidence.study.headers.get(Stage.END_OF_LIFE) or evidence.field("net_mass")
    unbalanced = problems.END_OF_LIFE_UNBALANCED(treated=_short(treated), product=_short(packed))
    if treated > packed * (1 + TOLERANCE) or (treated < net * (1 - TOLERANCE) and not unweighed):
        return breached(unbalanced, place)
    if unweighed:
        return _masses_unknown(unweighed)
    if treated < packed * (1 - TOLERANCE):
        return to_judge(unbalanced.evidence, place, action=words.JUDGE_PACKAGING)
    return met(unbalanced.evidence, place)


def no_doubts(evidence: Evidence) -> Judgement:
    """Judges whether energy, use parameters and all else are plausible, which is so while nothing is in doubt."""
    places = [doubt.finding.place for doubt in evidence.doubts if doubt.finding.place]
    if count := sum(doubt.is_open for doubt in evidence.doubts):
        return not_met(words.DOUBTS_OPEN(count=count), words.SETTLE_DOUBTS, *places)
    if evidence.doubts:
        return to_judge(some(doubt.meaning for doubt in evidence.doubts), *places, action=words.CONFIRMED_BY_USER)
    return met(words.NO_DOUBTS)


def estimates(evidence: Evidence) -> Judgement:
    share = evidence.footprint.estimated_share
    said = words.ESTIMATED(share=percent(round(share, 2)))
    return not_met(said, words.MEND_ESTIMATES) if share > _MOST_ESTIMATED else met(said)


def dates(evidence: Evidence) -> Judgement:
    """Judges whether every data period had ended by the report's date.

    Today's date plays no part, so that a workbook's verdicts do not change as it ages.
    """
    periods, reported = evidence.periods, evidence.info.get("report_date", date)
    if not periods or not reported:
        return _unchecked("report_date" if periods else "period", evidence)
    period, place = max(periods, key=lambda pair: pair[0].last)
    if period.last > reported:
        return not_met(words.PERIOD_UNFINISHED(period=period, date=reported), words.MEND_PERIOD_UNFINISHED, place)
    return met("", place)
