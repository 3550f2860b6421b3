"""What a row's cells come to together: its units, what it takes from above, and its remarks."""

import pytest
from pytest import approx

from cfp_xl.model.findings import Findings
from cfp_xl.model.placeholders import named_verifier
from cfp_xl.model.terms import PowerSource
from cfp_xl.model.text import say
from cfp_xl.model.workbook.cells import Caveat, Cell
from cfp_xl.model.workbook.sharing import Sharing, weight
from cfp_xl.reading.clients import clients_of, english_names
from cfp_xl.reading.study import read_study
from tests.reading.typing_in import Read, book


@pytest.mark.parametrize(
    ("header", "line", "values"),
    [
        ("1月|2月", "1t|500kg", {"month_1": 1, "month_2": 0.5}),
        ("数量|单位", "2万|kg", {"amount": 20_000}),
        ("数量(kg)", "2万", {"amount": 20_000}),
        ("数量/台|单位", "2|kg", {"amount": 2}),
        ("质量|单位", "500|g", {"row_mass": 0.5}),
        ("质量(g)|单位", "500|kg", {"row_mass": 0.5}),
        ("质量(g)|单位", "500|件", {"row_mass": 0.5}),
        ("质量(g)|数量|单位", "500|2|t", {"row_mass": 0.5, "amount": 2}),
        ("因子值(gCO2e/g)|因子单位", "3|kgCO2e/kg", {"factor_value": 3}),
        ("因子值(tCO2e/t)|因子单位", "3|kgCO2e/kg", {"factor_value": 3}),
        ("损耗率(‰)", "5", {"scrap": 0.005}),
        ("损耗率(‰)", "5%", {"scrap": 0.05}),
        ("碳氧化率", "1", {"oxidation": 1}),
        ("碳氧化率", "98", {"oxidation": 0.98}),
        ("蒸汽焓值", "2,768", {"enthalpy": 2768}),
        ("数量(kg)|因子值(kgCO2e/kg)", "1,234|'0.5", {"amount": 1234}),
        ("数量|单位|备注", "1|kg|热值 42 GJ/t", {"amount": 1}),
        ("数量|单位|电力来源|备注", "1|kWh|绿证|绿证", {"power_source": PowerSource.CERTIFICATE}),
        ("1月|单位", "5|kWh/月", {"month_1": 5}),
        ("数量|1月|单位", "5|5|kWh/月", {"amount": 5}),
        ("底数|单位", "10|kg", {}),
        ("质量(g/台)", "500", {"row_mass": 0.5}),
        ("单件质量(kg/千件)", "500", {"piece_mass": 0.5}),
        ("损耗率(%)", "0.5", {"scrap": 0.005}),
        ("损耗率", "3", {"scrap": 0.03}),
        ("损耗率", "0", {"scrap": 0}),
        ("再生比例", "0.5", {"recycled": 0.005}),
        ("数量(g)|单位", "500g|g", {"amount": 500}),
        ("数量|单位|因子值(kgCO2e/t)|因子单位", "1|kg|3|gCO2e/kg", {"factor_value": 3}),
    ],
)
def test_a_row_that_is_read_in_silence(header, line, values):
    read = Read(制造=f"名称|{header}\n甲|{line}")
    assert ({key: read.rows[0].values[key] for key in values}, read.found) == (approx(values), [])


@pytest.mark.parametrize(
    ("header", "line", "found"),
    [
        ("1月|2月", "1t|5kWh", "units-disagree C2"),
        ("数量|单位", "5kg|斗", "unit-unknown C2"),
        ("数量(万kg)", "2万", "units-disagree B2"),
        ("数量(%)", "2", "not-a-number B2"),
        ("数量/台|单位", "2万|万kg", "units-disagree B2"),
        ("质量(kg)|单位", "5|g", "units-disagree C2"),
        ("因子值(tCO2e/kg)|因子单位", "3|kgCO2e/kg", "units-disagree B2"),
        ("因子值(tCO2e/kg)|因子单位", "3|碳", "word-unknown C2"),
        ("损耗率", "5kg", "unit-wrong-kind B2"),
        ("损耗率(kg)", "5", "unit-wrong-kind B2"),
        ("损耗率", "0.5", "scrap-may-be-fraction B2"),
        ("蒸汽焓值", "0", "out-of-range B2"),
        ("蒸汽焓值", "83.7", "out-of-range B2"),
        ("数量(kg)", "1,234", "comma-as-thousands B2"),
        ("因子值(kgCO2e/kg)", "1,200", "comma-as-thousands B2"),
        ("单位|备注", "kWh|绿证", "power-source-in-remark C2"),
        ("1月|单位", "产品净重|kg", "not-a-number B2"),
        ("处理方式", "焚烧，热值高", "remark-not-read B2"),
    ],
)
def test_a_row_with_one_finding(header, line, found):
    assert Read(制造=f"名称|{header}\n甲|{line}").found == [found]


