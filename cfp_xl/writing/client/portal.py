"""What portals and questionnaires ask for: a row for each answer, and a column for each model."""

from collections.abc import Iterator, Sequence
from datetime import date

from cfp_xl.locale import client, estimates
from cfp_xl.locale import exchange as words
from cfp_xl.model.results.delivery import Card, Datum
from cfp_xl.model.results.disclosure import Disclosure, Fact, decimals_for
from cfp_xl.model.results.footprint import round_half_up
from cfp_xl.model.terms import Answer, Stage
from cfp_xl.model.text import Lang, Text, Words
from cfp_xl.model.workbook.keys import Key
from cfp_xl.writing import styles
from cfp_xl.writing.client import statements
from cfp_xl.writing.client.roll_up import supply_row
from cfp_xl.writing.client.statements import FIELDS, stated
from cfp_xl.writing.sections import Entry
from cfp_xl.writing.workbook import Workbook

_HEADER_ROW = 2
_UPRIGHT = 3  # models, past which the page is turned
_SMALL = 0.1  # kgCO2e; two decimals would leave a smaller figure a single digit
_IDENTIFIERS = ("producer", "company_id", "address", "product", "model", "code", "product_id", "report_number")
_SENDER: tuple[Key, ...] = ("contact", "producer", "phone", "email")


def card_of(shown: Disclosure, lang: Lang) -> Card:
    facts = (
        *stated(shown, "standard", "boundary", "period"),
        statements.left_out(shown),
        *stated(shown, "limitations"),
        *(statements.quality(shown), statements.claim(shown), statements.assurance(shown)),
        *(statements.commitments(shown), Fact(client.NOTES, shown.comes_out_low)),
    )
    return Card(
        title=statements.one_line(statements.product(shown), lang),
        sender={key: shown.field(key) for key in _SENDER},
        stages=shown.shown_stages,
        total=shown.shown_total,
        decimals=shown.decimals,
        unit=shown.unit,
        estimated_share=shown.estimated_share,
        facts=facts,
        data=(*_product(shown), *_gate(shown), *_results(shown), *_basis(shown)),
        supply=supply_row(shown),
    )


def write_portal(book: Workbook, cards: Sequence[Card]) -> None:
    """Every product has the same rows, with no merged cell, so that a macro or a lookup can rely on them.

    A Chinese sheet has the English labels too, since most portals ask in English.
    """
    page, has_chinese = book.add_page(words.FLAT), book.lang == "zh"
    page.set_widths([*[32] * has_chinese, 42, *[36 if len(cards) == 1 else 26] * len(cards), 9])
    page.head(client.STAMP, words.FLAT_TITLE)
    titles: list[Words] = [*[words.ITEM.zh] * has_chinese, words.ITEM.en, *(card.title for card in cards), words.UNIT]
    page.put_row(_HEADER_ROW, [(title, styles.HEADER) for title in titles])
    for row, data in enumerate(zip(*(card.data for card in cards), strict=True), _HEADER_ROW + 1):
        labels = [(label, styles.LABEL) for label in (*[data[0].label.zh] * has_chinese, data[0].label.en)]
        page.put_row(row, [*labels, *(_cell(datum.value) for datum in data), (data[0].unit, styles.TEXT)])
    page.raw.freeze_panes(_HEADER_ROW + 1, 1 + has_chinese)
    page.print_setup(landscape=len(cards) > _UPRIGHT, one_page=len(cards) <= _UPRIGHT, header_row=_HEADER_ROW)
    page.raw.print_area(1, 0, _HEADER_ROW + len(cards[0].data), len(page.widths) - 1)


def _cell(value: Words | float | date | None) -> Entry:
    if isinstance(value, date):
        return value, styles.TEXT.but(num_format="yyyy-mm-dd")
    if value is None or value == "":
        return client.NOT_GIVEN, styles.TEXT.but(font_color=styles.MUTED)
    return value, styles.TEXT


