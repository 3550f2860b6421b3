"""Choosing a list's columns: by the user's answer, by a known layout, or else by their headings and their cells."""

import re
from collections import Counter
from itertools import islice, permutations

from cfp_xl.factors.recognition import names_package
from cfp_xl.locale import bills as words
from cfp_xl.model.names import name_key
from cfp_xl.model.text import join
from cfp_xl.model.workbook.bills import Meaning
from cfp_xl.model.workbook.cells import column_letters
from cfp_xl.reading.bills import designators
from cfp_xl.reading.bills.columns import UNKNOWN, BillColumn, Columns
from cfp_xl.reading.bills.sections import MARKS, NAMING, Clues, Section, is_link, is_nothing
from cfp_xl.reading.parts.models import model_in, tokens
from cfp_xl.reading.parts.unknown import is_harmless, is_multiplied, is_running
from cfp_xl.reading.parts.vocabulary import Sense, class_named, is_qualified, read_heading, says, text_of

_SAMPLE = 200  # rows that a column is judged by
_NAMED_HEADINGS = 4  # in the subject of a question, by which one layout is told from another
_MODEL = re.compile(r"(?=.*[a-z])(?=.*[0-9])[!-~]{3,}")
_INFERRED = UNKNOWN.rank - 1
# A list may have several columns of these. Of any other meaning, one is used.
_MANY = {*NAMING, *MARKS, Meaning.CATEGORY, Meaning.SIZE, Meaning.PARENT, Meaning.VERSION, Meaning.IGNORED}


def read_columns(section: Section, clues: Clues) -> Columns:
    chosen = {name_key(name): meaning for name, meaning in clues.choices.columns.items()}
    # A subheading or a note stands alone in its row, and says nothing of its column.
    sample = dict(islice(((index, cells) for index, cells in section.rows.items() if len(cells) > 1), _SAMPLE))
    used = set[int]().union(*section.rows.values())
    columns, layout = Columns([], section.layout), section.layout
    headings = join(islice(section.headings.values(), _NAMED_HEADINGS))
    for index in (indexes := sorted(used.union(section.headings))):
        cells = {row: cells[index] for row, cells in sample.items() if index in cells and not is_nothing(cells[index])}
        text, letters = section.headings.get(index, ""), column_letters(index)
        heading, subject = read_heading(text), words.WHICH_COLUMN(heading=text or letters, headings=headings)
        keys = [name_key(at + name) for at in (f"{section.sheet.name}!", "") for name in (text, letters) if name]
        column = BillColumn(index, text, cells, len(sample), keys, subject, heading.unit)
        choice = next((chosen[key] for key in keys if key in chosen), None)
        if choice := choice or Meaning.find(clues.reply_to(subject)):
            column.take(Sense(-1000, choice))
            column.chosen = True
        elif index in used and layout and (sense := layout.sense_of(text)):
            column.take(sense)
            column.words = layout.words_of(text)
        elif index in used:
            column.take(next((sense for sense in heading.senses if column.fits(sense, clues.models)), UNKNOWN))
        # A title over the names may hold an ignored word by chance, as `Stockholm lamp` does.
        is_title = index == indexes[0] and column.meaning is Meaning.IGNORED and not (choice or heading.exact or layout)
        if is_title and not column.is_codes and column.share(class_named) > 0.6:
            column.sense = UNKNOWN
        columns.all.append(column)
    _find_levels(columns)
    _find_models(columns, section, clues.models)
    _infer_parent(columns, clues.models)
    _find_parents_own(columns)
    _find_batch(columns)
    _find_childs_quantity(columns)
    _find_links(columns)
    _infer_designators(columns)
    _choose_quantity(columns)
    _doubt_designators(columns)
    _infer_unit(columns)
    _infer_name(columns, headed=section.header is not None)
    _infer_words(columns)
    _keep_one_each(columns)
    for column in (each for each in columns.all if each.index in used and _is_open(each)):
        if not layout or says("scaling", column.heading) or (column.is_levels and not columns.first(Meaning.LEVEL)):
            found = (cells.get(column.index) for cells in section.rows.values() if len(cells) > 1)
            every = [cell for cell in found if cell and not is_nothing(cell)]
            kinds = set(map(text_of, every))
            if len(kinds) <= 3 and any(says("alternate", kind) for kind in kinds):
                _infer(column, Meaning.LINE_TYPE)
            elif column.sourcings >= 0.8 and len(kinds) > 1 and not columns.first(Meaning.SOURCING):
                _infer(column, Meaning.SOURCING)
            elif not (columns.first(Meaning.LEVEL) and says("of_levels", column.heading)):
                column.is_unsure = not is_harmless(column.heading, every, len(sample), clues.models)
    columns.known = {}
    return columns


