"""One search over tractors, their tests, bearings, parts, tables, datasets, formulas, sources and errata."""

import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from kb.catalog.bearings.maker_rows import is_makers, listed_name
from kb.catalog.bearings.sizes import EXACT, are_all_rare, is_common, rows_of_size
from kb.catalog.bearings.systems import chosen_system
from kb.catalog.dictionary import dataset
from kb.catalog.display import figure_message
from kb.catalog.prose import as_prose
from kb.catalog.records import select
from kb.catalog.source_tables import find_table
from kb.catalog.tractors.nebraska import reports_of, tested_models
from kb.designations.sizes import typed_size
from kb.errors import InputError
from kb.language import Message, bilingual, joined, msg, say
from kb.language.terms import term
from kb.store.connection import Row, query
from kb.store.folding import words
from kb.store.full_text import match_of, stems
from kb.store.meanings import CALIPER, bearing_summary
from kb.store.texts import as_message
from kb.units.reprs import facts_html

if TYPE_CHECKING:
    from kb.catalog.bearings.reading_record import Reading
    from kb.store.rows import BearingRow

Query = Callable[[str, Sequence[object]], list[Row]]

MAX_LENGTH = 200
# Of hits that match equally well, the earlier kind is the likelier to be wanted.
KINDS = (
    "tractor",
    "page",
    "calculation",
    "table",
    "dataset",
    "formula",
    "graph",
    "source",
    "entry",
    "bearing",
    "erratum",
)
_PART_OF_A_SHAFT = re.compile(r"(?i)\b(?:key|keyway|circlip|ring|shaft|шпон\w+|стопорн\w+|вала?)\b")
_IN_SYSTEM = {"gost": msg("the meaning of this number in GOST"), "iso": msg("the meaning of this number in ISO")}


class Hit(NamedTuple):
    """`key` is what the lookup of that kind takes."""

    kind: str
    key: str
    title: str
    title_ru: str
    summary: str

    def __repr__(self) -> str:
        title = "" if self.title == self.key else f" ({self.title})"
        return f"<Hit {self.kind} {self.key}{title}{': ' * bool(self.summary)}{self.summary}>"

    def _repr_html_(self) -> str:
        return facts_html(self.title, [(term(self.kind), self.key, self.summary)])


class Hits(list[Hit]):
    """A part of what was found: `total` counts it all, and `offset` is how many hits come before these."""

    def __init__(self, hits: Iterable[Hit], total: int, offset: int) -> None:
        super().__init__(hits)
        self.total, self.offset = total, offset

    @property
    def remaining(self) -> int:
        return max(self.total - self.offset - len(self), 0)

    @property
    def count_text(self) -> Message:
        if not self or len(self) == self.total:
            return msg("Found: {total}.", total=self.total)
        first, last = self.offset + 1, self.offset + len(self)
        return msg("Found: {total}. Shown: {first} to {last}.", total=self.total, first=first, last=last)

    def __repr__(self) -> str:
        return super().__repr__() + (f" ({self.count_text})" if len(self) < self.total else "")


def _bearing_hit(row: "BearingRow", *remarks: str) -> Hit:
    key = listed_name(row)
    return Hit("bearing", key, key, key, joined("; ", (bearing_summary(row), *remarks)))


def _reading_hit(reading: "Reading", *remarks: str) -> Hit:
    """A class or a clearance group stays in the key, since the bearing's limits depend on it."""
    from kb.catalog.bearings.record import marked_limits

    hit = _bearing_hit(reading.row, *remarks, *reading.notes)
    if reading.is_lead or not any(marked_limits(reading)):
        return hit
    title = reading.written
    if reading.system == "iso" and not is_makers(reading.row):
        title = msg("{iso} (GOST {gost})", iso=reading.written, gost=hit.key)
    return hit._replace(key=reading.written, title=title, title_ru=say(title, "ru"))


