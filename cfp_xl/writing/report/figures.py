"""The two figures. Both are native, so their text is drawn in the reader's own fonts."""

from cfp_xl.locale import client
from cfp_xl.locale import report as words
from cfp_xl.model.results.disclosure import Disclosure
from cfp_xl.model.text import Words, join, say
from cfp_xl.writing import charts, styles
from cfp_xl.writing.charts import Frame, Series
from cfp_xl.writing.report import markup
from cfp_xl.writing.report.document import Document, Figure
from cfp_xl.writing.styles import Style
from cfp_xl.writing.workbook import Workbook

_INSIDE, _OUTSIDE = (
    styles.CENTRED.but(bg_color=styles.TINT),
    styles.CENTRED.but(bg_color="#EDF0F2", font_color=styles.MUTED),
)
_STAGE_WEIGHT = 4.5  # against the arrows between stages


def stage_chart(doc: Document, shown: Disclosure) -> Figure:
    """XlsxWriter draws it, in the workbook that Word opens when the chart is edited."""
    book, stages = Workbook(doc.lang), shown.shown_stages
    page = book.add_page("data")
    for row, (stage, value) in enumerate(stages.items()):
        page.put(row, 0, shown.standard.stage_name(stage))
        page.put(row, 1, value)
    colours = [styles.STAGE_COLOURS[stage] for stage in stages]
    charts.bars(page, Frame(0, 3, 580, 260), client.VALUE, Series(0, 0, 1, list(stages.values())), colours)
    chart = doc.package.chart(book.finish(), 24 + 9 * len(stages))
    return Figure(words.RESULT_FIGURE, markup.paragraph(chart, layout=markup.KEEP_WITH_NEXT + markup.aligned("center")))


def boundary_diagram(doc: Document, shown: Disclosure) -> Figure:
    """A table: a box for each stage with its name over what it counts, and arrows between."""
    boxes: list[tuple[tuple[Words, Style], ...]] = []
    for stage, name in shown.standard.stages.items():
        kinds = [part.kind.label for part in shown.contributions if part.stage is stage] or [words.NO_EMISSIONS]
        inside = (name, styles.HEADER), (join(kinds, "\n"), _INSIDE)
        boxes.append(inside if stage in shown.stages else ((name, _OUTSIDE), (words.OUTSIDE, _OUTSIDE)))
        boxes.append((("→", styles.CENTRED), ("", styles.CENTRED)))
    widths = markup.widths_of(([_STAGE_WEIGHT, 1] * len(shown.standard.stages))[:-1])
    layout = markup.KEEP_WITH_NEXT + '<w:spacing w:before="70" w:after="70"/>'
    rows = (
        markup.row(
            markup.styled_cell(say(text, doc.lang), style, width, layout)
            for (text, style), width in zip(row, widths, strict=True)
        )
        for row in zip(*boxes[:-1], strict=True)
    )
    return Figure(words.BOUNDARY_FIGURE, markup.table(rows, widths))
