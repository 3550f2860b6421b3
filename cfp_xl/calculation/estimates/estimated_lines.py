"""The last place in the order of factors: a row of goods becomes estimated lines, or else an open row."""

import math
from collections.abc import Sequence
from dataclasses import replace

from cfp_xl.calculation.amounts.flows import Flow, has_own_factor
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions import choice
from cfp_xl.calculation.emissions.lines import add_lines, check_coverage
from cfp_xl.calculation.estimates import open_rows
from cfp_xl.calculation.estimates.materials import of_factors
from cfp_xl.calculation.estimates.recipes import as_in_bill, is_one_material, processing_of, recipe_of, worked
from cfp_xl.calculation.suppliers.supplies import supplier_factors, supplies_of
from cfp_xl.factors.estimating import estimate, estimator, tables_of
from cfp_xl.factors.estimating.forming import is_feedstock
from cfp_xl.factors.estimating.sizes import STATED
from cfp_xl.locale import estimates as words
from cfp_xl.locale.findings import estimates as problems
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.components import Component, PartClass
from cfp_xl.model.inventory.estimates import EXACT, Estimate, Estimated, Ingredient, Need, Weight, combined
from cfp_xl.model.inventory.factor import NO_FACTOR, Origin
from cfp_xl.model.inventory.lines import Inventory
from cfp_xl.model.names import name_key, plain
from cfp_xl.model.results.footprint import Item
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Words, join, percent, say
from cfp_xl.model.units import COUNT, KG, MASS, PACKS, PIECE, UNREADABLE
from cfp_xl.model.workbook.keys import TextKey
from cfp_xl.model.workbook.rows import Row

_CARRIED = "transport"  # the error that all estimated masses bring to their transport
# Per-piece figures that may derive from a licensed database. They count only where 排放因子 names them.
_NO_DEFAULT = "-deltalca"
_NAMED_ITEMS, _LONGEST_DETAIL = 3, 30
_DETAILS: tuple[TextKey, ...] = ("spec", "package", "supplier")
_BY_NAME = (Origin.LIBRARY, Origin.WORKBOOK, Origin.COMPANY)


def counts_for_nothing(row: Row, ctx: Context) -> bool:
    """Whether a row is no part of the product, as with one that is not fitted or has an amount of 0.

    A stated class of `none` always decides. Its words or its amount decide only where the row has no factor.
    """
    activity = ctx.activities[row]
    if row.get("part_class", PartClass) is PartClass.NONE:
        return activity.component is not None
    if has_own_factor(row) or ctx.own.named(row.name) or not (part := activity.component):
        return False
    is_nothing = part.part_class is PartClass.NONE or row.number("amount") == 0
    return is_nothing and not (ctx.library.find(row.name, ctx.grid_year) or supplier_factors(activity, ctx))


def _gives_way(factors: choice.Factors, flow: Flow) -> bool:
    """Whether an estimate takes the place of `factors`: there are none, or only a library's that does not fit."""
    if not factors or factors[0].origin is not Origin.LIBRARY or has_own_factor(flow.row):
        return not factors
    return flow.in_unit(factors[0].per) is None or (factors[0].entry or "").endswith(_NO_DEFAULT)


