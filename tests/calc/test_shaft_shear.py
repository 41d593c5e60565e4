"""Shear in short shafts, against closed forms and the stiffness method."""

from itertools import pairwise
from math import pi

import numpy as np
import pytest
from pytest import approx

import kb
from kb import quantity as q
from kb.calc.shaft_strength import shaft_deflection, shaft_stresses
from kb.calc.shafts import Couple, Distributed, Force, Step, shaft

M, E = q("1 m"), 2e11


def rigidities(outer, inner=0.0, poisson=0.3):
    """E·J and κ·G·A, with Cowper's κ."""
    m2 = (inner / outer) ** 2
    kappa = 6 * (1 + poisson) * (1 + m2) ** 2 / ((7 + 6 * poisson) * (1 + m2) ** 2 + (20 + 12 * poisson) * m2)
    return E * pi * (outer**4 - inner**4) / 64, kappa * E / (2 + 2 * poisson) * pi * (outer**2 - inner**2) / 4


def stiffness_method(nodes, supports, forces, couples, spread, bending, shear):
    """Deflections, tilts and reactions in one plane, by Timoshenko's element, which is exact at its nodes."""
    matrix, loads = np.zeros((2 * len(nodes),) * 2), np.column_stack([forces, couples]).ravel()
    for element, h in enumerate(np.diff(nodes)):
        phi, own = 12 * bending[element] / (shear[element] * h**2), slice(2 * element, 2 * element + 4)
        near, far = (4 + phi) * h**2, (2 - phi) * h**2
        rows = [
            [12, 6 * h, -12, 6 * h],
            [6 * h, near, -6 * h, far],
            [-12, -6 * h, 12, -6 * h],
            [6 * h, far, -6 * h, near],
        ]
        matrix[own, own] += bending[element] / (h**3 * (1 + phi)) * np.array(rows)
        loads[own] += spread[element] * h * np.array([1 / 2, h / 12, 1 / 2, -h / 12])
    held = 2 * np.array(supports)
    free, moved = np.setdiff1d(range(len(loads)), held), np.zeros(len(loads))
    moved[free] = np.linalg.solve(matrix[np.ix_(free, free)], loads[free])
    return moved[::2], moved[1::2], (matrix @ moved - loads)[held]


@pytest.mark.parametrize("seed", range(20))
def test_random_short_hollow_stepped_shafts_agree_with_the_stiffness_method(seed):
    random = np.random.default_rng(seed)
    nodes, poisson = np.cumsum(random.uniform(0.02, 0.1, 9)), random.uniform(0.1, 0.45)
    supports = random.choice(9, random.integers(2, 7), replace=False)
    forces, couples, spread = (random.normal(0, size, (2, count)) for size, count in ((1e3, 9), (50, 9), (1e4, 8)))
    outer, inner = random.uniform(0.04, 0.08, 8), random.uniform(0, 0.035, 8)
    spans = [(start * M, end * M) for start, end in pairwise(nodes)]
    solved = shaft(
        nodes[supports] * M,
        [Force(at * M, *(pair * q("1 N"))) for at, pair in zip(nodes, forces.T, strict=True)],
        [Couple(at * M, *(pair * q("1 N*m"))) for at, pair in zip(nodes, couples.T, strict=True)],
        [Distributed(*span, *(pair * q("1 N/m"))) for span, pair in zip(spans, spread.T, strict=True)],
        [Step(*span, big * M, small * M) for span, big, small in zip(spans, outer, inner, strict=True)],
        poisson,
    )
    bent, sections = shaft_deflection(solved, f"{E} Pa"), rigidities(outer, inner, poisson)
    for plane, reactions in enumerate((solved.reactions_y, solved.reactions_x)):
        theirs = stiffness_method(nodes, supports, forces[plane], couples[plane], spread[plane], *sections)
        ours = (
            bent.deflection(nodes * M)[plane].m_as("m"),
            bent.slope(nodes * M)[plane].m_as("rad"),
            reactions.m_as("N"),
        )
        for found, expected in zip(ours, theirs, strict=True):
            assert found == approx(expected, abs=1e-8 * abs(expected).max())
    assert bent.peak_deflection.value.m_as("m") == approx(
        bent.deflection(bent.stations(400)).resultant.m_as("m").max(), rel=1e-4
    )


@pytest.mark.parametrize(("keys", "poisson"), [({}, 0.3), ({"poisson_ratio": 0.2}, 0.2)])
def test_a_shaft_two_diameters_long_sags_by_bending_and_by_shear(keys, poisson):
    case = {"supports": ["0 mm", "120 mm"], "forces": [{"position": "60 mm", "y": "-20 kN"}], "diameter": "60 mm"}
    found = kb.calculate("shaft", case | {"elastic_modulus": f"{E} Pa"} | keys)
    bending, shear = rigidities(0.06, poisson=poisson)
    assert found["peak_deflection"].m_as("m") == approx(2e4 * 0.12**3 / (48 * bending) + 2e4 * 0.12 / (4 * shear))
    assert found["support_slopes"][0].m_as("rad") == approx(2e4 * 0.12**2 / (16 * bending))
    assert found.warnings == []


def test_shear_takes_load_off_the_middle_of_three_supports():
    # The middle reaction undoes the sag that the even load gives the whole span.
    bending, shear = rigidities(0.05)
    sag, by_unit_force = (
        5 * 0.2**4 / (384 * bending) + 0.2**2 / (8 * shear),
        0.2**3 / (48 * bending) + 0.2 / (4 * shear),
    )
    case = {
        "supports": ["0 m", "0.1 m", "0.2 m"],
        "distributed": [{"start": "0 m", "end": "0.2 m", "y": "-100 N/mm"}],
        "diameter": "50 mm",
    }
    assert kb.calculate("shaft", case)["reactions_y"][1].m_as("N") == approx(1e5 * sag / by_unit_force)
    assert kb.calculate("shaft", case | {"constants": "book"})["reactions_y"][1].m_as("N") == approx(2e4 * 5 / 8)


@pytest.mark.parametrize(("degrees", "is_given"), [(4.95, True), (5.05, False)])
def test_deflections_end_at_a_slope_of_five_degrees(degrees, is_given):
    force = np.radians(degrees) * 16 * rigidities(0.01)[0]
    case = {"supports": ["0 m", "1 m"], "forces": [{"position": "0.5 m", "y": f"{force} N"}], "diameter": "10 mm"}
    found = kb.calculate("shaft", case | {"elastic_modulus": f"{E} Pa"})
    assert ("peak_deflection" in found.results, "peak_bending_stress" in found.results) == (is_given, True)


@pytest.mark.parametrize("position", ["-0.1 m", "1.1 m"])
def test_no_stress_is_given_for_a_length_whose_section_is_unknown(position):
    solved = shaft(["0 m", "1 m"], [Force(position, "1 kN")], steps=[Step("0 m", "1 m", "40 mm")])
    with pytest.raises(kb.InputError, match="steps: must extend to every load"):
        shaft_stresses(solved)
