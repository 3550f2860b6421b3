"""A result that rests on several files carries copies of them. Here it is taken apart, to be computed again."""

from dataclasses import replace

from cfp_xl.locale import factory as words
from cfp_xl.locale import result
from cfp_xl.locale.findings import factory as problems
from cfp_xl.model.findings import Findings, Refusal
from cfp_xl.model.inventory.factor import Factor
from cfp_xl.model.inventory.supply import Offer
from cfp_xl.model.names import name_key, name_keys
from cfp_xl.model.text import say
from cfp_xl.model.workbook.cells import Book, Place, Sheet
from cfp_xl.model.workbook.factory import Carried, FileRole, InputFile
from cfp_xl.model.workbook.study import Study
from cfp_xl.reading.factory.assembly import model_study
from cfp_xl.reading.factory.library import add_replies, fill_blanks
from cfp_xl.reading.factory.list_file import read_parts_list
from cfp_xl.reading.factory.own_files import read_own
from cfp_xl.reading.factory.records import from_record
from cfp_xl.reading.factory.workbook import read_factory
from cfp_xl.reading.study import read_study

RECORD_COLUMN = 5  # where the record of a carried answer or factor starts


def sources_sheet(book: Book) -> Sheet | None:
    return next((sheet for sheet in book.sheets if name_key(sheet.stamp or "") in name_keys(words.SOURCES_SHEET)), None)


def _take_apart(book: Book, listing: Sheet | None) -> tuple[Book, str, list[InputFile]]:
    """The factory's workbook and the model, or a product's own workbook and a blank; and the further files."""
    sheets, model = {sheet.name: sheet for sheet in book.sheets}, ""
    files: dict[tuple[FileRole, str], InputFile] = {}
    for cells in listing.rows.values() if listing else ():
        here, role, name, own, sha256 = (str(cells[at].value) if at in cells else "" for at in range(5))
        if name_key(here) in name_keys(words.MODEL) and not name:
            model = role
        elif (kind := FileRole.find(role)) and name:
            if here not in sheets:
                raise Refusal(problems.COPIES_DAMAGED.at(name=here))
            file = files.setdefault((kind, name), InputFile(name, kind, Book([], sha256)))
            # A CSV file has no sheet of its own.
            file.book.sheets.append(replace(sheets.pop(here), name=own or here, delimited=not own))
            file.copies = {**file.copies, own or here: here}
    return replace(book, sheets=list(sheets.values())), model, list(files.values())


def _read_carried(book: Book, findings: Findings) -> Carried:
    offers: list[Offer] = []
    factors: dict[str, tuple[Factor, ...]] = {}
    kinds = (*name_keys(words.ANSWER), *name_keys(words.COMPANY_FACTOR))
    for sheet in book.sheets:
        for index, cells in sheet.rows.items() if name_key(sheet.stamp or "") in name_keys(words.CARRIED_SHEET) else ():
            record = "".join(str(cell.value) for column, cell in cells.items() if column >= RECORD_COLUMN)
            if not record and not (0 in cells and name_key(str(cells[0].value)) in kinds):
                continue
            value = from_record(record)
            if isinstance(value, Offer):
                offers.append(value)
            elif isinstance(value, Factor):
                key = name_key(say(value.name, "zh"))
                factors[key] = (*factors.get(key, ()), value)
            else:
                findings.add(problems.CARRIED_DAMAGED, Place(sheet.name, index))
    return Carried(offers, factors)


def _show_copies(book: Book) -> None:
    """A result hides all its copies, and its basis names those that the user had hidden."""
    for basis in (sheet for sheet in book.sheets if sheet.stamp in (result.BASIS_SHEET.zh, result.BASIS_SHEET.en)):
        labels = (result.HIDDEN_INPUT.zh, result.HIDDEN_INPUT.en)
        rows = [[str(cell.value) for cell in cells.values()] for cells in basis.rows.values()]
        hidden = {row[-1] for row in rows if row[0] in labels}
        for sheet in book.sheets:
            sheet.hidden = sheet.hidden and sheet.name in hidden


def read_copies(book: Book, findings: Findings) -> Study | None:
    """None for a workbook that carries nothing of other files. Its places are all in `book`, which may be edited."""
    _show_copies(book)
    listing, carried = sources_sheet(book), _read_carried(book, findings)
    if listing is None and not (carried.offers or carried.factors):
        return None
    main, model, files = _take_apart(book, listing)
    own, others = None, []
    for file in (file for file in files if file.role is FileRole.PARTS):
        if (library := read_parts_list(file.book)) is None:
            raise Refusal(problems.COPIES_DAMAGED.at(name=file.name))
        others.append((file, library))
    if model:
        factory, own = read_factory(main) or (None, None)
        names = [name_key(row.text("model")) for row in factory.models] if factory else []
        bill = next((file for file in files if file.role is FileRole.BILL), None)
        if factory is None or bill is None or name_key(model) not in names:
            raise Refusal(problems.COPIES_DAMAGED.at(name=model))
        for file, library in others:
            add_replies(factory.draft, file, library)
        position = names.index(name_key(model))
        study = model_study(factory, position, next(read_own(factory, [position], bill)), findings)
    else:
        study = read_study(main, findings)
    fill_blanks(study, own, others, findings)
    study.carried = carried
    study.bands |= {here: dict(file.bands.get(own, {})) for file in study.files for own, here in file.copies.items()}
    return study
