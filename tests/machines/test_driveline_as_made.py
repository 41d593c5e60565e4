"""A driveline's stresses are those of the pair that its rating describes, and its summary names what is unchecked."""

from math import cos, log, pi, radians, sqrt

import pytest

import kb
from kb.cases.sheets.summary import Summary

RATING = {"face_load_factor": 1.3, "accuracy_grade": 9, "flank_roughness": "10 um", "root_roughness": "20 um"}
STEEL = RATING | {"material": "case-hardened steel", "viscosity": "220 cSt"}
IRON_WHEEL = STEEL | {"material": ["Eh", "СЧ25"], "hardness": ["60 HRC", "200 HB"]}
PAIR = {"teeth": [20, 70], "module": "7 mm", "face_width": "70 mm"}


def driveline(*ratings, **changes):
    case = {"engine_torque": "300 N*m", "engine_speed": "300 rpm", "required_life": "5000 h", "iso_stresses": True}
    case |= {"pairs": [PAIR | {"name": "a"}, PAIR | {"name": "b"}], "gears": [{"name": "1", "pairs": ["a", "b"]}]}
    return kb.calculate("driveline", case | {"ratings": list(ratings)} | changes)


def elasticity(*gigapascals):
    return sqrt(1 / (pi * 0.91 * sum(1 / modulus for modulus in gigapascals)))


@pytest.mark.parametrize("constants", ["exact", "book"])
def test_the_contact_stresses_follow_the_ratings_moduli(constants):
    steel = driveline(STEEL | {"elastic_modulus": "206 GPa"})
    iron = driveline(IRON_WHEEL | {"elastic_modulus": ["206 GPa", "118 GPa"]}, constants=constants)
    softer = pytest.approx(elasticity(206, 118) / elasticity(206, 206))
    nominal, pressure = "gear_1.pair_a.nominal_contact_stress", "gear_1.pair_a.contact_pressure"
    assert (iron[nominal] / steel[nominal]).m_as("") == softer
    assert (iron[pressure].end / steel[pressure].end).m_as("") == softer


@pytest.mark.parametrize("modulus", [None, "118 GPa", "206 GPa", ["118 GPa", "206 GPa"]])
def test_no_contact_stress_is_given_unless_each_gear_has_its_own_modulus(modulus):
    found = driveline(STEEL, IRON_WHEEL | {"pairs": ["b"], "elastic_modulus": modulus})
    for result in ("nominal_contact_stress", "contact_pressure"):
        assert f"gear_1.pair_a.{result}" in found and f"gear_1.pair_b.{result}" not in found
    assert "gear_1.pair_b.bending_stress" in found
    assert any(warning.startswith("pair b") and "elastic_modulus" in warning for warning in found.warnings)


def test_the_nominal_root_stress_follows_the_ratings_rim():
    """Y_B = 1.6·ln(2.242·h/s_R), and the method ends under s_R/h = 0.5. The teeth are 15.75 mm deep."""
    solid, thin, too_thin = (
        driveline(STEEL | rim)["gear_1.pair_a.nominal_root_stress"]
        for rim in ({}, {"rim_thickness": "10 mm"}, {"rim_thickness": "5 mm"})
    )
    assert (thin.driven / solid.driven).m_as("") == pytest.approx(1.6 * log(2.242 * 15.75 / 10))
    assert (too_thin.driving, too_thin.driven) == (solid.driving, None)


def test_the_summary_names_the_pair_that_has_no_safety_factor():
    assert "pair" not in Summary(driveline(STEEL), "si").unchecked
    unchecked = Summary(driveline(STEEL, STEEL | {"pairs": ["b"], "viscosity": None}), "si").unchecked
    assert "pair b, by ISO 6336, safety factor against pitting" in unchecked
    assert "pair a" not in unchecked and "breakage" not in unchecked


def test_the_summary_names_the_bearing_that_has_no_life():
    shaft = {"name": "in", "supports": ["0 mm", "200 mm"], "driving": ["a"], "driving_at": ["80 mm"]}
    found = driveline(shafts=[shaft | {"bearings": ["308", "W 6208"]}])
    assert found["shaft_in.bearing_2.bearing"] == "W 6208"
    unchecked = Summary(found, "si").unchecked
    assert "bearing at support 2, life in hours" in unchecked and "support 1" not in unchecked


def test_the_summary_names_a_pair_that_no_rating_covers():
    unchecked = Summary(driveline(STEEL | {"pairs": ["a"]}), "si").unchecked
    assert "pair b, by ISO 6336" in unchecked and "pair a" not in unchecked


def test_the_summary_names_a_gear_whose_pairs_are_not_known():
    gears = [{"name": "1", "pairs": ["a", "b"], "share": 1}, {"name": "R", "ratio": 20}]
    shaft = {"name": "in", "supports": ["0 mm", "200 mm"], "driving": ["a"], "driving_at": ["80 mm"]}
    unchecked = Summary(driveline(gears=gears, shafts=[shaft]), "si").unchecked
    assert "known only by their ratio" in unchecked and "shafts and bearings in gear R" in unchecked


@pytest.mark.parametrize(
    ("teeth", "unmet"), [([26, 32], {"contact_ratio"}), ([26, 35], {"tip_clearance"}), ([26, 34], set())]
)
def test_a_pair_that_cannot_run_fails_a_check(teeth, unmet):
    """At module 4 mm, 60 teeth fit 120 mm. With 61 the tips stand 2 mm deeper, and have 1 mm of room."""
    pair = {"name": "a", "teeth": teeth, "module": "4 mm", "face_width": "60 mm", "centre_distance": "120 mm"}
    found = driveline(pairs=[pair], gears=[{"name": "1", "pairs": ["a"]}], engine_torque="100 N*m")
    assert {check.figure.result.name for check in found.checks if not check.is_met} == unmet


