"""A list's items, linked by the parents that they name and told apart by product. Each model takes its own."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from heapq import merge
from itertools import pairwise
from typing import NamedTuple

from cfp_xl.locale import bills as words
from cfp_xl.locale.findings import bills as bill_problems
from cfp_xl.locale.findings import parts as problems
from cfp_xl.locale.findings.reading import quote
from cfp_xl.model.findings import Findings, Query, Refusal
from cfp_xl.model.names import name_key, name_keys
from cfp_xl.model.terms import Sourcing
from cfp_xl.model.text import Text, join
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import TextKey
from cfp_xl.model.workbook.rows import Omission, Row
from cfp_xl.reading.parts.batches import count_as_one, for_one_product
from cfp_xl.reading.parts.marks import ask_about
from cfp_xl.reading.parts.models import Model, names_in, tokens
from cfp_xl.reading.parts.tree import Node, walk
from cfp_xl.reading.parts.vocabulary import says

MOST_ROWS, _MOST_LEVELS = 250_000, 200
_MOST_NAMED, _MOST_OFFERED = 5, 500
_OF_HEADING = {"name", "level", "serial", "parent", "remark"}  # A row with only these needs no quantity.


class Product(NamedTuple):
    names: tuple[str, ...]  # the one to show comes first
    nodes: list[Node]

    def is_called(self, keys: frozenset[str], *, exactly: bool = False) -> bool:
        return any(name_key(name) in keys if exactly else not keys.isdisjoint(tokens(name)) for name in self.names)


def _keys(row: Row) -> list[str]:
    return [name_key(text) for text in (row.text("code"), row.name) if text]


def _is_title(row: Row) -> bool:
    """It has no quantity, and its sheet or its CSV file is called after it."""
    return "amount" not in row and any(len(key) > 3 and key in name_key(row.sheet) for key in _keys(row))


def _names(nodes: list[Node]) -> list[str]:
    """What the rows themselves call the product that they make up."""
    row, applies = nodes[0].row, {node.row.text("applies") for node in nodes}
    names = [row.text("code"), row.name, row.text("spec")] if len(nodes) == 1 and nodes[0].children else []
    is_whole = len(applies) == 1 and (nodes[0].level == 0 or "parent" in row)
    return list(filter(None, (*names, *(applies if is_whole else ()))))


def _once(children: list[Node], uses: int) -> list[Node]:
    """An assembly's parts, which the list may repeat under each of its `uses`."""
    marks = [(*node.row.item_key, node.row.number("amount"), node.row.text("applies")) for node in children]
    for times in range(min(uses, len(children)), 1, -1):
        size = len(children) // times
        breaks = pairwise(node.row for node in children[size - 1 : size + 1])
        if marks == marks[:size] * times and all(after.index != before.index + 1 for before, after in breaks):
            return children[:size]
    return children


def _explode_again(nodes: list[Node]) -> None:
    """An indented list may give an assembly's parts only where it is first used."""
    heads: dict[tuple[str, ...], Node] = {}
    for node in (node for node in nodes if "code" in node.row and not node.row.omission):
        if node.children and "cumulative" not in node.children[0].row:
            heads.setdefault(node.row.item_key, node)
        elif not node.children and (head := heads.get(node.row.item_key)) and node not in _distinct([head]):
            node.children = [] if "factor_value" in node.row else head.children


def _are_variants(lists: list[list[Node]]) -> bool:
    """Whether the first two lists have most of their parts in common."""
    parts = [{node.row.item_key for node, _ in walk(nodes)} for nodes in lists[:2]]
    return len(parts) == 2 and 2 * len(parts[0] & parts[1]) > max(map(len, parts))


