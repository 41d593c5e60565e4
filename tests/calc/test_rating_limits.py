"""A rating gives no figure outside its method, and none that improves as the design gets worse."""

import pickle
from dataclasses import fields
from math import log, nan, pi, sqrt

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import kb
from kb import quantity as q
from kb.calc.gear_duty import duty_rating
from kb.calc.gear_making import Making, Material
from kb.calc.gear_rating import gear_rating
from kb.calc.gear_stresses import nominal_stresses
from kb.calc.gears import cylindrical_pair
from kb.calc.iso6336.factor_keys import GeometryFactors, LimitFactors, LoadFactors
from kb.calc.iso6336.factors import GEAR_FACTORS, PAIR_FACTORS
from kb.machines.gear_materials import gear_material

CASE = {"teeth": [20, 41], "module": "5 mm", "face_width": "30 mm", "torque": "250 N*m", "speed": "1400 rpm"}
CASE |= {"life": "6000 h", "face_load_factor": 1.3, "material": "case-hardened steel", "accuracy_grade": 7}
CASE |= {"flank_roughness": "5 um", "root_roughness": "20 um", "viscosity": "150 cSt"}
# A lighter or less stiff mesh has a lower K_v and K_Hα, which would blur what is tested.
STEADY = {"dynamic_factor": 1.1, "transverse_load_factor": 1.1}
LIMITS = {name.name: 1 for name in fields(LimitFactors) if name.name != "warnings"}
IRON = {"material": ["case-hardened steel", "grey iron"], "hardness": [700, 200]} | LIMITS
ALL_IRON = {"material": ["nodular iron", "grey iron"], "hardness": 200} | LIMITS
FLANKS = {"nominal_contact_stress", "contact_stress", "contact_safety"}
ROOTS = {"nominal_root_stress", "root_stress", "root_safety"}
DUTY = {"duty": [{"torque": "500 N*m", "share": 0.5}, {"share": 0.5}]}


def rated(**keys):
    return kb.calculate("gear-rating", CASE | keys)


def checks_of(found):
    return {one.figure.name: one for one in found.checks}


@pytest.mark.parametrize("rim", [{"rim_bore": ["0 mm", "180 mm"]}, {"rim_thickness": "6.25 mm"}])
def test_a_thin_rim_divides_the_root_safety_by_its_factor(rim):
    solid, thin, factor = rated(**STEADY), rated(**STEADY, **rim), 1.6 * log(2.242 * 11.25 / 6.25)
    assert thin["rim_factor"] == pytest.approx((1, factor)) and round(factor, 2) == 2.23
    assert thin["root_safety"] == pytest.approx((solid["root_safety"][0], solid["root_safety"][1] / factor))
    assert thin["contact_safety"] == solid["contact_safety"] and thin.warnings == []
    assert sum(step.symbol.text == "σ_F0" for step in thin.working) == 2


def test_a_rim_of_1_2_tooth_depths_is_solid():
    factors = rated(rim_thickness=np.array([13.49, 13.51]) * q("1 mm"))["rim_factor"][1]
    assert factors.tolist() == [pytest.approx(1.6 * log(2.242 * 11.25 / 13.49)), 1]


@pytest.mark.parametrize("keys", [{}, DUTY])
def test_a_rim_under_half_a_tooth_depth_leaves_out_that_root_alone(keys):
    found = rated(**STEADY, **keys, rim_bore=["0 mm", "182 mm"])
    assert found["root_safety"] == (pytest.approx(rated(**STEADY, **keys)["root_safety"][0]), None)
    assert "rim_factor" in found.warnings[-1] and "root_safety" not in checks_of(found)


