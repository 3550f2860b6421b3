"""The client's sheet for portals and questionnaires."""

from dataclasses import replace
from datetime import datetime

import pytest

from cfp_xl.model.terms import Stage
from cfp_xl.model.text import LANGS, say
from cfp_xl.review.disclosure import disclose
from cfp_xl.standards import STANDARDS
from cfp_xl.writing.client import card_of, client_workbook
from tests.building import DB11, opened
from tests.disclosing import disclosed, three_stages

NAMES = {"zh": "填报数据", "en": "Data for portals"}


def answers(shown, lang="zh"):
    """By English label: the value and the unit."""
    sheet = opened(client_workbook(shown, lang))[NAMES[lang]]
    assert not sheet.merged_cells.ranges
    return {label: (value, unit) for *_, label, value, unit in sheet.iter_rows(min_row=4, values_only=True)}


@pytest.mark.parametrize("lang", LANGS)
def test_it_has_real_numbers_and_dates(lang):
    found = answers(disclose(three_stages()), lang)
    # 10.008 of materials and 1.1554 of power, each rounded as the standard asks; 288.85 in use.
    assert found["Cradle-to-gate footprint"] == (11.17, "kgCO2e")
    assert [found[label][0] for label in ("Of which fossil", "Stage: Use")] == [11.17, 288.85]
    assert found["Footprint within the system boundary"][0] == 300.02
    assert found["Stage: Distribution"][0] == {"zh": "不在系统边界内", "en": "Outside the boundary"}[lang]
    assert found["Period end (inclusive)"][0] == datetime(2024, 12, 31)


def test_every_product_has_the_same_rows_and_what_is_unknown_is_not_0():
    partial = answers(disclosed(info={"系统边界": "原材料获取"}, 制造=None))
    assert list(partial) == list(answers(disclose(three_stages())))
    for label in ("Cradle-to-gate footprint", "Primary data share (cradle to gate)", "Fossil carbon content"):
        assert partial[label][0] == "未提供"


def test_fossil_and_biogenic_add_up_to_the_figure_shown():
    factors = "名称|数值|单位|温室气体|碳来源\n纸浆|0.253|kg/kg|CO2|生物\n塑料|3.006|kgCO2e/kg||"
    found = answers(disclosed(原材料获取="名称|数量|单位\n纸浆|2|kg\n塑料|1|kg", 排放因子=factors))
    # 0.506 and 3.006 would each round up, to a sum of 3.52.
    labels = ("Cradle-to-gate footprint", "Of which fossil", "Of which biogenic")
    assert [found[label][0] for label in labels] == [3.51, 3.0, 0.51]


def test_a_stage_that_the_standard_counts_within_another_is_not_called_outside():
    parts = "名称|数量|单位|因子值|因子单位\n外壳|2|kg|3|kgCO2e/kg"
    found = answers(disclosed(DB11, {"系统边界": "制造"}, 原材料获取=None, 制造=parts))
    assert (found["Stage: Raw materials"][0], found["Cradle-to-gate footprint"][0]) == ("已计入制造", 6)
    in_use = replace(disclose(three_stages()), standard=STANDARDS["db11-1860"], stages={Stage.USE: 5.0}, gate=None)
    assert {datum.label.en: datum.value for datum in card_of(in_use, "zh").data}[
        "Stage: Raw materials"
    ].zh == "不在系统边界内"


def test_a_small_figure_keeps_its_digits_and_a_code_stays_text():
    resistor = "名称|数量|单位|因子值|因子单位\n电阻|1.234|mg|10|kgCO2e/kg"
    found = answers(disclosed(info={"物料编码": "00731", "产品型号": "=1+1"}, 原材料获取=resistor))
    assert found["Cradle-to-gate footprint"][0] == 0.00001234
    assert (found["Part code"][0], found["Product model"][0]) == ("00731", "=1+1")


def test_recycled_content_that_nobody_stated_is_not_none():
    def recycled(typed):
        goods = f"名称|数量|单位|再生含量(%)|因子值|因子单位\n外壳|3|kg|{typed}|2|kgCO2e/kg"
        return answers(disclosed(原材料获取=goods))["Recycled content (by mass, with packaging)"][0]

    assert (recycled(0), recycled("")) == (0, "未提供")


def test_what_is_left_out_does_not_deny_the_producers_limitations():
    facts = {label.zh: say(value, "zh") for label, value in card_of(disclosed(info={"局限性": "未计仓储"}), "zh").facts}
    assert facts["未计入"].endswith("另见生产者所述的“局限性”")
    assert facts["局限性"] == "未计仓储"


def test_it_gives_packaging_recycled_content_and_renewable_power():
    goods = "名称|数量|单位|再生含量(%)|因子值|因子单位\n外壳|3|kg|40|2|kgCO2e/kg\n瓦楞纸箱|1|kg||1.5|kgCO2e/kg"
    power = (
        "名称|数量|单位|电力来源|因子值|因子单位\n电力|5|kWh\n光伏发电|3|kWh|自发自用|0.05|kgCO2e/kWh\n电力|2|kWh|绿证"
    )
    found = answers(disclosed(info={"产品净重": 3, "产品毛重": 4}, 原材料获取=goods, 制造=power))
    labels = ("Mass of its packaging", "Of which packaging", "Recycled content (by mass, with packaging)")
    assert [found[label][0] for label in labels] == [1, 1.5, 30]
    assert [value for label, (value, _) in found.items() if "works' power" in label] == [30, 20]
