"""What kind of part a row describes, from its name, specification, package and designators together.

`evidence` decides the class and variety, and `agreement` holds them against the rest of the row and its neighbours.
The class then says which measures to look for, so that `20*40` is a size on a board and a count of pins on a header.
The last noun decides, so 电池盖 is a cover. The words are model-made data, in `data/`.
"""

import re
from collections.abc import Callable, Iterable
from functools import cache, cached_property, lru_cache

from cfp_xl.factors.recognition import electronics, goods
from cfp_xl.factors.recognition.agreement import BY_MATERIAL, ON_BOARD, Setting, setting_of
from cfp_xl.factors.recognition.evidence import weigh
from cfp_xl.factors.recognition.materials import NamedMaterial, NamedStep, formings_in, materials_in, recycled_in
from cfp_xl.factors.recognition.packages import chip_size_in, packages_in
from cfp_xl.factors.recognition.phrases import Lexicon
from cfp_xl.factors.recognition.quantities import measure, measures
from cfp_xl.factors.recognition.vocabulary import Sort, marked, rows_with, table
from cfp_xl.model.inventory.components import Component, Description, PartClass
from cfp_xl.model.names import plain

_LONGEST_TEXT = 400  # characters; what a part is stands at the start of a cell
_MEASURES: dict[PartClass, Callable[[Component, Description, str], Component]] = {
    PartClass.RESISTOR: electronics.resistor,
    PartClass.CAPACITOR: electronics.capacitor,
    PartClass.INDUCTOR: electronics.inductor,
    **dict.fromkeys((PartClass.DIODE, PartClass.TRANSISTOR, PartClass.IC), electronics.semiconductor),
    PartClass.LED: electronics.led,
    PartClass.CRYSTAL: electronics.crystal,
    PartClass.CONNECTOR: electronics.connector,
    PartClass.SWITCH: electronics.switch,
    PartClass.PCB: goods.board,
    PartClass.MODULE: goods.module,
    PartClass.DISPLAY: goods.display,
    PartClass.BATTERY: goods.battery,
    PartClass.MOTOR: goods.motor,
    PartClass.ACOUSTIC: goods.acoustic,
    PartClass.CABLE: goods.cable,
    PartClass.FASTENER: goods.fastener,
}
# In the text of any other part, a material is only that of a piece of it: 铝电解电容, 硅胶线.
_OF_ONE_MATERIAL = (PartClass.METAL, PartClass.PLASTIC, PartClass.FASTENER, PartClass.PACKAGING, PartClass.OTHER)
_BLANKS = frozenset(("", "-", "--", "/", "\\", "*", "~", "?", "na", "n/a", "none", "无"))


def _tidy(text: str) -> str:
    return plain(text[:_LONGEST_TEXT])


def _stated(text: str) -> str:
    return "" if _tidy(text).lower() in _BLANKS else _tidy(text)


@lru_cache(maxsize=65536)
def _weighed(typed: Description, setting: Setting | None) -> tuple[Description, Sort | None, bool]:
    """The row in plain text, and what `weigh` says of it."""
    name = _tidy(typed.name)
    is_spaced_out = re.fullmatch(r"[^\0-\x7f](\s+[^\0-\x7f])+", name)  # to fill its cell: 电 源 板
    row = typed._replace(
        name="".join(name.split()) if is_spaced_out else name,
        spec=_tidy(typed.spec),
        package=_stated(typed.package),
        designators=_stated(typed.designators),
        material=_stated(typed.material),
        forming="unformed" if _tidy(typed.forming).lower() in ("none", "无") else _stated(typed.forming),
    )
    return row, *weigh(row, setting)


