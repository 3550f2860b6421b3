from functools import partial

import pytest

from cfp_xl.factors.editions import read_table, spellings
from cfp_xl.factors.gases import find_gas, gas_names, gwp, is_pollutant
from cfp_xl.model.inventory.factor import GwpSet
from cfp_xl.model.text import Text

TABLE = Text("某表", "some table")
AR4, AR5, AR6 = (GwpSet(report, TABLE) for report in ("AR4", "AR5", "AR6"))


@pytest.mark.parametrize(
    ("gas", "names"),
    [
        ("CO2", "二氧化碳|CO₂|co2|ＣＯ２|Carbon dioxide|二氧化碳（CO2）|二氧化碳(焊接用)|CO2保护气|液态二氧化碳"),
        (
            "HFC-134a",
            "R134a|R-134a|r 134A|HFC134a|制冷剂R134a|R134a制冷剂|制冷剂（R134a）|R134a refrigerant|冷媒：R134a",
        ),
        ("HFC-134", "R134"),
        ("HFC-23", "CHF3|三氟甲烷"),
        ("CF4", "PFC-14|四氟化碳|CF₄"),
        ("c-C4F8", "C4F8|八氟环丁烷"),
        ("R410A", "R-410A|r410a|R410A(制冷剂)|R410A制冷剂泄漏|R410A(空调)泄漏"),
        ("R600a", "异丁烷|Isobutane"),
        ("HFO-1234ze(E)", "R1234ze|R-1234ze(E)"),
    ],
)
def test_spellings(gas, names, edition):
    assert {name: find_gas(name, edition) for name in names.split("|")} == dict.fromkeys(names.split("|"), gas)


@pytest.mark.parametrize(
    "name",
    [
        *("", "制冷剂", "制冷剂()", "CO", "非甲烷总烃", "天然气", "Gasoline", "C2H3F3", "C4H10", "CH3OCF2CHF2"),
        *("R410", "R32(R410A)", "R1234ze(Z)", "钢瓶(CO2)", "二氧化碳灭火器", "R32制冷剂生产(不含泄漏)"),
    ],
)
def test_names_that_are_no_one_gas(name, edition):
    assert find_gas(name, edition) is None


def test_no_spelling_names_two_gases(edition):
    for row in read_table("2026A", "gases"):
        assert {find_gas(name, edition) for name in (row["gas"], *spellings(row["spellings"]))} == {row["gas"]}
    assert [find_gas(gas, edition) for gas in gas_names(edition)] == gas_names(edition)


@pytest.mark.parametrize(
    ("blend", "gwp_set", "value"),
    [
        ("R410A", AR4, 0.5 * 675 + 0.5 * 3500),
        ("R410A", AR5, 0.5 * 677 + 0.5 * 3170),
        ("R410A", AR6, 0.5 * 771 + 0.5 * 3740),
        ("R404A", AR4, 0.44 * 3500 + 0.52 * 4470 + 0.04 * 1430),
        ("R407A", AR6, 0.2 * 771 + 0.4 * 3740 + 0.4 * 1530),
        ("R407C", AR6, 0.23 * 771 + 0.25 * 3740 + 0.52 * 1530),
        ("R407F", AR6, 0.3 * 771 + 0.3 * 3740 + 0.4 * 1530),
        ("R507A", AR6, 0.5 * 3740 + 0.5 * 5810),
        ("R410A", GwpSet("AR6", TABLE, {"HFC-32": 700}), 0.5 * 700 + 0.5 * 3740),
    ],
)
def test_blends(blend, gwp_set, value, edition):
    found = gwp(blend, gwp_set, edition)
    assert found.value == pytest.approx(value)
    assert "ASHRAE 34" in found.source.en and gwp("HFC-125", gwp_set, edition).source.zh in found.source.zh


def test_a_value_outside_the_standards_table_names_its_own_source(edition):
    assert gwp("R22", AR6, edition).value == 1960 and "IPCC AR6" in gwp("HCFC-22", AR6, edition).source.en
    assert gwp("CH4", AR5, edition).value == 28 and "IPCC AR5" in gwp("CH4", AR5, edition).source.en
    assert gwp("R600a", AR4, edition).value == 3 and "517/2014" in gwp("R600a", AR4, edition).source.en


@pytest.mark.parametrize(
    ("gas", "gwp_set"),
    [("C4F6", AR6), ("C5F8", AR4), ("c-C4F8O", AR6), ("R600a", AR6), ("HFC-41", AR4), ("HFO-1234yf", AR5)],
)
def test_a_known_gas_without_a_gwp_is_not_zero(gas, gwp_set, edition):
    assert find_gas(gas, edition) == gas and gwp(gas, gwp_set, edition) is None


def test_pollutants(edition):
    names = "废气|废气总量|废水|废水总量|VOCs|非甲烷总烃|颗粒物|粉尘|"
    names += "SO₂|NOx|化学需氧量（COD）|cod|氨氮|锡及其化合物|Wastewater"
    assert [name for name in [*names.split("|"), "非甲烷总烃(以碳计)"] if not is_pollutant(name, edition)] == []
    assert not any(
        map(partial(is_pollutant, edition=edition), [*gas_names(edition), "废气(含CO2、CH4)", "含氟废气", "废塑料", ""])
    )
    for row in read_table("2026A", "pollutants"):
        assert not any(map(partial(find_gas, edition=edition), spellings(row["zh"]) + spellings(row["en"])))


def test_a_name_that_is_no_gas_has_no_gwp():
    assert gwp("某气体", AR6, "2026A") is None
    assert find_gas("泄漏" * 39 + "CO2", "2026A") is None  # too long for a name
    assert find_gas("泄漏" * 38 + "CO2", "2026A") == "CO2"
