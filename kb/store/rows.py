"""The type of each dataset's rows. Figures are in their field's unit, and SQLite gives a truth as 0 or 1.

Written by scripts/regenerate from kb/store/models; edit those.
Lookups import this for the checker only.
"""

from collections.abc import Mapping, Sequence
from typing import Literal, Protocol, TypedDict, overload


class TractorRow(TypedDict):
    id: str
    source: str
    name: str
    name_ru: str | None
    aliases: str | None
    running_gear: Literal["wheeled", "crawler", "single-axle"] | None
    engine_speed: float | None
    top_engine_speed: float | None
    engine_torque: float | None
    rolling_radius: float | None
    description: str | None
    engine: str | None
    engine_power: float | None
    engine_power_ps: float | None
    mass: float | None
    wheel_radius: float | None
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
    least_speed: float | None
    greatest_speed: float | None
    other_models: str | None
    greatest_ratio: float | None
    least_ratio: float | None
    ratio_spread: float | None
    listed_gears: int | None
    all_gears_listed: int
    power_from_torque: float | None
    name_only: int
    secondary_fields: str | None
    computed_fields: str | None


class TractorFactRow(TypedDict):
    id: str
    source: str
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
    value: float | None
    unit: str | None
    text: str | None
    wording: str | None
    scope: Literal["model-family", "other-version", "part-only"] | None
    note: str | None
    chosen: int


class ToothCountRow(TypedDict):
    id: str
    source: str
    tractor: str
    part: str
    teeth: int
    part_number: str | None
    version: str | None
    page: str | None
    note: str | None


class TractorBearingRow(TypedDict):
    id: str
    source: str
    tractor: str
    place: str
    designation: str
    system: Literal["gost", "iso", "part-number"] | None
    bearing: str | None
    maker_number: str | None
    count: int | None
    size: str | None
    note: str | None


class GearRow(TypedDict):
    id: str
    source: str
    tractor: str
    symbol: str
    teeth: int
    face_width: float | None
    addendum: float | None
    whole_depth: float | None


class GearTrainRow(TypedDict):
    id: str
    source: str
    tractor: str
    gear: str
    role: Literal["forward", "reverse", "reducer", "power-take-off"]
    stages: str | None
    teeth: str | None
    ratio: float | None
    figure_ratio: float | None
    table_ratio: float | None
    speed: float | None
    top_speed: float | None
    note: str | None


class GearPairRow(TypedDict):
    id: str
    source: str
    tractor: str
    assembly: Literal["gearbox", "central-drive", "final-drive"]
    name: str
    driving: str
    driven: str
    teeth: str
    centre_distance: float | None
    module: float | None
    height_module: float | None
    diametral_pitch: float | None
    height_pitch: float | None
    pressure_angle: float
    working_angle: float | None
    spiral_angle: float | None
    gearing: Literal["unshifted", "symmetric", "asymmetric", "gleason"] | None
    addenda_from: Literal["working-circle"] | None
    note: str | None


class GearStressRow(TypedDict):
    id: str
    source: str
    tractor: str
    pair: str
    assembly: str
    train: str
    torque: float | None
    contact_ratio: float | None
    bending_1: float | None
    bending_2: float | None
    refined_bending_1: float | None
    refined_bending_2: float | None
    pressure_1: float | None
    pressure_2: float | None
    pressure_3: float | None
    pressure_4: float | None
    sliding_1: float | None
    sliding_2: float | None
    sliding_3: float | None
    sliding_4: float | None
    friction_work_1: float | None
    friction_work_2: float | None
    friction_work_3: float | None
    friction_work_4: float | None


class GearSteelRow(TypedDict):
    id: str
    source: str
    tractor: str
    used_for: str
    steel: str
    grade: str
    treatment: Literal["carburised", "hardened", "induction-hardened"]
    min_case_depth: float | None
    max_case_depth: float | None
    hardness_scale: Literal["HRC", "HB"]
    min_hardness: float
    max_hardness: float | None


class MainClutchRow(TypedDict):
    id: str
    source: str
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
    outer_diameter: float | None
    inner_diameter: float | None
    pto_disc_diameter: float | None
    disc_thickness: float | None
    worn_disc_thickness: float | None
    belleville_springs: int | None
    rubber_dampers: int | None
    note: str | None


class ClutchMechanismRow(TypedDict):
    id: str
    source: str
    tractor: str
    mechanism: Literal["rigid", "spring-links", "compensating-springs"]
    short_arm: float
    long_arm: float
    link_length: float
    nose_radius: float | None
    lever_angle: float
    c1: float
    c2: float
    link_stiffness: float | None
    rigid_stiffness: float | None
    spring_stiffness: float | None
    stiffness: float | None


class FrictionMaterialRow(TypedDict):
    id: str
    source: str
    name: str
    base_thickness: float
    layer_thickness: float
    copper: float
    tin: float
    lead: float
    iron: float
    silica: float
    calcium: float
    graphite: float
    aluminium: float | None
    specific_gravity: float
    porosity: float
    min_oil_uptake: float
    max_oil_uptake: float
    hardness: float | None
    base_steel: str


