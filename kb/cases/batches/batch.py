"""Runs a table with a case to a row. Rows of one shape are computed together, as arrays."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple, TypeAlias, cast

import numpy as np
from numpy.typing import NDArray

from kb.calc.checks import Caution
from kb.calc.declare.inputs import checked
from kb.calc.declare.keys import Given, Inputs
from kb.calc.declare.kinds import CaseKind, Outcome
from kb.calc.declare.mixing import Member, Mixed, Mixing
from kb.cases.batches.columns import CaseTable, Leaf, case_from_leaves
from kb.cases.batches.inputs import BlockInputs
from kb.cases.batches.results import BlockResults, Group, values_of
from kb.errors import InputError
from kb.files.blocks import Block
from kb.files.tables import Columns
from kb.language import Message

Places: TypeAlias = NDArray[np.intp]


def _overflowed(error: InputError) -> bool:
    return isinstance(error.__context__, ArithmeticError)


def _overflowing(kind: CaseKind, places: Places, inputs_of: Callable[[Places], Inputs]) -> list[int]:
    """An overflow does not say which cases it is of, so they are found by halving."""
    try:
        kind.compute(inputs_of(places))
    except InputError as error:
        if _overflowed(error) and places.size == 1:
            return [int(places[0])]
        if _overflowed(error):
            return [place for half in np.array_split(places, 2) for place in _overflowing(kind, half, inputs_of)]
    return []


def computed_without_refused(
    kind: CaseKind, size: int, inputs_of: Callable[[Places], Inputs]
) -> tuple[Places, Outcome | None, dict[int, Message]]:
    """Compute `size` cases at once, dropping those that are refused.

    `inputs_of` gives the inputs for an array of places. Returns the places remaining, their outcome, and the errors.
    """
    remaining: Places = np.arange(size)
    errors: dict[int, Message] = {}
    while remaining.size:
        try:
            return remaining, kind.compute(inputs_of(remaining)), errors
        except InputError as error:
            where = (
                np.isin(remaining, _overflowing(kind, remaining, inputs_of))
                if _overflowed(error)
                else np.asarray(error.where)
            )
            bad = where if where.shape == remaining.shape and where.any() else np.ones(remaining.shape, bool)
            errors |= dict.fromkeys(remaining[bad].tolist(), error.message)
            remaining = remaining[~bad]
    return remaining, None, errors


def _warnings_by_row(cautions: Sequence[Caution], size: int) -> list[tuple[str, ...]]:
    if all(np.all(caution.where) for caution in cautions):
        return [tuple(dict.fromkeys(cautions))] * size
    rows: list[tuple[str, ...]] = [()] * size
    for caution in cautions:
        for place in np.flatnonzero(np.broadcast_to(caution.where, size)).tolist():
            if caution not in rows[place]:
                rows[place] += (caution,)
    return rows


class _Together(NamedTuple):
    """Rows to compute at once. They have `members` if they name different things in the key of the kind's `mixing`."""

    places: Places
    members: Sequence[Member] = ()


def _by_sort(mixing: Mixing, places: Places, inputs: BlockInputs) -> Iterator[_Together]:
    """Parts rows that are alike but for the key of `mixing`."""
    case = {str(leaf.path[0]): leaf.value for leaf in inputs.leaves(places[:1])}
    texts = inputs.texts(mixing.key) or ()
    sorts: dict[Hashable, list[int]] = {}
    members: dict[Hashable, Member] = {}
    for place in places.tolist():
        text = texts[place]
        if text not in sorts and (member := members.get(text) or (text and mixing.member(str(text[0]), case))):
            members[text] = member
        sorts.setdefault(members[text].sort if text in members else text, []).append(place)
    for rows in sorts.values():
        is_mixed = len({texts[place] for place in rows}) > 1
        yield _Together(np.array(rows), [members[texts[place]] for place in rows] if is_mixed else ())


class Batch:
    """A table of cases. Iterating it gives the results of each block of its rows, in order.

    The whole file is read first, so a fault of the file is raised before any result is given.
    """

    def __init__(
        self, kind: CaseKind, source: Path | Columns, system: str = "source", encoding: str | None = None
    ) -> None:
        self.kind, self.system, self.cases = kind, system, CaseTable(source, kind.keys, encoding)
        self.warnings = self.cases.warnings

    def __len__(self) -> int:
        return self.cases.table.size

    def __iter__(self) -> Iterator[BlockResults]:
        return map(self._run, self.cases.table.blocks)

    def _computed_together(self, inputs: BlockInputs) -> Iterator[_Together]:
        kind = self.kind
        mixing = kind.mixing if kind.mixing and inputs.texts(kind.mixing.key) else None
        for places in inputs.alike(kind.zero_keys, mixing.key if mixing else None):
            keys = {leaf.path[0] for leaf in inputs.leaves(places[:1])}
            if not (kind.arrays and keys.isdisjoint(kind.scalar_keys)):
                yield from map(_Together, places.reshape(-1, 1))
            elif mixing:
                yield from _by_sort(mixing, places, inputs)
            else:
                yield _Together(places)

    def _compute(
        self, leaves: Sequence[Leaf], together: _Together
    ) -> tuple[Places, Outcome | None, dict[int, Message]]:
        def inputs_of(remaining: Places) -> Inputs:
            of_remaining = (
                leaf._replace(value=leaf.value[remaining]) if isinstance(leaf.value, np.ndarray) else leaf
                for leaf in leaves
            )
            inputs = checked(self.kind.keys, case_from_leaves(of_remaining))
            if not (together.members and self.kind.mixing):
                return inputs
            mixed = Mixed([together.members[at] for at in remaining.tolist()])
            return {**inputs, self.kind.mixing.key: cast(Given, mixed)}  # a record, as a bearing from Python is

        return computed_without_refused(self.kind, together.places.size, inputs_of)

    def _run(self, block: Block) -> BlockResults:
        inputs, groups = BlockInputs(self.cases, block), []
        warnings, errors = list(inputs.warnings), dict(inputs.errors)
        for together in self._computed_together(inputs):
            leaves = inputs.leaves(places := together.places)
            remaining, outcome, refused = self._compute(leaves, together)
            errors |= {int(places[at]): error for at, error in refused.items()}
            if outcome is None:
                continue
            book = any(leaf.path == ("constants",) and leaf.value == "book" for leaf in leaves)
            results = {}
            for name, figure in outcome.figures.items():
                unit = figure.unit(self.system, book)
                results[name] = values_of(figure.value, unit), unit.symbol
            groups.append(group := Group(places[remaining].tolist(), results, outcome.figures))
            for place, texts in zip(group.places, _warnings_by_row(outcome.warnings, remaining.size), strict=True):
                warnings[place] += texts
        groups.sort(key=lambda group: group.places[0])
        return BlockResults(block.numbers, inputs.labels, groups, warnings, errors)
