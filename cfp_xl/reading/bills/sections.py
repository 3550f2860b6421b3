"""Finding the lists on a sheet: each header row, and the rows under it."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from cfp_xl.model.names import name_key
from cfp_xl.model.text import Words
from cfp_xl.model.workbook.bills import Choices, Meaning
from cfp_xl.model.workbook.cells import Cell, Place, Sheet
from cfp_xl.reading.bills.layouts import ExportLayout, find_layout
from cfp_xl.reading.parts.levels import depth_of
from cfp_xl.reading.parts.vocabulary import class_named, is_listed, read_heading, says, text_of
from cfp_xl.reading.tables.struck import is_written

NAMING = (Meaning.NAME, Meaning.VALUE, Meaning.DESCRIPTION, Meaning.SPEC, Meaning.MAKERS_NUMBER)
_IDENTIFYING = frozenset((*NAMING, Meaning.CODE, Meaning.DESIGNATORS, Meaning.MATERIAL, Meaning.CATEGORY))
COUNTING = (Meaning.QUANTITY, Meaning.DESIGNATORS, Meaning.PIECE_MASS, Meaning.ROW_MASS)
MARKS = (
    *(Meaning.REMARK, Meaning.STATE, Meaning.LINE_TYPE, Meaning.FITTED, Meaning.NOT_FITTED, Meaning.DISABLED),
    *(Meaning.BY_PRODUCT, Meaning.PHANTOM, Meaning.ALTERNATE),
)
_FIGURE = re.compile(r"[-+]?[0-9]*[.,]?[0-9]+")
_DATE = re.compile("日期|date", re.IGNORECASE)
_MOST_TITLES = 3  # between two lists
MOST_ABOVE = 12  # rows of a title block; more above the first header is a table of its own
_LATEST_FIRST = 300  # rows after which even a first header must be plain


class Clues(NamedTuple):
    """What is known of a bill from outside its file."""

    choices: Choices = Choices()
    reply_to: Callable[[Words], str] = Choices().reply_to
    models: frozenset[str] = frozenset()  # the keys of the factory's models


@dataclass(slots=True)
class Section:
    sheet: Sheet
    header: int | None  # its row; None for a list with no header
    headings: dict[int, str]
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)  # the filled cells under the header
    titles: list[int] = field(default_factory=list)  # the rows just above the header that belong to no list
    parent_table: tuple[int, int] | None = None  # among them: a row of labels, and the parent's row under it
    layout: ExportLayout | None = None
    span: list[int] = field(default_factory=list)  # its other rows of the sheet, such as its header's
    folded: dict[int, list[int]] = field(default_factory=dict)  # the further lines of a part's row

    @property
    def is_classic(self) -> bool:
        return self.layout is not None and self.layout.two_lines

    @property
    def place(self) -> Place:
        return Place(self.sheet.name, next(iter(self.rows), 0) if self.header is None else self.header)

    def heads(self, *meanings: Meaning) -> bool:
        return any(_meanings(word).intersection(meanings) for word in self.headings.values())


def filled(cells: dict[int, Cell]) -> dict[int, Cell]:
    """Struck-out cells are kept, so that a cancelled row is reported."""
    return {column: cell for column, cell in cells.items() if is_written(cell)}


def is_figure(cell: Cell) -> bool:
    return not isinstance(cell.value, str) or _FIGURE.fullmatch(cell.value.strip()) is not None


def _words(cells: dict[int, Cell]) -> dict[int, str]:
    return {column: text_of(cell) for column, cell in cells.items() if not is_figure(cell)}


def _meanings(text: str) -> set[Meaning]:
    return {sense.meaning for sense in read_heading(text).senses}


def is_history(words: Collection[str]) -> bool:
    """Of the headings of a table of revisions, whose remarks may name parts."""
    is_named = any(says("revision", word) for word in words)
    if len(words) <= 2 or not (is_named or _DATE.search(" ".join(words))) or not any(map(is_listed, words)):
        return False
    meanings = set().union(*map(_meanings, words))
    return (is_named or Meaning.VERSION in meanings) and meanings.isdisjoint((*COUNTING, Meaning.CODE))


def _heads_figures(cells: dict[int, Cell], below: dict[int, Cell]) -> bool:
    """Of a sheet's first full row: words that name no part, over a row with figures. 品名 among them says as much."""
    words = _words(cells).values()
    if len(words) < len(cells) or not any(map(is_figure, below.values())):
        return False
    return _heads_names(words) or (len(words) > 3 and not any(class_named(w) or _names_product(w) for w in words))


def _heads_names(words: Collection[str]) -> bool:
    is_named = any(is_listed(word) and Meaning.NAME in _meanings(word) for word in words)
    return is_named and not any(map(_names_product, words))


