"""Scores proposed for the indicators of GB/T 46041 table A.1, each with its reason.

The table describes each score in words and leaves the judgement to a person. These rules make it from what a line's row
and factor state, and what they leave unstated never earns better than 3. docs/method.md has them as a table.
"""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable

from cfp_xl.calculation.context import Context
from cfp_xl.locale import proposals as why
from cfp_xl.locale import working
from cfp_xl.locale.factors import Confirmation
from cfp_xl.model.inventory.factor import Factor, Origin
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.inventory.supply import Offer, Representativeness
from cfp_xl.model.names import name_key
from cfp_xl.model.results.footprint import Item, Proposal
from cfp_xl.model.terms import DataType, Kind, Stage
from cfp_xl.model.text import Text, join, percent, say
from cfp_xl.model.workbook.keys import Indicator

AGES = (2, 4, 6, 10)  # the years up to which TiR is 1, 2, 3 and 4
DIGITS = 10  # past which floating point must not decide a limit
_OWN = (Origin.TYPED, Origin.WORKBOOK, Origin.COMPANY)
_WORLD = ("全球", "全球平均", "世界", "glo", "global", "world")
# A factor from the site's own parameters, or a GWP, scores 1 for technology, geography and time whatever else it says.
_MEASURED = (Origin.MEASURED, Origin.GWP)
_AMOUNT_POINTS = {DataType.SITE: 1, DataType.PRIMARY: 2, DataType.SECONDARY: 3}


def precision_points(deviation: float) -> int:
    """The score for precision (P), from the relative standard deviation. Table A.1."""
    deviation = round(deviation, DIGITS)
    return 1 if deviation < 0.1 else 2 + bisect_left((0.2, 0.3, 0.5), deviation)


def is_foreign(factor: Factor, stage: Stage) -> bool:
    """Whether a library figure is from elsewhere than China. A sales market's own grid is not foreign."""
    market_grid = stage is Stage.USE and (factor.entry or "").startswith("elec-")
    return factor.region != "CN" and not market_grid


def _nearest(points: float) -> int:
    """Rounds to a whole score. A half goes up, to the worse score."""
    return math.floor(round(points, DIGITS) + 0.5)


def _as_the_supplier_rates(score: float) -> Proposal:
    return Proposal(_nearest(score), why.SUPPLIERS_SCORE(score=float(score)))


def _mostly_secondary(offer: Offer | None) -> Proposal | None:
    if offer is None or offer.primary_share is None or offer.primary_share >= 0.5:
        return None
    return Proposal(3, why.MOSTLY_SECONDARY(share=percent(offer.primary_share)))


def _rough(line: Line, ctx: Context) -> Proposal | None:
    """The reliability of a factor that is only an assumption, an estimate or a screening figure."""
    estimate, entry = line.estimate, ctx.library.entries.get(line.factor.entry or "")
    if estimate and estimate.assumed:
        return Proposal(5, why.ASSUMED)
    if estimate and estimate.part_class:
        return Proposal(4, why.BY_CLASS)
    if entry and entry.screening:
        return Proposal(4, why.SCREENING)
    return Proposal(3, why.PARTLY_ESTIMATED) if estimate else None


def _is_grid(line: Line) -> bool:
    return line.kind is Kind.ELECTRICITY and (line.factor.entry or "").startswith("elec-")


def _by_origin(factor: Factor, stated: float | None = None) -> Proposal:
    """For a factor that is neither the user's nor the library's. `stated` is its supplier's own score."""
    if factor.origin is Origin.SUPPLIER:
        own = _mostly_secondary(factor.answer) or Proposal(1, why.SUPPLIERS_OWN)
        return _as_the_supplier_rates(stated) if stated else own
    reason = why.STAND_IN if factor.origin is Origin.STAND_IN else why.STANDARDS_DEFAULT
    return Proposal(1, why.MEASURED) if factor.origin in _MEASURED else Proposal(2, reason)


def _rated(line: Line) -> Representativeness:
    """The supplier's own scores, which are 0 where there are none."""
    return (line.factor.answer and line.factor.answer.representativeness) or Representativeness(0, 0, 0)


