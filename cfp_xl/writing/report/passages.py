"""The passages that both reports have and the client's workbook has not. They too come from a disclosure alone."""

from cfp_xl.locale import client
from cfp_xl.locale import report as words
from cfp_xl.model.results.disclosure import Disclosure
from cfp_xl.model.terms import Kind
from cfp_xl.model.text import Words, join, some
from cfp_xl.writing.client import statements
from cfp_xl.writing.client.pages import Entry, Heading, number
from cfp_xl.writing.client.statements import FIELDS, amount, share_text
from cfp_xl.writing.report import figures
from cfp_xl.writing.report.document import MOST_ROWS, Document


def summary(doc: Document, shown: Disclosure) -> None:
    producer = shown.field("producer")
    conclusion = words.RESULT(
        made_by=words.MADE_BY(producer=producer) if producer else "",
        product=statements.product(shown),
        unit=shown.unit,
        boundary=shown.boundary_name,
        total=amount(shown, shown.shown_total).text,
    )
    doc.text(statements.sentences(conclusion, statements.total_notes(shown)))
    doc.fact(client.DATA_QUALITY, statements.quality(shown))
    doc.fact(client.CONFORMITY, statements.claim(shown))


def basis(doc: Document, shown: Disclosure) -> None:
    doc.fact(FIELDS["standard"].label, statements.standard_in_full(shown.standard))
    doc.fact(words.OUTLINE, shown.standard.report.source)
    doc.fact(client.TOOL, statements.software(shown))


def assurance(doc: Document, shown: Disclosure) -> None:
    doc.fact(client.ASSURANCE, statements.assurance(shown))
    doc.fact(client.VALIDITY, statements.validity(shown))


def components(doc: Document, shown: Disclosure) -> None:
    names = (
        item.name
        for item in shown.items
        if item.kind in (Kind.MATERIAL, Kind.PART, Kind.PACKAGING) and item.stage in shown.standard.gate
    )
    doc.fact(words.COMPONENTS, some(names, most=MOST_ROWS))


def reference_flow(doc: Document, shown: Disclosure) -> None:
    flow = words.FLOW(declared=shown.declared_words, product=statements.product(shown))
    mass = words.FLOW_MASS(mass=shown.contents.mass) if shown.contents.mass else ""
    years = words.FLOW_YEARS(years=float(shown.use.years)) if shown.use else ""
    doc.fact(words.REFERENCE_FLOW, join((flow, mass, years), ""))


def boundary(doc: Document, shown: Disclosure) -> None:
    doc.text(words.BOUNDARY(boundary=shown.boundary_name, number=doc.next_figure))
    doc.figure(words.BOUNDARY_FIGURE, figures.boundary_diagram(doc, shown))
    doc.remark(words.BOUNDARY_KEY)


def left_out(doc: Document, shown: Disclosure) -> None:
    doc.fact(client.LEFT_OUT, statements.left_out(shown))


def stages(doc: Document, shown: Disclosure) -> None:
    standard = shown.standard
    for stage in shown.stages:
        scope = client.WITH_DETAIL(item=words.STAGE_SCOPES[stage], detail=standard.clause(standard.clauses[stage]))
        doc.fact(standard.stage_name(stage), scope)


def result(doc: Document, shown: Disclosure) -> None:
    rows: list[tuple[Entry, ...]] = [
        (shown.standard.stage_name(stage), value, share) for stage, value, share in statements.stage_rows(shown)
    ]
    rows.append((client.TOTAL, amount(shown, shown.shown_total), *statements.shares_of([shown.shown_total])))
    headings = (Heading(client.STAGE, 6), number(client.VALUE, 3), number(client.SHARE))
    doc.table(words.RESULT_TABLE, headings, rows, total=True)
    if any(shown.stages.values()):
        doc.figure(words.RESULT_FIGURE, figures.stage_chart(doc, shown))


def _share(shown: Disclosure, kgco2e: float) -> Words:
    return share_text(kgco2e / shown.shown_total if shown.shown_total else None)


def hot_spots(doc: Document, shown: Disclosure) -> None:
    if shown.contributions:
        stage, kind, kgco2e = max(shown.contributions, key=lambda part: part.kgco2e)
        doc.text(
            words.LARGEST(stage=shown.standard.stage_name(stage), category=kind.label, share=_share(shown, kgco2e))
        )


def sensitivity(doc: Document, shown: Disclosure) -> None:
    stage, kgco2e = max(shown.shown_stages.items(), key=lambda pair: pair[1])
    name, change = shown.standard.stage_name(stage), kgco2e / 10
    doc.text(words.STAGE_SENSITIVITY(stage=name, change=amount(shown, change).text, share=_share(shown, change)))


def conformity(doc: Document, shown: Disclosure) -> None:
    doc.text(statements.conformity(shown))
