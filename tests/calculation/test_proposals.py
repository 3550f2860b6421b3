"""Expected scores are read off the table of rules in docs/method.md."""

from datetime import date

import pytest
from pytest import approx

from cfp_xl.batch.steps.assess import assess, read
from cfp_xl.model.inventory.supply import Offer, Representativeness, Sources
from cfp_xl.model.units import PIECE, Quantity
from cfp_xl.model.workbook.rows import Period
from cfp_xl.review.disclosure import disclose
from cfp_xl.writing.client import client_workbook
from cfp_xl.writing.report import client_report, report
from cfp_xl.writing.result import result_workbook
from tests.building import Computed, book_of, compute, opened, sheets, values
from tests.disclosing import document_text
from tests.reading.files.builders import load

ACCEPT = {"采用建议评分": "是"}
STEEL = "名称|数量|单位\n热镀锌板|1|kg"  # the library's is Chinese, of 2018, and was read in a copy
STEEL_SCORES = {"TeR": 3, "GR": 2, "TiR": 3, "C": 2, "P": 3, "R": 3, "M": 3, "RE": 3}
YEAR = Period(date(2024, 1, 1), date(2024, 12, 31))


def proposed(computed):
    return {key: proposal.points for key, proposal in computed.footprint.items[0].proposals.items()}


def test_proposals_count_only_once_accepted():
    for answer in ({}, {"采用建议评分": "否"}):
        computed = compute(info=answer, 原材料获取=STEEL)
        dqr = computed.footprint.dqr
        assert proposed(computed) == STEEL_SCORES
        assert (dqr.score, dqr.provisional, dqr.proposed, dqr.if_accepted) == (3, True, 0, approx(22 / 8))
    accepted = compute(info=ACCEPT, 原材料获取=STEEL)
    dqr = accepted.footprint.dqr
    assert (dqr.score, dqr.provisional, dqr.proposed, dqr.if_accepted) == (approx(22 / 8), False, 8, None)
    assert "dqr-provisional" not in accepted.codes


def test_typed_scores_win_and_a_full_set_gets_no_proposal():
    some = compute(info=ACCEPT, 原材料获取=STEEL, 数据质量="数据项|TeR|GR\n热镀锌板|1|0").footprint.dqr
    assert (some.score, some.proposed) == (approx((1 + 3 + 2 + 3 + 3 + 3 + 3) / 7), 6)
    full = compute(
        info=ACCEPT, 原材料获取=STEEL, 数据质量="数据项|TeR|GR|TiR|C|P|R\n热镀锌板|3|3|3|3|3|3"
    ).footprint.dqr
    assert (full.score, full.proposed) == (approx(3), 0)


def test_metered_grid_power_scores_well_and_a_bare_typed_factor_badly():
    power = compute(制造="名称|数量|单位|数据类型|数据来源\n电力|100|kWh|现场|电表")
    assert proposed(power) == {"TeR": 2, "GR": 2, "TiR": 1, "C": 2, "P": 2, "R": 2, "M": 2, "RE": 2}
    assert proposed(compute()) == {"TeR": 3, "GR": 4, "TiR": 4, "C": 3, "P": 3, "R": 4, "M": 3, "RE": 4}