@pytest.mark.parametrize(
    ("info", "table"),
    [
        ({}, {"生命末期": "名称|数量|单位\n甲|2|kg/年"}),
        ({}, {"过程": "统计周期|2024年2月\n能源输入\n项目|数量|单位\n电力|2|kWh/年"}),
    ],
)
def test_a_rate_needs_one_period_that_it_is_for(info, table):
    assert [found.split()[0] for found in Read(info, **table).found] == ["rate-without-period"]


@pytest.mark.parametrize(("written", "output"), [("600台/月", 3600), ("600台/年", 300), ("600台", 600)])
def test_an_output_for_a_month_or_year_becomes_the_periods(written, output):
    assert Read({"统计周期": "2024年1-6月", "统计期产量": written}).study.info.values["output"].value == approx(output)


def test_a_further_amount_is_for_the_base_quantity_above():
    read = Read(原材料获取="名称|数量|单位|底数|供货比例\n甲|30|kg|10|60\n|50|||40\n乙|7|kg")
    assert read.column("amount") == [3, 5, 7]


def test_a_period_of_days_is_a_share_of_a_mean_month():
    read = Read({"统计周期": "2024-01-01至2024-02-14", "统计期产量": "5台/天"}, 制造="名称|数量\n电力|100kWh/月")
    assert (read.column("amount"), read.study.info.values["output"].value) == ([approx(100 * 45 / 30.4375)], 5)


def test_milli_and_mega_are_not_guessed():
    assert "MWh" in next(iter(Read(制造="名称|数量|单位\n电力|1|mwh").findings)).hint.en


def test_limits_are_shown_in_their_unit():
    [found] = Read(制造="名称|数量(kg)|蒸汽焓值\n蒸汽|1|6000").findings
    assert "6000 kJ/kg, and must lie between 83.74 kJ/kg and 5000 kJ/kg" in found.message.en


@pytest.mark.parametrize(
    ("written", "score"),
    [
        ("2|3", [(2, None), (3, None)]),
        ("100%|1000%", [(None, 1), (None, 10)]),
        ("101%|1001%", [None, None]),
        ("2kg|6", [None, None]),
        ("好|不适用", [(2, None), (0, None)]),
    ],
)
def test_scores_of_completeness_and_precision(written, score):
    [row] = Read(数据质量=f"数据项|TeR|C|P\n甲|1|{written}").rows
    assert [row.values.get(key) for key in "CP"] == score


@pytest.mark.parametrize(("heading", "cell", "value"), [("(%)", 40, 0.4), ("(%)", "40%", 0.4), ("", 40, 40)])
def test_an_allocation_parameter_may_be_a_percentage(heading, cell, value):
    assert Read(分配=f"分配组|产品|产量|分配参数{heading}\n甲|R-1|1|{cell}").column("parameter") == [value]


def test_a_declared_unit_may_stand_in_the_number_format():
    assert Read({"声明单位": Cell(25, '0"kg"')}).study.declared.words.en == "25 kg"


def test_a_word_of_the_vocabulary_that_the_column_does_not_take():
    assert Read(过程="所属阶段|使用\n产品输出\n项目|单位|数量\n整机|台|1").found == ["word-unknown B1"]


@pytest.mark.parametrize(
    ("line", "factor", "found"),
    [
        ("||焚烧|40", "甲料", []),
        ("|||40", "甲料", []),
        ("||填埋|40", None, []),
        ("|||40|乙料", "乙料", []),
        ("|2|焚烧|40", "甲料", []),
        ("|2|焚烧", "甲料", ["name-inherited A3"]),
    ],
)
def test_a_further_row_keeps_the_factor_with_the_treatment(line, factor, found):
    read = Read(生命末期=f"名称|数量(kg)|处理方式|占比|排放因子\n废料|1|焚烧|60|甲料\n{line}")
    assert (read.column("name"), read.column("factor_name")[1], read.found) == (["废料"] * 2, factor, found)


