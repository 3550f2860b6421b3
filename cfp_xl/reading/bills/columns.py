"""What each column of a list holds. The heading proposes, and the cells below it must agree."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby, pairwise

from cfp_xl.model.findings import Query
from cfp_xl.model.names import plain
from cfp_xl.model.terms import Sourcing
from cfp_xl.model.text import Words
from cfp_xl.model.units import find_unit
from cfp_xl.model.workbook.bills import Meaning
from cfp_xl.model.workbook.cells import Cell
from cfp_xl.reading.bills import designators
from cfp_xl.reading.bills.layouts import ExportLayout
from cfp_xl.reading.bills.quantities import quantity_in, unit_in
from cfp_xl.reading.parts.levels import depth_of, numbering
from cfp_xl.reading.parts.models import names_in
from cfp_xl.reading.parts.unknown import is_money, is_running
from cfp_xl.reading.parts.vocabulary import Sense, says, text_of
from cfp_xl.reading.tables.numbers import number_in

UNKNOWN = Sense(999, Meaning.IGNORED)
_CODE = re.compile(r"(?=.*[0-9])[A-Za-z0-9._/#+-]+")
_FIRST_OFFERED = (Meaning.IGNORED, Meaning.QUANTITY, Meaning.CUMULATIVE, Meaning.MULTIPLIER, Meaning.SCRAP)


@dataclass(eq=False)
class BillColumn:
    index: int
    heading: str
    cells: dict[int, Cell]  # a sample, by row
    rows: int  # of that sample
    keys: list[str]  # by which a user may mean it, the most exact first
    subject: Words  # of the question what it holds
    unit: str = ""
    sense: Sense = UNKNOWN
    inferred: bool = False
    chosen: bool = False
    is_cumulative: bool = False  # of quantities for the whole product
    is_unsure: bool = False  # It is not used, and could matter.
    model: str = ""  # the one model that it speaks of
    words: dict[str, str] = field(default_factory=dict)  # what an ERP's codes in it mean

    def take(self, sense: Sense) -> None:
        self.is_cumulative = sense.meaning is Meaning.CUMULATIVE or says("cumulative", self.heading)
        self.sense = sense._replace(meaning=Meaning.QUANTITY) if sense.meaning is Meaning.CUMULATIVE else sense

    @property
    def shown(self) -> Meaning:
        """As the user would choose it."""
        is_quantity = self.meaning is Meaning.QUANTITY or self.model
        return self.meaning if not is_quantity else Meaning.CUMULATIVE if self.is_cumulative else Meaning.QUANTITY

    @property
    def query(self) -> Query:
        return Query(self.subject, tuple(each.label for each in dict.fromkeys((self.shown, *_FIRST_OFFERED, *Meaning))))

    @property
    def meaning(self) -> Meaning:
        return self.sense.meaning

    @cached_property
    def texts(self) -> list[str]:
        return [text_of(cell) for cell in self.cells.values()]

    @cached_property
    def quantities(self) -> dict[int, float]:
        return {row: value for row, cell in self.cells.items() if (value := quantity_in(cell)) is not None}

    def share(self, test: Callable[[str], object]) -> float:
        return sum(bool(test(text)) for text in self.texts) / len(self.texts) if self.texts else 0.0

    @property
    def numeric(self) -> float:
        return len(self.quantities) / len(self.cells) if self.cells else 0.0

    @property
    def units(self) -> float:
        return self.share(lambda text: find_unit(unit_in(text)))

    @property
    def is_units(self) -> bool:
        """By the cells alone. A lone capital such as L or V is more often a code or a tick."""
        kinds = set(self.texts)
        capitals = sum(len(kind) == 1 and kind.isupper() for kind in kinds)
        return self.units >= 0.8 and self.is_words and not self.is_ticks and 2 * capitals <= len(kinds)

    @property
    def sourcings(self) -> float:
        return self.share(lambda text: Sourcing.find(text) or says("made", text) or says("subcontracted", text))

    @property
    def is_varied(self) -> bool:
        return 2 * len(set(self.texts)) > len(self.texts)

    @property
    def is_codes(self) -> bool:
        return self.share(_CODE.fullmatch) >= 0.8

    @property
    def is_numbers_of_parts(self) -> bool:
        return self.is_codes and self.share(lambda text: len(text) > 6) >= 0.6

    @property
    def is_ticks(self) -> bool:
        return self.numeric < 0.5 and self.share(lambda text: says("yes", text) or says("no", text)) >= 0.8

    @property
    def is_counts(self) -> bool:
        whole = sum(value.is_integer() and value < 2000 for value in self.quantities.values())
        return self.numeric >= 0.8 and whole >= 0.8 * len(self.quantities) and not is_money(self.cells.values())

    @property
    def is_designators(self) -> bool:
        """Part numbers such as `LM358` have the form of designators too, but hardly ever one letter and a number."""
        short = self.share(lambda text: re.match(r"([A-Za-z]{1,2}[0-9]{1,3}|[RC][0-9]{4})\b", plain(text)))
        return self.share(designators.are_designators) >= 0.6 and short >= 0.4 and self.is_varied

    @property
    def is_levels(self) -> bool:
        """A tree goes down one level at a time, and comes up again."""
        steps = [(depth_of(second) or 0) - (depth_of(first) or 0) for first, second in pairwise(self.texts)]
        return max(steps, default=0) == 1 and min(steps) < 0

    @property
    def is_dotted(self) -> bool:
        """`.1`, `..2`: levels in any language."""
        return self.share(lambda text: text.startswith("..")) > 0 and self.share(lambda t: depth_of(t) is None) < 0.1

    @cached_property
    def by_row(self) -> dict[int, str]:
        return dict(zip(self.cells, self.texts, strict=True))

    @property
    def is_in_runs(self) -> bool:
        """Equal cells stand together, as those of a parent do."""
        return len(list(groupby(self.texts))) == len(set(self.texts)) <= self.rows / 2

    def decides(self, other: "BillColumn") -> bool:
        """Whether the other column is filled only beside this one, and changes only where this one does."""
        pairs = set(zip(map(self.by_row.get, other.cells), other.texts, strict=True))
        return bool(pairs) and other.cells.keys() <= self.cells.keys() and len(pairs) == len(dict(pairs))

    @property
    def is_words(self) -> bool:
        return self.share(lambda text: any(map(str.isalpha, text))) >= 0.5

    def fits(self, sense: Sense, models: frozenset[str]) -> bool:
        """A sure heading is believed unless its cells cannot be meant. A weak one needs their support."""
        is_sure, kinds = sense.strength == "sure", len(set(self.texts))
        match sense.meaning:
            case Meaning.QUANTITY:
                return not is_money(self.cells.values()) and (is_sure or self.numeric >= 0.5)
            case Meaning.LEVEL:
                return self.share(lambda t: depth_of(t) is not None or numbering(t) or says("yes", t)) >= 0.8
            case Meaning.UNIT:
                return self.numeric < 0.5 and (self.units > 0 or kinds < 4 or self.share(lambda t: len(t) <= 4) > 0.8)
            case Meaning.MATERIAL | Meaning.CATEGORY:
                return self.is_words and (is_sure or self.share(lambda text: len(text) > 1) >= 0.5)
            case Meaning.PIECE_MASS | Meaning.ROW_MASS:
                return self.numeric >= 0.5
            case Meaning.PRIORITY | Meaning.USAGE | Meaning.YIELD_RATE:
                return self.share(lambda text: number_in(Cell(text))) >= 0.5 or not self.cells
            case Meaning.STATE | Meaning.SOURCING if is_sure:
                return self.is_words or not self.cells
            case _ if is_sure:
                return True
            case Meaning.DESIGNATORS:
                return self.is_designators
            case Meaning.SERIAL:
                return is_running(self.texts)
            case Meaning.CODE:
                return self.share(_CODE.fullmatch) >= 0.6
            case Meaning.NAME:
                return self.is_words and self.share(_CODE.fullmatch) < 0.9
            case Meaning.VALUE:  # Elsewhere than on a board, a Comment is a remark and a Part Type a category.
                return self.share(lambda text: any(map(str.isdigit, text))) >= 0.3 and 2 * len(self.cells) > self.rows
            case Meaning.MAKERS_NUMBER:
                return self.is_words
            case Meaning.FITTED:
                return self.share(lambda text: says("not_fitted", text)) > 0
            case Meaning.APPLIES:  # A plain 型号 or Model is the part's own, unless it names the factory's.
                named = self.share(lambda text: not names_in(text) or not models.isdisjoint(names_in(text)))
                is_labelled = says("product_code", self.heading) and not self.heading.isascii()
                return named >= 0.5 or (3 * kinds <= self.rows and (named > 0 or is_labelled))
            case Meaning.PARENT:
                return 2 * kinds <= self.rows
            case Meaning.BASE:
                return self.numeric >= 0.5
            case Meaning.SOURCING:
                return self.sourcings >= 0.5
            case Meaning.STATE:
                return self.share(lambda text: says("disabled", text) or says("usual", text)) > 0
            case Meaning.SCRAP:  # A plain 损耗 is often a count of spares.
                numbers = filter(None, map(number_in, self.cells.values()))
                return self.unit in ("%", "‰") or any(number.percent for number in numbers)
        return True


@dataclass(eq=False)
class Columns:
    all: list[BillColumn]
    layout: ExportLayout | None = None
    is_per_parent: bool = False  # It is known whether its quantities are for one parent.
    other_quantities: list[BillColumn] = field(default_factory=list)  # as likely as the one taken, with other figures
    # Remembers the answers of `of`, which every row asks for, once the meanings can no longer change.
    known: dict[tuple[Meaning, ...], list[BillColumn]] | None = None

    def of(self, *meanings: Meaning) -> list[BillColumn]:
        """In the order of `meanings`, and the best heading first."""
        known = {} if self.known is None else self.known
        if meanings not in known:
            ranked = sorted(self.all, key=lambda column: column.sense.rank)
            known[meanings] = [column for meaning in meanings for column in ranked if column.meaning is meaning]
        return known[meanings]

    @property
    def staggered(self) -> list[BillColumn]:
        """The columns of names, where each level has its own."""
        found = [column for column in self.of(Meaning.NAME) if says("of_levels", column.heading)]
        return found if len(found) > 1 else []

    def for_model(self, own: BillColumn) -> "Columns":
        """As they are for the model that has the column `own`."""
        if own.is_ticks:
            return self
        others = [column for column in self.all if not column.model]
        return replace(self, all=[*others, replace(own, sense=Sense(0, Meaning.QUANTITY))], known={})

    def first(self, meaning: Meaning) -> BillColumn | None:
        return next(iter(self.of(meaning)), None)
