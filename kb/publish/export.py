"""Writes a folder that holds one version of the data in every form."""

import json
from collections.abc import Sequence
from pathlib import Path

from kb.errors import InputError
from kb.files.atomic import write_whole, writing_to
from kb.files.spreadsheets import csv_bytes, heading, xlsx_bytes
from kb.language import LANGUAGES, msg, speaking
from kb.publish.database import NAME, published_bytes, table_rows
from kb.publish.markdown import reproduction_report
from kb.publish.metadata import metadata, published_version
from kb.publish.models import PUBLISHED
from kb.store import schemas
from kb.store.connection import own_folder
from kb.store.package import DESCRIPTOR

_DATABASE, _METADATA, _WORKBOOK, _REPORT = f"{NAME}.db", "metadata.json", "tractor-kb.xlsx", "reproduction.md"
_FILES = (_DATABASE, _METADATA, *(f"{name}.csv" for name in PUBLISHED), _WORKBOOK, _REPORT, DESCRIPTOR)


def _contents() -> dict[str, bytes]:
    version = published_version()
    tables = {name: table_rows(name) for name in PUBLISHED}
    files = {name: csv_bytes([[field for field, _ in columns], *rows]) for name, (columns, rows) in tables.items()}
    sheets: dict[str, list[Sequence[object]]] = {
        name: [[heading(*column) for column in columns], *rows] for name, (columns, rows) in tables.items()
    }
    package = schemas.package(version, {PUBLISHED[name]: content for name, content in files.items()}, derived=True)
    # The database is first, since it marks a folder as an export; the descriptor, which vouches for the rest, is last.
    return {
        _DATABASE: published_bytes(),
        # Datasette reads it in the locale's encoding, and only ASCII is the same in all of them.
        _METADATA: f"{json.dumps(metadata(), indent=2)}\n".encode("ascii"),
        **{f"{name}.csv": content for name, content in files.items()},
        _WORKBOOK: xlsx_bytes(sheets),
        _REPORT: reproduction_report(version).encode(),
        DESCRIPTOR: schemas.as_json(package).encode(),
    }


def export(folder: Path) -> list[str]:
    """Write the export, and give the names of its files. Only an earlier export is written over."""
    if (own := own_folder()) and folder.exists() and folder.samefile(own):
        raise InputError(msg("is your own data folder, which is never written to; choose another folder"), str(folder))
    with writing_to(folder):
        in_the_way = [name for name in _FILES if (folder / name).exists()]
    if in_the_way and _DATABASE not in in_the_way:
        raise InputError(
            msg("contains {file} but is not an earlier export; choose another folder", file=in_the_way[0]), str(folder)
        )
    with speaking(LANGUAGES[0]):  # one version has one export
        contents = _contents()
    with writing_to(folder):
        folder.mkdir(parents=True, exist_ok=True)
    for name, content in contents.items():
        write_whole(folder / name, content)
    return list(contents)
