"""The book's rounded constants beside the exact ones."""

from math import pi, sqrt
from typing import Literal, NamedTuple

from kb.calc.declare import key
from kb.errors import not_found
from kb.language import msg, msg_in
from kb.units.known import UNITS

Constants = Literal["exact", "book"]
_NAMES = {"exact": msg_in("choice", "exact"), "book": msg_in("choice", "the book's")}
CONSTANTS = key(msg("constants"), "book", msg("default: exact; the book's are rounded"), names=_NAMES)

BOOK_STEEL_MODULUS = "2e6 kgf/cm**2"
STEEL_POISSON_RATIO = 0.3


class ConstantSet(NamedTuple):
    """`hertz` is in √Pa, or None to compute it from the materials. `rpm` turns rpm into rad/s.

    `force_at_cutting_radius` takes the force on a tooth at the pitch circle as cut, and not at the working one.
    """

    hertz: float | None
    rpm: float
    peak_travel: float
    peak_force: float
    force_at_cutting_radius: bool = False


_SETS = {
    "exact": ConstantSet(None, pi / 30, 1 / sqrt(3), 2 / sqrt(27)),
    "book": ConstantSet(600 * sqrt(UNITS["kgf/cm**2"].factor), 0.1, 0.578, 0.385, force_at_cutting_radius=True),
}


def constants_named(name: str) -> ConstantSet:
    if name not in _SETS:
        raise not_found(msg("set of constants"), str(name), _SETS, "constants")
    return _SETS[name]


def is_book(constants: Constants) -> bool:
    """Whether they are the book's. A name that is neither set is refused."""
    return constants_named(constants) is _SETS["book"]
