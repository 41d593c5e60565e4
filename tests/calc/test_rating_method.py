"""ISO 6336:2006 and ISO 1328-1:1995 written out again, a line to a formula, in mm, N, MPa, rpm and µm.

The formulas are model-transcribed from the secondary sources of docs/gears.md. The published reports in
test_gear_rating.py confirm some branches; the pairs here reach the others, and both sides of every bound.
"""

from itertools import pairwise
from math import acos, asin, atan, cos, exp, log, pi, radians, sin, sqrt, tan
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.optimize import brentq

from kb import quantity as q
from kb.calc.gear_accuracy import flank_tolerances
from kb.calc.gear_duty import duty_rating
from kb.calc.gear_making import Making, Material
from kb.calc.gear_rating import gear_rating
from kb.calc.gear_stresses import nominal_stresses
from kb.calc.gears import cylindrical_pair
from kb.calc.iso6336.pitting import working_roughness
from kb.calc.iso6336.root_section import fillet_angle

MM, UM, MPA = q("1 mm"), q("1 um"), q("1 MPa")
BOTH = (0, 1)
MODULES = (0.5, 2, 3.5, 6, 10, 16, 25, 40, 70)
DIAMETERS = (5, 20, 50, 125, 280, 560, 1000, 1600, 2500, 4000)
WIDTHS = (4, 10, 20, 40, 80, 160, 250, 400, 650, 1000)
NO_PITTING = {1e5: 1.6, 5e7: 1, 1e10: 0.85}
SOME_PITTING = {6e5: 1.6, 1e7: 1.3, 1e9: 1, 1e10: 0.85}
HARD_ROOT, SOFT_ROOT = {1e3: 2.5, 3e6: 1, 1e10: 0.85}, {1e4: 2.5, 3e6: 1, 1e10: 0.85}
SLIP_LAYERS = {500: 0.0281, 600: 0.0194, 800: 0.0064, 1000: 0.0014}


def steel(treatment, contact, root, strength=None, brinell=None):
    return SimpleNamespace(**locals(), hard=treatment != "through-hardened")


CASED, INDUCED = steel("case-hardened", 1500, 425), steel("induction-hardened", 1150, 360)


def soft(contact, strength, brinell=None):
    return steel("through-hardened", contact, 290, strength, brinell)


