"""Finding the user's own factors by name: the workbook's, then the company's.

A factor for `ABS` also serves `ABS塑料`, since the library lists both as spellings of one thing. Without that, the
library's figure would win over the user's own merely by how a row is spelt.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from functools import cached_property
from typing import TypeAlias

from cfp_xl.factors.fuels import find_fuel
from cfp_xl.factors.library import Library
from cfp_xl.locale.findings import own_factors as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.factor import Factor, FactorTable, Origin
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Kind
from cfp_xl.model.text import join, say
from cfp_xl.model.units import COUNT, Unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.study import Study
from cfp_xl.model.workbook.tables import Role

Factors: TypeAlias = tuple[Factor, ...]
# Kinds of heat. Their factors differ, though the category takes them all as its spellings.
_HEAT_CARRIERS = {"蒸汽": "steam", "steam": "steam", "热水": "hot water", "hotwater": "hot water"}


class OwnFactors:
    def __init__(
        self, study: Study, workbook: FactorTable, company: FactorTable, library: Library, findings: Findings
    ) -> None:
        self._study, self._tables, self._library, self._findings = study, (workbook, company), library, findings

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
        meaning = of or self._meaning(name)
        for index in self._by_meaning if meaning else ():
            found = [factors for factors in index.get(meaning, ()) if suits(factors[0].per)]
            if len({tuple((factor.value, factor.per, factor.gas) for factor in factors) for factors in found}) > 1:
                names = join(factors[0].name for factors in found)
                self._findings.add(problems.FACTOR_NAMES_COMPETE, place, name_key(name), name=name, names=names)
                return ()
            if found:
                return found[0]
        return ()

    def _meaning(self, name: str) -> Hashable:
        """A key that is equal for the spellings of one thing, and None for an unknown name."""
        if (kind := Kind.find(name)) in (Kind.ELECTRICITY, Kind.HEAT):
            return _HEAT_CARRIERS.get(name_key(name), kind)
        # A fuel's row in the table of defaults has more spellings than its upstream factor.
        return find_fuel(name, self._library.edition) or self._library.alias_of(name)

    @cached_property
    def _by_meaning(self) -> list[dict[Hashable, list[Factors]]]:
        indexes: list[dict[Hashable, list[Factors]]] = []
        for table in filter(None, self._tables):
            indexes.append(defaultdict(list))
            for factors in table.values():
                indexes[-1][self._meaning(say(factors[0].name, "zh"))].append(factors)
        return indexes

    @cached_property
    def unnamed(self) -> list[Factor]:
        """The workbook's factors that no row or scenario asks for, under any spelling."""
        rows = (row for row in self._study.all_rows() if row.table.role not in (Role.FACTORS, Role.QUALITY))
        names = {row.text("factor_name") or str(row.values.get("value", row.name)) for row in rows}
        asked = {self._meaning(name) or name_key(name) for name in names}
        return [first for key, (first, *_) in self._tables[0].items() if (self._meaning(key) or key) not in asked]

    def report(self, lines: Iterable[Line], study: Study) -> None:
        """Says which of the workbook's factors served nothing.

        The company's list serves many products, as a factory's table does, so a part missing from one is no news.
        """
        used = {_key(line.factor) for line in lines if line.factor.origin in (Origin.WORKBOOK, Origin.COMPANY)}
        used.update(name_key(str(row.values["value"])) for row in study.rows(Role.SCENARIOS) if "value" in row.values)
        listed = {
            name_key(name)
            for row in study.all_rows()
            if row.table.role not in (Role.FACTORS, Role.QUALITY)
            for name in (row.name, row.text("factor_name"))
        }
        for key, (factor, *_) in self._tables[0].items():
            if key in used:
                continue
            if factor.per.dimension == COUNT and key not in listed and study.model is None:
                self._findings.add(
                    problems.PART_ABSENT, factor.place, name=factor.name, stake=factor.value / factor.per.size
                )
            else:
                self._findings.add(problems.FACTOR_UNUSED, factor.place, (), name=factor.name)


def _key(factor: Factor) -> str:
    return name_key(say(factor.name, "zh"))
