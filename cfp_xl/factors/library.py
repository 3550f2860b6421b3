"""The factor library: an edition's entries, found by name. A name matches exactly or not at all."""

from collections.abc import Iterable
from functools import cache, cached_property, lru_cache

from cfp_xl.factors.aliases import YEAR, Alias, Undecided, Wastes, read_aliases
from cfp_xl.factors.editions import DATA, EDITIONS, NEWEST, keys, read_csv, read_table, shipped_key
from cfp_xl.factors.entry import Entry, derive_entry, read_entry
from cfp_xl.factors.feed_gases import FEED_GASES
from cfp_xl.factors.fuels import fuel_names
from cfp_xl.factors.gases import gas_names
from cfp_xl.factors.regions import Regions
from cfp_xl.locale import factor_caveats as words
from cfp_xl.locale.factors import Category
from cfp_xl.model.inventory.factor import Factor
from cfp_xl.model.names import name_key, name_keys
from cfp_xl.model.terms import Coverage
from cfp_xl.model.text import LANGS, Lang, Text, Words, join, say
from cfp_xl.model.workbook.tables import Pick

__all__ = ["EDITIONS", "Library", "best_entries", "open_library"]

_NATIONAL_GRID = "elec-cn-"
_HALF_PAIR = "half_pair"
# Figures that a user must seek out, since a drop-down would pass them off as ordinary choices.
_NOT_OFFERED = frozenset({"implausibly_low"})


@cache
def best_entries() -> dict[str, Entry]:
    """The newest published figures, and those assumed from them. Estimates take these, whatever the edition."""
    entries = {row["id"]: read_entry(row) for row in read_table(NEWEST, "entries")}
    for row in read_csv(DATA / "assumed.csv"):
        entries[row["id"]] = derive_entry(row, entries)
    return entries


