"""The section of a catalogue bearing, with a caption that says what in it is only typical."""

from collections.abc import Callable, Iterator

from kb.catalog.bearings.record import Bearing
from kb.drawing.bearings.design import Design, Detail
from kb.drawing.bearings.picture import Labels, bearing_picture
from kb.drawing.bearings.sections import half_section
from kb.drawing.svg import Drawing
from kb.errors import InputError
from kb.language import Message, joined, msg
from kb.machines.bearing_sections.designs import bearing_design

_LOOSE: dict[Detail, Message] = {
    "angle ring": msg("and an angle ring"),
    "loose rib": msg("and a loose rib"),
    "loose outer rib": msg("and a loose rib"),
}


def _gaps(design: Design) -> Iterator[Message]:
    """What a basic form leaves open."""
    yield msg("Only the basic design of this family is drawn, with any features that the sources mention.")
    if design.has("unknown ribs"):
        yield msg("The arrangement of its ribs is not known, so all possible ribs are shown dashed.")
    if design.has("side ring"):
        yield msg("The ring beside it is an angle ring or a loose rib.")
    if design.has("closed"):
        yield msg("It is closed, by shields or by seals.")
    if design.has("unknown contacts"):
        yield msg("A ball may touch the outer ring at one point or at two.")
    if any(part.role == "unsure" for part in half_section(design)):
        yield msg("Dashed lines show details that are not known.")


def _remarks(design: Design) -> Iterator[Message]:
    if design.form == "unknown":
        yield msg(
            "The outline is to scale. We have no data on its design, so it is marked with a cross, the general "
            "symbol for a rolling bearing."
        )
        return
    if design.form in ("radial balls", "angular balls", "thrust balls"):
        yield msg(
            "The outline is to scale. The ball and its load line are schematic: we have no data on its rings and rows."
        )
        return
    if design.is_basic:
        yield from _gaps(design)
    yield msg("The marked sizes are to scale; the proportions inside are only typical.")
    if design.form in ("tapered", "double-row tapered", "face-to-face tapered"):
        if design.inner_width and design.outer_width and design.angle:
            yield msg("The ring widths and the contact angle are as listed.")
        else:
            yield msg("A ring width or contact angle that is not listed is typical too.")
    if design.has("tapered bore", "adapter sleeve", "withdrawal sleeve"):
        yield msg("The taper of the bore is exaggerated.")
    if design.form in ("spherical roller", "thrust spherical"):
        yield msg("The crown of the rollers is exaggerated.")
    if design.has("hexagonal bore"):
        yield msg("The end view shows the hexagonal bore, with d taken across its flats.")
    if design.has("fracture"):
        yield msg("The end view shows the fracture of the outer ring.")
    if design.has("nominal bore"):
        yield msg("The middle washer's bore is not known.")


def ribs_of(bearing: Bearing) -> Message | None:
    """What tells the types of cylindrical roller bearing apart, where it has both rings and the type is described."""
    if bearing.family != "cylindrical-roller":
        return None
    design = bearing_design(bearing)
    if design.form != "cylindrical" or design.is_basic or design.has("no inner ring", "no outer ring", "two rows"):
        return None
    ribs = msg("ribs: {outer} on the outer ring, {inner} on the inner", outer=design.ribs[0], inner=design.ribs[1])
    return joined(", ", (ribs, *(name for detail, name in _LOOSE.items() if design.has(detail))))


def _in_millimetres(size: float) -> str:
    return msg("{size:g} mm", size=size)


def _labels(bearing: Bearing, design: Design, written: Callable[[float], str]) -> Labels:
    width = "H" if "thrust" in bearing.family else "T" if "tapered" in bearing.family else "B"
    bore, outside = "Fw" if design.has("no inner ring") else "d", "Ew" if design.has("no outer ring") else "D"
    sizes = (bore, design.bore), (outside, design.outer_diameter), (width, design.width)
    return Labels(*(joined(" = ", (letter, written(size))) for letter, size in sizes))


def bearing_drawing(bearing: Bearing, written: Callable[[float], str] = _in_millimetres) -> Drawing:
    """`written` gives a size in mm as the reader is to see it."""
    design = bearing_design(bearing)
    if not bearing.has_all_sizes:
        cause = msg("no drawing is made of {name}, since the sources dispute its sizes", name=bearing.designation)
        raise InputError(cause, "bearing")
    title, labels = msg("Section of {name}.", name=bearing.designation), _labels(bearing, design, written)
    svg = bearing_picture(design, joined(" ", (title, joined("; ", labels))), labels)
    of_unit = [msg("Its insert is drawn, without the housing.")] if bearing.housings else []
    return Drawing(joined(" ", (title, *of_unit, *_remarks(design))), svg)
