"""kb serve."""

import errno
import os
import re
import socket
from contextlib import suppress
from ipaddress import ip_address
from urllib.parse import quote, unquote

import click

from kb.cli.options import data_option, language_option
from kb.cli.output import print_line, print_note
from kb.errors import InputError, quoted
from kb.language import current_language, msg


def read_base_url(typed: str) -> str:
    """The path of the site, percent-encoded and with both its slashes.

    >>> read_base_url("tools/kb"), read_base_url("/")
    ('/tools/kb/', '/')
    """
    path = unquote(typed).strip().strip("/")
    if path and not all(re.fullmatch(r"[\w.~-]+", part) and part.strip(".") for part in path.split("/")):
        cause = msg(
            "{text} is not a path such as /tools/kb/. Give it without the host, in letters, digits and - _ . ~",
            text=quoted(typed),
        )
        raise InputError(cause, "base-url")
    return quote(f"/{path}/") if path else "/"


def _listen(host: str, port: int) -> socket.socket:
    try:
        found = socket.getaddrinfo(host.strip().strip("[]"), port, type=socket.SOCK_STREAM)
        # A name of both an IPv4 and an IPv6 address, such as localhost, takes the one that every client can reach.
        family, *_, address = min(found, key=lambda each: each[0] != socket.AF_INET)
        return socket.create_server(address, family=family)
    except (OSError, UnicodeError) as error:
        raise _cannot_listen(error, host, port) from None


def _cannot_listen(error: OSError | UnicodeError, host: str, port: int) -> InputError:
    if isinstance(error, socket.gaierror | UnicodeError) or error.errno in (errno.EADDRNOTAVAIL, errno.EAFNOSUPPORT):
        cause = msg(
            "{host} is not a name or an address of this computer. Give one without a port, or 0.0.0.0 for all of them",
            host=quoted(host),
        )
        return InputError(cause, "host")
    if error.errno == errno.EADDRINUSE:
        return InputError(msg("{port} is already in use; choose another with --port", port=port), "port")
    reason = os.strerror(error.errno or 0)
    return InputError(
        msg("{port} cannot be used: {reason}; choose another with --port", port=port, reason=reason), "port"
    )


def site_address(host: str, port: int, base_url: str) -> str:
    """What to type in a browser. 0.0.0.0 is not an address to visit, so the computer's name stands for it.

    >>> site_address("::1", 8001, "/kb/")
    'http://[::1]:8001/kb/'
    """
    name = socket.gethostname() if ip_address(host).is_unspecified else host
    return f"http://{f'[{name}]' if ':' in name else name}:{port}{base_url}"


@click.command()
@click.option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    metavar="ADDRESS",
    help=msg("The address to listen on. 0.0.0.0 opens the site to your network."),
)
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8001, show_default=True, help=msg("0 takes any free port.")
)
@click.option(
    "--base-url", default="/", metavar="/PATH/", help=msg("Serve the site under this path, as behind a proxy.")
)
@data_option
@language_option
def serve(host: str, port: int, base_url: str) -> None:
    """Serve the reference site, read-only."""
    base_url = read_base_url(base_url)
    # The port is taken first, so that a busy one is reported before the database is built.
    with _listen(host, port) as listener:
        import uvicorn

        from kb.web.server.workers import share_interpreter
        from kb.web.site import create_app

        app = create_app(current_language(), base_url)
        share_interpreter()
        host, port, *_ = listener.getsockname()
        print_line(msg("Serving {address} (Ctrl+C stops it)", address=site_address(host, port, base_url)))
        if not ip_address(host).is_loopback:
            print_note(msg("The site has no password: anyone who can reach it can read it, with your own data."))
        # Asyncio turns off Nagle's delay only on sockets that name their protocol, which this one does not.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        config = uvicorn.Config(app, log_level="warning", lifespan="on", h11_max_incomplete_event_size=2**18)
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run(sockets=[listener])
