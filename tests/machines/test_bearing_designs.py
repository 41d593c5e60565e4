"""The design that a bearing's number or variant tells. Each case is named by its ISO type, or by its maker's words."""

import re
from collections import Counter

import pytest

import kb
from kb.catalog.bearings.selection import bearings
from kb.machines.bearing_sections.designs import bearing_design
from kb.machines.bearing_sections.drawing import bearing_drawing, ribs_of

RIBS = {
    "N": ("2208", 0, 2),
    "NF": ("12208", 1, 2),
    "NU": ("32208", 2, 0),
    "NJ": ("42208", 2, 1),
    "NJ + HJ": ("62310", 2, 1),
    "NUP": ("92208", 2, 1),
    "N with retaining rings": ("102605", 0, 2),
    "NP": ("22320", 1, 2),
    "locating recess in ribless outer ring": ("402611", 0, 2),
    "RN": ("502206", 0, 2),
    "NN K": ("3182106", 0, 2),
    "NN": ("3282106", 0, 2),
    "NNU": ("4262938", 2, 0),
    "two rows, ribless outer ring": ("3222207", 0, 2),
    "extended ribless outer ring": ("272313", 0, 2),
    "single-rib inner ring and loose rib": ("592506", 2, 1),
    "single-rib inner ring": ("692213", 2, 1),
    "needles between inserted ribs": ("4344900", 0, 0),
}


@pytest.mark.filterwarnings("ignore::kb.SuspectFigureWarning")
@pytest.mark.parametrize(("name", "outer", "inner"), RIBS.values(), ids=RIBS)
def test_the_fixed_ribs_of_each_ring(name, outer, inner):
    assert bearing_design(kb.bearing(name, system="gost")).ribs == (outer, inner)


def test_the_letters_of_a_drawn_cup_tell_whether_its_end_is_closed():
    assert [bearing_design(kb.bearing(name)).has("closed end") for name in ("НД040807", "НК040807")] == [True, False]


@pytest.mark.parametrize(
    ("name", "remark"),
    [
        ("980065", "basic design"),
        ("702202", "ribs is not known"),
        ("232726", "angle ring or a loose rib"),
        ("260903", "by shields or by seals"),
        ("276207", "at one point or at two"),
        ("830700АЕ", "no data on its rings and rows"),
        ("38204", "middle washer"),
    ],
)
def test_a_caption_says_what_is_not_held(name, remark):
    assert [remark in bearing_drawing(kb.bearing(one)).caption for one in (name, "208")] == [True, False]


# What each phrase of a variant must put in the drawing: a form or a detail, one of several, or None for nothing more.
PHRASES = {
    **dict.fromkeys(("open", "open ends", "cylindrical bore", "cage", "with cage", "preset", "greased")),
    **dict.fromkeys(("special design", "four-point")),
    **dict.fromkeys(("two seals", "seals", "sealed"), "seals"),
    **dict.fromkeys(("no cage", "full complement"), "no cage"),
    **dict.fromkeys(("adapter sleeve", "on adapter sleeve"), "adapter sleeve"),
    **dict.fromkeys(("in a casing", "in casing"), "casing"),
    **dict.fromkeys(("spherical outside surface", "symmetric inner ring", "wide symmetric inner ring"), "insert"),
    **dict.fromkeys(("extended symmetric inner ring", "extended ribless inner ring"), "wide inner ring"),
    **dict.fromkeys(("ribless outer ring", "single-rib inner ring", "single-rib outer ring"), "cylindrical|needle"),
    **{same: same for same in ("matched pair", "back to back", "face to face", "in tandem")},
    **{same: same for same in ("closed", "drawn cup", "eccentric collar", "filling slot", "hexagonal bore")},
    **{same: same for same in ("inserted ribs", "long rollers", "loose rib", "no inner ring", "set screw")},
    **{same: same for same in ("split outer ring", "tapered bore", "three-point", "triple-lip seals", "closed end")},
    **dict.fromkeys(("pillow block unit", "square flange unit", "oval flange unit"), "insert"),
    "inner ring extended on one side": "one-sided",
    "one seal": "seal",
    "one shield": "shield",
    "two shields": "shields",
    "snap-ring groove": "groove",
    "fractured outer ring": "fracture",
    "pressed": "pressed angular",
    "split inner ring": "four-point",
    "double row": "two rows|self-aligning",
    "extended ribless outer ring": "wide outer ring",
    "locating recess in ribless outer ring": "recess",
    "non-separable": "retaining rings|unknown ribs",
    "long or needle rollers without rings": "no outer ring",
    "profiled closed end": "profiled end",
    "rollers with spherical ends": "spherical ends",
    "steep angle": "steep",
    "flanged outer ring": "flange",
    "outer spacer ring": "face-to-face tapered",
    "single direction": "thrust ball",
    "double direction": "double thrust ball|double angular thrust",
    "angular contact": "double angular thrust",
    "on seating washers": "seating washer",
    "cylindrical rollers": "thrust cylindrical",
    "tapered rollers": "thrust tapered",
    "spherical rollers": "thrust spherical",
    "concentric collar": "collar",
}
SIGNS = ("radial balls", "angular balls", "thrust balls")


