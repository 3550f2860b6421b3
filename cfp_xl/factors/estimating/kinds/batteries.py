"""Cells and batteries: by the energy that they store, or else by mass."""

from cfp_xl.factors.estimating.estimator import Estimator, weight
from cfp_xl.factors.estimating.sizes import ROUGH, STATED, Extent
from cfp_xl.locale import estimates as words
from cfp_xl.model.inventory.estimates import Ingredients, Need, Weight

_VOLTS = {"li-ion": 3.7, "lfp": 3.2, "nimh": 1.2}  # of one cell
_WH_PER_G = {"li-ion": 0.2, "lfp": 0.13, "nimh": 0.08, "lead-acid": 0.035}


class Battery(Estimator):
    lacks = Need.CAPACITY

    @property
    def _chemistry(self) -> str:
        """A battery that names none is taken for lithium-ion."""
        return "li-ion" if self.part.variety in ("", "li-polymer") else self.part.variety

    def _energy_wh(self) -> Extent | None:
        """A pack's capacity in mAh says nothing without its voltage, since its cells may be in series."""
        part = self.part
        if part.energy_wh:
            return Extent(part.energy_wh, words.STATED_CAPACITY)
        voltage = part.voltage_v or (_VOLTS.get(self._chemistry) if (part.cells or 1) == 1 else None)
        if not (part.capacity_mah and voltage):
            return None
        working = words.CHARGE(capacity=part.capacity_mah, voltage=voltage)
        return Extent(part.capacity_mah * voltage / 1000, working, STATED if part.voltage_v else ROUGH)

    def sized(self) -> Weight | None:
        energy, density, body = self._energy_wh(), _WH_PER_G.get(self._chemistry), self.packaged()[0]
        # "18650 11.1V 4400mAh" is a pack of six, though it names one cell's format.
        if not (energy and density) or (body and energy.value / density < 1.5 * body.kg * 1000):
            return super().sized()
        return weight(energy.value / density, words.BY_ENERGY(energy=energy.value, density=density), STATED)

    def ingredients(self) -> Ingredients:
        energy = self._energy_wh()
        return self.each(self.kind.by_size, energy and energy._replace(value=energy.value / 1000)) or self.by_mass()
