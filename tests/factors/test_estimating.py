"""The tables behind estimates agree with the library and with the vocabulary, and no description breaks them."""

import itertools
import math

import pytest

from cfp_xl.factors.editions import DATA, NEWEST, read_csv
from cfp_xl.factors.estimating import estimate, tables_of
from cfp_xl.factors.estimating.forming import nature_of, shaping
from cfp_xl.factors.estimating.products import product_named
from cfp_xl.factors.library import open_library
from cfp_xl.factors.recognition import recognise
from cfp_xl.factors.recognition.vocabulary import table
from cfp_xl.model.inventory.components import Component, Description, PartClass
from cfp_xl.model.text import LANGS, say
from cfp_xl.standards.tables.columns import FORMING

TABLES = tables_of()
MEASURES = (
    {},
    {"size_mm": (12.0, 8.0, 3.0), "pins": 8, "material": "ABS", "memory_gb": 4.0},
    {"diameter_mm": 5.0, "length_mm": 20.0, "conductor_mm2": 0.5, "power_w": 10.0, "diagonal_in": 3.0},
    {"package": "0603", "family": "chip", "mounting": "smd", "capacity_mah": 100.0},
)
KNOWN = [frozenset(each.split()) for each in ("count", "mass", "count mass", "length", "area", "volume", "卷")]


def varieties():
    named = {kind for row in table("names") for kind in row["kinds"].split()}
    pairs = {(PartClass[kind.partition(":")[0].upper()], kind.partition(":")[2]) for kind in named}
    return sorted(pairs | TABLES.kinds.keys(), key=str)


def test_every_kind_of_part_gets_a_figure_that_its_row_can_reach_or_says_what_it_needs():
    for (part_class, variety), measures, known in itertools.product(varieties(), MEASURES, KNOWN):
        part = Component(part_class, variety, **measures)
        found = estimate(part, known)
        assert found.ingredients or found.needs, part
        for each in found.ingredients:
            assert each.per.dimension in known or (found.weight and each.per.dimension == "mass"), (part, known)
            assert 0 < each.amount * each.factor.value < math.inf
            assert "deltalca" not in each.factor.entry
            # An amount in the entry's own dimension is never scaled, so it must be the whole of it.
            assert each.per.dimension != each.factor.per.dimension or each.amount == 1, (part, known)


@pytest.mark.parametrize("part_class", [PartClass.PLASTIC, PartClass.METAL])
def test_a_housings_mass_is_only_a_guess(part_class):
    found = estimate(Component(part_class, size_mm=(120, 80, 30), material="ABS"), frozenset({"count"}))
    assert (found.weight.is_guess, [need.key for need in found.needs]) == (True, ["mass"])


def test_every_assumption_says_that_it_is_one_and_shows_its_terms():
    assumed = [entry for entry in open_library(NEWEST).entries.values() if entry.is_assumed]
    assert len(assumed) == len(read_csv(DATA / "assumed.csv")) > 0
    for entry in assumed:
        assert "assumed" in entry.name.en
        assert "假设" in entry.name.zh
        assert "model-made assumption" in entry.source.en
        assert " × " in entry.source.en


def test_every_forming_that_a_template_offers_or_recognition_gives_is_known():
    names = [say(option, lang) for option in FORMING.options for lang in LANGS]
    names += [row["forming"] for row in table("formings") if row["forming"]]
    assert [name for name in names if not TABLES.forming(name)] == []


def test_every_material_that_recognition_gives_has_a_factor():
    names = {row["material"] for row in table("materials")} - {""}
    library = open_library(NEWEST)
    assert [name for name in sorted(names) if not (TABLES.material(name) or library.find(name, 2024))] == []


@pytest.mark.parametrize(("material", "forming"), [("铝合金", "aluminium-extrusion-us"), ("Q195", "stamping-cpcd")])
def test_only_an_aluminium_tube_is_taken_to_be_extruded(material, forming):
    tube = recognise(Description("立柱外管", material))
    assert shaping(tube, nature_of(tube, None)).ingredient.factor.entry == forming


@pytest.mark.parametrize(
    ("name", "board"),
    [
        ("10.1英寸平板电脑 TB-10", "digital"),
        ("液晶电视(55寸)", "digital"),
        ("Dell Latitude E6410 laptop", "digital"),
        ("Laptop X-13", "digital"),
        ("手机充电器", "charger"),
        ("Laptop charger", "charger"),
        ("Microphone", "control"),
        ("显示器支架", "control"),
    ],
)
def test_a_product_is_what_its_last_noun_says(name, board):
    assert product_named(name).main_board == board
