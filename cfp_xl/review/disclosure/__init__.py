"""Picks what a client may see out of an assessment. GB/T 46041 6.2.4.

Whatever is not picked here stays private, a field added later included.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from datetime import date, timedelta

from cfp_xl.locale import client
from cfp_xl.locale import disclosure as words
from cfp_xl.model.inventory.activity import Activity, Status
from cfp_xl.model.inventory.factor import Factor
from cfp_xl.model.inventory.gate import Gate
from cfp_xl.model.results import disclosure as shown
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.results.conformity import Apart, ClauseResult, CutOff
from cfp_xl.model.results.disclosure import Disclosure, Openness, apportioned, decimals_for
from cfp_xl.model.results.footprint import Footprint, Item, round_half_up
from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.text import Text, Words, join
from cfp_xl.model.units import Quantity
from cfp_xl.model.workbook.keys import INDICATORS
from cfp_xl.model.workbook.study import Study
from cfp_xl.review.disclosure import assumptions, own_words, sources
from cfp_xl.review.disclosure.contents import contents_of, electricity_of
from cfp_xl.review.disclosure.own_words import Translate, as_typed
from cfp_xl.review.uncertainty import comes_out_low

VALID_YEARS = 2  # GB/T 46041 6.2.3
_MOST_ITEMS = 80
_COMMON_GASES = ("CO2", "CH4", "N2O")  # any other gives away a refrigerant or a process


def disclose(assessment: Assessment, openness: Openness | None = None, translate: Translate = as_typed) -> Disclosure:
    """Copies what a client may see out of an assessment, with the user's own words passed through `translate`.

    `openness` overrides the workbook's own choice, for a document that stays in the company.
    """
    study, footprint, conformity = assessment.study, assessment.footprint, assessment.conformity
    is_for_a_client, openness = not openness, openness or study.info.get("openness", Openness) or Openness.SUMMARY
    names, amounts = openness.reaches(Openness.NAMES), openness.reaches(Openness.AMOUNTS)
    analysis, cutoff = assessment.analysis, conformity.cutoff
    withheld = () if openness.reaches(Openness.NOTES) else own_words.NOTE_FIELDS
    fields = own_words.fields_of(study, footprint, withheld, translate, screened=is_for_a_client)
    decimals = decimals_for(footprint.total)
    stages = {stage: round_half_up(value, decimals) for stage, value in footprint.stages.items()}
    total = round_half_up(sum(stages.values()), decimals)
    items = [item for item in footprint.items if item.kgco2e] if names else []
    electricity, renewable_share, certified_share = electricity_of(study, footprint)
    return Disclosure(
        standard=study.standard,
        fields=fields,
        withheld={key: key in study.info for key in withheld},
        declared=study.declared,
        declared_words=own_words.declared_of(study),
        unit=own_words.unit_of(study, fields),
        boundary_name=study.boundary_name,
        period=study.period,
        report_date=study.info.get("report_date", date),
        valid_until=_valid_until(study),
        contents=contents_of(study, footprint),
        stages=dict(footprint.stages),
        gate=_gate(footprint.gate) if footprint.gate else None,
        reported_total=footprint.reported_total,
        per_litre=footprint.per_litre,
        contributions=list(_contributions(footprint, stages, decimals)),
        apart=_apart(conformity.apart, total, decimals),
        gases=_gases(conformity.apart, names, total, decimals),
        items=list(_named(items, total, decimals, amounts, translate)),
        estimated_share=round_half_up(footprint.estimated_share, 3) or sources.rough(footprint.estimated_share),
        comes_out_low=comes_out_low(study, footprint) or "",
        dqr=footprint.dqr,
        rated=list(_rated(footprint, translate if names else None)),
        interval=(analysis.uncertainty.p2_5, analysis.uncertainty.p97_5),
        cut_off=_cut_off(cutoff, footprint),
        left_out=conformity.left_out,
        left_out_at_gate=conformity.left_out_at_gate and sources.rough(conformity.left_out_at_gate),
        unsized_at_gate=conformity.unsized_at_gate,
        open_doubts=sum(doubt.is_open for doubt in assessment.doubts),
        broken=_clauses(conformity.broken) or [client.CUT_OFF] * (not cutoff.conforms),
        not_followed=_clauses(result for result in conformity.failed if not result.binds),
        sources=sources.by_publisher(footprint),
        secondary_sources=sources.secondary(study, footprint),
        electricity=electricity,
        renewable_share=renewable_share,
        certified_share=certified_share,
        library_edition=footprint.library_edition,
        listed_only=sum(each.status is Status.LISTED for each in footprint.inventory.activities),
        allocates=footprint.is_allocated,
        years=footprint.use.years if footprint.use else None,
        use=list(assumptions.use_pattern(footprint.use)) if footprint.use else [],
        markets=list(assumptions.markets(footprint, translate)) if footprint.use else [],
        disposal=assumptions.disposal(footprint),
        alternatives=list(assumptions.alternatives(assessment, decimals, screened=is_for_a_client)),
        commitments=analysis.plan.commitments,
        committed_share=analysis.plan.committed_share,
    )


def _valid_until(study: Study) -> date | None:
    """The declaration's last valid day.

    Validity runs from the report's date. Without one it runs from the end of the data, which can only be earlier.
    """
    start = study.info.get("report_date", date) or (study.period.last + timedelta(1) if study.period else None)
    if start is None or start.year + VALID_YEARS > date.max.year:
        return None
    # By way of the first of the month, so that 29 February needs no case of its own.
    return start.replace(year=start.year + VALID_YEARS, day=1) + timedelta(start.day - 2)


def _coarse(kgco2e: float) -> float:
    """Keeps four digits. Further ones, divided by a public factor, would give the exact amount."""
    return round_half_up(kgco2e, max(2, 3 - math.floor(math.log10(abs(kgco2e))))) if kgco2e else 0.0


def _gate(gate: Gate) -> Gate:
    """The cradle-to-gate figures with their parts rounded.

    The biogenic part is kept within the total, or rounding could leave fossil emissions below 0.
    """
    biogenic = _coarse(gate.biogenic)
    return replace(
        gate,
        biogenic=min(biogenic, gate.total) if gate.fossil >= 0 else biogenic,
        packaging=None if gate.packaging is None else _coarse(gate.packaging),
        land_use=_coarse(gate.land_use),
        primary_share=sources.rough(gate.primary_share),
    )


def _contributions(footprint: Footprint, stages: Mapping[Stage, float], decimals: int) -> Iterator[shown.Contribution]:
    sums = sorted(footprint.inventory.sum_by("stage", "kind").items(), key=lambda pair: -abs(pair[1]))
    for stage, whole in stages.items():
        kinds = {kind: kgco2e for (own, kind), kgco2e in sums if own is stage and kgco2e}
        for kind, kgco2e in zip(kinds, apportioned(list(kinds.values()), whole, decimals), strict=True):
            yield shown.Contribution(stage, kind, kgco2e)


def _apart(apart: Apart, total: float, decimals: int) -> dict[Text, float | None]:
    fossil, biogenic = apportioned((apart.fossil, apart.biogenic), total, decimals) if apart.biogenic else (total, 0.0)
    average = apart.grid_average_total
    return {
        words.FOSSIL: fossil,
        words.BIOGENIC: biogenic if apart.biogenic_assessed else None,
        words.AIRCRAFT: round_half_up(apart.aircraft, decimals),
        **({} if average is None else {words.ON_GRID_AVERAGE: round_half_up(average, decimals)}),
    }


def _gases(apart: Apart, names: bool, total: float, decimals: int) -> dict[Words, float]:
    sums: dict[Words, float] = defaultdict(float)
    for gas, kgco2e in sorted(apart.by_gas.items(), key=lambda pair: -pair[1]):
        sums[(gas if names or gas in _COMMON_GASES else words.OTHER_GASES) if gas else words.GASES_TOGETHER] += kgco2e
    return dict(zip(sums, apportioned(list(sums.values()), total, decimals), strict=True))


def _named(
    items: list[Item], total: float, decimals: int, with_amounts: bool, translate: Translate
) -> Iterator[shown.NamedItem]:
    """The largest items, and then one for all the rest."""
    listed, rest = items[:_MOST_ITEMS], items[_MOST_ITEMS:]
    parts = [item.kgco2e for item in listed] + [sum(item.kgco2e for item in rest)] * bool(rest)
    figures = apportioned(parts, total, decimals)
    for item, kgco2e in zip(listed, figures, strict=False):
        name, amount = own_words.item_name(item, translate), _amount(item) if with_amounts else None
        yield shown.NamedItem(name, item.stage, item.kind, kgco2e, amount)
    if rest:
        yield shown.NamedItem(words.OTHER_ITEMS(count=len(rest)), None, Kind.OTHER, figures[-1], None)


def _amount(item: Item) -> Quantity | None:
    """An item's amount, or None where its lines do not add up to one.

    Each factor of a row repeats that row's amount, which counts once.
    """
    unit = item.lines[0].factor.per
    flows: dict[Activity, dict[Factor, float]] = defaultdict(lambda: defaultdict(float))
    for line in item.lines:
        flows[line.activity][line.factor] += line.amount * line.factor.per.per(unit)
    repeats = [list(by_factor.values()) for by_factor in flows.values()]
    agree = all(math.isclose(amount, amounts[0]) for amounts in repeats for amount in amounts)
    if not agree or item.kind is Kind.PROCESS_GAS:  # whose lines are what escapes, and not what is used
        return None
    return Quantity(float(f"{sum(amounts[0] for amounts in repeats):.6g}"), unit)


def _rated(footprint: Footprint, translate: Translate | None) -> Iterator[shown.RatedItem]:
    """Without `translate`, items go by their category. The reasons for proposed scores stay private."""
    top = [item for item in footprint.items if item.top]
    for item in top:
        alike = [id(other) for other in top if (other.stage, other.kind) == (item.stage, item.kind)]
        category = join((item.kind.label, str(alike.index(id(item)) + 1) if alike[1:] else ""), " ")
        given = {key: score.points for key, score in item.scores.items() if score.points is not None}
        points = [f"{given.get(key, '–')}{'*' * (key in item.accepted)}" for key in INDICATORS]
        name = own_words.item_name(item, translate) if translate else category
        yield shown.RatedItem(name, item.stage, round(item.weight, 4), points, item.dqr)


def _cut_off(cutoff: CutOff, footprint: Footprint) -> Text:
    """Omitted items go by their 类别 (category) as stated: a kind told from a name would give part of that away."""
    activities = footprint.inventory.activities
    kinds = {each.category or Kind.OTHER for each in activities if each.status is Status.CUT_OFF}
    kinds |= {Kind.PART for each in activities if each.status is Status.DROPPED}
    named = client.OMITTED_KINDS(kinds=join(kind.label for kind in Kind if kind in kinds)) if kinds else ""
    verdict = "" if cutoff.is_shown else client.OMISSIONS_UNSHOWN if cutoff.conforms else client.OMISSIONS_OPEN
    return join((cutoff.rule, named, verdict), client.SENTENCES)


def _clauses(results: Iterable[ClauseResult]) -> list[Words]:
    return [client.WITH_DETAIL(item=result.clause, detail=result.subject) for result in results]
