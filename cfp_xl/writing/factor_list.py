"""The library on paper: a list that a company can make its own, a reference sheet, and rows for the terminal."""

from collections.abc import Sequence

from cfp_xl.factors.entry import Entry, caveat_of
from cfp_xl.factors.library import Library
from cfp_xl.locale import factors as words
from cfp_xl.locale.factor_caveats import BETWEEN_SENTENCES
from cfp_xl.model.terms import Carbon, Coverage
from cfp_xl.model.text import Lang, Text, Words, figure, join, say
from cfp_xl.standards.tables.shared import FACTORS
from cfp_xl.writing import styles
from cfp_xl.writing.sections import Entry as Cell
from cfp_xl.writing.sections import Sections, texts
from cfp_xl.writing.workbook import Page, Workbook

_LABELS = {column.key: column.label for column in FACTORS.columns}
_LIST_COLUMNS = dict(zip(_LABELS.values(), (36, 13, 15, 11, 15, 11, 52, 13, 15, 14, 64), strict=True))
_SHEET_COLUMNS = {
    words.CATEGORY: 14,
    words.PLAIN_NAMES: 32,
    words.ENTRY: 30,
    _LABELS["factor_value"]: 13,
    _LABELS["factor_unit"]: 15,
    _LABELS["coverage"]: 15,
    words.REGION: 13,
    words.YEAR: 8,
    _LABELS["source"]: 48,
    words.CONFIRMATION: 17,
    words.CAVEAT: 54,
    words.ENTRY_ID: 28,
}
_NOT_IN_TERMINAL = (words.CATEGORY, _LABELS["source"], words.CONFIRMATION, words.CAVEAT)
_SPARE_ROWS = 2000  # below the exported ones, that keep the drop-downs
_NAMES_IN_TERMINAL = 3
# Ten digits show every published figure in full, without padding zeros.
_VALUE = styles.CELL.but(num_format="0.0#########")
_YEAR = styles.CELL.but(align="center")


def _plain_names(entry: Entry, library: Library, lang: Lang) -> list[str]:
    """Each meaning's usual spelling first. A waste has too many others to list."""
    usual, others = [], []
    for alias in library.aliases_by_entry[entry.id]:
        first, *rest = alias.said(lang)
        usual.append(say(words.ADDED_TO(name=first), lang) if len(alias.entries) > 1 else first)
        others += rest if alias.group != "waste" else []
    return list(dict.fromkeys(usual + others))


def _caveats(entry: Entry, *more: Words) -> Text:
    return join([words.SCREENING if entry.screening else "", caveat_of(entry.pitfalls) or "", *more], BETWEEN_SENTENCES)


def _list_row(entry: Entry, library: Library) -> list[Cell]:
    origin = words.LIST_REMARK(id=entry.id, confirmed=entry.confirmed.label, terms=entry.terms)
    return [
        (entry.name, styles.TEXT),
        (entry.value, _VALUE),
        *texts(entry.unit_label, entry.factor().gas, entry.coverage.label, None, entry.source),
        (entry.year, _YEAR),
        *texts(library.region_name(entry.region), None, _caveats(entry, origin)),
    ]


def factor_list(entries: Sequence[Entry], library: Library, lang: Lang) -> bytes:
    """Rows go by their entries' full names, so that the list, which is consulted first, gives no name a new meaning."""
    book = Workbook(lang, words.LIST_SHEET)
    page = book.add_page(words.LIST_SHEET)
    page.set_widths(list(_LIST_COLUMNS.values()))
    guidance = [*(line(edition=library.edition) for line in words.LIST_GUIDANCE), join(["※", words.ATTRIBUTION], " ")]
    for row, line in enumerate(guidance):
        page.paragraph(row, 0, 6, line, styles.REMARK)
    sheet = Sections(page, len(guidance))
    sheet.listing(_LIST_COLUMNS, (_list_row(entry, library) for entry in dict.fromkeys(entries)))
    for label, terms in ((_LABELS["coverage"], list(Coverage)), (_LABELS["origin"], list(Carbon))):
        column = list(_LIST_COLUMNS).index(label)
        choices = {"validate": "list", "source": [say(term.label, lang) for term in terms]}
        page.raw.data_validation(len(guidance) + 1, column, sheet.row - 1 + _SPARE_ROWS, column, choices)
    return book.finish()


def _sheet_row(entry: Entry, library: Library, lang: Lang) -> list[Cell]:
    of_names: dict[Text, Words] = {}
    for alias in library.aliases_by_entry[entry.id]:
        if caveat := caveat_of(alias.pitfalls):
            of_names.setdefault(caveat, words.NAMED_CAVEAT(name=Text(alias.zh[0], alias.en[0]), caveat=caveat))
    return [
        (entry.category.label, styles.TEXT),
        (join(_plain_names(entry, library, lang)), styles.LABEL),
        (entry.name, styles.TEXT),
        (entry.value, _VALUE),
        *texts(entry.unit_label, entry.coverage.label, library.region_name(entry.region)),
        (entry.year, _YEAR),
        *texts(entry.source, entry.confirmed.label, _caveats(entry, *of_names.values()), entry.id),
    ]


def write_library_sheet(page: Page, library: Library) -> None:
    """Materials and parts come first, as they are what people look up."""
    page.set_widths(list(_SHEET_COLUMNS.values()))
    page.head(words.LIBRARY_STAMP, words.LIBRARY_TITLE(edition=library.edition))
    page.paragraph(2, 0, 7, words.LIBRARY_GUIDANCE, styles.REMARK)
    sheet, order = Sections(page, 3), list(words.Category)
    entries = sorted(library.entries.values(), key=lambda entry: order.index(entry.category))
    sheet.listing(_SHEET_COLUMNS, (_sheet_row(entry, library, page.book.lang) for entry in entries))
    page.paragraph(sheet.row + 1, 0, 7, words.ATTRIBUTION, styles.REMARK)


def search_rows(entries: Sequence[Entry], library: Library, lang: Lang) -> list[list[str]]:
    """The table of `cfp-xl factors QUERY`, header first."""
    rows: list[Sequence[Words]] = [[label for label in _SHEET_COLUMNS if label not in _NOT_IN_TERMINAL]]
    for entry in entries:
        names = join(_plain_names(entry, library, lang)[:_NAMES_IN_TERMINAL])
        scope = (entry.coverage.label, library.region_name(entry.region), str(entry.year or ""))
        rows.append((names, entry.name, figure(entry.value, 10), entry.unit_label, *scope, entry.id))
    return [[say(cell, lang) for cell in row] for row in rows]
