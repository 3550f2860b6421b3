"""A Study becomes an inventory and a footprint. No files here."""

from cfp_xl.calculation.context import Sources
from cfp_xl.calculation.engine import Calculation, calculate

__all__ = ["Calculation", "Sources", "calculate"]
