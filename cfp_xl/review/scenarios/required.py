"""The other use and end-of-life scenarios that a report must assess, for a workbook that types none.

GB/T 46041 6.2.2 c) and T/CNLIC 0178 9.3 c) 5) ask for them and prescribe none, so the choices here are the program's
own. Each replaces one stage and leaves the others as they are.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import inf

from cfp_xl.calculation.amounts.use_models import charges_a_year
from cfp_xl.factors.library import Library, open_library
from cfp_xl.locale import alternatives as words
from cfp_xl.model.inventory.factor import Factor
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.results.analysis import Scenario
from cfp_xl.model.results.footprint import Footprint, UseEnergy
from cfp_xl.model.terms import Coverage, Stage, UseModel
from cfp_xl.model.text import Text, Words, figure, some
from cfp_xl.model.units import KG, MASS
from cfp_xl.model.workbook.clauses import Check
from cfp_xl.model.workbook.keys import Key
from cfp_xl.review.activity import is_treatment, kgco2e_of, once, treated_mass
from cfp_xl.review.scenarios.draft import Base
from cfp_xl.review.scenarios.values import USE_PARAMETERS, shown

SCENARIO_STAGES = (Stage.USE, Stage.END_OF_LIFE)
_INTENSITIES = ((0.5, words.LIGHT_USE), (1.5, words.HEAVY_USE))
_CHARGES = ((365.0, words.CHARGED_DAILY), (52.0, words.CHARGED_WEEKLY))
# The parameters that say how much a product is used, and the most that each can be.
_USAGE: dict[Key, float] = {"daily_hours": 24.0, "idle_share": 1.0, "yearly_energy": inf, "weekly_energy": inf}
# Where the standard fixes the hours: the powers at work, and the power for the rest of the time.
_AT_WORK: dict[UseModel, tuple[tuple[Key, ...], Key]] = {
    UseModel.INKJET: (("operating_power",), "standby_power"),
    UseModel.OVEN: (("rated_power",), "oven_off_power"),
    UseModel.STEAM_OVEN: (("grill_power", "steam_power"), "oven_off_power"),
}
# Each route: its scenario, its name in the library, and the entry for a waste that the library does not know.
_ROUTES = (
    (words.ALL_LANDFILLED, "landfill", "waste-msw-landfill-cn"),
    (words.ALL_INCINERATED, "incineration", "waste-msw-incineration-cn"),
)


def _scenario(name: Text, stage: Stage, kgco2e: float, footprint: Footprint, *changes: Words) -> Scenario:
    stages = footprint.stages | {stage: kgco2e}
    return Scenario(name, None, changes, stages, remarks=(words.WORKED_OUT[stage],), varies=frozenset((stage,)))


def _used(use: UseEnergy, times: float) -> tuple[dict[Key, float], Words]:
    """The parameters that scale the time at work, and that in words. None change where it can rise no further."""
    now = use.parameters
    if use.model in _AT_WORK:
        working, resting = _AT_WORK[use.model]
        powers = {key: max(now[resting] + times * (now[key] - now[resting]), 0.0) for key in working}
        return powers, words.TIME_AT_WORK(times=times)
    key = next(key for key in _USAGE if key in now)
    if (new := min(now[key] * times, _USAGE[key])) == now[key]:
        return {}, ""
    column, changes = USE_PARAMETERS[key], {key: new}
    if key == "idle_share" and not (now["off_share"] or now["sleep_share"]):
        changes["off_share"] = now[key] - new
    return changes, words.CHANGE(label=column.label, old=shown(now[key], column), new=shown(new, column))


def _other_uses(use: UseEnergy) -> Iterator[tuple[Text, dict[Key, float], Words]]:
    if use.model is not UseModel.BATTERY:
        yield from ((name, *_used(use, times)) for times, name in _INTENSITIES)
        return
    running, charging = use.parameters["hours_per_charge"], use.parameters["charging_hours"]
    now = charges_a_year(running, charging)
    for charges, name in _CHARGES:
        times = now / charges
        said = words.CHARGES(old=figure(now, 3), new=charges)
        yield name, {"hours_per_charge": running * times, "charging_hours": charging * times}, said


def _use(base: Base) -> list[Scenario]:
    footprint = base.footprint
    scenarios = [
        _scenario(name, Stage.USE, stages[Stage.USE], footprint, change)
        for name, parameters, change in (_other_uses(footprint.use) if footprint.use and footprint.use.kwh else ())
        if parameters and (stages := base.used_with(parameters))
    ]
    return scenarios or [
        _scenario(name, Stage.USE, footprint.stages[Stage.USE] * times, footprint, words.WHOLE_STAGE(times=times))
        for times, name in _INTENSITIES
    ]


def _treatment(name: str, route: str, general: str, library: Library, year: int) -> Factor:
    found = library.find(f"{name} {route}", year) if name else ()
    suits = len(found) == 1 and found[0].coverage is Coverage.TREATMENT and found[0].per.dimension == MASS
    return found[0] if suits else library.entries[general].factor()


def _wastes(lines: Sequence[Line], footprint: Footprint) -> list[tuple[str, float]]:
    """Each waste's name and kg. Where one has no mass, the packed product stands in as one nameless waste."""
    masses = [(line.activity.name, treated_mass(line)) for line in once(lines) if line.amount]
    if masses and all(mass is not None for _, mass in masses):
        return [(name, mass or 0.0) for name, mass in masses]
    whole = footprint.inventory.balance.gross or footprint.inventory.balance.net
    return [("", whole)] if whole else []


def _end_of_life(footprint: Footprint) -> Iterator[Scenario]:
    lines = [line for line in footprint.lines if line.stage is Stage.END_OF_LIFE and is_treatment(line)]
    wastes, library = _wastes(lines, footprint), open_library(footprint.library_edition)
    kept = footprint.stages[Stage.END_OF_LIFE] - kgco2e_of(lines)
    for name, route, general in _ROUTES if wastes else ():
        masses: dict[Factor, float] = defaultdict(float)
        for waste, mass in wastes:
            masses[_treatment(waste, route, general, library, footprint.grid_year)] += mass
        values = {factor: factor.value * KG.per(factor.per) for factor in masses}
        treated = sum(mass * values[factor] for factor, mass in masses.items())
        terms = (words.TERM(mass=masses[each], value=value, factor=each.name) for each, value in values.items())
        yield _scenario(name, Stage.END_OF_LIFE, kept + treated, footprint, some(terms, " + ", most=8))


def required_scenarios(base: Base, typed: Sequence[Scenario]) -> list[Scenario]:
    """The program's own scenarios for use and end of life, where the standard asks for some.

    A stage gets them if it is inside the boundary and no typed scenario varies it.
    """
    if all(clause.check is not Check.SCENARIOS for clause in base.study.standard.checklist):
        return []
    wanted = set(base.footprint.stages).difference(*(scenario.varies for scenario in typed))
    return [
        *(_use(base) if Stage.USE in wanted else ()),
        *(_end_of_life(base.footprint) if Stage.END_OF_LIFE in wanted else ()),
    ]
