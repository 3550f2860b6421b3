"""One model's study, from its factory's rows, its own file and the parts lists."""

import pytest

from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import say
from cfp_xl.model.workbook.factory import FileRole, InputFile
from cfp_xl.model.workbook.study import Band
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.factory.assembly import model_study
from cfp_xl.reading.factory.library import fill_blanks
from cfp_xl.reading.factory.list_file import read_parts_list
from cfp_xl.reading.factory.meters import meters_of
from cfp_xl.reading.factory.own_files import is_products_workbook, read_own
from cfp_xl.reading.factory.question_list import namesakes
from cfp_xl.reading.factory.workbook import read_factory
from cfp_xl.standards import SUPPLIER
from cfp_xl.standards.tables.confirmations import ANSWER, HIDDEN
from tests.building import CESA, CNLIC, DB11, book_of, rows, sheets
from tests.factories import METERS
from tests.reading.typing_in import Read

MODELS = "产品型号|产品名称|统计期产量|物料清单\nA|台灯|100|A.xlsx\nB|夹灯|300|B.xlsx"
BILL = "物料编码|名称|数量|单位\nP1|外壳|2|个"


def works(info=None, **tables):
    given = {"原材料获取": None, "产品清单": MODELS} | tables
    return read_factory(book_of(sheets(info={"产品名称": None, "产品型号": None} | (info or {}), **given)))


def library(**tables):
    return read_parts_list(
        book_of({name: rows(text) if isinstance(text, str) else text for name, text in tables.items()})
    )


class Model:
    """The first model."""

    def __init__(self, own=BILL, lists=(), **given):
        factory, parts = works(**given)
        book = book_of({"BOM": rows(own)} if isinstance(own, str) else own)
        self.findings = Findings()
        [read] = read_own(factory, [0], InputFile("A.xlsx", FileRole.BILL, book))
        self.study = model_study(factory, 0, read, self.findings)
        others = [(InputFile(f"{at}.xlsx", FileRole.PARTS, each.book), each) for at, each in enumerate(lists)]
        fill_blanks(self.study, parts, others, self.findings)
        self.goods = [row for row in self.study.activity_rows() if row.table.goods]
        self.errors = [each.code for each in self.findings if each.severity.key == "error"]
        self.codes = {each.code for each in self.findings}

    def names(self, stage):
        return [row.name for row in self.study.rows(Role.ACTIVITIES) if row.table.stage is stage]


def test_a_models_workbook_adds_to_the_meters_and_replaces_other_tables():
    own = sheets(info={"产品型号": "a"}, 制造="名称|数量|单位\n柴油|1|kg", 排放因子="名称|数值|单位\n甲|2|kgCO2e/kg")
    model = Model(own, 排放因子="名称|数值|单位\n甲|1|kgCO2e/kg\n乙|3|kgCO2e/kg")
    assert model.names(Stage.MANUFACTURING) == ["柴油", "电力"]
    assert [row.number("factor_value") for row in model.study.rows(Role.FACTORS)] == [2, 3]
    assert "bill-of-other-model" not in {each.code for each in model.findings}


def test_a_models_workbook_may_leave_its_standard_to_the_factory():
    assert Model(sheets(info={"依据标准": None})).names(Stage.MANUFACTURING) == ["电力", "电力"]


@pytest.mark.parametrize(
    ("info", "years", "unit"),
    [
        ({}, 5, "1台台灯"),
        ({"系统边界": "全生命周期"}, 5, "1台使用5年的台灯"),
        ({"功能单位": "1盏灯"}, 5, "1盏灯"),
        ({"声明单位": "10件"}, 5, ""),
    ],
)
def test_the_functional_unit_is_named_where_it_is_one_piece(info, years, unit):
    study = Model(info=info, 产品清单=f"产品型号|产品名称|统计期产量|使用年限|物料清单\nA|台灯|1|{years}|A.xlsx").study
    assert study.info.text("functional_unit") == unit


def test_a_model_that_was_not_made_has_no_output_to_divide_by():
    assert "output" not in Model(产品清单=MODELS.replace("100", "0")).study.info


