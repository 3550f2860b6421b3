"""Greenhouse gases by name, and their 100-year global warming potentials."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from cfp_xl.factors.editions import Row, keys, read_table, shipped_key, spellings
from cfp_xl.locale import factors as words
from cfp_xl.model.inventory.factor import GwpSet
from cfp_xl.model.names import name_key
from cfp_xl.model.text import Text, join, percent

_ROLE = "制冷剂|冷媒|雪种|发泡剂|灭火剂|保护气|气体|泄漏|泄露|逸散|排放|refrigerant|gas|leakage|leak|emissions?"
_AFFIXES = re.compile(f"^(?:{_ROLE}|液态|液体|:)+|(?:{_ROLE})+$")
_BRACKETED = re.compile(r"(.*)\(([^()]*)\)")
_MEASURED_AS = re.compile("以[碳氮磷cnp]计|有组织|无组织")
_ISOMERS = ("e", "z")
_LONGEST_NAME = 80


class Gwp(NamedTuple):
    value: float
    source: Text
    caveat: Text | None = None  # where `value` is only a lower bound


@cache
def _gases(edition: str) -> dict[str, Row]:
    return {row["gas"]: row for row in read_table(edition, "gases")}


@cache
def _blends(edition: str) -> dict[str, dict[str, float]]:
    blends: dict[str, dict[str, float]] = {}
    for row in read_table(edition, "blends"):
        blends.setdefault(row["blend"], {})[row["gas"]] = float(row["mass_fraction"])
    return blends


@cache
def _index(edition: str) -> dict[str, str]:
    names = {name: gas for gas, row in _gases(edition).items() for name in (gas, *spellings(row["spellings"]))}
    names |= {name: blend for blend in _blends(edition) for name in (blend, "HFC" + blend.removeprefix("R"))}
    return {shipped_key(name).replace("-", ""): gas for name, gas in names.items()}


@lru_cache(maxsize=4096)
def find_gas(name: str, edition: str) -> str | None:
    """The canonical name. A formula that isomers share is taken only as the standards' own tables print it."""
    index = _index(edition)

    def known(key: str) -> str | None:
        return index.get(key) or index.get(_AFFIXES.sub("", key))

    key = name_key(name).replace("-", "")
    if len(key) > _LONGEST_NAME:
        return None
    if gas := known(key):
        return gas
    bracketed = _BRACKETED.fullmatch(_AFFIXES.sub("", key)) or _BRACKETED.fullmatch(key)
    if not bracketed or bracketed[2] in _ISOMERS:
        return None
    outside, inside = known(bracketed[1]), known(bracketed[2])
    if not _AFFIXES.sub("", bracketed[1]):
        return inside
    return outside if inside in (None, outside) else None


def gas_names(edition: str) -> list[str]:
    """Canonical names: the five simple gases, the blends, then the rest."""
    pure = list(_gases(edition))
    return [*pure[:5], *_blends(edition), *pure[5:]]


def gwp(gas: str, gwp_set: GwpSet, edition: str) -> Gwp | None:
    """None where the set's report has no value."""
    gas = find_gas(gas, edition) or gas
    if gas in gwp_set.printed:
        return Gwp(float(gwp_set.printed[gas]), gwp_set.source)
    if gas in _blends(edition):
        return _blend_gwp(_blends(edition)[gas], gwp_set, edition)
    row = _gases(edition).get(gas)
    if row is None or not row[gwp_set.report]:
        return None
    value = float(row[gwp_set.report])
    match row[f"{gwp_set.report}_basis"]:
        case "table":
            return Gwp(value, gwp_set.source)
        case "lower_bound":
            source = words.GWP_LOWER_BOUND(table=gwp_set.source, value=value)
            return Gwp(value, source, words.GWP_LOWER_BOUND_CAVEAT(gas=gas, value=value))
        case "eu":
            return Gwp(value, words.GWP_BY_EU)
        case _:
            return Gwp(value, words.GWP_BY_IPCC(report=gwp_set.report))


def _blend_gwp(fractions: dict[str, float], gwp_set: GwpSet, edition: str) -> Gwp | None:
    found = [part for gas in fractions if (part := gwp(gas, gwp_set, edition))]
    if len(found) < len(fractions):
        return None
    total = sum(fraction * part.value for fraction, part in zip(fractions.values(), found, strict=True))
    parts = join([words.BLEND_PART(share=percent(fraction), gas=gas) for gas, fraction in fractions.items()], " + ")
    return Gwp(total, words.GWP_OF_BLEND(parts=parts, sources=join(dict.fromkeys(part.source for part in found))))


@lru_cache(maxsize=4096)
def is_pollutant(name: str, edition: str) -> bool:
    """A release or total that monitoring reports list, and that has no GWP."""
    key, known = name_key(name), {key for row in read_table(edition, "pollutants") for key in keys(row)}
    bracketed = _BRACKETED.fullmatch(key) if len(key) <= _LONGEST_NAME else None
    # The bracket must be harmless too: 化学需氧量(COD) is, but 废气(含CO2) is not.
    if bracketed and (bracketed[2] in known or _MEASURED_AS.fullmatch(bracketed[2])):
        key = bracketed[1]
    return key in known
