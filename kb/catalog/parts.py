"""The class of each dataset that describes a tractor. A figure with a unit is a quantity.

Written by scripts/regenerate from kb/store/models; edit those.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal

from kb.catalog.part import Part

if TYPE_CHECKING:
    from kb.units.quantities import Quantity


class TractorFields(Part):
    """Every machine that the sources name. Figures missing from its own source are chosen from tractor_facts."""

    __slots__ = ()
    name: str
    name_ru: str | None
    aliases: str | None
    running_gear: Literal["wheeled", "crawler", "single-axle"] | None
    engine_speed: Quantity | None
    top_engine_speed: Quantity | None
    engine_torque: Quantity | None
    rolling_radius: Quantity | None
    description: str | None
    engine: str | None
    engine_power: Quantity | None
    engine_power_ps: Quantity | None
    mass: Quantity | None
    wheel_radius: Quantity | None
    steering: (
        Literal[
            "differential",
            "differential-at-wheels",
            "double-differential",
            "steering-clutches",
            "lengthwise-steering-clutches",
            "dog-clutches",
            "ratchets",
            "planetary-steering",
            "two-flow-gearbox",
            "articulated-frame",
        ]
        | None
    )
    country: str | None
    maker: str | None
    first_year: int | None
    last_year: int | None
    forward_gears: int | None
    reverse_gears: int | None
    least_speed: Quantity | None
    greatest_speed: Quantity | None
    other_models: str | None
    greatest_ratio: float | None
    least_ratio: float | None
    ratio_spread: float | None
    listed_gears: int | None
    all_gears_listed: int
    power_from_torque: Quantity | None
    name_only: int
    secondary_fields: str | None
    computed_fields: str | None


class TractorFact(Part):
    """What each source says of a tractor. Most are web pages, which may copy one another."""

    __slots__ = ()
    tractor: str
    quantity: Literal[
        "country",
        "maker",
        "first_year",
        "last_year",
        "other_name",
        "engine_power",
        "belt_power",
        "pto_power",
        "engine_torque",
        "mass",
        "forward_gears",
        "reverse_gears",
        "least_speed",
        "greatest_speed",
        "running_gear",
        "steering",
        "central_drive_ratio",
        "creeper_ratio",
        "rear_tyre",
    ]
    value: Quantity | float | None
    unit: str | None
    text: str | None
    wording: str | None
    scope: Literal["model-family", "other-version", "part-only"] | None
    note: str | None
    chosen: int


class ToothCount(Part):
    """Gears whose teeth are known, but not their whole train."""

    __slots__ = ()
    tractor: str
    part: str
    teeth: int
    part_number: str | None
    version: str | None
    page: str | None
    note: str | None


class TractorBearing(Part):
    """Which bearing is fitted where. No tractor's list is complete."""

    __slots__ = ()
    tractor: str
    place: str
    designation: str
    system: Literal["gost", "iso", "part-number"] | None
    bearing: str | None
    maker_number: str | None
    count: int | None
    size: str | None
    note: str | None


class Gear(Part):
    """Each toothed wheel of a transmission."""

    __slots__ = ()
    tractor: str
    symbol: str
    teeth: int
    face_width: Quantity | None
    addendum: Quantity | None
    whole_depth: Quantity | None


class GearTrain(Part):
    """The power path, ratio and speed of each gear."""

    __slots__ = ()
    tractor: str
    gear: str
    role: Literal["forward", "reverse", "reducer", "power-take-off"]
    stages: str | None
    teeth: str | None
    ratio: float | None
    figure_ratio: float | None
    table_ratio: float | None
    speed: Quantity | None
    top_speed: Quantity | None
    note: str | None


class GearPair(Part):
    """Geometry of the pairs of gearboxes, central drives and final drives."""

    __slots__ = ()
    tractor: str
    assembly: Literal["gearbox", "central-drive", "final-drive"]
    name: str
    driving: str
    driven: str
    teeth: str
    centre_distance: Quantity | None
    module: Quantity | None
    height_module: Quantity | None
    diametral_pitch: Quantity | None
    height_pitch: Quantity | None
    pressure_angle: Quantity
    working_angle: Quantity | None
    spiral_angle: Quantity | None
    gearing: Literal["unshifted", "symmetric", "asymmetric", "gleason"] | None
    addenda_from: Literal["working-circle"] | None
    note: str | None


