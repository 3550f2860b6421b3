"""Closes a bill from the scales: what the known parts leave of a weighed whole is shared among the others."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from cfp_xl.calculation.context import Context
from cfp_xl.calculation.estimates.asking import LinesOf, ask_what_matters, sum_of
from cfp_xl.calculation.estimates.balance import Whole, bought_kg, is_sum_of_parts, kept_share, on_scales, wholes_of
from cfp_xl.factors.estimating import estimate
from cfp_xl.factors.estimating.kinds.boards import ASSEMBLY, is_populated
from cfp_xl.factors.estimating.sizes import STATED
from cfp_xl.locale import estimates as words
from cfp_xl.locale.findings import estimates as problems
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.components import Component, PartClass
from cfp_xl.model.inventory.estimates import Weight
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.terms import Kind
from cfp_xl.model.text import Words, figure
from cfp_xl.model.units import COUNT, MASS, PIECE

_MOST_TIMES = 40.0  # that a large part may be off its usual mass
_LEAST_ROOM = 0.1  # of the large parts' usual mass
_MOST_BY_MAKE_UP = 3.0
_LEAST_SHARE = 0.005  # of its whole, below which a standard part keeps its mass
_SCALES_ERROR, _MOST_GAP = 0.1, 0.25  # of a whole's mass


@dataclass(slots=True)
class _Unweighed:
    activity: Activity
    weight: Weight
    first: float  # the kg in the product that its lines were worked out for
    kg: float
    spread: float

    def moved(self, pull: float) -> float:
        """Its logarithm moves in step with its variance, so that what is least known takes most."""
        error = math.log(self.weight.spread)
        # A standard part moves little, so that it never makes up for a part that is missing.
        limit = math.log(_MOST_TIMES) if self.weight.is_large else error if self.weight.is_guess else error / 2
        return self.kg * math.exp(max(-limit, min(limit, pull * error**2)))


def _unweighed(activity: Activity) -> _Unweighed | None:
    """A part with a factor per piece takes its share of the remainder too, though no line follows from that."""
    kg, weight, amount = bought_kg(activity), activity.weight, activity.amount
    if kg is None and amount and amount.unit.dimension == COUNT:
        weight = estimate(activity.component or Component(), frozenset((COUNT,))).weight
        kg = weight and weight.kg * amount.to(PIECE)
    if not (kg and weight and math.isfinite(kg * weight.kg)):
        return None
    return _Unweighed(activity, weight, kg * kept_share(activity), kg * kept_share(activity), weight.spread)


def _group(activity: Activity) -> str:
    part = activity.component or Component()
    # A product's `module` share is its boards'.
    is_unit = part.part_class is PartClass.MODULE and not is_populated(part)
    return part.part_class.key if part.part_class and not is_unit else ""


def _fit_to_make_up(whole: Whole, guesses: Sequence[_Unweighed], ctx: Context) -> None:
    """Draws each class's guesses towards what the product's usual composition leaves for them."""
    guessed = {each.activity for each in guesses}
    for group in {_group(each.activity) for each in guesses}:
        if whole.kg and (share := getattr(ctx.product, group, 0.0)):
            members = [each for each in guesses if _group(each.activity) == group and each.weight.is_large]
            known = sum(bought_kg(each) or 0.0 for each in whole.parts if _group(each) == group and each not in guessed)
            times = (share * whole.kg - known) / (sum(each.kg for each in members) or 1.0)
            for each in members:
                each.kg *= max(1 / _MOST_BY_MAKE_UP, min(_MOST_BY_MAKE_UP, times))


def _shared_out(parts: Sequence[_Unweighed], room: float) -> list[float]:
    low, high = -8.0, 8.0
    for _ in range(40):
        pull = (low + high) / 2
        low, high = (pull, high) if sum(each.moved(pull) for each in parts) < room else (low, pull)
    return [each.moved(low) for each in parts]


def _narrow(parts: Sequence[_Unweighed], whole_kg: float, lines: LinesOf) -> None:
    """What one part has too much, others have too little. So only the difference between their factors is left."""
    per_kg = [sum_of(lines.sized[each.activity]) / each.first for each in parts]
    variances = [(each.kg * math.log(each.spread)) ** 2 for each in parts]
    mean = sum(factor * variance for factor, variance in zip(per_kg, variances, strict=True)) / sum(variances)
    of_scales = _SCALES_ERROR * whole_kg / sum(each.kg for each in parts)
    for each, factor in zip(parts, per_kg, strict=True):
        left = math.hypot(math.log(each.spread) * (1 - mean / (factor or mean or 1.0)), of_scales)
        each.spread = min(each.spread, math.exp(min(left, math.log(_MOST_TIMES))))


def _rescale(lines: Sequence[Line], times: float, step: Words, narrowed: float = 0.0) -> None:
    """`narrowed` is what closing takes off the variance of the amount's logarithm."""
    for line in lines:
        steps = (*line.working[:-1], step) if line.estimate else (*line.working, step)
        if old := line.estimate:
            spread = math.exp(math.sqrt(max(0.0, math.log(old.amount_spread) ** 2 - narrowed)))
            line.estimate = replace(old, amount_spread=spread)
            steps += (words.MARK(spread=figure(line.estimate.spread, 2)),)
        line.amount, line.working = line.amount * times, steps