def test_a_model_may_follow_a_standard_of_its_own():
    model = Model(产品清单=f"产品型号|统计期产量|依据标准|物料清单\nA|1|{DB11}|A.xlsx")
    assert [row.table.role for row in model.goods] == [Role.PARTS]


def test_which_meters_are_shared_out():
    table = """名称|数量|单位|数据口径|适用产品|1月|2月
        电力|800|kWh||全部
        电力|2|kWh|单位产品
        天然气||m3||B|30|40
        柴油|若干|kg"""
    factory, _ = works(制造=table, 产品清单=MODELS.replace("300", "0.03万台"))
    meters = [
        (say(each.name, "zh"), each.total, [one.output for one in each.bearers])
        for each in meters_of(factory, factory.rows)
    ]
    assert meters == [("电力", 800, [100, 300]), ("天然气", 70, [300])]


def test_a_workbook_with_raw_materials_is_no_factorys():
    assert works(原材料获取="名称|数量|单位\n外壳|1|kg") is None
    assert library(物料库="物料编码|材质\nP1|ABS", 制造="名称|数量|单位\n电力|1|kWh") is None


@pytest.mark.parametrize(
    ("heading", "first", "second", "agree"),
    [
        ("材质", "ABS", "abs", True),
        ("材质", "ABS", "PC", False),
        ("部件种类", "电机", "电池", False),
        ("因子值|因子单位", "2|kgCO2e/kg", "2000|gCO2e/kg", True),
        ("因子值|因子单位", "2|kgCO2e/kg", "2000|kgCO2e/t", True),
        ("因子值|因子单位", "2|kgCO2e/kg", "2|kgCO2e/t", False),
        ("因子值|因子单位", "2|kgCO2e/kg", "2|kgCO2e/件", False),
        ("因子值|因子单位", "3000|gCO2e/kg", "3|kgCO2e/kg", True),
        ("排放因子|因子值|因子单位", "ABS||", "|2|kgCO2e/kg", False),
        ("排放因子|因子值|因子单位", "|2|kgCO2e/kg", "ABS||", False),
        ("部件种类", "电机", "Motor", True),
        ("排放因子|因子值|因子单位", "ABS|2|kgCO2e/kg", "ABS||", False),
    ],
)
def test_two_lists_must_agree(heading, first, second, agree):
    lists = [library(物料库=f"物料编码|{heading}\nP1|{cells}") for cells in (first, second)]
    assert Model(lists=lists).errors == ([] if agree else ["parts-lists-disagree"])


@pytest.mark.parametrize(
    ("own", "listed", "values"),
    [
        ("总重(g)\nP1|外壳|2|70", "单件质量(g)\nP1|外壳|9", {"piece_mass": None}),
        ("运输方式\nP1|外壳|2|铁路", "运输工具\nP1|外壳|重型货车", {"vehicle": None}),
        ("备注\nP1|外壳|2", "运输方式|运输工具\nP1|外壳|公路|重型货车", {"vehicle": "重型货车"}),
        ("供货比例\nP1|外壳|2|100%", "供应商|运输距离(km)\nP1|外壳|甲厂|50", {"supplier": None, "distance": 50}),
        ("备注\nP1|外壳|2", "运输工具\nP1|外壳|重型货车", {"vehicle": "重型货车"}),
        ("供货比例\nP1|外壳|2|100%", "材质\nP1|外壳|ABS", {"material": "ABS"}),
        ("排放因子\nP1|外壳|2|PP", "因子值|因子单位\nP1|外壳|3|kgCO2e/kg", {"factor_name": "PP", "factor_value": None}),
        ("部件种类\nP1|外壳|2|不计入", "材质\nP1|外壳|ABS", {"material": None}),
        ("备注\nP1|外壳|2", "材质\n|外壳|ABS", {"material": "ABS"}),
        ("备注\nP1|外壳|2", "材质\nP2|外壳|ABS", {"material": None}),
        ("备注\n|外壳|2", "材质\nP2|外壳|ABS", {"material": "ABS"}),
        ("备注\n|外壳|2", "材质\nP2|外壳|ABS\nP3|外壳|ABS", {"material": None}),
        ("封装\n|电阻|2|0603", "封装|单件质量(g)\n|电阻|0805|5\n|电阻|0603|2", {"piece_mass": 0.002}),
    ],
)
def test_a_list_fills_only_what_the_row_leaves_open(own, listed, values):
    [row] = Model(f"物料编码|名称|数量|{own}", 物料库=f"物料编码|名称|{listed}").goods
    assert {key: row.values.get(key) for key in values} == values


