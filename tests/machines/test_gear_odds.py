"""How likely each tooth form is, given a gear's readings.

The weights and widths are our own judgement, and no source can confirm them; they are only stated here again.
What is computed from them is checked by another route: all the readings as one normal vector, with no updating.
"""

from itertools import product
from math import atan, cos, exp, log, pi, radians, sin, sqrt, tan

import numpy as np
import pytest
from scipy.special import logsumexp

from kb.machines.gear_identification import tooth_forms
from kb.machines.gear_identification.fit import Forms, Readings, fit_forms
from kb.machines.gear_identification.search import _within_reach, rank_forms, tractor_gears_like
from kb.machines.gear_identification.tooth_forms import StandardForms, standard_forms
from kb.units.tooth_sizes import size_name

MM = 1e-3
# Each mode is a weight, a mean and a standard deviation.
TIP_LOSS = [(0.08, -0.08, 0.06), (0.4, 0, 0.005), (0.28, 0.025, 0.02), (0.16, 0.1, 0.06), (0.08, 0.3, 0.15)]
ROOT_LOSS = [(0.6, 0, 0.012), (0.4, 0.02, 0.09)]
WEAR = [(0.15, 0, 0.004), (0.37, 0.025, 0.013), (0.3, 0.06, 0.022), (0.15, 0.125, 0.04), (0.03, 0.25, 0.07)]
WHOLE, ACROSS = [(0.3, 0, 0)], [(0.45, pi**2 / 8, 0.03), (0.25, 1.6, 0.5)]
METRIC_ANGLES = {20: 0.78, 14.5: 0.06, 15: 0.06, 25: 0.05, 22.5: 0.02, 17.5: 0.015, 28: 0.01, 30: 0.005}
INCH_ANGLES = {20: 0.52, 14.5: 0.3, 25: 0.12, 22.5: 0.035, 17.5: 0.02, 15: 0.005}


def form(module, angle=20, height=None, clearance=0.25, weight=1.0):
    return module * MM, radians(angle), (height or module) * MM, clearance, weight


def forms(*rows):
    return Forms(*np.transpose(rows))


def sizes(z, helix, tooth, shift, counts):
    """The tip, the root and the spans of a new gear. A ring's teeth are negative, and so are its sizes."""
    m, angle, height, clearance, _ = tooth
    middle, transverse = m * z / cos(helix) + 2 * shift * m, atan(tan(angle) / cos(helix))
    arcs = [np.sign(z) * pi * (k - 0.5) + z * (tan(transverse) - transverse) for k in counts]
    spans = [m * cos(angle) * arc + 2 * shift * m * sin(angle) for arc in arcs]
    return np.array([middle + 2 * height, middle - 2 * height * (1 + clearance), *spans])


def read(z, tooth, shift=0.0, losses=(0, 0, 0, 0), *, helix=0, first=3, error=0.02, diameters=None):
    """`losses` are in mm, off the tip, the root and each span. None leaves a diameter unread."""
    new = sizes(z, radians(helix), tooth, shift, range(first, first + len(losses) - 2))
    tip, root, *spans = (
        None if loss is None else abs(size - loss * MM) for size, loss in zip(new, losses, strict=True)
    )
    return Readings(abs(z), np.sign(z), radians(helix), tip, root, first, tuple(spans), error * MM, diameters)