USUAL = {"z": (21, 47), "x": (0.3, -0.15), "m": 4.5, "alpha": 20, "beta": 0, "b": 38, "h_f": (1.25, 1.25), "rho": 0.3}
USUAL |= {"torque": 420, "n": 900, "hours": 3000, "K_A": 1.25, "K_Hb": 1.3, "steels": (CASED, CASED), "pitting": False}
USUAL |= {"grade": 7, "f_pb": None, "f_fa": None, "relief": None, "bores": (0, 0), "web": None, "rim": None}
USUAL |= {"oil": 150, "Rz": (4, 7), "root_Rz": (12, 25), "E": (206e3, 206e3), "nu": (0.3, 0.3)}
USUAL |= {"K_g": 1, "given_K_v": None, "Y_B": 1, "Y_DT": 1, "Y_M": 1, "Z_X": 1}
PAIRS = {
    "spur": {},
    "the wheel drives": {"z": (47, 21), "x": (-0.15, 0.4), "h_f": (1.4, 1.25)},
    "equal teeth": {"z": (30, 30), "x": (0.4, 0.1), "h_f": (1.25, 1.4), "b": 20},
    "a partial overlap": {"beta": 8, "alpha": 22.5, "rho": 0.2, "m": 3, "b": 30},
    "a total ratio just over 2": {"beta": 9},
    "a steep helix": {"beta": 34, "b": 60, "torque": 1500},
    "light and coarse": {"torque": 60, "grade": 11},
    "light, coarse and helical": {"torque": 60, "grade": 10, "beta": 15},
    "measured deviations": {"f_pb": 22, "f_fa": 9, "bores": (35, 150), "web": 14, "rim": 22},
    "given factors": {"K_g": 1.1, "given_K_v": 1.07, "Y_B": 1.2, "Y_DT": 0.9, "Y_M": 0.7, "Z_X": 0.95, "torque": 150},
    "too much relief": {"grade": 5, "relief": 45},
    "relief on a coarse gear": {"grade": 6, "relief": 15},
    "a short life": {"hours": 6, "steels": (INDUCED, CASED), "m": 12, "torque": 9000, "n": 300},
    "a static life": {"hours": 0.01, "m": 30, "n": 100},
    "some pitting": {"pitting": True, "hours": 300},
    "some pitting, for long": {"pitting": True, "hours": 40_000},
    "an endless life": {"hours": 1e6, "steels": (INDUCED, INDUCED)},
    "a soft wheel": {"steels": (CASED, soft(700, 550, 210)), "m": 12, "n": 100, "hours": 1e5, "oil": 460},
    "a soft wheel, briefly": {"steels": (CASED, soft(950, 700, 250)), "hours": 20, "Rz": (2, 3), "m": 4},
    "a soft wheel that drives": {"steels": (soft(900, 900, 150), CASED), "z": (47, 21), "Rz": (6, 4), "m": 35, "n": 50},
    "a soft wheel on a rough pinion": {"steels": (CASED, soft(700, 550, 140)), "Rz": (20, 8)},
    "a soft wheel on a fair pinion": {"steels": (CASED, soft(700, 550, 140)), "Rz": (5, 4), "h_f": (1.25, 1.4)},
    "a soft pinion": {"steels": (soft(700, 1000, 140), CASED), "Rz": (2, 2)},
    "two soft gears": {"steels": (soft(800, 600, 140), soft(700, 500, 140)), "Rz": (2, 2)},
    "the ends of the ranges": {"steels": (CASED, soft(700, 1000, 110)), "Rz": (2, 3), "root_Rz": (1, 40)},
    "thin rims": {"bores": (70, 185), "web": 14, "rim": 11},
    "unlike materials": {"E": (210e3, 170e3), "nu": (0.3, 0.25), "steels": (CASED, soft(700, 500, 520))},
}


def inv(angle):
    return tan(angle) - angle


def within(value, least, most):
    return min(max(value, least), most)


def along(points, at):
    """Straight lines through the points, and level outside them."""
    at = within(at, min(points), max(points))
    low, high = next(ends for ends in pairwise(points) if at <= ends[1])
    return points[low] + (points[high] - points[low]) * (at - low) / (high - low)


def in_logs(points, at):
    return exp(along({log(cycles): log(factor) for cycles, factor in points.items()}, log(at)))


def tolerances(m, d, b, grade):
    """f_pt, f_fα and f_Hβ."""
    m, d, b = (
        next((sqrt(low * high) for low, high in pairwise(limits) if low <= size <= high), np.nan)
        for size, limits in ((m, MODULES), (d, DIAMETERS), (b, WIDTHS))
    )
    fifth = 0.3 * (m + 0.4 * sqrt(d)) + 4, 2.5 * sqrt(m) + 0.17 * sqrt(d) + 0.5, 0.07 * sqrt(d) + 0.45 * sqrt(b) + 3
    exact = (f * sqrt(2) ** (grade - 5) for f in fifth)
    return [round(f) if f > 10 else round(2 * f) / 2 if f >= 5 else round(f, 1) for f in exact]


def geometry(p):
    p.a, p.h = radians(p.alpha), radians(p.beta)
    p.a_t, p.h_b = atan(tan(p.a) / cos(p.h)), asin(sin(p.h) * cos(p.a))
    p.a_w = brentq(lambda a: inv(a) - inv(p.a_t) - 2 * sum(p.x) * tan(p.a) / sum(p.z), 0.1, 1, xtol=1e-14)
    p.d = [p.m * z / cos(p.h) for z in p.z]
    p.d_b, p.z_n = [d * cos(p.a_t) for d in p.d], [z / (cos(p.h_b) ** 2 * cos(p.h)) for z in p.z]
    p.d_a = [p.d[i] + 2 * p.m * (1 + p.x[i]) for i in BOTH]
    p.d_f = [p.d[i] - 2 * p.m * (p.h_f[i] - p.x[i]) for i in BOTH]
    p.tan_a = [tan(acos(p.d_b[i] / p.d_a[i])) for i in BOTH]
    p.e_a, e_b = sum(p.z[i] * (p.tan_a[i] - tan(p.a_w)) for i in BOTH) / (2 * pi), p.b * sin(p.h) / (pi * p.m)
    p.e, p.e_g = min(e_b, 1), p.e_a + e_b
    p.F_t, p.v = 2000 * p.torque / p.d[0], pi * p.d[0] * p.n / 60_000
    p.Z_e = sqrt((4 - p.e_a) * (1 - p.e) / 3 + p.e / p.e_a)
    p.cycles = [60 * p.n * p.hours * p.z[0] / z for z in p.z]