@pytest.mark.parametrize(
    ("keys", "left_out", "named"),
    [
        ({"root_radius": 0.55}, ROOTS, "root_radius"),
        ({"clearance": 1.3}, ROOTS, "clearance"),
        ({"centre_distance": "156.5 mm"}, FLANKS | ROOTS, "centre_distance"),
        ({"centre_distance": "156.5 mm"} | STEADY | DUTY, FLANKS | ROOTS, "centre_distance"),
        ({"helix_angle": "20 deg", "face_width": "60 mm", "height_module": "2.5 mm"}, FLANKS | ROOTS, "under 1"),
        ({"addendum": "6.5 mm", "teeth": [30, 41]}, FLANKS | ROOTS, "strike the roots"),
        ({"teeth": [18, 60], "internal": True} | STEADY, FLANKS | ROOTS, "dig into"),
        ({"teeth": [60, 90], "pressure_angle": "14.5 deg"}, FLANKS | ROOTS, "form_factor"),
        (IRON, FLANKS | {"root_stress", "root_safety"}, "elastic_modulus"),
        (IRON | STEADY, FLANKS, "elastic_modulus"),
        (IRON | STEADY | {"elastic_modulus": "206 GPa"}, FLANKS, "elastic_modulus"),
        (IRON | STEADY | {"elastic_modulus": "118 GPa"}, FLANKS, "elastic_modulus"),
        (IRON | STEADY | {"elastic_modulus": ["118 GPa", "206 GPa"]}, FLANKS, "elastic_modulus"),
        (ALL_IRON | STEADY | {"elastic_modulus": ["173 GPa", "206 GPa"]}, FLANKS, "elastic_modulus"),
        (IRON | STEADY | {"elastic_modulus": ["210 GPa", "2e6 kgf/cm**2"]}, FLANKS, "elastic_modulus"),
        ({"root_roughness": "60 um"}, {"root_safety"}, "root_surface_factor"),
        ({"hardness": 500}, {"contact_safety", "root_safety"}, "root_limit"),
        ({"hardness": 900, "root_limit": "400 MPa"}, {"contact_safety"}, "contact_limit"),
        (
            {"root_radius": 0.55, "form_factor": 1.5, "stress_correction_factor": 2},
            {"root_safety"},
            "notch_sensitivity",
        ),
        (
            {"driving_machine": "heavy-shocks", "driven_machine": "heavy-shocks"},
            {"contact_stress", "contact_safety", "root_stress", "root_safety"},
            "2.25; give application_factor",
        ),
    ],
)
def test_what_the_method_does_not_give_is_left_out_with_its_key(keys, left_out, named):
    found = rated(**keys)
    assert (FLANKS | ROOTS) - set(found) == left_out
    assert any(named in warning and ("left out" in warning or "give" in warning) for warning in found.warnings)


def test_the_factors_that_a_warning_names_give_a_high_contact_ratio_its_rating():
    factors = {"contact_ratio_factor": 0.8, "single_pair_factor": 1, "form_factor": 1.5, "stress_correction_factor": 2}
    found = rated(teeth=[60, 90], pressure_angle="14.5 deg", **factors, **STEADY)
    assert found["nominal_root_stress"][0].m_as("MPa") == pytest.approx(250e3 / 150 / (30 * 5) * 1.5 * 2)
    assert set(found) >= FLANKS | ROOTS and not any("left out" in warning for warning in found.warnings)


def test_a_root_with_no_critical_section_is_left_out():
    found = rated(teeth=[22, 60], profile_shift=[1.1, 0], clearance=[0.1, 0.4], root_radius=[0, 0.3])
    assert [part is None for part in found["root_safety"]] == [True, False]
    assert "driving gear is left out: the method finds no critical section" in found.warnings[-1]


def test_an_array_has_nan_just_where_the_method_ends():
    found = rated(root_radius=np.array([0.3, 0.55, 0.3]), hardness=np.array([700, 700, 500]))
    alone = rated(root_radius=0.3)
    assert found["root_safety"][0] == pytest.approx([alone["root_safety"][0], nan, nan], nan_ok=True)
    assert found["contact_safety"][0] == pytest.approx([*[alone["contact_safety"][0]] * 2, nan], nan_ok=True)


