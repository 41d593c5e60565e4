"""A case's figures as a sketch or a chart writes them."""

from typing import NamedTuple

from kb.calc.declare.symbols import Symbol
from kb.drawing.canvas import Size
from kb.drawing.marks import Value
from kb.language import say
from kb.units.formatting import format_figure, labelled
from kb.units.known import Unit
from kb.units.quantities import NumberLike, Quantity, to_base


def amount(symbol: Symbol, given: NumberLike) -> float:
    """In base units."""
    return float(to_base(given, symbol.kind, symbol.text))


class Writer(NamedTuple):
    """Writes figures in one system of units, as the tables of the sheet do."""

    system: str
    book: bool = False

    def value(self, symbol: Symbol, given: NumberLike | None) -> Value:
        """The symbol alone, for a figure that the case lacks."""
        if given is None:
            return Value(symbol.text, "")
        unit = symbol.unit(self.system, self.book)
        return Value(symbol.text, labelled(format_figure(amount(symbol, given) / unit.factor, unit), unit))

    def optional(self, symbol: Symbol, given: NumberLike | None) -> Value | None:
        return None if given is None else self.value(symbol, given)

    def values(self, *figures: tuple[Symbol, NumberLike | None]) -> list[Value]:
        """Those that the case has."""
        return [self.value(symbol, given) for symbol, given in figures if given is not None]

    def size(self, symbol: Symbol, given: NumberLike, per: float = 1) -> Size:
        return Size(amount(symbol, given) / per, self.value(symbol, given))


def unsigned(symbol: Symbol, size: Quantity, system: str) -> Value:
    """For a figure whose sign an arrow shows."""
    return Writer(system).value(symbol, abs(size))


def axis_label(label: str, unit: Unit) -> str:
    return ", ".join(filter(None, (say(label), say(unit.label))))
