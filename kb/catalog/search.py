"""One search over tractors, their tests, bearings, tables, datasets, formulas and errata."""

import re
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from kb.catalog.bearings.maker_rows import listed_name
from kb.catalog.bearings.sizes import EXACT, are_all_rare, is_common, rows_of_size
from kb.catalog.bearings.systems import chosen_system
from kb.catalog.display import figure_message
from kb.catalog.prose import as_prose
from kb.catalog.records import select
from kb.catalog.source_tables import find_table
from kb.catalog.tractors.nebraska import reports_of, tested_models
from kb.designations.sizes import typed_size
from kb.errors import InputError
from kb.language import joined, msg, twin
from kb.language.terms import term
from kb.store.connection import Row, query
from kb.store.folding import squeezed, words
from kb.store.meanings import CALIPER, bearing_summary
from kb.store.texts import recalled
from kb.units.display import facts_html

if TYPE_CHECKING:
    from kb.store.rows import BearingRow

MAX_LENGTH = 200
KINDS = ("tractor", "table", "dataset", "formula", "bearing", "erratum")
_IN_SYSTEM = {"gost": msg("the meaning of this number in GOST"), "iso": msg("the meaning of this number in ISO")}
# Endings that are dropped, so that "муфта" finds "муфты" and "clutches" finds "clutch".
_ENDING = re.compile(r"(?<=[а-яё]{4})(?:[аяоыие]ми|[оеы][йвмх]|[аяоыиуюе]{1,2}|ь)$|(?<=[a-z]{4})e?s$")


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


def _bearing_hit(row: "BearingRow", *remarks: str) -> Hit:
    key = listed_name(row)
    return Hit("bearing", key, key, key, joined("; ", (bearing_summary(row), *remarks)))


def _hit(row: Row) -> Hit:
    """A row of the index, with its summary as a message where that is a text of ours."""
    kind, key, title, title_ru, summary = map(str, row.values())
    if kind == "bearing":
        return _bearing_hit(select("bearings", id=key)[0])
    if kind == "table":
        summary = joined(", ", map(as_prose, summary.rsplit(", ", 1)))
    else:
        summary = recalled(summary) if kind == "dataset" else as_prose(summary)
    return Hit(kind, key, twin(title, title_ru), title_ru, summary)


def _designated(text: str) -> list[Hit]:
    """The bearings that `text` names, in GOST and in ISO. No index can list every prefix and suffix."""
    if not any(map(str.isdigit, text)):
        return []
    from kb.catalog.lists.line_readings import outcome_of

    outcome = outcome_of(text, chosen_system(None))
    has_two_systems = len({each.system for each in outcome.readings}) > 1
    return [
        _bearing_hit(each.row, *[_IN_SYSTEM[each.system]] * has_two_systems, *outcome.doubts, *each.notes)
        for each in outcome.readings
    ]


def _sized(text: str) -> list[Hit]:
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


def _fitted(text: str, names_a_bearing: bool) -> list[Hit]:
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


def _standard_parts(text: str) -> list[Hit]:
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


def _named_table(text: str) -> list[Hit]:
    """The source table that has `text` as its id or printed name."""
    if (table := find_table(text)) is None:
        return []
    sql = f"select {', '.join(Hit._fields)} from search_index where kind = 'table' and key = ?"
    return list(map(_hit, query(sql, [table["id"]])))


def _tested(text: str, limit: int) -> list[Hit]:
    """The models of the Nebraska index that `text` names. They are matched as `kb.tractor_tests` matches them."""
    return [Hit("test", each.name, each.name, each.name, reports_of(each)) for each in tested_models(text)[:limit]]


def _match(text: str) -> str:
    """An FTS5 query. Folded words hold only letters and digits, so nothing in them is syntax."""
    phrases = (" ".join(words(_ENDING.sub("", group))) for group in text.lower().split())
    every_word = " AND ".join(f'"{phrase}"*' for phrase in phrases if phrase)
    return f'({every_word}) OR names: "{squeezed(text)}"*'


def search(text: str, limit: int = 30) -> list[Hit]:
    """The best matches first. Case, ё/е, look-alike letters and punctuation are ignored.

    A bearing is also found by its designation in any writing, and by its size, as 40x80x18.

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
    match, columns = _match(text), ", ".join(Hit._fields)
    by_kind = " ".join(f"when '{kind}' then {place}" for place, kind in enumerate(KINDS))
    rows = query(
        f"""select {columns} from search_index where search_index match ?1
        order by rowid in (select rowid from search_index where search_index match ?2) desc,
            case kind {by_kind} end, instr(' ' || names || ' ', ?3) = 0, bm25(search_index, 10, 1), rowid
        limit ?4""",
        [match, f"names: ({match})", f" {squeezed(text)} ", limit],
    )
    hits = list(map(_hit, rows))
    designated, table = _sized(text) or _designated(text), _named_table(text)
    designated = [*_fitted(text, names_a_bearing=bool(designated)), *designated, *_standard_parts(text)]
    tested = _tested(text, limit)
    if not (designated or table):
        return [*hits, *tested][:limit]
    # With its make before it, a number is a tractor's sooner than a bearing's.
    of_make = [hit for hit in tested if words(hit.key)[0] == words(text)[0]]
    tractors = [hit for hit in hits if designated and hit.kind == "tractor"]
    first: dict[tuple[str, str], Hit] = {}
    for hit in (*tractors, *of_make, *designated, *table, *hits, *tested):
        first.setdefault((hit.kind, hit.key), hit)
    return list(first.values())[:limit]
