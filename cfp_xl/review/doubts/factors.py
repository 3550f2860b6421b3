"""Whether a factor is of a believable size, and suits the row that takes it."""

from collections.abc import Iterator, Sequence

from cfp_xl.locale import doubts as words
from cfp_xl.locale.findings import doubts as problems
from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.placeholders import stated
from cfp_xl.model.terms import Coverage, Kind, PowerSource, Stage
from cfp_xl.model.text import Words, say
from cfp_xl.model.units import COUNT, ENERGY, KWH, MASS
from cfp_xl.model.workbook.believable import Size, Trait
from cfp_xl.review.activity import amount_in, kgco2e_of
from cfp_xl.review.doubts.anomaly import Anomaly, Reach, each, excess, limit_words, short
from cfp_xl.review.doubts.inspection import Inspection, disputed_mass
from cfp_xl.review.doubts.traits import traits_of
from cfp_xl.review.groups import grouped
from cfp_xl.standards import believable as ranges
from cfp_xl.standards.tables.columns import PIECE_MASS

_GIVEN = (Origin.TYPED, Origin.WORKBOOK, Origin.COMPANY, Origin.SUPPLIER, Origin.STAND_IN)
_PARTIAL = (Coverage.UPSTREAM, Coverage.GATE_TO_GATE, Coverage.DIRECT)
_GREEN = (
    *("风电", "风力", "光伏", "太阳能", "光热", "水电", "水力", "核电", "核能", "生物质", "绿电", "绿色电力", "可再生"),
    *("wind", "solar", "photovoltaic", "hydro", "hydropower", "nuclear", "biomass", "green", "renewable"),
)
_POWER_STATIONS = ("水电", "水力", "核电", "核能", "hydro", "hydropower", "nuclear")  # which no works has of its own
_LEAST_GRID = 0.06  # kgCO2e/kWh. No grid in China comes near it.
_GREENEST, _USUAL_GRID = 0.25, 0.6
_PER_PAGE = ("每张", "每页", "per page", "per a4 page", "per sheet")
_FEWEST_PAGES = 100
_PRECIOUS_A_KG = 1000.0  # kgCO2e


def _size(lines: Sequence[Line], inspection: Inspection) -> Iterator[Anomaly]:
    """Finds a factor outside the believable range for its kind. `lines` are one activity's, one for each gas."""
    line = lines[0]
    factor, activity, per = line.factor, line.activity, line.factor.per
    value = sum([one.factor.value * one.gwp for one in lines]) / per.size
    names = (activity.name, say(factor.name, "zh"))
    traits, weights = traits_of(*((activity.mode, activity.vehicle) if line.kind is Kind.TRANSPORT else names)), []
    if per.dimension == COUNT and line.kind in ranges.ANY_GOODS:
        size = Size(0, inspection.size.most)
        if line.mass and not activity.mass_is_estimated:
            piece = line.mass / line.amount / per.size
            size, weights = Size(piece, piece), inspection.cells.of(activity, "piece_mass", "row_mass")
        # A piece is mostly housing where a kilogram of its kind is not, hence half.
        low = ranges.GOODS_FACTOR.limits(traits=traits)[0] * size.least / 2
        high = ranges.PIECE_FACTOR.limits(size, traits)[1]
    elif believable := ranges.FACTORS.get((line.kind, per.dimension)):
        low, high = believable.limits(traits=traits)
    else:
        return
    if not (beyond := excess(value, (low, high))) or (value and not inspection.matters(kgco2e_of(lines), beyond[1])):
        return
    ratio, is_high = beyond
    is_partial = factor.coverage in _PARTIAL and line.kind is not Kind.ELECTRICITY
    lacks_co2 = all(one.factor.gas not in (None, "CO2") for one in lines)
    if not is_high and value >= 0 and (is_partial or lacks_co2 or activity.power_source is not PowerSource.GRID):
        return
    shown, limit = (words.PER(kgco2e=short(one * per.size), unit=per.symbol) for one in (value, (low, high)[is_high]))
    name = words.WEIGHING(name=factor.name, mass=weights[0].words) if weights else factor.name or line.item
    problem = problems.FACTOR_IMPLAUSIBLE(name=name, value=shown, limit=limit_words(limit, is_high))
    is_an_answer = factor.origin in (Origin.SUPPLIER, Origin.STAND_IN)
    place = activity.place("code") if is_an_answer else factor.place or activity.place("factor_name")
    suspects = [*inspection.factor(line, is_high), *each(weights, not is_high)]
    yield Anomaly(problem, place, suspects, ratio=ratio, measure="" if factor.place else shown)