class Library:
    """An edition decides what names find. `entries` also has later ones, since an estimate may rest on them."""

    def __init__(self, edition: str) -> None:
        self.edition = edition
        pinned = {row["id"]: row for row in read_table(edition, "entries")}
        newest = {row["id"]: row for row in read_table(NEWEST, "entries")}
        self.entries = best_entries() | {key: read_entry(row) for key, row in pinned.items() if row is not newest[key]}
        self._named = [entry for entry in self.entries.values() if entry.id in pinned or entry.is_assumed]
        years = (entry_id.removeprefix(_NATIONAL_GRID) for entry_id in pinned)
        self.grid_years = tuple(sorted(int(year) for year in years if year.isdigit()))
        self.heat = self.entries["heat-cn-default"].factor()
        self._regions = Regions(edition)
        self.is_domestic, self.country_of = self._regions.is_domestic, self._regions.country_of
        self._plain = read_aliases(edition, self._regions)
        rows = read_table(edition, "undecided")
        undecided = [Undecided(row["reason"], row["candidates"].split(), keys(row)) for row in rows]
        self._wastes = Wastes(edition, undecided)
        self._meanings: dict[str, Alias | Undecided] = {key: each for each in undecided for key in each.keys}
        self._meanings |= {shipped_key(spelling): alias for alias in self._plain for spelling in alias.zh + alias.en}
        self._by_name = {
            shipped_key(name): entry for entry in self._named for name in (entry.id, entry.name.zh, entry.name.en)
        }

    def grid(self, year: int) -> Factor:
        """The national footprint factor of one of `grid_years`."""
        return self.entries[f"{_NATIONAL_GRID}{year}"].factor()

    def _meaning(self, name: str) -> Alias | Undecided | None:
        key = name_key(name)
        return self._meanings.get(key) or self._wastes.find(key)

    def alias_of(self, name: str) -> Alias | None:
        """Equal for all the spellings of one thing."""
        meaning = self._meaning(name)
        return meaning if isinstance(meaning, Alias) else None

    @lru_cache(maxsize=4096)  # noqa: B019 (a library lasts as long as the process)
    def find(self, name: str, year: int) -> tuple[Factor, ...]:
        """The factors that `name` stands for, which add up. `year` picks among China's yearly electricity figures."""
        alias = self._meaning(name)
        if not isinstance(alias, Alias):
            entry = self._by_name.get(name_key(name))
            return (entry.factor(),) if entry else ()
        factors: list[Factor] = []
        for entry in filter(None, map(self.entries.get, alias.ids(year))):
            # An alias always takes both halves of a pair, and its own caveat is said once.
            pitfalls = (*(key for key in entry.pitfalls if key != _HALF_PAIR), *(() if factors else alias.pitfalls))
            factors.append(entry._replace(pitfalls=pitfalls).factor())
        return tuple(factors)

    def candidates(self, name: str) -> Text | None:
        """Why `name` has no default, and what could be named instead."""
        undecided = self._meaning(name)
        if not isinstance(undecided, Undecided):
            return None
        reason = words.REASONS[undecided.reason]
        entries = [self.entries[entry_id] for entry_id in undecided.candidates]
        listed = [words.CANDIDATE(name=entry.name, unit=entry.unit_label) for entry in entries]
        return words.WITH_CANDIDATES(reason=reason, entries=join(listed, words.BETWEEN_ENTRIES)) if listed else reason

    def market(self, name: str) -> Factor | None:
        """The life-cycle grid of a market outside mainland China."""
        entry_id = self._regions.grid_of(name)
        return self.entries[entry_id].factor() if entry_id else None

    def region_name(self, code: str) -> Words:
        return self._regions.names.get(code, code)

    @cached_property
    def aliases(self) -> list[Alias]:
        return self._plain + self._wastes.aliases()

    @cached_property
    def aliases_by_entry(self) -> dict[str, list[Alias]]:
        found: dict[str, list[Alias]] = {entry_id: [] for entry_id in self.entries}
        for alias in self.aliases:
            for year in self.grid_years if YEAR in alias.entries[0] else self.grid_years[:1]:
                for entry_id in alias.ids(year):
                    found[entry_id].append(alias)
        return found

    def known_names(self) -> list[str]:
        """Every spelling that `find` takes, ids apart; of a treatment's spellings, only the usual one."""
        plain = [name for alias in self.aliases for name in alias.zh + alias.en]
        full = [say(entry.name, lang) for entry in self._named for lang in LANGS]
        return list(dict.fromkeys(plain + full))

    def names(self, pick: Pick, lang: Lang) -> list[str]:
        """A drop-down list."""
        match pick:
            case Pick.GOODS:
                return [alias.said(lang)[0] for alias in self._plain if alias.group == "goods"]
            case Pick.FACTORS:
                return _one_for_each_meaning(self.aliases, self._named, lang)
            case Pick.TRANSPORT:
                modes = [alias for alias in self._plain if alias.group == "transport"]
                return _one_for_each_meaning(modes, filter(_is_whole_freight, self._named), lang)
            case Pick.FUELS:
                return fuel_names(lang, self.edition)
            case Pick.MARKETS:
                places = [self._regions.names["CN"], *(name for name, _ in self._regions.markets)]
                return [say(place, lang) for place in places]
            case Pick.GASES:
                return gas_names(self.edition)
            case Pick.FEED_GASES:
                return list(FEED_GASES)
            case Pick.GRID_YEARS:
                return [str(year) for year in self.grid_years]

    def search(self, query: str) -> list[Entry]:
        """Entries that hold every word of `query`; first those that it names exactly, or is undecided among."""
        wanted = list(map(name_key, query.split()))
        first = [factor.entry for factor in self.find(query, self.grid_years[-1]) if factor.entry]
        if isinstance(undecided := self._meaning(query), Undecided):
            first += undecided.candidates
        if grid := self._regions.grid_of(query):
            first.append(grid)
        named, related = [], []
        for entry in self._named:
            own = "\n".join(map(shipped_key, (entry.id, entry.name.zh, entry.name.en)))
            plain = (shipped_key(name) for alias in self.aliases_by_entry[entry.id] for name in alias.zh + alias.en)
            everything = "\n".join((own, *plain, *name_keys(entry.category.label)))
            if all(word in own for word in wanted):
                named.append(entry.id)
            elif all(word in everything for word in wanted):
                related.append(entry.id)
        return [self.entries[entry_id] for entry_id in dict.fromkeys([*first, *named, *related])]


def _is_whole_freight(entry: Entry) -> bool:
    partial = entry.coverage in (Coverage.DIRECT, Coverage.UPSTREAM)
    return entry.category is Category.FREIGHT and not partial and _NOT_OFFERED.isdisjoint(entry.pitfalls)


def _one_for_each_meaning(aliases: list[Alias], entries: Iterable[Entry], lang: Lang) -> list[str]:
    covered = {alias.entries for alias in aliases}
    full = [say(entry.name, lang) for entry in entries if (entry.id,) not in covered]
    return list(dict.fromkeys([alias.said(lang)[0] for alias in aliases] + full))


open_library = cache(Library)  # raises ValueError for an edition that is not in EDITIONS
