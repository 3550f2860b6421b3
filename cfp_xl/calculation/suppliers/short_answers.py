"""Turns the rows of a supplier's short answer into offers. The buyer finds the factors for their materials."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from cfp_xl.calculation.amounts.shares import grouped
from cfp_xl.calculation.suppliers.form_answers import form_offers, work_offer
from cfp_xl.locale.findings import answers as problems
from cfp_xl.locale.findings.reading import OUT_OF_RANGE, blank
from cfp_xl.model.findings import Finding, Findings, Severity
from cfp_xl.model.inventory.supply import Material, Offer
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Coverage
from cfp_xl.model.text import some
from cfp_xl.model.units import COUNT, KG, MASS, PIECE, Quantity
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Period, Row
from cfp_xl.reading.answers.short_answer import ShortAnswer

# Not from a source: so wide that only a slip of a thousand, such as tonnes for kilograms, falls outside.
LEAST_KWH_PER_KG, MOST_KWH_PER_KG = 0.02, 200.0
_WORK: tuple[Key, ...] = ("processed", "power_used", "gas_used", "row_mass")
_ANSWERS: tuple[Key, ...] = ("footprint", "material", "piece_mass", *_WORK)


def offers_in(answer: ShortAnswer, file: str, findings: Findings) -> list[Offer]:
    """An offer for each answered part. An error makes only its own part unusable, unless nothing tells which it is."""
    info = answer.info
    if "producer" not in info and any(map(_is_answered, answer.rows)):
        findings.add(problems.PRODUCER_BLANK, info.place("producer") if info.has_column("producer") else None)
    kwh_per_kg = _works_power(info, findings)
    blanks = {row: _blank_offer(row, info, file) for row in answer.rows if "code" in row.values}
    from_forms = form_offers(answer, blanks, findings)
    made = [
        (rows, _stated(rows, blanks, from_forms, findings) or _worked_out(rows, answer, blanks, kwh_per_kg, findings))
        for rows in grouped(blanks, _part_key)
    ]
    by_row: dict[Place, list[Finding]] = defaultdict(list)
    for finding in findings:
        for place in finding.places:
            by_row[place.row_start].append(replace(finding, place=place))
    # A row with no code may be a further material of any part, whose figure would be short without it.
    shared = [row.place("code") for row in answer.rows if "code" not in row.values and "material" in row]
    shared += [info.place(key) for key in ("works_power", "works_output") if key in info]

    def judged(offer: Offer, rows: list[Row]) -> Offer:
        places = [row.place("code") for row in rows] + (shared if offer.materials or offer.working else [])
        found = [finding for place in places for finding in by_row[place.row_start]]
        if cells := [str(finding.place) for finding in found if finding.severity is Severity.ERROR]:
            return replace(offer, gate=None, obstacle=problems.FAULTY_CELLS(cells=some(cells)))
        return replace(offer, open_doubts=offer.open_doubts + sum(finding.doubt for finding in found))

    return [judged(offer, rows) for rows, offers in made for offer in offers]


def _is_answered(row: Row) -> bool:
    return any(key in row for key in _ANSWERS)


def _part_key(row: Row) -> tuple[object, ...]:
    return name_key(row.text("code")), name_key(row.text("supplier")), row.get("period", Period)


def _works_power(info: Row, findings: Findings) -> float | None:
    power, output = info.number("works_power"), info.number("works_output")
    if (power is None) != (output is None):
        findings.add(problems.WORKS_INCOMPLETE, info.place("works_output", "works_power"))
    if power is None or output is None:
        return None
    ratio = power / output
    if ratio < LEAST_KWH_PER_KG or ratio > MOST_KWH_PER_KG:
        limits = {"least": LEAST_KWH_PER_KG, "most": MOST_KWH_PER_KG}
        findings.add(problems.WORKS_POWER_ODD, info.place("works_power"), ratio=ratio, **limits)
    return ratio


def _blank_offer(row: Row, info: Row, file: str) -> Offer:
    return Offer(
        file=file,
        code=row.text("code"),
        producer=info.text("producer"),
        declared=row.get("declared_unit", Quantity) or Quantity(1.0, PIECE),
        gate=0.0,
        period=row.get("period", Period) or info.get("period", Period),
        name=row.name,
        listed_for=row.text("supplier"),
        cell=str(row.place("code")),
    )


def _stated(rows: list[Row], blanks: dict[Row, Offer], forms: dict[Row, list[Offer]], found: Findings) -> list[Offer]:
    """One part's figure, or else its form."""
    figures = [_figure(row, blanks[row], found) for row in rows if "footprint" in row]
    offers = figures or [offer for row in rows for offer in forms.get(row, ())]
    if offers and (row := next((row for row in rows if "material" in row or (figures and row in forms)), None)):
        found.add(problems.ANSWERED_TWO_WAYS, row.place("material"), code=row.text("code"), used=offers[0].cell)
    return offers


