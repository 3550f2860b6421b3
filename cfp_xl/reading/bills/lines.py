"""Which rows under a header list a part, and what the others are."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise

from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.names import plain
from cfp_xl.model.workbook.bills import Meaning, NoPart
from cfp_xl.model.workbook.cells import Cell
from cfp_xl.model.workbook.rows import Omission
from cfp_xl.reading.bills import designators
from cfp_xl.reading.bills.columns import BillColumn, Columns
from cfp_xl.reading.bills.quantities import quantity_in
from cfp_xl.reading.bills.sections import NAMING, Section, is_figure, is_link
from cfp_xl.reading.parts.models import model_in
from cfp_xl.reading.parts.vocabulary import class_named, forming_under, says, text_of
from cfp_xl.reading.tables.blocks import covered_cells
from cfp_xl.reading.tables.totals import is_total_label

IDENTIFYING = (*NAMING, Meaning.CODE, Meaning.PACKAGE, Meaning.DESIGNATORS)
_MAKING = frozenset((Meaning.MAKERS_NUMBER, Meaning.SUPPLIER, Meaning.STATE, Meaning.REMARK, Meaning.IGNORED))
_LONGEST_NAME = 30  # characters; a longer text alone in its row is a note
_CODED = re.compile(r"\[([^\]]+)\]\s*(.+)")
_MODEL = re.compile(r"[A-Za-z]+-?[0-9][A-Za-z0-9-]*")
_SIZED = re.compile(r"[^\W\d].*\d\d|[Mm]\d")  # `铜柱40` is a part, but `2. 铜柱` and `Board 2` may be subheadings


@dataclass(eq=False)
class Line:
    """A row that lists a part."""

    columns: Columns
    span: list[int]  # its rows of the sheet
    cells: dict[int, Cell]  # with those that a merged cell or a ditto mark lends it
    lent: dict[int, int] = field(default_factory=dict)  # for these columns, the row that holds the value
    omission: Omission | None = None
    under: tuple[str, ...] = ()  # its sheet's name and title, and its subheading
    forming: str = ""  # as those say
    model: str = ""  # whose part it is, as its subheading says

    def find(self, *meanings: Meaning) -> list[tuple[BillColumn, Cell]]:
        found = []
        for column in self.columns.of(*meanings):
            if (cell := self.cells.get(column.index)) and not cell.struck:
                found.append((column, cell))
        return found

    def cell(self, meaning: Meaning) -> Cell | None:
        found = self.find(meaning)
        return found[0][1] if found else None

    def texts(self, *meanings: Meaning) -> list[str]:
        return [text_of(cell) for _, cell in found] if (found := self.find(*meanings)) else []

    def text(self, meaning: Meaning) -> str:
        return next(iter(self.texts(meaning)), "")

    def coded(self, text: str) -> tuple[str, ...]:
        """Odoo writes an item as `[code] name`."""
        found = _CODED.fullmatch(text) if self.columns.layout else None
        return found.groups() if found else (text,)

    @property
    def parent_names(self) -> list[str]:
        """The one that links come first."""
        return [name for text in self.texts(Meaning.PARENT) for name in self.coded(text)]

    @cached_property
    def naming(self) -> tuple[BillColumn, Cell] | None:
        """The cell that names the part, even if it is struck out."""
        found = [(c, self.cells[c.index]) for c in self.columns.of(*IDENTIFYING) if c.index in self.cells]
        return next((pair for pair in found if not is_link(text_of(pair[1]))), next(iter(found), None))

    @cached_property
    def name(self) -> str:
        return text_of(self.naming[1]) if self.naming else ""

    @property
    def part_class(self) -> PartClass | None:
        return class_named(self.name, "; ".join(self.texts(*NAMING)[1:]))


def _of_parent(columns: Columns) -> list[int]:
    """Where a parent is written only beside its first part: its column, and those that are filled only with it."""
    parent, counted = columns.first(Meaning.PARENT), columns.first(Meaning.QUANTITY)
    if not (parent and counted and parent.cells) or min(parent.cells) > min(counted.cells, default=0):
        return []
    beside = columns.of(Meaning.PARENT, Meaning.VERSION, Meaning.BASE, Meaning.FITTED, Meaning.STATE)
    return [column.index for column in beside if column is parent or column.cells.keys() == parent.cells.keys()]


class Sorter:
    def __init__(self, section: Section, columns: Columns, models: frozenset[str]) -> None:
        self._section, self._columns, self._models = section, columns, models
        titles = [text_of(cell) for index in section.titles[-1:] for cell in section.sheet.rows[index].values()]
        self._forming = next(filter(None, map(forming_under, (*titles, section.sheet.name))), "")
        self._captions = (*titles[: len(titles) == 1], *([] if section.sheet.delimited else [section.sheet.name]))
        self._meanings = {column.index: column.meaning for column in columns.all}
        self._of_parent = _of_parent(columns)
        self._coded = [column for column in columns.all if column.words]
        areas = [area for area in section.sheet.merged if area.first_column in section.rows.get(area.first_row, ())]
        self._spanning = {area.first_row for area in areas if area.last_column > area.first_column}
        used = (area for area in areas if self._meanings[area.first_column] is not Meaning.IGNORED)
        self._merged = covered_cells(used, max(section.rows, default=0))

    def _line(self, index: int, above: Line | None) -> Line:
        rows = self._section.rows
        line = Line(self._columns, [index, *self._section.folded.get(index, ())], dict(rows[index]))
        for coded in self._coded:
            if (code := line.cells.pop(coded.index, None)) and (word := coded.words.get(text_of(code))):
                line.cells[coded.index] = Cell(word)
        if above and self._of_parent and self._of_parent[0] not in line.cells:
            for column in (column for column in self._of_parent if column in above.cells):
                line.cells[column], line.lent[column] = above.cells[column], above.lent.get(column, above.span[0])
        for column, top in self._merged.get(index, {}).items():
            if column not in line.cells:
                line.cells[column], line.lent[column] = rows[top][column], top
        for column, cell in rows[index].items():
            if above and column in above.cells and isinstance(cell.value, str) and says("ditto", cell.value):
                line.cells[column] = above.cells[column]
        return line

    def sort(self) -> tuple[list[Line], dict[NoPart, list[int]]]:
        """The lines, and the other rows by what they are."""
        lines: list[Line] = []
        passed = defaultdict(list)
        under, forming, model, rows = self._captions, self._forming, "", self._section.rows
        for index, following in pairwise([*rows, -1]):
            line = self._line(index, lines[-1] if lines else None)
            kind = self._kind(line, lines, following)
            if kind is None:
                line.under, line.forming, line.model = under, forming, model
                line.omission = next(filter(None, map(_omission_under, under)), None)
                lines.append(line)
                continue
            if kind is NoPart.CONTINUATION:
                _carry_on(lines[-1], index, rows[index])
            elif kind is NoPart.NOTE:
                text = text_of(next(iter(rows[index].values())))
                under, forming = (*self._captions, text[: _LONGEST_NAME + 1]), forming_under(text)
                model = self._model_under(text, model)
            passed[kind].append(index)
        return _in_tree_order(lines) if self._section.layout and lines else lines, passed

    def _model_under(self, subheading: str, above: str) -> str:
        """One list may hold several models, each under its name."""
        label, _, name = (part.strip() for part in plain(subheading).rpartition(":"))
        if len(subheading) <= _LONGEST_NAME and (model := model_in(name, self._models)):
            return model.upper()
        if (name and says("product_code", label)) or (above and _MODEL.fullmatch(name)):
            return name
        return "" if says("everyone", name) else above

    def _kind(self, line: Line, above: list[Line], following: int) -> NoPart | None:
        """`following` is the next row, or -1."""
        own, cell = self._section.rows[line.span[0]], line.cell(Meaning.QUANTITY)
        quantity, first = quantity_in(cell) if cell else None, text_of(next(iter(own.values())))
        if len(line.find(*IDENTIFYING)) < 2 and any(says("total", t) or is_total_label(t) for t in (first, line.name)):
            return NoPart.TOTAL
        if quantity is None and (says("signature", first) or all(map(_is_label, own.values()))):
            return NoPart.NOTE
        meanings = {self._meanings[column] for column in own}
        if above and (self._carries_on(line, meanings) or self._is_further_maker(own, meanings, above[-1])):
            return NoPart.CONTINUATION
        if above and _is_second_source(line, above[-1]):
            return NoPart.CONTINUATION
        if not line.naming:
            if quantity is None or meanings & {Meaning.CATEGORY, Meaning.MATERIAL, Meaning.SERIAL, Meaning.LEVEL}:
                return None if quantity else NoPart.NOTE
            return NoPart.TOTAL if _is_total(line, quantity, above, is_last=following < 0) else None
        if cell or meanings & {Meaning.LEVEL, Meaning.PARENT} or len(own) - (Meaning.SERIAL in meanings) > 1:
            return None
        is_placed = (Meaning.SERIAL in meanings and line.text(Meaning.SERIAL)[:1].isdigit()) or line.columns.staggered
        return None if is_placed or self._is_lone_part(line, following) else NoPart.NOTE

    def _carries_on(self, line: Line, meanings: set[Meaning]) -> bool:
        """Designators that did not fit the row above, or a further text beside a name that is merged over both."""
        if meanings == {Meaning.DESIGNATORS}:
            return designators.are_designators(line.text(Meaning.DESIGNATORS))
        return bool(line.lent.keys() - self._of_parent) and meanings.isdisjoint((*IDENTIFYING, Meaning.QUANTITY))

    def _is_further_maker(self, own: dict[int, Cell], meanings: set[Meaning], above: Line) -> bool:
        """A PLM system gives each approved maker a row, which repeats some of the part's cells or none."""
        columns = self._columns
        is_same = Meaning.CODE in meanings and Meaning.MAKERS_NUMBER in meanings
        if (Meaning.QUANTITY in meanings and not is_same) or not columns.first(Meaning.QUANTITY):
            return False
        new = [at for at in columns.all if at.index in own and own[at.index] != above.cells.get(at.index)]
        if not new or any(column.meaning not in _MAKING or column.model for column in new):
            return False
        if any(column.meaning is Meaning.MAKERS_NUMBER for column in new):
            return bool(above.find(Meaning.CODE, Meaning.NAME, Meaning.DESCRIPTION, Meaning.VALUE))
        is_named = not meanings.isdisjoint(IDENTIFYING) and Meaning.QUANTITY not in meanings
        return is_named and not all(is_figure(own[column.index]) for column in new)

    def _is_lone_part(self, line: Line, following: int) -> bool:
        """`导线` alone is a part whose quantity was forgotten, but `电阻` above resistors is their subheading."""
        text = line.name
        if line.span[0] in self._spanning or len(text) > _LONGEST_NAME or text.endswith((":", "：", ".", "。")):
            return False
        if not line.find(*NAMING):
            return not line.columns.first(Meaning.QUANTITY) and designators.are_designators(text)
        is_heading = following >= 0 and self._line(following, None).part_class is line.part_class
        return line.part_class is not None and (bool(_SIZED.search(text)) or not is_heading)