def _hit(row: Row) -> Hit:
    """A row of the index, with its summary as a message where that is a text of ours."""
    kind, key, title, title_ru, summary = (str(row[field]) for field in Hit._fields)
    if kind == "bearing":
        return _bearing_hit(select("bearings", id=key)[0])
    if kind == "table":
        summary = joined(", ", map(as_prose, summary.rsplit(", ", 1)))
    elif kind == "entry":
        summary = dataset(key.partition("/")[0])["title"]
    else:
        summary = as_message(summary) if kind in ("dataset", "page") else as_prose(summary)
    return Hit(kind, key, bilingual(title, title_ru), title_ru, summary)


def _designation_hits(text: str) -> list[Hit]:
    """The bearings that `text` names, in GOST and in ISO. No index can list every prefix and suffix."""
    if not any(map(str.isdigit, text)):
        return []
    from kb.catalog.lists.line_readings import outcome_of

    outcome = outcome_of(text, chosen_system(None))
    has_two_systems = len({each.system for each in outcome.readings}) > 1
    return [
        _reading_hit(each, *[_IN_SYSTEM[each.system]] * has_two_systems, *outcome.doubts) for each in outcome.readings
    ]


def _size_hits(text: str) -> list[Hit]:
    """The bearings of the size that `text` is; or, if none is common, those that it may be a measurement of."""
    size = typed_size(text)
    if size is None:
        return []
    exact = rows_of_size(size, size.within or EXACT)
    if size.within or (exact and not are_all_rare(exact)):
        return list(map(_bearing_hit, exact))
    remark = msg("within {tolerance:g} mm of the size asked for", tolerance=CALIPER)
    near = [row for row in rows_of_size(size, CALIPER) if is_common(row) or not exact]
    return [*map(_bearing_hit, exact), *(_bearing_hit(row, remark) for row in near)]


def _fit_hits(text: str, names_a_bearing: bool) -> list[Hit]:
    """The fit that `text` is. A bearing's suffix may look like one class, as in 208 C3, but not like two."""
    if not any(map(str.isdigit, text)):
        return []
    from kb.catalog.standards.fits import fit

    try:
        found = fit(text)
    except InputError:
        return []
    if names_a_bearing and not found.clearances_um:
        return []
    key, lines = " ".join(text.split()), found.lines_in("source")[1:]
    return [Hit("fit", key, key, key, joined("; ", (joined(": ", (line.label, line.text)) for line in lines)))]


def _seal_and_spline_hits(text: str) -> list[Hit]:
    """The seals and splines that `text` is the designation or the sizes of."""
    if not re.search(r"(?i)\d ?[xх×*] ?\d|\dx|/\w+ ?[xх×*]|^sae ", text):
        return []
    from kb.catalog.standards.seals import seal
    from kb.catalog.standards.splines.designated import designated

    hits = []
    for kind, find in (("seal", seal), ("spline", designated)):
        with suppress(InputError):
            for part in find(text):
                facts = (fact for fact in part.summary()[1:] if isinstance(fact.value, float))
                sizes = (joined(" ", (fact.label, figure_message(fact.value, fact.unit))) for fact in facts)
                hits.append(Hit(kind, part.designation, part.designation, part.designation, joined("; ", sizes)))
    return hits


def _table_hits(text: str) -> list[Hit]:
    """The source table that has `text` as its id or printed name."""
    if (table := find_table(text)) is None:
        return []
    sql = f"select {', '.join(Hit._fields)} from search_index where kind = 'table' and key = ?"
    return list(map(_hit, query(sql, [table["id"]])))


def _test_hits(text: str) -> list[Hit]:
    """The models of the Nebraska index that `text` names. They are matched as `kb.tractor_tests` matches them."""
    return [Hit("test", each.name, each.name, each.name, reports_of(each)) for each in tested_models(text)]