def test_iron_is_rated_with_its_own_modulus():
    found, steel = rated(**IRON, elastic_modulus=["206 GPa", "118 GPa"]), rated()
    assert found["elasticity_factor"].m_as("MPa**0.5") == pytest.approx(sqrt(1 / (pi * 0.91 * (1 / 206e3 + 1 / 118e3))))
    ratio = (found["single_stiffness"] / steel["single_stiffness"]).m_as("")
    assert ratio == pytest.approx(2 * 206 * 118 / (206 + 118) / 206)


def test_one_modulus_serves_two_gears_of_iron():
    found = rated(**ALL_IRON, elastic_modulus="118 GPa")
    assert found["elasticity_factor"].m_as("MPa**0.5") == pytest.approx(sqrt(118e3 / (2 * pi * 0.91)))


def test_iron_is_left_out_just_where_an_array_gives_it_steels_modulus():
    found = rated(**IRON, elastic_modulus=["206 GPa", kb.quantity("1 GPa") * np.array([118, 206])])
    assert np.isnan(found["nominal_contact_stress"].magnitude).tolist() == [False, True]


@pytest.mark.parametrize(
    ("grade", "root_limit"),
    [
        *((grade, 0.256 * 200 + 8) for grade in ("СЧ20", "сч 18-36", "GG-25", "EN-GJL-250")),
        *((grade, 0.35 * 200 + 119) for grade in ("ВЧ50", "ВЧ 50-1,5", "GGG40", "EN-GJS-500-7")),
    ],
)
def test_a_grade_of_iron_is_rated_as_its_kind(grade, root_limit):
    """ISO 6336-5, table 1, rows 19 and 17, at 200 HB."""
    material = gear_material(grade, hardness="200 HB").material
    assert material.is_iron and material.root_limit.m_as("MPa") == pytest.approx(root_limit)


def test_poissons_ratio_enters_the_contact_stress():
    stresses = [rated(poisson_ratio=ratio)["nominal_contact_stress"].m_as("MPa") for ratio in (0.1, 0.3)]
    assert stresses[0] / stresses[1] == pytest.approx(sqrt(0.91 / 0.99))


@pytest.mark.parametrize(
    ("drawn", "made"),
    [
        ({"rim_bore": ["0 mm", "180 mm"]}, {"rim_thickness": "20 mm"}),
        ({"rim_thickness": "6.25 mm"}, {"rim_bore": "0 mm"}),
    ],
)
def test_one_size_of_a_rim_given_to_the_rating_keeps_the_other_given_to_the_nominal_stresses(drawn, made):
    nominal = nominal_stresses(cylindrical_pair([20, 41], "5 mm"), "250 N*m", "30 mm", **drawn)
    found = gear_rating(nominal, making=Making(**made))
    assert found.nominal.factors.rim_factor == pytest.approx((1, 1.6 * log(2.242 * 11.25 / 6.25)))


def test_python_callers_are_held_to_the_rim_and_the_iron_that_only_the_rating_knows():
    nominal = nominal_stresses(
        cylindrical_pair([20, 41], "5 mm"), "250 N*m", "30 mm", factors=STEADY | {"face_load_factor": 1}
    )
    iron = gear_material("grey iron", hardness=200).material
    found = gear_rating(nominal, iron, Making(rim_bore=["0 mm", "180 mm"]))
    assert found.contact.stress == () and "give elastic_modulus" in found.warnings[0]
    assert (found.root.stress[1] / nominal.root_stress[1]).m_as("") == pytest.approx(1.21 * 2.2323, rel=1e-4)
    assert pickle.loads(pickle.dumps(found)).root.stress == found.root.stress


