"""A matched parts list as rows for a spreadsheet: the user's own cells, and ours after them."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache

from kb.catalog.bearings.maker_rows import listed_name
from kb.catalog.bearings.notes import caveats
from kb.catalog.bearings.record import Bearing
from kb.catalog.dictionary import fields
from kb.catalog.lists.matching import Match
from kb.catalog.lists.parts_lists import ListSheet, PartsList
from kb.catalog.standards.seals import Seal
from kb.designations.families import FAMILIES
from kb.files.cells import as_given
from kb.files.names import plain_name
from kb.files.spreadsheets import DoubtfulRow, Rows, heading
from kb.language import LANGUAGES, bilingual, current_language, msg, msg_in, say
from kb.units.known import in_system, to_system

_FIGURES = ("iso", "family", "bore", "outer_diameter", "width", "dynamic_rating", "static_rating", "rating_source")
STATUSES = {
    "found": msg_in("match", "found"),
    "ambiguous": msg_in("match", "ambiguous"),
    "unknown": msg_in("match", "unknown"),
    "seal": msg_in("match", "seal"),
}
_LABELS = {
    "status": msg("Status"),
    "gost": msg("GOST"),
    "rating_note": msg("Note on the rating"),
    "candidates": msg("Candidates"),
    "suggestions": msg("Same size or series"),
    "warnings": msg("Warnings"),
}
_LONGEST_GAP = 100  # blank rows


@lru_cache(maxsize=4096)
def _figure(value: float, unit: str, units: str) -> object:
    return as_given(float(f"{to_system(value, unit, units):.12g}"))


def seal_row(seal: Seal) -> dict[str, object]:
    """Its sizes, under the names of a bearing's."""
    return {"bore": seal.bore_mm, "outer_diameter": seal.outer_diameter_mm, "width": seal.width_mm}


def _added_headings(theirs: Sequence[object], units: str, in_words: bool) -> Iterator[str]:
    """Our columns' names, none of which may repeat one of the user's."""
    taken, about = {plain_name(str(name)) for name in theirs}, fields("bearings")
    for key in ("status", "gost", *_FIGURES, "rating_note", "candidates", "suggestions", "warnings"):
        unit = in_system(about[key].unit if key in _FIGURES else "", units)
        name = (
            heading(say(_LABELS.get(key) or bilingual(about[key].label, about[key].label_ru)), say(unit.label))
            if in_words
            else heading(key, unit.symbol)
        )
        while plain_name(name) in taken:
            name = f"kb_{name}"
        yield name[0].upper() + name[1:] if in_words else name


def _added_cells(units: str, in_words: bool) -> Callable[[Match], list[object]]:
    stored_units = {name: fields("bearings")[name].unit for name in _FIGURES}

    def shown(row: Mapping[str, object]) -> list[object]:
        return [
            _figure(value, unit, units) if isinstance(value := row.get(name), (int, float)) else value
            for name, unit in stored_units.items()
        ]

    def figures(bearing: Bearing) -> list[object]:
        row = bearing.as_shown()
        if in_words:
            row["family"] = say(FAMILIES[bearing.family].name)
        return [bearing.gost, *shown(row), " ".join(map(say, caveats(bearing.rating)))]

    def seal_figures(seal: Seal) -> list[object]:
        row = seal_row(seal) | {"family": say(STATUSES["seal"]) if in_words else "seal"}
        return [seal.designation if seal.rows else None, *shown(row), None]

    def cells(found: Match) -> list[object]:
        # An ambiguous line gets no figures, since they would be used as if they were sure.
        is_sure = found.status == "found"
        otherwise = seal_figures(found.seal) if found.seal else [None] * (len(_FIGURES) + 2)
        return [
            say(STATUSES[found.status]) if in_words else found.status,
            *(figures(found.candidates[0]) if is_sure else otherwise),
            "" if is_sure else ", ".join(listed_name(bearing.as_dict()) for bearing in found.candidates),
            ", ".join(found.suggestions),
            "; ".join(map(say, found.warnings)),
        ]

    return cells


def _their_headings(sheet: ListSheet, in_words: bool) -> list[tuple[object, int]]:
    """Each heading, with how many like it stand before it: by these the columns of several sheets are joined."""
    header, counts, headings = sheet.header, Counter[object](), []
    lines = [*filter(None, [header]), *(entry.line for entry in sheet.entries)]
    last = 0
    for line in lines:
        last = max(last, *line.values()) if len(line.cells) > last + 1 else last
    for place in range(last + 1):
        name: object = "designation" if place == sheet.place else f"column_{place + 1}"
        if header:
            name = "" if place in header.from_left else as_given(header.at(place))
        elif in_words:
            name = say(msg("Designation") if place == sheet.place else msg("Column {number}", number=place + 1))
        headings.append((name, counts[name]))
        counts[name] += 1
    return headings


def matched_grid(sheets: Sequence[ListSheet], units: str, in_words: bool = False) -> Iterator[list[object]]:
    """The header, then all the user's other rows, each with our columns after its own.

    Several sheets are joined, with a last column that names them. `in_words` translates our headings and codes.
    """
    headings = [_their_headings(sheet, in_words) for sheet in sheets]
    columns = list(dict.fromkeys(column for each in headings for column in each))
    header = [name for name, _ in columns]
    added, cells = list(_added_headings(header, units, in_words)), _added_cells(units, in_words)
    is_joined = len(sheets) > 1
    yield [*header, *added, *["kb_sheet" if "sheet" in header else "sheet"] * is_joined]
    for sheet, own in zip(sheets, headings, strict=True):
        places = [own.index(column) if column in own else len(own) for column in columns]
        header_row, last_row = sheet.header.number if sheet.header else 0, 0
        for line, _, found in sheet.entries:
            gap = line.number - last_row - 1 - (last_row < header_row < line.number)
            for _ in range(gap if gap <= _LONGEST_GAP else 1):
                yield [None] * (len(header) + len(added) + is_joined)
            theirs = ("" if place in line.from_left else as_given(line.at(place)) for place in places)
            row = [*theirs, *(cells(found) if found else [None] * len(added)), *[sheet.name] * is_joined]
            yield DoubtfulRow(row) if found and (found.status not in ("found", "seal") or found.warnings) else row
            last_row = line.number


def matched_workbook(matched: PartsList, units: str) -> dict[str, Rows]:
    """A sheet for each of the user's. In English it has the names of CSV, which programs read."""
    in_words, is_one = current_language() != LANGUAGES[0], len(matched.sheets) == 1
    return {
        "bearings" if is_one else str(sheet.name): matched_grid([sheet], units, in_words) for sheet in matched.sheets
    }