def test_a_list_brings_the_factors_that_its_parts_name():
    parts = library(物料库="物料编码|材质\nP1|甲", 排放因子="名称|数值|单位\n甲|2|kgCO2e/kg\n乙|3|kgCO2e/kg")
    factors = Model(lists=[parts, parts]).study.rows(Role.FACTORS)
    assert [(row.name, row.file) for row in factors] == [("甲", "0.xlsx")]


def test_a_fault_in_a_list_stops_only_the_models_that_use_its_row():
    assert [len(Model(物料库=f"物料编码|单件质量(g)\n{code}|很重").errors) for code in ("P1", "P2")] == [1, 0]


def answered(note, answer, producer="", code="P1"):
    cells = {"subject": "问", "code": code, "as_written": note, "producer": producer, ANSWER.key: answer}
    columns = (ANSWER, *HIDDEN)
    return library(待回答=[[each.label.zh for each in columns], [cells.get(each.key) or None for each in columns]])


@pytest.mark.parametrize(
    ("need", "answer", "key", "value"),
    [
        ("mass", 35, "piece_mass", 0.035),
        ("size", "35 g", "piece_mass", 0.035),
        ("class", "电机", "part_class", PartClass.MOTOR),
        ("class", "ABS", "material", "ABS"),
        ("factor", "ABS", "factor_name", "ABS"),
        ("factor", "2 kgCO2e/件", "factor_value", 2),
        ("mass", "不知道", "piece_mass", None),
        ("material", "不知道，用估算", "material", None),
        ("material", "电机", "material", "电机"),
        ("material", "35 g", "piece_mass", None),
        ("size", "30 mm", "spec", "30 mm"),
        ("length", 30, "spec", "L=30mm"),
    ],
)
def test_an_answer_goes_where_it_belongs(need, answer, key, value):
    assert Model(lists=[answered(f"needs={need}", answer)]).goods[0].values.get(key) == value


def test_another_producers_answer_is_not_taken():
    assert "piece_mass" not in Model(lists=[answered("needs=mass", 35, "别家")]).goods[0]


@pytest.mark.parametrize(("unit", "mass"), [("cm", 0.004), ("L", None)])
def test_goods_by_length_are_weighed_by_the_metre(unit, mass):
    [row] = Model(f"物料编码|名称|数量|单位\nP1|导线|50|{unit}", [answered("needs=mass; per=m", 8)]).goods
    assert row.number("row_mass") == (mass and pytest.approx(mass))


def test_a_mass_for_each_metre_gives_way_to_the_rows_own():
    [row] = Model("物料编码|名称|数量|单位|单件质量(g)\nP1|导线|5|m|3", [answered("needs=mass; per=m", 8)]).goods
    assert (row.number("piece_mass"), "row_mass" in row) == (0.003, False)


@pytest.mark.parametrize(
    ("answers", "count", "spec"),
    [(["80*45mm"], 1, "80*45mm"), (["很小", "没有"], 0, "没有"), ([0, "9*5cm"], 1, "9*5cm")],
)
def test_the_last_answer_says_whether_a_model_has_a_board(answers, count, spec):
    _, board = Model(lists=[answered("needs=board", answer, code="PCB@A") for answer in answers]).goods
    assert (board.name, board.number("amount"), board.text("spec")) == ("PCB", count, spec)