def explanations(r, tooth, shifts=None, tip_loss=TIP_LOSS):
    """For each choice of modes: which mode of the shift, the log of the odds, the shift, the shortfall, and χ²."""
    m, angle, height, _, weight = tooth
    z, count, taken = r.side * r.teeth, len(r.spans), [r.tip is not None, r.root is not None]
    unshifted = 0.6 if m < 2 * MM else 0.5
    shifts = shifts or [(unshifted, 0, 0), (1 - unshifted, r.side * min(4 / r.teeth, 0.4), 0.35)]
    odd = {None: WHOLE + ACROSS, "whole": WHOLE, "across": ACROSS}[r.diameters] if r.teeth % 2 else WHOLE
    mixtures = [
        modes if used else [(1, 0, 0)] for modes, used in zip((tip_loss, ROOT_LOSS, WEAR), (*taken, count), strict=True)
    ]
    modes = np.array(list(product(shifts, odd, *mixtures)))
    (_, x, x_sd), (_, short, short_sd), (_, tip, tip_sd), (_, root, root_sd), (_, wear, wear_sd) = modes.transpose(
        1, 2, 0
    )[..., None]
    short, short_sd, scale = short / z**2, short_sd / z**2, sqrt(m * 4 * MM)
    is_tip, is_root, is_span = (np.array([0, 1, *[2] * count]) == kind for kind in range(3))
    seen = r.side * np.array([r.tip or 0, r.root or 0, *r.spans])
    per_shift = 2 * m * np.where(is_span, sin(angle), 1)
    expected = sizes(z, r.helix, tooth, 0, r.spanned + np.arange(count)) + per_shift * x
    of_tip = np.where(tip < 0, MM, m)
    expected -= is_tip * of_tip * tip + is_root * 2 * height * root + is_span * scale * wear
    alone = r.error**2 + is_tip * (of_tip * tip_sd) ** 2 + is_root * (2 * height * root_sd) ** 2
    alone = alone + np.where(is_span, (0.1 * scale * wear) ** 2 + (0.002 * m) ** 2, (short_sd * seen) ** 2)
    shared = (common[:, :, None] * common[:, None] for common in (per_shift * x_sd, is_span * scale * wear_sd))
    used = np.array([*taken, *[True] * count])
    covariance = (alone[:, None] * np.eye(count + 2) + sum(shared))[:, used][:, :, used]
    residual = (seen / (1 - short * ~is_span) - expected)[:, used]
    pull = np.linalg.solve(covariance, residual[..., None])[..., 0]
    squares = (residual * pull).sum(axis=1)
    odds = np.log(weight * modes[:, :, 0].prod(axis=1)) - (squares + np.linalg.slogdet(covariance)[1]) / 2
    return x_sd[:, 0] > 0, odds, x[:, 0] + x_sd[:, 0] ** 2 * (pull @ per_shift[used]), short[:, 0], squares


def evidence(readings, tooth):
    return logsumexp(explanations(readings, tooth)[1])


FOUR = form(4, weight=0.7)
READINGS = [
    read(24, FOUR, 0.3, (0.1, 0.05, 0.1, 0.13)),
    read(24, FOUR, 0, (0.02, 0, 0.01, 0.02, 0.05)),
    read(9, FOUR, 0.5, (0.9, 0.4, 0.9, 1.1), first=2),
    read(15, FOUR, 0.2, (0.4, None, 0.3), diameters="across"),
    read(31, FOUR, 0.02, (None, 0.3), diameters="whole", helix=17),
    read(-61, FOUR, -0.2, (0.5, 0.2, 0.25, 0.2), first=7, helix=12, error=0.05),
    read(40, FOUR, 0.1, (None, None, 0.5, 0.45), first=5),
]


@pytest.mark.parametrize("readings", READINGS)
def test_the_fit_is_that_of_one_normal_vector(readings):
    tried = [FOUR, form(4, 22.5, 3.2, 0.2, 0.1), form(25.4 / 6.5, 14.5, clearance=0.157), form(1.75), form(2)]
    for tooth, *found in zip(tried, *fit_forms(readings, forms(*tried)), strict=True):
        shifted, odds, shifts, shortfalls, squares = explanations(readings, tooth)
        likelier = max((shifted, ~shifted), key=lambda chosen: logsumexp(odds[chosen]))
        best = np.where(likelier, odds, -np.inf).argmax()
        assert found == pytest.approx([logsumexp(odds), shifts[best], shortfalls[best], squares.min()], abs=1e-8)


def weights(system):
    """By name and angle: the weight and the clearance."""
    standard = standard_forms(system, None)
    return {
        (str(size_name(module, height, is_inch)), round(np.degrees(angle), 6)): (weight, clearance)
        for module, angle, height, clearance, weight, is_inch in zip(*standard.forms, standard.is_inch, strict=True)
    }


