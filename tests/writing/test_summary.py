import zipfile
from pathlib import Path
from urllib.parse import unquote

import openpyxl
import pytest
from pytest import approx

import cfp_xl
from cfp_xl.batch.jobs import Options
from cfp_xl.batch.run import run_batch
from cfp_xl.locale import portfolio
from cfp_xl.locale.summary import CLAIMED
from cfp_xl.model.findings import Severity
from cfp_xl.model.results.delivery import Client, Package
from cfp_xl.model.results.questions import Preview
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.factory import Bearer, Meter, Reconciled
from cfp_xl.writing.meters import write_meters
from cfp_xl.writing.summary import summary_workbook
from cfp_xl.writing.workbook import Workbook
from tests.building import GRID, SHENZHEN, codes, opened, save, sheets, values
from tests.factories import factory
from tests.outcomes import batch, finding, outcome
from tests.writing.pages import all_flaws, charted, height, outline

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
    book = openpyxl.load_workbook(summary, data_only=True)
    rows = values(book["供应商跟进"])
    assert {("丙厂", "需更正"), ("乙厂", "未回复"), ("甲厂", "已回复")} <= {tuple(row[:2]) for row in rows}
    assert (outline(book["供应商跟进"]), all_flaws(book)) == ("pTpTHrrTHrrr", {})
    parts = {row[0]: row[3:] for row in book["供应商跟进"].iter_rows(min_row=10, values_only=True)}
    assert (parts["甲厂"], parts["乙厂"][3]) == (("BAT", "电池", "产品 #1 100%.xlsx", "子/电池.xlsx"), None)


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


def written(batch):
    book = opened(summary_workbook(batch, Path(), "zh"), data_only=True)
    assert all_flaws(book) == {}
    return book


def test_the_chart_stacks_the_stages_of_the_computed_products_under_their_table():
    page = written(batch(outcome("C", None), outcome("A", 30.0), outcome("B", 0.05))).active
    [chart] = page._charts
    assert charted(page, chart.series[0]) == [("路由器 A", 30), ("路由器 B", 0.05)]
    assert (outline(page), height(page, 9)) == ("pTpHrrr #", (130 + 2 * 28 + 8) * 0.75)  # pixels, in points
    assert (chart.legend.position, chart.series[0].tx.strRef.f) == ("b", "汇总!$E$4")
    assert [[cell.value for cell in row[-2:]] for row in page["5:7"]] == [["1 件", None]] * 3
    assert [page[cell].fill.fgColor.rgb for cell in ("B5", "B7")] == ["FFE6F1EF", "FFFDEBC0"]
    assert page["E6"].number_format == "#,##0.000"
    assert not written(batch(outcome("A"))).active._charts


def test_a_long_file_name_gets_a_column_that_shows_it():
    assert 44 + 2 < written(batch(outcome("名" * 22))).active.column_dimensions["A"].width < 44 + 5


def test_the_year_lists_its_largest_parts_over_all_models(tmp_path):
    page = written(run_batch([factory(tmp_path).parent], Options(jobs=1))).worksheets[1]
    # 100 + 3 × 300 cases and 2 × 100 brackets, each of 2 kgCO2e, and 800 kWh.
    whole = 2000 + 400 + 800 * GRID
    assert values(page)[-3:-1] == [
        ["外壳", "P1", "B、A", 2, approx(2000 / whole), 0],
        ["支架", "P2", "A", 0.4, approx(400 / whole), 0],
    ]
    models, parts = (charted(page, chart.series[0]) for chart in page._charts)
    assert models == [("B", approx(0.3 * (6 + 2 * GRID))), ("A", approx(0.1 * (6 + 2 * GRID)))]
    assert parts == [("外壳", 2), ("支架", 0.4)]
    assert (outline(page)[-11:], height(page, page.max_row)) == ("THrr=#THrr#", (70 + 2 * 26 + 8) * 0.75)


@pytest.mark.parametrize(
    ("totals", "deviations", "verdict"),
    [
        ((9.0, 11.0), [-0.1, 0.1], "不能："),
        ((9.5, 10.5), [-0.05, 0.05], "能："),
        ((9.0, None), [None] * 2, "无法判断：有"),
    ],
)
def test_a_series_may_be_declared_as_its_mean_only_within_five_percent(totals, deviations, verdict):
    who = {"series": "R", "standard": "shenzhen-pc"}
    rows = list(written(batch(*map(outcome, "AB", totals, [who] * 2)))["产品系列"].values)[4:]
    assert [row[5] for row in rows] == approx(deviations)
    assert [row[6].startswith(verdict) for row in rows] == [True, True]


