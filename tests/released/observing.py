"""Looks at the installed kb as its users do. The recorder writes down what it sees, and the tests look again.

Each observer takes the name of one subject and gives plain data, with nothing in it that may rightly change.
"""

import csv
import inspect
import io
import json
import pkgutil
import re
import shlex
import sqlite3
import subprocess
import sys
import tempfile
import tomllib
import typing
from collections.abc import Mapping
from contextlib import chdir, closing, contextmanager
from pathlib import Path

import click
import httpx
import openpyxl
from click.testing import CliRunner

import kb
from kb.cases.registry import KINDS
from kb.cli import main

# Callers make these themselves, so their parameters are held as a function's are.
MADE_BY_CALLERS = {"Force", "Couple", "Regime", "Service", "GearPair"}
# Results that list the catalogue, which grows.
GROWING = re.compile(r"candidate")
# What stands under these keys of JSON comes and goes with the evidence.
_DOUBTS = re.compile(r"\.(warnings|errata)[.\[]")


def run(*arguments):
    result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.stderr
    return result.stdout


def parameters(function):
    """As they are written in a `def`, less the annotations: `["teeth", "*", "constants='exact'"]`."""
    written = []
    for one in inspect.signature(function).parameters.values():
        if one.kind is one.KEYWORD_ONLY and not any(text.startswith("*") for text in written):
            written.append("*")
        mark = "/" * (one.kind is one.POSITIONAL_ONLY)
        written.append(mark + str(one.replace(annotation=one.empty)))
    return written


def _members(annotation):
    """The fields and properties of the class that a function gives."""
    if not inspect.isclass(annotation) or not annotation.__module__.startswith("kb."):
        return []
    fields = [name for base in annotation.__mro__ for name in inspect.get_annotations(base)]
    return [name for name in dict.fromkeys([*fields, *dir(annotation)]) if not hasattr(tuple, name)]


def python_name(name):
    """A function's parameters and what its result has, or an error's bases. None says only that the name is there."""
    thing = pkgutil.resolve_name(name)
    if inspect.isclass(thing) and issubclass(thing, Exception):
        return {"bases": [base.__name__ for base in thing.__mro__[1:-1]]}
    if inspect.isclass(thing):
        return {"()": parameters(thing)} if thing.__name__ in MADE_BY_CALLERS else None
    if inspect.isfunction(inspect.unwrap(thing)):
        usual = next(iter(typing.get_overloads(thing)), thing)
        return {"()": parameters(thing), "gives": _members(inspect.signature(usual).return_annotation)}
    return None


def _keys(keys, prefix=""):
    for key in keys:
        yield prefix + key.name
        yield from (f"{prefix}{key.name}={choice}" for choice in key.choices)
        yield from _keys(key.fields, f"{prefix}{key.name}.")


def kind_of_case(name):
    kind = KINDS[name]
    return {"keys": list(_keys(kind.keys)), "results": [result.name for result in kind.results]}


def _sort_of(value):
    if value is None:
        return None
    if hasattr(value, "m_as"):
        return f"quantity in {value.units}"
    if inspect.ismethod(value):
        return {"()": parameters(value)}
    sorts = {"flag": bool, "number": int | float, "text": str, "mapping": Mapping, "sequence": list | tuple}
    return next((name for name, sort in sorts.items() if isinstance(value, sort)), None)


def _evaluated(expression):
    from kb.reproduce.cells import reproduce
    from kb.reproduce.explain import explain

    return eval(expression, {"kb": kb, "reproduce": reproduce, "explain": explain})


def attributes(expression):
    """The sort of each attribute of an object, or of each item of a mapping."""
    thing = _evaluated(expression)
    if isinstance(thing, Mapping):
        return {name: _sort_of(value) for name, value in thing.items()}
    names = [name for name in dir(thing) if not name.startswith("_")]
    inherited = ("count", "index") if isinstance(thing, tuple) else ()
    return {name: _sort_of(getattr(thing, name)) for name in names if name not in inherited}


