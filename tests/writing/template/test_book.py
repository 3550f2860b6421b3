import io
from functools import cache

import openpyxl
import pytest

from cfp_xl.factors.library import EDITIONS, open_library
from cfp_xl.model.findings import Findings
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import LANGS, Text, say
from cfp_xl.model.workbook.cells import GUIDANCE, STAMP
from cfp_xl.model.workbook.tables import Pick
from cfp_xl.reading.files import load_book
from cfp_xl.reading.study import read_study
from cfp_xl.standards import SUPPLIER, TEMPLATES
from cfp_xl.standards.factories import ALL_TEMPLATES
from cfp_xl.writing.template import Filling, Form, template_bytes
from tests.building import values
from tests.writing.pages import flaws, height, is_input, outline, widths

EVERY_TEMPLATE = pytest.mark.parametrize(("key", "lang"), [(key, lang) for key in TEMPLATES for lang in LANGS])


def opened(content):
    return openpyxl.load_workbook(io.BytesIO(content))


@cache
def blank(key, lang="zh"):
    return opened(template_bytes(TEMPLATES[key], lang))


def find(page, text, below=0):
    return next(cell for row in page.iter_rows(below + 1) for cell in row if cell.value == text)


def fields(page):
    return {row[0]: row[1] for row in page.iter_rows(values_only=True)}


def rule_at(cell):
    (rule,) = [rule for rule in cell.parent.data_validations.dataValidation if cell.coordinate in rule.sqref]
    return rule


def choices(cell):
    source = rule_at(cell).formula1
    if source.startswith('"'):
        return source.strip('"').split(",")
    sheet, area = source.split("!")
    return [row[0].value for row in cell.parent.parent[sheet.strip("'")][area.replace("$", "")]]


def is_folded(cell):
    groups = cell.parent.column_dimensions.values()
    return any(group.hidden and group.outlineLevel for group in groups if group.min <= cell.column <= group.max)


@EVERY_TEMPLATE
def test_every_column_has_its_heading_help_and_fold(key, lang):
    for layout in TEMPLATES[key].sheets:
        page = blank(key, lang)[say(layout.name, lang)]
        for table in layout.tables:
            title = find(page, say(table.title, lang)).row
            for column in table.columns:
                heading = find(page, say(column.heading, lang), title)
                top = heading.row - bool(column.group)
                hint, example = (page.cell(top - up, heading.column).value or "" for up in (2, 1))
                assert hint == (column.hint and f"{GUIDANCE} {say(column.hint, lang)}")
                assert example.startswith(GUIDANCE) == (column.example != "")
                assert is_folded(heading) == (column.folded or (key, column.key) == ("supplier", "allocation"))
                if not table.fields:
                    assert say(column.hint, lang) in (rule_at(page.cell(top + 2, heading.column)).prompt or "")


@EVERY_TEMPLATE
def test_the_input_sheets_lie_between_the_instructions_and_the_library(key, lang):
    guide, *inputs, lists, library = blank(key, lang).worksheets
    assert [page.title for page in inputs] == [say(layout.name, lang) for layout in TEMPLATES[key].sheets]
    assert all(page["A1"].value.startswith(STAMP) for page in (guide, lists, library))
    rare = [page for page, layout in zip(inputs, TEMPLATES[key].sheets, strict=True) if layout.rare]
    assert [page for page in blank(key, lang) if page.sheet_state != "visible"] == [*rare, lists]
    assert {page.title for page in inputs if page not in rare} <= set(fields(guide))
    assert all(page.freeze_panes and page.sheet_properties.pageSetUpPr.fitToPage for page in inputs)
    assert all(rule.errorStyle == "warning" for page in inputs for rule in page.data_validations.dataValidation)


@EVERY_TEMPLATE
def test_the_reader_understands_all_of_a_blank_template(key, lang, tmp_path):
    path = tmp_path / "blank.xlsx"
    path.write_bytes(template_bytes(TEMPLATES[key], lang))
    findings = Findings()
    study = read_study(load_book(path), findings)
    assert study.standard is TEMPLATES[key].standard
    assert {finding.code for finding in findings} <= {"prompt-unused"}
    assert not any(study.tables.values())
    assert not study.forms


