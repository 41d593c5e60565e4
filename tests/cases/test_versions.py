"""A designation has one reading in a calculation, and a case of version 1 keeps the meaning that it had."""

import json
import tomllib
from pathlib import Path

import pytest

import kb

from ..examples import example_case

RELEASED_IN_VERSION_1 = sorted((Path(__file__).parents[1] / "released").glob("1.*/examples/*.toml"))
LOAD = {"radial_load": "5 kN", "speed": "1000 rpm"}
PAIR = {"radial_loads": ["4 kN", "8 kN"], "axial_force": "2 kN"}


def family(**case):
    return kb.calculate("bearing-life", LOAD | case)["family"]


def test_a_number_with_one_meaning_needs_no_system():
    assert kb.calculate("bearing-life", LOAD | {"bearing": "6208"})["bearing"] == "208"
    assert kb.calculate("tapered-pair", PAIR | {"bearings": "30316"})["y"][0] == pytest.approx(1.74, abs=0.01)


@pytest.mark.parametrize("heading", [{}, {"version": 2}])
@pytest.mark.parametrize("name", ["2208K", "32208", "32208 A", "7208A"])
def test_two_meanings_are_refused_and_both_are_named(name, heading):
    with pytest.raises(kb.InputError, match=r'^bearing: .*"gost" for the .*"iso" for the'):
        family(bearing=name, **heading)
    with pytest.raises(kb.InputError, match=r'^bearings: .*"gost" for the .*"iso" for the'):
        kb.calculate("tapered-pair", PAIR | heading | {"bearings": ["7316А", name]})


def test_the_key_comes_before_the_variable_which_does_not_reach_version_1(monkeypatch):
    monkeypatch.setenv("KB_SYSTEM", "iso")
    assert family(bearing="2208K") == "self-aligning-ball"
    assert family(bearing="2208K", system="gost") == family(bearing="2208K", version=1) == "cylindrical-roller"
    assert family(bearing="312", version=1) == "deep-groove-ball"


@pytest.mark.parametrize(
    ("case", "meant"),
    [
        ({"bearing": "32208"}, "cylindrical-roller"),
        ({"Bearing": 32208}, "cylindrical-roller"),
        ({"bearing": "32208", "system": None}, "cylindrical-roller"),
        ({"bearing": "32208", "System": "iso"}, "tapered-roller"),
        ({"bearing": "SKF 32208"}, "tapered-roller"),
        ({"bearing": "6208-2RS"}, "deep-groove-ball"),
    ],
)
def test_version_1_is_read_as_it_was(case, meant):
    assert family(version=1, **case) == meant


def test_a_pair_of_version_1_is_read_as_gost_with_a_note():
    found = kb.calculate("tapered-pair", PAIR | {"version": 1, "bearings": ["7208A", "7316А"]})
    assert (
        found.as_json()["results"]
        == (kb.calculate("tapered-pair", PAIR | {"bearings": ["7208А", "7316А"]}).as_json()["results"])
    )
    assert found.warnings[0] == '7208A is read with system = "gost", as it was in version 1'


@pytest.mark.parametrize(("name", "rating"), [("27312", 145), ("27317", 242), ("52320", 391)])
def test_version_1_keeps_the_rating_of_a_bearing_whose_reinforced_version_has_another_number(name, rating):
    found = kb.calculate("bearing-life", LOAD | {"version": 1, "bearing": name})
    assert found["dynamic_rating"].m_as("kN") == pytest.approx(rating)


def test_version_1_keeps_a_rating_that_is_no_longer_a_default(run, tmp_path):
    """CRAFT prints 172 kN for the 32310 that it sells as 7610, and that design has Y = 1.74."""
    case = LOAD | {"bearing": "7610", "axial_load": "4 kN"}
    with pytest.raises(kb.InputError, match="rating"):
        kb.calculate("bearing-life", case)
    found = kb.calculate("bearing-life", case | {"version": 1})
    assert found["life_revolutions"].m == pytest.approx((172 / (2 + 1.74 * 4)) ** (10 / 3), rel=0.01)
    assert found.warnings[0] == '7610 is rated with rating_source = "craft", as it was in version 1'
    assert not any("ISO design" in warning for warning in found.warnings)
    pair = kb.calculate("tapered-pair", PAIR | {"version": 1, "bearings": ["7610", "7310"]})
    assert pair["y"] == pytest.approx([1.74, 1.74], abs=0.01)
    (tmp_path / "cases.csv").write_text("version,bearing,radial_load,speed\n1,7610,5 kN,90 rpm\n1,312,5 kN,90 rpm\n")
    rows = json.loads(run("calc", "bearing-life", tmp_path / "cases.csv", "--format", "json").stdout)
    assert [row["results"]["dynamic_rating"]["value"] for row in rows] == [172_000, 81_900]


