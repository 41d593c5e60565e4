from math import acos, cos, pi, radians, sin, sqrt, tan

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import kb
from kb.calc.gears import cylindrical_pair
from kb.calc.gears.gear_pair import gear_pair
from kb.calc.gears.geometry import PairGeometry
from kb.calc.mesh_margins import mesh_margins
from kb.cases.sheets.plots import _sweep
from kb.cases.sheets.report import Presented

ANGLE = radians(20)


def test_standard_teeth_have_their_closed_forms():
    found = mesh_margins(cylindrical_pair([12, 40], "4 mm"))
    assert found.undercut_margin == pytest.approx(12 * sin(ANGLE) ** 2 / 2 - 1)
    assert found.interference_margin.m_as("mm") == pytest.approx(
        104 * sin(ANGLE) - sqrt(84**2 - (80 * cos(ANGLE)) ** 2)
    )
    assert found.tip_clearance.m_as("mm") == pytest.approx(0.25 * 4)


def test_a_pinion_in_a_ring():
    found = mesh_margins(cylindrical_pair([24, 72], "4 mm", internal=True, profile_shift=[0.2, -0.2]))
    assert found.undercut_margin == pytest.approx(0.2 + 24 * sin(ANGLE) ** 2 / 2 - 1)
    # The ring's tips are 0.8 of a module inside its pitch circle.
    reach = sqrt((144 - 3.2) ** 2 - (144 * cos(ANGLE)) ** 2)
    assert found.interference_margin.m_as("mm") == pytest.approx(reach - 96 * sin(ANGLE))
    assert found.tip_clearance.m_as("mm") == pytest.approx(1)


@given(
    st.integers(8, 30), st.integers(45, 90), st.floats(-0.3, 0.9), st.floats(0, 0.9), st.integers(0, 30), st.booleans()
)
def test_a_check_fails_just_where_its_warning_is_given(pinion, mate, shift, mates_shift, helix, internal):
    case = {"teeth": [pinion, mate], "module": "3 mm", "profile_shift": [shift, mates_shift], "internal": internal}
    try:
        found = kb.calculate("gear-pair", case | {"helix_angle": f"{helix} deg"})
    except kb.InputError:
        assume(False)
    failed = {check.figure.name for check in Presented(found, "si").checks if not check.is_met}
    words = {"undercut_margin": "is undercut", "interference_margin": "tip interference", "tip_clearance": "strike"}
    words["ring_tip_lead"] = "foul"
    assert {name for name, text in words.items() if text in " ".join(found.warnings)} == failed & set(words)


def test_a_gear_on_the_very_limit_of_undercut_passes():
    found = kb.calculate("gear-pair", {"teeth": [8, 30], "module": "3 mm", "pressure_angle": "30 deg"})
    assert next(check for check in Presented(found, "si").checks if check.figure.name == "undercut_margin").is_met


@pytest.mark.parametrize(("ring", "is_clear"), [(31, False), (34, False), (60, True)])
def test_a_ring_with_few_more_teeth_than_its_pinion_fouls_it(ring, is_clear):
    assert (mesh_margins(cylindrical_pair([30, ring], "3 mm", internal=True)).ring_tip_lead.m > 0) == is_clear


def margin_of(name, **case):
    found = kb.calculate("gear-pair", {"module": "4 mm"} | case)
    [margin] = [margin for margin in Presented(found, "si").checks if margin.figure.name == name]
    return margin


def contact_ratio(*teeth):
    path = sum(sqrt((count + 2) ** 2 - (count * cos(ANGLE)) ** 2) - count * sin(ANGLE) for count in teeth)
    return path / (2 * pi * cos(ANGLE))


