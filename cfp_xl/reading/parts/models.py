"""Whose rows are wanted from a list that may hold several models, and how a list's words name a model."""

import re
from functools import lru_cache
from typing import NamedTuple

from cfp_xl.model.names import name_key, plain
from cfp_xl.reading.parts.vocabulary import says

_BETWEEN = re.compile(r"[、,;/|\n]")
_TOKEN = re.compile(r"[a-z0-9][a-z0-9._+-]*[a-z0-9+]")


def split_names(text: str) -> dict[str, str]:
    """The models of a cell such as `R-200、R-300`, by their keys. None for 通用, which is every model."""
    names = [] if says("everyone", text) else _BETWEEN.split(plain(text))
    return {name_key(name): name.strip() for name in names if name_key(name)}


@lru_cache(maxsize=16384)
def names_in(text: str) -> dict[str, str]:
    """Those, and the whole text, since a model's own name may hold a slash."""
    return {name_key(text): text.strip()} | names if (names := split_names(text)) else {}


@lru_cache(maxsize=16384)
def tokens(text: str) -> frozenset[str]:
    """What a name such as `台扇 TF-027` or `[TF-027] Fan` may be found by."""
    return frozenset(filter(None, (name_key(text), *_TOKEN.findall(plain(text).casefold()))))


def model_in(text: str, known: frozenset[str]) -> str:
    """The key of the model that a title such as `TF-027 电控板` names, or a blank."""
    return max(known & tokens(text), key=len, default="")


class Model(NamedTuple):
    name: str = ""  # its 产品型号; blank where a workbook is only being started
    keys: frozenset[str] = frozenset()  # of all that a list may call it
    series: str = ""


def model_called(name: str, code: str = "", reply: str = "", series: str = "") -> Model:
    """`reply` answers what the list calls it."""
    return Model(name, frozenset(filter(None, (name_key(name), name_key(code), *names_in(reply)))), series)
