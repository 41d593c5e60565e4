"""Standard clutch linings, and what a handbook gives for their materials."""

from kb.language import msg, msg_in
from kb.store.models.base import Sourced, column, describe, evidence_column, measure, page_column


class ClutchLining(Sourced, table=True):
    __tablename__ = "clutch_linings"
    about = describe(
        msg_in("dataset", "Clutch linings"),
        msg("Sizes of asbestos linings: a third-hand extract that covers only part of GOST 1786-88."),
        facets=("thickness",),
        order="outer_diameter",
    )

    outer_diameter: float = measure(msg_in("field", "Outer diameter of the lining"), "mm")
    inner_diameter: float = measure(
        msg_in("field", "Inner diameter of the lining"), "mm", less_than=("outer_diameter",)
    )
    thickness: float = measure(msg_in("field", "Thickness of the lining"), "mm")
    evidence: str = evidence_column()
    page: str | None = page_column()


class LiningMaterial(Sourced, table=True):
    __tablename__ = "lining_materials"
    about = describe(
        msg_in("dataset", "Lining materials"),
        msg(
            "A handbook's friction coefficients and working pressures for clutches in general. They are not "
            "design limits for tractors."
        ),
        "name",
        ("in_oil",),
    )

    name: str = column(msg_in("field", "Name"), prose=True)
    in_oil: bool = column(msg_in("field", "Runs in oil"))
    min_friction: float = measure(msg_in("field", "Friction coefficient from"))
    max_friction: float = measure(msg_in("field", "Friction coefficient to"))
    min_pressure: float | None = measure(msg_in("field", "Working pressure from"), "MPa", less_than=("max_pressure",))
    max_pressure: float | None = measure(msg_in("field", "Working pressure to"), "MPa")
    evidence: str = evidence_column()
    page: str | None = page_column()
