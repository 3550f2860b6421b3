"""Finding the user's own factors by name: the workbook's, then the company's.

A factor for `ABS` also serves `ABS塑料`, since the library lists both as spellings of one thing. Without that, the
library's figure would win over the user's own merely by how a row is spelt.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from functools import cached_property, lru_cache

from cfp_xl.calculation.emissions.factor_table import factor_table
from cfp_xl.factors.fuels import find_fuel
from cfp_xl.factors.library import Library
from cfp_xl.locale.findings import factors as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.factor import Factor, Factors, FactorTable, Origin
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Kind
from cfp_xl.model.text import join
from cfp_xl.model.units import COUNT, Unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.study import Study
from cfp_xl.model.workbook.tables import Role

# Kinds of heat. Their factors differ, though the category takes them all as its spellings.
_HEAT_CARRIERS = {"蒸汽": "steam", "steam": "steam", "热水": "hot water", "hotwater": "hot water"}


@lru_cache(maxsize=4096)
def _meaning(name: str, library: Library) -> Hashable:
    """A key that is equal for the spellings of one thing."""
    if (kind := Kind.find(name)) in (Kind.ELECTRICITY, Kind.HEAT):
        return _HEAT_CARRIERS.get(name_key(name), kind)
    # A fuel's row in the table of defaults has more spellings than its upstream factor.
    return find_fuel(name, library.edition) or library.alias_of(name) or name_key(name)


class OwnFactors:
    def __init__(self, study: Study, company: FactorTable, library: Library, findings: Findings) -> None:
        self._study, self._library, self._findings = study, library, findings
        self._tables = factor_table(study.rows(Role.FACTORS), Origin.WORKBOOK, library.edition, findings), company
        self.lacks_a_name = any("name" in row.faulty for row in study.rows(Role.FACTORS))

    def named(self, name: str) -> Factors:
        """The user's factors of exactly this name: the workbook's, or else the company's."""
        key = name_key(name)
        return self._tables[0].get(key) or self._tables[1].get(key) or ()

    @property
    def has_grid(self) -> bool:
        return any(Kind.ELECTRICITY in index for index in self._by_meaning)

    def take(
        self, name: str, place: Place, suits: Callable[[Unit], bool] = lambda _: True, *, of: Kind | None = None
    ) -> Factors:
        """The user's factors under another spelling of `name`, or of the kind `of`, whose unit `suits` the row.

        Spellings with different figures are reported, and none of them is taken.
        """
        for index in self._by_meaning:
            found = [factors for factors in index.get(of or _meaning(name, self._library), ()) if suits(factors[0].per)]
            if len({tuple((factor.value, factor.per, factor.gas) for factor in factors) for factors in found}) > 1:
                names = join(factors[0].name for factors in found)
                self._findings.add(problems.FACTOR_NAMES_COMPETE, place, name_key(name), name=name, names=names)
                return ()
            if found:
                return found[0]
        return ()

    @cached_property
    def _by_meaning(self) -> list[dict[Hashable, list[Factors]]]:
        indexes: list[dict[Hashable, list[Factors]]] = []
        for table in filter(None, self._tables):
            indexes.append(defaultdict(list))
            for factors in table.values():
                indexes[-1][_meaning(str(factors[0].name), self._library)].append(factors)
        return indexes

    @cached_property
    def suggestions(self) -> list[str]:
        """Names for a missing factor. A supplier gets its marked copy back, so that names none of the company's."""
        tables = self._tables[:1] if "code" in self._study.info else self._tables
        own = [str(factors[0].name) for table in tables for factors in table.values()]
        made = [output.name for form in self._study.forms for output in form.outputs]
        return [*self._library.known_names(), *made, *own]

    @cached_property
    def _asked_for(self) -> set[str]:
        """Every name by which a row or a scenario may ask for a factor."""
        rows = (row for row in self._study.all_rows() if row.table.role not in (Role.FACTORS, Role.QUALITY))
        return {str(row.values[key]) for row in rows for key in ("name", "factor_name", "value") if key in row.values}

    @cached_property
    def unnamed(self) -> list[Factor]:
        """The workbook's factors that nothing asks for, under any spelling."""
        asked = {_meaning(name, self._library) for name in self._asked_for}
        return [
            first for first, *_ in self._tables[0].values() if _meaning(str(first.name), self._library) not in asked
        ]

    def report_unused(self, lines: Iterable[Line]) -> None:
        """The company's list serves many products, as a factory's table does, so a part missing from one is no news."""
        used = {line.factor.name for line in lines if line.factor.origin in (Origin.WORKBOOK, Origin.COMPANY)}
        used.update(str(row.values.get("value")) for row in self._study.rows(Role.SCENARIOS))
        unused = self._tables[0].keys() - {name_key(str(name)) for name in used}
        listed = set(map(name_key, self._asked_for)) if unused else set()
        for key, (factor, *_) in self._tables[0].items():
            if key in unused and factor.per.dimension == COUNT and key not in listed and self._study.model is None:
                stake = factor.value / factor.per.size
                self._findings.add(problems.PART_ABSENT, factor.place, name=factor.name, stake=stake)
            elif key in unused:
                self._findings.add(problems.FACTOR_UNUSED, factor.place, (), name=factor.name)
