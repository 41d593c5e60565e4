"""The signs of a kinematic scheme. Each is drawn about its centre, for a shaft that runs down the page."""

from markupsafe import Markup

from kb.drawing.svg import COLOURS, INK, PALE_ORANGE, line, points, tag, text

POWER = COLOURS[1]
_LOADED = PALE_ORANGE


def at(x: float, y: float, sign: Markup, turn: float = 0) -> Markup:
    """`turn` is 90 on a shaft that runs across the page."""
    return tag("g", sign, transform=f"translate({x:.1f} {y:.1f}) rotate({turn:g})")


def _box(width: float, height: float, fill: str = "#fff", **attributes: str | float) -> Markup:
    return tag("rect", x=-width / 2, y=-height / 2, width=width, height=height, fill=fill, stroke=INK, **attributes)


def _strokes(path: str, **attributes: str | float) -> Markup:
    return tag("path", d=path, fill="none", stroke=INK, stroke_width=1.6, **attributes)


def shaft(x1: float, y1: float, x2: float, y2: float, *, loaded: bool = False) -> Markup:
    return line(x1, y1, x2, y2, POWER if loaded else INK, stroke_width=3.5 if loaded else 2)


def mesh_out_of_plane(x1: float, y1: float, x2: float, y2: float, *, loaded: bool) -> Markup:
    return line(x1, y1, x2, y2, POWER if loaded else INK, stroke_dasharray="4 3", stroke_width=2.2 if loaded else 0.8)


def spur_gear(radius: float, *, loaded: bool = True) -> Markup:
    """The short strokes at the rim are the teeth."""
    teeth = _strokes(f"M{-radius:.1f} -7v14M{radius:.1f} -7v14")
    return tag("g", _box(2 * radius, 7, _LOADED if loaded else "#fff"), teeth, data_sign="spur-gear")


def bevel_gear(radius: float, slope: float, depth: float = 8, *, loaded: bool = True) -> Markup:
    """The cone narrows down the page, by `slope` for each unit of its depth."""
    small = radius - slope * depth
    cone = points([(-radius, 0), (radius, 0), (small, depth), (-small, depth)])
    return tag("polygon", points=cone, fill=_LOADED if loaded else "#fff", stroke=INK, data_sign="bevel-gear")


def bearing() -> Markup:
    return _strokes("M-5 -4v8M5 -4v8", data_sign="bearing")


def friction_clutch() -> Markup:
    discs = _strokes("M-15 5v-12h30v12M-15 5h9M15 5h-9M-11 -1h22")
    return tag("g", tag("rect", x=-4, y=-6, width=8, height=4, fill="#fff"), discs, data_sign="friction-clutch")


def toothed_coupling() -> Markup:
    gap = tag("rect", x=-3, y=-4, width=6, height=8, fill="#fff")
    return tag("g", gap, _strokes("M-9 2v-6h18v6M-5 -1v5h10v-5"), data_sign="toothed-coupling")


def differential(*, double: bool = False) -> Markup:
    """A carrier with two satellites and two side gears. A double one has a brake drum on each side."""
    gears = (at(0, 0, at(0, -12, bevel_gear(11, 1, 5)), turn) for turn in (0, 90, 180, 270))
    drums = (at(0, y, _box(34, 5)) for y in (-36, 36) if double)
    return tag("g", _box(32, 32), *gears, *drums, data_sign="double-differential" if double else "differential")


def road_wheel() -> Markup:
    return _box(84, 18, "#c9d0d6", rx=8, data_sign="wheel")


def sprocket() -> Markup:
    """With its pointed teeth, under a length of track."""
    teeth = points([(-34, 0), (-24, -5), (24, -5), (34, 0), (24, 5), (-24, 5)])
    links = _strokes("".join(f"M{x} -11v22" for x in range(-48, 49, 12)), opacity=0.35)
    track = _box(120, 22, "none", opacity=0.5)
    return tag("g", track, links, tag("polygon", points=teeth, fill=_LOADED, stroke=INK), data_sign="sprocket")


def engine() -> Markup:
    cylinders = (tag("circle", cx=0, cy=y, r=6, fill="none", stroke=INK) for y in (-8, 8))
    return tag("g", _box(30, 38), *cylinders, data_sign="engine")


def unknown(label: str, width: float = 56) -> Markup:
    return tag("g", _box(width, 22, stroke_dasharray="3 2"), text(0, 4.5, label), data_sign="unknown")
