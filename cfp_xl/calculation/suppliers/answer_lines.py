"""The lines of an answer that gives materials: each amount × the buyer's factor, and their forming."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from cfp_xl.calculation.amounts.flows import Flow
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.emissions import choice, electricity
from cfp_xl.calculation.emissions.lines import add_lines, check_coverage, converted
from cfp_xl.calculation.estimates.materials import forming_factors
from cfp_xl.calculation.suppliers import supplies
from cfp_xl.factors.estimating import estimate
from cfp_xl.factors.estimating.sizes import ROUGH
from cfp_xl.factors.recognition import recognise
from cfp_xl.locale import answers as words
from cfp_xl.locale.findings import suppliers as problems
from cfp_xl.model.inventory.components import Description, PartClass
from cfp_xl.model.inventory.estimates import EXACT, Estimated
from cfp_xl.model.inventory.factor import NO_FACTOR, Factor, Factors, Origin
from cfp_xl.model.inventory.supply import Material, Offer
from cfp_xl.model.terms import Coverage, Stage
from cfp_xl.model.text import Words, figure
from cfp_xl.model.units import KG, KWH, MASS, Quantity
from cfp_xl.model.workbook.cells import Place

_MOST_ADDED = 0.5  # of the mass sent: coats and solder weigh far less, and our own material listed again far more
_GRADE = re.compile(r"^[ -~]+")  # as FR-4 in FR-4覆铜板 (copper-clad laminate)


class _Input(NamedTuple):
    """How much of one factor's activity the answer's declared unit takes."""

    factor: Factor
    amount: float  # in `factor.per`
    name: Words
    cell: str = ""
    spread: float | None = None  # of how well the factor fits, where the program chose it


def add_answered_materials(flow: Flow, stage: Stage, ctx: Context) -> bool:
    """Adds a row's lines from the materials that its supplier listed. False unless there are some, all with factors."""
    given = [(each, list(_inputs(each.offer, flow, ctx))) for each in supplies.supplies_of(flow.activity, ctx) or ()]
    inputs = [each for _, listed in given for each in listed]
    if not inputs or any(each.factor is NO_FACTOR for each in inputs):
        return False
    for supply, listed in given:
        if supply.offer.gate or not listed:
            check_coverage(factors := supplies.factors_of(supply, flow.row), flow, ctx)
            add_lines(flow, factors, stage, ctx, detail=flow.activity.supplier)
        if listed:
            _add_materials(flow, supply, listed, stage, ctx)
    return True


def _add_materials(flow: Flow, supply: supplies.Supply, inputs: list[_Input], stage: Stage, ctx: Context) -> None:
    offer, declared = supply.offer, supply.offer.declared
    if offer.mass and supplies.is_weighed_out(offer, flow.row):
        step = words.PER_KG(mass=offer.mass)
        flow = (flow.in_unit(KG) or flow).converted(declared.unit, declared.value / offer.mass, step)
    parts = converted(flow, declared.unit, offer.code, ctx)
    pieces, sent = parts.amount / declared.value, flow.kilograms
    added = pieces * sum(each.mass or 0.0 for each in offer.materials if not each.is_waste)
    if flow.activity.is_processing and sent and added > _MOST_ADDED * sent:
        values = {"file": offer.origin, "added": figure(added, 3), "sent": figure(sent, 3)}
        ctx.findings.add(problems.ADDS_OURS, flow.row.place("code"), offer.origin, **values)
    for each in inputs:
        per, amount = each.factor.per, each.amount / declared.value
        source = supplies.source_of_answer(replace(offer, cell=each.cell or offer.cell))
        step = words.ANSWERED(name=each.name, source=source, amount=amount, unit=per.symbol, per=declared.unit.symbol)
        taken = replace(parts.converted(per, amount, step), estimate=_estimate(each, ctx))
        add_lines(taken, (supplies.weighted(each.factor, supply),), stage, ctx, detail=flow.activity.supplier)
        line = ctx.lines[-1]  # Its mass is the whole part's, as on every line of one activity.
        line.mass, line.materials_of, line.pieces = sent, offer, pieces


def _estimate(each: _Input, ctx: Context) -> Estimated | None:
    """A material that the library has by name is no estimate. Its forming is one, and so is a similar material."""
    entry = ctx.library.entries.get(each.factor.entry or "")
    if entry is None or (each.spread is None and not entry.is_assumed):
        return None
    return Estimated(entry.rests_on or entry.id, entry.spread, each.spread or EXACT, assumed=entry.is_assumed)


def _inputs(offer: Offer, flow: Flow, ctx: Context) -> Iterator[_Input]:
    place = flow.row.place("code")
    for material in offer.materials:
        factors, spread = _factors(material, place, ctx), None
        if not factors and not material.is_waste:
            factors, spread = _nearest_in_kind(material.name, place, ctx)
        yield from _taken(material, factors or (NO_FACTOR,), material.name, spread, offer, place, ctx)
        if factors and not material.is_waste:
            check_coverage(factors, flow, ctx)
        if factors and material.forming is not None and offer.kwh_per_kg is None:
            forming = ctx.own.named(material.forming) or forming_factors(material.name, material.forming, place, ctx)
            name = words.FORMING(material=material.name)
            yield from _taken(material._replace(name=material.forming), forming, name, EXACT, offer, place, ctx)
    if offer.materials and offer.kwh_per_kg is not None and offer.mass:
        name = words.WORKS_POWER(mass=offer.mass, ratio=offer.kwh_per_kg)
        for factor in electricity.take_grid(flow.place, ctx):
            yield _Input(factor, Quantity(offer.mass * offer.kwh_per_kg, KWH).to(factor.per), name)


def _factors(material: Material, place: Place, ctx: Context) -> Factors:
    if not material.is_waste:
        return choice.by_material(material.name, place, ctx)
    found = choice.by_name(material.name, place, ctx)
    # The library's factor for making a thing is none for treating it.
    return tuple(one for one in found if one.origin is not Origin.LIBRARY or one.coverage is Coverage.TREATMENT)


def _nearest_in_kind(name: str, place: Place, ctx: Context) -> tuple[Factors, float | None]:
    """The entry by which a row of this 材质 (material) would be estimated, as for a blend, and that fit's spread."""
    # Suppliers also name their inks and glues, which are known by class and not as the stuff of a part.
    for description in (Description(material=name), Description(name)):
        part = recognise(description)
        found = estimate(part, frozenset((MASS,)))
        is_one_stuff = found.unformed or part.part_class is PartClass.CONSUMABLE
        if is_one_stuff and len(found.ingredients) == 1 and found.ingredients[0].amount == 1:
            return (found.ingredients[0].factor,), found.ingredients[0].spread
    kind = _GRADE.sub("", name)
    return choice.by_material(kind, place, ctx) if kind not in ("", name) else (), ROUGH


def _taken(
    material: Material, factors: Factors, name: Words, spread: float | None, offer: Offer, place: Place, ctx: Context
) -> Iterator[_Input]:
    """An input for each factor, by the material's amount or its mass. One that neither fits is reported."""
    known = (material.amount, *([Quantity(material.mass, KG)] if material.mass else ()))
    for factor in factors:
        amount = next((each.to(factor.per) for each in known if each.unit.dimension == factor.per.dimension), None)
        if amount is None:
            file = f"{offer.file} {material.cell}"
            reason = problems.MATERIAL_OPEN(material=material.name, unit=material.amount.unit.symbol)
            ctx.findings.add(problems.ANSWER_UNUSABLE, place, (file, reason), file=file, reason=reason)
        yield _Input(NO_FACTOR if amount is None else factor, amount or 0.0, name, material.cell, spread)
