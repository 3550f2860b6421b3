import pytest
from pytest import approx

from cfp_xl.calculation.quality.dqr import completeness_points, grade_of
from cfp_xl.calculation.quality.proposals import precision_points
from tests.building import compute

HEADER = "数据项|阶段|TeR|GR|TiR|C|P|R|M|RE\n"


def rated(amounts, scores):
    table = "名称|数量|单位|因子值|因子单位\n" + "\n".join(
        f"料{at}|{amount}|kg|1|kgCO2e/kg" for at, amount in enumerate(amounts)
    )
    return compute(原材料获取=table, 数据质量=HEADER + scores)


def all_ones(count):
    return "\n".join(f"料{at}||1|1|1|1|1|1" for at in range(count))


def test_table_a2_gives_2_17():
    dqr = rated([1], "料0||好|中等|非常好|好|15%|中等|未评价|0").footprint.dqr
    assert (dqr.score, dqr.grade.key, dqr.provisional) == (approx(13 / 6), "fair", False)


@pytest.mark.parametrize(
    ("amounts", "note", "covered"),
    [([81, 19], 1, 0.81), ([80, 15, 5], 2, 0.95), ([40, 25, 15, 11, 9], 2, 0.91), ([10] * 10, 3, 0.8)],
)
def test_the_three_notes(amounts, note, covered):
    dqr = rated(amounts, all_ones(len(amounts))).footprint.dqr
    assert (dqr.note, dqr.score) == (note, approx(covered + 3 * (1 - covered)))


def test_a_blank_counts_3_and_makes_it_provisional():
    computed = rated([1], "料0||1")
    assert (computed.footprint.dqr.score, computed.footprint.dqr.provisional) == (approx(16 / 6), True)
    assert "dqr-provisional" in computed.codes


def test_a_row_for_one_stage_comes_before_one_for_all():
    assert rated([1], "料0|原材料获取|1|1|1|1|1|1\n料0||5|5|5|5|5|5").footprint.dqr.score == approx(1)


def test_transport_is_an_item_apart():
    table = "名称|数量|单位|因子值|因子单位|运输方式|运输距离(km)\n壳|1|t|0.01|kg/kg|航空运输|1000"
    dqr = compute(原材料获取=table, 数据质量=HEADER + "壳 运输||4|4|4|4|4|4").footprint.dqr
    assert dqr.score == approx((1160 * 4 + 10 * 3) / 1170)


def test_scores_that_match_nothing_or_are_no_scores():
    assert "scores-unmatched" in rated([1], "料9||1|1|1|1|1|1").codes
    assert rated([1], "料0||1|1|1|90|1|1").errors == [("word-unknown", "数据质量!F2")]


def test_the_bands_of_tables_a1_and_a3():
    assert [precision_points(share) for share in (0.099, 0.1, 0.2, 0.21, 0.3, 0.5, 0.51)] == [1, 2, 2, 3, 3, 4, 5]
    assert [completeness_points(share) for share in (0.96, 0.95, 0.85, 0.84, 0.75, 0.5, 0.49)] == [1, 2, 2, 3, 3, 4, 5]
    grades = [grade_of(score).key for score in (1.6, 1.601, 2, 3, 3.0000000000000004, 4, 4.01)]
    assert grades == ["very_good", "good", "good", "fair", "fair", "poor", "very_poor"]


def test_scores_that_a_factors_own_place_and_year_contradict_are_replaced():
    def rating(region, year):
        factors = f"名称|数值|单位|地理代表性|时间代表性\n壳|3|kgCO2e/kg|{region}|{year}"
        return compute(原材料获取="名称|数量|单位\n壳|1|kg", 排放因子=factors, 数据质量=HEADER + "壳||1|1|1|1|1|1")

    # Table A.1: another country is 4 and six years are 3. A general factor's precision is 3.
    assert rating("德国", 2018).footprint.dqr.score == approx((1 + 4 + 3 + 1 + 3 + 1) / 6)
    assert "score-overruled" in rating("德国", 2018).codes
    assert rating("中国", 2023).footprint.dqr.score == approx(1)


def test_completeness_may_be_typed_as_a_share():
    assert rated([1], "料0||1|1|1|80%|1|1").footprint.dqr.score == approx((5 + 3) / 6)


def test_an_item_with_only_zeros_counts_3_and_is_not_scored():
    dqr = rated([1], "料0||0|0|0|0|0|0|0|0").footprint.dqr
    assert (dqr.score, dqr.provisional) == (3, True)


def test_equal_items_rank_by_stage_and_then_by_name():
    table = "名称|数量|单位|因子值|因子单位\nb|0.3|kg|1|kgCO2e/kg\na|0.1|kg|3|kgCO2e/kg\nc|1|kg|1|kgCO2e/kg"
    items = compute(原材料获取=table, 制造=table).footprint.items
    assert [item.name + item.stage.key[0] for item in items] == ["cr", "cm", "ar", "br", "am", "bm"]
