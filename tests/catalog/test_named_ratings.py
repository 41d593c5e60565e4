"""Ratings and limits are those of the bearing that was named."""

import pytest

import kb
from kb.catalog.lookup import gost_bearing
from kb.catalog.records import records

pytestmark = pytest.mark.filterwarnings("ignore::kb.SuspectFigureWarning")


def kilonewtons(bearing):
    return bearing.dynamic_rating and bearing.dynamic_rating.m_as("kN")


@pytest.mark.parametrize(
    ("text", "source", "rating"),
    [
        ("SKF 30210", "craft", 76.5),
        ("30210", "craft", 76.5),
        ("7210А", "gost-27365-87", 70.4),
        ("31324", "craft", 539),  # a list gives that number to the plain 1027324 too, which is narrower
        ("NJ 205", "craft", 29.3),
        ("NU 210 ECP", "craft", 66.1),
        ("7210 B", "craft", 35.7),
        ("6805", "craft", 4.36),
        ("7007 C", "craft", 19.1),  # CRAFT lists it under another GOST number than EPK's 15.6
        ("NJ 310 E", "craft", 105),
        ("UC205", "kyk", 14),  # as UC205-16 and UCP205 have; HARP gives its GOST equivalent 14.7
        ("LM300849/LM300811", "nsk-e1102", 43.5),
        ("42305", "kinex", 29.3),  # EPK's 40.2 is the standard's figure for 42305А
        ("67513А", "epk-2011", 164),
        ("1510", "gost-28428-90", 23.2),
        ("208А", "harp", 33.6),  # EPK's 30.7 is under the standard's 32 for the plain bearing
    ],
)
def test_the_rating_is_that_of_the_design_named(text, source, rating):
    """As the catalogues and the standards print them."""
    found = kb.bearing(text)
    assert (found.rating.source_id, kilonewtons(found)) == (source, pytest.approx(rating))
    assert found.rating.caveat is None


def test_a_number_that_both_systems_share_is_rated_as_its_brand_or_system_says():
    assert kb.bearing("1208").rating.source_id == "gost-28428-90"
    assert kb.bearing("SKF 1208").rating.basis == kb.bearing("1208", "iso").rating.basis == "iso-design"


def test_a_reinforced_iso_bearing_never_has_the_plain_ones_rating():
    """CRAFT's N210 has the 48.2 kN of KINEX's plain bearing."""
    assert kilonewtons(kb.bearing("N 210")) == pytest.approx(48.2)
    assert kilonewtons(kb.bearing("N 210 ECP")) is None


def test_an_unmarked_rating_well_under_the_reinforced_versions_is_not_the_e_designs():
    """CRAFT's N2308 has 105 kN, where the А version has 112."""
    assert kilonewtons(kb.bearing("N 2308 E")) is None


@pytest.mark.parametrize(("text", "plain"), [("6000 N", "6000"), ("6017 N", "6017")])
def test_a_groove_leaves_the_rating_of_the_plain_bearing(text, plain):
    found = kb.bearing(text, "iso")
    assert (found.rating.basis, kilonewtons(found)) == ("inferred", kilonewtons(kb.bearing(plain, "iso")))


def test_the_other_sources_stay_on_offer_beside_the_one_used():
    sources = [rating.source_id for rating in kb.bearing("6805").ratings]
    assert sources.count("craft") == sources.count("epk-2011") == 1


def test_the_reason_for_no_rating_tells_a_borrowed_one_from_a_stronger_design():
    assert "3524" in kb.bearing("13522", "gost").why_unrated
    assert "7210А" in kb.bearing("7210", "gost").why_unrated


def test_no_plain_number_defaults_to_a_rating_that_was_printed_for_its_reinforced_version():
    assert "67513А" in kb.bearing("67513").why_unrated
    assert kilonewtons(kb.bearing("67513", rating_source="epk")) == 164
    for name in {row["bearing"] for row in records("bearing_ratings").values() if row["marked"]}:
        rating = gost_bearing(name).rating
        assert not (rating and rating.marked and rating.marked.startswith(f"{name}А")), name