def _is_header(cells: dict[int, Cell], last: Section, named: frozenset[str], models: frozenset[str]) -> bool:
    """A later header must be plainer than a sheet's first, since a part's row may hold words such as `Case`."""
    is_first = last.header is None and len(last.rows) < _LATEST_FIRST
    above = next(reversed(last.rows.values()), {})
    is_data = not is_first and (any(map(is_figure, cells.values())) or len(cells.items() & above.items()) > 1)
    if is_data or len(cells) < 2:
        return False
    if is_first and {"1", "2", "3"} <= set(map(text_of, cells.values())):  # Each level may head a column.
        cells = {column: cell for column, cell in cells.items() if not text_of(cell).isdigit()}
    words = list(_words(cells).values())
    if last.is_classic:  # Its page titles look like headers.
        return find_layout(words) is not None
    if find_layout(words) or (len(words) == len(cells) and is_history(words)):
        return True
    is_first = is_first or not (last.rows or last.heads(Meaning.QUANTITY))  # A title may pass for a header.
    listed = list(filter(is_listed, words))
    if is_first and _heads_names(words):
        named |= models  # Each model may head a column of quantities.
    chosen = sum(name_key(word) in named for word in words)
    least = 1 if is_first or len(above) == 1 else max(2, len(cells) / 5)
    if chosen + len(listed) < least or 2 * len(words) <= len(cells):
        return False
    known = [meanings for word in words if (meanings := _meanings(word))]
    if chosen:
        return chosen + len(known) >= 2
    meanings = set().union(*known)
    labels = sum(word.endswith((":", "：")) for word in words)  # as in a title block: `Product: | X | Date: | Y`
    counts = not meanings.isdisjoint(COUNTING)
    # The list's title may stand where the heading of its names would: `Desk lamp | Supplier | Qty | Price`.
    # So may a heading for each level.
    is_staggered = sum(says("of_levels", word) for word in words) > 1
    titled = is_first and counts and len(known) >= 3 and (words[0] not in listed or is_staggered)
    if len(known) < 2 or not (meanings & _IDENTIFYING or titled) or 0 < labels < len(words) - 1:
        return False
    if not counts and all(re.search("[:：]", word) for word in words):
        return False
    if is_first:
        return (counts and 4 * len(known) >= len(cells)) or 3 * len(known) >= 2 * len(cells)
    return 2 * len(known) > len(cells) and (counts or len(known) >= 3)


def _names_product(label: str) -> bool:
    label = re.split("[:：]", label)[0]
    return says("product", label) or says("product_code", label)


def _is_lower_header(sheet: Sheet, index: int, upper: dict[int, str], words: dict[int, str]) -> bool:
    """The second row of a header: `分子 | 分母` under `用量`, or the same headings in another language."""
    # Models side by side: their names stand under 用量, and the row names no part.
    spanning = next((upper[left] for left in reversed(upper) if left <= min(words)), "")
    are_models = Meaning.QUANTITY in _meanings(spanning) and len(words.keys() & upper.keys()) < 2
    is_tall = any(area.first_row == index < area.last_row for area in sheet.merged)
    known = sum(is_listed(word) or says("of_levels", word) for word in words.values())
    return is_tall or (len(words) > 1 and (are_models or 2 * known > len(words)))


def _is_model(word: str) -> bool:
    return any(map(str.isdigit, word)) and not is_listed(word) and not word.startswith(("(", "（"))


def _joined(sheet: Sheet, index: int, upper: dict[int, str], lower: dict[int, str]) -> dict[int, str]:
    headings = dict(upper)
    for column, word in lower.items():
        spans = (area for area in sheet.merged if area.first_row == index and area.first_column < column)
        start = next((area.first_column for area in spans if column <= area.last_column), column)
        above = upper.get(start, "")
        if start != column and _meanings(word) and _meanings(f"{above} {word}") == _meanings(above):
            above = ""  # A group's name does not hide what stands under it.
        both = f"{above} {word}".strip()
        headings[column] = both if _is_model(word) else next(filter(is_listed, (both, word, above)), both)
    return dict(sorted(headings.items()))


