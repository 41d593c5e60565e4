"""What a servo leaves to the driver, of the force that releases a clutch."""

from typing import Annotated

from kb.calc.declare import Result, Symbol, key
from kb.calc.declare.labels import Writer
from kb.drawing.mechanisms.servos import Forces
from kb.language import msg
from kb.units import kinds as k
from kb.units.quantities import Number, Quantity

RELEASE_FORCE = Symbol("P", k.FORCE, msg("release force"), (10, 1e6))
FORCE_RATIO = Symbol("κ", k.NUMBER, msg("driver's share of the force"))
DRIVER_FORCE = Symbol("P′", k.FORCE, msg("driver's force"))

UNAIDED = key(RELEASE_FORCE, "700 kgf", msg("needed to release the clutch without a servo"), "not negative")


class Assisted(Result):
    driver_force: Annotated[Quantity, DRIVER_FORCE]
    force_ratio: Annotated[Number, FORCE_RATIO]


def written_forces(found: Assisted, release_force: Quantity, write: Writer) -> Forces:
    return Forces(write.value(DRIVER_FORCE, found.driver_force), write.value(RELEASE_FORCE, release_force))
