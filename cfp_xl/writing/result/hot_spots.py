"""The plan, the hot spots, and how far each input moves the total."""

from cfp_xl.locale import hot_spots as words
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.review.hot_spots import by_process, by_supplier
from cfp_xl.review.sensitivity import other_allocation
from cfp_xl.writing import styles
from cfp_xl.writing.charts import Series, bar_chart
from cfp_xl.writing.plan import write_plan
from cfp_xl.writing.sections import FALL, RISE, Sections, Table, percentage

_DRAWN = 10


def processes_table(assessment: Assessment) -> Table:
    name = assessment.study.standard.stage_name
    rows = [
        (part.name, part.stage and name(part.stage), part.kgco2e, percentage(part.share))
        for part in by_process(assessment.footprint)
    ]
    return Table(words.PROCESSES, (words.PROCESS, words.STAGE, "kgCO2e", words.SHARE), rows, (1, 3, 1, 1))


def sensitivity_table(assessment: Assessment) -> Table:
    total = assessment.footprint.total
    rows = [
        (swing.name, swing.change, swing.low - total, swing.high - total, percentage(swing.share))
        for swing in assessment.analysis.swings()
    ]
    labels = (words.INPUT, words.RANGE, words.LOWER, words.HIGHER, words.LARGEST_SHARE)
    return Table(words.SENSITIVITY, labels, rows, (1, 3, 1, 1, 1), signed=(2, 3))


def write_hot_spots(sheet: Sections, assessment: Assessment) -> None:
    write_plan(sheet, assessment.analysis.plan)
    sheet.table(processes_table(assessment))
    rows = [(part.name, part.kgco2e, percentage(part.share)) for part in by_supplier(assessment.footprint)]
    sheet.table(Table(words.SUPPLIERS, (words.SUPPLIER, "kgCO2e", words.SHARE), rows, (4, 1, 1)))


def write_sensitivity(sheet: Sections, assessment: Assessment) -> None:
    analysis, page, total = assessment.analysis, sheet.page, assessment.footprint.total
    if drawn := analysis.swings()[:_DRAWN]:
        first = sheet.table(sensitivity_table(assessment))
        sides = (
            (words.LOWER, 4, [swing.low - total for swing in drawn], FALL),
            (words.HIGHER, 5, [swing.high - total for swing in drawn], RISE),
        )
        every = [
            Series(first, 0, column, values).on(page, name=page.book.say(name), fill={"color": colour}, overlap=100)
            for name, column, values, colour in sides
        ]
        bar_chart(page, sheet.frame(100 + 22 * len(drawn)), words.TORNADO, every)
        sheet.paragraph(words.NOTE, styles.REMARK)
    if statement := other_allocation(assessment.footprint):
        sheet.heading(words.ALLOCATION)
        sheet.paragraph(statement)
