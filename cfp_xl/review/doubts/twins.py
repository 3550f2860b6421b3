"""Rows that count one thing twice, or that were divided before the program divided them."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from statistics import median

from cfp_xl.locale.findings import doubts as problems
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.terms import Coverage, Kind, PowerSource, Stage
from cfp_xl.model.text import Words, join, some
from cfp_xl.model.units import KWH
from cfp_xl.model.workbook.keys import MONTH_KEYS
from cfp_xl.review.activity import amount_in, by_activity
from cfp_xl.review.doubts.anomaly import Anomaly, Reach, Suspect, each, figure_values, short
from cfp_xl.review.doubts.inspection import Inspection

_FEWEST_RISES = 7  # Real use seldom rises month after month for longer.
_ODD_MONTH = 20  # times the median
_SAME_CO2 = 0.25
_BURNT = ("燃烧", "锅炉", "烟气", "尾气", "combustion", "boiler", "flue", "exhaust")
_NOT_BURNT = ("焊", "制程排放", "保护气", "灭火", "干冰", "welding", "process emission", "extinguisher", "dry ice")
_NOT_USED = ("无功", "上网", "外售", "转供", "reactive", "exported", "sold")
_TOTAL = ("总", "合计", "total")
_SERVICE = ("维修", "安装", "维护", "云", "网络", "repair", "installation", "maintenance", "cloud", "network")


def _emissions(inspection: Inspection) -> dict[Activity, float]:
    emitted: dict[Activity, float] = defaultdict(float)
    for line in inspection.lines:
        if line.kind is not Kind.TRANSPORT and not line.is_use_electricity:
            emitted[line.activity] += line.kgco2e
    return emitted


def repeated_rows(inspection: Inspection) -> Iterator[Anomaly]:
    first: dict[object, Activity] = {}
    for activity, kgco2e in _emissions(inspection).items():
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
            suspects = [] if is_leg else [Suspect(tuple(cells), values=(0.0,) * len(cells))]
            values, place = {"name": activity.name, "other": str(twin.place())}, cells[0].place
            also = [twin.place()]
            yield Anomaly(problems.ROW_REPEATED, place, values, suspects, Reach.COMPARISON, also=also, stake=kgco2e)


def split_twice(inspection: Inspection) -> Iterator[Anomaly]:
    """Finds suppliers' amounts that stand in the ratio of their shares, and so have been split already."""
    for activity in inspection.evidence.activities:
        sharing = activity.co_suppliers
        if len(sharing) < 2 or activity is not sharing[0]:
            continue
        cells = tuple(cell for one in sharing for cell in inspection.cells.of(one, "amount"))
        total = sum(cell.value for cell in cells)
        if len(cells) != len(sharing) or len({cell.value for cell in cells}) == 1:
            continue
        if all(
            math.isclose(cell.value / total, one.share or 0, abs_tol=0.02)
            for cell, one in zip(cells, sharing, strict=True)
        ):
            values, place = {"name": activity.name, "total": cells[0].shown(total)}, cells[0].place
            suspects = [Suspect(cells, False, (total,) * len(cells))]
            yield Anomaly(problems.SPLIT_TWICE, place, values, suspects, Reach.COMPARISON)


def use_power_twice(inspection: Inspection) -> Iterator[Anomaly]:
    use = inspection.footprint.use
    typed = (line for line in inspection.evidence.of_kind(Kind.ELECTRICITY) if not line.is_use_electricity)
    for lines in by_activity(line for line in typed if use and line.stage is Stage.USE):
        activity, place = lines[0].activity, lines[0].place
        # A process form's power makes a consumable.
        is_service = activity.form or mentioned(f"{activity.name} {activity.process} {activity.remark}", _SERVICE)
        if use and not is_service and inspection.matters(sum(line.kgco2e for line in lines)):
            values = {"row": short(amount_in(lines, KWH)), "model": short(use.kwh)}
            suspects = [Suspect((cell,), values=(0.0,)) for cell in inspection.cells.of(activity, "amount")]
            yield Anomaly(problems.USE_POWER_TWICE, place, values, suspects, Reach.COMPARISON)


def _not_as_used(activity: Activity, inspection: Inspection) -> Words:
    if mentioned(activity.name, _NOT_USED) and "自用" not in activity.name:
        return problems.NAMED_AS_OTHER
    readings = [cell.value for cell in inspection.cells.of(activity, *MONTH_KEYS)]
    if 0 < (used := sum(map(bool, readings))) <= len(readings) / 2 and activity.power_source is PowerSource.GRID:
        return problems.FEW_MONTHS(count=used)
    return ""


