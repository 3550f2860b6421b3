"""One model's study, from its factory's rows, its own file and the parts lists."""

import pytest

from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import say
from cfp_xl.model.workbook.factory import FileRole, InputFile
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.factory.assembly import model_study
from cfp_xl.reading.factory.library import fill_blanks
from cfp_xl.reading.factory.list_file import read_parts_list
from cfp_xl.reading.factory.meters import meters_of
from cfp_xl.reading.factory.own_files import read_own
from cfp_xl.reading.factory.workbook import read_factory
from cfp_xl.standards.tables.confirmations import ANSWER, HIDDEN
from tests.building import DB11, book_of, rows, sheets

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


def answered(note, answer, producer=""):
    cells = {"subject": "问", "code": "P1", "as_written": note, "producer": producer, ANSWER.key: answer}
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