@pytest.mark.parametrize("faces", [["90 mm", "30 mm"], ["30 mm", "90 mm"]])
def test_a_face_that_overhangs_its_mate_adds_no_safety(faces):
    found, even = rated(face_width=faces), rated()
    assert (found["root_safety"], found["contact_safety"]) == (even["root_safety"], even["contact_safety"])


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.integers(17, 40), st.integers(40, 90), st.floats(0, 0.4))
def test_opening_the_centres_never_helps_the_roots(pinion, wheel, shift):
    centres = (2.5 * (pinion + wheel) + np.linspace(0, 3, 13)) * q("1 mm")
    found = rated(teeth=[pinion, wheel], profile_shift=[shift, -shift], centre_distance=centres, **STEADY)
    for safety in found["root_safety"]:
        assert (np.diff(safety[~np.isnan(safety)]) < 0).all()


@pytest.mark.parametrize("worse", [0, 1])
@pytest.mark.parametrize(("limit", "result"), [("contact_limit", "contact_safety"), ("root_limit", "root_safety")])
def test_a_check_takes_the_worse_gear(worse, limit, result):
    found = rated(**{limit: ["50 MPa" if place == worse else "1500 MPa" for place in (0, 1)]})
    check = checks_of(found)[result]
    assert found[result][worse] == check.value < 1 < found[result][1 - worse] and not check.is_met


@pytest.mark.parametrize("keys", [{}, DUTY])
@pytest.mark.parametrize(("result", "named"), [("contact_safety", "pitting"), ("root_safety", "breakage")])
def test_a_safety_is_held_to_the_one_required(keys, result, named):
    least = min(rated(**keys)[result])
    assert checks_of(rated(**keys))[result].limit == 1
    for share, is_met in ((0.99, True), (1.01, False)):
        found = rated(**keys, **{f"required_{result}": least * share})
        assert checks_of(found)[result].is_met == is_met
        assert [named in text for text in found.warnings if "less than required" in text] == [True] * (not is_met)


@pytest.mark.parametrize("keys", [{}, {"helix_angle": "15 deg"}, {"teeth": [30, 90], "internal": True}])
def test_teeth_that_would_jam_are_rated_as_thinned_to_fit(keys):
    """They are those of the shifts that fit, with the tips and roots where they were."""
    nominal = kb.calculate("gear-pair", {"teeth": CASE["teeth"], "module": "5 mm"} | keys)
    tight = keys | {"centre_distance": nominal["centre_distance"] + q("0.1 mm") * (1 if "internal" in keys else -1)}
    shift = rated(**tight, find_shift="both")["profile_shift"][0]
    same = {"find_shift": "both", "tip_diameter": list(nominal["tip_diameter"]), "clearance": 0.25 + shift}
    found, thinned = rated(**tight), rated(**tight, **same)
    assert shift < 0 and "jam" in found.warnings[0]
    assert found["form_factor"] == pytest.approx(thinned["form_factor"])


def test_a_web_and_its_rim_soften_the_mesh_only_down_to_their_bounds():
    found = rated(web_width="1 mm", rim_thickness="4 mm", rim_factor=3)
    assert found["blank_factor"] == pytest.approx(1 + log(0.2) / (5 * np.exp(0.2)))


def test_only_the_pairs_that_jam_are_thinned_and_by_the_sum_of_their_shifts():
    shifts = [np.array([0.05, 0.02, 0.05]), np.array([0.03, 0.06, -0.05])]
    found = rated(profile_shift=shifts, centre_distance="152.5 mm")
    # At the reference centre distance the shifts must cancel.
    [thinning] = [step.value for step in found.working if step.symbol.text == "Δx_E"]
    assert thinning[:2] == pytest.approx([0.04, 0.04])
    assert found["form_factor"][0][2] == pytest.approx(rated(profile_shift=[0.05, -0.05])["form_factor"][0])


@pytest.mark.parametrize("keys", [{"centre_distance": "156.5 mm"}, {"teeth": [60, 90], "pressure_angle": "14.5 deg"}])
def test_no_factor_that_rests_on_the_contact_ratio_is_given_outside_its_range(keys):
    assert not {"contact_ratio_factor", "single_pair_factor", "form_factor"} & set(rated(**keys))


