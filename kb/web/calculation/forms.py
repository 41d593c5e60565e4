"""The form of a kind of case, from its declaration. Its boxes are named as a batch's columns are.

It needs no script: a button that adds or removes a row sends the form, which comes back changed.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from kb.calc.declare.inputs import notated
from kb.calc.declare.keys import Example, Key, part_name
from kb.cases.choices import choices_of
from kb.cases.sheets.key_labels import with_labels
from kb.catalog.records import records
from kb.errors import InputError, quoted
from kb.language import bilingual, msg, say
from kb.machines.driveline.layout import NAMED_PAIRS
from kb.units.formatting import localised_number
from kb.units.text import read

MAX_ROWS = 60
# A row with no more fields than this folds none away.
_SHORT_ROW = 9
Typed = dict[str, str]


class Box(NamedTuple):
    """`part` names it within its pair or list. `hint` stands in it while it is empty."""

    name: str
    value: str
    part: str
    hint: str


@dataclass(eq=False)
class Field:
    """A key with its boxes; or, for a table, with the fields of each of its rows."""

    key: Key
    name: str
    boxes: list[Box] = field(default_factory=list)
    rows: list["Row"] = field(default_factory=list)
    grows: bool = False
    help: str = ""
    errors: list[str] = field(default_factory=list)
    at_fault: list[Box] = field(default_factory=list)
    is_usual: bool = False
    is_wanted: bool = False

    @property
    def choices(self) -> Mapping[str, str]:
        return choices_of(self.key)

    @property
    def suggestions(self) -> Mapping[str, str]:
        """Values of a text box that has no closed list, with their names."""
        if re.fullmatch(r"pairs_\d+_name", self.name):
            return NAMED_PAIRS
        rows = records("tractors").values() if self.name == "tractor" else ()
        return {row["name"]: bilingual(row["name"], row["name_ru"]) for row in rows}

    def walk(self) -> Iterator["Field"]:
        yield self
        for row in self.rows:
            for inner in row.fields:
                yield from inner.walk()

    @property
    def is_filled(self) -> bool:
        return any(inner.errors or any(box.value for box in inner.boxes) for inner in self.walk())

    @property
    def is_in_view(self) -> bool:
        """A rare field leaves its fold while it is filled, at fault, or wanted, as when a row was just added to it."""
        return self.is_usual or self.is_filled or any(inner.is_wanted for inner in self.walk())


class Row(NamedTuple):
    name: str
    label: str
    fields: list[Field]


def every_field(fields: Sequence[Field]) -> list[Field]:
    """With those of their rows, in the form's order."""
    return [inner for outer in fields for inner in outer.walk()]


def local_example(key: Key, example: Example) -> str:
    """An example as the reader would type it."""
    if isinstance(example, list):
        return "; ".join(local_example(key, item) for item in example)
    if isinstance(example, bool):
        return "yes" if example else "no"
    text = str(example)
    if key.kind and text and not notated(key, text, key.name):
        value, unit = read(text)
        # A decimal comma before just three digits would be refused as ambiguous.
        number = re.sub(r"^(-?[1-9]\d{0,2},\d{3})$", r"\g<1>0", localised_number(value, 9))
        written = f"{number}{' ' * (unit.label != '°')}{say(unit.label)}".strip()
        with suppress(InputError):
            return written if read(written) == (value, unit) else text
    return text


def example_texts(keys: Sequence[Key], examples: Mapping[str, Example], prefix: str = "") -> Typed:
    """What the boxes hold when those examples are typed into them."""
    typed: Typed = {}
    for key in (key for key in keys if key.name in examples):
        name, example = prefix + key.name, examples[key.name]
        if isinstance(example, Mapping):
            typed |= example_texts(key.fields, example, f"{name}_")
        elif key.shape == "one" or (prefix and key.shape == "list"):
            typed[name] = local_example(key, example)
        else:
            for number, item in enumerate(example if isinstance(example, list) else [example] * 2, 1):
                if isinstance(item, Mapping):
                    typed |= example_texts(key.fields, item, f"{name}_{number}_")
                else:
                    typed[f"{name}_{number}"] = local_example(key, item)
    return typed


