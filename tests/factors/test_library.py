import hashlib
import math
import subprocess
import sys
from functools import partial

import pytest

from cfp_xl.factors.editions import EDITIONS, read_table, shipped_key, spellings
from cfp_xl.factors.fuels import find_fuel
from cfp_xl.factors.gases import find_gas
from cfp_xl.factors.library import open_library
from cfp_xl.locale.factor_caveats import CAVEATS, REASONS
from cfp_xl.locale.factors import Category
from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Coverage
from cfp_xl.model.text import LANGS, say
from cfp_xl.model.units import GJ, KG, find_factor_unit
from cfp_xl.model.workbook.tables import Pick

NAMED_TABLES = ("entries", "aliases", "wastes", "treatments", "regions", "fuels", "pollutants")
NEVER_PLAIN = {
    *("aluminium-sheet-cn", "pp-coal-cn", "pvc-carbide-cn", "motor-ademe", "battery-li-ion-uk", "silver-tw"),
    *("solder-lead-free-tw", "upstream-coal-cn", "freight-gbt-petrol-8t", "heat-cn-bj", "heat-cn-sh"),
    *("capacitor-mlcc-tw", "capacitor-smd-tw"),
}


def digest_of(edition, tables):
    """Of all but the wording, which may be improved."""
    wording = {"caveats", "terms", "confirmed", "seen_in", "meaning"}
    wording |= {"source_zh", "source_en", "basis_zh", "basis_en"} | ({"source"} if edition != "2026A" else set())
    digest = hashlib.sha256()
    for table in tables:
        for row in read_table(edition, table):
            digest.update(repr([cell for column, cell in row.items() if column not in wording]).encode())
    return digest.hexdigest()


def test_edition_2026b_never_changes():
    tables = ("entries", "aliases")
    assert digest_of("2026B", tables) == "c652f3326dbb8756ef07e6b92513ccb8048b597465d3403bafc83c0febeee689"


def test_edition_2027a_never_changes():
    assert (
        digest_of("2027A", ("entries", "aliases")) == "a388112577d62336b056ad4939321a87e7896f325d2c9869b5db002e91839918"
    )


def test_edition_2026a_never_changes():
    """Saved workbooks rely on these figures and names. Put any change in a new edition."""
    digest = digest_of("2026A", (*NAMED_TABLES, "gases", "blends"))
    assert digest == "1790d7058bef584754b256a60d5ea52a5e2fc2719fdb6ab2170a59c1a94e4b44"
    assert open_library("2026A").grid_years == (2023, 2024)


def test_editions(library):
    assert list(EDITIONS) == sorted(EDITIONS)
    assert open_library("2026A") is library
    with pytest.raises(ValueError, match="not in"):
        open_library("1999A")