@lru_cache(maxsize=65536)
def recognise(description: Description, setting: Setting | None = None) -> Component:
    row, sort, _ = _weighed(description, setting)
    part_class, variety = sort or (None, "")
    if part_class is PartClass.NONE:
        return Component(part_class)
    text, formings = f"{row.package}; {row.words}".lower(), _formings(row, part_class)
    part = Component(
        part_class,
        variety,
        mounting=marked("mounting", text) if part_class in ON_BOARD else "",
        size_mm=measures("sides", text) if part_class else (),
        mass_kg=measure("kg", text),
        material=_material(row, part_class, variety),
        forming=next((each.name for each in formings if not each.finish), ""),
        formings=tuple(each.name for each in formings),
        recycled=recycled_in(f"{text}; {row.material}"),
    )
    return _MEASURES.get(part_class, goods.shaped)(part, row, text) if part_class else part


class Neighbours:
    """The parts of one assembly or flat list. Those that are firmly known help to tell the others.

    They are read only once a part needs them. `whole` is the list that an assembly stands in.
    """

    def __init__(self, descriptions: Iterable[Description], whole: "Neighbours | None" = None) -> None:
        self._descriptions, self._whole = descriptions, whole

    @cached_property
    def _setting(self) -> Setting | None:
        weighed = (_weighed(each, None) for each in self._descriptions)
        firm = [sort for _, sort, is_firm in weighed if sort and is_firm]
        return setting_of(firm, in_metalwork=bool(self._whole and self._whole._setting is Setting.METALWORK))

    def recognise(self, description: Description) -> Component:
        *_, is_firm = _weighed(description, None)
        return recognise(description, None if is_firm else self._setting)


@cache
def _packaging() -> Lexicon:
    nouns = (row for row in table("names") if "packaging" in row["kinds"])
    return Lexicon([*nouns, *rows_with("materials", "class", "packaging")])


@lru_cache(maxsize=65536)
def may_be_packaging(description: Description) -> bool:
    """False only for what `recognise` cannot take for packaging. It is many times quicker."""
    text = " ".join(map(_tidy, (description.name, description.spec, description.package, description.material)))
    return bool(description.stated_class or _packaging().find(_packaging().tokens(text)))


def _material(row: Description, part_class: PartClass | None, variety: str) -> str:
    """The 材质 cell, as typed where it is no single known material; else the one material that the text names."""
    if row.material:
        return _only(materials_in(row.material, stated=True)) or row.material
    found = materials_in(row.words) if part_class in _OF_ONE_MATERIAL else ()
    if part_class is PartClass.FASTENER:  # `PA` is a screw's head and point
        found = tuple(each for each in found if (each.role, each.part_class) != ("short", PartClass.PLASTIC))
    if variety == "insulation":  # its 玻纤 is a wool, and no laminate
        found = tuple(each for each in found if each.role != "filler")
    if part_class is PartClass.METAL and not found and row.spec.isalnum():
        found = materials_in(row.spec, stated=True)
    is_other = part_class in BY_MATERIAL and any(each.part_class is not part_class for each in found)
    return "" if is_other else _only(found)


def _only(found: tuple[NamedMaterial, ...]) -> str:
    return found[0].name if len(found) == 1 else ""


def _formings(row: Description, part_class: PartClass | None) -> list[NamedStep]:
    """The steps of 加工工艺, with those that the name and specification add. The shaping comes first."""
    stated = formings_in(row.forming)
    is_shaped = any(not step.finish for step in stated)
    told = formings_in(row.words) if part_class in (*_OF_ONE_MATERIAL, PartClass.MODULE) else ()
    added = [step for step in told if part_class in step.classes and (step.finish or not is_shaped)]
    return sorted(dict.fromkeys((*stated, *added)), key=lambda step: step.finish)


def material_of(text: str) -> str:
    """The library's name for the one material in `text`, such as 冷轧板 for `SPCC T=0.8`; blank if there is none."""
    return _only(materials_in(_tidy(text)))


def forming_of(text: str) -> str:
    """The first step that gives a shape; blank if there is none."""
    return next((step.name for step in formings_in(_tidy(text)) if not step.finish), "")


def names_package(text: str) -> bool:
    """Whether `text` holds a component's package, such as `0603` or `SOT-23`."""
    return bool(chip_size_in(_tidy(text)) or packages_in(_tidy(text)))