class InputShaftBrakeRow(TypedDict):
    id: str
    source: str
    tractor: str
    inertia: float
    outer_radius: float
    inner_radius: float
    clamp_force: float
    pressure: float
    torque: float
    specific_work: float
    braking_time: float


class SteeringClutchRow(TypedDict):
    id: str
    source: str
    tractor: str
    type: str
    friction_faces: int
    outer_radius: float
    inner_radius: float
    springs: int | None
    outer_coils: float | None
    inner_coils: float | None
    outer_wire: float | None
    inner_wire: float | None
    outer_spring_diameter: float | None
    inner_spring_diameter: float | None
    clamp_force: float
    pressure: float | None
    engine_torque: float | None
    adhesion_torque: float | None
    friction_torque: float | None
    engine_reserve: float | None
    adhesion_reserve: float | None


class DifferentialRow(TypedDict):
    id: str
    source: str
    tractor: str
    torque: float
    satellites: int
    satellite_teeth: int
    side_gear_teeth: int
    module: float | None
    diametral_pitch: float | None
    height_pitch: float | None
    pressure_angle: float
    tool_shift: float
    satellite_width: float
    side_gear_width: float
    satellite_stress: float
    side_gear_stress: float
    pin_length: float
    pin_diameter: float
    tooth_force: float
    pin_pressure: float
    satellite_thrust_area: float
    satellite_thrust_pressure: float
    side_gear_thrust_area: float | None
    side_gear_thrust_pressure: float | None


class DoubleDifferentialRow(TypedDict):
    id: str
    source: str
    tractor: str | None
    satellites: int
    inner_satellite_teeth: int
    side_gear_teeth: int
    outer_satellite_teeth: int
    brake_gear_teeth: int
    ratio: float
    radius_over_gauge: float


class DoubleDifferentialGearRow(TypedDict):
    id: str
    source: str
    tractor: str
    module: float
    height_module: float
    pressure_angle: float
    face_width: float
    tool_shift: float


class DoubleDifferentialLoadRow(TypedDict):
    id: str
    source: str
    tractor: str
    case_torque: float | None
    axle_torque: float | None
    side_gear_force: float | None
    side_gear_stress: float
    brake_torque: float | None
    brake_gear_force: float | None
    brake_gear_stress: float | None
    outer_satellite_stress: float | None
    reaction_1: float
    reaction_2: float
    reaction_3: float | None
    resultant: float
    bush_length: float
    bush_diameter: float
    bush_pressure: float | None


class AxleShaftRow(TypedDict):
    id: str
    source: str
    tractor: str
    tangential_force: float
    radial_force: float
    axial_force: float
    axial_moment: float
    mean_radius: float
    cone_angle: float | None
    pressure_angle: float | None
    spiral_angle: float | None
    length: float
    span_1: float
    span_2: float
    span_3: float


class AxleBearingRow(TypedDict):
    id: str
    source: str
    tractor: str
    designation: str
    bore: float
    outer_diameter: float
    width: float
    inner_ring_width: float
    contact_angle: float | None
    load_centre_offset: float | None


class AxleSupportRow(TypedDict):
    id: str
    source: str
    tractor: str
    shaft: str
    place: int
    bearing: str
    reaction_y: float | None
    reaction_x: float | None
    reaction: float


class BearingRow(TypedDict):
    id: str
    source: str
    designation: str
    family: Literal[
        "deep-groove-ball",
        "self-aligning-ball",
        "cylindrical-roller",
        "spherical-roller",
        "angular-contact-ball",
        "tapered-roller",
        "double-row-tapered",
        "thrust-ball",
        "double-row-angular-contact",
        "paired-angular-contact",
        "four-point-ball",
        "insert-ball",
        "needle-roller",
        "cardan",
        "thrust-roller",
        "clutch-release",
        "special-ball",
        "spherical-plain",
    ]
    iso: str | None
    bore: float
    outer_diameter: float
    width: float
    dynamic_rating: float | None
    static_rating: float | None
    rating_source: str | None
    mass: float | None
    contact_angle: float | None
    variant: str | None
    inner_ring_width: float | None
    outer_ring_width: float | None
    chamfer: float | None
    min_chamfer: float | None
    page: str | None
    secondary: int
    secondary_fields: str | None
    suspect: int
    note: str | None
    gost_key: str
    iso_key: str | None
    mounting: Literal["tapered-bore", "sleeve", "no-inner-ring", "no-outer-ring", "no-rings"] | None
    under_rollers: float | None
    sleeve: str | None
    inch_tolerances: int | None
    disputed: str | None
    since: str | None


class BearingRatingRow(TypedDict):
    id: str
    source: str
    bearing: str
    suffix: Literal["А"] | None
    dynamic_rating: float | None
    static_rating: float | None
    provisional: int
    page: str | None
    note: str | None
    marked: str | None
    basis: Literal["iso-design", "inferred"] | None
    erratum: str | None
    e: float | None
    y: float | None
    y1: float | None
    y0: float | None
    contact_angle: float | None
    grease_speed: float | None
    oil_speed: float | None
    since: str | None
    contradicted: int


