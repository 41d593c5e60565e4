"""The book's stresses with exact constants: a worse design never looks better, and outside their range are none."""

from math import cos, pi, radians, sin, sqrt, tan

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import kb
from kb import quantity as q
from kb.calc import gears
from kb.cases.sheets.report import sheet

MM, ANGLE = q("1 mm"), radians(20)
PAIR = {"teeth": [20, 41], "module": "5 mm", "torque": "250 N*m", "face_width": "30 mm", "elastic_modulus": "206 GPa"}
BENDING = {"bending_stress", "refined_bending_stress"}
PRESSURES = {"contact_pressure", "pitch_point_pressure"}
# 5000 N on an arm of 10 mm, at the base circle of 20 teeth.
AT_THE_BASE = 100 * cos(ANGLE) * (pi / 40 + tan(ANGLE) - ANGLE)
PINIONS_STRESS = 6 * 5000 * 10 / (30 * AT_THE_BASE**2)


def stress(name="bending_stress", **changes):
    return [part.m_as("MPa") for part in kb.calculate("gear-pair", PAIR | changes)[name]]


@pytest.mark.parametrize("changes", [{}, {"centre_distance": "155 mm"}])
def test_a_load_on_the_tip_bends_the_root_alike_however_deep_the_mate_reaches(changes):
    assert stress(**changes) == approx([PINIONS_STRESS, stress()[1]])
    assert stress(**changes, addendum=["5 mm", "4.5 mm"])[0] == approx(PINIONS_STRESS)


@pytest.mark.parametrize(("face", "carrying"), [(25, 25), (36, 36), (40, 40), (41, 40), (90, 40)])
def test_an_overhang_counts_for_a_module_each_side(face, carrying):
    assert stress(face_width=[f"{face} mm", "30 mm"])[0] == approx(PINIONS_STRESS * 30 / carrying)
    for name in BENDING:
        assert stress(name, face_width=["30 mm", f"{face} mm"])[1] == approx(stress(name)[1] * 30 / carrying)


def test_the_books_constants_give_the_books_figures():
    book = {key: value for key, value in PAIR.items() if key != "elastic_modulus"} | {"constants": "book"}
    wide = kb.calculate("gear-pair", book | {"face_width": ["90 mm", "30 mm"]})
    opened = kb.calculate("gear-pair", book | {"centre_distance": "157 mm"})
    assert wide["bending_stress"].driving.m_as("MPa") == approx(PINIONS_STRESS / 3)
    assert set(opened) >= BENDING | PRESSURES


def test_teeth_that_would_jam_are_thinned_to_fit():
    # Closing the centres by δ takes 2·δ·sin α of backlash along the line of action, half from each tooth.
    thinner = AT_THE_BASE - 0.2 * sin(ANGLE)
    assert stress(centre_distance="152.3 mm")[0] == approx(PINIONS_STRESS * (AT_THE_BASE / thinner) ** 2, rel=2e-4)
    assert any(
        "thinned equally" in text for text in kb.calculate("gear-pair", PAIR | {"centre_distance": "152.3 mm"}).warnings
    )


@pytest.mark.parametrize(
    ("changes", "lacking", "key"),
    [
        ({"centre_distance": "157 mm"}, BENDING | PRESSURES, "centre_distance"),
        ({"teeth": [7, 41]}, BENDING | PRESSURES, "profile_shift"),
        ({"teeth": [12, 41], "addendum": ["5 mm", "6.2 mm"]}, BENDING | PRESSURES, "tip_diameter"),
        ({"centre_distance": "151 mm"}, BENDING | PRESSURES, "centre_distance"),
        ({"teeth": [10, 41], "profile_shift": [0.8, 0]}, BENDING | PRESSURES, "tip_diameter"),
        ({"teeth": [41, 10], "profile_shift": [0, 0.8]}, BENDING | PRESSURES, "tip_diameter"),
        ({"face_width": "201 mm"}, BENDING | PRESSURES, "face_load_factor"),
        ({"face_width": "201 mm", "teeth": [41, 20]}, BENDING | PRESSURES, "face_load_factor"),
        ({"teeth": [60, 60], "pressure_angle": "14.5 deg"}, PRESSURES | {"refined_bending_stress"}, "addendum"),
        ({"teeth": [40, 60], "profile_shift": [1.05, -1.05]}, {"pitch_point_pressure"}, "profile_shift"),
        ({"teeth": [60, 40], "profile_shift": [-1.05, 1.05]}, {"pitch_point_pressure"}, "profile_shift"),
    ],
)
def test_outside_its_method_a_stress_is_left_out_with_the_key_that_would_give_it(changes, lacking, key):
    found = kb.calculate("gear-pair", PAIR | changes)
    assert (BENDING | PRESSURES) - set(found) == lacking
    assert any("left out" in warning and key in warning for warning in found.warnings)
    assert "left out" in sheet(found)


