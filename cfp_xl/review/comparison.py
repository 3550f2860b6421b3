"""Why two footprints differ, with real changes apart from those of output, factor, estimate and method."""

import math
from collections.abc import Iterable, Iterator, Sequence

from cfp_xl.calculation.amounts.use_models import lifetime_kwh
from cfp_xl.calculation.ledger import USE_KEY
from cfp_xl.locale import comparison as words
from cfp_xl.model.names import name_key
from cfp_xl.model.results.comparison import Cause, Comparison, Effect
from cfp_xl.model.results.footprint import UseEnergy
from cfp_xl.model.results.ledger import Entry, Grounds, Ledger
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Words, figure, join, say, some
from cfp_xl.model.units import Unit
from cfp_xl.review.comparability import limits_of
from cfp_xl.review.groups import grouped
from cfp_xl.review.scenarios.values import HABITS

_Key = tuple[Stage, tuple[str, ...], bool]
_Part = tuple[Cause, float, Words]
# What it means when the same thing comes to more or less for each unit.
_SAME_THING = {
    Grounds.SUPPLIER: Cause.REAL,
    Grounds.ESTIMATED_MASS: Cause.ESTIMATE,
    Grounds.ESTIMATED_MAKE_UP: Cause.FACTOR,
    Grounds.STATED: Cause.FACTOR,
}


def _kgco2e(entries: Iterable[Entry]) -> float:
    return math.fsum(entry.kgco2e for entry in entries)


def _amount(entries: Iterable[Entry], unit: Unit) -> float:
    """NaN where any has none in such a unit."""
    found = (next((each for each in entry.amounts if each.unit.dimension == unit.dimension), None) for entry in entries)
    return sum(amount.to(unit) if amount else math.nan for amount in found)


def _from_to(old: float, new: float, unit: Words) -> Words:
    return words.FROM_TO(old=figure(old, 4), new=figure(new, 4), unit=unit)


def _by_design(old: UseEnergy | None, new: UseEnergy | None) -> float:
    """New energy over old, had the new product been used as the old one was."""
    if not (old and new and old.kwh and old.model is new.model):
        return 1.0
    # A parameter that only one of them states is more complete data, and no other product.
    design = {key: value for key, value in new.parameters.items() if key in old.parameters and key not in HABITS}
    return lifetime_kwh(old.model, old.parameters | design, old.years) / old.kwh


def _by_output(old: Sequence[Entry], new: Sequence[Entry], ratio: float) -> float:
    """How much of the change in a meter's share, `ratio` − 1, comes from sharing it among more or fewer products.

    A bill that grew with the output has changed nothing, so this is never more than the share changed in all.
    """
    before, after = (sum(entry.meter for entry in side) for side in (old, new))
    if not (before and after):
        return 0.0
    low, high = sorted((0.0, ratio - 1))
    return min(max(ratio * before / after - 1, low), high)


def _meter_name(old: Sequence[Entry], new: Sequence[Entry]) -> Words:
    """With how far its reading moved, which a change of output would otherwise hide."""
    change = sum(entry.meter for entry in new) / sum(entry.meter for entry in old) - 1
    name, said = new[0].name, f"{change:+.1%}".replace("-", "−")
    return words.METER(name=name, change=said) if abs(change) >= 0.0005 else name


def _of_intensity(old: Sequence[Entry], new: Sequence[Entry], unit: Unit, rest: float) -> Iterator[_Part]:
    """Splits `rest`, which the amount does not explain, into the same choices' factors and the mix of choices."""
    first = new[0]
    if {(entry.grounds, entry.sourcing) for entry in old} != {(entry.grounds, entry.sourcing) for entry in new}:
        yield Cause.ESTIMATE, rest, words.OTHER_GROUNDS
        return
    choices = [dict.fromkeys(entry.choice for entry in side) for side in (old, new)]
    for choice in (choice for choice in choices[1] if choice in choices[0]):
        was, now = ([entry for entry in side if entry.choice == choice] for side in (old, new))
        if (before := _amount(was, unit)) and (after := _amount(now, unit)):
            each = _kgco2e(was) / before, _kgco2e(now) / after
            rest -= (effect := after * (each[1] - each[0]))
            detail = join((*choice, _from_to(*each, words.PER(unit=unit.symbol))), " ")
            yield _SAME_THING[now[0].grounds], effect, detail
    is_assumed = first.key == USE_KEY or first.stage is Stage.END_OF_LIFE
    earlier, later = ([text for choice in side for text in choice if text] for side in choices)
    gone, come = ([text for text in own if text not in other] for own, other in ((earlier, later), (later, earlier)))
    sides = [some(side) if side else words.NONE for side in (gone, come)]
    detail = words.FROM_TO(old=sides[0], new=sides[1], unit="") if gone or come else words.OTHER_MIX
    yield Cause.METHOD if is_assumed else Cause.REAL, rest, detail