def test_no_iso_number_defaults_to_a_gost_standards_rating():
    kinds = {name: source["kind"] for name, source in records("sources").items()}
    numbers = {row["iso"] for row in records("bearings").values() if row["iso"]}
    found = [each for number in numbers for each in kb.match_bearing(number, "iso").candidates if each.system == "iso"]
    assert len(found) > 3000
    assert {kinds[each.rating.source_id] for each in found if each.rating} == {"maker"}
    assert all(each.why_unrated for each in found if each.ratings and not each.rating)


def test_no_gost_number_defaults_to_more_than_its_reinforced_version():
    rows = records("bearings")
    reinforced = {rating["bearing"] for rating in records("bearing_ratings").values() if rating["suffix"]}
    pairs = [
        (name, kilonewtons(gost_bearing(name)), kilonewtons(gost_bearing(f"{name}А")))
        for name in rows
        if name in reinforced or f"{name}А" in rows
    ]
    assert len(pairs) > 1000
    assert [name for name, plain, stronger in pairs if plain and stronger and plain > stronger] == []


def test_no_plain_tapered_bearing_defaults_to_more_than_a_reinforced_one_of_its_sizes_and_angle():
    """Paired by their sizes, since the А version of 27312 has another number."""
    tapered = [each for each in kb.bearings("tapered") if each.gost and each.dynamic_rating]

    def design(bearing):
        return *(bearing.as_dict()[size] for size in ("bore", "outer_diameter", "width")), bearing.variant

    reinforced = [each for each in tapered if "А" in each.designation]
    assert len(reinforced) > 250
    plain = {design(each): each for each in tapered if "А" not in each.designation}
    stronger = [one for each in reinforced if (one := plain.get(design(each))) and kilonewtons(one) > kilonewtons(each)]
    assert stronger == []


@pytest.mark.parametrize(
    ("name", "source", "rating", "offered"),
    [
        ("27312", "craft", 145, "1027312А"),  # GOST 27365-87 gives that 134 kN
        ("27317", "epk", 242, "1027317А"),  # and that 229 kN
        ("27308", "craft", 73.7, "27308А"),
        ("7626", "craft", 858, None),  # CRAFT's tapered bearings are all of the reinforced design
        ("67207", "epk", 51.2, None),  # 7207А, without the flange, has 48.4 kN
        ("52320", "epk", 391, None),  # it is 32320 with an angle ring: 303 kN plain, and 391 kN reinforced
    ],
)
def test_a_reinforced_design_is_known_under_another_number(name, source, rating, offered):
    found = kb.bearing(name, "gost")
    assert found.rating is None
    assert (f"Ask for {offered}," if offered else ". Give rating_source") in found.why_unrated
    assert kilonewtons(kb.bearing(name, "gost", source)) == pytest.approx(rating)


@pytest.mark.parametrize(("name", "rating"), [("31312", 145), ("12305", 29.3), ("152532", 809), ("102605", 57.8)])
def test_an_iso_a_plain_or_a_cageless_design_keeps_its_makers_rating(name, rating):
    """GOST 8328-75 gives 809 kN to the plain 32532 too. 102605 has no cage, and so more rollers."""
    assert kilonewtons(kb.bearing(name)) == pytest.approx(rating)


def test_a_steep_bearing_is_not_selected_where_its_reinforced_version_falls_short():
    """(134/23)^(10/3) million turns are 7,413 h at 800 rpm."""
    case = {"family": "tapered", "bore": "60 mm", "max_width": "34 mm", "radial_load": "23 kN", "speed": "800 rpm"}
    listed = {hours: kb.calculate("bearing-life", case | {"required_life": f"{hours} h"}) for hours in (7000, 8000)}
    assert "1027312А" in listed[7000]["candidates"]
    assert not {"27312", "1027312А"} & set(listed[8000]["candidates"])


