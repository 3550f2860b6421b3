"""单独报告: fossil, biogenic and aircraft emissions, gases, biogenic carbon and power. T/CNLIC 0178 9.2 and 6.4."""

from collections.abc import Iterator, Sequence

from cfp_xl.locale import apart as words
from cfp_xl.locale.exchange import NOT_ASSESSED
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.text import Words, join
from cfp_xl.writing import styles
from cfp_xl.writing.sections import Cell, Sections, Table, percentage

_SPANS = (1, 1, 1, 4)
_CO2_PER_CARBON = 44 / 12

_Figure = tuple[Words, float | None, Words]  # its label, its kgCO2e and a remark


def _origins(assessment: Assessment) -> Iterator[_Figure]:
    apart = assessment.conformity.apart
    yield words.FOSSIL, apart.fossil, words.FOSSIL_REMARK
    if apart.biogenic_assessed:
        yield words.BIOGENIC, apart.biogenic, words.BIOGENIC_REMARK
    else:
        yield words.BIOGENIC, None, NOT_ASSESSED
    yield words.TOTAL, assessment.footprint.total, ""
    yield words.AIRCRAFT, apart.aircraft, words.AIRCRAFT_REMARK


def _gases(assessment: Assessment) -> Iterator[_Figure]:
    for gas, kgco2e in assessment.conformity.apart.by_gas.items():
        if gas is None:
            yield words.UNSPLIT, kgco2e, words.UNSPLIT_REMARK
        else:
            gwp = assessment.footprint.gwps.get(gas)
            yield gas, kgco2e, words.GWP(value=gwp[0], source=gwp[1]) if gwp else ""


def _power(assessment: Assessment) -> Iterator[_Figure]:
    apart, total = assessment.conformity.apart, assessment.footprint.total
    if apart.powers:
        yield words.AS_REPORTED, total, words.AS_REPORTED_REMARK
    for power in apart.powers:
        activity = power.activity
        certificate = words.CERTIFICATE(number=activity.certificate) if activity.certificate else ""
        remark = words.POWER_REMARK(source=power.source.label, kwh=power.kwh, certificate=certificate)
        yield (
            words.OF_WHICH(name=join((activity.process, activity.name or activity.carrier), " ")),
            power.kgco2e,
            remark,
        )
    if grid := apart.grid:
        remark = words.GRID_REMARK(name=grid.name, value=grid.value, unit=grid.per.symbol)
        yield words.GRID_AVERAGE, apart.grid_average_total, remark
    if certificates := apart.certificates:
        without = total - sum(power.kgco2e for power in certificates)
        yield words.WITHOUT_CERTIFICATES, without, words.WITHOUT_CERTIFICATES_REMARK


def _carbon(carbon: float | None) -> list[Sequence[Cell]]:
    if carbon is None:
        return [(words.IN_PRODUCT, None, "kgC", words.NOT_ENTERED)]
    as_co2 = (words.AS_CO2, carbon * _CO2_PER_CARBON, "kgCO2", words.AS_CO2_REMARK)
    return [(words.IN_PRODUCT, carbon, "kgC", words.AS_ENTERED), as_co2]


def write_apart(sheet: Sections, assessment: Assessment) -> None:
    standard, total, apart = assessment.study.standard, assessment.footprint.total, assessment.conformity.apart
    is_special = apart.biogenic or apart.aircraft or apart.powers or set(apart.by_gas) - {None, "CO2"}
    if not (standard.apart_clause or is_special or apart.biogenic_carbon is not None):
        return
    clause = standard.clause(standard.apart_clause) if standard.apart_clause else words.USUAL_CLAUSE
    sheet.heading(words.TITLE(clause=clause))
    for label, figures in ((words.BY_ORIGIN, _origins), (words.BY_GAS, _gases), (words.POWER, _power)):
        rows: list[Sequence[Cell]] = []
        for name, value, remark in figures(assessment):
            share = percentage(value / total if value is not None and total > 0 else None)
            rows.append((name, (value, styles.readable(value or 0)), share, (remark, styles.SMALL)))
        sheet.table(Table("", (label, *words.COLUMNS), rows, _SPANS))
    sheet.table(Table("", (words.CARBON, *words.CARBON_COLUMNS), _carbon(apart.biogenic_carbon), _SPANS))
