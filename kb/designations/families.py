"""The families of bearings that the catalogue holds."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from kb.language import Message, msg_in


class Family(NamedTuple):
    """`type_digit` is that of GOST 3189-89, where the family has just one. `rows` counts rows of rolling elements."""

    type_digit: int | None
    element: Literal["ball", "roller"] | None
    rows: int
    name: Message


# The variant of a thrust bearing whose shaft is smaller than the bore that its number codes.
DOUBLE_DIRECTION = "double direction"
FAMILIES: Mapping[str, Family] = {
    "deep-groove-ball": Family(0, "ball", 1, msg_in("family", "deep groove ball")),
    "self-aligning-ball": Family(1, "ball", 2, msg_in("family", "self aligning ball")),
    "cylindrical-roller": Family(2, "roller", 1, msg_in("family", "cylindrical roller")),
    "spherical-roller": Family(3, "roller", 2, msg_in("family", "spherical roller")),
    "angular-contact-ball": Family(6, "ball", 1, msg_in("family", "angular contact ball")),
    "tapered-roller": Family(7, "roller", 1, msg_in("family", "tapered roller")),
    "double-row-tapered": Family(7, "roller", 2, msg_in("family", "double row tapered")),
    "thrust-ball": Family(8, "ball", 1, msg_in("family", "thrust ball")),
    "double-row-angular-contact": Family(6, "ball", 2, msg_in("family", "double row angular contact ball")),
    "paired-angular-contact": Family(6, "ball", 2, msg_in("family", "matched pair of angular contact ball bearings")),
    "four-point-ball": Family(6, "ball", 1, msg_in("family", "three or four point contact ball")),
    "insert-ball": Family(0, "ball", 1, msg_in("family", "insert ball")),
    "needle-roller": Family(4, "roller", 1, msg_in("family", "needle roller")),
    "cardan": Family(4, "roller", 1, msg_in("family", "cardan needle")),
    "thrust-roller": Family(9, "roller", 1, msg_in("family", "thrust roller")),
    "clutch-release": Family(None, "ball", 1, msg_in("family", "clutch release")),
    "special-ball": Family(None, "ball", 1, msg_in("family", "special ball")),
    "spherical-plain": Family(None, None, 0, msg_in("family", "spherical plain")),
}
# ISO's designs of these have other contact angles than their GOST equivalents.
ANGULAR_BALL = frozenset(
    {"angular-contact-ball", "paired-angular-contact", "double-row-angular-contact", "four-point-ball"}
)
