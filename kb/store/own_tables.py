"""Finds and reads the tables of a user's own folder. Their files are only ever read."""

from collections.abc import Iterator
from difflib import get_close_matches
from pathlib import Path

from kb.errors import InputError, not_found
from kb.files.cells import Cell
from kb.files.decoding import STORED_CODE_PAGES
from kb.files.folders import SPARE_SUFFIXES, superseded, tables_in
from kb.files.headers import Column
from kb.files.names import REMARK_COLUMNS, plain_choice, plain_name
from kb.files.reader import read_sheets
from kb.files.spreadsheets import heading
from kb.files.tables import Table, table_in, text_of
from kb.language import Message, msg
from kb.store.dataset import Problem
from kb.store.models import MODELS
from kb.store.models.base import FieldSpec, Row
from kb.store.models.tractors import QUANTITIES
from kb.units.known import UNITS
from kb.units.numerals import TwoReadingsError

# The columns of each table that a user may add to, in the order in which the tables are read.
COLUMNS = {
    "sources": ("id", "short_title", "citation", "edition", "year", "url"),
    "bearings": (
        "designation",
        "source",
        "family",
        "bore",
        "outer_diameter",
        "width",
        "dynamic_rating",
        "static_rating",
        "mass",
        "contact_angle",
        "iso",
        "variant",
        "inner_ring_width",
        "outer_ring_width",
        "chamfer",
        "page",
        "note",
    ),
    "tractors": (
        "name",
        "source",
        "name_ru",
        "aliases",
        "running_gear",
        "engine_speed",
        "engine_torque",
        "rolling_radius",
        "description",
        "country",
        "maker",
        "first_year",
        "last_year",
        "engine",
        "engine_power",
        "mass",
        "forward_gears",
        "reverse_gears",
        "least_speed",
        "greatest_speed",
        "steering",
    ),
    "tractor_facts": ("tractor", "source", "quantity", "value", "scope", "note"),
    "gears": ("tractor", "source", "symbol", "teeth", "face_width", "addendum", "whole_depth"),
    "gear_trains": ("tractor", "source", "gear", "stages", "role", "speed", "figure_ratio"),
    "gear_pairs": (
        "tractor",
        "source",
        "name",
        "assembly",
        "driving",
        "driven",
        "module",
        "height_module",
        "diametral_pitch",
        "height_pitch",
        "pressure_angle",
        "centre_distance",
    ),
    "tooth_counts": ("tractor", "source", "part", "teeth", "part_number", "version", "page", "note"),
    "main_clutches": (
        *("tractor", "source", "name", "type", "mechanism", "linings", "driven_discs"),
        *("outer_diameter", "inner_diameter", "pto_disc_diameter", "disc_thickness", "worn_disc_thickness"),
        *("pressure_springs", "belleville_springs", "rubber_dampers", "release_levers", "note"),
    ),
    "steering_clutches": (
        *("tractor", "source", "type", "friction_faces", "outer_radius", "inner_radius", "clamp_force", "springs"),
        *("outer_coils", "inner_coils", "outer_wire", "inner_wire", "outer_spring_diameter", "inner_spring_diameter"),
    ),
    "tractor_bearings": ("tractor", "source", "place", "designation", "system", "count", "note"),
}
# A column that is read in place of dynamic_rating, and is in no template.
C90 = "dynamic_rating_c90"
_RATINGS = frozenset({C90, "dynamic_rating", "static_rating"})


def _specs(dataset: str) -> dict[str, FieldSpec]:
    specs = {spec.name: spec for spec in MODELS[dataset].specs()}
    return {name: specs[name] for name in COLUMNS[dataset]}


def template(dataset: str) -> list[str]:
    """The header of a blank table."""
    return [heading(name, spec.about.unit) for name, spec in _specs(dataset).items()]


