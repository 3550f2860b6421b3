import pytest

from cfp_xl.factors.suggestions import alike

KNOWN = [
    "PC",
    "PE",
    "ABS",
    "Lead",
    "光伏",
    "塑胶",
    "螺丝",
    "冷轧板",
    "氮气",
    "Aluminium",
    "纸箱",
    "电池",
    "贴片电容0402",
    "铁路",
]


@pytest.mark.parametrize(
    "name", ["PCB", "LED", "光偶", "Type-C", "注塑", "螺丝胶", "电池盖", "PE袋", "贴片电阻0402", "贴片电容0805", "铁网"]
)
def test_another_kind_of_thing_is_never_suggested(name):
    assert alike(name, KNOWN) == []


@pytest.mark.parametrize(
    ("name", "meant"),
    [
        ("冷扎板", "冷轧板"),
        ("Aluminim", "Aluminium"),
        ("工业氮气", "氮气"),
        ("自攻螺丝", "螺丝"),
        ("黑色ABS面壳", "ABS"),
    ],
)
def test_a_slip_or_the_same_kind_is_suggested(name, meant):
    assert alike(name, KNOWN) == [meant]


@pytest.mark.parametrize(
    ("name", "option", "is_alike"),
    [
        ("氮气", "工业氮气", True),
        ("Zorblat", "Zorblat mix", True),
        ("mix Zorb", "Zorb", False),
        ("电池盖", "电池", False),
        ("ABS外壳", "ABS上壳", True),
        ("ABS外壳", "PP外壳", False),
        ("外纸箱", "纸箱", True),
        ("包装袋", "包装箱", False),
        ("电解电容", "钽电容", False),
        ("电解电容", "电容", True),
        ("贴片电阻0603", "电阻0603", True),
        ("Resistr", "Resistor", True),
        ("Motory", "Motor", False),
        ("Batteryx", "Battery", True),
        ("变压噐", "变压器", True),
        ("变压器翼", "变压器", False),
        ("变压器", "变压器翼", False),
        ("螺丝胶", "焊锡胶", False),
        ("不锈钢螺丝", "螺丝", True),
        ("铝支架", "铝", True),
    ],
)
def test_names_must_be_of_one_kind(name, option, is_alike):
    assert alike(name, [option]) == [option] * is_alike
