"""Differentials: Tables 9, 10, 12 and 13."""

from kb.calc import differentials, gears
from kb.catalog.reader import MissingInput
from kb.language import msg
from kb.machines.pairs import modules
from kb.reproduce.recipes.clutches import first_final_drive
from kb.reproduce.recipes.gearing import shaft_torque
from kb.reproduce.recipes.registry import Computed, Working, recipe, result_named
from kb.units.quantities import Quantity

LOADS, GEARS = "double_differential_loads", "double_differential_gears"
SATELLITES = {"side_gear": "inner_satellite", "brake_gear": "outer_satellite"}
_TEETH = ("inner_satellite_teeth", "side_gear_teeth", "outer_satellite_teeth", "brake_gear_teeth")
_SURFACES = {
    "pin_pressure": ("pin_length", "pin_diameter"),
    "satellite_thrust_pressure": ("satellite_thrust_area",),
    "side_gear_thrust_pressure": ("side_gear_thrust_area",),
}
_LAST_STEPS = {"tooth_force": ("P_z", 0), "side_gear_stress": ("σ", 0), "satellite_stress": ("σ", 1)}


@recipe("differentials", "torque")
def case_torque(work: Working) -> Quantity:
    work.quantity("tractors", work.record, "engine_torque")
    return shaft_torque(work, f"{work.record}.2", first_final_drive(work.record))


@recipe("differentials", "tooth_force", "satellite_stress", "side_gear_stress", *_SURFACES)
def simple_differential(work: Working) -> Computed:
    [torque], counts = (
        work.own("torque"),
        [work.own_number(name) for name in ("satellites", "satellite_teeth", "side_gear_teeth")],
    )
    satellite_width, side_gear_width, angle = work.own("satellite_width", "side_gear_width", "pressure_angle")
    surfaces = {name: work.own(name)[0] for name in _SURFACES.get(work.field, ())}
    module, height_module = modules(work, work.dataset, work.record)
    work.cite_formulas("nati-differential")
    is_stress = work.field.endswith("stress")
    if work.field in _LAST_STEPS:
        work.ends_with(*_LAST_STEPS[work.field])
    if is_stress:
        work.cite_formulas("nati-26")
    found = differentials.simple_differential(
        torque,
        counts[0],
        counts[1],
        counts[2],
        module,
        satellite_width,
        side_gear_width,
        angle,
        height_module=height_module if is_stress else None,
        satellite_shift=work.own("tool_shift")[0] / module if is_stress else 0.0,
        constants="book",
        **surfaces,
    )
    return result_named(found, work.field)


def _double(work: Working, record: str, axle_torque: Quantity | None = None) -> differentials.DoubleDifferential:
    inner, side, outer, brake = (work.number("double_differentials", record, name) for name in _TEETH)
    return differentials.double_differential(inner, side, outer, brake, axle_torque=axle_torque)


@recipe("double_differentials", "ratio", "radius_over_gauge")
def double_differential(work: Working) -> Computed:
    work.cite_formulas("nati-double-ratio" if work.field == "ratio" else "nati-turning-radius")
    work.ends_with("i" if work.field == "ratio" else "R_B")
    return result_named(_double(work, work.record), work.field)


def _spur(work: Working, *names: str) -> list[float]:
    return [work.number("double_differentials", "spur", name) for name in names]


@recipe(LOADS, "case_torque")
def torque_by_engine(work: Working) -> Quantity:
    raise MissingInput(msg("the engine's torque and the ratio of first gear"))


@recipe(LOADS, "brake_torque")
def brake_torque(work: Working) -> Computed:
    work.cite_formulas("nati-brake-torque")
    return _double(work, "spur", work.own("axle_torque")[0]).brake_torque


def central_torque(work: Working, gear: str, case: str) -> Quantity:
    """The torque on the side gear or the brake gear."""
    if gear == "brake_gear":
        return work.quantity(LOADS, case, "brake_torque")
    return (
        work.quantity(LOADS, case, "axle_torque") if case == "turn" else work.quantity(LOADS, case, "case_torque") / 2
    )


def _gear_and_torque(work: Working, case: str) -> tuple[str, Quantity]:
    """The central gear that the target concerns, and its torque."""
    gear = "brake_gear" if work.field.startswith(("brake_gear", "outer_satellite")) else "side_gear"
    return gear, central_torque(work, gear, case)


def central_mesh(work: Working, gear: str, torque: Quantity) -> tuple[gears.CylindricalPair, Quantity]:
    """A central gear with one of its satellites, and the share of its torque that this mesh carries."""
    names = (gear, SATELLITES[gear])
    satellites, *teeth = _spur(work, "satellites", *(f"{name}_teeth" for name in names))
    rows = [name.replace("_", "-") for name in names]
    module, height_module, angle = (
        work.quantity(GEARS, rows[0], name) for name in ("module", "height_module", "pressure_angle")
    )
    shifts = [work.quantity(GEARS, row, "tool_shift") / module for row in rows]
    return gears.spur_pair(
        teeth, module, angle, profile_shift=shifts, height_module=height_module, constants="book"
    ), torque / satellites


def face_width(work: Working, gear: str) -> Quantity:
    return work.quantity(GEARS, gear.replace("_", "-"), "face_width")


@recipe(LOADS, "side_gear_force", "brake_gear_force")
def tooth_force(work: Working) -> Quantity:
    gear, torque = _gear_and_torque(work, work.record)
    satellites, teeth = _spur(work, "satellites", f"{gear}_teeth")
    work.cite_formulas("nati-differential")
    module = work.quantity(GEARS, gear.replace("_", "-"), "module")
    return differentials.tooth_force(torque, satellites, teeth * module / 2)


@recipe(LOADS, "side_gear_stress", "brake_gear_stress", "outer_satellite_stress")
def tooth_stress(work: Working) -> Quantity:
    gear, torque = _gear_and_torque(work, work.record)
    pair, torque_of_mesh = central_mesh(work, gear, torque)
    which = int(work.field.startswith(SATELLITES[gear]))
    work.ends_with("σ", which)
    work.cite_formulas("nati-21")
    width = face_width(work, (gear, SATELLITES[gear])[which])
    return gears.bending_stress(pair, torque_of_mesh, width, constants="book")[which]


@recipe(LOADS, "reaction_1", "reaction_2", "reaction_3", "resultant")
def bush_reaction(work: Working) -> Quantity:
    if (work.record, work.field) != ("turn", "reaction_1"):
        raise MissingInput(msg("the places of the gears and bushes along the satellite, which figure 57 showed"))
    # The side gear's share of the reaction grows with its torque, wherever the bushes are.
    work.cite_formulas("nati-differential")
    turning, straight = (_gear_and_torque(work, case)[1] for case in ("turn", "straight"))
    reaction: Quantity = work.quantity(LOADS, "straight", "reaction_1") * (turning / straight)
    return reaction


@recipe(LOADS, "bush_pressure")
def bush_pressure(work: Working) -> Quantity:
    work.cite_formulas("nati-pin")
    return differentials.pin_pressure(*work.own("resultant", "bush_length", "bush_diameter"))
