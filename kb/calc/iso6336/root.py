"""The root stress of ISO 6336-3:2006, method B, for external teeth."""

from typing import NamedTuple

import numpy as np

from kb.calc.checks import left_out, require
from kb.calc.declare import Symbol, equation
from kb.calc.gears import helical, involute
from kb.calc.gears import teeth as tooth_loads
from kb.calc.gears.meshing import Mesh
from kb.calc.gears.wheels import GEAR_NAMES
from kb.calc.iso6336 import root_section, symbols
from kb.calc.iso6336.contact import rated_ratio
from kb.calc.iso6336.factors import Ledger, OfGears, for_gears
from kb.calc.iso6336.root_section import RootSection, critical_section, thinning_to_fit
from kb.calc.iso6336.symbols import factor_symbol
from kb.calc.maths import absolute, cos, greater, lesser, log, pi, sin, tan
from kb.calc.shapes import Pair
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number

SYMBOLS_FROM = (symbols, root_section, helical, involute, tooth_loads)

FORM = Symbol("Y_F", k.NUMBER, msg("form factor"), (0.2, 20))
CORRECTION = Symbol("Y_S", k.NUMBER, msg("stress correction factor"), (0.2, 20))
HELIX_FACTOR = factor_symbol("Y_β", msg("helix factor for the root"))
RIM = factor_symbol("Y_B", msg("rim thickness factor"))
DEPTH = Symbol("h_t", k.LENGTH, msg("whole depth of the tooth"))
DEEP_TOOTH = factor_symbol("Y_DT", msg("deep tooth factor"))
NOMINAL_STRESS = Symbol("σ_F0", k.PRESSURE, msg("nominal root stress"), (0.05, 3500))
STRESS = Symbol("σ_F", k.PRESSURE, msg("root stress"))


# Of ISO 53's rack A, in modules.
_USUAL_RADIUS = 0.38
# Racks print their radii to two places, so a fully rounded one may seem not quite to fit.
_ROUNDING = 0.005
# In tooth depths: the method ends under the first, and a rim of the second is as good as solid.
_THINNEST_RIM, _SOLID_RIM = 0.5, 1.2


@equation("iso-root", RIM)
def rim_factor(depth: Number, rim_thickness: Number) -> Number:
    return 1.6 * log(2.242 * depth / rim_thickness)


@equation("iso-root", FORM)
def form_factor(arm: Number, load_angle: Number, chord: Number, pressure_angle: Number) -> Number:
    return 6 * arm * cos(load_angle) / (chord**2 * cos(pressure_angle))


@equation("iso-root", CORRECTION)
def stress_correction_factor(chord: Number, arm: Number, notch: Number) -> Number:
    return (1.2 + 0.13 * chord / arm) * notch ** (1 / (1.21 + 2.3 * arm / chord))


@equation("iso-root", HELIX_FACTOR)
def root_helix_factor(overlap: Number, helix_angle: Number) -> Number:
    return 1 - overlap * lesser(helix_angle, pi / 6) / (2 * pi / 3)


@equation("iso-root", NOMINAL_STRESS)
def nominal_root_stress(
    tangential: Number,
    form: Number,
    correction: Number,
    helix_factor: Number,
    rim: Number,
    deep_tooth: Number,
    loaded_width: Number,
    module: Number,
) -> Number:
    return tangential * form * correction * helix_factor * rim * deep_tooth / (loaded_width * module)


@equation("iso-root", STRESS)
def root_stress(
    nominal_stress: Number,
    application: Number,
    sharing: Number,
    dynamic: Number,
    root_face_load: Number,
    root_transverse_load: Number,
) -> Number:
    return nominal_stress * application * sharing * dynamic * root_face_load * root_transverse_load


class Rims(NamedTuple):
    """A bore of 0 is that of a solid gear. `thickness` is the larger gear's."""

    bores: Pair[Number] = Pair(0.0, 0.0)
    thickness: Number | None = None


class Roots(NamedTuple):
    """Of the external gears; but `virtual_teeth` are of both."""

    virtual_teeth: Pair[Number]
    sections: tuple[RootSection, ...]
    form: OfGears
    correction: OfGears
    helix_factor: Number
    rim: OfGears
    deep_tooth: Number


def _rack_radius(mesh: Mesh, dedendum: Number, given: Number | None) -> Number:
    """NaN where the rack has no room for it."""
    angle = mesh.tool.angle
    fitting = (pi / 4 - dedendum * tan(angle)) * cos(angle) / (1 - sin(angle))
    radius = given
    if radius is None:
        radius = greater(lesser(_USUAL_RADIUS * mesh.tool.height_module / mesh.module, fitting), 0)
    return left_out(radius, radius > fitting + _ROUNDING)


