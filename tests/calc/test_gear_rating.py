"""Outside figures are model-transcribed: KISSsoft reports of the NREL 5 MW gearbox and the first example of
ISO/TR 6336-30, both in gfsReboucas/Drivetrain, and the report C14 of GEARpie.
"""

import json
from math import log, pi, sqrt

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import kb
from kb import quantity as q
from kb.calc.gear_accuracy import flank_tolerances
from kb.calc.gear_stresses import nominal_stresses
from kb.calc.gears import cylindrical_pair
from kb.calc.iso6336.factors import GEAR_FACTORS, PAIR_FACTORS
from kb.catalog.records import select
from kb.machines.gear_materials import gear_material

NOMINAL = {"teeth": [20, 41], "module": "5 mm", "face_width": "30 mm", "torque": "250 N*m"}
CASE = NOMINAL | {
    "speed": "1400 rpm",
    "life": "6000 h",
    "face_load_factor": 1.3,
    "accuracy_grade": 7,
    "material": "case-hardened steel",
    "viscosity": "150 cSt",
    "flank_roughness": "5 um",
    "root_roughness": "20 um",
}
NREL = {"material": "Eh", "root_limit": "430 MPa", "application_factor": 1.25, "viscosity": "220 cSt"}
NREL |= {"flank_roughness": "4.8 um", "root_roughness": "20 um", "find_shift": "driven", "face_load_factor": 1.15}


def rated(case):
    found = kb.calculate("gear-rating", case).as_json()
    return {name: entry["value"] for name, entry in found["results"].items()} | {"warnings": found["warnings"]}


def holds(found, **expected):
    for name, (value, tolerance) in expected.items():
        assert found[name] == pytest.approx(value, abs=tolerance), name


def test_gearpie_c14_needs_no_material_or_speed():
    case = {"teeth": [16, 24], "module": "4.5 mm", "profile_shift": [0.1817, 0.1715], "face_width": "14 mm"}
    found = rated(case | {"torque": f"{5464.5 * 0.036} N*m", "root_radius": 0.375})
    holds(found, nominal_contact_stress=(1228.89, 0.25), nominal_root_stress=([271.19, 263.17], 0.053))
    assert (found["edition"], found["warnings"]) == ("ISO 6336:2006, method B", [])


def test_the_example_of_iso_tr_6336_30():
    case = {"teeth": [17, 103], "module": "8 mm", "helix_angle": "15.8 deg", "centre_distance": "500 mm"}
    case |= {"find_shift": "driving", "clearance": 0.4, "face_width": "100 mm", "torque": "9 kN*m", "speed": "360 rpm"}
    case |= {"life": "50000 h", "accuracy_grade": 5, "tip_relief": "70 um", "face_load_factor": 1.16}
    holds(
        rated(CASE | case | {"viscosity": "320 cSt", "flank_roughness": "6 um"}),
        nominal_contact_stress=(1206.58, 0.24),
        mesh_stiffness=(17.46485, 0.0087),
        dynamic_factor=(1.003, 0.001),
        contact_stress_limit=([1338.48, 1414.53], 0.01),
        contact_safety=([1.02853, 1.08696], 0.00021),
    )


def test_the_helical_stage_of_the_nrel_gearbox():
    case = {"teeth": [24, 95], "module": "14 mm", "helix_angle": "10 deg", "centre_distance": "861 mm"}
    case |= {"profile_shift": [0.48, 0], "tip_diameter": ["380.697 mm", "1395.326 mm"], "face_width": "360 mm"}
    case |= {"torque": "40953 N*m", "speed": "1165.9 rpm", "life": "175200 h", "accuracy_grade": 6}
    case |= {"rim_bore": ["179.1 mm", "1193.32 mm"], "web_width": "90 mm", "rim_thickness": "70 mm"}
    holds(
        rated(NREL | case),
        dynamic_factor=(1.092, 0.001),
        transverse_load_factor=(1.069, 0.001),
        root_face_load_factor=(1.136, 0.001),
        nominal_root_stress=([117.92, 127.69], 0.035),
        root_stress=([195.64, 211.85], 0.2),
        root_stress_limit=([637.15, 654.72], 0.13),
        contact_safety=([1.81, 1.88], 0.01),
    )


