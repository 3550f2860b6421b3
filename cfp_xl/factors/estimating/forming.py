"""What shaping and finishing add to a part's material: their energy, and the stock that they cut away."""

import re
from dataclasses import replace
from typing import NamedTuple

from cfp_xl.factors.estimating.sizes import ROUGH, STATED
from cfp_xl.factors.estimating.tables import Forming, Material, of_entry, tables_of
from cfp_xl.locale import estimates as words
from cfp_xl.locale.factors import Category
from cfp_xl.model.inventory.components import Component, PartClass
from cfp_xl.model.inventory.estimates import EXACT, Ingredient
from cfp_xl.model.names import plain
from cfp_xl.model.text import figure

_ALUMINIUM, _STEEL = "aluminium-", "steel-"  # how these entries' ids start
# What a part of an unlisted material is formed like, where its class tells.
_LIKE: dict[PartClass | Category | None, str] = {
    **dict.fromkeys((PartClass.PLASTIC, Category.PLASTIC), "塑料"),
    **dict.fromkeys((PartClass.METAL, PartClass.FASTENER, Category.METAL), "钢"),
}
_FEEDSTOCK = (
    r"粒|原料|新料|回料|再生料|树脂|母料|色母|[钢铝铜]卷|卷[料材板]|[钢铝铜铁]板$|[板棒线带型]材|锭|料$"
    r"|\b(pellets?|granul\w+|resin|masterbatch|regrind|coil|ingots?|stock|raw)\b"
)
# Sheet, by its name, its thickness or a grade of aluminium that is only rolled.
_SHEET = r"[铝铜][板片带]|板材|sheet|(?<![a-z\d-])t ?=? ?\d\.\d|\dt(?![a-z\d])|(?<!\d)(1060|1100|3003|5052|5754)(?!\d)"
_PROFILE = r"铝管|型材|profile|(?<!\d)(6005|6060|6063)(?!\d)"  # grades that are only extruded
_METAL_WALL_MM, _PLASTIC_WALL_MM, _THICKEST_SHEET_MM = 1.0, 2.0, 12


class Step(NamedTuple):
    forming: Forming
    ingredient: Ingredient  # for a kg of the part
    lost: float  # the share of the stock that it cuts away


def is_feedstock(name: str, part: Component) -> bool:
    """Whether a row names a material that the factory forms itself, with energy that its own meters count."""
    return part.variety == "stock" or bool(tables_of().material(name) or re.search(_FEEDSTOCK, plain(name).lower()))


def as_stocked(part: Component, said: str) -> Component:
    """Aluminium whose row has `said` that it is sheet or a profile is stamped or extruded, whatever is usual."""
    material, text = tables_of().material(part.material), plain(said).lower()
    if part.forming or part.part_class not in (PartClass.METAL, None) or not material:
        return part
    forming = "stamping" if re.search(_SHEET, text) else "extrusion" if re.search(_PROFILE, text) else ""
    return replace(part, forming=forming) if material.forming == "die-casting" else part


def nature_of(part: Component, entry: str | None) -> Material | None:
    """The listed material that a part is formed like. `entry` is the library's for its 材质, if any."""
    tables = tables_of()
    like = _LIKE.get(tables.entries[entry].category if entry else part.part_class, "")
    names = (part.material, entry or "", tables.kind(part).material, like)
    return next(filter(None, map(tables.material, names)), None)


def _entry(forming: Forming, material: Material | None) -> str:
    return (forming.metal if material and material.is_metal else forming.plastic) or forming.plastic or forming.metal


def _usual(part: Component, material: Material) -> Forming | None:
    """That of its kind, or else of its material. A material whose figure is for finished goods, as glass, has none."""
    tables = tables_of()
    for forming in filter(None, map(tables.forming, (tables.kind(part).forming, material.forming))):
        entry = forming.metal if material.is_metal else forming.plastic
        # A tube of aluminium is extruded, but one of steel is rolled from sheet.
        if material.forming and entry and not (entry.startswith(_ALUMINIUM) and material.entry.startswith(_STEEL)):
            return forming
    return None


def shaping(part: Component, material: Material | None) -> Step | None:
    """The step that the row states, or else the usual one."""
    stated = tables_of().forming(part.forming)
    forming = stated or (material and _usual(part, material))
    if not (forming and (entry := _entry(forming, material))):
        return None
    how, spread = ("", EXACT) if stated else (words.FORMING_USUAL(forming=forming.name), STATED)
    # A blank's own size holds its offcuts already.
    is_blank = part.variety == "sheet" and sum(side > _THICKEST_SHEET_MM for side in part.size_mm) >= 2
    return Step(forming, of_entry(entry, how, spread), 0.0 if is_blank else forming.lost)


def finishing(part: Component, material: Material | None) -> list[Step]:
    """The later steps. A coat goes by area, which is that of a thin wall of the part's mass."""
    steps, is_metal = [], bool(material and material.is_metal)
    wall = part.thickness_mm or (_METAL_WALL_MM if is_metal else _PLASTIC_WALL_MM)
    for forming in filter(None, (tables_of().forming(key) for key in part.formings if key != part.forming)):
        area = forming.faces / (wall * (material.density if material else 1.0))
        how = words.COATED(area=figure(area, 3), wall=wall, faces=forming.faces)
        if entry := _entry(forming, material):
            work = of_entry(entry, how, ROUGH, area) if area else of_entry(entry)
            steps.append(Step(forming, work, forming.lost_later))
    return steps
