"""The first sheet, and the DQR sheet whose outcome it shows."""

from dataclasses import replace
from functools import cache

import pytest
from pytest import approx

from cfp_xl.model.findings import Severity
from cfp_xl.model.workbook.cells import Place
from cfp_xl.writing.result import result_workbook
from tests.building import CESA, CNLIC, opened, values
from tests.disclosing import assessed, three_stages
from tests.outcomes import finding
from tests.writing.pages import all_flaws, charted, covered, height, outline
from tests.writing.result.test_stage import DISMANTLING

GOODS = "名称|数量|单位|因子值|因子单位\n"
TOTAL = 10.008 + 1.1554 + 288.85


def written(assessment, lang="zh"):
    book = opened(result_workbook(assessment, lang), data_only=True)
    # A stage with nothing to draw leaves its chart's place blank.
    assert {flaw for found in all_flaws(book).values() for flaw in found} <= {"a gap at row 7"}
    return book


def by_label(page):
    return {row[0]: row[1:] for row in values(page) if row}


@cache
def lamp():
    return written(replace(three_stages(), findings=[]))


def test_the_page_runs_from_the_facts_to_the_total_its_stages_and_its_largest_items():
    page = lamp()["结果"]
    assert outline(page) == "pT" + "r" * 6 + " H Hrrr= " + "#" * 10 + " Hrrrr rrrp"
    assert [row for row in range(1, page.max_row) if height(page, row) < 10] == [17, 28, 34]  # only the spaces
    rows = values(page)
    assert [row[1] for row in rows[2:4]] == ["路由器 R-1", "甲公司"]
    assert (rows[7][1], rows[9]) == ("2024-01-01 – 2024-12-31", ["产品碳足迹", 300.02, "kgCO2e"])
    assert rows[15] == ["合计", 300.02, approx(TOTAL), 1]
    assert rows[30] == ["外壳", "原材料获取", approx(6.008), approx(6.008 / TOTAL)]
    stages = [("原材料获取", approx(10.008)), ("制造", approx(1.1554)), ("使用", approx(288.85))]
    assert charted(page, page._charts[0].series[0]) == stages
    links = [cell.hyperlink.location for cell in page["A"][-4:-1]]
    assert links == ["'DQR'!C10", "'热点与敏感性'!A1", "'符合性'!A1"]


def test_only_a_slice_of_four_percent_has_a_label():
    [pie] = lamp()["结果"]._charts
    assert [label.idx for label in pie.series[0].dLbls.dLbl] == [0, 1]  # those that are taken off


@pytest.mark.parametrize(("count", "listed"), [(5, 5), (7, 6)])
def test_doubts_stand_above_the_total_and_other_warnings_under_it(count, listed):
    warnings = [finding(Severity.WARNING, f"警{at}") for at in range(count)]
    doubt = finding(Severity.WARNING, "疑", doubt=True, place=Place("制造", 1, 1))
    page = written(replace(three_stages(), findings=[*warnings, finding(Severity.NOTE, "注"), doubt]))["结果"]
    assert outline(page).startswith("pTrrrrrr=r H")
    assert outline(page).endswith(" rrr=" + "r" * listed + "p")
    firsts = [row[0] for row in values(page) if row]
    assert (firsts[8][:7], firsts[9]) == ("1 处数据存疑", "制造!B2 疑")
    assert firsts[-listed - 2].startswith(f"还有 {count} 件事")
    assert firsts[-listed - 1 : -1] == [*(f"警{at}" for at in range(5)), "其余的见“计算依据”。"][:listed]


def test_a_finding_of_many_cells_lists_twelve_and_counts_the_rest():
    cells = [Place("表", row) for row in range(15)]
    findings = [finding(Severity.NOTE, "注", place=cells[0], also=cells[1:count]) for count in (12, 15)]
    twelve = " ".join(f"表!A{row}" for row in range(1, 13))
    rows = values(written(replace(three_stages(), findings=findings))["计算依据"])
    assert [row[0] for row in rows[-2:]] == [twelve, f"{twelve}，另有 3 处"]


def test_further_figures_stand_under_the_total_only_where_they_apply():
    page = written(assessed(CNLIC, {"有效容积(L)": 25}, 原材料获取=GOODS + "外壳|0.123|kg|3|kg/kg"))["结果"]
    rows = by_label(page)
    assert " Hpp Hrr= " in outline(page)
    assert (rows["未舍入的总量"][0], rows["每升有效容积"][0], rows["生产者"]) == (
        approx(0.369),
        approx(0.369 / 25),
        ["未填写"],
    )
    assert not {"未舍入的总量", "每升有效容积", "改按产量分配时"} & by_label(lamp()["结果"]).keys()


