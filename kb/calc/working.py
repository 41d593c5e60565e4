"""The working of a calculation: each equation, the same with its numbers in, and the result."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from kb.calc.declare import notation
from kb.calc.declare.equations import Argument, Use, recording
from kb.calc.declare.symbols import Symbol
from kb.language import Message, joined, msg, say
from kb.units.formatting import labelled, localised_number
from kb.units.kinds import NUMBER, SHAFT_SPEED
from kb.units.known import UNITS
from kb.units.quantities import Number, Quantity, from_base

__all__ = ["Step", "recording", "steps_of"]

_SHOWN_OF_AN_ARRAY = 3
# What binary arithmetic leaves of a zero, in the unit shown.
_NOISE = 1e-12


def _shown(value: Number, symbol: Symbol, system: str, book: bool) -> str:
    unit = symbol.unit(system, book)
    numbers = np.ravel(value / unit.factor)
    digits = max(symbol.digits, 5)
    texts = [
        localised_number(0.0 if abs(n) < _NOISE else float(n), digits) if np.isfinite(n) else say(msg("unbounded"))
        for n in numbers[:_SHOWN_OF_AN_ARRAY]
    ]
    text = f"[{'; '.join(texts)}{'; …' * (numbers.size > _SHOWN_OF_AN_ARRAY)}]" if np.ndim(value) else texts[0]
    return labelled(text.replace("-", "−"), unit)


@dataclass(frozen=True, repr=False)
class Step:
    """One step. Its numbers are those that the code passed to the equation, and got from it."""

    use: Use

    @property
    def symbol(self) -> Symbol:
        return self.use.equation.gives

    @property
    def formula(self) -> str:
        """The id of its row in the formulas dataset, which has the reference."""
        return self.use.equation.formula

    @property
    def label(self) -> Message:
        return joined(", ", (self.symbol.label, *self.use.about))

    @property
    def equation(self) -> str:
        return self.use.equation.text

    @property
    def value(self) -> Quantity | Number:
        return self.use.value if self.symbol.kind is NUMBER else from_base(self.use.value, self.symbol.kind)

    @property
    def arguments(self) -> list[tuple[Symbol, Argument]]:
        """Each symbol of the right side, with its number in base units."""
        return list(zip(map(self._as_used, self.use.equation.symbols.values()), self.use.arguments, strict=True))

    def _as_used(self, symbol: Symbol) -> Symbol:
        if symbol in self.use.equation.radian_symbols:
            return symbol._replace(own_unit=UNITS["rad"])
        is_angular = self.use.equation.in_radians and symbol.kind is SHAFT_SPEED
        return symbol._replace(own_unit=UNITS["rad/s"]) if is_angular else symbol

    def terms(self, system: str = "si", book: bool = False) -> notation.Terms:
        """Each parameter's number, written with its unit."""
        return {
            name: [_shown(item, symbol, system, book) for item in value]
            if isinstance(value, Sequence)
            else _shown(value, symbol, system, book)
            for name, (symbol, value) in zip(self.use.equation.symbols, self.arguments, strict=True)
        }

    def with_numbers(self, system: str = "si", book: bool = False) -> str | None:
        """The right side with its numbers in; None for a step that is solved or looked up."""
        equation = self.use.equation
        return None if equation.stated else notation.written(equation.function, self.terms(system, book))

    def given(self, system: str = "si", book: bool = False) -> list[tuple[Symbol, str]]:
        """The numbers that a solved or tabled step went by, each with its unit."""
        return [
            (symbol, _shown(value, symbol, system, book))
            for symbol, value in self.arguments
            if symbol.text != self.symbol.text and not isinstance(value, Sequence)
        ]

    def result(self, system: str = "si", book: bool = False) -> str:
        return _shown(self.use.value, self.symbol, system, book)

    def results(self, system: str = "si", book: bool = False) -> list[str]:
        """The result as the equation gives it, and then in its usual unit if that is another."""
        first = _shown(self.use.value, self._as_used(self.symbol), system, book)
        return list(dict.fromkeys((first, self.result(system, book))))

    def line(self, system: str = "si", book: bool = False, between: str = " = ") -> str:
        """The whole step, as `c = a + b = 1 mm + 4 mm = 5 mm`."""
        numbers, result = self.with_numbers(system, book), self.result(system, book)
        if numbers is None:
            given = "".join(f"; {symbol.text} = {number}" for symbol, number in self.given(system, book))
            return f"{self.equation}{given} → {self.symbol.text} = {result}"
        return between.join(dict.fromkeys((self.equation, numbers, *self.results(system, book))))

    def __repr__(self) -> str:
        return f"<Step {self.line()}>"


def _arithmetic(use: Use) -> Hashable:
    return use.equation, *(np.asarray(number, float).tobytes() for number in (*use.numbers, use.value))


def steps_of(uses: Iterable[Use]) -> list[Step]:
    """The steps in order, each once. One whose result is left out is not among them."""
    given = (use for use in uses if not np.all(np.isnan(use.value)))
    return [Step(use) for use in {(use.about, _arithmetic(use)): use for use in given}.values()]


def without_repeats(steps: Iterable[Step]) -> list[Step]:
    """Less those that put the same numbers in the same equation as an earlier step, whatever they are about."""
    first: dict[Hashable, Step] = {}
    for step in steps:
        first.setdefault(_arithmetic(step.use), step)
    return list(first.values())
