"""The measures that suit a product, each as a change to its inputs. None gives the user less of its function."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from cfp_xl.calculation.amounts.use_models import suited_model
from cfp_xl.calculation.emissions.electricity import OFF_GRID
from cfp_xl.calculation.emissions.transport import is_aircraft
from cfp_xl.calculation.estimates.balance import is_packaging
from cfp_xl.factors.estimating import tables_of
from cfp_xl.factors.library import open_library
from cfp_xl.locale import plan as words
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.results.plan import Measure
from cfp_xl.model.terms import GOODS, Kind, PowerSource, ProductMass, Stage, UseModel
from cfp_xl.model.text import Text, Words, join, percent, say, some
from cfp_xl.model.units import ENERGY, FREIGHT, KWH, Unit
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.tables import Role
from cfp_xl.review.activity import amount_in, by_activity
from cfp_xl.review.scenarios.changes import typed_factor
from cfp_xl.review.scenarios.draft import Base, Draft
from cfp_xl.review.scenarios.targets import FACTOR_KEYS
from cfp_xl.review.scenarios.values import USE_PARAMETERS, shown

LONG_HAUL_KM = 800
_MAIN_PART = 0.1  # of the total
_NAMED = 3
_OF_ONE_MATERIAL = (None, PartClass.PLASTIC, PartClass.METAL, PartClass.PACKAGING, PartClass.OTHER)
_ROAD = ("公路", "汽运", "陆运", "货车", "卡车", "汽车", "厢式车", "road", "truck", "lorry", "van", "hgv")
_TOUCHES_FOOD = (
    *("食品", "内胆", "内锅", "炸篮", "炸桶", "烤盘", "蒸笼", "饭勺", "量杯", "水箱"),
    *("food", "pot", "basket"),
)
_AT_REST: tuple[Key, ...] = ("off_power", "sleep_power", "standby_power", "oven_off_power")
# An oven's rated power and a battery's charge are what the user gets, so they are not among these.
_AT_WORK: tuple[Key, ...] = ("running_power", "idle_power", "operating_power", "yearly_energy", "weekly_energy")
# Products whose function is to turn their power into heat.
_HEATS = (
    *("锅", "煲", "烤", "壶", "炉", "灶", "暖", "电热", "加热", "热水", "熨", "烘", "吹风", "蒸"),
    *("fryer", "cooker", "oven", "kettle", "heater", "toaster", "grill", "hob", "iron", "dryer", "steamer"),
)


class Change(NamedTuple):
    action: Words
    apply: Callable[[Draft], None]
    only: Stage | None = None  # the one stage that it can move


def _names(lines: Iterable[Line]) -> Words:
    largest_first = sorted(lines, key=lambda line: -line.kgco2e)
    return some((line.activity.name or line.process or line.item for line in largest_first), most=_NAMED)


def _setting(action: Text, lines: Sequence[Line], cells: Mapping[Activity, Mapping[Key, object]]) -> Change | None:
    """The change that types `cells` into their rows. A cell of None is cleared."""

    def apply(draft: Draft) -> None:
        for activity, values in cells.items():
            row = draft.row_of(activity)
            # What a scenario of the user's has set comes first.
            if row and not any((row, key) in draft.typed for key in (*values, *FACTOR_KEYS)):
                draft.put(row, values)

    stages = {line.stage for line in lines}
    return (
        Change(words.ON(action=action, names=_names(lines)), apply, stages.pop() if len(stages) == 1 else None)
        if cells
        else None
    )


def _intensity(lines: Sequence[Line], per: Unit) -> float:
    amount = amount_in(lines, per)
    return sum(line.kgco2e for line in lines) / amount if amount else 0.0


def _goods(base: Base) -> Iterator[Line]:
    return (line for line in base.footprint.lines if line.kind in GOODS and line.kgco2e > 0)


def recycled_share(activity: Activity) -> float:
    typed = activity.figures.get("recycled")
    if typed and isinstance(typed.value, float):
        return typed.value
    return (activity.component and activity.component.recycled) or 0.0


def _recycled(base: Base, extent: float) -> Change | None:
    """Only for a row of one material that has a published recycled grade, and does not touch food."""
    lines = [
        line
        for line in _goods(base)
        if (material := tables_of().material(line.factor.entry or ""))
        and material.recycled
        and not line.materials_of
        and (line.activity.component is None or line.activity.component.part_class in _OF_ONE_MATERIAL)
        and not mentioned(f"{line.activity.name} {line.activity.part_name.spec}", _TOUCHES_FOOD)
        and recycled_share(line.activity) < extent
    ]
    cells: dict[Activity, dict[Key, object]] = {line.activity: {"recycled": extent} for line in lines}
    return _setting(words.RECYCLED(extent=percent(extent)), lines, cells)


def _green_power(base: Base, extent: float) -> Change | None:
    footprint = base.footprint
    found = open_library(footprint.library_edition).find("光伏发电", footprint.grid_year)
    solar = sum(factor.value * KWH.per(factor.per) for factor in found)
    lines = [
        line
        for line in footprint.lines
        if (line.kind, line.stage, line.factor.per.dimension) == (Kind.ELECTRICITY, Stage.MANUFACTURING, ENERGY)
        and line.activity.power_source not in OFF_GRID
    ]
    cells: dict[Activity, dict[Key, object]] = {
        own[0].activity: typed_factor(now - extent * (now - solar), KWH) | {"power_source": PowerSource.CONTRACT}
        for own in by_activity(lines)
        if (now := _intensity(own, KWH)) > solar
    }
    return _setting(words.GREEN_POWER(extent=percent(extent)), lines, cells)


def _packaging(base: Base, extent: float) -> Change | None:
    """The gross mass falls with it, and so do the freight and the waste that go by that."""
    balance = base.footprint.inventory.balance
    lines = [line for line in _goods(base) if is_packaging(line.activity)]
    packaging = {line.activity for line in lines}
    gross, net = balance.gross, balance.net
    packed = gross - net if gross and net else 0.0
    lighter = extent * min(sum(each.mass or 0.0 for each in packaging), packed)

    def apply(draft: Draft) -> None:
        draft.scale(filter(None, map(draft.row_of, packaging)), 1 - extent)
        if gross and lighter > 0:
            draft.study.info.values["gross_mass"] *= 1 - lighter / gross
            waste = (row for row in draft.study.all_rows() if row.get("mass_of", ProductMass) is ProductMass.PACKAGING)
            draft.scale((row for row in waste if row not in map(draft.row_of, packaging)), 1 - lighter / packed)

    return (
        Change(words.ON(action=words.PACKAGING(extent=percent(extent)), names=_names(lines)), apply) if lines else None
    )


def _other_mode(base: Base, action: Text, mode: str, suits: Callable[[Line], bool]) -> Change | None:
    lines = [line for line in base.footprint.lines if line.factor.per.dimension == FREIGHT and suits(line)]
    cells: dict[Activity, dict[Key, object]] = {}
    for line in lines:
        # In a row of goods, the factor is that of the goods.
        outdated: tuple[Key, ...] = FACTOR_KEYS if line.activity.table.role is Role.FREIGHT else ()
        cells[line.activity] = {**dict.fromkeys(outdated), "vehicle": None, "mode": mode}
    return _setting(action, lines, cells)


def _is_long_road_haul(line: Line) -> bool:
    activity = line.activity
    # A factor typed into a row bears the name of the goods, not of their transport.
    factor = "" if line.factor.origin is Origin.TYPED else say(line.factor.name, "zh")
    means = f"{activity.mode} {activity.vehicle} {factor}"
    return (activity.distance or 0) >= LONG_HAUL_KM and bool(mentioned(means, _ROAD))


def _sea(base: Base, _: float) -> Change | None:
    return _other_mode(base, words.SEA, "海运", is_aircraft)


def _rail(base: Base, _: float) -> Change | None:
    return _other_mode(base, words.RAIL(distance=LONG_HAUL_KM), "铁路运输", _is_long_road_haul)


def _in_use(action: Text, now: Mapping[Key, float], new: Mapping[Key, float]) -> Change | None:
    def apply(draft: Draft) -> None:
        draft.set_use({key: value for key, value in new.items() if (draft.study.use, key) not in draft.typed})

    columns = (USE_PARAMETERS[key] for key in new)
    changes = join(
        words.FROM_TO(name=each.label, old=shown(now[each.key], each), new=shown(new[each.key], each))
        for each in columns
    )
    return Change(action(changes=changes), apply, Stage.USE) if new else None


def _standby(base: Base, extent: float) -> Change | None:
    now = base.footprint.use.parameters if base.footprint.use else {}
    return _in_use(words.STANDBY, now, {key: now[key] * (1 - extent) for key in _AT_REST if now.get(key)})


def _losses(base: Base, extent: float) -> Change | None:
    """Of a charger or power supply, whose output stays."""
    now = base.footprint.use.parameters if base.footprint.use else {}
    if "efficiency" not in now:
        return None
    return _in_use(words.EFFICIENCY, now, {"efficiency": 1 / (1 + (1 / now["efficiency"] - 1) * (1 - extent))})


def _efficiency(base: Base, extent: float) -> Change | None:
    now, info = base.footprint.use.parameters if base.footprint.use else {}, base.study.info
    names = f"{info.text('product')} {info.text('product_type')}"
    if mentioned(names, _HEATS) or suited_model(base.study) is UseModel.SUPPLY:
        return None
    if "hours_per_charge" in now:  # The same battery lasts longer, and is charged less often.
        hours = float(f"{now['hours_per_charge'] / max(1 - extent, 0.01):.4g}")
        return _in_use(words.EFFICIENCY, now, {"hours_per_charge": hours})
    return _in_use(words.EFFICIENCY, now, {key: now[key] * (1 - extent) for key in _AT_WORK if now.get(key)})


def _main_parts(base: Base, extent: float) -> Change | None:
    """Bought parts such as a cell or a display, which weigh much and have no figure of their maker's yet."""
    least = _MAIN_PART * base.footprint.total
    main = {
        activity: lines
        for lines in by_activity(_goods(base))
        if (part := (activity := lines[0].activity).component)
        and part.part_class not in _OF_ONE_MATERIAL
        and not any(map(_is_a_suppliers, lines))
        and sum(line.kgco2e for line in lines) >= least
    }
    cells = {
        activity: typed_factor(sum(line.kgco2e for line in lines) * (1 - extent) / amount.value, amount.unit)
        for activity, lines in main.items()
        if (amount := activity.amount)
    }
    return _setting(words.MAIN_PARTS(extent=percent(extent)), [line for own in main.values() for line in own], cells)


