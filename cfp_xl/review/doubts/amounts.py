"""What one product takes of each kind, against its size."""

from collections.abc import Iterator

from cfp_xl.factors.estimating import estimate
from cfp_xl.locale import doubts as words
from cfp_xl.locale.findings import doubts as problems
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.units import COUNT, ENERGY, FREIGHT, MASS, PIECE, VOLUME
from cfp_xl.model.workbook.believable import Believable
from cfp_xl.model.workbook.tables import Role
from cfp_xl.review.activity import kg_of, kgco2e_of, once
from cfp_xl.review.doubts.anomaly import Anomaly, Suspect, each, excess, limit_words, short
from cfp_xl.review.doubts.inspection import Inspection, is_counted, largest
from cfp_xl.review.groups import grouped
from cfp_xl.standards import believable as ranges

# Fuels come by mass, volume or heat. Their emissions are the one measure that all have.
_KGCO2E_A_KWH_OF_FUEL = 0.25
_SHARED_CLASSES = (PartClass.PACKAGING, PartClass.CONSUMABLE)
_FEWEST_PARTS, _FEWEST_PACKS, _MOST_UNWEIGHED = 0.05, 0.002, 500
_MOST_TIMES_PACKAGE = 20  # its usual mass, to allow for the tape and reel
_MOST_PIECES_LOST = 0.75
_MOST_CARRIED, _LEAST_CARRIED = 10, 0.2  # times the product's mass


def _measures(lines: list[Line], is_gate: bool) -> Iterator[tuple[Believable, list[Line], float, str]]:
    """Each range for the lines of one kind in one stage, with the lines that it covers, their sum and its unit."""
    stage, kind = lines[0].stage, lines[0].kind
    if kind in (Kind.DIRECT, Kind.PROCESS_GAS) and is_gate:
        yield ranges.FACTORY_GASES, lines, kgco2e_of(lines), "kgCO2e"
    elif kind is Kind.FUEL and (believable := ranges.AMOUNTS.get((stage, kind, ENERGY))):
        yield believable, lines, kgco2e_of(lines) / _KGCO2E_A_KWH_OF_FUEL, "kWh"
    elif kind is Kind.PACKAGING and is_gate:
        yield ranges.PACKAGING, lines, kg_of(lines), "kg"
    else:
        for dimension, symbol in ((ENERGY, "kWh"), (VOLUME, "m³")):
            if believable := ranges.AMOUNTS.get((stage, kind, dimension)):
                alike = [line for line in lines if line.factor.per.dimension == dimension]
                yield believable, alike, sum(line.amount * line.factor.per.size for line in once(alike)), symbol
        if believable := ranges.AMOUNTS.get((stage, kind, MASS)):
            yield believable, [line for line in lines if line.mass], kg_of(lines), "kg"


def sums(inspection: Inspection) -> Iterator[Anomaly]:
    counted = (line for lines in inspection.rows for line in lines if line.factor.origin is not Origin.NONE)
    for (stage, kind), group in grouped(counted, lambda line: (line.stage, line.kind)).items():
        is_gate = stage in inspection.standard.gate
        for believable, lines, value, symbol in _measures(group, is_gate):
            low, high = inspection.limits(believable)
            beyond = value and excess(value, (low if stage is Stage.MANUFACTURING else 0, high))
            if not beyond or (beyond[1] and not inspection.matters(kgco2e_of(lines))):
                continue
            (ratio, is_high), ordered, measure = beyond, largest(lines), short(value, symbol)
            suspicion = problems.ENERGY_IMPLAUSIBLE if is_gate and symbol == "kWh" else problems.AMOUNT_IMPLAUSIBLE
            what = words.IN_STAGE(kind=kind.label, stage=inspection.standard.stage_name(stage))
            limit = limit_words(short(high if is_high else low, symbol), is_high)
            problem = suspicion(product=inspection.product, what=what, amount=measure, limit=limit)
            suspects = inspection.behind(ordered, is_high, by_mass=symbol == "kg")
            yield Anomaly(problem, ordered[0].place, suspects, ratio=ratio, measure=measure, about=(what, symbol))


