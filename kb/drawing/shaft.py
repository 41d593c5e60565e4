"""A shaft on its supports, with the loads of one plane and their diagrams."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from markupsafe import Markup

from kb.drawing.diagrams import Diagram
from kb.drawing.marks import CHAIN
from kb.drawing.svg import COLOURS, FAINT, INK, PALE_GREY, line, picture, points, tag, text

_WIDTH, _MARGIN, _AXIS, _THICKEST, _ARROW, _ROW = 400, 44, 100, 36, 34, 15
_CHARACTER = 7


class Load(NamedTuple):
    """Only a spread load has an `end` other than its `start`. A positive load is drawn upwards, or anticlockwise.

    `name` is that of a reaction's support.
    """

    kind: Literal["force", "couple", "spread", "reaction"]
    start: float
    end: float
    is_positive: bool
    label: str
    name: str = ""


class Length(NamedTuple):
    start: float
    end: float
    diameter: float
    bore: float


def _head(x: float, y: float, down: float, colour: str) -> Markup:
    return tag("polygon", points=points([(x, y), (x - 4, y - 9 * down), (x + 4, y - 9 * down)]), fill=colour)


def _arrow(x: float, top: float, bottom: float, upwards: bool, colour: str) -> Markup:
    head = _head(x, top, -1, colour) if upwards else _head(x, bottom, 1, colour)
    return tag("g", line(x, top + 2, x, bottom - 2, colour, stroke_width=2), head)


def _sign(load: Load, start: float, end: float) -> Iterator[Markup]:
    above, below = _AXIS - _THICKEST / 2, _AXIS + _THICKEST / 2
    if load.kind == "reaction":
        yield _arrow(start, below + 18, below + 18 + 22, load.is_positive, COLOURS[0])
    elif load.kind == "force":
        yield _arrow(start, above - _ARROW, above, load.is_positive, COLOURS[1])
    elif load.kind == "couple":
        side = -1 if load.is_positive else 1
        arc = f"M{start - 24 * side:.1f} {_AXIS}a24 24 0 0 {int(side > 0)} {48 * side} 0"
        yield tag("path", d=arc, fill="none", stroke=COLOURS[2], stroke_width=2)
        yield _head(start + 24 * side, _AXIS + 8, 1, COLOURS[2])
    else:
        count = max(1, round((end - start) / 18))
        yield line(start, above - 18, end, above - 18, COLOURS[3])
        for step in range(count + 1):
            yield _arrow(start + (end - start) * step / count, above - 18, above, load.is_positive, COLOURS[3])


def _labels(labels: Sequence[tuple[float, str, str]], y: float, step: float) -> list[tuple[float, Markup]]:
    """Each goes on the first row where it clears the others."""
    taken: list[float] = []
    placed = []
    for x, label, colour in sorted(labels):
        half = _CHARACTER * len(label) / 2
        row = next((row for row, right in enumerate(taken) if right < x - half), len(taken))
        taken[row : row + 1] = [x + half]
        placed.append((y + step * row, text(x, y + step * row, label, fill=colour, font_size=12)))
    return placed


def loaded_shaft(
    lengths: Sequence[Length],
    loads: Sequence[Load],
    positions: Sequence[tuple[float, str]],
    diagrams: Sequence[Diagram],
    axis: str,
    title: str,
) -> Markup:
    """A support stands at each reaction. `positions` are written along a scale that `axis` names."""
    marks = [at for load in loads for at in (load.start, load.end)] + [at for part in lengths for at in part[:2]]
    marks += [at for diagram in diagrams for at, _ in diagram.trace]
    first, span = min(marks), max(marks) - min(marks)

    def across(at: float) -> float:
        return _MARGIN + (_WIDTH - 2 * _MARGIN) * (at - first) / span

    parts = [line(_MARGIN - 12, _AXIS, _WIDTH - _MARGIN + 12, _AXIS, stroke_dasharray=CHAIN)]
    bodies = lengths or [Length(first, first + span, 1, 0)]
    scale = (_THICKEST if lengths else 6) / max(body.diameter for body in bodies)
    for start, end, diameter, bore in bodies:
        for size, fill in ((diameter * scale, PALE_GREY), (bore * scale, "#fff")):
            box = {"x": across(start), "y": _AXIS - size / 2, "width": across(end) - across(start), "height": size}
            parts.insert(-1, tag("rect", fill=fill, stroke=INK, **box))
    colours = {"force": COLOURS[1], "couple": COLOURS[2], "spread": COLOURS[3], "reaction": COLOURS[0]}
    labels: dict[bool, list[tuple[float, str, str]]] = {True: [], False: []}
    for load in loads:
        x = across(load.start)
        if load.kind == "reaction":
            seat = max((body.diameter for body in bodies if body.start <= load.start <= body.end), default=0)
            top, foot = _AXIS + seat * scale / 2, _AXIS + _THICKEST / 2 + 14
            parts.append(
                tag("polygon", points=points([(x, top), (x - 9, foot), (x + 9, foot)]), fill="#fff", stroke=INK)
            )
            parts.append(text(x + 7, foot + 14, load.name, "start", font_size=11))
        parts += _sign(load, x, across(load.end))
        labels[load.kind == "reaction"].append(((x + across(load.end)) / 2, load.label, colours[load.kind]))
    upper = _labels(labels[False], _AXIS - _THICKEST / 2 - _ARROW - 6, -_ROW)
    lower = _labels(labels[True], _AXIS + _THICKEST / 2 + 55, _ROW)
    under = rule = max(y for y, _ in lower) + 4
    for diagram in diagrams:
        parts += diagram.drawn(across, rule)
        rule += diagram.height
    rule += 6
    parts[:0] = [line(across(at), under, across(at), rule, FAINT) for at, _ in positions]
    parts.append(line(_MARGIN, rule, _WIDTH - _MARGIN, rule))
    parts += [line(across(at), rule - 4, across(at), rule + 4) for at, _ in positions]
    sizes = _labels([(across(at), label, INK) for at, label in positions], rule + 17, _ROW)
    top, bottom = min((y for y, _ in upper), default=_AXIS - _THICKEST) - 14, max(y for y, _ in sizes) + 18
    parts += [*(label for _, label in (*upper, *lower, *sizes)), text(_WIDTH / 2, bottom, axis)]
    return picture(_WIDTH, bottom - top + 6, title, tag("g", *parts, transform=f"translate(0 {-top:.0f})"))