def load_factors(p):
    w = p.F_t * p.K_A * p.K_g / p.b
    f_pt, f_fa, _ = map(max, *(tolerances(p.m, d, p.b, p.grade) for d in p.d))
    f_pb, f_fa = p.f_pb or f_pt * cos(p.a_t), p.f_fa or f_fa
    y_p, y_f = (min(0.075 * f, 3) * all(made.hard for made in p.steels) for f in (f_pb, f_fa))
    (z1, x1), (z2, x2) = sorted(zip(p.z_n, p.x, strict=True), key=lambda gear: (gear[0], -gear[1]))
    flexibility = 0.04723 + 0.15551 / z1 + 0.25791 / z2 - 0.00635 * x1 - 0.11654 * x1 / z1 - 0.00193 * x2
    flexibility += -0.24188 * x2 / z2 + 0.00529 * x1**2 + 0.00182 * x2**2
    C_B = sum((1 + 0.5 * (1.2 - h_f)) * (1 - 0.02 * (20 - p.alpha)) for h_f in p.h_f) / 2
    C_R = 1 + log(p.web / p.b) / (5 * exp(p.rim / (5 * p.m))) if p.web else 1
    moduli = 2 * (1 - 0.3**2) / 206e3 / sum((1 - nu**2) / E for nu, E in zip(p.nu, p.E, strict=True))
    c = 0.8 / flexibility * moduli * C_R * C_B * cos(p.h) * min(1, w / 100) ** 0.25
    p.c_a = c * (0.75 * p.e_a + 0.25)
    mu = [pi * 7830e-9 * (((p.d_a[i] + p.d_f[i]) / 2) ** 4 - p.bores[i] ** 4) / (8 * p.d_b[i] ** 2) for i in BOTH]
    p.n_E = 30_000 * sqrt(p.c_a * (1 / mu[0] + 1 / mu[1])) / (pi * p.z[0])
    p.N_S = 0.85 if w >= 100 else 0.5 + 0.35 * sqrt(w / 100)
    C_2, C_3 = (0.34, 0.23) if p.e_g <= 2 else (0.57 / (p.e_g - 0.3), 0.096 / (p.e_g - 1.56))
    B = abs(1 - c * p.relief / w) if p.relief and p.grade <= 5 else 1
    p.K_v = p.given_K_v or 1 + p.n / p.n_E * (0.32 * c * (f_pb - y_p) / w + C_2 * c * (f_fa - y_f) / w + C_3 * B)
    t = max(p.b / max((p.d_a[i] - p.d_f[i]) / 2 for i in BOTH), 3)
    p.K_Fb = p.K_Hb ** (t**2 / (1 + t + t**2))
    A = 0.4 * p.c_a * (max(f_pb, f_fa) - y_p) / (w * p.K_v * p.K_Hb)
    K = p.e_g / 2 * (0.9 + A) if p.e_g <= 2 else 0.9 + A * sqrt(2 * (p.e_g - 1) / p.e_g)
    p.K_Ha, p.K_Fa = within(K, 1, p.e_g / (p.e_a * p.Z_e**2)), within(K, 1, p.e_g / (0.25 * p.e_a + 0.75))