class BearingEquivalentRow(TypedDict):
    id: str
    source: str
    bearing: str
    iso: str
    difference: Literal["contact-angle"] | None
    page: str | None
    iso_key: str


class PlainBearingRow(TypedDict):
    id: str
    source: str
    bearing: str
    sphere_diameter: float | None
    tilt: float | None
    permissible_load: float | None
    dynamic_load: float | None
    static_load: float | None
    page: str | None


class LoadFactorRow(TypedDict):
    id: str
    source: str
    type: Literal["deep-groove", "angular-contact", "self-aligning", "roller"]
    contact_angle: float | None
    relative_load: float | None
    axial_share: float | None
    by_angle: int
    e: float
    x: float | None
    y: float | None
    double_y_below: float
    double_x: float
    double_y: float
    page: str | None
    note: str | None


class StaticFactorRow(TypedDict):
    id: str
    source: str
    type: Literal["deep-groove", "angular-contact", "self-aligning", "roller"]
    contact_angle: float | None
    by_angle: int
    x: float
    y: float
    double_x: float
    double_y: float
    page: str | None


class LifeFactorRow(TypedDict):
    id: str
    source: str
    factor: Literal["a1", "a23", "kb", "kt", "dm_n", "engine_speed"]
    condition: str
    value: float
    high_value: float | None
    page: str | None


class MakerBearingRow(TypedDict):
    id: str
    source: str
    number: str
    family: Literal[
        "deep-groove-ball",
        "self-aligning-ball",
        "cylindrical-roller",
        "spherical-roller",
        "angular-contact-ball",
        "tapered-roller",
        "double-row-tapered",
        "thrust-ball",
        "double-row-angular-contact",
        "paired-angular-contact",
        "four-point-ball",
        "insert-ball",
        "needle-roller",
        "cardan",
        "thrust-roller",
        "clutch-release",
        "special-ball",
        "spherical-plain",
    ]
    variant: str | None
    bore: float
    outer_diameter: float
    width: float
    inner_ring_width: float | None
    outer_ring_width: float | None
    dynamic_rating: float | None
    static_rating: float | None
    rating_source: str | None
    mass: float | None
    is_inch: int
    cone: str | None
    cup: str | None
    insert_bearing: str | None
    gost: str | None
    page: str | None


class MakerRatingRow(TypedDict):
    id: str
    source: str
    bearing: str
    dynamic_rating: float
    static_rating: float | None
    marked: str | None
    e: float | None
    y: float | None
    y1: float | None
    y0: float | None
    grease_speed: float | None
    oil_speed: float | None
    bore: float | None
    width: float | None
    inner_ring_width: float | None
    outer_ring_width: float | None
    page: str | None


class BearingHousingRow(TypedDict):
    id: str
    source: str
    bearing: str
    centre_height: float | None
    bolt_spacing: float
    length: float
    height: float | None
    base_width: float | None
    flange_thickness: float | None
    hole: float | None
    bolt: str | None
    page: str | None


class ProseFigureRow(TypedDict):
    id: str
    source: str
    tractor: str | None
    subject: str
    name: str
    name_ru: str
    value: float | None
    unit: str | None


class DesignLimitRow(TypedDict):
    id: str
    source: str
    subject: str
    name: str
    name_ru: str
    minimum: float | None
    maximum: float | None
    unit: str | None


class DesignNoteRow(TypedDict):
    id: str
    source: str
    subject: str
    name: str
    name_ru: str
    line: int


class SourceRow(TypedDict):
    id: str
    short_title: str
    kind: Literal["book", "paper", "standard", "catalogue", "textbook", "maker", "user", "website"]
    citation: str
    edition: str | None
    year: int | None
    url: str | None
    licence: str | None
    reading: str | None
    earliest_year: int | None
    reference: str | None


class SourceTableRow(TypedDict):
    id: str
    source: str
    number: str
    title: str
    title_ru: str
    line: int | None
    lost: int
    note: str | None


class HeadingRow(TypedDict):
    table_id: str
    axis: Literal["row", "column"]
    name: str
    label: str
    label_ru: str
    part: int


class FigureRow(TypedDict):
    id: str
    table_id: str
    row_id: str | None
    column_id: str | None
    line: int | None
    printed: str | None
    printed_value: float | None
    unit: str | None
    origin: Literal["printed", "repaired", "inferred", "corrected", "lost"]
    ocr: str | None
    dataset: str
    record: str
    field: str
    calibrates: str | None
    note: str | None


class ErratumRow(TypedDict):
    id: str
    source: str
    kind: Literal["cells", "text", "bearing", "slip"]
    table_id: str | None
    cells: str | None
    bearings: str | None
    cause: Literal["ocr", "misprint", "source-error", "rounding", "unexplained"]
    note: str
    trial: str | None
    withdrawn: int | None
    breaks: str | None
    witnesses: str | None
    unusable: int | None
    evidence: Literal["strong", "weak", "none"]


class FormulaRow(TypedDict):
    id: str
    source: str
    number: str | None
    name: str
    name_ru: str
    equation: str | None
    function: str | None
    status: Literal["legible", "recovered", "derived"]
    confirmation: str
    topic: (
        Literal[
            "gear-geometry",
            "gear-strength",
            "bearings",
            "shafts",
            "transmissions",
            "planetary-trains",
            "clutches-and-brakes",
            "old-clutches",
            "steering",
            "studies",
        ]
        | None
    )
    aliases: str | None


