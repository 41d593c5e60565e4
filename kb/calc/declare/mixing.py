"""Lets a batch compute rows together although they name different things, such as bearings of one design."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, Protocol, TypeVar

import numpy as np
from numpy.typing import NDArray

from kb.calc.checks import Caution


class Member(Protocol):
    @property
    def sort(self) -> Hashable:
        """What it must have in common with those that it is computed with."""


Named = TypeVar("Named", bound=Member, covariant=True)


@dataclass(frozen=True)
class Mixed(Generic[Named]):
    """The argument of a key that names something else in each case of an array. The `members` are of one sort."""

    members: Sequence[Named]


class Mixing(NamedTuple):
    """`member` reads a text of `key`, beside the other keys of its row. It gives None for one that is computed apart.

    It must do so for a text that is refused, since an error has one message for all the cases of an array.
    """

    key: str
    member: Callable[[str, Mapping[str, object]], Member | None]


def texts_by_case(texts: Sequence[str | None]) -> NDArray[np.object_]:
    return np.array([str(text or "") for text in texts], object)


def cautions_by_case(texts: Sequence[Sequence[str]]) -> list[Caution]:
    """The warnings of an array whose cases each have their own, which keep their order."""
    cases: dict[tuple[int, str], list[int]] = {}
    for case, own in enumerate(texts):
        for entry in enumerate(own):
            cases.setdefault(entry, []).append(case)
    ordered = sorted(cases, key=lambda entry: entry[0])
    return [Caution(entry[1], np.bincount(cases[entry], minlength=len(texts)) > 0) for entry in ordered]
