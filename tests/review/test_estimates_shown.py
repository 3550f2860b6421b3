"""An estimate looks like one: in the interval, for conformity, and in every file."""

import math

import pytest
from pytest import approx

from cfp_xl.calculation import Sources
from cfp_xl.model.inventory.supply import Offer, code_family
from cfp_xl.model.terms import DataType
from cfp_xl.model.text import say
from cfp_xl.model.units import PIECE, Quantity
from cfp_xl.review.disclosure import disclose
from cfp_xl.review.uncertainty import comes_out_low, simulate
from cfp_xl.writing.client import client_workbook
from cfp_xl.writing.report import client_report, report
from cfp_xl.writing.result import result_workbook
from tests.building import GBT, Computed, opened, sheets
from tests.disclosing import assessed, document_text, sheet_rows, workbook_text

NEW = {"因子库版本": "2026B"}
RESISTOR, CAPACITOR = 2e-6 * 170, 6.16e-6 * 101  # kgCO2e for one 0603
# A factor within 3 times and a mass within 1.5 times, 95 times in 100, as a relative standard deviation.
DEVIATION = math.sqrt(math.exp((math.log(3) ** 2 + math.log(1.5) ** 2) / 1.96**2) - 1)
METHOD = math.sqrt(math.exp(math.log(3) ** 2 / 1.96**2) - 1)  # by which all estimates may be off together
HEADER = "名称|规格型号|数量|单位|数据类型|因子值|因子单位\nPCB||0|件\n"


def with_method(mean, sd):
    """The standard deviation of a product of two independent figures, which are lognormal about `mean` and 1."""
    medians_to_means = math.sqrt((1 + DEVIATION**2) * (1 + METHOD**2))
    return medians_to_means * math.sqrt((sd**2 + mean**2) * (1 + METHOD**2) - mean**2)


def spread(rows, sources=None, header=HEADER, **tables):
    done = Computed(sheets(GBT, NEW, 原材料获取=header + rows, **tables), sources)
    assert not done.errors
    return simulate(done.footprint.items, done.study.standard), done


def test_two_hundred_resistors_do_not_average_their_error_away():
    many, _ = spread("\n".join(f"电阻 R{number}|0603|1|件" for number in range(200)))
    one, _ = spread("电阻|0603|200|件")
    assert many.exact_sd == approx(200 * RESISTOR * with_method(1, DEVIATION))
    assert many.sd == approx(many.exact_sd, rel=0.05)
    assert (many.p2_5, many.p97_5) == approx((one.p2_5, one.p97_5))
    assert many.p97_5 / many.p2_5 == approx(math.exp(2 * math.hypot(math.log(3), math.log(1.5), math.log(3))), rel=0.05)
    assert math.sqrt(many.p2_5 * many.p97_5) == approx(200 * RESISTOR, rel=0.05)
    assert sum(each.variance_share for each in many.spreads) == approx(1)
    assert any(say(each.basis, "en").endswith("200") for each in many.spreads)


def test_classes_that_borrow_one_factor_share_its_error_and_others_do_not():
    found, _ = spread("电阻|0603|100|件\n电容|0603|100|件\n磁珠|0603|100|件")
    first, second = 100 * RESISTOR, 100 * (CAPACITOR + 5e-6 * 101)
    assert found.exact_sd == approx(with_method(first + second, DEVIATION * math.hypot(first, second)))


def test_a_good_score_does_not_narrow_an_estimate():
    found, _ = spread("电阻|0603|100|件", 数据质量="名称|P\n电阻（估算）|1")
    assert found.exact_sd == approx(100 * RESISTOR * with_method(1, DEVIATION))


def test_what_a_supplier_estimated_stays_an_estimate_with_its_deviation():
    offer = Offer("s.xlsx", "B-1", "乙", Quantity(1.0, PIECE), 3.0, estimated_share=0.8, deviation=0.6)
    sources = Sources(offers={code_family("B-1"): [offer]})
    found, done = spread("主板|B-1|1|件\n外壳||1|件|1|kgCO2e/件", sources, "名称|物料编码|数量|单位|因子值|因子单位\n")
    assert done.footprint.estimated_share == approx(3 * 0.8 / 4)
    assert found.exact_sd == approx(math.hypot(3 * 0.6, 1 * 0.25))


def test_an_estimate_is_secondary_data_whatever_its_row_says():
    _, done = spread("电阻|0603|100|件|现场\n电容|0603|100|件|现场|0.001|kgCO2e/件")
    types = {line.activity.name: line.data_type for line in done.footprint.lines}
    assert types["电阻"] is DataType.SECONDARY is not types["电容"]


@pytest.mark.parametrize(("product", "is_low"), [("液晶显示器", True), ("打印机", False)])
def test_a_kind_of_product_that_comes_out_low_says_so(product, is_low):
    done = Computed(sheets(GBT, {"产品名称": product}, 原材料获取=HEADER + "液晶屏|24寸|1|件"))
    assert bool(comes_out_low(done.study, done.footprint)) == is_low


@pytest.fixture(scope="module")
def quarter():
    """0.34 kgCO2e of resistors beside 1.02 typed."""
    return assessed(GBT, NEW, 原材料获取=HEADER + "秘密电阻|0603 SECRET|1000|件\n外壳||1|件||1.02|kgCO2e/件")


def test_the_result_has_the_share_on_its_first_page_and_the_working_on_the_line(quarter):
    content = result_workbook(quarter, "en")
    first = sheet_rows(content, "Result")
    assert next(row[1] for row in first if row[0] == "Of which estimated") == approx(0.25)
    (line,) = (row for row in sheet_rows(content, opened(content).sheetnames[1]) if "秘密电阻 0603 SECRET" in row)
    assert "Resistor (estimated)" in line
    assert any("2 mg/pcs" in str(cell) and "may be off by 3.2 times" in str(cell) for cell in line)


def test_the_clients_files_have_the_share_and_no_parts_name(quarter):
    shown = disclose(quarter)
    for text in (workbook_text(client_workbook(shown, "en", None)), document_text(client_report(shown, "en"))):
        assert "25.0% of the footprint is estimated" in text
        assert "model-made assumption" in text
        assert "SECRET" not in text


def test_the_report_shows_the_working_of_the_largest_estimates(quarter):
    text = document_text(report(quarter, "en"))
    assert "25.0% of the footprint is estimated" in text
    assert "2 mg/pcs" in text


def test_a_product_that_is_hardly_estimated_is_not_said_to_come_out_low():
    rows = "电阻|0603|1|件\n屏|24寸|1|件||90|kgCO2e/件"
    done = Computed(sheets(GBT, {"产品名称": "液晶显示器"}, 原材料获取=HEADER + rows))
    assert comes_out_low(done.study, done.footprint) is None
