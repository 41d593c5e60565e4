"""The drawing of a shaft with its diagrams, and the charts along it."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import compress, groupby
from typing import Literal

import numpy as np

from kb.calc.declare import Symbol
from kb.calc.declare.labels import axis_label
from kb.calc.shaft_strength import ShaftDeflection, ShaftStresses
from kb.calc.shafts import symbols
from kb.calc.shafts.curves import Curve
from kb.calc.shafts.statics import Shaft
from kb.calc.shafts.symbols import IN_X, IN_Y
from kb.drawing.charts import Chart
from kb.drawing.diagrams import Diagram
from kb.drawing.shaft import Length, Load, loaded_shaft
from kb.drawing.svg import Drawing
from kb.language import Message, msg, say
from kb.units.formatting import localised_number
from kb.units.quantities import Quantity, magnitude

_Sign = Literal["force", "couple", "spread", "reaction"]
_PLANES: dict[complex, tuple[Message, Symbol]] = {1: (IN_Y, symbols.MOMENT_Y), 1j: (IN_X, symbols.MOMENT_X)}
_PARTS = IN_Y, IN_X, msg("resultant")
_TRACED_POINTS, _MOST_BETWEEN = 400, 40


def _points_between(solved: Shaft) -> int:
    """How many points to draw within each segment, so that a shaft of many loads makes no huge picture."""
    segments = len(solved.supports) + len(solved.loads.positions) + len(solved.sections)
    return min(_TRACED_POINTS // segments, _MOST_BETWEEN)


def _chart(title: Message, up: Symbol, along: Quantity, curves: Mapping[Message, Quantity], system: str) -> Chart:
    length, unit = symbols.POSITION.unit(system), up.unit(system)
    xs = np.asarray(magnitude(along, length.symbol))
    series = {
        say(name): list(zip(xs, np.asarray(magnitude(values, unit.symbol)), strict=True))
        for name, values in curves.items()
    }
    return Chart(title, axis_label(symbols.POSITION.label, length), axis_label(title, unit), series)


def moment_chart(solved: Shaft, system: str) -> Chart:
    along = solved.stations(_points_between(solved))
    curves = dict(zip(_PARTS, solved.bending_moment(along), strict=True))
    return _chart(msg("bending moment"), symbols.MOMENT, along, curves, system)


def stress_chart(solved: Shaft, stresses: ShaftStresses, system: str) -> Chart:
    along, traced = stresses.traced(_points_between(solved))
    names = symbols.BENDING_STRESS.label, symbols.TORSIONAL_STRESS.label, symbols.EQUIVALENT_STRESS.label
    return _chart(
        msg("nominal stress"), symbols.EQUIVALENT_STRESS, along, dict(zip(names, traced, strict=True)), system
    )


def deflection_chart(solved: Shaft, bent: ShaftDeflection, system: str) -> Chart:
    along = bent.stations(_points_between(solved))
    curves = dict(zip(_PARTS, bent.deflection(along), strict=True))
    return _chart(msg("deflection"), symbols.DEFLECTION, along, curves, system)


def _support_name(solved: Shaft, position: float) -> str:
    """Its number in the results, and the letter that the working has for an outer one."""
    letter = {min(solved.supports): " (A)", max(solved.supports): " (B)"}.get(position, "")
    return f"{solved.supports.index(position) + 1}{letter}"


def _loads(solved: Shaft, axis: complex, system: str) -> Iterator[Load]:
    reactions = solved.reactions_y.m_as("N") + 1j * solved.reactions_x.m_as("N")
    signs: list[tuple[_Sign, Symbol, float, float, complex]] = []
    signs += [("force", symbols.FORCE, at, at, size) for at, size in solved.loads.forces]
    signs += [("couple", symbols.COUPLE, at, at, size) for at, size in solved.loads.couples]
    signs += [("spread", symbols.INTENSITY, *load) for load in solved.loads.distributed]
    signs += [("reaction", symbols.FORCE, at, at, size) for at, size in zip(solved.supports, reactions, strict=True)]
    for sign, symbol, start, end, size in signs:
        unit = symbol.unit(system)
        number = (size / axis).real / unit.factor
        if number or sign == "reaction":
            label = f"{localised_number(abs(number), 4)} {say(unit.label)}"
            yield Load(sign, start, end, number >= 0, label, _support_name(solved, start) if sign == "reaction" else "")


def _moment_diagram(moment: Curve, axis: complex, between: int, marks: Sequence[float], system: str) -> Diagram:
    """Its values are written at the `marks`, on both sides of a jump, and wherever it turns."""
    _, symbol = _PLANES[axis]
    unit = symbol.unit(system)
    places, sizes = moment.plane_traced(axis, between)
    trace = list(zip(places.tolist(), (sizes / unit.factor).tolist(), strict=True))
    is_marked = np.isclose(places[:, None], marks, rtol=0, atol=1e-9).any(axis=1)
    rises = np.sign(np.diff(np.round(sizes / (np.abs(sizes).max() or 1), 9)))
    is_marked |= np.pad((rises[:-1] != 0) & (rises[:-1] != rises[1:]), 1)
    is_marked &= np.abs(sizes) > 1e-6 * np.abs(sizes).max()
    return Diagram(axis_label(symbol.label, unit), trace, list(compress(trace, is_marked)))


def _torque_diagram(stresses: ShaftStresses, system: str) -> Iterator[Diagram]:
    along, torque = stresses.traced_torque()
    unit = symbols.TWISTING.unit(system)
    trace = list(zip(along.m_as("m").tolist(), np.asarray(magnitude(torque, unit.symbol)).tolist(), strict=True))
    levels = [list(level) for value, level in groupby(trace, key=lambda point: point[1]) if value]
    if middles := [((level[0][0] + level[-1][0]) / 2, level[0][1]) for level in levels]:
        yield Diagram(axis_label(symbols.TWISTING.label, unit), trace, middles)


def loaded_planes(solved: Shaft, stresses: ShaftStresses | None, system: str) -> Iterator[Drawing]:
    """A drawing for each plane that has a load, with its bending moment. The torque is under the last."""
    unit, lengths = symbols.POSITION.unit(system), [Length(*section) for section in solved.sections]
    loads = {axis: list(_loads(solved, axis, system)) for axis in _PLANES}
    loaded = [axis for axis in _PLANES if len(loads[axis]) > len(solved.supports)] or [1]
    moment = solved.moment_curve()
    for axis in loaded:
        marks = sorted({at for load in loads[axis] for at in (load.start, load.end)})
        diagrams = [_moment_diagram(moment, axis, _points_between(solved), marks, system)]
        diagrams += _torque_diagram(stresses, system) if stresses and axis == loaded[-1] else ()
        positions = [(at, localised_number(at / unit.factor, 5)) for at in marks]
        caption = msg("Loads and reactions {plane}. Diameters are to a scale of their own.", plane=_PLANES[axis][0])
        scale = axis_label(symbols.POSITION.label, unit)
        yield Drawing(caption, loaded_shaft(lengths, loads[axis], positions, diagrams, scale, caption))