def add_estimate(flow: Flow, factors: choice.Factors, stage: Stage, ctx: Context) -> bool:
    """Adds a row's estimated lines, or records it as open. `factors` are those that its name found.

    False leaves the row to those factors, and so to the error for a missing factor or for units that cannot meet.
    """
    activity = flow.activity
    is_work = activity.is_processing and not has_own_factor(flow.row) and not supplier_factors(activity, ctx)
    if not (is_work or _gives_way(factors, flow)):
        return _add_named_material(flow, factors, stage, ctx)
    if (part := activity.component) is None:
        return False
    if is_work:
        below = sum(each.mass or each.mass_below or 0.0 for child in activity.children for each in child.fellows)
        flow = flow if flow.kilograms is not None else replace(flow, mass=below)
        _add_recipe(flow, Estimate(processing_of(flow, part, ctx)), None, stage, ctx)
        return True
    if flow.unit is UNREADABLE:  # which has its own error, and says nothing of what else the row needs
        if part.part_class:
            add_lines(flow, (NO_FACTOR,), stage, ctx)
        return part.part_class is not None
    part = as_in_bill(part, activity, ctx)
    recipe = recipe_of(flow, part, ctx, may_stand_in=not factors and open_rows.is_in_product(activity))
    if recipe.ingredients:
        _add_recipe(flow, recipe, part.part_class, stage, ctx)
        if recipe.needs:  # The balance decides whether the guess may stand.
            open_rows.record(flow, recipe.needs, blocking=False)
        return True
    if factors and flow.unit.dimension not in (COUNT, *PACKS):
        open_rows.record(flow, (Need.FACTOR,))
        return False
    is_per_kg = factors and factors[0].per.dimension == MASS  # so with a mass, the factor of its name counts
    open_rows.report(open_rows.record(flow, (Need.MASS,) if is_per_kg else recipe.needs), flow.row, ctx)
    if flow.kilograms is None:
        activity.weight = Weight(math.nan, flow.unit, "", EXACT)
    add_lines(flow, (NO_FACTOR,), stage, ctx)
    return True


def _add_named_material(flow: Flow, factors: choice.Factors, stage: Stage, ctx: Context) -> bool:
    """Adds a row that names a material, where it also states a recycled share or how the material is formed."""
    row, first = flow.row, factors[0]
    if first.origin not in _BY_NAME or first.per.dimension != MASS or flow.kilograms is None:
        return False
    has_share = "recycled" in row or "%" in plain(row.name + row.text("spec") + row.text("material"))
    if not ((has_share or "forming" in row) and (part := flow.activity.component) and is_one_material(part)):
        return False
    is_formed = "forming" in row and not has_own_factor(row) and is_feedstock(flow.name, part)
    if not (is_formed or row.number("recycled") or part.recycled):
        return False
    ingredients = worked(of_factors(factors), flow, part, ctx, is_formed=is_formed)
    _add_recipe(flow, Estimate(ingredients, unformed=True), None, stage, ctx)
    return True


def _weighed(flow: Flow, weight: Weight) -> Flow:
    return (flow.in_unit(weight.per) or flow).converted(KG, weight.kg, weight.working)


def _is_published(ingredient: Ingredient) -> bool:
    entry = tables_of().entries.get(ingredient.factor.entry or "")
    return ingredient.spread <= STATED and not (entry and entry.is_assumed)


def _mark(each: Ingredient, weight: Weight | None, part_class: PartClass | None, goods: Activity) -> Estimated | None:
    """Marks a line as estimated, with its uncertainty. None for the user's own factor on a stated amount."""
    spread, sized_by = (combined(each.spread, weight.spread), goods) if weight else (each.spread, None)
    if entry := tables_of().entries.get(each.factor.entry or ""):
        return Estimated(entry.rests_on or entry.id, entry.spread, spread, part_class, entry.is_assumed, sized_by)
    name = name_key(say(each.factor.name, "zh"))
    return Estimated(name, STATED, spread, sized_by=sized_by) if spread > EXACT else None


def _in_pieces(flow: Flow, ctx: Context) -> Flow:
    """A main board that is given only by its mass is one piece in each product."""
    if pieces := flow.in_unit(PIECE):
        return pieces
    count = ctx.silent.products(flow.place) * (flow.activity.share or 1.0)
    return flow.converted(PIECE, count / flow.amount if flow.amount else 0.0, words.ONE_IN_PRODUCT)


