"""The parts lists that serve a study fill the blanks of its bill."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from cfp_xl.locale.findings import factory as problems
from cfp_xl.model.findings import Findings, Severity
from cfp_xl.model.inventory.components import PartClass
from cfp_xl.model.names import name_key
from cfp_xl.model.terms import Term
from cfp_xl.model.text import Words, figure, join
from cfp_xl.model.units import PIECE, FactorUnit, Unit, find_unit
from cfp_xl.model.workbook.cells import Book, Place
from cfp_xl.model.workbook.factory import InputFile
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.model.workbook.study import Band, Study
from cfp_xl.model.workbook.tables import Role
from cfp_xl.reading.answers.questions import NO_BOARD, with_unit
from cfp_xl.reading.factory.parts_list import PartsList, note_of
from cfp_xl.reading.factory.places import Move, address, addresses, move_rows, moved, take
from cfp_xl.reading.factory.question_list import namesakes
from cfp_xl.reading.works import settle
from cfp_xl.standards.tables.factory import REPLACES

FACTOR_KEYS: tuple[Key, ...] = ("factor_name", "factor_value", "factor_unit", "coverage", "source")
_SUPPLY_KEYS: tuple[Key, ...] = ("supplier", "supplier_email", "mode", "vehicle", "distance")
_PART_KEYS: tuple[Key, ...] = ("piece_mass", "part_class", "material", "forming", "sourcing", "recycled")


@dataclass(slots=True)
class _Use:
    """One list, while it serves one study."""

    library: PartsList
    home: Move
    producer: str  # the study's
    namesakes: Mapping[Row, str]
    taken: list[Row] = field(default_factory=list)

    def entries(self, row: Row) -> list[Row]:
        entries = self.library.entries(row)
        if self.library.answers_of is None:
            return entries
        own = ("", self.namesakes.get(row))
        return [one for one in _of(self.producer, entries) if note_of(one).get("namesake", "") in own]


def _of(producer: str, answers: Iterable[Row]) -> list[Row]:
    return [row for row in answers if name_key(row.text("producer")) == name_key(producer)]


def add_replies(study: Study, file: InputFile, library: PartsList) -> list[Row]:
    """Gives `study` its producer's answers, and returns their rows in the list."""
    rows = _of(study.info.text("producer"), library.replies)
    move_rows(copies := list(map(replace, rows)), file.home)
    study.tables.setdefault(Role.CONFIRMATIONS, []).extend(copies)
    return rows


_Entry = tuple[_Use, Row]


def fill_blanks(
    study: Study, own: PartsList | None, others: Sequence[tuple[InputFile, PartsList]], findings: Findings
) -> Book | None:
    """Fills `study`'s bought parts from the factory's `own` list and the `others`, which join `study.files`.

    Returns the factory's workbook, with the rows of its own list that were used.
    """
    producer, apart = study.info.text("producer"), namesakes(study) if others else {}
    uses = [_Use(own, lambda place: place, producer, apart)] if own else []
    uses += [_Use(library, file.home, producer, apart, add_replies(study, file, library)) for file, library in others]
    for row in study.activity_rows() if uses else ():
        if row.table.goods and row.get("part_class", PartClass) is not PartClass.NONE:
            _fill(row, uses, findings)
    _add_board(study, uses, findings)
    settle(study, findings)
    for use in uses:
        _add_factors(use, study)
        _include_findings(use, findings)
    for (file, library), use in zip(others, uses[bool(own) :], strict=True):
        if use.taken or file.copies:
            study.files.append(replace(file, book=library.book_with(addresses(use.taken)), bands=library.bands))
    if own is None:
        return None
    for sheet, index in (used := addresses(uses[0].taken) & own.rows):
        study.bands.setdefault(sheet, {})[index] = Band.DATA
    return own.book_with(used)


def _include_findings(use: _Use, findings: Findings) -> None:
    """Those of the rows that were used, and errors outside all rows, which may have spoilt any of them."""
    used = addresses(use.taken)
    for finding in use.library.findings:
        is_error = finding.severity is Severity.ERROR
        places = [
            at for at in finding.places if address(at) in used or (is_error and address(at) not in use.library.rows)
        ]
        if places:
            findings.include(moved(replace(finding, place=places[0], also=places[1:]), use.home))


def _fill(row: Row, uses: list[_Use], findings: Findings) -> None:
    entries = [(use, entry) for use in uses for entry in use.entries(row)]
    for use in () if entries else uses:
        if near := use.library.near_miss(row):
            values = {"theirs": near.text("code"), "ours": row.text("code"), "other": use.home(near.place("code"))}
            findings.add(problems.CODE_NEARLY, row.place("code"), (), **values)
    given: set[Key] = set()
    for use, entry in entries:
        use.taken.append(entry)
        given.update(entry.values, entry.faulty)
    for key in (*_PART_KEYS, *_SUPPLY_KEYS):
        if key in given and (agreed := _agreed(entries, (key,), row, findings)) and _is_wanted(row, key):
            use, entry = agreed
            take(row, key, entry, use.home)
            if key == "piece_mass" and key in row.listed:
                _weigh_by_unit(row, entry)
    if agreed := _agreed(entries, ("size",), row, findings):
        use, entry = agreed
        size = with_unit(entry.text("size"), note_of(entry).get("needs", "").split())
        row.values["spec"] = f"{row.text('spec')} {size}".strip()
        row.elsewhere["size"] = use.home(entry.place("size"))
        row.listed.add("size")
    # A factor's cells go together: a list's 因子值 must not beat the row's own 排放因子.
    agreed = _agreed(entries, FACTOR_KEYS[:2], row, findings)
    if agreed and not any(key in row for key in FACTOR_KEYS[:2]):
        for key in FACTOR_KEYS:
            take(row, key, agreed[1], agreed[0].home)