def _is_open(column: BillColumn) -> bool:
    """Whether its heading is not understood, and its cells serve at most to describe the parts."""
    is_unused = column.meaning is Meaning.IGNORED or (column.meaning is Meaning.SPEC and bool(column.heading))
    return is_unused and not column.model and (column.sense.rank >= _INFERRED or column.sense.strength == "unsure")


def _unknown(columns: Columns) -> list[BillColumn]:
    return [column for column in columns.all if column.sense is UNKNOWN and column.cells and not column.model]


def _infer(column: BillColumn, meaning: Meaning, strength: str = "weak") -> None:
    column.sense, column.inferred = Sense(_INFERRED, meaning, strength), True


def _find_levels(columns: Columns) -> None:
    """Each level may have a column of marks, under its number or under one heading for all; or one of names."""
    named = [each for each in columns.all if says("of_levels", each.heading) and each.is_words and not each.chosen]
    rows = [row for column in named if column.share(lambda text: len(text.encode()) > 3) for row in column.cells]
    if len(named) > 1 and len(rows) == len(set(rows)) > 0.9 * named[0].rows:
        for column in named:
            column.sense = Sense(0, Meaning.NAME)
    run: list[BillColumn] = []
    for column in (each for each in columns.all if each.cells):
        is_headed = column.heading.isdigit() or (not column.heading and run and run[-1].index == column.index - 1)
        is_marks = is_headed and column.sense is UNKNOWN and all(len(text) <= 2 for text in column.texts)
        if (is_marks or column.meaning is Meaning.LEVEL) and all(column.cells.keys().isdisjoint(c.cells) for c in run):
            run.append(column)
    for column in run if len(run) > 1 else ():
        column.sense = Sense(0, Meaning.LEVEL)
    if not run and (dotted := next((column for column in _unknown(columns) if column.is_dotted), None)):
        _infer(dotted, Meaning.LEVEL)


def _find_models(columns: Columns, section: Section, models: frozenset[str]) -> None:
    """Each model may have a column of quantities, or of ticks beside one column of quantities."""
    named: dict[BillColumn, str] = {}
    for column in columns.all:
        is_free = column.sense is UNKNOWN or column.meaning is Meaning.QUANTITY
        if is_free and (column.numeric >= 0.8 or column.is_ticks or not column.cells) and not column.chosen:
            names = tokens(column.heading) | {name_key(word) for word in column.heading.split()}
            like = (name for name in names if _MODEL.fullmatch(name) and not read_heading(name).senses)
            if name := max(names & models or like, key=len, default=""):
                named[column] = name
    counted = columns.of(Meaning.QUANTITY)
    is_plain = len(named) > 1 and not section.layout and all(column in named for column in counted)
    if not (is_plain or models.intersection(named.values())):
        return
    for column, name in named.items():
        column.model, column.sense = name, UNKNOWN
    if numeric := [column for column in named if not column.is_ticks]:
        for column in counted:
            column.sense = Sense(0, Meaning.IGNORED)
        numeric[0].sense = Sense(0, Meaning.QUANTITY)


def _infer_parent(columns: Columns, models: frozenset[str]) -> None:
    """Where no heading names the parents: a column in runs, whose cells are other rows, models, or lists alike."""
    if columns.layout or columns.first(Meaning.PARENT):
        return
    unknown = [column for column in _unknown(columns) if column.is_words or column.is_numbers_of_parts]
    named = columns.of(Meaning.CODE, Meaning.NAME)
    items = [each for each in (*named, *columns.of(Meaning.DESCRIPTION)) or unknown if not each.is_in_runs]
    for column in (each for each in (*named, *unknown) if items and each.is_in_runs and not each.chosen):
        is_one, later = len(set(column.texts)) == 1, [each for each in items if each.index > column.index]
        twins = [each for each in later if column in named and (each.meaning is column.meaning or is_one)]
        is_of_product = says("product", column.heading) or says("product_code", column.heading)
        is_beside_child = not says("child", column.heading) and any(says("child", twin.heading) for twin in twins)
        if is_beside_child or (is_of_product and (twins or column in unknown)):
            column.sense = Sense(_INFERRED - 2, Meaning.PARENT)
            return
        is_open = not (is_one or columns.of(Meaning.LEVEL, Meaning.APPLIES))
        if is_open and any(_owns(column, each, models) for each in (later if column in named else items)):
            _infer(column, Meaning.PARENT, "guess")
            return


