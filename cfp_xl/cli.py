"""The command line's arguments. Each command imports its work when it runs, so that `--help` is instant."""

import atexit
import gc
import glob
import os
import signal
import sys
from collections.abc import Callable
from functools import partial, wraps
from pathlib import Path
from typing import Annotated, Any

import typer

from cfp_xl.commands.terminal import Terminal, prepare_streams
from cfp_xl.locale import help as helps
from cfp_xl.model.text import Lang, Words
from cfp_xl.version import VERSION

app = typer.Typer(
    help=helps.PROGRAM,
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120},
)

Paths = Annotated[list[Path], typer.Argument(metavar="PATH", help=helps.PATHS)]
OutFile = Annotated[Path | None, typer.Option("-o", "--out", metavar="FILE", help=helps.OUT_FILE)]
Spoken = Annotated[Lang, typer.Option("--lang", help=helps.LANG)]
Json = Annotated[bool, typer.Option("--json", help=helps.JSON)]
Jobs = Annotated[int | None, typer.Option("--jobs", metavar="N", help=helps.JOBS)]
Factors = Annotated[Path | None, typer.Option("--factors", metavar="FILE", help=helps.OWN_FACTORS)]
Fresh = Annotated[bool, typer.Option("--fresh", help=helps.FRESH)]
Folder = Annotated[Path, typer.Argument(metavar="DIR", help=helps.FOLDER)]
OutFolder = Annotated[Path, typer.Option("-o", "--out", metavar="DIR", help=helps.OUT_FOLDER)]


def _status_of(work: Callable[[], int | None], lang: Lang) -> int:
    """The exit status. Whatever goes wrong is told in a sentence, and never as a traceback."""
    from cfp_xl.batch.steps.fault_log import headline, log_fault
    from cfp_xl.commands.calls import WrongCall
    from cfp_xl.locale import terminal as words
    from cfp_xl.model.findings import Refusal

    message: Words
    try:
        return work() or 0
    except WrongCall as wrong:
        message, status = str(wrong), 2
    except Refusal as refusal:
        message, status = refusal.finding.message, 1
    except KeyboardInterrupt:
        message, status = words.INTERRUPTED, 130
    except Exception as fault:
        message, status = words.FAULT(detail=headline(fault), log=log_fault(fault)), 1
    Terminal(lang).complain(message)
    return status


def _command(help_text: str) -> Callable[[Callable[..., int | None]], object]:
    """Declares a command, whose function returns its exit status."""

    def declare(work: Callable[..., int | None]) -> object:
        @wraps(work)
        def guarded(**arguments: Any) -> None:
            raise typer.Exit(_status_of(partial(work, **arguments), arguments.get("lang", "zh")))

        return app.command(help=help_text)(guarded)

    return declare


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"cfp-xl {VERSION}")
        raise typer.Exit


def _show_notice(wanted: bool) -> None:
    if wanted:
        from cfp_xl.locale.notice import notice

        print(notice(), end="")
        raise typer.Exit


@app.callback()
def _program(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help=helps.VERSION)
    ] = False,
    notice: Annotated[bool, typer.Option("--notice", callback=_show_notice, is_eager=True, help=helps.NOTICE)] = False,
) -> None:
    """Holds `--version` and `--notice`."""


@_command(helps.TEMPLATE)
def template(
    name: Annotated[str, typer.Argument(metavar="NAME", help=helps.TEMPLATE_NAME)],
    out: OutFile = None,
    lang: Spoken = "zh",
) -> None:
    from cfp_xl.commands.documents import write_template
    from cfp_xl.locale import terminal as words

    Terminal(lang).print(words.WROTE(what=words.TEMPLATE, path=write_template(name, out, lang)))


@_command(helps.CHECK)
def check(paths: Paths, json: Json = False, jobs: Jobs = None, lang: Spoken = "zh", factors: Factors = None) -> int:
    from cfp_xl.commands import calls, compute

    options = calls.options_for(lang=lang, jobs=jobs, factors=factors, isolated=True)
    return int(compute.report(paths, options, json).failed)


@_command(helps.RUN)
def run(
    paths: Paths,
    out: OutFolder = Path("out"),
    json: Json = False,
    jobs: Jobs = None,
    lang: Spoken = "zh",
    factors: Factors = None,
    client: Annotated[bool, typer.Option("--client", help=helps.CLIENT)] = False,
    report: Annotated[bool, typer.Option("--report", help=helps.REPORT)] = False,
    mail: Annotated[bool, typer.Option("--mail", help=helps.MAIL)] = False,
    pact: Annotated[bool, typer.Option("--pact", help=helps.PACT)] = False,
    olca: Annotated[bool, typer.Option("--olca", help=helps.OLCA)] = False,
    logo: Annotated[Path | None, typer.Option("--logo", metavar="FILE", help=helps.LOGO)] = None,
    fresh: Fresh = False,
) -> int:
    from cfp_xl.commands import calls, compute

    wanted: dict[str, Any] = {"client": client, "report": report, "mail": mail, "pact": pact, "olca": olca}
    options = calls.options_for(
        out=out, lang=lang, jobs=jobs, factors=factors, logo=logo, fresh=fresh, isolated=True, **wanted
    )
    return int(compute.report(paths, options, json).failed)


