"""Resistors, capacitors and inductors: mass by package, or a can by its charge."""

from cfp_xl.factors.estimating.estimator import Estimator, weight
from cfp_xl.factors.estimating.sizes import ROUGH
from cfp_xl.locale import estimates as words
from cfp_xl.model.inventory.estimates import Weight
from cfp_xl.model.text import figure

_CAN_LEAST_CM3, _CAN_CM3_PER_MC, _CAN_CM3_PER_MC_V = 0.15, 0.055, 0.00033


class Passive(Estimator):
    def sized(self) -> Weight | None:
        """With no size, a can grows with capacitance times voltage."""
        found, farads, volts = super().sized(), self.part.capacitance_f, self.part.voltage_v
        if found or self.part.variety not in ("electrolytic", "polymer") or not (farads and volts):
            return found
        volume = _CAN_LEAST_CM3 + (_CAN_CM3_PER_MC + _CAN_CM3_PER_MC_V * volts) * farads * volts * 1000
        how = words.BY_CHARGE(capacitance=farads * 1e6, voltage=volts, volume=figure(volume, 2))
        return weight(volume * self.kind.density, how, ROUGH)
