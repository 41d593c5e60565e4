import json
from itertools import permutations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

import kb
from kb import quantity as q
from kb.calc.planetary import planetary
from kb.calc.planetary_assembly import assembly

MEMBERS = ("sun", "ring", "carrier")


@given(st.integers(12, 60), st.integers(12, 60), st.sampled_from(list(permutations(MEMBERS, 2))), st.integers(-90, 90))
def test_willis_and_the_balance_of_torque_and_power(sun, planet, roles, speed):
    ring, (fixed, driving) = sun + 2 * planet, roles
    train = planetary(sun, ring, fixed, driving, f"{speed} rpm", "70 N*m", planet_teeth=planet)
    n = {name: part.m_as("rpm") for name, part in train.speeds._asdict().items()}
    torque = {name: part.m_as("N*m") for name, part in train.torques._asdict().items()}
    assert (n[fixed], n[driving], torque[driving]) == pytest.approx((0, speed, 70))
    assert n[train.output] * train.ratio == pytest.approx(speed)
    assert sun * (n["sun"] - n["carrier"]) == pytest.approx(-ring * (n["ring"] - n["carrier"]))
    assert sum(torque.values()) == pytest.approx(0, abs=1e-9)
    assert sum(torque[name] * n[name] for name in MEMBERS) == pytest.approx(0, abs=1e-7)
    # A planet rolls on the ring too, which the code does not use.
    assert planet * (train.planet_speed.m_as("rpm") - n["carrier"]) == pytest.approx(ring * (n["ring"] - n["carrier"]))


def test_the_second_stage_of_the_nrel_5_mw_gearbox():
    """From its KISSsoft report in gfsReboucas/Drivetrain; model-transcribed."""
    case = {"sun_teeth": 18, "planet_teeth": 36, "ring_teeth": 93, "planets": 3, "module": "21 mm"}
    case |= {"speed": "294.54 rpm", "torque": "162105.5 N*m", "life": "175200 h"}
    assert "not coaxial" in kb.calculate("planetary", case).warnings[0]
    found = kb.calculate("planetary", case | {"sun_shift": 0.389, "planet_shift": 0.5039, "ring_shift": 0.1171})
    assert found.warnings == []
    assert found["centre_distance"].m_as("mm") == pytest.approx(584, abs=0.002)
    assert found["coaxial_ring_shift"] == pytest.approx(0.1171, abs=1e-4)
    assert found["planet_speed_on_pin"].m_as("rpm") == pytest.approx(-123.4, abs=0.1)
    assert found["carrier_torque"].m_as("N*m") == pytest.approx(-999650.9, abs=1)
    assert found["tangential_force"].m_as("N") == pytest.approx(285900.4, abs=0.29)
    assert found["pitch_line_speed"].m_as("m/s") == pytest.approx(4.88, abs=0.01)
    assert found["load_cycles"] == pytest.approx((7782.3e6, 1297.1e6, 1506.3e6), rel=1e-4)


def test_conditions_of_assembly_on_arrays():
    found = assembly(20, 30, np.array([80, 80, 80, 80, 82]), np.array([1, 3, 4, 5, 3]), module=q("2 mm"))
    assert found.coaxial.tolist() == [True, True, True, True, False]
    assert found.equally_spaced.tolist() == [True, False, True, True, True]
    assert found.planets_clear.tolist() == [True, True, True, False, True]
    assert found.planet_gap[2] == pytest.approx(25 * 2**0.5 - 32)
    assert [np.flatnonzero(warning.where).tolist() for warning in found.warnings] == [[4], [1], [3]]


def test_a_batch_drops_only_the_impossible(run, tmp_path):
    path = tmp_path / "trains.csv"
    rows = ("20,30,80,4,ring,sun", "20,30,18,4,ring,sun", "20,30,80,5,ring,sun", "20,30,80,4,sun,sun")
    path.write_text("\n".join(("sun_teeth,planet_teeth,ring_teeth,planets,fixed,input", *rows)))
    good, small, crowded, held = json.loads(run("calc", "planetary", path, "--format", "json").stdout)
    assert [row["results"]["planets_clear"]["value"] for row in (good, crowded)] == [1, 0]
    assert (good["results"]["ratio"]["value"], good["warnings"]) == (5, [])
    assert "more than the sun's" in small["error"]
    assert "fixed member" in held["error"]


