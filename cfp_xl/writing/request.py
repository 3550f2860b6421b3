"""The workbook that asks one supplier for data, and the blank list in which a buyer keeps many suppliers' figures."""

import hashlib
import io
import json
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import replace

from cfp_xl.factors.editions import NEWEST
from cfp_xl.factors.library import open_library
from cfp_xl.locale import answers as words
from cfp_xl.model.inventory.supply import AskedPart, Inquiry
from cfp_xl.model.plain import to_plain
from cfp_xl.model.text import Lang, Text, join
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.tables import FORMAT_VERSION, Column, Pick, Table, sheet_of
from cfp_xl.standards import SUPPLIER
from cfp_xl.standards.tables import answers as tables
from cfp_xl.standards.tables import columns, forms
from cfp_xl.version import VERSION
from cfp_xl.writing import looks
from cfp_xl.writing.prompts import Prompts
from cfp_xl.writing.template.filling import Entry, FilledSheet, Row
from cfp_xl.writing.template.info import write_fields
from cfp_xl.writing.template.tables import TableSheet
from cfp_xl.writing.workbook import Workbook

PERIOD = Text("{first}至{last}", "{first} to {last}")
_FIELDS = {field.key: field for field in tables.ANSWER_INFO.fields}
_INFO_WIDTHS = {"zh": (20, 40, 56), "en": (28, 40, 66)}
_PROPERTIES = "docProps/custom.xml"
_WIDEST: dict[Key, float] = {"code": 20, "name": 18, "spec": 24, "footprint": 16, "supplier": 20, "supplier_email": 20}
_THE_BUYERS: tuple[Key, ...] = ("factor_name", "data_type", "allocation", "code")


def _brief(table: Table) -> Table:
    """Without the columns for factors and the like, which the buyer sees to, or their long drop-downs."""
    kept = (column for column in table.columns if not column.folded and column.key not in _THE_BUYERS)
    return replace(table, columns=tuple(replace(one, pick=None) if one.pick is Pick.GASES else one for one in kept))


def _banded(bands: Sequence[Text], *groups: Sequence[Column]) -> tuple[Column, ...]:
    """Each group of columns under its band, which the reader passes over."""
    named = zip(map(looks.guidance, (*bands, columns.REMARK.label)), groups, strict=True)
    return tuple(replace(column, group=join([band])) for band, group in named for column in group)


_SECTIONS = (forms.OUTPUTS, forms.INPUTS, forms.ENERGY, forms.AIR, forms.WATER, forms.SOLID_WASTE)
_FORM = replace(SUPPLIER.sheets[1], tables=(forms.HEAD, *map(_brief, _SECTIONS)))
_OF_GOODS = tables.FIGURE, tables.MATERIALS, (columns.REMARK, *columns.folded(*tables.DETAILS, tables.PERIOD))
_OF_WORK = tables.WORK, (replace(tables.FIGURE[0], hint=words.WORK_ALONE), tables.FIGURE[1]), (columns.REMARK,)


def request_workbook(inquiry: Inquiry, lang: Lang) -> bytes:
    """Written from `inquiry` alone, which holds nothing that this supplier may not see."""
    book, parts, supplier = Workbook(lang, words.TITLE), inquiry.parts, inquiry.supplier
    book.raw.set_custom_property("cfp-xl", _digest(inquiry, lang))
    prompts, is_work = Prompts(book), inquiry.is_processing
    intro = words.INTRO(buyer=inquiry.buyer or words.CUSTOMER, supplier=supplier or words.SUPPLIER, count=len(parts))
    named = (replace(tables.PART[0], options=tuple(part.code for part in parts)), *tables.PART[1:])
    shown = _banded(words.WORK_BANDS, named, *_OF_WORK) if is_work else _banded(words.BANDS, named, *_OF_GOODS)
    _write_list(book, prompts, (intro, *(words.WORK_WAYS if is_work else words.WAYS)), shown, list(map(_row, parts)))

    period = PERIOD(first=inquiry.period.first, last=inquiry.period.last) if inquiry.period else None
    values: dict[Key, Entry] = {"producer": supplier, "client": inquiry.buyer, "period": period}
    values |= {} if is_work else {"works_power": None, "works_output": None}
    values |= {"contact": None, "phone": None, "email": inquiry.email}  # A faulty answer goes back there.
    hints: dict[Key, Text] = {"producer": words.PRODUCER_HINT, "client": words.BUYER_HINT, "period": words.PERIOD_HINT}
    stamp: dict[Key, Entry] = {"template": tables.REQUEST_TEMPLATE, "format": FORMAT_VERSION, "edition": NEWEST}
    stamp["grid_year"] = max(open_library(NEWEST).grid_years)
    _write_info(book, prompts, words.CONTACT_NOTE if is_work else words.INFO_NOTE, values, hints, stamp)

    if not is_work:
        first = parts[0]
        output: Row = {"name": first.name or first.code, "unit": first.declared.unit.symbol if first.declared else None}
        sheet = FilledSheet(_FORM.name, _FORM, {"period": period}, {} if parts[1:] else {"outputs": [output]})
        TableSheet(book.add_page(sheet.name), sheet, SUPPLIER, prompts).write()
    prompts.write_lists()
    return book.finish()


