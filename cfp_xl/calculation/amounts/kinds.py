"""What a row is: by its 类别, or else by its name and its table."""

from functools import lru_cache

from cfp_xl.factors.fuels import find_fuel
from cfp_xl.factors.gases import find_gas
from cfp_xl.model.inventory.activity import Status
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import GOODS, Answer, Kind, Stage
from cfp_xl.model.units import ENERGY, KG, KWH, Unit
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.tables import Role

WASTES = frozenset((Kind.WASTE, Kind.WASTE_GAS, Kind.WASTE_WATER))
_HEAT = ("热力", "蒸汽", "steam", "hotwater", "districtheat", "purchasedheat")
_WATER = ("水", "water")
# Their names end in 水, but a litre of them is no kilogram.
_NOT_WATER = ("胶水", "墨水", "药水", "氨水", "双氧水", "天那水", "香蕉水", "洗板水", "抹机水", "开油水", "盐水")
_OWN_MAKE = ("自产", "自制", "madein-house", "in-house", "self-made")
_MISTAKEN = {(Kind.ELECTRICITY, Kind.HEAT), (Kind.ELECTRICITY, Kind.FUEL), (Kind.HEAT, Kind.FUEL)}
_TRANSPORT = ("运输", "transport", "freight")


def is_electricity(name: str) -> bool:
    return name_key(name).endswith(("电力", "electricity")) or Kind.find(name) is Kind.ELECTRICITY


def is_water(name: str) -> bool:
    key = name_key(name)
    return key.endswith(_WATER) and not key.endswith(_NOT_WATER)


@lru_cache(maxsize=4096)
def kind_by_name(name: str, edition: str) -> Kind | None:
    if is_electricity(name):
        return Kind.ELECTRICITY
    if name_key(name).endswith(_HEAT) or Kind.find(name) is Kind.HEAT:
        return Kind.HEAT
    if find_fuel(name, edition):
        return Kind.FUEL
    if find_gas(name, edition):
        return Kind.DIRECT
    return Kind.WATER if is_water(name) else None


def _overruled(row: Row, stated: Kind | None, edition: str) -> Kind | None:
    """The kind that a name shows against its 类别, which is often only carried down from the row above.

    A fuel is burnt wherever it is listed. Under 电力 (electricity) and in kWh it is a generator's power.
    """
    if stated in GOODS:
        return Kind.FUEL if find_fuel(row.name, edition) else None
    named = kind_by_name(row.name, edition)
    is_generated = stated is Kind.ELECTRICITY and named is Kind.FUEL and row.get("unit", Unit) is KWH
    has_factor = "factor_value" in row or "factor_name" in row
    return named if (stated, named) in _MISTAKEN and not (is_generated or has_factor) else None


def _kind_of(row: Row, edition: str) -> Kind:
    table, stated = row.table, row.get("category", Kind)
    if table.kind is Kind.CREDIT:
        return Kind.CREDIT
    # 电 as a name is electricity whatever 类别 it inherited; a waste gas that has a GWP is a direct emission.
    # But on a circuit board, `Power` with a designator names a connector or a lamp.
    if is_electricity(row.name) and stated is not Kind.ELECTRICITY and "designators" not in row:
        return Kind.ELECTRICITY
    if (stated or table.kind) is Kind.WASTE_GAS and find_gas(row.name, edition):
        return Kind.DIRECT
    if overruled := _overruled(row, stated or (table.kind if table.goods else None), edition):
        return overruled
    if stated and stated is not Kind.OTHER:
        return stated
    if "item_life" in row and not (table.kind is Kind.WASTE and "treatment" in row):
        return Kind.CONSUMABLE
    if ("ncv" in row or "carbon" in row) and "treatment" not in row:
        return Kind.FUEL
    if "power_source" in row and row.values.get("unit", KG).dimension == ENERGY and not kind_by_name(row.name, edition):
        return Kind.ELECTRICITY
    if table.goods:
        return table.kind or Kind.MATERIAL
    named = kind_by_name(row.name, edition)
    if table.kind in WASTES or "treatment" in row:
        kind = table.kind if table.kind and table.kind in WASTES else Kind.WASTE
        if named is Kind.DIRECT and ("treatment" not in row or is_released(row)):
            return Kind.DIRECT
        # End of life lists dismantling energy among its waste.
        return named if named and table.stage and "treatment" not in row and named is not Kind.WATER else kind
    return named or kind_by_name(row.text("factor_name"), edition) or table.kind or Kind.AUXILIARY


def is_released(row: Row) -> bool:
    """Whether its 处理方式 (treatment) says that it is released untreated."""
    key = name_key(row.text("treatment"))
    return key in ("directrelease", "排放", "达标排放", "直排") or "直接排放" in key or Kind.find(key) is Kind.DIRECT


def classify(row: Row, edition: str) -> tuple[Kind | None, Stage | None, Status]:
    """A row's kind, and its stage and status until the calculation reaches it."""
    match row.table.role:
        case Role.FEED_GASES:
            return Kind.PROCESS_GAS, Stage.MANUFACTURING, Status.UNUSED
        case Role.USE | Role.MARKETS:
            return Kind.ELECTRICITY, Stage.USE, Status.UNUSED
        case Role.FREIGHT:
            return Kind.TRANSPORT, route_stage(row), Status.UNUSED
        case Role.OMITTED:
            kind, named = row.get("category", Kind), kind_by_name(row.name, edition)
            if named is Kind.ELECTRICITY or kind in (None, Kind.OTHER):
                kind = named or (Kind.TRANSPORT if mentioned(row.name, _TRANSPORT) else kind)
            return kind, row.get("stage", Stage), Status.CUT_OFF
    dropped = row.get("dropped", Answer) is Answer.YES
    return _kind_of(row, edition), row.table.stage, Status.DROPPED if dropped else Status.UNUSED


def route_stage(row: Row) -> Stage:
    return row.get("stage", Stage) or Stage.DISTRIBUTION


def is_own_make(row: Row) -> bool:
    """Whether its 运输方式 (mode) says that it is made on site, and so not carried."""
    return name_key(row.text("mode")).startswith(_OWN_MAKE)


def has_transport(row: Row) -> bool:
    return ("mode" in row or "vehicle" in row or bool(row.number("distance"))) and not is_own_make(row)
