"""Each figure against the range beside its column, and the use parameters against each other."""

from collections.abc import Iterator
from itertools import pairwise

from cfp_xl.calculation.typed import Typed
from cfp_xl.locale import doubts as words
from cfp_xl.locale.findings.doubts import POWER_IMPLAUSIBLE
from cfp_xl.model.text import join
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.tables import Role
from cfp_xl.review.doubts.anomaly import Anomaly, Reach, Suspect, each, excess, limit_words, short
from cfp_xl.review.doubts.inspection import Inspection
from cfp_xl.review.doubts.traits import traits_of
from cfp_xl.review.scenarios.values import USE_PARAMETERS

# States in order of activity. One that draws over twice the power of the next has its unit or its row wrong.
_RISING: tuple[tuple[Key, ...], ...] = (
    ("off_power", "sleep_power", "idle_power"),
    ("standby_power", "operating_power"),
    ("standby_power", "running_power"),
)
_MAINS_VOLTS, _CELL_VOLTS = (100, 110, 120, 220, 230, 240), 3.7
_OF_THE_PRODUCT = (Role.INFO, Role.USE)


def out_of_range(inspection: Inspection) -> Iterator[Anomaly]:
    for cell in inspection.cells.ranged():
        believable, role, key = cell.column.believable, cell.row.table.role, cell.key
        if not (believable and (cell.value or role is Role.USE or key == "distance")):
            continue
        name = cell.means if key == "distance" else cell.row.name
        limits = believable.limits(inspection.size, inspection.traits if role in _OF_THE_PRODUCT else traits_of(name))
        for anomaly in inspection.outside(cell, limits, by_size=bool(believable.growth)):
            is_mains = key == "voltage" and cell.value in _MAINS_VOLTS
            yield anomaly._replace(suspects=[Suspect((cell,), values=(_CELL_VOLTS,))]) if is_mains else anomaly


def _derived(
    key: Key, value: float, measure: str, cells: list[Typed], reach: Reach, inspection: Inspection
) -> Iterator[Anomaly]:
    """Holds a figure that follows from `cells` against the range that it would have as the parameter `key`."""
    column = USE_PARAMETERS[key]
    assert column.believable
    if beyond := excess(value, limits := column.believable.limits(inspection.size, inspection.traits)):
        (ratio, is_high), unit = beyond, str(column.unit)
        limit = words.FOR(product=inspection.product, limit=limit_words(short(limits[is_high], unit), is_high))
        problem = POWER_IMPLAUSIBLE(label=column.label, value=short(value, unit), limit=limit)
        suspects = [*each(cells, is_high), *inspection.masses(is_high)]
        yield Anomaly(problem, cells[0].place, suspects, reach, ratio, measure, about=key)


def use_energy(inspection: Inspection) -> Iterator[Anomaly]:
    use = inspection.footprint.use
    if use is None or not (cells := inspection.cells.field(*use.parameters)):
        return
    given = {cell.key: cell for cell in cells}
    for keys in _RISING:
        for lower, higher in pairwise(given[key] for key in keys if key in given):
            if lower.value > 2 * higher.value > 0:
                limit = limit_words(join((higher.column.label, higher.words), " "))
                problem = POWER_IMPLAUSIBLE(label=lower.column.label, value=lower.words, limit=limit)
                suspects = [*each([lower]), *each([higher], False)]
                yield Anomaly(problem, lower.place, suspects, Reach.COMPARISON, lower.value / higher.value / 2)
    if len(battery := [given[key] for key in ("capacity", "voltage") if key in given]) == 2:
        charge = battery[0].value * battery[1].value
        yield from _derived("charge_energy", charge, short(charge / 1000, "Wh"), battery, Reach.COMPARISON, inspection)
    if "yearly_energy" not in given:
        yearly = use.kwh / use.years
        yield from _derived("yearly_energy", yearly, short(yearly, "kWh/a"), cells, Reach.WHOLE, inspection)
