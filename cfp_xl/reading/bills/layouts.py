"""The exports of known ERPs, from `layouts.toml`."""

import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

from cfp_xl.model.text import Text
from cfp_xl.model.workbook.bills import Meaning
from cfp_xl.reading.parts.vocabulary import Sense, heading_key


@dataclass(frozen=True, eq=False)
class ExportLayout:
    name: Text
    signs: tuple[re.Pattern[str], ...]
    columns: tuple[tuple[re.Pattern[str], Meaning], ...]
    words: tuple[tuple[re.Pattern[str], dict[str, str]], ...]
    header_rows: int
    two_lines: bool

    def sense_of(self, heading: str) -> Sense | None:
        """Its rank is below that of any guess."""
        key, ranked = heading_key(heading), enumerate(self.columns, -len(self.columns) - 1)
        return next((Sense(rank, meaning) for rank, (form, meaning) in ranked if form.fullmatch(key)), None)

    def words_of(self, heading: str) -> dict[str, str]:
        return next((words for form, words in self.words if form.fullmatch(heading_key(heading))), {})


def _form(heading: str) -> re.Pattern[str]:
    return re.compile(heading[1:] if heading.startswith("~") else "|".join(map(heading_key, heading.split("|"))))


def _layout(entry: dict[str, Any]) -> ExportLayout:
    columns = entry["columns"].items()
    return ExportLayout(
        Text(*entry["name"]),
        tuple(map(_form, entry["signs"])),
        tuple((_form(heading), Meaning[meaning.upper()]) for meaning, headings in columns for heading in headings),
        tuple((_form(heading), words) for heading, words in entry.get("words", {}).items()),
        entry.get("header_rows", 1),
        entry.get("two_lines", False),
    )


@cache
def all_layouts() -> dict[str, ExportLayout]:
    entries = tomllib.loads(files(__package__).joinpath("layouts.toml").read_text("utf-8"))
    for entry in (entry for entry in entries.values() if "like" in entry):
        entry |= entries[entry["like"]] | entry | {"columns": entries[entry["like"]]["columns"] | entry["columns"]}
    return {key: _layout(entry) for key, entry in entries.items()}


def find_layout(headings: Iterable[str]) -> ExportLayout | None:
    keys = set(map(heading_key, headings))
    fitting = (each for each in all_layouts().values() if all(any(map(sign.fullmatch, keys)) for sign in each.signs))
    return next(fitting, None)
