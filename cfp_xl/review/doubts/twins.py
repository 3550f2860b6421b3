"""Rows that count one thing twice, or that were divided before the program divided them."""

import math
from collections.abc import Iterator
from itertools import pairwise
from statistics import median

from cfp_xl.locale.findings import doubts as problems
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.terms import Coverage, Kind, PowerSource, Stage
from cfp_xl.model.text import some
from cfp_xl.model.units import KWH
from cfp_xl.model.workbook.keys import MONTH_KEYS
from cfp_xl.review.activity import amount_in, by_activity, kgco2e_of
from cfp_xl.review.doubts.anomaly import Anomaly, Reach, Suspect, deleted, short
from cfp_xl.review.doubts.inspection import Inspection
from cfp_xl.review.groups import grouped

_FEWEST_RISES = 7  # Real use seldom rises month after month for longer.
_ODD_MONTH = 20  # times the median
_SAME_CO2 = 0.25
_BURNT = ("燃烧", "锅炉", "烟气", "尾气", "combustion", "boiler", "flue", "exhaust")
_NOT_BURNT = ("焊", "制程排放", "保护气", "灭火", "干冰", "welding", "process emission", "extinguisher", "dry ice")
_NOT_USED = ("无功", "上网", "外售", "转供", "reactive", "exported", "sold")
_TOTAL = ("总", "合计", "total")
_SERVICE = ("维修", "安装", "维护", "云", "网络", "repair", "installation", "maintenance", "cloud", "network")


def repeated_rows(inspection: Inspection) -> Iterator[Anomaly]:
    first: dict[object, Activity] = {}
    namesakes = grouped(inspection.large, lambda lines: lines[0].activity.name).values()
    for lines in (lines for rows in namesakes if len(rows) > 1 for lines in rows):
        activity, kgco2e = lines[0].activity, kgco2e_of(lines)
        # A long bill may list a small part twice with good reason.
        if activity.share is not None or not inspection.matters(kgco2e / 2):
            continue
        cells = inspection.cells.of(activity, "amount", *MONTH_KEYS) or inspection.cells.of(activity, "row_mass")
        where = activity.table, activity.place().full_sheet, activity.form, activity.parent, activity.stage
        what = activity.part_name, activity.part, activity.process, activity.supplier, activity.treatment
        how_much = activity.amount, activity.mass, tuple(cell.value for cell in cells)
        said = activity.remark, activity.designators, activity.power_source
        if cells and (twin := first.setdefault((where, what, how_much, said), activity)) is not activity:
            is_leg = (twin.mode, twin.vehicle, twin.distance) != (activity.mode, activity.vehicle, activity.distance)
            problem = problems.ROW_REPEATED(name=activity.name, other=twin.place())
            suspects = [] if is_leg else deleted(cells)
            yield Anomaly(problem, cells[0].place, suspects, Reach.COMPARISON, also=[twin.place()], stake=kgco2e)


def split_twice(inspection: Inspection) -> Iterator[Anomaly]:
    """Finds suppliers' amounts that stand in the ratio of their shares, and so have been split already."""
    for sharing in dict.fromkeys(activity.co_suppliers for activity in inspection.activities):
        cells = tuple(cell for one in sharing for cell in inspection.cells.of(one, "amount"))
        if len(cells) != len(sharing) or len({cell.value for cell in cells}) < 2:
            continue
        total = sum(cell.value for cell in cells)
        if all(abs(cell.value / total - (one.share or 0)) <= 0.02 for cell, one in zip(cells, sharing, strict=True)):
            problem = problems.SPLIT_TWICE(name=sharing[0].name, total=cells[0].shown(total))
            yield Anomaly(problem, cells[0].place, [Suspect(cells, values=(total,) * len(cells))], Reach.COMPARISON)


def use_power_twice(inspection: Inspection) -> Iterator[Anomaly]:
    for lines in inspection.large:
        line, activity, use = lines[0], lines[0].activity, inspection.footprint.use
        # A process form's power makes a consumable.
        is_power = line.kind is Kind.ELECTRICITY and line.stage is Stage.USE and not activity.form
        if use and is_power and not mentioned(f"{activity.name} {activity.process} {activity.remark}", _SERVICE):
            problem = problems.USE_POWER_TWICE(row=short(amount_in(lines, KWH)), model=short(use.kwh))
            yield Anomaly(problem, line.place, deleted(inspection.cells.of(activity, "amount")), Reach.COMPARISON)