def frame(dataset):
    found = kb.frame(dataset, units="si")
    return {"columns": list(found.columns), "units": dict(found.attrs["units"])}


def options(command_line):
    """Each option's choices and default, and the choices of each argument by its place."""
    context, command = click.Context(main, **main.context_settings), main
    for name in command_line.split()[1:]:
        command = command.get_command(context, name)
        context = click.Context(command, parent=context)
    seen, place = {}, 0
    for one in command.get_params(context):
        choices = {"choices": list(one.type.choices)} if isinstance(one.type, click.Choice) else {}
        if isinstance(one, click.Argument):
            place += 1
            seen[f"argument {place}"] = choices
        else:
            default = {"default": one.default} if type(one.default) in (str, int) else {}
            seen |= dict.fromkeys(one.opts, {"flag": one.is_flag} | choices | default)
    return seen


def _paths(content, path=""):
    if isinstance(content, dict) and content:
        return [found for key, value in content.items() for found in _paths(value, f"{path}.{key}")]
    if isinstance(content, list):
        return [path, *(found for item in content for found in _paths(item, f"{path}[]"))]
    return [path]


def json_keys(text):
    """Every path to a key, and to what holds it: `.ratings`, `.ratings[]`, `.ratings[].source`."""
    paths = dict.fromkeys(_paths(json.loads(text)))
    prefixes = (path[: end.start()] for path in paths for end in re.finditer(r"\.|$", path))
    return [prefix for prefix in dict.fromkeys(prefixes) if prefix and not _DOUBTS.search(prefix)]


def csv_headings(text):
    return next(csv.reader(io.StringIO(text.removeprefix("\ufeff"))))


def xlsx_headings(file):
    with closing(openpyxl.load_workbook(file, read_only=True)) as book:
        return {sheet.title: list(next(sheet.iter_rows(max_row=1, values_only=True))) for sheet in book}


def _written(path):
    if path.suffix == ".xlsx":
        return xlsx_headings(path)
    read = {".csv": csv_headings, ".json": json_keys}.get(path.suffix)
    return read(path.read_text(encoding="utf-8")) if read else None


def output(command_line, release):
    """The keys or headings of what a command prints and of the files that it writes. It must exit with 0."""
    words = [word.replace("RELEASE", str(release)) for word in shlex.split(command_line)[1:]]
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        printed = run(*words)
        seen = {path.as_posix(): _written(path) for path in sorted(Path().rglob("*.*"))}
    if "json" in words:
        return seen | {"keys": json_keys(printed)}
    return seen | ({"headings": csv_headings(printed)} if "csv" in words else {})


@contextmanager
def served():
    """A client of a real `kb serve`."""
    command = [sys.executable, "-m", "kb", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=Path(kb.__file__).parents[1]) as server:
        try:
            address = re.search(r"http://\S+", server.stdout.readline())[0]
            with httpx.Client(base_url=address, timeout=120, trust_env=False, follow_redirects=True) as client:
                yield client
        finally:
            server.terminate()


def page(address, client):
    """The type of an answer, with its columns, or the fields of its forms, which shared addresses hold."""
    client.cookies.clear()
    answer = client.get(address).raise_for_status()
    media_type = answer.headers["content-type"].split(";")[0]
    if media_type == "application/json" and not address.startswith("/kb"):
        return {"keys": json_keys(answer.text)}
    if media_type == "application/json":
        return {"columns": answer.json()["columns"], "parameters": list(answer.json()["query"]["params"])}
    if media_type == "text/csv":
        return {"headings": csv_headings(answer.text)}
    if media_type.endswith("spreadsheetml.sheet"):
        return xlsx_headings(io.BytesIO(answer.content))
    fields = re.findall(r'<(?:input|select)\b[^>]*\bname="([^"]+)"', answer.text)
    is_form = re.fullmatch(r"/calc/[^/?]+", address)
    return {"type": media_type} | ({"fields": list(dict.fromkeys(fields))} if is_form else {})


