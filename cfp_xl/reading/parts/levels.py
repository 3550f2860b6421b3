"""The levels of an indented list, from a column of levels or from running numbers."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache

from cfp_xl.locale.findings import calculation as problems
from cfp_xl.model.findings import Findings
from cfp_xl.model.names import name_key
from cfp_xl.model.workbook.rows import Row

_LEVEL = re.compile(r"(?:0?[.·…*+_>-]+|l|lv|level|第)?([0-9]{1,3})[级层阶]?\.*")
_NUMBERING = re.compile(r"[0-9]{1,6}(?:[.-][0-9]{1,6})*")
_NUMERALS = "零一二三四五六七八九"


@lru_cache(maxsize=1024)
def depth_of(text: str) -> int | None:
    """`2`, `..2`, `L2`, `二级` and `++` are all at depth 2. Excel stores a typed `.1` as 0.1."""
    key = name_key(text).removesuffix(".0")  # as programs write whole numbers that they hold as decimals
    if found := _LEVEL.fullmatch(key):
        return int(found[1])
    if key in ("parent", "top", "顶层"):
        return 0
    if re.fullmatch(r"[+*.>]+", key):
        return len(key)
    if found := re.fullmatch(f"第?([{_NUMERALS}])[级层阶]", key):
        return _NUMERALS.index(found[1])
    return None


def depths_of(texts: Sequence[str]) -> list[int | None]:
    """Of a column of levels. Where it holds outline numbers such as `1.3`, a plain `2` is the second top item."""
    if any(depth_of(text) is None and len(numbering(text)) > 1 for text in texts):
        return [0 if text == "0" else len(numbering(text)) or None for text in texts]
    return list(map(depth_of, texts))


def numbering(serial: str) -> tuple[int, ...]:
    """(1, 2) for `1.2` or `1-2`, and nothing for what is no running number."""
    text = name_key(serial).rstrip(".、")
    return tuple(map(int, re.split("[.-]", text))) if _NUMBERING.fullmatch(text) else ()


def numbered_levels(rows: Sequence[Row]) -> list[float]:
    """`3.1` is a part of the row numbered `3` above it. A lone `1.5` was only slipped in between 1 and 2."""
    levels: list[float] = []
    path: list[tuple[int, ...]] = []
    unnumbered = 0
    for above, row in zip([None, *rows], rows, strict=False):
        number = numbering(row.text("serial"))
        if above and not unnumbered and (row.carries_on or (not number and row.item_key == above.item_key)):
            levels.append(levels[-1])  # a further supplier or leg
        elif not number:
            unnumbered += 1
        else:
            depth = path.index(number[:-1]) + 1 if number[:-1] in path else 0
            if depth == len(path) and number[-1] > 2 and len(number) == 2:
                depth = 0
            path[depth:] = [number]
            levels += [depth + 1.0] * (unnumbered + 1)  # Rows with no number stand beside the next that has one.
            unnumbered = 0
    return levels + [1.0] * unnumbered


def check_levels(rows: Sequence[Row], findings: Findings) -> None:
    """Of typed levels, where a blank or a skipped one is more likely a slip than a program's habit."""
    levels = [level for row in rows if (level := row.number("level")) is not None and not math.isnan(level)]
    top = min(levels, default=0.0)
    above = top - 1
    for row in rows if levels else ():
        if "level" not in row:
            findings.add(problems.LEVEL_BLANK, row.place("level"), row.sheet)
        level = row.values.get("level", top)
        if level > above + 1:
            findings.add(problems.LEVEL_JUMPS, row.place("level"), level=level)
        above = level