def test_a_fault_is_inherited_and_reported_once():
    read = Read(原材料获取="名称|数量(kg)|运距(km)|损耗率\n甲|多|5|2\n||7")
    assert ([row.faulty for row in read.rows], read.found) == ([{"amount"}] * 2, ["not-a-number B2"])


def test_a_further_route_carries_the_same_goods():
    table = "运输产品名称|所属过程/阶段|运输质量(kg)|运输距离(km)\n整机|交付|3|100\n|||50"
    assert Read(standard="T/CESA 1360", **{"B.3 运输": table}).column("freight_mass") == [3, 3]


@pytest.mark.parametrize(
    ("line", "years", "found"),
    [
        ("数值|单位\n使用年限|5年|年", 5, []),
        ("数值|单位\n使用年限(月)|24", 2, []),
        ("数值(月)|备注\n使用年限|24", 2, []),
        ("数值|单位\n使用年限(月)||年", None, []),
        ("数值|单位\n使用年限(月)|24|年", float("nan"), ["units-disagree B2"]),
        ("数值|单位\n使用年限|24|斗", float("nan"), ["unit-unknown B2"]),
        ("数值|单位\n保修期||年", None, []),
        ("数值|单位\n保修期|2|年", None, ["field-unknown A2"]),
    ],
)
def test_a_use_parameters_unit(line, years, found):
    read = Read(使用=f"参数|{line}")
    assert (read.study.use.number("years"), read.found) == (years and approx(years, nan_ok=True), found)


@pytest.mark.parametrize(
    ("lines", "is_doubted"),
    [
        ("14h/周\n每年运行天数|363|天", True),
        ("14h/周\n每年运行天数|364|天", False),
        ("14h/周", False),
        ("|h/周\n每年运行天数|9|天", False),
        ("2h/天\n每年运行天数|9|天", False),
    ],
)
def test_hours_are_doubted_where_idle_days_are_taken_off_twice(lines, is_doubted):
    assert ("hours-averaged B2" in Read(使用=f"参数|数值|单位\n每天运行时间|{lines}").found) is is_doubted


@pytest.mark.parametrize(
    ("stage", "cells", "expected"),
    [
        ("生命末期", "回收率 90%", ("recyclables", "回收", 0.9)),
        ("生命末期", "再生，回收率 90%|甲料", ("solid_waste", "再生", None)),
        ("生命末期", "回收率 90%||2", ("solid_waste", "回收", None)),
        ("生产", "再生，回收率 90%", ("solid_waste", "再生", None)),
        ("生命末期", "回收率高", ("solid_waste", "回收率高", None)),
        ("生命末期", "回收率 90", ("solid_waste", "回收率 90", None)),
        ("生命末期", "焚烧|||回收率 90%", ("solid_waste", "焚烧", None)),
    ],
)
def test_a_recovery_rate_in_a_treatment(stage, cells, expected):
    header = "项目|数量(kg)|处理方式|排放因子|因子值(kgCO2e/kg)|备注"
    [row] = Read(过程=f"所属阶段|{stage}\n固体废弃物\n{header}\n废钢|3|{cells}").rows
    assert (row.table.key, row.text("treatment"), row.number("recovery")) == expected


@pytest.mark.parametrize(
    ("cells", "rate"), [("|回收率 80%", 0.8), ("70|回收率 80%", 0.7), ("|回收率 80", None), ("|回收率高", None)]
)
def test_a_recovery_rate_in_a_remark(cells, rate):
    read = Read(过程=f"可回收材料\n项目|数量(kg)|回收率|备注\n废钢|3|{cells}")
    assert (read.column("recovery"), read.found) == ([rate], [] if rate else ["remark-not-read D3"])


