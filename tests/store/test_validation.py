import pytest
import sqlalchemy
import sqlmodel

from kb.store.connection import database_path
from kb.store.models.gearing import Gear


def test_the_data_is_valid(run):
    assert run("validate").exit_code == 0


# The checks run in these stages, and a stage with faults is the last.
FAULTS = {
    "types": [
        ("gears", "kd-35.z1", {"teeth": "many"}, "teeth 'many'"),
        ("gears", "kd-35.z2", {"teeth": "0"}, "greater than 0"),
        ("gears", "kd-35.z3", {"face_width": "nan"}, "finite"),
    ],
    "keys": [
        ("gears", "kd-35.z1", {"tractor": "dt-54"}, "'dt-54' is not in tractors.csv"),
        ("gear_steels", "universal.2", {"id": "universal.1"}, "is already in gear_steels.csv"),
    ],
    "rules": [
        ("gear_trains", "kd-35.1", {"stages": "z:zz"}, "'zz' is neither a gear"),
        ("steering_clutches", "kd-35", {"inner_radius": "200"}, "inner_radius 200 must be less than outer_radius"),
        ("friction_materials", "brake-disc", {"copper": "52.7"}, "adds up to 90"),
        ("figures", "nati-14/clamp_force/kd-35", {"unit": "kg"}, "does not suit clamp_force"),
        ("figures", "nati-14/outer_radius/kd-35", {"unit": "stone"}, "'stone' is not listed by"),
        ("figures", "nati-1/kd-35.rolling_radius", {"note": ""}, "note is required"),
        ("bearings", "204", {"bore": "90"}, "must be less than outer_diameter"),
        ("bearings", "308", {"bore": "45"}, "does not match the 40 mm coded in its designation"),
        ("bearings", "210", {"mass": "3.5"}, "a solid ring"),
    ],
    "audit": [
        ("gears", "kd-35.z1", {"teeth": "25"}, "teeth is 25, but nati-fig-8/teeth/z1 prints 24"),
        ("gears", "kd-35.zr", {"face_width": "20"}, "face_width has no source"),
        ("bearing_ratings", "208@gost-8338-75", {"dynamic_rating": "3200"}, "of the smaller 207"),
    ],
}


@pytest.mark.parametrize("stage", FAULTS)
def test_each_fault_is_named_by_file_row_and_cause(data_copy, run, stage):
    expected = [
        (f"{dataset}.csv, row {data_copy.edit(dataset, {'id': key}, **change)}:", cause)
        for dataset, key, change, cause in FAULTS[stage]
    ]
    result = run("validate", data_copy.folder)
    assert result.exit_code == 2
    for place, cause in expected:
        assert any(line.startswith(place) and cause in line for line in result.stderr.splitlines()), (place, cause)


def test_a_missing_file_is_named(data_copy, run):
    (data_copy.folder / "gears.csv").unlink()
    assert "gears.csv: cannot be read" in run("validate").stderr


def test_the_models_read_the_database_and_stay_out_of_the_callers_metadata():
    engine = sqlalchemy.create_engine(f"sqlite:///{database_path()}")
    with sqlmodel.Session(engine) as session:
        assert session.get(Gear, "kd-35.z9").teeth == 66
    engine.dispose()
    assert not sqlmodel.SQLModel.metadata.tables