def _is_label(cell: Cell) -> bool:
    return isinstance(cell.value, str) and cell.value.rstrip().endswith((":", "："))


def _is_second_source(line: Line, above: Line) -> bool:
    """Another maker's part of the same class, which shares the item number and the quantity of the row above."""
    if line.find(Meaning.QUANTITY, Meaning.SERIAL) or not (above.cell(Meaning.QUANTITY) and above.cell(Meaning.SERIAL)):
        return False
    is_elsewhere = any(line.text(each) not in ("", above.text(each)) for each in (Meaning.DESIGNATORS, Meaning.LEVEL))
    has_maker = bool(line.find(Meaning.MAKERS_NUMBER, Meaning.SUPPLIER))
    return has_maker and not is_elsewhere and line.part_class is above.part_class


def _is_total(line: Line, total: float, above: list[Line], *, is_last: bool) -> bool:
    """Of a quantity with no name. Words in an unused column may name a part, and small sums agree by chance."""
    words = sum(any(map(str.isalpha, text_of(cell))) for cell in line.cells.values())
    if words > 2 or (is_last and not words):
        return not words
    cells = (cell for other in reversed(above) if other.naming and (cell := other.cell(Meaning.QUANTITY)))
    for terms, running in enumerate(accumulate(quantity_in(cell) or 0 for cell in cells), 1):
        if running > total - 1e-6:
            return running < total + 1e-6 and terms >= (3 if words else 2)
    return False


