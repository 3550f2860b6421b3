import io
import re
import zipfile
from dataclasses import replace
from functools import cache
from itertools import pairwise
from pathlib import Path

import pytest

from cfp_xl.batch.as_json import as_json
from cfp_xl.batch.jobs import Options
from cfp_xl.batch.outputs.output_files import is_untouched
from cfp_xl.batch.run import run_batch
from cfp_xl.batch.steps.assess import assess, read
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.supply import Sources
from cfp_xl.model.results.disclosure import Fact, Openness
from cfp_xl.model.text import LANGS
from cfp_xl.model.workbook.outline import Passage
from cfp_xl.reading.files import load_book
from cfp_xl.review.disclosure import disclose
from cfp_xl.review.disclosure.own_words import has_chinese
from cfp_xl.standards import STANDARDS
from cfp_xl.writing import styles
from cfp_xl.writing.blocks import as_shown
from cfp_xl.writing.client import client_workbook
from cfp_xl.writing.report import client_report, passages, report, report_gaps
from cfp_xl.writing.report.document import Document
from cfp_xl.writing.report.internal import additions
from cfp_xl.writing.report.inventory import first_rows
from cfp_xl.writing.sections import Table
from tests.building import CESA, CNLIC, DB11, GBT, SHENZHEN, opened
from tests.disclosing import (
    assessed,
    document,
    document_text,
    sheet_rows,
    table_rows,
    three_stages,
    unpacked,
    workbook_text,
)

SAMPLES = Path(__file__).parents[3] / "samples"
GENERAL = ["1  基本情况", "2  目的", "3  范围", "4  清单分析", "5  结果解释"]
FORM = ["一、概况", "二、量化目的", "三、量化范围", "四、清单分析", "五、影响评价", "六、结果解释"]
CHAPTERS = {
    "gbt46041": GENERAL,
    "shenzhen-pc": GENERAL,
    "cesa1360": FORM,
    "cnlic0178": FORM,
    "db11-1860": ["一、基本信息", "二、概述", "三、数据收集与处理", "四、核算过程和结果", "五、结论和不确定性说明"],
}


@cache
def sample(key):
    path = next(SAMPLES.glob(f"{key}-*.xlsx"))
    return assess(read(load_book(path), path.name), Sources())[0]


@cache
def both(key, lang="zh"):
    return report(sample(key), lang, None), client_report(disclose(sample(key)), lang, None)


def highlighted(content):
    return set(document(content).element.body.xpath(".//w:r[w:rPr/w:highlight]/w:t/text()"))


@pytest.mark.parametrize("key", STANDARDS)
def test_it_has_its_standards_chapters_in_real_heading_styles(key):
    for content in both(key):
        headings = [each.text for each in document(content).paragraphs if each.style.name == "Heading 1"]
        assert headings == CHAPTERS[key]


@pytest.mark.parametrize("key", STANDARDS)
def test_no_section_is_empty(key):
    for content in both(key):
        levels = ["".join(block.xpath("./w:pPr/w:pStyle/@w:val")) for block in document(content).element.body[:-1]]
        after = {pair for pair in pairwise([*levels, "Heading1"]) if all(level.startswith("Heading") for level in pair)}
        assert after == {("Heading1", "Heading2")}


@pytest.mark.parametrize("key", STANDARDS)
def test_workbook_and_both_reports_give_the_same_figures(key):
    footprint = sample(key).footprint
    rows = [row for row in sheet_rows(client_workbook(disclose(sample(key)), "zh", None), "封面") if len(row) == 3]
    assert [row[1] for row in rows] == pytest.approx(list(footprint.stages.values()), abs=0.005)
    for content in both(key):
        printed = table_rows(content)
        assert all([name, f"{value:,.2f}", f"{share:.1%}"] in printed for name, value, share in rows)
        assert f"DQR {footprint.dqr.score:.2f}" in document_text(content)


@pytest.mark.parametrize("openness", [Openness.SUMMARY, Openness.AMOUNTS])
@pytest.mark.parametrize("key", STANDARDS)
def test_all_chinese_in_an_english_clients_files_is_the_users_and_is_put_to_them(key, openness):
    study = sample(key).study
    chosen = replace(study, info=replace(study.info, values=study.info.values | {"openness": openness}))
    shown = disclose(
        replace(sample(key), study=chosen), translate=lambda text, _: "English" if has_chinese(text) else text
    )
    texts = document_text(client_report(shown, "en")), workbook_text(client_workbook(shown, "en"))
    assert [line for text in texts for line in text.splitlines() if has_chinese(line)] == []