def _technology(line: Line, ctx: Context) -> Proposal:
    factor = line.factor
    if rough := _rough(line, ctx):
        return rough._replace(points=min(rough.points, 4))
    if factor.origin in _OWN:
        return Proposal(2, why.OWN_TECHNOLOGY) if factor.technology else Proposal(3, why.NO_TECHNOLOGY)
    if factor.origin is Origin.LIBRARY:
        return Proposal(2, why.GRID_MIX) if _is_grid(line) else Proposal(3, why.GENERIC)
    return _by_origin(factor, _rated(line).technology)


def _geography(line: Line, ctx: Context) -> Proposal:
    factor, region = line.factor, line.factor.region
    if factor.origin not in (*_OWN, Origin.LIBRARY):
        return _by_origin(factor, _rated(line).geography)
    if not region:
        return Proposal(4, why.NO_REGION)
    if factor.origin is Origin.LIBRARY:
        at_home = not is_foreign(factor, line.stage)
        near, name = region in ("TW", "GLO"), ctx.library.region_name(region)
    else:
        its_market = line.is_use_electricity and name_key(region) == name_key(say(line.detail, "zh"))
        at_home = its_market or region.upper() == "CN" or ctx.library.is_domestic(region)
        near, name = name_key(region) in _WORLD, region
    if at_home:
        return Proposal(2, why.AT_HOME)
    return Proposal(3, why.NEARBY(region=name)) if near else Proposal(4, why.ABROAD(region=name))


def _time(line: Line, ctx: Context) -> Proposal:
    factor, period, stated = line.factor, ctx.study.period, _rated(line).time
    if factor.origin in _MEASURED:
        return _by_origin(factor)
    if factor.year is None:
        return Proposal(3, why.STANDARDS_DEFAULT) if factor.origin is Origin.STANDARD else Proposal(4, why.NO_YEAR)
    now = period.last.year if period else ctx.grid_year
    age = abs(now - factor.year)
    by_age = Proposal(1 + bisect_left(AGES, age), why.AGE(year=factor.year, now=now, age=age))
    # A supplier rates its data against its own period, which may itself be long past.
    return _as_the_supplier_rates(stated) if _nearest(stated) > by_age.points else by_age


def _completeness(line: Line, ctx: Context) -> Proposal:
    """Proposes C. It is never 1, since the program cannot see what was left off a sheet."""
    if line.place in ctx.facts.partial_factors:
        return Proposal(4, why.PARTIAL)
    if any(place.row_start == line.place.row_start for place in ctx.facts.missing_months):
        return Proposal(4, why.MONTHS_MISSING)
    if line.estimate and (rough := _rough(line, ctx)):
        return rough._replace(points=4 if line.estimate.assumed else 3)
    if line.factor.origin in _OWN and line.factor.coverage is None:
        return Proposal(3, why.NO_COVERAGE)
    return Proposal(2, why.COVERED)


def _amount(line: Line) -> Proposal:
    kind = line.activity.data_type
    if kind:
        return Proposal(_AMOUNT_POINTS[kind], why.AMOUNT_IS(kind=Text(kind.label.zh, kind.label.en.lower())))
    return Proposal(3, why.SCENARIO if line.stage in (Stage.USE, Stage.END_OF_LIFE) else why.AMOUNT_UNSTATED)


def _precision(line: Line, ctx: Context) -> Proposal:
    factor, offer, amount = line.factor, line.factor.answer, _amount(line)
    if line.estimate:
        deviation = line.estimate.deviation
        return Proposal(max(3, precision_points(deviation)), why.DEVIATION(deviation=f"{deviation:.0%}"))
    if offer and offer.deviation is not None:
        return Proposal(precision_points(offer.deviation), why.SUPPLIERS_DEVIATION(deviation=percent(offer.deviation)))
    if rough := _rough(line, ctx) or _mostly_secondary(offer):
        return rough
    if factor.origin is Origin.LIBRARY and is_foreign(factor, line.stage):
        return Proposal(4, why.FACTOR_FOREIGN)
    if not (factor.origin in (Origin.SUPPLIER, *_MEASURED) or _is_grid(line)):
        return Proposal(3, why.FACTOR_GENERAL)
    if line.stage in (Stage.USE, Stage.END_OF_LIFE):
        return Proposal(3, why.SCENARIO)
    return Proposal(2, why.BOTH_SPECIFIC) if amount.points <= 2 else amount


