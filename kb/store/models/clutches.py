"""Main clutches, input-shaft brakes and steering clutches."""

from typing import Any

from kb.language import msg, msg_in
from kb.store.models.base import OfTractor, Sourced, column, describe, measure

PRESSURE, TORQUE, STIFFNESS = "kgf/cm**2", "kgf*cm", "kgf/mm"


class MainClutch(Sourced, table=True):
    __tablename__ = "main_clutches"
    about = describe(
        msg_in("dataset", "Main clutches"),
        msg("Main clutches, from manuals and from the book's text. The book's sizes were in Table 3, which is lost."),
        "name",
        ("type", "tractor"),
    )

    tractor: str | None = column(
        msg_in("field", "Tractor"),
        help=msg("Blank where the source names no tractor that is in our tables."),
        references="tractors.id",
    )
    name: str = column(msg_in("field", "Name"), prose=True)
    type: str | None = column(msg_in("field", "Type"), choices=("spring-loaded", "over-centre"))
    mechanism: str | None = column(msg_in("field", "Mechanism"), prose=True)
    linings: str | None = column(msg_in("field", "Linings"), prose=True)
    pressure_springs: int | None = measure(msg_in("field", "Pressure springs"))
    compensating_springs: int | None = measure(msg_in("field", "Compensating springs"))
    return_springs: int | None = measure(msg_in("field", "Return springs"))
    spring_links: int | None = measure(msg_in("field", "Spring links"))
    release_levers: int | None = measure(msg_in("field", "Release levers"))
    driven_discs: int | None = measure(msg_in("field", "Driven discs"), usual=(1, 30))
    outer_diameter: float | None = measure(msg_in("field", "Disc diameter"), "mm", usual=(60, 800))
    inner_diameter: float | None = measure(
        msg_in("field", "Inner diameter of the lining"), "mm", usual=(30, 700), less_than=("outer_diameter",)
    )
    pto_disc_diameter: float | None = measure(msg_in("field", "Diameter of the PTO disc"), "mm", usual=(60, 800))
    disc_thickness: float | None = measure(msg_in("field", "Disc thickness"), "mm", usual=(1, 40))
    worn_disc_thickness: float | None = measure(
        msg_in("field", "Least disc thickness"), "mm", usual=(1, 40), less_than=("disc_thickness",)
    )
    belleville_springs: int | None = measure(msg_in("field", "Belleville springs"))
    rubber_dampers: int | None = measure(msg_in("field", "Rubber dampers"))
    note: str | None = column(msg_in("field", "Note"), prose=True)


class ClutchMechanism(OfTractor, table=True):
    __tablename__ = "clutch_mechanisms"
    about = describe(
        msg_in("dataset", "Over-centre mechanisms"),
        msg("Toggle mechanisms of main clutches."),
        "id",
        ("mechanism", "tractor"),
    )

    mechanism: str = column(
        msg_in("field of clutch_mechanisms", "Mechanism"), choices=("rigid", "spring-links", "compensating-springs")
    )
    short_arm: float = measure(msg_in("field", "Short arm a"), "mm")
    long_arm: float = measure(msg_in("field", "Long arm b"), "mm")
    link_length: float = measure(msg_in("field", "Link length l"), "mm")
    nose_radius: float | None = measure(msg_in("field", "Nose radius ρ"), "mm")
    lever_angle: float = measure(msg_in("field", "Lever angle φ"), "deg")
    c1: float = measure(msg_in("field", "Constant C₁"), "1/mm")
    c2: float = measure(msg_in("field", "Constant C₂"), "1/mm")
    link_stiffness: float | None = measure(msg_in("field", "Stiffness of links Kc"), STIFFNESS)
    rigid_stiffness: float | None = measure(msg_in("field", "Stiffness of parts K₁"), STIFFNESS)
    spring_stiffness: float | None = measure(msg_in("field", "Stiffness of springs K₂"), STIFFNESS)
    stiffness: float | None = measure(
        msg_in("field", "Stiffness K"), STIFFNESS, msg("Of the whole mechanism, referred to the plates.")
    )


def _share(label: str) -> Any:
    return measure(label, "%", msg("Of the sintered layer."))


