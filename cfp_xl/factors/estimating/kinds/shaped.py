"""Parts that are one material in some shape: metal, plastic, glass and the like. `forming.py` adds the shaping."""

import math

from cfp_xl.factors.estimating.estimator import Estimator, weight
from cfp_xl.factors.estimating.sizes import ROUGH, STATED, dimensions
from cfp_xl.factors.estimating.tables import of_entry
from cfp_xl.locale import estimates as words
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.inventory.estimates import Estimate, Ingredients, Need, Weight
from cfp_xl.model.units import MASS

_RUBBER_DENSITY = 1.2


class Shaped(Estimator):
    @property
    def is_finished(self) -> bool:
        """Whether the library has a figure for such a finished part."""
        return bool(self.kind.by_mass)

    def sized(self) -> Weight | None:
        part = self.part
        if part.variety != "o-ring" or not (part.diameter_mm and part.thickness_mm):
            return super().sized()
        cm3 = math.pi**2 / 4 * part.diameter_mm * part.thickness_mm**2 / 1000  # a torus
        how = words.BY_VOLUME(size=f"φ{dimensions(part.diameter_mm, part.thickness_mm)}", density=_RUBBER_DENSITY)
        return weight(cm3 * _RUBBER_DENSITY, how, STATED)

    def ingredients(self) -> Ingredients:
        """The material that the row names, or else the usual one for its kind."""
        if self.is_finished:
            return self.by_mass()
        stated = self.part.material
        material = self.tables.material(stated or self.kind.material)
        if material is None:
            return ()
        name = self.tables.entries[material.entry].name
        how = words.STAND_IN(material=stated, entry=name) if stated else words.MATERIAL_ASSUMED(material=name)
        return (of_entry(material.entry, how, ROUGH) if material.stand_in or not stated else of_entry(material.entry),)

    def estimate(self) -> Estimate:
        found, part = super().estimate(), self.part
        if self.is_finished:
            return found
        if found.ingredients:
            return found._replace(unformed=True)
        # Toner or a drum is no one material.
        is_mixed = part.part_class in (PartClass.CONSUMABLE, PartClass.OTHER) and part.variety
        unknown = Need.FACTOR if is_mixed else Need.MATERIAL if part.part_class else Need.CLASS
        is_weighed = MASS in self.known or (found.weight and not found.weight.is_guess)
        need = Need.MATERIAL if part.material else unknown
        return found._replace(needs=(need,) if is_weighed else (need, self.lacks))
