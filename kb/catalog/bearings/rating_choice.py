"""Which rating is that of the bearing that was named, and why there may be none."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from kb.catalog.bearings.maker_notes import maker_ratings, why_a_ring_is_unrated
from kb.catalog.bearings.maker_rows import is_makers
from kb.catalog.bearings.ratings import Rating, inferred_from, ratings_of, source_id
from kb.catalog.bearings.rows import gost_row, has_rated_version, iso_rows, number_of
from kb.catalog.citations import source_row
from kb.designations import designs
from kb.designations.gost import gost_reading
from kb.designations.reinforced import AS_REINFORCED, reinforced_names
from kb.errors import NotFoundError, not_found
from kb.language import Message, joined, msg

if TYPE_CHECKING:
    from kb.catalog.bearings.reading_record import Reading
    from kb.designations.iso import IsoDesignation
    from kb.store.rows import BearingRow

# GOST's suffixes for parts of stainless steel, and of rarely used materials such as ceramics.
_OTHER_MATERIALS = ("Ю", "Я")
# These leave the rolling elements and the raceways as they are.
_OUTWARD: designs.Features = designs.CLOSURES | {"groove", "tapered bore"}


class RatingChoice(NamedTuple):
    """All the `ratings` that `rating_source` can pick, and the one that is `used`; or else the `reason` for none."""

    ratings: tuple[Rating, ...] = ()
    used: Rating | None = None
    reason: Message | None = None


def _kind(rating: Rating) -> str:
    return source_row(rating.source_id)["kind"]


def _sizes(row: BearingRow) -> tuple[float, float, float]:
    return row["bore"], row["outer_diameter"], row["width"]


def _is_of_another_material(reading: Reading) -> bool:
    if reading.iso:
        return reading.iso.is_stainless
    code = gost_reading(reading.asked) if reading.asked and reading.asked != reading.name else None
    marked = {suffix[0] for suffix in code.suffixes} if code else set()
    return any(letter in marked and letter not in reading.row["id"] for letter in _OTHER_MATERIALS)


def _makers_ratings(row: BearingRow, version: str | None = None) -> list[Rating]:
    """Those of today's makers, who sell the bearing under its ISO number too. That of the ISO design is first."""
    found = [rating for rating in ratings_of(row["id"], version) if _kind(rating) == "maker"]
    return sorted(
        (rating for rating in found if rating.dynamic_newtons and not rating.disputed),
        key=lambda rating: rating.basis != "iso-design",
    )


def _of_twins(row: BearingRow, code: IsoDesignation | None) -> list[Rating]:
    """The ISO design's ratings under the other GOST numbers that have its equivalent, or the number asked for."""
    keys = filter(None, (row["iso_key"], code.base if code and not (code.features or code.is_reinforced) else None))
    twins = [twin for key in keys for twin in iso_rows(key) if _sizes(twin) == _sizes(row)]
    return [rating for twin in twins for rating in _makers_ratings(twin) if rating.basis == "iso-design"]


def _of_plain_bearing(row: BearingRow) -> list[Rating]:
    number = number_of(row)
    features = designs.features_of(number)
    if not features or not features <= _OUTWARD:
        return []
    plain = (gost_row(each) for each in designs.with_features(number, designs.PLAIN))
    alike = next((each for each in plain if each and _sizes(each) == _sizes(row)), None)
    return [inferred_from(rating, alike["iso"] or alike["id"]) for rating in _makers_ratings(alike)] if alike else []


def _of_reinforced(reading: Reading) -> list[Rating]:
    """The makers' ratings of a cylindrical roller bearing such as NU 210 E, which CRAFT does not mark."""
    row = reading.row
    if reading.version is None:
        is_listed_so = row["id"].endswith("А") or (row["iso"] or "").endswith(("E", "EC"))
        return _makers_ratings(row) if is_listed_so else []
    least = AS_REINFORCED * min(rating.dynamic_newtons or 0 for rating in ratings_of(row["id"], reading.version))
    unmarked = [
        one for one in _makers_ratings(row) if one.basis == "iso-design" and (one.dynamic_newtons or 0) >= least
    ]
    return [*unmarked, *_makers_ratings(row, reading.version)]


def _iso_ratings(reading: Reading) -> list[Rating]:
    code, row = reading.iso, reading.row
    if code and code.is_premium:
        return []
    if code and code.is_reinforced and row["family"] == "cylindrical-roller":
        return _of_reinforced(reading)
    makers = _makers_ratings(row, reading.version)
    if makers and makers[0].basis == "iso-design":
        return makers
    return _of_twins(row, code) or makers or _of_plain_bearing(row)


def _only_disputed(reading: Reading) -> Message:
    return msg("An erratum disputes the only rating that we have of {name}. Ask its maker.", name=reading.name)