TRAIN = {"sun_teeth": 20, "planet_teeth": 30, "ring_teeth": 80, "planets": 4}


@pytest.mark.parametrize("sign", [1, -1])
def test_the_mesh_of_a_train_whose_ring_drives(sign):
    """With the sun held the carrier turns at 0.8 of the ring's speed, and the ring's radius is 0.08 m."""
    case = TRAIN | {"fixed": "sun", "input": "ring", "speed": f"{sign * 100} rpm", "torque": f"{sign * 64} N*m"}
    found = kb.calculate("planetary", case | {"module": "2 mm", "life": "1 h"})
    assert found["tangential_force"].m_as("N") == pytest.approx(64 / 0.08 / 4)
    assert found["pitch_line_speed"].m_as("m/s") == pytest.approx(2 * np.pi * 0.08 * 20 / 60)
    assert found["load_cycles"] == pytest.approx((4 * 80 * 60, 20 * 80 / 30 * 60, 4 * 20 * 60))
    assert not {"tangential_force", "load_cycles"} & set(kb.calculate("planetary", case))


def test_spacing_depends_on_the_sum_of_the_teeth():
    found = assembly(19, 31, 81, np.array([2, 3, 4]))
    assert found.assembly_number == pytest.approx([50, 100 / 3, 25])
    assert found.equally_spaced.tolist() == [True, False, True]


@pytest.mark.parametrize(
    ("keys", "tip"),
    [({"sun_shift": -0.3, "planet_shift": 0.3, "ring_shift": -0.3}, 32.6), ({"planet_tip_diameter": "63 mm"}, 31.5)],
)
def test_the_gap_follows_the_planets_tips(keys, tip):
    """Two planets face each other at 25 modules from the centre."""
    found = kb.calculate("planetary", TRAIN | {"planets": 2, "module": "2 mm"} | keys)
    assert found["planet_gap"] == pytest.approx(50 - tip)


def test_a_ring_too_small_is_not_coaxial():
    found = kb.calculate("planetary", TRAIN | {"ring_teeth": 76})
    assert (found["coaxial"], found["centre_distance_mismatch"]) == (False, pytest.approx(23 - 25))


def test_a_shifted_train_is_coaxial_once_its_ring_has_the_shift_that_is_named():
    """The ring's mesh is put at the sun's centre distance by the involute function, at the usual 20°."""
    angle = np.radians(20)
    working = brentq(lambda a: np.tan(a) - a - np.tan(angle) + angle - 0.8 * np.tan(angle) / 50, 0.1, 1, xtol=1e-15)
    centres = 25 * np.cos(angle) / np.cos(working)
    found = assembly(20, 30, 80, sun_shift=0.4)
    assert (found.mismatch, found.coaxial_ring_shift) == (round(25 - centres, 9), -0.4)
    inner = np.arccos(25.5 * np.cos(angle) / centres)
    shift = -51 * (np.tan(inner) - inner - np.tan(angle) + angle) / (2 * np.tan(angle))
    assert assembly(20, 30, 81, sun_shift=0.4).coaxial_ring_shift == round(shift, 9)


def test_a_ring_that_interferes_fails_its_check_until_its_bore_is_opened():
    case = {"sun_teeth": 24, "planet_teeth": 18, "ring_teeth": 60, "planets": 3}
    cos, sin = np.cos(np.radians(20)), np.sin(np.radians(20))
    opened = case | {"module": "4 mm", "ring_tip_diameter": "233.6 mm"}
    for given_case, tip, failed in ((case, 29, ["interference_margin"]), (opened, 29.2, [])):
        found = kb.calculate("planetary", given_case)
        assert found["interference_margin"].ring == pytest.approx(np.sqrt(tip**2 - (30 * cos) ** 2) - 21 * sin)
        assert [check.figure.name for check in found.checks if not check.is_met] == failed
        assert any("ring (driven): tip interference" in text for text in found.warnings) == bool(failed)


