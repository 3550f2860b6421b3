"""A class needs more than one weak sign, and a row and neighbours that agree. Rows are invented."""

import pytest

from cfp_xl.factors.recognition import Neighbours, recognise
from cfp_xl.model.inventory.components import Description


def key(part):
    return part.part_class and part.part_class.key


@pytest.mark.parametrize(
    ("description", "expected"),
    [
        (Description("PC料", "FR6005 白", unit="kg"), "plastic"),
        (Description("PP", "DB107"), "plastic"),
        (Description("SLV 7440 SS410"), "metal"),
        (Description("SS34"), "diode"),
        (Description("SS34", unit="kg"), None),
        (Description("SS34", mass_kg=2), None),
        (Description("护翼", "SS34"), None),
        (Description("护翼", "SS34", designators="D1"), "diode"),
        (Description("接线端子", unit="m"), None),
        (Description("锂电池", unit="kg"), "battery"),
        (Description("贴片电容", "0402", mass_kg=1.5), "capacitor"),  # the mass is what is doubted
        (Description("显示板", "PMMA 透明"), None),
        (Description("主板", material="SGCC"), None),
        (Description("风扇", "12V", material="PBT"), "motor"),
        (Description("电机", material="铜"), "motor"),
        (Description("甲型件"), None),
        (Description("Pot"), None),
        (Description("Drawing", mass_kg=0.2), None),
        (Description("SS34", mass_kg=0.03), "diode"),
        (Description("SS34", package="SMA", unit="kg"), "diode"),
        (Description("主板", material="陶瓷"), "module"),
    ],
)
def test_the_unit_mass_and_material_must_agree(description, expected):
    assert key(recognise(description)) == expected


BOARD = ["贴片电阻", "贴片电容", "二极管", "芯片"]
METALWORK = ["轴承", "法兰", "钢板", "铰链"] * 2
APPLIANCE = ["彩盒", "螺丝", "扇叶", "电源线"] * 2


@pytest.mark.parametrize(
    ("name", "neighbours", "expected"),
    [
        ("按键", BOARD, "switch"),
        ("按键", APPLIANCE, "plastic"),
        ("端盖", METALWORK, "metal"),
        ("端盖", APPLIANCE, "plastic"),
        ("ABS端盖", METALWORK, "plastic"),
        ("Pot", BOARD, "resistor"),
        ("SS34", APPLIANCE, None),
        ("二极管", METALWORK, "diode"),
        ("端盖", METALWORK[:2], "plastic"),
        ("端盖", [*METALWORK[:3], "密封圈"], "metal"),
        ("端盖", [*METALWORK[:3], "电机"], "plastic"),
        ("端盖", [*METALWORK[:3], "芯片"], "plastic"),
        ("端盖", [*METALWORK[:6], "水箱"], "plastic"),
        ("端盖", [*METALWORK[:7], "水箱"], "metal"),
        ("端盖", ["屏蔽罩", "散热片", "磁铁"], "plastic"),
        ("按键", BOARD[:2], "plastic"),
        ("按键", [*BOARD, *APPLIANCE[:4]], "plastic"),
        ("SS34", APPLIANCE[:7], "diode"),
        ("SS34", [*APPLIANCE, "芯片"], "diode"),
    ],
)
def test_neighbours_settle_only_what_the_row_leaves_open(name, neighbours, expected):
    assert key(Neighbours(map(Description, neighbours)).recognise(Description(name))) == expected


@pytest.mark.parametrize(
    ("whole", "beside", "expected"),
    [(METALWORK, "螺丝", "metal"), (METALWORK, "水箱", "plastic"), (APPLIANCE, "螺丝", "plastic")],
)
def test_a_small_assembly_is_like_its_list_unless_it_shows_otherwise(whole, beside, expected):
    assembly = Neighbours([Description(beside)], Neighbours(map(Description, whole)))
    assert key(assembly.recognise(Description("端盖"))) == expected