def test_the_files_of_a_run_agree_with_its_json(tmp_path):
    batch = run_batch([SAMPLES / "cnlic0178-oven.xlsx"], Options(tmp_path, jobs=1, client=True, report=True, mail=True))
    (stated,) = as_json(batch, "zh")["workbooks"]
    spread = stated["uncertainty"]
    figures = (stated["reported_total"], *stated["stages"].values(), stated["per_litre"], stated["dqr"]["score"])
    for kind in ("client", "report", "client_report", "mail"):
        text = unpacked(Path(stated["outputs"][kind]).read_bytes())
        assert all(f"{figure:.2f}".rstrip("0") in text for figure in figures)
        assert f"{spread['p2_5']:.2f} 至 {spread['p97_5']:.2f}" in text


def test_the_inventory_shows_each_line_with_its_factor_and_cell():
    rows = table_rows(report(three_stages(), "zh", None))
    assert ["外壳", "2 kg", "3.004 kgCO2e/kg", "1", "6.01", "原材料获取!C2"] in rows
    assert ["小计", "", "", "", "10.01", ""] in rows
    assert ["总计", "300.02", "100.0%"] in rows


def test_the_use_stage_shows_its_formula():
    text = document_text(report(three_stages(), "zh", None))
    assert re.search("电力，使用!.*100 kWh × 5 年", text)
    assert ("甲公司生产的路由器" in text, "\n2024、CN\n" in text) == (True, True)


def test_the_oven_report_has_the_forms_five_tables():
    text = document_text(both("cnlic0178")[0])
    assert len(re.findall(r"表 \d+  .*收集清单", text)) == 5


def test_the_chart_is_native_and_its_workbook_holds_the_stages_alone():
    with zipfile.ZipFile(io.BytesIO(report(three_stages(), "zh", None))) as archive:
        cached = re.findall("<c:v>(.*?)</c:v>", archive.read("word/charts/chart1.xml").decode())
        data = opened(archive.read("word/embeddings/data1.xlsx"))
        assert not [name for name in archive.namelist() if name.endswith((".png", ".jpeg", ".emf"))]
    assert cached == ["原材料获取", "制造", "使用", "10.01", "1.16", "288.85"]
    assert list(data["data"].values) == [("原材料获取", 10.01), ("制造", 1.16), ("使用", 288.85)]


def test_the_diagram_tells_the_stages_outside_the_boundary():
    rows = [[cell for cell in row if cell and cell != "→"] for row in table_rows(report(three_stages(), "zh", None))]
    names = rows.index(["原材料获取", "制造", "分销", "使用", "生命末期"])
    assert rows[names + 1] == ["原材料\n零部件", "电力", "不在边界内", "电力", "不在边界内"]


@pytest.mark.parametrize("standard", [GBT, CESA, CNLIC, DB11, SHENZHEN])
def test_each_highlighted_gap_is_in_the_one_finding(standard):
    assessment, findings = assessed(standard), Findings()
    report_gaps(assessment, findings)
    (finding,) = findings
    listed = finding.message.zh.split("“基本信息”的")[1].split("。")[0].split("、")
    assert highlighted(report(assessment, "zh", None)) - {"【请填写：产品图片】"} <= {
        f"【请填写：{label}】" for label in listed
    }
    assert "生产者名称" in listed
    assert not {"产品名称"} & set(listed)
    assert not highlighted(client_report(disclose(assessment), "zh", None))


def test_a_filled_workbook_has_no_gap():
    texts = "生产者名称 地址 联系人 联系电话 报告编号 产品功能 技术参数"
    texts += " 功能单位 量化目的 预期用途 目标受众 局限性 改进建议"
    assessment, findings = assessed(info=dict.fromkeys(texts.split(), "有") | {"报告日期": "2025-03-01"}), Findings()
    report_gaps(assessment, findings)
    assert not [finding.message.zh for finding in findings]
    assert not highlighted(report(assessment, "zh", None))


def test_only_the_companys_copy_is_marked_internal():
    headers = [document(content).sections[0].header.paragraphs[0].text for content in both("gbt46041")]
    assert ["请勿发给客户" in header for header in headers] == [True, False]