def test_a_planet_in_its_ring():
    case = {"teeth": [36, 93], "internal": True, "module": "21 mm", "centre_distance": "584 mm", "face_width": "550 mm"}
    case |= {"profile_shift": [0.5039, 0], "tip_diameter": ["815.663 mm", "1906.081 mm"], "brinell_hardness": 240}
    case |= {"torque": f"{285900.438 * 0.378} N*m", "speed": f"{4.884 / 0.378} rad/s"}
    case |= {"material": ["Eh", "through-hardened alloy steel"], "contact_limit": ["1500 MPa", "700 MPa"]}
    case |= {"flank_roughness": ["4.8 um", "8 um"], "load_cycles": [1297.1e6, 1506.3e6], "load_sharing_factor": 1.1}
    assert "give dynamic_factor, transverse_load_factor" in " ".join(rated(NREL | case)["warnings"])
    found = rated(NREL | case | {"dynamic_factor": 1.06, "transverse_load_factor": 1})
    holds(
        found,
        nominal_contact_stress=(312.44, 0.031),
        nominal_root_stress=([61.98], 0.019),
        contact_stress_limit=([1388.39, 732.21], 0.073),
    )
    assert "root strength of the internal gear is not rated" in " ".join(found["warnings"])


def test_through_hardened_steel():
    steel = {"material": "through-hardened alloy steel", "hardness": 300, "module": "21 mm", "speed": "100 rpm"}
    assert "give yield_strength" in rated(CASE | steel)["warnings"][0]
    found = rated(CASE | steel | {"yield_strength": "800 MPa"})
    holds(found, root_size_factor=([0.904] * 2, 0.001), contact_limit=([1.313 * 300 + 373] * 2, 1e-9))


def test_tolerances():
    found = flank_tolerances(np.array([14, 45]) * q("1 mm"), ["341.183 mm", "2520 mm"], ["360 mm", "491 mm"], 6)
    assert [part.m_as("um").tolist() for part in (found.single_pitch, found.profile_form, found.helix_slope)] == [
        [14, 38],
        [18, 40],
        [18, 24],
    ]


@settings(max_examples=25)
@given(st.integers(18, 60), st.integers(18, 90), st.floats(0, 0.4), st.sampled_from([0, 12, 25]))
def test_it_does_not_matter_which_gear_drives(first, second, shift, helix):
    case = CASE | {"helix_angle": f"{helix} deg", "speed": "400 rpm"}
    ahead = rated(case | {"teeth": [first, second], "profile_shift": [shift, 0]})
    turned = {"torque": f"{250 * second / first} N*m", "speed": f"{400 * first / second} rpm"}
    astern = rated(case | turned | {"teeth": [second, first], "profile_shift": [0, shift]})
    for name in ("contact_safety", "root_safety", "nominal_root_stress"):
        assert astern[name][::-1] == pytest.approx(ahead[name], rel=1e-9)


@given(st.integers(18, 60), st.integers(18, 90), st.floats(0, 0.4), st.sampled_from(["4 mm", "5 mm"]))
def test_the_nominal_contact_stress_is_hertzs_at_the_pitch_point(first, second, shift, height):
    pair = cylindrical_pair([first, second], "5 mm", profile_shift=[shift, 0], height_module=height)
    angle, (small, large) = pair.working_pressure_angle.m_as("rad"), [d.m_as("mm") for d in pair.working_diameter]
    load, curvature = 2 * 250e3 / (small * np.cos(angle) * 30), 2 * (1 / small + 1 / large) / np.sin(angle)
    hertz = sqrt(load * curvature * 206e3 / (2 * pi * (1 - 0.3**2)))
    found = nominal_stresses(pair, "250 N*m", "30 mm").contact_stress.m_as("MPa")
    assert found == pytest.approx(hertz * sqrt((4 - pair.contact_ratio) / 3))


