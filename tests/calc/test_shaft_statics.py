"""Shafts, against statics and the unit-load method."""

from math import hypot

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

import kb
from kb.calc.shaft_strength import shaft_stresses
from kb.calc.shafts import Couple, Distributed, Force, Step, shaft


def test_a_hollow_span_yields_as_its_ring_of_metal_does():
    # A couple at the end of two equal spans puts half of it over the middle, shared by their stiffnesses.
    hollow, solid = (np.pi * (outer**4 - inner**4) / 4 for outer, inner in ((25, 20), (20, 0)))
    steps = [Step("0 m", "1 m", "50 mm", "40 mm"), Step("1 m", "2 m", "40 mm")]
    solved = shaft(["0 m", "1 m", "2 m"], couples=[Couple("0 m", "600 N*m")], steps=steps, constants="book")
    assert solved.bending_moment("1 m").y.m_as("N*m") == approx(300 * solid / (solid + hollow))


def test_the_shear_over_a_hollow_section_adds_up_to_the_torque():
    solved = shaft(["0 m", "1 m"], [Force("0.5 m", "1 kN")], steps=[Step("0 m", "1 m", "50 mm", "40 mm")])
    peak = shaft_stresses(solved, "700 N*m").peak_torsional.value.m_as("MPa")
    assert quad(lambda r: peak * r / 25 * r * 2 * np.pi * r, 20, 25)[0] == approx(700e3)


def test_reactions_in_two_planes_make_one_resultant():
    solved = shaft(["0 m", "3 m"], [Force("1 m", y="-9 N"), Force("2 m", x="24 N")])
    assert solved.reactions.m_as("N") == approx([hypot(6, 8), hypot(3, 16)])


@pytest.mark.parametrize(
    ("loads", "moment", "position"),
    [
        ({"distributed": [Distributed("2 m", "6 m", "-3 N/m")]}, 6, 4),
        ({"couples": [Couple("3 m", "8 N*m")]}, 6, 3),
        ({"couples": [Couple("5 m", "8 N*m")]}, 6, 5),
        # The parabola of the loaded metre would go on rising beyond it.
        ({"distributed": [Distributed("2 m", "3 m", "-8 N/m")], "forces": [Force("3 m", "-8 N")]}, 9, 3),
    ],
)
def test_the_peak_moment_of_a_simple_span(loads, moment, position):
    peak, at = shaft(["2 m", "6 m"], **loads).peak_moment()
    assert (peak.m_as("N*m"), at.m_as("m")) == approx((moment, position))


def test_stations_trace_both_sides_of_a_jump():
    solved = shaft(["0 m", "4 m"], [Force("2 m", x="1 N")], [Couple("1 m", "8 N*m")])
    stations = solved.stations(between=1)
    assert stations.m_as("m") == approx([0, 0.5, 1, 1, 1.5, 2, 2, 3, 4], abs=1e-9)
    assert solved.bending_moment(stations).y.m_as("N*m") == approx([0, 1, 2, -6, -5, -4, -4, -2, 0], abs=1e-9)
    assert len(solved.stations()) == 3 * 22


def test_the_working_of_a_span_balances_its_loads():
    forces = [{"position": "200 mm", "y": "-12 kN"}, {"position": "300 mm", "x": "8 kN"}]
    couples = [{"position": "150 mm", "y": "800 N*m"}]
    found = kb.calculate("shaft", {"supports": ["100 mm", "500 mm"], "forces": forces, "couples": couples})
    steps = {(step.symbol.text, *step.use.about): step.use.value for step in found.working}
    # About the left support, 0.4·R_B − 0.1·12000 + 800 = 0.
    assert [steps[letter, "in the y plane"] for letter in ("R_A", "R_B")] == approx([11000, 1000])
    assert [steps[letter, "in the x plane"] for letter in ("R_A", "R_B")] == approx([-4000, -4000])
    # At mid-span only the right reaction lies beyond the section, 0.2 m away.
    assert steps["M_max",] == approx(0.2 * hypot(1000, 4000))