def _shaft_hits(text: str) -> list[Hit]:
    """The keys, rings and seals of a diameter, for a text such as "circlip 40"."""
    numbers = re.findall(r"\S*\d\S*", text)
    size = re.fullmatch(r"[Øø]?(\d{1,3}) ?(?:mm|мм)?", " ".join(numbers))
    if not (size and _PART_OF_A_SHAFT.search(text)):
        return []
    from kb.catalog.standards.shaft_parts import shaft_parts

    try:
        shaft_parts(size[1])
    except InputError:
        return []
    title = msg("Key, rings, seals and splines for a shaft of {diameter} mm", diameter=size[1])
    return [Hit("shaft", size[1], title, say(title, "ru"), "")]


def _rank(row: Row, asked: list[str]) -> tuple[int, int, float]:
    """First a thing of that very name, then one with every word in a name, then one with some of them in it."""
    names = [name.split() for name in str(row["stems"]).splitlines() if name]
    kind = KINDS.index(str(row["kind"]))
    if any(set(name) == set(asked) or "".join(name) == "".join(asked) for name in names):
        return 0, kind, 0
    shares = [(sum(any(word.startswith(stem) for word in name) for stem in asked), len(name)) for name in names]
    count, length = max(shares, key=lambda share: (share[0], -share[1]), default=(0, 1))
    is_whole_name = any(set(name) <= set(asked) for name in names)
    return 1 if count == len(asked) or is_whole_name else 2 if count else 3, kind, length - count


def search(text: str, limit: int | None = 30, offset: int = 0, other_index: Query | None = None) -> Hits:
    """The best matches first. `other_index` queries an index of what is declared above the catalogue.

    >>> search("сталинец 80")[0].key
    'stalinets-80'
    """
    if not isinstance(text, str):
        raise InputError(msg("must be text"), msg("search text"))
    if len(text) > MAX_LENGTH:
        raise InputError(
            msg("is too long: {length} characters, and the limit is {limit}", length=len(text), limit=MAX_LENGTH),
            msg("search text"),
        )
    if not words(text):
        raise InputError(msg("needs a letter or a digit"), msg("search text"))
    if offset < 0 or (limit is not None and limit < 0):
        raise InputError(msg("must not be negative"), "offset" if offset < 0 else "limit")
    tested = _test_hits(text)
    sql = f"select {', '.join(Hit._fields)}, stems from search_index where search_index match ? order by rank"
    rows = [row for ask in (query, other_index) if ask for row in ask(sql, [match_of(text)])]
    asked = " ".join(stems(text)).split()
    ranked = sorted(((_rank(row, asked), row) for row in rows), key=lambda pair: pair[0])
    designated = _size_hits(text) or _designation_hits(text)
    designated = [*_fit_hits(text, names_a_bearing=bool(designated)), *designated, *_seal_and_spline_hits(text)]
    # With its make or its standard's prefix before it, a number is no bearing's.
    named = [row for rank, row in ranked if rank[0] == 0 and row["kind"] not in ("bearing", "erratum")]
    tractors = [row for rank, row in ranked if designated and rank[0] < 2 and row["kind"] == "tractor"]
    of_make = [hit for hit in tested if designated and words(hit.key)[0] == words(text)[0]]
    table, rest = _table_hits(text), (row for _, row in ranked)
    # Thousands of bearings may match, so a row is made a hit only if it is shown.
    found: dict[tuple[object, object], Hit | Row] = {}
    in_order: list[Hit | Row] = [*table, *named, *tractors, *of_make, *_shaft_hits(text), *designated, *rest, *tested]
    for one in in_order:
        found.setdefault((one.kind, one.key) if isinstance(one, Hit) else (one["kind"], one["key"]), one)
    shown = list(found.values())[offset:][:limit]
    return Hits((one if isinstance(one, Hit) else _hit(one) for one in shown), len(found), offset)


def written_bearings(text: str) -> dict[str, tuple[str, str]]:
    """For each bearing hit that `text` designates, by its key: the name with the suffixes typed, and its system."""
    if not any(map(str.isdigit, text)) or typed_size(text):
        return {}
    from kb.catalog.lists.line_readings import outcome_of

    readings = reversed(outcome_of(text, chosen_system(None)).readings)
    return {_reading_hit(each).key: (each.written, each.system) for each in readings if not each.is_lead}
