"""Suppliers, clients, English names and scenarios are typed once, and reach the models that they are for."""

import pytest

from cfp_xl.model.findings import Findings
from cfp_xl.model.terms import Language
from cfp_xl.model.workbook.factory import FileRole, InputFile
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.factory.assembly import model_study
from cfp_xl.reading.factory.own_files import read_own
from cfp_xl.reading.factory.workbook import read_factory
from tests.building import book_of, rows, sheets
from tests.factories import BILLS, MODELS


def study_of(position, **tables):
    factory, _ = read_factory(book_of(sheets(原材料获取=None, 产品清单=MODELS, **tables)))
    bill = InputFile("A.xlsx", FileRole.BILL, book_of({"物料清单": rows(BILLS["A"])}))
    return model_study(factory, position, next(read_own(factory, [position], bill)), Findings())


@pytest.mark.parametrize("sheet", ["客户名称\n甲\n乙", "客户\n客户名称\n甲\n乙", "客户\n今年\n客户名称|语言\n甲\n乙"])
def test_clients_may_be_listed_by_name_alone(sheet):
    assert [row.text("client") for row in study_of(0, 客户=sheet).rows(Role.CLIENTS)] == ["甲", "乙"]


def test_a_model_has_its_own_clients_and_those_of_all():
    clients = "客户名称|客户邮箱|语言|适用产品\n甲|a@example.com|中文\n乙|b@example.com|English|B"
    first, second = (study_of(position, 客户=clients).rows(Role.CLIENTS) for position in (0, 1))
    assert [row.text("client") for row in first] == ["甲"]
    assert [(row.text("client"), row.values["lang"]) for row in second] == [("甲", Language.ZH), ("乙", Language.EN)]


def test_a_scenario_s_further_rows_are_for_the_same_models():
    scenarios = "情景|对象|新值|适用产品\n轻|外壳|减少10%|B\n|支架|减少10%\n省|电力|减少5%"
    names = [[row.name for row in study_of(position, 情景=scenarios).rows(Role.SCENARIOS)] for position in (0, 1)]
    assert names == [["电力"], ["外壳", "支架", "电力"]]


def test_a_guess_that_nobody_changed_in_a_list_is_no_answer():
    listed = "物料编码|单件质量(kg)|材质|程序的猜测\nP1|0.00005|PP|piece_mass=5e-05; material=ABS"
    _, library = read_factory(book_of(sheets(原材料获取=None, 产品清单=MODELS, 物料库=listed)))
    [entry] = library.by_code["p1"]
    assert ("piece_mass" in entry, entry.text("material")) == (False, "PP")


def test_a_whole_sentence_may_be_given_in_english():
    study = study_of(0, 英文名称="中文|英文\n生产家用的台灯、夹灯和其他照明产品。|Makes lamps.\n备注：无|No remarks")
    assert [row.text("english") for row in study.rows(Role.TRANSLATIONS)] == ["Makes lamps.", "No remarks"]
