"""What the checks of one calculation share: the product's size and traits, and the cells behind each line."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from cfp_xl.calculation.typed import Typed, TypedCells
from cfp_xl.locale import doubts as words
from cfp_xl.locale.findings.doubts import OUT_OF_RANGE, POWER_IMPLAUSIBLE
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.lines import Line
from cfp_xl.model.inventory.supply import Offer
from cfp_xl.model.results.footprint import Footprint
from cfp_xl.model.terms import Kind, Stage
from cfp_xl.model.text import Words
from cfp_xl.model.units import COUNT, KG, MASS, PIECE
from cfp_xl.model.workbook.believable import ANY_SIZE, Believable, Limits, Size, Trait
from cfp_xl.model.workbook.clauses import Data
from cfp_xl.model.workbook.keys import MONTH_KEYS
from cfp_xl.model.workbook.study import Study
from cfp_xl.model.workbook.tables import Role
from cfp_xl.review.activity import by_activity, kgco2e_of
from cfp_xl.review.doubts.anomaly import Anomaly, Suspect, each, excess, limit_words, short
from cfp_xl.review.doubts.traits import traits_of
from cfp_xl.review.evidence import Evidence
from cfp_xl.review.materiality import HARMLESS

_TINY_KG = 0.03  # Anything lighter may live on a coin cell, whatever it is called.
_MASSES_APART = 3.0  # between a supplier's mass of a part and the buyer's, which may include the packaging
_LARGEST = 3  # lines that are suspected of a sum's fault


class Inspection(Evidence):
    def __init__(self, study: Study, footprint: Footprint) -> None:
        super().__init__(study, footprint)
        self.cells, self.whole = TypedCells(study), sum([abs(line.kgco2e) for line in self.lines])
        # Each activity's own lines, which are neither its transport nor the use model's.
        self.rows = by_activity(line for line in self.of_part(*Data) if line.kind is not Kind.TRANSPORT)
        self.large = [lines for lines in self.rows if self.matters(kgco2e_of(lines))]
        self.traits = traits_of(study.info.text("product"), study.info.text("product_type"))
        is_tiny = (study.info.number("net_mass") or _TINY_KG) < _TINY_KG
        if is_tiny and self.traits.isdisjoint((Trait.HEATER, Trait.POWER_DENSE)):
            self.traits |= {Trait.FRUGAL}
        if Stage.RAW_MATERIALS not in study.standard.stages:
            self.traits |= {Trait.WHOLE_CHAIN}

    @cached_property
    def count(self) -> float:
        """How many products the declared unit holds. Goods sold by mass are taken as pieces of a kilogram."""
        declared = self.study.declared
        if declared.unit.dimension == MASS:
            return declared.to(KG) / (self.info.number("net_mass") or 1.0)
        return declared.to(PIECE) if declared.unit.dimension == COUNT else declared.value

    @cached_property
    def size(self) -> Size:
        """The least and the most that one product may weigh, from the best that the workbook says of it."""
        if net := self.info.number("net_mass") or (1.0 if self.study.declared.unit.dimension == MASS else None):
            return Size(net, net)
        if gross := self.info.number("gross_mass"):
            return Size(gross / 5, gross)
        masses, (treated, unweighed) = self.balance, self.treated
        if treated and not unweighed:
            return Size(treated / self.count / 5, treated / self.count * 5)
        inputs = (masses.inputs - masses.packaging) / self.count
        if not 0 < inputs < ANY_SIZE.most:
            return ANY_SIZE
        return Size(inputs / 5, ANY_SIZE.most if masses.unweighed else min(ANY_SIZE.most, inputs * 10))

    @property
    def product(self) -> Words:
        """The product, with its mass where that is known."""
        return words.PRODUCT_OF(mass=short(self.size.most)) if self.size.is_known else words.PRODUCT

    def limits(self, believable: Believable) -> Limits:
        """The believable range of an amount, for this product's size and its declared unit."""
        low, high = believable.limits(self.size, self.traits)
        return low * self.count, high * self.count

    def matters(self, kgco2e: float, is_high: bool = True) -> bool:
        """Whether a contribution is large enough to be worth a doubt.

        A figure that is too low is weighed as if it were a thousand times larger.
        """
        return abs(kgco2e) * (1 if is_high else 1000) >= HARMLESS * self.whole

    def outside(self, cell: Typed, limits: Limits, name: str = "", *, by_size: bool = False) -> Iterator[Anomaly]:
        """Finds a figure of the row `name` beyond its limits. Where those go `by_size`, the mass is suspect too."""
        if beyond := excess(cell.value, limits):
            ratio, is_high = beyond
            rounded = float(f"{limits[is_high]:.2g}")
            is_beyond_that_too = cell.value > rounded if is_high else cell.value < rounded
            limit = limit_words(cell.shown(rounded if is_beyond_that_too else limits[is_high]), is_high)
            limit = words.FOR(product=self.product, limit=limit) if by_size else limit
            label = words.OF(name=name, label=cell.column.label) if name else cell.column.label
            problem = POWER_IMPLAUSIBLE if cell.row.table.role is Role.USE else OUT_OF_RANGE
            suspects = [Suspect((cell,), is_high), *(self.masses(is_high) if by_size else ())]
            yield Anomaly(problem(label=label, value=cell.words, limit=limit), cell.place, suspects, ratio=ratio)

    def masses(self, is_high: bool) -> list[Suspect]:
        """The product's own mass, as the suspect of a figure that is too high or too low for it."""
        return each(self.cells.field("net_mass") or self.cells.field("gross_mass"), not is_high)

    def amounts(self, line: Line, is_high: bool, *, by_mass: bool = False) -> list[Suspect]:
        """The cells that a line's amount comes from. Only `by_mass` does a counted part's own mass come in."""
        cells, activity = self.cells, line.activity
        if line.is_use_electricity and (use := self.footprint.use):
            return each(cells.field(*use.parameters, "years"), is_high)
        if line.materials_of and disputed_mass(line):
            return []  # The slip is more likely in the supplier's file, which has its own doubt.
        months = tuple(cells.of(activity, *MONTH_KEYS))
        found = [Suspect(months, is_high)] if months else each(cells.of(activity, "amount"), is_high)
        if by_mass or line.factor.per.dimension != COUNT:
            weights = each(cells.of(activity, "piece_mass", "row_mass", "freight_mass"), is_high)
            # A count is seldom mistyped, and a piece's mass often is.
            found = weights + found if is_counted(activity) else found + weights
        if line.kind is Kind.TRANSPORT:
            found = [*each(cells.of(activity, "distance"), is_high), *found]
        return [*found, *each(cells.of(activity, "item_life", "base"), not is_high)]

    def behind(self, lines: Sequence[Line], is_high: bool, *, by_mass: bool = False) -> list[Suspect]:
        """Suspects for a sum of `lines`, which come likeliest first."""
        first = lines[:_LARGEST]
        divisors = [cell for line in first[:1] for cell in self.cells.divisors(line.activity)[:_LARGEST]]
        own = [suspect for line in first for suspect in self.amounts(line, is_high, by_mass=by_mass)]
        return [*own, *each(divisors, not is_high), *self.masses(is_high)]

    def factor(self, line: Line, is_high: bool) -> list[Suspect]:
        cell = self.cells.at(line.factor.place)
        return each([cell] if cell else [], is_high)


def is_counted(activity: Activity) -> bool:
    return activity.amount is not None and activity.amount.unit.dimension == COUNT


def largest(lines: Sequence[Line]) -> list[Line]:
    return sorted(lines, key=lambda line: -abs(line.kgco2e))


def disputed_mass(line: Line) -> tuple[float, float, Offer, tuple[float, bool]] | None:
    """The buyer's mass of a part and its supplier's, with the answer and the `excess`, where they are far apart."""
    offer, per = line.materials_of or line.factor.answer, line.factor.per
    if not (offer and offer.mass and line.mass):
        return None
    if line.materials_of:
        pieces = 0.0 if line.activity.mass_is_estimated else line.pieces
        theirs = offer.mass
    else:
        pieces = line.amount if per.dimension == COUNT else 0.0
        theirs = offer.mass / offer.declared.to(per)
    beyond = pieces and excess(line.mass / pieces, (theirs / _MASSES_APART, theirs * _MASSES_APART))
    return (line.mass / pieces, theirs, offer, beyond) if beyond else None