@pytest.mark.parametrize(
    ("declared", "cells", "amount"),
    [
        (None, "产品净重", 2),
        (None, "包装质量|g", 500),
        ("10 件", "包装质量|kg", 5),
        ("1 t", "包装质量|kg", 250),
        ("3 m", "产品净重|kg", 2),
    ],
)
def test_a_products_mass_as_an_amount_is_for_the_declared_unit(declared, cells, amount):
    info = {"产品净重(kg)": 2, "产品毛重(kg)": 2.5, "声明单位": declared}
    read = Read(info, 原材料获取=f"名称|数量|单位\n甲|{cells}")
    assert (read.column("amount"), read.found) == ([approx(amount)], [])


@pytest.mark.parametrize(
    ("info", "sheet", "unit", "found"),
    [
        ({}, "原材料获取", "kg", ["info-missing B2"]),
        ({"产品净重": ""}, "原材料获取", "kg", ["info-missing B7"]),
        ({}, "生命末期", "kg", []),
        ({"产品净重(kg)": 2}, "原材料获取", "斗", ["unit-unknown C2"]),
    ],
)
def test_a_products_mass_is_asked_for_once_and_only_within_the_boundary(info, sheet, unit, found):
    assert Read(info, **{sheet: f"名称|数量|单位\n甲|产品净重|{unit}\n乙|产品净重|kg"}).found == found


def form(outputs):
    return {"过程": f"产品输出\n项目|数量(件)\n{outputs}\n能源输入\n项目|数量(kWh)\n蒸汽|5"}


@pytest.mark.parametrize(
    ("tables", "is_shared"),
    [
        ({"制造": "名称|1月|单位\n电力|5|kWh"}, True),
        ({"制造": "名称|数量|单位\n电力|5|kWh"}, False),
        ({"制造": "名称|数量|单位|数据口径\n电力|0|kWh|总量"}, False),
        ({"制造": "名称|数量|单位|数据口径|分配\n电力|5|kWh|总量|甲"}, False),
        ({"原材料获取": "名称|数量|单位|数据口径\nABS|5|kg|总量"}, False),
        (form("整机|2"), True),
        (form("整机|1"), False),
        (form("整机|2\n副品|2"), False),
    ],
)
def test_a_shared_meter_concerns_the_works_own_totals(tables, is_shared):
    found = Read({"电表是否与其他产品共用": "是"}, **tables).found
    assert [each.split()[0] for each in found] == ["meter-shared"] * is_shared


@pytest.mark.parametrize(("email", "count"), [(None, 1), ("a@example.com", 1), ("b@example.com", 2)])
def test_the_products_own_client_is_not_listed_twice(email, count):
    study = Read({"客户名称": "甲", "客户邮箱": email}, 客户="客户名称|客户邮箱\n甲|a@example.com").study
    assert len(clients_of(study, "zh")) == count


def test_a_name_without_its_english_is_not_translated():
    assert english_names(Read(英文名称="中文|英文\n台灯|Lamp\n夹灯").study) == {"台灯": "Lamp"}


@pytest.mark.parametrize(
    ("text", "named"), [("示例认证", True), ("拟委托示例认证", False), ("甲厂", False), ("暂无", False)]
)
def test_a_verifier_is_a_third_party_that_has_verified(text, named):
    assert named_verifier(Read({"生产者名称": "甲厂", "核查机构": text}).study.info) == text * named


@pytest.mark.parametrize(
    ("functional", "declared", "words"),
    [("一卷线", "100 m", "100 m；一卷线"), ("一卷线", "1 件", "一卷线"), (None, "100 m", "100 m")],
)
def test_the_unit_that_figures_are_for(functional, declared, words):
    assert say(Read({"功能单位": functional, "声明单位": declared}).study.unit, "zh") == words


@pytest.mark.parametrize(
    ("heading", "cell", "key", "value", "found"),
    [
        ("质量(kg)", Cell(2, '0"kg"'), "row_mass", 2, []),
        ("质量(kg)", Cell(2, '0"g"'), "row_mass", 0.002, ["read-as B2"]),
        ("质量(kg)", Cell(2500, '0.0,"t"'), "row_mass", 2500, ["read-as B2"]),
        ("损耗率", Cell(5000, '0,"%"'), "scrap", 0.05, []),
        ("质量(kg)", Cell(3, '0"万"'), "row_mass", 30_000, ["read-as B2"]),
        ("质量(kg)", Cell(2, '0"约"'), "row_mass", 2, ["format-text-ignored B2"]),
        ("损耗率(%)", Cell(2, '0"kg"'), "scrap", 0.02, ["format-text-ignored B2"]),
        ("因子值", Cell(2, '0"kgCO2e/(t·km)"'), "factor_value", 2, []),
        ("备注", Cell("新", caveat=Caveat.PARTLY_STRUCK), "remark", "新", []),
    ],
)
def test_what_a_cells_look_adds(heading, cell, key, value, found):
    read = Read(制造=[["名称", heading, "单位"], ["甲", cell]])
    assert (read.column(key), read.found) == ([value], found)


