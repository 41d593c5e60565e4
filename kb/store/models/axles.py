"""Differentials, simple and double."""

from kb.language import msg, msg_in
from kb.store.models.base import OfTractor, Sourced, column, describe, measure, tooth_size

PRESSURE, TORQUE = "kgf/cm**2", "kgf*cm"


class Differential(OfTractor, table=True):
    __tablename__ = "differentials"
    about = describe(
        msg_in("dataset", "Differentials"),
        msg("Bevel differentials of wheeled tractors."),
        "id",
        ("tractor", "satellites"),
    )

    torque: float = measure(msg_in("field", "Design torque"), TORQUE, msg("In second gear."))
    satellites: int = measure(msg_in("field", "Satellites"))
    satellite_teeth: int = measure(msg_in("field", "Satellite teeth"))
    side_gear_teeth: int = measure(msg_in("field", "Side-gear teeth"))
    module: float | None = tooth_size(msg_in("field", "Module"), "mm")
    diametral_pitch: float | None = tooth_size(msg_in("field", "Diametral pitch"), "1/in")
    height_pitch: float | None = tooth_size(msg_in("field", "Height pitch"), "1/in")
    pressure_angle: float = measure(msg_in("field", "Pressure angle"), "deg")
    tool_shift: float = column(
        msg_in("field", "Tool shift"), help=msg("Plus on satellites, minus on side gears."), unit="mm"
    )
    satellite_width: float = measure(msg_in("field", "Satellite face width"), "mm")
    side_gear_width: float = measure(msg_in("field", "Side-gear face width"), "mm")
    satellite_stress: float = measure(msg_in("field", "Satellite stress"), PRESSURE)
    side_gear_stress: float = measure(msg_in("field", "Side-gear stress"), PRESSURE)
    pin_length: float = measure(msg_in("field", "Pin length"), "mm")
    pin_diameter: float = measure(msg_in("field", "Pin diameter"), "mm")
    tooth_force: float = measure(msg_in("field", "Tooth force"), "kgf", msg("At mid-face of the side gear."))
    pin_pressure: float = measure(msg_in("field", "Pin pressure"), PRESSURE)
    satellite_thrust_area: float = measure(msg_in("field", "Satellite thrust face"), "cm**2")
    satellite_thrust_pressure: float = measure(msg_in("field", "Satellite thrust pressure"), PRESSURE)
    side_gear_thrust_area: float | None = measure(
        msg_in("field", "Side-gear thrust face"), "cm**2", msg("Blank where roller bearings take the thrust.")
    )
    side_gear_thrust_pressure: float | None = measure(msg_in("field", "Side-gear thrust pressure"), PRESSURE)


class DoubleDifferential(Sourced, table=True):
    __tablename__ = "double_differentials"
    about = describe(
        msg_in("dataset", "Double differentials"),
        msg("Steering differentials of crawlers."),
        "id",
        ("tractor", "satellites"),
    )

    tractor: str | None = column(
        msg_in("field", "Tractor"),
        help=msg("Blank where the book does not name the tractor."),
        references="tractors.id",
    )
    satellites: int = measure(msg_in("field", "Satellites"))
    inner_satellite_teeth: int = measure(msg_in("field", "Inner satellite teeth z₁"))
    side_gear_teeth: int = measure(msg_in("field", "Side-gear teeth z₂"))
    outer_satellite_teeth: int = measure(msg_in("field", "Outer satellite teeth z₃"))
    brake_gear_teeth: int = measure(msg_in("field", "Brake-gear teeth z₄"))
    ratio: float = measure(msg_in("field", "Ratio"))
    radius_over_gauge: float = measure(msg_in("field", "Turning radius / gauge"), help=msg("Outer track."))


class DoubleDifferentialGear(OfTractor, table=True):
    __tablename__ = "double_differential_gears"
    about = describe(
        msg_in("dataset", "Double differential: gears"), msg("The gears of the spur-gear double differential."), "id"
    )

    module: float = tooth_size(msg_in("field", "Module"), "mm")
    height_module: float = tooth_size(msg_in("field", "Height module"), "mm")
    pressure_angle: float = measure(msg_in("field", "Pressure angle"), "deg")
    face_width: float = measure(msg_in("field", "Face width"), "mm")
    tool_shift: float = column(msg_in("field of double_differential_gears", "Tool shift"), unit="mm")


class DoubleDifferentialLoad(OfTractor, table=True):
    __tablename__ = "double_differential_loads"
    about = describe(
        msg_in("dataset", "Double differential: loads"),
        msg("The spur double differential running straight in first gear, and in a turn."),
        "id",
    )

    case_torque: float | None = measure(msg_in("field", "Torque, by engine"), TORQUE, msg("On the case."))
    axle_torque: float | None = measure(msg_in("field", "Torque, by adhesion"), TORQUE, msg("On a half-axle."))
    side_gear_force: float | None = measure(msg_in("field", "Side-gear tooth force"), "kgf")
    side_gear_stress: float = measure(msg_in("field", "Side-gear stress"), PRESSURE)
    brake_torque: float | None = measure(msg_in("field", "Brake torque"), TORQUE)
    brake_gear_force: float | None = measure(msg_in("field", "Brake-gear tooth force"), "kgf")
    brake_gear_stress: float | None = measure(msg_in("field", "Brake-gear stress"), PRESSURE)
    outer_satellite_stress: float | None = measure(msg_in("field", "Outer-satellite stress"), PRESSURE)
    reaction_1: float = measure(
        msg_in("field", "Reaction 1"), "kgf", msg("On a bush; according to the book's text, from the side gear.")
    )
    reaction_2: float = measure(
        msg_in("field", "Reaction 2"), "kgf", msg("According to the book's text, from the paired satellite.")
    )
    reaction_3: float | None = measure(
        msg_in("field", "Reaction 3"), "kgf", msg("According to the book's text, from the outer satellite.")
    )
    resultant: float = measure(msg_in("field", "Resultant reaction"), "kgf")
    bush_length: float = measure(msg_in("field", "Bush length"), "mm")
    bush_diameter: float = measure(msg_in("field", "Bush diameter"), "mm")
    bush_pressure: float | None = measure(msg_in("field", "Bush pressure"), PRESSURE)
