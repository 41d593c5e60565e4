"""The catalogue bearings that meet a duty."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Annotated

from kb.calc.bearing_life import running
from kb.calc.checks import Caution, cautions, require
from kb.calc.declare import Result, Together, formula, in_base, output, unrecorded
from kb.catalog.bearings.maker_rows import listed_name
from kb.catalog.bearings.ratings import source_id
from kb.catalog.bearings.record import Bearing, assemble
from kb.catalog.records import records
from kb.errors import InputError, not_found
from kb.language import msg, msg_n
from kb.machines.bearing_life import guards
from kb.machines.bearing_life.contact import CONTACT_ANGLE, Contact, contact_of
from kb.machines.bearing_life.duty import DUTY, Regime, Service, has_load, speeds_of, with_speeds
from kb.machines.bearing_life.methods import method_of
from kb.machines.bearing_life.named import RATING_SOURCE
from kb.machines.bearing_life.rated import BearingLife, Rated, rated_life
from kb.machines.bearing_life.speeds import too_fast
from kb.units.quantities import Number, QuantityLike

_MOST_NAMED = 5
MAX_CANDIDATES = 20
# These need a hardened shaft or a housing of their own, so they are no answer to a general question.
_BY_NAME_ONLY = {"needle-roller", "insert-ball"}


class Selection(Result):
    """The bearings, smallest first, and the life of each."""

    candidates: list[Bearing]
    lives: list[BearingLife]

    @property
    def designations(self) -> Annotated[list[str], output(msg("suitable bearings"), name="candidates")]:
        return [listed_name(bearing.as_dict()) for bearing in self.candidates]


def _contact(bearing: Bearing, duty: Sequence[Regime], contact_angle: QuantityLike | None) -> Contact:
    return contact_of(bearing, contact_angle) if has_load(duty, "axial_load") else Contact()


def candidate_life(
    bearing: Bearing, duty: Sequence[Regime], service: Service, contact_angle: QuantityLike | None
) -> BearingLife:
    """`contact_angle` serves only a bearing whose own is not on file."""
    rated = Rated(bearing.family, bearing.dynamic_rating, bearing.static_rating)
    return rated_life(rated, method_of(bearing), _contact(bearing, duty, contact_angle), duty, service)


def _meets(life: BearingLife, service: Service, required_turns: Number) -> bool:
    """Whether the method gives a life, and that and the static safety are as required."""
    is_safe = life.static_safety is None or life.static_safety >= in_base(service.required_static_safety)
    return bool(is_safe and life.life_revolutions is not None and in_base(life.life_revolutions) >= required_turns)


def _rated_by(among: Iterable[Bearing], rating_source: str) -> Iterator[Bearing]:
    """Those that the source rates, with its ratings."""
    among = list(among)
    source = source_id(rating_source, {rating.source_id for bearing in among for rating in bearing.ratings})
    if source not in records("sources"):
        raise not_found(msg("source"), rating_source, records("sources"), "rating_source")
    for bearing in among:
        if any(rating.source_id == source for rating in bearing.ratings):
            row = bearing.as_dict()
            if bearing.gost:
                version = row["designation"].removeprefix(row["id"]) or None
                yield assemble(records("bearings")[row["id"]], version, source)
            else:
                yield assemble(row, None, source)


def _kind_of_rating(bearing: Bearing) -> str | None:
    """The kind of the source whose printed ratings it has."""
    rating = bearing.rating
    if rating is None or rating.dynamic_newtons is None or rating.disputed or rating.basis == "inferred":
        return None
    return records("sources")[rating.source_id]["kind"]


def _is_basic(bearing: Bearing) -> bool:
    """Whether it is an open bearing with two rings. Its sealed, grooved and sleeved versions would only repeat it."""
    is_version = bearing.family == "deep-groove-ball" and bearing.variant != "open"
    is_version = is_version or bearing.variant in ("two seals", "two shields")
    return not (is_version or bearing.mounting or bearing.family in _BY_NAME_ONLY)


def _in_order_of_trial(among: Sequence[Bearing]) -> list[Bearing]:
    """The smallest first, but those that only a maker rates after the rest, and those with no GOST number last."""
    families = {bearing.family for bearing in among}
    is_named = len(families) == 1 and families <= _BY_NAME_ONLY
    tried = []
    for bearing in among:
        kind = _kind_of_rating(bearing)
        if kind and bearing.has_all_sizes and (kind == "user" or is_named or _is_basic(bearing)):
            tried.append(((kind == "maker") + (not bearing.gost), bearing.as_dict()["outer_diameter"], bearing))
    return [bearing for *_, bearing in sorted(tried, key=lambda entry: entry[:2])]


def _passed_over(
    lacking_angle: int, lacking_factors: int, lacking_safety: int, too_slow: Sequence[str]
) -> tuple[Caution, ...]:
    no_angle = msg_n(
        "{count} bearing was skipped, since its contact angle is not in the catalogue; give contact_angle",
        "{count} bearings were skipped, since their contact angle is not in the catalogue; give contact_angle",
        lacking_angle,
    )
    no_factors = msg_n(
        "{count} bearing was skipped, since the standard has no factors for an axial load on its design; to "
        "calculate it, give it as bearing, with the maker's e, x and y",
        "{count} bearings were skipped, since the standard has no factors for an axial load on their design; to "
        "calculate one, give it as bearing, with the maker's e, x and y",
        lacking_factors,
    )
    no_safety = msg_n(
        "{count} bearing was skipped, since no source gives its static rating",
        "{count} bearings were skipped, since no source gives their static rating",
        lacking_safety,
    )
    names = ", ".join([*too_slow[:_MOST_NAMED], *["…"] * (len(too_slow) > _MOST_NAMED)])
    return cautions(
        (lacking_angle > 0, no_angle),
        (lacking_factors > 0, no_factors),
        (lacking_safety > 0, no_safety),
        (
            bool(too_slow),
            msg(
                "these bearings reach the required life, but the speed is above their limiting speed: {names}",
                names=names,
            ),
        ),
    )


def _required_turns(duty: Sequence[Regime], service: Service) -> Number:
    """It checks the duty too, so that an error in a bearing's life only means that this bearing cannot carry it."""
    turns = service.required_turns(running(speeds_of(duty), [regime.share for regime in duty]).mean_speed)
    if turns is None:
        raise InputError(msg("is required to select bearings"), "required_life")
    is_loaded = has_load(duty, "radial_load") or has_load(duty, "axial_load")
    require(is_loaded, "radial_load", msg("the bearing carries no load, so its life is unlimited"))
    return turns


