"""The results of a calculation: a class whose fields carry their symbols."""

import dataclasses
import inspect
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple, Self, TypeAlias, dataclass_transform, get_args

import numpy as np
from numpy.typing import NDArray
from pint.facets.plain import PlainQuantity

from kb.calc.checks import Caution, is_left_out, plain
from kb.calc.declare.keys import Parts, Together, alternatives, mark_of
from kb.calc.declare.symbols import Symbol
from kb.calc.part_names import GEARS, POINTS
from kb.calc.shapes import Pair, Points
from kb.language import Message
from kb.units.kinds import NUMBER, Kind
from kb.units.known import UNITS, Unit
from kb.units.quantities import Number, Quantity, from_base, symbol_of
from kb.units.reprs import displayed

Texts: TypeAlias = NDArray[np.object_]
"""A text for each case of an array, and "" where it has none."""
Single: TypeAlias = Quantity | Number | str | Texts
Value: TypeAlias = Single | Sequence[Single | None]
"""A result. A part that is left out, or has no bound, is None."""


@dataclasses.dataclass(frozen=True)
class BookRange:
    """What the book's tractors ran at, and the `limit` that a result is checked against. It unpacks to its two ends."""

    least: Quantity
    greatest: Quantity
    limit: Quantity
    basis: Message

    def __iter__(self) -> Iterator[Quantity]:
        return iter((self.least, self.greatest))


class Output(NamedTuple):
    """A result as it is declared. `symbol` is None for text. `output` explains the options."""

    name: str
    label: Message
    symbol: Symbol | None
    parts: Parts | None = None
    may_be_unbounded: bool = False
    names: Mapping[str, str] | None = None
    book_range: str | None = None


@dataclasses.dataclass(frozen=True, eq=False)
class _Options:
    declared: Output


def output(
    about: Symbol | Message,
    parts: Parts | None = None,
    *,
    name: str = "",
    may_be_unbounded: bool = False,
    names: Mapping[str, str] | None = None,
    book_range: str | None = None,
) -> _Options:
    """Declare a result that is text, or that needs more than its symbol.

    parts: the names of the items of a tuple. `Pair` and `Points` have their own.
    name: in a case, where that is not the field's.
    may_be_unbounded: None in a part means that it has no bound, and not that it is left out.
    names: what sheets call each code.
    book_range: the attribute that holds its `BookRange`.
    """
    label, symbol = (about.label, about) if isinstance(about, Symbol) else (about, None)
    return _Options(Output(name, label, symbol, parts, may_be_unbounded, names, book_range))


@dataclasses.dataclass(frozen=True)
class Each:
    """Marks a mapping of results, one for each gear or pair. A case names them as `gear_1.ratio`.

    are_load_cases: they are loads on the same parts, as gears and regimes are, and not parts of their own.
    """

    word: str
    label: Callable[[str], Message]
    are_load_cases: bool = False


class Figure(NamedTuple):
    """A result of one calculation. `within` names the gear and pair that it is of, and `name` includes them.

    `sort` says what those are, as ("gear", "pair").
    """

    name: str
    result: Output
    value: Value
    within: tuple[Message, ...] = ()
    book_range: BookRange | None = None
    is_of_load_case: bool = False
    sort: tuple[str, ...] = ()

    def unit(self, system: str, book: bool) -> Unit:
        """That of its symbol; but in "source" units a quantity stays as it was computed or given."""
        if self.result.symbol is None:
            return UNITS[""]
        if system == "source" and not book and isinstance(self.value, PlainQuantity):
            return UNITS[symbol_of(self.value)]
        return self.result.symbol.unit(system, book)


@dataclass_transform(kw_only_default=True, frozen_default=True)
class _Record:
    def __init_subclass__(cls) -> None:
        displayed(dataclasses.dataclass(frozen=True, kw_only=True, eq=False)(cls))


class Result(_Record):
    """What a calculation returns. A field or property that is annotated with a symbol is a result of its case.

    One that comes out as None or () is left out.
    """

    warnings: tuple[Caution, ...] = ()

    @classmethod
    def from_base(cls, **fields: Any) -> Self:
        """Make one from numbers in base units, alone or in tuples. A lone NaN is None; all else stays as it is."""
        for name, declared in _declared(cls).items():
            if name in fields and isinstance(declared, Output) and declared.symbol:
                fields[name] = _from_base(fields[name], declared.symbol.kind)
        return cls(**fields)