class Listing:
    """Built once for all models. `known` are the keys of those models, and `aliases` further names of parents.

    In an `exported` list, a sole top item and the items at level 0 are products, whatever they are called.
    """

    def __init__(
        self, roots: list[Node], known: frozenset[str], aliases: Mapping[str, Sequence[str]], *, exported: bool
    ) -> None:
        self._known, self._exported = known, exported
        self._unsure: list[Node] = []  # beside a product: its packaging, or else another product
        nodes = [node for node, _ in walk(roots)]
        groups: dict[str, list[Node]] = defaultdict(list)
        for root in roots:
            groups[name_key(root.row.text("parent"))].append(root)
        loose = self._without_definitions(groups.pop("", []), nodes)
        uses: dict[str, list[Node]] = defaultdict(list)
        for node in (node for node in nodes if groups and not node.children):
            key = next((key for key in _keys(node.row) if key in groups), "")
            # Where only a title names the parent, a row of that name under it is not the parent again.
            if key and ("parent" in node.row.columns or name_key(node.row.text("parent")) != key):
                uses[key].append(node)
        for key, users in uses.items():
            groups[key] = _once(groups[key], len(users))
            for node in users:
                node.children = groups[key]
        _explode_again(nodes)
        self._products = [
            Product((group[0].row.text("parent"), *aliases.get(key, ()), *_names(group)), group)
            for key, group in groups.items()
            if key not in uses
        ]
        self._kits = [Product((key,), groups[key]) for key in uses if key in known]  # models within other models
        common = self._without_products(loose)
        self._cells = _applying(common)
        # By their 适用产品, so that no model goes through the others' rows.
        self._common: dict[str, list[tuple[int, Node]]] = defaultdict(list)
        for position, root in enumerate(common):
            self._common[root.row.text("applies")].append((position, root))
        self._loops = [] if self._products or loose else [nodes[0] for nodes in groups.values()][:1]

    def _without_definitions(self, roots: list[Node], nodes: list[Node]) -> list[Node]:
        """An assembly may be listed once among the product's parts, and again below as the head of its own."""
        leaves: dict[str, list[Node]] = defaultdict(list)
        for node in nodes if any(root.children for root in roots) else ():
            if not node.children and (code := name_key(node.row.text("code"))):
                leaves[code].append(node)
        tops, kept = set(roots), []
        for root in roots:
            users = leaves.get(name_key(root.row.text("code")), []) if root.children else []
            is_head = root.level == 0 or any(user in tops and user.row.index < root.row.index for user in users)
            if users and is_head and self._exported and self._known.isdisjoint(_keys(root.row)):
                for user in users:
                    user.children = root.children
            else:
                kept.append(root)
        return kept

    def _without_products(self, roots: list[Node]) -> list[Node]:
        """Top items are products where they stand at level 0, or where one is a model and the others are like it."""
        heads = {root: Product(tuple(_names([root])), [root]) for root in roots if root.children}
        named = [root for root in heads if not self._known.isdisjoint(_keys(root.row))]
        parts = {node.row.item_key for root in named for node, _ in walk(root.children)}
        is_export = self._exported and len(heads) == len(roots)

        def is_product(root: Node) -> bool:
            is_bought = root.level != 0 and root.row.values.get("sourcing") in (Sourcing.BOUGHT, Sourcing.SUBCONTRACTED)
            if root in named or (is_export and len(roots) == 1 and not (self._products or is_bought)):
                return True
            is_alike = any(node.row.item_key in parts for node, _ in walk(root.children)) and len(heads) == len(roots)
            is_plain = "code" in root.row and not says("assembly", root.row.name)
            return is_plain and (is_alike or (is_export and root.level == 0))

        products = list(filter(is_product, heads))
        self._products += [heads[root] for root in products if heads[root].names]
        if len(heads) == len(roots) and (products or (is_export and _are_variants([root.children for root in roots]))):
            self._unsure = [root for root in heads if root not in products]
        return [root for root in roots if root not in products or not heads[root].names]

    def rows_of(self, model: Model, findings: Findings) -> tuple[list[Row], Product | None]:
        """Copies of the model's rows as an indented list, and the product that the list has for it, if it names one."""
        products = self._choose(model, findings)
        roots = [node for product in products for node in product.nodes]
        for root in self._unsure:
            findings.add(bill_problems.SEVERAL_PRODUCTS, root.row.place(), (), parents=quote(root.row.name))
        keys = self._variant(self._cells | _applying(roots), model, findings)
        roots += (root for _, root in merge(*(each for text, each in self._common.items() if _is_for(text, keys))))
        rows = list(_flattened(roots or self._loops, keys, findings))
        is_flat = self._exported and len(roots) > 1 and not roots[0].children
        if is_flat and rows and (model.keys.intersection(_keys(rows[0])) or _is_title(rows[0])):
            rows[0].omission = Omission.PRODUCT
        product = products[0] if len(products) == 1 else None
        if product and len(roots) == 1 and roots[0].children and "parent" not in roots[0].row.columns and rows:
            is_sure = roots[0].level == 0 or product.is_called(model.keys)
            is_linked = "level" not in roots[0].row and not product.is_called(model.keys)  # to another list's rows
            if not is_linked and (is_sure or "cumulative" not in rows[0]):
                for_one_product(rows, findings, is_sure=is_sure)
        if model.name:
            self._report_other_models(rows, model.keys, findings, is_own=product is not None)
        return rows, product

    def _report_other_models(self, rows: list[Row], ours: frozenset[str], findings: Findings, *, is_own: bool) -> None:
        """A shared part is often called after another model, so a name tells only beside one that is after ours."""
        keys: tuple[TextKey, ...] = ("remark", "name", "spec")
        named = [(row, key, self._known & tokens(row.text(key))) for row in rows for key in keys if key in row.values]
        is_mixed = not is_own and any(models & ours for _, _, models in named)
        for row, key, models in named:
            if models and ours.isdisjoint(models) and (key == "remark" or is_mixed) and not row.omission:
                ask_about(row, key, row.text(key), findings)

    def _choose(self, model: Model, findings: Findings) -> list[Product]:
        products, keys = self._products, model.keys
        if not products:
            return []
        own = [each for each in (*products, *self._kits) if each.is_called(keys, exactly=True)]
        own = own or [one for one in products if one.is_called(keys) and not one.is_called(self._known, exactly=True)]
        place, names = products[0].nodes[0].row.place("parent"), [each.names[0] for each in products]
        if len(own) > 1:
            findings.add(problems.SEVERAL_VERSIONS, own[-1].nodes[0].row.place(), name=quote(own[-1].names[0]))
        if own or not keys.isdisjoint(name_keys(words.ALL_TOGETHER)):
            return own[-1:] or products
        if len(products) == 1:
            if model.name and products[0].is_called(self._known):
                findings.add(problems.OTHER_MODEL, place, (), theirs=quote(names[0]), ours=model.name)
            return products
        # Unlike parents without a digit in their names are more likely the assemblies of one product.
        is_coded = any(each.is_called(self._known) or any(map(str.isdigit, each.names[0])) for each in products)
        if not (self._exported and (is_coded or _are_variants([each.nodes for each in products]))):
            findings.add(bill_problems.SEVERAL_PRODUCTS, place, parents=_listed(names))
            return products
        _report_first(model, names, words.ALL_TOGETHER, place, findings)
        return products[:1]

    def _variant(self, cells: dict[str, Row], model: Model, findings: Findings) -> frozenset[str] | None:
        """The names under 适用产品 whose rows the model takes. None for all rows."""
        named = {key: (name, row) for text, row in cells.items() for key, name in names_in(text).items()}
        if not named:
            return None
        keys = model.keys | {name_key(model.series)}
        keys |= {key for key in named if key.rpartition(":")[2] in keys}  # Odoo's `Colour: White`
        names = [name for key, (name, _) in named.items() if len(names_in(name)) == 1]
        place, listed = next(iter(named.values()))[1].place("applies"), _listed(names)
        if not keys.isdisjoint(named):
            settled = {key.rpartition(":")[0] for key in keys if ":" in key}
            for name in names:
                attribute, _, key = name_key(name).rpartition(":")
                is_model = key in self._known or (re.search("[0-9]", key) and self._known.isdisjoint(tokens(name)))
                if not (attribute in settled if attribute else is_model or key in keys):  # 除 R-200 外, or 出口机型
                    row = named[name_key(name)][1]
                    findings.add(problems.MODEL_UNSURE, row.place("applies"), text=quote(name), model=model.name)
            return keys
        if len(cells) == 1:
            if model.name:
                findings.add(problems.OTHER_MODEL, place, theirs=listed, ours=model.name)
            return None
        if not self._exported:
            findings.add(bill_problems.SEVERAL_PRODUCTS, place, parents=listed)
            return None
        if not keys.isdisjoint(name_keys(words.ONLY_COMMON)):
            return keys
        _report_first(model, names, words.ONLY_COMMON, place, findings)
        return frozenset(map(name_key, names[:1]))