@cache
def credited():
    """4 of materials, and at the end 0.5 of power and a credit of 2.5."""
    info, goods = {"系统边界": "原材料获取、生产、生命末期"}, GOODS + "外壳|4|kg|1|kg/kg"
    return written(assessed(CESA, info, 原材料获取=goods, 拆解=DISMANTLING))


@pytest.mark.parametrize(("sheet", "figures"), [("结果", [4, 0, -2]), ("结果-生命末期", [0.5, -2.5])])
def test_a_credit_is_drawn_as_a_bar_beside_the_pie_of_the_rest(sheet, figures):
    page = credited()[sheet]
    pie, bars = page._charts
    assert [[value for _, value in charted(page, chart.series[0])] for chart in (pie, bars)] == [figures[:-1], figures]
    end, start = pie.anchor.to, bars.anchor._from
    assert (end.col, end.colOff) < (start.col, start.colOff)
    assert covered(pie).size["rows"] == covered(bars).size["rows"]
    # A quarter of the bars' range is left for the label of the negative one.
    assert bars.y_axis.scaling.min == approx(min(figures) - (max(figures) - min(figures)) / 4)
    assert "#pH" in outline(page)


def test_a_footprint_of_nothing_has_no_chart_and_says_why():
    page = opened(result_workbook(assessed(原材料获取=GOODS + "外壳|0|kg|1|kg/kg"), "zh"))["结果"]
    assert (page._charts, "排放为 0，没有可画的图。" in by_label(page)) == ([], True)


def test_the_dqr_sheet_weighs_each_item_by_its_absolute_contribution():
    page = credited()["DQR"]
    assert [row[1:6] for row in page.iter_rows(min_row=7, max_row=9, values_only=True)] == [
        ("外壳", "原材料获取", 4, approx(4 / 7), approx(4 / 7)),
        ("废钢", "生命末期", -2.5, approx(2.5 / 7), approx(6.5 / 7)),
        ("其余 2 项", None, 0.5, approx(0.5 / 7), 1),
    ]
    assert outline(page)[5:].startswith("Hiir === ppp")
    assert str(page.data_validations.dataValidation[0].sqref) == "G7:N8"


def test_the_dqr_formulas_follow_the_scores_that_are_typed():
    page = opened(
        result_workbook(assessed(原材料获取=GOODS + "甲|6|kg|1|kg/kg\n乙|3|kg|1|kg/kg\n丙|1|kg|1|kg/kg"), "en")
    )["DQR"]
    # A blank counts 3 in the six columns from G to L, and nothing in M and N.
    assert all(part in page["O7"].value for part in ("SUM(G7:N7)+3*COUNTBLANK(G7:L7)", 'COUNTIF(G7:N7,">0")'))
    assert page["D9"].value.endswith("-SUM(D7:D8)")
    assert [page[cell].value for cell in ("F8", "F9")] == ["=SUM(E7:E8)", "=SUM(E7:E9)"]
    assert "SUMPRODUCT(E7:E9,O7:O9)" in page["C11"].value
    assert "OR(COUNTBLANK(G7:L8)>0,SUM(G7:N7)=0,SUM(G8:N8)=0)" in page["C13"].value
    assert page.column_dimensions["G"].width > len("Completeness") > lamp()["DQR"].column_dimensions["G"].width


def test_proposed_scores_are_given_with_their_reasons_and_may_take_a_second_page():
    page = written(assessed(原材料获取="名称|数量|单位\nABS|3|kg"))["DQR"]
    assert outline(page) == "pTpppHir === ppp Trp"
    assert (page["A19"].value, page["C19"].value[:4]) == ("ABS（原材料获取）", "TeR ")
    assert ("C19:O19" in page.merged_cells, page["G7"].font.italic, page.page_setup.fitToHeight) == (True, False, 0)
    scored = written(assessed(数据质量="数据项|TeR|GR|TiR|C|P|R|M|RE\n外壳|1|2|1|2|1|2|1|2"))["DQR"]
    assert (outline(scored), scored.page_setup.fitToHeight) == ("pTpp Hir === ppp", None)
