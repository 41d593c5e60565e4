"""The sizes of one gear of module 1, and where its gauges fail, from the geometry of the involute."""

from math import cos, pi, radians, sin, tan

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

import kb
from kb import quantity as q
from kb.calc.gears import gear_size
from kb.cases.sheets.report import sheet

MM, DEG = q("1 mm"), q("1 deg")
SIN, COS, TAN = (function(radians(20)) for function in (sin, cos, tan))
INVOLUTE = TAN - radians(20)


def size(teeth=44, **options):
    return gear_size(teeth, "1 mm", **options)


def where(text, found):
    [warning] = [warning for warning in found.warnings if text in warning]
    assert 0 < np.mean(warning.where) < 1
    return warning.where.tolist()


@pytest.mark.parametrize(("internal", "tip", "root"), [(False, 46.4, 41.9), (True, 41.6, 46.1)])
def test_diameters_and_the_base_pitch(internal, tip, root):
    found = size(profile_shift=0.2, internal=internal)
    sizes = found.pitch_diameter, found.base_diameter, found.tip_diameter, found.root_diameter, found.base_pitch
    assert [length.m_as("mm") for length in sizes] == approx([44, 44 * COS, tip, root, pi * COS])
    assert size(internal=internal, tip_diameter=(tip - 0.1) * MM).tip_diameter.m_as("mm") == approx(tip - 0.1)


def test_a_rings_tooth_keeps_its_angle_inside_the_base_circle():
    assert size(30, internal=True).tip_thickness.m_as("mm") == approx(28 * (pi / 60 - INVOLUTE))


def test_the_teeth_spanned_are_those_that_touch_nearest_mid_height_and_at_least_two():
    teeth, shift, helix = (grid.ravel() for grid in np.meshgrid(range(8, 120), [-0.42, 0.13, 0.9], [0, 17, 38]))
    transverse, pitch = np.arctan(TAN / np.cos(np.radians(helix))), teeth / np.cos(np.radians(helix))
    slant, counts = np.arcsin(np.sin(np.radians(helix)) * COS), np.arange(2, 40)[:, None]
    spans = COS * (pi * (counts - 0.5) + teeth * (np.tan(transverse) - transverse)) + 2 * shift * SIN
    middle = np.sqrt(np.maximum((pitch + 2 * shift) ** 2 - (pitch * np.cos(transverse)) ** 2, 0))
    found = size(teeth, profile_shift=shift, helix_angle=helix * DEG).teeth_spanned
    nearest = 2 + abs(spans * np.cos(slant) - middle).argmin(axis=0)
    assert found[teeth > 12].tolist() == nearest[teeth > 12].tolist()
    assert found.min() == 2


