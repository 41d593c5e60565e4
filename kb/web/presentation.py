"""Text, numbers and addresses in the reader's language and units."""

import re
from collections.abc import Mapping
from decimal import Decimal
from urllib.parse import quote, urlencode

from datasette.utils import tilde_encode

from kb.cases.sheets.typesetting import typeset_step, typeset_symbol
from kb.catalog.bearings.maker_rows import is_listed_as_makers
from kb.catalog.part import Part
from kb.catalog.records import records
from kb.errors import InputError
from kb.language import bilingual, msg, say, with_decimal_sign
from kb.publish.conversion import Conversion
from kb.publish.metadata import published_version
from kb.reproduce.cells import VERDICTS
from kb.reproduce.layout import MARKS
from kb.store.connection import remembered
from kb.units.formatting import as_text, format_number
from kb.units.known import in_system, to_system
from kb.units.text import read
from kb.web.server.middleware import chosen_units

_PAGES = {"tractor": "tractor", "bearing": "bearing", "table": "table", "dataset": "kb", "calculation": "calc"}
_BEFORE_KEY = {"page": "/", "graph": "/graphs#figure-", "shaft": "/shaft-parts?diameter="}
_ANCHORED = {"formula": "formulas", "erratum": "errata"}


def system() -> str:
    return chosen_units.get()


def local(thing: object, field: str) -> str | None:
    """A field of a row or an object in the reader's language, which its `_ru` twin may give."""
    names = (field, f"{field}_ru")
    if isinstance(thing, Part):  # which would search for a near name before it said that it has no twin
        thing = {name: getattr(thing, name) for name in names if name in thing.row or hasattr(type(thing), name)}
    text, in_russian = (thing.get(name) if isinstance(thing, Mapping) else getattr(thing, name, None) for name in names)
    return say(bilingual(text, in_russian) if in_russian else text) if text else None


def unit_label(symbol: str | None, units: str | None = None) -> str:
    """The label of the unit in which a figure held in `symbol` is shown."""
    return say(in_system(symbol or "", units or system()).label)


def in_units(value: float, symbol: str | None) -> float:
    return to_system(value, symbol or "", system())


def without_exponent(number: str) -> str:
    """A small number as a plain decimal, until its zeros would be too many to count.

    >>> without_exponent("3.5e-05"), without_exponent("1e-16")
    ('0.000035', '1e-16')
    """
    return f"{Decimal(number):f}" if re.fullmatch(r"-?[\d.]+e-0\d", number) else number


def page_number(value: float, conversion: Conversion) -> str:
    """A stored figure as a page shows it, but with a decimal point."""
    return without_exponent(format_number(conversion.apply(value), 6 if conversion.shown == conversion.stored else 5))


def shown(value: object, symbol: str | None = "", units: str | None = None) -> str:
    """A value in the reader's units, without the unit."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return as_text(value)
    return with_decimal_sign(page_number(value, Conversion.to_system(symbol or "", units or system())))


def roughly(value: float, symbol: str | None, units: str | None = None) -> str:
    """A tolerance in the reader's units, to the three figures that the sources print."""
    return with_decimal_sign(format_number(float(f"{to_system(value, symbol or '', units or system()):.3g}")))


def sql_number(value: str | float) -> float:
    """A query's parameters arrive as text."""
    if not isinstance(value, str):
        return value
    number, unit = read(value)
    if unit.symbol:
        raise InputError(msg("convert takes a bare number"))
    return number


def path(*parts: str) -> str:
    return "".join(f"/{quote(part, safe='')}" for part in parts)


def bearing_page(designation: str, numbering: str) -> str:
    return f"{path(_PAGES['bearing'], designation)}?system={numbering}"


def page_of(kind: str, key: str) -> str:
    """The address of anything that a search finds. A bearing's key is its listed name."""
    if kind in _BEFORE_KEY:
        return _BEFORE_KEY[kind] + key
    if kind == "source":
        return f"/kb/sources/{tilde_encode(key)}"
    if kind == "entry":
        dataset, field, value = key.split("/", 2)
        return f"/kb/{dataset}?{urlencode({field: value})}"
    if kind == "test":
        return f"/tractor-tests?{urlencode({'q': key})}"
    if kind == "bearing":
        return bearing_page(key, "iso" if is_listed_as_makers(key) else "gost")
    if kind in ("fit", "seal", "spline"):
        return f"/{kind}?{urlencode({'q': key})}"
    return f"/{_ANCHORED[kind]}#{quote(key)}" if kind in _ANCHORED else path(_PAGES[kind], key)


def cell_page(figure_id: str) -> str:
    """The explanation of a cell; for a figure that has no cell, its row of the figures table."""
    parts = figure_id.split("/")
    return path("table", *parts) if len(parts) == 3 else f"/kb/figures?{urlencode({'id': figure_id})}"


TEMPLATE_NAMES = {
    "system": system,
    "typeset_symbol": typeset_symbol,
    "typeset_step": typeset_step,
    "local": local,
    "unit_label": unit_label,
    "shown": shown,
    "roughly": roughly,
    "path": path,
    "page_of": page_of,
    "cell_page": cell_page,
    "records": records,
    "data_version": remembered(published_version),
    "marks": MARKS,
    "verdicts": VERDICTS,
}
