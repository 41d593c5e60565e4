"""How wheels and tracks grip the ground, and how hard they roll on it."""

from kb.language import msg, msg_in
from kb.store.models.base import Sourced, column, describe, measure, page_column


class Ground(Sourced, table=True):
    __tablename__ = "grounds"
    about = describe(
        msg_in("dataset", "Grounds"),
        msg(
            "Adhesion and rolling resistance of wheels and tracks, from two tables of one textbook. "
            "The tables disagree for wheels on sod and on stubble."
        ),
        "name",
        ("ground", "running_gear"),
    )

    ground: str = column(msg_in("field", "Ground"), help=msg("The name to use in a driveline case."))
    name: str = column(msg_in("field", "Name"))
    name_ru: str = column(msg_in("field", "Russian name"))
    running_gear: str = column(msg_in("field", "Running gear"), choices=("wheeled", "crawler"))
    min_adhesion: float = measure(msg_in("field", "Adhesion, least"))
    max_adhesion: float = measure(msg_in("field", "Adhesion, greatest"))
    min_rolling_resistance: float | None = measure(msg_in("field", "Rolling resistance, least"))
    max_rolling_resistance: float | None = measure(msg_in("field", "Rolling resistance, greatest"))
    page: str | None = page_column()
