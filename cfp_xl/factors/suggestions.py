"""Factor names to suggest for a name that has none: the same kind of thing, or nothing.

Spelling alone misleads. PCB is one letter from PC and 光偶 one character from 光伏, and a user who accepts such a
suggestion gets a plausible wrong number. So both names are recognised as parts, and must agree.
"""

from collections.abc import Iterable
from difflib import SequenceMatcher

from cfp_xl.factors.recognition import material_of, recognise
from cfp_xl.model.inventory.components import Description, PartClass
from cfp_xl.model.names import name_key, nearest

_CANDIDATES = 24
# How alike two names must be for one to pass as a slip for the other: one character in three, or one letter in six.
_SLIP_ZH, _SLIP_EN = 0.66, 0.83
_NAMED_FOR_MATERIAL = (PartClass.METAL, PartClass.PLASTIC)
# Two things of one of these classes may have nothing in common, such as a carton and a bag.
_MIXED = (PartClass.PACKAGING, PartClass.CONSUMABLE, PartClass.OTHER, PartClass.MODULE, PartClass.FASTENER)


def _is_slip(one: str, other: str) -> bool:
    least = _SLIP_EN if one.isascii() else _SLIP_ZH
    return min(len(one), len(other)) > 2 and SequenceMatcher(None, one, other).ratio() >= least


def _is_same_kind(name: str, option: str) -> bool:
    ours, theirs = recognise(Description(name)), recognise(Description(option))
    key, other = name_key(name), name_key(option)
    if ours.part_class is not theirs.part_class:
        is_apart = min(len(key), len(other)) > 5 or not (key in other or other in key)  # 电池盖 is no slip for 电池
        return not (ours.part_class and theirs.part_class) and is_apart and _is_slip(key, other)
    if ours.part_class in (None, PartClass.CONSUMABLE) and not (ours.variety or theirs.variety):
        # A Chinese name ends in its noun, so 工业氮气 is 氮气; a beginning is a name cut short.
        shares_noun = not other.isascii() and (key.endswith(other) or other.endswith(key))
        return shares_noun or _is_slip(key, other) or (len(key) > 3 and other.startswith(key))
    if ours.material and theirs.material:
        return ours.material == theirs.material or _is_slip(key, other)
    if ours.part_class in _NAMED_FOR_MATERIAL:
        return _is_slip(key, other)
    if ours.part_class in _MIXED:
        return ours.variety == theirs.variety and (bool(ours.variety) or _is_slip(key, other))
    pairs = ((ours.variety, theirs.variety), (ours.package, theirs.package))
    return all(one == another for one, another in pairs if one and another)


def alike(name: str, known: Iterable[str]) -> list[str]:
    """The names among `known` that could be meant, best first. They are only ever suggested."""
    options = list(known)
    close = [option for option in nearest(name, options, _CANDIDATES) if _is_same_kind(name, option)]
    # An ABS housing is made of ABS, however little the two names have in common.
    material = material_of(name) if recognise(Description(name)).part_class in _NAMED_FOR_MATERIAL else ""
    made_of = [material] if material in options and (material.isascii() or not name.isascii()) else []
    return [option for option in dict.fromkeys(made_of + close) if name_key(option) != name_key(name)]
