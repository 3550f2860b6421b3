"""The works' totals become rows that name an allocation group, which the calculation shares out as any other."""

import math

from cfp_xl.locale import factory as words
from cfp_xl.locale.findings import factory as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.terms import Answer, Basis
from cfp_xl.model.text import join, say
from cfp_xl.model.units import COUNT, KG, Quantity, Unit
from cfp_xl.model.workbook.factory import Bearer, Meter
from cfp_xl.model.workbook.keys import MONTH_KEYS, Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.sharing import Sharing, sharing_of, weight
from cfp_xl.reading.factory.workbook import Factory
from cfp_xl.standards.tables.factory import is_meter
from cfp_xl.standards.tables.shared import ALLOCATION

# The cells of another model's row whose faults stop this model too.
BEARER_KEYS: tuple[Key, ...] = ("output", "parameter")


def is_shared_out(row: Row) -> bool:
    """Not a row that says that it is for one product, or that names an allocation group of its own."""
    for_one = row.get("basis", Basis) is Basis.PER_UNIT or "mass_of" in row
    return is_meter(row.table) and not for_one and "allocation" not in row


def allocate(factory: Factory, position: int, rows: list[Row], findings: Findings) -> list[Row]:
    """Gives each of a model's meters its group, and returns the groups' rows of the 分配 (allocation) table."""
    groups: dict[tuple[int, ...], str] = {}
    everyone = tuple(range(len(factory.models)))
    for row in filter(is_shared_out, rows):
        members = tuple(factory.bearers(row))
        number = 1 + sum(other != everyone for other in groups)
        name = words.WHOLE_WORKS if members == everyone else words.SOME_MODELS(number=number)
        row.values |= {"allocation": groups.setdefault(members, say(name, factory.lang)), "basis": Basis.PERIOD_TOTAL}
        row.elsewhere["allocation"] = row.place("applies", "amount")
    models = [(at, name) for members, name in groups.items() for at in members]
    return [_member(factory.models[at], name, findings, ours=at == position) for at, name in models]


def _member(model: Row, group: str, findings: Findings, *, ours: bool) -> Row:
    keys: tuple[Key, ...] = (*BEARER_KEYS, "net_mass", "reason")
    columns = {key: model.columns[key] for key in keys if key in model.columns}
    columns["name"] = model.columns["model"]
    row = Row(ALLOCATION, model.sheet, model.index, columns, faulty=model.faulty.intersection(keys))
    row.values = {key: model.values[key] for key in keys if key in model.values}
    row.values |= {"group": group, "name": model.text("model"), "ours": Answer.YES if ours else Answer.NO}
    if "output" not in model:
        findings.add(problems.OUTPUT_MISSING, model.place("output", "model"), name=model.text("model"))
    return row


def _output(model: Row) -> float:
    output = model.values.get("output", math.nan)
    if isinstance(output, Quantity):
        return output.value * (output.unit.size if output.unit.dimension in (COUNT, KG.dimension) else 1)
    return float(output)


def _meter(row: Row, factory: Factory) -> Meter:
    models = [factory.models[at] for at in factory.bearers(row)]
    sharing = sharing_of(row, models, factory.draft) or Sharing.COUNT
    months = [row.values[key] for key in MONTH_KEYS if key in row.values]
    return Meter(
        name=join((row.text("process"), row.name), " "),
        place=row.place("amount", "row_mass"),
        total=sum(months) if months else row.values.get("amount", row.values.get("row_mass", math.nan)),
        unit=(row.get("unit", Unit) or KG).symbol,
        applies=row.text("applies"),
        basis=sharing.label,
        bearers=tuple(
            Bearer(model.text("model"), _output(model), weight(model, sharing), weight(model, Sharing.MASS))
            for model in models
        ),
    )


def meters_of(factory: Factory, rows: list[Row]) -> tuple[Meter, ...]:
    """The totals among `rows` that can be reconciled. One with a fault, or with a faulty bearer, cannot."""
    meters = (_meter(row, factory) for row in rows if is_shared_out(row) and not row.carries_on)
    known = (meter for meter in meters if math.isfinite(meter.total))
    return tuple(meter for meter in known if sum(one.output * one.parameter for one in meter.bearers) > 0)
