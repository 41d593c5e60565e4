"""The typed functions doubt what a case doubts, and show their results briefly."""

import pytest

import kb
from kb.calc import gears
from kb.machines.bearing_life import Rated, Regime, Service, bearing_life
from kb.machines.driveline import GearPair, driveline
from kb.machines.tapered_pair import tapered_pair

DUTY = [Regime("1000 rpm", "8 kN")]
PATH = ["constant", "1", "central", "final"]


@pytest.mark.parametrize(
    ("calculate", "sound", "slip", "text"),
    [
        (lambda x: gears.spur_pair([20, 41], x), "4 mm", "4 m", "was m written for mm?"),
        (lambda x: bearing_life("312", DUTY, Service(load_factor=x)), 1.3, 130, "load_factor: "),
        (lambda x: bearing_life(Rated("deep-groove-ball", "80 kN", x), DUTY), "52 kN", "52 N", "differ more"),
        (lambda x: bearing_life(Rated("needle-roller", x), DUTY), "80 kN", "80 N", "dynamic_rating: under"),
        (lambda x: driveline("KD-35", engine_speed=x), "1500 rpm", "1.5 rpm", "separate thousands"),
        (lambda x: tapered_pair(["7316А"] * 2, ["4 kN", x], "9 kN"), "20 kN", "2000 kN", "half the dynamic"),
        (lambda x: driveline("KD-35", gears={"new": x}), PATH, ["constant", "1", *PATH[1:]], "twice"),
        (lambda x: driveline("KD-35", gears={"new": x}), PATH, ["constant", "2", *PATH[1:]], "cannot both"),
        (lambda x: driveline("KD-35", pairs=[GearPair("central", centre_distance=x)]), None, "9 cm", "is not used"),
    ],
)
def test_a_slip_is_named(calculate, sound, slip, text):
    assert not any(text in warning for warning in calculate(sound).warnings)
    assert any(text in warning for warning in calculate(slip).warnings)


def test_no_tractor_of_the_book_has_an_impossible_path():
    for name in ("Universal", "Farmall H", "Oliver 70", "KD-35", "STZ-NATI", "Stalinets-80"):
        assert not any("cannot both" in text or "twice" in text for text in driveline(name).warnings)


def test_bearings_are_listed_though_the_described_one_lacks_its_angle():
    case = {"family": "tapered", "dynamic_rating": "100 kN", "required_life": "5000 h", "bore": "80 mm"}
    found = kb.calculate("bearing-life", case | {"radial_load": "20 kN", "axial_load": "9 kN", "speed": "500 rpm"})
    assert found["candidates"]
    assert any("the life for dynamic_rating is left out" in text and "contact_angle" in text for text in found.warnings)


def test_results_are_short_at_a_prompt_and_text_in_a_notebook():
    found = driveline("KD-35", ratios={"<b>": 30})
    assert len(repr(found)) < 1000
    assert "<b>" not in found._repr_html_()
    assert "pitch_diameter = [80 mm, 164 mm]" in repr(gears.spur_pair([20, 41], "4 mm"))