def opening_example(keys: Sequence[Key]) -> Typed:
    """What the boxes hold when the form is first opened."""
    return example_texts(keys, {key.name: key.example for key in keys if key.in_example})


def blank_part(key: Key, place: int) -> str:
    """What a blank box of a pair stands for beside a filled one: its default, as 0 is a shift's."""
    default = key.default[place] if isinstance(key.default, tuple) else key.default
    return f"{default:g}" if isinstance(default, float) else ""


def items_of(key: Key, text: str) -> list[str]:
    """The parts of a pair or a list that were typed in one box."""
    items = re.split(r"\s*;\s*|,\s+", text)
    return items * 2 if key.one_serves_both and len(items) == 1 else items


def in_boxes(typed: Typed, keys: Sequence[Key]) -> Typed:
    """An address may give a whole pair or list under its key's name; the form has a box for each part."""
    typed = dict(typed)
    for key in keys:
        if key.shape in ("pair", "list") and typed.get(key.name):
            typed |= {f"{key.name}_{n}": item for n, item in enumerate(items_of(key, typed.pop(key.name)), 1)}
    return typed


def _rows_of(typed: Typed, name: str) -> dict[int, Typed]:
    """The boxes of a list by the number of their row, each by the rest of its name."""
    rows: dict[int, Typed] = {}
    for box, text in typed.items():
        if found := re.fullmatch(rf"{re.escape(name)}_([1-9]\d{{0,2}})(_.+)?", box):
            rows.setdefault(int(found[1]), {})[found[2] or ""] = text
    return dict(sorted(rows.items()))


def renumbered(typed: Typed, keys: Sequence[Key], *, without: str = "", filled_only: bool = False) -> Typed:
    """The boxes with the rows of each list numbered from 1, less the row `without`, and any blank rows if asked."""
    typed = dict(typed)
    for key in (key for key in keys if key.shape in ("list", "tables")):
        rows = _rows_of(typed, key.name)
        for number, boxes in rows.items():
            for rest in boxes:
                del typed[f"{key.name}_{number}{rest}"]
        remaining = [
            boxes
            for n, boxes in rows.items()
            if f"{key.name}_{n}" != without and (any(boxes.values()) or not filled_only)
        ]
        typed |= {f"{key.name}_{n}{rest}": text for n, boxes in enumerate(remaining, 1) for rest, text in boxes.items()}
    return typed


def _field(key: Key, typed: Typed, prefix: str, added: str) -> Field:
    name = prefix + key.name

    def box(box_name: str, place: int | None = None) -> Box:
        examples = key.example if isinstance(key.example, list) and place is not None else [key.example]
        part = "" if place is None else part_name(key.parts, place) or str(place + 1)
        example = local_example(key, examples[min(place or 0, len(examples) - 1)])
        hint = msg("the same") if place and key.first_serves_both else msg("e.g. {example}", example=example)
        return Box(box_name, typed.get(box_name, ""), part, hint if example else "")

    def row(row_name: str, label: str) -> Row:
        fields = [_field(inner, typed, f"{row_name}_", added) for inner in key.fields]
        examples = key.example if isinstance(key.example, list) else [key.example]
        in_example = {column for example in examples if isinstance(example, Mapping) for column in example}
        for inner in fields:
            inner.is_usual = len(fields) <= _SHORT_ROW or inner.key.name in in_example
        return Row(row_name, label, fields)

    if key.shape == "table":
        return Field(key, name, rows=[row(name, "")])
    if key.shape == "pair":
        return Field(key, name, [box(f"{name}_{place + 1}", place) for place in range(2)])
    if key.shape == "one" or prefix:
        return Field(key, name, [box(name)])
    count = max(len(_rows_of(typed, name)) + (added == name and len(_rows_of(typed, name)) < MAX_ROWS), key.required)
    if key.shape == "list":
        return Field(key, name, [box(f"{name}_{place + 1}", place) for place in range(count)], grows=True)
    labels = (part_name(key.parts, place) or msg("row {number}", number=place + 1) for place in range(count))
    return Field(key, name, rows=[row(f"{name}_{n}", label) for n, label in enumerate(labels, 1)], grows=True)


