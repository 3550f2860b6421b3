"""One figure of the library: published, or assumed from published ones."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from cfp_xl.factors.editions import Row
from cfp_xl.locale import estimates
from cfp_xl.locale import factors as words
from cfp_xl.locale.factor_caveats import BETWEEN_SENTENCES, CAVEATS
from cfp_xl.locale.factors import Category, Confirmation
from cfp_xl.model.inventory.estimates import SCREENING
from cfp_xl.model.inventory.factor import Factor, Origin
from cfp_xl.model.terms import Coverage
from cfp_xl.model.text import Text, figure, join
from cfp_xl.model.units import Unit, unit

_ASSUMED = dict.fromkeys(("region", "year", "source_zh", "source_en"), "")
_ASSUMED |= {"terms": "ingredients", "confirmed": "assumed", "screening": "yes", "caveats": "assumed"}


class Entry(NamedTuple):
    id: str
    category: Category
    name: Text
    value: float
    unit: str  # such as kgCO2e/kg
    coverage: Coverage
    region: str  # an ISO code, GLO or EU; blank where the source does not say
    year: int | None
    source: Text
    terms: Text
    confirmed: Confirmation
    screening: bool
    pitfalls: tuple[str, ...]  # keys of CAVEATS
    rests_on: str = ""  # for an assumed figure that is a multiple of another entry, that entry

    @property
    def is_assumed(self) -> bool:
        return self.confirmed is Confirmation.ASSUMED

    @property
    def spread(self) -> float:
        """How many times too high or low it may be in an estimate; docs/method.md lists the spreads."""
        return 4.0 if self.is_assumed else SCREENING if self.screening else 1.5

    @property
    def per(self) -> Unit:
        return unit(self.unit.partition("/")[2])

    @property
    def unit_label(self) -> Text:
        emitted, per = self.unit.split("/")
        return join((emitted, words.A4_SHEET if per == "sheet" else self.per.symbol), "/")

    def factor(self) -> Factor:
        gas = "CO2" if self.unit.startswith("kgCO2/") else None
        return Factor(
            name=self.name,
            value=self.value,
            per=self.per,
            origin=Origin.LIBRARY,
            source=self.source,
            gas=gas,
            equivalent=gas is None,
            coverage=self.coverage,
            year=self.year,
            region=self.region,
            entry=self.id,
            caveat=caveat_of(self.pitfalls),
        )


@cache
def caveat_of(pitfalls: tuple[str, ...]) -> Text | None:
    return join([CAVEATS[key] for key in pitfalls], BETWEEN_SENTENCES) if pitfalls else None


def read_entry(row: Row) -> Entry:
    return Entry(
        id=row["id"],
        category=Category[row["category"].upper().replace("-", "_")],
        name=Text(row["zh"], row["en"]),
        value=float(row["value"]),
        unit=row["unit"],
        coverage=Coverage[row["boundary"].removesuffix("-only").upper().replace("-", "_")],
        region=row["region"],
        year=int(row["year"]) if row["year"] else None,
        source=Text(row["source_zh"], row["source_en"]),
        terms=words.TERMS[row["terms"]],
        confirmed=Confirmation[row["confirmed"].upper().replace("-", "_")],
        screening=bool(row["screening"]),
        pitfalls=tuple(row["caveats"].split()),
    )


def derive_entry(row: Row, entries: Mapping[str, Entry]) -> Entry:
    """An assumed figure, whose recipe such as `0.5 pc-tw + 0.5 abs-tw` gives both its value and its source."""
    terms = [(float(amount), entries[entry_id]) for amount, entry_id in map(str.split, row["recipe"].split("+"))]
    said = [
        estimates.TERM(amount=amount, unit=entry.per.symbol, name=entry.name, value=figure(entry.value, 4))
        for amount, entry in terms
    ]
    source = estimates.DERIVED_SOURCE(basis=Text(row["basis_zh"], row["basis_en"]), terms=join(said, " + "))
    main, is_process = terms[0][1], row["category"] == "process"
    worked_out = {
        "value": f"{sum(amount * entry.value for amount, entry in terms):.4g}",
        "unit": f"kgCO2e/{row['per']}",
        "boundary": "gate-to-gate" if is_process else "cradle-to-gate",
    }
    entry = read_entry(_ASSUMED | row | worked_out)._replace(source=source)
    # A recipe with several ingredients errs mostly in its own shares.
    return entry._replace(rests_on=main.rests_on or main.id) if len(terms) == 1 and not is_process else entry
