"""Standard sizes and strengths of gears. No standard was read in the original, so every row is secondary."""

from sqlmodel import SQLModel

from kb.language import msg, msg_in
from kb.store.models.base import Sourced, column, describe, measure, tooth_size

_SHOCKS = ("uniform", "light-shocks", "moderate-shocks", "heavy-shocks")


class Transcribed(SQLModel):
    """The fields of a row of a standard, whose `source` is somebody's transcription of it."""

    second_source: str | None = column(
        msg_in("field", "Second source"),
        help=msg("A second transcription that agrees with the first."),
        references="sources.id",
        provenance=True,
    )
    secondary: bool = column(
        msg_in("field", "Secondary"),
        help=msg("Taken from a secondary source; we have not read the standard itself."),
        provenance=True,
    )
    one_source: bool = column(
        msg_in("field", "One source"), help=msg("No second transcription confirms it."), provenance=True
    )
    standard: str = column(msg_in("field", "Standard"), prose=True, provenance=True)
    page: str | None = column(msg_in("field", "Place in the source"), prose=True, provenance=True)


class GearModule(Transcribed, Sourced, table=True):
    __tablename__ = "gear_modules"
    about = describe(
        msg_in("dataset", "Gear modules"),
        msg("The standard series of modules, from secondary sources."),
        facets=("standard", "series", "one_source"),
        order="module",
    )

    series: str = column(
        msg_in("field of gear_modules", "Series"),
        help=msg(
            "Series 1 is preferred to series 2. A module marked as an exception is allowed only in a "
            "particular industry."
        ),
        choices=("1", "2", "exception"),
    )
    module: float = tooth_size(msg_in("field", "Module"), "mm")
    note: str | None = column(msg_in("field", "Note"), prose=True)


class DiametralPitch(Transcribed, Sourced, table=True):
    __tablename__ = "diametral_pitches"
    about = describe(
        msg_in("dataset", "Diametral pitches"),
        msg("The pitches of inch gears, from secondary sources."),
        facets=("in_general_use", "one_source"),
        order="diametral_pitch",
    )

    diametral_pitch: float = tooth_size(msg_in("field", "Diametral pitch"), "1/in")
    in_general_use: bool = column(msg_in("field", "In general use"))


class BasicRack(Transcribed, Sourced, table=True):
    __tablename__ = "basic_racks"
    about = describe(
        msg_in("dataset", "Basic racks"),
        msg("Standard proportions of teeth, from secondary sources."),
        facets=("standard", "one_source"),
    )

    name: str = column(msg_in("field", "Name"))
    name_ru: str = column(msg_in("field", "Russian name"))
    pressure_angle: float = measure(msg_in("field of gear_pairs", "Pressure angle"), "deg")
    addendum: float = measure(msg_in("field", "Addendum"), help=msg("In modules."))
    dedendum: float = measure(msg_in("field", "Dedendum"), help=msg("In modules."))
    root_radius: float | None = measure(msg_in("field", "Radius of the root fillet"), help=msg("In modules."))
    note: str | None = column(msg_in("field", "Note"), prose=True)


class StressNumber(Transcribed, Sourced, table=True):
    __tablename__ = "gear_stress_numbers"
    about = describe(
        msg_in("dataset", "Gear stress numbers"),
        msg("The endurance limits of ISO 6336-5, as slope × surface hardness + intercept, from secondary sources."),
        facets=("material", "stress", "quality", "one_source"),
        order="table_row",
    )

    table_row: int = measure(msg_in("field", "Row"), help=msg("Of the standard's table 1."), repeats=True)
    material: str = column(msg_in("field", "Material"))
    material_ru: str = column(msg_in("field", "Russian name"), repeats=True)
    code: str = column(msg_in("field", "Symbol"))
    stress: str = column(
        msg_in("field", "Stress"),
        help=msg("σ_Hlim or σ_Flim. σ_Flim is doubled in the calculation, so it is not the σ_Flimb of GOST 21354."),
        choices=("contact", "root"),
    )
    quality: str = column(msg_in("field", "Quality of the material"), choices=("ML", "MQ", "ME", "ML/MQ", "MQ/ME"))
    slope: float = column(msg_in("field", "Slope"), help=msg("MPa for each unit of hardness."), minimum=0)
    intercept: float = measure(msg_in("field", "Intercept"), "MPa")
    hardness_scale: str = column(msg_in("field", "Hardness scale"), choices=("HBW", "HV"), terms=False)
    min_hardness: float = measure(msg_in("field", "Hardness from"))
    max_hardness: float = measure(msg_in("field", "Hardness to"))
    note: str | None = column(msg_in("field", "Note"), prose=True)


class ApplicationFactor(Transcribed, Sourced, table=True):
    __tablename__ = "application_factors"
    about = describe(
        msg_in("dataset", "Application factors"),
        msg(
            "K_A for the working characteristics of the driving and driven machines, from secondary sources. "
            "None of them says which class a tractor is in."
        ),
        facets=("driving_machine", "driven_machine"),
        order="factor",
    )

    driving_machine: str = column(msg_in("field", "Driving machine"), choices=_SHOCKS)
    driven_machine: str = column(msg_in("field", "Driven machine"), choices=_SHOCKS)
    factor: float = measure(msg_in("field", "Application factor"))
    note: str | None = column(msg_in("field", "Note"), prose=True)