class FrictionMaterial(Sourced, table=True):
    __tablename__ = "friction_materials"
    about = describe(
        msg_in("dataset", "Friction materials"), msg("Two sintered copper-based discs."), "name", ("base_steel",)
    )

    name: str = column(msg_in("field", "Name"), prose=True)
    base_thickness: float = measure(msg_in("field", "Base thickness"), "mm")
    layer_thickness: float = measure(msg_in("field", "Layer thickness"), "mm")
    copper: float = _share(msg_in("field", "Copper"))
    tin: float = _share(msg_in("field", "Tin"))
    lead: float = _share(msg_in("field", "Lead"))
    iron: float = _share(msg_in("field", "Iron"))
    silica: float = _share(msg_in("field", "Silica"))
    calcium: float = _share(msg_in("field", "Calcium"))
    graphite: float = _share(msg_in("field", "Graphite"))
    aluminium: float | None = _share(msg_in("field", "Aluminium"))
    specific_gravity: float = measure(msg_in("field", "Specific gravity"))
    porosity: float = measure(msg_in("field", "Porosity"), "%")
    min_oil_uptake: float = measure(
        msg_in("field", "Oil uptake from"), "%", msg("By weight."), less_than=("max_oil_uptake",)
    )
    max_oil_uptake: float = measure(msg_in("field", "Oil uptake to"), "%", msg("By weight."))
    hardness: float | None = measure(msg_in("field", "Brinell hardness"))
    base_steel: str = column(msg_in("field", "Steel of the base"))


class InputShaftBrake(OfTractor, table=True):
    __tablename__ = "input_shaft_brakes"
    about = describe(
        msg_in("dataset", "Input-shaft brakes"),
        msg("Brakes that stop the gearbox shafts for a gear change."),
        "id",
        ("tractor",),
    )

    inertia: float = measure(msg_in("field", "Moment of inertia"), "kgf*cm*s**2", msg("Reduced to the input shaft."))
    outer_radius: float = measure(msg_in("field", "Outer radius"), "mm")
    inner_radius: float = measure(msg_in("field", "Inner radius"), "mm", less_than=("outer_radius",))
    clamp_force: float = measure(msg_in("field", "Clamp force"), "kgf")
    pressure: float = measure(msg_in("field", "Pressure"), PRESSURE)
    torque: float = measure(msg_in("field", "Friction torque"), TORQUE)
    specific_work: float = measure(msg_in("field", "Specific work"), "kgf*cm/cm**2")
    braking_time: float = measure(msg_in("field", "Braking time"), "s")


class SteeringClutch(OfTractor, table=True):
    __tablename__ = "steering_clutches"
    about = describe(
        msg_in("dataset", "Steering clutches"), msg("Steering clutches of crawler tractors."), "id", ("tractor",)
    )

    type: str = column(msg_in("field", "Type"), prose=True)
    friction_faces: int = measure(msg_in("field", "Friction faces"), usual=(1, 60))
    outer_radius: float = measure(msg_in("field", "Outer radius"), "mm", usual=(30, 600))
    inner_radius: float = measure(msg_in("field", "Inner radius"), "mm", usual=(20, 550), less_than=("outer_radius",))
    springs: int | None = measure(msg_in("field", "Double springs"))
    outer_coils: float | None = measure(msg_in("field", "Coils, outer spring"))
    inner_coils: float | None = measure(msg_in("field", "Coils, inner spring"))
    outer_wire: float | None = measure(
        msg_in("field", "Wire, outer spring"), "mm", less_than=("outer_spring_diameter",)
    )
    inner_wire: float | None = measure(msg_in("field", "Wire, inner spring"), "mm")
    outer_spring_diameter: float | None = measure(msg_in("field", "Diameter, outer spring"), "mm")
    inner_spring_diameter: float | None = measure(
        msg_in("field", "Diameter, inner spring"), "mm", less_than=("outer_spring_diameter",)
    )
    clamp_force: float = measure(msg_in("field", "Clamp force"), "kgf", usual=(30, 20_000))
    pressure: float | None = measure(msg_in("field", "Pressure"), PRESSURE)
    engine_torque: float | None = measure(
        msg_in("field", "Torque, by engine"), TORQUE, msg("Running straight in first gear.")
    )
    adhesion_torque: float | None = measure(
        msg_in("field", "Torque, by adhesion"), TORQUE, msg("In a turn, at the limit of adhesion.")
    )
    friction_torque: float | None = measure(msg_in("field", "Friction torque"), TORQUE)
    engine_reserve: float | None = measure(msg_in("field", "Reserve, by engine"))
    adhesion_reserve: float | None = measure(msg_in("field", "Reserve, by adhesion"))