@pytest.mark.parametrize(("key", "lang"), [("cnlic0178", "zh"), ("supplier", "en")])
def test_nothing_is_cut_off_and_every_yellow_cell_has_its_prompt(key, lang):
    for page in (page for page in blank(key, lang).worksheets[:-2]):
        prompted = [area for rule in page.data_validations.dataValidation for area in rule.sqref.ranges]
        yellow = [cell for row in page.iter_rows(max_row=40) for cell in row if is_input(cell)]
        assert [cell for cell in yellow if not any(cell.coordinate in area for area in prompted)] == []
        assert flaws(page) == []


@pytest.mark.parametrize(
    ("key", "sheet", "expected", "frozen"),
    [
        ("cnlic0178", "排放因子", "TprrH" + "i" * 22, "B6"),
        ("cnlic0178", "B.1 原材料", "TprrHH" + "i" * 22, "B7"),
        ("cnlic0178", "使用", "TprrH=ii=i=ii=i" + " TprrHiii" * 3, "B2"),
        ("supplier", "生产过程", f"Tpiiiii TprrHiii TprrH{'i' * 12} TprrHiiii T" + " ".join(["TprrHiii"] * 3), "B2"),
    ],
)
def test_a_table_has_a_title_a_note_hints_examples_a_header_and_rows_to_fill(key, sheet, expected, frozen):
    page = blank(key)[sheet]
    assert (outline(page), page.freeze_panes) == (expected, frozen)
    shown = [column for column, width in widths(page).items() if width]
    end = next(area.max_col for area in page.merged_cells.ranges if area.min_row == 2)
    assert max(area.max_col for area in page.merged_cells.ranges if area.min_col in shown) == end
    assert (shown[:end], sum(map(widths(page).get, shown[:end])) >= 90) == (list(range(1, end + 1)), True)
    assert [height(page, row) for row, letter in enumerate(expected, 1) if letter == " "] == [9] * expected.count(" ")
    hints = [cell.column for row in page for cell in row if "点上方的" in str(cell.value)]
    assert hints == shown[end:]  # once, in the column after the folded ones


def test_a_stacked_tables_prompts_end_with_it_and_a_parameter_has_its_own():
    name = find(blank("supplier")["生产过程"], "电力")
    [area] = rule_at(name).sqref.ranges
    assert (area.min_row, area.max_row) == (name.row, name.row + 3)
    years = find(blank("cnlic0178")["使用"], "使用年限")
    assert [rule_at(years.offset(0, step)).promptTitle for step in range(3)] == ["参数", "使用年限(a)", "单位"]
    assert (rule_at(years.offset(0, 1)).type, years.offset(0, 3).font.size) == ("decimal", 9)


def test_a_closed_list_warns_of_other_words_and_names_the_standards_own_stages():
    stage = find(blank("cesa1360")["取舍"], "阶段").offset(1, 0)
    assert (choices(stage)[1], rule_at(stage).showErrorMessage) == ("生产", True)
    assert rule_at(stage).formula1.startswith('"')


def test_rare_fields_are_folded_under_the_last_band():
    page = blank("gbt46041")["基本信息"]
    band = outline(page).rindex("H") + 1
    folded = [row for row, look in page.row_dimensions.items() if look.hidden]
    assert (folded, page.row_dimensions[band].collapsed) == (list(range(band + 1, page.max_row + 1)), True)
    assert page.cell(band, 1).value.startswith(GUIDANCE)
    assert all(page.cell(row, 3).value != "※ 合规必填" for row in folded)
    required, preset, optional = (find(page, label) for label in ("产品名称", "格式版本", "法定代表人"))
    assert [(cell.font.bold, cell.offset(0, 2).font.bold) for cell in (required, optional)] == [
        (True,) * 2,
        (False,) * 2,
    ]
    assert [is_input(cell.offset(0, 1)) for cell in (required, preset)] == [True, False]
    assert ["例" in str(find(page, label).offset(0, 3).value) for label in ("统计周期", "电力因子年份")] == [
        True,
        False,
    ]


