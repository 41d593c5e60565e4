"""Makes a case of what was typed in a form, and finds all its mistakes at once."""

import re
from collections.abc import Collection, Iterator, Sequence, Set
from typing import NamedTuple

import numpy as np

from kb.calc.declare.arguments import check_rule
from kb.calc.declare.inputs import in_base_units, notated, text_value
from kb.calc.declare.keys import Key
from kb.calc.declare.kinds import CaseKind
from kb.cases.batches.columns import Leaf, Place, case_from_leaves, nest_values, target_of
from kb.cases.calculation import Calculation, run
from kb.cases.case_files import case_text
from kb.errors import InputError, NotFoundError, not_found
from kb.language import msg
from kb.units.quantities import Number
from kb.units.text import read_as
from kb.web.calculation import forms
from kb.web.calculation.forms import Typed
from kb.web.decimal_commas import with_settled_commas
from kb.web.unit_advice import naming_units

TITLE = "name"


class Entry(NamedTuple):
    """A value that was typed, and its place in the case."""

    box: str
    path: Place
    key: Key
    text: str

    def leaf(self) -> Leaf:
        box, path, key, text = self
        if not key.kind:
            return Leaf(path, key, text_value(key, text, box))
        if notated(key, text, box):
            return Leaf(path, key, text)
        with naming_units(key.kind):
            number = read_as(text, key.kind, box)
        check_rule(key, in_base_units(number, key.kind), box)
        return Leaf(path, key, number)


def portable(kind: CaseKind, typed: Typed) -> Typed:
    """The same, with each number written so that it means one thing in any address."""
    numeric = (box for box in typed if (target := target_of(box, kind.keys)) and target.key.kind)
    return typed | {box: with_settled_commas(typed[box]) for box in numeric}


def _blank_partner(box: str, key: Key, text: str, typed: Typed) -> Iterator[tuple[int, str]]:
    """The place of a pair's other box and what it stands for, if it was left blank and may be."""
    if key.shape != "pair" or not box[-1].isdigit():
        return
    is_first = box.endswith("_1")
    place = 1 if is_first else 0
    implied = text if is_first and key.first_serves_both else forms.blank_part(key, place)
    if implied and not typed.get(f"{box[:-1]}{place + 1}"):
        yield place, implied


def _in_order(kind: CaseKind, typed: Typed) -> Typed:
    """The boxes of the case alone, with no blank rows."""
    boxes = forms.renumbered(portable(kind, typed), kind.keys, filled_only=True)
    return {box: text for box, text in boxes.items() if box != TITLE}


def _entries_of(box: str, kind: CaseKind, typed: Typed) -> Iterator[Entry]:
    if (target := target_of(box, kind.keys)) is None:
        raise not_found(msg("key"), box, [key.name for key in kind.keys])
    (path, key, splits), text = target, typed[box]
    if text and splits:
        yield from (Entry(box, (*path, place), key, item) for place, item in enumerate(forms.items_of(key, text)))
    elif text:
        yield Entry(box, path, key, text)
        for place, implied in _blank_partner(box, key, text, typed):
            yield Entry(box, (*path[:-1], place), key, implied)


def _entries(kind: CaseKind, typed: Typed) -> list[Entry]:
    boxes = _in_order(kind, typed)
    return [entry for box in boxes for entry in _entries_of(box, kind, boxes)]


def calculate(kind: CaseKind, typed: Typed) -> Calculation:
    case = case_from_leaves(entry.leaf() for entry in _entries(kind, typed))
    return run(kind, case | {TITLE: typed.get(TITLE) or None})


def case_file(kind: CaseKind, typed: Typed) -> str:
    """What was typed, with its own units. It is calculated first, so that no file is given that would not run."""
    name = calculate(kind, typed).name
    written = [
        (entry.path, entry.key, entry.text if entry.key.kind and entry.key.kind.base else entry.leaf().value)
        for entry in _entries(kind, typed)
    ]
    return case_text(kind, name, nest_values(written))


def _unreadable(kind: CaseKind, boxes: Typed) -> Iterator[tuple[str, InputError]]:
    for box in boxes:
        try:
            for entry in _entries_of(box, kind, boxes):
                entry.leaf()
        except InputError as error:
            yield box, error


