"""The tables behind estimates agree with the library and with the vocabulary, and no description breaks them."""

import itertools
import math

import pytest

from cfp_xl.factors.editions import DATA, NEWEST, read_csv
from cfp_xl.factors.estimating import estimate, tables_of
from cfp_xl.factors.estimating.forming import nature_of, shaping
from cfp_xl.factors.estimating.products import is_board, product_named, sits_on_board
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


def estimated(row, known="count"):
    return estimate(recognise(Description(*row.split("~"))), frozenset(known.split()))


COPPER = 8.96 * 1.7  # g for each mm² and metre, insulated


@pytest.mark.parametrize(
    ("row", "grams"),
    [
        ("电机~净重70g", 70),
        ("保险丝~0603", 0.002),
        ("排阻~0603", 4 * 0.002),
        ("排针~10P", 0.3 * 10 / 4),
        ("芯片~QFN-32 4x4", 0.0663 * 16 / 25),
        ("芯片~LQFP-52", 0.2 * 52 / 48),
        ("芯片~LQFP", 0.2),
        ("电容~插件", 0.3),
        ("电容~220uF 25V", (0.15 + (0.055 + 0.00033 * 25) * 0.22 * 25) * 1.37),
        ("电解电容~220uF", 0.87),
        ("电解电容~φ10", math.pi * 25 * 13 / 1000 * 1.37),
        ("LED~插件", 0.25),
        ("电池~AAA", 11.5),
        ("电池~18650 2S", 2 * 48.5),
        ("电池~18650 2600mAh", 48.5),
        ("电池~18650 11.1V 4400mAh", 11.1 * 4.4 / 0.2),
        ("铁锂电池~26Wh", 26 / 0.13),
        ("PCB~100*50*0.8", 10 * 5 * 0.08 * 2),
        ("软板~100*50", 10 * 5 * 0.015 * 2),
        ("PCB~拼板尺寸200*100mm 4拼", 20 * 10 * 0.16 * 2 / 4),
        ("控制板~100*50", 0.005 * 5000),
        ("液晶屏~5寸", (5 * 0.0254) ** 2 * 12 / 25 * 6000),
        ("适配器~10W", 25 + 30),
        ("步进电机~NEMA17", 4.2**3 * 0.9 * 4),
        ("电源线~2*0.75 2m", 2 * 0.75 * COPPER * 1.5 * 2 + 45),
        ("电源线~0.75平方", 3 * 0.75 * COPPER * 1.5 * 1.2 + 45),
        ("数据线~0.1平方", 4 * 0.1 * COPPER * 1.5 + 6),
        ("排线~20P 100mm", 5 * 2 * 0.1),
        ("漆包线~1平方 1m", 8.96),
        ("螺母~M4", 1.8 * 64 * 7.87e-3),
        ("螺母~M4 尼龙", 1.8 * 64 * 1.14e-3),
        ("螺丝~M4", (1.66 + 0.62 * 3) * 64 * 7.87e-3),
        ("O型圈~20*2", math.pi * 22 * math.pi * 1.2e-3),
        ("钢板~100*50*2", 10 * 7.87),
        ("轴~φ10 L=100", math.pi * 2.5 * 7.87),
        ("纸箱~400*300*200", 2 * 0.7 * 0.5 * 800),
        ("彩盒~100*100*100 500g白卡", 2 * 0.2 * 0.2 * 500),
        ("胶袋~200*100", 2 * 0.02 * 37),
        ("标签~φ100", math.pi * 0.0025 * 150),
    ],
)
def test_a_piece_is_weighed_from_what_its_row_says(row, grams):
    found = estimated(row).weight
    assert (found.kg * 1000, found.is_guess) == (pytest.approx(grams, rel=5e-3), False)


@pytest.mark.parametrize(
    "row",
    ["电池~3S 2200mAh", "漆包线", "轴~φ10", "O型圈~φ20 x", "螺丝~M20*50", "漆包线~1平方", "喇叭~φ150", "纸箱~400*300"],
)
def test_too_little_for_a_size_leaves_the_usual_mass(row):
    kind = TABLES.kind(recognise(Description(*row.split("~"))))
    assert estimated(row).weight.kg * 1000 == pytest.approx(kind.usual or kind.grams)


@pytest.mark.parametrize(
    ("row", "spread"),
    [("螺丝~M4*8", 1.5), ("螺母~M4", 1.5), ("螺丝~M4", 2.5), ("电子线~100mm", 5), ("排线~20P 100mm", 2.5)],
)
def test_a_mass_is_as_sure_as_the_measures_that_are_stated(row, spread):
    assert estimated(row).weight.spread == spread


@pytest.mark.parametrize(
    ("plain", "other", "said"),
    [
        ("芯片~LQFP-48", "芯片~LQFP-52", "for its pins"),
        ("排针~4P", "排针~10P", "times 2.5 for its pins"),
        ("电解电容~φ10*16", "电解电容~φ10", "height"),
        ("电解电容~220uF 25V", "电解电容~470uF 25V", "470"),
    ],
)
def test_the_working_says_what_is_scaled_or_assumed(plain, other, said):
    assert [said in say(estimated(row).weight.working, "en") for row in (plain, other)] == [False, True]


def test_a_roll_has_its_kinds_usual_mass():
    assert estimated("封箱胶带", "卷").weight.kg * 1000 == TABLES.kind(recognise(Description("封箱胶带"))).pack > 0


