"""Gears, and the trains and pairs that they make."""

from typing import Any

from kb.language import msg, msg_in
from kb.store.models.base import OfTractor, column, describe, measure, tooth_size

STRESS, WORK = "kgf/cm**2", "kgf*m/(cm**2*s)"
_POINTS = msg("Point 1 starts the contact, 2 and 3 bound single contact, and 4 ends it.")


class Gear(OfTractor, table=True):
    __tablename__ = "gears"
    about = describe(msg_in("dataset", "Gear wheels"), msg("Each toothed wheel of a transmission."), "id", ("tractor",))

    symbol: str = column(
        msg_in("field", "Symbol"),
        help=msg("The book's symbol where it is legible; otherwise ours, by the gear's place in the list."),
    )
    teeth: int = measure(msg_in("field of gears", "Teeth"), usual=(5, 400))
    face_width: float | None = measure(msg_in("field", "Face width"), "mm", usual=(3, 400))
    addendum: float | None = measure(
        msg_in("field", "Addendum"),
        "mm",
        msg("Measured from the reference circle, unless the gear's pair says otherwise."),
        usual=(0.2, 50),
        less_than=("whole_depth",),
    )
    whole_depth: float | None = measure(msg_in("field", "Whole depth"), "mm", usual=(1, 100))


class GearTrain(OfTractor, table=True):
    __tablename__ = "gear_trains"
    about = describe(
        msg_in("dataset", "Gear trains"),
        msg("The power path, ratio and speed of each gear."),
        "id",
        ("tractor", "gear", "role"),
    )

    gear: str = column(
        msg_in("field", "Gear"), help=msg("1, 2, … forward; R or R1, R2, … reverse; 1-reduced, …; low; pto.")
    )
    role: str = column(
        msg_in("field", "Role"),
        help=msg("A creeper reducer or a power take-off does not drive the wheels by itself."),
        choices=("forward", "reverse", "reducer", "power-take-off"),
    )
    stages: str | None = column(
        msg_in("field", "Stages"), help=msg("driving:driven, in order from the engine; gear symbols or tooth counts.")
    )
    teeth: str | None = column(msg_in("field", "Teeth"), help=msg("The stages as tooth counts."), derived=True)
    ratio: float | None = column(
        msg_in("field", "Ratio"),
        help=msg("Calculated from the tooth counts. Without them it is the printed ratio, or blank if that is wrong."),
        derived=True,
    )
    figure_ratio: float | None = measure(
        msg_in("field", "Ratio in the figure"), help=msg("As printed."), usual=(0.2, 10_000)
    )
    table_ratio: float | None = measure(msg_in("field", "Ratio in the table"), help=msg("As printed."))
    speed: float | None = measure(
        msg_in("field", "Speed"), "km/h", msg("As printed: at engine speed, with no slip."), usual=(0.02, 120)
    )
    top_speed: float | None = measure(msg_in("field", "Top speed"), "km/h", msg("At the top engine speed."))
    note: str | None = column(msg_in("field", "Note"), prose=True)


class GearPair(OfTractor, table=True):
    __tablename__ = "gear_pairs"
    about = describe(
        msg_in("dataset", "Gear pairs"),
        msg("Geometry of the pairs of gearboxes, central drives and final drives."),
        "id",
        ("tractor", "assembly", "gearing"),
    )

    assembly: str = column(
        msg_in("field", "Assembly"),
        help=msg("Central drives are bevel pairs; the rest are spur pairs. Each final drive takes half the torque."),
        choices=("gearbox", "central-drive", "final-drive"),
    )
    name: str = column(msg_in("field", "Name"), prose=True)
    driving: str = column(msg_in("field", "Driving gear"), references="gears.id")
    driven: str = column(msg_in("field", "Driven gear"), references="gears.id")
    teeth: str | None = column(msg_in("field", "Teeth"), help=msg("driving:driven."), derived=True, always_filled=True)
    centre_distance: float | None = measure(msg_in("field", "Centre distance"), "mm", usual=(15, 1500))
    module: float | None = tooth_size(msg_in("field", "Module"), "mm", usual=(0.5, 30))
    height_module: float | None = tooth_size(
        msg_in("field", "Height module"), "mm", msg("Of stub teeth."), usual=(0.4, 30)
    )
    diametral_pitch: float | None = tooth_size(
        msg_in("field", "Diametral pitch"), "1/in", msg("In place of the module."), usual=(0.8, 50)
    )
    height_pitch: float | None = tooth_size(
        msg_in("field", "Height pitch"), "1/in", msg("Of stub teeth."), usual=(0.8, 64)
    )
    pressure_angle: float = measure(
        msg_in("field of gear_pairs", "Pressure angle"), "deg", msg("Of the tool."), usual=(10, 35)
    )
    working_angle: float | None = measure(
        msg_in("field", "Working pressure angle"),
        "deg",
        msg("As printed, where it differs from the tool's pressure angle."),
    )
    spiral_angle: float | None = column(msg_in("field", "Spiral angle"), unit="deg", minimum=0)
    gearing: str | None = column(
        msg_in("field", "Profile shift"),
        help=msg("Symmetric shifts add up to zero; asymmetric ones do not."),
        choices=("unshifted", "symmetric", "asymmetric", "gleason"),
    )
    addenda_from: str | None = column(
        msg_in("field", "Addenda measured from"),
        help=msg("Blank where they are measured from the reference circles."),
        choices=("working-circle",),
    )
    note: str | None = column(msg_in("field", "Note"), prose=True)


