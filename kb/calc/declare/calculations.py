"""The decorators that give a function its checked arguments and warnings, and make it a kind of case."""

import dataclasses
import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextvars import ContextVar
from functools import partial, wraps
from typing import Generic, NamedTuple, ParamSpec, TypeVar

import numpy as np

from kb.calc.declare.arguments import arguments_of, case_of
from kb.calc.declare.inputs import checked, has_arrays
from kb.calc.declare.keys import Inputs, Key, keys_of, parameters_of
from kb.calc.declare.kinds import CaseKind, Check, Cited, Outcome, Shown, Sweep
from kb.calc.declare.mixing import Mixing
from kb.calc.declare.next_cases import NextCase
from kb.calc.declare.plausibility import implausible
from kb.calc.declare.results import Figure, Result, figures_of, outputs_of
from kb.drawing.charts import Chart
from kb.errors import InputError
from kb.language import Message, msg
from kb.language.topics import Topic

Parameters = ParamSpec("Parameters")
Found = TypeVar("Found", bound=Result)
Sketch = Callable[..., Shown | Iterable[Shown]]

DECLARED: dict[str, CaseKind] = {}
# The caller's figures are doubted once, under the caller's names, and not again by each formula that they reach.
_is_inner_call = ContextVar("is_inner_call", default=False)


class _Solved(NamedTuple, Generic[Found]):
    found: Found
    arguments: Mapping[str, object]
    figures: dict[str, Figure]


def _solve(function: Callable[..., Found], inputs: Inputs, undeclared: Mapping[str, object]) -> _Solved[Found]:
    arguments = arguments_of(function, inputs)
    if _is_inner_call.get():
        return _Solved(function(**arguments, **undeclared), arguments, {})
    token = _is_inner_call.set(True)
    try:
        with np.errstate(over="raise"):
            found = function(**arguments, **undeclared)
            figures = {figure.name: figure for figure in figures_of(found)}
    except (FloatingPointError, OverflowError):
        raise InputError(
            msg("the values are too far from realistic ones to calculate with; check them and their units"), "case"
        ) from None
    finally:
        _is_inner_call.reset(token)
    if doubts := implausible(keys_of(function), inputs, figures.values()):
        found = dataclasses.replace(found, warnings=(*doubts, *found.warnings))
    return _Solved(found, arguments, figures)


def _described(key: Key) -> str:
    sort = key.kind.with_article if key.kind else " or ".join(map(repr, key.choices))
    example = f"such as {key.example!r}" if key.kind and key.example else ""
    return f"{key.name}: {', '.join(filter(None, (key.label, sort, example)))}; {key.help}"


def formula(function: Callable[Parameters, Found]) -> Callable[Parameters, Found]:
    """Give a function the checks and warnings of a case. Its keyed arguments arrive checked, for `in_base`."""
    signature, keys = inspect.signature(function), keys_of(function)
    declared = {parameter.name for parameter in parameters_of(function)}

    @wraps(function)
    def called(*by_position: Parameters.args, **by_name: Parameters.kwargs) -> Found:
        given = signature.bind(*by_position, **by_name).arguments
        inputs = checked(keys, case_of(function, given.get), from_python=True)
        return _solve(function, inputs, {name: value for name, value in given.items() if name not in declared}).found

    called.__doc__ = "\n\n".join((inspect.getdoc(function) or "", "\n".join(map(_described, keys))))
    return called


def _sketched(sketch: Sketch, solved: _Solved[Result], system: str) -> list[Shown]:
    wanted = list(inspect.signature(sketch).parameters)[2:]
    drawn = sketch(solved.found, system, **{name: solved.arguments.get(name) for name in wanted})
    return [drawn] if isinstance(drawn, Shown) else list(drawn)


def calculation(
    name: str,
    title: Message,
    topic: Topic,
    rank: int,
    *,
    also_called: str = "",
    checks: Sequence[Check] = (),
    sweep: Sweep | None = None,
    sketch: Sketch | None = None,
    chart: Callable[..., Chart] | None = None,
    cites: Callable[..., Iterable[Cited]] | None = None,
    unchecked: Callable[..., Iterable[Message]] | None = None,
    next_cases: Callable[..., Iterable[NextCase]] | None = None,
    arrays: bool = True,
    one_page: bool = False,
    mixing: Mixing | None = None,
) -> Callable[[Callable[Parameters, Found]], Callable[Parameters, Found]]:
    """Make a `formula` a kind of case, with a case file, batch columns, a form, a sheet and a page of the manual.

    rank: its place in its topic's list.
    also_called: a message of the other names that search finds it by, with ; between them.
    sketch: takes the result, a system of units, and any arguments that it names.
    chart: takes the result and a system of units. Neither is drawn of arrays.
    cites: takes the result.
    unchecked: takes the result, and names what the verdict does not cover where no result shows the gap.
    next_cases: takes the result and the given keys, and gives the cases that a user may go on to, best first.
    arrays: whether the function computes many cases at once. If not, the runner gives it one at a time.
    one_page: its sheet is for a workshop, with the drawing, the results and the warnings alone.
    mixing: how a batch may compute rows together that name different things in one key.
    """

    def declare(function: Callable[Parameters, Found]) -> Callable[Parameters, Found]:
        def compute(inputs: Inputs) -> Outcome:
            solved: _Solved[Result] = _solve(function, inputs, {})
            outcome = Outcome(solved.figures, list(solved.found.warnings))
            if cites:
                outcome = outcome._replace(cited=partial(cites, solved.found))
            if has_arrays(inputs):
                return outcome
            if unchecked:
                outcome = outcome._replace(unchecked=partial(unchecked, solved.found))
            if sketch:
                outcome = outcome._replace(drawings=partial(_sketched, sketch, solved))
            if next_cases:
                outcome = outcome._replace(next_cases=partial(next_cases, solved.found, inputs))
            return outcome._replace(chart=partial(chart, solved.found) if chart else None)

        keys, results = keys_of(function), list(outputs_of(inspect.signature(function).return_annotation))
        DECLARED[name] = CaseKind(
            name,
            title,
            topic,
            rank,
            keys,
            results,
            compute,
            checks=list(checks),
            sweep=sweep,
            arrays=arrays,
            one_page=one_page,
            mixing=mixing,
            module=function.__module__,
            also_called=also_called,
        )
        return formula(function)

    return declare
