"""A bought part's footprint from its supplier's workbook, or from a stand-in."""

import math
from collections.abc import Sequence

from cfp_xl.calculation.context import Context
from cfp_xl.calculation.flows import has_own_factor
from cfp_xl.calculation.shares import is_whole
from cfp_xl.locale import working
from cfp_xl.locale.findings import suppliers as problems
from cfp_xl.model.factor import UNPRICED, Factor, Origin
from cfp_xl.model.names import name_key
from cfp_xl.model.rows import Row
from cfp_xl.model.standard import StandIn, Topic
from cfp_xl.model.supply import Offer, Purchase, Reply, code_family
from cfp_xl.model.terms import Coverage
from cfp_xl.model.text import Words, join, percent
from cfp_xl.model.units import KG, PIECE, Unit

_ENOUGH = 0.5 - 1e-9  # Shenzhen 6.2.2: 50% or more


def _offers(row: Row, ctx: Context) -> Sequence[Offer]:
    return ctx.sources.offers.get(code_family(row.text("code")), ())


def _answers(row: Row, ctx: Context) -> list[Offer]:
    """Copies that give the same footprint count once."""
    distinct: list[Offer] = []
    for offer in _offers(row, ctx):
        if offer.answers(row.text("code"), row.text("supplier")) and not any(map(offer.agrees_with, distinct)):
            distinct.append(offer)
    return distinct


def _factor(offer: Offer) -> Factor:
    return Factor(
        name=offer.code,
        value=(math.nan if offer.gate is None else offer.gate) / offer.declared.value,
        per=offer.declared.unit,
        origin=Origin.SUPPLIER,
        source=working.SUPPLIER_SOURCE(producer=offer.producer, file=offer.file),
        coverage=Coverage.CRADLE_TO_GATE,
        year=offer.period.last.year if offer.period else None,
        file=offer.file,
    )


def _record(row: Row, reply: Reply, ctx: Context, file: str | None = None) -> None:
    unit = row.get("unit", Unit) or (KG if "row_mass" in row else PIECE)
    ctx.purchases[row] = Purchase(
        row.text("code"), row.name, row.text("supplier"), reply, row.place("code"), unit, file
    )


def supplier_factors(row: Row, ctx: Context) -> tuple[Factor, ...]:
    """Empty where the row must go on down the order of factors."""
    if "code" in row.faulty:
        return (UNPRICED,)
    if not row.text("code"):
        return ()
    answers = _answers(row, ctx)
    if answers:
        return (_answered(row, answers, ctx),)
    _report_near_misses(row, ctx)
    stand_in = _stand_in(row, ctx)
    _record(row, Reply.STAND_IN if stand_in and UNPRICED not in stand_in else Reply.MISSING, ctx)
    if not stand_in:
        problem = problems.ANSWER_UNREADABLE if ctx.sources.unreadable else problems.NO_ANSWER
        ctx.findings.add(problem, row.place("code"), (), files=_unreadable(ctx))
    return stand_in


def _is_usable(answers: Sequence[Offer]) -> bool:
    return len(answers) == 1 and answers[0].obstacle is None


def _answered(row: Row, answers: Sequence[Offer], ctx: Context) -> Factor:
    offer, place = next((offer for offer in answers if offer.obstacle), answers[0]), row.place("code")
    _record(row, Reply.ANSWERED if _is_usable(answers) else Reply.FAULTY, ctx, offer.file)
    if len(answers) > 1:
        files = join(answer.file for answer in answers)
        producers = {name_key(answer.producer) for answer in answers}
        problem = problems.ANSWERS_DIFFER if len(producers) == 1 else problems.SUPPLIER_NOT_NAMED
        ctx.findings.add(problem, place, files, code=offer.code, files=files)
    elif offer.obstacle:
        ctx.findings.add(problems.ANSWER_UNUSABLE, place, offer.file, file=offer.file, reason=offer.obstacle)
    else:
        _report_differences(offer, row, ctx)
    return _factor(offer) if _is_usable(answers) else UNPRICED


def _unreadable(ctx: Context) -> Words:
    files = ctx.sources.unreadable
    return join([*files[:10], "…" if len(files) > 10 else ""])


def _report_differences(offer: Offer, row: Row, ctx: Context) -> None:
    """GB/T 46041 4.1.2: partial footprints add up only for one period and one method."""
    place, gwp, period = row.place("code"), ctx.standard.gwp, ctx.study.period
    if offer.gwp and offer.gwp != gwp.edition:
        ctx.findings.add(problems.OTHER_GWP, place, offer.file, file=offer.file, theirs=offer.gwp, ours=gwp.edition)
    if period and offer.period != period:
        ctx.findings.add(
            problems.OTHER_PERIOD, place, offer.file, file=offer.file, theirs=offer.period or "?", ours=period
        )


def _report_near_misses(row: Row, ctx: Context) -> None:
    """A workbook that nobody's row takes may be this supplier's, under another spelling."""
    rivals = ctx.rivals.get(row, [row])
    for offer in _offers(row, ctx):
        if not any(offer.answers(rival.text("code"), rival.text("supplier")) for rival in rivals):
            values = {"file": offer.file, "code": offer.code, "producer": offer.producer}
            ctx.findings.add(problems.ANSWER_NEARLY, row.place("supplier", "code"), offer.file, **values)


def _stand_in(row: Row, ctx: Context) -> tuple[Factor, ...]:
    rivals = ctx.rivals.get(row, [])
    # A row with a factor of its own does not need its supplier's workbook, so a faulty one there is no answer.
    replies = {
        rival: answers
        for rival in rivals
        if ctx.shares[rival] != 0
        and (answers := _answers(rival, ctx))
        and (_is_usable(answers) or not has_own_factor(rival))
    }
    if replies and not is_whole(sum(ctx.shares[rival] for rival in rivals)):
        return (UNPRICED,)  # The shares have their own error, and they would decide this.
    if ctx.standard.stand_in is StandIn.LARGEST_SUPPLIER:  # T/CNLIC 0178 6.1.1.2
        largest = max((ctx.shares[rival] for rival in rivals), default=0)
        replies = {rival: answers for rival, answers in replies.items() if math.isclose(ctx.shares[rival], largest)}
    elif sum(ctx.shares[rival] for rival in replies) < _ENOUGH:
        return ()
    answered = [(ctx.shares[rival], _answered(rival, answers, ctx)) for rival, answers in replies.items()]
    if not answered:
        return ()
    if any(factor is UNPRICED for _, factor in answered):
        return (UNPRICED,)
    covered, files = sum(share for share, _ in answered), join(sorted(factor.file or "" for _, factor in answered))
    clause = ctx.standard.cite(Topic.SUPPLIERS) if Topic.SUPPLIERS in ctx.standard.clauses else working.STAND_IN_CLAUSE
    unreadable = problems.ALSO_UNREADABLE(files=_unreadable(ctx)) if ctx.sources.unreadable else ""
    values = {"name": row.name, "supplier": row.text("supplier"), "files": files, "unreadable": unreadable}
    ctx.findings.add(problems.STAND_IN, row.place("supplier", "code"), clause=clause, **values)
    # One factor for each answer, weighted, so that each line names one file and keeps that file's unit.
    return tuple(
        Factor(
            name=factor.name,
            value=factor.value * share / covered,
            per=factor.per,
            origin=Origin.STAND_IN,
            source=working.STAND_IN_SOURCE(weight=percent(share / covered), value=factor.value, source=factor.source),
            coverage=factor.coverage,
            year=factor.year,
            file=factor.file,
        )
        for share, factor in answered
    )
