"""One product's share of what several have in common."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from cfp_xl.calculation.amounts.flows import Flow, unit_of
from cfp_xl.calculation.context import Context
from cfp_xl.locale import working
from cfp_xl.locale.findings import calculation as problems
from cfp_xl.locale.findings.factory import BASIS_UNSTATED, WEIGHT_MISSING
from cfp_xl.locale.findings.reading import ZERO, suggest
from cfp_xl.model.inventory.lines import Inventory
from cfp_xl.model.names import name_key, nearest
from cfp_xl.model.results.footprint import AllocationBasis, AllocationGroup
from cfp_xl.model.terms import Answer
from cfp_xl.model.text import join, say
from cfp_xl.model.units import KG, Quantity, Unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.sharing import Sharing, basis_query, named_by, sharing_of, weight
from cfp_xl.model.workbook.standard import Topic
from cfp_xl.model.workbook.study import Study
from cfp_xl.model.workbook.tables import Role

_UNLIKE = 3.0  # between the heaviest and the lightest product on one meter


def share_of_one(parameter: float, products: Sequence[tuple[float, float]]) -> float:
    """m / Σ(m × N), where `products` has each one's parameter m and output N. T/CNLIC 0178, formula (1)."""
    return parameter / sum(m * count for m, count in products)


def by_count(counted: float, actual: float) -> float:
    """`Flow.by_count` for a step that gives `actual`, and would give `counted` if it went by count."""
    return 1.0 if not actual or math.isnan(counted) or math.isclose(counted, actual) else counted / actual


def basis_of(name: str, rows: Sequence[Row], sharing: Sharing | None = Sharing.PARAMETER) -> AllocationBasis:
    by_parameter = sharing is Sharing.PARAMETER and any("parameter" in row for row in rows)
    reasons = tuple(filter(None, (row.text("reason") for row in rows))) if by_parameter else ()
    if sharing is Sharing.MASS:
        reasons = (say(sharing.label, "en" if rows[0].sheet.isascii() else "zh"),)
    return AllocationBasis(
        name=name,
        has_parameters=by_parameter or sharing is Sharing.MASS,
        by_count=len({weight(row, sharing if by_parameter or reasons else None) for row in rows}) == 1,
        reasons=reasons,
        place=rows[0].place("net_mass" if sharing is Sharing.MASS else "parameter"),
        reason_place=rows[0].place("reason", "parameter"),
        by_mass=(named_by(rows) if by_parameter else sharing) is Sharing.MASS,
    )


def products_of(meter: Row, study: Study) -> list[Row]:
    """The rows of the allocation group that `meter` names."""
    key = name_key(meter.text("allocation"))
    return [row for row in study.rows(Role.ALLOCATION) if name_key(row.text("group")) == key]


def allocated(flow: Flow, part: Row | None, ctx: Context) -> Flow:
    """One product's share of a flow whose row names a group, or one `part`'s if the group lists its form's output."""
    meter, listed = flow.row, ctx.study.rows(Role.ALLOCATION)
    name, group = meter.text("allocation"), None
    if rows := products_of(meter, ctx.study):
        sharing = sharing_of(meter, rows, ctx.study)
        key = name_key(name), sharing, part
        if group := ctx.allocations.get(key) or _group(name, rows, sharing, part, ctx):
            ctx.allocations[key] = group
    elif name and not any("group" in row.faulty for row in listed):
        hint = suggest(nearest(name, {row.text("group"): None for row in listed}))
        ctx.findings.add(problems.ALLOCATION_UNKNOWN, meter.place("allocation"), name_key(name), name=name, hint=hint)
    if group is None:
        return replace(flow, amount=math.nan, mass=None, per_product=True)
    flow = flow.scaled(group.share, group.working, by_count(group.share_by_count, group.share))
    flow.per_part, flow.per_product = group.of_part, not group.of_part
    return flow


def weights_of(rows: list[Row], sharing: Sharing | None, ctx: Context) -> list[float]:
    """Each row's m. Allocation parameters in only some of the rows are an error, since that would mix two bases."""
    if sharing is Sharing.PARAMETER and any("parameter" in row for row in rows):
        return [ctx.required(row, "parameter", rows[0]) for row in rows]
    weights = [weight(row, sharing) for row in rows]
    key: Key = "net_mass" if sharing is Sharing.MASS else "parameter"
    for row, each in zip(rows, weights, strict=True):
        if sharing and math.isnan(each):
            values = {"basis": sharing.label, "name": row.name, "label": row.label(key)}
            ctx.findings.add(WEIGHT_MISSING, row.place(key), key, **values)
    return weights


def _ours(name: str, rows: list[Row], ctx: Context, part: Row | None) -> Row | None:
    """This product's row in a group: the one marked as such, or else the one with the model's or the part's name."""
    marked = [row for row in rows if row.get("ours", Answer) is Answer.YES]
    model = name_key(ctx.info.text("model"))
    by_model = [row for row in rows if model and name_key(row.name) == model]
    by_part = [row for row in rows if part and name_key(row.name) == name_key(part.name)]
    ours = marked or by_model or by_part
    if len(ours) != 1:
        if not any(row.faulty & {"ours", "name"} for row in rows):
            ctx.findings.add(problems.ALLOCATION_PRODUCT, (ours or rows)[-1].place("ours"), name=name)
        return None
    if marked and by_model and marked[0] not in (*by_model, *by_part):
        ctx.findings.add(problems.ALLOCATION_OTHER_MODEL, marked[0].place("ours"), model=ctx.info.text("model"))
    return ours[0]


