"""The product's mass, and each row's amount, for the declared unit."""

from collections.abc import Iterable, Iterator

from cfp_xl.model.factor import Factor
from cfp_xl.model.inventory import Line
from cfp_xl.model.rows import Row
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


def once(lines: Iterable[Line]) -> Iterator[Line]:
    """Without the lines that repeat an amount for a further gas or factor. Keep transport out of `lines`."""
    first: dict[Row, Factor] = {}
    for line in lines:
        factor = first.setdefault(line.row, line.factor)
        if factor is line.factor or factor == line.factor:
            yield line
