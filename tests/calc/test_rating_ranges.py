"""The warnings, refusals and defaults of a rating, just inside and just outside of each limit."""

from math import cos, pi, radians, sin, sqrt, tan

import numpy as np
import pytest

import kb
from kb import quantity as q
from kb.calc.gear_making import Making, Material
from kb.calc.gear_rating import gear_rating
from kb.calc.gear_stresses import nominal_stresses
from kb.calc.gears import cylindrical_pair

MM, UM, MPA = q("1 mm"), q("1 um"), q("1 MPa")
SIN, COS, TAN = (function(radians(20)) for function in (sin, cos, tan))
HARD = Material("case-hardened", "1500 MPa", "425 MPa")
SOFT = Material("through-hardened", "700 MPa", "290 MPa", "700 MPa", 250)
GIVEN = {"face_load_factor": 1.3, "dynamic_factor": 1.1, "transverse_load_factor": 1.2}


def pair(teeth=(20, 40), **options):
    """Its teeth are 9 mm deep, on root diameters of 70 and 150 mm."""
    return cylindrical_pair(teeth, "4 mm", **options)


def nominal(gears=None, torque="200 N*m", width="30 mm", **options):
    return nominal_stresses(gears or pair(), torque, width, **{"factors": {"face_load_factor": 1.3}} | options)


def rated(loaded=None, materials=HARD, running=None, **made):
    making = Making(**{"accuracy_grade": 7, "flank_roughness": "5 um", "root_roughness": "20 um"} | made)
    running = {"speed": "500 rpm", "load_cycles": 1e9, "viscosity": "150 cSt"} | (running or {})
    return gear_rating(loaded or nominal(), materials, making, **running)


def with_contact_ratio(ratio):
    """Two gears of 200 teeth, each of whose tips covers half of the path."""
    addendum = sqrt((400 * SIN + ratio * 2 * pi * COS) ** 2 + (400 * COS) ** 2) - 400
    return nominal(pair((200, 200), height_module=addendum * MM))


def fitting_radius(dedendum):
    """The circle that touches the tip and both flanks of a rack's tooth, whose point is π/(4·tan α) deep."""
    return (pi / (4 * TAN) - dedendum) / (1 / SIN - 1)


def with_safety(safety, part, power):
    """With its factors given, a stress goes as a power of the torque."""
    least = min(getattr(rated(nominal(factors=GIVEN)), part).safety)
    return rated(nominal(torque=f"{200 * (least / safety) ** (1 / power)} N*m", factors=GIVEN))


def around(limit, margin=0.01):
    return limit * (1 - margin), limit * (1 + margin)


def above(limit, margin=0.01):
    return around(limit, -margin)


WARNINGS = [
    ("ratio is over 2", with_contact_ratio, around(2)),
    ("ratio is under 1", with_contact_ratio, above(1)),
    ("does not fit a basic rack", lambda x: nominal(root_radius=fitting_radius(1.25) + x), around(0.005)),
    ("range of Y_R", lambda x: rated(root_roughness=x * UM), (40 + 3e-10, 40 + 7e-10)),
    ("range of Y_R", lambda x: rated(root_roughness=x * UM), above(1)),
    ("range of Y_δ", lambda x: rated(materials=SOFT._replace(yield_strength=x * MPA)), around(1000)),
    ("range of Y_δ", lambda x: rated(materials=SOFT._replace(yield_strength=x * MPA)), above(500)),
    ("finite life", lambda x: rated(running={"load_cycles": x}), above(5e7)),
    ("driving gear is left out: its rim", lambda x: rated(rim_bore=[x * MM, "0 mm"]), around(70 - 9)),
    ("driven gear is left out: its rim", lambda x: rated(rim_thickness=x * MM), (4.5, 4.49)),
    ("driving gear is left out: its rim", lambda x: rated(nominal(pair((x, 30))), rim_thickness="4 mm"), (29, 30)),
    ("driven gear is left out: its rim", lambda x: rated(nominal(pair((30, x))), rim_thickness="4 mm"), (29, 30)),
    ("its rim", lambda x: rated(nominal(pair((30, 90), internal=x)), rim_thickness="4 mm"), (True, False)),
    ("its rim", lambda x: rated(nominal(factors=x), rim_thickness="4 mm"), ({"rim_factor": 3}, {})),
    ("ISO 1328-1 has no", lambda x: rated(nominal(cylindrical_pair([20, 40], x * MM))), above(0.5)),
    ("wider than the face", lambda x: rated(web_width=x * MM, rim_thickness="20 mm"), around(30)),
    ("only at grade 5", lambda x: rated(accuracy_grade=x, tip_relief="9 um"), (5, 6)),
    ("only at grade 5", lambda x: rated(tip_relief=x * UM), (0, 1)),
    ("for an internal pair", lambda x: rated(nominal(pair(internal=True), factors=x)), (GIVEN, {"dynamic_factor": 1})),
    ("against pitting is less", lambda x: with_safety(x, "contact", 0.5), above(1)),
    ("breakage is less", lambda x: with_safety(x, "root", 1), above(1)),
    (
        "give speed",
        lambda x: rated(running={"speed": None, "load_cycles": None, "life": "9 h"} | x),
        ({"speed": "9 rpm"}, {}),
    ),
    ("give life", lambda x: rated(running={"load_cycles": None, "life": x}), ("9 h", None)),
    ("give viscosity", lambda x: rated(running={"load_cycles": None, "life": "9 h", "viscosity": x}), ("9 cSt", None)),
]

