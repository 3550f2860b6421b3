"""What a standard bars from being left out: certain substances, energy, or anything hazardous."""

import re
from collections.abc import Iterator, Sequence

from cfp_xl.factors.gases import find_gas
from cfp_xl.locale import cutoff as words
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.mentions import mentioned
from cfp_xl.model.names import name_key, plain
from cfp_xl.model.placeholders import stated
from cfp_xl.model.terms import Kind
from cfp_xl.model.text import Text
from cfp_xl.model.workbook.clauses import CutOffRule, Substance

ENERGY_KINDS = frozenset((Kind.ELECTRICITY, Kind.HEAT, Kind.FUEL))
_SEPARATORS = re.compile(r"[,;、/+\s]+")
# Words that hold a metal's character and none of the metal, and magnets that hold no rare earth.
_LOOKALIKES = re.compile(
    "合金|金属|五金|[钣板烫]金|冶金|金刚|金红石|[金银铜]色|水银|银[灰白]|铜版纸|(?:铁氧体|橡胶|软)磁[铁石钢]?"
    "|ferrite magnet|电池(?:后?盖|仓|门|标签|贴纸)|battery (?:cover|door|label)|铅笔"
)
_OFTEN_HAZARDOUS = (
    *("电池", "电芯", "水银", "焊锡", "焊料", "锡膏", "锡丝", "锡条", "助焊剂", "溶剂", "清洗剂", "稀释剂"),
    *("battery", "batteries", "solder", "flux", "solvent", "thinner"),
)
_TOXIC = ("铅", "汞", "镉", "六价铬", "leaded", "pb", "snpb", "mercury", "cadmium")


def _names(text: str, spellings: tuple[str, ...]) -> bool:
    return bool(mentioned(_LOOKALIKES.sub(" ", plain(text).casefold()), spellings))


def _holds(item: Activity, substance: Substance, edition: str) -> bool:
    """Whether an item's 所含物质 (substances) or its whole name is `substance`.

    Part of a name is never enough: 金属卡扣 (metal clip) starts with 金 (gold).
    """
    contents = plain(item.substances)
    if name_key(item.name) in map(name_key, substance.spellings) or _names(contents, substance.spellings):
        return True
    names = (item.name, contents, *_SEPARATORS.split(contents)) if substance.gases else ()
    return any((find_gas(name, edition) or "").startswith(substance.gases) for name in names if name)


def barred(items: Sequence[Activity], rule: CutOffRule, edition: str) -> Iterator[Text]:
    for substance in rule.barred:
        if any(_holds(item, substance, edition) for item in items):
            yield words.BARRED(substance=substance.label)
    if rule.bars_energy and any(item.kind in ENERGY_KINDS for item in items):
        yield words.ENERGY
    said = "\n".join(f"{item.name}, {item.substances}" for item in items)  # A toxic metal there outweighs a No.
    if rule.bars_hazardous and (any(item.hazardous for item in items) or _names(said, _TOXIC)):
        yield words.HAZARDOUS


def unanswered(item: Activity, rule: CutOffRule) -> Iterator[Text]:
    """What the item's name suggests that it holds, where the row does not say what it does hold."""
    for substance in () if stated(item.substances) else rule.barred:
        # In a name, CE and AU are a mark and a plug far more often than they are elements.
        spellings = (each for each in substance.spellings if len(each) > 2 or not each.isascii())
        if _names(item.name, (*spellings, *substance.found_in)):
            yield words.MAY_HOLD(substance=substance.label)
    if rule.bars_hazardous and item.hazardous is None and mentioned(item.name, _OFTEN_HAZARDOUS):
        yield words.MAY_BE_HAZARDOUS
