"""Answers that are computed as a process: a form in a request, a subcontractor's rows, or a supplier's workbook."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from cfp_xl.calculation.amounts.flows import unit_of
from cfp_xl.calculation.amounts.kinds import WASTES
from cfp_xl.calculation.amounts.shares import grouped
from cfp_xl.calculation.engine import calculate
from cfp_xl.calculation.gate import gate_of
from cfp_xl.factors.library import EDITIONS, open_library
from cfp_xl.factors.recognition import material_of
from cfp_xl.locale import answers as words
from cfp_xl.locale.findings import answers as problems
from cfp_xl.locale.findings import factors, suppliers
from cfp_xl.locale.findings.calculation import EDITION_OLD
from cfp_xl.locale.findings.doubts import NO_ENERGY
from cfp_xl.locale.findings.estimates import ROW_OPEN
from cfp_xl.locale.findings.quality import DQR_PROVISIONAL
from cfp_xl.model.findings import Findings, Severity
from cfp_xl.model.inventory.activity import Activity
from cfp_xl.model.inventory.gate import Gate
from cfp_xl.model.inventory.lines import Inventory, Line
from cfp_xl.model.inventory.supply import Material, Offer, Sources
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import GOODS, Coverage, Kind
from cfp_xl.model.text import Text, join
from cfp_xl.model.units import COUNT, KG, KWH, M3, MASS, PIECE, UNREADABLE, Quantity, Unit
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.standard import Standard
from cfp_xl.model.workbook.study import Form, Study
from cfp_xl.model.workbook.tables import Role, Table
from cfp_xl.reading.answers.short_answer import ShortAnswer
from cfp_xl.standards import SUPPLIER
from cfp_xl.standards.tables.forms import ENERGY, HEAD, OUTPUTS
from cfp_xl.standards.tables.stages import MANUFACTURING, RAW_MATERIALS

_GATE = SUPPLIER.standard.gate
_ENERGY: tuple[tuple[Key, str, Unit], ...] = (("power_used", "电力", KWH), ("gas_used", "天然气", M3))
_NO_FACTOR = (factors.FACTOR_MISSING, factors.PART_FACTOR_MISSING, factors.WASTE_FACTOR_MISSING)
_FOR_THE_BUYER = (*_NO_FACTOR, factors.UNIT_MISMATCH, ROW_OPEN)
# They are about a whole product's study, which a form in a request is not.
_BESIDE_THE_POINT = frozenset(problem.code for problem in (DQR_PROVISIONAL, EDITION_OLD))


def lacks_only_factors(inventory: Inventory | None, findings: Findings) -> bool:
    """Whether every error is a material or a waste that the buyer could find a factor for."""
    errors = {finding.code for finding in findings if finding.severity is Severity.ERROR}
    lines = inventory.open_lines if inventory and errors <= {problem.code for problem in _FOR_THE_BUYER} else []
    return bool(lines) and all(line.kind not in (Kind.TRANSPORT, Kind.FUEL) and line.activity.amount for line in lines)


def with_gate(offer: Offer, gate: Gate) -> Offer:
    offer = replace(offer, gate=gate.total, obstacle=None, biogenic=gate.biogenic, land_use=gate.land_use)
    return replace(offer, primary_share=gate.primary_share, estimated_share=gate.estimated_share)


def with_inventory(offer: Offer, inventory: Inventory, standard: Standard, findings: Findings) -> Offer:
    """Fills in `offer` from a supplier's inventory, leaving some factors for the buyer to find.

    Goods and wastes with no factor become the offer's materials, and all other lines add up to its figure. Goods that
    took the library's factor by name are materials too, so that the buyer's own factor for them comes first.
    """
    lines = [line for line in inventory.lines if line.stage in standard.gate]
    goods = grouped((line for line in lines if line.kind in GOODS), lambda line: line.activity)
    unfinished = [line.activity for line in inventory.open_lines if line.stage in standard.gate]
    for_buyer = dict.fromkeys([*unfinished, *(own[0].activity for own in goods if _goes_by_name(own))])
    lines = [line for line in lines if line.activity not in for_buyer or line.kind is Kind.TRANSPORT]
    figure = gate_of(lines, sum(line.kgco2e for line in lines), standard)
    left_out = [line.factor.answer.omitted(line.kgco2e) for line in lines if line.factor.answer]
    known = sum(filter(None, left_out))
    return replace(
        with_gate(offer, figure),
        omitted_share=None if None in left_out else known and known / (abs(figure.total) + known),
        open_doubts=sum(finding.doubt for finding in findings),
        materials=tuple(map(_material, for_buyer)),
        working=join((_working(line) for line in lines if line.kgco2e), words.SEMICOLON),
    )


def _goes_by_name(lines: list[Line]) -> bool:
    """Whether one row's name and amount give its lines again, with no material, forming or recycled share lost."""
    name, amount, *_ = _material(lines[0].activity)
    libraries, known = map(open_library, EDITIONS), (MASS, amount.unit.dimension)
    is_plain = all(one.factor.per.dimension in known and not (one.estimate or one.materials_of) for one in lines)
    found = (one.find(name, one.grid_years[-1]) or one.find(material_of(name), one.grid_years[-1]) for one in libraries)
    return is_plain and {line.factor.entry for line in lines} in ({one.entry for one in each} for each in found)


