"""How a record of results shows itself at a prompt and in a notebook."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import TypeVar

from kb.language import say

Record = TypeVar("Record", bound=type)


def facts_html(caption: str, rows: Iterable[tuple[str, ...]]) -> str:
    """A table whose rows each start with their heading. All of the text is escaped."""
    from html import escape

    def cell(tag: str, text: str) -> str:
        return f'<{tag} style="text-align: left">{escape(say(text))}</{tag}>'

    body = "".join(f"<tr>{cell('th', label)}{''.join(cell('td', t) for t in texts)}</tr>" for label, *texts in rows)
    # The classes keep a notebook from reading a user's dollar signs as TeX.
    return f'<table class="tex2jax_ignore mathjax_ignore">{cell("caption", caption)}{body}</table>'


def _short(value: object) -> str:
    """Five digits of a number, and only the keys of a mapping."""
    import numpy as np
    import pint

    from kb.units.known import UNITS
    from kb.units.quantities import symbol_of

    if isinstance(value, pint.Quantity):
        with suppress(KeyError):
            return f"{_short(value.magnitude)} {UNITS[symbol_of(value)].label}".strip()
    if isinstance(value, np.ndarray):
        return np.array2string(value, threshold=6, max_line_width=200, formatter={"float_kind": "{:.5g}".format})
    if isinstance(value, float):
        return f"{value:.5g}"
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{key!r}: …" for key in value) + "}"
    if isinstance(value, list | tuple) and type(value).__repr__ is not _as_text:
        return "[" + ", ".join(map(_short, value)) + "]"
    return value if isinstance(value, str) else repr(value).replace("\n ", ",")


def _facts(record: object) -> Iterator[tuple[str, str]]:
    from dataclasses import fields, is_dataclass

    shown = [field.name for field in fields(record) if field.repr] if is_dataclass(record) else None
    for name in sorted(getattr(record, "_fields", None) or shown or (), key="warnings".__eq__):
        value = getattr(record, name)
        if name == "warnings":
            yield from (("warning", text) for text in value)
        elif value is not None and not (isinstance(value, list | tuple | dict) and not value):
            yield name, _short(value)


def _as_text(record: object) -> str:
    return f"<{type(record).__name__}" + "".join(f"\n  {name} = {value}" for name, value in _facts(record)) + ">"


def _as_html(record: object) -> str:
    return facts_html(type(record).__name__, _facts(record))


def displayed(record: Record) -> Record:
    """Makes a dataclass or a named tuple show a short line for each field that has a value."""
    for name, method in (("__repr__", _as_text), ("_repr_html_", _as_html)):
        setattr(record, name, method)
    return record
