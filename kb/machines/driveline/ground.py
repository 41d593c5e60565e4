"""What the ground gives a tractor, and what each gear makes of it."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Annotated, Literal, NamedTuple

import numpy as np

from kb.calc import traction
from kb.calc.checks import Caution, cautions
from kb.calc.declare import Result, in_base, key, output
from kb.catalog.records import records, select
from kb.catalog.tractors.record import Tractor
from kb.errors import InputError
from kb.language import Message, bilingual, msg, term
from kb.store.folding import squeezed
from kb.units.known import KGF
from kb.units.quantities import Number, NumberLike, Quantity, QuantityLike

if TYPE_CHECKING:
    from kb.store.rows import GroundRow

GroundName = Literal[
    "dirt-road",
    "snow-road",
    "sod",
    "stubble",
    "wet-stubble",
    "settled-ploughland",
    "ploughed-field",
    "seedbed",
    "dry-sand",
    "wet-sand",
    "mud",
]
DesignFor = Literal["engine-torque", "lesser-torque"]
# The textbook rates its tractors' pull on stubble, and puts this share of the weight on a single driving axle.
_USUAL_GROUND, _ON_ONE_AXLE = "stubble", 2 / 3
_LIMITS = {"engine": msg("the engine"), "adhesion": msg("adhesion")}
_AIMS = {
    "engine-torque": msg("the engine's torque"),
    "lesser-torque": msg("the lesser of the engine and adhesion torques"),
}
_OF_THE_GROUND = msg("default: the top of the range for the ground")


def _row_of(ground: str, running_gear: str) -> "GroundRow":
    """Of the textbook's two tables, the one that has the rolling resistance too."""
    rows = select("grounds", ground=ground, running_gear="crawler" if running_gear == "crawler" else "wheeled")
    return min(rows, key=lambda row: row["max_rolling_resistance"] is None)


def ground_names() -> Mapping[str, str]:
    rows = (_row_of(row["ground"], row["running_gear"]) for row in records("grounds").values())
    return {row["ground"]: bilingual(row["name"], row["name_ru"]) for row in rows}


class Footing(NamedTuple):
    """The tractor on its ground."""

    mass: Annotated[
        QuantityLike | None,
        key(traction.MASS, "3700 kg", msg("operating mass, with ballast; default: the tractor's"), "positive"),
    ] = None
    ground: Annotated[
        GroundName | None,
        key(msg("ground"), "stubble", msg("default: stubble, unless adhesion is given"), names=ground_names),
    ] = None
    running_gear: Annotated[
        Literal["wheeled", "crawler"] | None,
        key(
            msg("running gear"),
            "crawler",
            msg("default: the tractor's"),
            names={"wheeled": term("wheeled"), "crawler": term("crawler")},
        ),
    ] = None
    adhesion: Annotated[NumberLike | None, key(traction.ADHESION, 0.9, _OF_THE_GROUND, "positive")] = None
    driven_share: Annotated[
        NumberLike | None,
        key(traction.DRIVEN_SHARE, 1, msg("default 1, or 2/3 if only one of two axles is driven"), "fraction"),
    ] = None
    rolling_resistance: Annotated[
        NumberLike | None, key(traction.ROLLING_RESISTANCE, 0.08, _OF_THE_GROUND, "not negative")
    ] = None
    design_for: Annotated[
        DesignFor,
        key(
            msg("torque to design for"),
            "lesser-torque",
            msg(
                "default: the engine's; choosing the lesser adds stresses at the design torque, and loads the "
                "shafts with it"
            ),
            names=_AIMS,
        ),
    ] = "engine-torque"

    @property
    def is_asked_for(self) -> bool:
        return any(
            value is not self._field_defaults[name] for name, value in self._asdict().items() if name != "design_for"
        )


class Grip(Result):
    """The figures that were used, whether given or looked up."""

    mass: Annotated[Quantity, traction.MASS]
    ground: Annotated[str | None, output(msg("ground"))]
    adhesion: Annotated[Number, traction.ADHESION]
    driven_share: Annotated[Number, traction.DRIVEN_SHARE]
    rolling_resistance: Annotated[Number | None, traction.ROLLING_RESISTANCE]
    adhesion_limit: Annotated[Quantity, traction.ADHESION_LIMIT]
    resistance: Number | None
    sources: tuple[tuple[str, Message], ...]


