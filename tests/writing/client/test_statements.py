"""What a client reads, on both sides of each limit."""

from dataclasses import replace
from functools import cache

import pytest

from cfp_xl.model.inventory.gate import Gate
from cfp_xl.model.results.conformity import LeftOut
from cfp_xl.model.results.disclosure import Fact, Openness, apportioned, decimals_for, share_text
from cfp_xl.model.terms import Answer
from cfp_xl.model.text import Text, say
from cfp_xl.review.disclosure import disclose
from cfp_xl.standards import STANDARDS
from cfp_xl.writing.blocks import as_shown
from cfp_xl.writing.client import card_of, client_workbook, package_workbook, passages, statements
from cfp_xl.writing.report import client_report
from tests.building import GBT, SHENZHEN, opened
from tests.disclosing import disclosed, document_text, sheet_rows, three_stages


@cache
def lamp():
    return disclose(three_stages())


def test_digits_follow_the_size():
    assert [decimals_for(value) for value in (0, 0.0123, -0.5, 0.999, 1, 250)] == [2, 5, 4, 4, 2, 2]
    assert [share_text(share) for share in (0, 0.00049, 0.0005, 0.1235)] == ["0.0%", "<0.1%", "0.1%", "12.4%"]
    assert [statements.readable(value) for value in (0.123456, 1234.567)] == ["0.1235", "1,234.57"]


def test_parts_give_way_in_either_direction_to_make_the_whole():
    assert apportioned([0.13, 0.14, 0.73], 1, 1) == [0.1, 0.2, 0.7]
    assert apportioned([0.17, 0.16, 0.67], 1, 1) == [0.2, 0.1, 0.7]


@pytest.mark.parametrize(
    ("share", "said"),
    [(None, "大小未知"), (0.0009, "不到碳足迹的 0.1%"), (0.001, "约为碳足迹的 0.1%"), (0.234, "约为碳足迹的 23%")],
)
def test_a_gap_is_told_with_its_size(share, said):
    assert say(statements.left_out(replace(lamp(), left_out=[LeftOut("甲", 1, share)])).value, "zh") == f"甲（{said}）"


@pytest.mark.parametrize(
    ("doubts", "broken", "claim"),
    [(0, [], "符合可由"), (0, ["4.1"], "尚有条款"), (1, [], "数据未经"), (1, ["4.1"], "数据未经")],
)
def test_a_doubt_withholds_the_claim_whatever_the_clauses_say(doubts, broken, claim):
    shown = replace(lamp(), open_doubts=doubts, broken=broken)
    assert statements.claim(shown).value.zh.startswith(claim)
    assert ("本次量化符合" in statements.conformity(shown).zh) == (claim == "符合可由")


def test_a_fact_that_differs_stands_after_the_models_that_have_it():
    label, card = Text("项", "Item"), card_of(lamp(), "zh")
    cards = [
        card._replace(title=title, facts=(Fact(label, value),))
        for title, value in zip("ABC", ("x", "", "x"), strict=True)
    ]
    assert [say(fact.value, "zh") for fact in statements.said_once(cards)] == ["A、C：x"]


def test_a_bar_is_as_long_as_its_share_of_the_largest_stage_and_never_vanishes():
    shown = replace(lamp(), stages=dict(zip(lamp().stages, (9.0, 0.01, 18.0), strict=True)))
    rows = (row for row in opened(client_workbook(shown, "zh"))["封面"] if isinstance(row[-2].value, int | float))
    assert [sum(cell.fill.fgColor.rgb != "FFF1F3F5" for cell in row[1:-2]) for row in rows] == [9, 1, 18]


def test_the_report_names_the_largest_category_and_what_a_tenth_of_the_largest_stage_moves():
    text = document_text(client_report(lamp(), "zh"))
    assert "贡献最大的是使用阶段的电力（96.3%）" in text  # 288.85 of 300.02
    assert "使用阶段的排放每变化 10%，碳足迹变化 28.89 kgCO2e（9.6%）" in text


def test_what_rolls_up_is_for_one_piece_whatever_is_declared():
    gate = Gate(50.0, 20.0, 0.25, 0.125, None, (), land_use=5.0)
    shown = replace(
        disclosed(info={"声明单位": "10 件", "产品净重": 2}), gate=gate, left_out_at_gate=0.0125, unsized_at_gate=2
    )
    row = card_of(replace(shown, open_doubts=3), "zh").supply
    figures = {"footprint": 5, "piece_mass": 2, "biogenic_part": 2, "land_use_part": 0.5, "unsized_gaps": 2}
    shares = {"primary_share": 25, "estimated_share": 12.5, "omitted_share": 1.25, "open_doubts": 3}
    assert {key: value for key, value in row.items() if isinstance(value, int | float)} == figures | shares
    assert row["code"] == "R-1"