def own_files(folder: Path, doubts: list[Problem]) -> dict[str, Path]:
    """The file of each dataset that the folder holds."""
    found: dict[str, Path] = {}
    paths = [path for path in tables_in(folder) if not path.name.startswith((".", "~$"))]
    preferred = superseded(paths)
    for path in paths:
        name = plain_name(path.stem)
        if name not in COLUMNS:
            if near := get_close_matches(name, COLUMNS, n=1, cutoff=0.85):
                cause = msg("is not read; should it be {name}?", name=near[0] + path.suffix)
                if path.suffix.lower() not in SPARE_SUFFIXES:
                    raise InputError(cause, path.name)
                doubts.append(Problem(path.name, 0, cause))
        elif path in preferred:
            doubts.append(
                Problem(path.name, 0, msg("is ignored, because {name} is read instead", name=preferred[path].name))
            )
        elif found.setdefault(name, path) != path:
            raise InputError(
                msg("and {name} contain the same dataset; keep only one of them", name=found[name].name), path.name
            )
    if not found:
        cause = msg(
            "{folder} has no table named {names}; `kb templates` writes them",
            folder=str(folder),
            names=", ".join(COLUMNS),
        )
        raise InputError(cause, "data")
    return found


def _value(table: Table, cell: Cell, column: Column, spec: FieldSpec) -> str | float:
    if spec.type is str:
        text = text_of(cell, column)
        return plain_choice(text) if spec.about.choices else text
    unit = UNITS[spec.about.unit]
    least = spec.about.usual[0] * unit.factor if spec.about.usual else 0
    return float(f"{table.number(cell, column, unit.kind, least, is_stored=True) / unit.factor:.12g}")


def _values(table: Table, cells: list[tuple[Cell, Column]], specs: dict[str, FieldSpec]) -> Row:
    """The value of a tractor's fact is read as the tractor's field of that kind is."""
    values: Row = {c.name: _value(table, cell, c, specs[c.name]) for cell, c in cells if c.name != "value"}
    if "quantity" in values:
        values["quantity"] = quantity = plain_name(str(values["quantity"]))
        if quantity not in QUANTITIES:
            raise not_found(msg("quantity"), quantity, QUANTITIES, "quantity")
        like = _specs("tractors").get("engine_power" if quantity.endswith("_power") else quantity, specs["value"])
        if QUANTITIES[quantity] is None and like.type is not str:
            like = specs["note"]
        for cell, column in cells:
            if column.name == "value":
                value = _value(table, cell, column, like)
                values |= {"text": value} if isinstance(value, str) else {"value": value, "unit": like.about.unit}
    return values


def _unambiguous_values(
    table: Table, cells: list[tuple[Cell, Column]], specs: dict[str, FieldSpec], notices: list[Message]
) -> Row | None:
    """Own data must always open, so a number with two readings is left out; and its row, if it needs that number."""
    try:
        return _values(table, cells, specs)
    except TwoReadingsError as error:
        name = str(error.field)
        rest = [(cell, column) for cell, column in cells if column.name != name]
        only_rated = name in _RATINGS and not any(c.name in _RATINGS or c.name == "family" for _, c in rest)
        if specs[name].required or name == "value" or only_rated:
            notices.append(msg("{cause}; the row is left out", cause=error.message))
            return None
        notices.append(msg("{cause}; the figure is left out", cause=error.message))
        return _unambiguous_values(table, rest, specs, notices)


def own_rows(path: Path, dataset: str, problems: list[Problem], doubts: list[Problem]) -> Iterator[tuple[int, Row]]:
    """The number of each row that can be read, and its values in the units of the dataset."""
    specs = _specs(dataset)
    if dataset == "bearings":
        specs[C90] = specs["dynamic_rating"]
    numeric = {name for name, spec in specs.items() if spec.type is not str}
    sheets = read_sheets(path, specs.__contains__, code_pages=STORED_CODE_PAGES)
    table = table_in(sheets, path.name, specs.__contains__, numeric.__contains__)
    for column in table.columns:
        if column.name not in specs and column.name not in REMARK_COLUMNS:
            raise not_found(msg("column"), column.name, specs, path.name)
    doubts += [Problem(path.name, 0, warning) for warning in table.warnings]
    for row in table.rows:
        try:
            if row.fault:
                raise InputError(row.fault)
            notices: list[Message] = []
            cells = [
                (cell, c) for cell, c in zip(row.cells, table.columns, strict=True) if cell != "" and c.name in specs
            ]
            values = _unambiguous_values(table, cells, specs, notices)
            doubts += [Problem(path.name, row.number, notice) for notice in notices]
            if values is not None:
                yield row.number, values
        except InputError as error:
            problems.append(Problem(path.name, row.number, error.message))