@pytest.mark.parametrize(
    ("heading", "value", "is_refused"),
    [
        ("损耗率(%)", 1, True),
        ("损耗率(%)", 2, False),
        ("损耗率(%)", 0, False),
        ("损耗率(%)", "'1", False),
        ("占比", 1, False),
    ],
)
def test_without_formats_a_small_stored_percentage_is_ambiguous(heading, value, is_refused):
    content, findings = book(原材料获取=f"名称|数量(kg)|{heading}\n甲|1|{value}"), Findings()
    content.has_formats = False
    read_study(content, findings)
    assert findings.failed is is_refused


@pytest.mark.parametrize(("other", "found"), [("2,5", ["point-ambiguous B2"]), ("2.5", [])])
def test_a_point_is_doubted_only_beside_decimal_commas(other, found):
    assert Read(原材料获取=f"名称|数量(kg)\n甲|'1.500\n乙|'{other}").found == found


@pytest.mark.parametrize(("output", "expected"), [("5 t", 1), ("5 台", 2), (5, 2)])
def test_an_output_in_mass_is_its_own_weight(output, expected):
    [product] = Read(分配=f"分配组|产品|产量|产品净重(kg)\n甲|R-1|{output}|2").rows
    assert weight(product, Sharing.MASS) == expected


@pytest.mark.parametrize(
    ("info", "table", "words"),
    [
        ({}, "名称|数量|单位|底数\n甲|30|kg|4", "7.5"),
        ({}, "名称|数量|单位\n甲|7|kg/月", "84"),
        ({}, "名称|数量(kg)|损耗率\n甲|1|0.07", "7%"),
        ({}, "名称|数量(kg)|损耗率\n甲|1|5km", "km"),
        ({}, "名称|数量(kg)|数据口径\n甲|1|大概", "统计期总量"),
        ({"产品净重(kg)": 7, "产品毛重(kg)": 4.5}, "名称|数量\n甲|包装质量", "4.5"),
    ],
)
def test_a_message_gives_the_figure_or_word_that_it_is_about(info, table, words):
    [found] = Read(info, 原材料获取=table).findings
    assert words in found.message.zh


@pytest.mark.parametrize(("first", "second", "is_said"), [(3, "", True), (3, 5, False), ("", "", False)])
def test_a_second_supplier_is_told_that_it_does_not_take_the_firsts_scrap(first, second, is_said):
    read = Read(原材料获取=f"名称|数量(kg)|供货比例|损耗率(%)\n甲|1|60|{first}\n||40|{second}")
    assert read.found == ["scrap-not-inherited D3"] * is_said


def test_a_further_rows_own_words_stand():
    assert Read(原材料获取="名称|数量|单位|供货比例\n甲|1|kg|60\n|5|g|40").rows[1].values["unit"].symbol == "g"


def test_full_width_letters_are_plain_in_a_code_and_stay_in_a_name():
    [row] = Read(原材料获取="名称|物料编码|数量(kg)\nＡＢＳ|Ｋ－１|1").rows
    assert (row.name, row.text("code")) == ("ＡＢＳ", "K-1")


@pytest.mark.parametrize(("text", "words"), [("5 kg of pellets", "5 kg"), ("5 m2板", "5 m²"), ("5 tubs", None)])
def test_a_declared_unit_ends_where_its_word_does(text, words):
    read = Read({"声明单位": text})
    assert (None if read.found else read.study.declared.words.en) == words


def test_a_mass_in_a_unit_of_another_kind_is_one_finding_for_its_column():
    assert Read(原材料获取="名称|数量|单位|单件质量(m)\n甲|1|件|3\n乙|1|件|4").found == ["unit-wrong-kind D2"]
    assert len(Read(原材料获取="名称|数量|单位|单件质量\n甲|1|件|3 m\n乙|1|件|4 m").found) == 2