def works_power(inspection: Inspection) -> Iterator[Anomaly]:
    """Finds lines of a power bill that are not the period's use, or that add up the others."""
    made = [line for line in inspection.evidence.of_kind(Kind.ELECTRICITY) if line.stage is Stage.MANUFACTURING]
    meters = list(by_activity(line for line in made if not line.activity.form))
    for lines in meters:
        activity, place, stake = lines[0].activity, lines[0].place, sum(line.kgco2e for line in lines)
        others = [line for other in meters if other is not lines for line in other]
        is_sum = others and math.isclose(amount_in(lines, KWH), amount_in(others, KWH), rel_tol=0.02)
        if is_sum and mentioned(activity.name, _TOTAL) and len(meters) > 2 and inspection.matters(stake):
            values = {"name": activity.name, "other": some(line.item for line in others)}
            yield Anomaly(problems.ROW_REPEATED, place, values, measure=short(stake), stake=stake)
        elif why := _not_as_used(activity, inspection):
            said, is_other = {"name": activity.name, "why": why}, why is problems.NAMED_AS_OTHER
            # One bill of several may well be a month's. Alone, it may be a twelfth of the whole.
            if inspection.matters(stake) if is_other else len(meters) == 1 and inspection.matters(stake * 11):
                yield Anomaly(problems.POWER_NOT_USED, place, said, measure=short(stake), stake=stake)


def fuel_twice(inspection: Inspection) -> Iterator[Anomaly]:
    """Finds released CO2 that seems to be what the stage's fuels give, which is counted already."""
    fuels = [line for line in inspection.evidence.of_kind(Kind.FUEL) if line.factor.coverage is not Coverage.UPSTREAM]
    for release in inspection.evidence.of_kind(Kind.DIRECT):
        activity, place = release.activity, release.place
        burnt = [line for line in fuels if line.stage is release.stage and line.kgco2e]
        said = ", ".join((activity.name, activity.process, activity.remark, activity.source, activity.treatment))
        if (
            release.factor.gas != "CO2"
            or not burnt
            or mentioned(said, _NOT_BURNT)
            or not inspection.matters(release.kgco2e)
        ):
            continue
        total = sum(line.kgco2e for line in burnt)
        amounts = (total, *(line.kgco2e for line in burnt))
        is_alike = any(abs(release.kgco2e - amount) <= _SAME_CO2 * amount for amount in amounts)
        # The printed form invites it: CO2 among the emissions to air, under the fuel that gave it.
        is_beside = activity.table.kind is Kind.WASTE_GAS and any(line.place.sheet == place.sheet for line in burnt)
        if is_alike or is_beside or mentioned(said, _BURNT):
            values = {
                "released": short(release.kgco2e),
                "fuels": some(line.item for line in burnt),
                "burnt": short(total),
            }
            suspects = [Suspect((cell,), values=(0.0,)) for cell in inspection.cells.of(activity, "amount")]
            yield Anomaly(problems.FUEL_TWICE, place, values, suspects, Reach.COMPARISON)


def months(inspection: Inspection) -> Iterator[Anomaly]:
    period = inspection.study.period
    start = period.first.month - 1 if period else 0
    keys = (*MONTH_KEYS[start:], *MONTH_KEYS[:start])
    for activity, kgco2e in _emissions(inspection).items():
        if not kgco2e or not inspection.matters(kgco2e) or len(cells := inspection.cells.of(activity, *keys)) < 3:
            continue
        values = [cell.value for cell in cells]
        rises = [later - earlier for earlier, later in pairwise(values)]
        top, usual = max(cells, key=lambda cell: cell.value), median(filter(None, values))
        if len(rises) >= _FEWEST_RISES and min(rises) > 0 and top.value <= _ODD_MONTH * usual:
            # A first reading far above a month's use is the meter's standing, and a usual month takes its place.
            opening = values[0] if values[0] <= 3 * median(rises) else median(rises)
            suspects, place = [Suspect(tuple(cells), values=(opening, *rises))], cells[0].place
            said = {"name": activity.name}
            yield Anomaly(problems.METER_READINGS, place, said, suspects, measure=top.shown(sum(values)))
        elif top.value > _ODD_MONTH * usual:
            ratio = top.value / usual / _ODD_MONTH
            label = join((activity.name, top.column.label), " ")
            odd = figure_values(label, top.words, top.shown(_ODD_MONTH * usual))
            yield Anomaly(problems.OUT_OF_RANGE, top.place, odd, each([top]), ratio=ratio)
