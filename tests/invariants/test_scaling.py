"""The same product, written down in another way, has the same footprint and the same verdicts."""

import copy
from functools import cache

import pytest
from pytest import approx

from cfp_xl.calculation import Sources, calculate
from cfp_xl.model.findings import Findings
from cfp_xl.model.terms import Basis
from cfp_xl.model.units import PIECE, Quantity
from cfp_xl.model.workbook.keys import MONTH_KEYS
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.files import load_book
from cfp_xl.reading.study import read_study
from cfp_xl.review.conformity import check_conformity
from cfp_xl.samples import air_purifier, desktop, laptop, oven, printer
from tests.building import DB11, SAMPLES, book_of, sheets

# Three levels, counts with a mass each, a mass beside a count, a second supplier, scrap and a part cut off.
INDENTED = """部件名称|层级|数量|单位|单件质量(kg)|质量(kg)|供应商|供货比例(%)|损耗率(%)|是否舍弃|因子值|因子单位
    机芯|1|2|件
    支架组件|2|3|件
    支架|3|4|件||0.2|||5||2|kgCO2e/kg
    垫片|3|5|件|0.001|||||是
    电机|2|1|件|0.3||甲|60|||5|kgCO2e/kg
    ||||||乙|40
    外壳|1|1.5|kg|||||||3|kgCO2e/kg"""
PRODUCTS = [module.SAMPLE.path for module in (air_purifier, desktop, laptop, oven, printer)] + ["indented"]


@cache
def book(name):
    if name != "indented":
        return load_book(SAMPLES / name)
    info = {"统计期产量": 5000, "产品净重(kg)": 3.33}
    return book_of(sheets(DB11, info, 原材料获取=None, 部件清单=INDENTED, 制造="名称|数量|单位\n电力|2|kWh"))


def study_of(name):
    return read_study(copy.deepcopy(book(name)), Findings())


def judged(study):
    findings = Findings()
    footprint = calculate(study, Sources(), findings).footprint
    assert footprint, [finding.message.en for finding in findings]
    return footprint, check_conformity(study, footprint, findings)


def for_one_product(study):
    """The rows whose amounts are for the declared unit itself: no period's totals, and no children of an assembly."""
    totals = ("allocation", "item_life", *MONTH_KEYS)
    return [
        row
        for row in study.rows(Role.ACTIVITIES, Role.PARTS, Role.FEED_GASES)
        if row.get("basis", Basis) is not Basis.PERIOD_TOTAL
        and not any(key in row for key in totals)
        and row.values.get("level", 1) == 1
    ]


def multiply(rows, times):
    for row in rows:
        for key in row.values.keys() & {"amount", "row_mass", "estimate"}:
            row.values[key] *= times


def assert_alike(name, study, times):
    (footprint, conformity), (expected, verdicts) = judged(study), judged(study_of(name))
    assert footprint.stages == approx({stage: value * times for stage, value in expected.stages.items()})
    assert footprint.dqr.score == approx(expected.dqr.score)
    cutoff, usual = conformity.cutoff, verdicts.cutoff
    assert (cutoff.conforms, cutoff.total.mass_share) == (usual.conforms, approx(usual.total.mass_share))
    assert cutoff.total.emission_share == approx(usual.total.emission_share)
    assert [(result.clause, result.verdict) for result in conformity.clauses] == [
        (result.clause, result.verdict) for result in verdicts.clauses
    ]


@pytest.mark.parametrize("name", PRODUCTS)
@pytest.mark.parametrize("step", [1, 2], ids=["every row", "every other name"])
def test_a_periods_total_is_the_same_as_the_amount_for_one(name, step):
    study = study_of(name)
    output = study.info.values.setdefault("output", 5000.0)
    names = sorted({row.name for row in for_one_product(study)})[::step]
    rows = [row for row in for_one_product(study) if row.name in names]
    assert rows
    multiply(rows, output)
    for row in rows:
        row.values["basis"] = Basis.PERIOD_TOTAL
    assert_alike(name, study, 1)


@pytest.mark.parametrize("name", PRODUCTS)
@pytest.mark.parametrize("pieces", [3, 1000])
def test_several_pieces_give_that_many_times_one(name, pieces):
    study = study_of(name)
    study.info.values["declared_unit"] = Quantity(float(pieces), PIECE)
    multiply([*for_one_product(study), *study.rows(Role.OMITTED)], pieces)
    assert_alike(name, study, pieces)


def test_masses_follow_the_counts_down_an_indented_bill():
    footprint, conformity = judged(study_of("indented"))
    brackets, motors, washers = 2 * 3 * 0.2, 2 * 0.3, 2 * 3 * 5 * 0.001
    assert footprint.total == approx(brackets * 1.05 * 2 + motors * 5 + 1.5 * 3 + 2 * 0.604)
    assert conformity.cutoff.total.mass_share == approx(washers / (brackets + washers + motors + 1.5))


@pytest.mark.parametrize("name", PRODUCTS)
def test_a_rows_mass_is_its_count_times_the_mass_of_one(name):
    """Stated for the whole row, in place of for one piece, it changes nothing."""
    study = study_of(name)
    for row in study.activity_rows():
        if "piece_mass" in row and "amount" in row and "item_life" not in row and row.values["unit"].same(PIECE):
            row.values["row_mass"] = row.values["amount"] * row.values.pop("piece_mass")
    assert_alike(name, study, 1)
