"""The standards' tables, as they are printed."""

from functools import partial

import pytest

from cfp_xl.factors.feed_gases import FeedGasDefaults, feed_gas_defaults
from cfp_xl.factors.fuels import find_fuel, fuel_names
from cfp_xl.factors.gases import find_gas, gas_names, gwp
from cfp_xl.factors.library import open_library
from cfp_xl.model.units import KWH
from cfp_xl.model.workbook.tables import Pick
from cfp_xl.standards import cesa1360, cnlic0178, db11_1860, gbt46041, shenzhen_pc


def rows(text):
    return [row.split() for row in text.strip().replace("\n", ";").split(";")]


# DB11/T 1860 table A.1, but for 其他, which has no calorific value.
FUELS = rows("""
无烟煤 20.304 27.49 85; 一般烟煤 19.570 26.18 85; 褐煤 14.080 28.0 96; 洗精煤 26.334 25.4 96; 其他洗煤 8.363 25.4 96
煤制品 17.460 33.6 90; 焦炭 28.447 29.4 93; 焦炉煤气 173.54 13.6 99; 其他煤气 52.27 12.2 99; 原油 42.620 20.1 98
燃料油 40.190 21.1 98; 汽油 44.800 18.9 98; 柴油 43.330 20.2 98; 航空煤油 44.100 19.5 100; 一般煤油 44.750 19.6 98
液化石油气 47.310 17.2 98; 炼厂干气 46.050 18.2 98; 石脑油 45.010 20.0 98; 石油焦 31.998 27.5 98
其他油品 41.031 20.0 98; 天然气 389.31 15.3 99
""")
# DB11/T 1860 table A.2: utilisation, collection, removal, then CF4, C2F6 and C3F8 formed.
FEED_GASES = rows("""
NF3 0.8 0.9 0.95 0.09 — —; SF6 0.8 0.9 0.9 — — —; CF4 0.1 0.9 0.9 — — —; C2F6 0.4 0.9 0.9 0.2 — —
C3F8 0.6 0.9 0.9 0.1 — —; C4F6 — — — — 0.2 —; c-C4F8 0.9 0.9 0.9 0.1 0.1 —; c-C4F8O — — — — — 0.04
C5F8 — — — — 0.04 —; CHF3 0.6 0.9 0.9 0.07 — —; CH2F2 — — — 0.08 — —; CH3F — — — — — —
""")
# GB/T 46041 table B.1, T/CNLIC 0178 table D.1 and T/CESA 1360 table C.3, which differ in SF6 alone.
AR6 = rows("""
二氧化碳 CO2 1; 甲烷 CH4 27.9; 氧化亚氮 N2O 273; 三氟化氮 NF3 17400; HFC-23 CHF3 14600; HFC-32 CH2F2 771
HFC-41 CH3F 135; HFC-125 C2HF5 3740; HFC-134 CHF2CHF2 1260; HFC-134a C2H2F4 1530; HFC-143 CH2FCHF2 364
HFC-143a CH3CF3 5810; HFC-152a C2H4F2 164; HFC-227ea C3HF7 3600; HFC-236fa C3H2F6 8690
全氟甲烷(四氟甲烷) CF4 7380; 全氟乙烷(六氟乙烷) C2F6 12400; 全氟丙烷 C3F8 9290; 全氟丁烷 C4F10 10000
全氟环丁烷 C4F8 10200; 全氟戊烷 C5F12 9220; 全氟己烷 C6F14 8620
""")
# DB11/T 1860 table B.1. It prints one formula for both HFE-245cb2 and HFE-254cb2, so those go by name alone.
AR4 = rows("""
二氧化碳 CO2 1; 甲烷 CH4 25; 氧化亚氮 N2O 298; HFC-23 CHF3 14800; HFC-32 CH2F2 675; HFC-125 CHF2CF3 3500
HFC-134a CH2FCF3 1430; HFC-143a CH3CF3 4470; HFC-152a CH3CHF2 124; HFC-227ea CF3CHFCF3 3220
HFC-236fa CF3CH2CF3 9810; HFC-245fa CHF2CH2CF3 1030; HFC-365mfc CH3CF2CH2CF3 794; HFC-43-10mee CF3CHFCHFCF2CF3 1640
六氟化硫 SF6 22800; 三氟化氮 NF3 17200; PFC-14 CF4 7390; PFC-116 C2F6 12200; PFC-218 C3F8 8830; PFC-318 c-C4F8 10300
PFC-3-1-10 C4F10 8860; PFC-4-1-12 C5F12 9160; PFC-5-1-14 C6F14 9300; 三氟甲基五氟化硫 SF5CF3 17700
HFE-125 CHF2OCF3 14900; HFE-134 CHF2OCHF2 6320; HFE-143a CH3OCF3 756; HCFE-235da2 CHF2OCHClCF3 350; HFE-245cb2 708
HFE-245fa2 CHF2OCH2CF3 659; HFE-254cb2 359; HFE-347mcc3 CH3OCF2CF2CF3 575; HFE-347pcf2 CHF2CF2OCH2CF3 580
HFE-356pcc3 CH3OCF2CF2CHF2 110; HFE-449sl(HFE-7100) C4F9OCH3 297; HFE-569sf2(HFE-7200) C4F9OC2H5 59
HFE-43-10pccc124(H-Galden1040x) CHF2OCF2OC2F4OCHF2 1870; HFE-236ca12(HG-10) CHF2OCF2OCHF2 2800
HFE-338pcc13(HG-01) CHF2OCF2CF2OCHF2 1500; PFPMIE CF3OCF(CF3)CF2OCF2OCF3 10300; 二甲醚 CH3OCH3 1
二氯甲烷 CH2Cl2 8.7; 甲基氯 CH3Cl 13
""")
# T/CESA 1360 table C.2 and T/CNLIC 0178 table E.2.
POWER_2023 = rows("""
燃煤发电 0.9440; 燃气发电 0.4792; 水力发电 0.0143; 核能发电 0.0065; 风力发电 0.0336; 光伏发电 0.0545
光热发电 0.0313; 生物质发电 0.0457
""")