@pytest.mark.parametrize("text", ["N 2316 ECP", "N 2316", "7319 B", "7319 AC", "46319", "7207 B"])
def test_a_makers_misprint_is_no_rating(text):
    """CRAFT prints 497 kN for N2316 and 361 kN for NU2316; its 7319 repeats its 7219; its 7207 rows slipped."""
    assert kb.bearing(text).rating is None


@pytest.mark.parametrize(("iso", "gost"), [("QJ 308", "176308"), ("SKF 3207 A", "3056207")])
def test_an_iso_ball_bearing_never_takes_the_contact_angle_of_its_gost_equivalent(iso, gost):
    load = {"radial_load": "2 kN", "axial_load": "4 kN", "speed": "1000 rpm"}
    assert kb.bearing(iso).contact_angle is None
    assert "life_hours" in kb.calculate("bearing-life", load | {"bearing": gost})
    with pytest.raises(kb.InputError, match="contact_angle: is needed"):
        kb.calculate("bearing-life", load | {"bearing": iso})
    assert "life_hours" in kb.calculate("bearing-life", load | {"bearing": iso, "contact_angle": "35 deg"})


@pytest.mark.parametrize("text", ["6206 VA201", "SKF 6206/VA201", "6206-2Z/VA208"])
def test_a_bearing_for_kilns_is_not_taken_for_the_ordinary_one(text):
    with pytest.raises(kb.InputError, match="kilns"):
        kb.bearing(text)


def test_two_meanings_of_one_size_are_told_apart_by_the_bore():
    with pytest.raises(kb.AmbiguousDesignationError, match=r"with a tapered bore \(GOST 111209"):
        kb.bearing("1209 K")


def test_a_selection_says_when_its_source_rates_none():
    case = {"family": "tapered", "radial_load": "1 kN", "speed": "80 rpm", "required_life": "100 h"}
    [warning] = kb.calculate("bearing-life", case | {"rating_source": "gost-8338-75"}).warnings
    assert warning.startswith("gost-8338-75 rates no bearing")


def test_no_source_is_advised_that_has_no_dynamic_rating():
    """GOST 8328-75 has only C₀ for 2118."""
    assert kb.bearing("N 1018").why_unrated == "We have no dynamic rating for N1018."


def test_a_selection_by_one_maker_has_its_bearings_that_are_unrated_by_default():
    case = {"family": "tapered", "bore": "50 mm", "radial_load": "10 kN", "speed": "800 rpm", "required_life": "5000 h"}
    assert "27310" in kb.calculate("bearing-life", case | {"rating_source": "craft"})["candidates"]


def test_a_tapered_pair_says_how_to_name_a_bearing_whose_design_is_open():
    with pytest.raises(kb.InputError, match="Ask for 7610А"):
        kb.calculate(
            "tapered-pair", {"bearings": ["7610", "7610А"], "radial_loads": ["5 kN", "5 kN"], "axial_force": "1 kN"}
        )


def test_a_selection_does_not_list_the_plain_bearing_and_reject_the_reinforced():
    def listed(rating):
        return {each.designation for each in kb.bearings("tapered", size="50x90x21.75", min_dynamic_rating=rating)}

    assert "7210А" in listed("70 kN")
    assert not {"7210", "7210А"} & listed("72 kN")


@pytest.mark.parametrize(
    ("text", "system", "source", "rating"),
    [("7210", "gost", "craft", 76.5), ("22310 E1 XL", None, "craft", 175)],
)
def test_a_rating_that_is_left_out_names_the_key_that_gives_it(text, system, source, rating):
    found = kb.bearing(text, system)
    assert (found.dynamic_rating, found.static_rating, found.rating) == (None, None, None)
    assert "rating_source" in found.why_unrated
    assert found.why_unrated in found.notes
    assert kilonewtons(kb.bearing(text, system, source)) == pytest.approx(rating)


