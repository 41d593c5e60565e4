"""Teeth, against an involute unwound from its base circle, a cantilever, and two cylinders in contact."""

from cmath import phase, rect
from math import cos, hypot, pi, radians, sin, sqrt, tan

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

from kb.calc import bevel, gears
from kb.calc.maths import absolute, inverse_involute

ANGLE, MODULE = radians(20), 4
RADII, TIPS, WIDTHS = (50, 94), (55.2, 96.8), ["34 mm", "30 mm"]


@pytest.fixture
def pair():
    return gears.spur_pair([25, 47], "4 mm", profile_shift=[0.3, -0.3])


def thickness(radius, pitch_radius, shift):
    """The arc thickness of a tooth that fills the rack's gap on its pitch circle."""
    base = pitch_radius * cos(ANGLE)

    def turned(at):
        string = sqrt(at**2 - base**2)
        return phase(rect(1, string / base) * complex(base, -string))

    gap = MODULE * (pi / 2 + 2 * shift * tan(ANGLE))
    return radius * (gap / pitch_radius + 2 * (turned(pitch_radius) - turned(radius)))


def contacts():
    """The four points of contact. The pitch point is the origin, and the centres lie on the real axis."""
    along = complex(sin(ANGLE), cos(ANGLE))
    [first], [last] = (
        [root for root in np.roots([1, -2 * centre * along.real, centre**2 - tip**2]) if root * centre < 0]
        for centre, tip in ((94, TIPS[1]), (-50, TIPS[0]))
    )
    pitch = pi * MODULE * cos(ANGLE)
    return [distance * along for distance in (first, last - pitch, first + pitch, last)]


def test_tips_are_as_thick_as_the_unwound_involute(pair):
    assert [value.m_as("mm") for value in pair.tip_thickness] == approx(list(map(thickness, TIPS, RADII, (0.3, -0.3))))
    assert pair.ratio == approx(94 / 50)


def test_addenda_give_back_their_shifts_and_their_tips():
    assert gears.tool_shift("5.2 mm", "4 mm") == approx(0.3)
    given = gears.spur_pair([25, 47], "4 mm", addendum=["4.4 mm", "3.6 mm"])
    assert [tip.m_as("mm") for tip in given.tip_diameter] == approx([108.8, 195.2])


def test_a_tooth_is_a_cantilever_from_the_depth_of_its_mates_tip(pair):
    _, inner, outer, _ = contacts()
    simple, refined = (
        formula(pair, "300 N*m", WIDTHS) for formula in (gears.bending_stress, gears.refined_bending_stress)
    )
    for side, (shift, width, loaded_at) in enumerate(((0.3, 34, abs(outer + 50)), (-0.3, 30, abs(inner - 94)))):
        section = TIPS[side] - 2 * MODULE
        half = thickness(section, RADII[side], shift) / 2
        modulus = quad(lambda y: y**2, -half, half)[0] * width / half
        assert simple[side].m_as("MPa") * modulus == approx(6000 * 2 * MODULE)
        assert refined[side].m_as("MPa") * modulus == approx(6000 * (loaded_at - section))


def test_the_pressure_is_that_of_two_cylinders_of_unlike_metals(pair):
    found = gears.contact_pressure(
        pair, "300 N*m", WIDTHS, elastic_modulus=["200 GPa", "110 GPa"], poisson_ratio=[0.3, 0.25]
    )
    softness = 0.91 / 200e3 + 0.9375 / 110e3
    for pressure, point, pairs in zip(found, contacts(), (2, 1, 1, 2), strict=True):
        curvature = sum(1 / sqrt(abs(point - centre) ** 2 - (centre * cos(ANGLE)) ** 2) for centre in (-50, 94))
        half_width = 2 * pressure.m_as("MPa") * softness / curvature
        # The pressure is half of an ellipse over the strip of contact.
        assert pairs * 30 * pi * half_width * pressure.m_as("MPa") / 2 == approx(300e3 / (50 * cos(ANGLE)))


def test_under_a_contact_ratio_of_one_the_books_single_pair_has_the_load_throughout():
    short = gears.spur_pair([25, 47], "4 mm", addendum="2 mm")
    pressures = gears.contact_pressure(short, "300 N*m", "30 mm", constants="book")
    start, single_start, single_end, end = (pressure.m_as("MPa") for pressure in pressures)
    assert [start, end] == approx([single_start, single_end])


def test_sliding_is_the_difference_of_the_two_flanks_velocities(pair):
    slips = [abs(1j * 94 * (point + 50) + 1j * 50 * (point - 94)) for point in contacts()]
    found = gears.sliding_speed(pair, "94 rad/s")
    assert [speed.m_as("mm/s") for speed in found] == approx(np.copysign(slips, -np.real(contacts())))
    [work] = gears.friction_work([gears.pitch_point_pressure(pair, "300 N*m", WIDTHS)], ["3 m/s"])
    assert work.m_as("W/m**2") == approx(3 * gears.pitch_point_pressure(pair, "300 N*m", WIDTHS).m_as("Pa"))


@pytest.mark.parametrize("shifts", [None, (0.3, -0.2)])
def test_the_slices_of_a_bevel_tooth_together_carry_the_torque(shifts):
    options = {"profile_shift": shifts} if shifts else {}
    found = bevel.bevel_pair([25, 47], "4 mm", WIDTHS, torque="300 N*m", constants="book", **options)
    shifts, cone = shifts or (0, 0), hypot(*RADII)
    depth = MODULE * (2 + sum(shifts))
    for side, width in enumerate((34, 30)):
        back_cone = RADII[side] * cone / RADII[1 - side]
        foot = max(back_cone + MODULE * (1 + shifts[side]) - depth, back_cone * cos(ANGLE))
        section = thickness(foot, back_cone, shifts[side])
        # Towards the apex a slice's thickness, depth and radius all shrink in one proportion.
        carried = quad(lambda k, s=section: (k * s) ** 2 / 6 / (k * depth) * k * 50 * cone, 1 - width / cone, 1)[0]
        assert found.bending_stress[side].m_as("MPa") * carried == approx(300e3)


def test_the_involute_is_inverted_at_every_angle():
    angles = np.radians([0.5, 5, 20, 45, 70, 85, 89.9])
    assert inverse_involute(np.tan(angles) - angles) == approx(angles, rel=1e-9)


def test_size_drops_the_sign():
    assert (absolute(-2.5), absolute(np.array([-2.5, 3])).tolist()) == (2.5, [2.5, 3])


def test_the_book_takes_the_force_on_the_pitch_circle_as_cut():
    opened = gears.spur_pair([25, 47], "4 mm", centre_distance="145.44 mm")
    exact, book = (gears.mesh_forces(opened, "300 N*m", constants=name) for name in ("exact", "book"))
    assert [exact.tangential_force.m_as("N") * 50.5, book.tangential_force.m_as("N") * 50] == approx([300e3] * 2)


def test_turned_tips_mesh_as_their_addenda_do():
    turned = gears.cylindrical_pair([25, 47], "4 mm", profile_shift=[0.3, -0.3], tip_diameter=["110.4 mm", "193.6 mm"])
    first, *_, last = contacts()
    assert turned.path_of_contact.m_as("mm") == approx(abs(last - first))
