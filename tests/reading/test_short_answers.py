"""Reading a supplier's 供货清单 (supply list). Every company here is invented."""

import pytest

from cfp_xl.model.findings import Findings
from cfp_xl.reading.answers.short_answer import read_short_answer
from tests.building import GBT
from tests.reading.typing_in import book

LIST = "物料编码|产品碳足迹\nP-1|2kgCO2e"
FORM = "产品输出\n项目|单位|数量\nP-1|件|1"


def read(table, info="生产者名称|甲厂", **more):
    findings = Findings()
    content = book(基本信息=info, 供货清单=table, **{"原材料获取": None, "制造": None} | more)
    return read_short_answer(content, findings), [found.code for found in findings]


@pytest.mark.parametrize(
    ("table", "more", "is_answer"),
    [
        (LIST, {}, True),
        ("名称|产品碳足迹\n电池|2", {}, False),
        (LIST, {"制造": "名称|数量|单位\n电力|1|kWh"}, False),
        (LIST, {"过程": FORM}, True),
        (LIST, {"info": f"依据标准|{GBT}"}, True),
        (LIST, {"info": f"依据标准|{GBT}", "过程": FORM}, False),
        (LIST, {"info": f"依据标准|{GBT}\n模板类型|request", "过程": FORM}, True),
        (LIST, {"info": f"依据标准|{GBT}", "过程": FORM.removesuffix("|1")}, True),
    ],
)
def test_a_products_workbook_with_a_supply_list_is_no_answer(table, more, is_answer):
    answer, codes = read(table, **more)
    assert (answer is not None, codes) == (is_answer, [])


@pytest.mark.parametrize(
    ("heading", "cells", "figure", "declared", "codes"),
    [
        ("碳足迹(tCO2e/t)", "2", 2000, "1 t", []),
        ("碳足迹", "2 gCO2/kg|1 kg", 0.002, "1 kg", []),
        ("碳足迹", "2 kgCO2e/kg|1 件", 2, "1 kg", ["read-as"]),
        ("碳足迹", "2 kgCO2e/kg|1000 件", 2, "1 kg", ["figures-disagree"]),
        ("碳足迹(kgCO2e)", "2|1000 件", 2, "1000 pcs", []),
    ],
)
def test_a_figure_may_bring_its_declared_unit(heading, cells, figure, declared, codes):
    answer, found = read(f"物料编码|{heading}|声明单位\nP-1|{cells}")
    [row] = answer.rows
    assert (row.number("footprint"), row.values["declared_unit"].words.en, found) == (figure, declared, codes)


@pytest.mark.parametrize(
    ("cells", "code"),
    [("2 kgCH4/kg", "not-a-number"), ("2%", "not-a-number"), ("~2", "cell-struck-out"), ("2|若干", "word-unknown")],
)
def test_what_is_no_figure_for_a_unit_declares_none(cells, code):
    answer, found = read(f"物料编码|碳足迹(kgCO2e/kg)|声明单位\nP-1|{cells}")
    [row] = answer.rows
    assert (found, "declared_unit" in row.values.keys() - row.faulty) == ([code], False)


@pytest.mark.parametrize(
    ("lines", "code"),
    [
        ("P-1|壳|PP\n||钢", "P-1"),
        ("P-1|壳|PP\nP-2|盖|PP\n|壳|钢", "P-1"),
        ("P-1|壳|PP\nP-2|壳|PP\n|壳|钢", ""),
        ("P-1|壳|PP\n|盖|钢", ""),
        ("P-1|壳|PP\n|壳", ""),
        ("P-1|壳|PP\n\n||钢", ""),
        ("P-1|壳\n||钢", ""),
        ("||PP\n||钢", ""),
    ],
)
def test_a_further_material_finds_its_part(lines, code):
    answer, found = read(f"物料编码|名称|材质\n{lines}")
    assert (answer.rows[-1].text("code"), "value-missing" in found) == (code, not code)


def test_an_answer_brings_its_own_factors_and_only_forms_that_are_filled_in():
    inputs = "产品输出\n项目|单位|数量\nP-1|件|1\n原辅料输入\n项目|单位|数量\n钢|kg|2"
    answer, _ = read(LIST, 甲=inputs, 乙=FORM.removesuffix("|1"), 排放因子="名称|数值|单位\n钢|2|kgCO2e/kg")
    assert ([form.name for form in answer.forms], [row.name for row in answer.factors]) == (["甲"], ["钢"])
