"""A template and its filling for a bill: the rows as they were read, each with the place that it came from."""

from dataclasses import replace
from datetime import date

from cfp_xl.locale import bills as words
from cfp_xl.model.findings import Findings, Severity
from cfp_xl.model.terms import Scope, Term
from cfp_xl.model.text import join
from cfp_xl.model.units import FactorUnit, Unit
from cfp_xl.model.workbook.bills import Bill
from cfp_xl.model.workbook.cells import Book, Sheet
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Omission, Row
from cfp_xl.model.workbook.tables import PERCENTAGES, Type, sheet_of
from cfp_xl.reading.tables.numbers import number_in
from cfp_xl.standards import Template, gbt46041
from cfp_xl.standards.tables.columns import OF_LISTS
from cfp_xl.standards.tables.stages import RAW_MATERIALS
from cfp_xl.writing.template.filling import Entry, Filling

# In the order of a bill. The first are shown only where the bill fills them, and the others always.
_DESCRIBING: tuple[Key, ...] = ("level", "name", "spec", "package", "designators", "code")
_ANSWERING: tuple[Key, ...] = ("amount", "unit", "piece_mass", "material", "part_class")
_FOLDED: tuple[Key, ...] = ("forming", "factor_name", "factor_value", "factor_unit", "supplier", "mode", "distance")
# Shown only where the bill has them.
_STANDING: tuple[Key, ...] = ("sourcing", "recycled", "cumulative", "usage", "valid_from", "valid_until", "line_type")
# What these said has been applied.
_SETTLED = frozenset(("serial", *(column.key for column in OF_LISTS))).difference(_STANDING) | {"line_type"}
_UNNAMED = "?"  # A row with no name would carry on the row above it.


def template_for(template: Template, filling: Filling) -> Template:
    """Every standard reads the general table of raw materials, which alone holds levels and any unit in one list."""
    known = RAW_MATERIALS.by_key
    first = [known[key].fold() if key not in ("name", "spec") else known[key] for key in _DESCRIBING]
    first += [replace(known[key], folded=False) for key in _ANSWERING]
    first += [known[key] for key in _STANDING if any(key in row for row in filling.rows[RAW_MATERIALS.key])]
    rest = dict.fromkeys([*_FOLDED, *(column.key for column in RAW_MATERIALS.columns)])
    columns = (*first, *(known[key].fold() for key in rest if key not in (*_DESCRIBING, *_ANSWERING, *_STANDING)))
    info, *others = (layout for layout in template.sheets if RAW_MATERIALS not in layout.tables)
    # A bill tells nothing of the later stages, and GB/T 46041 4.4.2.3 lets a study end at the gate.
    scope = Scope.CRADLE_TO_GATE if template.standard is gbt46041.STANDARD else template.scope
    return template._replace(sheets=(info, sheet_of(replace(RAW_MATERIALS, columns=columns)), *others), scope=scope)


def _as_written(row: Row, key: Key, sheet: Sheet) -> Entry:
    """A cell that could not be read goes into the workbook as it stood, so that it is an error there too.

    A number that is wrong for another reason, such as its base, gets a question mark.
    """
    place = row.place(key)
    cell = sheet.rows.get(place.row or 0, {}).get(place.column) if row.has_column(key) else None
    if cell is None:
        return None
    return f"{cell.value} ?" if number_in(cell) else str(cell.value)


def _entry(row: Row, key: Key, sheet: Sheet) -> Entry:
    value = row.values.get(key)
    if key in row.faulty:
        return _as_written(row, key, sheet)
    if isinstance(value, Term):
        return value.label
    if isinstance(value, Unit):
        return value.symbol
    if isinstance(value, FactorUnit):
        return join((f"kg{value.gas or ('CO2e' if value.equivalent else '')}", value.per.symbol), "/")
    if key == "factor_value" and (unit := row.get("factor_unit", FactorUnit)):
        return float(row.values[key] * unit.kilograms)
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, float) and (kind := row.column(key).type) in PERCENTAGES and kind is not Type.RATE:
        return round(value * 100, 10)
    return value if isinstance(value, str | float) else None


def _filled_row(row: Row, sheet: Sheet, file: str, *, has_error: bool) -> dict[Key, Entry]:
    keys = [key for key in (*row.values, *row.faulty) if key in RAW_MATERIALS.by_key and key not in _SETTLED]
    entries: dict[Key, Entry] = {key: entry for key in keys if (entry := _entry(row, key, sheet)) is not None}
    if has_error and not row.faulty:
        entries["amount"] = _as_written(row, "amount", sheet)
    omission = row.omission
    if omission is Omission.OUTPUT:
        entries["line_type"] = words.BY_PRODUCT
    remark = join((omission.label if omission else "", row.working, row.text("remark")), words.SEMICOLON)
    where = words.ROW_OF(file=file, row=row.index + 1)
    if remark.zh:
        entries["remark"] = remark
    return {**entries, "name": row.name or _UNNAMED, "source": where}


def filling_for(bill: Bill, book: Book, file: str, findings: Findings) -> Filling:
    """A row with an error of any kind gets no quantity that could pass."""
    sheets = {sheet.name: sheet for sheet in book.sheets}
    errors = {place[:2] for finding in findings if finding.severity is Severity.ERROR for place in finding.places}
    rows = []
    for row in bill.rows:
        source = f"{file} {row.sheet}" if len(sheets) > 1 else file
        rows.append(_filled_row(row, sheets[row.sheet], source, has_error=(row.sheet, row.index) in errors))
    info: dict[Key, Entry] = {"product": bill.product or None, "model": bill.product_code or None}
    return Filling(info, {RAW_MATERIALS.key: rows})
