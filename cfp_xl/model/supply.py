"""What passes between workbooks in a batch."""

from dataclasses import dataclass

from cfp_xl.model.cells import Place
from cfp_xl.model.rows import Period
from cfp_xl.model.terms import Term
from cfp_xl.model.text import Text
from cfp_xl.model.units import Quantity


@dataclass(frozen=True, slots=True)
class Offer:
    """A workbook with a 物料编码, as its customers see it."""

    file: str
    code: str
    producer: str
    declared: Quantity
    gate: float | None  # cradle-to-gate kgCO2e for `declared`; None where it cannot be used
    obstacle: Text | None = None  # why it cannot
    gwp: str = ""
    period: Period | None = None


class Reply(Term):
    ANSWERED = "已回复", "Answered"
    FAULTY = "需更正", "Must correct"
    STAND_IN = "未回复（以其他供应商代替）", "Missing (stand-in used)"
    MISSING = "未回复", "Missing"


@dataclass(frozen=True, slots=True)
class Purchase:
    """A row that a supplier's workbook could answer, and what came of it."""

    code: str  # blank where the row names a supplier but no 物料编码
    name: str
    supplier: str
    reply: Reply
    place: Place
    unit: Quantity  # one of the row's unit, to ask the supplier for
    file: str | None = None