def test_the_weights_of_sizes_and_angles():
    metric = {"m 4": 1, "m 3.5": 0.7, "m 4.25": 0.3, "m 10.5": 0.1, "m 4/3.2": 0.15, "m 5/3.75": 0.35}
    metric |= {"m 4.5/3.6": 0.7 * 0.35, "m 5.25/3.75": 0.1 * 0.35}
    metric |= {"m 1.375": 0.3, "m 1.25": 1, "m 1.75": 0.7}
    inch = {"6 DP": 0.6, "7 DP": 0.4, "3.5 DP": 0.12, "7.3 DP": 0.1, "6 DP stub": 0.6 * 0.15, "4/5 DP": 0.6 * 0.35}
    inch |= {"3/4 DP": 0.06, "6/7 DP": 0.06, "6/8 DP": 0.06, "14/16 DP": 0.04, "8/10 DP": 0.6 * 0.15}
    for system, named, angles in (("metric", metric, METRIC_ANGLES), ("inch", inch, INCH_ANGLES)):
        found = weights(system)
        assert {angle for _, angle in found} == set(angles)
        for (name, weight), (angle, share) in product(named.items(), angles.items()):
            rarity = 0.2 if angle < 20 and ("/" in name or "stub" in name) else 1
            assert found[name, angle] == pytest.approx((weight * share * rarity, 0.157 if angle == 14.5 else 0.25))
    assert not {("2/3 DP", 20), ("15/16 DP", 20), ("6/9 DP", 20)} & set(found)


def test_a_known_angle_keeps_the_weights_of_the_sizes():
    for degrees, stub in ((20, 0.15), (21, 0.15), (19.5, 0.15 * 0.2)):
        known = standard_forms("metric", degrees).forms
        assert np.degrees(known.angle) == pytest.approx(degrees)
        assert known.weight[np.isclose(known.module, 4 * MM)] == pytest.approx([1, stub])


def test_a_racks_clearance_is_in_its_own_addenda(monkeypatch):
    stub = {"pressure_angle": 20, "addendum": 0.8, "dedendum": 1}
    monkeypatch.setattr(tooth_forms, "records", lambda _: {"stub": stub})
    assert tooth_forms.clearance_at(20) == pytest.approx(0.25)


def test_a_form_is_tried_up_to_a_shift_of_three_and_four_reading_errors():
    losses = np.array([-1.001, -0.999, 0.999, 1.001]) * (6 * 4 + 4 * 0.5)
    tried = [_within_reach(read(30, FOUR, 0, (loss, None), error=0.5), forms(FOUR))[0] for loss in losses]
    assert tried == [False, True, True, False]


def standard(*rows):
    return StandardForms(forms(*rows), np.arange(len(rows)) % 2 == 1)


@pytest.mark.parametrize("losses", [(0, None), (None, 0), (None, None, 0)])
@pytest.mark.parametrize(("teeth", "error"), [(30, 0.02), (-80, 0.02), (30, 9)])
def test_every_form_within_four_deviations_is_ranked_by_its_odds(losses, teeth, error):
    readings = read(teeth, FOUR, 0, losses, error=error, first=4)
    # Each tooth is too low to come to a point.
    tried = [form(module, 17.5, module / 3) for module in 4 * np.exp(np.linspace(-1.2, 1.2, 601))]
    fit = fit_forms(readings, forms(*tried))
    fits = np.flatnonzero(fit.surprise < 16)
    order, found = fits[np.argsort(-fit.evidence[fits])], rank_forms(readings, standard(*tried))
    assert found.rivals.forms.module == pytest.approx([tried[place][0] for place in order])
    assert found.evidence == pytest.approx(logsumexp(fit.evidence[fits]))
    assert found.rivals.likelihoods == pytest.approx(np.exp(fit.evidence[order] - found.evidence))
    assert found.is_inch.tolist() == (order % 2 == 1).tolist()


@pytest.mark.parametrize(("teeth", "helix"), [(12, 0), (10, 25)])
def test_pointed_teeth_are_a_hundred_times_less_likely(teeth, helix):
    transverse, seen = atan(tan(radians(20)) / cos(radians(helix))), set()
    for shift in np.arange(0.7, 1.1, 0.02):
        readings = read(teeth, FOUR, shift, (0, 0), helix=helix)
        found = rank_forms(readings, standard(FOUR))
        [x] = found.rivals.shifts
        at_tip = np.arccos(cos(transverse) / (1 + 2 * (1 + x) * cos(radians(helix)) / teeth))
        half = (pi / 2 + 2 * x * tan(radians(20))) / teeth + tan(transverse) - transverse - tan(at_tip) + at_tip
        assert found.evidence == pytest.approx(evidence(readings, FOUR) + log(0.01 if half < 0 else 1))
        seen.add(half < 0)
    assert seen == {True, False}


