"""Serves the site under a base URL. Inside this layer every address is written from the root, as `/fit`.

Datasette's own `base_url` setting doubles the prefix in some links, and leaves it out of others.
"""

import re
from contextvars import ContextVar
from urllib.parse import unquote

from datasette import Response

from kb.web.protocols import App, Event, Receive, Scope, Send

_prefix: ContextVar[str] = ContextVar("prefix", default="")
# A reader's text is escaped, so it never holds the bracket that opens a tag, or the quote that opens a value.
_TAG = re.compile(rb"<(?:a|link|form|button|input|img|script)\s[^<>]*>")
_BEFORE_ADDRESS_IN_HEADER = {b"location": rb"^", b"link": rb"<", b"set-cookie": rb"; Path="}


def public_path(path: str) -> str:
    """An address of the site as the reader must type it. Links and redirects get their prefix without this."""
    return _prefix.get() + path


def _prefixed(text: bytes, before_address: bytes, prefix: bytes) -> bytes:
    return re.sub(before_address + rb"(?=/(?!/))", lambda found: found[0] + prefix, text)


def _mounted_page(html: bytes, prefix: bytes, host: bytes) -> bytes:
    """Datasette's absolute links lose their host, which may be one that only the proxy can reach."""
    attribute = rb'\s(?:href|action|formaction|src)="'
    if prefix:
        html = _TAG.sub(lambda tag: _prefixed(tag[0], attribute, prefix), html)
    return re.sub(rb'( href=")https?://' + re.escape(host) + rb"(?=" + re.escape(prefix) + rb"/(?!/))", rb"\1", html)


def _sending_mounted(send: Send, prefix: bytes, host: bytes) -> Send:
    page: list[bytes] | None = None

    async def wrapped(event: Event) -> None:
        nonlocal page
        if event["type"] == "http.response.start":
            headers = [
                (name, _prefixed(value, before, prefix) if (before := _BEFORE_ADDRESS_IN_HEADER.get(name)) else value)
                for name, value in ((name.lower(), value) for name, value in event["headers"])
            ]
            named = dict(headers)
            if named.get(b"content-type", b"").startswith(b"text/html") and b"content-length" not in named:
                page = []  # only files, such as a sheet to save, state their length
            event = event | {"headers": headers}
        elif page is not None:
            page.append(event.get("body", b""))
            if event.get("more_body"):
                return
            event = event | {"body": _mounted_page(b"".join(page), prefix, host)}
        await send(event)

    return wrapped


def _without_prefix(scope: Scope, prefix: str) -> Scope:
    """A path that lacks the prefix is served as it is, since some proxies take the prefix off."""
    if not scope["path"].startswith(f"{unquote(prefix)}/"):
        return scope
    rest = scope["raw_path"].split(b"/", prefix.count("/") + 1)[-1]
    return scope | {"path": scope["path"].removeprefix(unquote(prefix)), "raw_path": b"/" + rest}


def _public_host(scope: Scope) -> bytes:
    headers: dict[bytes, bytes] = dict(scope["headers"])
    return (headers.get(b"x-forwarded-host") or headers.get(b"host", b"localhost")).split(b",")[0].strip()


def mounted(app: App, base_url: str) -> App:
    """`base_url` is percent-encoded, and begins and ends with a slash."""
    prefix = base_url.removesuffix("/")

    async def wrapped(scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await app(scope, receive, send)
        if scope["path"] == unquote(prefix):
            home = f"{base_url}?{scope['query_string'].decode('latin-1')}".removesuffix("?")
            await Response.redirect(home).asgi_send(send)
            return None
        host = _public_host(scope)
        headers = [*(header for header in scope["headers"] if header[0] != b"host"), (b"host", host)]
        token = _prefix.set(prefix)
        try:
            inner = _without_prefix(scope, prefix) | {"headers": headers}
            return await app(inner, receive, _sending_mounted(send, prefix.encode(), host))
        finally:
            _prefix.reset(token)

    return wrapped
