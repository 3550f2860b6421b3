"""The sizes and ratings of the parts that do not sit on a board, and of the board itself."""

import math
import re
from dataclasses import replace

from cfp_xl.factors.recognition.electronics import memory_gb
from cfp_xl.factors.recognition.quantities import count, lone_lengths, measure, measures, without
from cfp_xl.factors.recognition.vocabulary import marked
from cfp_xl.model.inventory.components import Component, Description, PartClass

_BOARD_THICKNESSES = (0.4, 0.6, 0.8, 1.0, 1.2, 1.5, 1.6, 2.0, 2.4)
_CELL_FORMAT = (
    r"(?<![\d.])(1[0468][3456][0-9]0|2[016][67][05]0|32[67][05]0|46[89][05]0?)(?![\d.]| ?mah)"
    r"|(?<![a-z])([cb]r\d{4}|cr123a?|lir\d{4}|lr44|lr1130|aaa?)(?![a-z\d])"
)
_NEMA_SIDES: dict[float | None, float] = {
    8: 20,
    11: 28,
    14: 35,
    17: 42,
    23: 57,
    24: 60,
    34: 86,
}  # as the trade calls them
_LEAST_MAINS_VOLTS = 100
_SHORTEST_WIRE_MM = 20  # a smaller length is a pitch or a diameter
_LONGEST_STEPPER_MM = 160  # a greater length is its lead's
_THICKEST_SHEET_MM = 12


def board(part: Component, row: Description, text: str) -> Component:
    """A panel's count divides the size only where the size is said to be the panel's."""
    boards, text = count("panel-grid", text) or count("panel", text), without("panel-grid", text)
    size, thickness = list(measures("sides", text)), measure("thickness", text)
    if len(size) == 3:
        thinnest = size.pop(size.index(min(size)))
        thickness = thickness or thinnest
    is_panel = bool(size) and tuple(size) == measures("panel-sides", text)
    return replace(
        part,
        size_mm=tuple(size) if boards or not is_panel else (),
        diameter_mm=None if size else measure("diameter", text),
        thickness_mm=thickness or next((mm for mm in lone_lengths(text) if mm in _BOARD_THICKNESSES), None),
        layers=count("layers", text),
        boards_per_panel=boards if is_panel else None,
    )


def battery(part: Component, row: Description, text: str) -> Component:
    found, volts = re.search(_CELL_FORMAT, text), measure("volts", text)
    cell = found[0].upper() if found else marked("cell", text)
    if (
        not (cell or part.size_mm)
        and part.variety in ("", "li-ion", "li-polymer")
        and (size := measures("pouch", text))
    ):
        part = replace(part, variety="li-polymer", size_mm=size)
    cell = cell or ("9V" if volts == 9 and part.variety in ("", "alkaline", "zinc") else "")
    return replace(
        part,
        variety=part.variety or marked("chemistry", cell),
        package=cell or None,
        voltage_v=volts,
        capacity_mah=measure("mah", text),
        energy_wh=measure("wh", text),
        cells=count("pack", text),
    )


def display(part: Component, row: Description, text: str) -> Component:
    """`128x64` is pixels, so a size counts only with its unit."""
    with_unit = re.search(r"[\d.]+(?:mm)? ?[x*×] ?[\d.]+(?:(?:mm)? ?[x*×] ?[\d.]+)? ?[mc]m", text)
    size = measures("sides", with_unit[0]) if with_unit else ()
    return replace(part, diagonal_in=measure("diagonal", text), size_mm=size)


def module(part: Component, row: Description, text: str) -> Component:
    if part.variety in ("memory", "ssd", "hdd", "card"):
        return replace(part, size_mm=(), memory_gb=memory_gb(row, in_bits=False))
    if part.variety in ("adapter", "power-supply", "converter"):
        rated = measures("rated", re.split("输出|output", text)[-1])
        output = round(math.prod(rated), 3) if rated and rated[0] < _LEAST_MAINS_VOLTS else None
        return replace(part, size_mm=(), power_w=measure("watts", text) or output or measure("series-watts", text))
    # A camera's 640x480 and a keypad's 4x4 are no sizes.
    is_sized = re.search("mm|_l", text) or part.variety in ("board", "main", "power")
    return part if is_sized else replace(part, size_mm=())


