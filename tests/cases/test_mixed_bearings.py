"""A batch computes rows of different bearings together. Each must come out as it does alone."""

import csv
import json
import random
import warnings

import pytest

import kb
from kb.cases.calculation import run as run_case
from kb.cases.named_kind import kind_named
from kb.machines.bearing_life import calculation

HEADER = ["bearing", "system", "lubricant", "radial_load", "axial_load", "speed", "required_life"]
ODD = ["32208", "999999", "SKF 6205-2RS1/C3", "NU 210 E", "7205 B", "LM48548", "ШС30", ""]


def cases(seed):
    chance = random.Random(seed)
    with warnings.catch_warnings(action="ignore"):
        rated = kb.bearings(rated=True, min_bore="20 mm", max_bore="60 mm")
    families = sorted({one.family for one in rated})
    drawn = [one for family in families for one in chance.choices([b for b in rated if b.family == family], k=4)]
    system, lubricant, life = [("", "", ""), ("gost", "oil", "5000 h"), ("", "grease", "")][seed]
    for name in [one.designation for one in (*drawn, *chance.sample(rated, 60))] + ODD:
        radial, axial = chance.choice([(1, 0), (1, 0.1), (1, 0.9), (0, 1)])
        load = chance.choice([0.01, 2, 3, 5, 40])
        speed = chance.choice([5, 800, 9000])
        yield [name, system, lubricant, f"{radial * load:g} kN", f"{axial * load:g} kN", f"{speed} rpm", life]


def given(results):
    """An array has null, and a single case nothing, for a result that is left out."""
    values = {name: found["value"] for name, found in results.items() if found["value"] not in (None, [None])}
    return {name: (value[0] if isinstance(value, list) else value) for name, value in values.items()}


@pytest.mark.parametrize("seed", range(3))
def test_each_row_has_the_results_warnings_and_error_of_its_own_case(seed, run, tmp_path, monkeypatch):
    rows, sizes, together = list(cases(seed)), [], calculation.mixed_lives
    monkeypatch.setattr(
        calculation, "mixed_lives", lambda each, *rest: sizes.append(len(each.members)) or together(each, *rest)
    )
    with (tmp_path / "in.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([HEADER, *rows])
    batch = json.loads(run("calc", "bearing-life", tmp_path / "in.csv", "--format", "json").stdout)
    assert sum(sizes) > len(rows) / 2
    for row, found in zip(rows, batch, strict=True):
        case = {name: text for name, text in zip(HEADER, row, strict=True) if text}
        try:
            alone = run_case(kind_named("bearing-life"), case).as_json()
        except kb.InputError as error:
            assert found["error"] == error.message, row
            continue
        assert (found["error"], found["warnings"]) == (None, alone["warnings"]), row
        expected = {
            name: value if isinstance(value, str) else pytest.approx(value, rel=1e-11)
            for name, value in given(alone["results"]).items()
        }
        assert given(found["results"]) == expected, row
