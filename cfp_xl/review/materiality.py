"""The one gate between a doubt and a harmless note."""

from collections import defaultdict
from functools import cache

from cfp_xl.model.findings import Findings, Severity
from cfp_xl.model.inventory.activity import Activity, Status
from cfp_xl.model.inventory.lines import Inventory
from cfp_xl.model.results.footprint import Footprint
from cfp_xl.model.workbook.cells import Place

HARMLESS = 0.01  # of the total: the standards' own limit for a cut-off, as in GB/T 46041 4.4.2.4
_ADDING_NOTHING = (Status.NOT_FITTED, Status.WITHIN_PARENT)


def _by_row(inventory: Inventory) -> dict[Place, float]:
    """What each row adds to the total, by its amount, by its factor or through the rows under it."""
    sums: dict[Place, float] = defaultdict(float)
    for each in inventory.activities:
        if each.status in _ADDING_NOTHING:
            sums[each.place().row_start] = 0.0
    for line in inventory.lines:
        places = [line.place, line.factor.place]
        activity: Activity | None = line.activity
        while activity:
            places.append(activity.place())
            activity = activity.parent
        for row in {place.row_start for place in places if place and line.kgco2e}:
            sums[row] += abs(line.kgco2e)
    return sums


def is_harmless(stake: float | None, total: float) -> bool:
    """Something of unknown size is not harmless."""
    return stake is not None and stake < HARMLESS * abs(total)


def let_harmless_pass(findings: Findings, footprint: Footprint) -> None:
    """Sizes the findings by their rows, and turns each doubt that cannot move the total by 1% into a note."""
    sums = cache(lambda: _by_row(footprint.inventory))
    for finding in findings:
        if finding.stake is None and finding.times_rows is not None:
            rows = {place.row_start for place in finding.places}
            if rows and rows <= sums().keys():  # A row that should count and has no figure says nothing of its size.
                finding.stake = finding.times_rows * sum(sums()[row] for row in rows)
        if finding.doubt and is_harmless(finding.stake, footprint.total):
            finding.severity, finding.doubt = Severity.NOTE, False
