"""A finder asks in several ways, as by number and by sizes, in one form. This says which way is meant."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from kb.web.protocols import Arguments

SWITCHED = "_switched"
"""Marks a form that was sent by a change of language or units, which asks nothing new."""


class Question(NamedTuple):
    """`way` is empty where nothing is asked. `typed` has every box of the form."""

    way: str
    typed: dict[str, str]


def box_text(args: Arguments, box: str) -> str:
    """A list keeps its leading tabs, which are blank cells."""
    return args.get(box, "").rstrip() if box == "list" else args.get(box, "").strip()


def question(args: Arguments, ways: Mapping[str, Sequence[str]]) -> Question:
    """`ways` has the boxes of each way. A button names its own as `_by`, and the page the one it shows as `_answered`.

    Enter presses no button of ours, so it means a way that was filled since. A new question clears the other ways.
    """
    typed = {box: box_text(args, box) for boxes in ways.values() for box in boxes}
    filled = [way for way, boxes in ways.items() if any(typed[box] for box in boxes)]
    is_switched = bool(args.get(SWITCHED))
    keeps_all = is_switched or not args.get("_answered")
    filled.sort(key=lambda way: (way != args.get("_by"), (way == args.get("_answered")) != is_switched))
    way = next(iter(filled), "")
    return Question(way, {box: text if keeps_all or box in ways.get(way, ()) else "" for box, text in typed.items()})
