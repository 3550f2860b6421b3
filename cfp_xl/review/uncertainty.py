"""A seeded Monte Carlo run over the DQR's data items. GB/T 46041 5.7; T/CNLIC 0178 8."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from functools import cache, lru_cache
from statistics import NormalDist
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cfp_xl.factors.estimating.products import product_named
from cfp_xl.locale import uncertainty as words
from cfp_xl.locale.estimates import COMES_OUT_LOW
from cfp_xl.model.inventory.estimates import METHOD_SPREAD, SCREENING, relative_deviation
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.results.analysis import Spread, Uncertainty
from cfp_xl.model.results.footprint import DEFAULT_SCORE, Footprint, Item
from cfp_xl.model.text import Text, join, percent, some
from cfp_xl.model.workbook.standard import Standard
from cfp_xl.model.workbook.study import Study
from cfp_xl.review.activity import by_activity, kgco2e_of

RUNS, SEED = 10_000, 46041
# The middle of each range in GB/T 46041 table A.1. That of 5 has no upper end, so its value is an assumption.
DEVIATIONS = {1: 0.05, 2: 0.15, 3: 0.25, 4: 0.40, 5: 0.60}
MOST_DRAWN = 100
_METHOD_DEVIATION = relative_deviation(METHOD_SPREAD)
_ESTIMATES_STREAM = 1000  # beyond those of all other inputs
_LEAST_ESTIMATED = 0.1
_LISTED, _NAMED = 5, 2


class _Input(NamedTuple):
    """A data item, or else the lines that share an error."""

    mean: float
    deviation: float
    variance: float
    item: Item | None = None
    lines: Sequence[Line] = ()

    @property
    def is_screening(self) -> bool:
        estimate = self.lines[0].estimate if self.lines else None
        return estimate is not None and estimate.factor_spread >= SCREENING


def _input(mean: float, deviation: float, item: Item | None = None, lines: Sequence[Line] = ()) -> _Input:
    return _Input(mean, deviation, (mean * deviation) ** 2, item, lines)


def _own_deviation(item: Item) -> float | None:
    """An item's relative standard deviation from its P, or None where it takes the default of score 3.

    A percentage is a measurement, so it always counts. A score counts only on a top item, as in the DQR.
    """
    score = item.scores.get("P")
    if score and score.share is not None:
        return score.share
    return DEVIATIONS[score.points] if score and score.points and item.top else None


def _inputs(items: Sequence[Item]) -> Iterator[_Input]:
    """Sums are exact, so that the order of rows cannot reach the last digit."""
    sharing: dict[Hashable, list[tuple[Line, float]]] = defaultdict(list)
    for item in items:
        own, alone = _own_deviation(item), []
        for line in item.lines:
            estimate, answer = line.estimate, line.factor.answer
            if estimate and line.kgco2e:
                sharing[estimate.shares_error].append((line, estimate.deviation))
            # A supplier's stated deviation gives way to the user's own P, unless the supplier's figure holds estimates.
            elif answer and answer.deviation is not None and line.kgco2e and (own is None or answer.estimated_share):
                sharing[answer.origin, answer.code].append((line, answer.deviation))
            else:
                alone.append(line.kgco2e)
        yield _input(math.fsum(alone), DEVIATIONS[DEFAULT_SCORE] if own is None else own, item)
    for members in sharing.values():  # They move together, so their deviations add.
        lines = [line for line, _ in members]
        mean, sd = math.fsum(line.kgco2e for line in lines), math.fsum(line.kgco2e * each for line, each in members)
        deviation = abs(sd / mean) if mean else 0.0
        yield _input(mean * _mean_over_median(deviation) if lines[0].estimate else mean, deviation, None, lines)


def _spread(each: _Input, variance: float, standard: Standard) -> Spread:
    if item := each.item:
        name = words.IN_STAGE(name=item.name, stage=standard.stage_name(item.stage))
        basis = words.UNSCORED if item.top else words.NOT_TOP
        if _own_deviation(item) is not None:
            basis = words.BY_SCORE(score=item.scores["P"].points) if item.scores["P"].share is None else words.AS_GIVEN
    else:
        lines = sorted(each.lines, key=lambda line: -line.kgco2e)
        name = words.SHARING(names=some((line.item for line in lines), most=_NAMED), factor=lines[0].factor.name)
        basis = words.ESTIMATED(count=len(by_activity(lines))) if lines[0].estimate else words.BY_SUPPLIER
    return Spread(name, each.mean if item else kgco2e_of(each.lines), each.deviation, basis, each.variance / variance)


@cache
def _strata() -> NDArray[np.float64]:
    """One standard normal value from each of RUNS equally likely slices."""
    quantile = NormalDist().inv_cdf
    return np.array([quantile((index + 0.5) / RUNS) for index in range(RUNS)])


@lru_cache(maxsize=128)
def _multipliers(stream: int, deviation: float) -> NDArray[np.float64]:
    """A lognormal multiplier with mean 1 for each run.

    They are cached, since most workbooks of a batch ask for the same ones.
    """
    variance = math.log1p(deviation**2)
    # RandomState, unlike Generator, promises the same sequence in every NumPy version.
    normal: NDArray[np.float64] = np.random.RandomState(SEED + stream).permutation(_strata())
    return np.exp(math.sqrt(variance) * normal - variance / 2)


def _draw(inputs: Sequence[_Input], first_stream: int = 0) -> NDArray[np.float64]:
    """The sum of independent inputs in each run. The smallest are pooled by sign, with their mean and variance."""
    varying = [each for each in inputs if each.variance]
    drawn, rest = varying[:MOST_DRAWN], varying[MOST_DRAWN:]
    for pool in filter(None, ([each for each in rest if each.mean > 0], [each for each in rest if each.mean < 0])):
        mean = math.fsum(each.mean for each in pool)
        drawn.append(_input(mean, math.sqrt(math.fsum(each.variance for each in pool)) / abs(mean)))
    totals = np.full(RUNS, math.fsum(each.mean for each in inputs if not each.variance))
    for stream, each in enumerate(drawn, first_stream):
        totals += each.mean * _multipliers(stream, each.deviation)
    return totals


def _assumptions(inputs: Sequence[_Input], pooled: int) -> list[Text]:
    items = ((each.mean, each.item) for each in inputs if each.item and each.mean and each.item.kgco2e)
    assumed = math.fsum(item.weight * mean / item.kgco2e for mean, item in items if _own_deviation(item) is None)
    shared = [each.lines[0] for each in inputs if each.lines]
    return [
        words.METHOD(runs=f"{RUNS:,}"),
        words.DEVIATIONS(values=join(map(percent, DEVIATIONS.values()))),
        words.DEFAULTS(share=f"{assumed:.0%}"),
        *([words.TAIL(drawn=MOST_DRAWN, count=pooled)] if pooled > 0 else []),
        *([words.SUPPLIERS] if not all(line.estimate for line in shared) else []),
        *([words.ESTIMATES(times=METHOD_SPREAD)] if any(line.estimate for line in shared) else []),
        words.INDEPENDENT,
    ]


def _mean_over_median(deviation: float) -> float:
    """An estimate may be as many times too high as too low, so it is the median of its draws and not their mean."""
    return math.hypot(1, deviation)


def comes_out_low(study: Study, footprint: Footprint) -> Text | None:
    """What a client must be told where estimates of such a product are known to fall short of published figures."""
    is_low = product_named(study.info.text("product")).low and footprint.estimated_share >= _LEAST_ESTIMATED
    return COMES_OUT_LOW if is_low else None


def simulate(items: Sequence[Item], standard: Standard) -> Uncertainty:
    # By their figures alone, so that neither the order of rows nor their language picks an item's random numbers.
    ranked = sorted(_inputs(items), key=lambda each: (-each.variance, each.mean, each.deviation))
    estimates = [each for each in ranked if each.is_screening]
    others = [each for each in ranked if not each.is_screening] if estimates else ranked
    totals, lift = _draw(others), _mean_over_median(_METHOD_DEVIATION)
    if estimates:
        totals += _draw(estimates, _ESTIMATES_STREAM + 1) * lift * _multipliers(_ESTIMATES_STREAM, _METHOD_DEVIATION)
    # The variance of a product of independent figures, less that which the estimates have alone.
    estimated, alone = math.fsum(each.mean for each in estimates), math.fsum(each.variance for each in estimates)
    of_method = lift**2 * (alone + _METHOD_DEVIATION**2 * (alone + estimated**2)) - alone
    variance = math.fsum(each.variance for each in ranked) + of_method
    low, high = np.quantile(totals, (0.025, 0.975)).tolist()
    spreads = [_spread(each, variance, standard) for each in ranked[:_LISTED] if each.variance]
    if of_method:
        kgco2e = kgco2e_of(line for each in estimates for line in each.lines)
        whole = Spread(words.ALL_ESTIMATES, kgco2e, _METHOD_DEVIATION, words.OF_METHOD, of_method / variance)
        spreads = sorted([whole, *spreads], key=lambda spread: -spread.variance_share)[:_LISTED]
    mean, sd = (float(totals.mean()), float(totals.std(ddof=1))) if variance else (low, 0.0)
    assumptions = _assumptions(ranked, sum(each.variance > 0 for each in others) - MOST_DRAWN)
    return Uncertainty(mean, sd, low, high, math.sqrt(variance), assumptions, spreads)
