"""Finds the stored values that a reader means by a number, or by text as a page shows it."""

import re
from contextlib import closing

from kb.errors import InputError
from kb.language import LANGUAGES, msg, say, speaking
from kb.publish.conversion import Conversion
from kb.publish.database import published_bytes
from kb.store.connection import connect_to, remembered
from kb.units.known import SYSTEMS, UNITS, check_kind, convert, in_system
from kb.units.numerals import DecimalMark
from kb.units.text import read
from kb.web.decimal_commas import has_decimal_commas
from kb.web.presentation import page_number
from kb.web.tables.cells import value_text
from kb.web.unit_advice import naming_units


@remembered
def stored_values(dataset: str, column: str) -> frozenset[str | float]:
    with closing(connect_to(published_bytes())) as db:
        return frozenset(value for (value,) in db.execute(f'select "{column}" from "{dataset}"') if value is not None)


def decimal_mark(text: str) -> DecimalMark | None:
    """The mark of 3.175, or of 3,175 from a Russian form, is decimal; but no page would print 14.500 or 5,000."""
    if "," not in text:
        return None if re.search(r"\.\d\d0(?!\d)", text) else "."
    return "," if has_decimal_commas(text) and not re.search(r"\.|,\d\d0(?!\d)", text) else None


def read_number(text: str, unit: str, field: str) -> tuple[float, Conversion]:
    """A number as it is typed, and its conversion from `unit`, which is that of a bare one."""
    if not text.strip():
        raise InputError(msg("needs a number"), field)
    with naming_units(UNITS[unit].kind):
        number, typed = read(text, field, decimal_mark(text), UNITS[unit])
    return number, Conversion(unit, check_kind(typed, UNITS[unit].kind, field).symbol)


def in_stored_unit(number: float, conversion: Conversion) -> float:
    if conversion.shown == conversion.stored:
        return number
    return float(f"{convert(number, conversion.shown, conversion.stored):.12g}")


def figures_shown_as(number: float, conversion: Conversion, dataset: str, column: str) -> list[float]:
    """The stored figures that a page rounds to this number, in order; or else the number, in the stored unit."""
    exact, stored = in_stored_unit(number, conversion), stored_values(dataset, column)
    if exact in stored:
        return [exact]
    figures = (value for value in stored if not isinstance(value, str))
    return sorted(value for value in figures if float(page_number(value, conversion)) == number) or [exact]


def _folded(text: str) -> str:
    return " ".join(text.casefold().replace("ё", "е").split())


@remembered
def _spellings(dataset: str, column: str) -> list[tuple[str, str | float]]:
    """Each stored value, under its own text and under what a page shows for it in each language."""
    values = stored_values(dataset, column)
    spellings = {(_folded(str(value)), value) for value in values}
    for language in LANGUAGES:
        with speaking(language):
            spellings |= {(_folded(value_text(dataset, column, value)), value) for value in values}
            if column == "unit":  # a page names the unit that it has converted the row to
                units = ((in_system(str(v), system), v) for v in values if v in UNITS for system in SYSTEMS)
                spellings |= {(_folded(say(unit.label)), value) for unit, value in units}
    return sorted(spellings, key=str)


def values_shown_as(text: str, dataset: str, column: str) -> list[str | float]:
    """The stored values that a page shows as this text, in any letter case; or else the text itself."""
    if text in stored_values(dataset, column):
        return [text]
    wanted = _folded(text)
    return list(dict.fromkeys(value for shown, value in _spellings(dataset, column) if shown == wanted)) or [text]


PART_TESTS = {"contains": str.__contains__, "startswith": str.startswith, "endswith": str.endswith}


def values_shown_with(part: str, test: str, dataset: str, column: str) -> list[str | float]:
    """The values that a page shows with this part in them, other than those whose stored text has it as typed."""
    has_part, wanted = PART_TESTS[test], _folded(part)
    found = (value for shown, value in _spellings(dataset, column) if has_part(shown, wanted))
    # SQLite's LIKE knows the letter case of ASCII alone.
    return list(dict.fromkeys(value for value in found if not has_part(_ascii_lower(str(value)), _ascii_lower(part))))


def _ascii_lower(text: str) -> str:
    return text.encode().lower().decode()
