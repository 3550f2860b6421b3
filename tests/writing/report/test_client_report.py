"""What GB/T 46041 6.2.2 c) and 4.4.2.3.5 ask of a report stands in the client's copy too."""

from dataclasses import replace
from functools import cache

import pytest

from cfp_xl.model.results.plan import Commitment, Measure
from cfp_xl.model.text import LANGS, Text
from cfp_xl.writing.client import client_workbook
from cfp_xl.writing.report import client_report
from tests.building import CNLIC
from tests.disclosing import disclosed, document_text, table_rows, workbook_text

FULL_LIFE = {
    "原材料获取": "名称|数量|单位|因子值|因子单位|供应商\n外壳|2|kg|3|kgCO2e/kg|宏达塑胶",
    "制造": "名称|数量|单位\n电力|2|kWh",
    "分销": "运输方式|运输距离(km)\n公路运输|100",
    "使用": (
        "参数|数值|单位\n使用年限|5|年\n运行功率|40|W\n每天运行时间|2|h\n每年运行天数|250|天\n"
        "销售市场|销量占比(%)|因子值|因子单位\n德国|75|0.4|kgCO2e/kWh\n中国|25"
    ),
    "生命末期": "名称|数量|单位|处理方式|处理比例(%)|因子值|因子单位\n"
    "废塑料|2|kg|委托绿源公司回收|70|0.1|kgCO2e/kg\n废塑料|2|kg|填埋|30|0.1|kgCO2e/kg",
}


@cache
def fan():
    info = {
        "系统边界": "全生命周期",
        "产品净重": 2,
        "产品毛重": 2,
        "局限性": "未计零售仓储；宏达塑胶没有提供数据",
        "使用年限依据": "密",
    }
    return disclosed(info=info, **FULL_LIFE)


def test_it_states_the_use_its_markets_and_the_end_of_life():
    rows = table_rows(client_report(fan(), "zh"))
    assert ["运行功率(W)", "40"] in rows
    assert [[row[0], *row[2:]] for row in rows if row[0] in ("德国", "中国")] == [
        ["德国", "75.0%", "0.4000"],
        ["中国", "25.0%", "0.5777"],
    ]
    assert ["处置方式（按质量）", "回收 70.0%、填埋 30.0%"] in rows
    # Only evidence that the producer has given is said to be on file.
    assert [row[0] for row in rows if row[-1] == "生产者已记录，可供核查。"] == ["使用年限依据"]


def test_it_gives_the_effect_of_other_scenarios():
    # Half of 40 W × 2 h × 250 days × 5 years is 50 kWh, at 0.75 × 0.4 + 0.25 × 0.5777.
    differences = {row[0].split("\n")[0]: row[-1] for row in table_rows(client_report(fan(), "zh"))}
    assert differences["使用强度减半"] == "-22.22"
    assert {"废弃后全部填埋", "废弃后全部焚烧"} <= differences.keys()


def test_the_hours_that_a_standard_fixes_are_stated():
    use = "参数|数值|单位\n使用年限|5|年\n额定输入功率|1500|W\n关机功率|0.5|W"
    shown = disclosed(CNLIC, {"系统边界": "原材料获取、制造、使用", "有效容积(L)": 25}, 使用=use)
    assert "104" in document_text(client_report(shown, "zh"))


@pytest.mark.parametrize("lang", LANGS)
def test_the_limitations_and_what_is_left_out_are_told_without_a_name(lang):
    for text in (document_text(client_report(fan(), lang)), workbook_text(client_workbook(fan(), lang))):
        assert "某供应商没有提供数据" in text
        assert {"zh": "到厂运输（约为碳足迹的 0.", "en": "Inbound transport of materials and parts (about 0."}[
            lang
        ] in text
        assert not any(secret in text for secret in ("宏达", "绿源", "人工判断", "person to judge"))


def test_only_committed_measures_are_told_and_a_low_estimate_is_said_to_be_one():
    assert "减排" not in document_text(client_report(fan(), "zh"))
    measures = (Commitment(Measure.STANDBY.label, 2027, 0.05), Commitment(Measure.EFFICIENCY.label, 2028, 0.1))
    shown = replace(fan(), commitments=measures, committed_share=0.145, comes_out_low=Text("估算偏低。", "Low."))
    rows = table_rows(client_report(shown, "zh"))
    assert (["提高能效", "2028", "10.0%"] in rows, ["全部实施", "", "14.5%"] in rows) == (True, True)
    for text in (document_text(client_report(shown, "zh")), workbook_text(client_workbook(shown, "zh"))):
        assert ("估算偏低。" in text, "降低待机功耗" in text) == (True, True)
