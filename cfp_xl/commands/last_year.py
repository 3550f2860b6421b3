"""Finding the inputs of an earlier year, in a folder as staff would copy it."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from cfp_xl.batch.jobs import Options
from cfp_xl.batch.last_year import is_last_years
from cfp_xl.locale import workspace as words
from cfp_xl.model.findings import Findings, Refusal
from cfp_xl.model.text import LANGS, say
from cfp_xl.workspace.folder import Workspace, find_workspace
from cfp_xl.workspace.settings import read_settings

_YEAR = re.compile(r"(?<!\d)20\d\d(?!\d)")


def _folders(parent: Path) -> list[Path]:
    return sorted(path for path in parent.glob("*") if path.is_dir() and not path.name.startswith("."))


def _factors(workspace: Workspace) -> Path | None:
    try:
        return workspace.named_file(read_settings(workspace.path(words.SETTINGS), Findings()), "factors")
    except Refusal:
        return None


def inputs_in(folder: Path, factors: Path | None) -> tuple[Path, Path | None]:
    """The inputs and company factors of a workspace that is `folder` or lies in it. Any other folder is all inputs."""
    if workspace := next(filter(None, map(find_workspace, (folder, *_folders(folder)))), None):
        return workspace.inputs, _factors(workspace)
    named = (folder / say(words.INPUT, lang) for lang in LANGS)
    return next((path for path in named if path.is_dir()), folder), factors


def with_last_year(workspace: Workspace, options: Options) -> Options:
    """Of several folders, the one called 去年 (last year), or else that with the latest year in its name.

    A year alone marks a folder only beside the inputs, since among them it may well be this year's.
    """
    beside = [path for path in _folders(workspace.root) if is_last_years(path) or _YEAR.search(path.name)]
    found = [*beside, *filter(is_last_years, _folders(workspace.inputs))]
    if not found:
        return options
    folder = max(found, key=lambda path: _YEAR.findall(path.name) or ["9999"])
    return replace(options, ledgers=True, last_year=inputs_in(folder, options.factors))


def of_this_year(dropped: Sequence[Path], options: Options) -> list[Path]:
    """What was dropped on the launcher, without last year's, which must never be mailed as this year's."""
    earlier = options.last_year[0].resolve() if options.last_year else None

    def is_earlier(path: Path) -> bool:
        is_shared = earlier is not None and (path.is_relative_to(earlier) or earlier.is_relative_to(path))
        return is_shared or is_last_years(path)

    return [path for path in dropped if not is_earlier(path.resolve())]