def _about(whole: Whole, known: float) -> dict[str, Words]:
    return {"whole": whole.name, "target": figure(whole.kg or 0.0, 3), "known": figure(known, 3)}


def _share_remainder(whole: Whole, unweighed: Sequence[_Unweighed], lines: LinesOf, ctx: Context) -> list[_Unweighed]:
    """Returns the parts that took the remainder. There are none where it is more than they could hold."""
    target = whole.kg or 0.0
    free = [one for one in unweighed if one.weight.is_guess or (one.spread > STATED and one.kg > _LEAST_SHARE * target)]
    usual = sum(each.kg for each in free)
    known = _known_kg(whole, unweighed) + sum(each.kg for each in unweighed) - usual
    closed = _shared_out(free, target - known)
    gap = target - known - sum(closed)
    is_short = gap > _MOST_GAP * target
    # A row in metres or boxes that has no mass may be all that is missing.
    is_all_sized = len(unweighed) >= sum(bought_kg(each) is None or each.mass_is_estimated for each in whole.parts)
    large = [each for each in free if each.weight.is_large and each.activity.mass_is_estimated]
    is_squeezed = bool(large) and target - known < _LEAST_ROOM * sum(each.kg for each in large)
    if (is_short and is_all_sized) or is_squeezed:
        missing = sum(sum_of(lines.own[each]) for each in whole.parts) / (known + usual) * gap
        squeezed = sum(sum_of(lines.sized[each.activity]) * each.kg / each.first for each in large)
        values = _about(whole, known) | {"usual": figure(usual, 2)}
        ctx.findings.add(problems.REMAINDER, whole.place, stake=missing if is_short else squeezed, **values)
    if is_short or not free:
        return []
    for each, kg in zip(free, closed, strict=True):
        each.kg = kg
    _narrow(free, target, lines)
    return free


def _known_kg(whole: Whole, unweighed: Sequence[_Unweighed]) -> float:
    others = {each.activity for each in unweighed}
    return sum((bought_kg(each) or 0.0) * kept_share(each) for each in whole.parts if each not in others)


def _reweigh(activity: Activity, times: float, lines: LinesOf) -> None:
    activity.mass = activity.mass and activity.mass * times
    for line in lines.own[activity]:
        line.mass = line.mass and line.mass * times


def _close(whole: Whole, lines: LinesOf, ctx: Context) -> None:
    unweighed = list(filter(None, map(_unweighed, whole.parts)))
    if not any(each.activity.mass_is_estimated for each in unweighed):
        return
    guesses = [each for each in unweighed if each.weight.is_guess and each.weight.per is PIECE]
    for each in guesses:  # Most parts are walls, which grow with the product's surface.
        each.kg *= (on_scales("net_mass", ctx) or 1.0) ** (2 / 3)
    if whole.name is words.NET:
        _fit_to_make_up(whole, guesses, ctx)
    closed = {each.activity: each.kg for each in _share_remainder(whole, unweighed, lines, ctx)} if whole.kg else {}
    known = _known_kg(whole, unweighed) + sum(each.kg for each in unweighed if each.activity not in closed)
    for each in unweighed:
        if each.activity.mass_is_estimated and (each.kg != each.first or each.activity in closed):
            step, times = words.CLOSED if each.activity in closed else words.FOR_SIZE, each.kg / each.first
            narrowed = math.log(each.weight.spread) ** 2 - math.log(each.spread) ** 2
            _rescale(lines.sized[each.activity], times, step(times=figure(times, 3), **_about(whole, known)), narrowed)
            _reweigh(each.activity, times, lines)
            each.activity.weight = each.weight._replace(spread=each.spread)


def _mass_below(goods: Activity) -> float | None:
    """That of an assembly's parts, unless its row states its own."""
    is_stated = bought_kg(goods) or (goods.amount and goods.amount.unit.dimension == MASS)
    return goods.mass_below if is_sum_of_parts(goods) and not is_stated else None


def _follows_parts(line: Line) -> bool:
    """Whether an assembly's line goes by the mass under it, as its freight and most processing do."""
    per = (line.materials_of.declared.unit if line.materials_of else line.factor.per).dimension
    is_coat = line.estimate is not None and per != COUNT and line.factor.entry != ASSEMBLY
    return line.kind is Kind.TRANSPORT or per == MASS or is_coat


def close_from_scales(ctx: Context) -> None:
    """Call it once every table has its lines."""
    if not any(line.estimate for line in ctx.lines):
        return
    wholes, lines = wholes_of(ctx), LinesOf(ctx.lines)
    below = {each: _mass_below(each.origin or each) for each in lines.own}
    for whole in wholes:
        _close(whole, lines, ctx)
    for assembly, before in below.items():  # An inner one's lines come first.
        if before and (times := (_mass_below(assembly.origin or assembly) or before) / before) != 1:
            _rescale(list(filter(_follows_parts, lines.own[assembly])), times, words.AS_PARTS(times=figure(times, 3)))
            _reweigh(assembly, times, lines)
    ask_what_matters(wholes, lines, ctx)
