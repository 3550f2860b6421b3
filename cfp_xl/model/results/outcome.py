"""What a batch keeps of each workbook: small, and free of pandas."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from cfp_xl.model.findings import Finding, Severity
from cfp_xl.model.inventory.balance import Sides
from cfp_xl.model.inventory.gate import Gate
from cfp_xl.model.inventory.supply import Offer, Purchase
from cfp_xl.model.results.delivery import Delivery
from cfp_xl.model.results.footprint import Dqr
from cfp_xl.model.results.ledger import Ledger
from cfp_xl.model.results.plan import Plan
from cfp_xl.model.results.questions import Preview, Question
from cfp_xl.model.terms import Stage, Term
from cfp_xl.model.text import Words
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.factory import Bought
from cfp_xl.model.workbook.rows import Period
from cfp_xl.model.workbook.started import Origin


@dataclass(frozen=True, slots=True)
class Identity:
    standard: str | None  # its key; None where it is not recognised
    product: str
    model: str
    code: str
    producer: str
    series: str
    contact: str
    unit: Words
    period: Period | None
    email: str = ""
    is_an_answer: bool = False  # it is a supplier's template, and so none of the buyer's models


@dataclass(frozen=True, slots=True)
class Figures:
    total: float
    reported_total: float
    per_litre: float | None
    stages: dict[Stage, float]
    gate: Gate | None
    dqr: Dqr
    cutoff_conforms: bool
    uncertainty: dict[str, float]
    estimated_share: float
    claims_conformity: bool  # in the client's files
    failed_clauses: tuple[str, ...]
    masses: Sides


@dataclass(slots=True)
class Outcome:
    file: Path
    name: str
    findings: list[Finding]
    identity: Identity | None = None  # None for a file that could not be read
    figures: Figures | None = None  # None with any error
    offer: Offer | None = None
    purchases: list[Purchase] = field(default_factory=list)
    output: float | None = None  # how many declared units were made in the period
    outputs: dict[str, Path] = field(default_factory=dict)
    deliveries: list[Delivery] = field(default_factory=list)  # one for each of its clients
    sha256: str = ""
    copy_of: str | None = None  # an identical file earlier in the batch
    plan: Plan = field(default_factory=Plan)
    ledger: Ledger | None = None  # only where it is to be compared
    model: str | None = None  # its 产品型号 in the 产品清单 of `file`, where that is a factory workbook
    files: dict[str, Path] = field(default_factory=dict)  # the others that it draws on, by `Place.file`
    preview: Preview | None = None  # where it has errors
    questions: list[Question] = field(default_factory=list)
    origin: Origin | None = None  # where it was started from a bill
    is_own: bool = False  # the company's own product, as against what may be a supplier's answer
    goods: list[Bought] = field(default_factory=list)  # of the company's own products
    meters_by_mass: frozenset[Place] = frozenset()
    meter_amounts: dict[Place, float] = field(default_factory=dict)  # allocated to one product, by the meter's cell

    def file_of(self, place: Place | None) -> Path:
        return self.files.get(place.file, self.file) if place and place.file else self.file

    @property
    def title(self) -> str:
        named = self.identity and " ".join(filter(None, (self.identity.product, self.identity.model)))
        return named or self.name

    @property
    def label(self) -> str:
        return self.model or (self.identity and self.identity.model) or self.title

    @property
    def unasked(self) -> list[Finding]:
        """Its findings, without those that its questions put more plainly."""
        asked = {replaced for question in self.questions for replaced in question.replaces}
        return [one for one in self.findings if not one.marks <= asked]

    @property
    def doubts(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.doubt]

    @property
    def failed(self) -> bool:
        return self.figures is None


class ListKind(Term):
    PARTS = "物料库", "Parts library"
    ANSWERS = "供货清单", "Supplier's short answer"
    PACT = "PACT 文件", "PACT file"


@dataclass(slots=True)
class Listing:
    """A file that tells of parts, and has no total of its own."""

    file: Path
    name: str
    kind: ListKind
    findings: list[Finding]
    producer: str = ""
    entries: int = 0  # how many parts it tells of
    offers: list[Offer] = field(default_factory=list)
    outputs: dict[str, Path] = field(default_factory=dict)
    contact: str = ""
    email: str = ""  # its producer's
    addresses: list[tuple[str, str]] = field(default_factory=list)  # the suppliers that it names, with their email
    is_readable: bool = True  # False where nothing shows whose answer it is

    @property
    def failed(self) -> bool:
        return any(finding.severity is Severity.ERROR for finding in self.findings)


def drawn_on(outcomes: Iterable[Outcome]) -> set[str]:
    """The names of the workbooks that are another's supplier."""
    return {purchase.file for outcome in outcomes for purchase in outcome.purchases if purchase.file}
