"""The measures that suit a product, each as a change to its inputs. None gives the user less of its function."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from cfp_xl.calculation.amounts.use_models import suited_model
from cfp_xl.calculation.emissions.electricity import OFF_GRID
from cfp_xl.calculation.emissions.transport import is_aircraft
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
from cfp_xl.model.units import FREIGHT, KWH, Unit
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.tables import Role
from cfp_xl.review.activity import amount_in, by_activity, kgco2e_of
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


Rows = list[list[Line]]  # the lines of each


class Change(NamedTuple):
    action: Words
    apply: Callable[[Draft], None]
    only: Stage | None = None  # the one stage that it can move


def _on(action: Text, lines: list[Line], apply: Callable[[Draft], None], only: Stage | None = None) -> Change | None:
    largest_first = sorted(lines, key=lambda line: -line.kgco2e)
    names = some((line.activity.name or line.process or line.item for line in largest_first), most=_NAMED)
    return Change(words.ON(action=action, names=names), apply, only) if lines else None


def _setting(action: Text, rows: Rows, cells_of: Callable[[list[Line]], Mapping[Key, object]]) -> Change | None:
    """The change that types cells into `rows`. A cell of None is cleared."""

    def apply(draft: Draft) -> None:
        for lines in rows:
            row, cells = draft.row_of(lines[0].activity), cells_of(lines)
            # What a scenario of the user's has set comes first.
            if row and not any((row, key) in draft.typed for key in (*cells, *FACTOR_KEYS)):
                draft.put(row, cells)

    lines = [line for own in rows for line in own]
    stages = {line.stage for line in lines}
    return _on(action, lines, apply, stages.pop() if len(stages) == 1 else None)


def _intensity(lines: Sequence[Line], per: Unit) -> float:
    amount = amount_in(lines, per)
    return kgco2e_of(lines) / amount if amount else 0.0


def _goods(base: Base) -> Iterator[Line]:
    return (line for line in base.footprint.lines if line.kind in GOODS and line.kgco2e > 0)


def _is_of_one_material(activity: Activity) -> bool:
    return activity.component is None or activity.component.part_class in _OF_ONE_MATERIAL


def recycled_share(activity: Activity) -> float:
    if activity.recycled is not None:
        return activity.recycled
    return (activity.component and activity.component.recycled) or 0.0


def _recycled(base: Base, extent: float) -> Change | None:
    """Only for a row of one material that has a published recycled grade, and does not touch food."""
    lines = [
        line
        for line in _goods(base)
        if (material := tables_of().material(line.factor.entry or ""))
        and material.recycled
        and not line.materials_of
        and _is_of_one_material(line.activity)
        and not mentioned(f"{line.activity.name} {line.activity.part_name.spec}", _TOUCHES_FOOD)
        and recycled_share(line.activity) < extent
    ]
    return _setting(words.RECYCLED(extent=percent(extent)), by_activity(lines), lambda _: {"recycled": extent})


def _green_power(base: Base, extent: float) -> Change | None:
    footprint = base.footprint
    found = open_library(footprint.library_edition).find("光伏发电", footprint.grid_year)
    solar = sum(factor.value * KWH.per(factor.per) for factor in found)
    works = (line for line in footprint.lines if line.kind is Kind.ELECTRICITY and line.stage is Stage.MANUFACTURING)
    bought = by_activity(line for line in works if line.activity.power_source not in OFF_GRID)

    def cells_of(lines: list[Line]) -> dict[Key, object]:
        mix = (1 - extent) * _intensity(lines, KWH) + extent * solar
        return typed_factor(mix, KWH) | {"power_source": PowerSource.CONTRACT}

    rows = [lines for lines in bought if _intensity(lines, KWH) > solar]
    return _setting(words.GREEN_POWER(extent=percent(extent)), rows, cells_of)


def _packaging(base: Base, extent: float) -> Change | None:
    """The gross mass falls with it, and so do the freight and the waste that go by that."""
    balance = base.footprint.inventory.balance
    lines = [line for line in _goods(base) if line.activity.is_packaging]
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

    return _on(words.PACKAGING(extent=percent(extent)), lines, apply)


def _other_mode(action: Text, mode: str, suits: Callable[[Line], bool], base: Base, _: float) -> Change | None:
    def cells_of(lines: list[Line]) -> dict[Key, object]:
        # In a row of goods, the factor is that of the goods.
        outdated = FACTOR_KEYS if lines[0].activity.table.role is Role.FREIGHT else ()
        return {**dict.fromkeys(outdated), "vehicle": None, "mode": mode}

    carried = (line for line in base.footprint.lines if line.factor.per.dimension == FREIGHT)
    return _setting(action, by_activity(filter(suits, carried)), cells_of)


def _is_long_road_haul(line: Line) -> bool:
    if (line.activity.distance or 0) < LONG_HAUL_KM:
        return False
    # A factor typed into a row bears the name of the goods, not of their transport.
    factor = "" if line.factor.origin is Origin.TYPED else say(line.factor.name, "zh")
    return bool(mentioned(f"{line.activity.mode} {line.activity.vehicle} {factor}", _ROAD))


def _in_use(action: Text, base: Base, keys: Sequence[Key], lower: Callable[[float], float]) -> Change | None:
    now = base.footprint.use.parameters if base.footprint.use else {}
    new = {key: lower(now[key]) for key in keys if now.get(key)}

    def apply(draft: Draft) -> None:
        draft.set_use({key: value for key, value in new.items() if (draft.study.use, key) not in draft.typed})

    changes = join(
        words.FROM_TO(name=each.label, old=shown(now[each.key], each), new=shown(new[each.key], each))
        for each in (USE_PARAMETERS[key] for key in new)
    )
    return Change(action(changes=changes), apply, Stage.USE) if new else None


def _standby(base: Base, extent: float) -> Change | None:
    return _in_use(words.STANDBY, base, _AT_REST, lambda power: power * (1 - extent))


def _losses(base: Base, extent: float) -> Change | None:
    """Of a charger or power supply, whose output stays."""
    return _in_use(words.EFFICIENCY, base, ["efficiency"], lambda now: 1 / (1 + (1 / now - 1) * (1 - extent)))


def _efficiency(base: Base, extent: float) -> Change | None:
    names = f"{base.study.info.text('product')} {base.study.info.text('product_type')}"
    if mentioned(names, _HEATS) or suited_model(base.study) is UseModel.SUPPLY:
        return None
    # The same battery lasts longer, and is charged less often.
    battery = _in_use(words.EFFICIENCY, base, ["hours_per_charge"], lambda hours: hours / max(1 - extent, 0.01))
    return battery or _in_use(words.EFFICIENCY, base, _AT_WORK, lambda power: power * (1 - extent))


def _main_parts(base: Base, extent: float) -> Change | None:
    """Bought parts such as a cell or a display, which weigh much and have no figure of their maker's yet."""

    def cells_of(lines: list[Line]) -> dict[Key, object]:
        amount = lines[0].activity.amount
        return typed_factor(kgco2e_of(lines) * (1 - extent) / amount.value, amount.unit) if amount else {}

    large = (lines for lines in by_activity(_goods(base)) if kgco2e_of(lines) >= _MAIN_PART * base.footprint.total)
    rows = [own for own in large if not (_is_of_one_material(own[0].activity) or any(map(_is_a_suppliers, own)))]
    return _setting(words.MAIN_PARTS(extent=percent(extent)), rows, cells_of)


