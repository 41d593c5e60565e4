"""Writes numbers and other plain values for people."""

import re
from math import floor, isfinite, log10

from kb.language import msg, say, with_decimal_sign
from kb.units.known import Unit

DIGITS = 4
# Sizes are measured, so they keep the places of a micrometer or a protractor, however large they are.
_MEASURED_PLACES = {"mm": 3, "in": 4, "deg": 3}
_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def format_number(value: float, digits: int = 5) -> str:
    """`value` to `digits` significant figures, without an exponent in the everyday range.

    >>> format_number(418000.0), format_number(0.04356789), format_number(1e-9)
    ('418000', '0.043568', '1e-09')
    """
    if value and 10 ** (digits - 1) <= abs(value) < 1e15:
        return f"{value:.0f}"
    return f"{value + 0.0:.{digits}g}"


def localised_number(value: float, digits: int = 5) -> str:
    """As `format_number`, with the decimal sign of the reader's language."""
    return with_decimal_sign(format_number(value, digits))


def with_powers(text: str) -> str:
    """A written number as it is printed.

    >>> with_powers("3.39e−05 1/mm")
    '3.39·10⁻⁵ mm⁻¹'
    """
    text = re.sub(r"(?<=\d)e\+?(−?)0*(\d+)", lambda found: f"·10{(found[1] + found[2]).translate(_RAISED)}", text)
    return re.sub(r" 1/(\w+)$", r" \1⁻¹", text)


def format_figure(value: float, unit: Unit) -> str:
    """A figure to the digits that mean something, with its thousands set apart."""
    if not isfinite(value):
        return say(msg("unbounded"))
    if value == 0 or not 1e-4 <= abs(value) < 1e12:
        return with_powers(localised_number(value, DIGITS).replace("-", "−"))
    whole_digits = floor(log10(abs(value))) + 1
    places = max(DIGITS - whole_digits, _MEASURED_PLACES.get(unit.symbol, -99))
    written = localised_number(round(value, places), 12).replace("-", "−")
    return (
        f"{int(written.replace('−', '-')):,}".replace(",", "\u202f").replace("-", "−")
        if whole_digits > 4 and places <= 0
        else written
    )


def labelled(number: str, unit: Unit) -> str:
    """A written number with its unit, in the reader's language."""
    return f"{number}{' ' * (unit.label not in ('', '°'))}{say(unit.label)}"


def as_text(value: object) -> str:
    """Any plain value, for people, in the reader's language.

    >>> as_text([100.0, 205.0])
    '100; 205'
    """
    if isinstance(value, bool):
        return say(msg("yes") if value else msg("no"))
    if isinstance(value, float):
        return localised_number(value)
    if isinstance(value, list | tuple):
        return "; ".join(map(as_text, value))
    if value is None:
        return ""
    text = str(say(value) if isinstance(value, str) else value)
    # Control characters in users' text would drive the terminal.
    return text if text.isprintable() else re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", " ", text)