@pytest.mark.parametrize("text", ["W 6206", "SS6206-2RS", "S6206", "206Ю", "6-180206ЮС17", "206Я"])
def test_another_material_has_no_rating_at_any_door(text):
    for found in (kb.bearing(text), *kb.match_bearing(text).candidates):
        assert (found.dynamic_rating, found.static_rating, found.ratings) == (None, None, ())
        assert "not made of ordinary bearing steel" in found.why_unrated
    with pytest.raises(kb.InputError, match="not made of ordinary bearing steel"):
        kb.bearing(text, rating_source="craft")


def test_an_iso_tapered_bearing_has_the_normal_class_and_a_gost_one_class_0():
    """GOST 520-2011, for a bore of 50 mm: T is +0.2/0 in the normal class, which is ISO 492's, and ±0.25 in class 0."""
    assert kb.bearing("SKF 30210").fits().tolerances["overall_width"].limits == (21.75, 21.95)
    assert kb.bearing("7210А").fits().tolerances["overall_width"].limits == (21.5, 22.0)


@pytest.mark.parametrize("text", ["NU 210", "NU 210 C3", "NA4908", "6208 CM"])
def test_a_clearance_that_we_do_not_hold_for_iso_is_left_out(text):
    fits = kb.bearing(text).fits()
    assert fits.clearance is None
    assert any(note.startswith(("We have no ISO clearance", "We have no clearance data")) for note in fits.notes)


def test_the_clearance_is_that_of_the_designation():
    """GOST 24810-2013, for a bore of 50 mm."""
    assert kb.bearing("32210", "gost").fits().clearance[1:3] == (30, 45)
    assert kb.bearing("6210").fits().clearance[1:3] == (6, 23)
    assert kb.bearing("6210-2RS/C3").fits().clearance[1:3] == (18, 36)


@pytest.mark.parametrize(("text", "degrees"), [("7210 C", 15), ("7210 AC", 25), ("7210 BEP", 40), ("46210", 26)])
def test_the_contact_angle_is_that_of_the_design_named(text, degrees):
    assert kb.bearing(text).contact_angle.m_as("deg") == degrees


def test_a_mass_that_cannot_be_right_is_left_out_and_the_bearing_is_still_found_by_size():
    assert kb.bearing("46215").mass is None
    assert "46215" in [each.designation for each in kb.bearings(size="75x130x25")]


def test_limits_are_shown_in_the_units_asked_for(run):
    """39.988 and 40 mm; 6 and 20 µm."""
    shown = run("bearing", "208", "--units", "us").stdout
    assert "1.57433 to 1.57480 in" in shown
    assert "0.00024 to 0.00079 in, group normal" in shown


@pytest.mark.parametrize(
    ("limits", "is_listed"),
    [
        ({"min_static_rating": "17.8 kN"}, True),
        ({"min_static_rating": "20 kN"}, False),
        ({"min_dynamic_rating": "32 kN"}, True),
        ({"min_dynamic_rating": "32.1 kN"}, False),
    ],
)
def test_each_least_rating_filters_on_its_own_figure(limits, is_listed):
    """GOST 8338-75 gives 208 a C of 32 kN and a C₀ of 17.8 kN."""
    assert ("208" in [each.designation for each in kb.bearings(size="40x80x18", **limits)]) is is_listed


@pytest.mark.parametrize("text", ["7610", "W 6206", "206Ю", "QJ 209"])
def test_a_list_and_a_life_give_the_reason_for_no_rating(text):
    reason = kb.bearing(text).why_unrated
    assert reason in kb.match_bearing(text).warnings
    with pytest.raises(kb.InputError) as caught:
        kb.calculate("bearing-life", {"bearing": text, "radial_load": "5 kN", "speed": "500 rpm"})
    assert reason in str(caught.value)


def test_a_makers_rating_that_was_asked_for_is_not_doubted():
    assert kb.bearing("7210", "gost", "craft").rating.caveat is None


@pytest.mark.parametrize("name", ["7305", "7538", "7622", "2007928"])
def test_a_plain_number_does_not_take_the_row_that_rates_its_reinforced_version(name):
    assert kb.bearing(name, "gost").dynamic_rating is None
    assert kb.bearing(f"{name}А").dynamic_rating is not None
