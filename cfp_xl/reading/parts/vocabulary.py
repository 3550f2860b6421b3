"""The words of lists of parts, from `headings.csv` and `marks.csv`.

A line of `headings.csv` gives a meaning and its headings, each in lower case and without punctuation; one that
starts with `~` is a regular expression. Earlier lines are preferred. A `weak` heading counts only where the cells
below agree with it, a `batch` heading is a quantity that may be for many products, and an `unsure` one is judged as if
it were unknown. The labels of the workbook's own columns are read too.
"""

import csv
import difflib
import re
import unicodedata
from functools import cache, lru_cache
from importlib.resources import files
from typing import Literal, NamedTuple, TypeAlias

from cfp_xl.factors.recognition import forming_of, recognise
from cfp_xl.model.inventory.components import Description, PartClass
from cfp_xl.model.names import name_key, plain
from cfp_xl.model.units import find_unit, split_ratio
from cfp_xl.model.workbook.bills import Meaning
from cfp_xl.model.workbook.cells import Cell
from cfp_xl.model.workbook.keys import Key
from cfp_xl.model.workbook.rows import Row
from cfp_xl.reading.tables.dates import as_text
from cfp_xl.reading.tables.labels import WEAK, column_labels
from cfp_xl.standards.tables import columns as c
from cfp_xl.standards.tables.stages import RAW_MATERIALS

Mark: TypeAlias = Literal[
    "yes", "no", "fitted", "not_fitted", "not_fitted_list", "alternate", "total", "signature", "blank", "ditto",
    "product", "product_code", "base", "mentions_not_fitted", "parts_heading", "pieces", "disabled", "usual", "output",
    "waste", "phantom", "made", "subcontracted", "everyone", "cumulative", "gross", "revision", "substance",
    "scaling", "assembly", "batch", "conditional", "per_product", "withdrawn", "bought", "aside",
    "recapitulation", "main", "needed", "per_parent", "bill_number", "of_levels", "child",
]  # fmt: skip

_LONGEST_HEADING = 48
_BRACKET = re.compile(r"\(([^()]*)\)")
_CHINESE = re.compile("[\u3400-\u9fff]+")
_TRAILING_UNIT = re.compile(
    r"(?:[/ _,]|(?<=[\u3400-\u9fff]))(?:in )?(kg|mg|g|克|千克|公斤|grams?|pcs|%|‰)$", re.IGNORECASE
)
# A heading of a part's own column may start with its side of the bill, and with a word for goods: 子件商品名称.
_CHILD = re.compile("子[件项阶级料]?|下[级阶层]|元件|用料|child|component")
_GOODS = re.compile("物料|存货|商品|货品|料品|料件|物品|物资|货物")
_OVERRIDING = (Meaning.IGNORED, Meaning.MAKERS_NUMBER)
# These have the same headings as in a product's workbook.
_OF_WORKBOOK = {column.key for column in (*c.OF_LISTS, *c.OWN_FACTOR, c.FACTOR_NAME, c.PART_CLASS, c.SOURCING)}
_OF_WORKBOOK |= {"recycled", "supply_share", "mode", "distance"}
_MEANINGS = {each.column: each for each in Meaning if each.column in _OF_WORKBOOK - {"parent", "cumulative"}}
_BASES = {"十": 10.0, "百": 100.0, "千": 1000.0, "万": 10000.0, "k": 1000.0}
_BASE = re.compile(
    r"(?:(?<![一二三四五六七八九十两])([十百千万k])|([0-9]+))(?:[台套机]|[个件只](?=用量))|(?:每|/|per)(?:([百千万k])(?:[个件只]|pcs|$)|(10{2,4})(?![0-9]))"
)


class Sense(NamedTuple):
    """One thing that a heading may mean."""

    rank: int  # lower is preferred
    meaning: Meaning
    strength: str = "sure"


class Heading(NamedTuple):
    senses: tuple[Sense, ...] = ()
    unit: str = ""  # as in `单重(g)`
    exact: bool = False  # listed as it is, rather than matched by a pattern or as a misspelling


def _lines(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader(files(__package__).joinpath(name).read_text("utf-8").splitlines()))


@cache
def _headings() -> tuple[dict[str, list[Sense]], list[tuple[re.Pattern[str], Sense]]]:
    listed: dict[str, list[Sense]] = {}
    patterns = []
    for rank, line in enumerate(_lines("headings.csv")):
        sense = Sense(rank, Meaning[line["meaning"].upper()], line["strength"])
        for word in line["headings"].split():
            if word.startswith("~"):
                patterns.append((re.compile(word[1:]), sense))
            else:
                listed.setdefault(word, []).append(sense)
    return listed, patterns


@cache
def _marks() -> dict[str, re.Pattern[str]]:
    return {line["mark"]: re.compile(line["pattern"]) for line in _lines("marks.csv")}


@lru_cache(maxsize=65536)
def says(mark: Mark, text: str) -> bool:
    """Whether the whole of `text` is one of the ways to say `mark`."""
    return len(text) <= 2 * _LONGEST_HEADING and _marks()[mark].fullmatch(name_key(text)) is not None


def stated(row: Row, mark: Mark, *keys: Key) -> bool:
    """Whether the row's cell of any of `keys` says `mark`. Of a remark, only the start of a sentence counts."""
    return any(_starts_with(mark, text) for key in keys if isinstance(text := row.values.get(key), str))


