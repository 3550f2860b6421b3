"""`template` and `factors`: commands that write one file."""

from pathlib import Path

from cfp_xl.commands.calls import AnyPath, WrongCall, write_new
from cfp_xl.commands.terminal import Terminal
from cfp_xl.factors.library import EDITIONS, open_library
from cfp_xl.locale import file_names
from cfp_xl.locale import terminal as words
from cfp_xl.locale.findings.reading import suggest
from cfp_xl.model.disk import UserPath
from cfp_xl.model.names import nearest
from cfp_xl.model.text import Lang, join, say
from cfp_xl.standards.factories import ALL_TEMPLATES
from cfp_xl.standards.tables.answers import OWN_LIST_TEMPLATE
from cfp_xl.writing.factor_list import factor_list, search_rows


def output_file(path: AnyPath | None, default: str) -> Path:
    given = UserPath(path or default)
    return given / default if path and given.is_dir() else given


def write_template(name: str, path: AnyPath | None, lang: Lang) -> Path:
    from cfp_xl.writing.request import own_list_workbook
    from cfp_xl.writing.template import template_bytes

    if name not in (names := (*ALL_TEMPLATES, OWN_LIST_TEMPLATE)):
        raise WrongCall(words.UNKNOWN_TEMPLATE(name=name, names=join(names)), lang)
    content = own_list_workbook(lang) if name == OWN_LIST_TEMPLATE else template_bytes(ALL_TEMPLATES[name], lang)
    return write_new(output_file(path, f"{name}.xlsx"), content, lang)


def factors(query: str, path: Path | None, lang: Lang) -> None:
    library, terminal = open_library(EDITIONS[-1]), Terminal(lang)
    entries = library.search(query)
    if reason := library.candidates(query):
        terminal.print(reason)
    if not entries:
        terminal.print(words.NO_ENTRY(query=query, hint=suggest(nearest(query, library.known_names()))))
    elif path is None:
        terminal.table(search_rows(entries, library, lang))
    else:
        target = output_file(path, say(file_names.FACTOR_LIST, lang))
        write_new(target, factor_list(entries, library, lang), lang)
        terminal.print(words.WROTE(what=words.FACTOR_LIST(count=len(entries)), path=target))
