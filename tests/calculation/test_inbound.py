import pytest
from pytest import approx

import cfp_xl
from cfp_xl.model.results.comparison import Cause
from cfp_xl.model.results.conformity import Verdict
from cfp_xl.model.terms import DataType, Kind
from cfp_xl.review.comparability import ledger_of
from cfp_xl.review.comparison import compare
from cfp_xl.review.conformity import check_conformity
from tests.analysing import assessed
from tests.building import DB11, GBT, SHENZHEN, compute
from tests.factories import by_model, factory

FREIGHT = "名称|数值|单位\n货车|0.5|kgCO2e/(t·km)"
GOODS = "名称|数量|单位|供应商|因子值|因子单位\n外壳|2|kg|甲厂|1|kgCO2e/kg"
GOODS += "\n底板|3|kg|乙厂|1|kgCO2e/kg\n垫片|1|kg||1|kgCO2e/kg"
SUPPLIERS = "供应商|运输方式|运输距离(km)\n甲厂|货车|1000"


def answer(text):
    return f"疑问对象|确认的数值|确认理由\n到厂运输的平均值||{text}"


def carried(**tables):
    return compute(**{"原材料获取": GOODS, "供应商": SUPPLIERS, "排放因子": FREIGHT} | tables)


@pytest.mark.parametrize("text", ["货车 1200 km", "货车，约1,200公里", "一般货车１２００千米左右", "'1200km 货车"])
def test_one_answer_serves_the_goods_that_state_no_transport(text):
    computed = carried(数据确认=answer(text))
    assert computed.total == approx(6 + 0.002 * 1000 * 0.5 + 0.004 * 1200 * 0.5)
    assert "inbound-unstated" not in computed.codes
    line = [line for line in computed.footprint.lines if line.kind is Kind.TRANSPORT][-1]
    assert (line.data_type, line.activity.source) == (DataType.SECONDARY, "到厂运输的平均值")
    assert str(line.place) == "数据确认!C2"


@pytest.mark.parametrize(
    "text", ["", "货车", "'300 km", "货车 200-300 km", "马车 300 km", "货车 300 英里", "ABS 300", "货车 300000 km"]
)
def test_the_question_stays_until_it_has_a_mode_and_a_distance(text):
    computed = carried(数据确认=answer(text))
    [asked] = [found for found in computed.findings if found.code == "inbound-unstated"]
    assert (computed.total, asked.doubt) == (approx(7), False)
    assert text.strip("'") in asked.message.zh


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_every_option_is_read(lang):
    [query] = [found.query for found in compute().findings if found.code == "inbound-unstated"]
    assert all(compute(数据确认=answer(getattr(option, lang))).total > 1 for option in query.options)


def test_a_row_for_the_other_suppliers_comes_before_the_answer():
    computed = carried(供应商=SUPPLIERS + "\n其他供应商|货车|100", 数据确认=answer("货车 1200 km"))
    assert computed.total == approx(7 + 0.004 * 100 * 0.5)


def test_goods_with_no_mass_are_carried_at_what_the_scales_leave():
    goods = "名称|数量|单位|因子值|因子单位\n外壳|2|kg|1|kgCO2e/kg\n电机|1|个|4|kgCO2e/个"
    computed = carried(info={"产品净重": 5}, 原材料获取=goods, 数据确认=answer("货车 100 km"))
    assert computed.total == approx(6 + 0.005 * 100 * 0.5)


def test_a_parts_library_comes_before_the_average(tmp_path):
    library = (
        "物料编码|单件质量(kg)|因子值|因子单位|运输方式|运输距离(km)\nP1|0.5|4|kgCO2e/kg|货车|2000\nP2|0.25|8|kgCO2e/kg"
    )
    factory(tmp_path, 物料库=library, 排放因子=FREIGHT, 供应商="供应商|运输方式|运输距离(km)\n其他|货车|400")
    stages = by_model(cfp_xl.check(tmp_path, jobs=1))["A"]["stages"]
    assert stages["raw_materials"] == approx(6 + 0.0005 * 2000 * 0.5 + 0.0005 * 400 * 0.5)


def test_a_first_average_is_no_real_change():
    old, new = (ledger_of(assessed(数据确认=answer(text)), None) for text in ("", "公路运输 300 km"))
    assert {effect.cause for effect in compare(old, new).effects} == {Cause.ESTIMATE}


@pytest.mark.parametrize(
    ("standard", "clause", "verdict"),
    [(GBT, "4.4.2.3.2", Verdict.MET), (SHENZHEN, "6.3.1.1 b)", Verdict.NOT_MET), (DB11, "7.1.1", Verdict.NOT_MET)],
)
def test_an_average_covers_the_transport_but_is_no_primary_data(standard, clause, verdict):
    header = "名称|类别|数量|单位|因子值|因子单位|数据类型"
    goods = f"{header}\n外壳|原材料|1|kg|1|kgCO2e/kg|现场\n纸箱|包装|1|kg|1|kgCO2e/kg|现场"
    tables = {"原材料获取": None, "部件清单": goods} if standard == DB11 else {"原材料获取": goods}
    done = compute(
        standard, 数据确认=answer("公路运输 300 km"), 制造="名称|数量|单位|数据类型\n电力|1|kWh|现场", **tables
    )
    results = check_conformity(done.study, done.footprint, done.findings, [], []).clauses
    assert verdict in [result.verdict for result in results if result.clause == clause]


@pytest.mark.parametrize(("masses", "kg"), [({"产品净重": 3}, 3), ({"产品净重": 3, "产品毛重": 5}, 5), ({}, 1)])
def test_unweighed_goods_are_carried_at_the_gross_mass_or_else_the_net(masses, kg):
    goods = "名称|数量|单位|因子值|因子单位\n甲|1|kg|0|kgCO2e/kg\n乙|1|件|0|kgCO2e/件\n丙|1|件|0|kgCO2e/件"
    usual, own = "供应商|运输方式|运输距离(km)\n其他|货车|100", "名称|数值|单位\n货车|10|kgCO2e/(t·km)"
    assert compute(info=masses, 原材料获取=goods, 供应商=usual, 排放因子=own).total == approx(kg)


def test_what_the_gross_mass_leaves_is_less_the_weighed_packaging():
    goods = (
        "名称|类别|数量|单位|因子值|因子单位\n甲|原材料|3|kg|0|kg/kg\n乙|原材料|1|件|0|kg/件\n纸箱|包装|0.5|kg|0|kg/kg"
    )
    computed = carried(info={"产品净重": 5, "产品毛重": 6}, 原材料获取=goods, 数据确认=answer("货车 100 km"))
    assert computed.total == approx(0.006 * 100 * 0.5)


@pytest.mark.parametrize(("cells", "km"), [("货车|100", 100), ("", 1200)])
def test_a_row_for_the_others_counts_only_where_it_states_transport(cells, km):
    computed = carried(供应商=f"{SUPPLIERS}\n其他|{cells}", 数据确认=answer("货车 1200 km"))
    assert computed.total == approx(7 + 0.004 * km * 0.5)
