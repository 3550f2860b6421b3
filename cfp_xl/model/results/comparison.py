"""What changed between two footprints, and why. Figures are kgCO2e per functional or declared unit."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from cfp_xl.model.results.ledger import Content, Ledger
from cfp_xl.model.terms import Stage, Term
from cfp_xl.model.text import Words

_LEAST_WEIGHED = 0.005  # of the net mass


class Cause(Term):
    REAL = "实际变化", "Real changes"
    OUTPUT = "产量和分摊", "Output and allocation"
    FACTOR = "因子更新", "Changed factors"
    ESTIMATE = "估算和数据来源", "Estimates and data sources"
    METHOD = "情景和核算范围", "Scenarios and scope"


class Effect(NamedTuple):
    cause: Cause
    stage: Stage
    name: Words
    kgco2e: float
    detail: Words = ""


def by_cause(effects: Iterable[Effect]) -> dict[Cause, float]:
    """The largest first."""
    sums: dict[Cause, float] = {}
    for effect in effects:
        sums[effect.cause] = sums.get(effect.cause, 0.0) + effect.kgco2e
    return dict(sorted(sums.items(), key=lambda pair: -abs(pair[1])))


def _gained(old: Content | None, new: Content | None) -> float:
    """An estimated mass follows the net mass, so only the amount tells how such a part has changed."""
    if old and new and (old.is_estimated or new.is_estimated):
        return old.kg * (new.amount / old.amount - 1)
    return (new.kg if new else 0.0) - (old.kg if old else 0.0)


class Comparison(NamedTuple):
    """One product in two years. A side is None where that year does not have it."""

    name: str
    old: Ledger | None
    new: Ledger | None
    effects: tuple[Effect, ...] = ()  # the largest first; they add up to the difference
    limits: tuple[Words, ...] = ()  # where the two are not comparable

    @property
    def is_faulty(self) -> bool:
        return any(side and side.fault for side in (self.old, self.new))

    @property
    def not_weighed_again(self) -> float:
        """The kg that the bill gained or lost while the net mass stayed as it was; otherwise 0."""
        old, new = self.old, self.new
        if not (old and new and old.net_mass and old.net_mass == new.net_mass):
            return 0.0
        kg = sum(_gained(old.contents.get(key), new.contents.get(key)) for key in old.contents | new.contents)
        return kg if abs(kg) > _LEAST_WEIGHED * old.net_mass else 0.0

    @property
    def years(self) -> tuple[float, float]:
        """Old and new, times the output."""
        old, new = (side.total * side.output if side else 0.0 for side in (self.old, self.new))
        return old, new

    def over_the_year(self) -> dict[Cause | None, float]:
        """Each cause times the new output. The rest, under None, comes from how many were made."""
        made = self.new.output if self.new else 0.0
        sums: dict[Cause | None, float] = {cause: each * made for cause, each in by_cause(self.effects).items()}
        return {None: self.years[1] - self.years[0] - math.fsum(sums.values()), **sums}
