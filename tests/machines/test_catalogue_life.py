"""Life across the catalogue's families and makers. Factors are those that the makers and GOST 18855-2013 print."""

from collections import Counter
from functools import partial

import pytest

import kb
from kb.catalog.bearings.record import assemble
from kb.catalog.records import records
from kb.machines.bearing_life import Regime, bearing_life, contact
from kb.machines.bearing_life.contact import contact_of
from kb.machines.bearing_life.factors import printed_factors
from kb.machines.bearing_life.methods import method_of_family

LOAD = {"radial_load": "10 kN", "axial_load": "9 kN", "speed": "500 rpm", "system": "gost"}


def life(**case):
    return kb.calculate("bearing-life", LOAD | case)


@pytest.fixture(scope="module")
def rated():
    """The method depends on the design and the rating's source, so one size stands for each series."""
    found = kb.bearings(rated=True)
    assert len(found) > 5000
    return list({(one.family, one.variant, one.designation[:-2], one.rating.source_id): one for one in found}.values())


def test_every_rated_series_gets_a_life_or_a_reason(rated):
    refused = Counter()
    for found in rated:
        tenth = found.dynamic_rating / 10
        regime = Regime("100 rpm", axial_load=tenth) if "thrust" in found.family else Regime("100 rpm", tenth)
        try:
            turns = bearing_life(found, [regime]).life_revolutions.m_as("megarevolution")
        except kb.InputError as error:
            if not found.rating.disputed:
                refused[found.family, error.field] += 1
        else:
            is_ball = "ball" in found.family or "angular" in found.family
            assert turns == pytest.approx(10 ** (3 if is_ball else 10 / 3)), found
    assert {("special-ball", "bearing")} <= set(refused) <= {("special-ball", "bearing"), ("clutch-release", "bearing")}


def test_every_series_gets_a_life_under_axial_load_or_names_what_it_lacks(rated):
    for found in rated:
        tenth = min(found.dynamic_rating, found.static_rating or found.dynamic_rating) / 10
        try:
            load = bearing_life(found, [Regime("100 rpm", tenth, tenth)]).equivalent_load
        except kb.InputError as error:
            assert error.field in ("axial_load", "radial_load", "bearing", "contact_angle", "static_rating"), found
            assert found.family != "four-point-ball", found
        else:
            assert 0.999 <= (load / tenth).m_as("") < 8, found


@pytest.mark.parametrize(
    ("case", "kilonewtons", "told"),
    [
        ({"bearing": "7208А", "rating_source": "epk"}, 4 + 9 * 1.6, None),
        ({"bearing": "53614А", "rating_source": "epk"}, 6.7 + 9 * 2.95, None),
        ({"bearing": "53614А", "rating_source": "epk", "axial_load": "3 kN"}, 10 + 3 * 1.98, None),
        ({"bearing": "97518А"}, 6.7 + 9 * 2.4, None),
        ({"bearing": "1316", "rating_source": "zvl"}, 6.5 + 9 * 4.5, None),
        ({"bearing": "1316"}, 6.5 + 9 * 0.65 * 1.5 / 0.22, "taken from 1316 in ZVL"),
        ({"bearing": "111316"}, 6.5 + 9 * 0.65 * 1.5 / 0.22, "taken from 1316 in ZVL"),
        ({"bearing": "3056207"}, 6.5 + 9 * 1.34, None),
        ({"bearing": "3056207", "axial_load": "3 kN"}, 10 + 3 * 0.86, None),
        ({"bearing": "176210"}, 4 + 9 * 0.83, None),
        ({"bearing": "1680208", "e": 0.3, "x": 0.56, "y": 1.45}, 5.6 + 9 * 1.45, None),
    ],
)
def test_the_factors_of_each_source(case, kilonewtons, told):
    found = life(**case)
    assert found.results["equivalent_load"].m_as("kN") == pytest.approx(kilonewtons)
    assert told is None or told in " ".join(found.warnings)


def test_two_rows_have_the_standards_x0_and_its_proportion_of_y1():
    assert life(bearing="53614А").results["static_safety"] == pytest.approx(375 / (10 + 1.94 * 9))
    without_y1 = kb.bearing("53614А").rating._replace(y1=None)
    assert printed_factors(method_of_family("spherical-roller"), without_y1).dynamic.y_below == pytest.approx(
        2.95 * 0.45 / 0.67
    )


def test_a_makers_y1_is_inferred_from_the_row_of_the_nearest_e():
    """At 30° the standard has e = 0.8, Y₁ = 0.78 and Y = 1.24."""
    found = life(bearing="3056207", axial_load="3 kN", e=0.8, x=0.63, y=1.24)
    assert found.results["equivalent_load"].m_as("kN") == pytest.approx(10 + 3 * 0.78)


def test_a_makers_e_gives_the_y0_that_it_does_not_print():
    without_y0 = kb.bearing("7208А", rating_source="epk").rating._replace(e=0.375, y0=None)
    assert printed_factors(method_of_family("tapered-roller"), without_y0).static == pytest.approx((0.5, 0.22 * 4))


@pytest.mark.parametrize("name", ["53610", "3003220", "26305", "3056212", "7626", "1730"])
def test_an_angle_is_not_guessed_from_a_series_whose_angles_differ(name):
    with pytest.raises(kb.InputError, match="contact_angle: is needed"):
        life(bearing=name, rating_source=kb.bearing(name, "gost").ratings[0].source_id)


