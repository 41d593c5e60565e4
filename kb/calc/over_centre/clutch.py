"""An over-centre clutch mechanism, from the sizes of its levers to its forces and its wear."""

from collections.abc import Callable
from functools import partial
from typing import Annotated, NamedTuple

import numpy as np

from kb.calc import clutches, common
from kb.calc.checks import cautions, require
from kb.calc.constants import CONSTANTS, Constants
from kb.calc.declare import Check, Result, Sweep, Topic, about, calculation, in_base, key, one_of
from kb.calc.declare.labels import Writer
from kb.calc.over_centre import adjustment, linkage, symbols, toggle, wear
from kb.drawing.mechanisms import toggle as drawing
from kb.drawing.svg import Drawing
from kb.errors import InputError
from kb.language import msg
from kb.units.quantities import Count, Number, NumberLike, Quantity, QuantityLike


class OverCentreClutch(Result):
    """`c1`, `c2` and `stiffness` are the constants of the mechanism at its dead centre."""

    deformation: Annotated[Quantity, symbols.DEFORMATION]
    clamp_force: Annotated[Quantity, clutches.CLAMP_FORCE]
    peak_sleeve_force: Annotated[Quantity, symbols.PEAK_FORCE]
    peak_position: Annotated[Quantity, symbols.PEAK_POSITION]
    release_force: Annotated[Quantity, symbols.RELEASE_FORCE]
    c1: Annotated[Quantity, symbols.C1]
    c2: Annotated[Quantity, symbols.C2]
    stiffness: Annotated[Quantity, symbols.STIFFNESS]
    link_force: Annotated[Quantity | None, symbols.LINK_FORCE]
    worn_clamp_force: Annotated[Quantity | None, symbols.WORN_FORCE]
    wear_allowance: Annotated[Quantity | None, symbols.WEAR_ALLOWANCE]
    preload_safety: Annotated[Number | None, symbols.PRELOAD_SAFETY]


class _Mechanism(NamedTuple):
    """In base units. `stiffness` is at the plates, without any compensating springs."""

    lever: linkage.Lever
    working: Number
    locking: Number
    stiffness: Number
    link_stiffness: Number | None
    links: Number | None
    springs: linkage.Springs | None

    def linear_wear(self, clamp_force: Number, worn_force: Number) -> Number:
        if self.springs is None:
            return wear.allowed_wear(clamp_force, worn_force, self.stiffness)
        return wear.sprung_allowed_wear(
            clamp_force, worn_force, self.stiffness, self.springs.preload, self.springs.stiffness
        )


class _Stroke(NamedTuple):
    """In base units. `wear_to` gives the wear that leaves a given clamp force."""

    deformation: Number
    clamp_force: Number
    peak_sleeve_force: Number
    peak_position: Number
    release_force: Number
    link_force: Number | None
    wear_to: Callable[[Number], Number]


def _by_the_book(mechanism: _Mechanism, c1: Number, c2: Number) -> _Stroke:
    lever, working, locking, stiffness, link_stiffness, links, springs = mechanism
    parabola = adjustment.Toggle(c1, c2, stiffness, working, locking, lever.efficiency)
    found = (
        parabola.rigid("book") if springs is None else parabola.compensated(springs.in_series, springs.preload, "book")
    )
    in_a_link = None
    if link_stiffness is not None and links is not None:
        in_a_link = adjustment.book_link_force(link_stiffness, working, locking, links, lever.link)
    deformation, clamp, peak, position, release = (in_base(figure) for figure in found)
    return _Stroke(deformation, clamp, peak, position, release, in_a_link, partial(mechanism.linear_wear, clamp))


def _by_the_linkage(mechanism: _Mechanism) -> _Stroke:
    lever, working, locking, stiffness, link_stiffness, links, springs = mechanism
    moving: linkage.RigidLinks | linkage.SpringLinks
    if link_stiffness is None:
        moving = linkage.RigidLinks(lever, working, stiffness, springs)
    else:
        moving = linkage.SpringLinks(lever, working, link_stiffness, springs)
    peak, in_a_link = linkage.peak_of(moving, working), None
    with about(symbols.CLOSED):
        closed, deformation = moving.at(-locking), moving.deformation(-locking)
        wear_to = partial(mechanism.linear_wear, closed.clamp_force)
        if isinstance(moving, linkage.SpringLinks):
            wear_to = partial(moving.wear, -locking, closed)
            if links is not None:
                in_a_link = linkage.force_in_link(
                    moving.stiffness, lever.link, moving.link_length(-locking, closed.turn), links
                )
    return _Stroke(deformation, closed.clamp_force, *peak, closed.sleeve_force, in_a_link, wear_to)


