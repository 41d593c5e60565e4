"""Plots of a calculation."""

from typing import cast

import numpy as np
from markupsafe import Markup

from kb.calc.declare.inputs import in_base_units
from kb.calc.declare.keys import Given, Inputs, part_name
from kb.calc.declare.labels import axis_label
from kb.cases.batches.batch import Places, computed_without_refused
from kb.cases.calculation import Calculation
from kb.drawing.charts import Chart, draw
from kb.language import msg, say
from kb.units.quantities import Number, Quantity, in_unit


def _scaled(value: Given, shares: Number) -> Given:
    if isinstance(value, list):
        return [_scaled(item, shares) for item in value]
    scaled: Given = cast(Quantity, value) * shares
    return scaled


def _sweep(calculation: Calculation, system: str) -> Chart | None:
    """A result against one input, from half of its value to one and a half times it."""
    kind, book = calculation.kind, calculation.by_the_book
    if kind.sweep is None or kind.sweep.result not in calculation.outcome.figures:
        return None
    name, result, set_aside, needless = kind.sweep
    [across], up = [key.symbol for key in kind.keys if key.name == name], calculation.outcome.figures[result].result
    if across is None or up.symbol is None or (name not in calculation.inputs and across.kind.base):
        return None
    x_unit, y_unit = across.unit(system, book), up.symbol.unit(system, book)
    middle = in_unit(calculation.inputs.get(name, 1.0), x_unit)
    shares = np.linspace(0.5, 1.5, 41)
    xs = middle * shares
    left_out = set_aside + needless(calculation.inputs)
    others = {key: value for key, value in calculation.inputs.items() if key not in left_out}
    alike = [key.name for key in kind.keys if key.name in set_aside and key.kind == across.kind]

    def inputs_of(places: Places) -> Inputs:
        scaled = {key: _scaled(calculation.inputs[key], shares[places]) for key in alike if key in calculation.inputs}
        return others | scaled | {name: in_base_units(xs[places] * x_unit.factor, across.kind)}

    places, outcome, _ = computed_without_refused(kind, len(xs), inputs_of)
    if outcome is None or places.size < 2:
        return None
    value = outcome.figures[result].value
    series = {
        say(part_name(up.parts, place) or up.label): [
            (x, y)
            for x, y in zip(xs[places], np.broadcast_to(in_unit(part, y_unit), places.shape), strict=True)
            if not np.isnan(y)  # where the result is left out
        ]
        for place, part in enumerate(value if isinstance(value, tuple) else [value])
    }
    own = calculation[result]
    marks = [(float(middle), float(in_unit(part, y_unit))) for part in (own if isinstance(own, tuple) else [own])]
    title = msg("{result} against {input}", result=up.label, input=across.label)
    return Chart(title, axis_label(across.label, x_unit), axis_label(up.label, y_unit), series, marks=marks)


def charts(calculation: Calculation, system: str) -> list[tuple[str, Markup]]:
    """Each plot's title and SVG."""
    own = calculation.outcome.chart
    found = [own(system) if own else None, _sweep(calculation, system)]
    return [(say(chart.title), draw(chart)) for chart in found if chart and chart.series]
