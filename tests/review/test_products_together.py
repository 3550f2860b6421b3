"""What several products come to together: the year's total and plan, a series, and whom to ask."""

from datetime import date
from pathlib import Path
from types import SimpleNamespace

import pytest
from pytest import approx

from cfp_xl.model.inventory.components import PartName
from cfp_xl.model.inventory.supply import Offer, Purchase, Reply
from cfp_xl.model.results.outcome import Listing, ListKind, Outcome
from cfp_xl.model.results.plan import Measure, Plan, Step
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Text
from cfp_xl.model.units import KG, PIECE, TONNE, Quantity
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.factory import Bought
from cfp_xl.model.workbook.rows import Period
from cfp_xl.review.follow_up import inquiries, rank_suppliers
from cfp_xl.review.portfolio import bought_parts, portfolio_of, products_of
from cfp_xl.review.series import find_series
from tests.building import compute


def year(number):
    return Period(date(number, 1, 1), date(number, 12, 31))


def outcome(name, total=1.0, *, producer="示例厂", period=None, stage=Stage.USE, **more):
    blank = dict.fromkeys(("code", "email", "is_an_answer"), "")
    who = SimpleNamespace(standard="shenzhen-pc", model=name, producer=producer, series="X", period=period, **blank)
    figures = total and SimpleNamespace(total=total, stages={stage: total})
    return Outcome(Path(name), name, [], who, figures, **{"is_own": True} | more)


def answer_of(producer, purchases=(), **identity):
    made = outcome(f"{producer}.xlsx", producer=producer, is_own=False, purchases=list(purchases))
    vars(made.identity).update(identity)
    return made


def test_a_series_has_a_mean_only_if_all_its_members_compare():
    (series,) = find_series([outcome("A", 94), outcome("B", 102), outcome("C", 104), outcome("D", 9, copy_of="A")])
    assert (series.mean, series.deviation(series.members[0])) == approx((100, -0.06))
    assert [member.name for member in series.outliers] == ["A"]
    for other in (outcome("B", None), outcome("B", stage=Stage.MANUFACTURING)):
        (series,) = find_series([outcome("A"), other])
        assert (series.mean, series.deviation(series.members[0]), series.outliers) == (None, None, [])
    assert len(find_series([outcome("A"), outcome("B", producer="别的厂")])) == 2


def step(saving, year=None, measure=Measure.SEA):
    return Step(measure, measure.label, "", saving, year)


def test_the_years_parts_and_plan_go_by_output():
    shell, label = PartName("P1", "壳", "", ""), PartName("P2", "标签", "", "")
    goods = [Bought(shell, "", 3.0, 1.0), Bought(label, "", 0.0, 0.0)]
    first = outcome("A", 10, output=100, goods=goods, plan=Plan(10, (step(2, 2030),), 2, 2, 0.1))
    second = outcome("B", 20, output=300, goods=goods, plan=Plan(20, (step(None, measure=Measure.RAIL),), None))
    found = portfolio_of([first, second, outcome("C", 5)])
    assert (found.total, [one.name for one, *_ in found.models], [one.name for one in found.left_out]) == (
        7000,
        ["B", "A"],
        ["C"],
    )
    assert [(part.kgco2e, part.estimated) for part in found.parts] == [(1200, 400)]
    plan = found.plan
    assert ([each.saving for each in plan.steps], plan.combined) == ([approx(0.2), None], None)
    assert plan.steps[0].action.zh == "用于 A"
    assert (plan.total, plan.committed, plan.target) == approx((7, 0.2, 0.1))


def test_two_years_have_a_common_total_only_within_one_file():
    first, second = outcome("A", output=1, period=year(2024)), outcome("B", output=1, period=year(2025))
    assert portfolio_of([first, second]) is None
    second.file = first.file
    assert portfolio_of([first, second]).total == 2


@pytest.mark.parametrize(("target", "further", "saved"), [(None, 0, 3), (0.05, 1, 8), (0.1, 2, 10), (0.5, 2, 10)])
def test_a_target_takes_the_largest_further_steps_less_their_overlap(target, further, saved):
    plan = Plan.of(100, [step(2), step(8), step(3, 2030)], 10, 3, target)
    steps, least = plan.needed()
    assert ([each.saving for each in steps], least) == ([8, 2][:further], saved)


def purchase(code, supplier, effect, reply=Reply.MISSING, unit=PIECE, **more):
    return Purchase(code, code, supplier, reply, Place("表"), unit, effect=effect, **more)


def test_suppliers_rank_by_urgency_and_then_by_all_that_they_owe_one_product():
    first = [purchase("A1", "甲", 0.03), purchase("A1", "甲", 0.01), purchase("A2", "甲", 0.02)]
    first += [purchase("B1", "乙", 0.5, Reply.ANSWERED, is_open=True), purchase("C1", "丙", 0.001, Reply.FAULTY)]
    first += [purchase(f"D{number}", "丁", 0.009) for number in range(9)]
    second = [purchase("A1", "甲", 0.05, email="a@example.com")]
    ranked = rank_suppliers([outcome("A", purchases=first), outcome("B", producer="", purchases=second)])
    assert [(one.name, one.effect, one.matters) for one in ranked] == [
        ("丙", 0.001, True),
        ("甲", approx(0.06), True),
        ("丁", approx(0.081), False),
        ("乙", 0, False),
    ]
    assert (ranked[1].email, [len(part.products) for part in ranked[1].parts]) == ("a@example.com", [1, 1, 1])


