import math
import pickle

import pytest

from cfp_xl.model.names import name_key, nearest
from cfp_xl.model.results.footprint import round_half_up
from cfp_xl.model.text import Text, figure
from cfp_xl.model.units import KG, KWH, PIECE, UNREADABLE, find_factor_unit, find_unit, times_in, unit


@pytest.mark.parametrize(
    ("written", "base", "size"),
    [
        *[
            ("公斤", "kg", 1),
            ("KG", "kg", 1),
            ("Ｋｇ", "kg", 1),
            ("噸", "kg", 1000),
            ("T", "kg", 1000),
            ("斤", "kg", 0.5),
        ],
        *[("度", "kWh", 1), ("KWH", "kWh", 1), ("kW·h", "kWh", 1), ("万kWh", "kWh", 1e4), ("万度", "kWh", 1e4)],
        *[("mWh", "kWh", 1e-6), ("MWh", "kWh", 1e3), ("MWH", "kWh", 1e3), ("GJ", "MJ", 1000), ("kWh", "MJ", 3.6)],
        *[("m3", "L", 1000), ("立方米", "L", 1000), ("10⁴Nm³", "m³", 1e4), ("104Nm3", "m³", 1e4), ("万Nm³", "m³", 1e4)],
        *[
            ("PCS", "件", 1),
            ("台", "件", 1),
            ("Item", "件", 1),
            ("千件", "件", 1000),
            ("瓦", "W", 1),
            ("千瓦", "W", 1000),
        ],
        *[
            ("mah", "mAh", 1),
            ("吨公里", "t·km", 1),
            ("kg·km", "t·km", 1e-3),
            ("g/cm3", "kg/L", 1),
            ("tC/GJ", "tC/TJ", 1e3),
        ],
    ],
)
def test_units_as_people_write_them(written, base, size):
    assert find_unit(written).per(unit(base)) == pytest.approx(size)


@pytest.mark.parametrize("written", ["mwh", "mw", "MG", "Mg", "m4", "若干", "", "kg/"])
def test_unknown_or_ambiguous_units_are_not_guessed(written):
    assert find_unit(written) is None


def test_units_of_different_kinds_do_not_convert():
    assert math.isnan(unit("kg").per(unit("kWh")))
    assert math.isnan(unit("箱").per(unit("件")))


@pytest.mark.parametrize(
    ("written", "kilograms", "per", "gas", "equivalent"),
    [
        ("kgCO2e/kg", 1, "kg", None, True),
        ("tCO₂e/MWh", 1000, "MWh", None, True),
        ("g CO2-eq/件", 0.001, "件", None, True),
        ("kgCO2/(kW·h)", 1, "kWh", "CO2", False),
        ("kg/kg·km", 1, "kg·km", None, False),
        ("kgCO2e/t/km", 1, "t·km", None, True),
        ("gCH4/km", 0.001, "km", "CH4", False),
        ("千克二氧化碳当量每千瓦时", 1, "kWh", None, True),
    ],
)
def test_factor_units(written, kilograms, per, gas, equivalent):
    found = find_factor_unit(written)
    assert (found.kilograms, found.gas, found.equivalent) == (kilograms, gas, equivalent)
    assert found.per.same(unit(per))


@pytest.mark.parametrize("written", ["tCO3/t", "kgCO2e", "kgCO21e/kg", "kWh/kg", "kgCO2e/m4"])
def test_bad_factor_units(written):
    assert find_factor_unit(written) is None


def test_names_ignore_spaces_case_width_and_script():
    assert name_key("　運輸 方式（Ａ）") == name_key("运输方式(a)")
    assert name_key("10⁴") != name_key("104")


def test_near_misses_leave_out_the_unlike():
    assert nearest("鼓粉合", ["鼓粉盒", "钢板"]) == ["鼓粉盒"]


@pytest.mark.parametrize(
    ("value", "rounded"), [(2.675, 2.68), (1.005, 1.01), (0.125, 0.13), (-0.125, -0.13), (0.004, 0)]
)
def test_rounding_is_half_up_as_in_excel(value, rounded):
    assert round_half_up(value) == rounded


def test_users_braces_are_not_fields():
    assert Text("{a}", "{a}")(a="{b} {0}").zh == "{b} {0}"


def test_figures_have_no_exponent_at_everyday_sizes():
    assert [figure(value) for value in (1234567.8, 0.000012345, 100.0, 0.0)] == ["1234568", "0.000012345", "100", "0"]


@pytest.mark.parametrize("unit", [UNREADABLE, KG, PIECE, KWH])
def test_a_named_unit_is_itself_after_it_was_stored(unit):
    assert pickle.loads(pickle.dumps(unit)) is unit


@pytest.mark.parametrize(
    ("written", "base", "size"),
    [("oz", "g", 28.349523125), ("sq in", "cm²", 6.4516), ("yd", "m", 0.9144), ("CCM", "L", 0.001), ("KGM", "kg", 1)],
)
def test_units_of_erp_exports(written, base, size):
    assert find_unit(written).per(unit(base)) == pytest.approx(size)


@pytest.mark.parametrize(
    ("period", "other", "times"), [("a", "week", 52), ("week", "a", 1 / 52), ("week", "d", 7), ("a", "d", 365)]
)
def test_a_year_has_52_weeks(period, other, times):
    assert times_in(unit(period), unit(other)) == pytest.approx(times)
