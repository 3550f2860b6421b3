"""What must leave a footprint alone, and what must never make the calculation fail without a finding."""

import contextlib

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cfp_xl.model.findings import Refusal
from cfp_xl.reading.files import load_book
from tests.building import SAMPLES, Computed, compute

HEADER = ["名称", "数量", "单位", "因子值", "因子单位", "运输方式", "运输距离(km)"]
ITEMS = st.lists(
    st.tuples(st.sampled_from("甲乙丙丁"), st.floats(0.001, 1000), st.floats(0.01, 50), st.integers(1, 5000)),
    min_size=1,
    max_size=6,
)


def table(items):
    return [[name, kg, "kg", factor, "kgCO2e/kg", "铁路运输", km] for name, kg, factor, km in items]


def expected(items):
    return approx(sum(kg * factor + kg / 1000 * km * 0.01 for _, kg, factor, km in items))


@given(ITEMS, st.randoms())
def test_row_order(items, random):
    shuffled = random.sample(items, len(items))
    assert compute(原材料获取=[HEADER, *table(shuffled)]).total == expected(items)


@given(ITEMS, st.permutations(range(len(HEADER))))
def test_column_order(items, order):
    moved = [[row[column] for column in order] for row in (HEADER, *table(items))]
    assert compute(原材料获取=moved).total == expected(items)


@given(
    ITEMS,
    st.sampled_from([("g", 1000), ("吨", 0.001), ("斤", 2)]),
    st.sampled_from([("gCO2e/kg", 1000), ("tCO2e/t", 1)]),
)
def test_a_change_of_unit(items, unit, factor_unit):
    rows = [
        [row[0], row[1] * unit[1], unit[0], row[3] * factor_unit[1], factor_unit[0], *row[5:]] for row in table(items)
    ]
    assert compute(原材料获取=[HEADER, *rows]).total == expected(items)


@given(ITEMS, st.floats(0, 1))
def test_splitting_a_row(items, part):
    split = [(name, kg * share, factor, km) for name, kg, factor, km in items for share in (part, 1 - part)]
    assert compute(原材料获取=[HEADER, *table(split)]).total == expected(items)


SLIPS = st.sampled_from(
    [None, 0, -1, 1e9, "?", "件", "kWh", "L", "50%", "电力", "R134a", "合计", "名称", "是", "单台", "生命末期"]
)


@given(st.sampled_from(sorted(SAMPLES.glob("*.xlsx"))), st.data())
def test_any_slip_gives_a_footprint_or_an_error(path, data):
    book = load_book(path)
    inputs = [sheet for sheet in book.sheets if sheet.stamp is None]
    cells = [(row, column) for sheet in inputs for row in sheet.rows.values() for column in row]
    for index in data.draw(st.sets(st.integers(0, len(cells) - 1), min_size=1, max_size=12)):
        (row, column), slip = cells[index], data.draw(SLIPS)
        row[column] = row[column]._replace(value="-" if slip is None else slip)
    with contextlib.suppress(Refusal):
        computed = Computed(book)
        assert (computed.footprint is None) == bool(computed.errors)
