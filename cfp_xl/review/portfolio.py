"""The company's own products together: the year's total by output, and the parts behind it."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field

from cfp_xl.locale import plan as words
from cfp_xl.model.inventory.components import PartName
from cfp_xl.model.inventory.lines import Inventory
from cfp_xl.model.names import name_key
from cfp_xl.model.results.outcome import Figures, Outcome, drawn_on
from cfp_xl.model.results.plan import Plan
from cfp_xl.model.terms import GOODS
from cfp_xl.model.text import some
from cfp_xl.model.workbook.factory import Bought
from cfp_xl.review.groups import grouped, sum_of


def bought_parts(inventory: Inventory) -> list[Bought]:
    sums: dict[tuple[PartName, str], list[float]] = defaultdict(lambda: [0.0, 0.0])
    for line in inventory.lines:
        if (activity := line.activity).kind in GOODS:
            own = sums[activity.part_name, activity.supplier]
            own[0] += line.kgco2e
            own[1] += line.kgco2e * line.estimated_share
    return [Bought(part, supplier, *own) for (part, supplier), own in sums.items()]


def products_of(outcomes: Sequence[Outcome]) -> list[Outcome]:
    """Without duplicates, and without parts that another product has counted."""
    parts = drawn_on(outcomes)
    return [one for one in outcomes if not one.copy_of and one.name not in parts]


def own_products(outcomes: Sequence[Outcome]) -> list[Outcome]:
    return [one for one in products_of(outcomes) if one.is_own]


@dataclass(slots=True)
class Share:
    """A part over the year's output of all the models."""

    first: Bought
    kgco2e: float = 0.0
    estimated: float = 0.0
    models: dict[str, None] = field(default_factory=dict)  # an ordered set


@dataclass(frozen=True, slots=True)
class Portfolio:
    models: list[tuple[Outcome, Figures, float]]  # each with its output, the largest total first
    left_out: list[Outcome]  # with errors, or with no output
    parts: list[Share]

    @property
    def total(self) -> float:
        return sum(figures.total * output for _, figures, output in self.models)

    @property
    def plan(self) -> Plan:
        """The models' plans over their output, in tonnes. A measure has a step for each year that it is promised by."""
        plans = [(outcome.label, outcome.plan, output / 1000) for outcome, _, output in self.models]
        every, steps = ((name, step, times) for name, plan, times in plans for step in plan.steps), []
        for members in grouped(every, lambda member: (member[1].name, member[1].year)).values():
            first, models = members[0][1], some(name for name, _, _ in members)
            action = words.IN_MODELS(models=models, extent=first.extent and words.EXTENT(extent=first.extent))
            saving = _weighted((step.saving, times) for _, step, times in members)
            steps.append(first._replace(action=action, saving=saving))
        combined = _weighted((plan.combined if plan.steps else 0.0, times) for _, plan, times in plans)
        committed = sum(plan.committed * times for _, plan, times in plans)
        target = next((plan.target for _, plan, _ in plans if plan.target), None)
        return Plan.of(self.total / 1000, steps, combined, committed, target)


def _weighted(figures: Iterable[tuple[float | None, float]]) -> float | None:
    return sum_of(value and value * times for value, times in figures)


def _shares(models: Iterable[tuple[Outcome, Figures, float]]) -> list[Share]:
    shares: dict[Hashable, Share] = {}
    for outcome, _, output in models:
        for bought in outcome.goods:
            share = shares.setdefault(bought.part.key, Share(bought))
            share.kgco2e += bought.kgco2e * output
            share.estimated += bought.estimated * output
            share.models[outcome.label] = None
    return sorted((share for share in shares.values() if share.kgco2e), key=lambda share: -abs(share.kgco2e))


def portfolio_of(outcomes: Sequence[Outcome]) -> Portfolio | None:
    """The year's totals of a factory's models, or else of several products of one company and one period.

    None where there are neither.
    """
    products = own_products(outcomes)
    products = [one for one in products if one.model] or products
    whose = {(name_key(who.producer), who.period) for one in products if (who := one.identity)}
    if len(whose) > 1 and len({one.file for one in products}) > 1:
        return None  # Two years, or two companies, have no common total.
    models = [(one, one.figures, one.output) for one in products if one.figures and one.output]
    if not models or (len(products) < 2 and not products[0].model):
        return None
    models.sort(key=lambda model: -model[1].total * model[2])
    left_out = [one for one in products if not (one.figures and one.output)]
    return Portfolio(models, left_out, _shares(models))