def test_it_is_dated_like_every_output_and_names_no_author(tmp_path):
    content = report(three_stages(), "en", None)
    (tmp_path / "a.docx").write_bytes(content)
    assert is_untouched(tmp_path / "a.docx")
    assert "python-docx" not in unpacked(content)
    assert " PAGE " in document(content).sections[0].footer.part.blob.decode()
    assert content == report(three_stages(), "en", None)


@pytest.mark.parametrize("lang", LANGS)
def test_users_text_stays_text(lang):
    odd = "甲\x00\x0b\ufffe<w:t>&{x}"
    assessment = assessed(
        info={"产品名称": odd + "长" * 300, "局限性": odd},
        原材料获取="名称|数量|单位|因子值|因子单位\n乙\x07<&|1|kg|1|kgCO2e/kg",
    )
    text = document_text(report(assessment, lang, None))
    assert "<w:t>&{x}" in text
    assert "乙 <&" in text


def test_a_long_inventory_is_summarised_and_still_adds_up():
    lines = "\n".join(f"零件{number}|{number}|kg|1|kgCO2e/kg" for number in range(1, 501))
    content = report(assessed(原材料获取=f"名称|数量|单位|因子值|因子单位\n{lines}"), "zh", None)
    rows = table_rows(content)
    assert ["其余 420 行", "", "", "", "88,410.00", ""] in rows  # 420 × 421 ÷ 2
    assert ["小计", "", "", "", "125,250.00", ""] in rows
    assert "全部明细见结果工作簿" in document_text(content)
    assert len(rows) < 300


def test_a_scenario_is_printed_beside_the_result():
    tables = {"使用": "参数|数值|单位\n使用年限|5|年\n年耗电量|100|kWh", "情景": "情景|名称|新值\n长寿|使用年限|6"}
    assessment = assessed(info={"系统边界": "原材料获取、制造、使用"}, **tables)
    rows = table_rows(report(assessment, "zh", None))
    assert [row[1:] for row in rows if row[0].startswith("长寿\n")] == [["347.62", "57.77"]]  # 1 + 6 × 57.77
    assert ["生产者设定的情景 1（使用）", "347.62", "57.77"] in table_rows(client_report(disclose(assessment), "zh"))


@pytest.mark.parametrize(("count", "kept", "totals"), [(80, 80, 1), (81, 80, 0)])
def test_a_table_is_cut_after_eighty_rows_and_then_has_no_total(count, kept, totals):
    table, *remark = first_rows(Table("", ["a"], [["x"]] * count, totals=1))
    assert (len(table.rows), table.totals, len(remark)) == (kept, totals, 1 - totals)


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        *((1234.565, "#,##0.00", "1,234.57"), (0.0125, "0.0%", "1.3%"), (0.00012341, "0.00E+00", "0.0001234")),
        *((0.5, "+0.0;-0.0;0.0", "+0.5"), (0.0, "+0.0;-0.0;0.0", "0.0"), (-0.5, "+0.0%;-0.0%;0.0%", "-50.0%")),
        *((2028, "General", "2028"), (None, "0.0", "")),
    ],
)
def test_a_figure_reads_in_word_as_in_its_cell(value, code, text):
    assert as_shown((value, styles.CELL.but(num_format=code))) == text


def test_sections_are_numbered_within_their_chapter_and_a_named_issuer_seals_the_cover():
    content = client_report(disclose(assessed(info={"生产者名称": "甲", "出具报告机构": "乙"})), "zh")
    headings = [each.text for each in document(content).paragraphs if each.style.name == "Heading 2"]
    assert headings[:4] == ["1.1  组织信息", "1.2  报告信息", "1.3  依据的标准", "3.1  产品说明"]
    assert ["出具报告机构", "乙（盖章）"] in table_rows(content)


def test_a_bought_part_is_listed_with_the_footprint_of_one_piece():
    parts = "部件名称|数量|碳足迹 kgCO2e/件\n风机|4|\n灯|2|0.5"
    tables = {"B.2 外购零部件": parts, "排放因子": "名称|数值|单位\n风机|1.5|kgCO2e/件"}
    rows = table_rows(report(assessed(CNLIC, **tables), "zh"))
    assert (["风机", "4", "1.5"] in rows, ["灯", "2", "0.5"] in rows) == (True, True)


def test_the_components_are_the_goods_before_the_gate():
    doc = Document("zh", "")
    [fact] = passages.of(disclose(three_stages(), Openness.NAMES), doc)[Passage.COMPONENTS]
    assert fact.value.zh == "外壳、主板"