def _in_tree_order(lines: list[Line]) -> list[Line]:
    """SAP's CS11 goes level by level: an assembly's parts come later, under its number with no quantity."""
    blocks: dict[Line | None, list[Line]] = defaultdict(list)
    unopened: dict[tuple[str, ...], list[Line]] = defaultdict(list)
    head = None
    for line in lines if any(column.is_cumulative for column in lines[0].columns.of(Meaning.QUANTITY)) else ():
        uses = unopened[tuple(line.texts(Meaning.LEVEL, Meaning.CODE))]
        if uses and not line.cell(Meaning.QUANTITY):
            head = uses.pop(0)
        else:
            blocks[head].append(line)
            uses.append(line)
    ordered, waiting = [], blocks[None][::-1]
    while waiting:
        ordered.append(line := waiting.pop())
        waiting += reversed(blocks[line])
    return ordered if head else lines


def _carry_on(above: Line, index: int, cells: dict[int, Cell]) -> None:
    above.span.append(index)
    for at in (each.index for each in above.columns.of(Meaning.DESIGNATORS) if each.index in cells):
        both = (text_of(each[at]).rstrip(",，") for each in (above.cells, cells) if at in each)
        above.cells[at] = Cell(", ".join(dict.fromkeys(both)))
    for at in (each.index for each in above.columns.of(Meaning.MAKERS_NUMBER) if each.index in cells):
        above.cells.setdefault(at, cells[at])


@lru_cache(maxsize=256)
def _omission_under(subheading: str) -> Omission | None:
    """A sentence such as `If using U7, do not populate R3` speaks of some parts, and heads no list."""
    if len(subheading) > _LONGEST_NAME or any(char.isdigit() for char in subheading[2:]):
        return None
    if says("not_fitted_list", subheading):
        return Omission.NOT_FITTED
    return Omission.ALTERNATE if says("alternate", subheading.rstrip(":：").removesuffix("清单")) else None