def test_a_rim_of_deep_teeth_is_held_to_their_depth():
    found = rated(module="1000 mm", rim_thickness="2250 mm", **STEADY)
    assert found["rim_factor"][1] == pytest.approx(1.6 * log(2.242))


@pytest.mark.parametrize(("share", "warned"), [(0.99, True), (1.01, False)])
def test_the_required_safeties_default_to_1(share, warned):
    usual = rated(**STEADY)
    limit = 425 * share / min(usual["root_safety"]), 1500 * share / min(usual["contact_safety"])
    steel = Material("case-hardened", f"{limit[1]} MPa", f"{limit[0]} MPa")
    given_limits = {"contact_limit": steel.contact_limit, "root_limit": steel.root_limit}
    factors = {name: usual[name] for name in LIMITS} | STEADY | {"face_load_factor": 1.3}
    nominal = nominal_stresses(cylindrical_pair([20, 41], "5 mm"), "250 N*m", "30 mm", factors=factors)
    rating = gear_rating(nominal, steel, load_cycles=1e9)
    for found in (rated(**factors, **given_limits), rating, duty_rating([rating])):
        assert len(found.warnings) == 2 * warned


def test_a_duty_names_its_regimes_from_1_and_shares_out_the_whole_life():
    found = rated(duty=[{"share": 0.5}, {"share": 0.495}])
    assert found.outcome.figures["regime_2.root_safety"].within == ("regime 2",)
    assert found["regime_1.load_cycles"][0] + found["regime_2.load_cycles"][0] == pytest.approx(60 * 1400 * 6000)
    with pytest.raises(kb.InputError, match=r"duty\[1\].torque"):
        rated(torque=None, duty=[{"share": 1}])


@pytest.mark.parametrize("lacking", ["viscosity", "root_roughness"])
def test_a_duty_of_one_regime_asks_for_its_life(lacking):
    lives = {"contact_life_factor": 1, "root_life_factor": 1}
    found = rated(duty=[{"share": 1}], life=None, **lives, **{lacking: None})
    assert "the safety over the duty is left out: give life" in found.warnings


def test_a_factor_under_a_fifth_is_doubted():
    assert [bool(rated(contact_size_factor=factor, torque="1 N*m", **STEADY).warnings) for factor in (0.19, 0.21)] == [
        True,
        False,
    ]


def test_a_found_shift_is_a_result():
    found = rated(profile_shift=0.1, centre_distance="152.5 mm", find_shift="driven")
    assert found["profile_shift"] == pytest.approx((0.1, -0.1))
    assert found["root_safety"] == pytest.approx(rated(profile_shift=[0.1, -0.1])["root_safety"])
    assert "profile_shift" not in rated().results


def test_an_undercut_mate_lowers_the_load_on_a_tooth_no_more_than_a_shorter_tip_would():
    """Contact that ends at the mate's undercut is that of a tip turned down to there, so Y_F must be the same."""
    pair = cylindrical_pair([12, 60], "5 mm")
    mesh = pair.mesh
    end = 2 * np.hypot(mesh.wheels.driven.base, mesh.line - mesh.points.start) * q("1 m")
    turned = cylindrical_pair([12, 60], "5 mm", tip_diameter=[pair.tip_diameter.driving, end])
    factors = [nominal_stresses(one, "100 N*m", "30 mm").factors.form_factor for one in (pair, turned)]
    assert end < pair.tip_diameter.driven and factors[0] == pytest.approx(factors[1])


def test_every_factor_is_a_key_and_a_result():
    declared = {one.name for sort in (GeometryFactors, LoadFactors, LimitFactors) for one in fields(sort)}
    assert declared == {*PAIR_FACTORS, *GEAR_FACTORS, "warnings"}
