"""Making a workspace, and finding the parts of one."""

import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from cfp_xl.locale import workspace as words
from cfp_xl.model.text import LANGS, Lang, Text, say
from cfp_xl.model.workbook.keys import TextKey
from cfp_xl.model.workbook.rows import Row
from cfp_xl.workspace.guide import guide_page
from cfp_xl.workspace.launchers import INTERPRETER_FILE, LAUNCHERS
from cfp_xl.workspace.settings import settings_workbook
from cfp_xl.writing.atomic import write_atomically

_ENDINGS = {"factors": (".xlsx", ".csv"), "logo": (".png", ".jpg", ".jpeg")}


class Workspace(NamedTuple):
    root: Path
    named_in: Lang  # the language of its file names, which stay whatever the settings say later

    def path(self, name: Text) -> Path:
        return self.root / say(name, self.named_in)

    def named_file(self, settings: Row, key: TextKey) -> Path | None:
        """Windows hides a file's ending, so the name may lack it; its "Copy as path" adds quotes."""
        name = settings.text(key).strip('"')
        paths = (self.root / (name + ending) for ending in ("", *_ENDINGS[key]) if name)
        return next(filter(os.path.isfile, paths), None)

    @property
    def inputs(self) -> Path:
        return self.path(words.INPUT)

    @property
    def requests(self) -> Path:
        return self.path(words.OUTPUT) / say(words.REQUESTS, self.named_in)


def find_workspace(root: Path) -> Workspace | None:
    return next((found for lang in LANGS if (found := Workspace(root, lang)).path(words.SETTINGS).exists()), None)


def _files(workspace: Workspace) -> Iterator[tuple[Path, bytes]]:
    from cfp_xl.samples import sample_files
    from cfp_xl.standards.factories import ALL_TEMPLATES
    from cfp_xl.writing.template import template_bytes

    lang = workspace.named_in
    yield workspace.path(words.SETTINGS), settings_workbook(lang)
    yield workspace.path(words.GUIDE), guide_page(lang)
    for ending, script in LAUNCHERS.items():
        yield workspace.path(words.LAUNCHER).with_suffix(ending), script
    for key, template in ALL_TEMPLATES.items():
        name = words.TEMPLATE_FILE(key=key, subject=template.title.zh.split()[-1])
        yield workspace.path(words.TEMPLATES) / say(name, lang), template_bytes(template, lang)
    for sample, content in sample_files().items():
        yield workspace.path(words.SAMPLES) / sample, content


def make_workspace(root: Path, lang: Lang) -> Workspace:
    """Adds what is missing, and replaces nothing of the user's."""
    workspace = find_workspace(root) or Workspace(root, lang)
    for path, content in _files(workspace):
        if not os.path.lexists(path):
            write_atomically(path, content)
            if content.startswith(b"#!"):
                path.chmod(0o755)
    for folder in (words.INPUT, words.OUTPUT):
        workspace.path(folder).mkdir(exist_ok=True)
    write_atomically(root / INTERPRETER_FILE, os.fsencode(sys.executable + os.linesep))
    return workspace
