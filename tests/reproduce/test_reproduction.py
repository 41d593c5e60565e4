import json

import pytest

from kb.catalog.records import records
from kb.reproduce.cells import recompute, reproduce
from kb.reproduce.check import tally
from kb.reproduce.graphs import graphs

AGREE = ("reproduced", "calibrated")


def test_every_table_is_listed_and_the_check_passes(run):
    result = run("reproduce", "--check", "--format", "json")
    cells = json.loads(result.stdout)
    assert result.exit_code == 0
    assert {cell["table"] for cell in cells} == {
        *(f"nati-{n}" for n in (*range(1, 18), "text")),
        *(f"nati-fig-{n}" for n in range(1, 13) if n != 6),
        *(f"k7-{n}" for n in (1, 2, 3, 4, 5, "text")),
        "emo-08",
        "emo-11",
    }
    assert " ".join(cells[0]) == (
        "table row column printed printed_value computed unit verdict cause note independent dependence evidence"
    )
    for cell in cells:
        assert isinstance(cell["independent"], bool) == (cell["verdict"] in (*AGREE, "discrepant"))
        assert (cell["evidence"] in ("strong", "weak", "none")) == (cell["verdict"] == "discrepant")
    assert [(c["verdict"], c["printed"]) for c in cells if c["table"] == "nati-3"] == [("lost", None)]


def test_coverage_does_not_fall():
    total, table_8 = tally(reproduce()), tally(reproduce("nati-8"))
    assert total["computed"] >= 750
    assert (table_8["cells"], table_8["given"]) == (544, 0)
    assert table_8["reproduced"] + table_8["calibrated"] >= 0.7 * 544
    ratios = [c for c in reproduce() if c.printed and ("fig" in c.table or c.table == "nati-1") and "/ratio" in c.id]
    assert sum(c.verdict in AGREE for c in ratios) >= 0.9 * len(ratios)
    results = [c for c in reproduce("nati-14") if c.row in ("pressure", "friction_torque") or "reserve" in c.row]
    assert [c.verdict for c in results] == ["reproduced"] * 12


def test_verdicts_follow_the_tolerance_rule():
    for cell in reproduce():
        if cell.verdict in (*AGREE, "discrepant") and "°" not in cell.printed and "/" not in cell.printed:
            is_ratio = "ratio" in cell.id and "contact" not in cell.id and "force" not in cell.id
            share = 0.001 if cell.table.startswith("k7") else 0.01 if is_ratio else 0.03
            share *= cell.column != "centre_distance"
            allowed = max(0.5 * 10 ** -len(cell.printed.partition(",")[2]), share * abs(cell.printed_value))
            assert (abs(cell.computed - cell.printed_value) <= allowed) == (cell.verdict in AGREE), cell


def test_the_k7_input_shaft_agrees_and_the_output_shaft_does_not():
    cells = reproduce("k7-5")
    assert [cell.computed for cell in cells[:3]] == pytest.approx([4384, 42238, 20932], rel=1e-3)
    assert [cell.verdict for cell in cells[3:]] == ["discrepant"] * 3


def test_a_tooth_count_and_a_face_width_change_their_dependents_only(data_copy):
    before = reproduce()
    data_copy.edit("gears", {"id": "universal.z3'"}, teeth="26")
    data_copy.edit("gears", {"id": "kd-35.z3"}, face_width="25")
    changed = {new.id for old, new in zip(before, reproduce(), strict=True) if new.computed != old.computed}
    by_teeth = {cell.id for cell in before if (cell.table, cell.row) == ("nati-8", "universal.3")} | {
        "nati-fig-2/ratio/3",
        "nati-1/universal/ratio_3",
        "nati-1/universal/speed_3",
        "nati-6/universal.3/centre_distance",
    }
    at_points = (f"{kind}_{n}" for kind in ("pressure", "friction_work") for n in "1234")
    by_width = {f"nati-8/kd-35.3/{column}" for column in ("bending_1", "refined_bending_1", *at_points)}
    assert changed == by_teeth | by_width


def test_the_check_can_fail(data_copy, run):
    data_copy.edit("steering_clutches", {"id": "kd-35"}, clamp_force="900")
    data_copy.edit("clutch_mechanisms", {"id": "experimental"}, long_arm="50")
    data_copy.edit("errata", {"id": "nati-4.2"}, trial="clutch_mechanisms/kd-35/lever_angle=40")
    for table, message in (
        ("nati-14", "no erratum says why"),
        ("nati-4", "erratum nati-4.4 no longer applies"),
        ("nati-4", "the trial of erratum nati-4.2 gives"),
    ):
        result = run("reproduce", table, "--check")
        assert (result.exit_code, message in result.stderr) == (1, True), message


def test_the_check_holds_errata_to_what_they_claim(data_copy, run):
    claims = {
        "nati-15.2": ({"breaks": ""}, "breaks it, and does not say so"),
        "nati-4.2": ({"breaks": "nati-5/experimental/pressure"}, "but it does not"),
        "nati-4.4": ({"witnesses": "nati-4/kd-35/c2"}, "cannot confirm"),
        "nati-5.1": ({"cause": "rounding"}, "outside its rounding band"),
        "nati-15.1": ({"cause": "ocr"}, "inside its rounding band"),
    }
    for erratum, (change, _) in claims.items():
        data_copy.edit("errata", {"id": erratum}, **change)
    result = run("reproduce", "4", "5", "15", "--check")
    assert result.exit_code == 1
    for erratum, (_, message) in claims.items():
        assert any(erratum in line and message in line for line in result.stderr.splitlines())


def test_sharing_work_between_cells_changes_nothing():
    for cell in reproduce("nati-17"):
        alone = recompute(records("figures")[cell.id])
        assert (alone.computed, alone.inputs, alone.formulas) == (cell.computed, cell.inputs, cell.formulas)


@pytest.mark.parametrize("units", ["source", "us"])
def test_every_table_fits_100_columns(run, units):
    assert max(map(len, run("reproduce", *records("source_tables"), "--units", units).stdout.splitlines())) <= 100


def test_explain_gives_formula_inputs_and_sources(run):
    found = json.loads(run("explain", "nati-5", "Experimental", "torque", "--format", "json").stdout)
    assert found["computed"] == pytest.approx(0.3 * 130 * (6.2 + 3.1) / 2)
    assert (found["verdict"], found["cause"]) == ("discrepant", "misprint")
    assert {"value": 62, "source": "NATI book, Table 5, line 2043"}.items() <= found["inputs"][0].items()
    assert "did you mean kd-35" in run("explain", "nati-5", "kd35x", "torque").stderr


def test_the_servo_curve_peaks_where_the_closed_form_does():
    [chart] = graphs()[-1].charts
    stroke, force = max(chart.series["α = 1·α max"], key=lambda point: point[1])
    assert (stroke, force) == pytest.approx((100 / 3**0.5, 800 / 27**0.5), rel=0.02)
