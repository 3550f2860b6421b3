"""Users' own factors: typed into a row, in the 排放因子 table, or in a company's list."""

import math
import re
from collections.abc import Iterable

from cfp_xl.factors.gases import find_gas, gas_names
from cfp_xl.locale import working
from cfp_xl.locale.findings import factors as problems
from cfp_xl.locale.findings.reading import FIGURES_DISAGREE, suggest
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.factor import Factor, FactorTable, Origin
from cfp_xl.model.names import name_key, nearest
from cfp_xl.model.terms import Carbon, Coverage
from cfp_xl.model.text import Words
from cfp_xl.model.units import UNREADABLE, FactorUnit
from cfp_xl.model.workbook.rows import Row

_EQUIVALENT = frozenset(("co2e", "co2eq", "co2-eq", "co2当量", "二氧化碳当量"))
_YEAR = re.compile("(?:19|20)[0-9]{2}")
_HALVES = {Coverage.UPSTREAM: "upstream", Coverage.COMBUSTION: "direct", Coverage.DIRECT: "direct"}


def factor_in(row: Row, origin: Origin, edition: str, findings: Findings, file: str | None = None) -> Factor:
    """The factor in a row's own cells. NaN where they have an error."""
    unit = row.get("factor_unit", FactorUnit) or FactorUnit(math.nan, None, True, UNREADABLE)
    gas = _gas(row, unit, edition, findings) if _names_gas(row) else unit.gas
    year = _YEAR.search(name_key(row.text("year")))
    return Factor(
        name=row.name,
        value=row.values.get("factor_value", math.nan) * unit.kilograms,
        per=unit.per,
        origin=origin,
        source=row.text("source") or (working.NO_SOURCE if origin is Origin.TYPED else ""),
        gas=gas,
        equivalent=unit.equivalent or gas is None,
        coverage=row.get("coverage", Coverage),
        biogenic=row.get("origin", Carbon) is Carbon.BIOGENIC,
        year=int(year[0]) if year else None,
        region=row.text("region") if origin is not Origin.TYPED else "",
        technology=row.text("technology"),
        place=row.place("factor_value"),
        file=file,
    )


def _names_gas(row: Row) -> bool:
    return "gas" in row.values and name_key(row.text("gas")) not in _EQUIVALENT


def _gas(row: Row, unit: FactorUnit, edition: str, findings: Findings) -> str | None:
    written = row.text("gas")
    gas = find_gas(written, edition)
    if gas is None:
        findings.add(problems.GAS_UNKNOWN, row.place("gas"), name=written, hint=gas_hint(written, edition))
    elif unit.gas not in (None, gas):
        values = {"label": row.label("gas"), "value": gas, "other": row.label("factor_unit"), "implied": unit.gas}
        findings.add(FIGURES_DISAGREE, row.place("gas"), **values)
    return gas


def _overlap(first: Factor, second: Factor) -> bool:
    """Whether adding them would count the same emissions twice."""
    halves = [_HALVES.get(factor.coverage) if factor.coverage else None for factor in (first, second)]
    same_gas = (first.gas or "CO2") == (second.gas or "CO2")
    return same_gas and first.biogenic == second.biogenic and (None in halves or halves[0] == halves[1])


def factor_table(
    rows: Iterable[Row], origin: Origin, edition: str, findings: Findings, file: str | None = None
) -> FactorTable:
    table: dict[str, tuple[Factor, ...]] = {}
    for row in (row for row in rows if row.name):
        factor, key = factor_in(row, origin, edition, findings, file), name_key(row.name)
        earlier = table.get(key, ())
        twin = next((other for other in earlier if _overlap(factor, other)), None)
        if twin and not row.faulty and (factor.gas or not _names_gas(row)):
            is_equal = math.isclose(factor.value, twin.value * factor.per.per(twin.per))
            if not (is_equal and factor.coverage == twin.coverage) and not math.isnan(twin.value):
                findings.add(problems.FACTOR_TWICE, row.place(), name=row.name, other=twin.place)
            continue
        if any((other.gas is None) != (factor.gas is None) for other in earlier) and factor.gas != "CO2":
            findings.add(problems.GAS_BESIDE_EQUIVALENT, row.place(), key, name=row.name)
        table[key] = (*earlier, factor)
    return table


def gas_hint(name: str, edition: str) -> Words:
    return suggest(nearest(name, gas_names(edition)))
