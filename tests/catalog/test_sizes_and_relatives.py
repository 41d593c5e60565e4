import json

import pytest

import kb
from kb.catalog.bearings.relatives import rated_relatives, replacements
from kb.catalog.bearings.rows import gost_row
from kb.catalog.bearings.sizes import EXACT, has_size, is_only_near, rows_of_size
from kb.designations.families import FAMILIES
from kb.designations.sizes import Size, read_size
from kb.store.connection import query


def names(bearings):
    return [bearing.designation for bearing in bearings]


@pytest.mark.parametrize(
    "text", ["40x80x18", "40х80х18", "40 × 80 × 18 мм", "40*80*18", "40 80 18", "40,0X80X18", "80x40x18"]
)
def test_a_size_however_it_is_typed(text):
    table = kb.frame("bearings").query("bore == 40 and outer_diameter == 80 and width == 18")
    found = kb.bearings(size=text)
    assert {bearing.as_dict()["id"] for bearing in found} == set(table.designation)
    assert found[0].designation == kb.search(text)[0].key == "208"


@pytest.mark.parametrize("text", ["40x80", "40x?x18", "40xx18", "x80x18", "80x18", "40x18"])
def test_one_size_may_be_missing(text):
    assert "208" in names(kb.bearings(size=text))


def test_caliper_readings(run):
    assert not kb.bearings(size="39,9x80,2x18")
    assert "--within" in run("bearings", "--size", "39,9x80,2x18").stderr
    assert kb.bearings(size="39,9x80,2x18", within="0.3 mm")[0].designation == "208"
    assert not kb.bearings(size="39,9x80,2x18 ±0,1")
    hit = kb.search("39,9x80,2x18")[0]
    assert (hit.key, "within 0.5 mm" in hit.summary) == ("208", True)


@pytest.mark.parametrize("limits", [{"size": "40"}, {"size": "0x80x18"}, {"size": "1x2x3x4"}, {"within": "1 mm"}])
def test_what_is_no_size_is_refused(limits):
    with pytest.raises(kb.InputError, match="size"):
        kb.bearings(**limits)


def test_replacements_say_how_they_differ():
    differences = {other.designation: other.summary for other in replacements(kb.bearing("208"))}
    assert "208" not in differences
    assert "two seals" in differences["180208"]
    assert "snap-ring groove" in differences["50208"]
    assert "another type: cylindrical roller" in differences["32208"]
    ball, roller = (kb.bearing(name, "gost").dynamic_rating for name in ("208", "32208"))
    assert f"C is {100 * (roller / ball).m - 100:.0f} % higher" in differences["32208"]


def test_an_unrated_bearing_names_its_rated_relatives(run):
    unrated = kb.bearing("50219А")
    assert unrated.dynamic_rating is None
    assert names(rated_relatives(unrated, replacements(unrated)))[:2] == ["50219", "219"]
    assert "Similar, with a C" in run("bearing", "50219А").stdout


def test_an_old_number_leads_to_its_successor(run):
    shown = json.loads(run("bearing", "7610", "--format", "json").stdout)
    assert "7610А" in shown["same_size"]
    lead = run("bearing", "3007713")
    assert "3007713А" in lead.stdout
    assert "only as 3007713А" in lead.stderr
    with pytest.raises(kb.NotFoundError, match="3007713А"):
        kb.bearing("3007713")


@pytest.mark.parametrize("family", FAMILIES)
def test_every_family_is_shown(run, family):
    [row] = query("select id from bearings where family = ? limit 1", [family])
    for options in ((), ("--format", "json", "--full"), ("--lang", "ru")):
        assert row["id"] in run("bearing", row["id"], "--system", "gost", *options).stdout


def test_differences_are_told_only_where_they_hold():
    def differences(name):
        return {each.designation: each.summary for each in replacements(kb.bearing(name))}

    assert "%" not in differences("2007108А")["8208"]  # an axial rating against a radial one
    assert "no seals" in differences("180309")["32309"]
    assert "GOST type 170000" in differences("310")["170310"]


def test_a_double_direction_bearing_is_reached_without_its_nominal_bore(run):
    assert "?x78x39" in run("bearings", "--size", "40x78x39").stderr
    [found] = kb.bearings(size="?x78x39")
    assert found.designation == "38210"
    assert any("bore is nominal" in note for note in found.notes)


@pytest.mark.parametrize(("outer", "is_exact"), [(79.946, False), (79.95, True), (80.05, True), (80.054, False)])
def test_a_size_is_exact_within_five_hundredths_on_either_side(outer, is_exact):
    size = read_size(f"40x{outer}x18")
    assert ("208" in [row["id"] for row in rows_of_size(size, EXACT)]) is is_exact
    assert is_only_near(gost_row("208"), size) is not is_exact


@pytest.mark.parametrize(
    ("name", "size", "fits"),
    [
        ("208", (40.1, 79.9, 18), True),
        ("208", (35, 80, 18), False),
        ("208", (40, 85, 18), False),
        ("38208", (30, 68, 36), True),  # its middle washer is smaller than its nominal bore
        ("38208", (45, 68, 36), False),
    ],
)
def test_the_sizes_of_a_list_are_held_against_the_bearings(name, size, fits):
    assert has_size(gost_row(name), Size(*size)) is fits
