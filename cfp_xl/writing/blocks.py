"""What a passage is made of. The client's workbook and the Word report each render it in their own way."""

import re
from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from cfp_xl.model.results.disclosure import Fact, fixed
from cfp_xl.model.text import Words, figure, say
from cfp_xl.writing.sections import Entry, Table


class Remark(NamedTuple):
    text: Words


Block: TypeAlias = Words | Remark | Fact | Table


def filled(blocks: Iterable[Block]) -> list[Block]:
    """Without blank text, a blank fact or a table that has no rows."""
    return [block for block in blocks if (block.rows if isinstance(block, Table) else say(_text(block), "zh"))]


def _text(block: Words | Remark | Fact) -> Words:
    return block[-1] if isinstance(block, tuple) else block


def as_shown(entry: Entry) -> Words:
    """A table's cell as a sheet would show it."""
    content, code = entry[0], str(dict(entry[1].properties).get("num_format"))
    if not isinstance(content, float):
        return content if isinstance(content, Words) else str(content or "")
    if not (form := re.search(r"\.(0+)(%?)$", code)):
        return figure(content, 4)
    sign = "+" * (code.startswith("+") and content > 0)
    return sign + fixed(content * 100 if form[2] else content, len(form[1])) + form[2]