class BearingToleranceRow(TypedDict):
    id: str
    source: str
    design: Literal["radial", "tapered", "thrust"]
    accuracy: str
    size: Literal["bore", "outer_diameter", "ring_width", "overall_width"]
    over: float
    up_to: float
    upper: float
    lower: float
    page: str | None


class BearingClearanceRow(TypedDict):
    id: str
    source: str
    design: str
    clearance_group: str
    iso_group: str | None
    axial: int
    over: float
    up_to: float
    least: float
    most: float
    page: str | None
    note: str | None


class BearingGrooveRow(TypedDict):
    id: str
    source: str
    outer_diameter: float
    max_diameter: float
    min_diameter: float
    max_offset_series_1: float | None
    min_offset_series_1: float | None
    max_offset: float | None
    min_offset: float | None
    max_width: float
    min_width: float
    max_fillet: float
    ring_diameter: float
    max_ring_height: float
    min_ring_height: float
    max_ring_thickness: float
    min_ring_thickness: float
    ring_gap: float
    page: str | None
    note: str | None


class SeatDutyRow(TypedDict):
    id: str
    source: str
    duty: Literal["light", "normal", "heavy", "shock"]
    load_up_to: float
    page: str | None


class SeatClassRow(TypedDict):
    id: str
    source: str
    seat: Literal["shaft", "housing"]
    ring_load: Literal["rotating", "stationary", "indeterminate", "axial", "sleeve"]
    design: str | None
    lightest_duty: Literal["light", "normal", "heavy", "shock"]
    heaviest_duty: Literal["light", "normal", "heavy", "shock"]
    condition: Literal["sliding", "thin-wall", "hot-shaft"] | None
    over: float
    up_to: float
    includes_lower: int
    tolerance_class: str
    page: str | None
    note: str | None


class SeatRoughnessRow(TypedDict):
    id: str
    source: str
    grade: int
    over: float
    up_to: float
    roughness: float
    page: str | None


class InchTaperedSeatRow(TypedDict):
    id: str
    source: str
    seat: Literal["shaft", "housing"]
    ring_load: Literal["rotating", "stationary"]
    lightest_duty: Literal["light", "normal", "heavy", "shock"]
    heaviest_duty: Literal["light", "normal", "heavy", "shock"]
    condition: Literal["sliding", "floating", "adjustable", "fixed"] | None
    over: float
    up_to: float
    ring_upper: float
    ring_lower: float
    upper: float
    lower: float
    evidence: Literal["strong", "weak"]
    page: str | None


class GearModuleRow(TypedDict):
    id: str
    source: str
    second_source: str | None
    secondary: int
    one_source: int
    standard: str
    page: str | None
    series: Literal["1", "2", "exception"]
    module: float
    note: str | None


class DiametralPitchRow(TypedDict):
    id: str
    source: str
    second_source: str | None
    secondary: int
    one_source: int
    standard: str
    page: str | None
    diametral_pitch: float
    in_general_use: int


class BasicRackRow(TypedDict):
    id: str
    source: str
    second_source: str | None
    secondary: int
    one_source: int
    standard: str
    page: str | None
    name: str
    name_ru: str
    pressure_angle: float
    addendum: float
    dedendum: float
    root_radius: float | None
    note: str | None


class StressNumberRow(TypedDict):
    id: str
    source: str
    second_source: str | None
    secondary: int
    one_source: int
    standard: str
    page: str | None
    table_row: int
    material: str
    material_ru: str
    code: str
    stress: Literal["contact", "root"]
    quality: Literal["ML", "MQ", "ME", "ML/MQ", "MQ/ME"]
    slope: float
    intercept: float
    hardness_scale: Literal["HBW", "HV"]
    min_hardness: float
    max_hardness: float
    note: str | None


class ApplicationFactorRow(TypedDict):
    id: str
    source: str
    second_source: str | None
    secondary: int
    one_source: int
    standard: str
    page: str | None
    driving_machine: Literal["uniform", "light-shocks", "moderate-shocks", "heavy-shocks"]
    driven_machine: Literal["uniform", "light-shocks", "moderate-shocks", "heavy-shocks"]
    factor: float
    note: str | None


class GroundRow(TypedDict):
    id: str
    source: str
    ground: str
    name: str
    name_ru: str
    running_gear: Literal["wheeled", "crawler"]
    min_adhesion: float
    max_adhesion: float
    min_rolling_resistance: float | None
    max_rolling_resistance: float | None
    page: str | None


class StandardToleranceRow(TypedDict):
    id: str
    source: str
    grade: int
    over: float
    up_to: float
    tolerance: float
    page: str | None


class FundamentalDeviationRow(TypedDict):
    id: str
    source: str
    feature: Literal["shaft", "hole"]
    letter: str
    first_grade: int
    last_grade: int
    over: float
    up_to: float
    bound: Literal["upper", "lower"]
    deviation: float
    evidence: Literal["strong", "weak"]
    page: str | None
    note: str | None


