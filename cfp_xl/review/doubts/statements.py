"""Two statements of one thing: masses, life, output, and what 技术参数 (specification) says in words."""

import math
import re
from collections.abc import Iterator

from cfp_xl.calculation.typed import Typed
from cfp_xl.locale.findings.doubts import STATEMENTS_DIFFER
from cfp_xl.model.names import plain
from cfp_xl.model.text import Words
from cfp_xl.model.units import Quantity
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key, TextKey
from cfp_xl.review.doubts.anomaly import Anomaly, Reach, Suspect, excess
from cfp_xl.review.doubts.inspection import Inspection
from cfp_xl.standards.believable import PACKAGING

_NUMBER = r"(?<![0-9.,A-Za-z])([0-9]{1,6}(?:\.[0-9]{1,3})?)[\s-]*"
_DIGITS = str.maketrans("一二两三四五六七八九", "1223456789")
_YEARS = {r"年(?![产度份款版])": 1.0, r"years?\b": 1.0, "个月": 1 / 12, r"months?\b": 1 / 12}
_WATTS = {r"W(?![A-Za-z])": 1.0, "瓦(?!时)": 1.0, r"[kK][wW](?![A-Za-z·])": 1e3, "千瓦(?!时)": 1e3}
# The figure, the text that may repeat it, that text's units, and from how many times the text's figure to how many.
_REPEATED: tuple[tuple[Key, TextKey, dict[str, float], tuple[float, float]], ...] = (
    ("years", "functional_unit", _YEARS, (0.95, 1.05)),
    # An average lies far below a rating, and a loudspeaker's rating is of its sound and not of its supply.
    ("running_power", "specification", _WATTS, (1 / 300, 3)),
    ("rated_power", "specification", _WATTS, (0.6, 1.5)),
    ("volume", "specification", {r"L(?![A-Za-z/])": 1.0, "升(?!/)": 1.0}, (0.6, 1.5)),
    ("capacity", "specification", {"mAh": 1.0, "毫安时": 1.0}, (0.3, 4)),
)
_LONGEST_LIFE = 100  # A larger number of years is a date.
_OUTPUTS_APART = 1.1


def _stated(text: str, units: dict[str, float]) -> list[float]:
    text = re.sub("(?<![十每])[一二两三四五六七八九](?=年)", lambda digit: digit[0].translate(_DIGITS), plain(text))
    text = re.sub("(?<![一二三四五六七八九])十年", "10年", text)
    return [float(number) * size for unit, size in units.items() for number in re.findall(_NUMBER + unit, text)]


def _differs(cell: Typed, other: float, label: Words, place: Place, suspects: list[Suspect], ratio: float) -> Anomaly:
    """Where the cell called `label`, at `place`, has the `other` figure."""
    stated = cell.shown(other)
    problem = STATEMENTS_DIFFER(label=cell.column.label, value=cell.words, other=label, stated=stated)
    return Anomaly(problem, cell.place, suspects, Reach.COMPARISON, ratio, stated, [place])


def in_words(inspection: Inspection) -> Iterator[Anomaly]:
    info = inspection.info
    for key, text, units, (low, high) in _REPEATED:
        for cell in inspection.cells.field(key):
            stated = [one for one in _stated(info.text(text), units) if one and (key != "years" or one < _LONGEST_LIFE)]
            if cell.value and stated and all(excess(cell.value, (one * low, one * high)) for one in stated):
                nearest = min(stated, key=lambda one: abs(math.log(one / cell.value)))
                ratio = max(cell.value / nearest / high, nearest * low / cell.value)
                # A rating only bounds the running power.
                suspect = Suspect((cell,), cell.value > nearest, () if key == "running_power" else (nearest,))
                yield _differs(cell, nearest, info.label(text), info.place(text), [suspect], ratio)


def outputs(inspection: Inspection) -> Iterator[Anomaly]:
    for stated in inspection.cells.field("output"):
        for cell in inspection.cells.own_outputs():
            theirs, ours = cell.typed, stated.typed
            if isinstance(ours, Quantity):
                ours = ours.to(theirs.unit) if isinstance(theirs, Quantity) else ours.value * ours.unit.size
            elif isinstance(theirs, Quantity):
                ours /= theirs.unit.size
            if beyond := excess(cell.value, (ours / _OUTPUTS_APART, ours * _OUTPUTS_APART)):
                as_listed = stated.value * cell.value / ours
                suspects = [Suspect((cell,), values=(ours,)), Suspect((stated,), values=(as_listed,))]
                yield _differs(cell, ours, stated.column.label, stated.place, suspects, beyond[0])


def packed_mass(inspection: Inspection) -> Iterator[Anomaly]:
    if len(cells := inspection.cells.field("net_mass", "gross_mass")) == 2:
        net, gross = (cell.value for cell in cells)
        limits = net * 0.999, net + PACKAGING.limits(inspection.size)[1]
        for anomaly in inspection.outside(cells[1], limits, by_size=True):
            yield anomaly._replace(reach=Reach.COMPARISON, measure=f"{net:g}/{gross:g} kg")
