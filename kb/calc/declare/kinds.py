"""A kind of case: all that the runner, the forms and the manual know of a calculation."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Literal, NamedTuple, TypeAlias

from kb.calc.checks import Caution
from kb.calc.declare.keys import Inputs, Key
from kb.calc.declare.mixing import Mixing
from kb.calc.declare.next_cases import NextCase
from kb.calc.declare.results import Figure, Listed, Output
from kb.drawing.charts import Chart
from kb.drawing.svg import Drawing
from kb.language import Message
from kb.language.topics import Topic

Relation = Literal["≥", "≤", "±", "whole"]
Shown: TypeAlias = Drawing | Chart | Listed
WrittenCase: TypeAlias = Mapping[str, str | float]
"""A case as a file would hold it."""


class Check(NamedTuple):
    """`limit` is a number in the result's SI unit, or the name of a result or an input, of which `share` is taken.

    "±" holds a result within the limit on either side of zero, and "whole" within the limit of a whole number.
    `meaning` says what the limit is, where its name does not. It never says what will happen to the part.
    The check of an optional part, which not every machine has, is missed only by one who gives its limit.
    """

    result: str
    relation: Relation
    limit: float | str
    meaning: Message | None = None
    share: float = 1.0
    is_of_optional_part: bool = False


class Cited(NamedTuple):
    """A source that a case rests on beside those of its formulas, and what is taken from it."""

    source: str
    subject: Message


class Sweep(NamedTuple):
    """An input, and a result to plot against it. The keys `set_aside` do not stay as they are:
    those of the input's kind follow it in proportion, and the others are left out.
    `needless` names those keys of a case that cost time and do not bear on the result.
    """

    input: str
    result: str
    set_aside: tuple[str, ...] = ()
    needless: Callable[[Inputs], tuple[str, ...]] = lambda _: ()


def _no_drawings(_: str) -> list[Shown]:
    return []


class Outcome(NamedTuple):
    """What came of a case. `chart`, where its kind has one, and `drawings` take a system of units."""

    figures: dict[str, Figure]
    warnings: list[Caution]
    chart: Callable[[str], Chart] | None = None
    drawings: Callable[[str], list[Shown]] = _no_drawings
    cited: Callable[[], Iterable[Cited]] = tuple
    next_cases: Callable[[], Iterable[NextCase]] = tuple
    unchecked: Callable[[], Iterable[Message]] = tuple


class CaseKind(NamedTuple):
    """What `calculation` reads from a function. `compute` takes checked inputs."""

    name: str
    title: Message
    topic: Topic
    rank: int
    keys: Sequence[Key]
    results: Sequence[Output]
    compute: Callable[[Inputs], Outcome]
    checks: Sequence[Check] = ()
    sweep: Sweep | None = None
    arrays: bool = True
    one_page: bool = False
    mixing: Mixing | None = None
    module: str = ""
    also_called: str = ""

    @property
    def scalar_keys(self) -> list[str]:
        """Cases that give one of these are computed one at a time."""
        return [key.name for key in self.keys if key.one_at_a_time]

    @property
    def zero_keys(self) -> list[str]:
        """Cases that give zero for one of these are computed apart from the rest."""
        return [key.name for key in self.keys if key.zero_apart]

    def __repr__(self) -> str:
        return f"<CaseKind {self.name}>"