class HoleCorrectionRow(TypedDict):
    id: str
    source: str
    grade: int
    over: float
    up_to: float
    correction: float
    page: str | None
    note: str | None


class OstFitRow(TypedDict):
    id: str
    source: str
    name: str
    bearing_name: str | None
    accuracy: str
    name_ru: str
    shaft_class: str | None
    other_shaft_class: str | None
    hole_class: str | None
    other_hole_class: str | None
    evidence: Literal["strong", "weak"]
    page: str | None


class ClutchLiningRow(TypedDict):
    id: str
    source: str
    outer_diameter: float
    inner_diameter: float
    thickness: float
    evidence: Literal["strong", "weak"]
    page: str | None


class LiningMaterialRow(TypedDict):
    id: str
    source: str
    name: str
    in_oil: int
    min_friction: float
    max_friction: float
    min_pressure: float | None
    max_pressure: float | None
    evidence: Literal["strong", "weak"]
    page: str | None


class OutsideCheckRow(TypedDict):
    id: str
    source: str
    tractor: str
    name: str
    name_ru: str
    value: float
    unit: str | None
    book_figures: str
    divided_by: str | None
    book_value: float
    difference: float
    agrees: int
    note: str | None


class ParallelKeyRow(TypedDict):
    id: str
    source: str
    over: float
    up_to: float
    width: float
    height: float
    shaft_depth: float
    hub_depth: float
    as_gost_23360: int | None
    evidence: Literal["strong", "weak"]
    page: str | None


class KeyLengthRow(TypedDict):
    id: str
    source: str
    length: float
    evidence: Literal["strong", "weak"]
    page: str | None


class RetainingRingRow(TypedDict):
    id: str
    source: str
    standard: str
    seat: Literal["shaft", "housing"]
    diameter: float
    thickness: float
    free_diameter: float | None
    groove_diameter: float
    groove_width: float | None
    least_edge: float | None
    evidence: Literal["strong", "weak"]
    page: str | None


class SealRow(TypedDict):
    id: str
    source: str
    bore: float
    outer_diameter: float
    width: float
    width_over_dust_lip: float
    preference_row: int | None
    evidence: Literal["strong", "weak"]
    page: str | None


class SealRubberRow(TypedDict):
    id: str
    source: str
    name: str
    name_ru: str
    lowest: float
    highest_in_engine_oil: float
    highest_in_gear_oil: float
    highest_in_hypoid_oil: float | None
    page: str | None


class SealSeatRow(TypedDict):
    id: str
    source: str
    part: Literal["seal", "shaft", "housing"]
    subject: str
    condition: str | None
    over: float | None
    up_to: float | None
    tolerance_class: str | None
    least: float | None
    most: float | None
    unit: str | None
    evidence: Literal["strong", "weak"]
    page: str | None


class StraightSplineRow(TypedDict):
    id: str
    source: str
    series: Literal["light-series", "medium-series", "heavy-series"]
    teeth: int
    inner_diameter: float
    outer_diameter: float
    width: float
    least_root_diameter: float
    least_land: float | None
    chamfer: float
    chamfer_tolerance: float
    greatest_fillet: float
    in_iso_14: int
    page: str | None


class StraightSplineFitRow(TypedDict):
    id: str
    source: str
    centring: Literal["d", "D", "b"]
    size: Literal["d", "D", "b"]
    joint: Literal["sliding-joint", "fixed-joint"] | None
    hub_class: str | None
    shaft_class: str | None
    preference: Literal["preferred", "recommended", "allowed"]
    page: str | None


class InvoluteSplineRow(TypedDict):
    id: str
    source: str
    nominal_diameter: float
    module: float
    teeth: int
    diameter_row: int
    module_row: int
    in_din_5480: int
    evidence: Literal["strong", "weak"]
    page: str | None


class SaeSplineRow(TypedDict):
    id: str
    source: str
    teeth: int
    fit: Literal["A", "B", "C"]
    joint: Literal["fixed-joint", "slides-unloaded", "slides-under-load"]
    width_ratio: float
    depth_ratio: float
    inner_ratio: float
    evidence: Literal["strong", "weak"]
    page: str | None


class PtoShaftRow(TypedDict):
    id: str
    source: str
    standard: str | None
    name: str
    name_ru: str
    speed: float
    inch_diameter: float | None
    nominal_diameter: float | None
    teeth: int
    form: Literal["straight", "involute"] | None
    evidence: Literal["strong", "weak"]
    page: str | None


class SteelTreatmentRow(TypedDict):
    id: str
    source: str
    page: str
    grade: str
    treatment: Literal["carburised", "induction-hardened", "nitrided", "through-hardened", "normalised"]
    alloyed: int
    hardness_scale: Literal["HRC", "HB"] | None
    min_hardness: float | None
    max_hardness: float | None
    weak: int
    note: str | None


class HardnessConversionRow(TypedDict):
    id: str
    source: str
    page: str
    vickers: float
    brinell: float | None
    rockwell: float | None
    one_source: int


class ThicknessAllowanceRow(TypedDict):
    id: str
    source: str
    series: str
    over: float
    up_to: float
    upper_allowance: float
    page: str | None