@pytest.mark.parametrize(
    ("key", "title", "amounts", "needs"),
    [
        (
            "cesa1360",
            "数据收集表",
            "产出",
            {"B.1 组装": "必填", "B.2 部件生产": "选填", "B.3 运输": "必填", "取舍": "选填"},
        ),
        ("gbt46041", "数据收集表", "一台", {"制造": "必填", "分配": "选填"}),
        ("supplier", "供应商碳足迹数据表", "产出", {"生产过程": "必填", "排放因子": "选填"}),
    ],
)
def test_the_instructions_say_which_sheets_are_needed_and_what_amounts_are_for(key, title, amounts, needs):
    page = blank(key)["填写说明"]
    said = fields(page)
    assert (title in page["A2"].value, page["A3"].font.bold) == (True, key != "supplier")
    assert {name: said[name] for name in needs} == needs
    assert all(find(page, name).offset(0, 1).font.bold == (need == "必填") for name, need in needs.items())
    assert amounts in said["数量怎么填"]
    assert any("排放因子”" in str(text) or "B.5 次级数据”" in str(text) for text in said.values())


def test_the_same_template_has_the_same_bytes():
    assert template_bytes(SUPPLIER, "zh") == template_bytes(SUPPLIER, "zh")


def test_basic_information_suits_the_standard():
    oven, db11, supplier = (fields(blank(key)["基本信息"]) for key in ("cnlic0178", "db11-1860", "supplier"))
    labels = ("依据标准", "系统边界", "电力因子年份", "模板类型", "格式版本", "因子库版本")
    assert [oven[label] for label in labels] == ["T/CNLIC 0178-2024", "全生命周期", 2024, "cnlic0178", 1, EDITIONS[-1]]
    assert "有效容积(L)" in oven
    assert not {"有效容积(L)", "电力因子年份"} & set(db11)
    assert db11["系统边界"] is None
    assert supplier["系统边界"] == "从摇篮到大门"
    assert "报告编号" not in supplier
    assert choices(find(blank("cnlic0178")["基本信息"], "产品类型").offset(0, 1)) == ["驻立式", "便携式"]


def test_table_b1_of_the_oven_standard_has_its_two_row_header():
    page = blank("cnlic0178")["B.1 原材料"]
    group = find(page, "运输过程")
    under = [group.offset(1, step).value for step in range(5)]
    assert under == ["供应商", "供货比例/(%)", "运输方式", "运输工具", "运输距离/km"]
    assert f"{group.coordinate}:{group.offset(0, 4).coordinate}" in map(str, page.merged_cells.ranges)


def test_long_lists_are_offered_whole_and_leave_free_text_alone():
    cell = find(blank("gbt46041")["原材料获取"], "名称").offset(1000, 0)
    assert choices(cell) == open_library(EDITIONS[-1]).names(Pick.GOODS, "zh")
    assert not rule_at(cell).showErrorMessage


def test_the_energy_list_offers_power_and_heat_as_well_as_fuels():
    assert {"电力", "蒸汽", "天然气"} <= set(choices(find(blank("gbt46041")["制造"], "名称").offset(1, 0)))


def test_codes_and_levels_stay_as_typed_and_percentages_stay_general():
    page = blank("gbt46041")["原材料获取"]
    formats = [find(page, label).offset(1, 0).number_format for label in ("物料编码", "层级", "供货比例(%)")]
    assert formats == ["@", "@", "General"]


def test_use_parameters_stand_under_their_set():
    page = blank("cnlic0178")["使用"]
    first = find(page, "参数")
    assert [first.offset(step, 0).value.split("（")[0] for step in range(1, 9)] == [
        *("※ 都要填", "使用年限", "关机功率"),
        *("※ 第 1 组：电烤箱", "额定输入功率"),
        *("※ 第 2 组：带蒸汽功能的电烤箱", "烧烤功率", "蒸汽功率"),
    ]
    assert "驻立式 10、便携式 5" in find(page, "使用年限").offset(0, 3).value


