import pytest

from cfp_xl.model.findings import Refusal
from cfp_xl.model.workbook.cells import Area
from tests.building import CNLIC, DB11, SHENZHEN, Computed, book_of, compute, rows, sheets

FACTORS = "名称|数值|单位\n甲|2|kgCO2e/kg\n乙|3|kgCO2e/kg\n卡车A|0.1|kgCO2e/(t·km)"


def materials(table, merged=(), hidden=()):
    book = book_of(sheets(原材料获取=table, 排放因子=FACTORS))
    book.sheets[1].merged, book.sheets[1].hidden_rows = [Area(*area) for area in merged], set(hidden)
    return Computed(book)


@pytest.mark.parametrize(
    "table",
    [
        "2025年度填报\n\n|名称|数量|单位\n|甲|1|kg\n\n|乙|2|kg",
        "單位|*名稱|數量\nkg|甲|1\nkg|乙|2",
        "Name|Amount|Unit\n甲|1|kg\n乙|2|kg",
        "名称|数量|单位\n甲|1|kg\n小计|1\n名称|数量|单位\n乙|2|kg\n合计|3",
        "名称|数量|单位\n甲|1|kg\n单位|名称|数量\nkg|乙|2",
        "名称|质量(g)\n甲|1000\n乙|2000",
        "名称|数量/kg\n甲|1\n乙|2000g",
        "名称|质量|单位\n甲|1000|g\n乙|2|kg",
        "名称|数量\n|kg\n甲|1\n乙|2",
        "序号|名称|数量|单位|运输方式|备注\n1|甲|1|kg|/|无\n2|乙|2|kg|—|-\n3\n4|……|……|……",
        "名称|用量/台|单位\n甲|1|kg\n乙|2|kg",
        "名称|数量|单位\n甲|1|kg\n乙|2|kg\n注：以上为 2025 年数据\n填表人|王工",
    ],
)
def test_a_table_however_it_is_laid_out(table):
    assert materials(table).total == pytest.approx(8)


def test_tables_may_stand_one_under_another():
    stacked = "名称|数量|单位\n甲|1|kg\n名称|数值|单位\n甲|7|kgCO2e/kg\n制造阶段\n名称|数量|单位\n电力|0|kWh"
    assert compute(原材料获取=stacked, 制造=None).stages == {"raw_materials": 7, "manufacturing": 0}


def test_a_column_that_is_not_understood_is_named_with_a_suggestion():
    computed = materials("名称|数量|单位|损耗律\n甲|1|kg|5")
    assert computed.total == 2
    assert "损耗率" in computed.message("column-unsure")


def test_an_unknown_bracket_after_a_number_is_not_read_past():
    assert ("amount-missing", "原材料获取!A2") in materials("名称|质量(某单位)|备注\n甲|1|试产").errors


def test_a_missing_column_is_one_error():
    computed = materials("名称|数量\n甲|1\n乙|2\n甲|3")
    assert computed.errors == [("unit-missing", "原材料获取!B2")]
    assert len(next(iter(computed.findings)).also) == 2


def test_two_columns_of_one_label_are_refused():
    assert materials("名称|数量|单位|数量\n甲|1|kg|2").errors == [("column-twice", "原材料获取!D1")]


def test_cells_under_no_heading_are_reported():
    assert "column-unsure" in materials("名称|数量|单位\n甲|1|kg||5").codes


def test_a_hidden_row_counts_and_is_reported():
    computed = materials("名称|数量|单位\n甲|1|kg\n乙|2|kg", hidden=[2])
    assert computed.total == 8
    assert "row-hidden" in computed.codes


def test_an_unknown_sheet_is_reported_and_never_an_error():
    computed = compute(原材聊获取="名称|数量|单位\n甲|1|kg", 封面="内部资料")
    assert computed.total == 1
    assert "原材料获取" in computed.message("sheet-unknown")
    assert "text-outside-table" in computed.codes


def test_a_copied_sheet_counts_with_a_warning():
    content = sheets()
    content["原材料获取 (2)"] = content["原材料获取"]
    computed = Computed(content)
    assert computed.total == 2
    assert "table-twice" in computed.codes


def test_a_merged_cell_speaks_for_its_rows_but_an_amount_cannot():
    assert materials("名称|数量|单位\n甲|1|kg\n乙|2", merged=[(1, 2, 2, 2)]).total == 8
    assert materials("名称|数量|单位\n甲|1|kg\n乙||kg", merged=[(1, 1, 2, 1)]).errors == [
        ("amount-merged", "原材料获取!B2")
    ]


def test_a_named_row_inherits_no_unit():
    assert materials("名称|数量|单位\n甲|1|kg\n乙|2").errors == [("unit-missing", "原材料获取!C3")]


