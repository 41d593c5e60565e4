"""A misaligned shaft that shears, against finite elements."""

from math import pi

import numpy as np
import pytest
from pytest import approx
from scipy.sparse import bmat, diags, kron
from scipy.sparse.linalg import eigsh, spsolve

import kb
from kb.calc.deflection import deflection
from kb.calc.misalignment import misaligned_shaft

E, DENSITY, OUTER = 2e11, 7850, 0.05
CASE = {"diameter": "50 mm", "misalignment": "2 mrad", "elastic_modulus": "200 GPa", "density": "7850 kg/m**3"}


def finite_elements(length, inner, poisson, count=3000):
    """The stiffness and the whirling inertia of linear elements, for all deflections and then all tilts."""
    m2, h = (inner / OUTER) ** 2, length / count
    kappa = 6 * (1 + poisson) * (1 + m2) ** 2 / ((7 + 6 * poisson) * (1 + m2) ** 2 + (20 + 12 * poisson) * m2)
    area, second = pi * (OUTER**2 - inner**2) / 4, pi * (OUTER**4 - inner**4) / 64
    rate, mean = (diags(weights, [0, 1], (count, count + 1)) for weights in ([-1 / h, 1 / h], [0.5, 0.5]))
    curvature, skew = bmat([[0 * rate, rate]]), bmat([[rate, -mean]])
    stiffness = E * second * curvature.T @ curvature + kappa * E / (2 + 2 * poisson) * area * skew.T @ skew
    # A disc that whirls with its own spin is righted by its polar inertia, which is twice that about a diameter.
    inertia = kron(diags([area, -second]), DENSITY * mean.T @ mean)
    return (h * stiffness).tocsc(), (h * inertia).tocsc()


@pytest.mark.parametrize(("length", "inner", "poisson"), [(0.125, 0, 0.3), (0.15, 0.045, 0.3), (0.6, 0.03, 0.2)])
@pytest.mark.parametrize("share", [0, 0.6, 0.9])
def test_loads_and_the_critical_speed_agree_with_finite_elements(length, inner, poisson, share):
    stiffness, inertia = finite_elements(length, inner, poisson)
    nodes = stiffness.shape[0] // 2
    free = np.setdiff1d(range(2 * nodes), [0, nodes - 1, nodes, 2 * nodes - 1])
    [flexibility] = eigsh(inertia[free][:, free], 1, stiffness[free][:, free], which="LA", return_eigenvectors=False)
    critical = flexibility**-0.5

    def end_loads(speed):
        turning, moved = stiffness - speed**2 * inertia, np.zeros(2 * nodes)
        moved[-1] = 0.002
        moved[free] = spsolve(turning[free][:, free], -(turning @ moved)[free])
        return abs(turning @ moved)[[nodes, 0, -1]]

    keys = {"length": f"{length} m", "bore": f"{inner} m", "speed": f"{share * critical} rad/s"}
    found = misaligned_shaft(**CASE, **keys, poisson_ratio=poisson)
    assert found.critical_speed.m_as("rad/s") == approx(critical, rel=1e-5)
    ours = found.moment.m_as("N*m"), found.force.m_as("N"), found.turned_end_moment.m_as("N*m")
    assert ours == approx(end_loads(share * critical), rel=3e-5)
    assert [found.static_moment.m_as("N*m"), found.static_force.m_as("N")] == approx(end_loads(0)[:2], rel=3e-5)
    assert found.speed_safety == (approx(1 / share, rel=1e-5) if share else None)
    assert any("is infinite at a speed of 0" in text for text in found.warnings) == (share == 0)


def test_a_slender_shaft_is_the_papers():
    case = CASE | {"length": "40 m", "speed": "5 rpm"}
    exact, book = (kb.calculate("misalignment", case | {"constants": name}).results for name in ("exact", "book"))
    for name, value in book.items():
        assert getattr(exact[name], "magnitude", exact[name]) == approx(getattr(value, "magnitude", value), rel=1e-4)


def test_the_critical_speed_falls_smoothly_with_the_length_of_any_tube():
    lengths, bores = (
        np.geomspace(0.1, 40, 300) * kb.quantity("1 m"),
        np.array([[0], [30], [49.9]]) * kb.quantity("1 mm"),
    )
    critical = misaligned_shaft(**CASE, length=lengths, bore=bores, speed="0 rpm").critical_speed.magnitude
    # It goes as 1/L in shear, and as 1/L² in bending.
    powers = np.diff(np.log(critical)) / np.diff(np.log(lengths.magnitude))
    assert (powers.min(), powers.max() < -1) == (approx(-2, abs=1e-3), True)


@pytest.mark.parametrize(("angle", "has_loads"), [("5 deg", True), ("-5.01 deg", False)])
def test_the_loads_end_at_five_degrees_and_the_critical_speed_stays(angle, has_loads):
    found = kb.calculate("misalignment", CASE | {"length": "1 m", "speed": "900 rpm", "misalignment": angle})
    loads = {"static_moment", "static_force", "moment", "force", "turned_end_moment"}
    assert (loads & set(found.results), "critical_speed" in found.results) == (loads if has_loads else set(), True)
    assert ["left out" in warning for warning in found.warnings] == [True] * (not has_loads)


def test_a_shaft_about_as_long_as_it_is_thick_is_refused():
    # Φ = 2.2·(D/L)² reaches 2 at 1.049 diameters.
    assert misaligned_shaft(**CASE, length="53 mm", speed="0 rpm").moment.magnitude > 0
    with pytest.raises(kb.InputError, match="too short"):
        misaligned_shaft(**CASE, length="52 mm", speed="0 rpm")


def test_by_the_book_the_bent_shape_is_the_papers():
    found = misaligned_shaft(**CASE, length="0.2 m", speed="20000 rad/s", constants="book")
    papers = deflection("1 m", "1 mrad", found.frequency_parameter, "0.7 m").turning.m_as("mm")
    assert found.beam.state(found.frequency_parameter, 0.7).deflection == approx(papers)
    with pytest.raises(kb.InputError, match="over 5°"):
        deflection("1 m", "-6 deg", 1, "0.7 m")


def test_by_default_any_speed_under_the_critical_one_is_enough():
    critical = misaligned_shaft(**CASE, length="1 m", speed="0 rpm").critical_speed
    assert misaligned_shaft(**CASE, length="1 m", speed=0.92 * critical, allowable_factor=20).warnings == ()
