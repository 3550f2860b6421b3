"""How far a footprint could move, and what would move it."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Uncertainty:
    mean: float
    sd: float
    p2_5: float
    p97_5: float
    runs: int


@dataclass(frozen=True, slots=True)
class Analysis:
    uncertainty: Uncertainty
