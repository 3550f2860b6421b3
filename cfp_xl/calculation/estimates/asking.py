"""Which of a bill's guesses stand, which are asked about, and which leave it without a figure."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence

from cfp_xl.calculation.context import Context
from cfp_xl.calculation.estimates import open_rows
from cfp_xl.calculation.estimates.balance import Whole, bought_kg
from cfp_xl.factors.estimating.sizes import GUESSED, ROUGH, STATED
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.inventory.estimates import Need, OpenRow, Weight
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.terms import Kind
from cfp_xl.model.units import PIECE

_MATTERS = 0.05  # of the total, or of the mass
_LIGHTEST_WEIGHED_KG = 0.001
_UNKNOWN = frozenset((Need.CLASS, Need.MATERIAL, Need.FACTOR))
# How far off the usual material may be: aluminium is six times steel.
_OF_ANY_MATERIAL: dict[PartClass | None, float] = {PartClass.METAL: GUESSED, PartClass.PLASTIC: ROUGH}


class LinesOf:
    def __init__(self, lines: Iterable[Line]) -> None:
        self.own: dict[Activity, list[Line]] = defaultdict(list)
        self.sized: dict[Activity, list[Line]] = defaultdict(list)  # those that follow its estimated mass
        for line in lines:
            self.own[line.activity].append(line)
            if line.estimate and line.estimate.sized_by:
                self.sized[line.estimate.sized_by].append(line)


def sum_of(lines: Iterable[Line]) -> float:
    return sum(abs(kgco2e) for line in lines if math.isfinite(kgco2e := line.kgco2e))


def _effects(activity: Activity, needs: tuple[Need, ...], weight: Weight | None, lines: LinesOf) -> dict[Need, float]:
    """The kgCO2e by which each answer could move the total: half the width of its 95% interval."""
    own, sized, part = lines.own[activity], lines.sized[activity], activity.component
    asked = {
        need: (sized, weight.spread) if weight and sized and need not in _UNKNOWN else (own, GUESSED) for need in needs
    }
    if not needs and weight and weight.spread > STATED:
        is_tiny = weight.per is PIECE and weight.kg < _LIGHTEST_WEIGHED_KG
        asked[Need.SIZE if is_tiny else Need.MASS] = sized, min(weight.spread, ROUGH)  # a standard part
    if part and not part.material and (spread := _OF_ANY_MATERIAL.get(part.part_class)):
        asked.setdefault(Need.MATERIAL, (own, spread))
    return {need: sum_of(moved) * (times - 1 / times) / 2 for need, (moved, times) in asked.items()}


def _stop(found: OpenRow, activity: Activity, lines: LinesOf, ctx: Context) -> None:
    found.blocking, found.rough = True, sum_of(lines.own[activity])
    for line in (*lines.own[activity], *lines.sized[activity]):
        if line.kind is not Kind.TRANSPORT or line.estimate:
            line.amount, line.mass = math.nan, None if activity.mass_is_estimated else line.mass
    if activity.mass_is_estimated:
        activity.mass, activity.mass_is_estimated = None, False
    open_rows.report(found, activity.source_row, ctx)


def ask_what_matters(wholes: Sequence[Whole], lines: LinesOf, ctx: Context) -> None:
    """An unknown material of 5% of the mass has no figure, and nor has a large part that no scales can size."""
    product, gate = wholes[0], ctx.standard.gate
    mass = product.kg or sum(bought_kg(each) or 0.0 for each in product.parts)
    on_scales = {each for whole in wholes if whole.kg or product.kg for each in whole.parts}
    to_gate, total = sum_of(line for line in ctx.lines if line.stage in gate), sum_of(ctx.lines)
    for activity, own in list(lines.own.items()):
        found, weight = activity.open_row, activity.weight
        if (found and found.blocking) or activity.is_processing or not any(line.estimate for line in own):
            continue
        needs, least = found.needs if found else (), _MATTERS * (to_gate if activity.stage in gate else total)
        is_unknown = not _UNKNOWN.isdisjoint(needs)
        is_unsized = weight and activity not in on_scales and (is_unknown or weight.is_large or sum_of(own) >= least)
        if found and (is_unsized or (is_unknown and (activity.mass or 0.0) >= _MATTERS * mass)):
            _stop(found, activity, lines, ctx)
        elif large := {need: by for need, by in _effects(activity, needs, weight, lines).items() if by >= least > 0}:
            activity.open_row = open_rows.opened(activity, tuple(large), max(large.values()), blocking=False)
        elif found:
            activity.open_row = None