class GearStress(Part):
    """The book's results for each pair, as printed, errors included. The cells table shows our results beside them."""

    __slots__ = ()
    tractor: str
    pair: str
    assembly: str
    train: str
    torque: Quantity | None
    contact_ratio: float | None
    bending_1: Quantity | None
    bending_2: Quantity | None
    refined_bending_1: Quantity | None
    refined_bending_2: Quantity | None
    pressure_1: Quantity | None
    pressure_2: Quantity | None
    pressure_3: Quantity | None
    pressure_4: Quantity | None
    sliding_1: Quantity | None
    sliding_2: Quantity | None
    sliding_3: Quantity | None
    sliding_4: Quantity | None
    friction_work_1: Quantity | None
    friction_work_2: Quantity | None
    friction_work_3: Quantity | None
    friction_work_4: Quantity | None


class GearSteel(Part):
    """Steel and heat treatment of gears."""

    __slots__ = ()
    tractor: str
    used_for: str
    steel: str
    grade: str
    treatment: Literal["carburised", "hardened", "induction-hardened"]
    min_case_depth: Quantity | None
    max_case_depth: Quantity | None
    hardness_scale: Literal["HRC", "HB"]
    min_hardness: float
    max_hardness: float | None


class MainClutch(Part):
    """Main clutches, from manuals and from the book's text. The book's sizes were in Table 3, which is lost."""

    __slots__ = ()
    tractor: str | None
    name: str
    type: Literal["spring-loaded", "over-centre"] | None
    mechanism: str | None
    linings: str | None
    pressure_springs: int | None
    compensating_springs: int | None
    return_springs: int | None
    spring_links: int | None
    release_levers: int | None
    driven_discs: int | None
    outer_diameter: Quantity | None
    inner_diameter: Quantity | None
    pto_disc_diameter: Quantity | None
    disc_thickness: Quantity | None
    worn_disc_thickness: Quantity | None
    belleville_springs: int | None
    rubber_dampers: int | None
    note: str | None


class ClutchMechanism(Part):
    """Toggle mechanisms of main clutches."""

    __slots__ = ()
    tractor: str
    mechanism: Literal["rigid", "spring-links", "compensating-springs"]
    short_arm: Quantity
    long_arm: Quantity
    link_length: Quantity
    nose_radius: Quantity | None
    lever_angle: Quantity
    c1: Quantity
    c2: Quantity
    link_stiffness: Quantity | None
    rigid_stiffness: Quantity | None
    spring_stiffness: Quantity | None
    stiffness: Quantity | None


class InputShaftBrake(Part):
    """Brakes that stop the gearbox shafts for a gear change."""

    __slots__ = ()
    tractor: str
    inertia: Quantity
    outer_radius: Quantity
    inner_radius: Quantity
    clamp_force: Quantity
    pressure: Quantity
    torque: Quantity
    specific_work: Quantity
    braking_time: Quantity


class SteeringClutch(Part):
    """Steering clutches of crawler tractors."""

    __slots__ = ()
    tractor: str
    type: str
    friction_faces: int
    outer_radius: Quantity
    inner_radius: Quantity
    springs: int | None
    outer_coils: float | None
    inner_coils: float | None
    outer_wire: Quantity | None
    inner_wire: Quantity | None
    outer_spring_diameter: Quantity | None
    inner_spring_diameter: Quantity | None
    clamp_force: Quantity
    pressure: Quantity | None
    engine_torque: Quantity | None
    adhesion_torque: Quantity | None
    friction_torque: Quantity | None
    engine_reserve: float | None
    adhesion_reserve: float | None


class Differential(Part):
    """Bevel differentials of wheeled tractors."""

    __slots__ = ()
    tractor: str
    torque: Quantity
    satellites: int
    satellite_teeth: int
    side_gear_teeth: int
    module: Quantity | None
    diametral_pitch: Quantity | None
    height_pitch: Quantity | None
    pressure_angle: Quantity
    tool_shift: Quantity
    satellite_width: Quantity
    side_gear_width: Quantity
    satellite_stress: Quantity
    side_gear_stress: Quantity
    pin_length: Quantity
    pin_diameter: Quantity
    tooth_force: Quantity
    pin_pressure: Quantity
    satellite_thrust_area: Quantity
    satellite_thrust_pressure: Quantity
    side_gear_thrust_area: Quantity | None
    side_gear_thrust_pressure: Quantity | None