@formula
def select_bearings(
    among: Iterable[Bearing],
    duty: Annotated[Sequence[Regime], DUTY],
    service: Annotated[Service, Together()],
    *,
    contact_angle: Annotated[QuantityLike | None, CONTACT_ANGLE] = None,
    rating_source: Annotated[str | None, RATING_SOURCE] = None,
) -> Selection:
    """Up to 20 of the smallest bearings that last as long as `service` requires, each under its own X and Y.

    `contact_angle` serves those whose own is not on file. Disputed and inferred ratings are passed over.
    Those that only a maker rates fill the places that are left.
    With `rating_source`, only the bearings that it rates are tried, by its figures.

    >>> import kb
    >>> wanted = Service(required_life="10000 h")
    >>> found = select_bearings(kb.bearings("tapered roller", bore="80 mm"), [Regime("500 rpm", "45 kN")], wanted)
    >>> found.candidates[0].designation
    '7316А'
    """
    duty = with_speeds(duty, service)
    meeting: list[tuple[Bearing, BearingLife]] = []
    too_slow: list[str] = []
    lacking_angle = lacking_factors = lacking_safety = 0
    with unrecorded():
        turns = _required_turns(duty, service)
        service = replace(service, reliability=None, a1=service.reliability_factor)
        tried = _in_order_of_trial(list(among if rating_source is None else _rated_by(among, rating_source)))
        for bearing in tried:
            try:
                life = candidate_life(bearing, duty, service, contact_angle)
            except InputError as error:
                lacking_angle += error.field == "contact_angle"
                lacking_factors += error.cause is method_of(bearing).no_factors
                continue
            if not _meets(life, service, turns):
                continue
            if life.static_safety is None and service.asks_a_static_margin:
                lacking_safety += 1
                continue
            if too_fast(bearing, duty, service.lubricant):
                too_slow.append(bearing.designation)
                continue
            meeting.append((bearing, life))
            if len(meeting) == MAX_CANDIDATES:
                break
    meeting.sort(key=lambda found: found[0].outer_diameter.magnitude)
    candidates = [bearing for bearing, _ in meeting]
    warnings = _passed_over(lacking_angle, lacking_factors, lacking_safety, too_slow)
    inferred = ", ".join(one.designation for one in candidates if _contact(one, duty, contact_angle).inference)
    rates_none = msg(
        "{source} rates no bearing within these limits; choose another rating_source", source=rating_source
    )
    warnings += cautions((rating_source is not None and not tried, rates_none))
    warnings += cautions(
        (
            not (meeting or warnings),
            msg("no bearing with a known rating within these limits reaches the required life"),
        ),
        (bool(inferred), msg("the contact angle of {names} is inferred from other sources or sizes", names=inferred)),
    )
    if candidates and (least := candidates[0].dynamic_rating) is not None:
        warnings += guards.light_loads(duty, least)
    return Selection(candidates=candidates, lives=[life for _, life in meeting], warnings=warnings)