def _weigh_by_unit(row: Row, entry: Row) -> None:
    """For goods in metres or litres, the list of open parts asks for the mass of one such unit."""
    per, unit, amount = find_unit(note_of(entry).get("per", "")), row.get("unit", Unit), row.number("amount")
    if per and unit and amount is not None and per.dimension == unit.dimension and "piece_mass" in row.values:
        row.values["row_mass"] = row.values["piece_mass"] * amount * unit.per(per)
        row.elsewhere["row_mass"] = row.elsewhere["piece_mass"]


def board_code(study: Study) -> str:
    """The code under which a parts list gives the bare board that a model's bill lacks."""
    return f"PCB@{study.info.text('model') or study.info.text('product')}"


def _add_board(study: Study, uses: list[_Use], findings: Findings) -> None:
    """One board in each product, as a last row of its goods. A size of 0 says that there is none."""
    goods = [row for row in study.rows(Role.ACTIVITIES, Role.PARTS) if row.table.goods]
    if not (uses and goods):
        return
    board = Row(goods[0].table, "", 0, {}, {"code": board_code(study)})
    answers = [(use, one) for use in uses for one in use.entries(board) if "size" in one or "piece_mass" in one]
    if not answers:
        return
    use, entry = answers[-1]  # The later answer holds.
    home = use.home(entry.place("code"))
    board = replace(board, sheet=home.sheet, index=entry.index, columns={"name": home.column}, file=home.file)
    count = 0.0 if name_key(entry.text("size")) in NO_BOARD else 1.0
    board.values |= {"name": entry.name or "PCB", "part_class": PartClass.PCB, "amount": count, "unit": PIECE}
    _fill(board, uses, findings)
    del board.values["code"]  # It is no code that a supplier knows.
    study.tables[board.table.role].append(board)


def _is_wanted(row: Row, key: Key) -> bool:
    if key == "piece_mass":
        return "row_mass" not in row
    if key == "vehicle":  # Its factor comes before the mode's, so it must not overrule the row's own mode.
        return "mode" not in row or "mode" in row.listed
    return key in _PART_KEYS or not (row.is_further_leg or (key.startswith("supplier") and "supply_share" in row))


def _agreed(entries: list[_Entry], keys: tuple[Key, ...], row: Row, findings: Findings) -> _Entry | None:
    """The entry that gives `keys`, if any does. Several must agree."""
    giving = [(use, entry) for use, entry in entries if any(key in entry for key in keys)]
    if len(giving) > 1:
        # Where a question was answered twice, the later answer holds.
        earlier = [one for one in giving if one[0].library.answers_of is not None][:-1]
        giving = _not_replaced([one for one in giving if not any(one is other for other in earlier)], keys)
    for other in giving[1:]:
        (first, place), (second, there) = (_stated(one, keys) for one in (giving[0], other))
        spoilt = (giving[0][1].faulty | other[1].faulty) & {*keys, "factor_unit"}
        if not spoilt and not all(_same(giving[0][1], other[1], key) for key in keys):
            name, label = join((row.text("code"), row.name), " "), other[1].label(keys[0])
            finding = problems.LISTS_DISAGREE.at(place, name=name, label=label, first=first, second=second, other=there)
            findings.include(replace(finding, also=[there]), (place, there))
    return next(iter(giving), None)


def _not_replaced(giving: list[_Entry], keys: tuple[Key, ...]) -> list[_Entry]:
    """Without the entries whose answer was of no use, where a later list of open parts has asked for it again."""
    replaced = {(key, name_key(note_of(entry).get(REPLACES + key, ""))) for _, entry in giving for key in keys}

    def is_replaced(entry: Row) -> bool:
        return any(isinstance(text := entry.values.get(key), str) and (key, name_key(text)) in replaced for key in keys)

    return [(use, entry) for use, entry in giving if not is_replaced(entry)] or giving


def _same(first: Row, second: Row, key: Key) -> bool:
    ours, theirs = first.values.get(key), second.values.get(key)
    if isinstance(ours, str) and isinstance(theirs, str):
        return name_key(ours) == name_key(theirs)
    if not (isinstance(ours, float) and isinstance(theirs, float)):
        return ours is theirs
    unit, other = (row.get("factor_unit", FactorUnit) if key == "factor_value" else None for row in (first, second))
    if unit and other:
        ours, theirs = ours * unit.kilograms, theirs * other.kilograms * unit.per.per(other.per)
    return math.isclose(ours, theirs, rel_tol=1e-9)


def _stated(source: _Entry, keys: tuple[Key, ...]) -> tuple[Words, Place]:
    use, entry = source
    key = next(key for key in reversed(keys) if key in entry)
    value = entry.values.get(key, "")
    text = value.label if isinstance(value, Term) else figure(value) if isinstance(value, float) else str(value)
    return text, use.home(entry.place(key))


def _add_factors(use: _Use, study: Study) -> None:
    """The rows of a list's own 排放因子 table that its parts name. The calculation reports any that clash."""
    names = {name_key(entry.text(key)) for entry in use.taken for key in ("factor_name", "material")}
    present = study.tables.setdefault(Role.FACTORS, [])
    for row in (row for name in sorted(names) for row in use.library.factors.get(name, ())):
        keys: tuple[Key, ...] = ("name", "gas", "factor_value")
        if not any(all(_same(row, other, key) for key in keys) for other in present):
            present.append(replace(row))
            move_rows(present[-1:], use.home)
            use.taken.append(row)


def drop_listed_factor(row: Row) -> None:
    for key in row.listed.intersection(FACTOR_KEYS):
        row.values.pop(key, None)
        row.elsewhere.pop(key, None)
        row.faulty.discard(key)
    row.listed.difference_update(FACTOR_KEYS)
