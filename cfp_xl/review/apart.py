"""The figures that are reported apart. T/CNLIC 0178 9.2 and 6.4."""

from collections.abc import Sequence

from cfp_xl.calculation.emissions.electricity import OFF_GRID
from cfp_xl.factors.library import open_library
from cfp_xl.model.inventory.factor import Factor
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.results.conformity import Apart, Power
from cfp_xl.model.results.footprint import Footprint
from cfp_xl.model.terms import Kind, PowerSource
from cfp_xl.model.units import ENERGY, KWH
from cfp_xl.model.workbook.study import Study
from cfp_xl.review.activity import amount_in, by_activity, kgco2e_of


def _powers(lines: Sequence[Line]) -> list[Power]:
    electric = (line for line in lines if line.kind is Kind.ELECTRICITY and line.factor.per.dimension == ENERGY)
    return [
        Power(own[0].activity, own[0].activity.power_source, amount_in(own, KWH), kgco2e_of(own))
        for own in by_activity(line for line in electric if line.activity.power_source is not PowerSource.GRID)
    ]


def average_grid(study: Study, footprint: Footprint) -> Factor:
    """The default grid factor: the standard's own, or else the national one of the workbook's year."""
    return study.standard.grid or open_library(footprint.library_edition).grid(footprint.grid_year)


def report_apart(study: Study, footprint: Footprint) -> Apart:
    inventory = footprint.inventory
    sums = inventory.sum_by("gas") if any(line.factor.gas for line in inventory.lines) else {"": footprint.total}
    by_gas = {gas or None: kgco2e for gas, kgco2e in sums.items() if kgco2e}
    biogenic = [line for line in inventory.lines if line.factor.biogenic]
    powers = _powers(footprint.lines)
    own = [power for power in powers if power.source in OFF_GRID]
    grid = average = None
    if own:
        grid = average_grid(study, footprint)
        average = footprint.total + sum(power.kwh * KWH.per(grid.per) * grid.value - power.kgco2e for power in own)
    return Apart(
        fossil=footprint.total - kgco2e_of(biogenic),
        biogenic=kgco2e_of(biogenic),
        aircraft=inventory.sum(where="aircraft"),
        by_gas=dict(sorted(by_gas.items(), key=lambda pair: (pair[0] is None, -abs(pair[1])))),
        biogenic_carbon=study.info.number("biogenic_carbon"),
        grid_average_total=average,
        grid=grid,
        powers=powers,
        biogenic_assessed=bool(biogenic),
    )
