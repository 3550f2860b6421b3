"""What passes between workbooks in a batch."""

import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import NamedTuple

from cfp_xl.model.inventory.factor import FactorTable
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Coverage, Term
from cfp_xl.model.text import Text, Words
from cfp_xl.model.units import Quantity, Unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.rows import Period


class Representativeness(NamedTuple):
    """How well data fits what it stands for, each from 1 (best) to 5."""

    technology: float
    geography: float
    time: float


class Material(NamedTuple):
    """Something that goes into an offer's declared unit, and for which the buyer finds the factor."""

    name: str
    amount: Quantity
    cell: str  # in the supplier's file
    mass: float | None = None  # kg
    forming: str | None = None  # "" is the usual one for the material, and None is none
    is_waste: bool = False


@dataclass(frozen=True, slots=True)
class Offer:
    """A supplier's footprint for one part code, from a workbook, a short answer or a PACT file.

    The footprint is `gate`, plus whatever the buyer's factors make of `materials`. None is "not stated".
    """

    file: str
    code: str
    producer: str
    declared: Quantity
    gate: float | None  # cradle-to-gate kgCO2e for `declared`; None where it cannot be used
    obstacle: Text | None = None  # why it cannot
    gwp: str = ""
    period: Period | None = None
    name: str = ""  # the supplier's own for the product
    biogenic: float = 0.0  # the part of `gate` that is not fossil
    primary_share: float | None = None  # from 0 to 1
    dqr: float | None = None  # from 1 (best) to 5
    representativeness: Representativeness | None = None
    deviation: float | None = None  # the relative standard deviation of `gate`
    mass: float | None = None  # kg of `declared`, unpacked
    valid_until: date | None = None  # the last day
    verifier: str = ""
    dqr_provisional: bool = False
    estimated_share: float = 0.0  # from 0 to 1
    open_doubts: int = 0
    doubted_share: float | None = None  # of `gate`, by which those doubts may move it
    omitted_share: float | None = 0.0  # of the whole, which `gate` leaves out; None where unknown
    coverage: Coverage | None = None  # as a certificate states it
    certificate: str = ""
    materials: tuple[Material, ...] = ()
    kwh_per_kg: float | None = None  # the works' electricity over its output, which replaces the materials' forming
    cell: str = ""  # its place in a file that holds many offers
    working: Words = ""  # how `gate` was worked out, where no result of the supplier's shows it
    listed_for: str = ""  # the 供应商 (supplier) that its row of a list names
    in_own_list: bool = False  # the buyer wrote it down
    sha256: str = ""  # of `file`
    land_use: float = 0.0  # the part of `gate` from land-use change, which is not `biogenic`
    # Of a PACT footprint:
    per_piece: float | None = None  # how much of `declared`'s unit one product holds
    is_unpacked: bool = False  # `gate` leaves its packaging out
    footprint_id: str = ""
    revision: int = 0
    replaces: tuple[str, ...] = ()  # footprint ids

    @property
    def fossil(self) -> float | None:
        return None if self.gate is None else self.gate - self.biogenic

    @property
    def is_by_mass(self) -> bool:
        """Whether it gives what the whole part is made of, which is then taken to be formed."""
        return any(material.forming is not None for material in self.materials) or self.kwh_per_kg is not None

    @property
    def origin(self) -> str:
        """Its file, and its cell where the file holds many."""
        return f"{self.file} {self.cell}".strip()

    def omitted(self, kgco2e: float) -> float | None:
        """What is left out beside so much of `gate`. None where unknown."""
        share = self.omitted_share
        return None if share is None or share >= 1 else abs(kgco2e) * share / (1 - share)

    def for_buyer(self, buyer: str) -> "Offer":
        """A row of the buyer's own list answers for the supplier that it names. Anyone else answers for themselves."""
        if self.listed_for and name_key(self.producer) == name_key(buyer):
            return replace(self, producer=self.listed_for, in_own_list=True)
        return self

    def answers(self, code: str, supplier: str) -> bool:
        return name_key(code) == name_key(self.code) and name_key(supplier) in ("", name_key(self.producer))

    def supersedes(self, other: "Offer") -> bool:
        is_later = self.footprint_id == other.footprint_id and self.revision > other.revision
        replaces = other.footprint_id in self.replaces and self.footprint_id not in other.replaces
        is_theirs = other.footprint_id != "" and name_key(self.producer) == name_key(other.producer)
        return is_theirs and (is_later or replaces)

    def agrees_with(self, other: "Offer") -> bool:
        if self.gate is None or other.gate is None or name_key(self.producer) != name_key(other.producer):
            return False
        if self.materials or other.materials:
            return self._recipe == other._recipe
        theirs = other.gate * self.declared.to(other.declared.unit) / other.declared.value
        return math.isclose(self.gate, theirs, rel_tol=1e-12)

    @property
    def _recipe(self) -> tuple[object, ...]:
        materials = Counter(material._replace(cell="") for material in self.materials)
        return self.gate, self.declared, self.kwh_per_kg, materials


def code_family(code: str) -> str:
    """The same for codes that differ only as Excel and typists change them: 00731 and 731, BAT-01 and BAT01."""
    return re.sub(r"[\W_]", "", name_key(code)).lstrip("0")


@dataclass(frozen=True, slots=True)
class Sources:
    """What a workbook may draw on from outside itself."""

    company: FactorTable = field(default_factory=dict)
    offers: Mapping[str, Sequence[Offer]] = field(default_factory=dict)  # by `code_family`
    unreadable: Sequence[str] = ()  # files of the batch that could be anyone's answer
    unclaimed: Sequence[Offer] = ()  # its suppliers' answers for codes that nothing in the batch buys


class Wanted(NamedTuple):
    """A part code and its supplier, as a row of a product names them."""

    code: str
    supplier: str
    is_needed: bool  # False where the row has a factor of its own, and so need not wait for an answer


class Reply(Term):
    """What a row has from its supplier. Those that most need chasing come first."""

    FAULTY = "需更正", "Must correct"
    MISSING = "未回复", "Missing"
    OUTDATED = "只有其他时期的回复", "Answered for another period"
    NEEDS_FACTOR = "已回复，待我方选因子", "Answered; we owe a factor"
    OVERRIDDEN = "已回复，未采用", "Answered, but overridden"
    ANSWERED = "已回复", "Answered"

    @property
    def is_owed(self) -> bool:
        return self not in (Reply.NEEDS_FACTOR, Reply.OVERRIDDEN, Reply.ANSWERED)


@dataclass(frozen=True, slots=True)
class Purchase:
    """A row that a supplier could answer, and what came of it."""

    code: str
    name: str
    supplier: str
    reply: Reply
    place: Place
    unit: Unit  # in which the row counts it
    file: str | None = None
    spec: str = ""
    email: str = ""
    is_processing: bool = False  # only a subcontractor's work is bought
    effect: float = 0.0  # the share of the product's footprint by which an answer could move it
    is_open: bool = False  # it has no figure at all

    @property
    def is_owed(self) -> bool:
        return self.reply.is_owed


class AskedPart(NamedTuple):
    code: str
    name: str
    spec: str
    declared: Quantity | None  # one of the unit that the buyer counts it in
    is_repeated: bool = False  # an earlier answer cannot be used


class Inquiry(NamedTuple):
    """All that a request and its mail may tell a supplier. They are written from this alone."""

    buyer: str
    supplier: str
    email: str
    period: Period | None
    parts: tuple[AskedPart, ...]
    is_processing: bool = False
