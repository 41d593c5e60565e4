"""Finds all the mistakes of a form at once, and blames no box for the fault of another."""

import re
from collections.abc import Iterator, Sequence, Set

import numpy as np

from kb.calc.checks import NEEDS_A_NUMBER, refuse_all, repeated_names
from kb.calc.declare.calculations import DECLARED
from kb.calc.declare.kinds import CaseKind
from kb.cases.batches.columns import Leaf, case_from_leaves, target_of
from kb.cases.calculation import Calculation, run
from kb.errors import ArrayError, InputError, NotFoundError
from kb.language import msg
from kb.web.calculation import forms
from kb.web.calculation.form_cases import blank_partner, calculate, entries, entries_of, in_order
from kb.web.calculation.forms import Typed

# A number that is not known. All that is worked from it is empty too, and no condition on it can fail.
_UNKNOWN = np.empty(0)
_UNNAMED = "№"
_BLANK_LOAD = msg("is required; type 0 if there is no such load")


def _unreadable(kind: CaseKind, boxes: Typed) -> Iterator[tuple[str, InputError]]:
    for box in boxes:
        try:
            for entry in entries_of(box, kind, boxes):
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
            if not any(blank_partner(filled.name, field.key, filled.value, boxes)):
                yield from (
                    (box.name, InputError(msg("is required"), box.name)) for box in field.boxes if not box.value
                )


def _repeated(fields: Sequence[forms.Field]) -> Iterator[InputError]:
    """The calculation finds these too, but only once every row is whole."""
    for table in fields:
        names = [inner.boxes[0].value for row in table.rows for inner in row.fields if inner.key.name == "name"]
        # A blank name has a mistake of its own.
        yield from repeated_names(table.name, [name or f" {row}" for row, name in enumerate(names)])


def _can_be_unknown(box: str, kind: CaseKind) -> bool:
    """Only numbers can. A name or a choice may bear on any other box."""
    target = target_of(box, kind.keys)
    return bool(target and target.key.kind)


def _is_a_blank_list(box: str, kind: CaseKind, boxes: Typed) -> bool:
    target = target_of(box, kind.keys)
    return bool(target and target.key.shape == "list" and not boxes.get(box))


def _is_a_rows_name(box: str) -> bool:
    return re.fullmatch(r"\w+_\d+_name", box) is not None


def _at_its_row(error: InputError, boxes: Typed) -> InputError:
    """Calls its row by number, as the boxes do, if just one row has the name by which it was called."""
    if named := re.fullmatch(r"(\w+)\.(.+)\.(\w+)", error.field or ""):
        table, name, key = named.groups()
        rows = [box for box, text in boxes.items() if text == name and re.fullmatch(rf"{table}_\d+_name", box)]
        if len(rows) == 1:
            error.point_to(f"{table}[{rows[0].split('_')[-2]}].{key}")
    return error


def _may_follow_from(blank_list: str, error: InputError) -> bool:
    """A list's length may bear on any box of its row, or of the case if it is in none; not on whether a name exists."""
    row = re.match(r"(?:\w+?_\d+_(?=\D))?", blank_list)
    return not isinstance(error, NotFoundError) and forms.box_name_of(error.field or "").startswith(
        row[0] if row else ""
    )


def _may_follow_from_name(name_box: str, error: InputError, boxes: Typed) -> bool:
    """What a row may leave blank depends on its name, as it does for a pair of the tractor's."""
    box = forms.box_name_of(error.field or "")
    is_blank = not any(text for each, text in boxes.items() if each.startswith(box))
    return _UNNAMED in error.cause or (is_blank and box.startswith(name_box.removesuffix("name")))


