"""Clutches and brakes, against sums over their rubbing faces and against their motion."""

from math import pi, radians

import pytest
from pytest import approx
from scipy.integrate import quad, solve_ivp

import kb
from kb.calc import brakes, clutches
from kb.cases.sheets.report import sheet


def rings(load):
    """The sum of a load per area over a face of radii 70 and 130 mm."""
    return quad(lambda r: load(r) * 2 * pi * r, 0.07, 0.13)[0]


@pytest.mark.parametrize(
    ("law", "pressure"), [("uniform-wear", lambda r: 2e4 / r), ("uniform-pressure", lambda r: 2e5)]
)
def test_a_clutch_holds_the_friction_of_its_rings(law, pressure):
    force, torque, area = rings(pressure), 6 * rings(lambda r: 0.27 * pressure(r) * r), rings(lambda r: 1)
    found = clutches.disc_clutch("260 mm", "140 mm", 6, 0.27, f"{force} N", law, f"{torque / 2.4} N*m")
    assert found.torque.m_as("N*m") == approx(torque)
    assert found.reserve == approx(2.4)
    assert found.face_area.m_as("m**2") == approx(area)
    assert found.mean_pressure.m_as("Pa") * area == approx(force)
    assert found.peak_pressure.m_as("Pa") == approx(pressure(0.07))


def test_a_worn_disc_with_no_hole_has_no_peak_pressure():
    worn = clutches.disc_clutch("200 mm", "0 mm", 2, 0.3, "1 kN")
    assert worn.peak_pressure is None
    assert [text.startswith("the peak pressure is left out") for text in worn.warnings] == [True]
    assert not clutches.disc_clutch("200 mm", "0 mm", 2, 0.3, "1 kN", "uniform-pressure").warnings
    assert not clutches.disc_clutch("200 mm", "100 mm", 2, 0.3, "1 kN").warnings


@pytest.mark.parametrize(
    ("required", "margin", "basis"),
    [(None, "+5 %", "required reserve, by default"), (1.5, "−30 %", "required reserve, as given")],
)
def test_a_sheet_states_the_margin_over_the_reserve_that_is_required(required, margin, basis):
    # 2 faces × 0.3 × 1 kN × 70 mm is 42 N·m, which is 1.05 times 40.
    sizes = {"outer_diameter": "180 mm", "inner_diameter": "100 mm", "friction_faces": 2, "friction_coefficient": 0.3}
    loads = {"clamp_force": "1 kN", "transmitted_torque": "40 N*m", "required_reserve": required}
    found = kb.calculate("clutch", sizes | loads)
    assert margin in (page := sheet(found)) and basis in page and "slip" not in page
    assert found.warnings == ["the reserve is less than required"] * bool(required)


def test_a_call_from_python_is_warned_as_its_case_is():
    [warning] = clutches.disc_clutch("278 m", "199 mm", 12, 0.3, "750 kgf").warnings
    assert warning == "outer_diameter: over 3000 mm is implausibly large; was m written for mm?"


def test_a_shaft_brake_stops_the_shaft_and_takes_its_energy():
    force, torque, area = rings(lambda r: 900 / r), rings(lambda r: 0.27 * 900), rings(lambda r: 1)
    found = brakes.input_shaft_brake("0.23 kg*m**2", "147 rad/s", "130 mm", "70 mm", f"{force} N", 0.27)
    run = solve_ivp(lambda _, y: [-torque / 0.23, torque * y[0]], (0, found.braking_time.m_as("s")), [147, 0])
    speed, heat = run.y[:, -1]
    assert speed == approx(0, abs=1e-6)
    assert found.specific_work.m_as("J/m**2") * area == approx(heat)
    assert found.pressure.m_as("Pa") * area == approx(force)
    assert found.torque.m_as("N*m") == approx(torque)


def test_a_band_is_in_balance_along_its_wrap():
    # A piece of band presses on the drum with its pull times its angle, and friction adds to the pull.
    def piece(_, state):
        return [0.23 * state[0], 0.23 * state[0] * 0.16]

    tight, torque = solve_ivp(piece, (0, radians(290)), [700, 0], rtol=1e-10).y[:, -1]
    found = brakes.band_brake(f"{torque} N*m", "320 mm", "290 deg", 0.23, "60 mm")
    assert [found.slack_force.m_as("N"), found.tight_force.m_as("N")] == approx([700, tight])
    # Were that pressure all over half of the drum, it would hold the pulls of both ends.
    assert found.peak_pressure.m_as("Pa") * 0.32 * 0.06 == approx(2 * tight)
