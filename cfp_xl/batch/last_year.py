"""An earlier year's folder: telling it from this year's inputs, and computing it for a comparison alone."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from cfp_xl.batch.cache.record import Record, digest_of, file_digest, setting_of
from cfp_xl.batch.jobs import Options
from cfp_xl.locale.workspace import SETTINGS
from cfp_xl.model.results.comparison import Comparison
from cfp_xl.model.results.outcome import Outcome
from cfp_xl.model.text import LANGS, say
from cfp_xl.review.portfolio import own_products

_NAMED = re.compile(r"去年|上一?年|last[ _-]?year", re.IGNORECASE)
_SLOT = ".last-year"  # in the record


def is_last_years(folder: Path) -> bool:
    """Whether a folder among the inputs is named so, or is another workspace. Nothing in it is this year's."""
    return bool(_NAMED.match(folder.name)) or any((folder / say(SETTINGS, lang)).is_file() for lang in LANGS)


def against_last_year(
    outcomes: Sequence[Outcome], options: Options, compute: Callable[[Path, Options], Sequence[Outcome]]
) -> list[Comparison]:
    """Last year is computed once, and again only when one of its files changes. Nothing is written for it."""
    if options.last_year is None or options.out is None:
        return []
    from cfp_xl.review.comparability import ledgers_of
    from cfp_xl.review.comparison import compare_all

    folder, factors = options.last_year
    plain = Options(factors=factors, ledgers=True)
    files = [(path.relative_to(folder), file_digest(path)) for path in sorted(folder.rglob("*"))]
    record, key = Record(options.out), digest_of(setting_of(plain), files)
    if recalled := not options.fresh and record.recall(_SLOT, key):
        old = recalled[0]
    else:
        old = ledgers_of(own_products(compute(folder, replace(plain, jobs=options.jobs, isolated=options.isolated))))
        record.note(_SLOT, key, old, [])
        record.save()
    return compare_all(old, ledgers_of(own_products(outcomes)))
