import openpyxl
from pytest import approx

import cfp_xl
from tests.building import CESA, entries, save, sheets, values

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


def table_of(folder, content, sheet):
    """The rows beside the chart."""
    [entry] = entries(cfp_xl.run(save(folder / "a.xlsx", content), folder / "out", jobs=1)).values()
    return values(openpyxl.load_workbook(entry["outputs"]["result"], data_only=True)[sheet])[4:7]


def test_a_stage_of_one_item_is_charted_by_its_routes(tmp_path):
    content = sheets(info={"系统边界": "原材料获取、制造、分销"}, 分销=ROUTES)
    assert table_of(tmp_path, content, "结果-分销") == [
        ["华南 公路运输", approx(0.03), approx(0.75)],
        ["华东 公路运输", approx(0.01), approx(0.25)],
        ["本阶段合计", approx(0.04)],
    ]


def test_in_a_negative_stage_a_share_has_the_sign_of_its_value(tmp_path):
    content = sheets(CESA, {"系统边界": "原材料获取、生产、生命末期"}, 拆解=DISMANTLING)
    assert table_of(tmp_path, content, "结果-生命末期") == [
        ["电力", approx(0.5), approx(0.25)],
        ["废钢", approx(-2.5), approx(-1.25)],
        ["本阶段合计", approx(-2)],
    ]


def result_of(folder, content):
    [entry] = cfp_xl.run(save(folder / "a.xlsx", content), folder / "out", jobs=1)["workbooks"]
    return openpyxl.load_workbook(entry["outputs"]["result"], data_only=True)


def test_the_gwp_is_shown_only_where_a_line_has_a_gas(tmp_path):
    book = result_of(tmp_path, sheets(制造="名称|数量|单位|因子值|因子单位\n蒸煮|2|kg|0.5|kgCH4/kg"))
    assert [book[name].column_dimensions["G"].hidden for name in ("结果-原材料获取", "结果-制造")] == [True, False]
    assert values(book["结果-制造"])[-1][2:8] == [2, "kg", 0.5, 27.9, approx(27.9), "[2] 行内填写 CH4"]
    assert book["结果-制造"].auto_filter.ref == "A18:L19"


def test_the_smaller_items_share_a_slice_and_a_long_name_is_cut(tmp_path):
    names = ["长" * 31, *(f"件{number}" for number in range(8))]
    goods = [
        ["名称", "数量", "单位", "因子值", "因子单位"],
        *([name, 9 - at, "kg", 1, "kg/kg"] for at, name in enumerate(names)),
    ]
    table = values(result_of(tmp_path, sheets(原材料获取=goods))["结果-原材料获取"])[4:13]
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
    rows = values(openpyxl.load_workbook(entry["outputs"]["result"])["DQR"])
    [heading] = [at for at, row in enumerate(rows) if "评分保留备用" in str(row)]
    assert (rows[heading + 1][:4], entry["dqr"]["score"]) == ([2, "螺钉", "原材料获取", 5], 3)