def test_a_list_may_give_a_board_by_its_name_and_mass():
    _, board = Model(物料库="物料编码|名称|单件质量(g)\nPCB@A|灯板|30").goods
    assert (board.name, board.number("amount"), board.number("piece_mass")) == ("灯板", 1, 0.03)
    assert len(Model(物料库="物料编码|名称|材质\nPCB@A|灯板|FR-4").goods) == 1


def test_a_stored_list_of_open_parts_replaces_the_answer_that_it_asked_for_again():
    first, second = (
        library(物料库=f"物料编码|材质|程序的猜测\nP1|{cells}") for cells in ("XK-9", "PP|not material=XK-9")
    )
    model = Model(lists=[first, second])
    assert (model.goods[0].text("material"), model.errors) == ("PP", [])


@pytest.mark.parametrize(
    ("heading", "cell", "note", "is_answer"),
    [
        ("单件质量(kg)", "0.05", "piece_mass=0.05", False),
        ("单件质量(kg)", "0.06", "piece_mass=0.05", True),
        ("单件质量(kg)", "0.06", "piece_mass=", True),
        ("材质", "abs", "material=ABS", False),
        ("材质", "PP", "material=ABS", True),
        ("材质", "", "material=None", False),
        ("部件种类", "电机", "part_class=电机", False),
        ("部件种类", "电池", "part_class=motor", True),
    ],
)
def test_only_a_guess_that_was_changed_is_an_answer(heading, cell, note, is_answer):
    [row] = Model(物料库=f"物料编码|{heading}|程序的猜测\nP1|{cell}|{note}").goods
    assert bool(row.listed) is is_answer


@pytest.mark.parametrize(
    ("table", "errors", "count"),
    [
        ("物料编码|单件质量(g)|运输距离(km)\nP1|5|30\nP2|很重|很远", [], 0),
        ("物料编码|单件质量(g)|某栏\nP1|5|甲", [], 0),
        ("物料编码|单件质量(g)|单件质量(g)\nP1|5|7", ["column-twice"], 1),
        ("物料编码|单件质量(g)\nP1|很重", ["not-a-number"], 1),
    ],
)
def test_a_list_passes_on_the_faults_of_used_rows_and_the_errors_outside_all_rows(table, errors, count):
    model = Model(lists=[library(物料库=table)])
    passed = [found for found in model.findings if found.place and found.place.file == "0.xlsx"]
    assert (model.errors, len(passed)) == (errors, count)


def test_a_list_that_cannot_be_read_does_not_disagree_as_well():
    lists = [library(物料库=f"物料编码|单件质量(g)\nP1|{mass}") for mass in (5, "很重")]
    assert Model(lists=lists).errors == ["not-a-number"]


def test_only_a_list_that_was_drawn_on_joins_the_models_files():
    lists = [library(物料库=f"物料编码|材质\n{code}|ABS") for code in ("P9", "P1")]
    assert [file.name for file in Model(lists=lists).study.files] == ["A.xlsx", "1.xlsx"]


FORM = "过程名称|拆解\n所属阶段|{stage}\n产品输出\n项目|单位|数量\n台灯|台|1\n能源输入\n项目|单位|数量\n电力|kWh|3"


def test_what_is_a_parts_list():
    parts = "物料编码|材质\nP1|ABS"
    assert library(物料库=parts, 产品清单=MODELS) is None
    assert library(物料库=parts, 拆解=FORM.format(stage="生命末期")) is None
    assert library(物料库="下周盘点") is None
    listed = library(
        Sheet1=f"物料库\n生产者名称|甲厂\n{parts}", 供应商="供应商|运输距离(km)\n乙厂|50", 客户="客户名称|客户邮箱"
    )
    assert (listed.producer, listed.parts) == ("甲厂", 1)
    assert [(found.code, found.place.sheet) for found in listed.findings] == [("sheet-unknown", "供应商")]


