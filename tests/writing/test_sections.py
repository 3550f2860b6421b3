import pytest

from cfp_xl.writing import styles
from cfp_xl.writing.sections import Sections, Table, percentage
from cfp_xl.writing.workbook import Workbook
from tests.building import opened


@pytest.mark.parametrize(
    ("value", "code"),
    [(0, "#,##0.00"), (123.4, "#,##0.00"), (-0.012, "#,##0.00000"), (1e-8, "0.000E+00"), (2e9, "0.000E+00")],
)
def test_a_figure_shows_four_digits(value, code):
    assert styles.number_format(value) == code


@pytest.mark.parametrize(("share", "shown"), [(99.0, 99.0), (100.0, ">9999%"), (-250.0, "<-9999%"), (None, None)])
def test_a_share_of_almost_nothing_is_put_in_words(share, shown):
    assert percentage(share)[0] == shown


def test_a_table_follows_what_stands_above_it():
    book = Workbook("en")
    page = book.add_page("sheet")
    page.set_widths([10] * 4)
    sheet = Sections(page, 0)
    sheet.paragraph("above")
    first = sheet.table(Table("title", ("name", "value"), [("a", 0.5), ("sum", 2.0)], (3, 1), totals=1, signed=(1,)))
    written = opened(book.finish()).active
    assert [row[::3] for row in written.values] == [
        *(("above", None), ("title", None), ("name", "value"), ("a", 0.5), ("sum", 2))
    ]
    assert (first, sheet.row) == (3, 5)
    assert set(map(str, written.merged_cells)) == {"A1:D1", "A3:C3", "A4:C4", "A5:C5"}
    assert [(cell.font.bold, cell.number_format[0]) for cell in written["D"][3:]] == [(False, "+"), (True, "+")]
