"""Cuts Chinese and English text into phrases, and finds the known terms in each.

Chinese has no spaces, so each character is a token, as each English word is. A term is a run of tokens, which lets one
mechanism serve `电池盖`, `battery cover` and `MOS管` alike.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from cfp_xl.factors.editions import Row, spellings

Tokens = tuple[str, ...]

_HAN = r"[^\W\0-\u04ff]"  # any letter beyond Cyrillic; the range of the hanzi is slow to compile
_TOKEN = rf"[A-Za-z0-9]+|{_HAN}"
# Punctuation ends a phrase. So does a space or dash between Chinese words, which run together within one phrase,
# and the space before a translation: `加热片 Heater pad`. But `风扇-上盖` is the fan's cover.
_BREAK = (
    rf"[;|,、。():\n\t]| [-+/] |//|(?<={_HAN}) +(?=[A-Z][a-z]+ [A-Za-z]{{3}})"
    rf"|(?<={_HAN})[-\s_/+\\]+(?={_HAN})(?!{_HAN}{{1,3}}盖|[上下前后左右面底中顶侧外]壳|支架|标[签贴])"
)
_CAMEL_CASE = r"[A-Z]?[a-z]{2,}|[A-Z]{2,}(?![a-z])"
_GLUED = r"(m?\d+(?:x\d+)*(?:mm)?)([a-z]{3,})\d?|([a-z]{5,})(\d+[a-z]?)"


class Mention(NamedTuple):
    row: Row  # that lists the term
    start: int  # positions among the tokens
    end: int


def phrases(text: str) -> list[str]:
    return [phrase for piece in re.split(_BREAK, text) if (phrase := piece.strip())]


class Lexicon:
    """The terms of some rows. A term that is given twice keeps its later row."""

    def __init__(self, rows: Iterable[Row]) -> None:
        spaced = {term: row for row in rows for term in spellings(row["zh"]) + spellings(row["en"])}
        # People write both `heat sink` and `heatsink`.
        self.terms = {term.replace(" ", ""): row for term, row in spaced.items() if len(term) > 6} | spaced
        self._words = set(re.findall("[a-z0-9]+", " ".join(self.terms)))
        self._longest = {term[-1]: len(term) for term in sorted(self.terms, key=len)}
        self._read = lru_cache(maxsize=65536)(self._words_in)

    def tokens(self, text: str) -> Tokens:
        return tuple(word for run in re.findall(_TOKEN, text) for word in self._read(run))

    def _words_in(self, run: str) -> Tokens:
        """`Screws`, `M3screw`, `casing2` and `MountingHole` hold words. `FAN5333` and `BAT54` are part numbers."""
        word = run.lower()
        if known := self._singular(word):
            return (known,)
        if run.isalpha() and not (run.isupper() or run.islower()):
            return tuple(self._singular(each.lower()) or each.lower() for each in re.findall(_CAMEL_CASE, run)) or (
                word,
            )
        if (glued := re.fullmatch(_GLUED, word)) and (known := self._singular(glued[2] or glued[3])):
            return (glued[1], known) if glued[1] else (known, glued[4])
        return (word,)

    def _singular(self, word: str) -> str:
        stems = (word[:-1], word.removesuffix("es"), word.removesuffix("ies") + "y") if word[3:].endswith("s") else ()
        return next(filter(self._words.__contains__, (word, *stems)), "")

    def find(self, tokens: Tokens) -> list[Mention]:
        """The terms in reading order. They are sought from the end, longest first, since a name ends in its noun."""
        found, end = list[Mention](), len(tokens)
        while end:
            longest, start, term = None, end, ""
            while start and len(term) < self._longest.get(tokens[end - 1][-1], 0):
                start -= 1
                term = tokens[start] + (" " if term and (tokens[start] + term[0]).isascii() else "") + term
                longest = Mention(self.terms[term], start, end) if term in self.terms else longest
            found += [longest] if longest else []
            end = longest.start if longest else end - 1
        return found[::-1]
