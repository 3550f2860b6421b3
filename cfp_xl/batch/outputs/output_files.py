"""The files of the output folder: their names, and what becomes of those from an earlier run.

Windows lets nobody replace or rename a file that is open in Excel or WPS. An output is then written beside it as a
substitute, such as `汇总.新.xlsx`. The first run after they are closed replaces the file and removes its substitutes.
"""

import contextlib
import os
import re
import sys
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from cfp_xl.batch.jobs import Options
from cfp_xl.locale import file_names
from cfp_xl.locale.findings import output as problems
from cfp_xl.model.disk import patiently, read_shared, windows_length
from cfp_xl.model.findings import Finding, Refusal
from cfp_xl.model.text import LANGS, Lang, join, say
from cfp_xl.writing.atomic import InUse, move, write_atomically
from cfp_xl.writing.file_names import numbered
from cfp_xl.writing.workbook import CREATED

_UNTOUCHED = f">{CREATED.isoformat()}Z</dcterms:modified>".encode()
RETIRED_ENDINGS = tuple(say(file_names.RETIRED, lang) for lang in LANGS)
ALL_ENDINGS = tuple(say(ending, lang) for ending in file_names.ENDINGS.values() for lang in LANGS)
_SUBSTITUTE_LABELS = "|".join(re.escape(say(file_names.SUBSTITUTE, lang)) for lang in LANGS)
_SUBSTITUTE = re.compile(rf"(?:{_SUBSTITUTE_LABELS})(?P<number>[0-9]*)(?=\.[a-z]+$)")
_OFFICE_LIMITS_PATHS, _LONGEST_OFFICE_PATH = sys.platform == "win32", 259


def output_key(kind: str, lang: Lang, options: Options) -> str:
    """A file in another language than the run's has that language in its key, as `client_en` does."""
    return kind if lang == options.lang else f"{kind}_{lang}"


def path_for(out: Path, stem: str, kind: str, lang: Lang) -> Path:
    return out / (stem + say(file_names.ENDINGS[kind], lang))


def every_path(out: Path, stem: str) -> Iterator[Path]:
    return (out / (stem + ending) for ending in ALL_ENDINGS)


def usual_name(name: str) -> str:
    """The name of the output that a substitute was written for. Any other name is returned as it is."""
    return _SUBSTITUTE.sub("", name)


def usual_path(path: Path) -> Path:
    return path.parent / usual_name(path.name)


def is_output_name(name: str) -> bool:
    return usual_name(name).endswith(ALL_ENDINGS)


def holds_summary(folder: Path) -> bool:
    return any(is_untouched(folder / say(file_names.SUMMARY, lang)) for lang in LANGS)


def _bears_our_mark(path: Path) -> bool:
    if path.suffix == ".eml":
        from cfp_xl.writing.mail import is_untouched_mail

        return is_untouched_mail(path.read_bytes())
    if path.suffix == ".json":
        from cfp_xl.writing.pact import is_untouched_pact

        return is_untouched_pact(path.read_bytes())
    with zipfile.ZipFile(path) as archive:
        if path.suffix == ".zip":
            from cfp_xl.writing.olca.package import is_untouched_package

            return is_untouched_package(archive)
        with archive.open("docProps/core.xml") as core:
            return _UNTOUCHED in core.read(65536)


def is_untouched(path: Path) -> bool:
    """Whether the program wrote it, and nobody has saved it since."""
    try:
        return path.is_file() and patiently(lambda: _bears_our_mark(path))
    except Exception:  # Whatever cannot be read as ours is somebody else's.
        return False


def was_created_here(path: Path) -> bool:
    """Saving a workbook, under any name, keeps the day of its creation."""
    with contextlib.suppress(Exception), zipfile.ZipFile(path) as archive, archive.open("docProps/core.xml") as core:
        return f">{CREATED.date()}T".encode() in core.read(65536)
    return False


def _free_name(path: Path, label: str, ending: str) -> Path:
    names = (stem + path.suffix + ending for stem in numbered(path.stem + label))
    return next(free for name in names if not (free := path.with_name(name)).exists())


