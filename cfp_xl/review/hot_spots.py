"""Items, processes and suppliers by contribution. GB/T 46041 5.7 a; T/CNLIC 0178 8 a."""

from collections import defaultdict
from collections.abc import Iterable

from cfp_xl.locale import hot_spots as words
from cfp_xl.model.analysis import Contribution
from cfp_xl.model.footprint import Footprint
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Words, say

LISTED = 10


def share_of(value: float, footprint: Footprint) -> float | None:
    """None where a share would mislead: of nothing, or of a net credit."""
    total = footprint.total
    return value / total if total > 1e-12 * sum(map(abs, footprint.stages.values())) else None


def _ranked(entries: Iterable[tuple[Words, Stage | None, float]], footprint: Footprint) -> list[Contribution]:
    ranked = sorted(entries, key=lambda entry: -abs(entry[2]))
    if len(rest := ranked[LISTED:]) > 1:
        ranked[LISTED:] = [(words.THE_REST(count=len(rest)), None, sum(value for *_, value in rest))]
    return [Contribution(name, stage, value, share_of(value, footprint)) for name, stage, value in ranked]


def by_item(footprint: Footprint) -> list[Contribution]:
    return _ranked(((item.name, item.stage, item.kgco2e) for item in footprint.items), footprint)


def by_process(footprint: Footprint) -> list[Contribution]:
    sums: dict[tuple[Stage, str], float] = defaultdict(float)
    names: dict[str, Words] = {"": words.NO_PROCESS}
    for line in footprint.lines:
        key = name_key(say(line.process, "zh"))
        names.setdefault(key, line.process)
        sums[line.stage, key] += line.kgco2e
    entries = ((names[key], stage, value) for (stage, key), value in sums.items())
    return _ranked(entries, footprint) if len(names) > 1 else []


def by_supplier(footprint: Footprint) -> list[Contribution]:
    sums: dict[str, float] = defaultdict(float)
    names: dict[str, str] = {}
    for line in footprint.lines:
        row = line.row
        # A further leg of transport belongs to the supplier above it.
        while row.continues and "supplier" not in row and "supply_share" not in row:
            row = row.continues
        key = name_key(row.text("supplier"))
        names.setdefault(key, row.text("supplier"))
        sums[key] += line.kgco2e
    unnamed = sums.pop("", None)
    ranked = _ranked(((names[key], None, value) for key, value in sums.items()), footprint)
    if ranked and unnamed is not None:
        ranked.append(Contribution(words.NO_SUPPLIER, None, unnamed, share_of(unnamed, footprint)))
    return ranked
