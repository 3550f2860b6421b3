"""A part's area and volume, from the measures that its row states."""

import math
from typing import NamedTuple

from cfp_xl.locale import estimates as words
from cfp_xl.model.inventory.components import Component
from cfp_xl.model.text import Words, figure
from cfp_xl.model.units import unit

# Spreads of an amount: worked out from what the row states, partly assumed, and wholly assumed.
STATED, ROUGH, GUESSED = 1.5, 2.5, 5.0
METRE, SQUARE_METRE = unit("m"), unit("m²")


class Extent(NamedTuple):
    value: float
    working: Words
    spread: float = STATED


def dimensions(*millimetres: float) -> str:
    return " × ".join(figure(each, 4) for each in millimetres)


def face_m2(part: Component) -> Extent | None:
    """The largest face of a board, label or module. A thickness may be written first or last."""
    sides = sorted(part.size_mm, reverse=True)[:2]
    if len(sides) == 2:
        area, said = sides[0] * sides[1] / 1e6, f"{dimensions(*sides)} mm"
    elif part.diameter_mm:
        area, said = math.pi / 4 * part.diameter_mm**2 / 1e6, f"φ{dimensions(part.diameter_mm)} mm"
    else:
        return None
    if count := part.boards_per_panel:
        return Extent(area / count, words.PANEL(size=said, count=count))
    return Extent(area, said)


def outline_cm3(part: Component, usual_height: float) -> Extent | None:
    """A cylinder or a block. Without a stated height, it is `usual_height` times the width, unless that is 0."""
    sides = part.size_mm
    if len(sides) >= 2:
        base, width, said = sides[0] * sides[1], min(sides[:2]), dimensions(*sides[:2])
    elif part.diameter_mm:
        base, width, said = math.pi / 4 * part.diameter_mm**2, part.diameter_mm, f"φ{dimensions(part.diameter_mm)}"
    else:
        return None
    stated = sides[2] if len(sides) == 3 else part.length_mm or part.thickness_mm
    height = stated or usual_height * width
    if not height:
        return None
    return Extent(base * height / 1000, f"{said} × {dimensions(height)}", STATED if stated else ROUGH)
