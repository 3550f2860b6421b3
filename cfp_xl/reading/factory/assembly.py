"""One model's study, from the factory's rows for it and its own bill or workbook."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from cfp_xl.locale import factory as words
from cfp_xl.locale.findings import factory as problems
from cfp_xl.model.findings import Finding, Findings, only_at
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Stage
from cfp_xl.model.text import Lang, say
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.factory import FactoryModel
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.standard import Standard
from cfp_xl.model.workbook.study import Study
from cfp_xl.model.workbook.tables import Role, Table
from cfp_xl.reading.factory.meters import BEARER_KEYS, allocate, meters_of
from cfp_xl.reading.factory.own_files import Own
from cfp_xl.reading.factory.places import address, addresses, moved, take
from cfp_xl.reading.factory.scope import group_of, rows_for
from cfp_xl.reading.factory.workbook import Factory
from cfp_xl.reading.study import stated_standard
from cfp_xl.reading.tables.boundary import read_boundary
from cfp_xl.reading.tables.masses import settle_product_masses
from cfp_xl.reading.tables.parameters import read_parameters
from cfp_xl.reading.tables.schemas import validate
from cfp_xl.reading.tables.values import Parser
from cfp_xl.standards.tables.factory import is_meter
from cfp_xl.standards.tables.info import INFO

# A model's own workbook adds these rows to the factory's. Any other table of it takes the factory's place.
_ADDING = (Role.OMITTED, Role.CONFIRMATIONS)
_DISPOSAL = (Role.ACTIVITIES, Stage.END_OF_LIFE)


def model_findings(factory: Factory, position: int, rows: list[Row]) -> Iterator[Finding]:
    """The factory workbook's findings, without those in rows that are only for other models."""
    others = addresses([*factory.rows, *factory.models]) - addresses([*rows, factory.models[position]])
    peers = {at for row in rows if is_meter(row.table) for at in factory.bearers(row)}
    shares = [(factory.models[at], key) for at in peers for key in BEARER_KEYS]
    names: list[tuple[Row, Key]] = [(model, key) for model in factory.models for key in ("model", "series")]
    names += [(row, "applies") for row in factory.rows]
    cells = {row.place(key) for row, key in shares + names if row.has_column(key)}
    return only_at(factory.findings, lambda place: not place or address(place) not in others or place in cells)


def model_study(factory: Factory, position: int, its_own: Own, findings: Findings) -> Study:
    """Changes `factory`'s rows, so each model needs its own copy."""
    model, draft, (bill, own, found) = factory.models[position], factory.draft, its_own
    shared = rows_for(position, factory.rows, factory.scopes)
    replacing = {group_of(row) for row in own.rows(*own.tables) if not _adds(row)}
    if any(form.stage is Stage.END_OF_LIFE for form in own.forms):
        replacing |= {group_of(row) for row in shared if (row.table.role, row.table.stage) == _DISPOSAL}
    shared = [row for row in shared if row.table.role is Role.USE or group_of(row) not in replacing]
    for finding in model_findings(factory, position, shared):
        findings.include(finding)
    for finding in found:
        findings.include(moved(finding, bill.home, model.place("bill")))

    info = _info(factory, model, own.info, findings)
    standard = stated_standard(info, findings)
    kept, meters = set(shared), meters_of(factory, shared)
    tables: dict[Role, list[Row]] = {}
    for above, row in pairwise(factory.rows):
        row.carries_on &= above in kept
    for row in (*own.rows(*own.tables), *shared, *allocate(factory, position, shared, findings)):
        tables.setdefault(row.table.role, []).append(row)
    use = _use(standard, model, [row for row in tables.pop(Role.USE, []) if row in kept], own, findings)
    headers = {Stage.USE: model.place("years", "model"), **draft.headers, **own.headers}
    study = Study(standard, info, read_boundary(info, standard, findings), use, tables, own.forms, draft.bands, headers)
    if Stage.USE not in study.boundary and use and not own.tables.get(Role.USE):
        study.use = None  # The list of models may give a life for all, whatever this model's boundary is.
    study.files, study.model = [bill], FactoryModel(model.text("model"), meters, factory.strangers(model))
    settle_product_masses(study, findings)
    _name_functional_unit(study, model, factory.lang)
    return study


def _adds(row: Row) -> bool:
    return row.table.role in _ADDING or row.table.stage is Stage.MANUFACTURING


def _merged(table: Table, home: Row, layers: Sequence[Row]) -> Row:
    """The fields of `table`, each from the last of `layers` that fills it in. A blank one keeps a cell to point at."""
    row = Row(table, home.sheet, home.index, {}, file=home.file)
    for key in (field.key for field in table.fields):
        for layer in reversed(layers):
            take(row, key, layer)
        for layer in () if key in row else layers:
            if layer.has_column(key) and (layer.columns or key not in row.elsewhere):
                row.elsewhere[key] = layer.place(key)
    return replace(row, listed=set())


def _info(factory: Factory, model: Row, own: Row, findings: Findings) -> Row:
    theirs, ours = own.text("model"), model.text("model")
    if theirs and name_key(theirs) != name_key(ours):
        findings.add(problems.BILL_OF_OTHER_MODEL, own.place("model"), theirs=theirs, ours=ours)
    own = replace(own, values={key: value for key, value in own.values.items() if key != "model"})
    info = _merged(INFO, factory.draft.info, [factory.draft.info, model, own])
    pair: tuple[Key, ...] = ("client", "client_email")  # A name and its address come from one place.
    home = next((layer for layer in (own, model) if any(key in layer for key in pair)), info)
    info.values = {key: value for key, value in info.values.items() if key not in pair or key in home}
    if model.number("output") == 0 and "output" not in own:
        del info.values["output"]  # Nothing can be divided by it; a meter that needs it reports that.
    return info


def _use(standard: Standard, model: Row, shared: list[Row], own: Study, findings: Findings) -> Row | None:
    parser = Parser(findings)
    before, after = (read_parameters(rows, parser, findings) for rows in (shared, own.tables.get(Role.USE, [])))
    validate(filter(None, (before, after)), findings)
    parser.finish()
    table = next(table for layout in standard.sheets for table in layout.tables if table.role is Role.USE)
    use = _merged(table, model, list(filter(None, (before, model, after))))
    use.elsewhere.setdefault("name", Place(model.sheet, model.index, model.columns["model"]))
    return use if use.values or use.faulty else None


def _name_functional_unit(study: Study, model: Row, lang: Lang) -> None:
    info = study.info
    if "functional_unit" in info or not study.declared.is_one_piece:
        return
    years = study.use.number("years") if study.use else None
    if years is None and Stage.USE in study.boundary:
        kind = study.product_type
        years = kind.defaults.get("years") if kind else None
    text = words.FUNCTIONAL_UNIT_WITH_LIFE if years else words.FUNCTIONAL_UNIT
    info.values["functional_unit"] = say(text(product=info.text("product") or model.text("model"), years=years), lang)
    info.elsewhere.setdefault("functional_unit", model.place("product", "model"))
