"""The steering clutches of the book's Table 14."""

from typing import TYPE_CHECKING

from kb.catalog.records import records
from kb.language import Message, bilingual, msg
from kb.units.known import UNITS

if TYPE_CHECKING:
    from kb.store.rows import SteeringClutchRow

KGF_PER_CM2 = UNITS["kgf/cm**2"].factor


def book_clutches() -> "dict[Message, SteeringClutchRow]":
    """By what a sheet calls each. A user's own tractors are not among them."""
    clutches = {}
    for row in records("steering_clutches").values():
        if row["source"] == "nati":
            tractor = records("tractors")[row["tractor"]]
            name = bilingual(tractor["name"], tractor["name_ru"])
            clutches[msg("{tractor}, steering clutch", tractor=name)] = row
    return clutches