def _from_base(value: Number | Quantity | Sequence[Number] | None, kind: Kind) -> object:
    if value is None or isinstance(value, PlainQuantity):
        return value
    if isinstance(value, Sequence):
        parts = [_from_base(part, kind) for part in value]
        return None if all(part is None for part in parts) and parts else getattr(value, "_make", tuple)(parts)
    if is_left_out(value):
        return None
    return plain(value) if kind is NUMBER else from_base(value, kind)


class _Nested(NamedTuple):
    """Results that are those of another class: its own if `each` is None, and else those of each in a mapping."""

    of: type[Result]
    each: Each | None


def _annotations(cls: type[Result]) -> Iterator[tuple[str, object]]:
    yield from ((field.name, field.type) for field in dataclasses.fields(cls))
    for name, member in {name: member for base in cls.__mro__[::-1] for name, member in vars(base).items()}.items():
        if isinstance(member, property | cached_property):
            getter = member.fget if isinstance(member, property) else member.func
            yield name, inspect.get_annotations(getter).get("return") if getter else None


def _result_in(annotation: object) -> type[Result]:
    types = [inner for one in alternatives(annotation) for inner in (one, *get_args(one))]
    return next(one for one in types if isinstance(one, type) and issubclass(one, Result))


def _own_parts(annotation: object) -> Parts | None:
    shapes = [getattr(one, "__origin__", None) for one in alternatives(annotation)]
    return GEARS if Pair in shapes else POINTS if Points in shapes else None


_READ: dict[type[Result], dict[str, Output | _Nested]] = {}


def _declared(cls: type[Result]) -> dict[str, Output | _Nested]:
    if cls in _READ:
        return _READ[cls]
    found: dict[str, Output | _Nested] = {}
    for name, annotation in _annotations(cls):
        symbol = mark_of(annotation, Symbol)
        if options := output(symbol) if symbol else mark_of(annotation, _Options):
            declared = options.declared
            found[name] = declared._replace(name=declared.name or name, parts=declared.parts or _own_parts(annotation))
        elif (each := mark_of(annotation, Each)) or mark_of(annotation, Together):
            found[name] = _Nested(_result_in(annotation), each)
    return _READ.setdefault(cls, found)


def outputs_of(cls: type[Result]) -> Iterator[Output]:
    """The results that a class declares, in order: its fields, and then its properties."""
    for declared in _declared(cls).values():
        if isinstance(declared, Output):
            yield declared
        else:
            prefix = f"{declared.each.word}_*." if declared.each else ""
            yield from (inner._replace(name=prefix + inner.name) for inner in outputs_of(declared.of))


def figures_of(
    found: Result, prefix: str = "", within: tuple[Message, ...] = (), sort: tuple[str, ...] = ()
) -> Iterator[Figure]:
    """The results that one calculation has."""
    for attribute, declared in _declared(type(found)).items():
        value = getattr(found, attribute)
        if value is None or (isinstance(value, tuple) and not value):
            continue
        if isinstance(declared, Output):
            book_range = getattr(found, declared.book_range) if declared.book_range else None
            yield Figure(prefix + declared.name, declared, value, within, book_range, sort=sort)
        elif (each := declared.each) is None:
            yield from figures_of(value, prefix, within, sort)
        else:
            for name, inner in value.items():
                figures = figures_of(
                    inner, f"{prefix}{each.word}_{name}.", (*within, each.label(name)), (*sort, each.word)
                )
                yield from (one._replace(is_of_load_case=True) for one in figures) if each.are_load_cases else figures


@dataclasses.dataclass(frozen=True)
class Listed:
    """A table for the sheet, with a row to each `within` of its figures."""

    figures: Sequence[Figure]


def listed(rows: Mapping[Message, Result]) -> Listed:
    """A table with a row to each of these, and a column to each of their results."""
    return Listed([figure for name, row in rows.items() for figure in figures_of(row, within=(name,))])
