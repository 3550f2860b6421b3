"""The last place in the order of factors: a row of goods becomes estimated lines, or else an open row."""

import math
from collections.abc import Sequence
from dataclasses import replace

from cfp_xl.calculation.amounts.flows import Flow, has_own_factor
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions import choice
from cfp_xl.calculation.emissions.lines import add_lines, check_coverage
from cfp_xl.calculation.estimates import open_rows
from cfp_xl.calculation.estimates.materials import Term, of_factors
from cfp_xl.calculation.estimates.recipes import Recipe, as_in_bill, is_one_material, processing_of, recipe_of, worked
from cfp_xl.calculation.suppliers.supplies import supplier_factors, supplies_of
from cfp_xl.factors.estimating import estimate, estimator, tables_of
from cfp_xl.factors.estimating.forming import is_feedstock
from cfp_xl.factors.estimating.sizes import STATED
from cfp_xl.locale import estimates as words
from cfp_xl.locale.findings import estimates as problems
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.components import Component, PartClass
from cfp_xl.model.inventory.estimates import EXACT, Estimated, Need, Weight, combined
from cfp_xl.model.inventory.factor import NO_FACTOR, Origin
from cfp_xl.model.inventory.lines import Inventory
from cfp_xl.model.names import name_key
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
    part = ctx.activities[row].component
    if part is None:
        return False
    if row.get("part_class", PartClass) is PartClass.NONE:
        return True
    if part.part_class is not PartClass.NONE and row.number("amount") != 0:
        return False
    named = ctx.own.named(row.name) or ctx.library.find(row.name, ctx.grid_year)
    return not (named or has_own_factor(row) or supplier_factors(ctx.activities[row], ctx))


def _gives_way(factors: choice.Factors, flow: Flow) -> bool:
    """Whether an estimate takes the place of `factors`: there are none, or only a library's that does not fit."""
    if not factors:
        return True
    first = factors[0]
    if first.origin is not Origin.LIBRARY or has_own_factor(flow.row):
        return False
    return flow.in_unit(first.per) is None or (first.entry or "").endswith(_NO_DEFAULT)


def add_estimate(flow: Flow, factors: choice.Factors, stage: Stage, ctx: Context) -> bool:
    """Adds a row's estimated lines, or records it as open. `factors` are those that its name found.

    False leaves the row to those factors, and so to the error for a missing factor or for units that cannot meet.
    """
    activity = flow.activity
    if (part := activity.component) is None:
        return False
    if activity.is_processing and not has_own_factor(flow.row) and not supplier_factors(flow.activity, ctx):
        below = sum(each.mass or each.mass_below or 0.0 for child in activity.children for each in child.fellows)
        flow = flow if flow.kilograms is not None else replace(flow, mass=below)
        _add_recipe(flow, processing_of(flow, part, ctx), None, stage, ctx)
        return True
    if not _gives_way(factors, flow):
        return _add_named_material(flow, factors, part, stage, ctx)
    if flow.unit is UNREADABLE:  # which has its own error, and says nothing of what else the row needs
        if part.part_class is None:
            return False
        add_lines(flow, (NO_FACTOR,), stage, ctx)
        return True
    part = as_in_bill(part, activity, ctx)
    recipe = recipe_of(flow, part, ctx, may_stand_in=not factors and open_rows.is_in_product(activity))
    if recipe.terms:
        _add_recipe(flow, recipe, part.part_class, stage, ctx)
        if recipe.needs:  # The balance decides whether the guess may stand.
            open_rows.record(flow, part, recipe.needs, ctx, blocking=False)
        return True
    needs = recipe.needs
    if factors and factors[0].per.dimension == MASS and flow.unit.dimension in (COUNT, *PACKS):
        needs = (Need.MASS,)  # with which the factor of its name counts
    elif factors and flow.unit.dimension not in (COUNT, *PACKS):
        open_rows.record(flow, part, (Need.FACTOR,), ctx)
        return False
    open_rows.report(open_rows.record(flow, part, needs, ctx), ctx)
    if flow.kilograms is None:
        flow.activity.weight = Weight(math.nan, flow.unit, "", EXACT)
    add_lines(flow, (NO_FACTOR,), stage, ctx)
    return True


