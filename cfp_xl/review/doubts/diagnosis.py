"""Which slip explains an anomaly. Each likely correction is calculated, and the one that eases most anomalies wins."""

import math
from collections.abc import Collection, Hashable, Iterator
from typing import NamedTuple

from cfp_xl.calculation.what_if import recalculate
from cfp_xl.locale import doubts as words
from cfp_xl.model.inventory.supply import Sources
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Words
from cfp_xl.model.units import COUNT, Unit
from cfp_xl.model.workbook.tables import PERCENTAGES, Type
from cfp_xl.review.doubts.anomaly import Anomaly, Suspect
from cfp_xl.review.doubts.checks import anomalies_of
from cfp_xl.review.doubts.inspection import Inspection

# Rows that may be calculated again in search of slips, and so a few seconds at most. A longer workbook gets no trial.
_BUDGET, _ROWS_A_TRIAL = 12_000, 150
_THOUSAND, _POWERS = 1e3, (10.0, 100.0, 1e4, 1e6)
_MOST_SLIPS = 3  # for one suspect


class Correction(NamedTuple):
    suspect: Suspect
    values: tuple[float, ...]
    slip: Words
    total: float
    eased: frozenset[Hashable]  # the keys of the anomalies that it does away with


class Diagnosis:
    def __init__(self, inspection: Inspection, sources: Sources, anomalies: Collection[Anomaly]) -> None:
        self._inspection, self._sources = inspection, sources
        self._before = frozenset(anomaly.key for anomaly in anomalies)
        self._trials = _BUDGET // (len(inspection.cells) + _ROWS_A_TRIAL)
        self._tried: dict[Hashable, Correction | None] = {}

    def correct(self, anomaly: Anomaly, remaining: frozenset[Hashable]) -> Correction | None:
        """The correction that removes `anomaly` and the most of the `remaining` ones.

        None where no single correction removes it without causing another.
        """
        best: Correction | None = None
        for suspect in anomaly.suspects:
            trials = (self._try(suspect, values, slip) for values, slip in self._slips(suspect, anomaly))
            found = next((trial for trial in trials if trial and anomaly.key in trial.eased), None)
            if found and (best is None or len(found.eased & remaining) > len(best.eased & remaining)):
                best = found
            if best and remaining <= best.eased:
                break
        return best

    def _slips(self, suspect: Suspect, anomaly: Anomaly) -> Iterator[tuple[tuple[float, ...], Words]]:
        if suspect.values:
            yield suspect.values, ""
            return
        cell, is_high = suspect.cells[0], suspect.is_high
        believable = cell.column.believable
        slips: dict[float, Words] = dict.fromkeys(believable.slips if believable else (), words.OTHER_UNIT)
        slips |= {100.0: words.FRACTION} if cell.column.type in PERCENTAGES else {_THOUSAND: words.THOUSAND}
        if cell.column.type is Type.AMOUNT and cell.row.table.stage not in (Stage.USE, Stage.END_OF_LIFE):
            unit = cell.row.get("unit", Unit)
            mistake = words.FOR_PERIOD if is_high else words.FOR_ONE
            outputs = {one.value: mistake for one in self._inspection.cells.field("output")}
            # A year's total is the likelier slip for a utility and for a count, and a unit's for a mass of goods.
            is_weighed_goods = cell.row.table.goods and unit is not None and unit.dimension != COUNT
            is_far = any(output / _THOUSAND < anomaly.ratio for output in outputs)
            slips = outputs | slips if is_far and not is_weighed_goods else slips | outputs
        slips |= {power: words.DIGITS for power in _POWERS if power not in slips}
        enough = [(times, slip) for times, slip in slips.items() if times >= anomaly.ratio and times > 1]
        for times, slip in enough[:_MOST_SLIPS]:
            yield tuple(one.value / times if is_high else one.value * times for one in suspect.cells), slip

    def _try(self, suspect: Suspect, values: tuple[float, ...], slip: Words) -> Correction | None:
        pairs = list(zip(suspect.cells, values, strict=True))
        key = tuple((cell.place, value) for cell, value in pairs)
        is_legal = all(value <= (cell.column.maximum or math.inf) for cell, value in pairs)
        if key not in self._tried and self._trials and is_legal:
            self._trials -= 1
            changes = dict(pairs)
            study, calculation = recalculate(self._inspection.study, self._sources, changes)
            self._tried[key] = None
            if footprint := calculation.footprint:
                after = {anomaly.key for anomaly in anomalies_of(Inspection(study, footprint))}
                if after <= self._before:
                    self._tried[key] = Correction(suspect, values, slip, footprint.total, self._before - after)
        return self._tried.get(key)