@lru_cache(maxsize=4096)
def _starts_with(mark: Mark, text: str) -> bool:
    return any(says(mark, re.split("[,。]", part)[0]) for part in plain(text).split(";"))


@lru_cache(maxsize=256)
def base_in(heading: str) -> float:
    """For how many products a heading's quantities are: 1000 for 千台用量. In `用量(kg/千台)` the unit says so."""
    found = None if split_ratio(_unit(plain(heading))) else _BASE.search(name_key(heading).replace(",000", "000"))
    return (_BASES.get(found[1] or found[3]) or float(found[2] or found[4]) or 1.0) if found else 1.0


def asides(text: str) -> list[str]:
    """What stands in brackets."""
    return _BRACKET.findall(plain(text))


def is_qualified(heading: str) -> bool:
    """Whether a heading of quantities says something more that is not understood: `数量(打)`, `五十台用量`."""
    if base_in(heading) != 1 or any(says(mark, heading) for mark in ("gross", "cumulative")):
        return False
    unknown = (text for text in asides(heading) if not (_unit(f"({text})") or says("aside", text) or is_listed(text)))
    return any(unknown) or re.search("[0-9]{2}|[十百千万]", _BRACKET.sub("", plain(heading))) is not None


def text_of(cell: Cell) -> str:
    return " ".join(as_text(cell).split())


def class_named(name: str, spec: str = "") -> PartClass | None:
    return recognise(Description(name, spec)).part_class


def forming_under(subheading: str) -> str:
    """The subheading, where it says how the parts below are made: `Printed parts`, but not `CNC controller`."""
    return subheading.rstrip(":：") if says("parts_heading", subheading) and forming_of(subheading) else ""


@lru_cache(maxsize=65536)
def heading_key(text: str) -> str:
    decomposed = unicodedata.normalize("NFKD", plain(text).lower().replace("#", "no").replace("№", "no"))
    return unicodedata.normalize("NFC", "".join(char for char in decomposed if char.isalnum()))


def _spellings(text: str) -> list[str]:
    """From the whole heading to its parts: `Qty (pcs) 2` is also `Qty`, and `数量 Qty` is either half."""
    outside = _BRACKET.sub("", text)
    bare = _TRAILING_UNIT.sub("", outside.strip())
    halves = ["".join(_CHINESE.findall(bare)), _CHINESE.sub("", bare)] if _CHINESE.search(bare) else []
    keys = [heading_key(part) for part in (text, outside, bare, *halves[:1], *bare.split("/"), *halves[1:])]
    own = _without(_CHILD, keys[2])
    keys[3:3] = keys[2].rstrip("0123456789"), own, _without(_GOODS, own)
    return list(filter(None, dict.fromkeys(keys)))


def _without(start: re.Pattern[str], key: str) -> str:
    return key[found.end() :] if (found := start.match(key)) else key


def _unit(text: str) -> str:
    written = [*_BRACKET.findall(text), *_TRAILING_UNIT.findall(text)]
    units = (part.strip().removeprefix("单位:").removeprefix("in ") for part in written)
    return next((unit for unit in units if unit in ("%", "‰") or find_unit(unit)), "")


@lru_cache(maxsize=65536)
def is_listed(text: str) -> bool:
    """A quick test, for the many cells that are no headings."""
    if len(text) > _LONGEST_HEADING:
        return False
    listed, labels = _headings()[0], column_labels(RAW_MATERIALS)
    return any(key in listed for key in _spellings(plain(text))) or labels.find(text) is not None


@lru_cache(maxsize=65536)
def read_heading(written: str) -> Heading:
    text = " ".join(plain(written).split())
    keys = _spellings(text)
    if not keys or len(text) > _LONGEST_HEADING:
        return Heading()
    label = column_labels(RAW_MATERIALS).find(text)
    if label and label.column.key in _MEANINGS and label.rank != WEAK:
        return Heading((Sense(0, _MEANINGS[label.column.key]),), label.unit, exact=True)
    listed, patterns = _headings()
    if keys[0] in listed:
        return Heading(tuple(listed[keys[0]]), _unit(text), exact=True)
    matched = [sense for pattern, sense in patterns if pattern.search(keys[0])]
    # `Amount (USD)` is money and `Qty (total)` is a batch's, whatever the word before the bracket says.
    # Nor is `Manufacturer / Part no` only the maker.
    overriding = [sense for sense in matched if sense.meaning in _OVERRIDING or sense.strength == "batch"]
    known = next((listed[key] for key in keys if key in listed), None)
    if known and not overriding:
        return Heading(tuple(known), _unit(text), exact=True)
    matched = matched or [sense for key in keys[1:5] for pattern, sense in patterns if pattern.search(key)]
    return Heading(tuple(matched or _misspelt(keys[0])), _unit(text))


def _misspelt(key: str) -> list[Sense]:
    listed = _headings()[0]
    is_word = key.isascii() and key.isalpha() and len(key) > 5  # A code or a size is no misspelt heading.
    close = (
        difflib.get_close_matches(key, [word for word in listed if abs(len(word) - len(key)) < 3], 1, 0.83)
        if is_word
        else []
    )
    senses = listed[close[0]] if close else []
    return [sense._replace(strength="weak") if sense.strength == "sure" else sense for sense in senses]
