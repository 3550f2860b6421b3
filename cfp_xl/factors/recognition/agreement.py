"""Whether a row's unit, mass, material and neighbours agree with the class that its words suggest."""

import re
from collections import Counter
from enum import Enum

from cfp_xl.factors.recognition.materials import materials_in
from cfp_xl.factors.recognition.vocabulary import Sort, marked, rows_about, sorts_in
from cfp_xl.model.inventory.components import Description, PartClass
from cfp_xl.model.units import MASS, VOLUME, find_unit

_CLASSES = list(PartClass)
ON_BOARD = frozenset(_CLASSES[: _CLASSES.index(PartClass.PCB)])
ELECTRICAL = frozenset(_CLASSES[: _CLASSES.index(PartClass.CABLE)])
BY_MATERIAL = (PartClass.METAL, PartClass.PLASTIC)
_FEW, _MANY = 3, 8  # neighbours


class Setting(Enum):
    """What a part's neighbours are, as the classes that they favour."""

    BOARD = ON_BOARD
    METALWORK = frozenset({PartClass.METAL})
    ASSEMBLY = frozenset[PartClass]()


def setting_of(firm: list[Sort], *, in_metalwork: bool) -> Setting | None:
    """Seals, shields and the like are in products of every make, so they tell nothing of what a cover is made of."""
    on_board = sum(sort.part_class in ON_BOARD for sort in firm)
    if on_board >= _FEW and on_board > len(firm) / 2:
        return Setting.BOARD
    counts = Counter(sort.part_class for sort in firm if not marked("in-any-product", sort.variety))
    electrical = sum(counts[each] for each in ELECTRICAL - ON_BOARD)
    against = 4 * counts[PartClass.PLASTIC] + electrical + bool(on_board)
    if counts[PartClass.METAL] - against >= (0 if in_metalwork else _FEW):
        return Setting.METALWORK
    return Setting.ASSEMBLY if len(firm) >= _MANY and not on_board else None


def is_believed(part_class: PartClass, setting: Setting | None, *, strange: bool) -> bool:
    """A maker's number, a value or a weak word, with nothing else for it, may be a grade or a drawing's code."""
    if setting and part_class in ON_BOARD:
        return setting is Setting.BOARD
    return part_class not in (*ELECTRICAL, PartClass.NONE) or not strange


def disagrees(sort: Sort, row: Description, *, named: bool, corroborated: bool) -> bool:
    """A part that a noun names may be listed by its mass, and a mass that is typed wrongly is doubted elsewhere."""
    if not (listed := rows_about("limits", sort, "")):
        return False
    limits, dimension = listed[0], unit.dimension if row.unit and (unit := find_unit(row.unit)) else ""
    if dimension in (VOLUME, "length", "area") and dimension not in limits["dimensions"].split():
        return True
    if corroborated or (named and limits["has_body"]):  # One resin or steel can be such a part's 材质.
        return False
    is_weighable = named and sort.part_class is not PartClass.NONE  # a drawing weighs nothing
    if not is_weighable and (dimension == MASS or (row.mass_kg or 0) > float(limits["heaviest_kg"] or "inf")):
        return True
    # A 显示板 of acrylic is a window, and a 主板 of sheet steel is a plate.
    materials = materials_in(row.material, stated=True) or materials_in(
        row.spec.partition(" ")[0] if named else row.words
    )
    if len(materials) != 1 or materials[0].part_class not in BY_MATERIAL or marked("within", materials[0].name):
        return False
    return not marked("electrical", f"{row.words}; {row.material}".lower())


def overruled(sort: Sort, row: Description) -> Sort | None:
    """What it is after all, where other words of the row speak against it."""
    text = f"{row.words}; {row.material}\n{row.package}\n{row.designators}".lower()
    for each in rows_about("corrections", sort, "*"):
        if re.search(each["where"], text) and not re.search(each["unless"] or "(?!)", text):
            return next(iter(sorts_in(each["becomes"])), None)
    return sort
