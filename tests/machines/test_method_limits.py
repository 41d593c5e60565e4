"""Where the standards' method ends, a life is left out or refused. Factors are those that GOST 18855-2013 prints."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import kb
from kb.machines.bearing_life import MakersFactors, Rated, Regime, Service, bearing_life
from kb.machines.bearing_life.calculation import Space, rate_and_select_bearings
from kb.machines.bearing_selection import select_bearings

pytestmark = pytest.mark.filterwarnings("ignore::kb.SuspectFigureWarning")
RIBS = {"e": 0.2, "x": 0.92, "y": 0.6}


def life(bearing=None, radial=5, axial=0, **case):
    loads = {"radial_load": f"{radial} kN", "axial_load": f"{axial} kN", "speed": "1000 rpm"}
    return kb.calculate("bearing-life", {"bearing": bearing, "system": "gost"} | loads | case)


def hours(rating, load, exponent=3):
    return (rating / load) ** exponent * 1e6 / 60_000


def kilonewtons(found):
    return found["equivalent_load"].m_as("kN")


@pytest.mark.parametrize("name", ["32210", "2210", "102210", "292210", "502310", "3182110", "4162920", "672230"])
@pytest.mark.parametrize("factors", [{}, RIBS])
def test_a_ring_without_ribs_carries_no_axial_load(name, factors):
    assert kilonewtons(life(name, **factors)) == approx(5)
    with pytest.raises(kb.InputError, match=r"axial_load: cannot be carried.*no ribs"):
        life(name, axial=0.5, **factors)


@pytest.mark.parametrize("name", ["42210", "12210", "92210", "62310", "52610", "22320", "612515"])
def test_ribs_need_the_makers_factors_and_carry_half_the_radial_load(name):
    rated = {"rating_source": kb.bearing(name, "gost").ratings[0].source_id}
    with pytest.raises(kb.InputError, match="give the maker's e, x and y"):
        life(name, axial=2.5, **rated)
    assert kilonewtons(life(name, axial=2.5, **rated, **RIBS)) == approx(0.92 * 5 + 0.6 * 2.5)
    with pytest.raises(kb.InputError, match="over half the radial load"):
        life(name, axial=2.6, **rated, **RIBS)


@pytest.mark.parametrize(
    "case",
    [
        {"bearing": "970208"},
        {"bearing": "900902"},
        {"bearing": "426305", "contact_angle": "26 deg"},
        {"family": "cylindrical", "dynamic_rating": "60 kN"},
        {"family": "four-point-ball", "dynamic_rating": "60 kN", "contact_angle": "35 deg"},
        {"family": "paired-angular-contact", "dynamic_rating": "60 kN", "contact_angle": "26 deg"},
    ],
)
def test_a_design_that_the_standard_has_no_factors_for_asks_for_the_makers(case):
    assert kilonewtons(life(radial=1, **case)) == approx(1)
    with pytest.raises(kb.InputError, match=r"axial_load: .*the maker's e, x"):
        life(radial=1, axial=0.4, **case)
    assert kilonewtons(life(radial=1, axial=0.4, e=0.3, x=0.55, y=1.5, **case)) == approx(1.15)


@pytest.mark.parametrize(
    ("name", "axial", "load", "static_load"),
    [
        ("246209", 3, 5 + 0.86 * 3, 5 + 0.74 * 3),
        ("246209", 8, 0.65 * 5 + 1.34 * 8, 5 + 0.74 * 8),
        ("346310", 3, 5 + 0.86 * 3, 5 + 0.74 * 3),
        ("446308", 3, 5, 5),
        ("446308", 8, 0.4 * 5 + 0.83 * 8, 0.5 * 5 + 0.37 * 8),
    ],
)
def test_an_opposed_pair_is_two_rows_and_a_tandem_one(name, axial, load, static_load):
    found = life(name, axial=axial)
    assert kilonewtons(found) == approx(load)
    assert found["static_safety"] == approx(kb.bearing(name, "gost").static_rating.m_as("kN") / static_load)


def test_an_opposed_pair_feels_axial_load_under_the_makers_e():
    factors = {"e": 0.68, "x": 0.67, "y": 1.41}
    assert life("246209", axial=3.3, **factors)["life_hours"].m_as("h") == approx(hours(67, 5 + 0.92 * 3.3))
    described = factors | {"family": "paired-angular-contact", "dynamic_rating": "67 kN", "axial": 3.3}
    with pytest.raises(kb.InputError, match="y1: is needed"):
        life(**described)
    assert [kilonewtons(life(**described, y1=y1)) for y1 in (0, 0.92)] == approx([5, 8.036])


def test_one_of_two_opposed_rows_takes_the_axial_load():
    """At 15° and Fa/C₀ = 0.058 of one row, the standard has e = 0.43, Y₁ = 1.46 and Y = 2.11."""
    pair = Rated("double-row-angular-contact", "160 kN", "200 kN")
    light, heavy = (
        bearing_life(pair, [Regime("100 rpm", radial, "5.8 kN")], contact_angle="15 deg")
        for radial in ("20 kN", "5 kN")
    )
    assert (*light.e, *light.y, *heavy.x, *heavy.y) == approx((0.43, 1.46, 0.72, 2.11))


def test_y0_at_twelve_degrees_lies_between_a_deep_grooves_and_that_at_fifteen():
    found = life(
        family="angular-contact-ball", dynamic_rating="90 kN", static_rating="50 kN", axial=10, contact_angle="12°"
    )
    assert found["static_safety"] == approx(50 / (2.5 + 10 * (0.5 - 0.04 * 12 / 15)))


def test_beyond_the_table_only_the_static_safety_is_given():
    case = {"element": "ball", "dynamic_rating": "80 kN", "static_rating": "50 kN", "required_life": "900 h"}
    assert kilonewtons(life(axial=28, **case)) == approx(0.56 * 5 + 28)
    found = life(axial=28.1, **case)
    assert set(found.results) == {"family", "mean_speed", "static_safety"}
    assert found["static_safety"] == approx(50 / (3 + 14.05))
    [reason] = found.warnings
    assert "beyond the standard's table" in reason
    assert not any(np.isnan(step.use.value) for step in found.working)
    assert life(axial=28.1, e=0.44, x=0.56, y=1, **case)["life_hours"].m_as("h") == approx(hours(80, 30.9))


@pytest.mark.parametrize(
    ("ratings", "limit", "reason"),
    [(("80 kN", "30 kN"), 30, "static safety is under 1"), (("80 kN", "70 kN"), 40, "half the dynamic rating")],
)
def test_an_overload_leaves_the_life_out(ratings, limit, reason):
    case = {"element": "ball", "dynamic_rating": ratings[0], "static_rating": ratings[1], "travel_speed": "9 km/h"}
    assert life(radial=limit, **case)["life_hours"].m_as("h") == approx(hours(80, limit))
    found = life(radial=limit + 0.1, **case)
    assert not {"life_hours", "life_revolutions", "life_distance"} & set(found.results)
    assert kilonewtons(found) == approx(limit + 0.1)
    assert reason in found.warnings[0]


def test_a_makers_factors_are_no_way_round_the_static_rating():
    case = {"element": "ball", "dynamic_rating": "80 kN", "static_rating": "30 kN", "e": 0.44, "x": 0.56, "y": 1}
    assert life(**case)["static_safety"] == approx(6)
    assert "static_safety" not in life(axial=9, **case).results
    assert "above the static rating" in life(axial=28, **case).warnings[0]
    assert "life_hours" not in life(axial=28, **case).results
    found = life(axial=28, x0=0.6, y0=0.5, **case)
    assert (found["static_safety"], found["life_hours"].m_as("h")) == approx((30 / 17, hours(80, 30.8)))


def test_a_regime_at_rest_counts_for_the_static_safety_alone():
    def with_a_shock(axial):
        duty = [Regime("1000 rpm", "5 kN", share=0.5), Regime("0 rpm", axial_load=axial, share=0.5)]
        return bearing_life(Rated("deep-groove-ball", "80 kN", "50 kN"), duty)

    found = with_a_shock("80 kN")
    assert (found.static_safety, found.life_hours.m_as("h"), found.warnings) == (1.25, approx(2 * hours(80, 5)), ())
    assert with_a_shock("101 kN").life_hours is None


def test_a_required_rating_is_one_that_the_formula_holds_for():
    """Eight million revolutions need twice the load."""
    long, short = (life(element="ball", required_life=f"{minutes} min") for minutes in (27_000, 7900))
    assert long["required_rating"].m_as("kN") == approx(15)
    assert "required_rating" not in short.results
    assert "at least twice" in short.warnings[0]


def test_a_disputed_rating_gives_no_life():
    with pytest.raises(kb.InputError, match=r"disputed.*just twice"):
        life("446306", rating_source="epk")


def test_element_and_another_family_give_no_figure_of_the_wrong_one():
    case = {"element": "roller", "family": "spherical", "contact_angle": "10 deg", "dynamic_rating": "300 kN"}
    found = life(axial=1, required_life="900 h", bore="70 mm", **case)
    assert set(found.results) == {"candidates"}
    assert "remove element" in found.warnings[0]


def test_the_static_safety_that_is_required_is_warned_of_and_selects():
    safety = kb.bearing("316").static_rating.m_as("kN") / 20
    for wanted, is_enough in ((0.99 * safety, True), (1.01 * safety, False)):
        service, duty = Service(required_life="900 h", required_static_safety=wanted), [Regime("200 rpm", "20 kN")]
        assert (bearing_life("316", duty, service).warnings == ()) == is_enough
        assert bool(select_bearings([kb.bearing("316")], duty, service).candidates) == is_enough


def test_a_selection_lists_no_bearing_that_has_no_life():
    among = [kb.bearing(name, "gost") for name in ("204", "32310", "42310", "310", "246209")]
    found = select_bearings(among, [Regime("20 rpm", "1 kN", "4 kN")], Service(required_life="100 h"))
    assert [one.designation for one in found.candidates] == ["246209", "310"]
    [warning] = found.warnings
    assert warning.startswith("1 bearing was skipped, since the standard has no factors")


def test_an_extended_cup_has_no_load_centre():
    case = {"bearings": ["17712", "7316А"], "radial_loads": ["4 kN", "8 kN"], "axial_force": "1 kN", "system": "gost"}
    found = kb.calculate("tapered-pair", case)
    assert [offset is None for offset in found["load_centre_offsets"]] == [True, False]
    assert "the load centre is left out" in " ".join(found.warnings)


@settings(max_examples=40, derandomize=True, deadline=None)
@given(
    st.sampled_from(["208", "36208", "236205", "246209", "7208А", "1316", "176210"]),
    st.lists(st.tuples(st.floats(0.5, 40), st.floats(0, 30)), min_size=2, max_size=4),
)
def test_an_array_leaves_out_what_its_cases_do_and_no_life_is_outside_the_method(name, loads):
    bearing = kb.bearing(name, "gost")
    radial, axial = (kb.quantity("1 kN") * np.array(column) for column in zip(*loads, strict=True))
    together = bearing_life(bearing, [Regime("100 rpm", radial, axial)])
    for place, in_array in enumerate(together.life_hours.m_as("h")):
        alone = bearing_life(bearing, [Regime("100 rpm", radial[place], axial[place])])
        if alone.life_hours is None:
            assert np.isnan(in_array)
            assert any(" left out: " in text and "life" in text for text in alone.warnings)
        else:
            assert in_array == approx(alone.life_hours.m_as("h"))
            assert alone.static_safety >= 1
            assert alone.equivalent_load <= bearing.dynamic_rating / 2


def test_each_of_an_array_of_makers_factors_infers_its_own_y1():
    factors = MakersFactors(np.array([0.68, 1.14]), np.array([0.67, 0.57]), np.array([1.41, 0.93]))
    found = bearing_life("246209", [Regime("100 rpm", "5 kN", "1 kN")], factors=factors)
    assert found.y[0] == approx([0.92, 0.55])


def test_the_least_axial_load_is_one():
    with pytest.raises(kb.InputError, match="no ribs"):
        life("32210", axial=0.0005)


def test_a_static_safety_of_just_over_one_is_enough_by_default():
    assert life(element="ball", dynamic_rating="80 kN", static_rating="30 kN", radial=29).warnings == []


def test_x0_needs_y0():
    with pytest.raises(kb.InputError, match="y0: is missing"):
        life("208", axial=1, e=0.3, x=0.56, y=1.45, x0=0.6)


def test_y1_is_needed_only_between_no_axial_load_and_e_times_the_rotating_load():
    case = {"family": "paired-angular-contact", "dynamic_rating": "67 kN", "e": 0.68, "x": 0.67, "y": 1.41}
    assert kilonewtons(life(**case)) == approx(5)
    assert kilonewtons(life(axial=4.1, rotation_factor=1.2, **case)) == approx(0.67 * 6 + 1.41 * 4.1)
    with pytest.raises(kb.InputError, match="y1: is needed"):
        life(axial=4, rotation_factor=1.2, **case)


@pytest.mark.parametrize("family", ["spherical-roller", "double-row-tapered"])
def test_two_rows_of_rollers_infer_y1_from_a_makers_y(family):
    assert kilonewtons(life(family=family, dynamic_rating="90 kN", axial=1, e=0.3, x=0.67, y=3.35)) == approx(7.25)


def test_a_designation_that_is_not_held_is_the_fault_of_its_key():
    with pytest.raises(kb.InputError, match=r"^bearing: "):
        life("99999999")


def test_the_working_names_a_regime_only_among_several():
    def named(count):
        duty = [{"radial_load": "2 kN", "speed": "900 rpm", "share": 1 / count}] * count
        steps = kb.calculate("bearing-life", {"bearing": "208", "duty": duty}).working
        return {part for step in steps for part in step.use.about}

    assert (named(1), named(2)) == (set(), {"regime 1", "regime 2"})


def test_a_selection_works_its_first_bearing_and_takes_no_arrays():
    case = {"family": "deep groove", "bore": "40 mm", "required_life": "900 h", "speed": "900 rpm"}
    found = kb.calculate("bearing-life", case | {"radial_load": "3 kN"})
    first = kb.bearing(found["candidates"][0], "gost")
    [step] = [step for step in found.working if step.symbol.text == "L_h"]
    assert step.use.about == (f"bearing {first.designation}",)
    assert step.use.value / 3600 == approx(hours(first.dynamic_rating.m_as("kN"), 3) / 0.9)
    in_arrays = rate_and_select_bearings(
        bearing="208",
        radial_load=kb.quantity("1 kN") * np.array([2, 3]),
        speed="900 rpm",
        service=Service(required_life="900 h"),
        space=Space("40 mm"),
    )
    assert in_arrays.selection is None
    assert "not for an array" in in_arrays.warnings[-1]


@pytest.mark.parametrize(("share", "is_doubted"), [(0.49, False), (0.51, True)])
def test_a_tapered_pair_doubts_a_load_above_half_the_rating(share, is_doubted):
    loads = ["4 kN", share * kb.bearing("7316А").dynamic_rating]
    found = kb.calculate("tapered-pair", {"bearings": "7316А", "radial_loads": loads, "axial_force": "0 N"})
    assert ("half the dynamic" in " ".join(found.warnings)) == is_doubted


def test_a_regime_at_rest_does_not_govern_the_rating_of_the_lightest_duty():
    """1000 h at 1000 rpm for half of the time are 30 million revolutions."""
    duty = [Regime("1000 rpm", "0.01 N", share=0.5), Regime("0 rpm", "0 N", share=0.5)]
    found = bearing_life(Rated("deep-groove-ball"), duty, Service(required_life="1000 h"))
    assert found.required_rating.m_as("N") == approx(0.01 * 30 ** (1 / 3))
