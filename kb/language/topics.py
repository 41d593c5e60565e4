"""The topics that calculations and formulas are listed under."""

from enum import Enum

from kb.language.messages import msg_in


class Topic(Enum):
    """In the order of every list. A calculation names its topic in `@calculation`, and a formula in its row."""

    GEAR_GEOMETRY = msg_in("topic", "Gear geometry and measurement")
    GEAR_STRENGTH = msg_in("topic", "Gear forces and strength")
    BEARINGS = msg_in("topic", "Bearings and fits")
    SHAFTS = msg_in("topic", "Shafts, keys and splines")
    TRANSMISSIONS = msg_in("topic", "Ratios and drivelines")
    PLANETARY_TRAINS = msg_in("topic", "Planetary trains and differentials")
    CLUTCHES_AND_BRAKES = msg_in("topic", "Clutches, brakes and springs")
    OLD_CLUTCHES = msg_in("topic", "Over-centre clutches and shaft brakes")
    STEERING = msg_in("topic", "Crawler steering and servos")
    STUDIES = msg_in("topic", "Misalignment and elastic losses")

    @property
    def code(self) -> str:
        """Its name in the formulas dataset."""
        return self.name.lower().replace("_", "-")

    @property
    def is_historic(self) -> bool:
        """Whether it is of the book's mechanisms or of one paper's method, which are listed below the everyday ones."""
        return self in (Topic.OLD_CLUTCHES, Topic.STEERING, Topic.STUDIES)
