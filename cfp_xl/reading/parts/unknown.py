"""A column that is not understood is harmless, or else it is asked about."""

import math
import re
from collections import Counter
from collections.abc import Collection, Sequence
from datetime import date
from itertools import pairwise

from cfp_xl.model.names import name_key
from cfp_xl.model.units import find_unit
from cfp_xl.model.workbook.bills import Meaning
from cfp_xl.model.workbook.cells import Cell
from cfp_xl.reading.parts.levels import depths_of, numbering
from cfp_xl.reading.parts.models import model_in
from cfp_xl.reading.parts.vocabulary import Mark, read_heading, says, text_of
from cfp_xl.reading.tables.numbers import number_in

_MONEY = re.compile(r"[¥￥$€£元]")
_CODE = re.compile(r"0[0-9]+|[0-9]{7,}")
_OWNER = re.compile(r"(?=.*[0-9]{2})[A-Za-z0-9._/-]{4,}")
_DATE = re.compile(r"[0-9]{4}[-./年][0-9]{1,2}[-./月]|[0-9]{1,2}[-./]\w{1,3}[-./][0-9]{4}")
_PATH = re.compile(r"(.+)[/\\>][^/\\>]+")
_LONGEST_FLAG, _FEW = 12, 8
_FLAGS: tuple[Mark, ...] = (
    *("yes", "no", "disabled", "not_fitted", "alternate", "output", "phantom", "everyone", "conditional"),
    *("withdrawn", "made", "subcontracted"),
)
# They tell what a part is or where it stands, and never how much of it counts.
_DESCRIBING = frozenset(
    (
        *(Meaning.IGNORED, Meaning.REMARK, Meaning.SERIAL, Meaning.CODE, Meaning.MAKERS_NUMBER, Meaning.NAME),
        *(Meaning.DESCRIPTION, Meaning.SPEC, Meaning.SIZE, Meaning.PACKAGE, Meaning.DESIGNATORS, Meaning.VERSION),
        *(Meaning.SUPPLIER, Meaning.VALUE),
    )
)


def is_money(cells: Collection[Cell]) -> bool:
    shown = (text_of(cell) + re.sub(r"\[\$-[^\]]*\]", "", cell.number_format) for cell in cells)
    return 2 * sum(bool(_MONEY.search(text)) for text in shown) > len(cells)


def is_running(texts: Sequence[str]) -> bool:
    """1, 2, 3 or 10, 20, 30 or 1, 1.1, 1.2, perhaps starting again under a subheading."""
    numbers = [number for number in map(numbering, texts) if number and number[0] < 10_000]
    rising = sum(first < second for first, second in pairwise(numbers))
    return 2 * len(numbers) > len(texts) and rising >= 0.75 * (len(numbers) - 1)


def is_multiplied(levels: dict[int, Cell], each: dict[int, float], total: dict[int, float]) -> bool:
    """Whether the quantities `total` are `each` multiplied by their parents, and so for the whole product. By row."""
    above: dict[int, float] = {}
    for row, depth in zip(levels, depths_of(list(map(text_of, levels.values()))), strict=True):
        if not math.isclose(total.get(row, 1), each.get(row, 1) * above.get((depth or 0) - 1, 1), rel_tol=0.01):
            return False
        above[depth or 0] = total.get(row, 1)
    return bool(above)


def is_harmless(heading: str, cells: Sequence[Cell], rows: int, models: frozenset[str] = frozenset()) -> bool:
    """`cells` are those of its `rows` that are filled, and `models` the keys of the factory's models."""
    senses, texts = read_heading(heading).senses, [text_of(cell) for cell in cells]
    if not cells or is_money(cells) or (senses and senses[0].meaning in _DESCRIBING and senses[0].strength == "sure"):
        return not any(says("withdrawn", text) for text in texts)
    numbers = [number for cell in cells if (number := number_in(cell)) and (not number.unit or find_unit(number.unit))]
    if 2 * len(numbers) >= len(cells):
        values = {number.value for number in numbers}
        is_neutral = values in ({0}, {1}) or (values == {100} and "%" in heading)
        first = int(numbers[0].value) if len(cells) > _FEW else 1  # A database numbers its records from anywhere.
        counts_up = len(cells) > 2 and texts == [str(number) for number in range(first, first + len(cells))]
        return is_neutral or counts_up or all(map(_CODE.fullmatch, texts))
    if len(set(map(name_key, texts))) == 1 and len(cells) >= rows:
        return True
    if any(isinstance(cell.value, date) for cell in cells) or any(map(_DATE.match, texts)):
        return False
    words = set(texts)
    if all(says("no", word) for word in words):
        return True
    is_flag = any(says(flag, word) for word in words for flag in _FLAGS) or _sets_apart(texts, rows)
    is_unit = len(words) > 1 and all(map(find_unit, words))
    # The codes of parents or of models stand in blocks, and a path starts with its parent's.
    blocks = 1 + sum(first != second for first, second in pairwise(texts))
    is_owner = 1 < blocks == len(words) <= rows / 3 and all(map(_OWNER.fullmatch, words))
    is_path = any(path[1] in words for path in map(_PATH.fullmatch, words) if path)
    return not (is_flag or is_unit or is_owner or is_path or any(model_in(word, models) for word in words))


def _sets_apart(texts: Sequence[str], rows: int) -> bool:
    """Whether a few short words, or a word and a blank, sort the rows into kinds, as T and F do."""
    kinds = Counter(texts) + Counter({"": rows - len(texts)})
    is_lopsided = len(kinds) == 2 or (len(kinds) == 3 and 2 * max(kinds.values()) > rows)
    return is_lopsided and rows > len(kinds) and max(map(len, kinds)) <= _LONGEST_FLAG