REFUSALS = [
    ("less than the root diameter", lambda x: rated(rim_bore=[x * MM, "0 mm"]), around(70)),
    ("above zero", lambda x: rated(nominal(torque=f"{x} N*m", factors=GIVEN)), (0.01, 0)),
    ("under 0.5", lambda x: nominal(poisson_ratio=[x, 0.3]), around(0.5)),
    ("under 0.5", lambda x: nominal(poisson_ratio=[0.3, x]), around(0.5)),
    # C_B falls to nothing at a dedendum of 3.2.
    ("no mesh stiffness", lambda x: rated(nominal(pair((90, 90), clearance=x - 1))), around(3.2)),
    ("to 12", lambda x: rated(accuracy_grade=x), (12, 13)),
]


@pytest.mark.parametrize(("text", "calculate", "values"), WARNINGS, ids=[row[0] for row in WARNINGS])
def test_a_warning_begins_at_its_limit(text, calculate, values):
    assert [text in " ".join(calculate(value).warnings) for value in values] == [False, True]


@pytest.mark.parametrize(("text", "calculate", "values"), REFUSALS, ids=[row[0] for row in REFUSALS])
def test_a_refusal_begins_at_its_limit(text, calculate, values):
    inside, outside = values
    calculate(inside)
    with pytest.raises(kb.InputError, match=text):
        calculate(outside)


@pytest.mark.parametrize(
    ("options", "radius"),
    [
        ({}, 0.38),
        ({"height_module": "3 mm"}, 0.38 * 0.75),
        ({"clearance": 0.6}, fitting_radius(1.6)),
        ({"clearance": pi / (4 * TAN) - 0.999}, 0),
    ],
)
def test_the_rack_has_the_usual_root_radius_where_there_is_room(options, radius):
    assert nominal(pair(**options)).root_radius[0] == pytest.approx(radius)


def test_each_gear_has_its_own_root_radius():
    assert nominal(root_radius=[0.2, 0.3]).root_radius == (0.2, 0.3)


def test_the_root_stress_is_left_out_at_a_notch_parameter_outside_1_to_8():
    shifts, radii = np.meshgrid(np.linspace(-0.9, 1, 20), np.linspace(0.05, 0.45, 20))
    found = nominal(pair((25, 90), profile_shift=[shifts, -shifts]), root_radius=radii)
    [warning] = [text for text in found.warnings if "driving gear is left out: its notch" in text]
    notch = found.root_chord[0] / (2 * found.fillet_radius[0])
    assert notch.min() < 1 and notch.max() > 9
    assert (warning.where == ((notch < 1) | (notch >= 8))).all()
    assert np.isnan(found.root_stress[0].magnitude[warning.where]).all()


def test_single_contact_of_a_pinion_in_a_ring():
    """Hertz's stress goes as the root of the relative curvature. ISO takes none for the ring."""
    roll, line = sqrt(64**2 - (60 * COS) ** 2) - 4 * pi * COS, 120 * SIN
    curvatures = [1 / radius - 1 / (radius + line) for radius in (roll, 60 * SIN)]
    found = nominal(pair((30, 90), internal=True)).factors.single_pair_factor
    assert found == pytest.approx((sqrt(curvatures[0] / curvatures[1]), 1))


def test_a_rings_cycles_are_positive():
    found = rated(nominal(pair((20, 60), internal=True)), running={"load_cycles": None, "life": "1 h"})
    assert found.influences.load_cycles == pytest.approx((30_000, 10_000))


def test_a_hard_ring_does_not_harden_its_pinion():
    found = rated(nominal(pair(internal=True)), [SOFT._replace(brinell_hardness=140), HARD], flank_roughness="1 um")
    assert found.influences.limit_factors.work_hardening_factor == (1, 1)
