import math
import random

import pytest

from cfp_xl.model.inventory.supply import Offer, Sources, code_family
from cfp_xl.model.units import PIECE, Quantity
from tests.analysing import assess, assessed, whole_life
from tests.building import Computed, sheets

HEAD = ["名称", "数量", "单位", "因子值", "因子单位"]
CREDIT = "过程名称|拆解\n所属阶段|生命末期\n产品输出\n项目|单位|数量\n路由器|件|1\n可回收材料\n"
CREDIT += "项目|单位|数量|回收率(%)|因子值|因子单位\n铝|kg|20|100%|1|kgCO2e/kg"


def goods(values):
    return [HEAD, *([f"件{index}", value, "kg", 1, "kgCO2e/kg"] for index, value in enumerate(values))]


def spread(values, scores=None):
    return assessed(原材料获取=goods(values), 数据质量=scores and f"数据项|TeR|P\n{scores}").analysis.uncertainty


def lognormal_interval(mean, deviation):
    sigma = math.sqrt(math.log(1 + deviation**2))
    return [mean * math.exp(z * sigma - sigma**2 / 2) for z in (-1.959964, 1.959964)]


@pytest.mark.parametrize(
    ("written", "deviation"),
    [("12%", 0.12), ("80%", 0.8), (1, 0.05), (2, 0.15), (3, 0.25), (4, 0.4), (5, 0.6), (0, 0.25), ("", 0.25)],
)
def test_one_item_is_the_lognormal_of_its_precision(written, deviation):
    found = spread([100], f"件0|1|{written}")
    assert found.mean == pytest.approx(100, rel=1e-3)
    assert found.sd == pytest.approx(100 * deviation, rel=0.01)
    assert [found.p2_5, found.p97_5] == pytest.approx(lognormal_interval(100, deviation), rel=2e-3)


def test_variances_add():
    found = spread([50, 40, 10], "件0|1|10%\n件1|1|4")
    exact = math.hypot(5, 16, 2.5)
    assert found.exact_sd == pytest.approx(exact)
    assert found.sd == pytest.approx(exact, rel=0.02)
    assert found.mean == pytest.approx(100, rel=1e-3)
    assert [each.variance_share for each in found.spreads] == pytest.approx([x / exact**2 for x in (256, 25, 6.25)])
    assert ["4" in each.basis.en for each in found.spreads[:2]] == [True, False]
    assert "10%" in found.assumptions[2].en  # the share of items that count 3


def test_an_item_outside_the_top_counts_3_unless_it_has_a_percentage():
    assert spread([90, 10], "件0|1|0%\n件1|1|1").exact_sd == pytest.approx(2.5)
    assert spread([90, 10], "件0|1|0%\n件1|1|7%").exact_sd == pytest.approx(0.7)


def test_a_credit_keeps_its_sign():
    info = {"系统边界": "原材料获取、制造、生命末期"}
    found = assessed(info=info, 原材料获取=goods([0]), 回收=CREDIT).analysis.uncertainty
    assert [found.p97_5, found.p2_5] == pytest.approx(lognormal_interval(-10, 0.25), rel=2e-3)


def test_a_long_tail_keeps_its_mean_and_variance():
    values = [1 + index / 400 for index in range(400)]
    found = spread(values)
    assert found.mean == pytest.approx(sum(values), rel=1e-4)
    assert found.sd == pytest.approx(0.25 * math.hypot(*values), rel=0.02)
    assert any("other 300" in assumption.en for assumption in found.assumptions)


def test_the_order_of_rows_changes_no_digit():
    chance = random.Random(1)
    rows = [[f"件{index % 130}", chance.choice([0.1, 0.7, 1.3]), "kg", 1.1, "kgCO2e/kg"] for index in range(390)]
    first = assessed(原材料获取=[HEAD, *rows]).analysis.uncertainty
    chance.shuffle(rows)
    second = assessed(原材料获取=[HEAD, *rows]).analysis.uncertainty
    assert (first.mean, first.sd, first.p2_5, first.p97_5) == (second.mean, second.sd, second.p2_5, second.p97_5)


@pytest.mark.parametrize(("value", "scores"), [(0, None), (5, "件0|1|0%")])
def test_nothing_varies(value, scores):
    found = spread([value], scores)
    assert (found.mean, found.sd, found.p2_5, found.p97_5) == (value, 0, value, value)


def test_the_assumptions_name_no_item():
    done = whole_life()
    text = " ".join(each.zh for each in done.analysis.uncertainty.assumptions)
    assert text
    assert not [name for name in ("外壳", "主板", "废料", "电力") if name in text]


@pytest.mark.parametrize(("scores", "estimated", "sd"), [(None, 0, 0.9), ("1", 0, 0.45), ("1", 0.5, 0.9)])
def test_a_suppliers_deviation_gives_way_to_a_score_unless_it_holds_estimates(scores, estimated, sd):
    offer = Offer("a.xlsx", "B1", "甲", Quantity(1, PIECE), 9.0, deviation=0.1, estimated_share=estimated)
    tables = {
        "原材料获取": "名称|数量|单位|物料编码\n电池|1|件|B1",
        "数据质量": scores and f"数据项|TeR|P\n电池|1|{scores}",
    }
    found = assess(Computed(sheets(**tables), Sources(offers={code_family("B1"): [offer]}))).analysis.uncertainty
    assert (found.exact_sd, found.mean) == pytest.approx((sd, 9), rel=1e-3)
    assert any("supplier" in each.en for each in found.assumptions) is (sd == 0.9)


def test_a_long_tail_of_credits_is_pooled_apart():
    credits = "".join(f"\n料{number}|kg|2|100%|1|kgCO2e/kg" for number in range(20))
    info = {"系统边界": "原材料获取、制造、生命末期"}
    found = assessed(info=info, 原材料获取=goods([2] * 101), 回收=CREDIT + credits).analysis.uncertainty
    assert found.mean == pytest.approx(202 - 10 - 20, rel=1e-3)