def _pressure(point: int) -> Any:
    return measure(msg_in("field", "Pressure k{point}", point=point), STRESS, _POINTS)


def _sliding(point: int) -> Any:
    return column(msg_in("field", "Sliding v{point}", point=point), help=_POINTS, unit="m/s")


def _work(point: int) -> Any:
    return column(msg_in("field", "Friction work kv{point}", point=point), help=_POINTS, unit=WORK)


class GearStress(OfTractor, table=True):
    __tablename__ = "gear_stresses"
    about = describe(
        msg_in("dataset", "Gear stresses"),
        msg(
            "The book's results for each pair, as printed, errors included. The cells table shows our results "
            "beside them."
        ),
        "id",
        ("tractor", "assembly"),
    )

    pair: str = column(msg_in("field", "Pair"), references="gear_pairs.id")
    assembly: str | None = column(msg_in("field", "Assembly"), derived=True, always_filled=True, terms=True)
    train: str = column(msg_in("field", "In gear"), references="gear_trains.id")
    torque: float | None = measure(
        msg_in("field", "Torque"), "kgf*cm", msg("On the driving gear, where it is printed.")
    )
    contact_ratio: float | None = measure(msg_in("field", "Contact ratio"))
    bending_1: float | None = measure(msg_in("field", "Bending, driving"), STRESS, msg("Formula (21) or (26)."))
    bending_2: float | None = measure(msg_in("field", "Bending, driven"), STRESS, msg("Formula (21) or (26)."))
    refined_bending_1: float | None = measure(msg_in("field", "Refined, driving"), STRESS, msg("Formula (22)."))
    refined_bending_2: float | None = measure(msg_in("field", "Refined, driven"), STRESS, msg("Formula (22)."))
    pressure_1: float | None = _pressure(1)
    pressure_2: float | None = _pressure(2)
    pressure_3: float | None = _pressure(3)
    pressure_4: float | None = _pressure(4)
    sliding_1: float | None = _sliding(1)
    sliding_2: float | None = _sliding(2)
    sliding_3: float | None = _sliding(3)
    sliding_4: float | None = _sliding(4)
    friction_work_1: float | None = _work(1)
    friction_work_2: float | None = _work(2)
    friction_work_3: float | None = _work(3)
    friction_work_4: float | None = _work(4)


class GearSteel(OfTractor, table=True):
    __tablename__ = "gear_steels"
    about = describe(
        msg_in("dataset", "Gear steels"), msg("Steel and heat treatment of gears."), "grade", ("tractor", "treatment")
    )

    used_for: str = column(msg_in("field", "Used for"), prose=True)
    steel: str = column(msg_in("field", "Steel"), prose=True)
    grade: str = column(msg_in("field", "Grade"))
    treatment: str = column(msg_in("field", "Heat treatment"), choices=("carburised", "hardened", "induction-hardened"))
    min_case_depth: float | None = measure(msg_in("field", "Case depth from"), "mm", less_than=("max_case_depth",))
    max_case_depth: float | None = measure(msg_in("field", "Case depth to"), "mm")
    hardness_scale: str = column(msg_in("field", "Hardness scale"), choices=("HRC", "HB"), terms=False)
    min_hardness: float = measure(
        msg_in("field", "Hardness from"),
        help=msg("Or the single value, where no range is given."),
        less_than=("max_hardness",),
    )
    max_hardness: float | None = measure(msg_in("field", "Hardness to"))