def test_a_request_is_for_the_latest_period_and_leaves_out_what_a_marked_copy_takes_back():
    parts = [purchase("A1", "甲", 0.2, unit=TONNE), purchase("A2", "甲", 0.2, Reply.FAULTY, file="a.xlsx")]
    buyers = [outcome(str(period), purchases=parts, period=period) for period in (None, year(2025), year(2024))]
    answer = outcome(
        "a.xlsx", None, offer=Offer("a.xlsx", "A2", "甲", Quantity(1, PIECE), None, Text("有错", "Faulty"))
    )

    def asked():
        (inquiry,) = inquiries([*buyers, answer], [], only_top=True)
        assert (inquiry.period, inquiry.parts[0].declared) == (year(2025), Quantity(1, KG))
        assert [part.is_repeated for part in inquiry.parts] == [False, True][: len(inquiry.parts)]
        return [part.code for part in inquiry.parts]

    assert asked() == ["A1", "A2"]
    answer.outputs["marked"] = Path("a-marked.xlsx")
    assert asked() == ["A1"]


def test_a_part_is_bought_with_its_transport():
    bill = "名称|数量|单位|因子值|因子单位|运输方式|运输距离(km)\n壳|2|t|3|kgCO2e/t|车|10\n螺钉 M3×8|9|个"
    done = compute(原材料获取=bill, 排放因子="名称|数值|单位\n车|0.5|kgCO2e/tkm")
    shell, screws = bought_parts(done.inventory)
    assert (shell.kgco2e, shell.estimated, screws.estimated) == approx((6 + 10, 0, done.total - 16))


def test_a_copy_or_anothers_part_is_no_product_and_one_product_is_no_portfolio():
    buyer = outcome("A", output=3, purchases=[purchase("P1", "甲", 0.1, file="P")])
    outcomes = [buyer, outcome("B", copy_of="A"), outcome("P")]
    assert (products_of(outcomes), portfolio_of(outcomes)) == ([buyer], None)
    assert portfolio_of([outcome("A", 5, output=3, model="A")]).total == 15


@pytest.mark.parametrize(
    ("is_own", "is_an_answer", "file", "effect"),
    [(False, False, None, 0.3), (False, True, None, 0), (False, False, "甲.xlsx", 0), (True, False, "甲.xlsx", 0.3)],
)
def test_only_an_effect_on_one_of_the_buyers_models_counts(is_own, is_an_answer, file, effect):
    middle = answer_of("甲", [purchase("B1", "乙", 0.3)], is_an_answer=is_an_answer)
    middle.is_own = is_own
    buyer = outcome("A", purchases=[purchase("A1", "甲", 0.5, Reply.ANSWERED, file=file)])
    copy = outcome("B", producer="甲", copy_of="A", purchases=[purchase("B1", "乙", 0.9)])
    assert {one.name: one.effect for one in rank_suppliers([buyer, middle, copy])}["乙"] == effect


def test_a_part_is_open_if_any_model_has_no_figure_for_it_and_then_comes_first():
    first = [purchase("A1", "甲", 0.2), purchase("A2", "甲", 0.001, is_open=True, spec="M3")]
    (supplier,) = rank_suppliers([outcome("A", purchases=first), outcome("B", purchases=[purchase("A2", "甲", 0.001)])])
    assert [(part.purchase.code, part.is_open, part.spec) for part in supplier.parts] == [
        ("A2", True, "M3"),
        ("A1", False, ""),
    ]


def test_goods_and_work_on_ours_are_asked_for_apart():
    buyer = outcome("A", purchases=[purchase("A1", "甲", 0.2, is_processing=True), purchase("A2", "甲", 0.1)])
    asked = inquiries([buyer], [], only_top=False)
    assert [(one.parts[0].code, one.is_processing) for one in asked] == [("A2", False), ("A1", True)]


@pytest.mark.parametrize(
    ("lister", "code", "email"),
    [("示例厂", "A1", "listed@example.com"), ("甲", "A1", "own@example.com"), ("甲", "", "")],
)
def test_only_the_buyers_list_or_its_own_answer_says_where_a_suppliers_mail_goes(lister, code, email):
    listing = Listing(Path("list"), "list", ListKind.PARTS, [], lister, addresses=[("乙", "listed@example.com")])
    answers = [
        answer_of("甲", is_an_answer=True),
        answer_of("乙", is_an_answer=True, code=code, email="own@example.com"),
    ]
    unread = Outcome(Path("bad"), "bad", [])
    (supplier,) = rank_suppliers([outcome("A", purchases=[purchase("A1", "乙", 0.2)]), *answers, unread], [listing])
    assert supplier.email == email
