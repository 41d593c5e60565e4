"""What a letter of an equation, an input or a result stands for."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from kb.language import Message
from kb.units.kinds import Kind
from kb.units.known import UNITS, Unit, in_system

_BOOK_UNITS = {
    UNITS[symbol].kind: UNITS[symbol]
    for symbol in ("kgf", "kgf*cm", "kgf/cm**2", "kgf/mm", "kgf*m/(cm**2*s)", "(kgf/cm**2)**0.5")
}


class Notated(NamedTuple):
    """What a trade's own notation says: the value of its key, and those of other keys. All are in base units.

    One that `stays_text` has no value yet: the function gets the text, and reads it.
    """

    value: float
    others: Mapping[str, float]
    stays_text: bool = False


class Symbol(NamedTuple):
    """`plausible` bounds the size that machines have, in the kind's SI unit; `slip` is the likely cause of another.

    The bounds are our own guards against a wrong unit, set far outside sound designs. They are no design limits.
    `digits` are the significant figures that people are shown.
    `notation` takes an input's text and its name, and reads what is no quantity, such as `6/8 DP`; or else gives None.
    """

    text: str
    kind: Kind
    label: Message
    plausible: tuple[float, float] | None = None
    slip: Message | None = None
    own_unit: Unit | None = None
    digits: int = 5
    notation: Callable[[str, str], Notated | None] | None = None

    @property
    def least(self) -> float:
        """The least plausible size, in base units."""
        return self.plausible[0] * UNITS[self.kind.si].factor if self.plausible else 0

    def unit(self, system: str = "si", book: bool = False) -> Unit:
        """The unit that it is shown in. The "source" units are SI; or, with the book's constants, the book's."""
        if self.own_unit:
            return self.own_unit
        if system == "source" and book and self.kind in _BOOK_UNITS:
            return _BOOK_UNITS[self.kind]
        return in_system(self.kind.si, system)
