"""The loads of a form that may not be left blank, since a blank one would count as zero."""

import re
from collections.abc import Sequence

from kb.calc.declare.keys import Key
from kb.cases.batches.columns import target_of
from kb.web.calculation import forms
from kb.web.calculation.next_steps import fields_to_type


def blank_loads(fields: Sequence[forms.Field], boxes: str) -> list[str]:
    """Those of `boxes`; and in any row that is begun, the same loads, and its first if it has none but zeros."""
    asked = [box.name for field, box in fields_to_type(fields, boxes).items() if field.key.is_load_part]
    columns = {_column_of(box) for box in boxes.split()}
    for row in (row for table in fields for row in table.rows if any(field.is_filled for field in row.fields)):
        loads = [field for field in row.fields if field.key.is_load_part]
        needed = [field for field in loads if _column_of(field.name) in columns]
        if not any(re.search("[1-9]", field.boxes[0].value) for field in loads):
            needed += loads[:1]
        asked += [field.name for field in needed if not field.is_filled]
    return list(dict.fromkeys(asked))


def _column_of(box: str) -> str:
    return re.sub(r"_\d+_", "_", box)


def with_units_of_zero_loads(keys: Sequence[Key], typed: forms.Typed) -> forms.Typed:
    """No load is the same in any unit, so a bare 0 is taken."""
    zeros = ((box, target_of(box, keys)) for box, text in typed.items() if text == "0")
    return typed | {box: f"0 {at.key.kind.base}" for box, at in zeros if at and at.key.is_load_part and at.key.kind}


def loads_still_asked(keys: Sequence[Key], typed: forms.Typed, boxes: str) -> str:
    """A blank row's load is asked outside its table, if that is where the user has begun to type one regime."""
    outside, asked = {key.name: key for key in keys}, []
    for box in boxes.split():
        in_row = re.fullmatch(r"((\w+?)_\d+_)(\w+)", box)
        columns = outside[in_row[2]].fields if in_row and in_row[2] in outside else ()
        begun = [key for key in columns if key.name in outside and typed.get(key.name)]
        if not (in_row and begun) or any(text for name, text in typed.items() if name.startswith(in_row[1])):
            asked.append(box)
        else:
            asked.append(in_row[3])
    return " ".join(asked)