def _is_a_suppliers(line: Line) -> bool:
    origin = line.factor.origin
    return origin is Origin.SUPPLIER or (origin is Origin.TYPED and bool(line.activity.supplier))


def _suppliers(base: Base, extent: float) -> Change | None:
    """Each supplier who has a figure of their own lowers it, or matches the part's best supplier if that is lower."""
    own = {
        lines[0].activity: lines
        for lines in by_activity(line for line in base.footprint.lines if line.kind in GOODS)
        if all(line.factor.per == lines[0].factor.per and _is_a_suppliers(line) for line in lines)
    }
    cells = {}
    for activity, lines in own.items():
        per = lines[0].factor.per
        rivals = (own[other] for other in activity.co_suppliers if other in own)
        alike = (_intensity(each, per) for each in rivals if each[0].factor.per.dimension == per.dimension)
        if (now := _intensity(lines, per)) > 0:
            cells[activity] = typed_factor(min([now * (1 - extent), *filter(None, alike)]), per)
    every = [line for lines in own.values() for line in lines]
    return _setting(words.SUPPLIERS(extent=percent(extent)), every, cells)


def _scrap(base: Base, extent: float) -> Change | None:
    lines = [line for line in base.footprint.lines if line.activity.scrap and "scrap" in line.activity.figures]
    cells: dict[Activity, dict[Key, object]] = {
        line.activity: {"scrap": line.activity.scrap * (1 - extent)} for line in lines
    }
    return _setting(words.SCRAP(extent=percent(extent)), lines, cells)


# Each with how far it goes unless staff say otherwise, which is the program's own choice. None is all or nothing.
MEASURES: dict[Measure, tuple[Callable[[Base, float], Change | None], float | None]] = {
    Measure.RECYCLED: (_recycled, 0.5),
    Measure.GREEN_POWER: (_green_power, 0.5),
    Measure.PACKAGING: (_packaging, 0.1),
    Measure.SEA: (_sea, None),
    Measure.RAIL: (_rail, None),
    Measure.STANDBY: (_standby, 0.5),
    Measure.EFFICIENCY: (_efficiency, 0.1),
    Measure.LOSSES: (_losses, 0.1),
    Measure.SUPPLIERS: (_suppliers, 0.1),
    Measure.MAIN_PARTS: (_main_parts, 0.1),
    Measure.SCRAP: (_scrap, 0.5),
}
