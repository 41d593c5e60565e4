import tomllib

import pytest

import kb
from kb.cases.case_files import example
from kb.cases.registry import KINDS
from kb.cases.sheets.report import Presented

CASE = {"bearing": "208", "radial_load": "2 kN", "speed": "1000 rpm", "required_life": "1000 h"}


@pytest.mark.parametrize(
    ("change", "failed"),
    [
        ({}, set()),
        ({"required_life": "900000 h"}, {"life_hours"}),
        ({"required_static_safety": 10}, {"static_safety"}),
        ({"speed": "30000 rpm"}, {"top_speed"}),
    ],
)
def test_a_sheet_checks_life_static_safety_and_speed(change, failed):
    sheet = Presented(kb.calculate("bearing-life", CASE | change), "si")
    assert len(sheet.checks) == 3
    assert {check.figure.result.name for check in sheet.checks if not check.is_met} == failed
    assert [drawing.caption.split(".")[0] for drawing in sheet.drawings()] == ["Section of 208"]


def test_the_example_leaves_the_makers_factors_out():
    assert not {"e", "x", "y"} & set(tomllib.loads(example(KINDS["bearing-life"])))


@pytest.mark.parametrize(("distance", "is_met"), [("600000 km", True), ("700000 km", False)])
def test_a_sheet_checks_the_distance(distance, is_met):
    """(32/2)³ million revolutions at 1000 rpm and 9 km/h are 614,400 km."""
    case = CASE | {"required_life": None, "required_distance": distance, "travel_speed": "9 km/h"}
    checks = Presented(kb.calculate("bearing-life", case), "si").checks
    assert [check.is_met for check in checks if check.figure.name == "life_distance"] == [is_met]
