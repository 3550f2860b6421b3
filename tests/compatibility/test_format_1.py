"""Files of format version 1, as users have stored them. Never write them again: make the reader open them.

Their figures come from separate arithmetic on their cells and the published factors.
"""

import json
from pathlib import Path

import pytest

import cfp_xl
from cfp_xl.model.findings import Findings
from cfp_xl.model.terms import Answer
from cfp_xl.workspace.settings import Language, read_settings
from tests.building import codes

FOLDER = Path(__file__).with_name("format-1")
FIGURES = json.loads((FOLDER / "figures.json").read_text("utf-8"))
UNREAD = {"sheet-unknown", "column-unknown", "field-unknown", "parameter-unknown", "row-outside-table"}


@pytest.mark.parametrize("name", FIGURES)
def test_a_stored_workbook_opens_whole_and_keeps_its_figures(name):
    [entry] = cfp_xl.check(FOLDER / name)["workbooks"]
    assert entry["stages"] == pytest.approx(FIGURES[name]["stages"], rel=1e-12)
    assert entry["dqr"]["score"] == pytest.approx(FIGURES[name].get("dqr", 3))
    assert not UNREAD.intersection(codes(entry))


def test_stored_settings_open_whole():
    findings = Findings()
    settings = read_settings(FOLDER / "settings.xlsx", findings)
    assert settings.values == {"lang": Language.ZH} | dict.fromkeys(("client", "report", "mail", "request"), Answer.YES)
    assert not list(findings)
