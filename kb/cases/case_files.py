"""Case files: reading them, and writing the commented examples."""

import json
import sys
import tomllib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from kb.calc.declare.inputs import MAX_ITEMS, MAX_TEXT, TOO_LONG
from kb.calc.declare.keys import Example, Key
from kb.calc.declare.kinds import CaseKind
from kb.cases.batches.columns import CaseTable, case_from_leaves
from kb.cases.choices import help_with_codes
from kb.cases.versions import VERSION, checked_version, from_version_1
from kb.errors import InputError, quoted
from kb.files.decoding import STORED_CODE_PAGES, check_size, decode, read_bytes
from kb.files.names import plain_name
from kb.language import Message, joined, msg, say

MAX_BYTES = 2**20


def _unique(pairs: list[tuple[str, object]]) -> dict[str, object]:
    table: dict[str, object] = {}
    for name, value in pairs:
        if name in table:
            raise InputError(msg("the key {name} is given twice", name=quoted(name)))
        table[name] = value
    return table


def parse(text: str, name: str) -> object:
    """The content of a TOML or JSON file."""
    is_json = text.lstrip().startswith("{") or name.lower().endswith(".json")
    try:
        return json.loads(text, object_pairs_hook=_unique) if is_json else tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        cause = error.message if isinstance(error, InputError) else str(error)
        if is_json:
            raise InputError(msg("is not valid JSON: {cause}", cause=cause), name) from None
        hint = msg('is not valid TOML: {cause}; a quantity is text in straight quotes, such as "4 mm"', cause=cause)
        raise InputError(hint, name) from None


def _rows_of(
    path: Path, key: Key, encoding: str | None, version_1: bool
) -> tuple[list[dict[str, object]], list[Message]]:
    """The tables of a key, such as the regimes of a duty, from a file with one to a row; and warnings."""
    table = CaseTable(path, key.fields, encoding, version_1)
    if table.table.size > MAX_ITEMS:
        raise InputError(msg("has more than the limit of {limit} rows", limit=MAX_ITEMS), path.name)
    rows = []
    for row in table.table.rows:
        place = msg("{file}, row {row}", file=path.name, row=row.number)
        try:
            rows.append(case_from_leaves(table.leaves(row)))
        except InputError as error:
            raise InputError(error.message, place) from None
    return rows, table.warnings


def load(path: Path, encoding: str | None = None) -> tuple[object, list[Message]]:
    """A case file as it is written, and a notice if its code page was guessed. `-` is standard input."""
    name = msg("standard input") if str(path) == "-" else path.name
    content = sys.stdin.buffer.read(MAX_BYTES + 1) if str(path) == "-" else read_bytes(path, MAX_BYTES)
    check_size(content, MAX_BYTES, name)
    text, notices = decode(content, name, encoding, STORED_CODE_PAGES)
    return parse(text, name), [joined(": ", (name, notice)) for notice in notices]


def named_tables(case: object, kind: CaseKind, folder: Path) -> dict[str, tuple[Path, Key]]:
    """The keys of a case whose value names a file in `folder`, with that file."""
    tables = {key.name: key for key in kind.keys if key.shape == "tables"}
    return {
        name: (folder / value, tables[plain_name(name)])
        for name, value in (case.items() if isinstance(case, Mapping) else ())
        if plain_name(str(name)) in tables and isinstance(value, str)
    }


def with_tables(case: object, kind: CaseKind, folder: Path, encoding: str | None) -> tuple[object, list[Message]]:
    """The case, with the tables that it names read in; and the warnings of those tables."""
    if not isinstance(case, Mapping):
        return case, []
    version_1 = any(plain_name(str(key)) == "version" and checked_version(value) == 1 for key, value in case.items())
    read_in = {name: _rows_of(*named, encoding, version_1) for name, named in named_tables(case, kind, folder).items()}
    tables = {name: rows for name, (rows, _) in read_in.items()}
    return {**case, **tables}, [warning for _, warnings in read_in.values() for warning in warnings]


