"""The number with which a quantity begins: decimals, powers of ten and fractions."""

import math
import re
import unicodedata
from collections.abc import Iterator
from typing import Literal, NamedTuple

from kb.errors import InputError, quoted
from kb.language import msg

DecimalMark = Literal[".", ","]

_PLAIN = str.maketrans("\u00a0\u202f\u2009\u2007\t−–—⁄∕", "     ---//")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-")
_DIGITS = r"(?:\d|[.,]\d)(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*"
_SIGN = r"(?P<sign>[-+]?) ?"
_TEN_TO = r"10 ?(?:(?:\^|\*\*) ?(?P<power>[-+]?\d+|\([-+]?\d+\)|\{[-+]?\d+\})|(?P<raised>[⁺⁻]?[⁰¹²³⁴-⁹]+))"
# A lookup reads one number, and compiling all of these would take longer than its queries.
_DECIMAL = rf"(?a){_SIGN}(?P<digits>{_DIGITS})"
_TIMES_A_POWER = rf"{_DECIMAL}(?:[eEе](?P<exponent>[-+]?\d+)| ?[·⋅∙•×*xXхХ] ?{_TEN_TO})?"
_POWER_ALONE = f"(?a){_SIGN}{_TEN_TO}"
# Three digits after a space are a group of thousands, as in the pair 1 250/500.
_FRACTION = rf"(?a){_SIGN}(?:(?P<whole>\d+)(?: +(?=\d\d?\D)|-))?(?P<top>\d+) ?/ ?(?P<bottom>\d+)"
_FRACTION_SIGN = r"(?<=\d)-?([¼-¾⅐-⅞])|([¼-¾⅐-⅞])"
_IN_TEXT = rf"(?a)(?<![\d.,*^]){_DIGITS}"
_TWO_READINGS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")


class Fraction(NamedTuple):
    """A common fraction as it is written. `whole` is None unless it is a mixed number."""

    negative: bool
    whole: int | None
    top: int
    bottom: int

    @property
    def value(self) -> float:
        return (-1 if self.negative else 1) * ((self.whole or 0) + self.top / self.bottom)


def plain_numerals(text: str) -> str:
    """`text` with plain spaces and dashes, and `½` as the mixed number `0 1/2`."""

    def spelt_out(sign: re.Match[str]) -> str:
        after_whole = sign[1] or sign.string[: sign.start()].rstrip()[-1:].isdigit()
        return (" " if after_whole else "0 ") + unicodedata.normalize("NFKC", sign[1] or sign[2])

    return (text if text.isascii() else re.sub(_FRACTION_SIGN, spelt_out, text)).translate(_PLAIN).strip()


def leading_fraction(text: str) -> tuple[Fraction, str] | None:
    """The fraction with which plain text begins, and the rest."""
    found = re.match(_FRACTION, text) if "/" in text else None
    if found is None:
        return None
    whole = int(found["whole"]) if found["whole"] else None
    return Fraction(found["sign"] == "-", whole, int(found["top"]), int(found["bottom"])), text[found.end() :].strip()


def has_two_readings(digits: str) -> bool:
    """Whether the mark in a number such as 1.500 may part thousands as well as decimals."""
    return bool(_TWO_READINGS.fullmatch(digits))


class TwoReadingsError(InputError):
    """A number such as 1.500, which may be a decimal or a count of thousands."""


def two_readings(digits: str, decimal: DecimalMark | None, field: str | None) -> TwoReadingsError:
    """The refusal of a number such as 1.500, with a spelling of each reading that is in no doubt."""
    whole, mark, fraction = digits[:-4], decimal or digits[-4], digits[-3:]
    places = fraction.rstrip("0") if fraction.endswith("0") else fraction + "0"
    readings = {"whole": whole + fraction, "decimal": f"{whole}{mark}{places}".rstrip(mark)}
    cause = msg("{text} is ambiguous: write {whole} or {decimal}", text=quoted(digits), **readings)
    return TwoReadingsError(cause, field)


def last_mark(digits: str) -> DecimalMark | None:
    """The only mark in `digits` that can be the decimal one."""
    mark: DecimalMark = "," if digits.rfind(",") > digits.rfind(".") else "."
    return mark if digits.count(mark) == 1 else None


def numbers_in(text: str) -> Iterator[str]:
    """The digits and marks of each number in a text, such as a list."""
    return (found[0].rstrip(".,") for found in re.finditer(_IN_TEXT, text.translate(_PLAIN)))


def _plain_decimal(digits: str, decimal: DecimalMark | None, field: str | None) -> str:
    mark = last_mark(digits)
    whole, _, fraction = digits.rpartition(mark) if mark else (digits, "", "")
    if mark != (decimal or ".") and has_two_readings(digits):
        raise two_readings(digits, decimal, field)
    is_whole = not whole or whole.isdecimal() or re.fullmatch(r"[1-9]\d{0,2}([ .,'’])\d{3}(\1\d{3})*", whole)
    if not is_whole or (fraction and not fraction.isdecimal()):
        raise InputError(msg("{text} is not a number", text=quoted(digits)), field)
    return f"{''.join(filter(str.isdecimal, whole)) or 0}.{fraction or 0}"


def leading_decimal(text: str, decimal: DecimalMark | None, field: str | None) -> tuple[float, str] | None:
    """The decimal with which plain text begins, times its power of ten, and the rest."""
    found = re.match(_DECIMAL, text)
    if found and any(map(str.isdigit, text[found.end() :])):
        found = re.match(_POWER_ALONE, text) or re.match(_TIMES_A_POWER, text)
    if found is None:
        return None
    parts = found.groupdict("")
    digits = _plain_decimal(parts.get("digits", "1"), decimal, field)
    power = parts.get("exponent") or parts.get("power", "").strip("(){}") or parts.get("raised", "").translate(_RAISED)
    value = float(f"{parts['sign']}{digits}e{power or 0}")
    if not math.isfinite(value):
        raise InputError(msg("{text} is too large", text=quoted(found[0])), field)
    return value, text[found.end() :].strip()
