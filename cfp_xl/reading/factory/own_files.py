"""The file that a model names: a product's workbook, or a bill of materials that may hold other models too."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from cfp_xl.locale.bills import WHICH_MODEL
from cfp_xl.model.findings import Findings
from cfp_xl.model.names import name_key, name_keys
from cfp_xl.model.workbook.bills import Choices
from cfp_xl.model.workbook.cells import Book
from cfp_xl.model.workbook.factory import InputFile
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.standard import Standard
from cfp_xl.model.workbook.study import Band, Study
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.bills import Clues, Export
from cfp_xl.reading.factory.places import move_rows
from cfp_xl.reading.factory.workbook import Factory
from cfp_xl.reading.parts.models import Model, model_called
from cfp_xl.reading.study import is_footprint_workbook, read_sheets
from cfp_xl.reading.tables.catalogue import titled
from cfp_xl.reading.tables.shared_meter import check_shared_meter
from cfp_xl.standards import find_standard
from cfp_xl.standards.tables.info import INFO


class Own(NamedTuple):
    """What one model has of that file."""

    file: InputFile
    study: Study
    findings: Findings  # at the file's own places


def read_own(factory: Factory, positions: Sequence[int], file: InputFile) -> Iterator[Own]:
    """For each of the models at `positions`. A bill is parsed once. Raises Refusal where the file is neither."""
    models, export = [_model(row, factory.draft) for row in factory.models], None
    if not is_products_workbook(file.book, factory.draft.standard):
        keys = frozenset(key for model in models for key in model.keys)
        export = Export(file.book, Clues(Choices(), factory.draft.reply_to, keys))
    for position in positions:
        row, findings = factory.models[position], Findings()
        standard = find_standard(row.text("standard")) or factory.draft.standard
        if export:
            study, book = _from_bill(export, models[position], row.text("bill"), standard, findings)
        else:
            (study, _), book = read_sheets(file.book, findings, default=standard), file.book
            check_shared_meter(study, findings)
        move_rows([study.info, *study.all_rows(), *(form.head for form in study.forms)], file.home)
        study.headers = {stage: file.home(place) for stage, place in study.headers.items()}
        yield Own(replace(file, book=book, bands=study.bands), study, findings)


def _model(row: Row, draft: Study) -> Model:
    reply = draft.reply_to(WHICH_MODEL(model=row.text("model")))
    return model_called(row.text("model"), row.text("code"), reply, row.text("series"))


def is_products_workbook(book: Book, standard: Standard) -> bool:
    """It may leave its standard to the factory's."""
    names = [sheet.name for sheet in book.sheets if sheet.stamp is None]
    stages = {
        key for layout in standard.sheets for table in layout.tables if table.stage for key in name_keys(table.title)
    }
    has_sheets = any(titled(name, [INFO]) for name in names) and not stages.isdisjoint(map(name_key, names))
    return has_sheets or is_footprint_workbook(book)


def _from_bill(export: Export, model: Model, name: str, standard: Standard, findings: Findings) -> tuple[Study, Book]:
    bill = export.bill_of(model, findings)
    # A standard with no stage of raw materials has a list of parts in its place.
    table = next((table for layout in standard.sheets for table in layout.tables if table.role is Role.PARTS), None)
    bands: dict[str, dict[int, Band]] = {}
    for place in (column.place for column in bill.columns if column.heading):
        bands.setdefault(place.sheet, {})[place.row or 0] = Band.HEADER
    for row in bill.rows:
        row.table, row.exported_in = table or row.table, name
        bands.setdefault(row.sheet, {})[row.index] = Band.DATA
    tables = {bill.rows[0].table.role: bill.rows} if bill.rows else {}
    return Study(standard, Row(INFO, "", 0, {}), (), None, tables, [], bands, {}), export.book_of(bill.rows)
