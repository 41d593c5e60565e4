"""Reads numbers with units from text."""

import math
import re
from itertools import chain

from kb.errors import InputError, quoted
from kb.language import msg
from kb.units.kinds import FORCE, LENGTH, LIFE, PER_LENGTH, POWER, SHAFT_SPEED, TORQUE, Kind
from kb.units.known import UNITS, Unit, check_kind, find_unit, spelt_unit
from kb.units.numerals import (
    DecimalMark,
    Fraction,
    has_two_readings,
    leading_decimal,
    leading_fraction,
    plain_numerals,
    two_readings,
)

MAX_LENGTH = 200
_PART = r"(\d+(?:[.,]\d+)?)"
_DEGREES_MINUTES = rf"""(?a)([-+]?) ?(\d+) ?[°º] ?{_PART} ?['′’](?: ?{_PART} ?(?:''|′′|’’|[″"”]))?"""
_DIAMETER_SIGN = r"(?i)(?:[Ø⌀∅ΦФ]|diam?\.?|диам\.?) ?"
_MULTIPLIER = (
    r"(?i)(?:(?P<thousand>т[ыи]с(?:яч[аиі]?)?|thousands?)"
    r"|(?P<million>млн|(?:миллион|мільйон)(?:а|и|ов|ів)?|millions?|mln)|(?P<billion>млрд))\b\.? ?"
)
_MULTIPLES = {"thousand": 1e3, "million": 1e6, "billion": 1e9}
# What no unit begins with, but for the 1 of 1/min.
_MORE_OF_A_NUMBER = r"(?!1 ?/ ?[^\W\d])(?:[-+±^*·⋅∙•×xXхХ/:;,.…÷(eEеЕ ]*[\d⁰¹²³⁴-⁹]|[±^])"
_INCH_PARTS = (2, 4, 8, 16, 32, 64, 128)
# The units in which a machine's figures run to thousands, so that 14.500 may be 14 500.
_COUNTED_IN_THOUSANDS = frozenset(
    chain(
        ("N", "daN", "kgf", "lbf", "J", "W", "g", "kg", "lb", "kg/m**3", "kg*cm**2", "kg*mm**2"),
        ("N*m", "N*mm", "N*cm", "daN*m", "kgf*mm", "kgf*cm", "kgf*m", "lbf*ft", "lbf*in"),
        ("Pa", "kPa", "MPa", "N/cm**2", "kgf/m**2", "kgf/cm**2", "kgf/mm**2", "psi", "ksi"),
        ("N/m", "N/mm", "kN/m", "kgf/mm", "kgf/cm", "lbf/in", "lbf/ft"),
        ("N*m/rad", "N*m/deg", "kgf*m/rad", "kgf*cm/rad", "lbf*ft/rad"),
        ("rpm", "rpm/s", "revolution", "megarevolution", "h", "km", "mi", "ft/min"),
        ("mm**2", "mm**3", "mm**4", "cm**4"),
    )
)
_LARGEST_TORQUE = 1e5  # N·m
_RPM, _HOUR = math.pi / 30, 3600
# By base unit: no machine's figure is given to three decimals under the first, nor to a round three under the second.
_TOO_SMALL = {
    FORCE.base: (100, 1000),
    TORQUE.base: (10, 100),
    SHAFT_SPEED.base: (10 * _RPM, 30 * _RPM),
    LIFE.base: (100 * _HOUR, 1000 * _HOUR),
    POWER.base: (100, 1000),
}


def _angle(match: re.Match[str], field: str | None) -> float:
    degrees, minutes, seconds = (float(part.replace(",", ".")) for part in match.groups("0")[1:])
    if minutes >= 60 or seconds >= 60:
        raise InputError(msg("{text} has 60 or more minutes or seconds", text=quoted(match[0])), field)
    return (-1 if match[1] == "-" else 1) * (degrees + minutes / 60 + seconds / 3600)


def _diameter_sign(plain: str) -> re.Match[str] | None:
    return None if plain[:1].isdigit() else re.match(_DIAMETER_SIGN, plain)


def _unit_after_number(rest: str, text: str, field: str | None) -> tuple[float, Unit]:
    """The multiple that a word such as тыс. gives, and the unit."""
    if unit := spelt_unit(rest):
        return 1, unit
    if re.match(_MORE_OF_A_NUMBER, rest):
        cause = msg("{text} cannot be read as a number; write it as 2.5, 2.1e5 or 2.1·10^5", text=quoted(text))
        raise InputError(cause, field)
    if word := re.match(_MULTIPLIER, rest):
        return _MULTIPLES[str(word.lastgroup)], find_unit(rest[word.end() :], field)
    if (parts := re.fullmatch(r"(\D+?) ?\d.*", rest)) and spelt_unit(parts[1]) and not re.fullmatch(r"\D+[1-4]", rest):
        raise InputError(msg("{text} has more than one number; give one, with its unit", text=quoted(text)), field)
    return 1, find_unit(rest, field)


def _is_plainly_a_fraction(fraction: Fraction, unit: Unit) -> bool:
    """A slash also parts a pair, as in 16/36, and the two modules or pitches of a stub tooth, as in 5/4 and 6/8."""
    if not unit.symbol or not 0 < fraction.top < fraction.bottom:
        return False
    if fraction.whole is not None or (unit.symbol == "in" and fraction.bottom in _INCH_PARTS):
        return True
    return unit.kind != PER_LENGTH and fraction.bottom in (2, 3, 4, 8) and math.gcd(fraction.top, fraction.bottom) == 1


