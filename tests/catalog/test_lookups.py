import csv
import io
import json

import pytest

import kb


@pytest.mark.parametrize("name", ["Stalinets-80", "Сталинец-80", "С-80", "C-80", "s 80", "«сталинец 80»"])
def test_names(name):
    first = kb.tractor(name).gears["1"]
    assert first.ratio == pytest.approx(28 / 22 * 30 / 15 * 39 / 14 * 27 / 12 * 53 / 12)
    assert first.speed.m_as("km/h") == 2.25


def test_an_unknown_name_suggests_the_nearest(run):
    result = run("tractor", "Stalinec-80")
    assert result.exit_code == 2
    assert "did you mean Stalinets-80" in result.stderr


def test_a_tractor_runs_from_clutch_to_final_drive():
    found = kb.tractor("КД-35")
    assert found.main_clutch.type == "over-centre"
    assert found.input_shaft_brake.outer_radius.m_as("mm") == 54
    assert found.steering_clutch.cite("clamp_force") == "NATI book, Table 14, line 4942"
    assert [pair.teeth for pair in (*found.central_drive, *found.final_drive)] == ["13:49", "13:66"]
    assert found.is_inferred("rolling_radius")
    assert found.gears["R"].errata("speed")[0]["cause"] == "misprint"


def test_frames_are_typed_and_convert():
    assert kb.frame("bearings").designation.dtype == "string"
    clutches = kb.frame("steering_clutches", units="si").set_index("id")
    assert clutches.clamp_force["kd-35"] == pytest.approx(750 * 9.80665)
    assert clutches.attrs["units"]["clamp_force"] == "N"
    with pytest.raises(kb.NotFoundError, match="bearings"):
        kb.frame("bearing")


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("сталинец", "stalinets-80"),
        ("stalinets", "stalinets-80"),
        ("стал", "stalinets-80"),
        ("С-80", "stalinets-80"),
        ("c80", "stalinets-80"),
        ("7316a", "7316А"),
        ("7316АМ", "7316А"),
        ("6208-2RS", "180208"),
        ("муфта поворота", "nati-14"),
        ("turning clutch", "nati-14"),
        ("РАСЧЕТНЫЕ данные шестерням коробок", "nati-8"),
        ("Osipyan", "nati-21"),
        ("erratum divisor", "k7-2.1"),
    ],
)
def test_search(text, key):
    assert key in [hit.key for hit in kb.search(text)[:3]]


@pytest.mark.parametrize("text", ["ДТ-54", 'zq"zq', "zq OR zq*", "NEAR(zq", "zq\0"])
def test_search_syntax_is_only_text(text):
    assert kb.search(text) == []


COMMANDS = [
    "tractors",
    "tractor С-80",
    "tractor K-7",
    "bearing 208",
    "bearings --bore 80mm",
    "errata",
    "sources",
    "search gear",
    "reproduce",
    "reproduce nati-5",
    "explain nati-5 kd-35 torque",
]


@pytest.mark.parametrize("command", COMMANDS)
def test_every_format_of_every_listing(run, command):
    output = {
        form: run(*command.split(), "--format", form, "--units", "us").stdout for form in ("table", "json", "csv", "md")
    }
    assert 0 < max(map(len, output["table"].splitlines())) <= 100
    assert json.loads(output["json"])
    assert len({len(row) for row in csv.reader(io.StringIO(output["csv"]))}) == 1
    assert "| --- |" in output["md"]


def test_every_tractor_prints(run):
    for found in kb.tractors():
        assert found.name in run("tractor", found.id).stdout