@given(st.integers(14, 150), st.floats(-0.1, 0.6), st.floats(0.1, 0.38), st.sampled_from([0.8, 1]))
def test_the_root_section_is_that_of_the_fillet_that_a_rack_cuts(teeth, shift, rounding, height):
    pair = cylindrical_pair([teeth, 60], "1 mm", profile_shift=[shift, 0], height_module=f"{height} mm")
    [section, _] = nominal_stresses(pair, "1 N*m", "10 mm", root_radius=rounding).loaded.teeth.roots.sections
    # Roll the rack's tip round the gear, whose tooth stands on the imaginary axis, and offset its centre's path.
    angle, turns = np.radians(20), np.linspace(-0.6, 0.6, 60001)
    along = pi / 4 + (1.25 * height - rounding) * np.tan(angle) + rounding / np.cos(angle)
    centre = along + teeth / 2 * turns + 1j * (teeth / 2 + shift - 1.25 * height + rounding)
    normal = (centre - 1j * teeth / 2) / abs(centre - 1j * teeth / 2)
    fillet = (centre + rounding * normal * -np.sign(normal.imag)) * np.exp(1j * turns)
    slope = np.angle(normal * np.sign(normal.imag) * np.exp(1j * turns))
    assert section.chord == pytest.approx(2 * fillet[np.argmin(abs(slope - pi / 6))].real, rel=2e-3)


@pytest.mark.parametrize("name", [*PAIR_FACTORS, *GEAR_FACTORS])
def test_every_factor_is_shown_and_can_be_given(name):
    case = CASE | {"dynamic_factor": 1.1} if name == "load_sharing_factor" else CASE
    before, after = rated(case), rated(case | {name: 1.23})
    assert np.all(np.array(after[name]) == 1.23)
    assert before[name] != after[name]
    assert (before["contact_safety"], before["root_safety"]) != (after["contact_safety"], after["root_safety"])


def test_at_the_static_point_only_the_life_factor_and_the_notch_are_left():
    found = rated(CASE | {"life": None, "load_cycles": 500})
    assert found["contact_stress_limit"] == pytest.approx([1.6 * 1500] * 2)
    notch = [0.44 * factor + 0.12 for factor in found["stress_correction_factor"]]
    assert found["root_stress_limit"] == pytest.approx([2 * 425 * 2.5 * factor for factor in notch])
    assert "finite life" in found["warnings"][0]


@settings(max_examples=15)
@given(st.floats(-2, 5.9), st.floats(0.05, 0.95), st.booleans())
def test_a_load_split_into_regimes_keeps_its_safety(power, share, pitting):
    case = CASE | {"life": f"{10**power} h", "some_pitting": pitting}
    whole, split = rated(case), rated(case | {"duty": [{"share": share}, {"share": 1 - share}]})
    for name in ("contact_safety", "root_safety"):
        assert split[name] == pytest.approx(whole[name], rel=1e-8)


def test_a_duty_follows_miners_rule():
    plain = dict.fromkeys(("lubricant_factor", "velocity_factor", "roughness_factor"), 1)
    duty = [{"torque": "1300 N*m", "speed": "100 rpm", "share": 0.4}, {"torque": "1100 N*m", "share": 0.6}]
    found = rated(CASE | plain | {"life": "100 h", "duty": duty})
    power = log(5e7 / 1e5) / log(1.6)  # of the curve between its static point and its knee
    damage = sum(
        cycles / 5e7 * (found[f"regime_{number}.contact_stress"][0] / 1500) ** power
        for number, cycles in ((1, 100 * 60 * 40), (2, 1400 * 60 * 60))
    )
    assert found["contact_damage"][0] == pytest.approx(damage)
    assert found["contact_safety"][0] == pytest.approx(damage ** (-1 / power))
    assert found["nominal_contact_stress"] == found["regime_1.nominal_contact_stress"]


