"""分摊核对 (meter reconciliation): for each of the works' bills, what every model bears, and that it adds up."""

from collections.abc import Mapping, Sequence
from functools import partial

from cfp_xl.locale import factory as words
from cfp_xl.model.text import Words
from cfp_xl.model.workbook.factory import Reconciled
from cfp_xl.writing import styles
from cfp_xl.writing.sections import Entry, Sections
from cfp_xl.writing.workbook import Content, Formula, Page, address, area_of

_OUTPUT, _PARAMETER, _WEIGHT, _EACH, _ALLOCATED, _PART = range(1, 7)
_WHOLE = styles.NUMBER.but(num_format="#,##0")


def write_meters(page: Page, meters: Sequence[Reconciled], own: str | None = None, most: int | None = None) -> None:
    """Where a meter has more bearers than `most`, all but the model `own` are summed in one row."""
    page.set_widths([width for _, width in words.METER_COLUMNS])
    page.head(words.METERS_SHEET, words.METERS_SHEET)
    page.print_setup(landscape=False)
    sheet = Sections(page)
    sheet.paragraph(words.METERS_NOTE, styles.REMARK)
    for each in meters:
        bearers: list[tuple[Words, float, float]] = [
            (one.model, one.output, one.parameter) for one in each.meter.bearers
        ]
        if most and len(bearers) > most:
            others = [bearer for bearer in bearers if bearer[0] != own]
            output, weight = sum(made for _, made, _ in others), sum(made * one for _, made, one in others)
            rest = words.OTHER_ROWS(count=len(others)), output, weight / output if output else 1.0
            bearers = [*(bearer for bearer in bearers if bearer[0] == own), rest]
        _write_meter(sheet, each, bearers, own)


def _write_meter(
    sheet: Sections, each: Reconciled, bearers: Sequence[tuple[Words, float, float]], own: str | None
) -> None:
    """Each bearer has its output and its parameter. What no model computed is worked out here, in grey."""
    meter, where = each.meter, str(each.meter.place._replace(file=each.file or None))
    title = words.METER_TITLE(
        name=meter.name, place=where, applies=meter.applies or words.ALL_MODELS, basis=meter.basis
    )
    sheet.row += 1
    sheet.paragraph(title, styles.SECTION.but(text_wrap=True))
    sheet.header([label(unit=meter.unit) for label, _ in words.METER_COLUMNS])
    first, end = sheet.row, sheet.row + len(bearers)
    bill, weights = address(end + 1, _ALLOCATED), address(end, _WEIGHT)
    weight, allocated = sum(output * parameter for _, output, parameter in bearers), 0.0
    for name, output, parameter in bearers:
        at, computed = partial(address, sheet.row), each.computed.get(name) if isinstance(name, str) else None
        one = meter.total * parameter / weight if computed is None else computed
        worked, look = Formula(f"={bill}*{at(_PARAMETER)}/{weights}", one), styles.readable(one)
        allocated += (whole := one * output)
        cells: list[Entry] = [
            *((name, styles.TEXT.but(bold=name == own)), (output, _WHOLE), (parameter, styles.CELL)),
            (Formula(f"={at(_OUTPUT)}*{at(_PARAMETER)}", output * parameter), styles.NUMBER),
            (worked, look.but(font_color=styles.MUTED)) if computed is None else (one, look),
            (Formula(f"={at(_EACH)}*{at(_OUTPUT)}", whole), styles.NUMBER),
            (Formula(f"=IF({bill}=0,0,{at(_ALLOCATED)}/{bill})", meter.total and whole / meter.total), styles.PERCENT),
        ]
        sheet.line(cells)
    sums = {_OUTPUT: sum(output for _, output, _ in bearers), _WEIGHT: weight, _ALLOCATED: allocated}
    _total(sheet, words.SUM, {at: Formula(f"=SUM({area_of(first, at, end - 1, at)})", one) for at, one in sums.items()})
    _total(sheet, words.BILL, {_ALLOCATED: meter.total})
    difference = Formula(f"=ROUND({address(end, _ALLOCATED)}-{bill},4)", round(allocated - meter.total, 4) + 0.0)
    _total(sheet, words.DIFFERENCE, {_ALLOCATED: difference})


def _total(sheet: Sections, label: Words, values: Mapping[int, Content]) -> None:
    looks = (styles.TOTAL.but(num_format="#,##0" if at == _OUTPUT else "#,##0.00") for at in range(1, _PART + 1))
    sheet.line([(label, styles.TOTAL_LABEL), *((values.get(at), look) for at, look in enumerate(looks, 1))])
