"""Results that the book works in its prose."""

from kb.calc import brakes, couplings, gears, servos, trains
from kb.calc.constants import constants_named
from kb.catalog.reader import MissingInput
from kb.language import msg
from kb.machines.pairs import teeth_of
from kb.reproduce.recipes.registry import Computed, Working, recipe, result_named
from kb.units.quantities import Quantity

PROSE = "prose_figures"
_COUPLING = {
    "coupling-slope": ("slope", "s"),
    "coupling-angle": ("joint_angle", "β"),
    "coupling-total-angle": ("total_angle", "β_Σ"),
    "coupling-offset": ("offset", "e"),
}
_CONSTANTS = {
    "peak-travel": ("nati-9", "peak_travel"),
    "peak-force": ("nati-10", "peak_force"),
    "sliding-constant": ("nati-24", "rpm"),
}
_MISSING = {
    "rigid-wear": msg("the clamp force, which was in the lost Table 3 and figure 21"),
    "compensated-wear": msg("the clamp force, which was in the lost Table 3 and figure 23"),
    "cardan-bearing-load": msg("the spans and loads of the shafts' bearings"),
    "planetary-drive-ratio": msg("the tooth counts of figure 60"),
    "seal-pressure": msg("the springs' force and the seal's area"),
    "activator-saving": msg("the radii and the angle of the cam"),
}


@recipe(PROSE, *_MISSING)
def not_computable(work: Working) -> Quantity:
    raise MissingInput(_MISSING[work.record])


@recipe(PROSE, *_CONSTANTS)
def rounded_constant(work: Working) -> Computed:
    formula, name = _CONSTANTS[work.record]
    work.cite_formulas(formula)
    return result_named(constants_named("exact"), name)


@recipe(PROSE, "hertz-constant")
def hertz_constant(work: Working) -> Computed:
    work.cite_formulas("nati-hertz")
    return float(gears.hertz_constant(work.prose("steel-modulus")).m_as("(kgf/cm**2)**0.5"))


@recipe(PROSE, *_COUPLING)
def coupling_play(work: Working) -> Computed:
    work.cite_formulas("nati-coupling")
    if work.record in ("coupling-total-angle", "coupling-offset"):
        work.dependence = "product"
    spacing = work.prose("coupling-spacing") if work.record == "coupling-offset" else None
    play = couplings.coupling_play(work.prose("coupling-backlash"), work.prose("coupling-tooth-length"), spacing)
    name, letter = _COUPLING[work.record]
    work.ends_with(letter)
    return result_named(play, name)


@recipe(PROSE, "final-drive-ratio")
def final_drive_ratio(work: Working) -> Computed:
    work.cite_formulas("nati-ratio")
    return trains.ratio([teeth_of(work, f"stalinets-80.final-{pair}") for pair in (1, 2)])


@recipe(PROSE, "band-force", "band-pressure")
def band_brake(work: Working) -> Computed:
    work.cite_formulas("nati-band")
    torque = work.quantity("double_differential_loads", "turn", "brake_torque")
    diameter, wrap, friction = map(work.prose, ("band-drum-diameter", "band-wrap", "band-friction"))
    if work.record == "band-force":
        return brakes.band_brake(torque, diameter, wrap, friction).tight_force
    return brakes.band_brake(torque, diameter, wrap, friction, work.prose("band-width")).peak_pressure


@recipe(PROSE, "servo-force-ratio")
def hydraulic_servo(work: Working) -> Computed:
    work.cite_formulas("nati-hydraulic")
    work.ends_with("κ")
    spool, piston, springs = map(work.prose, ("spool-diameter", "piston-diameter", "spool-spring-factor"))
    return servos.hydraulic_servo("1 kgf", spool, piston, springs).force_ratio
