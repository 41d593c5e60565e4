"""The over-centre clutch, against its linkage solved with vectors."""

from cmath import phase, rect
from math import cos, pi, radians, sin, sqrt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import brentq, minimize_scalar

import kb
from kb import quantity as q
from kb.calc import over_centre

# In mm and N.
A, B, LINK, NOSE, MU, ETA = 17, 33, 54, 20, 0.3, 0.8
LEVER = {
    "short_arm": "17 mm",
    "long_arm": "33 mm",
    "link_length": "54 mm",
    "nose_radius": "20 mm",
    "friction_coefficient": MU,
    "efficiency": ETA,
}
RESERVES = {"reserve": 2.5, "least_reserve": 1.5}


def clutch(degrees=70, working=12, locking=2, **keys):
    travels = {"working_travel": f"{working} mm", "locking_travel": f"{locking} mm"}
    return kb.calculate("over-centre-clutch", LEVER | {"lever_angle": f"{degrees} deg"} | travels | keys)


def cross(one, other):
    return (one.conjugate() * other).imag


def link(travel, turn, drop):
    """From the sleeve's pin to the end of the long arm. The pivot is the origin, and the plate is on the left."""
    return rect(B, -turn) - complex(B + travel, -drop)


def free_turn(travel, drop=LINK):
    return brentq(lambda turn: abs(link(travel, turn, drop)) - LINK, -0.4, 0.7, xtol=1e-15)


def nose(degrees, turn):
    return rect(A, pi - radians(degrees) - turn)


def clamp_per_push(degrees, travel, turn, drop):
    """The plate pushes the nose along the axis, and rubs it against its way round the pivot."""
    along = link(travel, turn, drop)
    return -cross(rect(B, -turn), along / abs(along)) / cross(nose(degrees, turn) - NOSE, complex(1, MU))


def sleeve(push, travel, turn, drop):
    return push * abs(cos(phase(link(travel, turn, drop)))) / ETA


def assert_stroke(found, state, working, locking=2):
    """`state` gives the clamp force and the force on the sleeve at a travel."""
    top = minimize_scalar(lambda at: -state(at)[1], bounds=(0, working), method="bounded", options={"xatol": 1e-9})
    names = "clamp_force", "release_force", "peak_sleeve_force"
    assert [found[name].m_as("N") for name in names] == approx([*state(-locking), -top.fun], rel=1e-6)
    assert found["peak_position"].m_as("mm") == approx(top.x, rel=1e-5)


@pytest.mark.parametrize(("degrees", "working"), [(40, 10), (90, 25), (106, 18)])
@pytest.mark.parametrize("preload", [None, 500, 2000])
def test_rigid_links_follow_their_linkage(degrees, working, preload):
    def squeeze(travel):
        return (nose(degrees, free_turn(working)) - nose(degrees, free_turn(travel))).real

    def state(travel):
        clamp, turn = 9000 * squeeze(travel), free_turn(travel)
        if preload and clamp > preload:
            clamp = preload + (squeeze(travel) - preload / 9000) / (1 / 9000 + 1 / 3000)
        return clamp, sleeve(clamp / clamp_per_push(degrees, travel, turn, LINK), travel, turn, LINK)

    springs = {"spring_stiffness": "3000 N/mm", "preload": f"{preload} N"} if preload else {}
    found = clutch(degrees, working, stiffness="9000 N/mm", **springs)
    assert_stroke(found, state, working)
    assert found["deformation"].m_as("mm") == approx(squeeze(-2))


@pytest.mark.parametrize("preload", [None, 2000, 9000, 90_000])
def test_spring_links_follow_their_linkage_as_new_and_as_worn(preload):
    def push(travel, turn, drop):
        return 7000 * (LINK - abs(link(travel, turn, drop)))

    def turn_under_load(travel, first, drop, wear=0.0):
        """The plate gives by the wear, and by the springs; what gives way before their preload is far stiffer."""

        def unbalanced(turn):
            given = (nose(70, first) - nose(70, turn)).real - wear
            of_plate = min(1e13 * given, preload + 3000 * given) if preload else 1e13 * given
            return of_plate - push(travel, turn, drop) * clamp_per_push(70, travel, turn, drop)

        return brentq(unbalanced, -0.2, 0.2, xtol=1e-16)

    def drop_for(first):
        return brentq(lambda drop: abs(link(12, first, drop)) - LINK, 30, 70, xtol=1e-14)

    first = brentq(lambda first: turn_under_load(0, first, drop_for(first)), -0.01, free_turn(12), xtol=1e-15)
    drop = drop_for(first)

    def state(travel, wear=0.0):
        turn = turn_under_load(travel, first, drop, wear)
        force = push(travel, turn, drop)
        return force * clamp_per_push(70, travel, turn, drop), sleeve(force, travel, turn, drop), force

    springs = {"spring_stiffness": "3000 N/mm", "preload": f"{preload} N"} if preload else {}
    found = clutch(link_stiffness="7000 N/mm", links=6, **springs, **RESERVES)
    assert_stroke(found, lambda travel: state(travel)[:2], 12)
    assert 6 * found["link_force"].m_as("N") == approx(state(-2)[2])
    assert state(-2, found["wear_allowance"].m_as("mm"))[0] == approx(0.6 * state(-2)[0])
    assert state(-2, found["deformation"].m_as("mm"))[0] == approx(0, abs=1e-4)


