"""The cases that follow from a result, with the figures that it hands on to them."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

from kb.calc.declare.keys import Inputs
from kb.language import Message
from kb.units.quantities import NumberLike

Carried: TypeAlias = "NumberLike | bool | Sequence[Carried] | CarriedCase | None"
CarriedCase: TypeAlias = Mapping[str, Carried]
"""A case as a Python call would give it. A key that is None is left out, and so keeps its default."""
BLANK = ""
"""Stands for a figure that the next case needs and this one does not know. The user is asked for it."""


class NextCase(NamedTuple):
    """A case of another kind. `label` tells it from others of that kind, and is None if it is the only one."""

    kind: str
    label: Message | None
    case: CarriedCase


def blanks(*names: str) -> dict[str, Carried]:
    return dict.fromkeys(names, BLANK)


def carried(given: CarriedCase, *names: str) -> dict[str, Carried]:
    """Those of these keys that were given."""
    return {name: given[name] for name in names if name in given}


def carried_or_blank(given: CarriedCase, *names: str) -> dict[str, Carried]:
    return {name: BLANK if given.get(name) is None else given[name] for name in names}


def carried_parts(given: Inputs, place: int, *names: str) -> dict[str, Carried]:
    """One part of each of these pairs that was given."""
    return {name: pair[place] for name in names if isinstance(pair := given.get(name), list)}
