"""The two figures. Both are native, so their text is drawn in the reader's own fonts."""

import io
import zipfile

from cfp_xl.locale import client
from cfp_xl.locale import report as words
from cfp_xl.model.disclosure import Disclosure
from cfp_xl.model.footprint import round_half_up
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text, Words, figure, join
from cfp_xl.writing import charts, styles
from cfp_xl.writing.client import statements
from cfp_xl.writing.report import markup
from cfp_xl.writing.report.document import Document
from cfp_xl.writing.workbook import Workbook

_GREY = "#EDF0F2"
_CENTRED = markup.KEEP_WITH_NEXT + markup.aligned("center")
_STAGE_WEIGHT = 6  # against the gaps between stages


def stage_chart(doc: Document, shown: Disclosure) -> str:
    """The workbook's own bar chart, lifted out of a workbook of the stage figures that then becomes its data."""
    book = Workbook(doc.lang)
    page = book.add_page("data")
    small = statements.is_small(shown)
    values = [float(figure(value, 4)) if small else round_half_up(value) for value in shown.stages.values()]
    for row, (stage, value) in enumerate(zip(shown.stages, values, strict=True)):
        page.put(row, 0, shown.standard.stage_name(stage))
        page.put(row, 1, value)
    colours = [styles.STAGE_COLOURS[stage] for stage in shown.stages]
    charts.bars(page, charts.Frame(0, 3, 580, 280), client.BY_STAGE_CHART, charts.Series(0, 0, 1, values), colours)
    workbook = book.finish()
    with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        chart = doc.package.chart(archive.read("xl/charts/chart1.xml"), workbook, 28 + 9 * len(values))
    return markup.paragraph(chart, layout=_CENTRED)


def counted(shown: Disclosure, stage: Stage, separator: Words = Text("、", ", ")) -> Text:  # noqa: B008 (frozen)
    kinds = [part.kind.label for part in shown.contributions if part.stage is stage]
    return join(kinds or [words.NO_EMISSIONS], separator)


def boundary_diagram(doc: Document, shown: Disclosure) -> str:
    """A table: what goes in, the stages with arrows between, and what comes out, inside a dashed frame."""
    stages = list(shown.standard.stages)
    # Each stage has a gap on either side, which is inside the frame with it.
    columns = [(stage, part) for stage in stages for part in ("before", "stage", "after")]
    widths = markup.widths_of([_STAGE_WEIGHT if part == "stage" else 1 for _, part in columns])
    inside = [stage in shown.stages for stage, _ in columns]
    bands = ("in", "stage", "out")
    rows = []
    for band in bands:
        cells = []
        for at, (stage, part) in enumerate(columns):
            edges = {
                "top": band == bands[0],
                "left": at == 0 or not inside[at - 1],
                "bottom": band == bands[-1],
                "right": at == len(columns) - 1 or not inside[at + 1],
            }
            sides = [side for side, drawn in edges.items() if drawn and inside[at]]
            look = markup.borders("tcBorders", sides, styles.ACCENT, "dashed", 10)
            if part == "stage":
                runs, fill = _box(doc, shown, stage, band)
            else:
                runs, fill = (
                    markup.run("→" if band == "stage" and part == "after" and stage is not stages[-1] else ""),
                    "",
                )
            layout = markup.KEEP_WITH_NEXT + '<w:spacing w:before="100" w:after="100"/>' + markup.aligned("center")
            content = markup.paragraph(runs, "TableText", layout)
            cells.append(markup.cell(content, widths[at], look + fill, "bottom" if band == "in" else "center"))
        rows.append(markup.row(cells))
    return markup.table(rows, widths, margin=0)


def _box(doc: Document, shown: Disclosure, stage: Stage, band: str) -> tuple[str, str]:
    name, muted = shown.standard.stage_name(stage), markup.colour(styles.MUTED)
    if stage not in shown.stages:
        text = {"stage": name, "out": words.OUTSIDE}.get(band, "")
        return doc.run(text, muted), markup.fill(_GREY) if band == "stage" else ""
    if band == "stage":
        return doc.run(name, markup.BOLD + markup.colour("FFFFFF") + markup.size(9.5)), markup.fill(styles.ACCENT)
    if band == "in":
        return doc.run(join((counted(shown, stage, "\n"), "↓"), "\n")), ""
    return doc.run(f"↓\n{statements.stage_text(shown, stage)}", markup.BOLD), ""
