import pytest

import kb
from kb.cases.sheets.report import Presented, sheet
from kb.machines.bearing_life.speeds import limiting_speed

pytestmark = pytest.mark.filterwarnings("ignore::kb.SuspectFigureWarning")


def life(**case):
    return kb.calculate("bearing-life", {"radial_load": "1 kN", "speed": "1000 rpm"} | case)


@pytest.mark.parametrize(
    ("name", "asked", "rpm", "lubricant", "source"),
    [
        # The makers' figures are as their catalogues print them; the standard's is its parameter over (d + D)/2.
        ("208", None, 550_000 / 60, "oil", "gost-20918-75"),
        ("208", "grease", 450_000 / 60, "grease", "gost-20918-75"),
        ("80208", None, 400_000 / 60, "grease", "gost-20918-75"),
        ("80208", "oil", 400_000 / 60, "grease", "gost-20918-75"),
        ("46210", None, 7600, "oil", "epk-2011"),
        ("66310", None, 5400, "oil", "epk-2011"),
        ("66310", "grease", 4100, "grease", "epk-2011"),
    ],
)
def test_the_limit_is_in_the_lubricant_that_the_bearing_runs_in(name, asked, rpm, lubricant, source):
    assert limiting_speed(kb.bearing(name), asked)[:3] == (pytest.approx(rpm), lubricant, source)


def test_the_maker_whose_ratings_are_used_sets_the_limit_even_if_another_is_lower():
    assert limiting_speed(kb.bearing("180208")).rpm == 5600
    assert limiting_speed(kb.bearing("180208", rating_source="harp")).rpm == 8000


def test_the_standard_is_not_applied_to_types_that_it_does_not_list():
    assert limiting_speed(kb.bearing("38208")) is None
    steep = [one for one in kb.bearings("angular-contact-ball") if one.contact_angle and one.contact_angle.m > 26]
    assert steep
    assert not any(limit.parameter for one in steep if (limit := limiting_speed(one)))


def test_the_standards_row_ends_at_26_degrees(tmp_path):
    header = "designation,family,bore [mm],outer_diameter [mm],width [mm],contact_angle [deg]"
    angles = {"MINE-A": 26, "MINE-B": 27, "MINE-C": ""}
    rows = (f"{name},angular-contact-ball,40,80,18,{degrees}" for name, degrees in angles.items())
    (tmp_path / "bearings.csv").write_text("\n".join((header, *rows)))
    kb.use_data(tmp_path)
    try:
        assert [name for name in angles if limiting_speed(kb.bearing(name))] == ["MINE-A"]
    finally:
        kb.use_data(None)


def test_a_sealed_bearing_fails_at_a_speed_that_an_open_one_allows():
    def is_met(name):
        shown = Presented(life(bearing=name, speed="9000 rpm"), "si")
        return next(check.is_met for check in shown.checks if check.figure.name == "top_speed")

    assert (is_met("208"), is_met("180208")) == (True, False)
    assert "above 5600 rpm, the maker's limit in grease" in " ".join(life(bearing="180208", speed="9000 rpm").warnings)


@pytest.mark.parametrize("name", ["102210", "3282110", "970208"])
def test_the_standards_limit_is_for_one_row_in_a_cage(name):
    limit = limiting_speed(kb.bearing(name, "gost"))
    assert limit is None or limit.parameter is None


def test_a_limit_in_oil_does_not_serve_for_grease():
    case = {"bearing": "9039320", "radial_load": None, "axial_load": "50 kN", "speed": "2100 rpm"}
    oiled, greased = (life(**case, lubricant=each) for each in ("oil", "grease"))
    assert (oiled["limiting_speed"].m_as("rpm"), "limiting_speed" in greased.results) == (2000, False)
    assert ["above 2000 rpm" in greased.warnings[-2], "the limiting speed is left out" in greased.warnings[-1]] == [
        True,
        True,
    ]


def test_grease_narrows_a_selection():
    case = {"family": "deep-groove-ball", "bore": "40 mm", "required_life": "100 h", "speed": "8000 rpm"}
    assert ["208" in life(**case, lubricant=each).results["candidates"] for each in ("oil", "grease")] == [True, False]


def test_an_unknown_lubricant_is_refused():
    with pytest.raises(kb.NotFoundError, match="lubricant"):
        life(bearing="208", lubricant="water")


def test_a_sheet_works_the_standards_limit_and_cites_each_source_of_a_figure():
    [step] = [step for step in life(bearing="208").working if step.symbol.text == "n_lim"]
    assert step.line() == "n_lim = A_n/d_m = (550000 mm·rpm)/(60 mm) = 9166.7 rpm"
    cited = [source["id"] for source in Presented(life(bearing="46210"), "si").references]
    assert cited[:3] == ["gost-18855-2013", "gost-831-75", "epk-2011"]
    assert "deep-groove-ball" not in sheet(life(bearing="208"))


def test_a_selection_names_those_that_are_too_slow_and_does_not_blame_their_life():
    found = life(family="deep-groove-ball", bore="40 mm", required_life="2000 h", speed="30000 rpm")
    assert found.results["candidates"] == []
    [warning] = found.warnings
    assert "the speed is above their limit" in warning
    assert warning.endswith(", …") and warning.count(", ") == 6


def test_oil_for_a_sealed_bearing_is_told_to_be_set_aside():
    cases = (("180208", "oil"), ("180208", "grease"), ("208", "oil"))
    told = ["in grease is used" in " ".join(life(bearing=name, lubricant=each).warnings) for name, each in cases]
    assert told == [True, False, False]


def test_a_selections_sheet_works_and_draws_its_first_bearing():
    found = life(family="cylindrical-roller", bore="50 mm", radial_load="8 kN", required_life="8000 h")
    shown, first = Presented(found, "si"), found.results["candidates"][0]
    assert {step.use.about[0] for step in shown.steps if step.symbol.text == "L_h"} == {f"bearing {first}"}
    assert [f"Section of {first}." in drawing.caption for drawing in shown.drawings()] == [True]
    assert "gost-8328-75" in [source["id"] for source in shown.references]
