"""The sizes of an inch bearing in inches, which are its source's units."""

from kb.catalog.bearings.record import Bearing
from kb.language import Message, joined, msg
from kb.store.meanings import SIZES

_INCH = 25.4


def is_shown_in_inches(bearing: Bearing, units: str) -> bool:
    return bearing.is_inch and units == "source"


def in_inches(millimetres: float) -> float:
    """To the four decimals that makers print."""
    return round(millimetres / _INCH, 4)


def table_cells(bearing: Bearing, units: str) -> dict[str, object]:
    """A bearing for a table that people read. Its columns are in mm, so a size in inches carries its unit."""
    row = bearing.as_shown() | {"iso": bearing.gost and bearing.iso}
    for name in SIZES if is_shown_in_inches(bearing, units) else ():
        if isinstance(size := row[name], float):
            row[name] = msg("{sizes} in", sizes=msg("{number:g}", number=in_inches(size)))
    return row


def sizes_in_inches(bearing: Bearing, units: str) -> Message | None:
    """For a table whose columns are in mm."""
    if not is_shown_in_inches(bearing, units):
        return None
    sizes = (bearing.as_shown()[name] for name in SIZES)
    figures = (msg("{number:g}", number=in_inches(size)) if isinstance(size, float) else "—" for size in sizes)
    return msg("{sizes} in", sizes=joined(" × ", figures))
