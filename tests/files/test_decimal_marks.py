import csv
import json

import pytest

from kb.errors import InputError
from kb.files.reader import read_sheets
from kb.files.tables import table_in
from kb.units import kinds

NUMERIC = ("load", "width").__contains__


def first_load(path):
    table = table_in(read_sheets(path, NUMERIC), path.name, NUMERIC, NUMERIC)
    try:
        return table.number(table.rows[0].cells[1], table.columns[1], kinds.FORCE)
    except InputError as error:
        assert "is ambiguous: write 1500 or 1" in str(error)
        return None


# The load, a name and another number; whether a load in kN is read in most files, and in one with semicolons.
# In N it is never read, since 1.5 N is absurd.
CASES = [
    ("1.500", "a", "30", True, False),
    ("1,500", "a", "30", False, True),
    ("1.500", "a", "30.5", True, True),
    ("1,500", "a", "0,125", True, True),
    ("1.500", "a", "30,5", False, False),
    ("1,500", "a", "30.5", False, False),
    ("1.500", "1.2", "30", True, False),
    ("1,500", "1.2", "30,5", True, True),
    ("1.500", "6-7316", "2.250", True, False),
]


def save(path, delimiter, unit, *rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, delimiter=delimiter).writerows([("name", f"load [{unit}]", "width"), *rows])
    return path


@pytest.mark.parametrize("has_unit", [False, True])
@pytest.mark.parametrize("delimiter", ",;\t|")
def test_text_files(tmp_path, delimiter, has_unit):
    for load, name, other, usually, with_semicolons in CASES:
        for unit, value, is_read in (
            ("kN", 1500, with_semicolons if delimiter == ";" else usually),
            ("N", 1.5, False),
        ):
            path = save(tmp_path / "loads.csv", delimiter, unit, (name, load + unit * has_unit, other))
            assert first_load(path) == (value if is_read else None), (load, name, other, unit)


def test_a_workbook_s_text_is_in_doubt_and_its_numbers_are_not(save_workbook):
    header = ["name", "load [N]", "width"]
    for load, other, expected in [(1.125, 2, 1.125), ("1.500", (0.255, "0.0%"), None), ("490.332", "2.5", 490.332)]:
        assert first_load(save_workbook([header, ["a", load, other]])) == expected


def test_both_marks_settle_nothing(tmp_path):
    assert first_load(save(tmp_path / "loads.csv", "\t", "N", ("a", "1.500", "2.5"), ("b", "3", "2,5"))) is None


def test_a_table_that_a_case_of_version_1_names_keeps_its_meaning(run, tmp_path):
    (tmp_path / "duty.csv").write_text("radial_load [N],axial_load [N],speed [rpm]\n800.125,,1000\n")
    case = 'dynamic_rating = "8001.25 N"\nelement = "ball"\nduty = "duty.csv"\n'
    (path := tmp_path / "case.toml").write_text(case)
    assert "row 2: radial_load: '800.125' is ambiguous" in run("calc", "bearing-life", path).stderr
    path.write_text(f"version = 1\n{case}")
    results = json.loads(run("calc", "bearing-life", path, "--format", "json").stdout)["results"]
    assert next(item["value"] for item in results.values() if item["unit"] == "h") == pytest.approx(1e9 / 60_000)


@pytest.mark.parametrize(
    ("loads", "newtons"),
    [
        (["3,500", "4200,5"], [None, 4200.5]),
        (["150,000", "4200"], [None, 4200]),
        (["490,332", "4200"], [490.332, 4200]),
        (["3,500", "4,250"], [None, None]),
        (["350,500", "420,250"], [350.5, 420.25]),
        (["3,500", "4200,000"], [3.5, 4200]),
    ],
)
def test_a_batch_with_decimal_commas_refuses_a_load_that_is_absurd_as_a_decimal(run, tmp_path, loads, newtons):
    rows = "".join(f"312;{load};900,5\n" for load in loads)
    (path := tmp_path / "cases.csv").write_text(f"bearing;radial_load [N];speed [rpm]\n{rows}")
    answers = json.loads(run("calc", "bearing-life", path, "--format", "json").stdout)
    for answer, load, expected in zip(answers, loads, newtons, strict=True):
        if expected is None:
            assert f"is ambiguous: write {load.replace(',', '')} or" in answer["error"]
        else:
            assert answer["results"]["equivalent_load"]["value"] == pytest.approx(expected)


def test_a_table_of_version_1_refuses_a_load_that_is_absurd_as_a_decimal(run, tmp_path):
    (tmp_path / "duty.csv").write_text("radial_load [N],speed [rpm]\n14.500,1000.5\n")
    (path := tmp_path / "case.toml").write_text('version = 1\nbearing = "312"\nduty = "duty.csv"\n')
    assert "row 2: radial_load: '14.500' is ambiguous: write 14500 or 14.5" in run("calc", "bearing-life", path).stderr


@pytest.mark.parametrize("other", ["22", "22.5"])
def test_own_data_opens_without_a_figure_that_has_two_readings(run, tmp_path, other):
    (tmp_path / "bearings.csv").write_bytes(
        "designation,family,bore [mm],outer_diameter [mm],width [mm],dynamic_rating [N],mass [kg]\n"
        f"99212Е,deep-groove-ball,60,110,{other},29.500,1.050\n208,,,,,32.525,\n".encode("cp1251")
    )
    (tmp_path / "tractors.csv").write_text("name,engine_speed [rpm],mass [kg]\nMine,1.450,3.250\n")
    result = run("bearing", "99212Е", "--data", tmp_path, "--format", "json")
    bearing, warnings = json.loads(result.stdout), " ".join(result.stderr.split())
    assert (bearing["dynamic_rating"], bearing["mass"]["value"]) == (None, 1.05)
    assert "'29.500' is ambiguous: write 29500 or 29.5; the figure is left out" in warnings
    assert "'32.525' is ambiguous: write 32525 or 32.5250; the row is left out" in warnings
    assert "write 1450 or 1.45; the figure" in warnings and "write 3250 or 3.25; the figure" in warnings