class DoubleDifferential(Part):
    """Steering differentials of crawlers."""

    __slots__ = ()
    tractor: str | None
    satellites: int
    inner_satellite_teeth: int
    side_gear_teeth: int
    outer_satellite_teeth: int
    brake_gear_teeth: int
    ratio: float
    radius_over_gauge: float


class DoubleDifferentialGear(Part):
    """The gears of the spur-gear double differential."""

    __slots__ = ()
    tractor: str
    module: Quantity
    height_module: Quantity
    pressure_angle: Quantity
    face_width: Quantity
    tool_shift: Quantity


class DoubleDifferentialLoad(Part):
    """The spur double differential running straight in first gear, and in a turn."""

    __slots__ = ()
    tractor: str
    case_torque: Quantity | None
    axle_torque: Quantity | None
    side_gear_force: Quantity | None
    side_gear_stress: Quantity
    brake_torque: Quantity | None
    brake_gear_force: Quantity | None
    brake_gear_stress: Quantity | None
    outer_satellite_stress: Quantity | None
    reaction_1: Quantity
    reaction_2: Quantity
    reaction_3: Quantity | None
    resultant: Quantity
    bush_length: Quantity
    bush_diameter: Quantity
    bush_pressure: Quantity | None


class AxleShaft(Part):
    """Mesh forces and lengths of the K-7's bevel drive."""

    __slots__ = ()
    tractor: str
    tangential_force: Quantity
    radial_force: Quantity
    axial_force: Quantity
    axial_moment: Quantity
    mean_radius: Quantity
    cone_angle: Quantity | None
    pressure_angle: Quantity | None
    spiral_angle: Quantity | None
    length: Quantity
    span_1: Quantity
    span_2: Quantity
    span_3: Quantity


class AxleBearing(Part):
    """The K-7's bearings, as its paper gives them."""

    __slots__ = ()
    tractor: str
    designation: str
    bore: Quantity
    outer_diameter: Quantity
    width: Quantity
    inner_ring_width: Quantity
    contact_angle: Quantity | None
    load_centre_offset: Quantity | None


class AxleSupport(Part):
    """Support reactions of the K-7's shafts, as printed."""

    __slots__ = ()
    tractor: str
    shaft: str
    place: int
    bearing: str
    reaction_y: Quantity | None
    reaction_x: Quantity | None
    reaction: Quantity


class ProseFigure(Part):
    """Inputs and results of calculations given in a source's text rather than in a table."""

    __slots__ = ()
    tractor: str | None
    subject: str
    name: str
    name_ru: str
    value: Quantity | float | None
    unit: str | None


class OutsideCheck(Part):
    """Figures of encyclopedias, forums and clubs beside the book's. They may copy one another."""

    __slots__ = ()
    tractor: str
    name: str
    name_ru: str
    value: Quantity | float
    unit: str | None
    book_figures: str
    divided_by: str | None
    book_value: Quantity | float
    difference: Quantity
    agrees: int
    note: str | None


PARTS: dict[str, type[Part]] = {
    "tractor_facts": TractorFact,
    "tooth_counts": ToothCount,
    "tractor_bearings": TractorBearing,
    "gears": Gear,
    "gear_trains": GearTrain,
    "gear_pairs": GearPair,
    "gear_stresses": GearStress,
    "gear_steels": GearSteel,
    "main_clutches": MainClutch,
    "clutch_mechanisms": ClutchMechanism,
    "input_shaft_brakes": InputShaftBrake,
    "steering_clutches": SteeringClutch,
    "differentials": Differential,
    "double_differentials": DoubleDifferential,
    "double_differential_gears": DoubleDifferentialGear,
    "double_differential_loads": DoubleDifferentialLoad,
    "axle_shafts": AxleShaft,
    "axle_bearings": AxleBearing,
    "axle_supports": AxleSupport,
    "prose_figures": ProseFigure,
    "outside_checks": OutsideCheck,
}
