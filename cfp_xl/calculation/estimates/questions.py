"""A plain question for each thing that an open part lacks, in place of its rows' errors."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from cfp_xl.calculation.estimates.open_rows import opened
from cfp_xl.locale import questions as words
from cfp_xl.locale.findings.estimates import BOARD_MISSING, ROW_OPEN
from cfp_xl.locale.findings.factors import FACTOR_MISSING, PART_FACTOR_MISSING, UNIT_MISMATCH
from cfp_xl.model.findings import Finding, Findings
from cfp_xl.model.inventory.components import PartClass, PartName
from cfp_xl.model.inventory.estimates import Need, OpenRow
from cfp_xl.model.inventory.lines import Inventory
from cfp_xl.model.results.questions import Question, Urgency
from cfp_xl.model.text import Text, Words, join, say
from cfp_xl.model.units import MASS, PACKS, Unit
from cfp_xl.model.workbook.cells import Place
from cfp_xl.model.workbook.keys import TextKey
from cfp_xl.model.workbook.study import Study
from cfp_xl.reading.factory.library import board_code
from cfp_xl.reading.factory.question_list import namesakes
from cfp_xl.standards.tables.factory import REPLACES

_ASKING = {problem.code for problem in (FACTOR_MISSING, PART_FACTOR_MISSING, ROW_OPEN, BOARD_MISSING, UNIT_MISMATCH)}
_SIZES = {PartClass.PCB: words.BOARD_SIZE, PartClass.DISPLAY: words.SCREEN_SIZE, PartClass.FASTENER: words.SCREW_SIZE}
_NAMING: dict[Need, TextKey] = {Need.MATERIAL: "material", Need.FACTOR: "factor_name"}

_Errors = dict[Place, list[tuple[Finding, Place]]]  # by row


def _errors(findings: Findings) -> _Errors:
    errors: _Errors = defaultdict(list)
    for finding in (finding for finding in findings if finding.code in _ASKING):
        for place in finding.places:
            errors[place.row_start].append((finding, place))
    return errors


def _text(part: OpenRow, need: Need, unit: Unit | None, material: str) -> Text:
    each = words.EACH_UNIT(unit=unit.symbol) if unit and (unit.dimension in PACKS or not part.in_pieces) else words.EACH
    goods = part.activity and part.activity.component
    text = _SIZES.get(goods.part_class) if need is Need.SIZE and goods and goods.part_class else None
    unknown = words.UNKNOWN_MATERIAL(material=material) if material and need is Need.MATERIAL else ""
    return join((unknown, (text or words.QUESTIONS[need])(each=each)), "")


def _about_part(rows: Sequence[OpenRow], namesake: str, errors: _Errors, scale: float) -> Iterator[Question]:
    first, activities = rows[0], [row.activity for row in rows if row.activity]
    name, row = activities[0].part_name, activities[0].source_row
    # A name that is taken from a parts list has its error in that list's cell.
    cells = {each.place(key).row_start for each in activities for key in ("name", "unit", "material", "factor_name")}
    found = [pair for cell in cells for pair in errors.get(cell, ()) if pair[0].code != BOARD_MISSING.code]
    hint: Words = next((error.hint for error, _ in found if error.hint and error.code != UNIT_MISMATCH.code), "")
    unit, urgency = row.get("unit", Unit), Urgency.FIGURE if found else Urgency.ACCURACY
    for need in dict.fromkeys(need for each in rows for need in each.needs):
        note = {"needs": need.key, "namesake": namesake}
        if unit and need is Need.MASS and not first.in_pieces:
            note["per"] = say(unit.symbol, "en")
        if (key := _NAMING.get(need)) and key in row.listed:
            note[REPLACES + key] = row.text(key)
        yield Question(
            subject=join((name.name, name.details, name.code), " "),
            text=join((_text(first, need, unit, row.text("material")), hint if need in _NAMING else ""), ""),
            urgency=urgency,
            place=activities[0].place(),
            stake=sum(each.rough for each in rows) / scale or None if scale else None,
            part=name,
            need=need,
            note=note,
            replaces=frozenset((error.code, place) for error, place in found),
        )


def _about_board(board: OpenRow, study: Study, scale: float) -> Question:
    return Question(
        subject=join((words.BOARD, study.info.text("model")), " "),
        text=words.QUESTIONS[Need.BOARD],
        urgency=Urgency.FIGURE,
        place=board.place,
        stake=board.rough / scale if scale else None,
        part=PartName(board_code(study), "", "", ""),
        need=Need.BOARD,
        note={"needs": Need.BOARD.key},
        replaces=frozenset({(BOARD_MISSING.code, board.place)}),
    )


def _unweighed(inventory: Inventory) -> Iterator[OpenRow]:
    """Rows that have a factor for each kg, and no mass."""
    known = {row.activity for row in inventory.open_rows}
    for activity in dict.fromkeys(line.activity for line in inventory.open_lines if line.factor.per.dimension == MASS):
        if activity not in known and activity.mass is None and activity.amount:
            yield opened(activity, (Need.MASS,))


def about_parts(study: Study, inventory: Inventory, findings: Findings) -> Iterator[Question]:
    """The questions that a parts list can answer. Any other open row keeps its error."""
    open_rows = [*inventory.open_rows, *_unweighed(inventory)]
    if not open_rows:
        return
    errors, apart = _errors(findings), namesakes(study)
    counted = {line.activity for line in inventory.lines}
    scale = abs(inventory.sum()) + sum(row.rough for row in inventory.open_rows if row.activity not in counted)
    parts: dict[tuple[PartName, str], list[OpenRow]] = defaultdict(list)
    for row in open_rows:
        if row.activity and row.activity.table.goods:
            parts[row.activity.part_name, apart.get(row.activity.source_row, "")].append(row)
        # The answer adds one board, which is right only where amounts are for one product.
        elif not row.activity and study.declared.is_one_piece and not study.forms:
            yield _about_board(row, study, scale)
    for (_, namesake), rows in parts.items():
        for question in _about_part(rows, namesake, errors, scale):
            if question.urgency is Urgency.FIGURE or not study.reply_to(question.subject):
                yield question