def _percent(label: Text, share: float | None) -> Datum:
    """A share that would round to 0 keeps its first digit, so that it is not taken for none."""
    return Datum(label, share and (round_half_up(share * 100, 1) or float(f"{share * 100:.1g}")), "%")


def _product(shown: Disclosure) -> Iterator[Datum]:
    period, contents = shown.period, shown.contents
    yield from (Datum(*fact) for fact in stated(shown, *_IDENTIFIERS, "country", "functional_unit", "declared_unit"))
    yield Datum(words.MASS, contents.mass, "kg")
    yield Datum(words.PACKAGING_MASS, contents.packaging, "kg")
    yield _percent(words.RECYCLED, contents.recycled_share)
    yield _percent(words.RENEWABLE, shown.renewable_share)
    yield _percent(words.CERTIFIED, shown.certified_share)
    yield Datum(words.PERIOD_START, period.first if period else None)
    yield Datum(words.PERIOD_END, period.last if period else None)


def _gate(shown: Disclosure) -> Iterator[Datum]:
    """Rounded as on the other sheets, so that the parts add up to what is shown."""
    gate, unit = shown.gate, client.KGCO2E
    total = biogenic = fossil = packaging = None
    if gate:
        decimals = decimals_for(gate.total) if abs(gate.total) < _SMALL else shown.decimals
        stages = (round_half_up(shown.stages[stage], decimals) for stage in shown.standard.gate)
        total = round_half_up(sum(stages), decimals)
        biogenic = round_half_up(gate.biogenic, decimals)
        fossil = round_half_up(total - biogenic, decimals)
        packaging = None if gate.packaging is None else round_half_up(gate.packaging, decimals)
    yield Datum(words.GATE, total, unit)
    yield Datum(words.GATE_FOSSIL, fossil, unit)
    yield Datum(words.GATE_BIOGENIC, words.NOT_ASSESSED if gate and not gate.biogenic else biogenic, unit)
    yield Datum(words.GATE_PACKAGING, packaging, unit)
    yield Datum(words.PACKAGING_INCLUDED, (Answer.NO if packaging is None else Answer.YES).label if gate else None)
    yield _percent(words.PRIMARY_SHARE, gate.primary_share if gate else None)
    yield Datum(words.PRIMARY_RULE, words.PRIMARY_MEANS)
    yield _percent(words.GATE_ESTIMATED, gate.estimated_share if gate else None)
    exempted = _percent(words.EXEMPTED, shown.left_out_at_gate)
    yield exempted._replace(value=client.SIZE_UNKNOWN) if gate and shown.unsized_at_gate else exempted


def _results(shown: Disclosure) -> Iterator[Datum]:
    yield Datum(FIELDS["boundary"].label, shown.boundary_name)
    yield Datum(words.WHOLE, shown.shown_total, client.KGCO2E)
    yield _percent(estimates.SHARE_IN_FULL, shown.estimated_share)
    yield from (Datum(words.STAGE(stage=stage.label), _stage(shown, stage), client.KGCO2E) for stage in Stage)
    yield Datum(FIELDS["fossil_carbon"].label, shown.contents.fossil_carbon, "kgC")
    yield Datum(words.BIOGENIC_CARBON, shown.contents.biogenic_carbon, "kgC")


def _stage(shown: Disclosure, stage: Stage) -> float | Text:
    """DB11/T 1860 has no stage for raw materials, and yet counts them."""
    if stage in shown.stages:
        return shown.shown_stages[stage]
    host = shown.standard.merged_stages.get(stage)
    return words.WITHIN(stage=host.label) if host and host in shown.stages else words.OUTSIDE


def _basis(shown: Disclosure) -> Iterator[Datum]:
    yield Datum(FIELDS["standard"].label, shown.standard.citation)
    yield Datum(words.GWP, f"IPCC {shown.standard.gwp.report}")
    yield from (Datum(*said(shown)) for said in (statements.quality, statements.claim, statements.assurance))
    yield Datum(FIELDS["report_date"].label, shown.report_date)
    yield Datum(client.VALID_UNTIL, shown.valid_until)
    yield Datum(*statements.software(shown))
