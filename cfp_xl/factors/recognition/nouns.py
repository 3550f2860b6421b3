"""What the words of one cell say that a part is.

In both languages a name ends in its noun, and what comes before only qualifies it: 电池盖 is a cover, and an LED driver
is a driver. Later phrases of the cell describe the thing that the first one named, so they weigh less.

A term's role in names.csv is one of:
head: a noun that says what the thing is (电阻, screw)      shape: a noun that leaves much open (支架, cover, sensor)
weak: names the thing only where no noun does (USB, NTC)    hint: tells the variety alone (X7R, 碱性)
stop: what follows is another thing (带, for)               link: joins two things before the noun (to)
skip: says nothing, and is known not to be the noun (黑色, assembly)
"""

import re
from functools import cache, lru_cache
from itertools import takewhile
from typing import NamedTuple

from cfp_xl.factors.recognition.codes import first_coded
from cfp_xl.factors.recognition.phrases import Lexicon, Mention, Tokens, phrases
from cfp_xl.factors.recognition.vocabulary import Clue, Sort, clue_from_start, marked, sorts_in, table

HEAD = 6.0
_WEIGHTS = {"head": HEAD, "shape": 4.0, "weak": 3.5, "hint": 1.5}
_NOUNS = ("head", "shape")
_UNCERTAIN = 2.5  # too little to decide without other evidence
_LATER_PHRASE = 0.5
_PART_NUMBER = 5.0
_QUALIFYING_NUMBER = 2.0  # as in `TCS3472 模块`, where the noun and not the chip is the part
_WORD = r"[a-z]{4,}|[^ -~]"
_PATH_STEP = r" ?(?:[;|\\→]|-?>+|(?<![\dA-Z])/) ?"
_CATEGORY = r"[^\d:=]*|[\dA-Za-z]{0,4}[^ -~]{2,}"
# An item's code before its name, or its revision after it
_ASIDE = r"(?i)^(?:\(\S*\d\S*\)|\d[\d.-]{5,}) (?!- )|(?= rev\.? ?\w{1,3}$)"
_NOUN_FIRST = r"(?:^|(?<=; ))(?:([A-Za-z]+), ?([A-Za-z]+)(?= ?(?:$|[,;(]|- |\S*\d))|([A-Z]+)[ -]([A-Z]+)\b)"


class Wording(NamedTuple):
    words: tuple[Clue, ...] = ()  # the noun of each phrase
    number: Clue | None = None  # the first maker's part number
    value: Clue | None = None  # such as 100nF
    mentions: tuple[Sort, ...] = ()  # everything named, the noun first, from which the variety is taken
    named: bool = False  # a noun says what the part is
    strange: bool = False  # it has a word that is not understood, or that has an everyday meaning too


@cache
def _names() -> Lexicon:
    # A material or a finish says nothing of the noun, but must be known: 铁氟龙 after 套管 is no new noun.
    stuff = [row for row in table("materials") + table("formings") if row["role"] not in ("skip", "bare")]
    return Lexicon([*(row | {"kinds": "", "role": "skip"} for row in stuff), *table("names")])


def _sorts(found: Mention) -> tuple[Sort, ...]:
    return sorts_in(found.row["kinds"])


def _is_counted(found: Mention, tokens: Tokens) -> bool:
    """`4 pin` and `8-lead` describe a part, and name no pin or lead."""
    before = tokens[found.start - 1] if found.start else ""
    return before.isdigit() and len(before) < 4 and bool(marked("counted", " ".join(tokens[found.start : found.end])))


def _before_other_things(found: list[Mention]) -> list[Mention]:
    """`Screw for motor` is cut at `for`, and `Wire to motor` at `to`; `Motor to board cable` is not."""
    nouns = [at for at, each in enumerate(found) if each.row["role"] in _NOUNS]
    for at in range(nouns[0] + 1 if nouns else len(found), len(found)):
        role = found[at].row["role"]
        if role == "stop" or (role == "link" and sum(noun > at for noun in nouns) < 2):
            return found[:at]
    return found


def _ends_unknown(noun: Mention, found: list[Mention], tokens: Tokens) -> bool:
    """Whether an unknown word follows the noun, and so may be the real one, as in 电机护翼 or `battery widget`."""
    end = noun.end
    for each in found:
        if each.start == end:
            end = len(tokens) if each.row["role"] in ("stop", "link") else each.end
    if end == len(tokens):
        return False
    if not tokens[end].isascii():
        return not tokens[end - 1].isascii() or end == noun.end
    return end == len(tokens) - 1 and len(tokens[end]) > 3 and all(map(str.isalpha, tokens))


