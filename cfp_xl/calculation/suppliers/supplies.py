"""Which of the batch's offers count for a bought part, its own supplier's or a stand-in's, and their factors."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from cfp_xl.calculation.amounts.shares import grouped, is_whole
from cfp_xl.calculation.context import Context
from cfp_xl.locale import answers as words
from cfp_xl.locale import working
from cfp_xl.locale.findings.suppliers import OF_THE_WHOLE, TOO_HEAVY
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.factor import NO_FACTOR, Factor, Factors, Origin
from cfp_xl.model.inventory.supply import Offer, Sources, code_family
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Coverage
from cfp_xl.model.text import Words, join, percent
from cfp_xl.model.units import COUNT, KG, MASS, PIECE, Unit
from cfp_xl.model.workbook.rows import Period, Row
from cfp_xl.model.workbook.standard import StandIn
from cfp_xl.model.workbook.study import Study

_ENOUGH = 0.5 - 1e-9  # Shenzhen 6.2.2: 50% or more
_MOST_HEAVIER = 4  # times the product, to allow for stock that is cut away


class Supply(NamedTuple):
    """An answer that counts for a row."""

    offer: Offer
    answered: Activity  # the row that it was given for
    stand_in: float | None = None  # its weight in the mean, where it is another supplier's


def offers_like(row: Row, study: Study, sources: Sources) -> list[Offer]:
    """The offers whose part code is the row's, or nearly so, each with the supplier that it answers for."""
    buyer, offers = study.info.text("producer"), sources.offers.get(code_family(row.text("code")), ())
    return [offer.for_buyer(buyer) for offer in offers if not any(other.supersedes(offer) for other in offers)]


def answers_in(sources: Sources, row: Row, study: Study) -> list[Offer]:
    """Each supplier's answer for the right period. Copies that give the same footprint count once."""
    code, supplier = row.text("code"), row.text("supplier")
    matching = [offer for offer in offers_like(row, study, sources) if offer.answers(code, supplier)]
    answers: list[Offer] = []
    for offers in grouped(matching, lambda offer: name_key(offer.producer)):
        for offer in _best_fitting(offers, study.period):
            if not any(map(offer.agrees_with, answers)):
                answers.append(_weighed(offer, row, study.info))
    return answers


def _best_fitting(offers: list[Offer], period: Period | None) -> list[Offer]:
    """The offers whose period overlaps `period` most, or else lies nearest to it.

    Of equal periods the shorter wins, and then the later. An offer with no period is dropped only where another
    overlaps, since it could be the right one itself.
    """
    periods = {offer.period for offer in offers if offer.period}
    if period is None or not periods:
        return offers
    best = max(periods, key=lambda other: (period.overlap(other).days, -other.days, other.last))
    return [one for one in offers if one.period == best or (one.period is None and period.overlap(best).days <= 0)]


def _weighed(offer: Offer, row: Row, info: Row) -> Offer:
    """Refuses an answer whose materials for one piece outweigh the product, as when grams stand for kilograms."""
    product = info.number("gross_mass") or info.number("net_mass")
    is_one_part = offer.materials and offer.declared.is_one_piece and row.values.get("amount", 0) >= 1
    if is_one_part and product and offer.mass and offer.mass > _MOST_HEAVIER * product:
        return replace(offer, obstacle=TOO_HEAVY(mass=offer.mass))
    return offer


def match_answers(ctx: Context) -> None:
    """A subcontractor who says what the whole part is made of has listed our materials, and not their work."""
    for each in (each for each in ctx.listed if ctx.sources.offers and each.code):
        each.answers = tuple(
            replace(offer, obstacle=OF_THE_WHOLE) if offer.is_by_mass and each.is_processing else offer
            for offer in answers_in(ctx.sources, each.source_row, ctx.study)
        )


def are_usable(answers: Sequence[Offer]) -> bool:
    return len(answers) == 1 and answers[0].obstacle is None


