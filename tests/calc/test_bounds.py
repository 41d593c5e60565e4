"""A figure outside its symbol's bounds is doubted, with the slip that would bring it nearest their middle."""

import numpy as np
import pytest

from kb import quantity as q
from kb.calc.declare import Symbol
from kb.calc.declare.bounds import outside_bounds
from kb.calc.iso6336.symbols import factor_symbol
from kb.language import msg
from kb.units.kinds import LENGTH, LIFE, NUMBER


def doubts(value, bounds):
    kind, value = (LENGTH, q(value)) if isinstance(value, str) else (NUMBER, value)
    return list(outside_bounds("x", Symbol("x", kind, msg("length"), bounds), value))


@pytest.mark.parametrize(
    ("value", "bounds", "ending"),
    [
        (199, (1, 2), "over 2 is implausibly large; is it a percentage without its % sign?"),
        (-199, (1, 2), "without its % sign?"),
        (201, (1, 2), "check the figure and its unit"),
        (2.01, (1, 2), "check the figure and its unit"),
        (0.00995, (0.5, 1), "under 0.5 is implausibly small; was a fraction written with a % sign?"),
        (0.01005, (0.5, 1), "check the figure and its unit"),
        (2e6, (1, 1e6), "over 1000000 is implausibly large; is it a percentage without its % sign?"),
        (
            "0.004 mm",
            (3, 5),
            "for m? Or is the point meant to separate thousands? It is read as a decimal point",
        ),
        # With no lower bound the middle is a hundredth of the upper. 1/25.4 and 1/1000 are as near it at 159.4 mm.
        ("158 mm", (0, 100), "was in written for mm? Or was cm written for mm?"),
        ("0.1 mm", (2, 3), "was mm written for in? Or was mm written for cm?"),
        (
            "0.004 mm",
            (3.9, 4.1),
            "small; was mm written for m? Or is the point meant to separate thousands? It is read as a decimal point",
        ),
        ("161 mm", (0, 100), "was m written for mm?"),
    ],
)
def test_the_likeliest_slip_is_named(value, bounds, ending):
    [doubt] = doubts(value, bounds)
    assert doubt.endswith(ending)


def test_each_element_has_its_own_slip():
    found = doubts(np.array([0, 1, 2, 150, 0.015, 3]), (1, 2))
    assert [np.flatnonzero(doubt.where).tolist() for doubt in found] == [[4], [3], [5]]


def test_a_factor_of_a_rating_lies_between_a_fifth_and_five():
    [small, large] = outside_bounds("x", factor_symbol("Z", msg("zone factor")), np.array([0.199, 0.201, 4.99, 5.01]))
    assert (small.where | large.where).tolist() == [True, False, False, True]


def test_slips_of_unlike_size_are_not_named_together():
    [doubt] = outside_bounds("x", Symbol("x", LIFE, msg("life"), (0.9, 1.1)), q("1 s"))
    assert doubt.endswith("small; was s written for h?")