class ThicknessToleranceRow(TypedDict):
    id: str
    source: str
    series: int
    over: float
    up_to: float
    tolerance: float
    preferred: int
    page: str | None


class TractorTestRow(TypedDict):
    id: str
    source: str
    year: int
    make: str
    model: str
    transmission_kind: Literal[
        "manual",
        "partial-powershift",
        "full-powershift",
        "torque-converter",
        "hydrostatic",
        "continuously-variable",
        "belt-drive",
    ]
    transmission: Literal[
        "MAN",
        "PRPS",
        "PRPS 2",
        "PRPS 3",
        "PRPS 4",
        "PRPS 6",
        "PRPS 8",
        "PSH",
        "MAN, TC",
        "PSH-TC",
        "Auto PSH, TC",
        "HYD",
        "Hyd",
        "CVT",
        "V-belt",
        "PLAN+V Belt",
        "MAN, V belt",
    ]
    chassis: str
    fuel: str
    pto_power: float | None
    belt_power: float | None
    drawbar_power: float | None
    speeds: int | None
    test: str | None
    summary: str | None
    report_url: str
    manufacturer: str
    tested_as: str | None
    remark: str | None
    tractor: str | None
    note: str | None
    decade: int


class Datasets(TypedDict):
    tractors: list[TractorRow]
    tractor_facts: list[TractorFactRow]
    tooth_counts: list[ToothCountRow]
    tractor_bearings: list[TractorBearingRow]
    gears: list[GearRow]
    gear_trains: list[GearTrainRow]
    gear_pairs: list[GearPairRow]
    gear_stresses: list[GearStressRow]
    gear_steels: list[GearSteelRow]
    main_clutches: list[MainClutchRow]
    clutch_mechanisms: list[ClutchMechanismRow]
    friction_materials: list[FrictionMaterialRow]
    input_shaft_brakes: list[InputShaftBrakeRow]
    steering_clutches: list[SteeringClutchRow]
    differentials: list[DifferentialRow]
    double_differentials: list[DoubleDifferentialRow]
    double_differential_gears: list[DoubleDifferentialGearRow]
    double_differential_loads: list[DoubleDifferentialLoadRow]
    axle_shafts: list[AxleShaftRow]
    axle_bearings: list[AxleBearingRow]
    axle_supports: list[AxleSupportRow]
    bearings: list[BearingRow]
    bearing_ratings: list[BearingRatingRow]
    bearing_equivalents: list[BearingEquivalentRow]
    plain_bearings: list[PlainBearingRow]
    bearing_load_factors: list[LoadFactorRow]
    bearing_static_factors: list[StaticFactorRow]
    bearing_life_factors: list[LifeFactorRow]
    maker_bearings: list[MakerBearingRow]
    maker_ratings: list[MakerRatingRow]
    bearing_housings: list[BearingHousingRow]
    prose_figures: list[ProseFigureRow]
    design_limits: list[DesignLimitRow]
    design_notes: list[DesignNoteRow]
    sources: list[SourceRow]
    source_tables: list[SourceTableRow]
    headings: list[HeadingRow]
    figures: list[FigureRow]
    errata: list[ErratumRow]
    formulas: list[FormulaRow]
    bearing_tolerances: list[BearingToleranceRow]
    bearing_clearances: list[BearingClearanceRow]
    bearing_grooves: list[BearingGrooveRow]
    seat_duties: list[SeatDutyRow]
    seat_classes: list[SeatClassRow]
    seat_roughness: list[SeatRoughnessRow]
    inch_tapered_seats: list[InchTaperedSeatRow]
    gear_modules: list[GearModuleRow]
    diametral_pitches: list[DiametralPitchRow]
    basic_racks: list[BasicRackRow]
    gear_stress_numbers: list[StressNumberRow]
    application_factors: list[ApplicationFactorRow]
    grounds: list[GroundRow]
    standard_tolerances: list[StandardToleranceRow]
    fundamental_deviations: list[FundamentalDeviationRow]
    hole_corrections: list[HoleCorrectionRow]
    ost_fits: list[OstFitRow]
    clutch_linings: list[ClutchLiningRow]
    lining_materials: list[LiningMaterialRow]
    outside_checks: list[OutsideCheckRow]
    parallel_keys: list[ParallelKeyRow]
    key_lengths: list[KeyLengthRow]
    retaining_rings: list[RetainingRingRow]
    seals: list[SealRow]
    seal_rubbers: list[SealRubberRow]
    seal_seats: list[SealSeatRow]
    straight_splines: list[StraightSplineRow]
    straight_spline_fits: list[StraightSplineFitRow]
    involute_splines: list[InvoluteSplineRow]
    sae_splines: list[SaeSplineRow]
    pto_shafts: list[PtoShaftRow]
    steel_treatments: list[SteelTreatmentRow]
    hardness_conversions: list[HardnessConversionRow]
    thickness_allowances: list[ThicknessAllowanceRow]
    thickness_tolerances: list[ThicknessToleranceRow]
    tractor_tests: list[TractorTestRow]


