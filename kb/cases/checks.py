"""Holds the results of a calculation against what its checks require, and gives the margin."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from kb.calc.declare import in_base
from kb.calc.declare.inputs import checked_value
from kb.calc.declare.keys import Inputs, part_name
from kb.calc.declare.kinds import CaseKind, Relation
from kb.calc.declare.results import Figure
from kb.language import Message, joined, msg
from kb.units.quantities import Number, in_unit

# What binary arithmetic leaves of a zero.
_NOISE = 1e-12


class Margin(NamedTuple):
    """A result beside its limit, both in base units. `value` is that of the worst part.

    `basis` says where the limit is from.
    """

    figure: Figure
    value: float
    relation: Relation
    limit: float
    basis: Message | None

    @property
    def to_spare(self) -> float:
        """How far the value is within its limit, in base units; negative where it is beyond."""
        if self.relation == "≥":
            spare = self.value - self.limit
        elif self.relation == "≤":
            spare = self.limit - self.value
        else:
            spare = self.limit - abs(self.value - (round(self.value) if self.relation == "whole" else 0))
        return spare if abs(spare) > max(1e-9 * abs(self.limit), _NOISE) else 0.0

    @property
    def share(self) -> float:
        """The same as a share of the limit, unless that is zero."""
        return self.to_spare / (abs(self.limit) or 1)

    @property
    def part(self) -> Message | None:
        """The name of the worst part, such as the driven gear, where the parts differ."""
        value = self.figure.value
        if not isinstance(value, list | tuple):
            return None
        numbers = np.atleast_1d(_numbers(self.figure, value))
        if len(numbers) != len(value):  # its parts are arrays
            return None
        places = np.flatnonzero(numbers == self.value)
        return part_name(self.figure.result.parts, int(places[0])) if len(places) == 1 < len(value) else None

    @property
    def is_met(self) -> bool:
        return self.to_spare >= 0


def _numbers(figure: Figure, value: object) -> Number:
    """Each part in base units, with NaN for one that is None."""
    unit, parts = figure.unit("si", book=False), value if isinstance(value, list | tuple) else [value]
    return np.hstack([np.nan if part is None else in_unit(part, unit) * unit.factor for part in parts])


def _margin(figure: Figure, relation: Relation, limit: float, basis: Message | None) -> Iterator[Margin]:
    """None if a part is left out and the others keep to the limit, since that part might not."""
    values = np.atleast_1d(_numbers(figure, figure.value))
    if figure.result.may_be_unbounded:
        values = np.where(np.isnan(values), np.inf, values)
    known = [Margin(figure, value, relation, limit, basis) for value in values[~np.isnan(values)].tolist()]
    worst = min(known, key=lambda margin: margin.to_spare, default=None)
    if worst and (len(known) == len(values) or not worst.is_met):
        yield worst


def _limits(kind: CaseKind, inputs: Inputs, figures: Mapping[str, Figure]) -> dict[str, tuple[object, Message]]:
    """What a check may name as its limit, and where each is from."""
    limits: dict[str, tuple[object, Message]] = {}
    for key in kind.keys:
        if key.name in inputs:
            limits[key.name] = inputs[key.name], msg("{limit}, as given", limit=key.label)
        elif key.symbol and key.default is not None:
            limits[key.name] = checked_value(key, key.default, key.name), msg("{limit}, by default", limit=key.label)
    return limits | {name: (figure.value, figure.result.label) for name, figure in figures.items()}


def margins_of(kind: CaseKind, inputs: Inputs, figures: Mapping[str, Figure]) -> Iterator[Margin]:
    """The checks that have both a result and a limit, and those against the ranges of the book's tractors."""
    limits = _limits(kind, inputs, figures)
    for figure in figures.values():
        for check in (check for check in kind.checks if check.result == figure.result.name):
            if not isinstance(check.limit, str):
                limit = check.limit * figure.unit("si", book=False).factor
                yield from _margin(figure, check.relation, limit, check.meaning)
            elif check.limit in limits:
                value, basis = limits[check.limit]
                strictest = float((np.max if check.relation == "≥" else np.min)(_numbers(figure, value)))
                if not np.isnan(strictest):
                    yield from _margin(
                        figure,
                        check.relation,
                        check.share * strictest,
                        joined("; ", filter(None, (check.meaning, basis))),
                    )
        if book_range := figure.book_range:
            yield from _margin(figure, "≤", float(in_base(book_range.limit)), book_range.basis)


def tightest(margins: Sequence[Margin]) -> list[Margin]:
    """Of the same check in several gears or pairs: those that fall short, or else the nearest to the limit."""
    alike: dict[tuple[str, int, str | None, float], list[Margin]] = {}
    for margin in margins:
        figure = margin.figure
        alike.setdefault((figure.result.name, len(figure.within), margin.basis, margin.limit), []).append(margin)
    return [
        margin
        for group in alike.values()
        for margin in [one for one in group if not one.is_met] or [min(group, key=lambda one: one.share)]
    ]
