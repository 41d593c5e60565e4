"""The bearings of a shaft over all the gears: the lives of those that are named, or a choice."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from kb.calc.checks import Caution, cautions, each_row, errors_of, require
from kb.calc.declare import in_base
from kb.catalog.bearings.ratings import source_id
from kb.catalog.bearings.record import Bearing
from kb.catalog.bearings.selection import bearings, families_named
from kb.errors import InputError
from kb.language import Message, msg
from kb.machines.bearing_life import BearingLife, Regime, Service, bearing_life
from kb.machines.bearing_life.methods import lets_the_shaft_slide, method_of
from kb.machines.bearing_life.named import named_bearing
from kb.machines.bearing_selection import select_bearings
from kb.machines.driveline.results import LoadedShaft, SupportBearing
from kb.machines.driveline.shaft_layout import PlacedShaft, Shaft, length
from kb.machines.tapered_pair import tapered_pair
from kb.units import kinds as k
from kb.units.quantities import Number, Quantity, from_base

# Under a radial load these push along the shaft, so each one's load depends on the other.
_OPPOSED = ("tapered-roller", "angular-contact-ball")
_USUAL = ("deep-groove-ball", "cylindrical-roller")
_NO_FACTORS = msg(
    "the life is left out, since we have no factors for its axial load; enter its loads in bearing-life, with "
    "contact_angle or the maker's e, x and y"
)
_NO_SHARE = msg("the life is left out: no gear with a share of the time loads this bearing")
_NO_FORCE = from_base(0.0, k.FORCE)
# What binary arithmetic leaves of a zero reaction, in newtons; and the rounding of an inch bore, in metres.
_NOISE, _SAME_BORE = 1e-6, 1e-4


def _axial_loads(shaft: Shaft, named: Sequence[Bearing], loaded: LoadedShaft) -> Sequence[Quantity]:
    thrust: Quantity = _NO_FORCE if loaded.thrust is None else loaded.thrust
    if any(bearing.family in _OPPOSED for bearing in named):
        cause = msg(
            "single-row tapered and angular-contact bearings can be calculated here only as two opposed tapered "
            "bearings; leave bearings out, and enter the reactions in bearing-life"
        )
        require([bearing.family for bearing in named] == ["tapered-roller"] * 2, "bearings", cause)
        needed = msg("is required for two tapered bearings under thrust")
        require(loaded.thrust is None or shaft.mounting is not None, "mounting", needed)
        on_second = -thrust if shaft.mounting == "back-to-back" else thrust
        return tapered_pair(named, loaded.reactions, on_second).axial_loads
    loads = [_NO_FORCE] * len(loaded.reactions)
    if loaded.thrust is not None:
        number = int(in_base(shaft.locating_support) or 0)
        needed = msg("must be the number of the support that takes the bevel wheel's thrust")
        require(1 <= number <= len(loads), "locating_support", needed)
        loads[number - 1] = from_base(abs(float(in_base(thrust))), k.FORCE)
    return loads


def _duties(
    shaft: Shaft, named: Sequence[Bearing], in_gears: Mapping[str, LoadedShaft], shares: Mapping[str, Number]
) -> Iterator[list[Regime]]:
    """Of each support. A shaft that idles does its bearings no damage, so for that time it is taken to be at rest."""
    axial = {gear: _axial_loads(shaft, named, loaded) for gear, loaded in in_gears.items()}
    idle = sum(share for gear, share in shares.items() if gear not in in_gears)
    for place in range(len(shaft.supports)):
        duty = [
            Regime(loaded.speed, loaded.reactions[place], axial[gear][place], shares.get(gear, 0.0))
            for gear, loaded in in_gears.items()
        ]
        yield duty + [Regime("0 rpm", _NO_FORCE, _NO_FORCE, idle)] * bool(idle)


def _has_load(regime: Regime) -> bool:
    return bool(in_base(regime.radial_load) + in_base(regime.axial_load) > _NOISE)


def _rated(life: BearingLife, duty: Sequence[Regime], candidates: Sequence[str] | None = None) -> SupportBearing:
    loads = zip(life.regime_loads or (), duty, strict=False)
    running = [in_base(load) for load, one in loads if load is not None and in_base(one.share) > 0]
    rating, limit, top = in_base(life.dynamic_rating), in_base(life.limiting_speed), in_base(life.top_speed)
    return SupportBearing.from_base(
        bearing=life.bearing.written if life.bearing else None,
        rating_source=life.bearing.rating_source if life.bearing else None,
        dynamic_rating=life.dynamic_rating,
        life_hours=life.life_hours,
        static_safety=life.static_safety,
        load_ratio=None if rating is None else max((load / rating for load in running), default=None),
        speed_ratio=None if limit is None or top is None else top / limit,
        bearings_found=None if candidates is None else len(candidates),
        candidates=tuple(candidates or ()),
        life=life,
        duty=tuple(duty),
        warnings=life.warnings,
    )


def _named(bearing: Bearing, duty: Sequence[Regime], service: Service) -> SupportBearing:
    """One that is not rated costs its own life, and not the whole case."""
    if bearing.dynamic_rating is None:
        reason = bearing.why_unrated or msg("We have no dynamic rating for {name}.", name=bearing.written)
        text = msg("the life is left out. {reason} A rating can also be given in your own data.", reason=reason)
        return SupportBearing(bearing=bearing.written, duty=tuple(duty), warnings=(Caution(text),))
    try:
        return _rated(bearing_life(bearing, duty, service), duty)
    except InputError as error:
        if error.field == "contact_angle" or error.cause is method_of(bearing).no_factors:
            return SupportBearing(bearing=bearing.written, duty=tuple(duty), warnings=(Caution(_NO_FACTORS),))
        if error.field == "bearing":
            error.point_to("bearings")
        raise


def _with_no_share(bearing: Bearing, duty: Sequence[Regime], service: Service) -> SupportBearing:
    """One that only gears with no share of the time load has no life, but it must still carry their loads."""
    loaded = [one for one in duty if _has_load(one)]
    evenly = [one._replace(share=1 / len(loaded)) for one in loaded]
    found = _named(bearing, evenly, replace(service, required_life=None))
    warnings = (Caution(_NO_SHARE), *found.warnings)
    return replace(found, life_hours=None, load_ratio=None, life=None, duty=tuple(duty), warnings=warnings)


def _chosen(
    shaft: Shaft, bore: Quantity, duty: Sequence[Regime], service: Service, usual: Sequence[str] = _USUAL
) -> SupportBearing:
    among = bearings(shaft.bearing_family, bore=bore, rated=True)
    usable = [one for one in among if (one.family not in _OPPOSED if shaft.bearing_family else one.family in usual)]
    cause = msg(
        "single-row tapered and angular-contact bearings are not selected automatically, since each loads the "
        "other; give their designations"
    )
    require(bool(usable or not among or not shaft.bearing_family), "bearing_family", cause)
    found = select_bearings(usable, duty, service, rating_source=shaft.rating_source)
    if not found.candidates:
        return SupportBearing(bearings_found=0, duty=tuple(duty), warnings=found.warnings)
    return _rated(bearing_life(found.candidates[0], duty, service), duty, found.designations)


def _with_warning(found: Sequence[SupportBearing], text: Message) -> list[SupportBearing]:
    """A warning of them all stands once, at the first support."""
    first, *rest = found
    return [replace(first, warnings=(*first.warnings, Caution(text))), *rest]


def _held_endwise(shaft: Shaft, chosen: list[SupportBearing], service: Service) -> list[SupportBearing]:
    """Plain rollers let a shaft slide, so one of them gives way to a ball bearing of its bore, if any lasts."""
    found = [one.life.bearing if one.life else None for one in chosen]
    if not all(bearing and bearing.family == "cylindrical-roller" for bearing in found):
        return chosen
    for place, bearing in enumerate(filter(None, found)):
        ball = _chosen(shaft, bearing.bore, chosen[place].duty, service, usual=("deep-groove-ball",))
        if ball.life:
            return [*chosen[:place], ball, *chosen[place + 1 :]]
    slides = msg(
        "no ball bearing reaches the required life here, so nothing locates the shaft axially; give the "
        "designations of its bearings"
    )
    return _with_warning(chosen, slides)


def bearings_of(
    shaft: PlacedShaft, in_gears: Mapping[str, LoadedShaft], shares: Mapping[str, Number], service: Service
) -> list[SupportBearing]:
    """One for each support. Without names, the smallest that last and that hold the shaft endwise are chosen."""
    found = list(_at_each_support(shaft, in_gears, shares, service))
    if not (shaft.given.bearings or shaft.given.bearing_family):
        return _held_endwise(shaft.given, found, service)
    if all(one.life and one.life.bearing and lets_the_shaft_slide(one.life.bearing) for one in found):
        slides = msg("no bearing of this shaft takes an axial load; give bearings that locate the shaft axially")
        return _with_warning(found, slides)
    return found


def _require_one_for_each_support(shaft: Shaft) -> None:
    if shaft.supports[1:]:  # or else the mistake is theirs
        require(len(shaft.bearings) in (0, len(shaft.supports)), "bearings", msg("needs one for each support"))


def _require_names_or_a_choice(shaft: Shaft) -> None:
    if shaft.bearings and (shaft.bearing_family or shaft.bearing_bore is not None):
        raise InputError(msg("cannot be given together with {other}", other="bearing_family, bearing_bore"), "bearings")


def _is_rated_by(bearing: Bearing, source: str) -> bool:
    sources = [rating.source_id for rating in bearing.ratings]
    return source_id(source, sources) in sources


def _read_bearings(shaft: Shaft) -> list[tuple[Bearing, list[Caution]]]:
    """Its `rating_source` serves those that it rates, and is refused if it rates none."""
    read = each_row(shaft.bearings, lambda name: named_bearing(name, "bearings", shaft.system, None))
    if (source := shaft.rating_source) is None:
        return read
    are_rated = [_is_rated_by(bearing, source) for bearing, _ in read]
    return [
        named_bearing(name, "bearings", shaft.system, source) if is_rated or not any(are_rated) else by_default
        for name, is_rated, by_default in zip(shaft.bearings, are_rated, read, strict=True)
    ]


def _require_a_known_family(shaft: Shaft) -> None:
    try:
        if shaft.bearing_family:
            families_named(shaft.bearing_family)
    except InputError as error:
        error.point_to("bearing_family")
        raise


def require_sound_bearings(shaft: Shaft) -> None:
    """Refuses all that is wrong with them before any load is known."""
    checks = _require_one_for_each_support, _require_names_or_a_choice, _read_bearings, _require_a_known_family
    with errors_of(f"shafts.{shaft.name}"):
        each_row(checks, lambda check: check(shaft))


def _at_each_support(
    shaft: PlacedShaft, in_gears: Mapping[str, LoadedShaft], shares: Mapping[str, Number], service: Service
) -> Iterator[SupportBearing]:
    given = shaft.given
    read = _read_bearings(given)
    named = [bearing for bearing, _ in read]
    for place, duty in enumerate(_duties(given, named, in_gears, shares)):
        diameter = shaft.diameter_at(shaft.supports[place])
        bore = diameter if given.bearing_bore is None else in_base(given.bearing_bore)
        has_life = any(_has_load(one) for one in duty if in_base(one.share))
        if named and any(map(_has_load, duty)):
            found = (_named if has_life else _with_no_share)(named[place], duty, service)
            is_loose = diameter is not None and in_base(named[place].bore) > diameter + _SAME_BORE
            loose = cautions((is_loose, msg("its bore is larger than the shaft's diameter there")))
            yield replace(found, warnings=(*read[place][1], *found.warnings, *loose))
        elif not has_life:
            yield SupportBearing(warnings=(Caution(_NO_SHARE),))
        elif bore is None:
            yield SupportBearing(warnings=(Caution(msg("no bearing is selected: give diameter or bearing_bore")),))
        else:
            yield _chosen(given, length(float(bore)), duty, service)