def _names_source(factor: Factor) -> bool:
    return factor.origin not in _OWN or factor.source not in ("", working.NO_SOURCE)


def _factor_reliability(line: Line, ctx: Context) -> Proposal:
    factor, offer = line.factor, line.factor.answer
    if rough := _rough(line, ctx):
        return rough
    if offer and offer.verifier:
        return Proposal(1, why.VERIFIED)
    if factor.origin is Origin.SUPPLIER:
        return _mostly_secondary(offer) or Proposal(2, why.UNVERIFIED)
    if factor.origin is Origin.STAND_IN:
        return Proposal(3, why.STAND_IN)
    if factor.origin in _OWN:
        return Proposal(3, why.OWN_SOURCE) if _names_source(factor) else Proposal(4, why.NO_SOURCE)
    if entry := ctx.library.entries.get(factor.entry or ""):
        return Proposal(2, why.PUBLISHED) if entry.confirmed is Confirmation.PRIMARY else Proposal(3, why.COPIED)
    return _by_origin(factor)


def _reliability(line: Line, ctx: Context) -> Proposal:
    """Proposes R: the worse of the amount's reliability and the factor's."""
    amount, factor = _amount(line), _factor_reliability(line, ctx)
    return Proposal(max(amount.points, factor.points), join((amount.reason, factor.reason), why.SEMICOLON))


def _consistency(line: Line, ctx: Context) -> Proposal:
    offer, facts = line.factor.answer, ctx.facts
    if line.activity.place("code") in (*facts.answers_of_other_gwp, *facts.answers_of_other_period):
        return Proposal(4, why.OTHER_METHOD)
    if line.estimate and line.estimate.assumed:
        return Proposal(4, why.ASSUMED)
    same = line.factor.origin in (Origin.STANDARD, *_MEASURED) or _is_grid(line) or (offer and offer.gwp)
    return Proposal(2, why.SAME_METHOD) if same else Proposal(3, why.METHOD_UNCHECKED)


def _reproducibility(line: Line, ctx: Context) -> Proposal:
    gaps = [] if line.activity.amount_source else [why.AMOUNT_UNTRACEABLE]
    gaps += [] if _names_source(line.factor) else [why.NO_SOURCE]
    return Proposal(2 + len(gaps), join(gaps, why.SEMICOLON) if gaps else why.BOTH_TRACEABLE)


_RULES: dict[Indicator, Callable[[Line, Context], Proposal]] = {
    "TeR": _technology,
    "GR": _geography,
    "TiR": _time,
    "C": _completeness,
    "P": _precision,
    "R": _reliability,
    "M": _consistency,
    "RE": _reproducibility,
}


def _combined(rule: Callable[[Line, Context], Proposal], lines: list[Line], ctx: Context) -> Proposal:
    """The mean of an item's lines by contribution, with the reason that weighs most for each score among them."""
    if len(lines) == 1:
        return rule(lines[0], ctx)
    weights: dict[Proposal, float] = defaultdict(float)
    for line in lines:
        weights[rule(line, ctx)] += abs(line.kgco2e)
    whole = sum(weights.values())
    shares: dict[int, float] = defaultdict(float)
    reasons: dict[int, Text] = {}
    for proposal in sorted(weights, key=lambda proposal: (-weights[proposal], proposal.reason.zh)):
        shares[proposal.points] += weights[proposal] / whole
        reasons.setdefault(proposal.points, proposal.reason)
    points = _nearest(sum(points * share for points, share in shares.items()))
    if shares.get(points, 0) >= 0.995:
        return Proposal(points, reasons[points])
    shown = [each for each, share in shares.items() if share >= 0.005]
    parts = (why.MIXED_PART(share=f"{shares[each]:.0%}", points=each, reason=reasons[each]) for each in shown)
    return Proposal(points, why.MIXED(parts=join(parts, why.SEMICOLON)))


def propose(item: Item, ctx: Context) -> dict[Indicator, Proposal]:
    """A proposal for each indicator that the user has not scored. `item` must emit something."""
    lines = [line for line in item.lines if line.kgco2e]
    return {key: _combined(rule, lines, ctx) for key, rule in _RULES.items() if key not in item.scores}
