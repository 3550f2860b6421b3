"""What an edition's plain names mean, and the names that it declines to give a default."""

from collections.abc import Iterator
from typing import NamedTuple

from cfp_xl.factors.editions import Row, keys, read_table, spellings
from cfp_xl.factors.regions import Regions
from cfp_xl.locale.factors import MARKET_POWER
from cfp_xl.model.text import LANGS, Lang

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
    candidates: tuple[str, ...]
    spellings: tuple[str, ...]


def read_aliases(edition: str, regions: Regions) -> list[Alias]:
    plain = [
        Alias(
            row["group"],
            tuple(row["entries"].split()),
            tuple(row["caveats"].split()),
            spellings(row["zh"]),
            spellings(row["en"]),
        )
        for row in read_table(edition, "aliases")
    ]
    grids = [
        Alias(
            "power",
            (market.grid,),
            (),
            tuple(pattern.zh.format(market=market.name.zh) for pattern in MARKET_POWER),
            tuple(pattern.en.format(market=market.name.en) for pattern in MARKET_POWER),
        )
        for market in regions.markets
    ]
    return plain + grids


def read_undecided(edition: str) -> list[Undecided]:
    return [
        Undecided(row["reason"], tuple(row["candidates"].split()), spellings(row["zh"]) + spellings(row["en"]))
        for row in read_table(edition, "undecided")
    ]


class Wastes:
    """`名称 处理方式`: any spelling of a waste, then any spelling of a treatment, in either language."""

    def __init__(self, edition: str, undecided: list[Undecided]) -> None:
        self._rows = read_table(edition, "wastes")
        self._treatments = read_table(edition, "treatments")
        self._reasons = {each.reason: each for each in undecided if not each.spellings}
        self._by_key = {key: row for row in self._rows for key in keys(row)}
        self._endings = [(key, row) for row in self._treatments for key in keys(row)]

    def _meaning(self, waste: Row, treatment: Row) -> Alias | Undecided | None:
        """A cell holds an entry's id and the pair's caveats, or `?` and the reason for having no default."""
        cell = waste[treatment["treatment"]]
        if not cell:
            return None
        if cell.startswith("?"):
            return self._reasons[cell[1:]]
        entry, *pitfalls = cell.split()
        zh, en = (spellings(treatment[lang])[0] for lang in LANGS)
        return Alias(
            "waste",
            (entry,),
            tuple(pitfalls),
            tuple(name + zh for name in spellings(waste["zh"])),
            tuple(f"{name} {en.lower()}" for name in spellings(waste["en"])),
        )

    def find(self, key: str) -> Alias | Undecided | None:
        for ending, treatment in self._endings:
            if key.endswith(ending) and (waste := self._by_key.get(key.removesuffix(ending))):
                return self._meaning(waste, treatment)
        return None

    def aliases(self) -> Iterator[Alias]:
        for waste in self._rows:
            for treatment in self._treatments:
                if isinstance(meaning := self._meaning(waste, treatment), Alias):
                    yield meaning