@pytest.mark.parametrize(("stage", "left"), [("生命末期", []), ("制造", ["废电器"])])
def test_a_models_form_for_its_end_of_life_replaces_the_factorys_disposal(stage, left):
    own = sheets(CESA, {"产品型号": "A"}, 原材料获取=None, 制造=None, 拆解=FORM.format(stage=stage))
    model = Model(own, 生命末期="名称|数量|单位|处理方式\n废电器|1|kg|填埋")
    assert (model.names(Stage.END_OF_LIFE), model.names(Stage.MANUFACTURING)) == (left, ["电力"])


def test_a_models_omissions_add_to_the_factorys_and_its_disposal_replaces():
    def tables(name):
        return {"取舍": f"名称|估算排放(kgCO2e)\n{name}|0.01", "生命末期": f"名称|数量|单位|处理方式\n{name}|1|kg|填埋"}

    model = Model(sheets(info={"产品型号": "A"}, **tables("甲")), **tables("乙"))
    assert [row.name for row in model.study.rows(Role.OMITTED)] == ["甲", "乙"]
    assert model.names(Stage.END_OF_LIFE) == ["甲"]


@pytest.mark.parametrize(
    ("listed", "own", "years"), [("", None, 3), (5, None, 5), (5, "使用年限|7|年", 7), (5, "运行功率|9|W", 5)]
)
def test_a_use_parameter_is_the_models_own_or_its_rows_or_the_factorys(listed, own, years):
    head = "参数|数值|单位"
    study = Model(
        sheets(info={"产品型号": "A", "系统边界": None}, 使用=own and f"{head}\n{own}"),
        info={"系统边界": "全生命周期"},
        产品清单=f"产品型号|统计期产量|使用年限|物料清单\nA|1|{listed}|A.xlsx",
        使用=f"{head}\n使用年限|3|年\n年耗电量|40|kWh",
    ).study
    assert (study.use.number("years"), study.use.number("yearly_energy")) == (years, 40)


def test_only_a_models_own_use_sheet_outlives_a_boundary_without_use():
    use = "参数|数值|单位\n使用年限|3|年"
    assert Model(使用=use).study.use is None
    assert Model(sheets(使用=use)).study.use.number("years") == 3
    assert Model(info={"系统边界": "全生命周期"}).study.use is None


def test_a_functional_unit_falls_back_on_the_model_and_its_types_life():
    models = f"产品型号|统计期产量|依据标准|产品类型|物料清单\nA|1|{CNLIC}|便携式|A.xlsx"
    whole, gate = (Model(info={"系统边界": text}, 产品清单=models).study for text in ("全生命周期", "从摇篮到大门"))
    assert (whole.info.text("functional_unit"), gate.info.text("functional_unit")) == ("1台使用5年的A", "1台A")


def test_a_model_that_was_not_made_may_state_its_output_in_its_workbook():
    study = Model(sheets(info={"统计期产量": 30}), 产品清单=MODELS.replace("100", "0")).study
    assert study.info.number("output") == 30


@pytest.mark.parametrize(
    ("tables", "is_stopped"),
    [
        ({"制造": "名称|数量|单位|适用产品\n电力|800|kWh|A\n电力|很多|kWh|B"}, False),
        ({"制造": "名称|数量|单位|适用产品\n电力|很多|kWh|A"}, True),
        ({"产品清单": MODELS.replace("300", "很多")}, True),
        ({"产品清单": MODELS.replace("300", "很多"), "制造": "名称|数量|单位|适用产品\n电力|800|kWh|A"}, False),
    ],
)
def test_a_fault_in_another_models_row_stops_this_one_only_where_they_share_a_meter(tables, is_stopped):
    assert bool(Model(**tables).errors) is is_stopped


def test_a_factors_further_gas_is_for_the_same_models():
    factors = "名称|温室气体|数值|单位|适用产品\n甲|CO2|3|kg/kg|B\n|CH4|0.5|kg/kg\n乙|CO2|7|kg/kg"
    assert [row.name for row in Model(排放因子=factors).study.rows(Role.FACTORS)] == ["乙"]


