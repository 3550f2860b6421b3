"""The cradle-to-gate figures, from the lines of the stages before the gate."""

import re

from cfp_xl.model.inventory.factor import Origin
from cfp_xl.model.inventory.gate import Gate
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.terms import GOODS, DataType
from cfp_xl.model.workbook.standard import Standard

_IPCC_REPORT = re.compile(r"\bAR\d+\b")


def gate_of(lines: list[Line], total: float, standard: Standard) -> Gate:
    packaging = [line.kgco2e for line in lines if line.kind in GOODS and line.activity.is_packaging]
    whole, stated = sum(abs(line.kgco2e) for line in lines) or 1.0, " ".join({line.factor.gwp for line in lines})
    answered = ((line, line.factor.answer) for line in lines if line.factor.answer and not line.factor.biogenic)
    return Gate(
        total=total,
        biogenic=sum((line.kgco2e for line in lines if line.factor.biogenic), 0.0),
        primary_share=sum(abs(line.kgco2e) * share for line in lines if (share := primary_share_of(line))) / whole,
        estimated_share=sum(abs(line.kgco2e) * share for line in lines if (share := line.estimated_share)) / whole,
        packaging=sum(packaging) if packaging else None,
        gwp_reports=tuple(sorted({standard.gwp.report, *_IPCC_REPORT.findall(stated)})),
        land_use=sum((line.kgco2e * offer.land_use / offer.fossil for line, offer in answered if offer.fossil), 0.0),
    )


def primary_share_of(line: Line) -> float:
    """How much of a line has both a primary amount and a primary factor, from 0 to 1.

    It is a lower bound: a grid average or a database's factor is secondary however well its amount is metered.
    """
    origin = line.factor.origin
    if origin is Origin.SUPPLIER:
        return 0.0 if line.data_type is DataType.SECONDARY else line.factor.primary_share
    is_own = origin is Origin.GWP or (origin is Origin.MEASURED and line.activity.fuel_measured)
    return float(is_own and line.data_type not in (None, DataType.SECONDARY))