def test_loading_needs_no_heavy_library():
    code = (
        "import sys; from cfp_xl.factors.library import *; open_library('2026A').find('ABS', 2024);"
        "print(sorted({'pandas', 'numpy', 'opencc', 'xlsxwriter'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "[]\n"


@pytest.mark.parametrize("edition", EDITIONS)
def test_shipped_names_need_no_normalising(edition):
    cells = [
        row[lang] for table in (*NAMED_TABLES, "undecided") for row in read_table(edition, table) for lang in LANGS
    ]
    cells += [row["spellings"] for row in read_table(edition, "gases")]
    assert [name for cell in cells for name in spellings(cell) if shipped_key(name) != name_key(name)] == []


def test_an_edition_keeps_the_figures_of_the_one_before(library):
    later = open_library("2026B")
    assert len(read_table("2026A", "entries")) == 386
    for entry in library.entries.values():
        assert (later.entries[entry.id].value, later.entries[entry.id].unit) == (entry.value, entry.unit)
    for name in library.known_names():
        assert [each.entry for each in later.find(name, 2024)] == [each.entry for each in library.find(name, 2024)]
    assert later.find("黄铜", 2024) and not library.find("黄铜", 2024)


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_entry_is_complete_and_found_by_id_and_name(edition):
    library = open_library(edition)

    def ids(name):
        return " ".join(factor.entry for factor in library.find(name, 2024))

    assert all(row["seen_in"] for row in read_table(edition, "entries"))
    for entry in library.search(""):
        for written in (entry.unit, entry.unit_label.zh, entry.unit_label.en):
            parsed = find_factor_unit(written)
            assert (parsed.kilograms, parsed.gas) == (1, entry.factor().gas) and parsed.per.same(entry.per), written
        assert math.isfinite(entry.value) and entry.value > 0
        assert entry.source.zh and entry.source.en
        assert ids(entry.id) == ids(entry.name.zh) == ids(entry.name.en) == entry.id
        assert not entry.region or library.region_name(entry.region) != entry.region


def test_every_caveat_and_reason_is_used_and_worded():
    library = open_library(EDITIONS[-1])
    used = {key for each in (*library.entries.values(), *library.aliases) for key in each.pitfalls}
    assert used == CAVEATS.keys()
    assert {row["reason"] for row in read_table("2026A", "undecided")} == REASONS.keys()


def test_a_factor_carries_its_provenance(library):
    (factor,) = library.find("冷轧板", 2024)
    assert (factor.value, factor.per, factor.origin) == (2.6, KG, Origin.LIBRARY)
    assert (factor.coverage, factor.year, factor.region) == (Coverage.CRADLE_TO_GATE, 2022, "CN")
    assert factor.name.en == "Cold-rolled steel sheet" and factor.caveat is None
    assert "CPCD" in factor.source.zh and "2022" in factor.source.en and "record" in factor.source.en


def test_heat(library):
    heat = library.heat
    assert (heat.value, heat.per, heat.gas, heat.coverage) == (110, GJ, "CO2", Coverage.DIRECT)


def test_the_year_picks_among_chinas_electricity(ids):
    assert ids("光伏发电", 2023) == "elec-cn-pv-2023"
    assert ids("光伏发电", 2024) == "elec-cn-pv-2024"
    assert ids("光伏发电", 2019) == ""
    assert ids("光伏发电碳足迹(2023)", 2024) == "elec-cn-pv-2023"


def test_doubtful_figures_have_no_plain_name_and_a_caveat(library, ids):
    for entry_id in NEVER_PLAIN:
        entry = library.entries[entry_id]
        assert library.aliases_by_entry[entry_id] == []
        assert "(" in entry.name.zh and entry.factor().caveat
        assert library.find(entry_id, 2024)[0].caveat == entry.factor().caveat
        assert ids(entry.name.zh.partition("(")[0]) != entry_id


def test_partial_figures_say_so(library):
    for entry in library.entries.values():
        if entry.id.startswith(("co2-", "elec-cn-td")) or entry.id.endswith(("-direct-uk", "-wtt-uk")):
            assert entry.coverage in (Coverage.DIRECT, Coverage.UPSTREAM) and entry.factor().caveat, entry.id
    assert all(not library.aliases_by_entry[entry_id] for entry_id in library.entries if entry_id.startswith("co2-"))


def test_a_whole_pair_is_not_called_half(library):
    direct, upstream = library.find("海运", 2024)
    assert direct.caveat == CAVEATS["fleet_average"] and upstream.caveat is None


def test_an_alias_adds_what_it_assumes(library):
    assert "PA66" in library.find("PA", 2024)[0].caveat.zh
    assert "PA66" not in library.find("PA6", 2024)[0].caveat.zh


def test_electronics_are_screening_figures(library):
    assert all(entry.screening for entry in library.entries.values() if entry.category is Category.ELECTRONICS)
    assert not library.entries["abs-tw"].screening


def test_every_spelling_of_a_fuel_finds_the_same_upstream(library):
    with_upstream = set()
    for row in read_table("2026A", "fuels"):
        names = spellings(row["zh"]) + spellings(row["en"])
        (found,) = {library.find(name, 2024) for name in names}
        if found:
            assert found[0].coverage is Coverage.UPSTREAM
            with_upstream.add(names[0])
    assert with_upstream == {"天然气", "柴油", "汽油", "液化石油气", "燃料油"}


@pytest.mark.parametrize(
    "name",
    [
        "屋顶光伏",
        "电力",
        "电",
        "热力",
        "蒸汽",
        "墨粉",
        "海外其他",
        "",
        "ABSS",
        "冷扎板",
        "广东电力",
        "ABS recycled",
        "焚烧",
    ],
)
def test_names_that_take_nothing(library, name):
    assert library.find(name, 2024) == ()


def test_no_greenhouse_gas_is_a_library_name(library, edition):
    assert [name for name in library.known_names() if find_gas(name, edition)] == []


@pytest.mark.parametrize(
    ("name", "zh", "en"),
    [
        ("电路板", "FR-4裸板(每层,板厚1mm;需乘层数)［kgCO2e/m²］", "Server motherboard [kgCO2e/pcs]"),
        ("危险废物 回收", "废溶剂蒸馏回收［kgCO2e/kg］", "Mixed batteries"),
        ("电机", "电动机(数值可能偏低)", "doubtful"),
        ("Electric motor", "电动机(数值可能偏低)", "doubtful"),
        ("搪瓷", "供应商", "supplier"),
        ("电池", "［kgCO2e/kWh］", "NiMH"),
        ("显示屏", "液晶屏", "LCD"),
        ("边角料 委外处理", "回收、焚烧或填埋", "Ask the contractor"),
        ("机械硬盘", "服务器机械硬盘", "Consumer hard disk"),
    ],
)
def test_candidates(library, name, zh, en):
    assert library.find(name, 2024) == ()
    sentence = library.candidates(name)
    assert zh in sentence.zh and en in sentence.en


def test_every_undecided_name_is_explained_and_no_other(library):
    for row in read_table("2026A", "undecided"):
        assert set(row["candidates"].split()) <= library.entries.keys()
        for name in spellings(row["zh"]) + spellings(row["en"]):
            assert library.candidates(name) and not library.find(name, 2024), name
    assert library.candidates("ABS") is library.candidates("ZX-9改性料") is library.candidates("废塑料焚烧") is None


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("德国", 0.32965),
        ("germany", 0.32965),
        ("美國市場", 0.3844),
        ("USA", 0.3844),
        ("中国台湾", 0.63321),
        ("香港", 0.67548),
    ],
)
def test_market(library, name, value):
    factor = library.market(name)
    assert (factor.value, factor.coverage) == (value, Coverage.LIFE_CYCLE) and factor.caveat


