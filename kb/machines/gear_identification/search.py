"""Ranks the standard tooth forms against the readings of one gear, in metres and radians."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kb.calc.declare import unrecorded
from kb.calc.gears import helical, involute
from kb.machines.gear_identification.advice import Rivals
from kb.machines.gear_identification.fit import Floats, Forms, Readings, fit_forms
from kb.machines.gear_identification.tooth_forms import ANGLES, StandardForms, clearance_at, tractor_gears

# Sums of squared standard deviations, beyond which a form or a tractor's gear does not fit.
_NO_FIT, _NOT_THAT_GEAR = 16.0, 11.0
# No form is tried that needs a larger shift than this, and one with pointed teeth is this much less likely.
_LARGEST_SHIFT, _POINTED = 3.0, 0.01
# The share of gears whose module is in no series, and the steps, in reading errors, at which such modules are tried.
_UNLISTED, _STEPS = 0.03, np.linspace(-1.5, 1.5, 13)
# The book prints addenda to 0.1 mm or better.
_PRINTED_SHIFT = 0.01


class Unlisted(NamedTuple):
    """The best module that is in no series, and the likelihood of all such."""

    module: float
    angle: float
    likelihood: float


class Ranking(NamedTuple):
    """`evidence` is the log of the chance of the readings, over all the forms that fit."""

    rivals: Rivals
    is_inch: NDArray[np.bool_]
    unlisted: Unlisted | None
    evidence: float

    @property
    def likelier_unlisted(self) -> Unlisted | None:
        """The module in no series, if that is likelier than any standard gear."""
        unlisted = self.unlisted
        return unlisted if unlisted and unlisted.likelihood > self.rivals.likelihoods.max(initial=0) else None


def _within_reach(readings: Readings, forms: Forms) -> NDArray[np.bool_]:
    near = np.ones(forms.module.shape, bool)
    for reading, nominal in (
        (readings.tip, forms.tip_diameter(readings)),
        (readings.root, forms.root_diameter(readings)),
        (readings.spans[0] if readings.spans else None, forms.span(readings, readings.spanned)),
    ):
        if reading is not None:
            near &= np.abs(reading - np.abs(nominal)) < 2 * _LARGEST_SHIFT * forms.module + 4 * readings.error
    return near


def _pointed(readings: Readings, forms: Forms, shifts: Floats) -> NDArray[np.bool_]:
    teeth, tip = readings.side * readings.teeth, forms.tip_diameter(readings, shifts) / 2
    with unrecorded(), np.errstate(invalid="ignore", divide="ignore"):
        transverse = helical.transverse_angle(forms.angle, readings.helix)
        base = helical.base(helical.radius(forms.module, teeth, readings.helix), transverse)
        half_angle = helical.half_angle(shifts, forms.angle, teeth, transverse)
        return np.asarray(involute.tip_thickness(tip, half_angle, base) < 0)


def _unlisted_forms(readings: Readings, standard: Forms) -> Forms:
    """Modules about that which the base pitch gives, weighted as if any module were as likely as its neighbours."""
    spans, rows = readings.spans, []
    pitch = (spans[-1] - spans[0]) / (len(spans) - 1)
    known = np.unique(standard.angle)
    for degrees, share in ({float(np.degrees(known[0])): 1.0} if known.size == 1 else ANGLES["metric"]).items():
        angle = np.radians(degrees)
        middle = pitch / (np.pi * np.cos(angle))
        modules = middle * np.exp(_STEPS * min(np.pi * readings.error / pitch + 0.002, 0.1))
        nearby = standard.weight[np.abs(np.log(standard.module / middle)) < 0.5].sum() or standard.weight.mean()
        weight = _UNLISTED * share * nearby * np.log(modules[1] / modules[0])
        rows += [(module, angle, module, clearance_at(degrees), weight) for module in modules]
    return Forms(*np.transpose(rows))


def rank_forms(readings: Readings, standard: StandardForms) -> Ranking:
    """The forms that fit, likeliest first."""
    near = np.flatnonzero(_within_reach(readings, standard.forms))
    forms = standard.forms.taken(near)
    # Only two spans can show that a module is in no series.
    if len(readings.spans) > 1:
        forms = Forms(*map(np.concatenate, zip(forms, _unlisted_forms(readings, standard.forms), strict=True)))
    fit = fit_forms(readings, forms)
    evidence = fit.evidence + np.log(_POINTED) * _pointed(readings, forms, fit.shift)
    fits = np.flatnonzero(fit.surprise < _NO_FIT)
    fits = fits[np.argsort(-evidence[fits], kind="stable")]
    likelihoods = np.exp(evidence[fits] - evidence[fits[:1]])
    likelihoods /= likelihoods.sum()
    listed, unlisted = fits < near.size, None
    if not listed.all():
        best = fits[~listed][0]
        unlisted = Unlisted(float(forms.module[best]), float(forms.angle[best]), float(likelihoods[~listed].sum()))
    fitting = fits[listed]
    rivals = Rivals(forms.taken(fitting), fit.shift[fitting], fit.shortfall[fitting], likelihoods[listed])
    return Ranking(rivals, standard.is_inch[near[fitting]], unlisted, float(np.logaddexp.reduce(evidence[fits])))


def tractor_gears_like(readings: Readings, degrees: float | None) -> tuple[str, ...]:
    """The ids of the catalogue's gears that the readings could be of, the nearest first."""
    if readings.helix or readings.side < 0:
        return ()
    gears = tractor_gears(readings.teeth)
    fit = fit_forms(readings, gears.forms, (gears.shifts, _PRINTED_SHIFT))
    fits = (fit.surprise < _NOT_THAT_GEAR) & (degrees is None or np.isclose(np.degrees(gears.forms.angle), degrees))
    return tuple(gears.ids[place] for place in np.argsort(-fit.evidence, kind="stable") if fits[place])
