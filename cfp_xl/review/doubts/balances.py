"""The product against its parts, each stage against the product's mass, and the total against published products."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from cfp_xl.locale import doubts as words
from cfp_xl.locale.findings import doubts as problems
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.terms import GOODS, Kind, Stage
from cfp_xl.model.text import Text, Words, join
from cfp_xl.model.workbook.believable import Limits
from cfp_xl.model.workbook.clauses import Data
from cfp_xl.review.activity import kg_of, kgco2e_of, once
from cfp_xl.review.conformity.validation import MOST_EXCESS
from cfp_xl.review.doubts.anomaly import Anomaly, Reach, excess, limit_words, short
from cfp_xl.review.doubts.inspection import Inspection, largest
from cfp_xl.review.doubts.traits import ending, head_of, read_csv
from cfp_xl.standards import believable as ranges

_LEAST_INPUTS, _LEAST_TREATED = 0.75, 0.5  # of the net mass
# Of the inputs. Waste that is not named as scrap may be the packaging that they came in.
_MOST_SCRAP, _MOST_UNEXPLAINED = 0.05, 0.25
_SCRAP = ("屑", "边角", "不良", "废品", "废料", "水口", "scrap", "swarf", "offcut", "reject")
_NO_SCRAP = (
    *("生活", "厨余", "餐厨", "纸箱", "包装", "托盘", "废水", "污泥", "废油", "机油", "活性炭"),
    *("household", "domestic", "carton", "packaging", "pallet", "sludge", "waste oil", "activated carbon"),
)
_ESTIMATE_SPREAD = 3  # An estimated mass may be this many times too high.
_ABOVE_PUBLISHED, _BELOW_PUBLISHED = 10, 20
_PLAIN_A_KG = (2.0, 20.0)  # kgCO2e. A product within these is only larger or smaller than the published ones.


def _heaviest(lines: Iterable[Line]) -> list[Line]:
    return sorted(lines, key=lambda line: -abs(line.mass or 0))


def _closing(lines: Sequence[Line], gap: float) -> list[Line]:
    """The lines that have a mass, first those that would close `gap` if they were a thousand times heavier."""
    return sorted((line for line in lines if line.mass), key=lambda line: abs(math.log(kg_of([line]) * 1000 / gap)))


def inputs(inspection: Inspection) -> Iterator[Anomaly]:
    masses = inspection.balance
    sure, within = masses.inputs - masses.estimated * (1 - 1 / _ESTIMATE_SPREAD), masses.inputs - masses.packaging
    # Scrap of any size must not balance inputs of any size.
    waste = min(masses.waste, inspection.limits(ranges.FACTORY_WASTE)[1]) + masses.returned
    leaving = (inspection.packed or inspection.size.most * inspection.count + masses.packaging) + waste
    bought = inspection.of_part(Data.INPUTS, Data.PART_MAKING)
    goods = once(line for line in bought if line.kind in GOODS and not line.activity.is_processing)
    if (ratio := sure / leaving / (1 + MOST_EXCESS)) > 1 and (lines := _heaviest(goods)):
        problem = problems.INPUTS_HEAVY(inputs=short(masses.inputs), outputs=short(leaving))
        suspects = inspection.behind(lines, True, by_mass=True)
    elif masses.net and not (masses.unweighed or masses.estimated) and 0 < within < masses.net * _LEAST_INPUTS:
        lines = _closing([line for line in goods if line.kind is not Kind.PACKAGING], masses.net - within)
        problem = problems.INPUTS_LIGHT(inputs=short(within), product=short(masses.net))
        suspects, ratio = inspection.behind(lines, False, by_mass=True), masses.net * _LEAST_INPUTS / within
    else:
        return
    yield Anomaly(problem, inspection.field("net_mass"), suspects, Reach.COMPARISON, ratio, short(masses.inputs, "kg"))


def scrap(inspection: Inspection) -> Iterator[Anomaly]:
    """Finds waste that the works reports and no input explains. It was bought too."""
    masses, packed = inspection.balance, inspection.packed
    wastes = _heaviest(line for line in inspection.of_part(Data.FACTORY) if line.kind is Kind.WASTE and line.mass)
    wastes = [line for line in wastes if not mentioned(line.activity.name, _NO_SCRAP)]
    if not (wastes and packed and masses.inputs) or masses.unweighed:
        return
    waste, explained = kg_of(wastes), max(0.0, masses.inputs - packed - masses.returned)
    named, unexplained = kg_of(line for line in wastes if mentioned(line.activity.name, _SCRAP)), waste - explained
    is_much = unexplained > _MOST_UNEXPLAINED * masses.inputs or named - explained > _MOST_SCRAP * masses.inputs
    stake = kgco2e_of(inspection.of_part(Data.INPUTS)) * unexplained / masses.inputs
    if is_much and inspection.matters(stake):
        problem = problems.SCRAP_UNBOUGHT(waste=short(waste), unexplained=short(unexplained))
        yield Anomaly(problem, wastes[0].place, (), Reach.WHOLE, measure=short(unexplained, "kg"), stake=stake)


def end_of_life(inspection: Inspection) -> Iterator[Anomaly]:
    (treated, unweighed), packed, lines = inspection.treated, inspection.packed, inspection.treatments
    least = 0 if unweighed else (inspection.balance.net or 0) * _LEAST_TREATED
    if treated and packed and (beyond := excess(treated, (least, packed * (1 + MOST_EXCESS)))):
        ratio, is_high = beyond
        ordered = _heaviest(lines) if is_high else _closing(lines, max(packed, least) - treated)
        suspects = inspection.behind(ordered, is_high, by_mass=True)
        problem = problems.END_OF_LIFE_UNBALANCED(treated=short(treated), product=short(packed))
        yield Anomaly(problem, lines[0].place, suspects, Reach.COMPARISON, ratio, short(treated, "kg"))


def _whole(
    name: Words, lines: Sequence[Line], limits: Limits, inspection: Inspection, usual: Words = ""
) -> Iterator[Anomaly]:
    """Only the largest line is suspected of a sum that is too high, and no line stands out where it is too low."""
    total = -kgco2e_of(lines) if name is Kind.CREDIT.label else kgco2e_of(lines)
    if beyond := excess(total, limits):
        ratio, is_high = beyond
        limit, measure = usual or limit_words(short(limits[is_high], "kgCO2e"), is_high), short(abs(total), "kgCO2e")
        problem = problems.STAGE_IMPLAUSIBLE(product=inspection.product, what=name, amount=measure, limit=limit)
        top = largest(lines)[:1] if is_high else []
        suspects = [*(one for line in top for one in inspection.factor(line, True)), *inspection.behind(top, is_high)]
        place = top[0].place if top else inspection.field("net_mass")
        yield Anomaly(problem, place, suspects, Reach.WHOLE, ratio, measure, about=words.USUAL if usual else name)


def stages(inspection: Inspection) -> Iterator[Anomaly]:
    standard, lines = inspection.standard, inspection.entered(*Data)
    if made := [line for line in lines if line.stage in standard.gate]:
        low, high = inspection.limits(ranges.GATE)
        yield from _whole(words.GATE, made, (low if inspection.footprint.gate else 0, high), inspection)
    for stage, believable in ranges.STAGES.items():
        if stage in inspection.study.boundary:
            own = [line for line in lines if line.stage is stage]
            yield from _whole(standard.stage_name(stage), own, inspection.limits(believable), inspection)
    if (credits := inspection.of_kind(Kind.CREDIT)) and (most := kgco2e_of(made)) > 0:
        yield from _whole(Kind.CREDIT.label, credits, (0, most), inspection)


@cache
def _published() -> dict[str, dict[str, str]]:
    """The published footprints of each type of product, by each word for it. `published/NOTICE.md` has the sources."""
    rows = (row for file in ("boavizta", "carbon_catalogue", "ademe") for row in read_csv("published", f"{file}.csv"))
    return {name: row for row in rows for name in row["names"].split("|")}


def published(inspection: Inspection) -> Iterator[Anomaly]:
    study, size = inspection.study, inspection.size
    word = ending(head_of(study.info.text("product")), tuple(_published()))
    if word is None or not study.declared.is_one_piece:
        return
    row = _published()[word]
    for column, name, within in (("gate", words.GATE, study.standard.gate), ("total", words.WHOLE_LIFE, tuple(Stage))):
        if not (row[f"{column}_low"] and set(within) <= set(study.boundary)):
            continue
        low, high = float(row[f"{column}_low"]), float(row[f"{column}_high"])
        least, most = low / _BELOW_PUBLISHED, high * _ABOVE_PUBLISHED
        if size.is_known:
            larger = max(1.0, size.most / float(row["mass"])) if row["mass"] else 1.0
            least, most = min(least, _PLAIN_A_KG[0] * size.most), max(most * larger, _PLAIN_A_KG[1] * size.most)
        usual = words.USUAL(kind=Text(row["zh"], row["en"]), usual=join(dict.fromkeys(map(short, (low, high))), "–"))
        lines = [line for line in inspection.lines if line.stage in within]
        yield from _whole(name, lines, (least, most), inspection, usual)
