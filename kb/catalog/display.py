"""How records show themselves at a prompt and in a notebook."""

from typing import NamedTuple

from kb.errors import not_found
from kb.language import joined, msg, term

# A limit such as 112.0175 mm needs seven digits; a converted size, no more than a micrometer shows.
_DIGITS_AS_HELD, _DIGITS_CONVERTED = 7, 5


class Fact(NamedTuple):
    """A figure or a statement, as every front end shows it.

    `key` is its name for programs. With `is_code`, people are shown the name of the value.
    """

    key: str
    label: str
    value: float | str | None
    unit: str = ""
    is_code: bool = False
    keeps_unit: bool = False
    source: str = ""

    def system_for(self, system: str) -> str:
        return "source" if self.keeps_unit else system

    @property
    def text(self) -> str:
        return self.text_in("source")

    def text_in(self, system: str) -> str:
        """The value with its unit. Words stay a message, to be said in the reader's language."""
        if not isinstance(self.value, int | float):
            return term(self.value) if self.value and self.is_code else self.value or ""
        from kb.units.formatting import labelled, localised_number
        from kb.units.known import in_system, to_system

        unit = in_system(self.unit, self.system_for(system))
        digits = _DIGITS_AS_HELD if unit.symbol == self.unit else _DIGITS_CONVERTED
        number = localised_number(to_system(self.value, self.unit, self.system_for(system)), digits)
        return labelled(number.replace("-", "−"), unit)


def figure_message(value: object, unit: str = "") -> str:
    """A value with its unit, to be said later in any language."""
    if not isinstance(value, int | float):
        return value if isinstance(value, str) else str(value)
    from kb.units.known import UNITS

    number = msg("{number:g}", number=float(value)) if abs(value) < 1e6 else f"{value:.0f}"
    return joined(" ", filter(None, (number, UNITS[unit].label)))


def no_attribute(record: object, name: str) -> AttributeError:
    """An error for a misspelt attribute, which offers the nearest."""
    known = [known for known in dir(record) if not known.startswith("_")]
    return AttributeError(joined(": ", (type(record).__name__, not_found(msg("attribute"), name, known).message)))