def may_be_thousands(digits: str, unit: Unit) -> bool:
    """Whether a number with three decimals is as likely a count of thousands of this unit.

    >>> may_be_thousands("14.500", UNITS["N"]), may_be_thousands("9.258", UNITS["kN"])
    (True, False)
    """
    if unit.symbol not in _COUNTED_IN_THOUSANDS or not has_two_readings(digits):
        return False
    # 127.486 N·m is a converted torque: no shaft carries 127 486 N·m, known to the last digit.
    as_thousands = int(digits[:-4] + digits[-3:])
    return unit.kind != TORQUE or digits.endswith("0") or as_thousands * unit.factor < _LARGEST_TORQUE


def least_decimal(kind: Kind, least: float = 0, *, is_round: bool = True) -> float:
    """The value in base units under which a number such as 14.500 is absurd as a decimal. `least` is the key's own."""
    return max(least, _TOO_SMALL.get(kind.base, (0, 0))[is_round])


def is_absurd_as_decimal(digits: str, unit: Unit, least: float = 0, *, is_padded: bool = False) -> bool:
    """Whether a number that may be thousands is so small as a decimal that its file's decimal mark cannot settle it.

    Zeros at its end speak for thousands, unless it `is_padded` to three decimals as its whole column is.

    >>> [is_absurd_as_decimal(digits, UNITS["N"]) for digits in ("14.525", "150.000", "490.332")]
    [True, True, False]
    """
    if not may_be_thousands(digits, unit):
        return False
    is_round = digits.endswith("0") and not is_padded
    return float(digits.replace(",", ".")) * unit.factor < least_decimal(unit.kind, least, is_round=is_round)


def read(
    text: str, field: str | None = None, decimal: DecimalMark | None = None, implied: Unit | None = None
) -> tuple[float, Unit]:
    """A number and its unit. A bare number has the unit `implied`, as by a column's heading, or else the empty one.

    `decimal` is the decimal mark of the file that the text is from, where that is known. Without it `1,500` is
    refused, and so is `1.500` of a unit that is counted in thousands.

    >>> value, unit = read("1 300,5 кгсм")
    >>> value, unit.symbol
    (1300.5, 'kgf*cm')
    """
    if len(text) > MAX_LENGTH:
        cause = msg("{text} is too long for a quantity (over {limit} characters)", text=quoted(text), limit=MAX_LENGTH)
        raise InputError(cause, field)
    plain = plain_numerals(text)
    if ("°" in plain or "º" in plain) and (angle := re.fullmatch(_DEGREES_MINUTES, plain)):
        return _angle(angle, field), UNITS["deg"]
    if diameter := _diameter_sign(plain):
        plain = plain[diameter.end() :]
    leading = leading_fraction(plain) or leading_decimal(plain, decimal, field)
    if leading is None:
        raise InputError(msg("{text} does not begin with a number", text=quoted(text)), field)
    number, rest = leading
    if rest.startswith("/") and plain.removesuffix(rest).endswith("1") and spelt_unit(rest):
        cause = msg(
            "{text} is ambiguous: the 1 may belong to the number or to the unit; put a space between them",
            text=quoted(text),
        )
        raise InputError(cause, field)
    multiple, unit = _unit_after_number(rest, text, field)
    if implied and not unit.symbol:
        unit = implied
    digits = plain.removesuffix(rest).strip("+- ")
    if decimal is None and multiple == 1 and may_be_thousands(digits, unit):
        raise two_readings(digits, None, field)
    if diameter and unit.symbol:
        check_kind(unit, LENGTH, field)
    if isinstance(number, Fraction):
        if not _is_plainly_a_fraction(number, unit):
            cause = msg("{text} is ambiguous: it may be a fraction or two numbers; write a decimal", text=quoted(text))
            raise InputError(cause, field)
        number = number.value
    if math.isinf(number * multiple):
        raise InputError(msg("{text} is too large", text=quoted(text)), field)
    return number * multiple, unit


def with_decimal_point(text: str, least: float = 0) -> str:
    """A quantity whose point was taken for the decimal one, spelt so that `read` cannot doubt it, unless it is absurd.

    >>> [with_decimal_point(text) for text in ("490.332 N", "14.500 N", "3.175 mm", "KD-35")]
    ['490.3320 N', '14.500 N', '3.175 mm', 'KD-35']
    """
    found = re.match(r"\s*[-+−]? ?([1-9]\d{0,2}\.\d{3})(?![\d.,])", text)
    unit = spelt_unit(text[found.end() :].strip()) if found else None
    if found and unit and may_be_thousands(found[1], unit) and not is_absurd_as_decimal(found[1], unit, least):
        return f"{found[0]}0{text[found.end() :]}"
    return text


def is_fraction(text: str) -> bool:
    """Whether text with a slash is one number rather than a pair: a mixed number, or a usual fraction of an inch.

    >>> [is_fraction(text) for text in ("1 1/4 in", "1-1/4", '3/4"', "3/4", "16/36", "3/4 mm", "2/4 in")]
    [True, True, True, False, False, False, False]
    """
    plain = plain_numerals(text[:MAX_LENGTH])
    diameter = _diameter_sign(plain)
    leading = leading_fraction(plain[diameter.end() :] if diameter else plain)
    if leading is None:
        return False
    fraction, unit = leading[0], spelt_unit(leading[1])
    if unit is None or fraction.top >= fraction.bottom:
        return False
    return fraction.whole is not None or (
        unit.symbol == "in" and fraction.bottom in _INCH_PARTS and fraction.top % 2 == 1
    )


def read_as(text: str, kind: Kind, field: str | None = None, decimal: DecimalMark | None = None) -> float:
    """The value of `text` in the base unit of `kind`."""
    value, unit = read(text, field, decimal)
    return value * check_kind(unit, kind, field).factor
