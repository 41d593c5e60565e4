"""A planetary train seen along its axis."""

from math import cos, sin, tau

from markupsafe import Markup

from kb.drawing.svg import COLOURS, INK, PALE_BLUE, PALE_GREY, PALE_ORANGE, haloed, line, picture, tag

_RING, _CENTRE = 120.0, 140.0


def planetary_train(sun: int, planet: int, ring: int, planets: int, title: str) -> Markup:
    """Pitch circles to scale, with the planets equally spaced about the sun. Each has its tooth count."""
    scale = _RING / max(ring, sun + 2 * planet)

    def gear(x: float, y: float, teeth: int, fill: str) -> Markup:
        return tag("circle", cx=x, cy=y, r=teeth * scale, fill=fill, fill_opacity=0.6, stroke=INK)

    rim = tag("circle", cx=_CENTRE, cy=_CENTRE, r=ring * scale + 8, fill="none", stroke=PALE_GREY, stroke_width=16)
    parts = [rim, gear(_CENTRE, _CENTRE, ring, "none"), gear(_CENTRE, _CENTRE, sun, PALE_ORANGE)]
    counts = [(_CENTRE, _CENTRE, sun), (_CENTRE, _CENTRE - ring * scale - 8, ring)]
    for place in range(planets):
        angle, arm = tau * place / planets, (sun + planet) * scale
        x, y = _CENTRE + arm * sin(angle), _CENTRE + arm * cos(angle)
        parts += [gear(x, y, planet, PALE_BLUE), line(_CENTRE, _CENTRE, x, y, COLOURS[0], stroke_width=3)]
        counts.append((x, y, planet))
    parts += [haloed(x, y + 4.5, str(teeth), halo=5) for x, y, teeth in counts]
    return picture(2 * _CENTRE, 2 * _CENTRE, title, *parts)