@pytest.mark.parametrize(("answer", "listed"), [("是", True), ("否", False)])
def test_proposed_scores_are_given_with_their_reasons_only_once_accepted(answer, listed):
    [table] = additions(assessed(info={"采用建议评分": answer}, 原材料获取="名称|数量|单位\nABS|3|kg"))[Passage.QUALITY]
    assert (("ABS", "GR") in [row[:2] for row in table.rows]) is listed


def test_a_table_fills_the_page_and_no_row_is_left_alone_on_another():
    body = document(both("cnlic0178")[0]).element.body
    for table in body.xpath("./w:tbl"):
        assert sum(map(int, table.xpath("./w:tblGrid/w:gridCol/@w:w"))) == pytest.approx(9410, abs=6)  # A4 less 44 mm
        rows = table.xpath("./w:tr")
        kept, repeated = ([bool(row.xpath(f".//w:{mark}")) for row in rows] for mark in ("keepNext", "tblHeader"))
        if "→" in table.xpath(".//w:t/text()"):
            continue  # The diagram stays with its caption.
        count = len(rows) - repeated[0]
        together = [(repeated[0] and count <= 12) or at in (0, count - 2) for at in range(count - 1)]
        assert (kept, any(repeated[1:])) == ([True] * repeated[0] + together + [False], False)
        assert repeated[0] == bool(rows[0].xpath(".//w:shd[@w:fill='1B5E57']"))


def test_a_column_is_as_wide_as_its_cells_and_only_a_long_row_may_be_split():
    doc = Document("en", "")
    rows = [["x" * 7, "y" * 400, "z"], ["x", "y", "z"]]
    doc.write([Table("", ["a", "b", "a b c d e f g h"], rows), Fact("long", "y" * 400), Fact("short", "y")])
    table, facts = document(doc.finish("")).tables
    # Of 96 digits, the first column needs 7 and the last half of its heading, each with 3 for its margins.
    assert [column.width.twips * 96 / 9410 for column in table.columns] == pytest.approx([10.5, 74.5, 11], abs=0.6)
    whole = [bool(row._tr.xpath(".//w:cantSplit")) for row in (*table.rows, *facts.rows)]
    assert whole == [True, False, True, False, True]


def test_the_contents_are_one_field_and_the_styles_have_their_sizes():
    doc = document(both("gbt46041")[0])
    entries = [each._p for each in doc.paragraphs if each.style.name == "toc 1"]
    assert [one.xpath(".//w:fldChar/@w:fldCharType") for one in entries] == [["begin", "separate"], [], [], [], ["end"]]
    heading = doc.styles["Heading 1"]
    spacing = heading.paragraph_format
    assert (heading.font.size.pt, spacing.space_before.pt, spacing.space_after.pt) == (15, 20, 8)
    assert [style.name for style in doc.styles if style.element.default] == ["Normal"]
    assert doc.inline_shapes[0].height.mm == 24 + 9 * 5
    assert [str(each.runs[0].font.color.rgb) for each in doc.paragraphs if "请勿发给" in each.text] == ["B42318"]


def test_the_inventory_tells_a_gas_from_equivalents_and_scrap_from_the_product():
    goods = "名称|数量|单位|损耗率(%)|因子值|因子单位|运输方式|运输距离(km)\n外壳|3|kg|10|5|kgCO2e/kg|公路运输|100"
    works = "名称|数量|单位|因子值|因子单位\n蒸煮|3|kg|0.5|kgCH4/kg\n天然气|3|m3"
    content = report(assessed(原材料获取=goods, 制造=works), "zh")
    lines = [row for row in table_rows(content) if len(row) == 6 and "!" in row[5]]
    case, haul, gas = lines[:3]
    assert (case[1:5], "10%" in case[0], "10%" in haul[0]) == (["3.3 kg", "5 kgCO2e/kg", "1", "16.50"], True, False)
    assert (haul[2][-7:], haul[3], gas[2][:13], "27.9" in gas[2]) == ("/(t·km)", "2", "0.5 kg CH4/kg", True)
    workings = [each.text for each in document(content).paragraphs if each.style.name == "Remark" and "!" in each.text]
    assert [text[:3] for text in workings] == ["天然气"]
    assert ["CH4", "27.9"] in [row[:2] for row in table_rows(content)]