@pytest.mark.parametrize("number", [31305, 31308, 31312, 31313, 31317, 31320, 31330])
def test_a_steep_iso_bearing_has_the_angle_of_the_standards_reinforced_one(number):
    """GOST 27365-87 gives 28°48′39″, and e = 1.5 tan α. EPK's own 27313А1 has e = 0.55."""
    found = life(bearing=f"SKF {number}", system=None)
    assert found["e"] == pytest.approx([0.825], abs=0.001)
    assert "CRAFT" in found["rating_source"]


@pytest.mark.parametrize(
    ("name", "lender"),
    [
        ("153618", "53618"),
        ("3113744", "3013740"),
        ("13618", None),
        ("7310", None),
        ("36236", None),
        ("73613", None),
        ("53614", None),
    ],
)
def test_an_angle_is_taken_from_another_bore_but_not_from_another_version_or_roller(name, lender):
    inference = contact_of(kb.bearing(name, system="gost")).inference
    assert f"taken from {lender} in" in inference if lender else inference is None


def test_an_angle_is_inferred_from_a_series_that_has_only_one():
    """The design digits 46 mean 26°."""
    found = contact_of(
        assemble(
            records("bearings")["46210"] | {"id": "46299", "designation": "46299", "contact_angle": None, "width": 1.0}
        )
    )
    assert found.angle.m_as("deg") == pytest.approx(26)
    assert "inferred" in found.inference


def test_a_makers_static_factor_and_limiting_speed():
    found = life(bearing="7208А", rating_source="epk", speed="6400 rpm")
    assert found.results["static_safety"] == pytest.approx(72 / (5 + 0.9 * 9))
    assert "above 6300 rpm, the maker's limit in oil" in " ".join(found.warnings)
    assert "maker's limit" not in " ".join(life(bearing="7208А", rating_source="epk", speed="6200 rpm").warnings)


@pytest.mark.parametrize(
    ("case", "reason"),
    [
        ({"bearing": "942/20"}, "axial_load: cannot be carried by a needle bearing"),
        ({"bearing": "942/20", "e": 0.3, "x": 0.56, "y": 1.45}, "cannot be carried by a needle bearing"),
        ({"bearing": "1680208"}, "axial_load: is limited by how an insert bearing is locked"),
        ({"bearing": "ШС30"}, "fails by sliding wear"),
        ({"family": "plain", "dynamic_rating": "60 kN"}, "fails by sliding wear"),
        ({"bearing": "704702"}, "oscillates"),
        ({"bearing": "688811"}, "several designs"),
    ],
)
def test_no_family_is_forced_into_anothers_method(case, reason):
    with pytest.raises(kb.InputError, match=reason):
        life(**case)


def test_a_selection_lists_basic_bearings_and_can_keep_to_one_maker():
    case = {"radial_load": "4 kN", "axial_load": None, "required_life": "8000 h", "bore": "40 mm"}
    listed = life(**case, family="ball").results["candidates"]
    assert {"208", "308", "408"} <= set(listed)
    assert not {"180208", "50208", "1680208"} & set(listed)
    assert "942/40" not in life(**case, family="roller").results["candidates"]
    assert life(**case, family="needle").results["candidates"]
    # The duty needs 24.9 kN at 8000 h, and 31.3 kN at 16,000 h: 208 has 32 kN by the standard, and 29.5 by KINEX.
    longer = case | {"required_life": "16000 h", "family": "deep groove"}
    assert life(**longer).results["candidates"][0] == "208"
    assert life(**longer, rating_source="kinex").results["candidates"][0] == "308"


def test_a_tapered_pair_takes_a_makers_y():
    case = {"bearings": ["7208А", "7208А"], "radial_loads": ["8 kN", "8 kN"], "axial_force": "1 kN"}
    found = kb.calculate("tapered-pair", case | {"rating_source": "epk"})
    assert [load.m_as("kN") for load in found.results["axial_loads"]] == pytest.approx([2.5, 3.5])
    with pytest.raises(kb.InputError, match="7626 is not a tapered bearing with a known angle"):
        kb.calculate("tapered-pair", case | {"bearings": ["7626", "7626"], "system": "gost", "rating_source": "craft"})


def test_a_series_is_told_by_its_widths_diameters_and_rollers():
    """By GOST 3189-89. Diameter series 7 to 9 are of non-standard sizes, unless a width series stands before them."""
    series = partial(contact._series, "spherical-roller")
    assert series("3610") == series("113610") == series("13610")
    assert len({series(name) for name in ("3610", "3510", "53610", "3003610", "3610Н")}) == 5
    assert [series(name) is None for name in ("3710", "3910", "3003710", "3610")] == [True, True, False, False]


@pytest.mark.parametrize(("angles", "inferred"), [([12, 12], None), ([12, 12.5, 12.2], 12.2), ([12, 12, 12.7], None)])
def test_a_series_has_one_angle_if_three_bearings_agree_within_five_per_cent(angles, inferred, monkeypatch):
    series = contact._series("tapered-roller", "7610")
    known = [contact._Known(angle, f"762{n}", (n, n), series, "") for n, angle in enumerate(angles)]
    monkeypatch.setattr(contact, "_known_angles", lambda family: known)
    angle = contact_of(kb.bearing("7610", system="gost")).angle
    assert (angle and angle.m_as("deg")) == inferred