def _explain_gaps(mesh: Mesh, section: RootSection, place: int, ledger: Ledger) -> None:
    """Say why a section that a factor needs was not found."""
    no_rack, in_range = np.isnan(section.rack_radius), ~np.isnan(rated_ratio(mesh, ledger))
    ledger.warn(
        no_rack,
        msg(
            "the root stress of {gear} is left out: the root radius does not fit a basic rack of this depth and "
            "pressure angle; give a smaller root_radius or clearance",
            gear=GEAR_NAMES[place],
        ),
    )
    ledger.warn(
        np.isnan(section.arm + section.notch) & in_range & ~no_rack,
        msg(
            "the root stress of {gear} is left out: the method finds no critical section under the load; "
            "check profile_shift and root_radius, or give form_factor and stress_correction_factor",
            gear=GEAR_NAMES[place],
        ),
    )


def _form_factor(mesh: Mesh, section: RootSection, place: int, ledger: Ledger) -> Number:
    _explain_gaps(mesh, section, place, ledger)
    return form_factor(section.arm, section.load_angle, section.chord, mesh.tool.angle)


def _correction_factor(mesh: Mesh, section: RootSection, place: int, ledger: Ledger) -> Number:
    _explain_gaps(mesh, section, place, ledger)
    text = msg(
        "the root stress of {gear} is left out: its notch parameter is outside 1 to 8, the range of Y_S; "
        "check root_radius, or give stress_correction_factor",
        gear=GEAR_NAMES[place],
    )
    notch = ledger.leave_out(section.notch, (section.notch < 1) | (section.notch >= 8), text)
    return stress_correction_factor(section.chord, section.arm, notch)


def _thinnest_rim(mesh: Mesh, rims: Rims, place: int) -> Number:
    """By its bore or by its thickness. Infinite for a solid gear."""
    rim = np.where(rims.bores[place] > 0, mesh.roots[place] - rims.bores[place] / 2, np.inf)[()]
    if rims.thickness is None:
        return rim
    is_larger = mesh.tool.teeth[place] >= absolute(mesh.tool.teeth[1 - place])
    return lesser(rim, np.where(is_larger, rims.thickness, np.inf))


def _rim_factor(mesh: Mesh, rims: Rims, place: int, ledger: Ledger) -> Number:
    rim, depth = _thinnest_rim(mesh, rims, place), mesh.wheels[place].tip - mesh.roots[place]
    if np.all(is_solid := rim >= _SOLID_RIM * depth):
        return 1.0
    text = msg(
        "the root stress of {gear} is left out: its rim is thinner than half a tooth depth, outside the method's "
        "range; check rim_bore and rim_thickness, or give rim_factor",
        gear=GEAR_NAMES[place],
    )
    rim = ledger.leave_out(lesser(rim, _SOLID_RIM * depth), rim < _THINNEST_RIM * depth * (1 - 1e-9), text)
    return np.where(is_solid, 1.0, rim_factor(depth, rim))[()]


def roots_of(
    mesh: Mesh, overlap: Number, dedenda: OfGears, radii: Pair[Number] | None, rims: Rims, ledger: Ledger
) -> Roots:
    gears, teeth, thinned = 1 if mesh.internal else 2, mesh.virtual_teeth, thinning_to_fit(mesh)
    ledger.warn(
        mesh.internal, msg("the root strength of the internal gear is not rated, as we have no verified method for it")
    )
    for bore, root in zip(rims.bores[:gears], mesh.roots, strict=False):
        require(bore < 2 * root, "rim_bore", msg("must be less than the root diameter"))

    def cut_by_rack(place: int) -> RootSection:
        radius = _rack_radius(mesh, dedenda[place], None if radii is None else radii[place])
        return critical_section(mesh, place, teeth[place], dedenda[place], radius, thinned)

    sections = for_gears(cut_by_rack, gears)
    return Roots(
        teeth,
        sections,
        ledger.of_gears("form_factor", lambda at: _form_factor(mesh, sections[at], at, ledger), gears),
        ledger.of_gears(
            "stress_correction_factor", lambda at: _correction_factor(mesh, sections[at], at, ledger), gears
        ),
        ledger.of_pair("root_helix_factor", lambda: root_helix_factor(overlap, mesh.helix.angle)),
        ledger.of_gears("rim_factor", lambda at: _rim_factor(mesh, rims, at, ledger), gears),
        ledger.of_pair("deep_tooth_factor"),
    )
