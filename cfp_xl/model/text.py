"""Words in both languages, so that a result can be written in either after it is computed."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias

Lang: TypeAlias = Literal["zh", "en"]
LANGS: tuple[Lang, ...] = ("zh", "en")


@dataclass(frozen=True, slots=True)
class Text:
    zh: str
    en: str

    def __call__(self, **values: object) -> "Text":
        """Fill the `{fields}`. Values are never read as templates, so users' braces stay text."""
        zh: dict[str, object] = {}
        en: dict[str, object] = {}
        for name, value in values.items():
            if isinstance(value, Text):
                zh[name], en[name] = value.zh, value.en
            else:
                zh[name] = en[name] = figure(value) if isinstance(value, float) else value
        return Text(self.zh.format_map(zh), self.en.format_map(en))


# A plain string is a user's own text, or a symbol, and reads the same in both languages.
Words: TypeAlias = str | Text

_COMMA = Text("、", ", ")
_AND_MORE = Text("{names} 等 {count} 项", "{names} and {more} more")


def say(words: Words, lang: Lang) -> str:
    if isinstance(words, str):
        return words
    return words.zh if lang == "zh" else words.en


def join(parts: Iterable[Words], separator: Words = _COMMA) -> Text:
    kept = [part for part in parts if part]
    zh = say(separator, "zh").join([part if isinstance(part, str) else part.zh for part in kept])
    en = say(separator, "en").join([part if isinstance(part, str) else part.en for part in kept])
    return Text(zh, en)


def some(names: Iterable[Words], separator: Words = _COMMA, most: int = 4) -> Text:
    """The first few of `names`, each once, and how many more there are."""
    distinct = [name for name in dict.fromkeys(names) if name]
    listed = join(distinct[:most], separator)
    return _AND_MORE(names=listed, count=len(distinct), more=len(distinct) - most) if distinct[most:] else listed


def figure(value: float, digits: int = 6) -> str:
    """A number for a sentence: enough significant digits, and no exponent at everyday sizes."""
    if not math.isfinite(value):
        return "?"
    if value == 0 or not 1e-9 <= abs(value) < 1e15:
        return f"{value + 0.0:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def percent(share: float) -> str:
    return f"{figure(share * 100, 4)}%"
