from dataclasses import replace

import pytest

from cfp_xl.locale.conformity import NONE_BROKEN
from cfp_xl.model.results.assessment import Assessment
from cfp_xl.model.text import LANGS, Text
from cfp_xl.reading.files import load_book
from cfp_xl.writing.result import apart, balance, conformity, cutoff, evidence
from cfp_xl.writing.result.book import WIDTHS
from cfp_xl.writing.sections import Sections
from cfp_xl.writing.workbook import Workbook
from tests.analysing import FULL, WHOLE_LIFE
from tests.building import CNLIC, GRID, ROOT, opened
from tests.conforming import Checked, checked


def assessed(study):
    return Assessment("a.xlsx", study.book, study.study, study.footprint, study.conformity, None, study.findings)


def written(write, study, lang="zh", **conformity):
    book = Workbook(lang)
    page = book.add_page("sheet")
    page.set_widths(WIDTHS)
    write(Sections(page), replace(assessed(study), conformity=study.conformity._replace(**conformity)))
    return opened(book.finish()).active


def by_first_cell(sheet):
    return {row[0]: row[1:] for row in sheet.values}


@pytest.mark.parametrize("lang", LANGS)
def test_every_clause_has_its_row_and_leads_to_its_cell(lang):
    study = checked(取舍="名称|估算排放\n=漆{0}|1")
    sheet = written(conformity.write_conformity, study, lang)
    rows = list(sheet.values)[6:-1]
    numbers = [clause.number for clause in study.study.standard.checklist]
    breach = rows[numbers.index("4.4.2.4")]

    assert all(row[0].startswith(number) for row, number in zip(rows, numbers, strict=True))
    assert breach[3] == {"zh": "不符合", "en": "Not met"}[lang]
    assert all(part in breach[4] for part in ("=漆{0}", "50%", "取舍!A2"))


def test_the_parts_table_of_annex_d():
    rows = by_first_cell(written(cutoff.write_cutoff, Checked(load_book(ROOT / "samples" / "db11-1860-desktop.xlsx"))))
    assert rows["主板"][2:4] == pytest.approx((0.5, 0.04534), abs=5e-6)
    assert (rows["主板"][4], "所列的舍去项符合" in str(rows), "部件清单合计" in str(rows)) == (None, True, True)
    assert rows["其中舍弃"][2:4] == pytest.approx((0.25658, 0.02327), abs=5e-6)
    assert rows["网卡（网卡1、网卡2、无线网卡）"][2] == pytest.approx(0.0105)


def test_a_sum_with_figures_missing_has_no_verdict():
    sheet = written(cutoff.write_cutoff, checked(取舍="名称|估算排放\n=1+1|0.001\n漆|"))
    assert by_first_cell(sheet)["合计"][4] is None
    assert [cell.data_type for cell in sheet["A"] if cell.value == "=1+1"] == ["s"]


def test_power_and_biogenic_carbon_stand_apart():
    power = "名称|数量|单位|电力来源|因子值|因子单位\n电力|4|kWh|自发自用|0.05|kgCO2e/kWh\n电力|2|kWh|绿证"
    rows = by_first_cell(written(apart.write_apart, checked(info={"生物碳含量": 0.3}, 制造=power)))
    assert rows["总量（未舍入）"][0] == pytest.approx(1.2 + 2 * GRID)
    assert rows["全部按电网平均计"][0] == pytest.approx(1 + 6 * GRID)
    assert rows["绿证电力若不计排放"][0] == pytest.approx(1.2)
    assert rows["折合二氧化碳"][0] == pytest.approx(1.1)
    assert "其中：电力" in rows


def test_sections_with_nothing_to_show_are_left_out():
    assert not any(list(written(write, checked()).values) for write in (cutoff.write_cutoff, apart.write_apart))
    assert list(written(apart.write_apart, checked(CNLIC)).values)
    gases = by_first_cell(written(apart.write_apart, checked(制造="名称|数量|单位\n甲烷|1|g")))
    assert (gases["CH4"][0], "27.9" in gases["CH4"][2]) == (pytest.approx(0.0279), True)
    assert "折合二氧化碳" in by_first_cell(written(apart.write_apart, checked(info={"生物碳含量": 0.3})))


def test_the_mass_balance_sets_the_bill_against_the_scales():
    goods = "名称|类别|数量|单位|损耗率(%)|因子值|因子单位\n外壳|原材料|2|kg|10|1|kg/kg\n纸箱|包装|0.5|kg||1|kg/kg"
    study = checked(info={"产品净重(kg)": 2.1, "产品毛重(kg)": 2.5}, 原材料获取=goods)
    rows = {label: cells[:3:2] for label, cells in by_first_cell(written(balance.write_balance, study)).items()}
    assert rows["产品"] == pytest.approx((2, 2.1))
    assert rows["包装"] == pytest.approx((0.5, 0.4))
    assert rows["损耗：返还料和废弃物"] == pytest.approx((0.2, 0))
    assert rows["投入合计"][0] == pytest.approx(2.7)


