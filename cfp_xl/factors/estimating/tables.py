"""The tables behind estimates: kinds of part, packages, materials and formings. See docs/method.md."""

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from cfp_xl.factors.editions import Row, keys, name_in, read_csv, shipped_key, spellings
from cfp_xl.factors.library import best_entries
from cfp_xl.locale.factors import Category
from cfp_xl.model.inventory.components import Component, PartClass
from cfp_xl.model.inventory.estimates import EXACT, Ingredient
from cfp_xl.model.names import name_key
from cfp_xl.model.text import Text, Words
from cfp_xl.model.units import KG, Unit

HERE = Path(__file__).parent


class PartKind(NamedTuple):
    """What is usual for a class, or for one variety of it. A figure of 0 means that nothing is assumed."""

    by_mass: str = ""  # the entry for a kilogram of it
    by_size: str = ""  # the entry for its area or capacity, or for one piece
    material: str = ""
    forming: str = ""
    grams: float = 0.0  # of one standard piece; for a cable, of its ends
    usual: float = 0.0  # grams of a piece that has no standard size, in a product of 1 kg
    pins: float = 0.0  # that `grams` is for; for a cable, the cores that `g_per_m` is for
    metres: float = 0.0  # of a cable that states no length
    g_per_m: float = 0.0
    g_per_m2: float = 0.0
    pack: float = 0.0  # grams of a roll or a tin
    density: float = 0.0  # g/cm³ of its outline
    solid: bool = False  # it fills its outline, so its material's density applies
    height: float = 0.0  # over its width, where only two sides are stated
    die_mm2: float = 0.0
    source: str = ""  # of `grams`, which is an assumption without one


class ListedPackage(NamedTuple):
    pins: float = 0.0
    body_mm2: float = 0.0
    grams: float = 0.0
    die_mm2: float = 0.0
    basis: str = ""  # a key of BY_PACKAGE
    source: str = ""


class Material(NamedTuple):
    entry: str
    density: float  # g/cm³
    forming: str  # blank where the entry is for finished goods
    stand_in: bool  # the entry is for a similar material
    is_metal: bool
    recycled: str  # the entry for its recycled grade, if there is one


class Forming(NamedTuple):
    key: str
    name: Text
    plastic: str = ""  # the entry for each nature of material; blank where it cannot be formed so
    metal: str = ""
    lost: float = 0.0  # the share of the stock that it cuts away
    lost_later: float = 0.0  # the same, where another step has given the shape
    faces: float = 0.0  # of a wall, that a finish covers


def cells(row: Row, defaults: dict[str, Any]) -> dict[str, Any]:
    """The filled cells that a type has fields for, each as the type of that field's default."""
    return {key: type(default)(row[key]) for key, default in defaults.items() if row.get(key)}


class Tables:
    def __init__(self) -> None:
        self.entries = best_entries()
        self.kinds: dict[tuple[PartClass | None, str], PartKind] = {
            (PartClass[row["class"].upper()], variety): PartKind(**cells(row, PartKind._field_defaults))
            for path in sorted(HERE.glob("kinds/*.csv"))
            for row in read_csv(path)
            for variety in row["varieties"].split("|")
        }
        # The first row of a family is the one for a part that states no pins.
        self.packages: dict[tuple[str, str], list[ListedPackage]] = {}
        for row in read_csv(HERE / "packages.csv"):
            package = ListedPackage(**cells(row, ListedPackage._field_defaults))
            self.packages.setdefault((row["group"], row["package"]), []).append(package)
        self._materials: dict[str, Material] = {}
        self.usual_materials: list[str] = []  # one name for each
        for row in read_csv(HERE / "materials.csv"):
            is_metal = self.entries[row["entry"]].category is Category.METAL
            described = (float(row["density"]), row["forming"], bool(row["stand_in"]), is_metal)
            material = Material(row["entry"], *described, row["recycled"])
            self._materials |= dict.fromkeys(spellings(shipped_key(row["names"])), material)
            self._materials.setdefault(row["entry"], material)
            self.usual_materials.append(spellings(row["names"])[0])
        self._formings: dict[str, Forming] = {}
        for row in read_csv(HERE / "formings.csv"):
            forming = Forming(row["forming"], name_in(row), **cells(row, Forming._field_defaults))
            self._formings |= dict.fromkeys((row["forming"], *keys(row)), forming)
        self.formings = list(dict.fromkeys(self._formings.values()))

    def kind(self, part: Component) -> PartKind:
        """That of its variety, or else of its class."""
        return self.kinds.get((part.part_class, part.variety)) or self.kinds.get((part.part_class, ""), PartKind())

    def material(self, name: str) -> Material | None:
        """By a name that recognition gives, or by its entry's id."""
        return self._materials.get(name_key(name))

    def forming(self, name: str) -> Forming | None:
        return self._formings.get(name_key(name))


tables_of = cache(Tables)


def of_entry(entry: str, working: Words = "", spread: float = EXACT, amount: float = 1.0, per: Unit = KG) -> Ingredient:
    """By default, a kilogram of it for each kilogram of the part."""
    return Ingredient(best_entries()[entry].factor(), amount, per, working, spread)
