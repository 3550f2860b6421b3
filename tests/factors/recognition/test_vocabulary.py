"""The vocabulary's files are sound. Their patterns are compiled on first use, so a slip would otherwise hide."""

import re
from collections import Counter

import pytest

from cfp_xl.factors.editions import spellings
from cfp_xl.factors.recognition.quantities import measures
from cfp_xl.factors.recognition.vocabulary import table
from cfp_xl.model.names import plain


@pytest.mark.parametrize("name", ["names", "materials", "formings"])
def test_each_term_stands_once_and_is_simplified(name):
    known = [term for row in table(name) for term in spellings(row["zh"]) + spellings(row["en"])]
    assert [term for term, count in Counter(known).items() if count > 1] == []
    assert [term for term in known if term != plain(term).lower()] == []


@pytest.mark.parametrize(
    ("name", "column"),
    [
        ("numbers", "codes"),
        ("chips", "codes"),
        ("packages", "pattern"),
        ("packages", "codes"),
        ("materials", "codes"),
        ("patterns", "pattern"),
    ],
)
def test_patterns_capture_nothing_and_match_no_empty_text(name, column):
    cells = [row[column] for row in table(name)]
    patterns = cells if column == "pattern" else [each.replace("#", r"\d") for cell in cells for each in cell.split()]
    assert [pattern for pattern in patterns if re.compile(pattern).groups or re.match(pattern, "")] == []


@pytest.mark.parametrize("row", table("measures"), ids=lambda row: row["example"])
def test_each_measure_reads_its_example(row):
    assert measures(row["measure"], row["example"]) == pytest.approx([float(each) for each in row["expected"].split()])
