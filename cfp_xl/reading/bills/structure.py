"""What a bill's cells say of a part's place and standing, put into the words of a workbook's columns."""

import re
from collections import defaultdict
from functools import lru_cache
from itertools import pairwise, zip_longest

from cfp_xl.locale.findings import bills as problems
from cfp_xl.locale.findings.parts import SEVERAL_VERSIONS
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.names import name_key, plain
from cfp_xl.model.terms import Sourcing
from cfp_xl.model.workbook.bills import Meaning
from cfp_xl.model.workbook.cells import Cell
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Omission, Row
from cfp_xl.reading.bills.columns import BillColumn
from cfp_xl.reading.bills.lines import Line
from cfp_xl.reading.bills.lists import PartList
from cfp_xl.reading.bills.sections import MARKS
from cfp_xl.reading.parts.batches import pieces_of
from cfp_xl.reading.parts.levels import check_levels, depths_of, numbering
from cfp_xl.reading.parts.marks import add_remark
from cfp_xl.reading.parts.tree import families, grow
from cfp_xl.reading.parts.vocabulary import Mark, class_named, says, text_of

_SOURCING: tuple[Mark, ...] = ("phantom", "subcontracted", "made", "bought")
_INDENT = re.compile(r"[ \t│├└─]{2,}|[\u3000│├└][\u3000 │├└─]*")
_LINE_TYPES: tuple[Mark, ...] = ("not_fitted", "alternate", "output", "phantom")


def _sourcing_in(text: str) -> Sourcing | None:
    return Sourcing.find(text) or next((Sourcing[mark.upper()] for mark in _SOURCING if says(mark, text)), None)


@lru_cache(maxsize=1024)
def _line_types(text: str) -> list[str]:
    return [part for part in re.split("[()]", plain(text)) if any(says(mark, part) for mark in _LINE_TYPES)]


def _append(row: Row, key: Key, text: str) -> None:
    row.values[key] = f"{row.values[key]}; {text}" if key in row.values else text


def read_structure(row: Row, line: Line) -> None:
    for column, cell in line.find(*MARKS):
        _append(row, column.meaning.column, text_of(cell))
    for text in (*line.under, *line.texts(Meaning.VERSION, Meaning.CATEGORY)):
        add_remark(row, text)
    # `1 (DNF)` in place of a quantity, or 替代料 as a category.
    for text in line.texts(Meaning.QUANTITY, Meaning.CATEGORY, Meaning.SOURCING):
        for line_type in _line_types(text):
            _append(row, "line_type", line_type)
    if line.columns.layout and (row.number("amount") or 0) < 0:
        _append(row, "line_type", "by-product")
    for sourcing in filter(None, map(_sourcing_in, line.texts(Meaning.SOURCING, Meaning.LINE_TYPE))):
        row.values.setdefault("sourcing", sourcing)
    if names := line.parent_names or ([line.model] if line.model else []):
        row.values["parent"] = names[0]
    if line.naming and line.naming[1].struck:
        row.omission = Omission.STRUCK_OUT


def _depths(lines: list[Line], columns: list[int]) -> list[int | None]:
    """Where each level has a column of its own, the one that is filled tells the depth."""
    if len(columns) == 1:
        return depths_of([text_of(line.cells.get(columns[0], Cell(""))) for line in lines])
    return [next((depth for depth, at in enumerate(columns, 1) if at in line.cells), None) for line in lines]


def _may_be_assembly(name: str) -> bool:
    return says("assembly", name) or class_named(name) in (None, PartClass.MODULE)


def _indents(lines: list[Line]) -> list[int | None]:
    """People indent an assembly's parts with spaces or branches. A stray space before a name makes no tree."""
    indents = (_INDENT.match(str(line.naming[1].value)) if line.naming else None for line in lines)
    widths = [len(indent[0].expandtabs(2).replace("\u3000", "  ")) if indent else 0 for indent in indents]
    heads = [line.name for line, (own, below) in zip(lines, pairwise(widths), strict=False) if below > own]
    is_tree = heads and all(map(_may_be_assembly, heads))
    return [1 + width if is_tree else None for width in widths]


