"""What a part's cells say of it. Rows are invented: name ~ specification ~ package ~ designators ~ material."""

import pytest

from cfp_xl.factors.recognition import names_package
from tests.factors.recognition.test_classes import class_of, part


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("NC~~~R1", "none"),
        ("NC~~0402", "none"),
        ("x~~MyParts:R_0603", "resistor"),
        ("R_0603_1608Metric", "resistor"),
        ("MountingBracket", "metal"),
        ("heatsink", "metal"),
        ("套管铁氟龙", "plastic"),
        ("电机带护翼", "motor"),
        ("USB护翼", None),
        ("ZX-9~~~~~注塑", "plastic"),
        ("螺丝~3D printed~~~PLA", "fastener"),
        ("护翼~ABS", "plastic"),
        ("电机~铝", "motor"),
        ("mini~USB", "connector"),
        ("XT30 20cm~~~J1", "connector"),
        ("插座~20cm", "connector"),
    ],
)
def test_any_one_cell_may_tell_the_class(row, expected):
    assert class_of(row) == expected


@pytest.mark.parametrize(
    ("row", "field", "expected"),
    [
        ("芯片~SOP8", "mounting", "smd"),
        ("电容~插件 104", "variety", "ceramic"),
        ("薄膜电容~104", "variety", "film"),
        ("LED~插件", "variety", "leaded"),
        ("电子线~L=150", "length_mm", 150),
        ("电子线~间距2.54mm", "length_mm", None),
        ("垫圈~M4 9*0.8", "size_mm", (9, 0.8)),
        ("加热器~~~~铝", "variety", "heating-plate"),
        ("加热器~~~~不锈钢", "variety", "heater"),
        ("支架~~~~铝", "variety", "bracket"),
        ("轴~45", "material", "钢"),
        ("彩盒~45", "material", ""),
        ("Cover~2 PC", "material", ""),
        ("Cover~2 PP", "material", "PP"),
    ],
)
def test_the_class_decides_what_a_word_or_figure_means(row, field, expected):
    assert getattr(part(row), field) == expected


def test_a_package_is_a_chips_size_or_a_named_family():
    assert list(map(names_package, ("0603", "SOT-23", "ABS"))) == [True, True, False]
