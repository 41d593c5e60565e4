"""Turns the rows of a query into the chart that its address asks for."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from markupsafe import Markup

from kb.drawing.axes import PALETTE
from kb.drawing.data_charts.parts import DataChart, Mark, value_label
from kb.drawing.data_charts.sheet import BAR_KINDS, draw_data_chart
from kb.errors import InputError, not_found, quoted
from kb.language import msg, msg_in, say
from kb.publish.saved_query import Plot
from kb.web.protocols import Arguments
from kb.web.queries.result_columns import ResultColumn

CHART_KINDS = {
    "line": msg_in("chart", "Line"),
    "bar": msg_in("chart", "Bars"),
    "stacked": msg_in("chart", "Stacked bars"),
    "scatter": msg_in("chart", "Scatter"),
}
MOST_POINTS, MOST_BARS, MOST_NAMES_ON_AXIS = 10_000, 300, 45


class Drawn(NamedTuple):
    title: str
    columns: Sequence[ResultColumn]
    citation: str


def asked_plot(args: Arguments, columns: Sequence[ResultColumn], preset: Plot | None) -> Plot:
    """What the address leaves out is the saved query's own choice, or else the first columns that serve."""
    if preset and not args.get("_x"):
        series, names = args.get("_series", preset.series), args.get("_names", preset.names)
        return Plot(args.get("_chart") or preset.kind, preset.x, tuple(args.getlist("_y")) or preset.ys, series, names)
    x = args.get("_x") or columns[0].name
    numeric = [column.name for column in columns if column.is_numeric]
    ys = args.getlist("_y") or [name for name in numeric if name != x][:1] or numeric[:1]
    kind = args.get("_chart") or ("scatter" if x in numeric else "bar")
    return Plot(kind, x, tuple(dict.fromkeys(ys)), args.get("_series", ""), args.get("_names", ""))


def plot_arguments(plot: Plot) -> list[tuple[str, str]]:
    pairs = [("_chart", plot.kind), ("_x", plot.x), *(("_y", y) for y in plot.ys)]
    return pairs + [pair for pair in (("_series", plot.series), ("_names", plot.names)) if pair[1]]


def _column(name: str, columns: Sequence[ResultColumn]) -> ResultColumn:
    found = [column for column in columns if column.name == name]
    if not found:
        raise not_found(msg("column"), name, [column.name for column in columns])
    if len(found) > 1:
        raise InputError(msg("Two columns are named {name}. Rename one with “as”.", name=quoted(name)))
    return found[0]


def _check_values(ys: Sequence[ResultColumn]) -> None:
    if not ys:
        raise InputError(msg("A chart needs a column of numbers, and this result has none."))
    for y in ys:
        if not y.is_numeric:
            raise InputError(msg("Column {name} is not numeric. Choose another.", name=quoted(y.name)))
    if len({unit for y in ys for unit in y.units}) > 1:
        raise InputError(msg("The values are in different units, and cannot share an axis. Draw one unit at a time."))


def _check_marks(kind: str, marks: Sequence[Mark]) -> None:
    if all(mark.y is None for mark in marks):
        raise InputError(msg("No row has both values, so there is nothing to draw."))
    if kind in BAR_KINDS and len(marks) > MOST_BARS:
        raise InputError(
            msg("A chart can show at most {most} bars. Group the rows, or draw a scatter.", most=MOST_BARS)
        )
    if kind not in BAR_KINDS and len({mark.x for mark in marks if isinstance(mark.x, str)}) > MOST_NAMES_ON_AXIS:
        raise InputError(
            msg("The axis can show at most {most} names. Narrow the query, or draw bars.", most=MOST_NAMES_ON_AXIS)
        )
    (x, _), count = Counter((mark.x, mark.series) for mark in marks).most_common(1)[0]
    if count > 1 and kind in ("line", "stacked"):
        raise InputError(
            msg(
                "A series has several values at {x}. Group the rows, choose a series column, or draw a scatter.",
                x=quoted(value_label(x)),
            )
        )


def _series_names(ys: Sequence[ResultColumn], groups: Iterable[str]) -> list[list[str]]:
    """For each row, the series of each of its values."""
    return [[", ".join(filter(None, (group, y.label * (len(ys) > 1)))) for y in ys] for group in groups]


def chart_of(plot: Plot, drawn: Drawn) -> DataChart:
    """Every row is drawn, or counted in a note, or the chart is refused."""
    if plot.kind not in CHART_KINDS:
        raise not_found(msg("kind of chart"), plot.kind, CHART_KINDS)
    x, *ys = (_column(name, drawn.columns) for name in (plot.x, *plot.ys))
    if not x.values:
        raise InputError(msg("No row has both values, so there is nothing to draw."))
    _check_values(ys)
    if x.is_numeric:
        _check_values([x])
    if len(x.values) * len(ys) > MOST_POINTS:
        raise InputError(msg("A chart can show at most {most} points. Group or filter the rows.", most=MOST_POINTS))
    blanks = [""] * len(x.values)
    groups = _column(plot.series, drawn.columns).texts(say(msg("(blank)"))) if plot.series else blanks
    names = _column(plot.names, drawn.columns).texts("") if plot.names else blanks
    xs = x.numbers() if x.is_numeric else [words or None for words in x.texts("")]
    values = zip(*(y.numbers() for y in ys), strict=True)
    legend = {} if plot.series else {series: place for place, series in enumerate(_series_names(ys, [""])[0])}
    marks = [
        Mark(place, value, legend.setdefault(series, len(legend)), name)
        for place, row, of_row, name in zip(xs, values, _series_names(ys, groups), names, strict=True)
        for value, series in zip(row, of_row, strict=True)
        if place is not None and (value is not None or plot.kind == "line")
    ]
    if len(legend) > len(PALETTE):
        raise InputError(
            msg("A chart can show at most {most} series, not {count}.", most=len(PALETTE), count=len(legend))
        )
    _check_marks(plot.kind, marks)
    missing = len(xs) * len(ys) - sum(mark.y is not None for mark in marks)
    notes = [say(msg("Not drawn because a value is missing: {count}.", count=missing))] if missing else []
    y_label = "; ".join(y.label for y in ys)
    title = drawn.title or f"{y_label} — {x.label}"
    return DataChart(plot.kind, title, x.label, y_label, marks, list(filter(None, legend)), [*notes, drawn.citation])


def chart_svg(plot: Plot, drawn: Drawn) -> Markup:
    return draw_data_chart(chart_of(plot, drawn))
