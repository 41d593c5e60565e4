"""The rows of the catalogue that a designation may mean, in each system."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from kb.catalog.bearings.maker_rows import as_bearing_row, maker_row, users_row
from kb.catalog.bearings.reading_record import Reading
from kb.catalog.bearings.rows import (
    equivalents_from,
    gost_row,
    has_rated_version,
    number_of,
    rating_rows,
    rows_numbered,
)
from kb.catalog.bearings.sizes import rows_of_size
from kb.catalog.citations import source_row
from kb.designations import designs
from kb.designations.iso import IsoDesignation
from kb.designations.iso_series import series_digits
from kb.designations.iso_suffixes import Suffixes, read_suffixes
from kb.designations.lines import read_line
from kb.designations.mentions import GostWriting, read_mention
from kb.designations.sizes import Size, TypedSize
from kb.designations.spelling import System, iso_key
from kb.language import Message, msg
from kb.store.connection import remembered
from kb.store.meanings import CALIPER

if TYPE_CHECKING:
    from kb.store.rows import BearingRow, MakerBearingRow

# The suffixes that may make another row of the catalogue. The rest change neither size nor rating there.
_DISTINCT = ("А", "К", "Н")
# The types that have bearings under makers' numbers, and how those end.
_MAKERS_KINDS = ("double angular", "spherical", "needle", "insert")
_MAKERS_CLOSURES: dict[designs.Features, str] = {
    designs.PLAIN: "",
    frozenset({"seals"}): "-2RS",
    frozenset({"shields"}): "-2Z",
}
_ANGLE_SUFFIXES = {"small angle": "C", "medium angle": "AC", "large angle": "B"}


def _has_reinforced(number: str) -> bool:
    return gost_row(f"{number}А") is not None or has_rated_version(number)


def _held(number: str, suffixes: Sequence[str]) -> tuple[BearingRow, str | None] | None:
    """The row, and the suffix А if that selects a version of it."""
    if row := gost_row(number + "".join(suffixes)):
        return row, None
    if not suffixes:
        return None
    # KINEX writes ISO's cage MA as ЛМА, and its reinforced design as АЛМА.
    suffixes = [suffix for at, suffix in enumerate(suffixes) if "".join(suffixes[max(at - 2, 0) : at + 1]) != "ЛМА"]
    # А1 and А2 are makers' variants of А.
    if any(suffix[0] == "А" for suffix in suffixes) and _has_reinforced(number):
        suffixes = ["А" if suffix[0] == "А" else suffix for suffix in suffixes]
    distinct = [suffix for suffix in suffixes if suffix in _DISTINCT or suffix[0] == "К"]
    for kept in range(len(distinct), -1, -1):
        if row := gost_row(number + "".join(distinct[:kept])):
            return row, "А" if "А" in distinct[kept:] else None
    return None


def _successor(number: str) -> BearingRow | None:
    """The row that has a number only with suffixes. A changed design, К, may have other sizes, so it must be alone."""
    if not (rows := rows_numbered(number)):
        return None
    later = [row for row in rows if row["gost_key"] in (f"{number}А", f"{number}Н")]
    sizes = {(row["bore"], row["outer_diameter"], row["width"]) for row in rows}
    return later[0] if later else rows[0] if len(sizes) == 1 else None


def gost_reading_of(written: GostWriting) -> Reading | None:
    number = written.number
    notes: tuple[Message, ...] = ()
    doubts: tuple[Message, ...] = ()
    its_own = designs.features_of(number) if written.features else None
    if written.features and its_own == designs.PLAIN:
        number = next(iter(designs.with_features(number, written.features)), "")
        notes += (msg("a GOST number with an ISO suffix is read as GOST {number}", number=number),)
    elif written.features and not written.features <= (its_own or designs.PLAIN):
        doubts += (msg("its ISO suffix does not agree with the GOST number {number}", number=number),)
    asked = (written._replace(number=number) if written.features else written).text
    if held := _held(number, written.suffixes):
        marks = written.iso_marks.lstrip("-/") if re.search(r"[CP]\d", written.iso_marks) else ""
        return Reading("gost", *held, asked, notes=notes, doubts=doubts, unread=written.unknown, iso_marks=marks)
    if number and (row := _successor(number)):
        note = msg(
            "the catalogue has {number} only as {designation}, whose ratings and inner design may differ",
            number=written.name,
            designation=row["designation"],
        )
        return Reading("gost", row, notes=notes, is_lead=True, doubts=(*doubts, note), unread=written.unknown)
    return None


@remembered
def _equivalent(text: str) -> IsoDesignation | None:
    """An equivalent of the catalogue. Nearly all are a number and its suffixes, and need no reading as a line."""
    word, *after = text.upper().split() or [""]
    if len(after) < 2 and (mention := read_mention(word, after)) and mention.iso and mention.iso.series:
        return mention.iso
    return next((mention.iso for mention in read_line(text).mentions), None)


@remembered
def rows_of_base(base: str) -> list[tuple[BearingRow, IsoDesignation]]:
    """The rows whose equivalent has that base number, the best documented first."""
    starts = {base if base.isalnum() else iso_key(base)}
    if len(base) == 3 and base[:2] in ("67", "68", "69"):
        starts.add(f"61{base[1]}/{base[2]}")
    elif len(base) == 4 and base[:2] == "67":
        starts.add(f"61{base[1:]}")
    listed = [each for start in sorted(starts) for each in equivalents_from(start)]
    return [(row, code) for row, iso in listed if (code := _equivalent(iso)) and code.base == base]


def _codes(code: IsoDesignation) -> set[str]:
    return {written for written, _ in code.suffixes.known} | set(code.suffixes.unknown)


def _listed(code: IsoDesignation, features: designs.Features) -> tuple[BearingRow, IsoDesignation] | None:
    """The row with these features whose equivalent is most like the one asked for, and that equivalent."""
    fitting = [
        (row, its)
        for row, its in rows_of_base(code.base)
        if its.features == features and set(its.suffixes.unknown) <= {"W", *code.suffixes.unknown}
    ]
    asked = _codes(code)

    def distance(found: tuple[BearingRow, IsoDesignation]) -> tuple[bool, bool]:
        its = found[1]
        return its.is_reinforced != code.is_reinforced, _codes(its) != asked and not _codes(its) < asked

    exact = [(row, its) for row, its in fitting if _codes(its) == asked]
    return exact[0] if exact else min(fitting, key=distance, default=None)


def drawn_cups(base: str) -> list[BearingRow]:
    """The cups of the bore and width that an ISO number such as HK2020 gives."""
    if not (cup := re.fullmatch(r"[HB]K(\d\d)(\d\d)", base)):
        return []
    size = TypedSize((Size(float(cup[1]), None, float(cup[2])),), None)
    return [row for row in rows_of_size(size, CALIPER) if row["id"][:2] in ("НК", "СК")]


def _open_cup(base: str) -> BearingRow | None:
    """GOST puts the outer diameter between the bore and the width, so there must be only one."""
    rows = [row for row in drawn_cups(base) if re.fullmatch(rf"НК{base[2:4]}\d\d{base[4:]}", row["id"])]
    return rows[0] if len(rows) == 1 else None


def _has_same_seats(row: BearingRow, listed: BearingRow) -> bool:
    """Without its outer ring, a bearing is measured over its rollers."""
    is_bare = row["mounting"] == "no-outer-ring"
    return row["bore"] == listed["bore"] and (is_bare or row["outer_diameter"] == listed["outer_diameter"])


def _inferred(code: IsoDesignation, features: designs.Features) -> BearingRow | None:
    """A row with no equivalent on file, whose GOST number is that of a listed one in the design asked for."""
    letters = code.base.rstrip("0123456789")
    if letters == "UC" and not features:
        return gost_row(designs.with_design(code.base.removeprefix(letters), designs.SET_SCREW))
    if letters == "HK" and not features:
        return _open_cup(code.base)
    if letters in designs.RIBS and not features:
        kin = [row for other in designs.RIBS for row, _ in rows_of_base(other + code.base[len(letters) :])]
        pairs = [(row, designs.with_design(number_of(row), designs.RIBS[letters])) for row in kin]
    else:
        kin = [row for row, _ in rows_of_base(code.base)]
        pairs = [(row, number) for row in kin for number in designs.with_features(number_of(row), features)]
    for listed, number in pairs:
        if (row := gost_row(number)) and not row["iso"] and _has_same_seats(row, listed):
            return row
    return None


def _is_made_only_reinforced(row: BearingRow) -> bool:
    """Whether only makers rate it, and only as the А version."""
    ratings = rating_rows(row["id"]) if has_rated_version(row["id"]) else []
    return bool(ratings) and all(one["suffix"] and source_row(one["source"])["kind"] == "maker" for one in ratings)


def _with_angle(code: IsoDesignation, features: designs.Features) -> Suffixes:
    """Its suffixes, after that of the contact angle in `features` if it gives none itself."""
    added = read_suffixes(
        " ".join(_ANGLE_SUFFIXES[angle] for angle in (features - code.features) & designs.ANGLES), "angular"
    )
    return code.suffixes._replace(known=(*added.known, *code.suffixes.known))


def _unknown_suffixes(code: IsoDesignation, known: Sequence[str] = ()) -> tuple[tuple[str, ...], tuple[Message, ...]]:
    """Those that may make another bearing, and a note on each of the rest."""
    unknown = [each for each in code.suffixes.unknown if each not in known]
    unread = tuple(each for each in unknown if each not in code.suffixes.minor)
    return unread, tuple(
        msg("{code} is read as a code for grease, finish or brand", code=each) for each in unknown if each not in unread
    )


def _maker_of(code: IsoDesignation) -> MakerBearingRow | None:
    if (closure := _MAKERS_CLOSURES.get(code.features)) is None:
        return None
    return next((row for base in (code.synonym, code.base) if base and (row := maker_row(base + closure))), None)


def maker_reading(code: IsoDesignation) -> Reading | None:
    """The bearing of a maker's number: the user's own, its GOST equivalent, or else the maker's row."""
    if (maker := _maker_of(code)) is None:
        return None
    unread, notes = _unknown_suffixes(code)
    if own := users_row(maker["number"]):
        return Reading("gost", own, asked=own["id"], unread=unread)
    row = (gost_row(maker["gost"]) if maker["gost"] else None) or as_bearing_row(maker)
    doubts = tuple(suffix.caveat for _, suffix in code.suffixes.known if suffix.caveat)
    code = code._replace(suffixes=code.suffixes._replace(unknown=code.suffixes.minor))
    version = "А" if maker["gost"] and _is_made_only_reinforced(row) else None
    return Reading("iso", row, version, iso=code, notes=notes, doubts=doubts, unread=unread, maker=maker)