def test_a_package_marks_a_stage_that_a_model_lacks_and_lists_only_what_reaches_the_gate():
    short = card_of(replace(lamp(), stages=dict(list(lamp().stages.items())[2:]), gate=None), "zh")._replace(title="短")
    book = package_workbook([card_of(lamp(), "zh"), short], "zh")
    assert ["短", "–", "–", 288.85] in sheet_rows(book, "封面")
    assert [row[0] for row in sheet_rows(book, "供应链数据")[-2:]] == ["物料编码", "R-1"]
    assert "供应链数据" not in opened(package_workbook([short, short], "zh")).sheetnames


def test_a_share_on_the_portal_keeps_a_digit_and_a_missing_period_is_not_given():
    shown = replace(lamp(), renewable_share=0.00023, certified_share=0.4567, period=None, unsized_at_gate=1)
    data = {datum.label.en: datum.value for datum in card_of(shown, "zh").data}
    assert [value for label, value in data.items() if "works' power" in label] == [0.02, 45.7]
    assert (data["Period start"], data["Emissions left out (cradle to gate)"].zh) == (None, "大小未知")


def test_a_product_is_called_by_its_name_and_its_model_once():
    named = [{"product": "灯", "model": "A"}, {"product": "A 灯", "model": "A"}, {"model": "A"}]
    assert [say(statements.product(replace(lamp(), fields=one)), "zh") for one in named] == ["灯 A", "A 灯", "产品 A"]


def test_a_rating_rolls_up_only_when_it_is_complete_and_for_the_gate():
    scored = disclosed(数据质量="数据项|TeR|GR|TiR|C|P|R\n外壳|1|2|1|2|1|2")
    longer = replace(scored, stages=lamp().stages)
    assert [card_of(one, "zh").supply.get("rating") for one in (scored, longer, disclosed())] == [1.5, None, None]


def test_each_share_of_a_whole_is_told_however_small():
    shares = [[share for share, _ in passages.shares_of(parts)] for parts in ([3.0, 1.0, 1e-5, 0.0], [1.0, -3.0])]
    assert shares == [[0.75, 0.25, "<0.1%", 0], ["–", "–"]]


def test_the_limits_name_the_stages_outside_and_only_several_gases_get_a_table():
    assert ("分销、生命末期" in passages.limits(lamp()).zh, passages.gases(lamp())) == (True, "")
    table = passages.gases(replace(lamp(), gases={"CO2": 3.0, "CH4": 1.0, "N2O": 0.0}))
    assert [(name, value, share) for name, (value, _), (share, _) in table.rows] == [("CO2", 3, 0.75), ("CH4", 1, 0.25)]


@pytest.mark.parametrize(("openness", "amounts"), [(Openness.AMOUNTS, ["2 kg"]), (Openness.NAMES, [])])
def test_items_are_listed_with_their_amounts_only_where_those_are_disclosed(openness, amounts):
    table, _ = passages.items(disclose(three_stages(), openness))
    [row] = [[say(as_shown(cell), "zh") for cell in row] for row in table.styled() if row[0][0] == "外壳"]
    assert (row, sum(table.spans), len(table.spans)) == (["外壳", "原材料获取", "6.01", *amounts], 12, len(row))


def test_the_portals_gate_figures_keep_their_digits_beside_a_large_total():
    def given(**gate):
        stages = dict(zip(lamp().stages, (0.01234, 0.0, 288.85), strict=True))
        shown = replace(lamp(), stages=stages, gate=replace(lamp().gate, total=0.01234, **gate), left_out_at_gate=0.025)
        data = {datum.label.en: datum.value for datum in card_of(shown, "zh").data}
        labels = ("Cradle-to-gate footprint", "Emissions left out (cradle to gate)", "Packaging included")
        return *(data[label] for label in labels), data["Of which biogenic"].zh[:5]

    assert given(packaging=None) == (0.01234, 2.5, Answer.NO.label, "未单独核算")
    assert given(packaging=0.005)[2] == Answer.YES.label


def test_what_there_is_nothing_to_say_about_is_said_so_or_left_blank():
    whole = replace(lamp(), left_out=[])
    assert say(statements.left_out(whole).value, "zh") == "系统边界内没有已知的遗漏"
    assert say(statements.left_out(replace(whole, fields={"limitations": "有"})).value, "zh").startswith(
        "所填数据中没有"
    )
    assert (statements.commitments(whole).value, statements.total_notes(whole).zh) == ("", "")


def test_a_standard_is_cited_with_its_title_unless_the_title_is_all_that_it_has():
    cited = (statements.standard_in_full(STANDARDS[key]).value.zh for key in ("gbt46041", "shenzhen-pc"))
    assert [text.partition("《")[:2] for text in cited] == [(GBT, "《"), (SHENZHEN, "")]
