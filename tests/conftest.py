import pytest
from hypothesis import settings

from cfp_xl.writing.workbook import Page

# Seeded and quick: the same examples on every run, and no limit on time, which would make a timed test.
settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def no_cell_is_lost():
    """XlsxWriter says nothing when a cell is written over, or lies outside the grid."""
    put = Page.put

    def checked(page, row, column, content, *style):
        filled = page.__dict__.setdefault("filled", set())
        assert min(row, column) >= 0, (page.name, row, column)
        assert (row, column) not in filled, (page.name, row, column)
        shown = put(page, row, column, content, *style)
        if content not in (None, ""):
            filled.add((row, column))
        return shown

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Page, "put", checked)
        yield