def find_sections(sheet: Sheet, clues: Clues) -> list[Section]:
    """A sheet with no header is one section without."""
    chosen = (name_key(name).removeprefix(name_key(f"{sheet.name}!")) for name in clues.choices.columns)
    named = frozenset(name for name in chosen if not (name.isascii() and len(name) < 3))
    rows = {index: kept for index, cells in sheet.rows.items() if (kept := filled(cells))}
    sections, first_full = [Section(sheet, None, {})], next((at for at, cells in rows.items() if len(cells) > 1), None)
    for count, (index, cells) in enumerate(rows.items()):
        if index in sections[-1].span:
            continue
        is_opening = index == first_full and _heads_figures(cells, rows.get(index + 1, {}))
        if not (is_opening or _is_header(cells, sections[-1], named, clues.models)):
            sections[-1].rows[index] = cells
            continue
        section = _opened(sheet, index, cells)
        if count < MOST_ABOVE and _standing(section) > max(map(_standing, sections)):
            sections = [Section(sheet, None, {}, dict(islice(rows.items(), count)))]  # All above it are its titles.
        _take_titles(sections, section, clues.models)
        sections.append(section)
    return [section for section in sections if section.rows or section.titles]


def _standing(section: Section) -> tuple[bool, bool]:
    return section.layout is not None, section.heads(*COUNTING)


def _opened(sheet: Sheet, index: int, cells: dict[int, Cell]) -> Section:
    headings, below = {column: text_of(cell) for column, cell in cells.items()}, filled(sheet.rows.get(index + 1, {}))
    layout, span = find_layout(headings.values()), [index]
    if below and not any(map(is_figure, below.values())):
        if layout and layout.header_rows > 1:
            span.append(index + 1)
        elif _is_lower_header(sheet, index, headings, lower := _words(below)):
            headings, span = _joined(sheet, index, headings, lower), [index, index + 1]
    return Section(sheet, index, headings, layout=find_layout(headings.values()), span=span)


def is_record(cells: dict[int, Cell]) -> bool:
    """Of a classic list, in which each part's first line starts with its level."""
    return len(cells) > 2 and depth_of(text_of(next(iter(cells.values())))) is not None


def _is_title(cells: dict[int, Cell]) -> bool:
    texts = _words(cells).values()
    return len(cells) == len(texts) == 1 or any(map(_names_product, texts))


def _is_parent_table(labels: dict[int, Cell], values: dict[int, Cell], below: Section, models: frozenset[str]) -> bool:
    """Whether two rows just above the header of `below` are a table of one row, for the parent of its parts."""
    words = list(_words(labels).values())
    own = list(filter(_names_product, words))
    known = [word for word in words if word in own or _meanings(word)]
    if len(words) < max(len(labels), 2) or 5 * len(known) < 3 * len(words) or any(re.search("[:：]", w) for w in own):
        return False
    if words == list(below.headings.values()) or len(values) < 2:
        return False
    return bool(
        own
        or below.layout
        or (below.heads(Meaning.LEVEL) and not any(Meaning.LEVEL in _meanings(word) for word in words))
        or any(re.match("子[项件]|元件品号", word) for word in below.headings.values())
        or any(name_key(text_of(cell)) in models for cell in values.values())
    )


def _take_titles(sections: list[Section], section: Section, models: frozenset[str]) -> None:
    """Moves the rows that introduce `section` from the end of the last of `sections`."""
    last, rows, titles = sections[-1], section.sheet.rows, section.titles
    # The parent's table may be followed by a caption over its parts, such as `[D]材料`.
    tail = sorted((*([] if last.header is None else [last.header]), *islice(reversed(last.rows), 3)))
    caption = [tail.pop()] if len(tail) > 2 and len(last.rows[tail[-1]]) == 1 else []
    if len(tail) > 1 and not (last.layout and len(last.rows) == 1):
        labels, values = tail[-2:]
        if _is_parent_table(filled(rows[labels]), filled(rows[values]), section, models):
            section.parent_table = labels, values
            titles += (*(sections.pop().titles if labels == last.header else ()), labels, values, *caption)
            last.rows = {index: cells for index, cells in last.rows.items() if index < labels}
    last = sections[-1]
    above = list(islice(reversed(last.rows), 2 * _MOST_TITLES if last.is_classic else _MOST_TITLES))
    # K/3 heads each bill with three rows on its folder.
    is_folder = bool(above) and text_of(next(iter(rows[above[-1]].values()))).startswith("[G]")
    for index in above:
        cells = last.rows[index]
        if last.is_classic:
            if any(is_record(last.rows.get(at, {})) for at in (index, index - 1, index - 2 * (len(cells) == 1))):
                break
        elif not (is_folder or _is_title(cells)) or (titles and len(cells) == 1 and titles[0] > index + 1):
            break
        titles.insert(0, index)
        del last.rows[index]


def is_link(text: str) -> bool:
    return text.startswith(("http", "www."))


def is_nothing(cell: Cell) -> bool:
    """`N/A` and the like, in a column where they cannot mean that a part is not fitted."""
    return isinstance(cell.value, str) and says("blank", cell.value)
