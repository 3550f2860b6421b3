"""Amounts that are stated for something else than one parent: a base quantity, a thousand pieces, a month or a year."""

from cfp_xl.locale.findings import reading as problems
from cfp_xl.locale.findings import shown
from cfp_xl.model.findings import Findings
from cfp_xl.model.terms import Basis, Stage
from cfp_xl.model.text import figure, say
from cfp_xl.model.units import COUNT, MONTH, YEAR, Quantity, Unit, split_ratio
from cfp_xl.model.workbook.keys import MONTH_KEYS, NumberKey
from cfp_xl.model.workbook.rows import Period, Row
from cfp_xl.model.workbook.tables import Role, Type
from cfp_xl.reading.tables.values import RATIO, spoil

# A form's tables have no stage. The later stages' amounts are for one product's life, and not for a period.
_WITH_PERIOD = (Stage.RAW_MATERIALS, Stage.MANUFACTURING, None)
_DAYS_A_MONTH = 365.25 / 12


def months_in(*periods: Period | None) -> float | None:
    """The length that the stated periods share, or None where they differ. With none stated it is a year."""
    lengths = set()
    for period in filter(None, periods):
        months = period.days / _DAYS_A_MONTH
        lengths.add(round(months) if abs(months - round(months)) < 0.1 else months)  # Months differ by up to 3 days.
    return None if len(lengths) > 1 else next(iter(lengths), 12)


def apply_base(row: Row, findings: Findings, months: float | None) -> None:
    """Brings the amount to one parent, or to the period's total, which lasts `months`."""
    base = row.values.get("base", 1.0)
    if ratio := split_ratio(row.values.get(RATIO, "")):
        per = ratio[1]
        if per.dimension == COUNT:
            base *= per.size
            _set_basis(row, Basis.PER_UNIT, findings)
        else:
            _over_period(row, per, months, findings)
    if not base > 0 or base == 1:  # The schema reports a base of 0.
        return
    key: NumberKey = "amount" if "amount" in row else "row_mass"
    if any(month in row for month in MONTH_KEYS):
        findings.add(problems.AMOUNT_PER_BASE, row.place("base", "unit"), row.sheet, text=base)
    elif (stated := row.number(key)) is not None:
        row.values[key] = stated / base
        values = {"label": row.label(key), "written": f"{figure(stated)} ÷ {figure(base)}", "value": stated / base}
        findings.add(shown.READ_AS, row.place(key), (row.sheet, row.table.key), **values)


def _over_period(row: Row, per: Unit, months: float | None, findings: Findings) -> None:
    """A figure for a day or a week is refused, since nobody has said how many of them were worked."""
    is_output, written = row.table.role is Role.OUTPUTS, row.values[RATIO]
    has_period = is_output or (row.table.stage in _WITH_PERIOD and "basis" in row.table.by_key)
    if months is None or not has_period or not (per.same(MONTH) or per.same(YEAR)):
        findings.add(shown.RATE_WITHOUT_PERIOD, row.place("unit", "amount"), (row.sheet, written), unit=written)
        spoil(row, "unit", Type.UNIT)
        return
    if not is_output:
        _set_basis(row, Basis.PERIOD_TOTAL, findings)
    amount = row.number("amount")
    if amount is not None and not any(month in row for month in MONTH_KEYS):
        row.values["amount"] = _total(row, "amount", amount, written, months / per.per(MONTH), findings)


def _total(row: Row, key: NumberKey, rate: float, unit: str, times: float, findings: Findings) -> float:
    written = f"{figure(rate)} {unit} × {figure(times)}"
    findings.add(shown.READ_AS, row.place(key), label=row.label(key), written=written, value=rate * times)
    return rate * times


def output_over_period(info: Row, findings: Findings, period: Period | None = None) -> None:
    """A 统计期产量 that is written as `12000 台/年` becomes that of the row's own period, or else of `period`."""
    output, months = info.get("output", Quantity), months_in(info.get("period", Period) or period)
    written = say(output.unit.symbol, "zh") if output else ""
    if output and months and (ratio := split_ratio(written)) and (ratio[1].same(MONTH) or ratio[1].same(YEAR)):
        total = _total(info, "output", output.value, written, months / ratio[1].per(MONTH), findings)
        info.values["output"] = Quantity(total, ratio[0])


def _set_basis(row: Row, basis: Basis, findings: Findings) -> None:
    if (stated := row.values.setdefault("basis", basis)) is not basis:
        findings.add(problems.UNITS_DISAGREE, row.place("basis"), first=row.values[RATIO], second=stated.label)
        spoil(row, "basis", Type.TERM)
