"""Declares equations, and records their uses for whoever asks."""

from collections import ChainMap
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from functools import cached_property
from typing import Generic, NamedTuple, ParamSpec, TypeAlias, cast

from kb.calc.declare import notation
from kb.calc.declare.symbols import Symbol
from kb.calc.maths import without_noise
from kb.language import Message, joined, msg
from kb.units.kinds import ANGLE
from kb.units.quantities import Number

Argument: TypeAlias = Number | Sequence[Number]
Parameters = ParamSpec("Parameters")

DECLARED: list["Equation[...]"] = []
_OF_A_PAIR = {"1": ("₁", msg("driving")), "2": ("₂", msg("driven"))}


class Use(NamedTuple):
    """One use of an equation, with its numbers in base units. `about` says of which gear, point or regime."""

    equation: "Equation[...]"
    arguments: tuple[Argument, ...]
    value: Number
    about: tuple[Message, ...]

    @property
    def numbers(self) -> list[Number]:
        """Its arguments, with the items of each list in the list's place."""
        return [number for item in self.arguments for number in (item if isinstance(item, Sequence) else [item])]


_uses: ContextVar[list[Use] | None] = ContextVar("uses", default=None)
_about: ContextVar[tuple[Message, ...]] = ContextVar("about", default=())
_NOBODY_ASKS = nullcontext()


class Equation(Generic[Parameters]):
    """A function of numbers in base units, called by position. `formula` is its row of the formulas dataset.

    One that is `in_radians` holds only for speeds in rad/s, so its working shows them so.
    """

    def __init__(
        self,
        function: Callable[Parameters, Number],
        formula: str,
        gives: Symbol,
        text: str | None,
        in_radians: bool = False,
        mentions: Sequence[Symbol] = (),
        terms: Callable[..., Number] | None = None,
    ) -> None:
        self.in_radians, self.mentions, self.terms = in_radians, mentions, terms
        self.function, self.formula, self.gives, self.stated = function, formula, gives, text
        self.__module__ = function.__module__
        DECLARED.append(self)

    def __call__(self, *arguments: Parameters.args, **named: Parameters.kwargs) -> Number:
        value = self.function(*arguments, **named)
        if self.terms:
            value = without_noise(value, self.terms(*arguments, **named))
        if (uses := _uses.get()) is not None:
            uses.append(Use(self, cast(tuple[Argument, ...], arguments), value, _about.get()))
        return value

    def __reduce__(self) -> str:
        return self.function.__name__

    def __repr__(self) -> str:
        return f"<Equation {self.text}>"

    @cached_property
    def symbols(self) -> dict[str, Symbol]:
        """Each parameter's symbol: the constant of that name in capitals, in its module or in those of SYMBOLS_FROM.

        A name that ends in _1 or _2 and has no such constant is that of the driving or the driven gear.
        """
        code, own = self.function.__code__, self.function.__globals__
        known = ChainMap(own, *(dict(vars(module)) for module in own.get("SYMBOLS_FROM", ())))
        symbols = {}
        for name in code.co_varnames[: code.co_argcount]:
            if name.upper() in known:
                symbols[name] = known[name.upper()]
                continue
            plain, _, place = name.upper().rpartition("_")
            (subscript, gear), symbol = _OF_A_PAIR[place], known[plain]
            symbols[name] = symbol._replace(text=symbol.text + subscript, label=joined(", ", (symbol.label, gear)))
        return symbols

    @cached_property
    def radian_symbols(self) -> frozenset[Symbol]:
        """The angles that it takes as plain numbers, which would not give its result if written in degrees."""
        angles = {name for name, symbol in self.symbols.items() if symbol.kind is ANGLE}
        if self.stated or (self.gives.kind is ANGLE and angles == set(self.symbols)):
            return frozenset()
        return frozenset(self.symbols[name] for name in angles & notation.plain_names(self.function))

    @property
    def text(self) -> str:
        """The equation in symbols."""
        if self.stated:
            return self.stated
        letters = {name: symbol.text for name, symbol in self.symbols.items()}
        return f"{self.gives.text} = {notation.written(self.function, letters)}"


def equation(
    formula: str, gives: Symbol, *, in_radians: bool = False, terms: Callable[..., Number] | None = None
) -> Callable[[Callable[Parameters, Number]], Equation[Parameters]]:
    """Declare a function whose body returns one expression.

    terms: of a sum that may cancel, the size of its terms, from the same arguments. Its rounding noise is then zero.
    """
    return lambda function: Equation(function, formula, gives, None, in_radians, terms=terms)


def stated(
    formula: str, gives: Symbol, text: str, mentions: Sequence[Symbol] = ()
) -> Callable[[Callable[Parameters, Number]], Equation[Parameters]]:
    """Declare a step that is solved or looked up, so that no one expression gives it. `text` says what it satisfies.

    `mentions` are the symbols of that text that are no parameters.
    """
    return lambda function: Equation(function, formula, gives, text, mentions=mentions)


@contextmanager
def _collecting(uses: list[Use] | None) -> Iterator[None]:
    token = _uses.set(uses)
    try:
        yield
    finally:
        _uses.reset(token)


@contextmanager
def recording() -> Iterator[list[Use]]:
    """Collect every use of an equation within the block. `steps_of` makes them readable."""
    uses: list[Use] = []
    with _collecting(uses):
        yield uses


def unrecorded() -> AbstractContextManager[None]:
    """Leave a check or a search out of the working."""
    return _NOBODY_ASKS if _uses.get() is None else _collecting(None)


def is_recording() -> bool:
    return _uses.get() is not None


@contextmanager
def recording_only(*wanted: Symbol) -> Iterator[None]:
    """Leave out of the working whatever else a formula finds beside these."""
    with recording() as uses:
        yield
    if (outer := _uses.get()) is not None:
        outer += (use for use in uses if use.equation.gives in wanted)


@contextmanager
def recording_without(*subjects: Message) -> Iterator[None]:
    """Leave out of the working the steps that are about any of these."""
    uses: list[Use] = []
    with _collecting(uses if is_recording() else None):
        yield
    if (outer := _uses.get()) is not None:
        outer += (use for use in uses if set(subjects).isdisjoint(use.about))


@contextmanager
def _within(subject: Message) -> Iterator[None]:
    token = _about.set((*_about.get(), subject))
    try:
        yield
    finally:
        _about.reset(token)


def about(subject: Message) -> AbstractContextManager[None]:
    """Say which gear, point or regime the steps within the block are of."""
    return _NOBODY_ASKS if _uses.get() is None else _within(subject)
