"""A plan's table and its verdict, from figures that are given."""

import pytest

from cfp_xl.locale import plan as words
from cfp_xl.model.results.plan import Measure, Plan, Step
from cfp_xl.writing.plan import write_plan
from cfp_xl.writing.sections import new_sheet
from cfp_xl.writing.workbook import Workbook
from tests.building import opened, values
from tests.writing.pages import outline

STEPS = Step(Measure.OWN, "甲", "做", 4.0, 2028), Step(Measure.OWN, "乙", "做", 6.0)


def written(plan):
    book = Workbook("zh")
    write_plan(new_sheet(book, "", "表", [20] * 6), plan)
    return opened(book.finish()).active


@pytest.mark.parametrize(
    ("target", "verdict"),
    [
        (0.05, words.MET(target="5%", share="10.0%")),
        (0.2, words.IT_TAKES(target="20%", share="22.5%", measures="乙")),
        (0.5, words.OUT_OF_REACH(target="50%", share="22.5%")),
    ],
)
def test_each_saving_is_a_share_of_the_total_and_the_verdict_says_what_the_target_takes(target, verdict):
    page = written(Plan(40.0, STEPS, 9.0, 4.0, target))
    assert (outline(page), values(page)[-1], "B5:C5" in page.merged_cells) == ("pTTHrr==p", [verdict.zh], True)
    assert [row[2:] for row in values(page)[4:8]] == [[4, 0.1, 2028], [6, 0.15], [9, 0.225], [4, 0.1]]


def test_a_study_too_large_for_single_savings_says_so():
    rows = values(written(Plan(40.0, (STEPS[1]._replace(saving=None),))))
    assert rows[-2:] == [["乙", "做"], [words.TOO_LARGE.zh]]
