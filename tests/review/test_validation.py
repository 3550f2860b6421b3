import pytest

from cfp_xl.locale.conformity import JUDGE_BALANCE
from cfp_xl.model.results.conformity import Verdict
from cfp_xl.model.workbook.clauses import Check
from tests.building import CESA, CNLIC, DB11, GBT, SHENZHEN
from tests.conforming import GOODS, checked

MET, NOT_MET, NOT_APPLICABLE, TO_JUDGE = Verdict
MASSES = {"产品净重": 10, "产品毛重": 12}
PRICED = "|1|kgCO2e/kg"
BOX = f"\n纸箱|2|kg{PRICED}|包装"


def assert_verdict(study, check, verdict, code):
    assert study.result(check).verdict is verdict
    assert verdict is NOT_MET or code not in study.codes


@pytest.mark.parametrize(
    ("goods", "waste", "verdict", "code"),
    [
        (f"钢|10|kg{PRICED}{BOX}", 0, MET, "inputs-too-light"),
        (f"钢|10000|g{PRICED}{BOX}", 0, MET, "inputs-too-heavy"),
        (f"钢|4|kg{PRICED}\n电机|3|件|1|kgCO2e/件||2{BOX}", 0, MET, "inputs-too-light"),
        (f"钢|8.9|kg{PRICED}{BOX}", 0, NOT_MET, "inputs-too-light"),
        (f"钢|17|kg{PRICED}{BOX}", 0, NOT_MET, "inputs-too-heavy"),
        (f"钢|17|kg{PRICED}{BOX}", 7, MET, "inputs-too-heavy"),
        (f"钢|13|kg{PRICED}{BOX}", 0, TO_JUDGE, "inputs-too-heavy"),
        (f"钢|17.7|kg{PRICED}{BOX}", 6, MET, "inputs-too-heavy"),  # 1.7 kg over, within a tenth of 18
        (f"钢|17.9|kg{PRICED}{BOX}", 6, TO_JUDGE, "inputs-too-heavy"),
        (f"钢|4|kg{PRICED}\n电机|3|件|1|kgCO2e/件", 0, TO_JUDGE, "inputs-too-light"),
    ],
)
def test_inputs_against_the_product(goods, waste, verdict, code):
    study = checked(
        info=MASSES,
        原材料获取=f"{GOODS}|类别|单件质量\n{goods}",
        制造=f"{GOODS}|类别\n边角料|{waste}|kg{PRICED}|废弃物",
    )
    assert_verdict(study, Check.INPUT_BALANCE, verdict, code)


def test_gases_suppliers_and_transport_count_a_mass_once():
    study = checked(
        info={"产品净重": 10},
        原材料获取="名称|数量|单位|供应商|供货比例|运输方式|运输距离\n料|10|kg|甲|60|公路运输|100\n|||乙|40|公路运输|100",
        排放因子="名称|数值|单位|温室气体\n料|1|kg/kg|CO2\n料|0.01|kg/kg|CH4",
    )
    assert study.result(Check.INPUT_BALANCE).evidence.zh.startswith("投入 10 kg")


def test_a_parts_list_balances_without_factors():
    parts = {"原材料获取": None, "部件清单": "部件名称|数量|质量|是否舍弃\n机箱|1|9.95|否\n螺丝|1|0.05|是"}
    assert checked(DB11, {"产品净重": 10}, **parts).result(Check.INPUT_BALANCE).verdict is MET
    assert checked(DB11, {"产品净重": 20}, **parts).result(Check.INPUT_BALANCE).verdict is NOT_MET
    assert checked(DB11, **parts).result(Check.INPUT_BALANCE).verdict is TO_JUDGE


@pytest.mark.parametrize(
    ("amounts", "verdict"), [((12, 12), MET), ((10, 10), TO_JUDGE), ((7.2, 4.8), NOT_MET), ((14, 14), NOT_MET)]
)
def test_end_of_life_against_product_and_packaging(amounts, verdict):
    table = f"{GOODS}|处理方式|占比\n废料|{amounts[0]}|kg{PRICED}|焚烧|60\n废料|{amounts[1]}|kg{PRICED}|填埋|40"
    study = checked(info=MASSES | {"系统边界": "原材料获取、制造、生命末期"}, 生命末期=table)
    assert_verdict(study, Check.END_OF_LIFE_BALANCE, verdict, "end-of-life-unbalanced")


def test_recyclables_balance_at_their_whole_mass():
    form = f"""过程名称|拆解
        所属阶段|生命末期
        产品输出
        项目|单位|数量
        路由器|件|1
        可回收材料
        {GOODS}|回收率(%)|质量修正系数
        废钢|12|kg{PRICED}|80|0.5"""
    study = checked(CESA, MASSES | {"系统边界": "原材料获取、制造、生命末期"}, 拆解=form)
    assert study.result(Check.END_OF_LIFE_BALANCE).evidence.zh.startswith("生命末期共处理 12 kg")


@pytest.mark.parametrize(
    ("row", "verdict", "code"),
    [
        ("电力|5|kWh", MET, "energy-implausible"),
        ("电力|0.5|MWh", NOT_MET, "energy-implausible"),
        ("天然气|60|m³", NOT_MET, "energy-implausible"),
        ("电力|0.5|Wh", NOT_MET, "energy-implausible"),
        ("电力|0|kWh", NOT_MET, "no-production-energy"),
    ],
)
def test_energy_for_one_product(row, verdict, code):
    study = checked(info={"产品净重": 1}, 制造=f"名称|数量|单位\n{row}")
    assert_verdict(study, Check.NO_DOUBTS, verdict, code)