def supplies_of(activity: Activity, ctx: Context) -> list[Supply] | None:
    """Its supplier's answer, or else those that stand in by the standard's rule. None where an error stops either.

    An answer that cannot be used counts as none, so that the row keeps the figure that it had without it.
    """
    if "code" in activity.source_row.faulty:
        return None
    if activity.answers or not activity.co_suppliers:
        return [Supply(activity.answers[0], activity)] if are_usable(activity.answers) else []
    shares = [other.portion for other in activity.co_suppliers]
    others = [other for other in activity.co_suppliers if other.portion and are_usable(other.answers)]
    if others and not is_whole(sum(shares)):
        return None
    if by_largest := ctx.standard.stand_in is StandIn.LARGEST_SUPPLIER:  # T/CNLIC 0178 6.1.1.2
        others = [other for other in others if math.isclose(other.portion, max(shares))]
    covered = sum(other.portion for other in others)
    return [
        Supply(other.answers[0], other, other.portion / covered) for other in others if by_largest or covered >= _ENOUGH
    ]


def supplier_factors(activity: Activity, ctx: Context) -> Factors:
    """The factors from the answers that count for it, unless one gives materials, which `answer_lines` adds.

    A stand-in's mean is a factor for each answer, so that each line names one file and keeps that file's unit.
    """
    if (supplies := supplies_of(activity, ctx)) is None:
        return (NO_FACTOR,)
    if any(supply.offer.materials for supply in supplies):
        return ()
    return tuple(factor for supply in supplies for factor in factors_of(supply, activity.source_row))


def source_of_answer(offer: Offer) -> Words:
    source = words.OWN_LIST_SOURCE if offer.in_own_list else working.SUPPLIER_SOURCE
    certificate = words.CERTIFICATE(number=offer.certificate) if offer.certificate else ""
    verifier = words.VERIFIED(verifier=offer.verifier) if offer.verifier else ""
    return join((source(producer=offer.producer, file=offer.origin), certificate, verifier), words.SEMICOLON)


def bought_in(row: Row) -> Unit:
    return row.get("unit", Unit) or (KG if "row_mass" in row else PIECE)


def is_weighed_out(offer: Offer, row: Row) -> bool:
    """Whether only the supplier's mass can turn the row's kilograms into the pieces that the answer is for."""
    return (bought_in(row).dimension, offer.declared.unit.dimension) == (MASS, COUNT) and "piece_mass" not in row


def factors_of(supply: Supply, row: Row) -> Factors:
    """An answer's figure as its fossil part and, where it has one, its biogenic part."""
    offer = supply.offer
    amount, per, source = offer.declared.value, offer.declared.unit, source_of_answer(offer)
    if offer.mass and is_weighed_out(offer, row):
        amount, per, source = offer.mass, KG, join((source, words.PER_KG(mass=offer.mass)), words.SEMICOLON)
    is_weighed = per.dimension == MASS and ("piece_mass" in row or "row_mass" in row)
    if offer.per_piece and bought_in(row).dimension == COUNT and not is_weighed:
        holds = working.ONE_PIECE_HOLDS(amount=offer.per_piece, unit=per.symbol)
        amount, per, source = amount / offer.per_piece, PIECE, join((source, holds), words.SEMICOLON)
    fossil = Factor(
        name=offer.code,
        value=(math.nan if offer.fossil is None else offer.fossil) / amount,
        per=per,
        origin=Origin.SUPPLIER,
        source=join((source, offer.working), words.SEMICOLON),
        coverage=offer.coverage or Coverage.CRADLE_TO_GATE,
        year=offer.period.last.year if offer.period else None,
        file=offer.file,
        primary_share=offer.primary_share or 0.0,
        gwp=offer.gwp,
        answer=offer,
    )
    name = words.PART_OF(code=offer.code, part=words.BIOGENIC)
    biogenic = replace(fossil, name=name, value=offer.biogenic / amount, biogenic=True, source=source)
    return tuple(weighted(factor, supply) for factor in ((fossil, biogenic) if offer.biogenic else (fossil,)))


def weighted(factor: Factor, supply: Supply) -> Factor:
    """A stand-in's factor as its part of the mean. Its answer's data quality says nothing of this supplier's part."""
    if supply.stand_in is None:
        return factor
    source = working.STAND_IN_SOURCE(weight=percent(supply.stand_in), value=factor.value, source=factor.source)
    return replace(factor, value=factor.value * supply.stand_in, origin=Origin.STAND_IN, source=source, answer=None)
