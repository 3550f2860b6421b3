"""What a part is made of, and how it is formed."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from cfp_xl.factors.recognition.codes import row_of_code
from cfp_xl.factors.recognition.phrases import Lexicon, Tokens
from cfp_xl.factors.recognition.vocabulary import sorts_in, table
from cfp_xl.model.inventory.components import PartClass

_SHORT_TEXT = 4  # tokens
_SHARE = r"(?<![\d.])(\d{1,3}(?:\.\d+)?) ?%(?! ?(?:gf|玻纤|glass))"
_RECYCLED = r"(?:(?<![a-z])p[ci]r|再生料?|(?<!可)回收料|(?:post[- ]consumer )?recycled)"
# In `再生ABS 30%` the material stands between the word and its share, and must stay in the text.
_RECYCLED_SHARE = (
    rf"(?i){_RECYCLED}(?=(?:含量|比例|占比|content|[-a-z/+ ]|[铝铜钢纸]){{0,9}}[ :=(≥]*{_SHARE})|{_SHARE} ?{_RECYCLED}"
)


class NamedMaterial(NamedTuple):
    name: str
    part_class: PartClass
    role: str  # general (gives way to a grade), short (has other meanings), bare (only in 材质), filler, or blank


class NamedStep(NamedTuple):
    name: str
    classes: tuple[PartClass, ...]
    finish: bool  # it gives no shape, so it is no sign of a class


@cache
def _lexicon(name: str) -> Lexicon:
    return Lexicon(table(name))


def recycled_in(text: str) -> float | None:
    """The share that `PCR50%` or `30%再生料` states."""
    found = re.search(_RECYCLED_SHARE, text) if "%" in text else None
    share = float(found[1] or found[2]) / 100 if found else 0
    return share if 0 < share <= 1 else None


@lru_cache(maxsize=16384)
def materials_in(text: str, *, stated: bool = False) -> tuple[NamedMaterial, ...]:
    """The different materials that `text` names. `塑料 ABS` names one, and so does `PA66 加玻纤`.

    Only where it is `stated` to be a material can a text such as `45` or `T2` be a grade.
    """
    text = re.sub(_RECYCLED_SHARE, " ", text) if "%" in text else text
    tokens = _lexicon("materials").tokens(re.sub(r"(?<=\d)#", "号", text))
    named = _lexicon("materials").find(tokens)
    rows = {each.start: each.row for each in named}
    taken = {at for each in named for at in range(each.start, each.end)}
    for at, token in enumerate(tokens):
        if at not in taken and not token.isalpha() and (grade := row_of_code("materials", token.upper(), whole=True)):
            rows[at] = grade
    found = [
        NamedMaterial(row["material"], PartClass[row["class"].upper()], row["role"])
        for at, row in sorted(rows.items())
        if row["class"] and (row["role"] not in ("short", "bare") or _stands_out(row["role"], text, tokens, at, stated))
    ]
    found = [each for each in found if each.role != "filler"] or found
    found = [each for each in found if each.role != "bare"] or found[:1]
    graded = {each.part_class for each in found if each.role != "general"}
    found = [each for each in found if each.role != "general" or each.part_class not in graded]
    names = {each.name: each for each in [each for each in found if each.name] or found}
    # 钢 beside 不锈钢, and PC beside PC/ABS, only say less.
    return tuple(each for name, each in names.items() if not any(name in other != name for other in names))


def _stands_out(role: str, text: str, tokens: Tokens, at: int, stated: bool) -> bool:
    """`PC` is polycarbonate in `PC 透明`, but not in `1 PC`; `as` is a word unless written `AS`; `304*20` is a size."""
    token = tokens[at]
    if token[0].isdigit() or role == "bare":
        apart = re.search(rf"(?:^|[ ;,(/]|[^\0-\x7f×φΦ]){token}(?:$|[ ;,()/#]|-[a-z]|[^\0-\x7f×℃°])", text, re.I)
        return bool(apart) and (stated or role == "short")
    if at and tokens[at - 1].isdigit() and token == "pc":
        return False
    is_apart = len(tokens) <= _SHORT_TEXT or at == len(tokens) - 1 or not text.isascii()
    return len(tokens) == 1 or (token.upper() in text and is_apart)


@lru_cache(maxsize=16384)
def formings_in(text: str) -> tuple[NamedStep, ...]:
    """The steps in the order that they are named."""
    rows = (each.row for each in _lexicon("formings").find(_lexicon("formings").tokens(text)))
    return tuple(
        NamedStep(row["forming"], tuple(sort.part_class for sort in sorts_in(row["classes"])), row["role"] == "finish")
        for row in rows
        if row["forming"]
    )