def _add_recipe(flow: Flow, recipe: Estimate, part_class: PartClass | None, stage: Stage, ctx: Context) -> None:
    weight, activity, first = recipe.weight, flow.activity, recipe.ingredients[0].factor
    # A weighed part of a stated material with a published factor is ordinary secondary data.
    is_ordinary = recipe.unformed and not weight and _is_published(recipe.ingredients[0])
    part_class = None if is_ordinary or first.origin is not Origin.LIBRARY else part_class
    flow = by_mass = replace(flow, derived=True, item=words.CLASS_ITEM(name=part_class.label) if part_class else "")
    if weight:
        by_mass = _weighed(flow, weight)
        flow.mass, activity.weight = by_mass.amount, weight
        if math.isfinite(by_mass.amount):
            activity.mass, activity.mass_is_estimated = by_mass.amount + (activity.mass or 0.0), True
    if first.origin is not Origin.LIBRARY and recipe.unformed:
        check_coverage([each.factor for each in recipe.ingredients if each.factor.name == first.name], flow, ctx)
    # Under its class's name, a line must still say which part it is.
    named = (flow.name, *map(flow.row.text, _DETAILS)) if part_class else (flow.row.text("supplier"),)
    detail = " ".join(dict.fromkeys(each[:_LONGEST_DETAIL] for each in named if each))
    for ingredient in recipe.ingredients:
        factor, amount, per, how, _ = ingredient
        weighs, notes = per.dimension == MASS, (how,) if how else ()
        taken = by_mass if weighs else _in_pieces(flow, ctx) if per is PIECE else flow
        if per.dimension != factor.per.dimension or amount != 1:
            unit = per if per.dimension == factor.per.dimension else factor.per
            taken, notes = (taken.in_unit(per) or taken).converted(unit, amount, how), ()
        is_plain = is_ordinary and _is_published(ingredient)
        taken.estimate = None if is_plain else _mark(ingredient, weight if weighs else None, part_class, activity)
        add_lines(taken, (factor,), stage, ctx, detail=detail, notes=notes)
        ctx.lines[-1].mass = by_mass.kilograms  # of the whole part, as on every line of one activity


def _weight_for_transport(flow: Flow, part: Component, ctx: Context) -> Weight | None:
    """The mass of a part that has a factor per piece: as its supplier answered, or else by its kind.

    Whoever types a distance into a row is asked for that row's mass. One from a list serves all its supplier's parts.
    """
    answers = (supply.offer for supply in supplies_of(flow.activity, ctx) or ())
    if offer := next((each for each in answers if each.mass and each.declared.unit.dimension == COUNT), None):
        return estimator.weight((offer.mass or 0.0) / offer.declared.to(PIECE) * 1000, words.ANSWERED_MASS, STATED)
    return estimate(part, frozenset((COUNT,)), ctx.product).weight if "distance" in flow.row.listed else None


def as_carried(flow: Flow, ctx: Context) -> tuple[Flow, Words]:
    """The goods that a row's transport carries, by their estimated mass where they have one, and their name."""
    goods = flow.activity.origin or flow.activity
    if flow.kilograms is not None or not (part := goods.component):
        return flow, flow.name
    is_unsized = goods is flow.activity and not goods.weight and flow.unit.dimension == COUNT and not goods.is_assembly
    if is_unsized and (found := _weight_for_transport(flow, part, ctx)):
        goods.weight, goods.mass, goods.mass_is_estimated = found, _weighed(flow, found).amount, True
    if (weight := goods.weight) is None:
        return flow, flow.name
    name = words.CLASS_ITEM(name=part.part_class.label) if part.part_class else flow.name
    mark = Estimated(_CARRIED, EXACT, weight.spread, part.part_class, sized_by=goods)
    return replace(_weighed(flow, weight), estimate=mark), name


def report_share(inventory: Inventory, items: Sequence[Item], ctx: Context) -> None:
    if estimated := [item for item in items if item.kgco2e and any(line.estimated_share for line in item.lines)]:
        names = join(item.name for item in estimated[:_NAMED_ITEMS])
        share = round(inventory.share("estimated"), 3)
        ctx.findings.add(problems.ESTIMATED, share=percent(share) if share else "<0.1%", names=names)