class Export:
    """What `kb export` wrote. Its database is the one that the site serves."""

    def __init__(self, folder):
        self.folder = folder
        self.sheets = xlsx_headings(folder / "tractor-kb.xlsx")
        self.resources = {one["name"]: one for one in self.read("datapackage.json")["resources"]}
        self.queries = list(self.read("metadata.json")["databases"]["kb"]["queries"])

    def read(self, name):
        return json.loads((self.folder / name).read_text(encoding="utf-8"))

    def select(self, sql, *values):
        with closing(sqlite3.connect(self.folder / "kb.db")) as database:
            return database.execute(sql, values).fetchall()

    def file(self, name):
        assert (self.folder / name).stat().st_size

    def _primary_key(self, table):
        return [name for (name,) in self.select("select name from pragma_table_info(?) where pk order by pk", table)]

    def table(self, name):
        """Its columns in the database and, if it is a dataset, in the descriptor, the CSV file and the workbook."""
        columns = dict(self.select("select name, type from pragma_table_info(?)", name))
        seen = {"columns": list(columns), "primary key": " ".join(self._primary_key(name))}
        if name in self.resources:
            described = [field["name"] for field in self.resources[name]["schema"]["fields"]]
            headings = csv_headings((self.folder / self.resources[name]["path"]).read_text(encoding="utf-8"))
            seen["columns"] = [column for column in columns if column in described and column in headings]
            seen["headings of its sheet"] = self.sheets[name]
        return seen

    def keys(self, table):
        """The keys of its rows, grouped by all but their last part."""
        columns = " || '/' || ".join(f'"{name}"' for name in self._primary_key(table))
        grouped = {}
        for (key,) in self.select(f'select {columns} from "{table}" order by rowid'):
            start, slash, last = str(key).rpartition("/")
            grouped.setdefault(start + slash, []).append(last)
        return grouped


def _figure(value):
    if isinstance(value, list | tuple):
        return [_figure(item) for item in value]
    if hasattr(value, "m_as"):
        return {str(value.units): _figure(value.magnitude)}
    return float(f"{value:.8g}") if isinstance(value, float) else value


def _results(answer):
    assert not answer.get("error"), answer["error"]
    return {
        f"{name} [{entry['unit']}]".removesuffix(" []"): None if GROWING.search(name) else _figure(entry["value"])
        for name, entry in answer["results"].items()
    }


def variant(name, release):
    """The kind and keys of a case of variants.toml: the kind's example, with the changes that the table gives."""
    kind, title = name.split(": ")
    changes = tomllib.loads((release / "inputs/variants.toml").read_text(encoding="utf-8"))[kind][title]
    case = tomllib.loads((release / f"examples/{kind}.toml").read_text(encoding="utf-8")) | changes
    left_out = ["without", *changes.get("without", ())]
    return kind, {key: value for key, value in case.items() if key not in left_out}


def _as_workbook(table, path):
    book = openpyxl.Workbook()
    for row in csv.reader(io.StringIO(table.read_text(encoding="utf-8"))):
        book.active.append([float(cell) if re.fullmatch(r"-?[\d.]+", cell) else cell or None for cell in row])
    book.save(path)
    return path


def results(name, release):
    """The results of `KIND: TITLE` of variants.toml, or of the file `FOLDER/KIND.….SUFFIX`.

    A workbook is made from the CSV file of its name.
    """
    if ": " in name:
        return _results(kb.calculate(*variant(name, release)).as_json())
    path = release / name
    with tempfile.TemporaryDirectory() as folder:
        if path.suffix == ".xlsx":
            path = _as_workbook(path.with_suffix(".csv"), Path(folder, path.name))
        answer = json.loads(run("calc", path.name.split(".")[0], path, "--format", "json"))
    if isinstance(answer, dict):
        return _results(answer)
    return {f"row {place}": _results(row) for place, row in enumerate(answer, 1)}


@contextmanager
def own_data(release):
    kb.use_data(release / "inputs/own")
    try:
        yield
    finally:
        kb.use_data(None)


def figure(expression):
    """The value of an expression, or the results of the calculation that it gives."""
    found = _evaluated(expression)
    return _results(found.as_json()) if hasattr(found, "as_json") else _figure(found)
