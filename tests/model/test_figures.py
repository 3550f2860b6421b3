"""The model's own arithmetic: rounding, balances and believable ranges."""

from pathlib import Path

import pytest
from pytest import approx

from cfp_xl.model.inventory.balance import MassBalance
from cfp_xl.model.inventory.estimates import Weight
from cfp_xl.model.results.disclosure import apportioned, fixed
from cfp_xl.model.results.plan import Measure, Plan, Step
from cfp_xl.model.units import PIECE
from cfp_xl.model.workbook.believable import Believable, Size
from cfp_xl.model.workbook.started import Entry, Started


@pytest.mark.parametrize(
    ("parts", "rounded"), [((1.45, 7.3, 3.25), [2, 7, 3]), ((7.55, 1.7, 3.75), [7, 2, 4]), ((1.2, 3.8), [1, 4])]
)
def test_the_part_nearest_to_the_next_digit_gives_way_so_that_the_parts_add_up(parts, rounded):
    assert apportioned(parts, sum(parts), 0) == rounded


def test_a_tiny_credit_is_shown_without_a_minus():
    assert fixed(-0.001) == "0.00"


@pytest.mark.parametrize(("net", "gross", "packaging"), [(5, 8, 3), (None, 8, None), (5, None, None)])
def test_a_balance_holds_the_bill_against_the_scales(net, gross, packaging):
    balance = MassBalance(net, gross, inputs=17, product=6, packaging=4, returned=3, waste=5)
    assert balance.sides == ((6, net), (4, packaging), (7, 8))


@pytest.mark.parametrize(("kg", "is_guess", "is_large"), [(0.02, True, True), (0.019, True, False), (3, False, False)])
def test_only_a_guess_of_20_g_or_more_is_large(kg, is_guess, is_large):
    assert Weight(kg, PIECE, "", 3, is_guess).is_large == is_large


def test_a_believable_range_grows_with_the_mass_and_has_its_allowance():
    assert Believable(5, 70, "", growth=0.5, allowance=6).limits(Size(9, 16)) == approx((5 * 3, 70 * 4 + 6))
    assert [size.is_known for size in (Size(9, 16), Size(9, 9))] == [False, True]


def test_a_started_bill_adds_up_its_figures_and_counts_what_is_open():
    entries = [Entry(None, 2, 1, None, None, None, kgco2e, ()) for kgco2e in (3, None, 5, 7)]
    started = Started(Path("bill.csv"), [], entries, asks_board=True)
    assert (started.total, started.open) == (15, 2)


def test_one_step_that_just_meets_the_target_is_enough_however_much_it_overlaps_others():
    steps = [Step(Measure.OWN, "", "", saving) for saving in (8, 7)]
    assert Plan.of(100, steps, 9, 0, 0.08).needed() == (steps[:1], 8)
