import openpyxl
from pytest import approx

import cfp_xl
from cfp_xl.writing.result import result_workbook
from tests.building import CESA, opened, save, sheets, values
from tests.disclosing import assessment_of
from tests.writing.pages import charted, flaws, outline

ROUTES = """销售区域|运输方式|运输距离(km)|运输比例(%)|运输质量(kg)|因子值|因子单位
    华东|公路运输|100|50|2|0.1|kgCO2e/(t·km)
    华南|公路运输|300|50|2|0.1|kgCO2e/(t·km)"""
DISMANTLING = """所属阶段|生命末期
    产品输出
    项目|单位|数量
    废弃路由器|台|1
    能源输入
    项目|单位|数量|因子值|因子单位
    电力|kWh|1|0.5|kgCO2e/kWh
    可回收材料
    项目|单位|数量|回收率(%)|替代原生材料|因子值|因子单位
    废钢|kg|1|100|钢|5|kgCO2e/kg"""


def result_of(content, data_only=True):
    return opened(result_workbook(assessment_of(content), "zh"), data_only=data_only)


def table_of(content, sheet):
    """The rows beside the chart."""
    return values(result_of(content)[sheet])[4:7]


def test_a_stage_of_one_item_is_charted_by_its_routes():
    content = sheets(info={"系统边界": "原材料获取、制造、分销"}, 分销=ROUTES)
    assert table_of(content, "结果-分销") == [
        ["华南 公路运输", approx(0.03), approx(0.75)],
        ["华东 公路运输", approx(0.01), approx(0.25)],
        ["本阶段合计", approx(0.04)],
    ]


def test_in_a_negative_stage_a_share_has_the_sign_of_its_value():
    content = sheets(CESA, {"系统边界": "原材料获取、生产、生命末期"}, 拆解=DISMANTLING)
    assert table_of(content, "结果-生命末期") == [
        ["电力", approx(0.5), approx(0.25)],
        ["废钢", approx(-2.5), approx(-1.25)],
        ["本阶段合计", approx(-2)],
    ]


def test_the_formulas_reach_every_line_and_no_other_cell():
    book = result_of(sheets(info={"系统边界": "原材料获取、制造、分销"}, 分销=ROUTES), data_only=False)
    page, results = book["结果-分销"], "'结果-分销'!$H$19:$H$20"
    assert [page[cell].value for cell in ("H19", "H20", "C7")] == ["=D19*F19", "=D20*F20", f"=SUM({results})"]
    assert page["C6"].value == f"=SUMPRODUCT(('结果-分销'!$C$19:$C$20=B6)*{results})"
    assert "='结果-分销'!C7" in [cell.value for cell in book["结果"]["C"]]
    assert [str(rule.sqref) for rule in page.conditional_formatting] == ["A18:K20"]
    assert list(map(str, page.merged_cells)) == ["A3:K3"]


def test_the_smaller_credits_share_a_bar_and_count_in_full_in_the_dqr():
    scraps = "".join(f"\n废料{kg}|kg|{kg}|100|钢|0.02|kgCO2e/kg" for kg in (4, 3, 2))
    content = sheets(CESA, {"系统边界": "原材料获取、生产、生命末期"}, 拆解=DISMANTLING + scraps)
    assert [row[:2] for row in values(result_of(content)["结果-生命末期"])[6:8]] == [
        ["废料4", approx(-0.04)],
        ["其余 2 项收益", approx(-0.05)],
    ]
    book = result_of(content, data_only=False)
    [rest] = [row[3] for row in book["DQR"].values if str(row[1]).startswith("其余")]
    assert (book["结果-生命末期"]["C8"].value.count("SUMIF"), rest.partition("-2*(")[2].count("SUMIF")) == (2, 3)


def test_the_gwp_is_shown_only_where_a_line_has_a_gas():
    book = result_of(sheets(制造="名称|数量|单位|因子值|因子单位\n蒸煮|2|kg|0.5|kgCH4/kg"))
    assert [book[name].column_dimensions["G"].hidden for name in ("结果-原材料获取", "结果-制造")] == [True, False]
    assert values(book["结果-制造"])[-1][2:8] == [2, "kg", 0.5, 27.9, approx(27.9), "[2] 行内填写 CH4"]
    assert book["结果-制造"].auto_filter.ref == "A18:L19"


def test_the_smaller_items_share_a_slice_and_a_long_name_is_cut():
    names = ["长" * 31, *(f"件{number}" for number in range(8))]
    goods = [
        ["名称", "数量", "单位", "因子值", "因子单位"],
        *([name, 9 - at, "kg", 1, "kg/kg"] for at, name in enumerate(names)),
    ]
    page = result_of(sheets(原材料获取=goods))["结果-原材料获取"]
    table = values(page)[4:13]
    assert (outline(page), flaws(page)) == ("pTpH" + "r" * 8 + "=### H" + "r" * 9, [])
    assert [value for _, value in charted(page, page._charts[0].series[0])] == [9, 8, 7, 6, 5, 4, 3, 3]
    assert table[0] == ["长" * 29 + "…", 9, approx(9 / 45)]
    assert table[6:] == [["件5", 3, approx(3 / 45)], ["其余 2 项", 3, approx(3 / 45)], ["本阶段合计", 45]]


def test_a_score_for_an_item_that_is_no_longer_at_the_top_is_kept(tmp_path):
    goods = "名称|数量|单位|因子值|因子单位\n外壳|1|kg|1|kg/kg\n螺钉|1|kg|1|kg/kg"
    [entry] = cfp_xl.run(save(tmp_path / "a.xlsx", sheets(原材料获取=goods)), tmp_path / "first")["workbooks"]
    book = openpyxl.load_workbook(entry["outputs"]["result"])
    [row] = [cell.row for cell in book["DQR"]["B"] if cell.value == "螺钉"]
    book["DQR"][f"G{row}"], book["原材料获取"]["B2"] = 5, 90
    book.save(tmp_path / "edited.xlsx")
    [entry] = cfp_xl.run(tmp_path / "edited.xlsx", tmp_path / "out")["workbooks"]
    rows = values(page := openpyxl.load_workbook(entry["outputs"]["result"])["DQR"])
    assert outline(page).endswith("=== ppp Ti Trp")
    [heading] = [at for at, row in enumerate(rows) if "评分保留备用" in str(row)]
    assert (rows[heading + 1][:4], entry["dqr"]["score"]) == ([2, "螺钉", "原材料获取", 5], 3)


def test_a_line_names_its_factor_and_each_source_is_given_once():
    factors = "名称|数值|单位|温室气体\n蒸煮|0.5|kg/kg|CH4"
    works = "名称|数量|单位\n蒸煮|9|kg\n甲烷|3|kg\n电力|5|kWh"
    use = {"使用": "参数|数值|单位\n使用年限|5|年\n年耗电量|100|kWh"}
    book = result_of(sheets(info={"系统边界": "原材料获取、制造、使用"}, 制造=works, 排放因子=factors, **use))
    own, gas, power = (cell.value for cell in book["结果-制造"]["I"][18:])
    assert (own, gas.count("CH4") + gas.count("甲烷"), "CO2" in power) == ("[2] 蒸煮 CH4 排放因子!B2", 1, False)
    assert book["结果-原材料获取"]["I19"].value == "[1] 行内填写"
    sources = {row[0][:3]: row for row in values(book["计算依据"]) if row}
    assert (sources["[5]"][2], "生态环境部" in sources["[4]"][2]) == ("同 [4]", True)