class Pull(Result):
    """In one gear. `design_torque` is the engine's, where the lesser torque was asked for."""

    tractive_force: Annotated[Quantity | None, traction.TRACTIVE_FORCE] = None
    drawbar_pull: Annotated[Quantity | None, traction.DRAWBAR_PULL] = None
    limited_by: Annotated[str | None, output(msg("limited by"), names=_LIMITS)] = None
    design_torque: Annotated[
        Quantity | None, traction.DESIGN_TORQUE._replace(label=msg("design torque at the engine"))
    ] = None
    engine_force: Annotated[Quantity | None, traction.ENGINE_FORCE] = None


def _driven_share(running_gear: str, tractor: Tractor | None) -> float:
    """An articulated tractor drives both its axles."""
    is_articulated = tractor is not None and tractor.steering == "articulated-frame"
    return _ON_ONE_AXLE if running_gear == "wheeled" and not is_articulated else 1.0


def _grip(given: Footing, tractor: Tractor | None, is_other_model: bool) -> Grip:
    """It raises `InputError` for the first figure that is neither given nor on file."""
    mass = tractor.mass if given.mass is None and tractor and not is_other_model else given.mass
    running_gear = given.running_gear or (tractor.running_gear if tractor else None)
    if mass is None:
        raise InputError(msg("is required"), "mass")
    if is_other_model and given.driven_share is None:
        raise InputError(msg("is required"), "driven_share")
    adhesion, share, rolling = map(in_base, (given.adhesion, given.driven_share, given.rolling_resistance))
    ground, sources = None, []
    if adhesion is None or share is None or (rolling is None and given.ground):
        if running_gear is None:
            raise InputError(msg("is required"), "running_gear")
        share = _driven_share(running_gear, tractor) if share is None else share
        if adhesion is None or (rolling is None and given.ground):
            row = _row_of(given.ground or _USUAL_GROUND, running_gear)
            ground = bilingual(row["name"], row["name_ru"])
            adhesion = row["max_adhesion"] if adhesion is None else adhesion
            rolling = row["max_rolling_resistance"] if rolling is None else rolling
            sources.append((row["source"], msg("Adhesion and rolling resistance")))
    if tractor and given.mass is None:
        sources.append(((tractor.chosen_fact("mass") or tractor).source, msg("Mass of the tractor")))
    weight = in_base(mass) * KGF
    return Grip.from_base(
        mass=in_base(mass),
        ground=ground,
        adhesion=adhesion,
        driven_share=share,
        rolling_resistance=rolling,
        adhesion_limit=traction.adhesion_limit(adhesion, share, weight),
        resistance=None if rolling is None else traction.resistance(rolling, weight),
        sources=tuple(sources),
        warnings=cautions((rolling is None, msg("the drawbar pull is left out: give rolling_resistance"))),
    )


def names_other_model(name: str, tractor: Tractor) -> bool:
    """Whether the name is of a model that shares only the tractor's ratios, as the MTZ-82 does the MTZ-80's."""
    return squeezed(name) in map(squeezed, (tractor.other_models or "").split("|"))


def grip_of(
    given: Footing, tractor: Tractor | None, has_radius: bool, is_other_model: bool
) -> tuple[Grip | None, tuple[Caution, ...]]:
    """None if a figure is lacking. That is told only to one who gave a key of traction, or named another model."""
    try:
        if not has_radius:
            raise InputError(msg("is required"), "rolling_radius")
        grip = _grip(given, tractor, is_other_model)
    except InputError as error:
        if given.design_for == "lesser-torque":
            raise InputError(msg("is required to design for the lesser torque"), error.field) from None
        text = msg("the tractive force and the drawbar pull are left out: give {key}", key=error.field)
        return None, cautions((given.is_asked_for or is_other_model, text))
    return grip, grip.warnings


def pull_of(given: Footing, grip: Grip | None, engine_torque: Quantity, wheel_torque: Quantity, radius: Number) -> Pull:
    """A force that the ground cannot take is shown only to one who asks about traction."""
    by_engine = traction.engine_force(in_base(wheel_torque), radius)
    if grip is None:
        return Pull.from_base(engine_force=by_engine if given.is_asked_for else None)
    limit, resistance = in_base(grip.adhesion_limit), grip.resistance
    force = traction.tractive_force(by_engine, limit)
    pull = None if resistance is None else traction.drawbar_pull(force, resistance)
    is_lesser = given.design_for == "lesser-torque"
    stalls = msg("the tractive force is less than the rolling resistance, so the tractor cannot move")
    return Pull.from_base(
        engine_force=by_engine if given.is_asked_for else None,
        tractive_force=force,
        drawbar_pull=pull,
        limited_by=np.where(by_engine > limit, "adhesion", "engine").astype(object)[()],
        design_torque=traction.design_torque(in_base(engine_torque), force, by_engine) if is_lesser else None,
        warnings=cautions((pull is not None and pull < 0, stalls)),
    )
