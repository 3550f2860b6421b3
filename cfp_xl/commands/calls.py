"""Checking a call's arguments, for the command line and the Python API alike."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from cfp_xl.batch.jobs import Options
from cfp_xl.batch.outputs.output_files import is_untouched
from cfp_xl.locale import terminal as words
from cfp_xl.model.disk import UserPath
from cfp_xl.model.findings import Refusal
from cfp_xl.model.text import LANGS, Lang, Words, say
from cfp_xl.writing.atomic import write_atomically

AnyPath = str | os.PathLike[str]
_LARGEST_LOGO = 20_000_000


class WrongCall(ValueError):
    """Exit status 2."""

    def __init__(self, message: Words, lang: Lang) -> None:
        super().__init__(say(message, lang))


def language(lang: str) -> Lang:
    for known in LANGS:
        if lang == known:
            return known
    raise WrongCall(words.UNKNOWN_LANGUAGE(lang=lang), "en")


def existing(paths: AnyPath | Iterable[AnyPath], lang: Lang) -> list[Path]:
    found: list[Path] = [UserPath(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]
    for path in found:
        if not os.path.lexists(path):
            raise WrongCall(words.NO_SUCH_PATH(path=path), lang)
    return found


def folder_for_output(path: AnyPath, lang: Lang) -> Path:
    folder = UserPath(path)
    if folder.exists() and not folder.is_dir():
        raise WrongCall(words.NOT_A_FOLDER(path=folder), lang)
    return folder


def write_new(path: Path, content: bytes, lang: Lang) -> Path:
    """Replaces nothing but a file that the program wrote and nobody has saved since."""
    if path.exists() and not (is_untouched(path) and path.stat().st_size == len(content)):
        raise WrongCall(words.EXISTS(path=path), lang)
    write_atomically(path, content)
    return path


def _logo(path: AnyPath, lang: Lang) -> bytes:
    from cfp_xl.writing.client.logo import redrawn

    try:
        with existing(path, lang)[0].open("rb") as file:
            content = file.read(_LARGEST_LOGO)
        redrawn(content)
    except OSError as fault:
        raise WrongCall(words.NO_SUCH_PATH(path=path), lang) from fault
    except Refusal as refusal:
        raise WrongCall(refusal.finding.message, lang) from refusal
    return content


def options_for(
    *,
    lang: str,
    out: AnyPath | None = None,
    jobs: int | None = None,
    factors: AnyPath | None = None,
    logo: AnyPath | None = None,
    requests: AnyPath | None = None,
    **switches: Any,
) -> Options:
    """`switches` are the fields of `Options` that need no check."""
    spoken = language(lang)
    if jobs is not None and jobs < 1:
        raise WrongCall(words.JOBS, spoken)
    switches["client"] = switches.get("client") or switches.get("mail", False)
    return Options(
        out=None if out is None else folder_for_output(out, spoken),
        lang=spoken,
        jobs=jobs,
        factors=existing(factors, spoken)[0] if factors else None,
        logo=_logo(logo, spoken) if logo else None,
        requests=None if requests is None else folder_for_output(requests, spoken),
        **switches,
    )