@_command(helps.BOM)
def bom(
    files: Annotated[list[Path], typer.Argument(metavar="FILE", help=helps.BILLS)],
    out: OutFolder = Path("out"),
    name: Annotated[str | None, typer.Option("--template", metavar="NAME", help=helps.BILL_TEMPLATE)] = None,
    column: Annotated[list[str] | None, typer.Option("--column", metavar="HEADING=MEANING", help=helps.COLUMN)] = None,
    counted: Annotated[list[str] | None, typer.Option("--count-sheet", metavar="NAME", help=helps.COUNT_SHEET)] = None,
    skipped: Annotated[list[str] | None, typer.Option("--skip-sheet", metavar="NAME", help=helps.SKIP_SHEET)] = None,
    json: Json = False,
    lang: Spoken = "zh",
    factors: Factors = None,
) -> int:
    from cfp_xl.commands import bills, calls

    options = calls.options_for(out=out, lang=lang, factors=factors, isolated=True)
    return bills.bom(files, options, name, bills.choices_from(column or (), counted or (), skipped or (), lang), json)


@_command(helps.REQUEST)
def request(
    paths: Paths,
    out: OutFolder = Path("requests"),
    jobs: Jobs = None,
    lang: Spoken = "zh",
    factors: Factors = None,
    top: Annotated[bool, typer.Option("--top", help=helps.TOP)] = False,
) -> int:
    from cfp_xl.commands import calls, compute

    options = calls.options_for(
        lang=lang, jobs=jobs, factors=factors, requests=out, asks="top" if top else "all", isolated=True
    )
    return compute.request(paths, options)


@_command(helps.FACTORS)
def factors(
    query: Annotated[list[str] | None, typer.Argument(metavar="QUERY", help=helps.QUERY)] = None,
    out: OutFile = None,
    lang: Spoken = "zh",
) -> None:
    from cfp_xl.commands import documents

    documents.factors(" ".join(query or ()), out, lang)


@_command(helps.COMPARE)
def compare(
    old: Annotated[Path, typer.Argument(metavar="OLD", help=helps.OLD)],
    new: Annotated[Path, typer.Argument(metavar="NEW", help=helps.NEW)],
    out: OutFile = None,
    lang: Spoken = "zh",
    factors: Factors = None,
    suppliers: Annotated[Path | None, typer.Option("--suppliers", metavar="DIR", help=helps.SUPPLIERS)] = None,
    earlier: Annotated[Path | None, typer.Option("--old-suppliers", metavar="DIR", help=helps.OLD_SUPPLIERS)] = None,
) -> int:
    from cfp_xl.commands import calls, compare

    options = calls.options_for(lang=lang, factors=factors)
    return compare.compare((old, new), (earlier or suppliers, suppliers), out, options)


@_command(helps.INIT)
def init(folder: Folder, lang: Spoken = "zh") -> None:
    from cfp_xl.commands import workspace

    workspace.init(folder, lang)


@_command(helps.WORKSPACE)
def workspace(
    folder: Folder,
    given: Annotated[list[Path] | None, typer.Argument(metavar="PATH", help=helps.DROPPED)] = None,
    open_summary: Annotated[bool, typer.Option("--open/--no-open", help=helps.OPEN)] = True,
    fresh: Fresh = False,
) -> int:
    from cfp_xl.commands import workspace
    from cfp_xl.workspace.dropped import dropped_on_launcher
    from cfp_xl.workspace.launchers import CAN_END_SHELL, END_SHELL

    names = dropped_on_launcher(folder)  # On Windows, cmd may have garbled them into those `given`.
    paths = [Path(name) for name in names] or given or []
    status = _status_of(partial(workspace.run, folder, paths, open_summary=open_summary, fresh=fresh), "zh")
    return status + END_SHELL if os.environ.get(CAN_END_SHELL) and "&" in "".join(names) else status


def expand_wildcards(argument: str) -> list[str]:
    """Windows' shells leave `~`, `*` and `?` to the program. An argument that matches nothing stays as it is.

    Typer would also expand `[1]`, `$temp` and `%%`, which may be part of a file's name, and so compute another file.
    """
    argument = str(Path(argument).expanduser()) if argument.startswith(("~/", "~\\")) else argument
    is_pattern = "*" in argument or "?" in argument
    return sorted(glob.glob(argument.replace("[", "[[]"), recursive=True) if is_pattern else ()) or [argument]  # noqa: PTH207


def main() -> None:
    if sys.getfilesystemencoding() == "ascii" and os.environ.get("PYTHONUTF8") != "1":
        # No Chinese file name could be written in this locale, so start again in UTF-8 mode.
        os.execve(sys.executable, sys.orig_argv, os.environ | {"PYTHONUTF8": "1"})
    gc.set_threshold(200_000)  # Imports and results leave little garbage, which is not worth searching for often.
    atexit.register(gc.freeze)  # nor at the end, when it all goes anyway
    prepare_streams()
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that it clears up as after Ctrl-C
    # Given its arguments, Typer does not expand them itself.
    expanded = (path for argument in sys.argv[1:] for path in expand_wildcards(argument))
    app(list(expanded) if sys.platform == "win32" else sys.argv[1:], prog_name="cfp-xl")