@pytest.mark.parametrize(("known", "spread"), [("count", 1), ("mass", 2.5)])
def test_a_boards_area_is_less_sure_from_its_mass(known, spread):
    assert estimated("PCB~4层 100*50", known).ingredients[0].spread == spread


@pytest.mark.parametrize(("variety", "layers", "chips"), [("main", 8, 3), ("board", 2, 0)])
def test_only_the_main_board_has_its_products_layers_and_chips(variety, layers, chips):
    found = estimate(Component(PartClass.MODULE, variety), frozenset({"count"}), product_named("笔记本电脑"))
    assert (found.ingredients[0].factor.entry, len(found.ingredients[3:])) == (f"pcb-{layers}-layer-pcbnco", chips)


@pytest.mark.parametrize(("row", "is_usual"), [("CPU", True), ("CPU~LQFP-48", False), ("芯片", False)])
def test_a_processor_without_leads_is_its_products_usual_one(row, is_usual):
    found = estimate(recognise(Description(*row.split("~"))), frozenset({"count"}), product_named("笔记本电脑"))
    assert (found.ingredients[0].factor.entry == "cpu-mobile-catalogue") == is_usual


def test_the_working_of_a_row_by_mass_gives_the_piece_that_it_assumes():
    die, _ = estimated("三极管~TO-220", "mass").ingredients
    assert all(figure in say(die.working, "en") for figure in ("2 g", "40 cm²"))


@pytest.mark.parametrize(("row", "needs"), [("内存条", ["capacity"]), ("内存条~8GB", []), ("遥控器", [])])
def test_only_a_memory_is_asked_for_its_capacity(row, needs):
    assert [need.key for need in estimated(row).needs] == needs


@pytest.mark.parametrize(
    ("row", "is_on_one", "is_one"),
    [
        ("电阻~1K", True, False),
        ("电位器", False, False),
        ("贴片LED", True, False),
        ("PCB", False, True),
        ("电源板", False, True),
        ("遥控器", False, False),
    ],
)
def test_which_parts_need_a_board_and_which_are_one(row, is_on_one, is_one):
    part = recognise(Description(*row.split("~")))
    assert (sits_on_board(part), is_board(part)) == (is_on_one, is_one)


@pytest.mark.parametrize(
    ("row", "known", "amounts"),
    [
        ("芯片~BGA-169", "count", {"die-logic-28nm-act": 0.302, "package-body-assumed": 1, "ic-package-act": 1}),
        ("芯片~BGA-8", "count", {"die-logic-28nm-act": 0.00562, "package-body-assumed": 1}),
        ("芯片~WLCSP-66", "count", {"die-logic-28nm-act": 0.13 * 66 / 64, "package-body-assumed": 1}),
        ("螺丝~M4*8 304不锈钢", "count", {TABLES.material("304不锈钢").entry: 1}),
        ("芯片~WLCSP-64", "count", {"die-logic-28nm-act": 0.13, "package-body-assumed": 1}),
        ("三极管~SOT-23", "count", {"die-discrete-assumed": 0.008 * 40 / 100, "package-body-assumed": 1}),
        ("三极管~TO-220", "mass", {"die-discrete-assumed": 0.08 / 0.002, "package-body-assumed": 1}),
        ("电池~CR2032", "count", {"battery-lithium-primary-assumed": 1}),
        ("电池~AA", "count", {"battery-alkaline-cn": 1}),
        ("电池~18650", "count", {"battery-li-ion-by-mass-assumed": 1}),
        ("加热器~铸铝", "count", {"heating-plate-assumed": 1}),
        ("加热器~~~~~压铸", "count", {"heating-plate-assumed": 1}),
        ("加热器", "count", {"heater-assumed": 1}),
        ("PCB~3层 100*50", "count", {"pcb-4-layer-pcbnco": 0.005}),
        ("PCB", "mass", {"pcb-2-layer-pcbnco": 1 / 3.2}),
    ],
)
def test_ingredients(row, known, amounts):
    assert {each.factor.entry: each.amount for each in estimated(row, known).ingredients} == pytest.approx(amounts)


@pytest.mark.parametrize(("variety", "need"), [("", "material"), ("toner", "factor")])
def test_a_mixture_needs_a_factor_where_another_part_needs_its_material(variety, need):
    assert [each.key for each in estimate(Component(PartClass.OTHER, variety), frozenset({"mass"})).needs] == [need]


def test_a_chargers_board_is_densely_packed():
    board = Component(PartClass.MODULE, "main", size_mm=(100, 50))
    found = estimate(board, frozenset({"count"}), product_named("充电器"))
    assert [each.amount for each in found.ingredients[:3]] == pytest.approx([0.005, 0.005 * 2.4, 0.005])


@pytest.mark.parametrize(("material", "spread"), [("ABS", 1), ("ASA", 2.5), ("", 2.5)])
def test_a_material_that_stands_in_is_less_sure(material, spread):
    assert estimated(f"外壳~{material}").ingredients[0].spread == spread


@pytest.mark.parametrize(("size", "lost"), [("100*50*2", 0), ("100*10*2", 0.3)])
def test_a_blank_holds_its_offcuts(size, lost):
    sheet = recognise(Description("钢板", size))
    assert shaping(sheet, nature_of(sheet, None)).lost == lost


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