def _add_named_material(flow: Flow, factors: choice.Factors, part: Component, stage: Stage, ctx: Context) -> bool:
    """Adds a row that names a material, where it also states a recycled share or how the material is formed."""
    row, first = flow.row, factors[0]
    is_formed = "forming" in row and not has_own_factor(row) and is_feedstock(flow.name, part)
    if not (is_formed or row.number("recycled") or part.recycled) or first.origin not in _BY_NAME:
        return False
    if first.per.dimension != MASS or flow.kilograms is None or not is_one_material(part):
        return False
    terms = worked(of_factors(factors), flow, part, ctx, is_formed=is_formed)
    _add_recipe(flow, Recipe(terms, is_material=True), None, stage, ctx)
    return True


def _weighed(flow: Flow, weight: Weight) -> Flow:
    return (flow.in_unit(weight.per) or flow).converted(KG, weight.kg, weight.working)


def _is_published(term: Term) -> bool:
    entry = tables_of().entries.get(term.factor.entry or "")
    return term.ingredient.spread <= STATED and not (entry and entry.is_assumed)


def _mark(term: Term, weight: Weight | None, part_class: PartClass | None, activity: Activity) -> Estimated | None:
    """Marks a term's line as estimated, with its uncertainty. None for the user's own factor on a stated amount."""
    factor, spread = term.factor, combined(term.ingredient.spread, weight.spread) if weight else term.ingredient.spread
    sized_by = activity if weight else None
    if factor.origin is Origin.LIBRARY and factor.entry:
        entry = tables_of().entries[factor.entry]
        return Estimated(entry.rests_on or entry.id, entry.spread, spread, part_class, entry.is_assumed, sized_by)
    return Estimated(name_key(say(factor.name, "zh")), STATED, spread, sized_by=sized_by) if spread > EXACT else None


def _in_pieces(flow: Flow, ctx: Context) -> Flow:
    """A main board that is given only by its mass is one piece in each product."""
    if pieces := flow.in_unit(PIECE):
        return pieces
    count = ctx.silent.products(flow.place) * (flow.activity.share or 1.0)
    return flow.converted(PIECE, count / flow.amount if flow.amount else 0.0, words.ONE_IN_PRODUCT)


def _add_recipe(flow: Flow, recipe: Recipe, part_class: PartClass | None, stage: Stage, ctx: Context) -> None:
    weight, activity, first = recipe.weight, flow.activity, recipe.terms[0].factor
    flow = by_mass = replace(flow, derived=True)
    if weight:
        by_mass = _weighed(flow, weight)
        flow.mass, flow.activity.weight = by_mass.amount, weight
        if math.isfinite(by_mass.amount):
            activity.mass, activity.mass_is_estimated = by_mass.amount + (activity.mass or 0.0), True
    # A weighed part of a stated material with a published factor is ordinary secondary data.
    is_ordinary = recipe.is_material and not weight and _is_published(recipe.terms[0])
    if first.origin is not Origin.LIBRARY and recipe.is_material:
        check_coverage([term.factor for term in recipe.terms if term.factor.name == first.name], flow, ctx)
    part_class = None if is_ordinary or first.origin is not Origin.LIBRARY else part_class
    item = words.CLASS_ITEM(name=part_class.label) if part_class else ""
    # Under its class's name, a line must still say which part it is.
    named = (flow.name, *map(flow.row.text, _DETAILS)) if item else (flow.row.text("supplier"),)
    detail = " ".join(dict.fromkeys(each[:_LONGEST_DETAIL] for each in named if each))
    for term in recipe.terms:
        ingredient, per = term.ingredient, term.factor.per
        weighs = ingredient.per.dimension == MASS
        taken, notes = by_mass if weighs else flow, (ingredient.working,) if ingredient.working else ()
        taken = _in_pieces(taken, ctx) if ingredient.per is PIECE else taken
        if ingredient.per.dimension != per.dimension or ingredient.amount != 1:
            taken = taken.in_unit(ingredient.per) or taken
            unit = ingredient.per if ingredient.per.dimension == per.dimension else per
            taken, notes = taken.converted(unit, ingredient.amount, ingredient.working), ()
        is_plain = is_ordinary and _is_published(term)
        taken.estimate = None if is_plain else _mark(term, weight if weighs else None, part_class, activity)
        taken.item = item
        add_lines(taken, (term.factor,), stage, ctx, detail=detail, notes=notes)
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
    row, part = goods.source_row, goods.component
    if part is None or flow.kilograms is not None:
        return flow, flow.name
    is_unsized = row is flow.row and not goods.weight and flow.unit.dimension == COUNT and not goods.is_assembly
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
