"""Outcomes with chosen figures, for testing what is written about a batch without computing one each time."""

import tempfile
from dataclasses import replace
from functools import cache
from pathlib import Path

from cfp_xl.batch.jobs import Options
from cfp_xl.batch.run import run_batch
from cfp_xl.model.findings import Finding
from cfp_xl.model.results.batch import Batch
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text
from tests.building import save, sheets


@cache
def _computed():
    with tempfile.TemporaryDirectory() as folder:
        return run_batch([save(Path(folder) / "a.xlsx", sheets())], Options(jobs=1)).outcomes[0]


def outcome(name, total=1.0, who=None, **fields):
    """A product of the company's own, whose model is `name`. With no total it has failed."""
    one = _computed()
    figures = total and replace(one.figures, total=total, reported_total=round(total, 2), stages={Stage.USE: total})
    identity = replace(one.identity, **{"model": name} | (who or {}))
    blank = {"findings": [], "questions": [], "outputs": {}, "deliveries": [], "is_own": True, "sha256": ""}
    named = {"file": Path(f"{name}.xlsx"), "name": name, "identity": identity, "figures": figures}
    return replace(one, **blank | named | fields)


def batch(*outcomes, **fields):
    return Batch(**{"outcomes": list(outcomes), "lists": [], "meters": [], "others": []} | fields)


def finding(severity, message, code="a-code", **fields):
    return Finding(severity, code, Text(message, message), **fields)
