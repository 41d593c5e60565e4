"""Reads the address of a table or a query before Datasette does, which would misread it or fail on it."""

import json
import re
from urllib.parse import parse_qsl, urlencode

from datasette import Request
from datasette.handle_exception import handle_exception
from datasette.utils import tilde_decode

from kb.errors import InputError, quoted
from kb.language import msg
from kb.publish.database import NAME
from kb.publish.queries import QUERIES
from kb.web.protocols import App, Pairs, Receive, Scope, Send, Site
from kb.web.queries.saved_queries import with_stored_parameters
from kb.web.server.mounting import public_path
from kb.web.tables.database import Refusal, paged_table
from kb.web.tables.filters import with_stored_values

_ADDRESS = re.compile(rf"/{NAME}(?:/(?P<name>[^/.]+))?(?:\.(?P<form>\w+))?")
_WHOLE_NUMBERS = ("_timelimit", "_ttl", "_facet_size")


def _is_through(text: str) -> bool:
    try:
        through = json.loads(text)
    except (ValueError, RecursionError):
        return False
    return isinstance(through, dict) and all(
        isinstance(through.get(name), str | int | float if name == "value" else str)
        for name in ("table", "column", "value")
    )


def _check_options(pairs: Pairs) -> None:
    for name, text in pairs:
        if name in _WHOLE_NUMBERS and not re.fullmatch(r"[0-9]{0,9}" + "|max" * (name == "_facet_size"), text):
            raise InputError(msg("{text} is not a whole number", text=quoted(text)), name)
        if name == "_through" and not _is_through(text):
            raise InputError(msg("needs a JSON object with a table, a column and a value"), name)


def _for_datasette(name: str | None, form: str | None, pairs: Pairs) -> Pairs:
    _check_options(pairs)
    if name in QUERIES:
        return with_stored_parameters(QUERIES[name], pairs)
    if name:
        return with_stored_values(name, pairs)
    given = dict(reversed(pairs))
    wants_rows = "_shape" in given if form == "json" else form not in (None, "db")
    if wants_rows and not given.get("sql"):
        raise InputError(
            msg(
                "There is no query to download. Give one as ?sql=, or name a table, as in {address}.",
                address=public_path("/kb/gears.csv"),
            )
        )
    return pairs


def with_read_arguments(app: App, site: Site) -> App:
    """Datasette gets stored units and codes. The arguments as they came are kept in the scope, for the page's form."""

    async def wrapped(scope: Scope, receive: Receive, send: Send) -> None:
        address = _ADDRESS.fullmatch(scope.get("path", ""))
        if address is None:
            return await app(scope, receive, send)
        name = address["name"] and tilde_decode(address["name"])
        given = parse_qsl(scope["query_string"].decode(errors="replace"), keep_blank_values=True)
        try:
            pairs = _for_datasette(name, address["form"], given)
        except InputError as error:
            await site.invoke_startup()
            reply = await handle_exception(site, Request(scope, receive), Refusal(error.message))()
            await reply.asgi_send(send)
            return None
        token = paged_table.set(None if name in QUERIES else name)
        try:
            return await app(scope | {"query_string": urlencode(pairs).encode(), "as_typed": given}, receive, send)
        finally:
            paged_table.reset(token)

    return wrapped