def _is_a_suppliers(line: Line) -> bool:
    origin = line.factor.origin
    return origin is Origin.SUPPLIER or (origin is Origin.TYPED and bool(line.activity.supplier))


def _suppliers(base: Base, extent: float) -> Change | None:
    """Each supplier who has a figure of their own lowers it, or matches the part's best supplier if that is lower."""
    goods = [line for line in base.footprint.lines if line.kind in GOODS]
    others = {line.activity for line in goods if not _is_a_suppliers(line)}
    rows = by_activity(line for line in goods if line.kgco2e and line.activity not in others)
    own = {lines[0].activity: lines for lines in rows}

    def cells_of(lines: list[Line]) -> dict[Key, object]:
        per = lines[0].factor.per  # A rival's figure in an unlike unit is NaN, which is never lower.
        rivals = (_intensity(own[other], per) for other in lines[0].activity.co_suppliers if other in own)
        return typed_factor(min([_intensity(lines, per) * (1 - extent), *rivals]), per)

    return _setting(words.SUPPLIERS(extent=percent(extent)), rows, cells_of)


def _scrap(base: Base, extent: float) -> Change | None:
    rows = by_activity(line for line in base.footprint.lines if line.activity.scrap)
    action = words.SCRAP(extent=percent(extent))
    return _setting(action, rows, lambda lines: {"scrap": lines[0].activity.scrap * (1 - extent)})


# Each with how far it goes unless staff say otherwise, which is the program's own choice. None is all or nothing.
MEASURES: dict[Measure, tuple[Callable[[Base, float], Change | None], float | None]] = {
    Measure.RECYCLED: (_recycled, 0.5),
    Measure.GREEN_POWER: (_green_power, 0.5),
    Measure.PACKAGING: (_packaging, 0.1),
    Measure.SEA: (partial(_other_mode, words.SEA, "海运", is_aircraft), None),
    Measure.RAIL: (partial(_other_mode, words.RAIL(distance=LONG_HAUL_KM), "铁路运输", _is_long_road_haul), None),
    Measure.STANDBY: (_standby, 0.5),
    Measure.EFFICIENCY: (_efficiency, 0.1),
    Measure.LOSSES: (_losses, 0.1),
    Measure.SUPPLIERS: (_suppliers, 0.1),
    Measure.MAIN_PARTS: (_main_parts, 0.1),
    Measure.SCRAP: (_scrap, 0.5),
}
