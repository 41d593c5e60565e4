"""The pages of splines, seals and the parts for a shaft."""

from collections.abc import Callable, Mapping, Sequence
from urllib.parse import urlencode

from markupsafe import Markup

from kb.catalog.display import Fact
from kb.catalog.standards.facts import summaries
from kb.catalog.standards.seals import Seal, seal
from kb.catalog.standards.shaft_parts import ShaftParts, shaft_parts
from kb.catalog.standards.splines.lookup import spline
from kb.catalog.standards.splines.record import Spline
from kb.drawing.canvas import Size
from kb.drawing.marks import Value
from kb.drawing.mechanisms.keys_and_splines import keyed_shaft, straight_spline
from kb.errors import InputError, NotFoundError
from kb.language import msg
from kb.units.kinds import LENGTH
from kb.web.decimal_commas import with_settled_commas
from kb.web.pages.questions import SWITCHED, question
from kb.web.presentation import system
from kb.web.protocols import Arguments
from kb.web.server.routing import Page, route
from kb.web.unit_advice import naming_units

Typed = Mapping[str, str]
Context = dict[str, object]
SPLINE_READINGS = ("teeth", "outer_diameter", "inner_diameter", "width", "part")


def _size(letter: str, size_mm: float, classes: str = "") -> Size:
    return Size(size_mm, Value(letter, f"{Fact('', '', size_mm, 'mm').text_in(system())} {classes}".strip()))


def _spline_drawing(found: Spline) -> Markup | None:
    if not (found.inner_diameter_mm and found.width_mm):
        return None
    classes = {each.size: "/".join(zone.name for zone in (each.hub, each.shaft) if zone) for each in found.limits}
    return straight_spline(
        found.teeth,
        _size("D", found.outer_diameter_mm, classes.get("D", "")),
        _size("d", found.inner_diameter_mm, classes.get("d", "")),
        _size("b", found.width_mm, classes.get("b", "")),
        found.row["chamfer"] if found.row else 0,
        msg("The shaft in its hub, to scale and at the nominal sizes."),
    )


def _key_drawing(found: ShaftParts) -> Markup | None:
    if (key := found.key) is None:
        return None
    section = _size("b", key.width_mm), _size("h", key.height_mm), _size("t_1", key.shaft_depth_mm)
    return keyed_shaft(_size("d", found.diameter_mm), *section, msg("The shaft and its key, to scale."))


def address_of(part: Seal | Spline) -> str | None:
    """The page of a seal or a spline. A power take-off has no designation to be asked by."""
    if isinstance(part, Seal):
        return f"/seal?{urlencode({'q': part.designation})}"
    return None if part.family == "pto" else f"/spline?{urlencode({'q': part.designation})}"


def _splines(typed: Typed) -> Context:
    readings = {name: with_settled_commas(typed[name]) or None for name in SPLINE_READINGS}
    found = spline(typed["q"] or None, **readings)
    if len(found) > 1 and not found[0].readings:
        return {"others": found}
    best = found[0]
    strength = f"/calc/straight-spline?{urlencode({'spline': best.designation})}" if best.width_mm else None
    return {"best": best, "others": found[1:], "drawing": _spline_drawing(best), "strength": strength}


def _seals(typed: Typed) -> Context:
    found = seal(typed["q"])
    return {"others": found} if found[1:] else {"best": found[0]}


def _shaft_parts(typed: Typed) -> Context:
    found = shaft_parts(with_settled_commas(typed["diameter"]), with_settled_commas(typed["housing"]) or None)
    strength = f"/calc/parallel-key?{urlencode({'shaft_diameter': f'{found.diameter_mm:g} mm'})}"
    return {"found": found, "drawing": _key_drawing(found), "strength": strength}


def _page(
    template: str, ways: Mapping[str, Sequence[str]], answer: Callable[[Typed], Context]
) -> Callable[[Arguments], Page]:
    """A form, with its answer or its refusal under it."""

    def page(args: Arguments) -> Page:
        way, typed = question(args, ways)
        # An address of its own may ask in two ways at once, as whether readings fit a designation.
        unasked = (box for other in ways if other != way and args.get(SWITCHED) for box in ways[other])
        asked = typed | dict.fromkeys(unasked, "")
        context: Context = {"typed": typed, "way": way, "address_of": address_of, "summaries": summaries}
        try:
            with naming_units(LENGTH):
                return Page(template, context | (answer(asked) if way else {}))
        except InputError as error:
            return Page(template, context | {"error": error}, 404 if isinstance(error, NotFoundError) else 400)

    return page


ROUTES = [
    route("/spline", _page("spline.html", {"designation": ("q",), "readings": SPLINE_READINGS}, _splines)),
    route("/seal", _page("seal.html", {"designation": ("q",)}, _seals)),
    route("/shaft-parts", _page("shaft_parts.html", {"sizes": ("diameter", "housing")}, _shaft_parts)),
]