def sizes(inspection: Inspection) -> Iterator[Anomaly]:
    """Finds users' and suppliers' factors of an unbelievable size. The ranges were drawn from the library's own."""
    given = (line for line in inspection.lines if line.factor.origin in _GIVEN and not line.estimate)
    for lines in grouped(given, lambda line: (line.activity, line.kind, line.stage, line.factor.per)).values():
        yield from _size(lines, inspection)


def _is_green_without_grounds(line: Line) -> bool:
    factor, activity = line.factor, line.activity
    value = factor.value * line.gwp / factor.per.size
    if factor.per.dimension != ENERGY or factor.gas not in (None, "CO2") or value > _GREENEST:
        return False
    names = f"{say(factor.name, 'zh')} {activity.name}"
    if line.stage is Stage.USE:
        return bool(mentioned(names, _GREEN))
    if activity.power_source is PowerSource.GRID:
        is_low = factor.origin in _GIVEN and ranges.POWER_FACTOR.low <= value < _LEAST_GRID
        return is_low or bool(mentioned(names, _GREEN))
    is_own = activity.power_source is PowerSource.OWN and not mentioned(names, _POWER_STATIONS)
    return not (is_own or stated(activity.certificate))


def _meant_for(line: Line, inspection: Inspection) -> Words:
    """What the line's factor is for, where that is not what its row is."""
    factor = line.factor
    match line.kind, factor.coverage:
        case Kind.DIRECT, Coverage.CRADLE_TO_GATE if factor.origin is not Origin.GWP:
            return problems.FOR_MAKING
        case Kind.WASTE, Coverage.CRADLE_TO_GATE if factor.origin not in _GIVEN and inspection.matters(line.kgco2e):
            return problems.FOR_MAKING
        case Kind.PART, Coverage.LIFE_CYCLE if factor.origin in _GIVEN and inspection.matters(line.kgco2e / 2):
            return problems.FOR_A_LIFE
        case Kind.CREDIT, _ if factor.per.dimension == MASS and factor.value / factor.per.size > _PRECIOUS_A_KG:
            return "" if Trait.PRECIOUS in traits_of(line.activity.name) else problems.FOR_METAL
    is_few = factor.per.dimension == COUNT and line.amount * factor.per.size < _FEWEST_PAGES * inspection.count
    return problems.FOR_A_PAGE if is_few and not line.estimate and mentioned(say(factor.name, "zh"), _PER_PAGE) else ""


def suitability(inspection: Inspection) -> Iterator[Anomaly]:
    for line in inspection.lines:
        is_green = line.kind is Kind.ELECTRICITY and _is_green_without_grounds(line)
        if (meant := _meant_for(line, inspection)) or is_green:
            problem = problems.GREEN_POWER_UNSOURCED if is_green else problems.FACTOR_UNSUITED
            told = problem(name=line.activity.name, factor=line.factor.name, meant=meant)
            stake = amount_in([line], KWH) * _USUAL_GRID if is_green else None
            yield Anomaly(told, line.activity.place("factor_name", "virgin"), measure=line.factor.name, stake=stake)


def suppliers_masses(inspection: Inspection) -> Iterator[Anomaly]:
    """Finds parts whose mass is far from the one in their supplier's answer.

    The answer may then be for another size of part, or for a tray of them. Where it lists materials, those are what
    counts, so no correction of the buyer's mass is offered.
    """
    for line in inspection.lines:
        if not (disputed := disputed_mass(line)):
            continue
        ours, theirs, offer, (ratio, is_high) = disputed
        cells = [] if line.materials_of else inspection.cells.of(line.activity, "piece_mass", "row_mass")
        if cells or line.materials_of:
            place = cells[0].place if cells else line.activity.place("piece_mass", "row_mass")
            label, kg = words.OF(name=line.activity.name, label=PIECE_MASS.label), short(theirs, "kg")
            told = problems.STATEMENTS_DIFFER(label=label, value=short(ours, "kg"), other=offer.origin, stated=kg)
            yield Anomaly(told, place, each(cells, is_high), Reach.COMPARISON if cells else Reach.FIGURE, ratio, kg)
