"""What ±10% on each main input, and the other allocation basis, do to the total. GB/T 46041 5.7; T/CNLIC 0178 8."""

import math
from collections.abc import Iterator

from cfp_xl.locale import hot_spots as words
from cfp_xl.locale.uncertainty import IN_STAGE
from cfp_xl.model.results.analysis import Swing
from cfp_xl.model.results.footprint import Footprint
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Words, figure
from cfp_xl.review.hot_spots import share_of
from cfp_xl.review.scenarios.draft import Base
from cfp_xl.review.scenarios.values import USE_PARAMETERS, shown
from cfp_xl.standards.tables.use import LIFE, TIME_SHARES

STEP = 0.1
MOST_ITEMS = 8


def _of_use(base: Base) -> Iterator[tuple[Words, Words, float, float]]:
    row, use = base.study.use, base.footprint.use
    if row is None or Stage.USE not in base.footprint.stages:
        return
    parameters = {LIFE.key: use.years, **use.parameters} if use else {LIFE.key: row.number("years") or 0.0}
    whole = sum(parameters.get(key, 0) for key in TIME_SHARES)
    for key, value in parameters.items():
        column = USE_PARAMETERS[key]
        if not value or (key in TIME_SHARES and value == whole):  # No other state could take up the time.
            continue
        most = whole if key in TIME_SHARES else column.maximum or math.inf
        less, more = value * (1 - STEP), min(value * (1 + STEP), most)
        # Where the engine refuses a value, such as more hours than a year has, that side does not move.
        low, high = (sum((base.used_with({key: each}) or base.footprint.stages).values()) for each in (less, more))
        yield column.label, words.BETWEEN(low=shown(less, column), high=shown(more, column)), low, high


def tornado(base: Base) -> list[Swing]:
    """The total with each main input 10% lower and higher, the widest swing first."""
    footprint, total, inputs = base.footprint, base.footprint.total, list[tuple[Words, Words, float, float]]()
    for item in footprint.items[:MOST_ITEMS]:
        name = IN_STAGE(name=item.name, stage=base.study.standard.stage_name(item.stage))
        inputs.append((name, words.AMOUNT_OR_FACTOR, total - STEP * item.kgco2e, total + STEP * item.kgco2e))
    swings = [
        Swing(name, change, low, high, share_of(max(abs(low - total), abs(high - total)), footprint))
        for name, change, low, high in (*inputs, *_of_use(base))
        if low != high
    ]
    return sorted(swings, key=lambda swing: -float(f"{abs(swing.high - swing.low):.9g}"))


def other_allocation(footprint: Footprint) -> Words:
    """Says what the total would be if every allocation went by count. It names no group or product.

    T/CNLIC 0178 6.2 and T/CESA 1360 6.4.1 ask for the sensitivity to another basis.
    """
    other, total = footprint.total_by_count, footprint.total
    if other is None:
        return words.ALREADY_BY_COUNT if footprint.allocations else ""
    share = share_of(other - total, footprint)
    aside = "" if share is None else words.ASIDE(text=f"{share:+.2%}")
    return words.BY_COUNT(other=other, total=total, difference=figure(other - total, 4), share=aside)