def _for_iso(reading: Reading, held: tuple[Rating, ...]) -> RatingChoice:
    fitting = [rating for rating in held if _kind(rating) == "user"] or _iso_ratings(reading)
    if fitting:
        used = fitting[0]._replace(is_as_named=fitting[0].basis == "iso-design")
        return RatingChoice((used, *(rating for rating in held if rating.source_id != used.source_id)), used)
    if not held:
        return RatingChoice()
    if not any(rating.dynamic_newtons for rating in held):
        return RatingChoice(held, None, msg("We have no dynamic rating for {name}.", name=reading.written))
    if held[0].disputed:
        return RatingChoice(held, None, _only_disputed(reading))
    reason = msg(
        "We have no maker's rating for ISO {number}. To use the rating of GOST {name}, give rating_source = "
        '"{source}".',
        number=reading.written,
        source=held[0].source_id,
        name=reading.name,
    )
    return RatingChoice(held, None, reason)


def _sold_reinforced(name: str, source: str) -> Message:
    held = [f"{name}А"] if has_rated_version(name) else [each for each in reinforced_names(name) if gost_row(each)]
    cause = msg(
        "We have no rating for the basic {name}: under this number makers now sell a reinforced design.", name=name
    )
    if held:
        remedy = msg(
            'Ask for {other}, or give rating_source = "{source}" for that maker\'s bearing.',
            other=held[0],
            source=source,
        )
    else:
        remedy = msg('Give rating_source = "{source}" for that maker\'s bearing.', source=source)
    return joined(" ", (cause, remedy))


def _for_gost(reading: Reading, held: tuple[Rating, ...]) -> RatingChoice:
    if not held:
        reason = msg(
            "No source rates the {suffix} version; these are the sizes of {designation}.",
            suffix=reading.version,
            designation=reading.row["designation"],
        )
        return RatingChoice(reason=reason if reading.version else None)
    first = held[0]
    if not (first.disputed or first.contradicted):
        return RatingChoice(held, first)
    if first.disputed:
        reason = _only_disputed(reading)
    elif first.basis == "inferred":
        reason = msg(
            'No source rates {name}. Give rating_source = "{source}" for that maker\'s rating of {other}.',
            name=reading.name,
            source=first.source_id,
            other=first.marked,
        )
    elif reading.name.endswith("А"):
        reason = msg(
            "No rating is used for {name}: its maker's is lower than the standard's for the basic bearing. To use "
            'the maker\'s rating, give rating_source = "{source}".',
            name=reading.name,
            source=first.source_id,
        )
    else:
        reason = _sold_reinforced(reading.name, first.source_id)
    return RatingChoice(held, None, reason)


def _with_makers(reading: Reading, choice: RatingChoice) -> RatingChoice:
    """The ratings that makers print under its own number come before those of its GOST equivalent."""
    printed = maker_ratings(reading.maker) if reading.maker else ()
    if not printed:
        return choice
    if choice.used and (choice.used.is_as_named or _kind(choice.used) == "user"):
        return choice._replace(ratings=(*choice.ratings, *printed))
    if reading.iso and reading.iso.is_premium:
        reason = msg(
            'We have no rating for {number}. To use that of the ordinary bearing, give rating_source = "{source}".',
            number=reading.written,
            source=printed[0].source_id,
        )
        return RatingChoice((*printed, *choice.ratings), None, reason)
    return RatingChoice((*printed, *choice.ratings), printed[0])


def _held_choice(reading: Reading) -> RatingChoice:
    if is_makers(reading.row):
        return _with_makers(reading, RatingChoice())
    held = ratings_of(reading.row["id"], reading.version)
    return _with_makers(reading, _for_iso(reading, held)) if reading.system == "iso" else _for_gost(reading, held)


def _why_no_source_rates(reading: Reading) -> Message | None:
    if reading.is_ring:
        return why_a_ring_is_unrated(reading.name)
    if not _is_of_another_material(reading):
        return None
    return msg(
        "We have no rating for {name}, since it is not made of ordinary bearing steel. Ask its maker.",
        name=reading.written,
    )


def choose_rating(reading: Reading, rating_source: str | None = None) -> RatingChoice:
    """The rating of a bearing as it was named, or else that of the source asked for."""
    if reason := _why_no_source_rates(reading):
        if rating_source is not None:
            raise NotFoundError(reason, "rating_source")
        return RatingChoice(reason=reason)
    choice = _held_choice(reading)
    if rating_source is None:
        return choice
    wanted = source_id(str(rating_source), [rating.source_id for rating in choice.ratings])
    for rating in choice.ratings:
        if rating.source_id == wanted:
            asked = rating._replace(is_as_named=rating.basis == "iso-design")
            return RatingChoice(tuple(asked if each is rating else each for each in choice.ratings), asked)
    what = msg("rating of {designation} from", designation=reading.name)
    raise not_found(what, rating_source, [rating.source_id for rating in choice.ratings], "rating_source")