def _refusals_apart_from(faulty: Set[str], kind: CaseKind, boxes: Typed) -> list[InputError]:
    """Those that hold whatever the faulty boxes should have, as of an inner diameter over the outer one."""
    names = {box: _UNNAMED + box.split("_")[-2] for box in faulty if _is_a_rows_name(box) and not boxes.get(box)}
    numbers = faulty - names.keys()
    if not all(_can_be_unknown(box, kind) for box in numbers):
        return []
    pairs = {box for box in numbers if (target := target_of(box, kind.keys)) and target.splits}
    filled = boxes | names | {box: "?; ?" if box in pairs else "?" for box in numbers if not boxes.get(box)}
    leaves = (Leaf(one.path, one.key, _UNKNOWN) if one.box in numbers else one.leaf() for one in entries(kind, filled))
    try:
        run(DECLARED[kind.name], case_from_leaves(leaves))
    except InputError as error:
        blank_lists = [box for box in numbers if _is_a_blank_list(box, kind, boxes)]
        return [
            each
            for each in (_at_its_row(one, filled) for one in (error, *error.others))
            if not (isinstance(each, ArrayError) or any(_may_follow_from(box, each) for box in blank_lists))
            and not any(_may_follow_from_name(box, each, boxes) for box in names)
        ]
    except NEEDS_A_NUMBER:
        pass
    return []


def _boxes_of(error: InputError, kind: CaseKind, boxes: Typed) -> set[str]:
    """Those that an error names, as `teeth`, `duty[2].speed`, `pairs.final.module` or `forces`; too many do no harm."""
    name, steps = forms.box_name_of(error.field or ""), (error.field or "").split(".")
    filled = {box: target for box, text in boxes.items() if text and (target := target_of(box, kind.keys))}
    exact = {box for box in filled if box == name or (box.startswith(f"{name}_") and filled[box].path[0] == name)}
    if len(steps) > 2:  # the row is called by its name, which may look like the number of another
        exact = set()
    elif target_of(name, kind.keys) and not any(box.startswith(name) or box.endswith(f"_{name}") for box in filled):
        return {name}
    found = exact or {box for box, target in filled.items() if target.key.name == steps[-1]}
    return {box for box in found if filled[box].key.kind} or found


def _between_boxes(faulty: Set[str], kind: CaseKind, boxes: Typed) -> Iterator[InputError]:
    while True:
        named = [(error, _boxes_of(error, kind, boxes)) for error in _refusals_apart_from(faulty, kind, boxes)]
        new = [(error, its_boxes) for error, its_boxes in named if not (its_boxes and its_boxes <= faulty)]
        yield from (error for error, _ in new)
        if not (blamed := {box for _, its_boxes in new for box in its_boxes}):
            return
        faulty |= blamed


def attempt(
    kind: CaseKind, typed: Typed, blank_loads: Sequence[str] = ()
) -> tuple[Calculation | None, Sequence[InputError]]:
    """The calculation, or else all the mistakes that can be known. `blank_loads` are boxes that may not count as 0."""
    lacking = {box: InputError(_BLANK_LOAD, box) for box in blank_loads}
    try:
        refuse_all([*lacking.values()])
        return calculate(kind, typed), []
    except InputError as refusal:
        boxes = in_order(kind, forms.in_boxes(typed, kind.keys))
        fields = forms.fields_of(kind.keys, boxes)
        faults = dict(_unreadable(kind, boxes)) | dict(_blanks(fields, boxes)) | lacking
        # A row with a repeated name is tried with none, so that its mistakes are not taken for its namesake's.
        repeated = {forms.box_name_of(each.field or ""): each for each in _repeated(fields)}
        faults, boxes = faults | repeated, boxes | dict.fromkeys(repeated, "")
        refusals = [_at_its_row(each, boxes) for each in (refusal, *refusal.others)]
        mistakes = [*(faults.values() or refusals)]
        if faulty := frozenset(faults or _boxes_of(refusal, kind, boxes)):
            mistakes += _between_boxes(faulty, kind, boxes)
        return None, list({str(mistake): mistake for mistake in mistakes}.values())
