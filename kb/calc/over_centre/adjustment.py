"""The adjustment characteristic by the constants C₁ and C₂: formulas (5) to (15) and (18) of the NATI book."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from kb.calc import clutches, common
from kb.calc.checks import count, fraction, not_negative, positive, require
from kb.calc.constants import Constants, constants_named, is_book
from kb.calc.declare import about, equation
from kb.calc.maths import greater, lesser, sqrt
from kb.calc.over_centre import symbols
from kb.calc.over_centre.toggle import toggle_sleeve_force
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Count, Number, NumberLike, Quantity, QuantityLike, from_base

SYMBOLS_FROM = (symbols, clutches, common)
_NO_TRAVEL = "0 mm"


@equation("nati-5", symbols.DEFORMATION)
def toggle_deformation(c1: Number, working_travel: Number, travel: Number) -> Number:
    return c1 * (working_travel**2 - travel**2)


@equation("nati-6", clutches.CLAMP_FORCE)
def rigid_clamp_force(stiffness: Number, deformation: Number) -> Number:
    return stiffness * deformation


@equation("nati-9", symbols.PEAK_POSITION)
def rigid_peak_position(peak_travel_factor: Number, working_travel: Number) -> Number:
    return peak_travel_factor * working_travel


@equation("nati-10", symbols.PEAK_FORCE)
def rigid_peak_force(
    peak_force_factor: Number, stiffness: Number, c1: Number, c2: Number, working_travel: Number, efficiency: Number
) -> Number:
    return peak_force_factor * stiffness * c1 * c2 * working_travel**3 / efficiency


@equation("nati-12", symbols.LINK_FORCE)
def book_link_force(
    link_stiffness: Number, working_travel: Number, locking_travel: Number, links: Number, link_length: Number
) -> Number:
    return link_stiffness * (working_travel**2 - locking_travel**2) / (2 * links * link_length)


@equation("toggle-linkage", symbols.LINK_FORCE)
def triangle_link_force(
    link_stiffness: Number, working_travel: Number, locking_travel: Number, links: Number, link_length: Number
) -> Number:
    return link_stiffness * (link_length - sqrt(link_length**2 - working_travel**2 + locking_travel**2)) / links


@equation("nati-14", symbols.STIFFNESS)
def links_at_the_plates(link_stiffness: Number, c1: Number, c2: Number, link_length: Number) -> Number:
    return link_stiffness / (2 * c1 * c2 * link_length**2)


@equation("nati-15", symbols.STIFFNESS)
def in_series(rigid_stiffness: Number, spring_stiffness: Number) -> Number:
    return rigid_stiffness * spring_stiffness / (rigid_stiffness + spring_stiffness)


@equation("nati-springs", clutches.CLAMP_FORCE)
def sprung_clamp_force(rigid_stiffness: Number, deformation: Number, preload: Number, stiffness: Number) -> Number:
    return lesser(rigid_stiffness * deformation, preload + stiffness * (deformation - preload / rigid_stiffness))


@equation("nati-springs", symbols.KNEE)
def knee_travel(working_travel: Number, preload: Number, rigid_stiffness: Number, c1: Number) -> Number:
    return working_travel**2 - preload / (rigid_stiffness * c1)


# The sleeve force is the lesser of two concave curves, so it peaks at the top of one or where they cross.
@equation("nati-springs", symbols.PEAK_POSITION)
def sprung_peak_position(
    knee: Number, working_travel: Number, preload: Number, stiffness: Number, c1: Number
) -> Number:
    return sqrt(lesser(greater(knee, working_travel**2 / 3), (knee + preload / (stiffness * c1)) / 3))


@equation("nati-18", symbols.PEAK_FORCE)
def sprung_peak_force(preload: Number, c2: Number, working_travel: Number, efficiency: Number) -> Number:
    return preload * c2 * working_travel / efficiency


class Adjustment(NamedTuple):
    """A point of the adjustment characteristic; or, for an array of travels, the whole of it."""

    deformation: Quantity
    clamp_force: Quantity
    peak_sleeve_force: Quantity
    peak_position: Quantity
    release_force: Quantity


def checked_travels(working_travel: QuantityLike, locking_travel: QuantityLike) -> tuple[Number, Number]:
    working = not_negative(working_travel, k.LENGTH, "working_travel")
    locking = not_negative(locking_travel, k.LENGTH, "locking_travel")
    require(
        locking <= working, "locking_travel", msg("must not exceed the working travel, or the plates are not clamped")
    )
    return working, locking


class Toggle(NamedTuple):
    """A toggle whose levers travel C₁·S², in base units."""

    c1: Number
    c2: Number
    stiffness: Number
    working: Number
    locking: Number
    efficiency: Number

    @classmethod
    def checked(
        cls,
        c1: QuantityLike,
        c2: QuantityLike,
        stiffness: QuantityLike,
        travels: tuple[Number, Number],
        efficiency: NumberLike,
    ) -> "Toggle":
        constants = positive(c1, k.PER_LENGTH, "c1"), positive(c2, k.PER_LENGTH, "c2")
        return cls(
            *constants, positive(stiffness, k.STIFFNESS, "stiffness"), *travels, fraction(efficiency, "efficiency")
        )

    def _rigid_peak(self, constants: Constants) -> tuple[Number, Number]:
        """The peak force on the sleeve, and its position."""
        rounded = constants_named(constants)
        force = rigid_peak_force(rounded.peak_force, self.stiffness, self.c1, self.c2, self.working, self.efficiency)
        return force, rigid_peak_position(rounded.peak_travel, self.working)

    def _adjustment(self, clamp: Callable[[Number], Number], peak: Number, position: Number) -> Adjustment:
        """`clamp` gives the clamp force from the deformation."""
        with about(symbols.CLOSED):
            deformation = toggle_deformation(self.c1, self.working, self.locking)
            closed = clamp(deformation)
            release = toggle_sleeve_force(closed, self.c2, self.locking, self.efficiency)
        return Adjustment(
            deformation=from_base(deformation, k.LENGTH),
            clamp_force=from_base(closed, k.FORCE),
            peak_sleeve_force=from_base(peak, k.FORCE),
            peak_position=from_base(position, k.LENGTH),
            release_force=from_base(release, k.FORCE),
        )

    def rigid(self, constants: Constants) -> Adjustment:
        return self._adjustment(
            lambda squeeze: rigid_clamp_force(self.stiffness, squeeze), *self._rigid_peak(constants)
        )

    def compensated(self, soft: Number, preload: Number, constants: Constants) -> Adjustment:
        """`soft` is the stiffness once the springs work."""
        knee = knee_travel(self.working, preload, self.stiffness, self.c1)

        def clamp(deformation: Number) -> Number:
            return sprung_clamp_force(self.stiffness, deformation, preload, soft)

        if not is_book(constants):
            position = sprung_peak_position(knee, self.working, preload, soft, self.c1)
            with about(symbols.AT_THE_PEAK):
                at_peak = clamp(toggle_deformation(self.c1, self.working, position))
                peak = toggle_sleeve_force(at_peak, self.c2, position, self.efficiency)
            return self._adjustment(clamp, peak, position)
        with about(msg("with the springs inactive")):
            rigid, rigid_position = self._rigid_peak(constants)
        sprung = sprung_peak_force(preload, self.c2, self.working, self.efficiency)
        return self._adjustment(
            clamp, np.where(knee > 0, sprung, rigid), np.where(knee > 0, self.working, rigid_position)
        )


def rigid_adjustment(
    c1: QuantityLike,
    c2: QuantityLike,
    stiffness: QuantityLike,
    working_travel: QuantityLike,
    locking_travel: QuantityLike = _NO_TRAVEL,
    efficiency: NumberLike = 1.0,
    constants: Constants = "exact",
) -> Adjustment:
    """The adjustment characteristic of a clutch with rigid levers, or with spring links by `stiffness_of_links`.

    c1, c2: the constants of the toggle, such as "0.003 1/mm". stiffness: at the plates, such as "4700 kgf/mm".
    working_travel, locking_travel: lengths, such as "10 mm". efficiency: a pure number.
    constants: the book rounds 2/√27 to 0.385, and 1/√3 to 0.578.

    Range: a toggle whose levers travel C₁·S². `over_centre_clutch` follows the linkage itself.
    Reference: NATI book, formulas (5), (6) and (9) to (11).

    >>> round(rigid_adjustment("0.003 1/mm", "0.009 1/mm", "4700 kgf/mm", "10 mm").clamp_force.m_as("kgf"))
    1410
    """
    toggle = Toggle.checked(c1, c2, stiffness, checked_travels(working_travel, locking_travel), efficiency)
    return toggle.rigid(constants)


def link_force(
    link_stiffness: QuantityLike,
    links: Count,
    link_length: QuantityLike,
    working_travel: QuantityLike,
    locking_travel: QuantityLike = _NO_TRAVEL,
    constants: Constants = "exact",
) -> Quantity:
    """The force in one spring link of a closed clutch.

    link_stiffness: of all the links, such as "750 kgf/mm". links: a count. link_length: such as "50 mm".
    working_travel, locking_travel: lengths, such as "10 mm".
    constants: as in `link_rise`.

    Range: the other parts are rigid.
    Reference: NATI book, formula (12).

    >>> round(link_force("750 kgf/mm", 6, "50 mm", "10 mm").m_as("kgf"))
    126
    """
    together, sharing = positive(link_stiffness, k.STIFFNESS, "link_stiffness"), count(links, "links")
    link = positive(link_length, k.LENGTH, "link_length")
    working, locking = checked_travels(working_travel, locking_travel)
    require(working < link, "working_travel", msg("must be less than the link length"))
    in_a_link = book_link_force if is_book(constants) else triangle_link_force
    return from_base(in_a_link(together, working, locking, sharing, link), k.FORCE)


def stiffness_of_links(
    link_stiffness: QuantityLike, c1: QuantityLike, c2: QuantityLike, link_length: QuantityLike
) -> Quantity:
    """The stiffness K at the plates that spring links amount to.

    link_stiffness: of all the links, such as "750 kgf/mm". link_length: such as "54 mm".
    c1, c2: the constants of the toggle, such as "0.003 1/mm".

    Range: the other parts are rigid.
    Reference: NATI book, formulas (13) and (14), recovered from (12) and the balance of the lever.

    >>> round(stiffness_of_links("750 kgf/mm", "0.00477 1/mm", "0.013 1/mm", "54 mm").m_as("kgf/mm"), -1)
    2070.0
    """
    stiffness = links_at_the_plates(
        positive(link_stiffness, k.STIFFNESS, "link_stiffness"),
        positive(c1, k.PER_LENGTH, "c1"),
        positive(c2, k.PER_LENGTH, "c2"),
        positive(link_length, k.LENGTH, "link_length"),
    )
    return from_base(stiffness, k.STIFFNESS)


def series_stiffness(stiffness: QuantityLike, spring_stiffness: QuantityLike) -> Quantity:
    """The stiffness of a clutch once its compensating springs work.

    stiffness, spring_stiffness: of the rigid parts and of the springs, such as "300 kgf/mm".

    Range: the clamp force is above the springs' preload.
    Reference: NATI book, formula (15).

    >>> round(series_stiffness("1000 kgf/mm", "300 kgf/mm").m_as("kgf/mm"))
    231
    """
    rigid, springs = (
        positive(stiffness, k.STIFFNESS, "stiffness"),
        positive(spring_stiffness, k.STIFFNESS, "spring_stiffness"),
    )
    return from_base(in_series(rigid, springs), k.STIFFNESS)


def compensated_adjustment(
    c1: QuantityLike,
    c2: QuantityLike,
    stiffness: QuantityLike,
    spring_stiffness: QuantityLike,
    preload: QuantityLike,
    working_travel: QuantityLike,
    locking_travel: QuantityLike = _NO_TRAVEL,
    efficiency: NumberLike = 1.0,
    constants: Constants = "exact",
) -> Adjustment:
    """The adjustment characteristic of a clutch with compensating springs.

    c1, c2: the constants of the toggle, such as "0.003 1/mm".
    stiffness, spring_stiffness: of the rigid parts and of the springs, such as "300 kgf/mm".
    preload: of the springs, such as "600 kgf".
    working_travel, locking_travel: lengths, such as "10 mm". efficiency: a pure number.
    constants: once the springs work, the book takes Q_max from the preload, and not the maximum of the curve.

    Range: as `rigid_adjustment`. The book's Q_max holds for soft springs and a short first stage.
    Reference: NATI book, formulas (15) and (18), and figure 23.

    >>> clutch = compensated_adjustment(
    ...     "0.004 1/mm", "0.008 1/mm", "1000 kgf/mm", "300 kgf/mm", "600 kgf", "20 mm", constants="book")
    >>> round(clutch.clamp_force.m_as("kgf")), round(clutch.peak_sleeve_force.m_as("kgf"))
    (831, 96)
    """
    toggle = Toggle.checked(c1, c2, stiffness, checked_travels(working_travel, locking_travel), efficiency)
    soft = in_series(toggle.stiffness, positive(spring_stiffness, k.STIFFNESS, "spring_stiffness"))
    return toggle.compensated(soft, positive(preload, k.FORCE, "preload"), constants)
