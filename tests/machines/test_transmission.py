"""Kinematic schemes. The layouts that are expected are those of the book's text and figures 1 to 12."""

import re
from collections import Counter
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

import kb
from kb.drawing.scheme.gearbox import arranged, shafts_of
from kb.drawing.scheme.parts import Axle, Mesh, Transmission, Wheel
from kb.drawing.scheme.whole import kinematic_scheme
from kb.machines.driveline import driveline
from kb.machines.driveline.layout import Layout, Stage
from kb.machines.driveline.transmission import scheme_of, transmission, transmission_of_layout


def signs(tractor, gear):
    return Counter(re.findall(r'data-sign="([a-z-]+)"', scheme_of(kb.tractor(tractor), gear).svg))


def test_a_crawler_has_a_bevel_pair_steering_clutches_and_sprockets():
    drawn = signs("KD-35", "1")
    assert (drawn["bevel-gear"], drawn["friction-clutch"], drawn["sprocket"], drawn["wheel"]) == (2, 3, 2, 0)


def test_a_wheeled_tractor_has_a_differential_and_wheels():
    drawn = signs("Universal", "1")
    assert (drawn["differential"], drawn["wheel"], drawn["sprocket"]) == (1, 2, 0)


def test_an_idler_is_one_gear():
    # Three sliding pairs, the idler, and a pair of final-drive gears on each side.
    assert signs("Universal", "R")["spur-gear"] == 6 + 1 + 4


def test_pairs_of_an_unknown_kind_are_not_guessed():
    drawn = signs("Komintern", "1")
    assert (drawn["bevel-gear"], drawn["unknown"]) == (0, 2)


def test_a_central_drive_that_no_table_gives_is_marked_as_inferred():
    assert "taken to be" in scheme_of(kb.tractor("Oliver 70"), "1").caption
    assert "taken to be" not in scheme_of(kb.tractor("KD-35"), "1").caption


@pytest.mark.parametrize(
    ("tractor", "shafts", "couplings"), [("KD-35", 4, 1), ("Universal", 3, 0), ("Oliver 70", 4, 1)]
)
def test_shafts_are_found_from_the_trains(tractor, shafts, couplings):
    found, coupled = shafts_of(transmission(kb.tractor(tractor), "1").paths.values())
    assert (len(found), len(coupled)) == (shafts, couplings)


def test_each_gear_has_a_picture_of_its_own_and_no_wheel_hides_another():
    for tractor in kb.tractors():
        gears = [gear for gear, train in tractor.gears.items() if train.stages]
        pictures = {re.sub(r'aria-label="[^"]*"', "", scheme_of(tractor, gear).svg) for gear in gears}
        assert len(pictures) == len(gears), tractor.id
        for gear in gears:
            places = sorted(arranged(transmission(tractor, gear).paths.values()).places.values())
            for number, left in enumerate(places):
                beside = [right for right in places[number + 1 :] if right.y == left.y]
                assert all(left.x + left.radius <= right.x - right.radius + 1e-9 for right in beside), tractor.id


_WHEELS = st.sampled_from([Wheel(name, 12 + 7 * name) for name in range(7)])
_PATHS = st.lists(st.lists(st.builds(Mesh, _WHEELS, _WHEELS), max_size=4).map(tuple), min_size=1, max_size=5)


@given(_PATHS)
def test_any_trains_can_be_drawn_with_each_wheel_once(paths):
    drawn = kinematic_scheme(Transmission(dict(enumerate(paths)), Axle(None, (), None, None)), 0, "<any>")
    gears = ElementTree.fromstring(drawn).findall(".//*[@data-sign='spur-gear']")
    assert len(gears) == len({wheel for path in paths for mesh in path for wheel in mesh})


def test_a_driveline_is_drawn_with_the_changed_teeth():
    case = {"tractor": "KD-35", "pairs": [{"name": "4", "teeth": [32, 19]}]}
    drawing, *_ = kb.calculate("driveline", case).outcome.drawings("si")
    assert ">32<" in drawing.svg
    assert ">30<" not in drawing.svg


def teeth(meshes):
    return [tuple(wheel.teeth for wheel in mesh) for mesh in meshes]


def test_the_axle_begins_at_the_central_drive():
    for found in (transmission(kb.tractor("Stalinets-80"), "1"), driveline("Stalinets-80").transmission):
        assert teeth([found.axle.central, *found.axle.later]) == [(14, 39), (12, 27), (12, 53)]
        assert not found.axle.is_central_inferred


def test_the_one_pair_that_two_gears_share_is_taken_for_the_central_drive():
    routes = {
        gear: [Stage(first, None, (gear, "mate")), Stage((10, 50), None, ("a", "b"))]
        for gear, first in (("1", (20, 40)), ("2", (30, 30)))
    }
    axle = transmission_of_layout(Layout({}, routes=routes), kb.tractor("KD-35")).axle
    assert (teeth([axle.central]), axle.later, axle.is_central_inferred) == ([(10, 50)], (), True)
