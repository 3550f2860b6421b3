"""Parts that the works may form itself, where its bill does not say and one of its meters names the process."""

from collections import defaultdict

from cfp_xl.calculation.amounts.flows import has_own_factor
from cfp_xl.calculation.context import Context
from cfp_xl.calculation.suppliers.supplies import supplies_of
from cfp_xl.factors.recognition import forming_of
from cfp_xl.locale.findings import factory as problems
from cfp_xl.model.findings import Query
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.terms import Answer, Kind, Sourcing, Stage
from cfp_xl.model.text import Words, say, some
from cfp_xl.model.units import COUNT, Unit
from cfp_xl.standards.tables.columns import FORMING

# How a part that does not say may have been formed, likeliest first.
_USUAL = {PartClass.PLASTIC: ("injection",), PartClass.METAL: ("stamping", "die-casting", "machining")}


def _metered(ctx: Context) -> dict[str, Words]:
    """The formings, such as `injection`, that the works' own energy is said to be for, with their names."""
    named = {
        forming_of(f"{each.process} {each.name}")
        for each in ctx.activities.values()
        if each.stage is Stage.MANUFACTURING and each.kind in (Kind.ELECTRICITY, Kind.FUEL, Kind.HEAT)
    } - {""}
    return {key: name for name in FORMING.options if named and (key := forming_of(say(name, "zh"))) in named}


def _is_shaped(part: Activity) -> bool:
    """Pellets or sheet take no forming in any case, and nor does a part with a factor of its own."""
    row, unit = part.source_row, part.source_row.get("unit", Unit)
    is_counted = unit is not None and unit.dimension == COUNT
    return (is_counted or "forming" in row or "material" in row) and not (part.is_assembly or has_own_factor(row))


def _doubt_lone_processing(ctx: Context) -> None:
    """A processor's figure is for the work alone. Where its row weighs something, no other row has that material."""
    for row, part in ctx.activities.items():
        if part.sourcing is not Sourcing.SUBCONTRACTED or part.is_assembly or part.omission or "coverage" in row:
            continue
        answers = [supply.offer for supply in supplies_of(part, ctx) or ()]
        is_bare = "factor_value" in row or any(not (offer.coverage or offer.materials) for offer in answers)
        if is_bare and ("piece_mass" in row or "row_mass" in row):
            ctx.findings.add(problems.PROCESSING_ALONE, part.place(), name=part.name)


def settle_own_making(ctx: Context) -> None:
    """Asks once for each process, and applies the answer as 物料属性 (made or bought)."""
    _doubt_lone_processing(ctx)
    metered = _metered(ctx)
    parts: dict[Words, list[Activity]] = defaultdict(list)
    for part in ctx.activities.values() if metered else ():
        if part.table.goods and not part.omission and _is_shaped(part) and part.component:
            stated, kind = part.component.forming, part.component.part_class
            formings = (stated,) if stated else _USUAL.get(kind, ()) if kind else ()
            if process := next((metered[forming] for forming in formings if forming in metered), None):
                parts[process].append(part)
    for process, alike in parts.items():
        if any(part.formed_by is Sourcing.MADE for part in alike):
            continue  # The bill or the parts library says which they are.
        unstated = [
            part for part in alike if not (part.sourcing or part.supplier) and part.formed_by is Sourcing.BOUGHT
        ]
        query = Query(problems.MADE_HERE_SUBJECT(process=process), (Sourcing.MADE.label, Sourcing.BOUGHT.label))
        reply = ctx.study.reply_to(query.subject)
        answer = Sourcing.find(reply) or Answer.find(reply)
        values = {"process": process, "names": some(part.name for part in unstated), "query": query}
        for part in unstated:
            if answer in (Sourcing.MADE, Answer.YES):
                part.sourcing = Sourcing.MADE
            elif answer is None:
                ctx.findings.add(problems.MADE_HERE_UNSTATED, part.place(), process, **values)
