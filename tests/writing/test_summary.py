import zipfile
from urllib.parse import unquote

import openpyxl
import pytest
from pytest import approx

import cfp_xl
from tests.building import GRID, SHENZHEN, codes, save, sheets, values
from tests.factories import factory

BILL = """名称|物料编码|数量|单位|供应商|因子值|因子单位
    电池|BAT|1|件|甲厂
    ABS|RES|1|kg|乙厂
    外壳||1|kg||1.212|kg/kg"""


@pytest.fixture(scope="module")
def summary(tmp_path_factory):
    folder = tmp_path_factory.mktemp("summary")
    files = {
        "产品 #1 100%": sheets(原材料获取=BILL),
        "主机": sheets(SHENZHEN, {"产品系列": "R", "产品名称": "主机"}),
        "子/电池": sheets(info={"物料编码": "BAT", "生产者名称": "甲厂", "产品名称": "电池包"}),
        "电机": sheets(info={"物料编码": "MOT", "生产者名称": "丙厂"}, 制造="名称|数量|单位\n电力|待定|kWh"),
        "风扇": sheets(原材料获取="名称|物料编码|数量|单位\n电机|MOT|1|件"),
    }
    for name, content in files.items():
        save(folder / f"in/{name}.xlsx", content)
    (folder / "in/坏.xlsx").write_bytes(b"PK")
    cfp_xl.run(folder / "in", folder / "out", jobs=1)
    return folder / "out/汇总.xlsx"


def test_a_row_for_each_workbook_with_a_link_that_works(summary):
    sheet = openpyxl.load_workbook(summary)["汇总"]
    rows = {row[0]: row[1:] for row in values(sheet) if len(row) > 1 and row[0].endswith(".xlsx")}
    rows.pop("待回答.xlsx", None)
    assert list(rows)[:2] == ["主机.xlsx", "产品 #1 100%.xlsx"]  # The products come before their parts.
    assert (len(rows), rows["坏.xlsx"][0], rows["电机.xlsx"][0]) == (6, "有错误", "有错误")
    assert rows["产品 #1 100%.xlsx"][1:4] == ["路由器 R-1", approx(5), approx(5)]
    links = [cell.hyperlink.target for cell in sheet["A"] if cell.hyperlink]
    targets = [unquote(target).replace("\\", "/") for target in links if target]
    assert len(targets) >= 5
    assert all((summary.parent / target).is_file() for target in targets)


def test_the_follow_up_tells_who_answered_erred_and_is_missing(summary):
    rows = values(openpyxl.load_workbook(summary)["供应商跟进"])
    assert {("丙厂", "需更正"), ("乙厂", "未回复"), ("甲厂", "已回复")} <= {tuple(row[:2]) for row in rows}


def test_all_findings_stand_in_one_filterable_list(summary):
    sheet = openpyxl.load_workbook(summary)["问题清单"]
    assert ["电机.xlsx", "错误", "制造", "B2"] in [row[:4] for row in values(sheet)]
    assert sheet.auto_filter.ref == f"A3:G{sheet.max_row}"
    assert "提示" not in {row[1] for row in values(sheet) if len(row) > 1}


def test_there_is_no_empty_sheet(tmp_path):
    save(tmp_path / "in/a.xlsx", sheets())
    cfp_xl.run(tmp_path / "in", tmp_path / "out", jobs=1)
    assert set(openpyxl.load_workbook(tmp_path / "out/汇总.xlsx").sheetnames) <= {"汇总", "问题清单"}


def test_a_factorys_scenario_is_a_measure_of_the_models_that_have_its_parts(tmp_path):
    scenarios = "情景|对象|改哪一列|新值\n少用支架|支架|数量|1"
    report = cfp_xl.run(factory(tmp_path / "in", 情景=scenarios).parent, tmp_path / "out", jobs=1)
    assert "scenario-failed" not in {code for entry in report["workbooks"] for code in codes(entry)}
    rows = values(openpyxl.load_workbook(tmp_path / "out/汇总.xlsx")["减排计划"])
    assert [row[2] for row in rows if row[:1] == ["少用支架"]] == approx([0.2, 2])  # tonnes a year, and kg for A


def test_the_years_plan_is_the_models_plans_times_their_output(tmp_path):
    answers = "疑问对象|确认的数值|确认理由\n减排措施：制造改用光伏电力||2028 限 B\n减排目标||5%"
    cfp_xl.run(factory(tmp_path / "in", 数据确认=answers).parent, tmp_path / "out", jobs=1)
    rows = values(openpyxl.load_workbook(tmp_path / "out/汇总.xlsx")["减排计划"])
    each = 2 * 0.5 * (GRID - 0.052)  # Half of the 2 kWh that each lamp bears.
    committed, offered = [row[2:] for row in rows if row[:1] == ["制造改用光伏电力"]][:2]
    assert (committed[0], committed[2], offered[0]) == (approx(0.3 * each), 2028, approx(0.1 * each))
    assert next(row[0] for row in rows if row and "的目标" in row[0]).startswith("已承诺的措施减排 5.5%，达到 5%")


def test_the_stacked_chart_has_the_products_and_not_their_parts(summary):
    with zipfile.ZipFile(summary) as archive:
        chart = archive.read("xl/charts/chart1.xml").decode()
    assert '<c:grouping val="stacked"/>' in chart
    assert "路由器" in chart
    assert "电池包" not in chart


def test_a_series_has_its_mean(summary):
    assert values(openpyxl.load_workbook(summary)["产品系列"])[4][3:] == [approx(1), approx(1), 0, "能：都在 ±5% 以内"]