@pytest.mark.parametrize(
    ("listed", "error", "nearby"),
    [
        ([form(4.1, weight=0.7), form(2.6, weight=0.2), form(2.4, weight=0.4), form(7, weight=0.9)], 0.1, 0.9),
        ([form(4.1, weight=0.7), form(4, 25, weight=0.2)], 0.5, 0.9),
        ([form(9, 25, weight=0.7), form(12, 25, weight=0.2)], 0.02, 0.45),
    ],
    ids=["one angle", "any angle", "no module near"],
)
@pytest.mark.parametrize("spans", [2, 3])
def test_modules_of_no_series_weigh_three_hundredths_of_their_neighbours(listed, error, nearby, spans):
    """Thirteen are tried about the one that the base pitch gives."""
    readings = read(30, form(4.05), 0.1, (None, None, *[0.1] * spans), error=error)
    pitch = pi * 4.05 * cos(radians(20))
    step, angles = min(pi * error / pitch + 0.002, 0.1) / 4, {np.degrees(tooth[1]) for tooth in listed}
    others = [
        form(pitch / (pi * cos(radians(angle))) * exp(place * step), angle, weight=0.03 * share * nearby * step)
        for angle, share in (METRIC_ANGLES if len(angles) > 1 else dict.fromkeys(angles, 1)).items()
        for place in range(-6, 7)
    ]
    fit = fit_forms(readings, forms(*others, *listed))
    odds = np.exp(fit.evidence) * (fit.surprise < 16)
    best = others[odds[: len(others)].argmax()]
    found = rank_forms(readings, standard(*listed))
    assert found.unlisted == pytest.approx((*best[:2], odds[: len(others)].sum() / odds.sum()))
    assert found.evidence == pytest.approx(log(odds.sum()))


@pytest.mark.parametrize(
    ("name", "teeth", "tooth", "addendum"),
    [("kd-35.z2", 26, form(5, 20, 3.75, 8.5 / 3.75 - 2), 5), ("stalinets-80.z", 22, form(7, 20, 7, 0.2), 7)],
)
def test_a_tractors_gear_is_named_as_far_as_its_drawing_allows(name, teeth, tooth, addendum):
    """Its sizes are those of the book's table 6. Its tips may be worn, but were not shortened."""
    shift, named = (addendum * MM - tooth[2]) / tooth[0], set()
    for losses in [(loss, None) for loss in np.arange(-0.8, 2.4, 0.04)] + [(0, loss) for loss in np.arange(2, 5, 0.2)]:
        readings = read(teeth, tooth, shift, losses)
        fits = explanations(readings, tooth, [(1, shift, 0.01)], TIP_LOSS[:-1])[4].min() < 11
        assert (name in tractor_gears_like(readings, None)) == fits
        named.add(fits)
    assert named == {True, False}
    readings = read(teeth, tooth, shift)
    assert tractor_gears_like(readings, 20) == (name,)
    assert tractor_gears_like(readings, 25) == tractor_gears_like(readings._replace(helix=1e-3), None) == ()


def test_the_likeliest_tractors_gear_comes_first():
    """Both have 31 teeth of 7 DP. Their addenda are 3.6 and 2.9 mm, and their depths 8.9 and 8.35 mm."""
    names = "farmall-h.z3", "oliver-70.z2"
    for dedendum, expected in ((8.9 - 3.6, names), (8.35 - 2.9, names[::-1])):
        readings = read(31, form(25.4 / 7, clearance=dedendum * 7 / 25.4 - 1), losses=(None, 0))
        assert tractor_gears_like(readings, None) == expected


def test_both_gears_of_a_pair_with_equal_teeth_are_named():
    assert tractor_gears_like(read(35, form(25.4 / 7), losses=(0, None)), None) == ("farmall-h.z4", "farmall-h.z4'")
