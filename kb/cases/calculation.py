"""Runs one case, and gives its results in the units asked for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from kb.calc.checks import Caution
from kb.calc.declare.equations import Use
from kb.calc.declare.inputs import checked
from kb.calc.declare.keys import Inputs
from kb.calc.declare.kinds import CaseKind, Outcome
from kb.calc.working import Step, recording, steps_of
from kb.cases.case_files import open_case, with_tables
from kb.cases.checks import Margin, margins_of
from kb.cases.display import Line, plain_value, result_lines
from kb.cases.named_kind import kind_named
from kb.cases.next_cases import FilledCase, fill_case
from kb.errors import NotFoundError, not_found
from kb.language import joined, msg, say
from kb.units.known import UnitSystem
from kb.units.reprs import facts_html


class NoSuchResultError(NotFoundError, KeyError):
    """A result that the calculation does not have."""

    def __str__(self) -> str:
        return str(self.message)  # a KeyError would put it in quotes


@dataclass(frozen=True, repr=False)
class Calculation:
    """A case and what came of it. `found["ratio"]` gives a result: a quantity, a number, text, or a tuple of parts."""

    kind: CaseKind
    name: str | None
    inputs: Inputs
    outcome: Outcome
    _uses: Sequence[Use] = ()

    # A result's type depends on its name, which a checker does not know. kb.calc and kb.machines have typed results.
    @property
    def results(self) -> dict[str, Any]:
        return {name: figure.value for name, figure in self.outcome.figures.items()}

    def __getitem__(self, name: str) -> Any:
        if name in self.outcome.figures:
            return self.outcome.figures[name].value
        if name in (result.name for result in self.kind.results):
            cause = msg(
                "{name} is left out: the case does not give its inputs, or its method does not apply", name=name
            )
            raise NoSuchResultError(joined("; ", (cause, *self.warnings)))
        raise NoSuchResultError(not_found(msg("result"), str(name), self.outcome.figures).message)

    def __iter__(self) -> Iterator[str]:
        return iter(self.outcome.figures)

    @property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys(self.outcome.warnings))

    @cached_property
    def checks(self) -> list[Margin]:
        """Each result that is held against a limit, with its margin. For arrays, that of the worst case."""
        return list(margins_of(self.kind, self.inputs, self.outcome.figures))

    @property
    def working(self) -> list[Step]:
        """Each step, with the numbers that gave these results."""
        return steps_of(self._uses)

    @property
    def next_cases(self) -> list[FilledCase]:
        """The cases that follow from this one, a kind at a time: first the cutter's sheet of each candidate gear."""
        following = list(map(fill_case, self.outcome.next_cases()))
        kinds = [one.kind for one in following]
        return sorted(following, key=lambda one: kinds.index(one.kind))

    @property
    def by_the_book(self) -> bool:
        return self.inputs.get("constants") == "book"

    def lines(self, units: UnitSystem = "source") -> list[Line]:
        """The results for people."""
        return result_lines(self.outcome.figures.values(), units, self.by_the_book)

    def as_json(self, units: UnitSystem = "source") -> dict[str, Any]:
        """`{"results": {name: {"value": …, "unit": …}}, "warnings": […]}`."""
        results = {}
        for name, figure in self.outcome.figures.items():
            unit = figure.unit(units, self.by_the_book)
            results[name] = {"value": plain_value(figure.value, unit), "unit": unit.symbol}
            if figure.book_range:
                results[name]["book_range"] = plain_value([*figure.book_range], unit)
        return {"results": results, "warnings": [str(say(text)) for text in self.warnings]}

    def __reduce__(self) -> tuple[object, ...]:
        return _unpickled, (self.kind.name, self.name, self.inputs, self.outcome, self._uses)

    def __repr__(self) -> str:
        heading = f"<Calculation {self.kind.name}{f' {self.name!r}' if self.name else ''}"
        results = (f"  {line.name} = {line.text}" for line in self.lines())
        return "\n".join([heading, *results, *(f"  ! {text}" for text in self.warnings)]) + ">"

    def _repr_html_(self) -> str:
        results = [(line.name, line.meaning, line.text) for line in self.lines()]
        return facts_html(self.name or self.kind.title, [*results, *(("⚠", text) for text in self.warnings)])


def _unpickled(kind: str, name: str | None, inputs: Inputs, outcome: Outcome, uses: Sequence[Use]) -> Calculation:
    return Calculation(kind_named(kind), name, inputs, outcome, uses)


def run(kind: CaseKind, case: object, folder: Path | None = None, encoding: str | None = None) -> Calculation:
    """Run a case as it was parsed. The tables that it names are read from `folder`, if that is given."""
    case, doubts = (case, []) if folder is None else with_tables(case, kind, folder, encoding)
    given, name, notes = open_case(case, kind)
    inputs = checked(kind.keys, given)
    with recording() as uses:
        outcome = kind.compute(inputs)
    outcome.warnings[:0] = map(Caution, (*doubts, *notes))
    return Calculation(kind, name, inputs, outcome, uses)
