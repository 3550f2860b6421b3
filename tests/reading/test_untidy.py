"""The samples, one for each standard and a supplier's sheet, read the same however untidy they are made."""

import random
from functools import cache

import pytest

from cfp_xl.reading.files import load_book
from tests.building import SAMPLES, Computed
from tests.reading.untidy import STEPS, untidy

FILES = [*sorted(SAMPLES.glob("*.xlsx")), SAMPLES / "supply-chain/tier-2/battery-cell.xlsx"]
# What the cover, the titles, the totals and the extra column are reported as.
EXPECTED = {"sheet-unknown", "text-outside-table", "total-skipped", "column-unknown"}


@cache
def clean(path):
    return Computed(load_book(path))


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_any_mix_of_untidiness_gives_the_clean_result(path, seed):
    chance = random.Random(f"{path.stem} {seed}")
    steps = chance.sample(STEPS, len(STEPS) // 2) if seed else STEPS
    computed = Computed(untidy(clean(path).book, steps, chance))
    assert computed.stages == pytest.approx(clean(path).stages, rel=1e-9)
    assert computed.codes - EXPECTED == clean(path).codes - EXPECTED
