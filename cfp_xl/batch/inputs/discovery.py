"""Finding the workbooks under the paths given, and a place for each one's outputs."""

import os
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path, PurePosixPath

from cfp_xl.batch.jobs import Job, Options
from cfp_xl.batch.last_year import is_last_years
from cfp_xl.batch.outputs import output_files
from cfp_xl.locale import file_names
from cfp_xl.writing.file_names import numbered

_ENDINGS = frozenset((".xlsx", ".xlsm", ".xls", ".ods", ".et", ".xlsb", ".xltx"))
LOCK_STARTS = ("~$", "._", ".~")  # A shell's *.xlsx also matches lock files.
_LITTER_STARTS = ("~$", ".")  # lock files, macOS's ._ and .DS_Store, and our own partial files
_LITTER = frozenset(("__macosx", "thumbs.db", "desktop.ini", "$recycle.bin"))
_SPARE_COPIES = frozenset((".bak", ".tmp", ".xlk", ".wbk", *output_files.RETIRED_ENDINGS))
_OPEN_LISTS = (file_names.QUESTIONS.zh, file_names.QUESTIONS.en, file_names.OPEN_PARTS.zh, file_names.OPEN_PARTS.en)
_LONGEST_STEM = 200  # bytes
_WORKBOOK_PARTS = frozenset(("xl/workbook.xml", "xl\\workbook.xml"))


@dataclass(slots=True)
class Found:
    jobs: list[Job] = field(default_factory=list)
    others: list[Path] = field(default_factory=list)  # files that are no spreadsheets
    folders: list[Path] = field(default_factory=list)  # within which a factory's bills must lie
    out: Path | None = None  # resolved
    inputs: set[Path] = field(default_factory=set)  # those under `out`, which no output may replace
    stems: dict[str, str] = field(default_factory=dict)  # of each job's outputs, by its name
    _names: set[str] = field(default_factory=set)
    _stems: set[str] = field(default_factory=set)

    def free_name(self, *options: str) -> str:
        """Takes the first of `options` that no job has yet, or else the last one with a number."""
        name = next(name for name in chain(options, numbered(options[-1])) if name not in self._names)
        self._names.add(name)
        return name

    def free_stem(self, name: str, wanted: str) -> str:
        """Takes an unused stem for a job's outputs: `wanted`, or that with a number.

        Names that differ only in case or ending would share an output on some systems.
        """
        unused = (stem for stem in numbered(_shortened(wanted)) if stem.casefold() not in self._stems)
        out = self.out if self.inputs else None
        stem = next(stem for stem in unused if not out or self.inputs.isdisjoint(output_files.every_path(out, stem)))
        self._stems.add(stem.casefold())
        self.stems[name] = stem
        return stem


def _is_litter(name: str) -> bool:
    return name.startswith(_LITTER_STARTS) or name.lower() in _LITTER


def _is_spreadsheet(path: Path) -> bool:
    """By its ending, or else by its content: mail and chat programs drop and change endings."""
    if path.suffix.lower() in _ENDINGS:
        return True
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            start = file.read(128)
            if not start.startswith(b"PK"):
                return start.startswith(b"\xd0\xcf\x11\xe0") and not path.suffix
            with zipfile.ZipFile(file) as archive:
                return b"opendocument.spreadsheet" in start or not _WORKBOOK_PARTS.isdisjoint(archive.namelist())
    except (OSError, ValueError, NotImplementedError, zipfile.BadZipFile):
        return False


def _walk(folder: Path, out: Path | None, seen: set[Path], written_here: bool = False) -> Iterator[Path]:
    """The files under `folder`, without litter and untouched outputs. It follows links, and visits each folder once."""
    real = folder.resolve()
    if real in seen:
        return
    seen.add(real)
    try:
        entries = sorted(folder.iterdir())
    except OSError:
        yield folder  # reading it gives the reason
        return
    written_here = written_here or real == out
    for path in entries:
        if _is_litter(path.name) or path.suffix.lower() in _SPARE_COPIES:
            continue
        if not path.is_dir():
            is_output = output_files.is_output_name(path.name) or path.name.startswith(_OPEN_LISTS)
            if not (written_here and is_output and output_files.is_untouched(path)):
                yield path
        elif path.resolve() != out and not is_last_years(path):
            yield from _walk(path, out, seen, written_here or output_files.holds_summary(path))


def discover(paths: Sequence[Path], options: Options) -> Found:
    written = options.out or options.requests
    out = written.resolve() if written else None
    found = Found(folders=[path if path.is_dir() else path.parent for path in paths], out=out)
    folders, doubtful = set[Path](), set[Path]()
    known = {options.factors.resolve()} if options.factors else set()
    named: list[tuple[str, Path]] = []
    several = sum(path.is_dir() for path in paths) > 1
    # Sorted, so that no name depends on the order of the arguments.
    for root in sorted(paths, key=lambda path: (not path.is_dir(), path.resolve())):
        is_folder = root.is_dir()
        for path in _walk(root, out, folders) if is_folder else [root]:
            if path.resolve() in known or path.name.startswith(LOCK_STARTS):
                continue
            known.add(path.resolve())
            if is_folder and not path.is_dir() and not _is_spreadsheet(path):
                if path.suffix.lower() != ".json":
                    found.others.append(path)
                    continue
                doubtful.add(path)
            inner = path.relative_to(root).parts if is_folder else (path.name,)
            name = "/".join((root.resolve().name, *inner) if is_folder and several else inner)
            named.append((name or root.name, path))
    found.inputs = {each for path in known if out in path.parents for each in (path, output_files.usual_path(path))}
    found.jobs = [_job(name, path, found, doubtful=path in doubtful) for name, path in sorted(named)]
    return found


def workbooks_beside(path: Path) -> list[Path]:
    """The workbooks in the folder of `path`, without outputs and without those in subfolders."""
    files = (one for one in sorted(path.parent.iterdir()) if not _is_litter(one.name) and one.is_file())
    return [one for one in files if one.suffix.lower() in _ENDINGS and not output_files.is_output_name(one.name)]


def seems_open(path: Path) -> bool:
    """Whether the lock file of Excel, WPS or LibreOffice lies beside it. A crash can leave one behind."""
    locks = (f"~${path.name}", f".~{path.name}", f".~lock.{path.name}#")
    return any(os.path.lexists(path.parent / lock) for lock in locks)


def _shortened(stem: str) -> str:
    """Cuts a stem to leave room for the outputs' endings, since a file's name may take only 255 bytes."""
    folder, slash, name = stem.rpartition("/")
    encoded = name.encode("utf-8", "surrogatepass")
    return stem if len(encoded) <= _LONGEST_STEM else folder + slash + encoded[:_LONGEST_STEM].decode("utf-8", "ignore")


def _job(wanted: str, path: Path, found: Found, *, doubtful: bool) -> Job:
    name = found.free_name(wanted, f"{path.resolve().parent.name}/{wanted}", str(path))
    relative = PurePosixPath(name.replace("\\", "/").lstrip("/").replace("../", "").replace(":", ""))
    stem = str(relative.with_suffix("")) if relative.suffix.lower() in _ENDINGS else str(relative)
    return Job(path, name, found.free_stem(name, stem), doubtful)