def test_a_years_bill_is_not_reported_again():
    study = checked(info={"产品净重": 1}, 制造="名称|数量|单位\n电力|500000|kWh")
    assert study.result(Check.NO_DOUBTS).verdict is NOT_MET
    assert [doubt.finding.code for doubt in study.doubts] == ["energy-implausible"]


POWER = "名称|数量|单位\n电力|2|kWh"
STEEL = f"{GOODS}\n钢|2|kg{PRICED}"
DUTY = "\n每天运行时间|8|h\n每年运行天数|200|天"
CHARGE = "\n单次使用时间|20|h\n单次充电时间|2|h"


@pytest.mark.parametrize(
    ("standard", "parameters", "verdict"),
    [
        (CNLIC, "额定输入功率|1.6|kW\n关机功率|0.5|W", MET),
        (CNLIC, "额定输入功率|1600|W\n关机功率|0|W", MET),
        (CNLIC, "额定输入功率|1.6|W\n关机功率|0.5|W", NOT_MET),
        (CNLIC, "额定输入功率|1600|kW\n关机功率|0.5|W", NOT_MET),
        (CNLIC, "额定输入功率|1.6|kW\n关机功率|0.5|kW", NOT_MET),
        (SHENZHEN, "关闭状态功耗|0.3|W\n睡眠状态功耗|1|W\n空闲状态功耗|8|W", MET),
        (CESA, "典型能耗|600|kWh", NOT_MET),
        (GBT, f"运行功率|40|W{DUTY}", MET),
        (GBT, f"运行功率|40|kW{DUTY}", NOT_MET),
        (GBT, f"单次充电电量|19|Wh{CHARGE}", MET),
        (GBT, f"单次充电电量|19|mWh{CHARGE}", NOT_MET),
    ],
)
def test_powers_in_the_wrong_unit(standard, parameters, verdict):
    info = {"系统边界": "原材料获取、制造、使用", "产品净重": 2, "产品类型": "便携式"}
    study = checked(standard, info, 使用=f"参数|数值|单位\n使用年限|5|年\n{parameters}", 制造=POWER, 原材料获取=STEEL)
    assert_verdict(study, Check.NO_DOUBTS, verdict, "power-implausible")


def test_a_computer_that_draws_more_when_off_than_when_idle():
    info = {"系统边界": "原材料获取、制造、使用", "产品净重": 2, "产品类型": "便携式"}
    use = "参数|数值|单位\n使用年限|5|年\n关闭状态功耗|8|W\n睡眠状态功耗|1|W\n空闲状态功耗|4|W"
    assert_verdict(checked(SHENZHEN, info, 使用=use, 制造=POWER), Check.NO_DOUBTS, NOT_MET, "power-implausible")


@pytest.mark.parametrize(
    ("row", "verdict"),
    [
        ("二氧化碳|2.2|kg", NOT_MET),  # 1 m³ of gas gives 2.16 kg
        ("二氧化碳|0.5|kg|锅炉烟气", NOT_MET),
        ("二氧化碳|0.05|kg", MET),
        ("二氧化碳|2.2|kg|焊接", MET),
        ("二氧化碳|2.2|kg|制程排放", MET),
        ("甲烷|0.08|kg", MET),
    ],
)
def test_fuel_co2_entered_twice(row, verdict):
    study = checked(制造=f"名称|数量|单位|备注\n电力|1|kWh\n天然气|1|m³\n{row}")
    assert_verdict(study, Check.NO_DOUBTS, verdict, "fuel-co2-twice")


@pytest.mark.parametrize(
    ("goods", "said"),
    [
        (f"钢|8|kg{PRICED}{BOX}", ["8 kg", "10 kg"]),
        (f"钢|30|kg{PRICED}{BOX}", ["32 kg", "15 kg"]),  # with no gross mass: 10 + 2 + 3 of waste
        ("电机|3|件|1|kgCO2e/件", ["电机"]),
    ],
)
def test_an_imbalance_gives_its_figures(goods, said):
    waste = f"{GOODS}|类别\n边角料|3|kg{PRICED}|废弃物"
    result = checked(info={"产品净重": 10}, 原材料获取=f"{GOODS}|类别\n{goods}", 制造=waste).result(Check.INPUT_BALANCE)
    assert [each for each in said if each not in result.evidence.zh] == []


def test_inputs_that_are_left_over_ask_for_the_waste_and_not_for_a_weighing():
    result = checked(info=MASSES, 原材料获取=f"{GOODS}\n钢|15|kg{PRICED}").result(Check.INPUT_BALANCE)
    assert (result.verdict, result.action) == (TO_JUDGE, JUDGE_BALANCE)


def test_end_of_life_is_not_balanced_against_a_gross_mass_alone():
    info = {"产品毛重": 12, "系统边界": "原材料获取、制造、生命末期"}
    study = checked(info=info, 生命末期=f"{GOODS}|处理方式\n废料|12|kg{PRICED}|焚烧")
    assert study.result(Check.END_OF_LIFE_BALANCE).verdict is TO_JUDGE