@pytest.mark.parametrize(
    ("region", "year", "boundary", "expected"),
    [
        ("广东省", 2022, "从摇篮到大门", (2, 1, 2)),
        ("cn", 2022, "从摇篮到大门", (2, 1, 2)),
        ("全球", 2021, "", (3, 2, 3)),
        ("德国", 2013, "从大门到大门", (4, 5, 4)),
    ],
)
def test_a_users_factor_is_judged_by_what_it_states(region, year, boundary, expected):
    factors = f"名称|数值|单位|地理代表性|时间代表性|边界\n壳|1|kgCO2e/kg|{region}|{year}|{boundary}"
    scores = proposed(compute(原材料获取="名称|数量|单位\n壳|1|kg", 排放因子=factors))
    assert (scores["GR"], scores["TiR"], scores["C"]) == expected


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        ({}, {"TeR": 1, "GR": 1, "TiR": 1, "P": 2, "R": 2}),
        ({"verifier": "某认证", "deviation": 0.35}, {"P": 4, "R": 1}),
        ({"primary_share": 0.2}, {"TeR": 3, "GR": 3, "P": 3, "R": 3}),
        ({"representativeness": Representativeness(2.5, 4, 3)}, {"TeR": 3, "GR": 4, "TiR": 3}),
        ({"representativeness": Representativeness(1, 1, 1), "primary_share": 0.2}, {"TeR": 1, "GR": 1, "TiR": 1}),
        ({"primary_share": 0.5}, {"TeR": 1, "R": 2}),
        ({"gwp": "AR6"}, {"M": 2}),
        ({"gwp": "AR4"}, {"M": 4}),
    ],
)
def test_a_suppliers_answer(stated, expected):
    offer = Offer("电池.xlsx", "B1", "甲", Quantity(1.0, PIECE), 5.0, period=YEAR, **stated)
    content = sheets(原材料获取="名称|物料编码|数量|单位|数据类型\n电池|B1|1|件|现场")
    assert expected.items() <= proposed(Computed(content, Sources(offers={"b1": [offer]}))).items()


def test_an_estimate_never_scores_well():
    table = "名称|规格型号|数量|单位|数据类型\nType-C母座|6P|1|件|现场\nPCB||0|件|现场"
    scores = proposed(compute(info={"因子库版本": "2026B"}, 原材料获取=table))
    assert (scores["TeR"], scores["C"], scores["R"]) == (4, 4, 5)
    assert scores["P"] >= 4


def test_lines_of_one_item_weigh_as_their_contributions():
    table = "名称|数量|单位|排放因子\n壳|3|kg|近\n壳|1|kg|远"
    factors = "名称|数值|单位|地理代表性\n近|1|kgCO2e/kg|中国\n远|1|kgCO2e/kg|德国"
    points, reason = compute(原材料获取=table, 排放因子=factors).footprint.items[0].proposals["GR"]
    assert points == 3  # 75% × 2 + 25% × 4 = 2.5, and a half goes to the worse
    assert all(words in reason.zh for words in ("75% 为 2 分", "25% 为 4 分", "德国"))


def assessed(book):
    return assess(read(book, "产品.xlsx"), Sources())[0]


def test_a_result_run_again_does_not_take_proposals_for_typed_scores(tmp_path):
    result = opened(result_workbook(assessed(book_of(sheets(info=ACCEPT, 原材料获取=STEEL))), "zh"))
    assert [cell.value for cell in result["DQR"][7][6:14]] == list(STEEL_SCORES.values())
    assert "TiR 3 分：因子是 2018 年的，与 2024 年相差 6 年" in str(values(result["DQR"]))
    result["DQR"]["G7"] = 1
    next(row for row in result["基本信息"] if row[0].value == "采用建议评分")[1].value = "否"
    result.save(tmp_path / "edited.xlsx")
    again = assessed(load(tmp_path, (tmp_path / "edited.xlsx").read_bytes())).footprint
    assert {key: score.points for key, score in again.items[0].scores.items()} == {"TeR": 1}


def test_a_client_sees_which_scores_were_proposed_but_not_why():
    assessment = assessed(book_of(sheets(info=ACCEPT, 原材料获取=STEEL, 数据质量="数据项|TeR|GR\n热镀锌板|1|")))
    shown = disclose(assessment)
    rows = [row for sheet in opened(client_workbook(shown, "zh", None)) for row in values(sheet)]
    assert ["1", "2*", "3*", "2*"] in [list(filter(None, row))[2:6] for row in rows]
    for text in (str(rows), document_text(client_report(shown, "zh", None))):
        assert "其中 7 个分（标 *）" in text
        assert "相差 6 年" not in text
    assert "相差 6 年" in document_text(report(assessment, "zh", None))


@pytest.mark.parametrize(("cells", "points"), [("|kWh|90\n甲烷|1|mg", 4), ("90|kWh\n甲烷||mg|1", 2)])
def test_missing_months_lower_the_completeness_of_their_own_row_alone(cells, points):
    assert proposed(compute(info={"统计期产量": 3}, 制造=f"名称|数量|单位|1月\n电力|{cells}"))["C"] == points