def test_a_point_in_version_1_is_a_decimal_one():
    case = {"bearing": "312", "duty": [{"radial_load": "490.332 N", "speed": "900 rpm"}]}
    with pytest.raises(kb.InputError, match=r"490\.332"):
        kb.calculate("bearing-life", case)
    found = kb.calculate("bearing-life", case | {"version": 1})
    assert found["equivalent_load"].m_as("N") == pytest.approx(490.332)
    assert "decimal" in found.warnings[0]


@pytest.mark.parametrize(
    ("kind", "case", "readings"),
    [
        ("bearing-life", LOAD | {"bearing": "312", "radial_load": "14.500 N"}, "14500 or 14.5"),
        ("bearing-life", LOAD | {"bearing": "312", "speed": "1.450 rpm"}, "1450 or 1.45"),
        ("bearing-life", {"bearing": "312", "duty": [LOAD | {"radial_load": "14.525 N"}]}, "14525 or 14.5250"),
        ("spring", {"shear_modulus": "80.000 MPa"}, "80000 or 80"),
    ],
)
def test_version_1_refuses_a_point_that_is_absurd_as_a_decimal_one(kind, case, readings):
    spring = {"wire_diameter": "3.175 mm", "mean_diameter": "25 mm", "active_coils": 6, "force": "0.258 kN"}
    with pytest.raises(kb.InputError, match=f"is ambiguous: write {readings}"):
        kb.calculate(kind, (spring if kind == "spring" else {}) | case | {"version": 1})


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("case.toml", 'version = 1\nbearing = "2208"\nradial_load = "5 kN"\nspeed = "1000 rpm"\n'),
        ("case.json", json.dumps({"version": "1", "bearing": "2208"} | LOAD)),
    ],
)
def test_a_file_of_version_1_is_migrated_and_not_rewritten(name, text, tmp_path):
    (path := tmp_path / name).write_text(text)
    assert kb.calculate("bearing-life", path)["family"] == "cylindrical-roller"
    assert path.read_text() == text


def test_each_row_of_a_batch_has_its_own_version(run, tmp_path):
    rows = ["1,2208,", "1,2208,iso", "2,2208,", ",2208,", "3,208,", "1,208,"]
    lines = ["version,bearing,system,radial_load,speed", *(f"{row},5 kN,1000 rpm" for row in rows)]
    (tmp_path / "cases.csv").write_text("\n".join(lines))
    found = json.loads(run("calc", "bearing-life", tmp_path / "cases.csv", "--format", "json").stdout)
    assert [(row["error"] or "").partition(":")[0] or row["results"]["family"]["value"] for row in found] == [
        "cylindrical-roller",
        "self-aligning-ball",
        "bearing",
        "bearing",
        "version",
        "deep-groove-ball",
    ]


@pytest.mark.parametrize("version", [0, 3, True, 1.5, "one", [1]])
def test_an_unknown_version_is_refused(version):
    with pytest.raises(kb.InputError, match=r"version: .* reads versions 1 to 2"):
        family(bearing="312", version=version)


@pytest.mark.parametrize("path", RELEASED_IN_VERSION_1, ids=lambda path: f"{path.parts[-3]}-{path.stem}")
def test_migration_leaves_a_released_example_as_it_is(path):
    case = tomllib.loads(path.read_text(encoding="utf-8"))
    assert case["version"] == 1
    assert kb.calculate(path.stem, path).as_json() == kb.calculate(path.stem, case | {"version": 2}).as_json()


def test_what_we_write_is_of_version_2():
    assert example_case("bearing-life")["version"] == 2