def contact_stress(p, i):
    u, Z_H = p.z[1] / p.z[0], sqrt(2 * cos(p.h_b) / tan(p.a_w)) / cos(p.a_t)
    Z_E = 1 / sqrt(pi * sum((1 - nu**2) / E for nu, E in zip(p.nu, p.E, strict=True)))
    nominal = Z_H * Z_E * p.Z_e / sqrt(cos(p.h)) * sqrt(p.F_t * (u + 1) / (p.d[0] * p.b * u))
    M = tan(p.a_w) / sqrt((p.tan_a[i] - 2 * pi / p.z[i]) * (p.tan_a[1 - i] - (p.e_a - 1) * 2 * pi / p.z[1 - i]))
    return max(1, M - p.e * (M - 1)) * nominal * sqrt(p.K_A * p.K_g * p.K_v * p.K_Hb * p.K_Ha)


def root_section(p, i):
    """Y_F, Y_S and q_s."""
    z, x, a = p.z_n[i], p.x[i], p.a
    E, G = pi / 4 - p.h_f[i] * tan(a) - p.rho * (1 - sin(a)) / cos(a), p.rho - p.h_f[i] + x
    H, theta = 2 / z * (pi / 2 - E) - pi / 3, pi / 6
    for _ in range(40):
        theta = 2 * G / z * tan(theta) - H
    Q = G / cos(theta) - p.rho
    s_F, rho_F = z * sin(pi / 3 - theta) + sqrt(3) * Q, p.rho + 2 * G**2 / (cos(theta) * (z * cos(theta) ** 2 - 2 * G))
    r_b, r_a = z * cos(a) / 2, (z + (p.d_a[i] - p.d[i]) / p.m) / 2
    r_e = sqrt((sqrt(r_a**2 - r_b**2) - pi * cos(a) * (p.e_a / cos(p.h_b) ** 2 - 1)) ** 2 + r_b**2)
    a_e = acos(r_b / r_e)
    gamma = (pi / 2 + 2 * x * tan(a)) / z + inv(a) - inv(a_e)
    h_F = r_e * (cos(gamma) - sin(gamma) * tan(a_e - gamma)) - (z * cos(pi / 3 - theta) + Q) / 2
    L, q_s = s_F / h_F, s_F / (2 * rho_F)
    return 6 * h_F * cos(a_e - gamma) / (s_F**2 * cos(a)), (1.2 + 0.13 * L) * q_s ** (1 / (1.21 + 2.3 / L)), q_s


def root_stress(p, i):
    Y_F, Y_S, _ = root_section(p, i)
    nominal = p.F_t / (p.b * p.m) * Y_F * Y_S * (1 - p.e * min(p.beta, 30) / 120) * p.Y_B * p.Y_DT
    rims = [(p.d_f[i] - p.bores[i]) / 2] + [p.rim] * (p.rim is not None and p.z[i] >= p.z[1 - i])
    backup = min(rims) / (p.m * (1 + p.h_f[i]))
    nominal *= 1.6 * log(2.242 / backup) if backup < 1.2 else 1
    return nominal * p.K_A * p.K_g * p.K_v * p.K_Fb * p.K_Fa


def limit_at(cycles, curve, at_knee, at_static=1):
    """The life factor, times the others, which go from `at_knee` to `at_static` as the life shortens."""
    static, *_, knee, _ = curve
    return in_logs(curve, cycles) * in_logs({static: at_static, knee: at_knee}, cycles)


def contact_limit(p, i, cycles):
    own, lower = p.steels[i], min(made.contact for made in p.steels)
    C, power = (
        (0.83, 0.15)
        if lower < 850
        else (0.91, 0.08)
        if lower > 1200
        else (lower / 4375 + 0.6357, 0.32 - 0.0002 * lower)
    )
    rho = tan(p.a_w) / 2 * p.d_b[0] * p.d_b[1] / sum(p.d_b)
    Z_L, Z_v = C + 4 * (1 - C) / (1.2 + 134 / p.oil) ** 2, C + 0.02 + 2 * (1 - C - 0.02) / sqrt(0.8 + 32 / p.v)
    Z_R, Z_W = (3 / (sum(p.Rz) / 2 * (10 / rho) ** (1 / 3))) ** power, 1
    if not own.hard and p.steels[1 - i].hard and p.z[i] > p.z[1 - i]:
        R_H = p.Rz[1 - i] * (10 / rho) ** 0.33 * (p.Rz[1 - i] / p.Rz[i]) ** 0.66 / (p.oil * p.v / 1500) ** 0.33
        Z_W = max(1, (1.2 - (within(own.brinell, 130, 470) - 130) / 1700) * (3 / within(R_H, 3, 16)) ** 0.15)
    return own.contact * p.Z_X * limit_at(cycles, SOME_PITTING if p.pitting else NO_PITTING, Z_L * Z_v * Z_R * Z_W)


