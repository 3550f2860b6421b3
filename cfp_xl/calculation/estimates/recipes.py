"""What goods with no factor are taken to consist of: their 材质 and its forming, or what is usual for their class."""

from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from cfp_xl.calculation.amounts.flows import Flow
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions import choice
from cfp_xl.calculation.estimates.materials import Terms, of_factors, of_library, with_losses, with_recycled, work_on
from cfp_xl.factors.estimating import estimate, tables_of
from cfp_xl.factors.estimating.forming import as_stocked, is_feedstock, nature_of
from cfp_xl.factors.estimating.kinds.boards import ASSEMBLY, BareBoard
from cfp_xl.factors.estimating.sizes import GUESSED, ROUGH, face_m2
from cfp_xl.locale import estimates as words
from cfp_xl.locale.findings.estimates import BOARD_TAKEN_AS_BARE, FORMING_MISSING
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.components import Component, PartClass
from cfp_xl.model.inventory.estimates import Estimate, Ingredient, Need, Weight
from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.terms import Sourcing
from cfp_xl.model.text import figure
from cfp_xl.model.units import COUNT, KG, MASS, PIECE

_SHAPED = frozenset((None, PartClass.FASTENER, PartClass.METAL, PartClass.PLASTIC, PartClass.PACKAGING))
_ANY_PART, _ANY_WORK = "equipment-small-uk", "assembly-assumed"
_NEIGHBOURS = 200


class Recipe(NamedTuple):
    """The lines by which a part is estimated, and what its row should still tell. Without terms it has no figure."""

    terms: Terms
    weight: Weight | None = None  # where the row tells no mass
    needs: tuple[Need, ...] = ()
    is_material: bool = False  # Its first term is the stuff that it is made of.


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
    like = replace(part, material="")
    if part.part_class is None and not part.material and MASS not in known and _is_beside_board(activity):
        like, found = Component(PartClass.IC), replace(found, needs=(Need.CLASS,))
    other = estimate(like, known)
    entry = other.ingredients[0].entry if other.ingredients else _ANY_PART
    if MASS not in known and other.weight is None:
        return found
    how = words.UNKNOWN_PART(entry=tables_of().entries[entry].name)
    return Estimate((Ingredient(entry, 1.0, KG, how, GUESSED),), other.weight, found.needs, other.unformed)


def worked(material: Terms, flow: Flow, part: Component, ctx: Context, *, is_formed: bool) -> Terms:
    """A material with its recycled share and, where its supplier forms it, the offcuts and the work."""
    row, entry = flow.row, material[0].factor.entry
    if share := row.number("recycled") or part.recycled:
        share *= 100 if "recycled" in row.bare and share < 0.01 else 1  # Nobody states 0.4%.
        material = with_recycled(material, share, flow.kilograms, part, row.place("recycled", "spec"), ctx)
    if not is_formed or ctx.activities[row].formed_by is not Sourcing.BOUGHT:
        return material
    part = as_stocked(part, f"{row.text('material')} {row.text('spec')}")
    work = work_on(part, row.text("forming"), entry, row.place("forming", "material"), ctx)
    is_unknown = not (work or "forming" in row or nature_of(part, entry)) and part.part_class is None
    if is_unknown and flow.unit.dimension == COUNT:
        ctx.findings.add(FORMING_MISSING, row.place("forming", "material"), part.material, name=flow.name)
    # A row's own scrap rate is its loss.
    return (
        *(material if row.number("scrap") else with_losses(material, work)),
        *(term for _, each in work for term in each),
    )


def recipe_of(flow: Flow, part: Component, ctx: Context, *, may_stand_in: bool) -> Recipe:
    row, known, activity, product = flow.row, _known(flow), flow.activity, ctx.product
    found, material = estimate(part, known, product), _material(flow, part, ctx)
    if material:
        terms, weight = of_factors(material), found.weight
        is_unweighed = MASS not in known and terms[0].ingredient.per is KG and (weight is None or weight.is_guess)
        if is_unweighed and (weight is None or material[0].origin is not Origin.LIBRARY):
            return Recipe((), None, (Need.MASS,))
        found = Estimate((), weight, (Need.MASS,) if is_unweighed else (), unformed=True)
    else:
        if not found.ingredients and found.needs != (Need.MASS,) and may_stand_in:
            found = _stand_in(found, part, known, activity)
        terms = tuple(map(of_library, found.ingredients))
    if terms and found.unformed:
        is_formed = "material" in row or "forming" in row or not is_feedstock(flow.name, part)
        terms = worked(terms, flow, part, ctx, is_formed=is_formed)
    # Under an item that is made here or sent out, the assembly is on a meter or in that item's own line.
    is_bought_whole = not activity.parent or activity.parent.formed_by is Sourcing.BOUGHT
    if terms and part.part_class is PartClass.PCB and "components" in product.listed and is_bought_whole:
        terms += (of_library(BareBoard(part, known, product).over_area(ASSEMBLY)),)
    return Recipe(terms, found.weight, found.needs, found.unformed)


def _board_area(board: Activity, ctx: Context) -> float:
    part = board.component or Component()
    if (face := face_m2(part)) and board.amount and board.amount.unit.dimension == COUNT:
        return face.value * board.amount.to(PIECE)
    return (board.mass or 0.0) * 1000 / BareBoard(part, frozenset(), ctx.product).grams_per_m2()


def processing_of(flow: Flow, part: Component, ctx: Context) -> Recipe:
    """A subcontractor's work on what stands under a row: assembling its boards, or shaping and finishing it."""
    row, under = flow.row, [each for child in flow.activity.children for each in child.fellows]
    boards = [each for each in under if each.component and each.component.part_class is PartClass.PCB]
    if flow.amount and (area := sum(_board_area(each, ctx) for each in boards if not each.origin) / flow.amount):
        how = words.BOARDS_UNDER(area=figure(area, 3), per=flow.unit.symbol)
        return Recipe((of_library(Ingredient(ASSEMBLY, area, flow.unit, how)),))
    main = max(under, key=lambda each: each.mass or each.mass_below or 0.0)
    is_stock = main.formed_by is Sourcing.SUBCONTRACTED and not main.is_assembly
    while main.is_assembly:
        main = max(main.children, key=lambda each: each.mass or 0.0)
    stuff = main.component or Component()
    shaped = replace(stuff, variety="", forming=part.forming or ("" if is_stock else "none"), formings=part.formings)
    work = work_on(shaped, row.text("forming"), None, row.place("forming"), ctx)
    terms = tuple(term for _, each in work for term in each)
    return Recipe(terms or (of_library(Ingredient(_ANY_WORK, 1.0, KG, words.PROCESSING, ROUGH)),))