def _owns(column: BillColumn, items: BillColumn, models: frozenset[str]) -> bool:
    if len(column.cells) < 0.9 * len(items.cells) or column.share(lambda text: len(text.encode()) > 2) < 1:
        return False
    owners = Counter(item for _, item in set(zip(map(column.by_row.get, items.cells), items.texts, strict=True)))
    is_named = any(text in owners or model_in(text, models) for text in set(column.texts))
    return is_named or items.share(lambda item: owners[item] > 1) >= 0.5


def _find_parents_own(columns: Columns) -> None:
    """Beside a column of parents, a plain 物料名称 or 单位 may be the parent's. It changes only where that does."""
    parent = columns.first(Meaning.PARENT)
    if not parent or len(set(parent.texts)) == parent.rows:
        return
    for column, other in permutations(columns.of(*NAMING, Meaning.CODE, Meaning.UNIT), 2):
        is_first = column.meaning is other.meaning and column.index < other.index and not column.chosen
        if (
            is_first
            and parent.decides(column)
            and len(set(map(parent.by_row.get, column.cells))) <= len(other.cells) / 2
        ):
            column.sense = Sense(_INFERRED - 1, Meaning.IGNORED if column.meaning is Meaning.UNIT else Meaning.PARENT)
    # One parent may have several bills, each with its number.
    for column in (each for each in columns.all if _is_open(each) and says("bill_number", each.heading)):
        if column.is_in_runs and column.decides(parent):
            column.sense = Sense(-1, Meaning.VERSION)


def _find_batch(columns: Columns) -> None:
    """Beside a parent, 需用数量 is what 生产数量 of it need. Of two such bases, the later is the row's own."""
    found = sorted(columns.of(Meaning.QUANTITY), key=lambda column: column.index)
    made = [each for each in found if says("batch", each.heading) and not (says("needed", each.heading) or each.chosen)]
    counted = [column for column in found if column not in made]
    if not (made and counted and columns.first(Meaning.PARENT)) or columns.first(Meaning.BASE):
        return
    for column in made:
        column.sense = Sense(column.sense.rank, Meaning.IGNORED)
    if all(says("needed", column.heading) for column in counted):
        made[-1].sense = Sense(0, Meaning.BASE)
        counted[0].sense = counted[0].sense._replace(strength="sure")
    elif not any(says("per_parent", column.heading) or says("needed", column.heading) for column in counted):
        made[-1].is_unsure = set(made[-1].quantities.values()) != {1}


def _find_childs_quantity(columns: Columns) -> None:
    """A quantity among the parent's columns is the parent's. With no other, 子项基本数量 is no base."""
    childs, parent = [each for each in columns.all if says("child", each.heading)], columns.first(Meaning.PARENT)
    bases = [each for each in childs if each.meaning is Meaning.BASE and "基本" in each.heading and not each.chosen]
    if columns.layout or not (bases or any(each.meaning is Meaning.QUANTITY for each in childs)):
        return
    for column in columns.of(Meaning.QUANTITY):
        if parent and parent.index < column.index < childs[0].index and not column.chosen:
            column.sense, column.is_unsure = Sense(0, Meaning.IGNORED), set(column.quantities.values()) != {1}
    if bases and all(column.sense.strength == "batch" for column in columns.of(Meaning.QUANTITY)):
        bases[0].sense = Sense(0, Meaning.QUANTITY)


def _find_links(columns: Columns) -> None:
    """Whatever its heading, the column that holds the parents' numbers among others is that of the parts' own."""
    parents = {text for column in columns.of(Meaning.PARENT)[:1] for text in column.texts}
    loose = (*_unknown(columns), *columns.of(Meaning.MAKERS_NUMBER, Meaning.DESIGNATORS))
    if all(parents.isdisjoint(column.texts) for column in columns.of(Meaning.CODE, Meaning.NAME)):
        for column in [c for c in loose if c.is_varied and not (c.chosen or parents.isdisjoint(c.texts))][:1]:
            column.sense = Sense(0, Meaning.CODE if column.is_codes or columns.first(Meaning.NAME) else Meaning.NAME)