def test_fuels(edition):
    assert sorted(fuel_names("zh", edition)) == sorted(row[0] for row in FUELS)
    for name, ncv, carbon, oxidation in FUELS:
        fuel = find_fuel(name, edition)
        assert (fuel.name.zh, fuel.ncv, fuel.carbon) == (name, float(ncv), float(carbon))
        assert fuel.oxidation == pytest.approx(int(oxidation) / 100)
        assert fuel.gaseous == (name in ("焦炉煤气", "其他煤气", "天然气"))


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("lpg", "液化石油气"),
        ("液化气", "液化石油气"),
        ("烟煤", "一般烟煤"),
        ("0号柴油", "柴油"),
        ("Natural Gas", "天然气"),
    ],
)
def test_everyday_fuel_names(typed, name, edition):
    assert find_fuel(typed, edition).name.zh == name


@pytest.mark.parametrize("name", ["其他", "LNG", "液化天然气", "煤", "煤气", "生物柴油", ""])
def test_fuels_that_the_table_lacks(name, edition):
    assert find_fuel(name, edition) is None


def test_feed_gases(edition):
    assert open_library(edition).names(Pick.FEED_GASES, "en") == [row[0] for row in FEED_GASES]
    for name, *printed in FEED_GASES:
        values = [None if cell == "—" else float(cell) for cell in printed]
        formed = {gas: value for gas, value in zip(("CF4", "C2F6", "C3F8"), values[3:], strict=True) if value}
        assert feed_gas_defaults(find_gas(name, edition), edition) == FeedGasDefaults(*values[:3], formed)
        assert all(find_gas(gas, edition) == gas for gas in formed)
    assert feed_gas_defaults("CO2", edition) is feed_gas_defaults("argon", edition) is None


@pytest.mark.parametrize(
    ("module", "printed"),
    [
        (gbt46041, [*AR6, ["六氟化硫", "SF6", "25200"]]),
        (shenzhen_pc, [*AR6, ["六氟化硫", "SF6", "25200"]]),
        (cnlic0178, [*AR6, ["六氟化硫", "SF6", "25200"]]),
        (cesa1360, [*AR6, ["六氟化硫", "SF6", "24300"]]),
        (db11_1860, AR4),
    ],
)
def test_gwps(module, printed, edition):
    gwp_set = module.STANDARD.gwp
    for *names, value in printed:
        (gas,) = set(map(partial(find_gas, edition=edition), names))
        assert gwp(gas, gwp_set, edition).value == float(value), gas
    credited = {
        gas for gas in gas_names(edition) if (found := gwp(gas, gwp_set, edition)) and found.source == gwp_set.source
    }
    assert credited == {find_gas(row[0], edition) for row in printed}


def test_the_gwp_that_db11_prints_as_a_lower_bound(edition):
    found = gwp(find_gas("PFC-9-1-18", edition), db11_1860.STANDARD.gwp, edition)
    assert found.value == 7500
    assert ">7500" in found.source.zh and ">7500" in found.source.en and "higher" in found.caveat.en


def test_grids(library):
    assert [library.grid(year).value for year in (2023, 2024)] == [0.6205, 0.5777]
    for name, value in POWER_2023:
        (factor,) = library.find(name, 2023)
        assert (factor.value, factor.per) == (float(value), KWH)
