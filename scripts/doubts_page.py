"""The reference page of the believable ranges, as the code declares them."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

from markdown_parts import escaped, page, table

from cfp_xl.model.text import figure, say
from cfp_xl.model.workbook.believable import Believable, Trait
from cfp_xl.standards import TEMPLATES, believable
from cfp_xl.standards.tables.columns import ANY_ACTIVITY
from cfp_xl.standards.tables.use import PARAMETERS

_TRAITS = {
    Trait.WHOLE_CHAIN: "with the making of parts",
    Trait.PRECIOUS: "precious metals",
    Trait.CHIP: "chips",
    Trait.HOLDS_CHIPS: "what may hold chips",
    Trait.ELECTRONIC: "boards, displays, batteries",
    Trait.CRUDE: "water, sand, timber",
    Trait.BULK: "plastic, metal, glass, paper",
    Trait.HEATER: "heaters",
    Trait.POWER_DENSE: "servers, lamps, motors",
    Trait.FRUGAL: "small battery devices",
    Trait.BY_AIR: "by air",
    Trait.BY_SEA: "by sea",
    Trait.BY_LAND: "by land",
}
_UNITS = {
    "energy": "kWh",
    "mass": "kg",
    "volume": "m³",
    "area": "m²",
    "length": "m",
    "storage": "GB",
    "freight": "t·km",
}


def _span(low: float, high: float) -> str:
    if high == math.inf:
        return f"{figure(low)} or more"
    return f"{figure(low)} to {figure(high)}" if low > 0 else f"up to {figure(high)}"


def _rows(ranges: Iterable[tuple[str, str, Believable]]) -> Iterator[tuple[str, ...]]:
    """One row for all that share a unit and a range."""
    groups: dict[tuple[str, Believable], dict[str, None]] = defaultdict(dict)
    for name, unit, limits in ranges:
        groups[unit, limits][name] = None
    for (unit, limits), names in groups.items():
        growth = {0: "", 1: " × m"}.get(limits.growth, f" × m^{limits.growth:g}")
        usual = _span(limits.low, limits.high) + growth + (f" + {limits.allowance:g}" if limits.allowance else "")
        others = "; ".join(f"{_TRAITS[trait]}: {_span(*pair)}" for trait, pair in limits.unless.items())
        yield escaped(", ".join(names)), unit, usual, others, escaped(limits.reason)


def _columns() -> Iterator[tuple[str, str, Believable]]:
    tables = [table for template in TEMPLATES.values() for sheet in template.sheets for table in sheet.tables]
    declared = (column for table in tables for column in (*table.fields, *table.columns))
    for column in (*declared, *ANY_ACTIVITY, *PARAMETERS):
        if column.believable:
            yield column.label.en, say(column.unit or "", "en"), column.believable


def _amounts() -> Iterator[tuple[str, str, Believable]]:
    for (_, kind, dimension), limits in believable.AMOUNTS.items():
        stages = [key[0].label.en for key, one in believable.AMOUNTS.items() if one is limits and key[1] is kind]
        yield kind.label.en, f"{_UNITS[dimension]}, in {' and '.join(stages).lower()}", limits
    yield "Packaging", "kg", believable.PACKAGING
    yield "Gases released in making", "kgCO2e", believable.FACTORY_GASES
    yield "Cradle to gate", "kgCO2e", believable.GATE
    yield from ((stage.label.en, "kgCO2e", limits) for stage, limits in believable.STAGES.items())


def _factors() -> Iterator[tuple[str, str, Believable]]:
    yield "Goods", "piece", believable.PIECE_FACTOR
    yield from ((kind.label.en, _UNITS[per], limits) for (kind, per), limits in believable.FACTORS.items())


def doubts_page() -> str:
    header = ("Range", "Otherwise", "Reason")
    return page(
        "# Believable ranges",
        "`m` is the product's mass in kg, or a piece's for a factor per piece.",
        "## Columns and use parameters",
        table(("Figure", "Unit", *header), _rows(_columns())),
        "## Amounts and stages, for one product",
        table(("Kind", "Unit", *header), _rows(_amounts())),
        "## Factors that a user or a supplier gives",
        table(("Kind", "kgCO2e for one", *header), _rows(_factors())),
    )
