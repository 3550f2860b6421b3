"""What the rows above a header say: whose bill it is, and for how many products."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from cfp_xl.model.names import plain
from cfp_xl.model.workbook.bills import Meaning
from cfp_xl.model.workbook.cells import Cell, Place
from cfp_xl.reading.bills.quantities import quantity_in
from cfp_xl.reading.bills.sections import Section, filled
from cfp_xl.reading.parts.vocabulary import base_in, read_heading, says, text_of

_LABEL = re.compile(r"(?:^|\s)((?:[A-Za-z]+ )?[^\s:]+)\s*:")
_MODEL = re.compile("型号|机型|机种|model", re.IGNORECASE)
_FOR_MANY = re.compile(
    r"(?:每|按|以|为|\bper |\bfor )(?:([0-9]+) ?|[百千万])(?:[台套]|sets\b|units\b)|[百千万]台", re.IGNORECASE
)
_BATCH = "生产数量"
_MATERIAL = ("material", "物料")  # SAP's word for the product


@dataclass(slots=True)
class Titles:
    product: str = ""
    code: str = ""
    model: str = ""
    spec: str = ""
    base: tuple[float, Place] | None = None
    batch: tuple[float, Place] | None = None  # how many are to be made, which the quantities may or may not be for
    captions: list[str] = field(default_factory=list)  # texts that stand alone in their row


def _pairs(texts: list[str]) -> list[tuple[str, str]]:
    """Labels with their values, which may share a cell (`母件编码: A1 母件名称: 风扇`) or follow in the next."""
    pairs = []
    for text, following in zip(texts, [*texts[1:], ""], strict=True):
        start, *pieces = _LABEL.split(text)
        beside = "" if ":" in following else following
        pairs += [(label, value.strip() or beside) for label, value in zip(pieces[::2], pieces[1::2], strict=True)]
        if not pieces:
            pairs.append((start, beside))
    return pairs


def _stated(section: Section, titles: Titles) -> Iterator[tuple[Meaning | None, str, str, Place]]:
    """Each label with its value. In a table of one row for the parent, a label means what it does as a heading."""
    sheet, table = section.sheet, section.parent_table or ()
    for index in (index for index in section.titles if index not in table):
        cells = filled(sheet.rows[index])
        texts, place = [plain(text_of(cell)) for cell in cells.values()], Place(sheet.name, index, min(cells))
        if len(texts) == 1:
            titles.captions.append(texts[0].rstrip(":"))
        for found in filter(None, map(_FOR_MANY.search, texts)):
            yield Meaning.BASE if found[0].startswith("每") else None, _BATCH, found[1] or str(base_in(found[0])), place
        yield from ((None, label, value, place) for label, value in _pairs(texts))
    if table:
        labels, values = (filled(sheet.rows[index]) for index in table)
        for column in sorted(labels.keys() & values.keys()):
            label = plain(text_of(labels[column]))
            senses = read_heading(re.sub("^(父项|父件|母件|主件)(物料)?", "", label)).senses
            sure = (sense.meaning for sense in senses if sense.meaning is not Meaning.APPLIES)
            yield next(sure, None), label, text_of(values[column]), Place(sheet.name, table[1], column)


def read_titles(section: Section) -> Titles:
    titles, made = Titles(), 1.0
    for meaning, label, value, place in _stated(section, titles):
        number = quantity_in(Cell(value.rstrip("%"))) or 0.0
        if says("product", label) or meaning is Meaning.NAME:
            titles.product = titles.product or value
        elif says("product_code", label) and _MODEL.search(label):
            titles.model = titles.model or value
        elif says("product_code", label) or meaning is Meaning.CODE or (section.layout and label.lower() in _MATERIAL):
            titles.code = titles.code or value
        elif meaning is Meaning.SPEC:
            titles.spec = value
        elif number > 0 and (says("base", label) or meaning in (Meaning.QUANTITY, Meaning.BASE)):
            titles.base = titles.base or (number, place)
        elif number > 1 and says("batch", label):
            titles.batch = number, place
        elif meaning in (Meaning.YIELD_RATE, Meaning.SCRAP) and 1 < number < 100:
            # A parent's losses spoil all of its parts.
            made *= number / 100 if meaning is Meaning.YIELD_RATE else 1 - number / 100
            titles.base = titles.base or (1.0, place)
    if titles.base:
        titles.base = None if titles.base[0] * made == 1 else (titles.base[0] * made, titles.base[1])
    return titles
