"""A part that is one material: its recycled share, the stock that is cut away, and each step of work."""

import re
from dataclasses import replace

from cfp_xl.calculation.amounts.flows import Flow
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions import choice
from cfp_xl.factors.estimating.forming import Step, finishing, nature_of, shaping
from cfp_xl.factors.estimating.sizes import ROUGH
from cfp_xl.factors.estimating.tables import of_entry, tables_of
from cfp_xl.factors.recognition import recognise
from cfp_xl.locale import estimates as words
from cfp_xl.locale.findings import estimates as problems
from cfp_xl.model.inventory.components import Component, Description
from cfp_xl.model.inventory.estimates import EXACT, Ingredient, Ingredients
from cfp_xl.model.names import name_key, plain
from cfp_xl.model.terms import Coverage
from cfp_xl.model.text import figure, join, percent, say
from cfp_xl.model.units import KG, MASS
from cfp_xl.model.workbook.cells import Place

_RECYCLED = ("再生", "recycled")
_ANY_RECYCLED_PLASTIC = "plastic-recycled-assumed"
_BETWEEN_STEPS = "[+、,;/→>]"
# Steps that take too little energy to show beside the material.
_SLIGHT = (
    r".{0,2}(?:[丝移烫]印|印刷|镭雕|打标|雕刻|打磨|抛光|拉丝|喷砂|毛刺|披锋|修边|水口|清洗|组装|装配|检验|包装|焊接?|铆接?|成型)"
    r"|\w*(?:print|mark|engrav|polish|brush|blast|deburr|trim|clean|assembl|inspect|weld|rivet)\w*"
)
_MOST_USUAL_LOSS = 1 / 3  # Beyond it, the guess at the loss decides too much for the part to pass as weighed.


def of_factors(factors: choice.Factors) -> Ingredients:
    return tuple(Ingredient(factor, per=KG if factor.per.dimension == MASS else factor.per) for factor in factors)


def with_recycled(virgin: Ingredients, part: Component, flow: Flow, ctx: Context) -> Ingredients:
    """The share of the material that its row states takes the factor of 再生 (recycled) + its name."""
    row, factor, place = flow.row, virgin[0].factor, flow.row.place("recycled", "spec")
    names = list(dict.fromkeys(filter(None, (say(factor.name, "zh"), part.material))))
    share = row.number("recycled") or part.recycled
    if not share or any(name_key(name).startswith(_RECYCLED) for name in names):
        return virgin
    share *= 100 if "recycled" in row.bare and share < 0.01 else 1  # Nobody states 0.4%.
    named = (choice.by_name(prefix + name, place, ctx) for name in names for prefix in _RECYCLED)
    recycled = of_factors(next(filter(None, named), ()))
    material = tables_of().material(factor.entry or "") or tables_of().material(part.material)
    if not recycled and material and (material.recycled or material.forming in ("injection", "extrusion")):
        recycled = (of_entry(material.recycled or _ANY_RECYCLED_PLASTIC),)
    if recycled:
        old = [each.times(1 - share, words.VIRGIN(share=percent(1 - share))) for each in virgin if share < 1]
        return (*old, *(each.times(share, words.RECYCLED(share=percent(share))) for each in recycled))
    stake = flow.kilograms and flow.kilograms * share * factor.value * KG.per(factor.per)
    ctx.findings.add(problems.RECYCLED_UNKNOWN, place, names[-1], name=names[-1], stake=stake)
    return virgin


def _energy_of(step: Step, ctx: Context) -> Ingredients:
    """The user's own factor under the step's name comes first, whether by mass, by area or by the piece."""
    own = ctx.own.named(step.forming.name.zh) or ctx.own.named(step.forming.name.en)
    usual, per = step.ingredient, step.ingredient.factor.per
    if own and step.forming.faces and own[0].per.dimension == per.dimension:
        return tuple(usual._replace(factor=factor, amount=usual.amount * per.per(factor.per)) for factor in own)
    return of_factors(own) or (usual,)


def work_on(
    part: Component, typed: str, entry: str | None, place: Place, ctx: Context, stock: Ingredients = ()
) -> Ingredients:
    """The `stock` with what is cut away of it, and then each step that forms a part.

    `entry` is the library's for its material, if any. `typed` is its 加工工艺 cell, at `place`. That too is sought as
    a name is, and then stands for every step.
    """
    tables, listed = tables_of(), ctx.library.find(typed, ctx.grid_year)
    is_process = listed and listed[0].coverage is Coverage.GATE_TO_GATE and listed[0].per is KG
    if typed and (named := ctx.own.named(typed) or (listed if is_process else ())):
        return stock + of_factors(named)
    if (stated := tables.forming(typed)) and not stated.faces:
        part = replace(part, forming=stated.key, formings=tuple(key for key in part.formings if key != part.forming))
    else:
        for name in filter(_is_unknown_step, map(str.strip, re.split(_BETWEEN_STEPS, plain(typed)))):
            known = join(forming.name for forming in tables.formings)
            ctx.findings.add(problems.FORMING_UNKNOWN, place, name, name=name, known=known)
    material, work = nature_of(part, entry), list[Ingredient]()
    for step in filter(None, (shaping(part, material), *finishing(part, material))):
        work += _energy_of(step, ctx)
        # What is cut away was bought too, and earns no credit. A user's own factor is taken to cover it.
        if step.lost and work[-1].factor.entry:
            times, spread = 1 / (1 - step.lost), ROUGH if step.lost > _MOST_USUAL_LOSS else EXACT
            how = words.CUT_AWAY(times=figure(times, 3), forming=step.forming.name, share=percent(step.lost))
            stock = tuple(each.times(times, how, spread) for each in stock)
    return (*stock, *work)


def _is_unknown_step(step: str) -> bool:
    is_slight = not step.strip("-\\— ") or re.fullmatch(_SLIGHT, name_key(step))
    return not (is_slight or recognise(Description(forming=step)).formings)


def forming_factors(material: str, forming: str, place: Place, ctx: Context) -> choice.Factors:
    """The factors per kg for forming a material that stands in no row, as in a supplier's answer."""
    part, found = recognise(Description(material=material, forming=forming)), choice.by_material(material, place, ctx)
    return tuple(
        factor if factor.per.dimension == per.dimension else replace(factor, value=factor.value * amount, per=KG)
        for factor, amount, per, *_ in work_on(part, forming, found[0].entry if found else None, place, ctx)
    )
