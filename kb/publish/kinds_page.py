"""The manual's page of the kinds of case, from their declarations."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from kb.calc.declare import Symbol
from kb.calc.declare.keys import Key, Parts
from kb.calc.declare.kinds import CaseKind
from kb.calc.declare.results import Output
from kb.cases.choices import help_with_codes
from kb.cases.registry import KINDS
from kb.files.markdown import markdown_lines

_INTRODUCTION = """# Kinds of case

This page lists the keys and results of every calculation, and is written by `scripts/regenerate`.
[Case files](cases.md) describes the format, and `kb calc KIND --example` prints a case that runs.
A key marked * is required. The unit in brackets is that of SI output; you may type any unit of the same kind.
The parts of a pair or a list follow a dash, in their order."""

_LEAST_SHARED = 3
"""Fewer keys than this are quicker to read again than to look up in another section."""

Row = tuple[str, str]
"""A name and its meaning."""


def _meaning(name: str, label: str, symbol: Symbol | None, parts: Parts | None) -> str:
    """The label, symbol, unit and parts. A label that only repeats the name is left out."""
    words = [label * (label != name.rpartition(".")[2].replace("_", " "))]
    if symbol:
        unit = symbol.unit().label
        words += [symbol.text, f"({unit})" * bool(unit)]
    meaning = " ".join(filter(None, words))
    listed = "" if parts is None else f"{parts(0)}, …" if callable(parts) else ", ".join(parts)
    return " — ".join(filter(None, (meaning, listed)))


def _key_row(key: Key) -> Row:
    meaning = _meaning(key.name, key.label, key.symbol, key.parts if key.shape in ("pair", "list") else None)
    shape = {"table": "a table", "tables": "a list of tables"}.get(key.shape, "")
    return key.name + "*" * key.required, "; ".join(filter(None, (meaning, shape, help_with_codes(key))))


def _as_code(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _table(heading: str, rows: Sequence[Row]) -> str:
    return "\n".join(markdown_lines([heading, "Meaning"], rows))


def _key_blocks(kind: str, path: str, keys: Sequence[Key], explained: dict[str, set[Row]]) -> Iterator[str]:
    """The keys of a kind or of one of its tables. `explained` has the rows that stand above, by a link to them."""
    rows = [_key_row(key) for key in keys]
    references = []
    while explained:
        link = max(explained, key=lambda link: len(explained[link].intersection(rows)))
        shared = [row for row in rows if row in explained[link]]
        if len(shared) < _LEAST_SHARED:
            break
        references.append(f"As in {link}: {_as_code(name for name, _ in shared)}.")
        rows = [row for row in rows if row not in shared]
    if path:
        yield f"### {kind}: {path}"
    if rows:
        yield _table("Key", rows)
    yield from references
    explained[f"[{kind}{f': {path}' * bool(path)}](#{kind}{f'-{path}'.replace('.', '') * bool(path)})"] = set(rows)
    for key in keys:
        if key.fields:
            yield from _key_blocks(kind, f"{path}.{key.name}".lstrip("."), key.fields, explained)


def _result_blocks(kind: CaseKind) -> Iterator[str]:
    """Each result is explained once: one that is also a key, or comes again for each regime or gear, is only named."""

    def row(result: Output) -> Row:
        name = result.name.rpartition(".")[2]
        return name, _meaning(name, result.label, result.symbol, result.parts)

    if any(key.fields for key in kind.keys):
        yield f"### {kind.name}: results"
    explained = {(key.name, _meaning(key.name, key.label, key.symbol, key.parts)) for key in kind.keys}
    for prefix, results in groupby(kind.results, lambda result: result.name.rpartition(".")[0]):
        rows = [row(result) for result in results]
        heading = f"Result of {prefix}" if prefix else "Result"
        if new := [row for row in rows if row not in explained]:
            yield _table(heading, new)
        if repeated := [name for name, meaning in rows if (name, meaning) in explained]:
            yield f"Results{f' of `{prefix}`' * bool(prefix)} that are explained above: {_as_code(repeated)}."
        explained.update(rows)


def kinds_page() -> str:
    index = (f"- [`{name}`](#{name}): {kind.title}" for name, kind in KINDS.items())
    blocks = [_INTRODUCTION, "\n".join(index)]
    explained: dict[str, set[Row]] = {}
    for name, kind in KINDS.items():
        blocks += [f"## {name}", f"{kind.title}.", *_key_blocks(name, "", kind.keys, explained), *_result_blocks(kind)]
    return "\n\n".join(blocks) + "\n"
