from math import radians, tan

import pytest

import kb

LOAD = {"radial_load": "10 kN", "axial_load": "9 kN", "speed": "500 rpm"}


@pytest.mark.parametrize(
    ("case", "kilonewtons"),
    [
        ({"bearing": "7316А"}, 4 + 9 * 0.4 / tan(radians(12 + 57 / 60 + 10 / 3600))),
        ({"bearing": "46316"}, 4 + 9 * 0.83),
        ({"bearing": "66412"}, 10),
        ({"bearing": "2316", "system": "gost", "axial_load": None}, 10),
        ({"bearing": "8316", "radial_load": None}, 9),
        ({"bearing": "1316", "contact_angle": "10 deg"}, 6.5 + 9 * 0.65 / tan(radians(10))),
    ],
)
def test_equivalent_load_of_each_family(case, kilonewtons):
    assert kb.calculate("bearing-life", LOAD | case).results["equivalent_load"].m_as("kN") == pytest.approx(kilonewtons)


@pytest.mark.parametrize(
    ("case", "message"),
    [
        ({"bearing": "8316"}, "thrust bearing"),
        ({"family": "self-aligning", "dynamic_rating": "88 kN"}, "contact_angle: is needed"),
        ({"element": "ball", "dynamic_rating": "50 kN"}, "static_rating: is needed"),
        ({"bearing": "316", "speed": "0 rpm"}, "at rest"),
        ({"bearing": "316", "radial_load": "0 N", "axial_load": "0 N"}, "no load"),
        ({"family": "ball", "dynamic_rating": "50 kN"}, "matches several families"),
        ({"family": "spherical", "element": "ball", "dynamic_rating": "50 kN"}, "element: does not match the family"),
        ({"bearing": "316", "reliability": 0.5}, "reliability: must be"),
    ],
)
def test_bearing_life_refusals(case, message):
    with pytest.raises(kb.InputError, match=message):
        kb.calculate("bearing-life", LOAD | case)


@pytest.mark.parametrize(
    ("case", "warning"),
    [
        ({"bearing": "204"}, "static safety is under 1"),
        ({"bearing": "204"}, "beyond the standard's table"),
        ({"bearing": "316", "speed": "9000 rpm"}, "in oil according to GOST 20918-75"),
        ({"bearing": "316", "speed": "2 rpm"}, "under 10 rpm"),
    ],
)
def test_bearing_life_warns_outside_its_range(case, warning):
    assert any(warning in text for text in kb.calculate("bearing-life", LOAD | case).warnings)


def hours(rating, load, exponent, rpm=500):
    return (rating / load) ** exponent * 1e6 / (60 * rpm)


def life(**case):
    return kb.calculate("bearing-life", {"speed": "500 rpm"} | case)


def test_candidates_are_the_bearings_that_last():
    listed = life(family="tapered-roller", bore="60 mm", radial_load="20 kN", required_life="20000 h")["candidates"]
    sound = [found for found in kb.bearings("tapered-roller", bore="60 mm", rated=True) if not found.warnings]
    lasting = {b.designation for b in sound if hours(b.dynamic_rating.m_as("kN"), 20, 10 / 3) >= 20000}
    assert 0 < len(listed) < len(sound)
    assert set(listed) == lasting or (len(listed) == 20 and set(listed) < lasting)


def test_a_family_is_rated_by_its_own_factors():
    ratings = {"dynamic_rating": "300 kN", "static_rating": "300 kN", "contact_angle": "10 deg"}
    spherical = life(family="spherical roller", radial_load="30 kN", axial_load="7 kN", **ratings)
    cot = 1 / tan(radians(10))
    assert spherical["life_hours"].m_as("h") == pytest.approx(hours(300, 30 + 0.45 * cot * 7, 10 / 3))
    assert spherical["static_safety"] == pytest.approx(300 / (30 + 0.44 * cot * 7))
    assert (round(spherical["life_hours"].m_as("h")), spherical.warnings) == (15132, [])
    thrust = life(family="thrust", dynamic_rating="159 kN", static_rating="340 kN", axial_load="20 kN")
    assert (round(thrust["life_hours"].m_as("h")), thrust["static_safety"], thrust["family"]) == (
        16749,
        17,
        "thrust-ball",
    )


def test_element_under_a_purely_axial_load_is_doubted():
    found = life(element="ball", dynamic_rating="159 kN", static_rating="340 kN", axial_load="20 kN")
    assert any("thrust bearing" in text for text in found.warnings)


def test_an_unrated_bearing_is_sent_to_its_family():
    unrated = next(found for found in kb.bearings("double-row-tapered") if found.dynamic_rating is None)
    with pytest.raises(kb.InputError, match='family = "double-row-tapered"'):
        life(bearing=unrated.designation, system="gost", radial_load="5 kN")


def test_a_makers_factors_keep_the_y1_of_two_rows():
    case = {"bearing": "1316", "e": 0.22, "x": 0.65, "y": 4.5, "radial_load": "10 kN", "axial_load": "2 kN"}
    inferred, given = life(**case), life(**case, y1=2.9)
    assert inferred["life_hours"].m_as("h") == pytest.approx(5800, rel=0.02)
    assert any("inferred" in text for text in inferred.warnings)
    assert (given["equivalent_load"].m_as("kN"), given.warnings) == (pytest.approx(15.8), [])


def test_factors_by_which_more_load_gives_more_life_are_doubted():
    found = life(bearing="316", e=0.3, x=0.4, y=0.5, radial_load="10 kN", axial_load="4 kN")
    assert any("are inconsistent" in text for text in found.warnings)


def test_selection_uses_the_contact_angle():
    case = {"family": "self-aligning", "bore": "80 mm", "radial_load": "10 kN", "axial_load": "2 kN"}
    assert hours(88, 10 + 0.42 * 2 / tan(radians(9)), 3) > 5000
    assert "1316" in life(**case, contact_angle="9 deg", required_life="5000 h")["candidates"]