def root_limit(p, i, cycles):
    own, (_, Y_S, q_s) = p.steels[i], root_section(p, i)
    layer = 0.003 if own.hard else along(SLIP_LAYERS, own.strength)
    Y_d = (1 + sqrt(0.2 * layer * (1 + 2 * q_s))) / (1 + sqrt(1.2 * layer))
    Y_R = 1.674 - 0.529 * (p.root_Rz[i] + 1) ** 0.1
    Y_X = within(1.05 - 0.01 * p.m, 0.8, 1) if own.hard else within(1.03 - 0.006 * p.m, 0.85, 1)
    curve, static = (HARD_ROOT, 0.44 * Y_S + 0.12) if own.hard else (SOFT_ROOT, Y_d)
    return 2 * own.root * p.Y_M * limit_at(cycles, curve, Y_d * Y_R * Y_X, static)


def by_the_method(**changes):
    p = SimpleNamespace(**USUAL | changes)
    geometry(p)
    load_factors(p)
    return p


def by_the_package(p):
    def each(values, unit):
        return [value * unit for value in values]

    def optional(value, unit):
        return value and value * unit

    form = {"helix_angle": f"{p.beta} deg", "profile_shift": p.x, "clearance": [h_f - 1 for h_f in p.h_f]}
    factors = {"application_factor": p.K_A, "load_sharing_factor": p.K_g, "face_load_factor": p.K_Hb}
    if p.given_K_v:
        factors |= {"dynamic_factor": p.given_K_v, "rim_factor": p.Y_B, "deep_tooth_factor": p.Y_DT}
        factors |= {"mean_stress_factor": p.Y_M, "contact_size_factor": p.Z_X}
    nominal = nominal_stresses(
        cylindrical_pair(p.z, p.m * MM, f"{p.alpha} deg", **form),
        f"{p.torque} N*m",
        p.b * MM,
        root_radius=p.rho,
        elastic_modulus=each(p.E, MPA),
        poisson_ratio=p.nu,
        factors=factors,
    )
    materials = [
        Material(made.treatment, made.contact * MPA, made.root * MPA, optional(made.strength, MPA), made.brinell)
        for made in p.steels
    ]
    errors = (optional(value, UM) for value in (p.f_pb, p.f_fa, p.relief))
    blank = each(p.bores, MM), optional(p.web, MM), optional(p.rim, MM)
    making = Making(p.grade, *errors, each(p.Rz, UM), each(p.root_Rz, UM), *blank)
    running = {"speed": f"{p.n} rpm", "life": f"{p.hours} h", "viscosity": f"{p.oil} cSt", "some_pitting": p.pitting}
    return gear_rating(nominal, materials, making, **running)


@pytest.mark.parametrize("name", PAIRS)
def test_stresses_and_limits_are_those_of_the_method(name):
    p = by_the_method(**PAIRS[name])
    found = by_the_package(p)
    stiffness = found.influences.mesh_stiffness, found.influences.face_mesh_stiffness
    assert [part.m_as("N/(mm*um)") for part in stiffness] == pytest.approx([p.c_a, 0.85 * p.c_a])
    assert found.influences.load_factors.dynamic_factor - 1 == pytest.approx(p.K_v - 1)
    assert found.influences.load_cycles == pytest.approx(p.cycles)
    for verdict, stress, limit in (
        (found.contact, contact_stress, contact_limit),
        (found.root, root_stress, root_limit),
    ):
        stresses, limits = np.array([[stress(p, i), limit(p, i, p.cycles[i])] for i in BOTH]).T
        assert [part.m_as("MPa") for part in verdict.stress] == pytest.approx(stresses)
        assert [part.m_as("MPa") for part in verdict.limit] == pytest.approx(limits)
        assert verdict.safety == pytest.approx(limits / stresses)


