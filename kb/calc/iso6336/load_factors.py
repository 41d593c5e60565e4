"""The load factors of ISO 6336:2006, method B."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from kb.calc import common
from kb.calc.checks import left_out
from kb.calc.declare import Symbol, equation, stated
from kb.calc.gear_making import Making
from kb.calc.gears import helical, involute
from kb.calc.gears import teeth as tooth_loads
from kb.calc.iso6336 import dynamic, stiffness, symbols
from kb.calc.iso6336.dynamic import (
    Deviations,
    Resonance,
    below_resonance,
    deviations_of,
    relief_of,
    resonance_of,
    resonates,
)
from kb.calc.iso6336.factors import LackingError, Ledger, all_found, needed
from kb.calc.iso6336.stiffness import (
    Stiffness,
    stiffness_of,
)
from kb.calc.iso6336.symbols import ROOT_FACE_LOAD, ROOT_TRANSVERSE_LOAD, SPECIFIC_LOAD, TRANSVERSE_LOAD, VELOCITY
from kb.calc.iso6336.teeth import Loaded
from kb.calc.maths import greater, lesser, sqrt
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number

SYMBOLS_FROM = (symbols, stiffness, dynamic, helical, involute, tooth_loads, common)

UNBOUNDED_LOAD = Symbol("K_α", k.NUMBER, msg("transverse load factor before its limits are applied"))
SLENDERNESS = Symbol("t_b", k.NUMBER, msg("face width over tooth depth, at least 3"))
MISFIT = Symbol("A_α", k.NUMBER, msg("deviation of the teeth relative to their deflection"))


@equation("iso-load", VELOCITY, in_radians=True)
def pitch_line_speed(speed: Number, radius_1: Number) -> Number:
    return speed * radius_1


@equation("iso-load", SPECIFIC_LOAD)
def specific_load(tangential: Number, application: Number, sharing: Number, loaded_width: Number) -> Number:
    return tangential * application * sharing / loaded_width


@equation("iso-distribution", SLENDERNESS)
def slenderness(loaded_width: Number, tip_1: Number, root_1: Number, tip_2: Number, root_2: Number) -> Number:
    return greater(loaded_width / greater(tip_1 - root_1, tip_2 - root_2), 3)


@equation("iso-distribution", ROOT_FACE_LOAD)
def root_face_load(face_load: Number, slenderness: Number) -> Number:
    return face_load ** (slenderness**2 / (1 + slenderness + slenderness**2))


@equation("iso-distribution", MISFIT)
def relative_misfit(
    mesh: Number,
    pitch_deviation: Number,
    profile_deviation: Number,
    pitch_allowance: Number,
    specific_load: Number,
    dynamic: Number,
    face_load: Number,
) -> Number:
    return (
        0.4
        * mesh
        * (greater(pitch_deviation, profile_deviation) - pitch_allowance)
        / (specific_load * dynamic * face_load)
    )


@stated("iso-distribution", UNBOUNDED_LOAD, "K_α = ε_γ·(0.9 + A_α)/2 (ε_γ ≤ 2), 0.9 + A_α·√(2·(ε_γ − 1)/ε_γ) (ε_γ > 2)")
def unbounded_load(total_ratio: Number, misfit: Number) -> Number:
    over = greater(total_ratio, 2)
    return np.where(total_ratio <= 2, total_ratio * (0.9 + misfit) / 2, 0.9 + misfit * sqrt(2 * (over - 1) / over))[()]


@equation("iso-distribution", TRANSVERSE_LOAD)
def transverse_load(unbounded_load: Number, total_ratio: Number, contact_ratio: Number, ratio_factor: Number) -> Number:
    return greater(1, lesser(unbounded_load, total_ratio / (contact_ratio * ratio_factor**2)))


@equation("iso-distribution", ROOT_TRANSVERSE_LOAD)
def root_transverse_load(unbounded_load: Number, total_ratio: Number, contact_ratio: Number) -> Number:
    return greater(1, lesser(unbounded_load, total_ratio / (0.25 * contact_ratio + 0.75)))


class Loads(NamedTuple):
    application: Number
    sharing: Number
    dynamic: Number
    face: Number
    transverse: Number
    root_face: Number
    root_transverse: Number


class Loading:
    """Finds the load factors. `stiffness`, `deviations` and `resonance` stay None unless a factor needs them."""

    def __init__(self, loaded: Loaded, speed: Number | None, making: Making, hardened: bool, ledger: Ledger) -> None:
        self.teeth, self.mesh, self.force = loaded.teeth, loaded.teeth.mesh, loaded.force
        self.speed, self.making, self.hardened, self.ledger = speed, making, hardened, ledger
        self.stiffness: Stiffness | None = None
        self.deviations: Deviations | None = None
        self.resonance: Resonance | None = None

    @cached_property
    def _service_factors(self) -> tuple[Number, Number]:
        return self.ledger.of_pair("application_factor"), self.ledger.of_pair("load_sharing_factor")

    @cached_property
    def _specific_load(self) -> Number:
        return specific_load(self.force, *self._service_factors, self.teeth.width)

    def _find_stiffness(self) -> Stiffness:
        self.stiffness = self.stiffness or stiffness_of(self.teeth, self.making, self._specific_load, self.ledger)
        return self.stiffness

    def _find_deviations(self) -> Deviations:
        self.deviations = self.deviations or deviations_of(self.teeth, self.making, self.hardened, self.ledger)
        return self.deviations

    def _dynamic_factor(self) -> Number:
        if self.mesh.internal:
            raise LackingError("dynamic_factor")
        speed, _ = all_found(lambda: needed(self.speed, "speed"), lambda: self._find_deviations().pitch)
        stiffness, load = self._find_stiffness(), self._specific_load
        self.resonance = resonance_of(self.teeth, self.making, stiffness, speed)
        too_fast, is_shared = resonates(self.resonance, load), self._service_factors[1] != 1
        self.ledger.warn(
            too_fast, msg("K_v is left out: the mesh runs at or above its resonance speed; give dynamic_factor")
        )
        self.ledger.warn(
            is_shared, msg("K_v is not calculated for a drive with several load paths; give dynamic_factor")
        )
        if np.all(unknown := too_fast | is_shared):
            raise LackingError("dynamic_factor")
        relief = relief_of(self.making, stiffness, load, self.ledger)
        factor = below_resonance(
            self.resonance, stiffness, self._find_deviations(), load, self.teeth.total_ratio, relief
        )
        return left_out(factor, unknown)

    def _check_transverse_inputs(self) -> Number:
        """So that one warning names what K_v and K_Hα both lack."""
        if "transverse_load_factor" in self.ledger.given:
            return 1.0
        if self.mesh.internal:
            raise LackingError("transverse_load_factor")
        return self._find_deviations().pitch

    def _transverse_factors(self, dynamic: Number, face: Number) -> tuple[Number, Number]:
        ledger, total, ratio = self.ledger, self.teeth.total_ratio, self.mesh.contact_ratio
        if "transverse_load_factor" in ledger.given:
            contact = ledger.of_pair("transverse_load_factor")
            return contact, ledger.of_pair("root_transverse_load_factor", lambda: contact)
        deviations, stiffness = self._find_deviations(), self._find_stiffness()
        misfit = relative_misfit(
            stiffness.mesh,
            deviations.pitch,
            deviations.profile,
            deviations.pitch_allowance,
            self._specific_load,
            dynamic,
            face,
        )
        free, ratio_factor = unbounded_load(total, misfit), self.teeth.flanks.ratio_factor
        return (
            ledger.of_pair("transverse_load_factor", lambda: transverse_load(free, total, ratio, ratio_factor)),
            ledger.of_pair("root_transverse_load_factor", lambda: root_transverse_load(free, total, ratio)),
        )

    def load_factors(self) -> Loads:
        ledger, (driving, driven), roots = self.ledger, self.mesh.wheels, self.mesh.roots
        ledger.warn(
            self.mesh.internal and not {"dynamic_factor", "transverse_load_factor"} <= ledger.given.keys(),
            msg(
                "K_v and K_Hα are not calculated for an internal pair, as we have no verified method for its "
                "mesh stiffness"
            ),
        )
        _, dynamic, face, _ = all_found(
            lambda: self._service_factors[0],
            lambda: ledger.of_pair("dynamic_factor", self._dynamic_factor),
            lambda: ledger.of_pair("face_load_factor", lambda: needed(None, "face_load_factor")),
            self._check_transverse_inputs,
        )
        root_face = ledger.of_pair(
            "root_face_load_factor",
            lambda: root_face_load(
                face, slenderness(self.teeth.width, driving.tip, roots.driving, driven.tip, roots.driven)
            ),
        )
        transverse, root_transverse = self._transverse_factors(dynamic, face)
        return Loads(*self._service_factors, dynamic, face, transverse, root_face, root_transverse)
