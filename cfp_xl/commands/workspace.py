"""`init`, and `workspace`, which a workspace's launcher calls."""

import contextlib
import os
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from cfp_xl.batch.jobs import Options
from cfp_xl.commands import compute
from cfp_xl.commands.calls import WrongCall, existing, folder_for_output, options_for
from cfp_xl.commands.last_year import of_this_year, with_last_year
from cfp_xl.commands.terminal import Terminal
from cfp_xl.locale import workspace as words
from cfp_xl.model.disk import UserPath
from cfp_xl.model.findings import Findings, Refusal
from cfp_xl.model.terms import Answer, Language
from cfp_xl.model.text import Lang
from cfp_xl.model.workbook.keys import TextKey
from cfp_xl.model.workbook.rows import Row
from cfp_xl.workspace.folder import Workspace, find_workspace, make_workspace
from cfp_xl.workspace.settings import read_settings


def init(root: Path, lang: Lang) -> None:
    guide = make_workspace(folder_for_output(root, lang), lang).path(words.GUIDE)
    Terminal(lang).print(words.READY(path=root, guide=guide.name))


def _settings(workspace: Workspace) -> Row:
    path, findings, lang = workspace.path(words.SETTINGS), Findings(), workspace.named_in
    settings = None
    try:
        settings = read_settings(path, findings)
    except Refusal as refusal:
        findings.include(refusal.finding)
    compute.print_findings(path.name, list(findings), Terminal(lang))
    if settings is None or findings.failed:
        raise WrongCall(words.SETTINGS_FAULTY(path=path), lang)
    return settings


def _file(workspace: Workspace, settings: Row, key: TextKey) -> Path | None:
    path = workspace.named_file(settings, key)
    if path is None and key in settings:
        name, label = workspace.path(words.SETTINGS).name, settings.column(key).label
        missing = words.NO_SUCH_FILE(settings=name, setting=label, name=settings.text(key), folder=workspace.root)
        raise WrongCall(missing, workspace.named_in)
    return path


def _open(path: Path) -> None:
    """With the desktop's own program for it. The path is printed too, for where there is none."""
    with contextlib.suppress(OSError):
        if sys.platform == "win32":
            os.startfile(path)
        else:
            opener, nowhere = "open" if sys.platform == "darwin" else "xdg-open", subprocess.DEVNULL
            subprocess.Popen([opener, path], stdin=nowhere, stdout=nowhere, stderr=nowhere, start_new_session=True)


def _to_compute(dropped: Sequence[Path], inputs: Path) -> list[Path]:
    """A file of the input folder is computed with all the rest, among which are its suppliers' answers."""
    outside = [path for path in dropped if not path.resolve().is_relative_to(inputs.resolve())]
    return outside if dropped and len(outside) == len(dropped) else [inputs, *outside]


def planned(root: Path, dropped: Sequence[Path], *, fresh: bool) -> tuple[list[Path], Options]:
    """What a workspace's settings ask of one run."""
    workspace = find_workspace(UserPath(root).resolve())
    if workspace is None:
        raise WrongCall(words.NOT_A_WORKSPACE(path=root), "zh")
    settings, inputs = _settings(workspace), workspace.inputs
    chosen, on = settings.get("lang", Language), {key for key, value in settings.values.items() if value is Answer.YES}
    options = options_for(
        out=workspace.path(words.OUTPUT),
        lang=chosen.key if chosen else workspace.named_in,
        factors=_file(workspace, settings, "factors"),
        logo=_file(workspace, settings, "logo"),
        jobs=round(jobs) if (jobs := settings.number("jobs")) else None,
        requests=workspace.requests,
        asks="nobody" if "request" not in on else "all" if "request_all" in on else "top",
        **{key: key in on for key in ("client", "report", "mail", "pact", "olca")},
    )
    options = with_last_year(workspace, replace(options, withhold_unfit=True, inputs=inputs, fresh=fresh))
    return _to_compute(of_this_year(existing(dropped, options.lang), options), inputs), options


def run(root: Path, dropped: Sequence[Path], *, open_summary: bool, fresh: bool) -> int:
    paths, options = planned(root, dropped, fresh=fresh)
    batch = compute.report(paths, replace(options, isolated=True))
    if open_summary and batch.summary:
        _open(batch.summary)
    return int(batch.failed)
