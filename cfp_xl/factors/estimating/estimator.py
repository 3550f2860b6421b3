"""How any part is estimated: a mass from its package, size or kind, times its kind's entry. `kinds/` refines this."""

import math

from cfp_xl.factors.estimating.products import Product
from cfp_xl.factors.estimating.sizes import GUESSED, METRE, ROUGH, SQUARE_METRE, STATED, Extent, outline_cm3
from cfp_xl.factors.estimating.tables import of_entry, tables_of
from cfp_xl.locale import estimates as words
from cfp_xl.model.inventory.components import Component, PartClass
from cfp_xl.model.inventory.estimates import Estimate, Ingredient, Ingredients, Need, Weight
from cfp_xl.model.text import Words, figure
from cfp_xl.model.units import COUNT, KG, LITRE, MASS, PACKS, PIECE, VOLUME, Unit, unit

_ARRAY_ELEMENTS = 4
_HEAVIEST_BY_OUTLINE_G = 1000  # Beyond it, an assumed density would decide too much.
_ANY_G, _ANY_G_PER_M, _ANY_G_PER_M2, _ANY_G_PER_L = 10, 10, 300, 1000


def weight(grams: float, how: Words, spread: float, per: Unit = PIECE) -> Weight:
    return Weight(grams / 1000, per, words.WEIGHT(mass=words.mass(grams), per=per.symbol, how=how), spread)


def by_area(area: Extent | None, g_per_m2: float, spread: float = ROUGH) -> Weight | None:
    if not (area and g_per_m2):
        return None
    return weight(area.value * g_per_m2, words.BY_AREA(area=figure(area.value, 3), grams=g_per_m2), spread)


