"""The service factors of a bearing, and the limits at which bearings and drivelines are warned of."""

import pytest
from pytest import approx

import kb
from kb.machines.bearing_life import MakersFactors, Rated, Regime, Service, bearing_life
from kb.machines.bearing_selection import select_bearings
from kb.machines.book_ranges import book_range
from kb.machines.driveline import Clutch, GearPair, driveline
from kb.machines.tapered_pair import tapered_pair

ROLLER, THRUST = Rated("cylindrical-roller", "80 kN", "30 kN"), Rated("thrust-ball", "80 kN", "30 kN")
BALL = Rated("deep-groove-ball", "80 kN", "50 kN")
ANGULAR = Rated("angular-contact-ball", "80 kN", "100 kN")
OWN = {"engine_torque": "100 N*m", "engine_speed": "1000 rpm"}


def life(radial=10_000, axial=0, bearing=ROLLER, rpm=500, service=None, **options):
    return bearing_life(bearing, [Regime(f"{rpm} rpm", f"{radial} N", f"{axial} N")], service, **options)


def test_plain_service_gives_the_rating_life_under_the_one_load_that_a_bearing_takes():
    radial = bearing_life(ROLLER, [Regime("500 rpm", "10 kN")])
    axial = bearing_life(THRUST, [Regime("500 rpm", axial_load="10 kN")])
    assert [found.life_revolutions.m_as("megarevolution") for found in (radial, axial)] == approx([1024, 512])
    assert (radial.static_safety, axial.static_safety) == approx((3, 3))
    assert (radial.e, axial.e, radial.warnings) == ((), (), ())


def test_a_distance_is_required_as_the_hours_that_it_takes():
    service = Service(required_distance="256000 km", travel_speed="7.5 km/h")  # 1024 million turns at 500 rpm
    assert life(service=service).required_rating.m_as("kN") == approx(80)


def test_factors_between_a_tabled_angle_and_a_steep_one_lie_between_theirs():
    # GOST 18855-2013 has e = 0.55 at 15° under this load, and 0.57 at 20° under any.
    assert life(axial=29_000, bearing=ANGULAR, contact_angle="17.5 deg").e == approx([0.56])
    assert life(axial=29_000, bearing=ANGULAR._replace(static_rating=None), contact_angle="20 deg").e == (0.57,)


def test_the_last_row_of_the_deep_groove_table():
    # GOST 18855-2013 ends with e = 0.44 and Y = 1.
    found = life(axial=28_000, bearing=Rated("deep-groove-ball", "80 kN", "50 kN"))
    assert (*found.e, *found.y) == approx((0.44, 1))


def makers(x):
    """The equivalent load steps at e in the ratio x + 0.5."""
    return life(axial=5000, bearing=ANGULAR, factors=MakersFactors(0.25, x, 2))


def faster(teeth=(20, 40), **changes):
    pairs = [GearPair("low", [20, 40], "4 mm"), GearPair("high", list(teeth), "4 mm", **changes)]
    return driveline(pairs=pairs, gears={"1": ["low"], "2": ["high"]}, **OWN)


def stressed(share):
    """A gearbox pair at a share of the greatest bending stress that the book prints."""
    pairs, gears = [GearPair("low", [20, 40], "4 mm", "30 mm")], {"1": ["low"]}
    stress = max(driveline(pairs=pairs, gears=gears, **OWN).gears["1"].pairs["low"].bending_stress)
    torque = 100 * share * (book_range("gearbox", "bending").greatest / stress).m_as("")
    return driveline(pairs=pairs, gears=gears, **OWN | {"engine_torque": f"{torque} N*m"})


@pytest.mark.parametrize(
    ("text", "calculate", "inside", "outside"),
    [
        ("static safety is under", life, 29_900, 30_100),
        ("implausibly small compared with", life, 161, 159),
        ("implausibly small compared with", life, 161, 0.5),
        ("implausibly small compared with", lambda x: life(axial=x, bearing=BALL), 41, 39),
        ("implausibly small compared with", lambda x: life(axial=x, bearing=BALL), 0, 0.5),
        (
            "implausibly small compared with",
            lambda x: life(axial=x, bearing=BALL._replace(dynamic_rating="900 kN")),
            101,
            99,
        ),
        ("under 10 rpm", lambda x: life(rpm=x), 10.1, 9.9),
        ("shorter than required", lambda x: life(service=Service(required_life=f"{x} h")), 34_000, 34_300),
        # GOST 20918-75 allows 550,000 mm·rpm in oil, and the mean diameter is 125 mm.
        ("in oil according to GOST 20918-75", lambda x: life(bearing="316", rpm=x), 4390, 4410),
        ("differ more", lambda x: life(bearing=ROLLER._replace(static_rating=f"{x} kN")), 1590, 1610),
        ("differ more", lambda x: life(bearing=ROLLER._replace(static_rating=f"{x} kN")), 4.02, 3.98),
        ("are inconsistent", makers, 0.36, 0.34),
        ("are inconsistent", makers, 0.64, 0.66),
        ("cannot be built", lambda x: faster(centre_distance=f"{x} mm"), 120.095, 120.105),
        (": bending stress is above", stressed, 1.02, 1.04),
        ("full-depth", lambda x: driveline("KD-35", pairs=[GearPair("4", module=f"{x} mm")]), 5.024, 5.026),
    ],
)
def test_a_warning_begins_at_its_limit(text, calculate, inside, outside):
    assert text not in " ".join(calculate(inside).warnings)
    assert text in " ".join(calculate(outside).warnings)


