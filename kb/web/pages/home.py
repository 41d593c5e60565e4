"""The home page, and the list of errata."""

from kb.cases.registry import by_subject
from kb.catalog.tractors.coverage import coverage
from kb.publish.lookups import LOOKUPS
from kb.web.protocols import Arguments
from kb.web.server.routing import Page, route


def _home(args: Arguments) -> Page:
    return Page("home.html", {"lookups": LOOKUPS, "subjects": by_subject(), "coverage": coverage()})


ROUTES = [
    route("/", _home),
    route("/errata", lambda args: Page("errata.html", {})),
]