def _worked_out(
    rows: list[Row], answer: ShortAnswer, blanks: dict[Row, Offer], power: float | None, found: Findings
) -> list[Offer]:
    """One part's work, or else its materials."""
    offer, answered = blanks[rows[0]], list(filter(_is_answered, rows))
    if answered and ("processed" in rows[0].columns or any(key in row for row in rows for key in _WORK)):
        return [work_offer(answered, answer, offer, found) if _is_whole_work(answered, found) else offer]
    return [_by_materials(answered, replace(offer, kwh_per_kg=power), found)] if answered else []


def _is_whole_work(rows: Sequence[Row], findings: Findings) -> bool:
    """Reports what a subcontractor's rows for one part lack. The estimate gives way only to a stated use of power."""
    once: tuple[Key, ...] = ("processed", "power_used")
    pair: tuple[Key, ...] = ("material", "row_mass")
    faults = [blank(rows[0], key) for key in once if not any(key in row for row in rows)]
    faults += [blank(row, key) for row in rows for key, other in (pair, pair[::-1]) if other in row and key not in row]
    for key in ("processed", "power_used", "gas_used"):
        given = [row for row in rows if key in row.values and key not in row.faulty]
        others = (row for row in given if row.values[key] != given[0].values[key])
        faults += [problems.TWO_AMOUNTS.at(row.place(key), other=given[0].place(key)) for row in others]
    for fault in faults:
        findings.include(fault)
    return not faults and not any(row.faulty for row in rows)


def _figure(row: Row, offer: Offer, findings: Findings) -> Offer:
    figure = row.values["footprint"]
    biogenic, each = row.number("biogenic_part") or 0.0, row.number("piece_mass")
    if figure == 0:
        findings.add(problems.FIGURE_ZERO, row.place("footprint"), code=offer.code)
    if biogenic > figure:
        values = {"label": row.label("biogenic_part"), "value": biogenic, "least": 0, "most": figure}
        findings.add(OUT_OF_RANGE, row.place("biogenic_part"), **values)
    is_whole_piece = each is not None and "material" not in row and offer.declared.unit.dimension == COUNT
    return replace(
        as_stated(offer, row),
        gate=figure,
        cell=str(row.place("footprint")),
        coverage=row.get("coverage", Coverage),
        certificate=row.text("certificate"),
        deviation=row.number("deviation"),
        mass=each * offer.declared.to(PIECE) if each and is_whole_piece else None,
        valid_until=row.get("valid_until", date),
        verifier=row.text("verifier"),
    )


def as_stated(offer: Offer, row: Row) -> Offer:
    """With what a certificate or a client's copy says of its figure: its parts, its quality and what it lacks."""
    return replace(
        offer,
        biogenic=row.number("biogenic_part") or 0.0,
        land_use=row.number("land_use_part") or 0.0,
        primary_share=row.number("primary_share"),
        estimated_share=row.number("estimated_share") or 0.0,
        omitted_share=None if row.number("unsized_gaps") else row.number("omitted_share") or 0.0,
        open_doubts=offer.open_doubts + (round(row.values.get("open_doubts", 0)) if not row.faulty else 0),
        doubted_share=None,
        dqr=row.number("rating") or offer.dqr,
    )


def _by_materials(rows: Sequence[Row], offer: Offer, findings: Findings) -> Offer:
    """The masses are those in one piece, metre or the like. For goods sold by weight they give only proportions."""
    unit = offer.declared.unit
    by_weight = unit.dimension == MASS
    first: dict[tuple[object, ...], Row] = {}
    for row in rows:
        material = row.text("material")
        if "material" not in row:
            findings.add(problems.MATERIAL_WANTED, row.place("material", "footprint"))
        elif "piece_mass" not in row and not (by_weight and len(rows) == 1):
            findings.include(blank(row, "piece_mass"))
        elif (other := first.setdefault((name_key(material), row.number("piece_mass"), row.name), row)) is not row:
            values = {"code": offer.code, "material": material, "other": other.place("material")}
            findings.add(problems.MATERIAL_REPEATED, row.place("material"), **values)
    masses = [row.values.get("piece_mass", 1.0) for row in rows]
    masses = [mass / sum(masses) for mass in masses] if by_weight else masses
    materials = tuple(
        Material(
            name=row.text("material"),
            amount=Quantity(mass, KG),
            cell=str(row.place("material")),
            mass=mass,
            # Pellets or wire sold by weight are the material itself, with no usual forming to add.
            forming=row.text("forming") or (None if by_weight else ""),
        )
        for row, mass in zip(rows, masses, strict=True)
    )
    declared = Quantity(1.0, {COUNT: PIECE, MASS: KG}.get(unit.dimension, unit))
    return replace(offer, declared=declared, materials=materials, mass=sum(masses))
