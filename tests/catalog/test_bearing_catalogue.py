"""What the catalogue holds, and which rating it uses. The expected figures are those that the sources print."""

import pytest

import kb
from kb.catalog.records import records

pytestmark = pytest.mark.filterwarnings("ignore::kb.SuspectFigureWarning")


def size(name):
    found = kb.bearing(name, "gost")
    return tuple(value.m_as("mm") for value in (found.bore, found.outer_diameter, found.width))


def rating(name, source=None):
    used = kb.bearing(name, "gost", source).rating
    return used.source_id, used.dynamic_newtons, used.static_newtons


@pytest.mark.parametrize(
    ("name", "family", "mounting", "sizes"),
    [
        ("4074108", "needle-roller", None, (40, 68, 28)),
        ("4024108", "needle-roller", "no-inner-ring", (52, 68, 28)),
        ("942/20", "needle-roller", "no-inner-ring", (20, 26, 20)),
        ("176208", "four-point-ball", None, (40, 80, 18)),
        ("3056208", "double-row-angular-contact", None, (40, 80, 30.2)),
        ("480208", "insert-ball", None, (40, 80, 49.2)),
        ("780208К", "insert-ball", None, (40, 80, 43.7)),
        ("1680208", "insert-ball", "sleeve", (40, 85, 21)),
        ("11208", "self-aligning-ball", "sleeve", (40, 85, 19)),
        ("113511", "spherical-roller", "tapered-bore", (55, 100, 25)),
        ("292208", "cylindrical-roller", "no-inner-ring", (50, 80, 18)),
        ("292208А", "cylindrical-roller", "no-inner-ring", (49.5, 80, 18)),
        ("346310", "paired-angular-contact", None, (50, 110, 54)),
        ("178812", "thrust-ball", None, (60, 95, 44)),
        ("38224", "thrust-ball", None, (100, 170, 68)),
        ("180119", "deep-groove-ball", None, (95, 145, 24)),
        ("353514", "spherical-roller", "sleeve", (70, 140, 33)),
        ("ШС30", "spherical-plain", None, (30, 47, 22)),
        ("688811", "clutch-release", None, (55, 90, 21)),
        ("704702", "cardan", "no-inner-ring", (16.305, 30, 25)),
    ],
)
def test_each_design_has_its_own_family_and_sizes(name, family, mounting, sizes):
    found = kb.bearing(name, "gost")
    assert (found.family, found.mounting, size(name)) == (family, mounting, sizes)


@pytest.mark.parametrize(
    ("name", "source", "expected"),
    [
        ("208", None, ("gost-8338-75", 32000, 17800)),
        ("208", "KINEX", ("kinex", 29500, 18100)),
        ("208", "epk", ("epk-2011", 32000, 19000)),
        ("180208", None, ("gost-8882-75", 32000, 17800)),
        ("50208", None, ("epk-2011", 32000, 19000)),
        ("50208А", "harp", ("harp", 33600, 19000)),
        ("7610", "craft", ("craft", 172000, 212000)),
        ("7305А", None, ("epk-2011", 48200, 46900)),
        ("7305А", "gost-27365-87", ("gost-27365-87", 418000, 28000)),
    ],
)
def test_the_rule_of_ratings(name, source, expected):
    assert rating(name, source) == expected


def test_the_rating_shown_is_one_sources_pair_and_is_neither_disputed_nor_contradicted():
    ratings = kb.frame("bearing_ratings")
    plain = ratings[ratings.suffix.isna() & ratings.erratum.isna() & ~ratings.contradicted]
    rated = kb.frame("bearings").dropna(subset="rating_source")
    used = rated.merge(
        plain, left_on=["id", "rating_source"], right_on=["bearing", "source"], suffixes=("", "_printed")
    )
    assert len(used) == len(rated) == plain.bearing.nunique()
    for column in ("dynamic_rating", "static_rating"):
        assert used[column].equals(used[f"{column}_printed"])


def test_a_rating_that_is_not_printed_for_the_design_says_so():
    assert "ISO design" in " ".join(kb.bearing("3610", "gost").notes)
    ratings = kb.frame("bearing_ratings")
    inferred = ratings[(ratings.basis == "inferred") & ~ratings.contradicted]
    assert len(inferred) > 50
    rows = records("bearings")
    for name, twin in zip(inferred.bearing, inferred.marked, strict=True):
        found = kb.bearing(name, "gost")
        assert all(rows[name][side] == rows[twin][side] for side in ("outer_diameter", "width"))
        assert rating(name)[1:] == rating(twin)[1:]
        assert found.rating_source.startswith(f"inferred from {twin}")


def test_misnumbered_rows_are_joined_by_size():
    for sealed, plain in (("180120", "120"), ("80122", "122"), ("60124", "124")):
        assert size(sealed) == size(plain)
        assert rating(sealed)[1:] == pytest.approx(rating(plain)[1:], rel=0.01)


@pytest.mark.parametrize(
    ("name", "sizes", "listed"),
    [
        ("160514", (70, 125, 31), "3.1 mm"),
        ("4003752", (260, 440, 180), "250"),
        ("42724", (120, 240, 80), "120×220×70"),
        ("7217", (85, 150, 30.5), "30.25"),
        ("10979/500", (500, 670, 180), "970"),
        ("11213", (65, 130, 25), "26 mm"),
    ],
)
def test_a_wrong_size_is_mended_only_by_a_better_source_and_always_told(name, sizes, listed):
    assert size(name) == sizes
    assert listed in " ".join(kb.bearing(name, "gost").notes)


def test_a_plain_bearings_load_is_not_a_rating():
    found = kb.bearing("ШС30")
    assert (found.dynamic_rating, found.static_rating, found.ratings) == (None, None, ())
    assert [(one.permissible_newtons, one.dynamic_newtons) for one in found.plain_loads] == [
        (176520, None),
        (None, 62271),
    ]


@pytest.mark.parametrize(
    ("name", "iso", "exact"),
    [
        ("36208", "7208 C", False),
        ("36208К", "7208 C", True),
        ("46208", "7208 AC", False),
        ("3056208", "3208", False),
        ("180310", "6310 2RS", True),
        ("160222", "6222 RS", True),
    ],
)
def test_equivalents(name, iso, exact):
    found = kb.bearing(name, "gost")
    assert (found.iso, found.equivalents[0].exact) == (iso, exact)


def test_cross_lists_only_give_sizes_and_are_marked():
    bearings = kb.frame("bearings")
    assert bearings[bearings.source.isin(["cx", "epk-samara"])].secondary.all()
    assert not bearings[bearings.source.isin(["epk-2011", "harp"])].secondary.any()
    assert not {"cx", "epk-samara"} & set(kb.frame("bearing_ratings").source)


def test_only_a_nominal_bore_is_said_to_be_one():
    assert any("bore is nominal" in note for note in kb.bearing("38210").notes)
    assert any(note.startswith("The bore is that of the middle") for note in kb.bearing("38224").notes)


def test_a_matched_pair_has_the_life_of_its_makers_rating():
    """EPK rates 346310 at 117 kN, so a tenth of that gives 1000 million turns."""
    case = {"bearing": "346310", "radial_load": "11.7 kN", "speed": "1000 rpm"}
    assert kb.calculate("bearing-life", case)["life_hours"].m_as("h") == pytest.approx(1e9 / 60_000)