def test_a_row_that_names_a_model_replaces_those_for_all_with_its_further_rows():
    disposal = """名称|数量|单位|处理方式|占比(%)|适用产品
        甲|1|kg|填埋
        乙|1|kg|焚烧|30|A\n|||填埋|70
        丙|1|kg|焚烧|40|B\n|||填埋|60"""
    kept = [row for row in Model(生命末期=disposal).study.activity_rows() if row.table.stage is Stage.END_OF_LIFE]
    assert [(row.index, row.carries_on) for row in kept] == [(2, False), (3, True)]


def test_each_group_of_models_that_share_meters_has_a_name_of_its_own():
    meters = "名称|数量|单位|适用产品|分配\n电力|8|kWh\n电力|7|kWh|A\n电力|6|kWh|A、B\n电力|5|kWh|A\n电力|4|kWh||甲线"
    study = Model(制造=meters, 产品清单=f"{MODELS}\nC|壁灯|50|C.xlsx").study
    groups = [row.text("allocation") for row in study.activity_rows() if not row.table.goods]
    assert groups == ["全厂", "部分型号 1", "部分型号 2", "部分型号 1", "甲线"]


def test_a_meter_is_reconciled_in_its_own_unit_and_not_where_nothing_was_made():
    factory, _ = works(制造="名称|数量|单位|适用产品\n电力|800|kWh|A\n柴油|3|t|B", 产品清单=MODELS.replace("100", "0"))
    assert [(say(each.unit, "en"), each.total) for each in meters_of(factory, factory.rows)] == [("t", 3)]


@pytest.mark.parametrize(
    ("tables", "is_doubted"),
    [
        ({"制造": "名称|数量|单位|适用产品\n电力|800|kWh\n电力|300|kWh|A\n电力|500|kWh|B"}, True),
        ({"制造": "名称|数量|单位|适用产品\n电力|900|kWh\n电力|300|kWh|A\n电力|500|kWh|B"}, False),
        ({"制造": "名称|数量|单位|适用产品\n电力|800|kWh\n电力|800|kWh|A"}, False),
        ({"制造": "名称|数量|单位|适用产品\n柴油|800|kg\n电力|300|kWh|A\n电力|500|kWh|B"}, False),
        ({"产品清单": f"{MODELS}\n全厂产量||400"}, True),
        ({"产品清单": f"{MODELS}\n全厂产量||400|C.xlsx"}, False),
        ({"产品清单": f"{MODELS}\n其他产品||400"}, False),
    ],
)
def test_a_whole_that_is_listed_beside_its_parts_is_doubted(tables, is_doubted):
    assert ("whole-with-parts" in {found.code for found in works(**tables)[0].findings}) is is_doubted


@pytest.mark.parametrize(
    ("lines", "kept", "told"),
    [
        ("A|台灯|1|A.xlsx", ["function", "specification"], 0),
        ("A|台灯|1|A.xlsx\nB|台灯|1|B.xlsx\n其他|别的|1", ["function"], 1),
        ("A|台灯|1|A.xlsx\nB|夹灯|1|B.xlsx", [], 2),
        ("A|台灯|1|A.xlsx|照桌面\nB|夹灯|1|B.xlsx|照床头", [], 1),
    ],
)
def test_words_about_one_model_are_not_taken_for_all(lines, kept, told):
    factory, _ = works(
        {"产品功能": "照明", "技术参数": "9 W"}, 产品清单=f"产品型号|产品名称|统计期产量|物料清单|产品功能\n{lines}"
    )
    assert [key for key in ("function", "specification") if key in factory.draft.info] == kept
    assert sum(len(found.places) for found in factory.findings if found.code == "text-not-for-all-models") == told


@pytest.mark.parametrize(
    ("tables", "is_said"), [({}, True), ({"制造": None}, False), ({"产品清单": f"{MODELS}\n其他||5"}, False)]
)
def test_a_meter_is_said_to_fall_on_the_listed_models_unless_a_row_stands_for_the_rest(tables, is_said):
    assert ("meter-listed-models-only" in Model(**tables).codes) is is_said