def _listed(names: list[str]) -> Text:
    return join(map(quote, names[:_MOST_NAMED]))


def _report_first(model: Model, names: list[str], otherwise: Text, place: Place, findings: Findings) -> None:
    """The list has several products and not the model, so the first of them stands in for it."""
    if model.name:
        query = Query(words.WHICH_MODEL(model=model.name), (*names[:_MOST_OFFERED], otherwise))
        findings.add(problems.MODEL_NOT_LISTED, place, model=model.name, names=_listed(names), query=query)
    else:
        findings.add(problems.FIRST_MODEL, place, name=quote(names[0]), names=_listed(names))


def _applying(roots: list[Node]) -> dict[str, Row]:
    """Each text under 适用产品, with the first row that has it."""
    cells: dict[str, Row] = {}
    for node in _distinct(roots):
        cells.setdefault(node.row.text("applies"), node.row)
    return cells


def _is_for(applies: str, keys: frozenset[str] | None) -> bool:
    return keys is None or not names_in(applies) or not keys.isdisjoint(names_in(applies))


def _distinct(roots: Iterable[Node]) -> list[Node]:
    """Each item once, although an assembly may be used twice, or within itself."""
    nodes = list(roots)
    seen = set(nodes)
    for node in nodes:
        if node.children:
            nodes += [child for child in node.children if child not in seen]
            seen.update(node.children)
    return nodes


def _flattened(roots: list[Node], keys: frozenset[str] | None, findings: Findings) -> Iterator[Row]:
    path: list[Node] = []
    waiting, count = [(root, 0) for root in reversed(roots)], 0
    while waiting:
        node, depth = waiting.pop()
        if not _is_for(node.row.text("applies"), keys):
            continue
        del path[depth:]
        if node in path:
            findings.add(bill_problems.PARENT_LOOP, node.row.place(), name=quote(node.row.name))
            continue
        if (count := count + 1) > MOST_ROWS or depth >= _MOST_LEVELS:
            raise Refusal(bill_problems.TOO_MANY_ROWS.at(most=MOST_ROWS, levels=_MOST_LEVELS))
        path.append(node)
        if node.children and node.row.values.keys() <= _OF_HEADING and not node.row.faulty:
            count_as_one(node.row)
        for row in node.rows:
            values = dict(row.values)
            values["level"] = depth + 1.0
            values.pop("parent", None)
            values.pop("applies", None)
            yield replace(row, values=values, elsewhere=dict(row.elsewhere), faulty=set(row.faulty), bare=set(row.bare))
        waiting += [(child, depth + 1) for child in reversed(node.children)]
