"""The links from a result to the cases that follow from it, and the form that such a link opens."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple
from urllib.parse import urlencode

from kb.calc.declare import NextCase
from kb.cases.next_cases import fill_case
from kb.cases.registry import KINDS
from kb.language import Message
from kb.web.calculation import forms
from kb.web.presentation import system

TO_TYPE = "_ask"
"""The parameter that lists the boxes still to be typed. A form that has it is filled in, and not yet calculated."""
LOADS_TO_TYPE = "_loads"
"""The loads among those boxes. The form sends them on, since a blank load would otherwise be taken as zero."""


class Link(NamedTuple):
    label: Message | None
    address: str


def form_address(following: NextCase, title: str | None = None) -> str:
    """A whole case opens at its results."""
    kind, _, case, to_type = fill_case(following, system())
    boxes = forms.example_texts(KINDS[kind].keys, case) | dict.fromkeys(to_type, "")
    boxes |= {"name": title} if title else {}
    if to_type:
        return f"/calc/{kind}?{urlencode(boxes | {TO_TYPE: ' '.join(to_type)})}"
    return f"/calc/{kind}?{urlencode(boxes)}#results"


def links(cases: Iterable[NextCase], title: str | None = None) -> dict[Message, list[Link]]:
    """By the title of their kind."""
    by_kind: dict[Message, list[Link]] = {}
    for following in cases:
        by_kind.setdefault(KINDS[following.kind].title, []).append(
            Link(following.label, form_address(following, title))
        )
    return by_kind


def fields_to_type(fields: Sequence[forms.Field], boxes: str) -> dict[forms.Field, forms.Box]:
    """The fields that `TO_TYPE` lists, each with its first such box that is still blank."""
    asked, found = boxes.split(), dict[forms.Field, forms.Box]()
    for field in forms.every_field(fields):
        if box := next((box for box in field.boxes if box.name in asked and not box.value), None):
            found[field] = box
    return found
