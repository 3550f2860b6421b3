"""The bills of materials that `bom` is given, each started in a worker process."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from cfp_xl.batch.inputs.discovery import LOCK_STARTS
from cfp_xl.batch.inputs.shared_files import has_error
from cfp_xl.batch.jobs import Options
from cfp_xl.batch.steps.workers import Deferred, Failure, Pool, Task, seconds_for
from cfp_xl.locale import bills as words
from cfp_xl.locale.findings.batch import FACTOR_LIST_FAULTY
from cfp_xl.model.findings import Refusal
from cfp_xl.model.inventory.factor import FactorTable
from cfp_xl.model.text import Lang, say
from cfp_xl.model.workbook.bills import Choices
from cfp_xl.model.workbook.started import Started, Wishes
from cfp_xl.writing.file_names import numbered

if TYPE_CHECKING:
    from cfp_xl.batch.inputs import starting
else:
    starting = Deferred("cfp_xl.batch.inputs.starting")

_LONGEST_STEM = 60  # characters, which keeps a name within 255 bytes


def workbook_paths(bill: Path, folder: Path, lang: Lang) -> Iterator[Path]:
    """The usual name of a bill's started workbook, and then numbered ones."""
    return (folder / (stem + say(words.ENDING, lang)) for stem in numbered(bill.stem[:_LONGEST_STEM]))


def _targets(paths: Sequence[Path], out: Path, lang: Lang) -> list[Path]:
    """Bills of one name are numbered in the order of their paths, whatever the order of the arguments."""
    taken = {str(path.resolve()).casefold() for path in paths}
    targets = {}
    for path in sorted(paths, key=Path.resolve):
        options = workbook_paths(path, out, lang)
        targets[path] = next(option for option in options if str(option.resolve()).casefold() not in taken)
        taken.add(str(targets[path].resolve()).casefold())
    return [targets[path] for path in paths]


def _company_factors(path: Path | None) -> FactorTable:
    if path is None:
        return {}
    from cfp_xl.batch.steps.assess import read_company_factors

    table, findings = read_company_factors(path)
    if has_error(findings):
        raise Refusal(FACTOR_LIST_FAULTY.at(file=path.name))
    return table


def start_all(
    given: Sequence[Path],
    options: Options,
    template: str | None,
    choices: Choices,
    progress: Callable[[int, int], None],
) -> list[Started]:
    assert options.out is not None
    paths = list({path.resolve(): path for path in given if not path.name.startswith(LOCK_STARTS)}.values())
    wishes = Wishes(options.lang, _company_factors(options.factors), template, choices)
    tasks = [
        Task(partial(starting.start_workbook, path, target, wishes), seconds_for(path))
        for path, target in zip(paths, _targets(paths, options.out, options.lang), strict=True)
    ]
    done: dict[int, Started] = {}
    with Pool(options.jobs, isolated=options.isolated) as pool:
        for index, value in pool.run(tasks):
            done[index] = Started(paths[index], [value.finding]) if isinstance(value, Failure) else value
            progress(len(done), len(tasks))
    return [done[index] for index in range(len(tasks))]
