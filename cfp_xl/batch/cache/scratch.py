"""What has been read waits on disk for its next step, so that no file is parsed twice and memory stays level.

The scratch store is a private temporary folder that lasts for one batch, which is why pickles are safe on it.
"""

import copyreg
import pickle
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from cfp_xl.model.units import UNREADABLE
from cfp_xl.standards.factories import ALL_TEMPLATES
from cfp_xl.writing.atomic import refusal_to_write


@cache
def _shared() -> tuple[object, ...]:
    """Objects that every process has, and that are told apart by identity."""
    templates = ALL_TEMPLATES.values()
    tables = (table for template in templates for layout in template.sheets for table in layout.tables)
    return UNREADABLE, *(template.standard for template in templates), *tables


@cache
def _numbers() -> dict[int, int]:
    return {id(shared): number for number, shared in enumerate(_shared())}


def _reduced(value: object) -> Any:
    number = _numbers().get(id(value))
    return value.__reduce_ex__(pickle.HIGHEST_PROTOCOL) if number is None else (_shared_object, (number,))


def _shared_object(number: int) -> object:
    return _shared()[number]


def _load(path: Path) -> Any:
    with path.open("rb") as file:
        return pickle.load(file)


_load_once = lru_cache(maxsize=8)(_load)


class Scratch(NamedTuple):
    folder: Path
    step: str  # the key of the step that is being done, with which and a dot the names of its things start

    def put(self, value: object, part: str = "") -> str:
        """Saves `value`, and returns the name by which later steps ask for it."""
        path = self.folder / f"{self.step}.{part or 'main'}"
        try:
            with path.open("wb") as file:
                writer = pickle.Pickler(file, pickle.HIGHEST_PROTOCOL)
                writer.dispatch_table = copyreg.dispatch_table | dict.fromkeys(map(type, _shared()), _reduced)
                writer.dump(value)
        except OSError as fault:
            raise refusal_to_write(path, fault) from fault
        return path.name

    def copy_of(self, name: str) -> Any:
        return _load(self.folder / name)

    def shared(self, name: str) -> Any:
        """Loads a value once for all the steps of this process, so the caller must not change it."""
        return _load_once(self.folder / name)