class Records(Protocol):
    @overload
    def __call__(self, dataset: Literal["tractors"]) -> Mapping[str, TractorRow]: ...
    @overload
    def __call__(self, dataset: Literal["gears"]) -> Mapping[str, GearRow]: ...
    @overload
    def __call__(self, dataset: Literal["gear_trains"]) -> Mapping[str, GearTrainRow]: ...
    @overload
    def __call__(self, dataset: Literal["gear_pairs"]) -> Mapping[str, GearPairRow]: ...
    @overload
    def __call__(self, dataset: Literal["gear_stresses"]) -> Mapping[str, GearStressRow]: ...
    @overload
    def __call__(self, dataset: Literal["input_shaft_brakes"]) -> Mapping[str, InputShaftBrakeRow]: ...
    @overload
    def __call__(self, dataset: Literal["steering_clutches"]) -> Mapping[str, SteeringClutchRow]: ...
    @overload
    def __call__(self, dataset: Literal["differentials"]) -> Mapping[str, DifferentialRow]: ...
    @overload
    def __call__(self, dataset: Literal["double_differential_loads"]) -> Mapping[str, DoubleDifferentialLoadRow]: ...
    @overload
    def __call__(self, dataset: Literal["axle_supports"]) -> Mapping[str, AxleSupportRow]: ...
    @overload
    def __call__(self, dataset: Literal["bearings"]) -> Mapping[str, BearingRow]: ...
    @overload
    def __call__(self, dataset: Literal["prose_figures"]) -> Mapping[str, ProseFigureRow]: ...
    @overload
    def __call__(self, dataset: Literal["sources"]) -> Mapping[str, SourceRow]: ...
    @overload
    def __call__(self, dataset: Literal["source_tables"]) -> Mapping[str, SourceTableRow]: ...
    @overload
    def __call__(self, dataset: Literal["figures"]) -> Mapping[str, FigureRow]: ...
    @overload
    def __call__(self, dataset: Literal["errata"]) -> Mapping[str, ErratumRow]: ...
    @overload
    def __call__(self, dataset: Literal["formulas"]) -> Mapping[str, FormulaRow]: ...
    @overload
    def __call__(self, dataset: Literal["gear_modules"]) -> Mapping[str, GearModuleRow]: ...
    @overload
    def __call__(self, dataset: Literal["diametral_pitches"]) -> Mapping[str, DiametralPitchRow]: ...
    @overload
    def __call__(self, dataset: Literal["basic_racks"]) -> Mapping[str, BasicRackRow]: ...
    @overload
    def __call__(self, dataset: Literal["gear_stress_numbers"]) -> Mapping[str, StressNumberRow]: ...
    @overload
    def __call__(self, dataset: Literal["grounds"]) -> Mapping[str, GroundRow]: ...
    @overload
    def __call__(self, dataset: Literal["clutch_linings"]) -> Mapping[str, ClutchLiningRow]: ...
    @overload
    def __call__(self, dataset: Literal["lining_materials"]) -> Mapping[str, LiningMaterialRow]: ...
    @overload
    def __call__(self, dataset: Literal["outside_checks"]) -> Mapping[str, OutsideCheckRow]: ...
    @overload
    def __call__(self, dataset: Literal["parallel_keys"]) -> Mapping[str, ParallelKeyRow]: ...
    @overload
    def __call__(self, dataset: Literal["seal_rubbers"]) -> Mapping[str, SealRubberRow]: ...
    @overload
    def __call__(self, dataset: Literal["seal_seats"]) -> Mapping[str, SealSeatRow]: ...
    @overload
    def __call__(self, dataset: Literal["sae_splines"]) -> Mapping[str, SaeSplineRow]: ...
    @overload
    def __call__(self, dataset: Literal["pto_shafts"]) -> Mapping[str, PtoShaftRow]: ...
    @overload
    def __call__(self, dataset: Literal["thickness_allowances"]) -> Mapping[str, ThicknessAllowanceRow]: ...
    @overload
    def __call__(self, dataset: Literal["thickness_tolerances"]) -> Mapping[str, ThicknessToleranceRow]: ...
    @overload
    def __call__(self, dataset: str) -> Mapping[str, Mapping[str, object]]: ...