def test_what_is_left_out_is_listed_with_its_size():
    rows = list(written(balance.write_left_out, checked(取舍="名称|估算排放\n漆|0.001")).values)
    assert pytest.approx((1, 0.001), rel=0.01) in [row[3:5] for row in rows]


@pytest.mark.parametrize(
    ("omitted", "verdict", "of_the_sum"),
    [
        ("漆|0.00005", "所列的舍去项符合", "合计没有超过限值"),
        ("漆|1", "不符合取舍准则", "占排放的 50%（不得超过 5%）"),
    ],
)
def test_the_cut_off_has_its_verdict_and_its_base(omitted, verdict, of_the_sum):
    study = checked(取舍=f"名称|估算排放|舍去理由\n{omitted}|用量很少")
    sheet = written(cutoff.write_cutoff, study)
    text, estimate = str(list(sheet.values)), float(omitted[2:])
    assert verdict in text
    assert f"原材料获取、制造的排放加上舍去项的估算值，共 {1 + estimate:g} kgCO2e" in text
    assert by_first_cell(sheet)["合计"][:2] == pytest.approx((estimate, estimate / (1 + estimate)))
    assert of_the_sum in by_first_cell(sheet)["合计"][5]
    [figure] = [row[1] for row in sheet.iter_rows() if row[0].value == "漆"]
    assert ("E+00" in figure.number_format) == (estimate < 1e-4)


def test_a_certificate_is_named_beside_its_power_and_asked_for_as_evidence():
    study = checked(制造="工序|名称|数量|单位|电力来源|凭证编号\n装配|电力|20|kWh|绿证|GEC-7")
    kgco2e, share, remark = by_first_cell(written(apart.write_apart, study))["其中：装配 电力"][:3]
    assert (kgco2e, share) == pytest.approx((20 * GRID, 20 * GRID / (1 + 20 * GRID)))
    assert "GEC-7" in remark
    assert "找财务部门要：绿证或购电合同 GEC-7" in by_first_cell(written(evidence.write_evidence, study))


def test_each_stage_asks_for_its_own_records():
    study = checked(info=FULL, **WHOLE_LIFE | {"使用": WHOLE_LIFE["使用"].replace("运行功率|20", "运行功率|0.2")})
    asked = [cell for cell in by_first_cell(written(evidence.write_evidence, study)) if cell and "要：" in cell]
    assert [text.partition("要：")[2][:6] for text in asked] == [
        "受控的物料清",
        "功率或能耗的",
        "自备因子的出",
        "各市场的销量",
    ]


@pytest.mark.parametrize(
    ("change", "heading", "row", "of_the_sum"),
    [
        ({}, cutoff.words.CONFORMS, ("符合", "用量很少"), "符合"),
        ({"exempt": True}, cutoff.words.CONFORMS, ("不适用", cutoff.words.EXEMPT.zh), "符合"),
        ({"queries": (Text("存疑", ""),)}, cutoff.words.UNPROVEN, ("不符合", "存疑"), None),
        ({"breaches": (Text("超限", ""),)}, cutoff.words.BREACHED, ("不符合", "超限"), "符合"),
    ],
)
def test_each_item_left_out_has_its_verdict_and_reason(change, heading, row, of_the_sum):
    study = checked(info={"产品净重": 4}, 取舍="名称|估算排放|质量(kg)|理由\n漆|0.003|0.002|用量很少")
    given = study.cutoff._replace(omissions=[study.cutoff.omissions[0]._replace(**change)])
    rows = by_first_cell(written(cutoff.write_cutoff, study, cutoff=given))
    assert (heading.zh in rows, rows["漆"][4:], rows["合计"][4]) == (True, row, of_the_sum)
    assert cutoff.words.MASS_BASE(value=study.cutoff.mass_base).zh in str(list(rows))


def test_the_first_steps_name_only_clauses_that_withhold_the_claim():
    study = checked()
    unmet = study.conformity.failed[0]
    shall, should = (unmet._replace(clause=name, shall=name == "甲", vital=False, action=name) for name in "甲乙")
    rows = list(written(conformity.write_conformity, study, clauses=[should, shall]).values)
    assert ("甲" in rows[4][0], "乙" in rows[4][0], [row[2] for row in rows[6:8]]) == (True, False, ["宜", "应"])
    assert list(written(conformity.write_conformity, study, clauses=[should]).values)[4][0] == NONE_BROKEN.zh


@pytest.mark.parametrize(
    ("info", "tables", "asked"),
    [
        ({}, {"原材料获取": "名称|规格型号|数量|单位\n螺钉|M3*8|5|件"}, evidence.words.WEIGH),
        (FULL, WHOLE_LIFE | {"生命末期": "名称|数量|单位|处理方式\n废料|900|kg|焚烧"}, evidence.words.SCENARIO),
        (FULL, WHOLE_LIFE | {"分销": "运输方式|运输距离(km)\n卡车甲|9000000"}, evidence.words.WAYBILLS),
    ],
)
def test_the_record_asked_for_goes_by_what_the_largest_line_rests_on(info, tables, asked):
    assert asked.zh in list(written(evidence.write_evidence, checked(info=info, **tables)).values)[4][0]