def check_structure(part_list: PartList, lines: list[Line], rows: list[Row], findings: Findings) -> None:
    """Gives the `rows` of one list their levels, and reports what keeps them from being one plain tree."""
    columns, base = part_list.columns, part_list.titles.base
    indexes = sorted(column.index for column in columns.of(Meaning.LEVEL) or columns.staggered)
    depths = _depths(lines, indexes) if indexes else _indents(lines)
    if (level := next((depth for depth in depths if depth is not None), None)) is not None:
        for row, depth in zip(rows, depths, strict=True):
            level = level if depth is None else depth  # A row with none stands beside the row above it.
            row.values["level"] = float(level)
        # A list that does not start at the top may have its parts above their assemblies.
        check_levels([rows[0], min(rows, key=lambda row: row.values["level"])], findings)
    parents = [above for above, row in pairwise(rows) if row.values.get("level", 0) > above.values.get("level", 0)]
    is_sole = sum(row.values.get("level", 0) <= rows[0].values.get("level", 0) for row in rows) == 1
    for row in parents:  # An ERP writes 0 for the product, which is used in nothing.
        if row.number("amount") == 0 and (row.values["level"] == 0 or (is_sole and row is rows[0])):
            del row.values["amount"]
    if parents and columns.layout and "cumulative" in rows[-1] and not columns.first(Meaning.ASSEMBLY):
        _doubt_order(rows, findings)
    elif parents and columns.first(Meaning.ASSEMBLY):
        flagged = {row for line, row in zip(lines, rows, strict=True) if says("yes", line.text(Meaning.ASSEMBLY))}
        if flagged.difference(parents) and (leaf := next((row for row in parents if row not in flagged), None)):
            findings.add(problems.LEVEL_BY_LEVEL, leaf.place(), name=quote(leaf.name))
    if base and base[0] > 1 and not (columns.layout or part_list.section.parent_table):
        counts = list(filter(None, map(pieces_of, rows)))
        if any("cumulative" not in row for row in parents) or 2 * sum(count < 1 for count in counts) > len(counts):
            findings.add(problems.BASE_IN_TITLE, base[1], base=base[0])
    for column in columns.of(Meaning.VERSION):
        _leave_out_old_versions(column, lines, rows, findings)


def _doubt_order(rows: list[Row], findings: Findings) -> None:
    """Level by level, whatever seems to have parts ends a block of item numbers, and may well be a plain part."""
    heads, starts_again = [], False
    for _, siblings in families(grow(rows)):
        for node, after in zip_longest(siblings, siblings[1:]):
            is_last = not after or () < numbering(after.row.text("serial")) < numbering(node.row.text("serial"))
            if node.children and not is_last:
                return
            starts_again |= bool(after and is_last)
            heads += [node.row] if node.children and len(siblings) > 1 else []
    if row := next((row for row in heads if starts_again or not _may_be_assembly(row.name)), None):
        findings.add(problems.MAYBE_LEVEL_BY_LEVEL, row.place(), name=quote(row.name))


def _leave_out_old_versions(column: BillColumn, lines: list[Line], rows: list[Row], findings: Findings) -> None:
    """Versions of one parent list mostly the same parts. The parts' own revisions do not."""
    versions: dict[tuple[str, str], dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
    for line, row in zip(lines, rows, strict=True):
        if (cell := line.cells.get(column.index)) and row.omission is not Omission.SUPERSEDED:
            versions[name_key(row.text("parent")), row.text("applies")][text_of(cell)].append(row)
    for (parent, _), listed in versions.items():
        *earlier, last = listed.values()
        kept = {row.item_key for row in last if row.name}
        for old in earlier:
            shared = sum(row.item_key in kept for row in old)
            if (parent and column.sense.rank < 0) or (shared > 1 and 2 * shared > len(old)):
                name = quote(last[0].text("parent") or last[0].name)
                findings.add(SEVERAL_VERSIONS, last[0].place("parent"), name=name)
                for row in old:
                    row.omission = Omission.SUPERSEDED