def _noun_of(phrase: str, nouns: list[Mention], found: list[Mention], tokens: Tokens) -> Clue:
    """The last noun, unless it is written as ERPs do: `BRACKET MOTOR`, or `RELAY 24V BLADE TYPE` with its ratings."""
    if marked("opens", phrase):
        return Clue(_sorts(nouns[0]), _WEIGHTS[nouns[0].row["role"]])
    if not marked("closes", phrase):
        rating = "figure" if phrase.isupper() and phrase.isascii() else "rating"
        after = range(next((each.end for each in nouns if each.row["role"] == "head"), len(tokens)), len(tokens))
        end = next((at for at in after if marked(rating, " ".join(tokens[at : at + 2]))), len(tokens))
        nouns = [each for each in nouns if each.start < end]
    sorts = _sorts(nouns[-1])
    # In `姿态模块 IMU` the surer noun agrees with the last.
    alike = (_WEIGHTS[each.row["role"]] for each in nouns[-2:] if _sorts(each)[0].part_class is sorts[0].part_class)
    return Clue(sorts, _UNCERTAIN if _ends_unknown(nouns[-1], found, tokens) else max(alike))


def _value_in(lower: str) -> Clue | None:
    """One that does not open its phrase counts less."""
    later = (piece.lstrip("/") for piece in lower.replace("/", " /").split()[1:6])
    value = next(filter(None, (clue_from_start("value", piece) for piece in later)), None)
    return clue_from_start("value", lower) or (value and Clue(value.sorts, value.weight - 1))


@lru_cache(maxsize=16384)
def _read_phrase(phrase: str) -> Wording:
    tokens, lower = _names().tokens(phrase), phrase.lower()
    if marked("of-another-thing", lower):
        return Wording()
    everything = [each for each in _names().find(tokens) if not _is_counted(each, tokens)]
    found = list(filter(_sorts, _before_other_things(everything)))
    nouns = [each for each in found if each.row["role"] in _NOUNS]
    if noun := clue_from_start("opening", lower) or (nouns and _noun_of(phrase, nouns, everything, tokens)):
        words = [noun]
    else:  # Among weak words too the last counts most.
        is_cut_short = found and not tokens[-1].isascii() and _ends_unknown(found[-1], everything, tokens)
        weights = ((each, _WEIGHTS[each.row["role"]] - (each is not found[-1])) for each in found[::-1])
        words = [Clue(_sorts(each), min(weight, _UNCERTAIN) if is_cut_short else weight) for each, weight in weights]
    coded = first_coded("numbers", phrase)
    number = Clue(sorts_in(coded["kinds"]), _QUALIFYING_NUMBER if noun else _PART_NUMBER) if coded else None
    mentions = [sort for clue in (*words[:1], number) if clue for sort in clue.sorts]
    mentions += (sort for each in found if each.row["role"] != "shape" for sort in _sorts(each))  # a 门钩 is no door
    known = {at for each in everything for at in range(each.start, each.end)}
    strange = any(re.fullmatch(_WORD, token) for at, token in enumerate(tokens) if at not in known)
    strange = strange or bool(marked("everyday", lower))
    return Wording(tuple(words), number, _value_in(lower), tuple(mentions), bool(noun), strange)


def _leaf_first(path: str) -> str:
    """`原材料;配线;电源线;RVV 1*1.5` goes from the general to the particular, and a name the other way.

    Neither a mixed group such as 配线辅料, nor a property such as `接口:USB`, says what the part is.
    """
    _, *steps = re.split(_PATH_STEP, path)
    categories = list(takewhile(re.compile(_CATEGORY).fullmatch, steps))
    ordered = categories[::-1] + steps[len(categories) :]
    return "; ".join(step for step in ordered if not marked("no-part", step))


def _noun_last(found: re.Match[str]) -> str:
    """`RING, RETAINING` is a retaining ring, since that is a known term."""
    noun, kind = filter(None, found.groups())
    terms, rest = _names().terms, found.string[found.end() :]
    is_as_written = found[3] and (f"{noun} {kind}".lower() in terms or marked("closes", rest))  # with no comma
    return f"{kind} {noun}," if terms.get(f"{kind} {noun}".lower(), {}).get("kinds") and not is_as_written else found[0]


@lru_cache(maxsize=16384)
def read_cell(text: str) -> Wording:
    cell, text = Wording(), re.sub(_ASIDE, r"\g<0>; ", re.sub("(?i)(?<!pcb|fpc)_", " ", text))
    for phrase in phrases(_leaf_first(text) if marked("path", text.lower()) else re.sub(_NOUN_FIRST, _noun_last, text)):
        words, number, value, mentions, named, strange = _read_phrase(phrase)
        if cell.named:
            words = tuple(Clue(clue.sorts, clue.weight * _LATER_PHRASE) for clue in words)
            number = number and Clue(number.sorts, _QUALIFYING_NUMBER)
        named, strange = cell.named or named, cell.strange or strange
        number, value = cell.number or number, cell.value or value
        cell = Wording(cell.words + words, number, value, cell.mentions + mentions, named, strange)
    return cell