@pytest.mark.parametrize("torque", [60, 420])
def test_the_dynamic_factor_ends_where_resonance_begins(torque):
    p = by_the_method(torque=torque)
    below, above = (by_the_package(by_the_method(torque=torque, n=share * p.N_S * p.n_E)) for share in (0.999, 1.001))
    assert [one.influences.load_factors.dynamic_factor is None for one in (below, above)] == [False, True]


@pytest.mark.parametrize(
    "regimes",
    [
        [{"torque": 2100, "n": 100, "hours": 20}, {"torque": 1300, "hours": 400}, {"torque": 100}],
        [{"torque": 1050, "hours": 2e4}, {"torque": 980, "hours": 3e4}],
    ],
    ids=["before the knee", "beyond it"],
)
def test_a_duty_sums_the_damage_along_the_curves(regimes):
    pairs = [by_the_method(**regime) for regime in regimes]
    duty = duty_rating([by_the_package(p) for p in pairs])

    def damage(stress, limit, i, factor):
        def share(p):
            def margin(cycles):
                return limit(p, i, exp(cycles)) - factor * stress(p, i)

            return 0 if margin(30) > 0 else np.inf if margin(0) < 0 else p.cycles[i] / exp(brentq(margin, 0, 30))

        return sum(map(share, pairs))

    for found, method in ((duty.contact, (contact_stress, contact_limit)), (duty.root, (root_stress, root_limit))):
        for i in BOTH:
            assert found.damage[i] == pytest.approx(damage(*method, i, 1))
            assert damage(*method, i, found.safety[i] * 0.99999) < 1 < damage(*method, i, found.safety[i] * 1.00001)


@pytest.mark.parametrize(("place", "limits"), [(0, MODULES), (1, DIAMETERS), (2, WIDTHS)])
def test_tolerances_on_both_sides_of_every_range(place, limits):
    rows = [[4, 100, 30, grade] for grade in range(1, 13) for _ in range(2 * len(limits))]
    for row, size in zip(rows, [limit * share for limit in limits for share in (0.99, 1.01)] * 12, strict=True):
        row[place] = size
    *sizes, grades = np.transpose(rows)
    found = flank_tolerances(*(size * MM for size in sizes), grades)
    parts = found.single_pitch, found.profile_form, found.helix_slope
    assert np.transpose([part.m_as("um") for part in parts]) == pytest.approx(
        np.array([tolerances(*r) for r in rows]), nan_ok=True
    )
    outside = found.warnings[-1]
    assert outside.where.tolist() == [not limits[0] < size < limits[-1] for size in sizes[place]]


def test_a_limit_stays_in_its_range_through_the_noise_of_a_change_of_units():
    assert (
        flank_tolerances("3.5000000003 mm", "100 mm", "30 mm", 8).single_pitch.m_as("um")
        == tolerances(3.5, 100, 30, 8)[0]
    )


def test_the_equivalent_roughness_is_kept_within_3_to_16():
    assert [working_roughness(microns, 10, microns, 150, 10) for microns in (2, 9, 20)] == [3, 9, 16]


def test_the_fillet_angle_is_the_first_root_of_its_equation_where_there_is_one():
    def first_root(rate, offset):
        def excess(angle):
            return angle - rate * tan(angle) + offset

        peak = acos(sqrt(rate)) if rate > 0 else pi / 2
        return brentq(excess, 0, peak) if excess(0) < 0 < excess(peak) else np.nan

    rates, offsets = (grid.ravel() for grid in np.meshgrid(np.linspace(-0.6, 0.4, 41), np.linspace(-1.04, 0.1, 40)))
    with np.errstate(all="ignore"):
        found = fillet_angle(10 * rates, 20, offsets)
    assert found == pytest.approx(list(map(first_root, rates, offsets)), nan_ok=True)
