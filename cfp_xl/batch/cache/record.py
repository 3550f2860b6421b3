"""What each step of the last run gave, kept in the output folder so that the next run need not do it again.

The record is JSON, since others may be able to write to that folder. A line that is damaged counts as missing.
"""

import contextlib
import hashlib
import json
import os
import sys
from dataclasses import replace
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from cfp_xl.batch import jobs
from cfp_xl.batch.jobs import Options
from cfp_xl.model.disk import read_shared
from cfp_xl.model.findings import Refusal
from cfp_xl.model.plain import from_plain, full_name, to_plain
from cfp_xl.writing.atomic import write_atomically

NAME = ".cfp-xl-record"
_PACKAGE = Path(__file__).parents[2]
_LIBRARIES = ("openpyxl", "pandas", "pandera", "numpy", "xlsxwriter", "xlrd", "lxml", "docx", "opencc")
_LARGEST = 500_000_000  # bytes


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def digest_of(*values: object) -> str:
    return digest(json.dumps(to_plain(values)).encode())


def file_digest(path: Path) -> str | None:
    try:
        return digest(read_shared(path)) if path.is_file() and path.stat().st_size <= _LARGEST else None
    except (OSError, ValueError):
        return None


@cache
def _program() -> str:
    """A digest of the program: its own files by size and date, its libraries by their releases, and Python."""
    names = (f"{at}/{name}" for at, _, names in os.walk(_PACKAGE) if "__pycache__" not in at for name in names)
    files = sorted((found.st_size, found.st_mtime_ns) for found in map(os.stat, names))
    homes = {Path(spec.origin).parent.parent for name in _LIBRARIES if (spec := find_spec(name)) and spec.origin}
    releases = sorted(path.name for home in homes for path in home.glob("*.dist-info"))
    return digest(repr((files, releases, sys.version)).encode())


def setting_of(options: Options) -> str:
    """A digest of what every step depends on: the program, the options, the logo and the company's factors.

    What changes no step's value, such as the number of processes, is left out.
    """
    factors = options.factors and file_digest(options.factors)
    plain = replace(options, jobs=None, isolated=False, fresh=False, logo=None, requests=None, asks="nobody")
    return digest_of(_program(), plain, digest(options.logo or b""), factors)


@cache
def _kinds() -> dict[str, type]:
    """The classes that a record may name: the model's and those of `jobs`, by full name."""
    modules = [module for name, module in sys.modules.items() if name.startswith("cfp_xl.model.") or module is jobs]
    own = [kind for module in modules for kind in vars(module).values() if isinstance(kind, type)]
    return {full_name(kind): kind for kind in own if kind.__module__.startswith("cfp_xl.")}


class Record:
    """A line for each step of each input: a checksum, the step's slot and key, its outputs' digests and its value."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / NAME
        self._lines: dict[str, tuple[str, bytes]] = {}
        self._changed = False
        with contextlib.suppress(OSError):
            content = read_shared(self._path) if self._path.stat().st_size <= _LARGEST else b""
            for line in content.splitlines():
                checksum, _, rest = line.partition(b" ")
                if checksum == digest(rest).encode() and len(fields := rest.split(b" ", 2)) == 3:
                    self._lines[fields[0].decode("latin-1")] = fields[1].decode("latin-1"), fields[2]

    def recall(self, slot: str, key: str) -> list[Any]:
        """A step's recorded value, in a list since the value may be None.

        The list is empty where the step is not on record under `key`, or one of its outputs has changed.
        """
        recorded_key, text = self._lines.get(slot, ("", b""))
        try:
            outputs, value = from_plain(json.loads(text), _kinds()) if recorded_key == key else (None, None)
            return [value] if outputs is not None and all(file_digest(path) == sha for path, sha in outputs) else []
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            return []

    def note(self, slot: str, key: str, value: object, outputs: list[Path]) -> None:
        written = tuple((path, file_digest(path) or "") for path in outputs)
        self._lines[slot] = key, json.dumps(to_plain((written, value)), separators=(",", ":")).encode()
        self._changed = True

    def keep_only(self, slots: set[str]) -> None:
        """A slot that starts with a dot is no step's, and stays."""
        for slot in [slot for slot in self._lines if slot not in slots and not slot.startswith(".")]:
            del self._lines[slot]
            self._changed = True

    def save(self) -> None:
        rests = (f"{slot} {key} ".encode("latin-1") + text for slot, (key, text) in sorted(self._lines.items()))
        with contextlib.suppress(Refusal):
            if self._changed:
                write_atomically(self._path, b"".join(digest(rest).encode() + b" " + rest + b"\n" for rest in rests))
