import struct

import pytest

from cfp_xl.model.workbook.cells import NO_STORED_VALUE, Caveat, Cell
from tests.reading.files.builders import load, record, refusal_code, xls

pytestmark = pytest.mark.filterwarnings("error")

FIVE_PERCENT = record(0x203, "HHHd", 0, 0, 17, 0.05)
DIVISION_BY_ZERO = record(0x205, "HHHBB", 0, 1, 16, 0x07, 1)
ERROR = Cell("#DIV/0!", fault="#DIV/0!")


def test_percentages_and_errors(tmp_path, capsys):
    book = load(tmp_path, xls(FIVE_PERCENT + DIVISION_BY_ZERO), "wps.et")
    assert (book.sheets[0].rows, book.has_formats) == ({0: {0: Cell(0.05, "0%"), 1: ERROR}}, True)
    assert capsys.readouterr() == ("", "")


def formula(column, result, flags):
    return record(0x06, "HHH8sHIH3s", 0, column, 16, struct.pack("<d", result), flags, 0, 3, b"\x1e\x01\0")


@pytest.mark.parametrize(
    ("cells", "first"),
    [
        (formula(0, 0, 2) + formula(1, 0, 2), Cell("=", fault=NO_STORED_VALUE)),
        (formula(0, 0, 2) + formula(1, 5, 0), Cell(0, caveat=Caveat.UNCHECKED_FORMULA)),
        (formula(0, 0, 0), Cell(0)),
    ],
)
def test_a_formula_that_a_library_stored_as_0_is_no_figure(tmp_path, cells, first):
    assert load(tmp_path, xls(cells)).sheets[0].rows[0][0] == first


def test_a_text_that_is_missing_is_not_passed_over(tmp_path):
    absent_string = record(0xFD, "HHHI", 0, 1, 16, 7)
    assert refusal_code(tmp_path, xls(FIVE_PERCENT + absent_string)) == "file-damaged"


def test_password(tmp_path):
    assert refusal_code(tmp_path, xls(FIVE_PERCENT, settings=record(0x2F, "H", 1))) == "file-password"


@pytest.mark.parametrize("length", [100, 512, 1024, 1536, 1700])
def test_cut_off(tmp_path, length):
    assert refusal_code(tmp_path, xls(FIVE_PERCENT)[:length]) == ("file-cut-off" if length % 512 else "file-damaged")


def signed(author):
    return record(0x5C, "HB109s", len(author), 0, author.encode().ljust(109))


def test_who_wrote_a_formula_tells_whether_it_was_calculated(tmp_path):
    empty_text = record(0x06, "HHH8sHIH3s", 0, 0, 16, b"\x03\0\0\0\0\0\xff\xff", 0, 0, 3, b"\x1e\x01\0")
    by_xlwt = load(tmp_path, xls(empty_text + formula(1, 5, 0), settings=signed("None")))
    assert by_xlwt.sheets[0].rows == {0: {0: Cell("=", fault=NO_STORED_VALUE), 1: Cell(5)}}
    assert load(tmp_path, xls(formula(0, 0, 2), settings=signed("Calc"))).sheets[0].rows == {0: {0: Cell(0)}}


def test_a_truth_value_is_no_number(tmp_path):
    assert load(tmp_path, xls(record(0x205, "HHHBB", 0, 0, 16, 1, 0))).sheets[0].rows[0][0].value is True