@pytest.mark.parametrize("name", ["中国", "广东", "海外其他", "欧洲", "德", "德国和法国", "市场", ""])
def test_no_market(library, name):
    assert library.market(name) is None


def test_a_countrys_code(library):
    assert list(map(library.country_of, ("广东省", "德国", "vn", "欧盟", "火星"))) == ["CN", "DE", "VN", "", ""]


def test_domestic(library):
    names = "中国|国内|全国|China|华东|华南地区|广东省|廣東|深圳市|广东省深圳市|"
    names += "内蒙古自治区|西藏|国内市场|Shenzhen, China|华北、华东"
    assert [name for name in names.split("|") if not library.is_domestic(name)] == []
    names = (
        "中国台湾|中国香港|中国澳门|中国(台湾)|Taiwan, China|东南亚|南非|中国以外|非中国|中国及海外|Indochina|市|地区|"
    )
    assert [name for name in names.split("|") if library.is_domestic(name)] == []


@pytest.mark.parametrize("lang", LANGS)
def test_every_choice_in_a_drop_down_is_understood(library, lang, edition):
    def found(name):
        return library.find(name, 2024)

    understood = {
        Pick.GOODS: found,
        Pick.FACTORS: found,
        Pick.TRANSPORT: lambda name: found(name)[0].per.dimension == "freight",
        Pick.FUELS: partial(find_fuel, edition=edition),
        Pick.MARKETS: lambda name: library.market(name) or library.is_domestic(name),
        Pick.GASES: partial(find_gas, edition=edition),
        Pick.FEED_GASES: partial(find_gas, edition=edition),
        Pick.GRID_YEARS: lambda year: library.grid(int(year)),
    }
    for pick in Pick:
        names = library.names(pick, lang)
        assert names and len(names) == len(set(names))
        assert [name for name in names if not understood[pick](name)] == []
    assert {each.entry for name in library.names(Pick.FACTORS, lang) for each in found(name)} == {
        entry.id for entry in library.search("")
    }
    for name in library.names(Pick.TRANSPORT, lang):
        assert len(found(name)) == 2 or found(name)[0].coverage not in (Coverage.DIRECT, Coverage.UPSTREAM)
        assert found(name)[0].entry not in NEVER_PLAIN


def test_known_names_are_all_found(library):
    names = library.known_names()
    assert {"汽运", "Galvanized steel", "废塑料焚烧", "热轧宽带钢"} <= set(names)
    assert [name for name in names if not library.find(name, 2024)] == []


def test_aliases_for(library):
    def names(entry_id, lang):
        return [name for alias in library.aliases_by_entry[entry_id] for name in alias.said(lang)]

    assert names("aluminium-alloy-cn", "zh") == ["铝", "铝合金", "铝材"]
    assert "Solar PV" in names("elec-cn-pv-2023", "en")


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("纸箱", "carton-cn"),
        ("PP", "pp-tw"),
        ("汽运", "freight-cn-diesel-any"),
        ("電路板", "pcb-fr4-per-layer-deltalca"),
        ("guangdong 2023", "co2-cn-gd-2023"),
        ("USA", "elec-us-2025"),
        ("weee-small", "weee-small-ademe"),
    ],
)
def test_search_puts_the_best_first(library, query, first):
    assert library.search(query)[0].id == first


def test_search_by_category_blank_and_nothing(library):
    for lang in LANGS:
        found = library.search(say(Category.CHEMICAL.label, lang))
        assert {entry.category for entry in found} == {Category.CHEMICAL} and len(found) == 15
    assert library.search(" ") == [entry for entry in library.entries.values() if library.find(entry.id, 2024)]
    assert library.search("no such thing") == []