def _springs(stiffness: Number, spring_stiffness: Number | None, preload: Number | None) -> linkage.Springs | None:
    if spring_stiffness is None and preload is None:
        return None
    if spring_stiffness is None or preload is None:
        raise InputError(msg("and preload must be given together"), "spring_stiffness")
    return linkage.Springs(spring_stiffness, preload, adjustment.in_series(stiffness, spring_stiffness))


def _sketch(
    found: OverCentreClutch,
    system: str,
    short_arm: Quantity,
    long_arm: Quantity,
    link_length: Quantity,
    lever_angle: Quantity,
    nose_radius: Quantity,
    friction_coefficient: Number,
    working_travel: Quantity,
    locking_travel: Quantity,
    constants: Constants,
) -> Drawing:
    write = Writer(system, book=constants == "book")
    caption = msg(
        "One lever and its link at the dead centre, and at first contact (dashed). Lengths and the angle are to "
        "scale, in the layout that the formulas imply. Forces are for all the levers; the sleeve force is its peak "
        "value, before the dead centre."
    )
    sizes = drawing.Toggle(
        write.size(symbols.SHORT_ARM, short_arm),
        write.size(symbols.LONG_ARM, long_arm),
        write.size(symbols.LINK_LENGTH, link_length),
        write.size(symbols.LEVER_ANGLE, lever_angle),
        write.size(symbols.NOSE_RADIUS, nose_radius),
        write.size(symbols.WORKING_TRAVEL, working_travel),
        write.size(symbols.LOCKING_TRAVEL, locking_travel),
    )
    clamp, sleeve = write.values(
        (clutches.CLAMP_FORCE, found.clamp_force), (symbols.PEAK_FORCE, found.peak_sleeve_force)
    )
    notes = write.values((common.FRICTION, friction_coefficient), (symbols.DEFORMATION, found.deformation))
    return Drawing(caption, drawing.over_centre(sizes, clamp, sleeve, notes, caption))


_OF_THE_PRESSING_ARM = msg("of the pressing arm")