@pytest.mark.parametrize("pair", [{"name": "final", "profile_shift": [1.4, 0]}, {"name": "central", "teeth": [6, 40]}])
def test_the_summary_names_a_pair_too_poor_to_have_stresses(pair):
    """Pointed teeth, and a bevel pair whose contact ratio is under 1."""
    pairs = [PAIR | {"name": "a"}, {"teeth": [20, 40], "module": "4 mm", "face_width": "20 mm"} | pair]
    found = driveline(pairs=pairs, gears=[{"name": "1", "pairs": ["a", pair["name"]]}])
    unchecked = Summary(found, "si").unchecked
    assert f"pair {pair['name']}, tooth stresses" in unchecked and "pair a" not in unchecked


def test_the_rim_factor_that_a_warning_asks_for_can_be_given():
    """A thin rim also changes the mesh stiffness, and with it the load factors, a little."""
    solid, thin = (driveline(STEEL | rim) for rim in ({}, {"rim_thickness": "5 mm", "rim_factor": [1, 3]}))
    stress = "gear_1.pair_a.nominal_root_stress"
    assert (thin[stress].driven / solid[stress].driven).m_as("") == pytest.approx(3)
    assert thin["pair_a.root_safety"][1] == pytest.approx(solid["pair_a.root_safety"][1] / 3, rel=0.05)


def under_thrust(**shaft):
    pairs = [{"name": "central", "teeth": [14, 49], "module": "7 mm", "face_width": "48 mm"}]
    shaft |= {"name": "in", "supports": ["0 mm", "200 mm"], "driving": ["central"], "driving_at": ["250 mm"]}
    shaft |= {"apex": "end", "locating_support": 1}
    return driveline(pairs=pairs, gears=[{"name": "1", "pairs": ["central"]}], shafts=[shaft])


def test_a_bearing_with_no_factors_for_its_thrust_loses_only_its_own_life():
    found = under_thrust(bearings=["QJ 308", "NU 309"])
    assert "shaft_in.bearing_1.life_hours" not in found and "shaft_in.bearing_2.life_hours" in found
    assert any("support 1" in warning and "bearing-life" in warning for warning in found.warnings)


def test_a_shafts_source_serves_the_bearings_that_it_rates_and_each_is_shown_as_named():
    found = under_thrust(bearings=["309", "NU 309"], rating_source="gost-8338-75")
    shown = [found[f"shaft_in.bearing_{place}.{name}"] for place in (1, 2) for name in ("bearing", "rating_source")]
    assert [text.split(",")[0] for text in shown] == ["309", "GOST 8338-75", "NU309", "CRAFT catalogue"]
    with pytest.raises(kb.InputError, match="rating_source"):
        under_thrust(bearings=["309", "NU 309"], rating_source="gost-27365-87")


def with_reverse(**keys):
    """The forward gear's wheel stands over the second support, so only reverse loads the first."""
    shaft = {"name": "in", "supports": ["0 mm", "200 mm"], "driving": ["a", "b"], "driving_at": ["200 mm", "100 mm"]}
    gears = [{"name": "1", "pairs": ["a"], "share": 1}, {"name": "R", "pairs": ["b"]}]
    return driveline(gears=gears, shafts=[shaft | keys], engine_torque="700 N*m")


def test_a_bearing_that_only_a_gear_with_no_share_loads_has_its_static_safety():
    """700 N·m on a 70 mm radius is 10 kN, and 10.64 kN along the line of action. GOST 8338-75 gives 1000808 3.35 kN."""
    found = with_reverse(bearings=["1000808", "408"])
    assert found["shaft_in.bearing_1.static_safety"] == pytest.approx(3.35 / (10 / cos(radians(20)) / 2))
    assert "shaft_in.bearing_1.life_hours" not in found
    assert [check.figure.name for check in found.checks if not check.is_met and "bearing" in check.figure.name] == [
        "shaft_in.bearing_1.static_safety"
    ]


def test_a_bearing_with_no_life_is_still_held_against_its_shaft():
    found = with_reverse(bearings=["208", "206"], diameter="30 mm")
    assert [warning for warning in found.warnings if "bore" in warning] == [
        "shaft in, bearing at support 1: its bore is larger than the shaft's diameter there"
    ]


def test_the_summary_names_a_bearing_that_could_not_be_selected():
    assert "shaft in, bearing at support 1; shaft in, bearing at support 2" in Summary(with_reverse(), "si").unchecked


def test_of_checks_against_zero_the_summary_shows_the_worst():
    gears = [{"name": name, "ratio": ratio} for name, ratio in (("1", 1), ("2", 0.5), ("3", 0.8))]
    case = {"engine_torque": "100 N*m", "engine_speed": "1500 rpm", "rolling_radius": "0.5 m", "mass": "3000 kg"}
    found = kb.calculate("driveline", case | {"gears": gears, "running_gear": "wheeled"})
    assert [check.figure.name for check in Summary(found, "si").weakest] == ["gear_2.drawbar_pull"]


def test_the_summary_names_a_shaft_whose_bearings_are_neither_named_nor_selected():
    shaft = {"name": "in", "supports": ["0 mm", "200 mm"], "driving": ["a"], "driving_at": ["80 mm"]}
    assert "shaft in, its bearings" in Summary(driveline(shafts=[shaft], required_life=None), "si").unchecked
