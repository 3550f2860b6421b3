"""The product's mass for the declared unit."""

from cfp_xl.model.study import Study
from cfp_xl.model.units import COUNT, KG, MASS, PIECE


def net_mass(study: Study) -> float | None:
    """In kg, for the declared unit, which is what the tables' amounts are for."""
    declared, net = study.declared, study.info.number("net_mass")
    if declared.unit.dimension == MASS:
        return declared.to(KG)
    return net * declared.to(PIECE) if net and declared.unit.dimension == COUNT else net


def gross_mass(study: Study) -> float | None:
    declared, net, gross = study.declared, study.info.number("net_mass"), study.info.number("gross_mass")
    if declared.unit.dimension == MASS:
        return declared.to(KG) * gross / net if gross and net else None
    return gross * declared.to(PIECE) if gross and declared.unit.dimension == COUNT else gross