def _infer_designators(columns: Columns) -> None:
    """Lone numbers that all have one letter, such as L10 and L30, may as well be sizes or variants."""
    if not (columns.first(Meaning.DESIGNATORS) or columns.layout):
        found = [column for column in _unknown(columns) if len(column.cells) > 2 and column.is_designators]
        found = [each for each in found if len({re.sub("[0-9]", "", text) for text in each.texts}) > 1]
        if found:
            _infer(max(found, key=lambda column: len(set(column.texts))), Meaning.DESIGNATORS)


def _agreement(column: BillColumn, columns: Columns) -> float:
    """The share of rows in which the column gives the number of designators."""
    listed = columns.first(Meaning.DESIGNATORS)
    if not listed or not listed.cells:
        return 0.0
    same = sum(column.quantities.get(row) == designators.count(text_of(cell)) for row, cell in listed.cells.items())
    return same / len(listed.cells)


def _doubt_designators(columns: Columns) -> None:
    """Codes such as `A100` look like designators, but do not add up to the quantities."""
    listed, counted = columns.first(Meaning.DESIGNATORS), columns.first(Meaning.QUANTITY)
    is_weak = listed and listed.sense.strength == "weak" and listed.is_codes
    if listed and is_weak and counted and counted.numeric > 0.5 and _agreement(counted, columns) < 0.6:
        listed.sense = listed.sense._replace(meaning=Meaning.CODE)


def _follows(other: BillColumn, taken: BillColumn, columns: Columns) -> bool:
    """Whether a second column of quantities is only worked out from the one taken: for a batch, or with its scrap."""
    if says("gross", other.heading) or says("gross", taken.heading) or columns.of(Meaning.SCRAP, Meaning.BASE):
        return True
    both = (row for row, each in taken.quantities.items() if each and other.quantities.get(row))
    return len({round(other.quantities[row] / taken.quantities[row], 2) for row in both}) < 2


def _choose_quantity(columns: Columns) -> None:
    found = columns.of(Meaning.QUANTITY)
    if not found:
        _infer_quantity(columns)
        return
    fullest, has_scrap = max(len(column.quantities) for column in found), bool(columns.first(Meaning.SCRAP))
    levels = columns.first(Meaning.LEVEL)
    pairs = ((each, total) for each, total in permutations(found, 2) if each.quantities != total.quantities)
    products = {
        total for each, total in pairs if levels and is_multiplied(levels.cells, each.quantities, total.quantities)
    }

    def merit(column: BillColumn) -> tuple[bool, bool, bool, bool, bool, int]:
        sparse, spare = 2 * len(column.quantities) < fullest, says("gross", column.heading) == has_scrap
        disagrees = _agreement(column, columns) < 0.8
        is_derived = column in products or (column.is_cumulative and not columns.layout)
        return not column.chosen, is_derived, disagrees and not columns.layout, sparse, spare, column.sense.rank

    taken = min(found, key=merit)
    is_known = bool(taken.chosen or columns.layout)
    if is_qualified(taken.heading) and not (is_known or taken.model):
        taken.sense = taken.sense._replace(strength="guess")
    columns.is_per_parent = is_known or bool(products)
    for other in (column for column in found if column is not taken):
        if not is_known and merit(other) == merit(taken) and other.quantities != taken.quantities:
            columns.other_quantities.append(other)
        elif not (columns.is_per_parent or other.sense.strength == "batch" or _follows(other, taken, columns)):
            other.is_unsure = _agreement(taken, columns) < 0.8
        other.sense = Sense(other.sense.rank, Meaning.IGNORED)


def _infer_quantity(columns: Columns) -> None:
    """`Number` may head running numbers, codes or counts; so may a heading that is unknown."""
    weak = [c for c in columns.of(Meaning.CODE) if c.sense.strength == "weak" and 1 in c.quantities.values()]
    found = [column for column in (*_unknown(columns), *weak) if column.is_counts and not is_running(column.texts)]
    if columns.first(Meaning.DESIGNATORS):
        found = [column for column in found if _agreement(column, columns) >= 0.6]
    if found:
        # A quantity stands before its unit, and a level or a group in the first column.
        units = {column.index - 1 for column in columns.all if column.is_units}
        taken = max(found, key=lambda c: (_agreement(c, columns), c.index in units, len(c.quantities), c.index > 0))
        is_borne_out = columns.first(Meaning.DESIGNATORS) is not None
        _infer(taken, Meaning.QUANTITY, "guess" if taken.heading and not is_borne_out else "weak")
        columns.other_quantities = [c for c in found if c.quantities != taken.quantities and not is_borne_out]