@calculation(
    "over-centre-clutch",
    msg("Over-centre clutch mechanism"),
    Topic.OLD_CLUTCHES,
    rank=20,
    checks=[Check("preload_safety", "≥", "required_safety")],
    sweep=Sweep("working_travel", "clamp_force"),
    sketch=_sketch,
)
def over_centre_clutch(
    short_arm: Annotated[QuantityLike, key(symbols.SHORT_ARM, "17 mm", msg("the lever's pressing arm"), "positive")],
    long_arm: Annotated[QuantityLike, key(symbols.LONG_ARM, "33 mm", msg("the arm that the link pushes"), "positive")],
    link_length: Annotated[QuantityLike, key(symbols.LINK_LENGTH, "54 mm", msg("between its pins"), "positive")],
    lever_angle: Annotated[QuantityLike, key(symbols.LEVER_ANGLE, "90 deg", _OF_THE_PRESSING_ARM, "positive")],
    nose_radius: Annotated[QuantityLike, key(symbols.NOSE_RADIUS, "20 mm", _OF_THE_PRESSING_ARM, "not negative")],
    friction_coefficient: Annotated[
        NumberLike, key(common.FRICTION, 0.3, msg("of the lever's nose on the plate"), "not negative")
    ],
    working_travel: Annotated[
        QuantityLike,
        key(
            symbols.WORKING_TRAVEL, "10 mm", msg("of the sleeve, from first contact to the dead centre"), "not negative"
        ),
    ],
    locking_travel: Annotated[
        QuantityLike, key(symbols.LOCKING_TRAVEL, "2 mm", msg("past the dead centre; default 0"), in_example=True)
    ] = "0 mm",
    efficiency: Annotated[
        NumberLike, key(common.EFFICIENCY, 0.8, msg("of the mechanism; default 1"), "fraction", in_example=True)
    ] = 1.0,
    stiffness: Annotated[
        QuantityLike | None,
        key(
            symbols.STIFFNESS,
            "4700 kgf/mm",
            msg("of rigid parts; required, unless link_stiffness is given"),
            "positive",
        ),
    ] = None,
    link_stiffness: Annotated[
        QuantityLike | None,
        key(symbols.LINK_STIFFNESS, "750 kgf/mm", msg("of all the spring links"), "positive", in_example=True),
    ] = None,
    links: Annotated[
        Count | None, key(symbols.LINKS, 6, msg("the number in the clutch"), "count", in_example=True)
    ] = None,
    spring_stiffness: Annotated[
        QuantityLike | None,
        key(symbols.SPRING_STIFFNESS, "300 kgf/mm", msg("give it together with preload"), "positive"),
    ] = None,
    preload: Annotated[
        QuantityLike | None, key(symbols.PRELOAD, "300 kgf", msg("of the compensating springs"), "positive")
    ] = None,
    reserve: Annotated[
        NumberLike | None, key(symbols.RESERVE, 2.5, msg("as adjusted"), "positive", in_example=True)
    ] = None,
    least_reserve: Annotated[
        NumberLike | None,
        key(symbols.LEAST_RESERVE, 1.5, msg("at which the clutch must be readjusted"), "positive", in_example=True),
    ] = None,
    required_safety: Annotated[
        NumberLike,
        key(common.REQUIRED_SAFETY, 1.1, msg("the worn clamp force over the preload; default 1"), "positive"),
    ] = 1.0,
    constants: Annotated[Constants, CONSTANTS] = "exact",
) -> OverCentreClutch:
    """The forces of a clutch that a toggle holds closed, with rigid or spring links and any compensating springs.

    The linkage is followed through its stroke, in the layout of `linkage`. The book takes its angles as small,
    so that the levers travel C₁·S² and the sleeve takes P·C₂·S/η.
    Reference: NATI book, formulas (3) to (18).

    >>> lever = "17 mm", "33 mm", "54 mm", "90 deg", "20 mm"
    >>> found = over_centre_clutch(*lever, 0.3, "10 mm", link_stiffness="750 kgf/mm")
    >>> round(found.clamp_force.m_as("kgf"))
    1005
    """
    arms = short_arm, long_arm, link_length, lever_angle
    c1 = in_base(toggle.travel_constant(*arms))
    c2 = in_base(toggle.force_constant(*arms, nose_radius, friction_coefficient))
    lever = linkage.Lever(*(in_base(given) for given in (*arms, nose_radius, friction_coefficient, efficiency)))
    working, locking = adjustment.checked_travels(working_travel, locking_travel)
    require(working < lever.link, "working_travel", msg("must be less than the link length"))
    one_of(stiffness=stiffness, link_stiffness=link_stiffness)
    if link_stiffness is not None:
        at_plates = adjustment.links_at_the_plates(in_base(link_stiffness), c1, c2, lever.link)
    elif stiffness is not None:
        at_plates = in_base(stiffness)
    else:
        raise InputError(msg("is required, unless link_stiffness is given"), "stiffness")
    springs = _springs(at_plates, in_base(spring_stiffness), in_base(preload))
    mechanism = _Mechanism(lever, working, locking, at_plates, in_base(link_stiffness), in_base(links), springs)
    stroke = _by_the_book(mechanism, c1, c2) if constants == "book" else _by_the_linkage(mechanism)
    worn = allowance = safety = None
    if reserve is not None and least_reserve is not None:
        worn = wear.least_clamp_force(stroke.clamp_force, *wear.checked_reserves(reserve, least_reserve))
        allowance = stroke.wear_to(worn)
        safety = None if springs is None else wear.preload_safety(worn, springs.preload)
    are_idle = springs is not None and stroke.clamp_force < springs.preload
    return OverCentreClutch.from_base(
        deformation=stroke.deformation,
        clamp_force=stroke.clamp_force,
        peak_sleeve_force=stroke.peak_sleeve_force,
        peak_position=stroke.peak_position,
        release_force=stroke.release_force,
        c1=c1,
        c2=c2,
        stiffness=at_plates if springs is None else np.where(are_idle, at_plates, springs.in_series),
        link_force=stroke.link_force,
        worn_clamp_force=worn,
        wear_allowance=allowance,
        preload_safety=safety,
        warnings=cautions(
            (are_idle, msg("the clamp force is below the preload, so the compensating springs are inactive")),
            (
                safety is not None and safety < in_base(required_safety),
                msg("the worn clamp force over the preload is less than required"),
            ),
        ),
    )