def test_a_named_row_inherits_a_category_on_its_left_only():
    left = compute(制造="类别|名称|数量|单位\n电力|一号线|1|kWh\n|二号线|1|kWh")
    assert left.stages["manufacturing"] == pytest.approx(2 * 0.5777)
    right = compute(制造="名称|类别|数量|单位\n一号线|电力|1|kWh\n二号线||1|kWh")
    assert right.errors == [("row-open", "制造!A3")]


def test_a_nameless_row_with_only_transport_is_a_further_leg():
    computed = materials("名称|数量|单位|运输方式|运输距离(km)\n甲|1000|kg|卡车A|100\n|||卡车A|50")
    assert computed.total == pytest.approx(2000 + 0.1 * 150)


def test_a_second_supplier_needs_a_share():
    assert materials("名称|数量|单位|供应商\n甲|1|kg|A\n|||B").errors == [("column-missing", "原材料获取!A2")]


def test_only_the_templates_own_prompts_go_without_an_amount():
    prompt = compute(制造="类别|名称|数量|单位\n电力|电力|1|kWh\n燃料|天然气||m³")
    assert not prompt.errors
    assert "prompt-unused" in prompt.codes
    assert compute(制造="类别|名称|数量|单位\n电力|电力|1|kWh\n燃料|柴油||kg").errors == [("amount-missing", "制造!C3")]


def test_a_row_with_only_a_name_is_a_forgotten_amount():
    assert materials("名称|数量|单位\n甲|1|kg\n乙").errors == [("amount-missing", "原材料获取!B3")]


def test_one_run_finds_every_mistake():
    table = "名称|数量|单位|运输方式|运输距离(km)\n甲|-1|kg\n乙|abc|kg\n丙|1|kg\n甲|1|斗\n乙|1|kg|卡车A"
    assert sorted(materials(table).errors, key=lambda error: error[1][-1]) == [
        ("negative", "原材料获取!B2"),
        ("not-a-number", "原材料获取!B3"),
        ("factor-missing", "原材料获取!A4"),
        ("unit-unknown", "原材料获取!C5"),
        ("value-missing", "原材料获取!E6"),
    ]


def test_a_share_above_the_whole_is_out_of_range():
    assert materials("名称|数量|单位|供货比例(%)\n甲|1|kg|120").errors == [("out-of-range", "原材料获取!D2")]


@pytest.mark.parametrize(
    ("written", "key"),
    [
        ("GB/T46041—2025", "gbt46041"),
        ("温室气体 产品碳足迹量化方法与要求 电烤箱", "cnlic0178"),
        ("T/CESA 1360", "cesa1360"),
        ("电子信息产品碳足迹核算指南", "db11-1860"),
        (SHENZHEN, "shenzhen-pc"),
    ],
)
def test_a_standard_by_number_or_title(written, key):
    assert compute(written).study.standard.key == key


@pytest.mark.parametrize("written", ["ISO 14067", f"{CNLIC}、{DB11}", "-"])
def test_an_unknown_standard_is_the_one_error(written):
    assert compute(written).errors == [("standard-unknown", "基本信息!B1")]


def test_boundaries():
    assert list(compute(info={"系统边界": "产品制造阶段、原材料获取"}).stages) == ["raw_materials", "manufacturing"]
    assert list(compute(DB11).stages) == ["manufacturing"]
    assert compute(info={"系统边界": "门到门"}).errors == [("word-unknown", "基本信息!B4")]


def test_a_newer_format_and_an_unrelated_file_are_refused():
    with pytest.raises(Refusal) as newer:
        compute(info={"格式版本": 2})
    assert newer.value.finding.code == "format-too-new"
    with pytest.raises(Refusal) as unrelated:
        Computed({"工资": rows("姓名|金额\n甲|1")})
    assert unrelated.value.finding.code == "not-a-footprint-workbook"


def test_a_field_given_twice_must_agree():
    content = sheets(info={"产品净重(kg)": 1})
    content["基本信息"].append(["产品净重(g)", 1000])
    assert not Computed(content).errors
    content["基本信息"].append(["产品净重(kg)", 2])
    assert [code for code, _ in Computed(content).errors] == ["field-twice"]


def test_a_fields_unit_may_stand_after_its_value():
    content = sheets()
    content["基本信息"].append(["产品净重", 420, "g"])
    assert Computed(content).study.info.number("net_mass") == pytest.approx(0.42)


def test_rows_whose_header_is_gone_are_an_error_and_a_memo_is_not():
    gone = compute(CNLIC, **{"B.2 外购零部件": "电机|0.4|1|4.6\n烤盘|0.3|2|1.1"})
    assert gone.errors == [("header-missing", "B.2 外购零部件!A1")]
    assert materials("甲|1|kg\n名称|数量|单位\n乙|2|kg").errors == [("header-missing", "原材料获取!A1")]
    assert materials("年度|2025|年\n名称|数量|单位\n乙|2|kg").total == 6


def test_a_written_sheet_is_passed_over_under_a_title_too():
    assert compute(制造阶段="草稿\n|cfp-xl · 计算结果\n名称|数量|单位\n电力|9|kWh").total == 1