def test_the_widest_face_that_is_rated_is_twice_the_pinions_diameter():
    assert stress(face_width="199 mm")[0] == approx(PINIONS_STRESS * 30 / 199)
    assert stress(face_width=["30 mm", "300 mm"])[0] == approx(PINIONS_STRESS)


@pytest.mark.parametrize(("teeth", "edge"), [([12, 41], 0), ([41, 12], 3)])
def test_at_the_edge_of_an_undercut_there_is_no_pressure(teeth, edge):
    found = kb.calculate("gear-pair", PAIR | {"teeth": teeth})
    assert [place for place, pressure in enumerate(found["contact_pressure"]) if pressure is None] == [edge]
    assert any("pressure is infinite" in warning for warning in found.warnings)


@pytest.mark.parametrize("name", sorted(BENDING | PRESSURES))
def test_a_formula_refuses_one_such_pair_and_marks_it_in_an_array(name):
    formula = getattr(gears, name)
    with pytest.raises(kb.InputError, match="contact ratio under 1"):
        formula(gears.spur_pair([20, 41], "5 mm", centre_distance="157 mm"), "250 N*m", "30 mm")
    found = formula(gears.spur_pair([20, 41], "5 mm", centre_distance=np.array([153, 157]) * MM), "250 N*m", "30 mm")
    for part in found if isinstance(found, tuple) else [found]:
        assert np.isnan(part.magnitude).tolist() == [False, True]


def test_each_element_of_an_array_gets_its_own_reason():
    pair = gears.spur_pair([60, 60], "5 mm", "14.5 deg", centre_distance=np.array([300, 303, 307]) * MM)
    found = gears.tooth_stresses(pair, "250 N*m", "30 mm", elastic_modulus="206 GPa")
    assert {"over 2" in text: text.where.tolist() for text in found.warnings} == {
        True: [True, False, False],
        False: [False, False, True],
    }


@given(st.integers(10, 60), st.integers(10, 90), st.floats(-0.1, 0.6), st.floats(-0.1, 0.6), st.sampled_from([20, 25]))
def test_no_bending_stress_falls_as_the_design_gets_worse(pinion, wheel, first, second, angle):
    def assert_never_falls(face_width="30 mm", **changes):
        pair = gears.spur_pair([pinion, wheel], "5 mm", f"{angle} deg", profile_shift=[first, second], **changes)
        found = gears.tooth_stresses(pair, "250 N*m", face_width)
        for part in (*(found.bending_stress or ()), *(found.refined_bending_stress or ())):
            stresses = np.atleast_1d(part.magnitude)
            stresses = stresses[~np.isnan(stresses)]
            assert np.all(np.diff(stresses) >= -1e-9 * stresses[1:])

    tight = gears.spur_pair([pinion, wheel], "5 mm", f"{angle} deg", profile_shift=[first, second]).centre_distance
    assert_never_falls(centre_distance=tight + np.linspace(0, 3, 30) * MM)
    assert_never_falls(face_width=["90 mm", np.linspace(90, 10, 30) * MM])
    assert_never_falls(face_width=[np.linspace(90, 10, 30) * MM, "90 mm"])


@pytest.mark.parametrize("ratios", [0.2, [0.2, 0.45], [0.45, 0.2]])
def test_a_case_uses_each_gears_poisson_ratio(ratios):
    found = kb.calculate("gear-pair", PAIR | {"poisson_ratio": ratios, "elastic_modulus": ["206 GPa", "100 GPa"]})
    softness = sum(
        (1 - ratio**2) / modulus for ratio, modulus in zip(np.resize(ratios, 2), (206e3, 100e3), strict=True)
    )
    curvature = (1 / 50 + 1 / 102.5) / sin(ANGLE)
    assert found["pitch_point_pressure"].m_as("MPa") == approx(
        sqrt(5000 / cos(ANGLE) / 30 * curvature / (pi * softness))
    )
    in_steel = stress("contact_pressure")[1] * sqrt(2 * 0.91 / 206e3 / softness)
    assert found["contact_pressure"].single_start.m_as("MPa") == approx(in_steel)


def test_a_mate_that_reaches_below_the_root_section_takes_the_section_down_with_it():
    assert stress(addendum=["5 mm", "6 mm"])[0] == approx(PINIONS_STRESS * 11 / 10)


def test_only_the_elements_that_jam_are_thinned():
    found = stress(centre_distance=np.array([152.3, 152.5, 153]) * MM)[0]
    assert found == approx([stress(centre_distance="152.3 mm")[0], PINIONS_STRESS, PINIONS_STRESS])


def test_an_element_keeps_its_pressures_beside_one_that_has_none():
    together = stress("contact_pressure", centre_distance=np.array([152.5, 157]) * MM)
    assert [part[0] for part in together] == approx(stress("contact_pressure"))


def test_faces_that_match_need_no_step_for_an_overhang():
    assert "b_F" not in [step.symbol.text for step in kb.calculate("gear-pair", PAIR).working]
