"""No stress of a bevel pair or a differential falls as the design gets worse."""

from math import atan, hypot, pi

import pytest

import kb
from kb.calc.bevel import bevel_pair
from kb.calc.differentials import simple_differential


def stresses(widths, **options):
    return bevel_pair([30, 50], "5 mm", widths, torque="250 N*m", **options).bending_stress


def differential(satellites=4, teeth=(13, 24), widths=("20 mm", "20 mm"), **options):
    return simple_differential("900 N*m", satellites, *teeth, "5 mm", *widths, **options)


@pytest.mark.parametrize("wide", [0, 1])
@pytest.mark.parametrize(("constants", "carrying"), [("exact", 40), ("book", 42)])
def test_an_overhang_counts_for_a_module_each_side(wide, constants, carrying):
    length, widths = 2.5 * hypot(30, 50), ["42 mm" if place == wide else "30 mm" for place in (0, 1)]
    found, even = stresses(widths, constants=constants), stresses("30 mm")
    share = (1 - (1 - 30 / length) ** 3) / (1 - (1 - carrying / length) ** 3)
    assert (found[wide] / even[wide]).m_as("") == pytest.approx(share)
    assert found[1 - wide] == even[1 - wide]


def test_faces_that_nearly_match_need_no_step_for_their_overhang():
    found = kb.calculate("bevel-pair", {"teeth": [30, 50], "module": "5 mm", "face_width": ["32 mm", "30 mm"]})
    assert not any(step.symbol.text.startswith("b") for step in found.working)


def test_a_side_gear_bears_its_force_where_the_satellite_meets_it():
    wide, carrying = (differential(widths=("20 mm", width)) for width in ("50 mm", "30 mm"))
    for name in ("tooth_force", "side_gear_stress"):
        assert getattr(wide, name).magnitude == pytest.approx(getattr(carrying, name).magnitude)


@pytest.mark.parametrize(
    ("options", "named"),
    [
        ({"profile_shift": -0.3}, "x for one gear"),
        ({"profile_shift": [0.021, 0]}, "x for one gear"),
        ({"profile_shift": [1.2, -1.2], "pressure_angle": "32 deg"}, "pointed"),
        ({"height_module": "2 mm"}, "height_module"),
    ],
)
def test_stresses_outside_the_formula_are_left_out_unless_the_book_is_asked_for(options, named):
    found = bevel_pair([30, 50], "5 mm", "30 mm", torque="250 N*m", **options)
    assert found.bending_stress is None and any("left out" in text and named in text for text in found.warnings)
    assert stresses("30 mm", constants="book", **options) is not None
    assert not any("left out" in text for text in bevel_pair([30, 50], "5 mm", "30 mm", **options).warnings)


def test_a_differential_keeps_its_forces_where_its_stresses_are_left_out():
    case = {"torque": "900 N*m", "satellites": 4, "satellite_teeth": 13, "side_gear_teeth": 24, "module": "5 mm"}
    found = kb.calculate(
        "differential", case | {"satellite_width": "20 mm", "side_gear_width": "20 mm", "satellite_shift": 1.2}
    )
    assert found["tooth_force"] == differential().tooth_force and "satellite_stress" not in found.results


def test_the_satellites_own_shift_widens_its_tip_cone():
    assert [
        "do not fit" in " ".join(differential(teeth=(21, 24), satellite_shift=x).warnings) for x in (-0.3, 0.3)
    ] == [False, True]


@pytest.mark.parametrize(("teeth", "crowded"), [(20, False), (21, False), (22, True), (23, True)])
def test_satellites_fit_only_if_their_tip_cones_do(teeth, crowded):
    assert (atan(teeth / 24) + atan(2 / hypot(teeth, 24)) > pi / 4) == crowded
    assert any("do not fit" in text for text in differential(teeth=(teeth, 24)).warnings) == crowded


@pytest.mark.parametrize(
    ("satellites", "teeth", "uneven"), [(4, 22, False), (4, 23, True), (3, 22, True), (2, 23, False)]
)
def test_satellites_are_spaced_equally_only_if_they_divide_the_side_gears_teeth(satellites, teeth, uneven):
    assert any("spaced" in text for text in differential(satellites, (13, teeth)).warnings) == uneven


@pytest.mark.parametrize(
    ("widths", "key"), [(("70 mm", "20 mm"), "satellite_width"), (("20 mm", "70 mm"), "side_gear_width")]
)
def test_a_face_beyond_the_apex_is_refused_under_its_own_key(widths, key):
    with pytest.raises(kb.InputError, match=f"{key}: must be less than the cone distance"):
        differential(widths=widths)  # the cone distance is 2.5·√(13² + 24²) = 68.2 mm
