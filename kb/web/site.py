"""Makes the Datasette instance that `kb serve` runs."""

from pathlib import Path
from typing import Self
from urllib.parse import urljoin

from datasette.app import Datasette
from datasette.plugins import pm

from kb.language import LANGUAGES
from kb.publish.database import NAME, published_bytes
from kb.publish.metadata import metadata
from kb.web import plugin
from kb.web.protocols import App, Request
from kb.web.server.mounting import mounted, public_path
from kb.web.server.workers import in_threads
from kb.web.tables.database import MOST_ROWS, TIME_LIMIT_MS, HeldDatabase

_HERE = Path(__file__).parent
SETTINGS = {
    "sql_time_limit_ms": TIME_LIMIT_MS,
    "facet_time_limit_ms": 1000,
    "max_returned_rows": MOST_ROWS,
    # Datasette would stop a CSV at its limit and still call it good. Ours is checked before anything is sent.
    "max_csv_mb": 0,
    "default_page_size": 50,
    "default_facet_size": 40,
    "suggest_facets": False,
    # Language and units come from a cookie, so a browser must not reuse a page.
    "default_cache_ttl": 0,
}


class _FixedMetadata(dict[str, object]):
    """Datasette copies all its metadata for each table that it checks: a second for /kb. Ours never changes."""

    def __deepcopy__(self, memo: dict[int, object]) -> Self:
        return self


def _absolute_url(request: Request, path: str) -> str:
    """The address of a next page of JSON, or of a facet's choice."""
    return urljoin(request.url, public_path(path))


def create_app(language: str = LANGUAGES[0], base_url: str = "/") -> App:
    """The site, in `language` for readers who have chosen none and whose browser asks for none of ours.

    The plugin is registered here, not by an entry point, so it touches no other Datasette.
    """
    if not pm.is_registered(plugin):
        pm.register(plugin, name=plugin.NAME)
    # Where rich is installed, Datasette prints a long traceback for every 404 and refused query.
    vars(pm.get_plugin("datasette.handle_exception"))["rich"] = None
    datasette = Datasette(
        metadata=_FixedMetadata(metadata(), plugins={plugin.NAME: {"language": language}}),
        template_dir=str(_HERE / "templates"),
        static_mounts=[("static", str(_HERE / "static"))],
        settings=SETTINGS,
    )
    datasette.remove_database("_memory")  # which it makes when it is given no file
    datasette.add_database(HeldDatabase(datasette, published_bytes()), name=NAME)
    datasette.absolute_url = _absolute_url
    return in_threads(mounted(datasette.app(), base_url))