def test_of_two_counts_as_near_the_greater_is_taken():
    """At 20° the count is z/9 + ½."""
    teeth = np.arange(18, 100, 9)
    assert size(teeth).teeth_spanned.tolist() == (teeth // 9 + 1).tolist()


def test_the_best_ball_of_a_helical_rack_touches_on_its_pitch_line():
    found = size(4000, helix_angle="40 deg")
    assert found.best_ball_diameter.m_as("mm") == approx(pi / 2 / COS, rel=1e-3)


def test_the_best_ball_lies_where_the_normals_of_two_flanks_meet():
    shift = np.linspace(0, 10, 500)
    middle = np.arccos(1.5 * COS / (1.5 + shift))
    half_space = (pi / 2 - 2 * shift * TAN) / 3 - INVOLUTE + np.tan(middle) - middle
    expected = np.where(middle + half_space < pi / 2, 3 * COS * (np.tan(middle + half_space) - np.tan(middle)), np.nan)
    assert size(3, profile_shift=shift).best_ball_diameter.m_as("mm") == approx(expected, nan_ok=True)
    assert size(pressure_angle="50 deg", thickness_allowance="1.7 mm").best_ball_diameter is None


def test_jaws_meet_the_fillet_where_the_racks_flank_ends():
    shift = np.linspace(-0.5, 0.2, 71)
    jaw, flank_end = COS * (2.5 * pi + 44 * INVOLUTE) / 2 + shift * SIN, 22 * SIN - (1 - shift) / SIN
    assert where("fillet", size(profile_shift=shift, teeth_spanned=3)) == (jaw < flank_end).tolist()


def test_small_balls_sink_under_the_tips_and_then_to_the_root():
    balls = np.linspace(0.9, 1.8, 91)
    found = size(ball_diameter=balls * MM)
    seats = [brentq(lambda at, ball=ball: tan(at) - at - INVOLUTE - (ball / COS - pi / 2) / 44, 0, 1) for ball in balls]
    over, is_given = 44 * COS / np.cos(seats) + balls, ~np.isnan(found.over_balls.magnitude)
    assert found.over_balls.m_as("mm")[is_given] == approx(over[is_given])
    assert where("stand clear", found) == ((over < 46) & is_given).tolist()
    assert where("on the root", found) == (over - 2 * balls < 41.5).tolist()
    assert not is_given[over - 2 * balls < 41.5].any()


def test_the_jaws_of_a_helical_gear_stand_apart_along_its_face():
    along = size(helix_angle="25 deg").span * sin(radians(25)) * COS
    faces = {"helix_angle": "25 deg", "face_width": along * np.array([0.99, 1.01])}
    assert where("too narrow", size(**faces, teeth_spanned=7)) == [True, False]
    assert size(**faces).teeth_spanned.tolist() == [6, 7]
    assert not size(**faces).warnings


@pytest.mark.parametrize("internal", [False, True])
def test_a_span_is_given_just_where_the_jaws_touch_between_fillet_and_tip(internal):
    counts = np.arange(1, 12)
    spans = COS * (pi * (counts - 0.5) + 44 * INVOLUTE)
    lowest = 42 if internal else 2 * np.hypot(22 * COS, 22 * SIN - 1 / SIN)
    touches = (np.hypot(44 * COS, spans) > lowest) & (np.hypot(44 * COS, spans) < 46)
    found = size(teeth_spanned=counts, internal=internal)
    assert found.span.m_as("mm") == approx(np.where(touches, spans, np.nan), nan_ok=True)
    assert np.isnan(found.span_contact_diameter.magnitude).tolist() == (~touches).tolist()


@pytest.mark.parametrize(
    ("keys", "lacking", "remedy"),
    [
        ({"teeth_spanned": 9}, {"span", "span_contact_diameter"}, "smaller teeth_spanned"),
        ({"helix_angle": "25 deg", "face_width": "2 mm"}, {"span", "span_contact_diameter"}, "give ball_diameter"),
        ({"ball_diameter": "4 mm"}, {"over_balls", "ball_contact_diameter"}, "smaller ball_diameter"),
        ({"ball_diameter": "0.9 mm"}, {"over_balls", "ball_contact_diameter"}, "larger ball_diameter"),
        ({"profile_shift": 1.1}, {"chord", "chord_height"}, "measure the span"),
        ({"teeth": 10, "profile_shift": 0.8}, {"chord", "chord_height"}, "smaller tip_diameter"),
    ],
)
def test_a_size_that_cannot_be_read_is_left_out_with_its_remedy(keys, lacking, remedy):
    gear = {"teeth": 44, "module": "1 mm", "ball_diameter": "1.8 mm"}
    found = kb.calculate("gear-size", gear | keys)
    assert set(kb.calculate("gear-size", gear)) - set(found) == lacking
    assert any("is left out" in warning and remedy in warning for warning in found.warnings)
    assert "<svg" in sheet(found)


def test_turned_tips_move_the_default_span_down_the_flank():
    assert (size().teeth_spanned, size(tip_diameter="43.5 mm").teeth_spanned) == (5, 4)
    assert size(tip_diameter="43.5 mm").span_contact_diameter < 43.5 * MM


def test_a_chord_needs_the_pitch_cylinder_on_the_involute():
    found = size(90, profile_shift=np.array([-1.02, -0.98, 0.99, 1.01]))
    assert where("chord is left out", found) == [True, False, False, True]


@pytest.mark.parametrize(
    ("text", "inside", "outside"),
    [
        ("too small to touch", {"ball_diameter": "1 mm"}, {"ball_diameter": "0.5 mm"}),
        ("too large to enter", *({"ball_diameter": ball, "internal": True} for ball in ("1.7 mm", "3 mm"))),
        ("too large for the size", *({"thickness_allowance": -share * pi / 2 * TAN * MM} for share in (0.99, 1.01))),
    ],
)
def test_refusals(text, inside, outside):
    size(**inside)
    with pytest.raises(kb.InputError, match=text):
        size(**outside)


def test_the_default_span_is_over_two_teeth_or_more_and_a_given_one_may_be_over_one():
    assert (size(12, profile_shift=0.3).teeth_spanned, size(12, profile_shift=0.3).span is None) == (2, False)
    face = 3 * sin(radians(25)) * COS * MM  # wide enough for a span of 3 mm, which is over one tooth alone
    narrow = {"teeth": 14, "helix_angle": "25 deg", "face_width": face}
    by_default = size(**narrow)
    assert (by_default.teeth_spanned, by_default.span) == (2, None)
    assert ["no number of teeth" in warning for warning in by_default.warnings] == [True]
    assert size(**narrow, teeth_spanned=1).span < 3 * MM
    assert 3 * MM < size(**narrow | {"face_width": 2 * face}).span < 6 * MM


def test_a_rings_default_span_moves_out_past_its_bored_tips():
    """Jaws over 5 and 6 spaces touch on diameters of 43.6 and 44.6."""
    bores = np.array([42.5, 44]) * MM
    assert size(internal=True, tip_diameter=bores).teeth_spanned.tolist() == [5, 6]
    assert size(internal=True, tip_diameter=bores[1]).teeth_spanned == 6


def test_tips_turned_below_the_first_span_leave_no_count():
    """Jaws over 3 teeth touch on 42.1, which is still fillet, and over 4 on 42.8."""
    assert any("no number of teeth" in warning for warning in size(tip_diameter="42.6 mm").warnings)


def test_a_helical_ring_is_spanned_over_the_fewest_spaces_that_clear_its_bore():
    helix, counts = radians(35), np.arange(2, 20)[:, None]
    transverse, slant = np.arctan(TAN / cos(helix)), np.arcsin(sin(helix) * COS)
    spans = COS * (pi * (counts - 0.5) + 44 * (tan(transverse) - transverse))
    touching = np.hypot(44 / cos(helix) * cos(transverse), spans * cos(slant))
    bores = 44 / cos(helix) + np.linspace(0.3, 1.1, 17)
    found = size(internal=True, helix_angle="35 deg", tip_diameter=bores * MM)
    assert found.teeth_spanned.tolist() == (2 + (touching > bores).argmax(axis=0)).tolist()
