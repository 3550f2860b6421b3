"""Earlier runs' outputs, none of which may look current once its inputs have changed or gone."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from cfp_xl.batch.cache.record import Record
from cfp_xl.batch.outputs.output_files import ALL_ENDINGS, is_output_name, is_untouched, retire, usual_name, usual_path
from cfp_xl.locale import file_names
from cfp_xl.model.results.batch import Batch
from cfp_xl.model.text import LANGS, Lang, say

_SLOT = ".sources"  # in the record: each output's inputs, by its path within the output folder
_SENT = ("client", "client_report", "pact", "mail")
_FOR_CLIENTS = tuple(say(file_names.ENDINGS[kind], lang) for kind in _SENT for lang in LANGS)


def retire_outdated(
    batch: Batch, out: Path, stems: Mapping[str, str], given: Sequence[Path], lang: Lang, *, is_all: bool
) -> None:
    """Retires what this run did not write again, though it came from the paths `given` or from an input now gone.

    An input is told of its own outputs, whose stem `stems` has by its name. With `is_all` the folder is for those paths
    alone, so every output that is not this run's is outdated.
    """
    record, roots = Record(out), [path.resolve() for path in given]
    earlier: dict[str, list[str]] = next(iter(record.recall(_SLOT, "")), {})
    made = [(one.outputs, [one.file]) for one in batch.files] + [(one.outputs, one.sources) for one in batch.packages]
    current = {usual_path(path): files for outputs, files in made for path in outputs.values()}
    owners = {stems[one.name] + ending: one for one in batch.files if one.name in stems for ending in ALL_ENDINGS}
    sources, stale = {}, []
    for path in sorted(path for path in out.rglob("*") if is_output_name(path.name) and path.is_file()):
        name = usual_name(path.relative_to(out).as_posix())
        if files := current.get(usual_path(path)):
            sources[name] = [str(file.absolute()) for file in files]
            continue
        sources[name] = earlier.get(name, [])  # One that is open cannot be retired until a later run.
        was_given = any(Path(file).resolve().is_relative_to(root) for file in sources[name] for root in roots)
        if name in owners:
            owners[name].findings += retire([path], lang)
        elif name.endswith(_FOR_CLIENTS):
            stale += [path] * (is_all or was_given or not all(map(os.path.lexists, sources[name])))
        elif (is_all or was_given) and is_untouched(path):  # What someone has saved stays, as it cannot be sent.
            stale.append(path)
    if sources != earlier:
        record.note(_SLOT, "", sources, [])
        record.save()
    inputs = {usual_path(one.file.resolve()) for one in batch.files} if stale else set()
    batch.findings += retire([path for path in stale if usual_path(path.resolve()) not in inputs], lang)