class Estimator:
    lacks = Need.MASS  # what would size it, where its row does not
    package_group = ""  # in packages.csv, where that is not its class

    def __init__(self, part: Component, known: frozenset[str], product: Product) -> None:
        self.part, self.known, self.product, self.tables = part, known, product, tables_of()
        self.kind = self.tables.kind(self.part)
        self.weight = self._weigh()

    def ingredients(self) -> Ingredients:
        """By the piece where its kind has such an entry, and otherwise by mass."""
        return self.each(self.kind.by_size, Extent(1.0, "", ROUGH)) or self.by_mass()

    def sized(self) -> Weight | None:
        """The mass of one piece, from what its row says."""
        return self.packaged()[0] or self._by_outline()

    def grams_per_metre(self) -> Extent | None:
        kind, cores = self.kind, self.part.cores
        grams = kind.g_per_m * (cores / kind.pins if cores and kind.pins else 1)
        spread = GUESSED if kind.pins == 1 else ROUGH  # A single wire may be of any gauge.
        return Extent(grams, words.BY_METRE(grams=figure(grams, 3)), spread) if grams else None

    def grams_per_m2(self) -> float:
        return self.kind.g_per_m2

    def estimate(self) -> Estimate:
        found, taken = self.ingredients(), None if MASS in self.known else self.weight
        if MASS not in self.known and any(each.per is KG for each in found):
            if taken is None:
                return Estimate(needs=(Need.MASS,))
            if taken.is_guess:
                return Estimate(found, taken, (self.lacks if taken.per is PIECE else Need.MASS,))
        return Estimate(found, taken, () if found else (Need.FACTOR,))

    def by_mass(self) -> Ingredients:
        return (of_entry(self.kind.by_mass),) if self.kind.by_mass else ()

    def each(self, entry: str, size: Extent | None) -> Ingredients:
        """`size` is of one piece, in the entry's unit. A row that gives only a mass is first turned into pieces."""
        if not (entry and size):
            return ()
        if COUNT in self.known:
            return (self.taking(entry, size, PIECE),)
        if not (MASS in self.known and self.weight and self.weight.per is PIECE):
            return ()
        how = words.THROUGH_WEIGHT(how=size.working, mass=words.mass(self.weight.kg * 1000))
        return (self.taking(entry, Extent(size.value / self.weight.kg, how, size.spread), KG),)

    def taking(self, entry: str, size: Extent, per: Unit) -> Ingredient:
        values = {"amount": figure(size.value, 4), "unit": self.tables.entries[entry].per.symbol, "per": per.symbol}
        return of_entry(entry, size.working and words.AMOUNT(how=size.working, **values), size.spread, size.value, per)

    def area(self, face: Extent | None, g_per_m2: float) -> tuple[Extent, Unit]:
        """Its m² for each unit of its row: the row's own, or that of its `face`, or else what its mass would cover."""
        if SQUARE_METRE.dimension in self.known:
            return Extent(1.0, words.AREA_OF_ROW), SQUARE_METRE
        if face and COUNT in self.known:
            return face, PIECE
        return Extent(1000 / g_per_m2, words.AREA_OF_MASS(grams=g_per_m2), ROUGH), KG

    def packaged(self) -> tuple[Weight | None, float]:
        """The mass and mm² of die of the package with the nearest pins, scaled to the part's area or else its pins."""
        part, packages, pins = self.part, self.tables.packages, self.part.pins
        if part.part_class is None or part.package is None:
            return None, 0.0
        # A chip fuse is built like a resistor.
        group = self.package_group or ("resistor" if part.part_class is PartClass.SWITCH else part.part_class.key)
        if not (listed := packages.get((group, part.package)) or packages.get((group, part.family))):
            return None, 0.0
        near = min(listed, key=lambda each: abs(math.log(each.pins / pins))) if pins and listed[0].pins else listed[0]
        name = f"{part.family}-{near.pins:g}" if near.pins else part.package
        how: Words = words.BY_PACKAGE[near.basis](package=name, source=near.source)
        times, measure, spread = 1.0, words.PINS, ROUGH if near.basis == "assumed" else STATED
        if near.body_mm2 and len(part.size_mm) >= 2:
            times, measure = part.size_mm[0] * part.size_mm[1] / near.body_mm2, words.AREA
        elif near.pins:
            times, spread = (pins / near.pins, spread) if pins else (1.0, GUESSED)
        elif part.variety == "array":
            times, spread = _ARRAY_ELEMENTS, ROUGH
        elif part.cells:
            times, measure = part.cells, words.CELLS
        if not math.isclose(times, 1):
            how = words.SCALED(how=how, measure=measure, times=figure(times, 3))
        return weight(near.grams * times, how, spread), near.die_mm2 * times

    def _by_outline(self) -> Weight | None:
        kind = self.kind
        material = self.tables.material(self.part.material or kind.material) if kind.solid else None
        density, outline = material.density if material else kind.density, outline_cm3(self.part, kind.height)
        if not (density and outline) or (not kind.solid and outline.value * density > _HEAVIEST_BY_OUTLINE_G):
            return None
        how = words.BY_VOLUME(size=outline.working, density=density)
        how = how if outline.spread == STATED else words.HEIGHT_ASSUMED(how=how)
        return weight(outline.value * density, how, outline.spread)

    def _usual(self) -> Weight:
        """That of a standard part. Any other has only a guess, which the product's net mass then corrects."""
        kind, pins = self.kind, self.part.pins
        if not kind.grams:
            return _guess(kind.usual or _ANY_G, PIECE)
        how: Words = words.LIKE(source=kind.source) if kind.source else words.USUAL
        if not (kind.pins and pins):
            return weight(kind.grams, how, GUESSED)
        times = pins / kind.pins
        how = words.SCALED(how=how, measure=words.PINS, times=figure(times, 3)) if times != 1 else how
        return weight(kind.grams * times, how, ROUGH)

    def _weigh(self) -> Weight | None:
        """The mass of one unit of its row. None for a box or a bag of a part that has no usual one."""
        known = self.known
        if METRE.dimension in known:
            each = self.grams_per_metre()
            return weight(each.value, each.working, each.spread, METRE) if each else _guess(_ANY_G_PER_M, METRE)
        if SQUARE_METRE.dimension in known:
            grams = self.grams_per_m2()
            how = words.BY_AREA(area=1, grams=grams)
            return weight(grams, how, STATED, SQUARE_METRE) if grams else _guess(_ANY_G_PER_M2, SQUARE_METRE)
        if VOLUME in known:
            return weight(_ANY_G_PER_L, words.AS_WATER, ROUGH, LITRE)
        if known.isdisjoint((COUNT, MASS)):
            pack = next((each for each in known if each in PACKS), None)
            return _guess(self.kind.pack, unit(pack)) if pack and self.kind.pack else None
        if self.part.mass_kg:
            return weight(self.part.mass_kg * 1000, words.STATED_MASS, STATED)
        return self.sized() or self._usual()


def _guess(grams: float, per: Unit) -> Weight:
    return weight(grams, words.USUAL, GUESSED, per)._replace(is_guess=True)