@pytest.mark.parametrize("standard", ["gbt46041", "cesa1360"])
def test_the_years_total_is_each_model_times_its_output(standard):
    models = outcome("A", 30.0, output=100.0), outcome("B", 5.0, {"standard": standard}, output=200.0)
    rows = values(written(batch(*models)).worksheets[1])
    assert [row[2:6] for row in rows if row[:1] in (["A"], ["B"])] == [[30, 100, 3, 0.75], [5, 200, 1, 0.25]]
    assert (["合计", 300, 4] in rows, " 4 tCO2e" in rows[2][0]) == (True, True)
    assert ([portfolio.UNLIKE.zh] in rows) == (standard != "gbt46041")


def test_a_row_shows_a_small_total_unrounded_and_a_failed_one_as_far_as_it_goes():
    error, doubt = finding(Severity.ERROR, "错"), finding(Severity.WARNING, "疑", doubt=True)
    failed = outcome("C", None, findings=[error], preview=Preview(**dict.fromkeys(Preview._fields, 2)))
    every = outcome("A", 0.0994), outcome("B", 0.104, findings=[doubt]), failed, outcome("D", None)
    rows = {row[0]: row for row in written(batch(*every)).active.values}
    assert [rows[name][1] for name in "ABCD"] == ["已算出", "存疑", "有错误", "待回答"]
    assert [rows[name][3] for name in "ABD"] == [0.0994, 0.1, None]
    assert ("2" in rows["C"][3], rows["问题清单"][1].startswith("有 1 处错误")) == (True, True)


def test_a_client_without_a_draft_is_linked_to_its_workbook_and_only_a_remark_is_urgent():
    ready = Package(
        Client("", "a@example.com", "zh"), ["A"], [Path("A.xlsx")], {CLAIMED: ["A"]}, {"workbook": Path("w.xlsx")}
    )
    held, silent = Package(Client("乙", "", "zh"), ["A"], remarks={"缺": ["A"]}), Package(Client("丙", "", "zh"), ["A"])
    page = written(batch(outcome("A"), packages=[ready, held, silent])).active
    assert values(page)[2:4] == [
        ["w.xlsx", "可以发给 a@example.com 了（1 个型号）。\nA：声明符合标准。"],
        ["乙", "还不能发给 乙。\nA：缺"],
    ]
    assert ([page[cell].fill.fill_type for cell in ("B3", "B4")], "丙" in str(values(page))) == ([None, "solid"], False)


def test_a_result_sums_a_meters_other_bearers_in_one_row():
    bearers = Bearer("A", 100.0, 2.0, 1), Bearer("B", 200.0, 1.0, 1), Bearer("C", 100.0, 4.0, 1)
    meter, book = Meter("电力", Place("制造", 1), 1600.0, "kWh", "", "质量", bearers), Workbook("zh")
    write_meters(book.add_page("M"), [Reconciled(meter=meter, computed={"A": 4.5}, file="")], "A", 2)
    # By weights of 200 and 600, the others take 1200 kWh. The 4.5 that A was given is 0.5 too much for each of 100.
    page, formulas = opened(content := book.finish(), data_only=True).active, opened(content).active
    assert (outline(page), "全部" in page["A5"].value) == ("pTp THrr===", True)
    assert [formulas[cell].value for cell in ("E7", "E8", "F9", "F11")] == [
        *(4.5, "=F10*C8/D9", "=SUM(F7:F8)", "=ROUND(F9-F10,4)")
    ]
    assert [(page[f"A{row}"].font.bold, page[f"E{row}"].font.color.rgb[2:]) for row in (7, 8)] == [
        *((True, "1F2933"), (False, "66727F"))
    ]
    assert [page[cell].number_format for cell in ("B9", "F9")] == ["#,##0", "#,##0.00"]
    assert [row[1:] for row in values(page)[-5:]] == [
        [100, 2, 200, 4.5, 450, approx(450 / 1600)],
        [300, 2, 600, 4, 1200, 0.75],
        *([400, 800, 1650], [1600], [50]),
    ]


@pytest.mark.parametrize(("producer", "contact"), [("甲厂", "王工"), ("原厂", None)])
def test_a_suppliers_contact_comes_only_from_its_own_answer(tmp_path, producer, contact):
    save(tmp_path / "a.xlsx", sheets(原材料获取="名称|物料编码|数量|单位|供应商\nABS|K-1|1|kg|甲厂\nABS|K-2|1|kg|甲厂"))
    save(tmp_path / "k.xlsx", sheets(info={"物料编码": "K-1", "生产者名称": producer, "联系人": "王工"}))
    rows = written(run_batch([tmp_path], Options(jobs=1)))["供应商跟进"].values
    assert next(row[4] for row in rows if row[0] == "甲厂") == contact
