"""What an edition's plain names mean, and the names that it declines to give a default."""

from typing import NamedTuple

from cfp_xl.factors.editions import Row, keys, name_in, read_table, spellings
from cfp_xl.factors.regions import Regions
from cfp_xl.locale.factors import MARKET_POWER
from cfp_xl.model.text import Lang

YEAR = "{year}"  # in an alias's entry id, stands for 电力因子年份


class Alias(NamedTuple):
    group: str  # goods, fuel, power, transport or waste
    entries: tuple[str, ...]  # ids, whose figures add up
    pitfalls: tuple[str, ...]  # what the name assumes, beyond the entries' own caveats
    zh: tuple[str, ...]  # the first of each language is the one offered
    en: tuple[str, ...]

    def said(self, lang: Lang) -> tuple[str, ...]:
        return self.zh if lang == "zh" else self.en

    def ids(self, year: int) -> tuple[str, ...]:
        return tuple(entry.replace(YEAR, str(year)) for entry in self.entries)


class Undecided(NamedTuple):
    reason: str  # a key of REASONS
    candidates: list[str]
    keys: tuple[str, ...]  # of its spellings


def _spelt(row: Row, zh: str = "", en: str = "") -> tuple[tuple[str, ...], tuple[str, ...]]:
    """A row's spellings in each language, with those endings."""
    return tuple(name + zh for name in spellings(row["zh"])), tuple(name + en for name in spellings(row["en"]))


def read_aliases(edition: str, regions: Regions) -> list[Alias]:
    plain = [
        Alias(row["group"], tuple(row["entries"].split()), tuple(row["caveats"].split()), *_spelt(row))
        for row in read_table(edition, "aliases")
    ]
    for market, grid in regions.markets:
        names = [pattern(market=market) for pattern in MARKET_POWER]
        plain.append(Alias("power", (grid,), (), tuple(name.zh for name in names), tuple(name.en for name in names)))
    return plain


class Wastes:
    """`名称 处理方式`: any spelling of a waste, then any spelling of a treatment, in either language."""

    def __init__(self, edition: str, undecided: list[Undecided]) -> None:
        self._rows = read_table(edition, "wastes")
        self._treatments = read_table(edition, "treatments")
        self._reasons = {each.reason: each for each in undecided if not each.keys}
        self._by_key = {key: row for row in self._rows for key in keys(row)}
        self._endings = [(key, row) for row in self._treatments for key in keys(row)]

    def _meaning(self, waste: Row, treatment: Row) -> Alias | Undecided | None:
        """A cell holds an entry's id and the pair's caveats, or `?` and the reason for having no default."""
        cell = waste[treatment["treatment"]]
        if not cell or cell.startswith("?"):
            return self._reasons[cell[1:]] if cell else None
        (entry, *pitfalls), route = cell.split(), name_in(treatment)
        return Alias("waste", (entry,), tuple(pitfalls), *_spelt(waste, route.zh, f" {route.en.lower()}"))

    def find(self, key: str) -> Alias | Undecided | None:
        for ending, treatment in self._endings:
            if key.endswith(ending) and (waste := self._by_key.get(key.removesuffix(ending))):
                return self._meaning(waste, treatment)
        return None

    def aliases(self) -> list[Alias]:
        meanings = (self._meaning(waste, treatment) for waste in self._rows for treatment in self._treatments)
        return [meaning for meaning in meanings if isinstance(meaning, Alias)]
