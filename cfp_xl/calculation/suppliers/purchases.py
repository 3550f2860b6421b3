"""Once every row is computed: what came of asking each supplier, and how much each purchase weighs."""

from collections import defaultdict

from cfp_xl.calculation.amounts.flows import has_own_factor
from cfp_xl.calculation.amounts.shares import grouped
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.suppliers.supplies import are_usable, bought_in, offers_like, supplies_of
from cfp_xl.locale import working
from cfp_xl.locale.findings import suppliers as problems
from cfp_xl.locale.findings.doubts import ANSWER_IN_DOUBT
from cfp_xl.model.inventory.activity import Activity, Status
from cfp_xl.model.inventory.lines import Inventory, Line
from cfp_xl.model.inventory.supply import Offer, Purchase, Reply, Wanted
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import GOODS, Coverage, Kind, Sourcing
from cfp_xl.model.text import join, some
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.standard import Topic
from cfp_xl.model.workbook.study import Study

_MOST_NAMES = 8
_MADE_HERE = (Sourcing.MADE, Sourcing.PHANTOM)
_GENERAL_DEVIATION = 0.25  # that of score 3 in GB/T 46041 table A.1, which an unscored item takes


def wanted_by(study: Study) -> list[Wanted]:
    rows = (row for row in study.activity_rows() if row.text("code"))
    return sorted({Wanted(row.text("code"), row.text("supplier"), _takes_answer(row)) for row in rows})


def _takes_answer(row: Row) -> bool:
    """Whether a supplier's answer would count for the row: it has no factor, or only one from a parts list."""
    return not has_own_factor(row) or not row.listed.isdisjoint(("factor_name", "factor_value"))


def purchases_of(inventory: Inventory, ctx: Context) -> list[Purchase]:
    """The rows that a supplier could answer. It reports the answers that are missing, wrong or unused."""
    coded = [each for each in ctx.listed if each.code and each.status is not Status.FURTHER_LEG]
    lines = (*inventory.lines, *inventory.open_lines) if coded else ()
    answered = {line.activity for line in lines if line.factor.answer or line.materials_of}
    replies = {each: reply for each in coded if (reply := _reply(each, each in answered, ctx))}
    _report_unclaimed([each for each, reply in replies.items() if reply.is_owed], ctx)
    for each in coded if ctx.sources.unreadable else ():
        # A figure from a parts list is no purchase, and would give way to an answer all the same.
        is_owed = replies[each].is_owed if each in replies else has_own_factor(each.source_row)
        if is_owed and _takes_answer(each.source_row):
            files = some(ctx.sources.unreadable, most=_MOST_NAMES)
            ctx.findings.add(problems.ANSWER_UNREADABLE, each.place("code"), (), files=files)
    effects = _effects(inventory.lines, ctx) if replies else {}
    unfinished = {line.activity for line in inventory.open_lines if line.kind is not Kind.TRANSPORT}
    return [
        _purchase(each, reply, effects.get(each, 0.0), each in unfinished or each.status is Status.LISTED)
        for each, reply in replies.items()
        if not (reply is Reply.MISSING and _is_ours(each))
    ]


def _is_ours(each: Activity) -> bool:
    """Nobody is asked for what the works makes itself, though a workbook of its own may answer for it."""
    return (each.status is Status.ASSEMBLY and not each.supplier) or each.sourcing is Sourcing.MADE


def _purchase(each: Activity, reply: Reply, effect: float, is_open: bool) -> Purchase:
    row, answers = each.source_row, sorted(each.answers, key=lambda offer: not offer.obstacle)
    return Purchase(
        code=each.code,
        name=each.name,
        supplier=row.text("supplier"),
        reply=reply,
        place=row.place("code"),
        unit=bought_in(row),
        file=None if reply is Reply.MISSING else answers[0].file,
        spec=" ".join(dict.fromkeys(filter(None, (row.text("spec"), row.text("package"))))),
        email=row.text("supplier_email"),
        is_processing=each.is_processing,
        effect=effect,
        is_open=is_open,
    )


def _reply(each: Activity, is_answered: bool, ctx: Context) -> Reply | None:
    """What a row has from its supplier, where it `is_answered` or not in its lines. None where it wants nothing."""
    row, is_counted = each.source_row, each.status is Status.COUNTED
    is_overruled = is_counted and has_own_factor(row) and not is_answered
    is_bought = is_counted and each.kind not in (Kind.CREDIT, Kind.DIRECT) and not is_overruled
    # A supplier's figure would make these count, so it is still asked for.
    may_count = each.status in (Status.ASSEMBLY, Status.LISTED) and each.sourcing not in _MADE_HERE
    if is_bought or may_count:
        return _judged(each, is_answered or may_count, ctx) if each.answers else _unanswered(each, ctx)
    # A workbook that buys its own code, as a trader's may, is no answer to itself.
    is_own = name_key(each.code) == name_key(ctx.info.text("code"))
    if not each.answers or (is_own and name_key(each.supplier) in ("", name_key(ctx.info.text("producer")))):
        # A row that only names a general factor is still followed up.
        return Reply.MISSING if is_overruled and "factor_value" not in row and each.kind in GOODS else None
    if is_overruled and _takes_answer(row):  # A parts list's figure stays only beside an answer that cannot be used.
        return _judged(each, True, ctx)
    offer, reason = each.answers[0], problems.OVERRIDDEN if is_overruled else problems.NOT_COUNTED
    place = row.place("factor_value", "factor_name") if is_overruled else row.place("code")
    ctx.findings.add(problems.ANSWER_UNUSED, place, code=offer.code, file=offer.origin, reason=reason)
    return Reply.OVERRIDDEN


