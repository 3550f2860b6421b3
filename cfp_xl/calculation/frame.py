"""The inventory's lines as one pandas frame, from which the stages and breakdowns are grouped."""

from collections.abc import Iterable, Sequence

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from cfp_xl.calculation.emissions.transport import is_aircraft
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.names import name_key
from cfp_xl.model.text import Words, say


def _one_spelling(names: Iterable[Words]) -> NDArray[np.object_]:
    """Each name as it is first spelt, so that `SMT` and `smt` fall into one group."""
    first: dict[str, Words] = {"": ""}
    return np.fromiter((name and first.setdefault(name_key(say(name, "zh")), name) for name in names), object)


def frame_of(lines: Sequence[Line]) -> pd.DataFrame:
    """A row for each line. A blank in a column to group by is "", since pandas leaves missing values out of groups."""
    terms = np.array([(line.amount, line.factor.value, line.gwp, line.by_count) for line in lines], float)
    amount, factor, gwp, by_count = terms.reshape(-1, 4).T
    kgco2e = amount * factor * gwp  # GB/T 46041, formulas (2) to (4) and (8)
    columns = {
        "stage": np.fromiter((line.stage for line in lines), object),
        "kind": np.fromiter((line.kind for line in lines), object),
        "process": _one_spelling(line.process for line in lines),
        "supplier": _one_spelling(line.activity.supplier for line in lines),
        "factor": np.fromiter((line.factor for line in lines), object),
        "gas": np.fromiter((line.factor.gas or "" for line in lines), object),
        "biogenic": np.fromiter((line.factor.biogenic for line in lines), bool),
        "aircraft": np.fromiter(map(is_aircraft, lines), bool),
        "estimated": np.fromiter((line.estimated_share for line in lines), float),  # a flag by degrees
        "kgco2e": kgco2e,
        "absolute": np.abs(kgco2e),  # for shares, in which a credit weighs as much as an emission
        "kgco2e_by_count": kgco2e * by_count,  # if every allocation went by count
    }
    return pd.DataFrame(columns, copy=False)
