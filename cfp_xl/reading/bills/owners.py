"""Whose parts each of a file's lists holds: a row's of another list, a model's, or those of a list that it repeats."""

import re
from collections import Counter, defaultdict

from cfp_xl.locale.findings import bills as problems
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Findings
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Answer
from cfp_xl.model.workbook.bills import Meaning
from cfp_xl.model.workbook.rows import Row
from cfp_xl.reading.bills.lists import PartList, sheet_query
from cfp_xl.reading.parts.models import model_in
from cfp_xl.reading.parts.tree import grow, walk
from cfp_xl.reading.parts.vocabulary import class_named

_REPEATS, _OVERLAPS = 0.8, 0.4  # shares of a list's rows that an earlier list has too
_LEAST_SHARED = 3
_TELLING, _SHORTEST_TELLING = (Meaning.CODE, Meaning.MAKERS_NUMBER, Meaning.NAME, Meaning.DESCRIPTION), 7
_BILL = re.compile("bom|物料清单", re.IGNORECASE)
_MODEL_LIKE = re.compile(r"(?!sheet|工作表|表|第|page).*[0-9]", re.IGNORECASE)


def assign_owners(lists: list[PartList], models: frozenset[str], findings: Findings) -> dict[str, list[str]]:
    """Gives each list's rows the parent that its titles or its sheet name. Returns the further names of parents."""
    leaves: dict[str, list[tuple[PartList, Row]]] = defaultdict(list)
    for each in lists if len(lists) > 1 else ():
        for row in (node.row for node, _ in walk(grow(each.rows)) if not node.children):
            leaves[name_key(row.text("code"))].append((each, row))
            # A sheet called Screws lists more screws, and not the parts of the row `Screws`.
            if class_named(row.name) in (None, PartClass.MODULE):
                leaves[name_key(row.name)].append((each, row))
    of_models = {row.item_key for each in lists if model_in(each.sheet_name, models) for row in each.rows}
    aliases: dict[str, list[str]] = defaultdict(list)
    for each in lists:
        titles = each.titles
        names = list(filter(None, (titles.code, titles.model, titles.product, *titles.captions, each.sheet_name)))
        keys = (key for name in map(name_key, names) for key in (name, name.removesuffix("bom").rstrip("-_")) if key)
        above = next((row for key in keys for other, row in leaves.get(key, ()) if other is not each), None)
        model = next(filter(None, (model_in(name, models) for name in names)), "")
        if above and not model:
            each.owner = above.text("code") or above.name
            findings.add(problems.LIST_UNDER_ROW, each.place, name=quote(above.name), other=above.place())
        else:
            each.owner = titles.code or titles.model or model.upper()
        if not (each.owner or each.is_chosen) and of_models and _MODEL_LIKE.match(each.sheet_name):
            each.owner = name = each.sheet_name  # a model that the factory does not list
            if of_models.isdisjoint(row.item_key for row in each.rows):
                findings.add(problems.SHEET_UNSURE, each.place, name, name=name, query=sheet_query(name))
        aliases[name_key(each.owner)] += (*names, titles.spec)
        for row in each.rows if each.owner else ():
            row.values.setdefault("parent", each.owner)
        for line in each.lines if each.columns.of(Meaning.PARENT) else ():
            if named := line.parent_names:
                aliases[name_key(named[0])] += named[1:]
    return {key: list(filter(None, dict.fromkeys(names))) for key, names in aliases.items()}


def _mark(row: Row) -> tuple[object, ...]:
    """What makes two rows the same, whichever way each list is laid out."""
    what = row.text("code") or (row.name if re.search("[0-9]", row.name) else row.name + row.text("spec"))
    parent = "parent" in row.columns and "level" not in row and row.text("parent")
    return name_key(what), name_key(row.text("designators")), row.number("amount"), row.text("applies"), parent


def _is_tree(each: PartList) -> bool:
    return bool(each.columns.first(Meaning.LEVEL)) and len({row.number("level") for row in each.rows}) > 1


def _is_other_view(first: PartList, second: PartList) -> bool:
    """Whether the first of two unlike sheets is a mere annex to a tree, or names many of the other's parts."""
    if first.place.sheet == second.place.sheet or first.section.headings == second.section.headings:
        return False
    if _is_tree(second) and not (_is_tree(first) or first.columns.first(Meaning.CODE)):
        return True
    shorter, longer = sorted((first.lines, second.lines), key=len)
    texts = {text for line in longer for text in line.texts(*_TELLING) if len(text) >= _SHORTEST_TELLING}
    same = sum(not texts.isdisjoint(line.texts(*_TELLING)) for line in shorter)
    return same >= max(_LEAST_SHARED, _OVERLAPS * len(shorter))


def leave_out_repeats(lists: list[PartList], findings: Findings) -> None:
    counted: dict[str, list[tuple[PartList, Counter[tuple[object, ...]]]]] = defaultdict(list)
    # Of two views of one bill the first counts, unless only the other is called a bill, or is a tree.
    ranked = sorted(lists, key=lambda each: (not _BILL.search(each.sheet_name), not _is_tree(each)))
    for each in ranked if len(lists) > 1 else ():
        marks = Counter(_mark(row) for row in each.rows if "amount" in row or "row_mass" in row)
        rows = marks.total()
        rivals = counted[each.owner] if each.owner else [pair for pairs in counted.values() for pair in pairs]
        same, other = max((((marks & m).total(), o) for o, m in rivals), key=lambda pair: pair[0], default=(0, None))
        if other and same >= _LEAST_SHARED and not each.is_chosen:
            values = {"rows": rows, "same": same, "other": other.place}
            if same >= _REPEATS * rows and each.place.sheet != other.place.sheet:
                findings.add(problems.LIST_REPEATED, each.place, query=sheet_query(each.place.sheet), **values)
                each.is_left_out = True
                continue
            if same >= _OVERLAPS * min(rows, len(other.rows)):
                query = sheet_query(each.place.sheet, Answer.YES)
                findings.add(problems.LISTS_OVERLAP, each.place, query=query, **values)
        if not (each.is_chosen or each.owner) and any(_is_other_view(each, rival) for rival, _ in rivals):
            each.leave_out(findings)
            continue
        counted[each.owner].append((each, marks))
