"""Finding the file that a 物料清单 (bill of materials) cell names, which must be among the inputs."""

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from cfp_xl.locale.findings import factory as problems
from cfp_xl.locale.findings.reading import quote, suggest
from cfp_xl.model.findings import Finding
from cfp_xl.model.names import name_key, nearest
from cfp_xl.model.text import join
from cfp_xl.model.workbook.cells import Place

_ENDINGS = frozenset((".xlsx", ".xlsm", ".xls", ".ods", ".et", ".csv", ".tsv", ".txt"))
_DRIVE = re.compile("[A-Za-z]:")


def _written_out(path: Path) -> Path:
    """The path made absolute and without `..`, by its spelling alone."""
    return Path(os.path.abspath(path))  # noqa: PTH100 (`resolve` would open a network path to look for links)


def _is_within(path: Path, folders: Sequence[Path]) -> bool:
    """Both as it is spelt, and where its links lead."""
    return all(any(real(path).is_relative_to(real(one)) for one in folders) for real in (_written_out, Path.resolve))


def find_named(text: str, place: Place, workbook: Path, inputs: Sequence[Path]) -> Path | Finding:
    """The file that `text` names, from the folder of the factory `workbook`.

    A finding where it is missing, ambiguous or outside `inputs`. That never tells whether a file outside exists.
    """
    shown, written, allowed = quote(text), text.strip('"“”').replace("\\", "/"), [workbook.parent, *inputs]
    path, beside = Path(os.path.normpath(workbook.parent / written)), []
    with suppress(OSError, ValueError, RuntimeError):  # a name that no file can have, or a loop of links
        if (_DRIVE.match(written) and not Path(written).is_absolute()) or not _is_within(path, allowed):
            return problems.BILL_OUTSIDE.at(place, text=shown)
        if path.is_file():
            return path
        files = (one for one in sorted(path.parent.iterdir()) if one.suffix.lower() in _ENDINGS and one.is_file())
        beside = [one for one in files if one != workbook and _is_within(one, allowed)]
    # Windows ignores case and hides a file's ending, so people type names that way on any system.
    found = [one for one in beside if name_key(path.name) in (name_key(one.name), name_key(one.stem))]
    if len(found) > 1:
        return problems.BILL_AMBIGUOUS.at(place, text=shown, files=join(one.name for one in found))
    hint = suggest(nearest(path.name, (one.name for one in beside)))
    return found[0] if found else problems.BILL_MISSING.at(place, text=shown, hint=hint)
