"""The calculators. A form's address is its case, so a calculation can be shared as a link."""

from urllib.parse import urlencode

from datasette import Response

from kb.calc.declare.kinds import CaseKind
from kb.cases.registry import KINDS, by_subject
from kb.cases.sheets import report
from kb.errors import not_found
from kb.language import LANGUAGES, msg, speaking
from kb.web.calculation import forms, next_steps
from kb.web.calculation.blank_loads import blank_loads, loads_still_asked, with_units_of_zero_loads
from kb.web.calculation.form_cases import TITLE, calculate, case_file, portable
from kb.web.calculation.forms import Typed
from kb.web.calculation.mistakes import attempt
from kb.web.decimal_commas import writes_decimal_commas
from kb.web.presentation import system
from kb.web.protocols import Arguments, Reply
from kb.web.server.routing import Page, attachment, route
from kb.web.server.switching import page_choices

# Marks a form that comes back before Calculate was pressed.
_DRAFT = "_draft"


def _kind(name: str) -> CaseKind:
    if name not in KINDS:
        raise not_found(msg("calculator"), name, KINDS)
    return KINDS[name]


def _typed(args: Arguments) -> Typed:
    return {name: args[name].strip() for name in args if not name.startswith("_")}


def _with_local_example(kind: CaseKind, typed: Typed) -> Typed:
    """The boxes that still hold the example follow a change of language."""
    local, untouched = forms.opening_example(kind.keys), set[tuple[str, str]]()
    for language in LANGUAGES:
        with speaking(language):
            untouched |= forms.opening_example(kind.keys).items()
    return {box: local[box] if (box, text) in untouched else text for box, text in typed.items()}


def _form(args: Arguments, name: str) -> Page:
    kind, typed, added, removed = _kind(name), _typed(args), args.get("_add", ""), args.get("_remove", "")
    to_type = args.get(next_steps.TO_TYPE, "")
    is_asked = bool(typed) and not (added or removed or to_type or args.get(_DRAFT))
    if not (typed or added or removed):
        example = forms.opening_example(kind.keys)
        typed = dict.fromkeys(example, "") if args.get("_blank") else example
    elif args.get(_DRAFT):
        typed = _with_local_example(kind, typed)
    typed = with_units_of_zero_loads(kind.keys, typed)
    first_asked = args.get(next_steps.LOADS_TO_TYPE, "")
    asked_loads = loads_still_asked(kind.keys, typed, first_asked)
    # A row that waits for its load is kept, however blank.
    waiting = set(asked_loads.split()) & set(first_asked.split())
    drops_blank_rows = is_asked and not any(typed.get(box) == "" for box in waiting)
    typed = forms.renumbered(forms.in_boxes(typed, kind.keys), kind.keys, without=removed, filled_only=drops_blank_rows)
    fields = forms.fields_of(kind.keys, typed if writes_decimal_commas() else portable(kind, typed), added)
    loads = blank_loads(fields, to_type or asked_loads)
    sent_on = " ".join(loads) if to_type else first_asked
    # The form comes back as it was typed, so the page itself is no failure.
    calculation, errors = attempt(kind, typed, loads) if is_asked else (None, [])
    lacking = next_steps.fields_to_type(fields, to_type)
    for field in forms.every_field(fields):
        field.is_wanted = field in lacking or field.name in (added, removed.rpartition("_")[0])
    context = {
        "kind": kind,
        "switch_keeps": "" if is_asked else urlencode({next_steps.TO_TYPE: to_type} if to_type else {_DRAFT: 1}),
        "subjects": by_subject(),
        "fields": fields,
        "results_style": report.results_style(),
        "title_typed": typed.get(TITLE, ""),
        "errors": forms.placed_errors(fields, errors),
        "to_type": lacking,
        "hidden": {next_steps.LOADS_TO_TYPE: sent_on} if sent_on else {},
        "calculation": calculation,
        "presented": calculation and report.Presented(calculation, system()),
        "next_links": calculation and next_steps.links(calculation.outcome.next_cases(), calculation.name),
        "query": urlencode({box: text for box, text in portable(kind, typed).items() if text} | page_choices(args)),
    }
    return Page("calculator.html", context)


def _sheet(args: Arguments, name: str) -> Reply:
    sheet = report.sheet(calculate(_kind(name), _typed(args)), system())
    if args.get("_download"):
        return attachment(sheet.encode(), f"{name}.html", "text/html; charset=utf-8")
    shown: Reply = Response.html(sheet)
    return shown


def _case_file(args: Arguments, name: str) -> Reply:
    return attachment(case_file(_kind(name), _typed(args)).encode(), f"{name}.toml", "text/plain; charset=utf-8")


ROUTES = [
    route("/calc", lambda args: Page("calculators.html", {"subjects": by_subject()})),
    route("/calc/(?P<name>[^/]+)", _form),
    route("/calc/(?P<name>[^/]+)/sheet", _sheet),
    route("/calc/(?P<name>[^/]+)/case", _case_file),
]
