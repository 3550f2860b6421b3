"""A read workbook waits on disk for its suppliers, so that no file is parsed twice and memory stays level."""

import pickle
from functools import cache
from pathlib import Path
from typing import Any

from cfp_xl.model.units import UNREADABLE
from cfp_xl.standards import TEMPLATES
from cfp_xl.writing.atomic import refusal_to_write


@cache
def _shared() -> dict[int, object]:
    """Objects that every process has, and that are told apart by identity."""
    tables = (table for template in TEMPLATES.values() for layout in template.sheets for table in layout.tables)
    return dict(enumerate((UNREADABLE, *(template.standard for template in TEMPLATES.values()), *tables)))


@cache
def _numbers() -> dict[int, int]:
    return {id(shared): number for number, shared in _shared().items()}


class _Writer(pickle.Pickler):
    def reducer_override(self, value: object) -> Any:
        number = _numbers().get(id(value))
        return NotImplemented if number is None else (_shared_object, (number,))


def _shared_object(number: int) -> object:
    return _shared()[number]


def put_aside(value: object, path: Path) -> None:
    try:
        with path.open("wb") as file:
            _Writer(file, pickle.HIGHEST_PROTOCOL).dump(value)
    except OSError as fault:
        raise refusal_to_write(path, fault) from fault


def take_back(path: Path) -> Any:
    """`path` is in the batch's own private folder."""
    with path.open("rb") as file:
        value = pickle.load(file)
    path.unlink()
    return value