def _is_part(ours: Row, count: float, part: Row, ctx: Context) -> bool:
    """Whether a group that a part's form names lists parts, and not finished products, by name or else by output."""
    name, made = name_key(ours.name), name_key(part.name)
    if name != made and name in ctx.product_names:
        return False
    if made in name or count == part.number("amount"):
        return True
    ctx.findings.add(problems.ALLOCATION_OF_WHICH, ours.place(), name=ours.name, part=part.name)
    return False


def _counts(rows: list[Row], ctx: Context) -> tuple[list[float], Unit | None]:
    """Each row's 产量 (output), in the unit of the first row that states one, and that unit."""
    unit = next((output.unit for row in rows if (output := row.get("output", Quantity))), None)
    counts: list[float] = []
    for row in rows:
        output, place = row.values.get("output", math.nan), row.place("output")
        if isinstance(output, Quantity):
            counts.append(ctx.as_output(output, unit, place))
            continue
        if unit and unit.per(KG) > 1 and output > 0:  # Beside tonnes, a bare number may well be tonnes too.
            ctx.findings.add(problems.OUTPUT_BARE, place, rows[0], unit=KG.symbol)
        counts.append(output / (unit.size if unit else 1))
    return counts, unit


def _group(
    name: str, rows: list[Row], sharing: Sharing | None, part: Row | None, ctx: Context
) -> AllocationGroup | None:
    ours, weights, (counts, unit) = _ours(name, rows, ctx, part), weights_of(rows, sharing, ctx), _counts(rows, ctx)
    if ours is None:
        return None
    own, count, place = weights[rows.index(ours)], counts[rows.index(ours)], ours.place("output")
    if count == 0:
        ctx.findings.add(ZERO, place, label=ours.label("output"), example=ours.column("output").example)
        return None
    products, of_part = list(zip(weights, counts, strict=True)), bool(part and _is_part(ours, count, part, ctx))
    one = ctx.as_output(Quantity(1.0, unit_of(part)), unit, place) if part and of_part else ctx.declared_in(unit, place)
    terms = join((working.PRODUCT(a=m, b=count) for m, count in products), " + ")
    step = working.ALLOCATED(m=own * one, terms=terms, name=name, clause=ctx.cite(Topic.ALLOCATION))
    shares = one * share_of_one(own, products), one / sum(counts)  # The second is T/CNLIC 0178, formula (2).
    return AllocationGroup(basis_of(name, rows, sharing), *shares, step, of_part)


def _doubt_count(meter: Row, kgco2e: float, ctx: Context) -> None:
    """Asks for the basis of a meter that goes by count for want of one, where mass would give quite another share."""
    rows = products_of(meter, ctx.study)
    outputs = zip(rows, _counts(rows, ctx)[0], strict=True)
    masses = {row: (mass, count) for row, count in outputs if (mass := row.number("net_mass") or 0) > 0 and count > 0}
    if not masses or sharing_of(meter, rows, ctx.study) or (ours := _ours("", rows, ctx.silent, None)) not in masses:
        return
    (least, _), (most, _) = min(masses.values()), max(masses.values())
    if most >= _UNLIKE * least:
        times = share_of_one(masses[ours][0], list(masses.values())) * sum(count for _, count in masses.values())
        name = join((meter.text("process"), meter.name), " ")
        values = {"name": name, "stake": abs((times - 1) * kgco2e), "query": basis_query(meter)}
        ctx.findings.add(BASIS_UNSTATED, meter.place("shared_by", "amount"), least=least, most=most, **values)


def report(ctx: Context) -> None:
    """What shows only once every row is computed: meters that want a basis, and groups that nothing names."""
    shared: dict[Row, float] = defaultdict(float)
    for line in ctx.lines:
        if "allocation" in (row := line.activity.source_row) and math.isfinite(line.kgco2e):
            shared[row] += line.kgco2e
    for meter, kgco2e in shared.items():
        _doubt_count(meter, kgco2e, ctx)
    named = {name_key(row.text("allocation")) for row in ctx.study.all_rows() if "allocation" in row}
    for row in ctx.study.rows(Role.ALLOCATION):
        key = name_key(row.text("group"))
        if key and key not in named and not ctx.findings.failed:
            ctx.findings.add(problems.ALLOCATION_UNUSED, row.place("group"), key, name=row.text("group"))


def meters_by_mass(study: Study) -> frozenset[Place]:
    """The cells of the factory's meters that go by mass. An answer may have said so, which only a model gets to see."""
    meters = study.model.meters if study.model else ()
    return frozenset(meter.place for meter in meters if meter.basis == Sharing.MASS.label)


def meter_amounts(study: Study, inventory: Inventory | None) -> dict[Place, float]:
    """The amount of each factory meter that the calculation gave to one product, by the meter's cell.

    An activity with scrap, a share or another unit is left out, since its amount is more than the allocation.
    """
    if study.model is None or inventory is None or not study.declared.is_one_piece:
        return {}
    meters, amounts = {meter.place for meter in study.model.meters}, {}
    for activity in inventory.activities:
        row, amount = activity.source_row, activity.amount
        is_plain = not activity.scrap and activity.share is None and amount and amount.unit == row.get("unit", Unit)
        if amount and is_plain and (place := row.place("amount", "row_mass")) in meters:
            amounts[place] = amount.value
    return amounts