def motor(part: Component, row: Description, text: str) -> Component:
    """A fan or a stepper may be named for the side of its square frame alone."""
    if part.variety == "fan":
        sides = tuple(lone_lengths(text, 20, 200)[:1]) * 2
        return replace(part, size_mm=measures("fan", text) or part.size_mm or sides)
    nema, named = _NEMA_SIDES.get(measure("nema", text)), measures("stepper", text)
    is_stepper = part.variety == "stepper" or (not part.variety and (nema or (len(named) == 2 and named[0] == 42)))
    if not (is_stepper and (side := nema or measure("stepper", text))):
        return replace(part, diameter_mm=measure("diameter", text))
    long = named[-1] if named and named[-1] != side else measure("length", text)
    long = long if long and long < _LONGEST_STEPPER_MM else None
    return replace(part, variety="stepper", size_mm=part.size_mm or (side, side), length_mm=long)


def acoustic(part: Component, row: Description, text: str) -> Component:
    across = measure("diameter", text)
    if not (part.size_mm or across):
        inches = measure("diagonal", text)
        # A bare length may be the lead's, which is longer than most speakers are wide.
        lone = [] if re.search("线|wire|lead|cable", text) else lone_lengths(text, 4, 400)
        across = round(inches * 25.4, 1) if inches else next(iter(lone), None)
    return replace(part, size_mm=() if across else part.size_mm, diameter_mm=across)


def cable(part: Component, row: Description, text: str) -> Component:
    usual = (count("cores", text) or count("pins", text), measure("section", text))
    cores, section = measures("cores-by-section", text) or usual
    if not section and (gauge := measure("awg", text)):
        # By the gauge's definition: 36 AWG is 0.127 mm across, and 39 steps make a wire 92 times as thick.
        section = round(math.pi / 4 * (0.127 * 92 ** ((36 - gauge) / 39)) ** 2, 4)
    stated = [mm for mm in measures("length", text) if mm >= _SHORTEST_WIRE_MM]
    long = max(stated or lone_lengths(text, _SHORTEST_WIRE_MM), default=None)
    return replace(part, size_mm=(), length_mm=long, conductor_mm2=section, cores=int(cores) if cores else None)


def fastener(part: Component, row: Description, text: str) -> Component:
    across, long = measure("diameter", text), measure("length", text)
    if thread := measures("thread", text):
        across, long = thread if len(thread) == 2 else (thread[0], long)
    elif number := measure("numbered-thread", text):
        across = round((0.060 + 0.013 * number) * 25.4, 2)  # ASME B1.1: size 0 is 0.060 in, in steps of 0.013
    elif len(part.size_mm) == 2 and part.variety in ("screw", "pin", "rivet", "standoff"):
        across, long = part.size_mm
    if not long and part.variety in ("screw", "standoff"):
        long = next((mm for mm in lone_lengths(text) if mm != across), None)
    head = marked("head", text) if part.variety in ("", "screw") else ""
    variety, size = "screw" if head else part.variety, () if across and long else part.size_mm
    return replace(part, variety=variety, size_mm=size, diameter_mm=across, length_mm=long, head=head)


def shaped(part: Component, row: Description, text: str) -> Component:
    """Metal, plastic, packaging and the like."""
    size, across, thickness = part.size_mm, measure("diameter", text), measure("thickness", text)
    long = next((mm for mm in measures("length", text) if mm not in size), None)  # in `长120 宽80` it is a side
    if part.variety == "o-ring" and (ring := size if len(size) == 2 else across and thickness and (across, thickness)):
        # GB/T 3452.1 gives the inner diameter and the cord.
        mean = max(ring) + min(ring) * (-1 if marked("outer", text) else 1)
        return replace(part, size_mm=(), diameter_mm=mean or None, thickness_mm=min(ring))
    if len(size) == 2 and size[0] == across:  # φ10*2
        long, size = size[-1], ()
    if part.variety == "profile":
        size, long = size or measures("profile", text), long or max(lone_lengths(text, 51), default=None)
    elif part.variety == "sheet" and not thickness and len(lone := lone_lengths(text)) == 1:
        thickness = lone[0] if lone[0] <= _THICKEST_SHEET_MM else None
    if part.part_class is PartClass.METAL and not (thickness or size):
        thickness = measure("gauge", text)
    elif part.part_class is PartClass.METAL and thickness and len(size) == 2 and marked("from-sheet", part.variety):
        part = replace(part, variety="sheet")  # these are its blank's sizes
    elif part.variety == "heater" and (part.material == "铝" or part.forming == "die-casting"):
        part = replace(part, variety="heating-plate")
    # Elsewhere grams are a paper's weight per square metre, a magnet's pull, or the size of the pot.
    if part.part_class in (PartClass.METAL, PartClass.PLASTIC) and part.variety not in ("magnet", "film"):
        part = replace(part, mass_kg=part.mass_kg or measure("bare-kg", row.words))
    grammage = measure("grammage", text) if part.part_class is PartClass.PACKAGING else None
    return replace(part, size_mm=size, diameter_mm=across, length_mm=long, thickness_mm=thickness, grammage=grammage)
