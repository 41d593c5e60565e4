"""Finds the catalogue's row for each bearing that a tractor is fitted with."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from kb.designations.lines import Line, read_line
from kb.designations.maker_numbers import claims_in, cleared, may_be_short_for
from kb.designations.spelling import MAKERS_ID, gost_key, iso_key, maker_key
from kb.errors import InputError, quoted
from kb.language import msg
from kb.store.dataset import Problem, is_own, problem
from kb.store.meanings import iso_meaning
from kb.store.rows import BearingRow, Datasets, TractorBearingRow


class _Catalogue:
    def __init__(self, data: Datasets) -> None:
        self.by_id = {row["id"]: row for row in data["bearings"]}
        self._equivalents = data["bearing_equivalents"]
        self._makers = {source["id"] for source in data["sources"] if source["kind"] == "maker"}

    def _in_gost(self, text: str) -> BearingRow | None:
        key = gost_key(text)
        own = (row for row in self.by_id.values() if is_own(row) and gost_key(row["id"]) == key)
        return self.by_id.get(text) or self.by_id.get(key) or next(own, None)

    @cached_property
    def _by_iso(self) -> dict[str, list[BearingRow]]:
        """In the order that a lookup gives them: the user's own, and then the best documented."""

        def rank(pair: tuple[str, BearingRow]) -> tuple[bool, ...]:
            iso, row = pair
            doubts = row["source"] in self._makers, iso != row["iso"], row["suspect"], not row["rating_source"]
            return tuple(map(bool, (not is_own(row), *doubts, row["secondary"])))

        pairs = [(row["iso"], row) for row in self.by_id.values() if row["iso"]]
        pairs += [(each["iso"], self.by_id[each["bearing"]]) for each in self._equivalents if not each["difference"]]
        found = defaultdict(list)
        for iso, row in sorted(pairs, key=rank):
            found[iso_key(iso)].append(row)
        return found

    def _in_iso(self, text: str) -> list[BearingRow]:
        return self._by_iso.get(iso_key(text), [])

    def _without_marks(self, line: Line, system: str | None) -> BearingRow | None:
        """The row of a GOST number that is written with its class, cage or grease, as in 6-180205С17."""
        if len(line.mentions) != 1:
            return None
        gost, iso = line.mentions[0].gost, line.mentions[0].iso
        if gost is None or gost.unknown or gost.features or (system != "gost" and iso and iso.series):
            return None
        # These suffixes make another row. А does so only where it is first: ЛМА is a cage.
        of_design = (each for place, each in enumerate(gost.suffixes) if each[0] in ("КН" if place else "АКН"))
        return self._in_gost(gost.name) or self._in_gost(gost.number + "".join(of_design))

    def find(self, fitted: TractorBearingRow) -> BearingRow | None:
        text, system = fitted["designation"], fitted["system"]
        if system == "part-number":
            return None
        held = None if system == "iso" else self._in_gost(text)
        if held is None:
            line = read_line(text)
            if system != "gost" and (rows := self._in_iso(text) or self._in_iso(line.core)):
                return rows[0]
            return None if system == "iso" else self._without_marks(line, system)
        if system is None and not is_own(held) and (meaning := iso_meaning(text, held, self._in_iso)):
            cause = msg(
                "{name} is a GOST number, but {meaning}; give its system, gost or iso",
                name=quoted(text),
                meaning=meaning,
            )
            raise InputError(cause)
        return held


class _MakersNumbers:
    """The bearings of `maker_bearings`, and the cones and cups of the tapered ones."""

    def __init__(self, data: Datasets) -> None:
        self._numbers = [row["id"].removeprefix(MAKERS_ID) for row in data["maker_bearings"]]
        self._tapered = [row["id"].removeprefix(MAKERS_ID) for row in data["maker_bearings"] if row["cone"]]

    @cached_property
    def _by_key(self) -> dict[str, str]:
        rings = (ring for pair in self._tapered for ring in pair.split("/"))
        return {maker_key(number): number for number in (*rings, *self._numbers)}

    def _with_short_cup(self, text: str) -> str | None:
        """LM11949/10 is LM11949/LM11910."""
        line = cleared(text).text
        for claim in claims_in(line):
            if len(claim.rings) == 2 and (claim.start, claim.end) == (0, len(line)):
                cone, short = claim.rings
                pairs = (pair.partition("/") for pair in self._tapered)
                cups = [cup for held, _, cup in pairs if held == cone.number and may_be_short_for(short, held, cup)]
                return f"{cone.number}/{cups[0]}" if len(cups) == 1 else None
        return None

    def find(self, fitted: TractorBearingRow) -> str | None:
        """Bare digits may be a GOST number that we lack, so they are a maker's only in the system iso."""
        text, system = fitted["designation"], fitted["system"]
        if system in ("gost", "part-number"):
            return None
        core = read_line(text).core
        if system is None and core.isdigit():
            return None
        return self._by_key.get(maker_key(text)) or self._by_key.get(maker_key(core)) or self._with_short_cup(core)


def problems(data: Datasets) -> Iterator[Problem]:
    catalogue = _Catalogue(data)
    for fitted in data["tractor_bearings"]:
        try:
            catalogue.find(fitted)
        except InputError as error:
            yield problem(fitted, error.message)


def derive(data: Datasets) -> None:
    catalogue, makers = _Catalogue(data), _MakersNumbers(data)
    for fitted in data["tractor_bearings"]:
        found = catalogue.find(fitted)
        fitted["bearing"] = found["id"] if found else None
        fitted["maker_number"] = None if found else makers.find(fitted)


def doubts(data: Datasets) -> Iterator[Problem]:
    """Of users' designations that lead to no bearing."""
    for fitted in filter(is_own, data["tractor_bearings"]):
        if not (fitted["bearing"] or fitted["maker_number"]) and fitted["system"] != "part-number":
            cause = msg(
                "{name} is not a name in the catalogue, so no bearing's page lists it; write it as `kb bearing` names "
                "it, add it to bearings, or give the system part-number",
                name=quoted(fitted["designation"]),
            )
            yield problem(fitted, cause)
