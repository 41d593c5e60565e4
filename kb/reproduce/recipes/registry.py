"""Which recipe gives which value."""

from collections.abc import Callable, Mapping
from functools import wraps
from typing import Concatenate, Literal, ParamSpec, TypeVar

from kb.calc.working import Step
from kb.catalog.reader import Address, Reader
from kb.store.connection import remembered
from kb.units.quantities import Number, Quantity


class Working(Reader):
    """The working of the value at `target`: the inputs read, and the formulas applied.

    A recipe sets `dependence` where the value is no check of its own. If it `shares`, the parts that many cells have
    in common are worked once, so their steps are not recorded and `changes` cannot reach them.
    """

    def __init__(self, target: Address, changes: Mapping[Address, float] | None = None, shares: bool = False) -> None:
        super().__init__(changes)
        self.shares = shares and not changes
        self.dataset, self.record, self.field = target
        self.formulas: list[str] = []
        self.dependence: Literal["product", "repeat", "lookup", "consistency", "outside-input"] | None = None
        self._result: tuple[str, int] = ("", 0)

    def ends_with(self, letter: str, place: int = 0) -> None:
        """Name the step that gives the cell: its symbol and, where each gear or point has one, which of them."""
        self._result = letter, place

    def up_to_result(self, steps: list[Step]) -> list[Step]:
        """The steps, less those after the cell's and the like ones of other gears or points."""
        letter, place = self._result
        alike = [at for at, step in enumerate(steps) if step.symbol.text == letter]
        if place >= len(alike):
            return steps
        return [step for at, step in enumerate(steps[: alike[place] + 1]) if at not in alike[:place]]

    def cite_formulas(self, *formulas: str) -> None:
        """Name formulas of formulas.csv. The last is the one that gives the result."""
        self.formulas += formulas

    def own(self, *fields: str) -> list[Quantity]:
        """Inputs with a unit, from the target's own record."""
        return [self.quantity(self.dataset, self.record, field) for field in fields]

    def own_number(self, field: str) -> float:
        """An input with no unit, from the target's own record."""
        return self.number(self.dataset, self.record, field)

    def prose(self, name: str) -> Quantity:
        return self.quantity("prose_figures", name, "value")


Names = ParamSpec("Names")
Result = TypeVar("Result")


def shared_by_cells(
    part: Callable[Concatenate[Working, Names], Result],
) -> Callable[Concatenate[Working, Names], Result]:
    """Mark a part of a working that depends only on the names that it is given, and not on the target."""

    @remembered
    def once(*names: Names.args, **named: Names.kwargs) -> tuple[Result, Working]:
        alone = Working(Address("", "", ""))
        return part(alone, *names, **named), alone

    @wraps(part)
    def shared(work: Working, /, *names: Names.args, **named: Names.kwargs) -> Result:
        if not work.shares:
            return part(work, *names, **named)
        result, alone = once(*names, **named)
        work.used |= alone.used
        work.cite_formulas(*alone.formulas)
        return result

    return shared


Computed = Quantity | Number | None
"""What a recipe returns; None where this record's value is an input after all."""
Recipe = Callable[[Working], Computed]
Declared = TypeVar("Declared", bound=Recipe)
_RECIPES: dict[tuple[str, str], Recipe] = {}


def recipe(dataset: str, *names: str) -> Callable[[Declared], Declared]:
    """Register a recipe for fields of a dataset. For prose_figures, the names are of records."""

    def register(function: Declared) -> Declared:
        _RECIPES.update({(dataset, name): function for name in names})
        return function

    return register


def result_named(results: object, name: str) -> Computed:
    """A field of a formula's results that has the name of the dataset's."""
    found: Computed = getattr(results, name)
    return found


def recipe_for(target: Address) -> Recipe | None:
    return _RECIPES.get((target.dataset, target.record if target.dataset == "prose_figures" else target.field))
