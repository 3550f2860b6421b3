"""The sheets with no stamp: ordinary input, by which a customer's own run takes a client's file for a supplier's."""

from collections.abc import Mapping, Sequence

from cfp_xl.locale import client as words
from cfp_xl.model.results.delivery import Card
from cfp_xl.model.results.disclosure import Disclosure
from cfp_xl.model.terms import Coverage, Scope, Stage
from cfp_xl.model.text import Text, Words, join
from cfp_xl.model.units import COUNT, PIECE, find_unit
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.tables import FORMAT_VERSION
from cfp_xl.standards.tables import columns
from cfp_xl.standards.tables.answers import SUPPLY_LIST
from cfp_xl.standards.tables.info import INFO
from cfp_xl.standards.tables.stages import MANUFACTURING, RAW_MATERIALS
from cfp_xl.writing import styles
from cfp_xl.writing.client.statements import FIELDS
from cfp_xl.writing.looks import input_sheet
from cfp_xl.writing.sections import Sections, Table
from cfp_xl.writing.workbook import Content, Workbook

_TABLES = {Stage.RAW_MATERIALS: RAW_MATERIALS, Stage.MANUFACTURING: MANUFACTURING}
_LABELS = [one.label for one in (columns.NAME, columns.AMOUNT, columns.UNIT, *columns.OWN_FACTOR, columns.SOURCE)]
_NAMES: tuple[Key, ...] = ("product", "model", "code", "producer")
_WIDTHS = (26, 8, 8, 20, 15, 16, 22)
_FIGURE = styles.CELL.but(align="center", num_format="0.00##")
_LOOKS = {"code": styles.TEXT.but(num_format="@"), "footprint": _FIGURE}


def _head(book: Workbook, widths: Sequence[float], guidance: Text, fields: Mapping[Key, Content]) -> Sections:
    """A sheet that starts as any input does, with its fields of 基本信息."""
    sheet = input_sheet(book.add_page(words.ROLL_UP), widths, INFO.title, guidance)
    for key, value in fields.items():
        sheet.line([(FIELDS[key].heading, styles.LABEL), (value, _LOOKS.get(key, styles.TEXT))], (1, sheet.last))
    return sheet


def write_roll_up(book: Workbook, shown: Disclosure) -> None:
    """A supplier's workbook with one row for each stage, which also runs by itself."""
    stages = [stage for stage in shown.standard.gate if stage in shown.stages]
    unit = book.say(_spelt(shown.declared.unit.symbol))
    # A study that stops short of the gate keeps its true boundary, which no customer's run accepts.
    partial = join(stage.label for stage in stages or shown.stages)
    fields: dict[Key, Content] = {
        "standard": shown.standard.citation,
        **{key: shown.field(key) for key in _NAMES},
        "declared_unit": f"1 {unit}",
        "boundary": Scope.CRADLE_TO_GATE.label if shown.gate else partial,
        "period": _period(shown),
        **_passed_on(shown),
        "format": FORMAT_VERSION,
        "edition": shown.library_edition,
    }
    sheet = _head(book, _WIDTHS, words.ROLL_UP_GUIDANCE if shown.gate else words.ROLL_UP_SHORT, fields)
    for stage in stages:
        name, each = words.STAGE_ROW(stage=shown.standard.stage_name(stage)), shown.stages[stage] / shown.declared.value
        factor = ((each, _FIGURE), f"kgCO2e/{unit}", Coverage.CRADLE_TO_GATE.label, words.STAGE_ROW_SOURCE)
        sheet.table(Table(_TABLES[stage].title, _LABELS, [(name, (1, styles.CENTRED), unit, *factor)]))
    sheet.page.print_setup(landscape=False, one_page=True)


def _spelt(symbol: Words) -> Words:
    """A multiple such as 万件 has no English spelling that the reader knows."""
    return symbol if isinstance(symbol, str) or find_unit(symbol.en) else symbol.zh


def _passed_on(shown: Disclosure) -> dict[Key, float]:
    """Each of them stands elsewhere in the client's file too, so none gives anything away."""
    gate, mass, rating = shown.gate, shown.contents.mass, shown.dqr
    is_gate_only = tuple(shown.stages) == shown.standard.gate
    values: dict[Key, float | None] = {
        "net_mass": mass / shown.declared.to(PIECE) if mass and shown.declared.unit.dimension == COUNT else None,
        "rating": round(rating.score, 2) if is_gate_only and not rating.provisional else None,
    }
    if gate:
        values["biogenic_part"] = gate.biogenic / shown.declared.value
        values["land_use_part"] = gate.land_use / shown.declared.value
        values["primary_share"] = round(gate.primary_share * 100, 1)
        values["estimated_share"] = round(gate.estimated_share * 100, 1)
        values["omitted_share"] = round((shown.left_out_at_gate or 0.0) * 100, 2)
        values["unsized_gaps"] = shown.unsized_at_gate
    return {**{key: value for key, value in values.items() if value}, "open_doubts": shown.open_doubts}


def _period(shown: Disclosure) -> str:
    return f"{shown.period.first} ~ {shown.period.last}" if shown.period else ""


def supply_row(shown: Disclosure) -> dict[Key, Words | float]:
    """A model's row in the supply list of a package. Its model stands in for a part code that is not known."""
    if shown.gate is None:
        return {}
    passed_on: dict[Key, float] = {
        "piece_mass" if key == "net_mass" else key: value for key, value in _passed_on(shown).items()
    }
    return {
        "code": shown.field("code") or shown.field("model") or shown.field("product"),
        "name": shown.field("product"),
        "footprint": shown.gate.total / shown.declared.value,
        "declared_unit": join(("1", _spelt(shown.declared.unit.symbol)), " "),
        "coverage": Coverage.CRADLE_TO_GATE.label,
        "period": _period(shown),
        **passed_on,
    }


def write_supply_list(book: Workbook, cards: Sequence[Card]) -> None:
    """A supplier's short answer, with a row for each model."""
    if not (rows := [card.supply for card in cards if card.supply]):
        return
    keys = list(dict.fromkeys(key for row in rows for key in row))
    widths = [24 if key in ("name", "period") else 16 for key in keys]
    sheet = _head(book, widths, words.ROLL_UP_GUIDANCE, {"producer": cards[0].sender["producer"]})
    cells = [[(row.get(key), _LOOKS.get(key, styles.TEXT)) for key in keys] for row in rows]
    sheet.table(Table(SUPPLY_LIST.title, [SUPPLY_LIST.by_key[key].heading for key in keys], cells))
    sheet.page.print_setup()
