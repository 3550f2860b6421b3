"""Telling a factory workbook from a product's, and reading it once for all its models."""

import math
import re
from collections.abc import Container
from copy import deepcopy
from dataclasses import dataclass
from functools import cache
from itertools import islice

from cfp_xl.locale.findings import factory as problems
from cfp_xl.model.findings import Finding, Findings, only_at
from cfp_xl.model.names import name_key
from cfp_xl.model.text import Lang
from cfp_xl.model.workbook.cells import Book, Place
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.standard import Standard
from cfp_xl.model.workbook.study import Study
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.factory.parts_list import PartsList, parts_list_of
from cfp_xl.reading.factory.places import address
from cfp_xl.reading.factory.scope import scopes_of
from cfp_xl.reading.study import read_sheets
from cfp_xl.reading.tables.bases import output_over_period
from cfp_xl.reading.tables.catalogue import Catalogue, usual_sheets
from cfp_xl.reading.tables.labels import Labels
from cfp_xl.standards.factories import factory_template
from cfp_xl.standards.tables.factory import BILL, MODEL, for_models, is_meter

_MARKS = Labels([MODEL, BILL])
_WHOLE_WORKS = re.compile(
    r"(?:全厂|工厂|全部|所有|总)(?:总?产量|产品|型号|数量?)?|(?:all|total)(?:products|models|output)"
)
_HEADER_ROWS = 300  # how far down a sheet the list of models is looked for


@dataclass(slots=True)
class Factory:
    book: Book  # without the rows of its 物料库, of which each model takes a few
    draft: Study  # its fields and its tables, for all models together
    models: list[Row]
    rows: list[Row]  # of the tables that the models share
    scopes: dict[Row, frozenset[int]]
    findings: list[Finding]

    @property
    def lang(self) -> Lang:
        """For the few words that are made up on its behalf."""
        return "en" if self.draft.info.sheet.isascii() else "zh"

    def strangers(self, model: Row) -> frozenset[str]:
        """The names of the other models and of all the clients, which a client's files must not give away."""
        clients = (row.text("client") for row in (self.draft.info, *self.models, *self.draft.rows(Role.CLIENTS)))
        return frozenset((*clients, *(other.text("model") for other in self.models if other is not model))) - {""}

    def bearers(self, row: Row) -> list[int]:
        return sorted(self.scopes.get(row, range(len(self.models))))


@cache
def factory_catalogue(standard: Standard) -> Catalogue:
    own = [each for each in factory_template(standard).sheets if each.tables[0].role in (Role.MODELS, Role.LIBRARY)]
    return Catalogue([*own, *usual_sheets(standard)], for_models)


def _may_list_models(book: Book) -> bool:
    """A quick look, which spares a product's workbook a second reading."""
    for sheet in book.sheets:
        for cells in islice(sheet.rows.values(), _HEADER_ROWS if sheet.stamp is None else 0):
            labels = (_MARKS.find(cell.value) for cell in cells.values() if isinstance(cell.value, str))
            if len({label.column.key for label in labels if label}) == 2:
                return True
    return False


def read_factory(book: Book) -> tuple[Factory, PartsList] | None:
    """None for a workbook that is no factory's: one with no list of models, or with a table of raw materials."""
    if not _may_list_models(book):
        return None
    findings = Findings()
    draft, headers = read_sheets(book, findings, factory_catalogue)
    lists_models = any(header.table.role is Role.MODELS and header.signed for header in headers)
    if not lists_models or any(header.table.goods for header in headers):
        return None
    models, parts = draft.tables.pop(Role.MODELS, []), draft.tables.pop(Role.LIBRARY, [])
    rows = draft.rows(*draft.tables)
    for form in draft.forms:
        findings.add(problems.FORM_IN_FACTORY, Place(form.head.sheet))
    _check_models(models, draft, findings)
    _unshare(draft, [model for model in models if "bill" in model], findings)
    scopes = scopes_of(rows, models, findings)
    _doubt_totals(models, [row for row in rows if is_meter(row.table)], scopes, findings)
    if all(model.text("bill") for model in models) and any(is_meter(row.table) for row in rows) and models:
        findings.add(problems.ONLY_LISTED_MODELS, Place(models[0].sheet), count=len(models))
    library = parts_list_of(book, parts, [], deepcopy(draft.bands), findings)
    library.producer = draft.info.text("producer")
    library.findings = list(only_at(findings, lambda place: bool(place and address(place) in library.rows)))
    others = list(only_at(findings, lambda place: not (place and address(place) in library.rows)))
    for sheet, index in library.rows:
        draft.bands[sheet].pop(index, None)
    return Factory(library.book_with(()), draft, models, rows, scopes, others), library


def _unshare(draft: Study, models: list[Row], findings: Findings) -> None:
    """Takes out of 基本信息 (basic information) the words that cannot be true of all the `models`."""
    info, names = draft.info, {name_key(model.text("product")) for model in models}
    differing: dict[Key, bool] = {"function": len(names) > 1, "specification": len(models) > 1}
    for key in (key for key, differs in differing.items() if differs and key in info.values):
        del info.values[key]
        if not all(key in model for model in models):
            findings.add(problems.TEXT_OF_ONE_MODEL, info.place(key), label=info.label(key))
    if draft.rows(Role.CLIENTS):
        info.values.pop("client", None)
        info.values.pop("client_email", None)


def _doubt_totals(models: list[Row], meters: list[Row], scoped: Container[Row], findings: Findings) -> None:
    """The whole works' output or meter, listed beside the models' own, has those in it already."""
    for model in models:
        if "bill" not in model and _WHOLE_WORKS.fullmatch(name_key(model.text("model"))):
            findings.add(problems.WHOLE_WITH_PARTS, model.place("model"), name=model.text("model"))
    for whole in (row for row in meters if row not in scoped):
        alike = (row for row in meters if row in scoped and row.values.get("unit") == whole.values.get("unit"))
        amounts = list(filter(None, (row.number("amount") for row in alike)))
        if len(amounts) > 1 and math.isclose(sum(amounts), whole.number("amount") or 0, rel_tol=1e-4):
            findings.add(problems.WHOLE_WITH_PARTS, whole.place("amount"), name=whole.name)


def _check_models(models: list[Row], draft: Study, findings: Findings) -> None:
    first: dict[str, Row] = {}
    for model in models:
        name = model.text("model")
        if name and (other := first.setdefault(name_key(name), model)) is not model:
            findings.add(problems.MODEL_TWICE, model.place("model"), name=name, other=other.place("model"))
        output_over_period(model, findings, draft.period)
