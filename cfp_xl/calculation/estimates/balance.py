"""The one mass balance. What the known parts leave of a weighed whole belongs to its parts that are not weighed."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from cfp_xl.calculation.context import Context
from cfp_xl.calculation.estimates.open_rows import is_in_product
from cfp_xl.factors.estimating.forming import is_feedstock, nature_of, shaping
from cfp_xl.locale import estimates as words
from cfp_xl.model.inventory.activity import Activity, Status
from cfp_xl.model.inventory.balance import MassBalance
from cfp_xl.model.terms import GOODS, Kind, Sourcing, Stage
from cfp_xl.model.text import Words
from cfp_xl.model.units import COUNT, KG, MASS, PIECE
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import NumberKey

_MAKING = (Stage.RAW_MATERIALS, Stage.MANUFACTURING)
_HELD = (Status.COUNTED, Status.LISTED, Status.DROPPED, Status.ASSEMBLY)


@dataclass(slots=True)
class Whole:
    """Something weighed, and the goods that make it up: the product, its packaging, or an assembly."""

    name: Words
    kg: float | None
    place: Place
    parts: list[Activity] = field(default_factory=list)


def _is_input(activity: Activity) -> bool:
    if activity.status is Status.CUT_OFF:
        return bool(activity.mass) and activity.kind in (None, *GOODS) and activity.stage in (None, *_MAKING)
    is_held = activity.status in _HELD and activity.kind in GOODS and is_in_product(activity)
    return is_held and (activity.amount is None or activity.amount.value != 0)


def is_sum_of_parts(activity: Activity) -> bool:
    return activity.status is Status.ASSEMBLY or (activity.status is Status.COUNTED and activity.is_processing)


def bought_kg(activity: Activity) -> float | None:
    """With its scrap. An assembly has a mass only where its row states one."""
    if not is_sum_of_parts(activity):
        return activity.mass
    row, amount = activity.source_row, activity.amount
    if (each := row.number("piece_mass")) and amount and amount.unit.dimension == COUNT:
        return each * amount.to(PIECE)
    return activity.mass if "row_mass" in row else None


def kept_share(activity: Activity) -> float:
    """How much of what is bought stays in the product. Sheet that the works cuts itself loses the usual offcuts."""
    is_shaped_here = activity.parent and activity.formed_by is not Sourcing.BOUGHT
    part = activity.component if is_shaped_here and not (activity.scrap or activity.mass_is_estimated) else None
    step = shaping(part, nature_of(part, None)) if part and is_feedstock(activity.name, part) else None
    share = 1 - step.lost if step else 1.0
    above: Activity | None = activity
    while above:
        share, above = share / (1 + above.scrap), above.parent
    return share


def on_scales(key: NumberKey, ctx: Context) -> float | None:
    mass = ctx.info.number(key)
    return mass if mass and math.isfinite(mass) else None


def _declared(ctx: Context) -> tuple[float | None, float | None]:
    """The net and gross mass of the declared unit."""
    net, gross = on_scales("net_mass", ctx), on_scales("gross_mass", ctx)
    count, declared = ctx.silent.products(ctx.info.place("net_mass")), ctx.study.declared
    if declared.unit.dimension == MASS and not net:
        return declared.to(KG), None
    return net and net * count, gross and gross * count


def wholes_of(ctx: Context) -> list[Whole]:
    """The product, then its packaging, then each weighed assembly. Such an assembly is one part of the whole above."""
    (net, gross), place = _declared(ctx), ctx.info.place
    product = Whole(words.NET, net, place("net_mass"))
    packaging = Whole(words.GROSS_LESS_NET, gross - net if gross and net and gross > net else None, place("gross_mass"))
    inputs, assemblies = list(filter(_is_input, ctx.activities.values())), defaultdict[Activity, float](float)
    for activity in filter(is_sum_of_parts, inputs):
        if kg := bought_kg(activity):
            assemblies[activity.fellows[0]] += kg * kept_share(activity)
    weighed = {each: Whole(words.ASSEMBLY_MASS, kg, each.place("piece_mass")) for each, kg in assemblies.items()}
    for activity in inputs:
        above = activity.parent
        while above and above not in weighed:
            above = above.parent
        if not is_sum_of_parts(activity) or bought_kg(activity):
            (weighed[above] if above else packaging if activity.is_packaging else product).parts.append(activity)
    return [product, packaging, *weighed.values()]


def _before_gate(ctx: Context) -> dict[Activity, float]:
    """For the rows of forms, the share that goes into the product. A cartridge's form makes the spares of use too."""
    early, whole = defaultdict[Activity, float](float), defaultdict[Activity, float](float)
    for line in ctx.lines:
        if line.activity.form and line.mass:
            whole[line.activity] += line.mass
            early[line.activity] += line.mass if line.stage in _MAKING else 0.0
    return {activity: early[activity] / mass for activity, mass in whole.items() if mass}


def balance_of(ctx: Context) -> MassBalance:
    wholes, shares = wholes_of(ctx), _before_gate(ctx)

    def mass(activities: Iterable[Activity]) -> float:
        return sum(abs(each.mass or 0.0) * shares.get(each, 1.0) for each in activities)

    def held(whole: Whole) -> float:
        return sum((bought_kg(each) or 0.0) * kept_share(each) * shares.get(each, 1.0) for each in whole.parts)

    goods = [each for whole in wholes for each in whole.parts if not is_sum_of_parts(each)]
    made = [each for each in ctx.activities.values() if each.stage in _MAKING]
    net, gross = _declared(ctx)
    return MassBalance(
        net=net,
        gross=gross,
        inputs=mass(goods),
        product=held(wholes[0]),
        packaging=held(wholes[1]),
        estimated=mass(each for each in goods if each.mass_is_estimated),
        returned=mass(each for each in made if each.status is Status.OUTPUT),
        waste=mass(each for each in made if each.status is Status.COUNTED and each.kind in (Kind.WASTE, Kind.CREDIT)),
        unweighed=[each for each in goods if each.mass is None],
    )
