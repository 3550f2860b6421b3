"""What a heading says, beyond which column it is."""

import pytest

from cfp_xl.model.workbook.bills import Meaning
from cfp_xl.reading.parts.vocabulary import base_in, is_listed, is_qualified, read_heading


@pytest.mark.parametrize(
    ("heading", "base", "is_unclear"),
    [
        ("百台用量", 100, False),
        ("用量/千个", 1000, False),
        ("Qty/100", 100, False),
        ("用量(500台)", 500, False),
        ("0台用量", 1, False),
        ("用量(kg/千台)", 1, False),
        ("五十台用量", 1, True),
        ("数量(打)", 1, True),
        ("数量(必填)", 1, False),
        ("数量(Qty)", 1, False),
        ("用量(含损耗)", 1, False),
    ],
)
def test_for_how_many_products_a_quantity_is(heading, base, is_unclear):
    assert (base_in(heading), is_qualified(heading)) == (base, is_unclear)


@pytest.mark.parametrize(
    ("heading", "meaning", "strength"),
    [
        ("Quantiy", Meaning.QUANTITY, "weak"),
        ("数量 Qty", Meaning.QUANTITY, "sure"),
        ("Amount (USD)", Meaning.IGNORED, "sure"),
    ],
)
def test_a_heading_is_read_through_a_slip_or_a_second_language(heading, meaning, strength):
    assert read_heading(heading).senses[0][1:] == (meaning, strength)


@pytest.mark.parametrize("text", ["Suplier1", "Nmae", "", f"数量({'很' * 50})"])
def test_a_code_a_short_word_or_a_sentence_is_no_heading(text):
    assert (read_heading(text).senses, is_listed(text)) == ((), False)