def _of_item(old: Sequence[Entry], new: Sequence[Entry], ledgers: tuple[Ledger, Ledger]) -> Iterator[_Part]:
    was, now = _kgco2e(old), _kgco2e(new)
    unit = next((each.unit for each in new[0].amounts if not math.isnan(_amount([*old, *new], each.unit))), None)
    if new[0].grounds is Grounds.AVERAGE:
        yield Cause.ESTIMATE, now - was, words.HAULED
        return
    if unit is None:
        yield Cause.ESTIMATE, now - was, words.OTHER_UNIT
        return
    before, after = _amount(old, unit), _amount(new, unit)
    is_counted = new[0].is_transport and new[0].grounds is not Grounds.STATED
    detail = words.HAULED if is_counted else _from_to(before, after, unit.symbol)
    if not before:
        yield Cause.REAL, now - was, detail
        return
    ratio = after / before
    if new[0].key == USE_KEY:
        cause, apart = Cause.METHOD, ratio - _by_design(ledgers[0].use, ledgers[1].use)
    else:
        cause, apart = Cause.OUTPUT, _by_output(old, new, ratio)
    yield cause, was * apart, detail
    yield Cause.REAL, was * (ratio - 1 - apart), detail
    yield from _of_intensity(old, new, unit, now - was * ratio)


def _why_absent(entry: Entry, other: Ledger, items: dict[_Key, list[Entry]]) -> Cause:
    """`other` is the year that lacks it, and `items` are that year's."""
    if entry.stage not in other.stages or name_key(say(entry.name, "zh")) in other.omitted:
        return Cause.METHOD
    # Goods that were there were carried too, whether or not anyone typed it.
    is_untyped = entry.key == USE_KEY or (entry.is_transport and (entry.stage, entry.key, False) in items)
    return Cause.ESTIMATE if is_untyped or entry.grounds is Grounds.AVERAGE else Cause.REAL


def _items(ledger: Ledger) -> dict[_Key, list[Entry]]:
    return grouped(ledger.entries, lambda entry: (entry.stage, entry.key, entry.is_transport))


def _effects(old: Ledger, new: Ledger) -> Iterator[Effect]:
    before, after = _items(old), _items(new)
    for key, entries in (before | after).items():
        first, parts = entries[0], list[_Part]()
        if key not in before:
            parts.append((_why_absent(first, old, before), _kgco2e(entries), words.ADDED))
        elif key not in after:
            parts.append((_why_absent(first, new, after), -_kgco2e(entries), words.REMOVED))
        else:
            parts += _of_item(before[key], entries, (old, new))
        noise = 1e-11 * sum(abs(entry.kgco2e) for entry in entries)
        for cause, kgco2e, detail in parts:
            if abs(kgco2e) > noise:
                name = _meter_name(before[key], entries) if cause is Cause.OUTPUT else first.name
                yield Effect(cause, first.stage, name, kgco2e, detail)


def compare(old: Ledger | None, new: Ledger | None) -> Comparison:
    name = next(side.name for side in (new, old) if side)
    if old is None or new is None or old.fault or new.fault:
        return Comparison(name, old, new)
    effects = sorted(_effects(old, new), key=lambda effect: -abs(effect.kgco2e))
    return Comparison(name, old, new, tuple(effects), tuple(limits_of(old, new)))


def compare_all(old: Sequence[Ledger], new: Sequence[Ledger]) -> list[Comparison]:
    """Matched by 产品型号 (model). This year's come first, in their order."""
    before, after = ({name_key(ledger.name): ledger for ledger in side} for side in (old, new))
    return [compare(before.get(key), after.get(key)) for key in after | before]
