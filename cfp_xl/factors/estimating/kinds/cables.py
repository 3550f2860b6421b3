"""Wire and cable: cores × cross-section × length, or else a usual mass for each metre."""

from cfp_xl.factors.estimating.estimator import Estimator, weight
from cfp_xl.factors.estimating.sizes import ROUGH, STATED, Extent
from cfp_xl.locale import estimates as words
from cfp_xl.model.inventory.estimates import Need, Weight
from cfp_xl.model.text import figure

_COPPER_G_PER_MM2_M = 8.96
_INSULATED, _SHEATHED = 1.7, 1.5  # the mass of a wire over its copper's, and of a sheathed cable over its cores'


class Cable(Estimator):
    lacks = Need.LENGTH

    def grams_per_metre(self) -> Extent | None:
        part, kind = self.part, self.kind
        if not part.conductor_mm2:
            return super().grams_per_metre()
        sheathed = part.variety in ("mains", "usb", "signal", "coax")
        cores = part.cores or kind.pins or (4 if sheathed else 1)
        times = 1.0 if part.variety == "magnet-wire" else _INSULATED * (_SHEATHED if sheathed else 1)
        how = words.BY_GAUGE(cores=float(cores), section=figure(part.conductor_mm2, 3), times=times)
        return Extent(cores * part.conductor_mm2 * _COPPER_G_PER_MM2_M * times, how, STATED if part.cores else ROUGH)

    def sized(self) -> Weight | None:
        each, stated, ends = self.grams_per_metre(), self.part.length_mm, self.kind.grams
        metres = stated / 1000 if stated else self.kind.metres
        if not (each and metres):
            return None
        how = words.WITH_LENGTH(how=each.working, length=metres)
        how = how if stated else words.LENGTH_ASSUMED(how=how)
        how = words.WITH_ENDS(how=how, grams=ends) if ends else how
        return weight(each.value * metres + ends, how, each.spread if stated else max(each.spread, ROUGH))
