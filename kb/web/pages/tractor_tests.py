"""The Nebraska tests of a make or a model."""

from kb.catalog.tractors import lookup
from kb.web.protocols import Arguments
from kb.web.server.routing import Page, route


def _tests(args: Arguments) -> Page:
    name = args.get("q", "").strip()
    return Page("tractor_tests.html", {"name": name, "tests": lookup.tractor_tests(name) if name else []})


ROUTES = [route("/tractor-tests", _tests)]