def works_power(inspection: Inspection) -> Iterator[Anomaly]:
    """Finds lines of a power bill that are not the period's use, or that add up the others."""
    made = [line for line in inspection.of_kind(Kind.ELECTRICITY) if line.stage is Stage.MANUFACTURING]
    meters = by_activity(line for line in made if not line.activity.form)
    for lines in meters:
        activity, name, stake = lines[0].activity, lines[0].activity.name, kgco2e_of(lines)
        others = [line for other in meters if other is not lines for line in other] if mentioned(name, _TOTAL) else []
        readings = [cell.value for cell in inspection.cells.of(activity, *MONTH_KEYS)]
        is_few = 0 < (used := sum(map(bool, readings))) <= len(readings) / 2
        weight = stake
        if others and len(meters) > 2 and math.isclose(amount_in(lines, KWH), amount_in(others, KWH), rel_tol=0.02):
            problem = problems.ROW_REPEATED(name=name, other=some(line.item for line in others))
        elif mentioned(name, _NOT_USED) and "自用" not in name:
            problem = problems.POWER_NOT_USED(name=name, why=problems.NAMED_AS_OTHER)
        # One bill of several may well be a month's. Alone, it may be a twelfth of the whole.
        elif is_few and len(meters) == 1 and activity.power_source is PowerSource.GRID:
            problem, weight = problems.POWER_NOT_USED(name=name, why=problems.FEW_MONTHS(count=used)), stake * 11
        else:
            continue
        if inspection.matters(weight):
            yield Anomaly(problem, lines[0].place, measure=short(stake), stake=stake)


def fuel_twice(inspection: Inspection) -> Iterator[Anomaly]:
    """Finds released CO2 that seems to be what the stage's fuels give, which is counted already."""
    fuels = [line for line in inspection.of_kind(Kind.FUEL) if line.factor.coverage is not Coverage.UPSTREAM]
    for release in (line for line in inspection.of_kind(Kind.DIRECT) if line.factor.gas == "CO2"):
        activity, place = release.activity, release.place
        burnt = [line for line in fuels if line.stage is release.stage and line.kgco2e]
        said = ", ".join((activity.name, activity.process, activity.remark, activity.source, activity.treatment))
        if not burnt or mentioned(said, _NOT_BURNT) or not inspection.matters(release.kgco2e):
            continue
        total, names = kgco2e_of(burnt), some(line.item for line in burnt)
        amounts = (total, *(line.kgco2e for line in burnt))
        is_alike = any(abs(release.kgco2e - amount) <= _SAME_CO2 * amount for amount in amounts)
        # The printed form invites it: CO2 among the emissions to air, under the fuel that gave it.
        is_beside = activity.table.kind is Kind.WASTE_GAS and any(line.place.sheet == place.sheet for line in burnt)
        if is_alike or is_beside or mentioned(said, _BURNT):
            problem = problems.FUEL_TWICE(released=short(release.kgco2e), fuels=names, burnt=short(total))
            yield Anomaly(problem, place, deleted(inspection.cells.of(activity, "amount")), Reach.COMPARISON)


def months(inspection: Inspection) -> Iterator[Anomaly]:
    period = inspection.study.period
    start = period.first.month - 1 if period else 0
    keys = (*MONTH_KEYS[start:], *MONTH_KEYS[:start])
    for activity in (lines[0].activity for lines in inspection.large):
        if len(cells := inspection.cells.of(activity, *keys)) < 3 or not any(values := [cell.value for cell in cells]):
            continue
        rises = [later - earlier for earlier, later in pairwise(values)]
        top, most = max(cells, key=lambda cell: cell.value), _ODD_MONTH * median(filter(None, values))
        yield from inspection.outside(top, (0, most), activity.name)
        if len(rises) >= _FEWEST_RISES and min(rises) > 0 and top.value <= most:
            # A first reading far above a month's use is the meter's standing, and a usual month takes its place.
            opening = values[0] if values[0] <= 3 * median(rises) else median(rises)
            suspects = [Suspect(tuple(cells), values=(opening, *rises))]
            problem = problems.METER_READINGS(name=activity.name)
            yield Anomaly(problem, cells[0].place, suspects, measure=top.shown(sum(values)))
