"""The figures that are reported apart. T/CNLIC 0178 9.2 and 6.4."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache

from cfp_xl.calculation.electricity import OFF_GRID
from cfp_xl.calculation.flows import source_of
from cfp_xl.factors.library import open_library
from cfp_xl.model.conformity import Apart, Power
from cfp_xl.model.factor import Factor
from cfp_xl.model.footprint import Footprint
from cfp_xl.model.inventory import Line
from cfp_xl.model.study import Study
from cfp_xl.model.tables import Role
from cfp_xl.model.terms import Kind, PowerSource
from cfp_xl.model.text import say
from cfp_xl.model.units import ENERGY, KWH
from cfp_xl.review.activity import amount_in, by_row
from cfp_xl.review.wording import mentioned

_BY_AIR = (
    *("航空", "空运", "飞机", "货机", "客机"),
    *("air", "aircraft", "airfreight", "airplane", "aeroplane", "plane", "flight", "aviation"),
)


@lru_cache(maxsize=1024)
def _flies(*names: str) -> bool:
    return any(mentioned(name, _BY_AIR) for name in names)


def is_aircraft(line: Line) -> bool:
    row = line.row
    if line.kind is not Kind.TRANSPORT and row.table.role is not Role.FREIGHT:
        return False
    # A factor typed into a row bears the name of the goods, which may be an air purifier.
    factor = say(line.factor.name, "zh")
    return _flies(row.text("mode"), row.text("vehicle"), "" if factor == row.name else factor)


def _powers(lines: Sequence[Line]) -> list[Power]:
    electric = (line for line in lines if line.kind is Kind.ELECTRICITY and line.factor.per.dimension == ENERGY)
    return [
        Power(own[0].row, source_of(own[0].row), amount_in(own, KWH), sum(line.kgco2e for line in own))
        for own in by_row(line for line in electric if source_of(line.row) is not PowerSource.GRID)
    ]


def average_grid(study: Study, footprint: Footprint) -> Factor:
    """The factor of power that has none of its own."""
    return study.standard.grid or open_library(footprint.library_edition).grid(footprint.grid_year)


def report_apart(study: Study, footprint: Footprint) -> Apart:
    by_gas: dict[str | None, float] = defaultdict(float)
    biogenic = aircraft = 0.0
    for line in footprint.lines:
        if kgco2e := line.kgco2e:
            by_gas[line.factor.gas] += kgco2e
            biogenic += kgco2e if line.factor.biogenic else 0
            aircraft += kgco2e if is_aircraft(line) else 0
    powers = _powers(footprint.lines)
    own = [power for power in powers if power.source in OFF_GRID]
    grid = average = None
    if own:
        grid = average_grid(study, footprint)
        average = footprint.total + sum(power.kwh * KWH.per(grid.per) * grid.value - power.kgco2e for power in own)
    return Apart(
        fossil=footprint.total - biogenic,
        biogenic=biogenic,
        aircraft=aircraft,
        by_gas=dict(sorted(by_gas.items(), key=lambda pair: (pair[0] is None, -abs(pair[1])))),
        biogenic_carbon=study.info.number("biogenic_carbon"),
        grid_average_total=average,
        grid=grid,
        powers=powers,
    )