def counts(inspection: Inspection) -> Iterator[Anomaly]:
    """Finds counts of a part that are far too small, or far too large where no mass would show it.

    A tiny count arises where one product's amount stands among a year's, and is divided by the output.
    """
    for line, *_ in inspection.rows if inspection.study.declared.unit.dimension == COUNT else ():
        activity, cells = line.activity, inspection.cells
        if not (activity.amount and is_counted(activity) and line.kgco2e > 0):
            continue
        count = activity.amount.to(PIECE) / inspection.count / (activity.share or 1)
        # A bill gives no 类别 (category), and one carton or one tube of glue serves many products.
        is_shared = count < _FEWEST_PARTS and activity.component and activity.component.part_class in _SHARED_CLASSES
        is_part = line.kind in (Kind.PART, Kind.MATERIAL, Kind.CONSUMABLE) and not is_shared
        if not (beyond := excess(count, limits := (_FEWEST_PARTS if is_part else _FEWEST_PACKS, _MOST_UNWEIGHED))):
            continue
        ratio, is_high = beyond
        if is_high:
            is_doubtful = line.mass is None and line.kgco2e > inspection.whole / 5
        else:
            fits = (line.mass or 0) / count <= 2 * inspection.size.most * inspection.count
            may_be_few = line.kind is Kind.REPAIR or cells.of(activity, "base")
            is_doubtful = fits and not may_be_few and inspection.matters(line.kgco2e / count / 5)
        if is_doubtful:
            label = words.OF(name=activity.name, label=activity.column("amount").label)
            limit = words.FOR(product=words.PRODUCT, limit=limit_words(short(limits[is_high]), is_high))
            problem = problems.OUT_OF_RANGE(label=label, value=short(count), limit=limit)
            suspects = each(cells.of(activity, "amount"), is_high) + each(cells.divisors(activity), not is_high)
            yield Anomaly(problem, line.place, suspects, ratio=ratio, measure=short(count))


def scrap_rates(inspection: Inspection) -> Iterator[Anomaly]:
    """Finds a yield, or a multiplier, typed as the scrap rate of something counted in pieces."""
    for line, *_ in inspection.large:
        if is_counted(line.activity) and inspection.matters(line.kgco2e / 2):
            for cell in inspection.cells.of(line.activity, "scrap"):
                for anomaly in inspection.outside(cell, (0, _MOST_PIECES_LOST), line.activity.name):
                    yield anomaly._replace(suspects=[Suspect((cell,), values=(abs(1 - cell.value),))])


def carried(inspection: Inspection) -> Iterator[Anomaly]:
    """Finds routes whose freight mass is far from the product's own mass."""
    size = inspection.size  # A freight mass is for one piece, whatever the declared unit.
    for line in (line for line in inspection.of_kind(Kind.TRANSPORT) if line.activity.table.role is Role.FREIGHT):
        for cell in inspection.cells.of(line.activity, "freight_mass"):
            low = size.least * _LEAST_CARRIED if line.stage is Stage.DISTRIBUTION else 0
            high = size.most * _MOST_CARRIED + 1
            if line.factor.per.dimension == FREIGHT and inspection.matters(line.kgco2e, cell.value > high):
                yield from inspection.outside(cell, (low, high), by_size=True)


def chip_masses(inspection: Inspection) -> Iterator[Anomaly]:
    """Finds electronic parts that are given many times the mass that their package can hold."""
    for activity in (lines[0].activity for lines in inspection.rows):
        if (cells := inspection.cells.of(activity, "piece_mass")) and (part := activity.component) and part.package:
            usual = estimate(part, frozenset((COUNT,))).weight
            if usual and not usual.is_guess and usual.per is PIECE:
                limits = 0, usual.kg * _MOST_TIMES_PACKAGE
                yield from inspection.outside(cells[0], limits, f"{activity.name} {part.package}")
