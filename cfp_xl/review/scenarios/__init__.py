"""Each scenario changes a copy of the study, which the engine then computes afresh."""

from cfp_xl.review.scenarios.running import run_scenarios

__all__ = ["run_scenarios"]