def _iso_reading(code: IsoDesignation, features: designs.Features) -> Reading | None:
    listed = _listed(code, features)
    by_maker = maker_reading(code) if code.series and code.series.kind in _MAKERS_KINDS else None
    if by_maker and (listed is None or listed[0] == by_maker.row):
        return by_maker
    row, its = listed or (_inferred(code, features), None)
    if row is None:
        return maker_reading(code)  # such as a thin bearing with seals, which GOST has only open
    unread, notes = _unknown_suffixes(code, its.suffixes.unknown if its else ())
    if its is None:
        note = msg("no source lists this equivalent; {name} is inferred from its series and design", name=row["id"])
        notes += (note,)
    doubts = tuple(suffix.caveat for _, suffix in code.suffixes.known if suffix.caveat)
    version = None
    if code.is_reinforced and code.series and code.series.kind == "cylindrical" and not (its and its.is_reinforced):
        if stronger := gost_row(f"{row['gost_key']}А"):
            row = stronger
        elif has_rated_version(row["id"]):
            version = "А"
    elif _is_made_only_reinforced(row):
        version = "А"
    elif row["family"] == "tapered-roller" and not rating_rows(row["id"]):
        row = gost_row(f"{row['gost_key']}А") or row  # ISO's is the reinforced design, whose width may differ
    suffixes = _with_angle(code, features)._replace(unknown=tuple(c for c in code.suffixes.unknown if c not in unread))
    return Reading("iso", row, version, iso=code._replace(suffixes=suffixes), notes=notes, doubts=doubts, unread=unread)