def is_request_for(inquiry: Inquiry, lang: Lang, content: bytes) -> bool:
    """Whether an untouched workbook is the one that `request_workbook` would write again."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return _PROPERTIES in archive.namelist() and _digest(inquiry, lang).encode() in archive.read(_PROPERTIES)


def _digest(inquiry: Inquiry, lang: Lang) -> str:
    return hashlib.sha256(json.dumps(to_plain((VERSION, NEWEST, lang, inquiry))).encode()).hexdigest()


def _row(part: AskedPart) -> Row:
    declared, remark = part.declared.words if part.declared else None, words.AGAIN if part.is_repeated else None
    return {"code": part.code, "name": part.name, "spec": part.spec, "declared_unit": declared, "remark": remark}


def own_list_workbook(lang: Lang) -> bytes:
    book = Workbook(lang, tables.SUPPLY_LIST.title)
    prompts, code = Prompts(book), replace(tables.PART[0], hint=tables.SUPPLIER.hint, example=columns.CODE.example)
    named = (code, tables.PART[1], tables.SUPPLIER, columns.SUPPLIER_EMAIL)
    _write_list(book, prompts, words.OWN_LIST_NOTES, _banded(words.BANDS, named, *_OF_GOODS), [])
    stamp: dict[Key, Entry] = {"template": tables.OWN_LIST_TEMPLATE, "format": FORMAT_VERSION}
    values: dict[Key, Entry] = {"producer": None, "period": None}
    _write_info(book, prompts, tables.ANSWER_INFO.note, values, {"producer": words.OWN_PRODUCER_HINT}, stamp)
    prompts.write_lists()
    return book.finish()


def _narrow(column: Column, entries: list[Entry], lang: Lang) -> float:
    """So that the second way to answer is on a laptop's screen too."""
    return min(looks.column_width(column, entries, lang), _WIDEST.get(column.key, 14))


def _write_list(
    book: Workbook, prompts: Prompts, notes: Sequence[Text], shown: tuple[Column, ...], rows: list[Row]
) -> None:
    table = replace(tables.SUPPLY_LIST, note=join(notes, "\n"), columns=shown, also=())
    sheet = FilledSheet(table.title, sheet_of(table), {}, {table.key: rows})
    TableSheet(book.add_page(sheet.name), sheet, SUPPLIER, prompts).write(_narrow)


def _write_info(
    book: Workbook, prompts: Prompts, note: Text, values: Row, hints: Mapping[Key, Text], stamp: Row
) -> None:
    """`stamp` is what only the program reads. Its rows are hidden, so that there is less to read."""
    title, every = tables.ANSWER_INFO.title, {**values, **stamp}
    sheet = looks.input_sheet(book.add_page(title), _INFO_WIDTHS[book.lang], title, looks.guidance(note))
    fields = (replace(_FIELDS[key], hint=hints[key], example="") if key in hints else _FIELDS[key] for key in every)
    write_fields(sheet, fields, every, prompts)
    for row in range(sheet.row - len(stamp), sheet.row):
        sheet.page.raw.set_row(row, None, None, {"hidden": True})
