from itertools import pairwise
from math import pi

import numpy as np
import pytest
from anastruct import SystemElements

import kb
from kb import quantity as q
from kb.calc.shafts import Couple, Distributed, Force, Step, shaft

M = q("1 m")


def finite_elements(nodes, supports, forces, couples, spread, diameters):
    """Reactions in one plane, upwards, by anastruct."""
    beam = SystemElements(invert_y_loads=False)
    for (start, end), diameter in zip(pairwise(nodes), diameters, strict=True):
        beam.add_element([[start, 0], [end, 0]], EI=2e11 * pi * diameter**4 / 64)
    beam.add_support_hinged(supports[0] + 1)
    for node in supports[1:]:
        beam.add_support_roll(node + 1)
    # anastruct takes down as positive. Its own even load is approximate, so its exact nodal equivalent is used.
    forces, couples = forces.copy(), couples.copy()
    for element, (load, length) in enumerate(zip(spread, np.diff(nodes), strict=True)):
        forces[element : element + 2] += load * length / 2
        couples[element : element + 2] += np.array([1, -1]) * load * length**2 / 12
    for node, (force, couple) in enumerate(zip(forces, couples, strict=True), 1):
        beam.point_load(node, Fy=-force)
        beam.moment_load(node, Tz=couple)
    beam.solve()
    return [-beam.get_node_results_system(node + 1)["Fy"] for node in supports]


@pytest.mark.parametrize("seed", range(25))
def test_random_shafts_agree_with_finite_elements(seed):
    random = np.random.default_rng(seed)
    nodes = np.cumsum(random.integers(2, 12, 9)) / 32  # exact in the single precision of anastruct's nodes
    supports = sorted(random.choice(9, random.integers(2, 7), replace=False))
    forces, couples, spread = (
        random.normal(0, 1e3, (2, 9)),
        random.normal(0, 1e2, (2, 9)),
        random.normal(0, 3e3, (2, 8)),
    )
    diameters = random.uniform(0.03, 0.06, 8)
    spans = [(start * M, end * M) for start, end in pairwise(nodes)]
    solved = shaft(
        nodes[supports] * M,
        [Force(at * M, *(pair * q("1 N"))) for at, pair in zip(nodes, forces.T, strict=True)],
        [Couple(at * M, *(pair * q("1 N*m"))) for at, pair in zip(nodes, couples.T, strict=True)],
        [Distributed(*span, *(pair * q("1 N/m"))) for span, pair in zip(spans, spread.T, strict=True)],
        [Step(*span, diameter * M) for span, diameter in zip(spans, diameters, strict=True)],
        constants="book",
    )
    for plane, ours in enumerate((solved.reactions_y, solved.reactions_x)):
        theirs = finite_elements(nodes, supports, forces[plane], couples[plane], spread[plane], diameters)
        assert ours.m_as("N") == pytest.approx(theirs, abs=1e-6 * np.abs(theirs).max())


def test_moments_of_two_evenly_loaded_spans():
    solved = shaft(["0 m", "4 m", "2 m"], distributed=[Distributed("0 m", "4 m", "-8 N/m")])
    assert solved.reactions_y.m_as("N") == pytest.approx([6, 6, 20])
    assert solved.bending_moment(["0.75 m", "2 m", "4 m"]).y.m_as("N*m") == pytest.approx(
        [9 / 128 * 32, -4, 0], abs=1e-9
    )
    assert [value.to_base_units().magnitude for value in solved.peak_moment()] == pytest.approx([4, 2])


def test_the_peak_may_lie_between_loads():
    moment, position = shaft(["0 m", "3 m"], distributed=[Distributed("0 m", "3 m", "-3 N/m", "4 N/m")]).peak_moment()
    assert (moment.m_as("N*m"), position.m_as("m")) == pytest.approx((5 * 9 / 8, 1.5))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"supports": ["0 m", "1 m", "1000 mm"]}, "coincide"),
        ({"supports": ["0 m", "0 m"]}, "coincide"),
        ({"supports": ["0 m"]}, "at least two supports"),
        ({"supports": np.arange(101) * M}, "limit of 100"),
        ({"supports": ["0 m", "2 m"], "steps": [Step("0 m", "1 m", "30 mm")]}, "reach both"),
        ({"supports": ["0 m", "2 m"], "steps": [Step("0 m", "1 m", "3 cm"), Step("1.1 m", "2 m", "3 cm")]}, "no gap"),
        ({"supports": ["0 m", "2 m"], "forces": [Force("1 m", "5 kg")]}, "kgf"),
    ],
)
def test_refusals(arguments, message):
    with pytest.raises(kb.InputError, match=message):
        shaft(**arguments)