def test_a_case_gives_each_plane_and_each_peak_under_its_own_name():
    case = {"supports": ["0 m", "1 m"], "forces": [{"position": "0.5 m", "y": "-3 kN", "x": "4 kN"}]}
    case |= {"torques": [{"start": "0.75 m", "end": "1.25 m", "torque": "2 kN*m"}], "stations": ["0.25 m"]}
    found = kb.calculate("shaft", case | {"diameter": "100 mm", "elastic_modulus": "200 GPa", "constants": "book"})
    modulus, rigidity = np.pi * 0.1**3 / 32, 2e11 * np.pi * 0.1**4 / 64
    of_a_newton = {"moments": 1 / 8, "deflections": -11 / 768 / rigidity, "slopes": -3 / 64 / rigidity}
    for name, size in of_a_newton.items():
        parts = [found[name + plane][0].to_base_units().magnitude for plane in ("_y", "_x", "")]
        assert parts == approx([3e3 * size, -4e3 * size, 5e3 * abs(size)])
    stresses = [found[f"{name}_stresses"][0].m_as("Pa") * modulus for name in ("bending", "torsional", "equivalent")]
    assert stresses == approx([625, 0, 625])
    peaks = {"bending": (1250, 0.5), "torsional": (1000, 0.75), "equivalent": (hypot(625, 3**0.5 * 1000), 0.75)}
    for name, peak in peaks.items():
        stress, position = found[f"peak_{name}_stress"], found[f"peak_{name}_stress_position"]
        assert (stress.m_as("Pa") * modulus, position.m_as("m")) == approx(peak)


@pytest.mark.parametrize("couple", ["8 N*m", "-8 N*m"])
def test_at_a_couple_the_moment_is_that_of_the_worse_side(couple):
    solved = shaft(["0 m", "4 m"], [Force("2 m", "-2 N")], [Couple("2 m", couple)])
    assert solved.bending_moment("200 cm").y.m_as("N*m") == approx(2 + 4)


def test_a_plane_with_no_load_has_no_reactions():
    solved = shaft(["0 m", "4 m"], couples=[Couple("2 m", "8 N*m")])
    assert solved.reactions_x.m_as("N").tolist() == [0, 0]


@pytest.mark.parametrize(("axis", "key", "sign"), [(1, "y", 1), (1j, "x", -1)])
def test_a_trace_has_the_top_of_a_parabola_where_the_shear_is_nil(axis, key, sign):
    # The left reaction is 0.6 N, so the load of 0.3 N/m has cancelled it after 2 m. Beyond 3 m the line is straight.
    solved = shaft(["0 m", "4.5 m"], distributed=[Distributed("0 m", "3 m", **{key: f"{-0.3 * sign} N/m"})])
    positions, moments = solved.moment_curve([1]).plane_traced(axis, 0)
    assert positions == approx([0, 1, 1, 2, 3, 3, 4.5])
    assert sign * moments == approx([0, 0.45, 0.45, 0.6, 0.45, 0.45, 0], abs=1e-12)
    late, _ = solved.moment_curve([1.6, 2.2]).plane_traced(axis, 0)
    assert late == approx([0, 1.6, 1.6, 2, 2.2, 2.2, 3, 3, 4.5])


def test_the_worked_moment_has_only_the_loads_before_its_section():
    forces = [{"position": "1 m", "y": "-9 N"}, {"position": "2 m", "y": "-1 N"}]
    working = kb.calculate("shaft", {"supports": ["0 m", "3 m"], "forces": forces}).working
    [step] = [step for step in working if step.symbol.text == "M_s"]
    assert step.use.arguments[0][0] == approx(19 / 3)
    assert len(step.use.arguments[0]) <= 2


@pytest.mark.parametrize(("strength", "is_short"), [(79, True), (80, False)])
def test_a_stress_above_the_strength_is_told(strength, is_short):
    # 500 N·m on 40 mm is 79.6 MPa.
    solved = shaft(["0 m", "1 m"], [Force("0.5 m", "2 kN")], steps=[Step("0 m", "1 m", "40 mm")])
    assert bool(shaft_stresses(solved, strength=f"{strength} MPa").warnings) == is_short


def test_no_solid_has_a_poissons_ratio_of_a_half():
    with pytest.raises(kb.InputError, match="poisson_ratio: must be under"):
        shaft(["0 m", "1 m"], steps=[Step("0 m", "1 m", "40 mm")], poisson_ratio=0.5)
