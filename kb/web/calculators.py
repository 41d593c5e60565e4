"""The calculators. A form's address is its case, so a calculation can be shared as a link."""

from collections.abc import Iterator, Sequence
from urllib.parse import urlencode

from kb.calc.declare.inputs import notated, text_value
from kb.calc.declare.keys import Key
from kb.calc.declare.kinds import CaseKind
from kb.cases import report
from kb.cases.calculation import Calculation, run
from kb.cases.case_files import case_text
from kb.cases.columns import Leaf, Place, nested, target_of, tree
from kb.cases.registry import KINDS, by_subject
from kb.errors import InputError, not_found
from kb.language import msg
from kb.units.text import read_as
from kb.web import forms, next_steps
from kb.web.decimal_commas import with_settled_commas, writes_decimal_commas
from kb.web.forms import Typed
from kb.web.presentation import system
from kb.web.protocols import Arguments, Reply
from kb.web.routing import Page, attachment, route
from kb.web.unit_advice import naming_units

_TITLE = "name"
# Keys that an example leaves blank, but that its results or refusals ask for.
_IN_VIEW = {"gear-identify": ("root_diameter",), "bearing-life": ("system",), "tapered-pair": ("system",)}


def _kind(name: str) -> CaseKind:
    if name not in KINDS:
        raise not_found(msg("calculator"), name, KINDS)
    return KINDS[name]


def _typed(args: Arguments) -> Typed:
    return {name: args[name].strip() for name in args if not name.startswith("_")}


def _portable(kind: CaseKind, typed: Typed) -> Typed:
    """The same, with each number written so that it means one thing in any language."""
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


def _entries(kind: CaseKind, typed: Typed) -> Iterator[tuple[str, Place, Key, str]]:
    """Each value that was typed: its box, its place in the case, its key and its text."""
    for box, text in forms.renumbered(_portable(kind, typed), kind.keys, filled_only=True).items():
        if box == _TITLE:
            continue
        if (target := target_of(box, kind.keys)) is None:
            raise not_found(msg("key"), box, [key.name for key in kind.keys])
        path, key, splits = target
        if text and splits:
            yield from ((box, (*path, place), key, item) for place, item in enumerate(forms.items_of(key, text)))
        elif text:
            yield box, path, key, text
            for place, implied in _blank_partner(box, key, text, typed):
                yield box, (*path[:-1], place), key, implied


def _leaf(box: str, path: Place, key: Key, text: str) -> Leaf:
    if not key.kind:
        return Leaf(path, key, text_value(key, text, box))
    if notated(key, text, box):
        return Leaf(path, key, text)
    with naming_units(key.kind):
        return Leaf(path, key, read_as(text, key.kind, box))


def _calculate(kind: CaseKind, typed: Typed) -> Calculation:
    case = nested(_leaf(*entry) for entry in _entries(kind, typed))
    return run(kind, case | {_TITLE: typed.get(_TITLE) or None})


def _attempt(kind: CaseKind, typed: Typed) -> tuple[Calculation | None, Sequence[InputError]]:
    """Every box that cannot be read is reported at once."""
    errors = []
    try:
        for entry in _entries(kind, typed):
            try:
                _leaf(*entry)
            except InputError as error:
                errors.append(error)
        return None if errors else _calculate(kind, typed), list({error.field: error for error in errors}.values())
    except InputError as error:
        return None, [error]


def _form(args: Arguments, name: str) -> Page:
    kind, typed, added, removed = _kind(name), _typed(args), args.get("_add", ""), args.get("_remove", "")
    to_type = args.get(next_steps.TO_TYPE, "")
    is_asked = bool(typed) and not (added or removed or to_type or args.get("_draft"))
    if not (typed or added or removed):
        typed = forms.example_texts(kind.keys, {key.name: key.example for key in kind.keys if key.shown})
        typed = dict.fromkeys(typed, "") if args.get("_blank") else typed
    typed = forms.renumbered(forms.in_boxes(typed, kind.keys), kind.keys, without=removed, filled_only=is_asked)
    fields = forms.fields_of(kind.keys, typed if writes_decimal_commas() else _portable(kind, typed), added)
    # The form comes back as it was typed, so the page itself is no failure.
    calculation, errors = _attempt(kind, typed) if is_asked else (None, [])
    lacking = next_steps.fields_to_type(fields, to_type)
    carried = [field for field in fields if to_type and (field.is_filled or any(map(lacking.get, field.walk())))]
    in_view = [field for field in fields if field.key.shown or field.name in _IN_VIEW.get(name, ()) or field in carried]
    context = {
        "kind": kind,
        "switch_keeps": "" if is_asked else urlencode({next_steps.TO_TYPE: to_type} if to_type else {"_draft": 1}),
        "subjects": by_subject(),
        "fields": in_view,
        "more": [field for field in fields if field not in in_view],
        "results_style": report.results_style(),
        "changed": added or removed.rpartition("_")[0],
        "title_typed": typed.get(_TITLE, ""),
        "errors": [forms.place_error(fields, error) for error in errors],
        "to_type": lacking,
        "calculation": calculation,
        "presented": calculation and report.Presented(calculation, system()),
        "next_links": calculation and next_steps.links(calculation.outcome.next_cases(), calculation.name),
        "query": urlencode({box: text for box, text in _portable(kind, typed).items() if text}),
    }
    return Page("calculator.html", context)


def _sheet(args: Arguments, name: str) -> Reply:
    sheet = report.sheet(_calculate(_kind(name), _typed(args)), system())
    return attachment(sheet.encode(), f"{name}.html", "text/html; charset=utf-8")


def _case_file(args: Arguments, name: str) -> Reply:
    """What was typed, with its own units. It is calculated first, so that no file is given that would not run."""
    kind, typed = _kind(name), _typed(args)
    calculation, entries = _calculate(kind, typed), list(_entries(kind, typed))
    written = [
        (path, key, text if key.kind and key.kind.base else _leaf(box, path, key, text).value)
        for box, path, key, text in entries
    ]
    return attachment(
        case_text(kind, calculation.name, tree(written)).encode(), f"{name}.toml", "text/plain; charset=utf-8"
    )


ROUTES = [
    route(
        "/calc",
        lambda args: _form(args, "gear-pair") if _typed(args) else Page("calculators.html", {"subjects": by_subject()}),
    ),
    route("/calc/(?P<name>[^/]+)", _form),
    route("/calc/(?P<name>[^/]+)/sheet", _sheet),
    route("/calc/(?P<name>[^/]+)/case", _case_file),
]