def _blanks(fields: Sequence[forms.Field], boxes: Typed) -> Iterator[tuple[str, InputError]]:
    """What the case, or a row that is begun, cannot do without; and the other half of a pair."""
    for field in fields:
        if not field.is_filled:
            if field.key.required:
                yield field.name, InputError(msg("is required"), field.name)
            continue
        for row in field.rows:
            yield from _blanks(row.fields, boxes)
        if field.key.shape == "pair" and not field.key.either_alone:
            [filled, *_] = (box for box in field.boxes if box.value)
            if not any(_blank_partner(filled.name, field.key, filled.value, boxes)):
                yield from (
                    (box.name, InputError(msg("is required"), box.name)) for box in field.boxes if not box.value
                )


def _with_examples(faulty: Collection[str], kind: CaseKind, boxes: Typed) -> Typed:
    mended = {box: text for box, text in boxes.items() if box not in faulty}
    for box in faulty:
        if (target := target_of(box, kind.keys)) and not target.key.fields:
            example, place = target.key.example, target.path[-1]
            if isinstance(example, list) and isinstance(place, int):
                example = example[min(place, len(example) - 1)]
            mended[box] = forms.local_example(target.key, example)
    return mended


def _unknown_or_lacking(faulty: Collection[str], kind: CaseKind, boxes: Typed) -> Iterator[InputError]:
    """An unknown name or a lacking key, which only the calculation finds. It runs with examples in the faulty boxes.

    Whatever else it refuses may be the fault of those examples, and is not told.
    """
    mended = _with_examples(faulty, kind, boxes)
    try:
        calculate(kind, mended)
    except InputError as error:
        name = error.field or ""
        is_lacking = target_of(name, kind.keys) and not any(box.startswith(name) for box in mended if mended[box])
        if name not in faulty and (is_lacking or isinstance(error, NotFoundError)):
            yield error


def _scaled(leaf: Leaf, factor: Number) -> Leaf:
    number = np.asarray(leaf.value, float) * factor
    return leaf._replace(value=np.ceil(number) if leaf.key.rule == "count" else number)


def _refusal_apart_from(faulty: Set[str], kind: CaseKind, boxes: Typed) -> InputError | None:
    """A refusal in which the faulty boxes have no part, as of an inner diameter over the outer one.

    Their examples go in as arrays, so a refusal that depends on one marks its elements, and any other marks none.
    Where cases are computed one at a time, the refusal must stand with the examples far smaller and far larger too.
    """
    mended = _with_examples(faulty, kind, boxes)
    if not all(map(mended.get, faulty)):
        return None
    leaves = [(entry.box in faulty, entry.leaf()) for entry in _entries(kind, mended)]
    if any(is_example and isinstance(leaf.value, str | bool) for is_example, leaf in leaves):
        return None
    takes_arrays = kind.arrays and not any(leaf.key.one_at_a_time for _, leaf in leaves)
    factors: Sequence[Number] = [np.ones(2)] if takes_arrays else [1.0, 0.05, 20.0]
    names = faulty | {leaf.key.name for is_example, leaf in leaves if is_example}
    refusals = []
    for factor in factors:
        try:
            run(kind, case_from_leaves(_scaled(leaf, factor) if is_example else leaf for is_example, leaf in leaves))
            return None
        except InputError as error:
            if error.field not in names and not _boxes_of(error, mended) & faulty:
                refusals.append(error)
    if len(refusals) < min(len(factors), 2) or len(set(map(str, refusals))) > 1:
        return None
    return refusals[0] if refusals[0].where is not None and np.ndim(refusals[0].where) == 0 else None


def _boxes_of(error: InputError, boxes: Typed) -> set[str]:
    name = forms.box_name_of(error.field or "")
    return {box for box in boxes if re.fullmatch(rf"{re.escape(name)}(_\d+)?", box) and boxes[box]}


def _between_boxes(faulty: Set[str], kind: CaseKind, boxes: Typed) -> Iterator[InputError]:
    while faulty and (error := _refusal_apart_from(faulty, kind, boxes)):
        yield error
        if not (named := _boxes_of(error, boxes)):
            return
        faulty |= named


def attempt(kind: CaseKind, typed: Typed) -> tuple[Calculation | None, Sequence[InputError]]:
    """The calculation, or else all the mistakes that can be found."""
    try:
        return calculate(kind, typed), []
    except InputError as refusal:
        boxes = _in_order(kind, forms.in_boxes(typed, kind.keys))
        faults = dict(_unreadable(kind, boxes)) | dict(_blanks(forms.fields_of(kind.keys, boxes), boxes))
        mistakes = [*faults.values(), *_unknown_or_lacking(faults, kind, boxes)] if faults else [refusal]
        mistakes += _between_boxes(frozenset(faults or _boxes_of(refusal, boxes)), kind, boxes)
        return None, list({str(mistake): mistake for mistake in mistakes}.values())
