"""Puts each bearing's ratings in the order of preference, so that the first usable one is its default."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from kb.designations.reinforced import AS_REINFORCED, is_plain_tapered, reinforced_names, with_same_rollers
from kb.store import OURS_SUFFIX
from kb.store.dataset import is_own
from kb.store.rows import BearingRatingRow

# Whose rating is used first. The last two rate ISO designs, not GOST ones.
MAKERS = ("epk-2011", "harp", "kinex", "craft", "zvl")


def is_usable(rating: BearingRatingRow) -> bool:
    """Whether it may be used without being asked for."""
    return rating["erratum"] is None and not rating["contradicted"]


def _preference(rating: BearingRatingRow, kind: str) -> tuple[bool, bool, bool, int]:
    """Least first: the user's own, a standard's, a maker's; then inferred ones, those with no C, and disputed ones.

    The user's stands first so that nothing which we add to the catalogue ever displaces it.
    """
    if is_own(rating):
        return False, False, False, 0
    maker = rating["source"].removesuffix(OURS_SUFFIX)
    place = 1 if kind == "standard" else 2 + (MAKERS.index(maker) if maker in MAKERS else len(MAKERS))
    return rating["erratum"] is not None, rating["dynamic_rating"] is None, rating["basis"] == "inferred", place


def _newtons(rating: BearingRatingRow) -> float:
    return rating["dynamic_rating"] or 0


def _name(rating: BearingRatingRow) -> str:
    return rating["bearing"] + (rating["suffix"] or "")


def _is_of_reinforced(rating: BearingRatingRow) -> bool:
    """Whether a plain bearing's row rates the А version: it was printed for that, or for ISO's tapered design."""
    is_iso_tapered = rating["basis"] == "iso-design" and is_plain_tapered(_name(rating))
    return is_iso_tapered or (rating["marked"] or "").startswith(f"{_name(rating)}А")


def _mark_contradictions(
    plain: Sequence[BearingRatingRow], reinforced: Sequence[BearingRatingRow], kinds: Mapping[str, str]
) -> None:
    """Keep a plain bearing's default C from passing its А version's. A maker's figure yields to a standard's."""
    plain_c, reinforced_c = _newtons(plain[0]), _newtons(reinforced[0])
    plain_by_standard, reinforced_by_standard = (kinds[each[0]["source"]] == "standard" for each in (plain, reinforced))
    if reinforced_by_standard and not plain_by_standard:
        reinforced_c *= AS_REINFORCED
    if plain_c <= reinforced_c:
        return
    weaker = [rating for rating in reinforced if _newtons(rating) < plain_c]
    has_stronger = len(weaker) < len(reinforced)
    if not reinforced_by_standard and (has_stronger or plain_by_standard):
        contradicted = weaker
    else:
        contradicted = [rating for rating in plain if _newtons(rating) > reinforced_c]
    for rating in contradicted:
        rating["contradicted"] = True


def _mark_by_same_rollers(
    name: str, by_name: Mapping[str, Sequence[BearingRatingRow]], kinds: Mapping[str, str]
) -> None:
    """A maker may sell the reinforced rollers in a design for which no source has an А version, such as 52320."""

    def by_standard(number: str) -> float:
        return next((_newtons(one) for one in by_name.get(number, ()) if kinds[one["source"]] == "standard"), 0)

    if by_standard(name):
        return
    for twin in with_same_rollers(name):
        if reinforced_c := by_standard(f"{twin}А"):
            for rating in by_name[name]:
                rating["contradicted"] |= _newtons(rating) > max(AS_REINFORCED * reinforced_c, by_standard(twin))


def put_in_order(ratings: list[BearingRatingRow], kinds: Mapping[str, str]) -> None:
    """`kinds` gives the kind of each source."""
    ratings.sort(key=lambda rating: _preference(rating, kinds[rating["source"]]))
    by_name: dict[str, list[BearingRatingRow]] = defaultdict(list)
    lent = {(one["marked"], one["source"]) for one in ratings if _name(one) == f"{one['marked']}А"}
    for rating in ratings:
        serves_both = _is_of_reinforced(rating) or (_name(rating), rating["source"]) in lent
        rating["contradicted"] = serves_both and not is_own(rating)
        if rating["dynamic_rating"] and is_usable(rating) and not is_own(rating):
            by_name[_name(rating)].append(rating)
    for name, plain in by_name.items():
        for reinforced in filter(None, map(by_name.get, reinforced_names(name))):
            _mark_contradictions(plain, reinforced, kinds)
        _mark_by_same_rollers(name, by_name, kinds)
    for disputed in (rating for rating in ratings if rating["erratum"] and rating["bearing"].endswith("А")):
        # The dispute gives the А version a maker's rating, which must not pass to the plain bearing too.
        for rating in by_name.get(disputed["bearing"].removesuffix("А"), ()):
            rating["contradicted"] |= _newtons(rating) > _newtons(disputed)
    contradicted = {(rating["bearing"], rating["source"]) for rating in ratings if rating["contradicted"]}
    for rating in ratings:
        if rating["basis"] == "inferred" and (rating["marked"], rating["source"]) in contradicted:
            rating["contradicted"] = True
    ratings.sort(key=lambda rating: not is_usable(rating))