@pytest.mark.parametrize(
    ("keys", "warning", "left_out"),
    [
        ({"face_load_factor": None}, "give face_load_factor", "contact_stress"),
        ({"speed": "12000 rpm"}, "resonance", "dynamic_factor"),
        ({"load_sharing_factor": 1.1}, "several load paths", "root_safety"),
        ({"speed": None}, "give speed", "contact_safety"),
        ({"material": "nitrided nitriding steel"}, "give contact_life_factor", "root_safety"),
        ({"material": "GG", "hardness": 200}, "give elastic_modulus", "root_safety"),
        ({"height_module": "2.5 mm"}, "ratio is under 1", "root_safety"),
        ({"root_radius": 0.55}, "does not fit a basic rack", "root_safety"),
        ({"root_radius": 0.02, "profile_shift": 0.9, "teeth": [90, 90]}, "range of Y_S", None),
        ({"root_roughness": "80 um"}, "range of Y_R", "root_safety"),
        ({"rim_bore": ["80 mm", "0 mm"]}, "thinner than half", None),
        ({"hardness": 500}, "outside the table's 660 to 800 HV", "contact_safety"),
        ({"torque": "2 kN*m"}, "against pitting is less than required", None),
        ({"teeth": [5, 41], "torque": "1 N*m"}, "ratio is under 1", "contact_safety"),
        ({"edition": 2019}, "as the 2006", None),
    ],
)
def test_warnings(keys, warning, left_out):
    found = rated(CASE | keys)
    assert warning in " ".join(found["warnings"])
    assert left_out not in found


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"edition": "2019", "helix_angle": "10 deg"}, "not implemented"),
        ({"material": "V"}, "several materials"),
        ({"material": "case hardend steel"}, "did you mean case-hardened-steel"),
        ({"material": "IF"}, "hardness: is required for this material, in HV"),
        ({"duty": [{"share": 0.5}]}, "add up to 1"),
        ({"driving_machine": "uniform"}, "give both"),
        ({"torque": None}, "torque: is required"),
    ],
)
def test_refusals(keys, message):
    with pytest.raises(kb.InputError, match=message):
        rated(CASE | keys)


def test_every_material_has_every_quality():
    for name in {row["material"] for row in select("gear_stress_numbers")}:
        for quality in ("ML", "MQ", "ME"):
            made = gear_material(name, quality, np.arange(100.0, 900, 10)).material
            assert np.nanmin((made.contact_limit / made.root_limit).m_as("")) > 1


def test_a_batch_agrees_with_single_cases(run, tmp_path):
    changes = [{}, {"speed": "12000 rpm"}, {"life": "2 h"}, {"torque": "-1 N*m"}, {"module": "3 mm"}]
    cases = [CASE | {"teeth": "20/41", "duty_1_share": 0.25, "duty_2_share": 0.75} | change for change in changes]
    path = tmp_path / "pairs.csv"
    path.write_text("\n".join(",".join(map(str, row)) for row in (cases[0], *(case.values() for case in cases))))
    rows = json.loads(run("calc", "gear-rating", path, "--format", "json").stdout)
    assert "torque" in rows[3]["error"]
    assert rows[1]["results"]["root_safety"]["value"] == [None, None]
    assert "resonance" in " ".join(rows[1]["warnings"])
    for place in (0, 2, 4):
        alone = rated(CASE | changes[place] | {"duty": [{"share": 0.25}, {"share": 0.75}]})
        assert rows[place]["warnings"] == alone.pop("warnings")
        for name, value in alone.items():
            assert rows[place]["results"][name]["value"] == pytest.approx(value), name


@pytest.mark.parametrize(("diameter", "grade", "microns"), [("125 mm", 8, 17), ("280 mm", 7, 13)])
def test_a_range_of_sizes_includes_its_upper_limit(diameter, grade, microns):
    """The rows 2 < m ≤ 3.5 of GB/T 10095.1-2008, as the tests of Strangelight-Merser/gongke-workbench quote them."""
    assert flank_tolerances("3.5 mm", diameter, "30 mm", grade).single_pitch.m_as("um") == microns


@pytest.mark.parametrize("fault", [{"torque": "0 N*m"}, {"speed": "-5 rpm"}, {"share": 0}])
def test_a_bad_regime_is_named(fault):
    with pytest.raises(kb.InputError, match=rf"duty\[2\]\.{next(iter(fault))}"):
        rated(CASE | {"duty": [{"share": 0.5}, {"share": 0.5} | fault]})


def test_a_duty_of_one_regime_is_that_load():
    assert rated(CASE | {"duty": [{"share": 1}]})["root_safety"] == pytest.approx(rated(CASE)["root_safety"])


def test_one_cycle_above_the_static_limit_is_too_many():
    duty = [{"torque": "9000 N*m", "speed": "10 rpm", "share": 1e-6}, {"share": 1 - 1e-6}]
    found = kb.calculate("gear-rating", CASE | {"duty": duty})
    assert found["root_damage"] == (np.inf, np.inf)
    assert max(found["root_safety"]) < 1
