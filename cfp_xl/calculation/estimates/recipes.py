"""What goods with no factor are taken to consist of: their 材质 and its forming, or what is usual for their class."""

from dataclasses import replace
from itertools import islice

from cfp_xl.calculation.amounts.flows import Flow
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions import choice
from cfp_xl.calculation.estimates.materials import of_factors, with_recycled, work_on
from cfp_xl.factors.estimating import estimate
from cfp_xl.factors.estimating.forming import as_stocked, is_feedstock, nature_of
from cfp_xl.factors.estimating.kinds.boards import ASSEMBLY, BareBoard
from cfp_xl.factors.estimating.sizes import GUESSED, ROUGH, face_m2
from cfp_xl.factors.estimating.tables import of_entry, tables_of
from cfp_xl.locale import estimates as words
from cfp_xl.locale.findings.estimates import BOARD_TAKEN_AS_BARE, FORMING_MISSING
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.components import Component, PartClass
from cfp_xl.model.inventory.estimates import Estimate, Ingredient, Ingredients, Need
from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.terms import Sourcing
from cfp_xl.model.text import figure
from cfp_xl.model.units import COUNT, KG, MASS, PIECE

_SHAPED = frozenset((None, PartClass.FASTENER, PartClass.METAL, PartClass.PLASTIC, PartClass.PACKAGING))
_ANY_PART, _ANY_WORK = "equipment-small-uk", "assembly-assumed"
_NEIGHBOURS = 200


def _known(flow: Flow) -> frozenset[str]:
    """The dimensions in which a row gives its amount."""
    if flow.unit.dimension == MASS:
        return frozenset((MASS, COUNT) if flow.in_unit(PIECE) else (MASS,))
    return frozenset((flow.unit.dimension,) if flow.kilograms is None else (flow.unit.dimension, MASS))


def is_one_material(part: Component) -> bool:
    """Whether the whole part is made of its 材质 (material). A connector's or a heater's names only a piece."""
    if part.part_class in (PartClass.OTHER, PartClass.CONSUMABLE):
        return not tables_of().kind(part).by_mass
    return part.part_class in _SHAPED


def _material(flow: Flow, part: Component, ctx: Context) -> choice.Factors:
    """The factors for what a part is made of, or none where the estimate for its class is to serve.

    The 材质 (material) cell is looked up like a name. A material that only the row's words name takes the user's own
    factor alone.
    """
    typed, place = flow.row.text("material"), flow.row.place("material")
    if not is_one_material(part):
        return ctx.own.named(typed) if typed else ()
    found = choice.by_material(typed or part.material, place, ctx) if typed or part.material else ()
    return found if found and (typed or found[0].origin is not Origin.LIBRARY) else ()


def as_in_bill(part: Component, activity: Activity, ctx: Context) -> Component:
    """A board as the bill shows it: populated where no components are listed, and the main one where it is alone."""
    listed = ctx.product.listed
    if part.part_class is PartClass.PCB and "components" not in listed and "part_class" not in activity.source_row:
        if part.layers and part.variety != "either":
            ctx.findings.add(BOARD_TAKEN_AS_BARE, activity.place("part_class"), (), name=activity.name)
        elif part.variety != "flex":
            part = replace(part, part_class=PartClass.MODULE, variety="board")
    is_only_board = part.part_class is PartClass.MODULE and part.variety == "board" and "boards" not in listed
    return replace(part, variety="main") if is_only_board else part


def _is_beside_board(activity: Activity) -> bool:
    parts = (each.component for each in islice(activity.parent.children, _NEIGHBOURS)) if activity.parent else ()
    return bool(activity.designators) or any(part and part.part_class is PartClass.PCB for part in parts)


def _stand_in(found: Estimate, part: Component, known: frozenset[str], activity: Activity) -> Estimate:
    """For what is not recognised: its class's usual material, a small chip beside a board, or else any small part."""
    like, needs = replace(part, material=""), found.needs
    if part.part_class is None and not part.material and MASS not in known and _is_beside_board(activity):
        like, needs = Component(PartClass.IC), (Need.CLASS,)
    other = estimate(like, known)
    if MASS not in known and other.weight is None:
        return found
    factor = (other.ingredients or (of_entry(_ANY_PART),))[0].factor
    stand_in = Ingredient(factor, working=words.UNKNOWN_PART(entry=factor.name), spread=GUESSED)
    return other._replace(ingredients=(stand_in,), needs=needs)