def _judged(each: Activity, has_factors: bool, ctx: Context) -> Reply:
    answers, offer, period = each.answers, each.answers[0], ctx.study.period
    if are_usable(answers):
        _report_limits(offer, each, ctx)
        is_outdated = period and offer.period and period.overlap(offer.period).days <= 0
        return Reply.OUTDATED if is_outdated else Reply.ANSWERED if has_factors else Reply.NEEDS_FACTOR
    clash = problems.DIFFER if len({name_key(answer.producer) for answer in answers}) == 1 else problems.NOT_NAMED
    file = join(answer.origin for answer in answers) if answers[1:] else offer.file
    reason = clash(code=offer.code) if answers[1:] else offer.obstacle
    ctx.findings.add(problems.ANSWER_UNUSABLE, each.place("code"), (file, reason), file=file, reason=reason)
    return Reply.FAULTY


def _unanswered(each: Activity, ctx: Context) -> Reply:
    """Reports offers that nearly match, since a code or a supplier may be misspelt, and answers that stand in."""
    place = each.place("supplier", "code")
    for offer in offers_like(each.source_row, ctx.study, ctx.sources):
        if not any(offer.answers(other.code, other.supplier) for other in each.co_suppliers):
            values = {"file": offer.origin, "code": offer.code, "reason": problems.NEARLY(producer=offer.producer)}
            ctx.findings.add(problems.ANSWER_UNUSED, place, offer.origin, **values)
    if supplies := supplies_of(each, ctx):
        for supply in supplies:
            _report_limits(supply.offer, supply.answered, ctx)
        files = join(sorted({supply.offer.file for supply in supplies}))
        clause = ctx.cite(Topic.SUPPLIERS) if Topic.SUPPLIERS in ctx.standard.clauses else working.STAND_IN_CLAUSE
        ctx.findings.add(problems.STAND_IN, place, clause=clause, name=each.name, supplier=each.supplier, files=files)
    return Reply.MISSING


def _report_limits(offer: Offer, each: Activity, ctx: Context) -> None:
    """By GB/T 46041 4.1.2, partial footprints add up only for one period and one method."""
    place, gwp, period = each.place("code"), ctx.standard.gwp.edition, ctx.study.period
    if offer.coverage is Coverage.LIFE_CYCLE:
        ctx.findings.add(problems.ANSWER_BEYOND_GATE, place, offer.origin, file=offer.origin)
    if offer.open_doubts:
        values = {"file": offer.origin, "count": offer.open_doubts, "times_rows": offer.doubted_share}
        ctx.findings.add(ANSWER_IN_DOUBT, place, offer.origin, name=each.name, **values)
    if offer.gwp and offer.gwp != gwp:
        ctx.facts.answers_of_other_gwp.append(place)
        ctx.findings.add(problems.OTHER_BASIS, place, (offer.file, gwp), file=offer.file, theirs=offer.gwp, ours=gwp)
    expired = offer.valid_until if period and offer.valid_until and offer.valid_until < period.first else None
    if period and (expired or offer.period != period):
        ctx.facts.answers_of_other_period.append(place)
        theirs = expired or offer.period or "?"
        ctx.findings.add(problems.OTHER_BASIS, place, (offer.file, theirs), file=offer.file, theirs=theirs, ours=period)


def _report_unclaimed(owed: list[Activity], ctx: Context) -> None:
    """Reports answers for codes that nobody buys, from a supplier who still owes a part and may have mistyped it."""
    owing = {name_key(each.supplier): each for each in reversed(owed) if each.supplier}
    offers = (offer.for_buyer(ctx.info.text("producer")) for offer in ctx.sources.unclaimed)
    for group in grouped(offers, lambda offer: (offer.file, name_key(offer.producer))):
        if each := owing.get(name_key(group[0].producer)):
            values = {"file": group[0].file, "code": some((offer.code for offer in group), most=_MOST_NAMES)}
            ctx.findings.add(problems.ANSWER_UNUSED, each.place("code"), reason=problems.UNCLAIMED, **values)


def _effects(lines: list[Line], ctx: Context) -> dict[Activity, float]:
    """The standard deviation of each activity's lines, over the footprint of all that is made.

    An assembly has the sum of the rows under it, since its supplier's figure would take their place.
    """
    whole = sum(abs(line.kgco2e) for line in lines if line.stage in ctx.standard.gate or line.kind in GOODS) or 1.0
    effects: dict[Activity, float] = defaultdict(float)
    for line in lines:
        effect = abs(line.kgco2e) * max(line.estimate.deviation if line.estimate else 0.0, _GENERAL_DEVIATION) / whole
        activity = line.activity.parent if line.kind is Kind.TRANSPORT else line.activity
        while activity:
            if activity is line.activity or not activity.is_processing:  # A processor's figure only adds.
                effects[activity] += effect
            activity = activity.parent
    return effects
