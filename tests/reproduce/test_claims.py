"""The book's method, and what is claimed of each cell and erratum."""

import json
from math import sqrt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import kb
from kb.calc import gears
from kb.calc.deflection import deflection
from kb.calc.gears import involute
from kb.calc.working import recording
from kb.catalog.reader import Address, Reader
from kb.catalog.records import live_errata, records
from kb.catalog.source_tables import source_table
from kb.machines.pairs import catalogue_pair
from kb.reproduce import rounding
from kb.reproduce.cells import recompute, reproduce
from kb.reproduce.explain import explain
from kb.store.evidence import grade


def cell(name):
    return next(cell for cell in reproduce(name.split("/")[0]) if cell.id == name)


@pytest.mark.parametrize(
    ("pair", "printed", "spread", "teeth"), [(1, (12.1, 5.5), 180 - 175.5, (12, 27)), (2, (14.9, 6.1), 0.75, (12, 53))]
)
def test_the_stalinets_addenda_are_from_the_working_circles(pair, printed, spread, teeth):
    spur = catalogue_pair(Reader(), f"stalinets-80.final-{pair}").as_spur()
    addenda = [(tip - pitch).m_as("mm") / 2 for tip, pitch in zip(spur.tip_diameter, spur.pitch_diameter, strict=True)]
    assert addenda == pytest.approx([h + spread * z / sum(teeth) for h, z in zip(printed, teeth, strict=True)])
    assert spur.working_depth.m_as("mm") == pytest.approx(sum(printed))


def test_the_first_stalinets_pair_agrees_and_its_driveline_is_continuous():
    assert sum(c.verdict == "reproduced" for c in reproduce("nati-17") if c.row == "stalinets-80.1") >= 15
    assert not [w for w in kb.calculate("driveline", {"tractor": "С-80"}).warnings if "contact ratio" in str(w)]
    steps = [step.equation for step in explain("17", "stalinets-80.1", "bending_1").working]
    assert {"P = M/r₁", "h_a = h_w + r_w − r"} <= set(steps)


def test_only_the_books_constants_take_the_force_at_the_cutting_radius():
    pair = gears.spur_pair([20, 30], "5 mm", profile_shift=0.3, centre_distance="128 mm")
    exact, book = (
        gears.mesh_forces(pair, "100 N*m", constants=c).tangential_force.m_as("N") for c in ("exact", "book")
    )
    assert (exact, book) == pytest.approx((100 / (0.128 * 20 / 50), 100 / 0.05))


@given(st.floats(20.01, 80), st.floats(1.05, 1.2))
def test_rounding_is_carried_as_calculus_carries_it(radius, outer):
    radius, angle = radius + 1e-3 * sqrt(2), 0.35
    with recording() as uses:
        base = involute.base(radius / 1000, angle)
        reach = involute.reach(outer * radius / 1000, base)
    unit = 1e-4 if reach >= 0.01 else 1e-5
    expected = sqrt(((base / reach * 1e-4) ** 2 + unit**2) / 12)
    assert rounding.deviation(reach, uses, 0) == pytest.approx(expected, rel=1e-3)


def test_the_band_of_one_of_two_equal_gears_is_that_of_its_own_working():
    found = explain("nati-8", "farmall-h.4", "refined_bending_1")
    uses, unit = [step.use for step in found.working], 98_066.5
    assert found.cell.computed == pytest.approx(cell("nati-8/farmall-h.4/refined_bending_2").computed)
    assert found.band == pytest.approx(2 * rounding.deviation(uses[-1].value, uses, unit) / unit, rel=0.001)


def test_a_step_that_has_three_figures_loses_nothing():
    with recording() as uses:
        radius = involute.radius(0.0045, 16.0)
    assert rounding.deviation(radius, uses, 0) == 0


def test_no_standing_erratum_blames_a_fitted_tip_radius():
    assert [e["id"] for e in live_errata() if "addendum=" in (e["trial"] or "")] == ["nati-8.4"]


@pytest.mark.parametrize(
    ("trial", "cells", "breaks", "witnesses", "expected"),
    [
        ("", "a b c d", "", "", "weak"),
        ("", "a", "", "w", "strong"),
        ("x=1", "a b", "", "", "weak"),
        ("x=1", "a b c", "", "", "strong"),
        ("x=1", "a b r/friction_work_1", "", "", "weak"),
        ("x=1", "a b c", "d", "", "weak"),
        ("x=1 y=2", "a b c d", "", "", "weak"),
    ],
)
def test_the_grade_counts_what_was_fitted(trial, cells, breaks, witnesses, expected):
    erratum = records("errata")["nati-5.1"] | {"trial": trial, "cells": cells, "breaks": breaks, "witnesses": witnesses}
    assert (grade(erratum), grade(erratum | {"cause": "unexplained"})) == (expected, "none")


def test_a_withdrawn_erratum_keeps_its_id_and_is_not_listed(run):
    def listed(*options):
        return {row["id"] for row in json.loads(run("errata", "Table 17", "--format", "json", *options).stdout)}

    assert "nati-17.10" in listed("--withdrawn") - listed()


