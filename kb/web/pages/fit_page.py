"""The page of limits and fits."""

from kb.catalog.standards.fit_record import Fit
from kb.catalog.standards.fits import fit
from kb.catalog.standards.iso286 import Feature
from kb.drawing.svg import Drawing
from kb.errors import InputError
from kb.language import msg
from kb.machines.tolerance_zones import NamedZone, zones_drawing
from kb.web.presentation import system
from kb.web.protocols import Arguments
from kb.web.server.routing import Page, route

EXAMPLE = "50 H7/k6"


def _drawing(found: Fit) -> Drawing | None:
    labels = {line.key: line.label for line in found.lines_in(system())}
    sizes = {feature: one.size_mm for feature, one in found.measured.items()}
    named: dict[Feature, NamedZone] = {
        feature: NamedZone(labels[feature], zone, sizes.get(feature)) for feature, zone in found.zones.items()
    }
    caption = msg("Tolerance zones about the nominal size")
    return zones_drawing(named.get("hole"), named.get("shaft"), caption, system()) if named else None


def _fit(args: Arguments) -> Page:
    typed = {name: args.get(name, "").strip() for name in ("q", "hole", "shaft")}
    if not any(typed.values()):
        typed["q"] = EXAMPLE
    try:
        found = fit(typed["q"], hole=typed["hole"] or None, shaft=typed["shaft"] or None)
    except InputError as error:
        return Page("fit.html", {"typed": typed, "error": error}, 400)
    return Page("fit.html", {"typed": typed, "fit": found, "drawing": _drawing(found)})


ROUTES = [route("/fit", _fit)]