@pytest.mark.parametrize(("heading", "sheet"), [("产品毛重(kg)", "产品清单"), ("备注", "基本信息")])
def test_a_blank_field_is_asked_for_in_the_models_row_or_else_in_the_factorys_fields(heading, sheet):
    blank = {"产品毛重(kg)": ""}
    study = Model(sheets(info=blank), info=blank, 产品清单=f"产品型号|统计期产量|物料清单|{heading}\nA|1|A.xlsx").study
    assert (study.info.place("gross_mass").sheet, study.info.place("gross_mass").file) == (sheet, None)


@pytest.mark.parametrize(("own", "client"), [("", ["甲", "a@example.com"]), ("乙", ["乙", ""])])
def test_a_models_own_client_does_not_get_anothers_address(own, client):
    models = f"产品型号|统计期产量|物料清单|客户名称\nA|1|A.xlsx|{own}\nB|1|B.xlsx|丙"
    study = Model(info={"客户名称": "甲", "客户邮箱": "a@example.com"}, 产品清单=models).study
    assert [study.info.text(key) for key in ("client", "client_email")] == client
    assert study.model.strangers == {"甲", "丙", "B", client[0]}


@pytest.mark.parametrize(("output", "counted"), [("3 t", 3000), ("3 km", 3)])
def test_an_output_in_mass_is_reconciled_in_kilograms(output, counted):
    factory, _ = works(产品清单=f"产品型号|统计期产量|物料清单\nA|{output}|A.xlsx")
    assert meters_of(factory, factory.rows)[0].bearers[0].output == counted


@pytest.mark.parametrize(("names", "is_one"), [("基本信息 制造", True), ("基本信息 BOM", False), ("制造 BOM", False)])
def test_a_products_workbook_has_its_fields_and_a_stage(names, is_one):
    assert is_products_workbook(book_of({name: [["甲"]] for name in names.split()}), SUPPLIER.standard) is is_one


def test_a_models_copies_hold_only_the_rows_that_it_uses_under_their_headers():
    listed = library(物料库="物料编码|材质\nP9|PC\nP1|ABS", 排放因子="名称|数值|单位\nABS|2|kgCO2e/kg\nPC|3|kgCO2e/kg")
    bill, parts = Model(f"台灯\n{BILL}", [listed]).study.files
    assert [list(sheet.rows) for sheet in parts.book.sheets] == [[0, 2], [0, 1]]
    assert bill.bands == {"BOM": {1: Band.HEADER, 2: Band.DATA}}


def test_only_goods_that_have_nothing_but_a_name_are_told_apart_within_their_model():
    def marks(model):
        goods = "名称|物料编码|规格型号|数量|单位\n支架|||1|个\n|||3|个\n支架|P1||1|个\n支架||M3|1|个\n支架|||2|个"
        return {
            row.index: mark
            for row, mark in namesakes(Read({"产品型号": model}, 原材料获取=goods, 制造=METERS).study).items()
        }

    assert {index: mark.split()[1] for index, mark in marks("A").items()} == {1: "1/2", 5: "2/2"}
    assert marks("A") != marks("B")


def test_a_list_of_questions_has_one_header_and_keeps_answers_about_no_part_as_replies():
    part, other = answered("needs=mass", 35), answered("", "见检测报告")
    assert (part.bands, part.replies, len(other.replies)) == ({"待回答": {0: Band.HEADER, 1: Band.DATA}}, [], 1)


def test_a_row_for_another_model_replaces_nothing_of_this_ones():
    model = Model(生命末期="名称|数量|单位|处理方式|适用产品\n甲|1|kg|填埋\n乙|1|kg|焚烧|B")
    assert model.names(Stage.END_OF_LIFE) == ["甲"]


def test_a_models_own_delivery_leaves_it_the_factorys_way_to_disposal():
    table = """运输产品名称|所属过程/阶段|运输质量(kg)|运输距离(km)|适用产品
        整机|交付|3|100\n废机|生命末期|3|50\n整机|交付|3|700|A"""
    study = Model(info={"依据标准": CESA}, **{"B.3 运输": table}).study
    assert [row.number("distance") for row in study.rows(Role.FREIGHT)] == [50, 700]