@pytest.mark.parametrize(
    ("name", "verdict", "dependence"),
    [
        ("nati-8/universal.1/pressure_1", "reproduced", None),
        ("nati-8/universal.1/friction_work_1", "reproduced", "product"),
        ("nati-8/farmall-h.4/bending_1", "discrepant", None),
        ("nati-8/farmall-h.4/pressure_4", "reproduced", "repeat"),
        ("nati-1/kd-35/ratio_1", "reproduced", "repeat"),
        ("nati-1/stalinets-80/ratio_1", "reproduced", None),
        ("nati-14/engine_torque/kd-35", "reproduced", "repeat"),
        ("nati-16/kd-35/torque", "reproduced", None),
        ("k7-4/output/span_1", "reproduced", None),
        ("nati-1/oliver-70/speed_R", "calibrated", "fitted"),
        ("nati-1/viskhom/top_speed_1", "calibrated", "fitted"),
        ("nati-8/farmall-h.4/sliding_4", "calibrated", "fitted"),
        ("nati-text/peak-force/value", "calibrated", "fitted"),
        ("nati-fig-10/ratio/R2", "calibrated", "fitted"),
    ],
)
def test_dependence(name, verdict, dependence):
    found = cell(name)
    assert (found.verdict, found.dependence, found.independent) == (verdict, dependence, dependence is None)


def test_every_centre_distance_sees_one_wrong_tooth():
    cells = [c for c in reproduce() if c.column == "centre_distance" and c.verdict == "reproduced"]
    assert len(cells) == 26
    for found in cells:
        wheel = next(address for address in found.inputs if address.field == "teeth")
        for slip in (-1, 1):
            changes = {Address(*wheel): found.inputs[wheel] + slip}
            assert recompute(records("figures")[found.id], changes).verdict == "discrepant"


@pytest.mark.parametrize(
    ("names", "table"),
    [
        (("8", "Table 8", "табл. 8", "Таблица №8", "NATI-8", "nati 8", "table8"), "nati-8"),
        (("fig 3", "Fig. 3", "figure 3", "фиг. 3", "рис.3"), "nati-fig-3"),
        (("k7 table 2", "K7 2"), "k7-2"),
        (("Appendix 8", "emo-08"), "emo-08"),
    ],
)
def test_tables_are_found_by_their_printed_names(names, table):
    assert {source_table(name)["id"] for name in names} == {table}


def test_a_printed_name_needs_no_quotes_and_a_missing_table_is_refused(run):
    assert {row["table"] for row in json.loads(run("reproduce", "табл.", "5", "--format", "json").stdout)} == {"nati-5"}
    assert [run("reproduce", name).exit_code for name in ("18", "fig 6", "table", "k7 8")] == [2] * 4


@pytest.mark.parametrize(
    ("text", "table"), [("8", "nati-8"), ("Table 1", "nati-1"), ("фиг. 3", "nati-fig-3"), ("k7 table 2", "k7-2")]
)
def test_search_puts_the_table_of_a_printed_name_first(text, table):
    assert kb.search(text)[0].key == table


@pytest.mark.parametrize("words", [["nati-5/experimental/torque"], ["Table", "5", "experimental", "torque"]])
def test_a_cell_is_explained_by_its_id_or_an_unquoted_table(words, run):
    assert json.loads(run("explain", *words, "--format", "json").stdout)["printed"] == "120"


@pytest.mark.parametrize("words", [["5"], ["Table", "5", "torque"], ["5", "experimental", "torque", "more"]])
def test_explain_says_what_names_a_cell(words, run):
    refused = run("explain", *words)
    assert (refused.exit_code, "a table, a row and a column" in refused.stderr) == (2, True)


@pytest.mark.parametrize(
    ("words", "erratum"),
    [(["emo-11.1"], "emo-11.1"), (["8.36"], "nati-8.36"), (["NATI-17.10"], "nati-17.10"), (["табл.", "5"], "nati-5.1")],
)
def test_an_erratum_that_a_warning_names_can_be_looked_up(words, erratum, run):
    assert [row["id"] for row in json.loads(run("errata", *words, "--format", "json").stdout)] == [erratum]


@pytest.mark.parametrize("alpha", [0, 2, 4.2])
def test_deflection_solves_the_beams_equation(alpha):
    """Y⁗ = α⁴·Y with Y = Y′ = 0 at one end, and Y = 0, Y′ = θ at the other, by collocation of a polynomial."""
    basis, nodes = [np.polynomial.Polynomial.basis(n) for n in range(16)], np.linspace(0, 1, 12)
    rows = [[p.deriv(4)(x) - alpha**4 * p(x) for p in basis] for x in nodes]
    rows += [[p.deriv(order)(x) for p in basis] for x in (0, 1) for order in (0, 1)]
    shape = np.polynomial.Polynomial(np.linalg.solve(rows, [0] * 15 + [1]))
    found = deflection("2 m", "1 mrad", alpha, kb.quantity("2 m") * nodes)
    assert found.turning.m_as("mm") == pytest.approx(2 * shape(nodes), abs=1e-6)
    assert found.at_rest.m_as("mm") == pytest.approx(2 * (nodes**3 - nodes**2))
