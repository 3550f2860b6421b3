"""The Python API: each command as a function, which prints nothing. A wrong call raises ValueError.

Each imports what it needs when it is called, so that importing the package costs nothing.
"""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

_Path = str | os.PathLike[str]


def run(
    paths: _Path | Iterable[_Path],
    out: _Path = "out",
    *,
    lang: str = "zh",
    jobs: int | None = None,
    factors: _Path | None = None,
    client: bool = False,
    report: bool = False,
    mail: bool = False,
    logo: _Path | None = None,
    olca: bool = False,
    pact: bool = False,
    fresh: bool = False,
) -> dict[str, Any]:
    """Compute the workbooks under `paths`, write their outputs to `out`, and return what `--json` prints.

    A faulty workbook is an entry with the status "error".
    """
    wanted = {"client": client, "report": report, "mail": mail, "olca": olca, "pact": pact, "fresh": fresh}
    return _computed(paths, out=out, lang=lang, jobs=jobs, factors=factors, logo=logo, **wanted)


def check(
    paths: _Path | Iterable[_Path], *, lang: str = "zh", jobs: int | None = None, factors: _Path | None = None
) -> dict[str, Any]:
    """As `run`, but write nothing."""
    return _computed(paths, lang=lang, jobs=jobs, factors=factors)


def template(name: str, path: _Path | None = None, *, lang: str = "zh") -> Path:
    """Write a blank template, by default to `NAME.xlsx`. Raises ValueError rather than replace someone's file."""
    from cfp_xl.commands.calls import language
    from cfp_xl.commands.documents import write_template

    return write_template(name, path, language(lang))


def bom(
    files: _Path | Iterable[_Path],
    out: _Path = "out",
    *,
    template: str | None = None,
    columns: Mapping[str, str] | None = None,
    count_sheets: Iterable[str] = (),
    skip_sheets: Iterable[str] = (),
    lang: str = "zh",
    factors: _Path | None = None,
) -> dict[str, Any]:
    """Start a workbook from each bill, and return what `--json` prints. `columns` gives headings their meanings."""
    from cfp_xl.batch.as_json import bills_as_json
    from cfp_xl.commands.bills import choices_from, start
    from cfp_xl.commands.calls import options_for

    options = options_for(out=out, lang=lang, factors=factors)
    meanings = [f"{heading}={meaning}" for heading, meaning in (columns or {}).items()]
    choices = choices_from(meanings, list(count_sheets), list(skip_sheets), options.lang)
    return bills_as_json(start(files, options, template, choices), options.lang)


def request(
    paths: _Path | Iterable[_Path],
    out: _Path = "requests",
    *,
    top: bool = False,
    lang: str = "zh",
    jobs: int | None = None,
    factors: _Path | None = None,
) -> list[Path]:
    """Write a request, and its mail draft, for each supplier who owes data. Returns the requests' paths."""
    from cfp_xl.batch.run import run_batch
    from cfp_xl.commands.calls import existing, options_for
    from cfp_xl.model.findings import Refusal

    options = options_for(lang=lang, jobs=jobs, factors=factors, requests=out, asks="top" if top else "all")
    batch = run_batch(existing(paths, options.lang), options)
    if batch.findings:
        raise Refusal(batch.findings[0])
    return [one.path for one in batch.requests]


def compare(
    old: _Path,
    new: _Path,
    path: _Path | None = None,
    *,
    suppliers: _Path | None = None,
    old_suppliers: _Path | None = None,
    lang: str = "zh",
    factors: _Path | None = None,
) -> dict[str, Any]:
    """Write what changed. Returns its `file`, None where a side has only errors, and each product's two totals."""
    from cfp_xl.commands.calls import options_for
    from cfp_xl.commands.compare import write_comparison

    options = options_for(lang=lang, factors=factors)
    compared = write_comparison((old, new), (old_suppliers or suppliers, suppliers), path, options)
    products = [
        {"name": one.name}
        | {key: side.total if side and not side.fault else None for key, side in (("old", one.old), ("new", one.new))}
        for one in compared.comparisons
    ]
    return {"file": str(compared.path) if compared.path else None, "products": products}


def search_factors(query: str = "", path: _Path | None = None, *, lang: str = "zh") -> list[dict[str, Any]]:
    """The library's entries that match. With `path`, they are also written there as a list to edit."""
    from cfp_xl.commands.calls import language, write_new
    from cfp_xl.factors.library import EDITIONS, open_library
    from cfp_xl.model.text import say
    from cfp_xl.writing.factor_list import factor_list

    library, spoken = open_library(EDITIONS[-1]), language(lang)
    entries = library.search(query)
    if path and entries:
        write_new(Path(path), factor_list(entries, library, spoken), spoken)
    return [
        {key: getattr(entry, key) for key in ("id", "value", "unit", "region", "year")}
        | {"name": say(entry.name, spoken), "source": say(entry.source, spoken)}
        for entry in entries
    ]


def init(folder: _Path, *, lang: str = "zh") -> Path:
    """Make a workspace, or add what one lacks. Returns its input folder."""
    from cfp_xl.commands.calls import folder_for_output, language
    from cfp_xl.workspace.folder import make_workspace

    return make_workspace(folder_for_output(folder, language(lang)), language(lang)).inputs


def run_workspace(folder: _Path, *, fresh: bool = False) -> dict[str, Any]:
    """As `run`, with a workspace's inputs and settings."""
    from cfp_xl.batch.as_json import as_json
    from cfp_xl.batch.run import run_batch
    from cfp_xl.commands.workspace import planned

    paths, options = planned(Path(folder), [], fresh=fresh)
    return as_json(run_batch(paths, options), options.lang)


def _computed(paths: _Path | Iterable[_Path], **arguments: Any) -> dict[str, Any]:
    from cfp_xl.batch.as_json import as_json
    from cfp_xl.batch.run import run_batch
    from cfp_xl.commands.calls import existing, options_for

    options = options_for(**arguments)
    return as_json(run_batch(existing(paths, options.lang), options), options.lang)