def _as_steep_series(code: IsoDesignation) -> tuple[Reading, ...]:
    """Japanese makers write 30310D for the steep bearing of those sizes, whose ISO series is 313."""
    steep = code._replace(base=f"313{code.base[3:]}")
    note = msg("its suffix marks a steep contact angle, so it is read as ISO {number}", number=steep.base)
    found = _iso_reading(steep, code.features - {"large angle"})
    return (found._replace(notes=(*found.notes, note)),) if found else ()


def _on_seating_washers(code: IsoDesignation) -> tuple[Reading, ...]:
    """Sources write a sphered thrust bearing with its washer or without, but the GOST number always has it."""
    with_washer: designs.Features = code.features | {"seating washer"}
    found = _iso_reading(code, with_washer) or _iso_reading(code, with_washer - {"seating washer"})
    if found and code.features != with_washer:
        note = msg("the height of {name} includes its seating washer, which the line does not mention", name=found.name)
        washer = read_suffixes(f"+U{code.base[2:]}", "thrust").known
        in_full = code._replace(suffixes=code.suffixes._replace(known=(*code.suffixes.known, *washer)))
        found = found._replace(iso=in_full, doubts=(*found.doubts, note))
    return (found,) if found else ()


def iso_readings_of(code: IsoDesignation) -> tuple[Reading, ...]:
    """One reading; or, for an angular-contact bearing that does not give its angle, one for each."""
    if code.series is None:
        return ()
    if code.series.kind == "tapered" and code.base.startswith("303") and "large angle" in code.features:
        return _as_steep_series(code)
    if code.series.kind == "thrust" and code.base.startswith(("53", "54")):
        return _on_seating_washers(code)
    choices = [features := code.features]
    if code.series.kind == "angular" and not features & designs.ANGLES:
        choices += [features | {angle} for angle in sorted(designs.ANGLES, reverse=True)]
    return tuple(reading for choice in choices if (reading := _iso_reading(code, choice)))


@remembered
def neighbours(number: str, system: System) -> tuple[BearingRow | None, BearingRow | None]:
    """The next smaller and the next larger bearing of a number's series, if they are near."""
    series, code = number[:-2], number[-2:]
    if not (series and code.isdigit() and "/" not in number and series_digits(number) == series):
        return None, None

    def nearest(*codes: int) -> BearingRow | None:
        for other in [f"{series}{each:02}" for each in codes if 0 <= each < 100]:
            if rows := rows_numbered(other) if system == "gost" else [row for row, _ in rows_of_base(other)]:
                return rows[0]
        return None

    return nearest(int(code) - 1, int(code) - 2), nearest(int(code) + 1, int(code) + 2)


def same_size_code(number: str) -> list[BearingRow]:
    """The rows of a GOST number with other suffixes, and in the basic design of its type: a pair's single bearing."""
    design = designs.design_of(number)
    basic = designs.with_design(number, f"00{design[2]}") if design else number
    if design and designs.PAIRED & (designs.features_of(number) or designs.PLAIN):
        basic = designs.with_design(number, f"0{design[1:]}")
    return [row for each in dict.fromkeys((number, basic)) for row in rows_numbered(each)]
