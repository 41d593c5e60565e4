"""A bearing that a user names, with all that they should be told of it."""

from kb.calc.checks import Caution, cautions
from kb.calc.declare import in_base, key
from kb.catalog.bearings.record import Bearing
from kb.catalog.lookup import read_bearing
from kb.designations.spelling import System
from kb.errors import InputError
from kb.language import joined, msg
from kb.machines.bearing_life.methods import rolling_element
from kb.units.quantities import QuantityLike

BEARING = key(msg("bearing"), "7316А", msg("a designation from the catalogue"), in_example=True)
SYSTEM = key(
    msg("designation system"),
    "iso",
    msg("needed when a number means one bearing in GOST and another in ISO"),
    names={"gost": msg("GOST"), "iso": "ISO"},
    usual=True,
)
RATING_SOURCE = key(
    msg("source of the ratings"),
    "epk",
    msg("a maker such as epk, or your own source; default: yours, then a GOST number's standard, then a maker"),
)
# An inch size may be rounded to a tenth of a millimetre.
_SAME_SIZE_MM = 0.051


def named_bearing(
    bearing: Bearing | str, field: str, system: System | None, rating_source: str | None
) -> tuple[Bearing, list[Caution]]:
    if isinstance(bearing, Bearing):
        return bearing, [Caution(text) for text in bearing.warnings]
    try:
        found, remarks, _ = read_bearing(bearing, system, rating_source)
    except InputError as error:
        if error.field == "designation":
            error.point_to(field)
        raise
    if found.mates and found.why_unrated:
        raise InputError(found.why_unrated, field)
    return found, [Caution(text) for text in (*found.warnings, *remarks)]


def other_bore(found: Bearing, shaft_diameter: QuantityLike) -> tuple[Caution, ...]:
    bore, shaft = (float(in_base(size)) * 1e3 for size in (found.bore, shaft_diameter))
    text = msg(
        "the bearing's bore is {bore:g} mm, but the shaft is {shaft:g} mm; choose a bearing of that bore, or "
        "change the shaft",
        bore=bore,
        shaft=shaft,
    )
    return cautions((abs(bore - shaft) > _SAME_SIZE_MM, text))


def rating_doubts(found: Bearing) -> tuple[Caution, ...]:
    """The warnings of its rating. A bearing that has no life or no sound rating is refused."""
    rolling_element(found.family, "bearing")
    rating, names = found.rating, {"name": found.designation, "family": found.family}
    if found.why_unrated:
        instead = msg(
            'Instead of a designation, you can give family = "{family}" and dynamic_rating.', family=found.family
        )
        raise InputError(joined(" ", (found.why_unrated, instead, *found.warnings)), "bearing")
    if rating is None or rating.dynamic_newtons is None:
        cause = msg(
            'no source gives a dynamic rating for {name}; instead of the designation, give family = "{family}" and '
            "dynamic_rating",
            **names,
        )
        raise InputError(joined("; ", (cause, *found.warnings)), "bearing")
    if rating.disputed:
        cause = msg(
            "the ratings of {name} in {source} are disputed; choose another rating_source, or instead of the "
            'designation give family = "{family}", dynamic_rating and static_rating',
            source=rating.source,
            **names,
        )
        raise InputError(joined("; ", (cause, *found.warnings)), "bearing")
    warnings = cautions((rating.provisional, msg("the standard marks this bearing's ratings as approximate")))
    if caveat := rating.caveat:
        warnings += (Caution(caveat),)
    return warnings
