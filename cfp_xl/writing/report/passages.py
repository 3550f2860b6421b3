"""What both reports say for each passage of an outline. It comes from a disclosure alone."""

from collections.abc import Sequence

from cfp_xl.locale import client
from cfp_xl.locale import report as words
from cfp_xl.model.results.disclosure import Disclosure, Fact, fixed, share_text
from cfp_xl.model.terms import Kind
from cfp_xl.model.text import Words, join, some
from cfp_xl.model.workbook.outline import Passage as P
from cfp_xl.writing.blocks import Block
from cfp_xl.writing.client import passages as shared
from cfp_xl.writing.client import statements
from cfp_xl.writing.report import figures
from cfp_xl.writing.report.document import Document
from cfp_xl.writing.sections import Table

_GOODS, _MOST_COMPONENTS = (Kind.MATERIAL, Kind.PART, Kind.PACKAGING), 80


def summary(shown: Disclosure) -> list[Block]:
    producer = shown.field("producer")
    conclusion = words.RESULT(
        made_by=producer and words.MADE_BY(producer=producer),
        product=statements.product(shown),
        unit=shown.unit,
        boundary=shown.boundary_name,
        total=fixed(shown.shown_total, shown.decimals),
    )
    return [
        statements.sentences(conclusion, statements.total_notes(shown)),
        statements.quality(shown),
        statements.claim(shown),
    ]


def of(shown: Disclosure, doc: Document) -> dict[P, Sequence[Block]]:
    standard = shown.standard
    goods = (item.name for item in shown.items if item.kind in _GOODS and item.stage in standard.gate)
    scopes = ((stage, words.STAGE_SCOPES[stage], standard.clause(standard.clauses[stage])) for stage in shown.stages)
    return {
        P.BASIS: [
            statements.standard_in_full(standard),
            Fact(words.OUTLINE, standard.report.source),
            statements.software(shown),
        ],
        P.ASSURANCE: [statements.assurance(shown), statements.validity(shown)],
        P.COMPONENTS: [Fact(words.COMPONENTS, some(goods, most=_MOST_COMPONENTS))],
        P.REFERENCE_FLOW: [_reference_flow(shown)],
        P.BOUNDARY: [words.BOUNDARY(boundary=shown.boundary_name), figures.boundary_diagram(doc, shown)],
        P.CUT_OFF: [Fact(client.CUT_OFF, shown.cut_off), statements.left_out(shown)],
        P.STAGES: [
            Fact(standard.stage_name(one), client.WITH_DETAIL(item=scope, detail=at)) for one, scope, at in scopes
        ],
        P.USE_PATTERN: shared.use_and_disposal(shown),
        P.SCENARIOS: [shared.markets(shown), shared.alternatives(shown)],
        P.TIMING: [words.TIMING],
        P.SOURCES: [words.SOURCES_INTRO, shared.sources(shown)],
        P.PROCESSES: [shared.categories(shown)],
        P.INVENTORY: shared.items(shown),
        P.ALLOCATION: [statements.allocation(shown)],
        P.QUALITY: [*shared.quality(shown), words.MISSING_DATA],
        P.CALCULATION: [words.FORMULA],
        P.IMPACT: [words.GASES_IN_SCOPE, shared.gases(shown), shared.impact(shown)],
        P.APART: [shared.apart(shown)],
        P.ELECTRICITY: [Fact(client.ELECTRICITY, shown.electricity)],
        P.RESULT: [_result(shown), figures.stage_chart(doc, shown) if any(shown.stages.values()) else ""],
        P.HOT_SPOTS: [_largest(shown)],
        P.UNCERTAINTY: [_sensitivity(shown), shared.uncertainty(shown)],
        P.VALUE_CHOICES: [words.VALUE_CHOICES],
        P.LIMITS: [shared.limits(shown)],
        P.ADVICE: [shared.commitments(shown)],
        P.CONFORMITY: [statements.conformity(shown)],
    }


def _reference_flow(shown: Disclosure) -> Fact:
    flow = words.FLOW(declared=shown.declared_words, product=statements.product(shown))
    mass = words.FLOW_MASS(mass=shown.contents.mass) if shown.contents.mass else ""
    return Fact(
        words.REFERENCE_FLOW, join((flow, mass, words.FLOW_YEARS(years=shown.years) if shown.years else ""), "")
    )


def _result(shown: Disclosure) -> Table:
    parts: dict[Words, float] = {shown.standard.stage_name(stage): value for stage, value in shown.shown_stages.items()}
    table = shared.breakdown(shown, words.RESULT_TABLE, client.STAGE, parts)
    total = client.TOTAL, shared.amount(shown.shown_total, shown.decimals), shared.shares_of([shown.shown_total])[0]
    return table._replace(rows=[*table.rows, total], totals=1)


def _share(shown: Disclosure, kgco2e: float) -> str:
    return share_text(kgco2e / shown.shown_total) if shown.shown_total else "–"


def _largest(shown: Disclosure) -> Words:
    if not shown.contributions:
        return ""
    stage, kind, kgco2e = max(shown.contributions, key=lambda part: part.kgco2e)
    return words.LARGEST(stage=shown.standard.stage_name(stage), category=kind.label, share=_share(shown, kgco2e))


def _sensitivity(shown: Disclosure) -> Words:
    stage, kgco2e = max(shown.shown_stages.items(), key=lambda pair: pair[1])
    name, change = shown.standard.stage_name(stage), kgco2e / 10
    return words.STAGE_SENSITIVITY(stage=name, change=fixed(change, shown.decimals), share=_share(shown, change))
