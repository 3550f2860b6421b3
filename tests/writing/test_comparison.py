"""The sentence and the bridges, from comparisons whose figures are given."""

import pytest
from pytest import approx

from cfp_xl.model.results.comparison import Cause, Comparison, Effect
from cfp_xl.model.results.ledger import Ledger
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import say
from cfp_xl.writing.comparison import bridge_of, comparison_bytes, sentence_of
from tests.building import opened, values
from tests.writing.pages import all_flaws, charted, covered, outline


def changed(old, *effects, made=0):
    """`effects` are a name, its kgCO2e, and a cause unless it is a real change. `old` has a figure for each stage."""
    causes = tuple(Effect(*cause or [Cause.REAL], Stage.USE, name, kgco2e) for name, kgco2e, *cause in effects)
    new = [old[0] + sum(effect.kgco2e for effect in causes), *old[1:]]
    sides = (Ledger("A", output=made, stages=dict(zip(Stage, side, strict=False))) for side in (old, new))
    return Comparison("A", *sides, causes)


@pytest.mark.parametrize(
    ("comparison", "sentence"),
    [
        (
            changed([8.0], ("甲", -2.0), ("乙", -0.2), ("丙", -0.19)),
            "8.00 → 5.61 kgCO2e（−29.9%）：实际变化 −2.39（甲、乙）。",
        ),
        (
            changed([8.0], ("甲", 2.0), ("乙", 0.009, Cause.FACTOR)),
            "8.00 → 10.01 kgCO2e（+25.1%）：实际变化 +2（甲）。",
        ),
        (changed([0.04], ("甲", 0.01)), "0.04000 → 0.05000 kgCO2e（+25.0%）：实际变化 +0.01（甲）。"),
        (changed([0.0], ("甲", 2.0)), "0.00 → 2.00 kgCO2e：实际变化 +2（甲）。"),
        (changed([100.0], ("甲", 0.04)), "100.00 → 100.04 kgCO2e（变化不到 0.1%）：实际变化 +0.04（甲）。"),
        # 3.012 is reported as 1.00 three times over, and 3.014 as 1.01 + 1.00 + 1.00.
        (
            changed([1.004] * 3, ("甲", 0.002)),
            "3.00 → 3.01 kgCO2e（+0.1%）：实际变化 +0.002（甲）；各阶段的修约 +0.01。",
        ),
        (Comparison("A", Ledger("A"), Ledger("A", "坏")), "本期的还没有算出来，无法对比。"),
    ],
)
def test_the_sentence_names_what_is_worth_naming(comparison, sentence):
    assert say(sentence_of(comparison), "zh") == sentence


def test_a_bridge_names_three_real_changes_and_sums_the_rest():
    bridge = bridge_of(changed([20.0], *zip("甲乙丙丁戊", (-5.0, 4.0, 3.0, 2.0, 1.0), strict=True)))
    assert (bridge.old, [value for _, value in bridge.steps], bridge.new) == (20, [-5, 4, 3, 3], 25)


def test_each_bar_starts_where_the_last_ended_above_a_floor_of_half_the_range():
    book = opened(comparison_bytes([changed([10.0], ("甲", -4.0), ("乙", 2.0, Cause.FACTOR), made=500)], "zh"))
    rows = [row[1:] for row in values(book.active) if len(row) == 4]
    # The levels are 10, 6 and 8, so the floor is 6 − 4 ÷ 2. The year's figures are half of them: 500 pieces, in tonnes.
    assert rows[4:] == [[10, 0, 6], [-4, 2, 4], [2, 2, 2], [8, 0, 4]]
    assert rows[:4] == [approx([value / 2 for value in row]) for row in rows[4:]]
    chart = book.active._charts[1]
    assert [[value for _, value in charted(book.active, one)] for one in chart.series] == [[0, 2, 2, 0], [6, 4, 2, 4]]
    colours = [point.spPr.solidFill.srgbClr for point in chart.series[1].dPt]
    assert colours == ["9AA5B1", "2A7F75", "E69F00", "9AA5B1"]  # a fall is green, and a rise amber
    assert (outline(book.active), all_flaws(book)) == ("pTHrp" + "T=rr=###" * 2, {})
    assert (str(covered(chart)), chart.legend, chart.y_axis.delete) == ("C15:C21", None, True)


def test_the_model_that_weighs_most_in_the_year_has_the_first_bridge():
    small, large = (changed([10.0], ("甲", 1.0), made=made)._replace(name=f"M{made}") for made in (3, 700))
    titles = [row[0] for row in values(opened(comparison_bytes([small, large], "zh")).active) if len(row) == 1]
    assert [title[:2] for title in titles[-2:]] == ["M7", "M3"]


def test_a_model_of_one_period_alone_is_told_with_its_total():
    only = changed([0.0625]).old
    new, old = (say(sentence_of(Comparison("A", *sides)), "zh") for sides in ((None, only), (only, None)))
    assert (new[:4], old[:4], "0.06250" in new, "0.06250" in old) == ("上期没有", "本期没有", True, True)


def test_with_nothing_earlier_it_says_so_and_draws_nothing():
    book = opened(comparison_bytes([Comparison("A", None, Ledger("A"))], "zh"))
    assert (len(book.worksheets), "没有找到产品" in values(book.active)[-1][0]) == (1, True)