def worked(material: Ingredients, flow: Flow, part: Component, ctx: Context, *, is_formed: bool) -> Ingredients:
    """A material with its recycled share and, where its supplier forms it, the offcuts and the work."""
    row, entry, stock = flow.row, material[0].factor.entry, with_recycled(material, part, flow, ctx)
    if not is_formed or flow.activity.formed_by is not Sourcing.BOUGHT:
        return stock
    part, place = as_stocked(part, f"{row.text('material')} {row.text('spec')}"), row.place("forming", "material")
    is_told = part.part_class or part.formings or "forming" in row or nature_of(part, entry)
    if not is_told and flow.unit.dimension == COUNT:
        ctx.findings.add(FORMING_MISSING, place, part.material, name=flow.name)
    if row.number("scrap"):  # which is its loss
        return stock + work_on(part, row.text("forming"), entry, place, ctx)
    return work_on(part, row.text("forming"), entry, place, ctx, stock)


def recipe_of(flow: Flow, part: Component, ctx: Context, *, may_stand_in: bool) -> Estimate:
    row, known, activity, product = flow.row, _known(flow), flow.activity, ctx.product
    found = estimate(part, known, product)
    if material := of_factors(_material(flow, part, ctx)):
        weight = found.weight
        is_unweighed = MASS not in known and material[0].per is KG and (weight is None or weight.is_guess)
        if is_unweighed and (weight is None or material[0].factor.origin is not Origin.LIBRARY):
            return Estimate(needs=(Need.MASS,))
        found = Estimate(material, weight, (Need.MASS,) if is_unweighed else (), unformed=True)
    elif not found.ingredients and found.needs != (Need.MASS,) and may_stand_in:
        found = _stand_in(found, part, known, activity)
    if not (ingredients := found.ingredients):
        return found
    if found.unformed:
        is_formed = "material" in row or "forming" in row or not is_feedstock(flow.name, part)
        ingredients = worked(ingredients, flow, part, ctx, is_formed=is_formed)
    # Under an item that is made here or sent out, the assembly is on a meter or in that item's own line.
    is_bought_whole = not activity.parent or activity.parent.formed_by is Sourcing.BOUGHT
    if part.part_class is PartClass.PCB and "components" in product.listed and is_bought_whole:
        ingredients += (BareBoard(part, known, product).over_area(ASSEMBLY),)
    return found._replace(ingredients=ingredients)


def _board_area(board: Activity, ctx: Context) -> float:
    """The m² of a bare board's row, and 0 for any other."""
    if board.origin or not (part := board.component) or part.part_class is not PartClass.PCB:
        return 0.0
    if (face := face_m2(part)) and board.amount and board.amount.unit.dimension == COUNT:
        return face.value * board.amount.to(PIECE)
    return (board.mass or 0.0) * 1000 / BareBoard(part, frozenset(), ctx.product).grams_per_m2()


def processing_of(flow: Flow, part: Component, ctx: Context) -> Ingredients:
    """A subcontractor's work on what stands under a row: assembling its boards, or shaping and finishing it."""
    row, under = flow.row, [each for child in flow.activity.children for each in child.fellows]
    if flow.amount and (area := sum(_board_area(each, ctx) for each in under) / flow.amount):
        how = words.BOARDS_UNDER(area=figure(area, 3), per=flow.unit.symbol)
        return (of_entry(ASSEMBLY, how, amount=area, per=flow.unit),)
    main = max(under, key=lambda each: each.mass or each.mass_below or 0.0)
    is_stock = main.formed_by is Sourcing.SUBCONTRACTED and not main.is_assembly
    while main.is_assembly:
        main = max(main.children, key=lambda each: each.mass or 0.0)
    forming = part.forming or ("" if is_stock else "none")
    shaped = replace(main.component or Component(), variety="", forming=forming, formings=part.formings)
    work = work_on(shaped, row.text("forming"), None, row.place("forming"), ctx)
    return work or (of_entry(_ANY_WORK, words.PROCESSING, ROUGH),)