def fields_of(keys: Sequence[Key], typed: Typed, added: str = "") -> list[Field]:
    """`added` names a list that gets one more row."""
    fields = [_field(key, typed, "", added) for key in keys]
    for inner in every_field(fields):
        inner.is_usual |= inner.key.in_example or inner.key.usual
        # Help is written for case files. A form names a pair's parts over its boxes, and takes no file.
        if not inner.key.help.startswith("[") and "FILE.csv" not in inner.key.help:
            inner.help = with_labels(inner.key.help, keys)
    return fields


def box_name_of(key: str) -> str:
    return re.sub(r"\]?[.\[]|\]", "_", key).strip("_")


def _is_quoted(field: Field, cause: str) -> bool:
    """Whether an error quotes its text, or an item of its list, as a lookup's does."""
    texts = (text for box in field.boxes if box.value for text in (box.value, *items_of(field.key, box.value)))
    return any(quoted(text) in cause for text in texts)


def _at_fault(fields: Sequence[Field], key: str, cause: str) -> Field | None:
    """The field that an error names, as `teeth_2`, `duty[2].speed`, `pairs.final.module` or just `speed`."""
    name, steps = box_name_of(key), key.split(".")
    exact = [inner for inner in every_field(fields) if name in (inner.name, *(box.name for box in inner.boxes))]
    rows = [row for outer in fields if outer.name == steps[0] or len(steps) == 1 for row in outer.rows]
    row_name = ".".join(steps[1:-1])
    by_name = [row for row in rows if row_name and any(box.value == row_name for box in row.fields[0].boxes)]
    columns = [inner for row in by_name or rows for inner in row.fields if inner.key.name == steps[-1]]
    if by_name and columns:
        return next((inner for inner in columns if _is_quoted(inner, cause)), columns[0])
    if exact and len(steps) == 2:
        return exact[0]
    exact = exact if len(steps) < 3 else []  # the name of a row that the form lacks may look like a number
    columns = [inner for inner in columns if _is_quoted(inner, cause)] or columns
    # Where the error does not say which of several rows, it stands at their table.
    tables = (outer for outer in fields if outer.name == steps[0] or any(inner in columns for inner in outer.walk()))
    found = [*exact, *(columns if len(columns) == 1 else ()), *tables]
    return next((inner for inner in found if inner.is_filled), next(iter(found), None))


def _row_names(table: Field, row: Row) -> tuple[str, ...]:
    """A "regime 2" tells its table, but a "row 2" does not."""
    return (row.label,) if row.label and table.key.parts else (table.key.label, row.label)


def _place_error(fields: Sequence[Field], error: InputError) -> tuple[str | None, str]:
    """Put an error at its field. Gives that field's name, and the error in the form's own words."""
    keys = [outer.key for outer in fields]
    quoting = (inner for inner in every_field(fields) if _is_quoted(inner, error.cause))
    if (found := _at_fault(fields, error.field or "", error.cause) or next(quoting, None)) is None:
        return None, with_labels(error.message, keys)
    # At a table, the error must still say which column it is of.
    cause = with_labels(error.message if found.rows and error.field != found.name else error.cause, keys)
    found.errors.append(cause)
    named = [box for box in found.boxes if box.name == box_name_of(error.field or "")]
    found.at_fault += (
        named or [box for box in found.boxes if box.value and quoted(box.value) in error.cause] or found.boxes
    )
    within = (_row_names(outer, row) for outer in fields for row in outer.rows if found in row.fields)
    names = (*next(within, ()), found.key.label, *(box.part for box in named))
    return found.name, f"{', '.join(filter(None, map(say, names)))}: {cause}"


def placed_errors(fields: Sequence[Field], errors: Sequence[InputError]) -> list[tuple[str | None, str]]:
    """Each error at its field, in the form's order."""
    order: dict[str | None, int] = {inner.name: place for place, inner in enumerate(every_field(fields))}
    return sorted((_place_error(fields, error) for error in errors), key=lambda placed: order.get(placed[0], -1))
