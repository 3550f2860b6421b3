"""What the company's own report adds to a passage. It names items, amounts and files."""

from cfp_xl.locale import client, proposals
from cfp_xl.locale import report as words
from cfp_xl.locale.comparison import BY_COUNT
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.text import Words, figure, join, some
from cfp_xl.review.sensitivity import other_allocation
from cfp_xl.writing.client.pages import Heading, number
from cfp_xl.writing.client.statements import readable
from cfp_xl.writing.plan import plan_table
from cfp_xl.writing.report.document import Document, Gap
from cfp_xl.writing.result.cutoff import omissions_table
from cfp_xl.writing.result.hot_spots import processes_table, sensitivity_table
from cfp_xl.writing.sections import Table
from cfp_xl.writing.styles import Style


def input_files(doc: Document, assessment: Assessment) -> None:
    for name, digest in assessment.digests.items():
        doc.fact(words.INPUT_FILE, words.FILE_AND_HASH(name=name, digest=digest))


def picture(doc: Document, assessment: Assessment) -> None:
    doc.fact(words.PICTURE, Gap(words.PICTURE))


def cut_off(doc: Document, assessment: Assessment) -> None:
    _put(doc, omissions_table(assessment.conformity.cutoff))


def _text(content: object, style: Style) -> Words:
    """A figure as its cell would show it."""
    if not isinstance(content, float):
        return content if isinstance(content, Words) else str(content or "")
    code = str(dict(style.properties).get("num_format"))
    text = f"{content:.{code.partition('%')[0].count('0') - 1}%}" if "%" in code else readable(content)
    return "+" * (code.startswith("+") and content > 0) + text


def _put(doc: Document, table: Table) -> None:
    """One of the result's tables. Its columns of figures are narrow."""
    rows = table.styled()
    of_figures = (any(isinstance(content, float | int) for content, _ in column) for column in zip(*rows, strict=True))
    headings = [
        number(label) if narrow else Heading(label, 4.5)
        for label, narrow in zip(table.labels, of_figures, strict=False)
    ]
    doc.first_rows(table.title, headings, [[_text(*entry) for entry in row] for row in rows], total=table.totals > 0)


def processes(doc: Document, assessment: Assessment) -> None:
    _put(doc, processes_table(assessment))


def allocation(doc: Document, assessment: Assessment) -> None:
    rows = [
        (group.name, some(group.basis.reasons) if group.basis.has_parameters else BY_COUNT, group.working)
        for group in assessment.footprint.allocations
    ]
    headings = (Heading(words.GROUP, 2), Heading(words.ALLOCATION_BASIS, 2), Heading(words.ALLOCATION_WORKING, 7))
    doc.first_rows(words.ALLOCATION_TABLE, headings, rows)
    if statement := other_allocation(assessment.footprint):
        doc.text(statement)


def gwps(doc: Document, assessment: Assessment) -> None:
    rows = [(gas, figure(value), source) for gas, (value, source) in assessment.footprint.gwps.items()]
    doc.table(words.GWP_TABLE, (Heading(client.GAS, 3), number("GWP"), Heading(client.SOURCE, 6)), rows)


def proposed_scores(doc: Document, assessment: Assessment) -> None:
    rows: list[list[Words]] = [
        [item.name, key, str(points), reason]
        for item in assessment.footprint.items
        for key, (points, reason) in item.proposals.items()
        if key in item.accepted
    ]
    doc.table(proposals.HEADING, list(map(Heading, proposals.COLUMNS, (4, 2.2, 1.6, 10))), rows)


def sensitivity(doc: Document, assessment: Assessment) -> None:
    _put(doc, sensitivity_table(assessment))


def uncertainty_method(doc: Document, assessment: Assessment) -> None:
    doc.remark(join(assessment.analysis.uncertainty.assumptions, client.SENTENCES))


def confirmed_doubts(doc: Document, assessment: Assessment) -> None:
    rows = [
        (doubt.subject, doubt.figure, doubt.meaning, join((one.reason, one.author), " — "))
        for doubt in assessment.doubts
        if (one := doubt.confirmation)
    ]
    doc.first_rows(words.CONFIRMED_TABLE, list(map(Heading, words.CONFIRMED_COLUMNS, (3, 2.5, 5, 4))), rows)


def measures(doc: Document, assessment: Assessment) -> None:
    _put(doc, plan_table(assessment.analysis.plan))


def conformity(doc: Document, assessment: Assessment) -> None:
    doc.remark(words.TO_JUDGE)
