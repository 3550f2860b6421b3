import pytest

from cfp_xl.model.findings import Findings, doubt, error, note, warning
from cfp_xl.model.workbook.cells import Place

PROBLEM = doubt("some-code", "疑问", "A doubt")


def merged(*each):
    findings = Findings()
    for row, values in enumerate(each):
        findings.add(PROBLEM, Place("表", row), "one cause", **values)
    [finding] = findings
    return finding


@pytest.mark.parametrize(("stakes", "together"), [((2.0, 3.0), 5.0), ((2.0, None), None), ((None, 3.0), None)])
def test_the_stakes_of_one_cause_add_up_unless_one_is_unknown(stakes, together):
    finding = merged(*({"stake": stake} for stake in stakes))
    assert (finding.stake, finding.places) == (together, [Place("表", 0), Place("表", 1)])


@pytest.mark.parametrize(("bounds", "together"), [((2.0, 3.0), 3.0), ((2.0, None), None), ((None, 3.0), None)])
def test_one_cause_has_the_widest_bound_of_its_rows(bounds, together):
    assert merged(*({"times_rows": bound} for bound in bounds)).times_rows == together


def test_errors_come_first_and_doubts_before_routine_warnings():
    findings = Findings()
    for kind in (note, warning, doubt, error):
        findings.add(kind(kind.__name__, "某事", "Something"))
    assert [finding.code for finding in findings] == ["error", "doubt", "warning", "note"]
