"""What a clutch design is shown beside: the book's steering clutches, and a handbook's figures for its lining."""

from collections.abc import Iterator
from typing import Annotated, Literal

from kb.calc import clutches
from kb.calc.checks import cautions
from kb.calc.declare import Listed, Result, Symbol, key, listed, output
from kb.catalog.records import records
from kb.language import Message, msg, msg_in
from kb.machines.book_clutches import KGF_PER_CM2, book_clutches
from kb.units import kinds as k
from kb.units.known import KGF
from kb.units.quantities import Number, Quantity

Lining = Literal[
    "woven",
    "millboard",
    "wound",
    "moulded",
    "sintered",
    "cermet",
    "paper-in-oil",
    "woven-in-oil",
    "moulded-in-oil",
    "grooved-moulded-in-oil",
    "sintered-in-oil",
    "grooved-sintered-in-oil",
]
LINING_NAMES = {
    "woven": msg_in("choice", "woven, light duty, dry"),
    "millboard": msg_in("choice", "millboard, light duty, dry"),
    "wound": msg_in("choice", "wound tape and yarn, dry"),
    "moulded": msg_in("choice", "moulded, dry"),
    "sintered": msg_in("choice", "sintered, dry"),
    "cermet": msg_in("choice", "cermet, dry"),
    "paper-in-oil": msg_in("choice", "paper, in oil"),
    "woven-in-oil": msg_in("choice", "woven, in oil"),
    "moulded-in-oil": msg_in("choice", "moulded, in oil"),
    "grooved-moulded-in-oil": msg_in("choice", "moulded and grooved, in oil"),
    "sintered-in-oil": msg_in("choice", "sintered, in oil"),
    "grooved-sintered-in-oil": msg_in("choice", "sintered and grooved, in oil"),
}
LINING = key(
    msg("material of the lining"),
    "moulded",
    msg("shows the handbook's ranges for this lining"),
    in_example=True,
    names=LINING_NAMES,
)
HANDBOOK_FRICTION = Symbol("μ_h", k.NUMBER, msg("the handbook's friction coefficient"))
HANDBOOK_PRESSURE = Symbol("p_h", k.PRESSURE, msg("the handbook's working pressure"))
BOOK_PRESSURE = Symbol("p_b", k.PRESSURE, msg("mean pressure in the book's steering clutches"), digits=3)
BOOK_RESERVE = Symbol("β_b", k.NUMBER, msg("reserve of the book's steering clutches, at engine torque"))
ADHESION_RESERVE = Symbol("β_φ", k.NUMBER, msg("reserve at the limit of adhesion"))
_ENDS = msg_in("end of a range", "least"), msg_in("end of a range", "greatest")


class HandbookLining(Result):
    handbook_friction: Annotated[tuple[Number, Number] | None, output(HANDBOOK_FRICTION, _ENDS)]
    handbook_pressure: Annotated[tuple[Quantity, Quantity] | None, output(HANDBOOK_PRESSURE, _ENDS)]


class Comparison(HandbookLining):
    book_pressure: Annotated[tuple[Quantity, Quantity], output(BOOK_PRESSURE, _ENDS)]
    book_reserve: Annotated[tuple[Number, Number], output(BOOK_RESERVE, _ENDS)]


class _ClutchRow(Result):
    outer_diameter: Annotated[Quantity, clutches.OUTER_DIAMETER]
    inner_diameter: Annotated[Quantity, clutches.INNER_DIAMETER]
    friction_faces: Annotated[Number, clutches.FACES]
    clamp_force: Annotated[Quantity, clutches.CLAMP_FORCE]
    mean_pressure: Annotated[Quantity | None, clutches.MEAN_PRESSURE]
    reserve: Annotated[Number | None, clutches.RESERVE]
    adhesion_reserve: Annotated[Number | None, ADHESION_RESERVE] = None


def _handbook_ranges(lining: str) -> tuple[tuple[float, float], tuple[float, float] | None]:
    """The friction, and the pressure in pascals where it is legible."""
    row = records("lining_materials")[lining]
    low, high = row["min_pressure"], row["max_pressure"]
    return (row["min_friction"], row["max_friction"]), (low * 1e6, high * 1e6) if low and high else None


def compare_with_references(lining: Lining | None, friction: Number, mean_pressure: Number) -> Comparison:
    rows = book_clutches().values()
    pressures = [row["pressure"] * KGF_PER_CM2 for row in rows if row["pressure"]]
    reserves = [row["engine_reserve"] for row in rows if row["engine_reserve"]]
    frictions, working = _handbook_ranges(lining) if lining else (None, None)
    return Comparison.from_base(
        handbook_friction=frictions,
        handbook_pressure=working,
        book_pressure=(min(pressures), max(pressures)),
        book_reserve=(min(reserves), max(reserves)),
        warnings=cautions(
            (
                frictions is not None and friction > frictions[1],
                msg("the friction coefficient is above the handbook's for this lining"),
            ),
            (
                working is not None and mean_pressure > working[1] * (1 + 1e-9),
                msg("the mean pressure is above the handbook's working range for this lining"),
            ),
        ),
    )


def comparison_tables(
    outer: Quantity,
    inner: Quantity,
    faces: Number,
    force: Quantity,
    pressure: Quantity,
    reserve: Number,
    lining: Lining | None,
) -> Iterator[Listed]:
    """The design over the book's clutches; and every lining of the handbook, if none was named."""
    rows: dict[Message, Result] = {
        msg("your case"): _ClutchRow(
            outer_diameter=outer,
            inner_diameter=inner,
            friction_faces=faces,
            clamp_force=force,
            mean_pressure=pressure,
            reserve=reserve,
        )
    }
    for name, row in book_clutches().items():
        rows[name] = _ClutchRow.from_base(
            outer_diameter=row["outer_radius"] / 500,
            inner_diameter=row["inner_radius"] / 500,
            friction_faces=row["friction_faces"],
            clamp_force=row["clamp_force"] * KGF,
            mean_pressure=row["pressure"] and row["pressure"] * KGF_PER_CM2,
            reserve=row["engine_reserve"],
            adhesion_reserve=row["adhesion_reserve"],
        )
    yield listed(rows)
    if lining is None:
        ranges = {name: _handbook_ranges(code) for code, name in LINING_NAMES.items()}
        yield listed(
            {
                name: HandbookLining.from_base(handbook_friction=frictions, handbook_pressure=working)
                for name, (frictions, working) in ranges.items()
            }
        )