def test_a_request_keeps_its_text_as_text_and_its_prompts():
    form = Form(rows={"outputs": [{"name": "=1+1", "unit": Text("件", "pcs")}]})
    book = opened(template_bytes(SUPPLIER, "en", Filling({"code": "00731", "period": "2025"}, forms=[form])))
    page = book["Production process"]
    assert fields(book["Basic information"])["Part code"] == "00731"
    assert find(page, "=1+1").data_type == "s"
    assert [fields(page)[label] for label in ("=1+1", "Data period", "Electricity")] == ["pcs", "2025", "kWh"]


def test_filled_rows_replace_the_prompts_and_unfold_their_columns():
    filling = Filling(rows={"manufacturing": [{"name": "柴油", "amount": 3, "unit": "L", "density": 0.84}]})
    page = opened(template_bytes(TEMPLATES["gbt46041"], "zh", filling))["制造"]
    name, density = find(page, "名称"), find(page, "密度(kg/L)")
    assert [name.offset(1, 0).value, name.offset(2, 0).value, density.offset(1, 0).value] == ["柴油", None, 0.84]
    assert not is_folded(density)
    assert outline(page) == "TprrH" + "i" * (1 + 5)


def test_any_number_of_forms_get_a_sheet_each():
    forms = [Form({"process": name}, stage=Stage.RAW_MATERIALS) for name in "甲乙"]
    book = opened(template_bytes(TEMPLATES["cesa1360"], "zh", Filling(forms=forms)))
    assert book.sheetnames[2:6] == ["B.1 组装", "B.2 部件生产", "B.2 部件生产 (2)", "B.2 报废处理"]
    heads = [(fields(page)["过程名称"], fields(page)["所属阶段"]) for page in book.worksheets[2:6]]
    assert heads == [(None, "生产"), ("甲", "原材料获取"), ("乙", "原材料获取"), (None, "生命末期")]


@pytest.mark.parametrize(
    "filling",
    [
        Filling({"nonsense": 1}),
        Filling(rows={"nonsense": []}),
        Filling(rows={"factors": [{"nonsense": 1}]}),
        Filling(forms=[Form({"nonsense": 1})]),
        Filling(forms=[Form(rows={"nonsense": []})]),
    ],
)
def test_a_value_with_no_cell_is_refused(filling):
    with pytest.raises(ValueError, match="has no nonsense"):
        template_bytes(SUPPLIER, "zh", filling)


def test_the_factory_template_hides_rare_sheets_until_they_are_filled():
    def shown(filling):
        book = opened(template_bytes(ALL_TEMPLATES["factory"], "zh", filling))
        return [sheet.title for sheet in book if sheet.sheet_state == "visible"], str(values(book["填写说明"]))

    blank, guide = shown(Filling())
    assert len(blank) <= 10
    assert "排放因子" not in blank
    assert "排放因子" in guide.partition("已隐藏")[2]
    assert "排放因子" in shown(Filling(rows={"factors": [{"name": "合金甲"}]}))[0]


def test_what_a_claim_of_conformity_needs_is_not_called_optional():
    info = blank("gbt46041")["基本信息"]
    needs = [find(info, label).offset(0, 2).value for label in ("报告编号", "量化目的", "法定代表人")]
    assert needs == ["※ 合规必填", "※ 合规必填", "※ 选填"]


@pytest.mark.parametrize(
    ("key", "expected"),
    [
        (
            "supplier",
            {
                "物料编码": "必填",
                "产品型号": "选填",
                "产品净重(kg)": "视情况",
                "生产者名称": "必填",
                "依据标准": "已填好",
            },
        ),
        ("cnlic0178", {"物料编码": "视情况", "功能单位": "必填", "产品毛重(kg)": "必填", "产品类型": "合规必填"}),
        ("db11-1860", {"产品毛重(kg)": "选填", "产品类型": "选填"}),
    ],
)
def test_what_a_field_is_needed_for_goes_by_the_template(key, expected):
    needs = {row[0]: row[2] for row in blank(key)["基本信息"].values}
    assert {label: needs[label][2:] for label in expected} == expected