def _protect(path: Path, lang: Lang) -> list[Finding]:
    """Moves aside a file that a person has saved at `path`, perhaps with typed scores, before it is replaced."""
    if not os.path.isfile(path) or is_untouched(path):  # noqa: PTH113 (never raises)
        return []
    if path.suffix == ".eml":  # Its attachments are an earlier run's, so it must not look ready to send.
        return [problems.EDITED_DRAFT_KEPT.at(file=path.name, kept=outdate(path, lang).name)]
    kept = _free_name(path, say(file_names.EDITED, lang), "")
    move(path, kept)
    return [problems.EDITED_OUTPUT_KEPT.at(file=path.name, kept=kept.name)]


def discard(path: Path) -> bool:
    """Deletes an untouched output. False where it is open, and so stays."""
    try:
        patiently(lambda: path.unlink(missing_ok=True))
    except OSError:
        return False
    return True


def discard_untouched(paths: Iterable[Path]) -> list[Finding]:
    return _outdated_in_use([path for path in paths if is_untouched(path) and not discard(path)])


def _clear_substitutes(path: Path, lang: Lang) -> tuple[list[Path], list[Finding]]:
    """Removes the earlier substitutes for `path`. Returns those that are open and stay, and what to tell the user."""
    still_open, findings, stem, near = [], [], path.stem + ".", []
    with contextlib.suppress(OSError):
        near = [name for name in os.listdir(path.parent) if name.startswith(stem)]  # noqa: PTH208 (faster)
    for name in sorted(name for name in near if usual_name(name) == path.name != name):
        try:
            findings += _protect(substitute := path.with_name(name), lang)
            still_open += [] if discard(substitute) else [substitute]
        except Refusal:
            still_open.append(substitute)
    return still_open, findings


def _has_draft(path: Path, draft: bytes) -> bool:
    """Whether `path` holds this draft, edited or not: mail programs keep the digest that is its first header."""
    with contextlib.suppress(OSError):
        return path.suffix == ".eml" and draft.partition(b"\r\n")[0].split()[-1] in read_shared(path)
    return False


def write_output(path: Path, content: bytes, lang: Lang) -> tuple[Path, list[Finding]]:
    """Writes `path`, or a substitute beside it while `path` is open. Returns which, and what to tell the user.

    Raises Refusal where nothing can be written there, as on a full disk.
    """
    written, (still_open, findings) = path, _clear_substitutes(path, lang)
    try:
        if not _has_draft(path, content):
            findings += _protect(path, lang)
            write_atomically(path, content)
    except InUse:
        # Numbered above all that are still open, so that the highest is the newest.
        taken = (int(number or 1) for other in still_open for number in _SUBSTITUTE.findall(other.name))
        number = max(taken, default=0) + 1
        written = path.with_stem(f"{path.stem}{say(file_names.SUBSTITUTE, lang)}{number if number > 1 else ''}")
        write_atomically(written, content)
        findings.append(problems.OUTPUT_IN_USE.at(file=path.name, substitute=written.name))
    findings += _outdated_in_use(still_open)
    if _OFFICE_LIMITS_PATHS and (length := windows_length(str(written.absolute()))) > _LONGEST_OFFICE_PATH:
        findings.append(problems.OUTPUT_PATH_LONG.at(file=written.name, length=length, most=_LONGEST_OFFICE_PATH))
    return written, findings


def _outdated_in_use(paths: Sequence[Path]) -> list[Finding]:
    return [problems.OUTDATED_IN_USE.at(files=join(path.name for path in paths))] if paths else []


def retire(paths: Iterable[Path], lang: Lang) -> list[Finding]:
    """Marks outputs as outdated. Those that are open wait for the next run."""
    retired, still_open = [], []
    for path in paths:
        try:
            # An untouched output may replace the last one retired; a person's work is never replaced.
            if is_untouched(path):
                move(path, target := path.with_name(path.name + say(file_names.RETIRED, lang)))
            else:
                target = outdate(path, lang)
            retired.append(target.name)
        except Refusal:
            still_open.append(path)
    return [problems.OUTPUT_RETIRED.at(files=join(retired))] * bool(retired) + _outdated_in_use(still_open)


def outdate(path: Path, lang: Lang) -> Path:
    """Renames a file that a person has saved, so that no run reads it. Raises Refusal where it is open."""
    target = _free_name(path, say(file_names.EDITED, lang), say(file_names.RETIRED, lang))
    move(path, target)
    return target
