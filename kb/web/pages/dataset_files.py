"""The datasets and the database, as files to download."""

from collections.abc import Sequence

from kb.errors import not_found
from kb.files.spreadsheets import csv_bytes, heading, xlsx_bytes
from kb.language import msg
from kb.publish.database import NAME, published_bytes, table_rows
from kb.publish.models import PUBLISHED
from kb.web.presentation import system
from kb.web.protocols import Arguments, Reply
from kb.web.server.routing import CSV, XLSX, attachment, route


def _download(args: Arguments, name: str, form: str) -> Reply:
    if name not in PUBLISHED:
        raise not_found(msg("table"), name, PUBLISHED)
    columns, body = table_rows(name, system())
    rows: list[Sequence[object]] = [[heading(*column) for column in columns], *body]
    if form == "csv":
        return attachment(csv_bytes(rows), f"{name}.csv", CSV)
    return attachment(xlsx_bytes({name: rows}), f"{name}.xlsx", XLSX)


ROUTES = [
    route(r"/download/(?P<name>\w+)\.(?P<form>csv|xlsx)", _download),
    route(rf"/{NAME}\.db", lambda args: attachment(published_bytes(), f"{NAME}.db", "application/octet-stream")),
]