def _material(activity: Activity) -> Material:
    is_waste, amount = activity.kind in WASTES, activity.amount or Quantity(0.0, UNREADABLE)
    row = activity.source_row
    name = f"{row.name} {activity.treatment}".strip() if is_waste else row.text("material") or row.name
    return Material(row.text("factor_name") or name, amount, str(activity.place()), activity.mass, None, is_waste)


def _working(line: Line) -> Text:
    factor = line.factor
    values = {"amount": line.amount, "unit": factor.per.symbol, "value": factor.value * line.gwp}
    return words.FORM_LINE(name=line.item, cell=str(line.place), source=factor.source, **values)


def form_offers(answer: ShortAnswer, blanks: dict[Row, Offer], findings: Findings) -> dict[Row, list[Offer]]:
    """The offers of the forms' outputs, by the row of the list that each answers."""
    offers: dict[Row, list[Offer]] = {}
    used: set[Form] = set()
    for form in answer.forms:
        for output in form.outputs:
            if part := _part_of(output, answer):
                forms = _drawn_on(form, answer.forms)
                used.update(forms)
                offers.setdefault(part, []).append(_computed(output, forms, answer, blanks[part], findings))
    for form in answer.forms:
        if form not in used:
            findings.add(problems.FORM_WITHOUT_PART, (form.outputs or form.rows)[0].place())
    return offers


def work_offer(rows: Sequence[Row], answer: ShortAnswer, offer: Offer, findings: Findings) -> Offer:
    """A subcontractor's faultless rows for one part: their energy as a form, and their materials for the buyer."""
    first = {key: row for row in reversed(rows) for key in row.values}  # A further material's row may repeat them.

    def entry(table: Table, key: Key, name: str, unit: Unit) -> Row:
        row = first[key]
        amount = row.get(key, Quantity) or Quantity(row.values[key], unit)
        values: dict[Key, Any] = {"name": name, "amount": amount.value, "unit": amount.unit}
        return Row(table, row.sheet, row.index, dict.fromkeys(values, row.columns[key]), values)

    output = entry(OUTPUTS, "processed", offer.code, offer.declared.unit)
    energy = [entry(ENERGY, key, name, unit) for key, name, unit in _ENERGY if key in first]
    form = Form(Row(HEAD, "", 0, {}, {"process": offer.code}), [output], energy)
    offer = _computed(output, [form], answer, replace(offer, coverage=Coverage.GATE_TO_GATE), findings)
    count = Quantity(output.values["amount"], output.values["unit"]).to(offer.declared.unit)
    masses = {row: row.values["row_mass"] / count for row in rows if "row_mass" in row}
    added = (
        Material(row.text("material"), Quantity(kg, KG), str(row.place("material")), kg) for row, kg in masses.items()
    )
    return replace(offer, materials=tuple(added))


def _part_of(output: Row, answer: ShortAnswer) -> Row | None:
    """The row that an output answers: by its code, by a name that only one part has, or as the only one of each."""
    parts = {name_key(row.text("code")): row for row in reversed(answer.rows) if "code" in row.values}
    if part := parts.get(name_key(output.text("code") or output.name)):
        return part
    namesakes = [row for row in parts.values() if name_key(row.name) == name_key(output.name)]
    if len(parts) == 1 and [form.outputs for form in answer.forms] == [[output]]:
        namesakes = list(parts.values())
    return namesakes[0] if len(namesakes) == 1 else None


def _drawn_on(form: Form, forms: Sequence[Form]) -> list[Form]:
    """`form`, and those that make its inputs, to any depth."""
    reached = [form]
    for each in reached:
        inputs = {name_key(row.name) for row in each.rows}
        makers = (other for other in forms if any(name_key(output.name) in inputs for output in other.outputs))
        reached += [other for other in makers if other not in reached]
    return reached


def _computed(output: Row, forms: list[Form], answer: ShortAnswer, offer: Offer, findings: Findings) -> Offer:
    """Computes a study that draws only on one unit of `output`."""
    unit = PIECE if unit_of(output).dimension == COUNT else unit_of(output)
    table, stages = (MANUFACTURING, _GATE[1:]) if offer.coverage is Coverage.GATE_TO_GATE else (RAW_MATERIALS, _GATE)
    one = replace(output, table=table, values={"name": output.name, "amount": 1.0, "unit": unit}, faulty=set())
    tables = {Role.ACTIVITIES: [one], Role.FACTORS: answer.factors}
    headers, own = dict.fromkeys(stages, output.place()), Findings()
    study = Study(SUPPLIER.standard, answer.info, stages, None, tables, forms, {}, headers)
    sheets = {row.sheet for row in (*(form.head for form in forms), *answer.factors)}
    for finding in findings:  # the reader's errors on the sheets that these forms rest on
        if finding.severity is Severity.ERROR and finding.place and finding.place.sheet in sheets:
            own.include(finding)
    calculation = calculate(study, Sources(), own)
    if not any(row.table is ENERGY for form in forms for row in form.rows):
        own.add(NO_ENERGY, output.place())
    for_the_buyer = lacks_only_factors(calculation.inventory, own)
    for finding in own:
        if finding.code not in _BESIDE_THE_POINT and not (for_the_buyer and finding.severity is Severity.ERROR):
            findings.include(finding)
    offer = replace(offer, declared=Quantity(1.0, unit), cell=str(output.place()), gwp=SUPPLIER.standard.gwp.edition)
    if calculation.inventory is None or (own.failed and not for_the_buyer):
        return replace(offer, gate=None, obstacle=suppliers.HAS_ERRORS)
    return with_inventory(offer, calculation.inventory, SUPPLIER.standard, own)