def tip_thickness(teeth):
    """Of an unshifted gear of module 4 mm."""
    at_tip = acos(teeth * cos(ANGLE) / (teeth + 2))
    return 4 * (teeth + 2) * (pi / (2 * teeth) + tan(ANGLE) - ANGLE - tan(at_tip) + at_tip)


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("name", "worse"),
    [
        ("undercut_margin", 12 * sin(ANGLE) ** 2 / 2 - 1),
        ("interference_margin", (104 * sin(ANGLE) - sqrt(84**2 - (80 * cos(ANGLE)) ** 2)) / 1000),
        ("tip_thickness", tip_thickness(12) / 1000),
        ("tip_clearance", 0.1 * 4 / 1000),
    ],
)
def test_a_check_takes_the_worse_gear_whichever_drives(name, worse, order):
    required = {"required_tip_thickness": "2.8 mm", "required_tip_clearance": "0.7 mm"}
    margin = margin_of(name, teeth=[12, 40][::order], clearance=[0.1, 0.25][::order], **required)
    assert (margin.value, margin.is_met) == (pytest.approx(worse), False)
    assert tip_thickness(40) > 2.8


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("name", "value", "unit"),
    [
        ("contact_ratio", contact_ratio(20, 40), ""),
        ("tip_thickness", tip_thickness(20), " mm"),
        ("tip_clearance", 1, " mm"),
    ],
)
def test_a_required_margin_is_checked_and_warned_of(name, value, unit, order):
    for share in (0.99, 1.01):
        case = {"teeth": [20, 40][::order], f"required_{name}": f"{share * value}{unit}"}
        margin, warnings = margin_of(name, **case), kb.calculate("gear-pair", case | {"module": "4 mm"}).warnings
        assert margin.share == pytest.approx(1 / share - 1)
        assert "as given" in margin.basis
        assert ["less than required" in warning for warning in warnings] == [True] * (share > 1)
    by_default = margin_of(name, teeth=[20, 40])
    assert (by_default.limit, "by default" in by_default.basis) == (1 if name == "contact_ratio" else 0, True)


@pytest.mark.parametrize(
    "changes", [{"centre_distance": "123.5 mm"}, {"profile_shift": [1.4, -1.4]}, {"addendum": "5.5 mm"}]
)
def test_a_fault_is_not_warned_of_again_as_a_shortfall(changes):
    required = {"required_contact_ratio": 1.01, "required_tip_thickness": "0.1 mm", "required_tip_clearance": "0.1 mm"}
    warnings = kb.calculate("gear-pair", {"teeth": [20, 40], "module": "4 mm"} | changes | required).warnings
    assert warnings and not any("less than required" in warning for warning in warnings)


@pytest.mark.parametrize("typed", [{}, {"profile_shift": [0.3, 0.1]}])
def test_a_sheet_lists_the_shift_that_was_found_among_its_inputs(typed):
    # At the centre distance of unshifted gears the shifts cancel.
    case = {"teeth": [20, 40], "module": "4 mm", "centre_distance": "120 mm", "find_shift": "driven"} | typed
    [line] = [
        line for line in Presented(kb.calculate("gear-pair", case), "si").inputs() if line.name == "profile_shift"
    ]
    assert [float(text.replace("−", "-")) for _, text in line.values] == ([0.3, -0.3] if typed else [0, 0])


def test_a_result_that_just_meets_what_is_required_is_not_warned_of():
    assert not gear_pair(PairGeometry([20, 40], "4 mm"), required_tip_clearance="1 mm").warnings


def test_by_default_nothing_to_spare_is_required():
    tight = gear_pair(PairGeometry([20, 40], "0.5 mm", centre_distance="15.3 mm"), torque="1 N*m")
    assert 1 < tight.pair.contact_ratio < 1.1
    assert (tight.warnings, tight.stresses.bending_stress) == ((), None)


def test_the_sweep_of_a_sheet_keeps_the_shift_that_was_found():
    case = {"teeth": [20, 40], "module": "4 mm", "centre_distance": "118.5 mm", "find_shift": "driven"}
    found = kb.calculate("gear-pair", case | {"torque": "90 N*m", "face_width": "30 mm"})
    chart = _sweep(found, "si")
    assert [points[len(points) // 2] for points in chart.series.values()] == [pytest.approx(at) for at in chart.marks]