class Select(Protocol):
    @overload
    def __call__(self, dataset: Literal["tractors"], /, **equal: object) -> Sequence[TractorRow]: ...
    @overload
    def __call__(self, dataset: Literal["tractor_facts"], /, **equal: object) -> Sequence[TractorFactRow]: ...
    @overload
    def __call__(self, dataset: Literal["tractor_bearings"], /, **equal: object) -> Sequence[TractorBearingRow]: ...
    @overload
    def __call__(self, dataset: Literal["gear_trains"], /, **equal: object) -> Sequence[GearTrainRow]: ...
    @overload
    def __call__(self, dataset: Literal["gear_pairs"], /, **equal: object) -> Sequence[GearPairRow]: ...
    @overload
    def __call__(self, dataset: Literal["gear_stresses"], /, **equal: object) -> Sequence[GearStressRow]: ...
    @overload
    def __call__(self, dataset: Literal["gear_steels"], /, **equal: object) -> Sequence[GearSteelRow]: ...
    @overload
    def __call__(self, dataset: Literal["bearings"], /, **equal: object) -> Sequence[BearingRow]: ...
    @overload
    def __call__(self, dataset: Literal["plain_bearings"], /, **equal: object) -> Sequence[PlainBearingRow]: ...
    @overload
    def __call__(self, dataset: Literal["bearing_load_factors"], /, **equal: object) -> Sequence[LoadFactorRow]: ...
    @overload
    def __call__(self, dataset: Literal["bearing_static_factors"], /, **equal: object) -> Sequence[StaticFactorRow]: ...
    @overload
    def __call__(self, dataset: Literal["bearing_life_factors"], /, **equal: object) -> Sequence[LifeFactorRow]: ...
    @overload
    def __call__(self, dataset: Literal["maker_bearings"], /, **equal: object) -> Sequence[MakerBearingRow]: ...
    @overload
    def __call__(self, dataset: Literal["maker_ratings"], /, **equal: object) -> Sequence[MakerRatingRow]: ...
    @overload
    def __call__(self, dataset: Literal["bearing_housings"], /, **equal: object) -> Sequence[BearingHousingRow]: ...
    @overload
    def __call__(self, dataset: Literal["sources"], /, **equal: object) -> Sequence[SourceRow]: ...
    @overload
    def __call__(self, dataset: Literal["headings"], /, **equal: object) -> Sequence[HeadingRow]: ...
    @overload
    def __call__(self, dataset: Literal["figures"], /, **equal: object) -> Sequence[FigureRow]: ...
    @overload
    def __call__(self, dataset: Literal["errata"], /, **equal: object) -> Sequence[ErratumRow]: ...
    @overload
    def __call__(self, dataset: Literal["bearing_tolerances"], /, **equal: object) -> Sequence[BearingToleranceRow]: ...
    @overload
    def __call__(self, dataset: Literal["bearing_clearances"], /, **equal: object) -> Sequence[BearingClearanceRow]: ...
    @overload
    def __call__(self, dataset: Literal["bearing_grooves"], /, **equal: object) -> Sequence[BearingGrooveRow]: ...
    @overload
    def __call__(self, dataset: Literal["seat_duties"], /, **equal: object) -> Sequence[SeatDutyRow]: ...
    @overload
    def __call__(self, dataset: Literal["seat_classes"], /, **equal: object) -> Sequence[SeatClassRow]: ...
    @overload
    def __call__(self, dataset: Literal["seat_roughness"], /, **equal: object) -> Sequence[SeatRoughnessRow]: ...
    @overload
    def __call__(self, dataset: Literal["inch_tapered_seats"], /, **equal: object) -> Sequence[InchTaperedSeatRow]: ...
    @overload
    def __call__(
        self, dataset: Literal["application_factors"], /, **equal: object
    ) -> Sequence[ApplicationFactorRow]: ...
    @overload
    def __call__(self, dataset: Literal["grounds"], /, **equal: object) -> Sequence[GroundRow]: ...
    @overload
    def __call__(
        self, dataset: Literal["standard_tolerances"], /, **equal: object
    ) -> Sequence[StandardToleranceRow]: ...
    @overload
    def __call__(
        self, dataset: Literal["fundamental_deviations"], /, **equal: object
    ) -> Sequence[FundamentalDeviationRow]: ...
    @overload
    def __call__(self, dataset: Literal["hole_corrections"], /, **equal: object) -> Sequence[HoleCorrectionRow]: ...
    @overload
    def __call__(self, dataset: Literal["ost_fits"], /, **equal: object) -> Sequence[OstFitRow]: ...
    @overload
    def __call__(self, dataset: Literal["retaining_rings"], /, **equal: object) -> Sequence[RetainingRingRow]: ...
    @overload
    def __call__(self, dataset: Literal["seals"], /, **equal: object) -> Sequence[SealRow]: ...
    @overload
    def __call__(self, dataset: Literal["straight_splines"], /, **equal: object) -> Sequence[StraightSplineRow]: ...
    @overload
    def __call__(
        self, dataset: Literal["straight_spline_fits"], /, **equal: object
    ) -> Sequence[StraightSplineFitRow]: ...
    @overload
    def __call__(self, dataset: Literal["involute_splines"], /, **equal: object) -> Sequence[InvoluteSplineRow]: ...
    @overload
    def __call__(self, dataset: Literal["steel_treatments"], /, **equal: object) -> Sequence[SteelTreatmentRow]: ...
    @overload
    def __call__(
        self, dataset: Literal["hardness_conversions"], /, **equal: object
    ) -> Sequence[HardnessConversionRow]: ...
    @overload
    def __call__(
        self, dataset: Literal["thickness_allowances"], /, **equal: object
    ) -> Sequence[ThicknessAllowanceRow]: ...
    @overload
    def __call__(
        self, dataset: Literal["thickness_tolerances"], /, **equal: object
    ) -> Sequence[ThicknessToleranceRow]: ...
    @overload
    def __call__(self, dataset: Literal["tractor_tests"], /, **equal: object) -> Sequence[TractorTestRow]: ...
    @overload
    def __call__(self, dataset: str, /, **equal: object) -> Sequence[Mapping[str, object]]: ...