def _infer_unit(columns: Columns) -> None:
    if not columns.first(Meaning.UNIT):
        # An export's headings may have slipped, so that Status stands over its units.
        loose = (*_unknown(columns), *(column for column in columns.of(Meaning.STATE) if not column.chosen))
        if column := next((each for each in loose if each.is_units), None):
            _infer(column, Meaning.UNIT)


def _unlike_names(column: BillColumn) -> tuple[bool, bool]:
    return column.is_codes, column.share(class_named) < 0.5


def _infer_name(columns: Columns, *, headed: bool) -> None:
    """Where no heading names the parts, `Material` or `Type` does, or else the first column of words."""
    name, description = columns.first(Meaning.NAME), columns.first(Meaning.DESCRIPTION)
    if name and description and name.is_numbers_of_parts and not (name.chosen or columns.first(Meaning.PACKAGE)):
        name.sense = name.sense._replace(meaning=Meaning.CODE)  # A PLM system calls a part's number its name.
    if columns.of(*NAMING):
        is_named = columns.of(Meaning.NAME, Meaning.VALUE, Meaning.DESCRIPTION, Meaning.DESIGNATORS) or columns.layout
        full = (each for each in _unknown(columns) if len(each.cells) >= 0.9 * each.rows and not each.is_in_runs)
        if not is_named and (name := next((each for each in full if each.share(class_named) >= 0.5), None)):
            _infer(name, Meaning.NAME, "guess")
        return
    unknown = [column for column in _unknown(columns) if column.is_words and not column.share(is_link)]
    if len(unknown) > 1 and unknown[0].is_numbers_of_parts and not columns.of(Meaning.CODE):
        _infer(unknown.pop(0), Meaning.CODE)
    known = [each for each in columns.of(Meaning.MATERIAL, Meaning.CODE) if each.is_words and not each.chosen]
    # Numbers name the parts only for want of words that differ from row to row.
    varied = sorted((each for each in (*known, *unknown) if each.is_varied), key=_unlike_names)
    if name := next(iter((*varied, *unknown)), None):
        for other in [] if headed else [each for each in unknown if each is not name][:3]:
            _infer(other, Meaning.SPEC)
        _infer(name, Meaning.NAME)


def _infer_words(columns: Columns) -> None:
    """An unknown heading over words such as `0603`, `6061 Aluminium` or `motor` still tells what the parts are."""
    on_board, counted = columns.first(Meaning.DESIGNATORS), columns.first(Meaning.QUANTITY)
    named = {row for column in columns.of(*NAMING, Meaning.DESIGNATORS) for row in column.cells}
    nameless = counted.cells.keys() - named if counted else set()
    for column in _unknown(columns):
        may_describe = len(column.cells) > 2 and not (columns.layout or column.share(is_link))
        is_first = may_describe and not columns.of(Meaning.DESIGNATORS, Meaning.SPEC, Meaning.DESCRIPTION)
        known = sum(class_named(text_of(column.cells[row])) is not None for row in nameless & column.cells.keys())
        if may_describe and on_board and not columns.first(Meaning.PACKAGE) and column.share(names_package) >= 0.5:
            _infer(column, Meaning.PACKAGE)
        elif (is_first and column.share(class_named) > 0.6) or 2 * known > len(nameless) > 1:
            _infer(column, Meaning.SPEC)
            nameless -= column.cells.keys()


def _keep_one_each(columns: Columns) -> None:
    for meaning in (each for each in Meaning if each not in _MANY):
        found = columns.of(meaning)
        rows = [row for column in found for row in column.cells]
        if meaning is Meaning.LEVEL and len(rows) == len(set(rows)):
            continue  # Each level has a column of its own.
        for other in found[1:]:
            if meaning is Meaning.SCRAP and (other.texts != found[0].texts or found[0].chosen):
                continue  # One loss comes on top of another.
            # A second package or part number still tells what the part is.
            if meaning in (Meaning.PACKAGE, Meaning.CODE) and other.is_words and not columns.layout:
                other.sense = Sense(_INFERRED, Meaning.MAKERS_NUMBER)
            else:
                is_twin = found[0].texts == other.texts and meaning is not Meaning.SCRAP
                is_spare = is_twin or meaning in (Meaning.LEVEL, Meaning.UNIT)
                other.sense = Sense(0 if is_spare or columns.layout else _INFERRED, Meaning.IGNORED)