class OpenedCase(NamedTuple):
    """A case's own keys, as of today's version. `notes` say how those of an older one were read."""

    keys: object
    name: str | None = None
    notes: Sequence[Message] = ()


def open_case(case: object, kind: CaseKind) -> OpenedCase:
    """Part a case from its heading, whose `kind` must fit, and migrate it if its `version` is an older one."""
    if not isinstance(case, Mapping):
        return OpenedCase(case)
    heading = {plain_name(str(key)): case[key] for key in case if plain_name(str(key)) in ("version", "kind", "name")}
    version = checked_version(heading.get("version"))
    if plain_name(str(heading.get("kind", kind.name))) != plain_name(kind.name):
        raise InputError(
            msg("the case is of the kind {given}, not {kind}", given=quoted(heading["kind"]), kind=kind.name), "kind"
        )
    name = None if heading.get("name") is None else str(heading["name"])
    if name and len(name) > MAX_TEXT:
        raise InputError(TOO_LONG, "name")
    keys = {key: value for key, value in case.items() if plain_name(str(key)) not in heading}
    keys, notes = from_version_1(keys, kind.keys) if version == 1 else (keys, [])
    return OpenedCase(keys, name, notes)


def _line(name: str, value: Example, comment: str = "") -> str:
    line = f"{name} = {_toml(value)}"
    return f"{line:<38}  # {say(comment)}" if comment else line


def _toml(value: object) -> str:
    if isinstance(value, Mapping):
        return f"{{ {', '.join(f'{name} = {_toml(item)}' for name, item in value.items())} }}"
    if isinstance(value, list) and any(isinstance(item, Mapping) for item in value):
        return "[\n" + "".join(f"  {_toml(item)},\n" for item in value) + "]"
    if isinstance(value, list):
        return f"[{', '.join(map(_toml, value))}]"
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        return str(int(value))
    # TOML's strings are JSON's, but that it forbids one more control character.
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def case_text(kind: CaseKind, name: str | None, case: Mapping[str, object]) -> str:
    """A case file that holds those keys."""
    heading = {"version": VERSION, "kind": kind.name, **({"name": name} if name else {})}
    return "".join(f"{key} = {_toml(value)}\n" for key, value in {**heading, **case}.items())


def _described(key: Key) -> Message:
    return joined(": ", (joined(" ", (key.label, key.symbol.text)) if key.symbol else key.label, help_with_codes(key)))


def _example_lines(key: Key) -> list[str]:
    if not key.fields:
        return [_line(key.name if key.in_example else f"# {key.name}", key.example, _described(key))]
    header = f"[[{key.name}]]" if key.shape == "tables" else f"[{key.name}]"
    lines = [
        f"# {key.name}: {say(_described(key))}",
        *(f"#   {field.name}: {say(_described(field))}" for field in key.fields),
    ]
    for table in key.example if isinstance(key.example, list) else [key.example]:
        assert isinstance(table, Mapping)
        lines += [header, *(_line(name, value) for name, value in table.items())]
    return lines


def case_to_complete(kind: CaseKind, name: str | None, case: Mapping[str, object]) -> str:
    """A case file that holds those keys, with the kind's other plain keys commented out."""
    others = (key for key in kind.keys if key.name not in case and not key.fields)
    lines = (f"{_line(f'# {key.name}', key.example, _described(key))}\n" for key in others)
    return f"{case_text(kind, name, case)}\n{''.join(lines)}"


def example(kind: CaseKind) -> str:
    """A commented case that runs. The keys that it does not use are commented out."""
    lines = [
        f"# {say(kind.title)}: kb calc {kind.name} {say(msg('THIS_FILE'))}",
        _line("version", VERSION),
        _line("kind", kind.name),
    ]
    lines += [_line("name", say(msg("Example")), msg("optional; heads the calculation sheet")), ""]
    # In TOML, plain keys must come before the first table.
    for key in sorted(kind.keys, key=lambda key: bool(key.fields)):
        written = [line if key.in_example or line.startswith("#") else f"# {line}" for line in _example_lines(key)]
        lines += [*[""] * bool(key.fields), *written]
    return "\n".join(lines) + "\n"
