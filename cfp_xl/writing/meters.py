"""分摊核对 (meter reconciliation): for each of the works' bills, what every model bears, and that it adds up."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from cfp_xl.locale import factory as words
from cfp_xl.model.text import Words
from cfp_xl.model.workbook.factory import Bearer, Reconciled
from cfp_xl.writing import styles
from cfp_xl.writing.styles import Style
from cfp_xl.writing.workbook import Content, Formula, Page, address, area_of

_OUTPUT, _PARAMETER, _WEIGHT, _EACH, _ALLOCATED, _PART = range(1, 7)
_WHOLE = styles.NUMBER.but(num_format="#,##0")
_LARGE = styles.NUMBER.but(num_format="#,##0.00")
_PERCENT = styles.NUMBER.but(num_format="0.0%")


class _Line(NamedTuple):
    name: Words
    output: float
    parameter: float
    computed: float | None
    is_own: bool = False


def write_meters(page: Page, meters: Sequence[Reconciled], own: str | None = None, most: int | None = None) -> None:
    """Where a meter has more bearers than `most`, all but the model `own` are summed in one row."""
    page.set_widths([width for _, width in words.METER_COLUMNS])
    page.head(words.METERS_SHEET, words.METERS_SHEET)
    page.paragraph(2, 0, _PART, words.METERS_NOTE, styles.REMARK)
    row = 4
    for each in meters:
        row = _write_meter(page, row, each, _lines(each, own, most)) + 2
    page.print_setup(landscape=False)


def _lines(each: Reconciled, own: str | None, most: int | None) -> list[_Line]:
    def line(bearer: Bearer) -> _Line:
        return _Line(
            bearer.model, bearer.output, bearer.parameter, each.computed.get(bearer.model), bearer.model == own
        )

    bearers = each.meter.bearers
    if most is None or len(bearers) <= most:
        return list(map(line, bearers))
    others = [bearer for bearer in bearers if bearer.model != own]
    output = sum(bearer.output for bearer in others)
    mean = sum(bearer.output * bearer.parameter for bearer in others) / output if output else 1.0
    rest = _Line(words.OTHER_ROWS(count=len(others)), output, mean, None)
    return [*(line(bearer) for bearer in bearers if bearer.model == own), rest]


def _write_meter(page: Page, top: int, each: Reconciled, lines: list[_Line]) -> int:
    meter, first = each.meter, top + 2
    end = first + len(lines)
    where = meter.place._replace(file=each.file or None)
    title = words.METER_TITLE(
        name=meter.name, place=str(where), applies=meter.applies or words.ALL_MODELS, basis=meter.basis
    )
    page.paragraph(top, 0, _PART, title, styles.SECTION.but(text_wrap=True))
    page.put_row(top + 1, ((label(unit=meter.unit), styles.HEADER) for label, _ in words.METER_COLUMNS))
    bill, weights = address(end + 1, _ALLOCATED), address(end, _WEIGHT)
    weight, allocated = sum(line.parameter * line.output for line in lines), 0.0
    for row, line in enumerate(lines, first):
        one = meter.total * line.parameter / weight if line.computed is None else line.computed
        worked = Formula(f"={bill}*{address(row, _PARAMETER)}/{weights}", one)
        look = styles.readable(one, digits=4)
        whole, allocated = one * line.output, allocated + one * line.output
        cells: list[tuple[Content, Style]] = [
            (line.name, styles.TEXT.but(bold=line.is_own)),
            (line.output, _WHOLE),
            (line.parameter, styles.NUMBER.but(num_format="General")),
            (Formula(f"={address(row, _OUTPUT)}*{address(row, _PARAMETER)}", line.output * line.parameter), _LARGE),
            (worked, look.but(font_color=styles.MUTED)) if line.computed is None else (one, look),
            (Formula(f"={address(row, _EACH)}*{address(row, _OUTPUT)}", whole), _LARGE),
            (
                Formula(f"=IF({bill}=0,0,{address(row, _ALLOCATED)}/{bill})", meter.total and whole / meter.total),
                _PERCENT,
            ),
        ]
        page.put_row(row, cells)
    sums = {_OUTPUT: sum(line.output for line in lines), _WEIGHT: weight, _ALLOCATED: allocated}
    added = {at: Formula(f"=SUM({area_of(first, at, end - 1, at)})", value) for at, value in sums.items()}
    difference = Formula(f"=ROUND({address(end, _ALLOCATED)}-{bill},4)", round(allocated - meter.total, 4) + 0.0)
    _total_row(page, end, words.SUM, added)
    _total_row(page, end + 1, words.BILL, {_ALLOCATED: meter.total})
    _total_row(page, end + 2, words.DIFFERENCE, {_ALLOCATED: difference})
    return end + 2


def _total_row(page: Page, row: int, label: Content, values: Mapping[int, Content]) -> None:
    looks = (styles.TOTAL.but(num_format="#,##0" if at == _OUTPUT else "#,##0.00") for at in range(1, _PART + 1))
    page.put_row(row, [(label, styles.TOTAL_LABEL), *((values.get(at), look) for at, look in enumerate(looks, 1))])
