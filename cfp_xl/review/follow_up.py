"""Which suppliers are worth asking: by how far their answers could move a model's footprint."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date

from cfp_xl.model.inventory.supply import AskedPart, Inquiry, Purchase, Reply
from cfp_xl.model.names import name_key
from cfp_xl.model.results.outcome import Listing, Outcome, drawn_on
from cfp_xl.model.units import COUNT, KG, MASS, PIECE, Quantity

# A part is worth a row from the share below which the standards let it be cut off. A supplier is worth a request from
# the share at which staff are asked a question.
LEAST_OF_A_PART, LEAST_OF_A_SUPPLIER = 0.01, 0.05
_URGENCY = {reply: rank for rank, reply in enumerate(Reply)}


@dataclass(eq=False, slots=True)
class Part:
    """One supplier's part, in every product of one buyer that has the same reply for it."""

    purchase: Purchase  # the first
    buyer: str
    products: list[Outcome] = field(default_factory=list)
    effects: dict[str, float] = field(default_factory=dict)  # on each product, by its name
    is_open: bool = False
    spec: str = ""

    @property
    def effect(self) -> float:
        return max(self.effects.values())

    @property
    def is_urgent(self) -> bool:
        return self.purchase.is_owed and (self.is_open or self.purchase.reply is Reply.FAULTY)

    @property
    def matters(self) -> bool:
        return self.is_urgent or (self.purchase.is_owed and self.effect >= LEAST_OF_A_PART)


@dataclass(eq=False, slots=True)
class Supplier:
    parts: list[Part]  # most urgent first
    email: str

    @property
    def name(self) -> str:
        """Blank for a part that has no supplier, which then stands alone."""
        return self.parts[0].purchase.supplier

    @property
    def owed(self) -> list[Part]:
        return [part for part in self.parts if part.purchase.is_owed]

    @property
    def effect(self) -> float:
        """Of all that it owes, on the product that this could move most."""
        effects: dict[str, float] = defaultdict(float)
        for part in self.owed:
            for product, effect in part.effects.items():
                effects[product] += effect
        return max(effects.values(), default=0.0)

    @property
    def is_urgent(self) -> bool:
        return any(part.is_urgent for part in self.parts)

    @property
    def matters(self) -> bool:
        return self.is_urgent or (self.effect >= LEAST_OF_A_SUPPLIER and any(part.matters for part in self.parts))


def rank_suppliers(outcomes: Sequence[Outcome], lists: Sequence[Listing] = ()) -> list[Supplier]:
    """First those who leave a product without a figure or in doubt, and then by their effect."""
    parts, addresses = _parts(outcomes), _addresses(outcomes, lists)
    buyers = {name_key(part.buyer) for part in parts} - {""}
    only_buyer = next(iter(buyers)) if len(buyers) == 1 else ""  # for the products that leave their producer blank
    groups: dict[tuple[str, str, str], list[Part]] = defaultdict(list)
    for part in sorted(parts, key=lambda part: (_URGENCY[part.purchase.reply], not part.is_open, -part.effect)):
        supplier, code = name_key(part.purchase.supplier), name_key(part.purchase.code)
        groups[supplier, "" if supplier else code, name_key(part.buyer) or only_buyer].append(part)
    suppliers = [
        Supplier(groups[key], addresses.get(key[0]) or groups[key][0].purchase.email) for key in sorted(groups)
    ]
    return sorted(suppliers, key=lambda one: (not one.is_urgent, not one.matters, not one.owed, -one.effect))


def _parts(outcomes: Sequence[Outcome]) -> list[Part]:
    parts: dict[tuple[object, ...], Part] = {}
    answers = drawn_on(outcomes)
    for outcome in outcomes:
        if (who := outcome.identity) is None or outcome.copy_of:
            continue
        is_model = outcome.is_own or not (who.is_an_answer or outcome.name in answers)
        for one in outcome.purchases:
            key = (*map(name_key, (who.producer, one.supplier, one.code)), one.reply, one.file)
            part = parts.setdefault(key, Part(one, who.producer))
            if outcome.name not in part.effects:
                part.products.append(outcome)
            part.effects[outcome.name] = part.effects.get(outcome.name, 0.0) + (one.effect if is_model else 0.0)
            part.is_open, part.spec = part.is_open or one.is_open, part.spec or one.spec
    return list(parts.values())


def _addresses(outcomes: Sequence[Outcome], lists: Sequence[Listing]) -> dict[str, str]:
    """Each supplier's email address. What the buyer has noted comes before what a supplier's own file says."""
    pairs = [(one.supplier, one.email) for outcome in outcomes for one in outcome.purchases]
    buyers = {name_key(who.producer) for outcome in outcomes if (who := outcome.identity) and not who.is_an_answer}
    # Only the buyer's own list may say where another supplier's mail goes.
    pairs += [pair for listing in lists if name_key(listing.producer) in buyers for pair in listing.addresses]
    pairs += [(listing.producer, listing.email) for listing in lists]
    pairs += [(who.producer, who.email) for outcome in outcomes if (who := outcome.identity) and who.code]
    return {name_key(name): email for name, email in reversed(pairs) if name and email}


def inquiries(outcomes: Sequence[Outcome], lists: Sequence[Listing], *, only_top: bool) -> Iterator[Inquiry]:
    """What to ask of each supplier, in their rank: once for goods, and once for work on ours.

    A faulty answer is asked for again, unless a marked copy takes its fault back.
    """
    offers = [offer for one in lists if "marked" in one.outputs for offer in one.offers]
    offers += [one.offer for one in outcomes if "marked" in one.outputs and one.offer]
    returned = {(offer.file, name_key(offer.code)) for offer in offers if offer.obstacle}
    for supplier in rank_suppliers(outcomes, lists):
        owed = [part for part in supplier.owed if (part.purchase.file, name_key(part.purchase.code)) not in returned]
        if only_top:
            owed = [part for part in owed if part.matters] if supplier.matters else []
        for is_processing in (False, True):
            if parts := [part for part in owed if part.purchase.is_processing is is_processing]:
                yield _inquiry(supplier, parts)


def _inquiry(supplier: Supplier, parts: Sequence[Part]) -> Inquiry:
    """For the latest period among the products. Its parts go by code, since their order would tell their weight."""
    asked = {name_key(part.purchase.code): _asked(part) for part in reversed(parts)}
    periods = (outcome.identity.period for part in parts for outcome in part.products if outcome.identity)
    period = max(periods, key=lambda period: period.last if period else date.min)
    listed = tuple(asked[code] for code in sorted(asked))
    buyer = next((part.buyer for part in supplier.parts if part.buyer), "")
    return Inquiry(buyer, supplier.name, supplier.email, period, listed, parts[0].purchase.is_processing)


def _asked(part: Part) -> AskedPart:
    purchase = part.purchase
    unit = {COUNT: PIECE, MASS: KG}.get(purchase.unit.dimension, purchase.unit)
    declared = Quantity(1.0, unit) if unit.size > 0 else None
    return AskedPart(purchase.code, purchase.name, part.spec, declared, purchase.reply is Reply.FAULTY)
