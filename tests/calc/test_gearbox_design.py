"""Series of ratios against closed forms, and tooth counts against the gear pair's own calculation."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import kb
from kb.calc.gears.fitting_pairs import Demands, Rack, fitting_pairs
from kb.calc.gears.gear_pair import gear_pair
from kb.calc.gears.geometry import PairGeometry
from kb.calc.ratio_series import ratio_series
from kb.calc.tooth_counts import find_tooth_counts
from kb.cases.sheets.report import sheet
from kb.errors import InputError

RANGE = {"engine_speed": "240 rad/s", "rolling_radius": "1 m", "least_speed": "2 m/s", "greatest_speed": "16 m/s"}


@pytest.mark.parametrize(
    ("series", "ratios"),
    [("geometric", [120, 60, 30, 15]), ("arithmetic", [120, 85, 50, 15]), ("harmonic", [120, 36, 360 / 17, 15])],
)
def test_each_series(series, ratios):
    found = ratio_series(**RANGE, gears=4, series=series)
    assert found.ratios == approx(ratios) and found.ratio_spread == approx(8)
    assert [speed.m_as("m/s") * ratio for speed, ratio in zip(found.speeds, ratios, strict=True)] == approx([240] * 4)
    assert found.steps[0] == approx(120 / ratios[1])
    assert found.speeds_after_change[0].m_as("rad/s") == approx(2 * ratios[1])


def test_the_ends_are_the_engines_speed_over_the_wheels():
    """At 1 and 4 m/s a wheel of 0.5 m turns at 2 and 8 rad/s."""
    assert ratio_series("200 rad/s", "0.5 m", "1 m/s", "4 m/s", gears=2).ratios == approx([100, 25])


def test_a_geometric_ray_chart_drops_alike_at_every_change():
    torques, speeds = kb.calculate("ratios", RANGE | {"gears": 3, "greatest_speed": "8 m/s"}).outcome.drawings("si")
    assert np.array(torques.series["gear 2"]) == approx(np.array([(0, 0), (50, 100)]))
    saw = [(25, 100), (25, 50), (50, 100), (50, 50), (100, 100)]
    assert np.array(torques.series["changes of gear"]) == approx(np.array(saw))
    assert speeds.series["gear 3"][1] == approx((28.8, 7200 / np.pi))


@pytest.mark.parametrize("keys", [{"gears": 1}, {"gears": 49}, {"greatest_speed": "2 m/s"}])
def test_a_series_needs_two_ends(keys):
    with pytest.raises(InputError, match=f"^{next(iter(keys))}:"):
        ratio_series(**RANGE | {"gears": 2} | keys)


def test_exact_ratios_need_no_shift():
    found = find_tooth_counts([80, 60, 20], "4 mm", centre_distance="120 mm", fixed_ratio=40)
    assert (found.driving_teeth, found.driven_teeth) == ((20, 24, 40), (40, 36, 20))
    assert found.driving_shifts == found.driven_shifts == found.ratio_errors == (0, 0, 0)
    assert found.ratios == (80, 60, 20) and not found.warnings


def test_a_small_pinion_is_shifted_just_clear_of_undercut():
    # The least shift of 12 teeth is 1 − 12·sin²20°/2 = 0.298.
    found = find_tooth_counts([4, 0.25], "4 mm", centre_distance="120 mm")
    assert found.driving_teeth == (12, 48)
    assert (*found.driving_shifts, *found.driven_shifts) == approx((0.3, -0.3, -0.3, 0.3))


def test_the_shifts_are_those_of_a_published_pair():
    # KHK's example of shifted spur gears: 12 and 24 teeth of 3 mm at 56.4999 mm shift by 0.96.
    found = find_tooth_counts([2], "3 mm", centre_distance="56.4999 mm", required_tip_clearance="0.3 mm")
    assert (found.driving_teeth, found.driven_teeth) == ((12,), (24,))
    assert found.driving_shifts[0] + found.driven_shifts[0] == approx(0.96, abs=1e-4)


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.floats(70, 220), st.sampled_from([0, 12, 28]), st.sampled_from([20, 25]), st.sampled_from([4, 3.6]))
def test_every_pair_that_may_be_offered_passes_as_a_gear_pair(centres, helix, angle, height):
    rack = Rack(0.004, height / 1000, np.radians(angle), np.radians(helix))
    pairs = fitting_pairs(rack, centres / 1000, Demands(9, -0.5, 1, 1.05, 0.0014, 0.0006))
    teeth, shifts = (list(np.array(side).T) for side in zip(*pairs, strict=True))
    sizes = {"height_module": f"{height} mm", "pressure_angle": f"{angle} deg", "helix_angle": f"{helix} deg"}
    found = gear_pair(
        PairGeometry(teeth, "4 mm", profile_shift=shifts, **sizes),
        required_contact_ratio=1.05,
        required_tip_thickness="1.4 mm",
        required_tip_clearance="0.6 mm",
    )
    assert not found.warnings
    assert found.pair.centre_distance.m_as("mm") == approx(centres)


@pytest.mark.parametrize("ratio", [0.61, 1.13, 1.77, 2.1])
def test_no_nearer_pair_lies_within_the_shifts_allowed(ratio):
    # At 120 mm, 59 to 61 teeth of 4 mm need sums of shifts of 0.53, 0 and −0.47.
    least = min(abs((total - z) / z / ratio - 1) for total in (59, 60, 61) for z in range(12, 48))
    found = find_tooth_counts([ratio], "4 mm", centre_distance="120 mm")
    assert abs(found.ratio_errors[0]) == approx(least)
    assert found.ratio_errors[0] == approx(found.driven_teeth[0] / found.driving_teeth[0] / ratio - 1)
    unshifted = find_tooth_counts([ratio], "4 mm", centre_distance="120 mm", least_shift_sum=0, greatest_shift_sum=0)
    assert unshifted.driving_teeth[0] + unshifted.driven_teeth[0] == 60


def test_a_pair_whose_tips_would_reach_a_fillet_is_passed_over():
    # 43/18 is nearest. Shifted by 0.2 and −0.665, contact starts 0.58 modules from the base tangent, and the involute
    # at 0.74; no other split clears both fillets.
    found = find_tooth_counts([2.41], "4 mm", centre_distance="120 mm")
    assert (found.driving_teeth, found.driven_teeth) == ((17,), (42,))


def test_ratios_out_of_reach_are_named():
    found = find_tooth_counts([9, 8, 2, 2], "4 mm", centre_distance="120 mm")
    assert [text[:17] for text in found.warnings] == ["gear 1: no workab", "gear 2: no workab", "gear 2: gets the "]


@pytest.mark.parametrize(
    "keys",
    [
        {"centre_distance": "30 mm"},
        {"centre_distance": "2002 mm"},
        {"greatest_shift_sum": 2.1},
        {"least_shift_sum": -2.1},
        {"least_shift_sum": 1.1},
        {"required_contact_ratio": 0.9},
    ],
)
def test_a_search_that_can_find_nothing_is_refused(keys):
    with pytest.raises(InputError, match=f"^{next(iter(keys))}:"):
        find_tooth_counts([2], "4 mm", **{"centre_distance": "120 mm"} | keys)


@pytest.mark.parametrize(("centres", "teeth"), [(120, 30), (121, 30), (119, 30), (54, 13), (2000, 500)])
def test_equal_gears_share_their_shift(centres, teeth):
    found = find_tooth_counts([1], "4 mm", centre_distance=f"{centres} mm", least_teeth=teeth)
    assert found.driving_teeth == found.driven_teeth == (teeth,)
    assert found.driving_shifts == approx(found.driven_shifts, abs=0.01)


@pytest.mark.parametrize(("centres", "teeth"), [(121, 30), (123, 31), (1601.9, 400)])
def test_of_pairs_equally_near_the_least_shifted_is_taken(centres, teeth):
    found = find_tooth_counts([1], "4 mm", centre_distance=f"{centres} mm", least_shift_sum=-1)
    assert found.driving_teeth == (teeth,)


def test_the_bounds_are_by_default_those_of_the_manual():
    bounds = {
        "least_teeth": 12,
        "least_shift_sum": -0.5,
        "greatest_shift_sum": 1,
        "required_contact_ratio": 1.2,
        "required_tip_thickness": "1 mm",
        "allowed_error": "3 %",
    }
    ratios = list(np.geomspace(1, 4, 24))
    for centres, angle, height in ((79, 20, 4), (119.8, 20, 4), (100, 28, 4), (100.5, 20, 3.1), (81, 20, 4.6)):
        case = {"centre_distance": f"{centres} mm", "pressure_angle": f"{angle} deg", "height_module": f"{height} mm"}
        stated = bounds | {"required_tip_clearance": f"{0.15 * height} mm"}
        default, explicit = (find_tooth_counts(ratios, "4 mm", **case, **keys) for keys in ({}, stated))
        assert (default.driving_teeth, default.driving_shifts) == (explicit.driving_teeth, explicit.driving_shifts)
        assert default.warnings == explicit.warnings


def test_a_wheel_of_a_metre_and_a_half_at_40_rpm():
    assert ratio_series("1200 rpm", "0.75 m", f"{np.pi} m/s", "20 km/h", 2).ratios[0] == approx(30)


def test_a_pinions_shift_is_in_hundredths():
    # 59 teeth at 120 mm need a sum of about 0.53.
    assert find_tooth_counts([39 / 20], "4 mm", centre_distance="120 mm").driving_shifts[0] in (0.26, 0.27)
    # The least shift of 13 teeth is 1 − 13·sin²20°/2 = 0.2396.
    assert find_tooth_counts([47 / 13], "4 mm", centre_distance="120 mm").driving_shifts == (0.24,)


def test_a_demand_that_is_met_exactly_is_met():
    found = find_tooth_counts([2], "4 mm", centre_distance="120 mm", required_tip_clearance="1 mm", allowed_error=0)
    assert found.driving_teeth == (20,) and not found.warnings


def shifts_of(teeth, rack, centres, tip_thickness):
    pairs = fitting_pairs(rack, centres, Demands(teeth[0], -0.1, 2.1, 1, tip_thickness, 0))
    return [pair.shifts[0] for pair in pairs if pair.teeth == teeth]


@pytest.mark.parametrize(("height", "shifts"), [(1.695, [1]), (1.705, [])])
def test_a_pinions_shift_is_raised_by_1_at_most(height, shifts):
    # The least shift of 12 teeth is height − 12·sin²20°/2: 0.993, then 1.003. Their pointed tips are let pass.
    assert shifts_of((12, 88), Rack(0.004, 0.004 * height, np.radians(20), 0), 0.2, -1) == shifts


@pytest.mark.parametrize(("shift_sum", "shifts"), [(2, [0]), (2.02, [])])
def test_a_pinions_shift_is_lowered_by_1_at_most(shift_sum, shifts):
    # Unshifted, 20 teeth have a tip of 0.695 modules, and any shift thins it.
    angle, tried = np.radians(20), np.radians(np.linspace(20, 25, 5001))
    working = np.interp(np.tan(angle) * (1 + 2 * shift_sum / 500) - angle, np.tan(tried) - tried, tried)
    centres = np.cos(angle) / np.cos(working)
    assert shifts_of((20, 480), Rack(0.004, 0.004, angle, 0), centres, 0.694 * 0.004) == shifts


TEETH_CASE = {
    "ratios": [2.03, 1.5],
    "module": "4 mm",
    "centre_distance": "120 mm",
    "greatest_shift_sum": 0,
    "least_shift_sum": 0,
}


def test_errors_of_ratio_are_shown_and_checked_in_per_cent():
    found = kb.calculate("tooth-counts", TEETH_CASE | {"allowed_error": "1 %"})
    assert found["ratio_errors"] == approx((2 / 2.03 - 1, 0))
    [check] = found.checks
    assert (check.is_met, check.limit) == (False, approx(0.01))
    html = sheet(found)
    assert "−1.478 %" in html and "± 1 %" in html


def test_tooth_counts_lead_to_a_driveline_of_those_pairs():
    spur = TEETH_CASE | {"helix_angle": "0 deg", "fixed_ratio": 1}
    [alone] = [one for one in kb.calculate("tooth-counts", spur).next_cases if one.kind == "driveline"]
    pairs = [pair | {"face_width": "30 mm"} for pair in alone.case["pairs"]]
    found = kb.calculate(
        "driveline", {**alone.case, "pairs": pairs, "engine_torque": "200 N*m", "engine_speed": "2000 rpm"}
    )
    assert (found["gear_1.ratio"], found["gear_2.ratio"]) == (2, 1.5)
    overall = kb.calculate("tooth-counts", TEETH_CASE | {"ratios": [40, 30], "fixed_ratio": 20}).next_cases[0]
    assert overall.case["gears"][1]["pairs"] == ["2", "central", "final"] and "pairs_4_teeth_1" in overall.to_type
    helical = kb.calculate("tooth-counts", TEETH_CASE | {"helix_angle": "15 deg", "greatest_shift_sum": 1})
    assert "driveline" not in {one.kind for one in helical.next_cases}