@pytest.mark.parametrize(
    ("keys", "result"),
    [
        ({"sun_teeth": 15, "ring_teeth": 75}, "undercut_margin"),
        ({"sun_tip_diameter": "130.4 mm"}, "tip_clearance"),
        ({"ring_tip_diameter": "361 mm"}, "contact_ratio"),
        ({"sun_shift": 2.2, "planet_shift": -0.7}, "tip_thickness"),
        ({"ring_teeth": 35}, "ring_tip_lead"),
        ({"planets": 6}, "planet_gap"),
        ({"planets": 7}, "assembly_number"),
        ({"ring_teeth": 89}, "centre_distance_mismatch"),
    ],
)
def test_each_fault_of_a_train_fails_its_check(keys, result):
    case = {"sun_teeth": 30, "planet_teeth": 30, "ring_teeth": 90, "planets": 3, "module": "4 mm"}
    for found, is_met in ((kb.calculate("planetary", case), True), (kb.calculate("planetary", case | keys), False)):
        assert {check.figure.name: check.is_met for check in found.checks}[result] == is_met == (not found.warnings)


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.integers(14, 40), st.integers(14, 40), st.floats(-0.3, 0.3))
def test_the_meshes_are_those_of_gear_pair(sun, planet, shift):
    found = assembly(sun, planet, sun + 2 * planet, sun_shift=-shift, planet_shift=shift, ring_shift=-shift)
    for place, teeth, sign in ((0, [sun, planet], -1), (1, [planet, sun + 2 * planet], 1)):
        case = {
            "teeth": teeth,
            "module": "1 mm",
            "profile_shift": [sign * shift, -sign * shift],
            "internal": place == 1,
        }
        pair = kb.calculate("gear-pair", case)
        for name in ("contact_ratio", "undercut_margin", "interference_margin", "tip_clearance"):
            assert getattr(found, name)[place] == pytest.approx(getattr(pair[name], "magnitude", pair[name]), abs=1e-9)
        assert found.tip_thickness[place : place + 2] == pytest.approx(
            [part.m_as("mm") for part in pair["tip_thickness"]]
        )


def test_stub_teeth_have_the_tips_of_their_second_module():
    """With m 5/4 each tip stands 4 mm from its pitch circle."""
    stub = {"module": "5 mm", "height_module": "4 mm"}
    tips = {"sun_tip_diameter": "128 mm", "planet_tip_diameter": "158 mm", "ring_tip_diameter": "412 mm"}
    assert assembly(24, 30, 84, **stub).contact_ratio == pytest.approx(
        assembly(24, 30, 84, **stub, **tips).contact_ratio
    )


def test_a_tip_that_leaves_no_tooth_is_refused_with_its_mesh():
    with pytest.raises(kb.InputError, match="cannot mesh as sun and planet"):
        assembly(30, 30, 90, module="4 mm", sun_tip_diameter="100 mm")


@pytest.mark.parametrize(("mismatch", "coaxial"), [(0.0099, True), (0.0101, False)])
def test_a_train_is_coaxial_within_a_hundredth_of_a_module(mismatch, coaxial):
    cutting = np.radians(20)
    working = np.arccos(30 * np.cos(cutting) / (30 + mismatch))
    shift = -60 * (np.tan(working) - working - np.tan(cutting) + cutting) / (2 * np.tan(cutting))
    assert assembly(30, 30, 90, ring_shift=shift).coaxial == coaxial


def test_shifts_are_refused_from_where_the_working_angle_vanishes():
    cutting = np.radians(20)
    least = -60 * (np.tan(cutting) - cutting) / (2 * np.tan(cutting))
    assert not assembly(30, 30, 90, sun_shift=0.99 * least).coaxial
    with pytest.raises(kb.InputError, match=r"^sun_shift"):
        assembly(30, 30, 90, sun_shift=1.01 * least)


def test_a_ring_shift_that_does_not_exist_is_left_out_with_its_reason():
    # The centres are 25 modules apart, and the base radii of ring and planet differ by (z_r − 30)/2·cos 20°.
    for ring_teeth, exists in ((83, True), (84, False)):
        found = assembly(20, 30, ring_teeth)
        assert (found.coaxial_ring_shift is not None) == exists
        assert any("no shift of the ring" in text for text in found.warnings) != exists