@pytest.mark.parametrize("constants", ["exact", "book"])
def test_compensating_springs_soften_the_clutch_above_their_preload(constants):
    # With the long arm turned by δ, the sleeve stands where the link closes the triangle.
    turn = 0.04
    working = sqrt(LINK**2 - (LINK - B * sin(turn)) ** 2) - B * (1 - cos(turn))
    squeeze = A * sin(turn) if constants == "exact" else A * working**2 / (2 * B * LINK)
    keys = {"stiffness": "10 kN/mm", "spring_stiffness": "2.5 kN/mm", "preload": "3 kN", "constants": constants}
    found = clutch(90, working, 0, **keys, reserve=2.5, least_reserve=2.25)
    clamp = 3000 + 2000 * (squeeze - 0.3)
    assert (found["clamp_force"].m_as("N"), found["stiffness"].m_as("N/mm")) == approx((clamp, 2000))
    assert found["wear_allowance"].m_as("mm") == approx(0.1 * clamp / 2000)
    assert (found["preload_safety"], found.warnings) == (approx(0.9 * clamp / 3000), [])


def test_wear_past_the_preload_is_taken_by_the_rigid_parts_alone():
    found = clutch(stiffness="10 kN/mm", spring_stiffness="2.5 kN/mm", preload="3 kN", **RESERVES)
    worn = found["worn_clamp_force"].m_as("N")
    assert worn < 3000
    assert found["wear_allowance"].m_as("mm") == approx(found["deformation"].m_as("mm") - worn / 10_000)
    assert found.warnings == ["the worn clamp force over the preload is less than required"]


def test_springs_whose_preload_is_never_reached_leave_the_clutch_as_it_was():
    rigid = clutch(stiffness="10 kN/mm", **RESERVES)
    sprung = clutch(stiffness="10 kN/mm", spring_stiffness="2.5 kN/mm", preload="30 kN", **RESERVES)
    for name, value in rigid.results.items():
        assert sprung[name].magnitude == approx(value.magnitude), name
    assert "springs are inactive" in sprung.warnings[0]


@given(st.integers(30, 120), st.sampled_from(["stiffness", "link_stiffness"]))
def test_over_a_short_stroke_the_linkage_is_the_books_parabola(degrees, part):
    keys = {part: "9000 N/mm", "links": 4} | RESERVES
    exact, book = (clutch(degrees, 0.5, 0.1, constants=name, **keys) for name in ("exact", "book"))
    for name, value in book.results.items():
        assert exact[name].magnitude == approx(value.magnitude, rel=2e-3), name


def test_an_array_of_travels_is_a_clutch_for_each():
    travels, keys = [0, 6, 21], {"link_stiffness": "7 kN/mm", "spring_stiffness": "3 kN/mm", "preload": "3 kN"}
    together = clutch(locking=0, working_travel=np.array(travels) * q("1 mm"), **keys, **RESERVES)
    for place, travel in enumerate(travels):
        alone = clutch(working=travel, locking=0, **keys, **RESERVES)
        for name in ("clamp_force", "peak_sleeve_force", "wear_allowance"):
            assert together[name][place].magnitude == approx(alone[name].magnitude, abs=1e-6)


# The link and the long arm are in line at a travel of √(b² + 2·b·l) − b.
@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"degrees": 40, "working": sqrt(B**2 + 2 * B * LINK) - B + 0.01}, "can reach"),
        ({"working": 54}, "less than the link length"),
        ({"degrees": 172, "working": 25}, "no longer presses"),
        ({"degrees": 130, "working": 30, "nose_radius": "0 mm", "friction_coefficient": 0.8}, "no longer presses"),
        ({"degrees": 172, "working": 25, "nose_radius": "90 mm"}, "no longer presses"),
        ({"degrees": 5, "working": 25, "stiffness": None, "link_stiffness": "3 kN/mm"}, "no longer presses"),
        ({"working": 53, "locking": 30, "stiffness": None, "link_stiffness": "3 kN/mm"}, "can reach"),
        ({"preload": "3 kN"}, "given together"),
        ({"link_stiffness": "3 kN/mm"}, "together with stiffness"),
        ({"stiffness": None}, "unless link_stiffness"),
    ],
)
def test_a_linkage_that_cannot_close_is_refused(keys, cause):
    with pytest.raises(kb.InputError, match=cause):
        clutch(**{"stiffness": "9 kN/mm"} | keys)


def test_a_link_rises_by_its_triangle_unless_the_book_is_asked_for():
    assert over_centre.link_rise("30 mm", "50 mm").m_as("mm") == approx(10)
    assert over_centre.link_rise("30 mm", "50 mm", "book").m_as("mm") == approx(9)
    # The pin runs 40 mm from the knee, so 9 mm past the dead centre the link is 41 mm long.
    assert over_centre.link_force("60 N/mm", 6, "50 mm", "30 mm", "9 mm").m_as("N") == approx(90)


def test_by_default_the_sleeve_stops_at_the_dead_centre_and_nothing_is_lost():
    keys = {"stiffness": "9 kN/mm", "reserve": 2}
    plain, lossy = clutch(locking_travel=None, efficiency=None, **keys), clutch(**keys)
    assert plain["release_force"].magnitude == 0
    assert plain["peak_sleeve_force"].magnitude == approx(ETA * lossy["peak_sleeve_force"].magnitude)
    assert "wear_allowance" not in plain.results
