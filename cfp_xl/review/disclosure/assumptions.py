"""The use and end of life that were assumed, and their alternatives. GB/T 46041 4.4.2.3.5 and 6.2.2 c)."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import count

from cfp_xl.calculation.amounts.use_models import working_of
from cfp_xl.factors.library import Library, open_library
from cfp_xl.locale import disclosure as words
from cfp_xl.locale.alternatives import TYPED
from cfp_xl.locale.client import LABELLED, LIFE_ENERGY
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.results.disclosure import Fact, Market
from cfp_xl.model.results.footprint import Footprint, UseEnergy, round_half_up
from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.text import Text, Words, figure, join, say
from cfp_xl.model.units import KWH
from cfp_xl.model.workbook.tables import Type
from cfp_xl.review.activity import amount_in, is_treatment, once, treated_mass
from cfp_xl.review.disclosure.own_words import Translate
from cfp_xl.review.disclosure.sources import grid_source
from cfp_xl.standards.tables.use import LIFE, PARAMETERS

# A treatment is told in the program's words, since the user's may name who does it.
_ROUTES = {
    words.INCINERATION: ("焚烧", "能量回收", "incineration", "incinerated", "energy recovery"),
    words.LANDFILL: ("填埋", "landfill", "landfilled"),
    words.RECYCLING: ("回收", "再生", "再利用", "recycling", "recycled", "reuse"),
}


def use_pattern(use: UseEnergy) -> Iterator[Fact]:
    yield Fact(LIFE.heading, figure(use.years))
    for column in PARAMETERS:
        if column is not LIFE and (value := use.parameters.get(column.key)) is not None:
            text = figure(value * 100 if column.type is Type.SHARE else value)
            period = words.PERIODS.get(column.period or "")
            is_unsaid = period and period.zh not in column.label.zh
            yield Fact(column.heading, words.PER_PERIOD(value=text, period=period) if is_unsaid else text)
    yield Fact(LIFE_ENERGY, LABELLED(label=f"{figure(use.kwh, 4)} kWh", value=working_of(use)))


def markets(footprint: Footprint, translate: Translate) -> Iterator[Market]:
    library = open_library(footprint.library_edition)
    by_name: dict[Words, list[Line]] = defaultdict(list)
    for line in footprint.lines:
        if line.is_use_electricity and line.amount:
            by_name[line.detail].append(line)
    kwh = {name: amount_in(lines, KWH) for name, lines in by_name.items()}
    for name, lines in by_name.items():
        factor, per_kwh = lines[0].factor, sum(line.kgco2e for line in lines) / kwh[name]
        said = name if isinstance(name, Text) else _place_name(name, library) or translate(name, lines[0].place)
        yield Market(said, kwh[name] / sum(kwh.values()), round_half_up(per_kwh, 4), grid_source(factor))


def _place_name(name: str, library: Library) -> Text | None:
    """The library's name for a place that it knows. A blank is the home market."""
    grid = library.market(name)
    known = library.region_name(library.country_of(name or "CN") or (grid.region if grid else ""))
    return Text(name or known.zh, known.en) if isinstance(known, Text) else None


def disposal(footprint: Footprint) -> tuple[tuple[Text, float], ...]:
    masses: dict[Text, float] = defaultdict(float)
    for line in once(line for line in footprint.lines if line.stage is Stage.END_OF_LIFE and is_treatment(line)):
        masses[_route(line)] += treated_mass(line) or 0.0
    whole = sum(masses.values())
    return tuple((route, mass / whole) for route, mass in masses.items() if mass)


def _route(line: Line) -> Text:
    for text in (line.activity.treatment, say(line.factor.name, "zh")):
        if route := next((route for route, terms in _ROUTES.items() if mentioned(text, terms)), None):
            return route
    return words.RECYCLING if line.kind is Kind.CREDIT else words.OTHER_TREATMENT


def alternatives(assessment: Assessment, decimals: int, *, screened: bool) -> Iterator[tuple[Words, float]]:
    """A client sees neither the names and changes of the user's own scenarios, nor the masses of the wastes."""
    numbers = count(1)
    for scenario in assessment.analysis.scenarios:
        if scenario.total is None or (screened and not scenario.varies):
            continue
        lines = (scenario.name, *(() if screened and scenario.varies != {Stage.USE} else scenario.changes))
        if screened and (scenario.place or isinstance(scenario.name, str)):
            stages = join(stage.label for stage in Stage if stage in scenario.varies)
            lines = (TYPED(number=next(numbers), stages=stages),)
        yield join(lines, "\n"), round_half_up(scenario.total - assessment.footprint.total, decimals)