@pytest.mark.parametrize(("inside", "outside"), [(0.5, 0), (45, 46), (45 + 3e-10, 45 + 7e-10)])
def test_a_radial_bearing_has_a_contact_angle_of_up_to_45_degrees(inside, outside):
    tapered = Rated("tapered-roller", "80 kN")
    life(axial=900, bearing=tapered, contact_angle=f"{inside} deg")
    with pytest.raises(kb.InputError, match="contact_angle"):
        life(axial=900, bearing=tapered, contact_angle=f"{outside} deg")


def test_a_rating_that_its_source_calls_approximate_is_warned_of():
    doubted = kb.bearing("7302А")
    assert "approximate" in " ".join(life(bearing=doubted).warnings)
    assert "approximate" not in " ".join(life(bearing="316").warnings)


def chosen(names, radial, axial=0, hours=30):
    duty = [Regime("100 rpm", f"{radial} N", f"{axial} N")]
    return select_bearings(map(kb.bearing, names), duty, Service(required_life=f"{hours} h"))


def test_selection_asks_a_load_within_half_the_rating_and_lists_twenty():
    rating = kb.bearing("316").dynamic_rating.m_as("N")
    assert [len(chosen(["316"], share * rating).candidates) for share in (0.49, 0.51)] == [1, 0]
    assert len(chosen(["316"] * 23, 5000).candidates) == 20


def test_selection_passes_over_nothing_that_it_can_rate():
    assert chosen(["316"], 5000, 900).warnings == ()


def test_selection_counts_those_that_lack_an_angle_and_passes_over_the_unrated():
    unrated = next(found for found in kb.bearings("double-row-tapered") if found.rating is None)
    [warning] = chosen(["1730", "8207", "8210", unrated.designation], 5000, 900).warnings
    assert warning.startswith("1 bearing was skipped")


def test_those_that_only_a_maker_rates_fill_the_places_that_are_left():
    assert [found.designation for found in chosen(["205А"] * 3 + ["316"] * 19, 900).candidates] == [
        "205А",
        *["316"] * 19,
    ]


def test_a_tapered_pair_refuses_a_ball_bearing_even_with_a_contact_angle():
    with pytest.raises(kb.InputError, match="not a tapered bearing"):
        tapered_pair(["46316", "46316"], ["4 kN", "8 kN"], "2 kN")


def test_a_steering_clutch_with_no_final_drive_has_half_of_the_output():
    clutch = Clutch("300 mm", "100 mm", 10, 0.3, "3 kN")  # 900 N·m
    pairs = [GearPair("first", [20, 40]), GearPair("second", [20, 60])]
    found = driveline(pairs=pairs, gears={"1": ["first", "second"]}, steering_clutch=clutch, **OWN)
    assert found.gears["1"].steering_clutch_reserve == approx(3)


def test_a_pair_of_ones_own_is_cut_at_twenty_degrees():
    found = driveline(pairs=[GearPair("low", [20, 40], "4 mm", "30 mm")], gears={"1": ["low"]}, **OWN)
    # Tips of 44 and 84 mm reach 22.88 and 37.48 mm along a line of 41.04 mm, and the base pitch is 11.81 mm.
    assert found.gears["1"].pairs["low"].contact_ratio == approx((22.88 + 37.48 - 41.04) / 11.81, abs=0.002)


def test_the_static_safety_is_that_of_the_worst_regime():
    duty = [Regime("500 rpm", "4 kN", share=0.9), Regime("50 rpm", "12 kN", share=0.1)]
    assert bearing_life(ROLLER, duty).static_safety == approx(2.5)


def test_a_deep_groove_is_at_the_standards_own_angle():
    assert life(axial=5000, bearing=Rated("deep-groove-ball", "80 kN", "50 kN")).warnings == ()


def test_a_load_of_under_a_newton_still_gives_a_life():
    assert life(radial=0.3125).life_revolutions.m_as("megarevolution") == approx(256_000 ** (10 / 3))


def test_selection_doubts_a_load_that_is_light_for_the_smallest_candidate():
    load = 1.1 * kb.bearing("204").dynamic_rating.m_as("N") / 500
    assert [len(chosen(names, load).warnings) for names in (["204", "316"], ["316"])] == [0, 1]