@pytest.fixture(scope="module")
def catalogue():
    return [(bearing, bearing_design(bearing)) for bearing in bearings()]


def test_every_phrase_of_every_variant_is_drawn(catalogue):
    wrong = set()
    for bearing, design in catalogue:
        drawn, phrases = {design.form, *design.details}, re.split(", | and ", bearing.variant or "")
        wanted = (PHRASES[phrase] for phrase in phrases if phrase and not phrase.startswith("type "))
        wrong |= {(bearing.variant, one) for one in wanted if one and drawn.isdisjoint(one.split("|"))}
        if not {"cage", "with cage"}.isdisjoint(phrases) and (design.has("no cage") or design.is_basic):
            wrong.add((bearing.variant, "cage"))
    assert wrong == set()


@pytest.mark.parametrize(
    ("name", "feature"),
    [
        pytest.param("353613", "adapter sleeve", id="22315 K + H2315"),
        pytest.param("753614", "withdrawal sleeve", id="22315 K + AH2315"),
        pytest.param("93722", "withdrawal sleeve", id="on withdrawal sleeve"),
        pytest.param("170311", "groove", id="311N"),
        pytest.param("3086313", "split inner ring", id="3313D"),
        pytest.param("260807", "thick outer ring", id="LR207"),
        pytest.param("530206", "wide inner ring", id="rings of 24 and 16 mm"),
        pytest.param("943/7", "drawn cup", id="thin-walled"),
        pytest.param("96605", "casing", id="in housing"),
        pytest.param("29903", "thrust tapered", id="tapered roller thrust"),
        pytest.param("836204", "angular balls", id="three times as wide as 36204"),
    ],
)
def test_an_equivalent_or_a_makers_heading_tells_a_feature(catalogue, name, feature):
    [design] = (design for bearing, design in catalogue if bearing.designation == name)
    assert feature in {design.form, *design.details}


def test_the_bearings_that_are_not_drawn_in_full_do_not_grow_in_number(catalogue):
    """Raise a limit only for new rows whose sources do not describe them."""
    counts = Counter(design.form for _, design in catalogue if design.is_basic or design.form == "unknown")
    signs = sum(counts[form] for form in SIGNS)
    assert counts["unknown"] == 0
    assert signs <= 62
    # A maker's list of drawn cups gives their ends, and not whether they have a cage.
    cups = sum(bearing.variant in ("drawn cup, open ends", "drawn cup, closed end") for bearing, _ in catalogue)
    assert cups <= 507
    assert counts.total() - signs - cups <= 327


def test_the_general_sign_is_left_for_a_bearing_whose_rollers_or_load_are_unknown(tmp_path):
    rows = ("A1,special-ball", "A2,thrust-roller", "A3,needle-roller")
    heading = "designation,family,bore [mm],outer_diameter [mm],width [mm],source"
    (tmp_path / "bearings.csv").write_text("\n".join((heading, *(f"{row},20,40,12,mine" for row in rows))))
    kb.use_data(tmp_path)
    try:
        captions = [bearing_drawing(kb.bearing(name)).caption for name in ("A1", "A2", "A3")]
    finally:
        kb.use_data(None)
    assert ["general symbol for a rolling bearing" in caption for caption in captions] == [True, True, False]
    assert "ribs is not known" in captions[2]


def of_variant(catalogue, words):
    return {
        design.ribs for bearing, design in catalogue if words in (bearing.variant or "") and design.form == "needle"
    }


def test_long_rollers_have_the_ribs_that_their_maker_names(catalogue):
    assert of_variant(catalogue, "long rollers, ribless outer ring") == {(0, 2)}
    assert of_variant(catalogue, "long rollers, single-rib outer ring") == {(1, 2)}


def test_ribs_that_are_not_known_are_neither_counted_nor_named(catalogue):
    unknown = [(bearing, design) for bearing, design in catalogue if design.has("unknown ribs")]
    assert {(design.ribs, ribs_of(bearing)) for bearing, design in unknown} == {((0, 0), None)}
    assert {design.has("side ring") for _, design in unknown} == {True, False}
    assert [ribs_of(kb.bearing(name, system="gost")) for name in ("42208", "208")] == [
        "ribs: 2 on the outer ring, 1 on the inner",
        None,
    ]


def test_only_a_drawing_with_something_dashed_says_so(catalogue):
    basic = {
        design._replace(bore=0, outer_diameter=0, width=0): bearing for bearing, design in catalogue if design.is_basic
    }
    drawings = [bearing_drawing(bearing) for bearing in basic.values()]
    said = {("Dashed lines show details" in one.caption, 'stroke-dasharray="3 2"' in one.svg) for one in drawings}
    assert said == {(True, True), (False, False)}


def test_a_cup_that_is_wider_than_its_cone_is_drawn_so():
    assert [bearing_design(kb.bearing(name)).has("wide outer ring") for name in ("17716", "7316А")] == [True, False]
