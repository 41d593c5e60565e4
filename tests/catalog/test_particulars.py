"""Tractors' particulars: the rule that chooses them, whole gearboxes, and what is computed."""

from math import pi

import pytest

import kb
from kb.catalog.fitted import fittings_of
from kb.catalog.tractors.particulars import gear_list_note, particulars
from kb.publish.queries import QUERIES
from kb.reproduce.cells import reproduce
from kb.reproduce.disputes import recomputed_value
from kb.store.connection import query


@pytest.mark.parametrize(
    ("name", "field", "expected"),
    [
        ("9N", "name", "Ford-Ferguson"),
        ("MTZ-80", "country", "USSR"),  # Belarus is of another time
        ("Oliver 70", "last_year", 1948),  # 1967 counts its successors
        ("Stalinets-60", "first_year", 1933),  # two sources against one
        ("T-70S", "first_year", 1975),  # the model's, before its family's 1974
        ("T-25A", "last_year", 1995),  # only its family's is known
        ("DT-75M", "first_year", 1967),  # one against one: the fuller source
        ("KD-35", "mass", 3700),  # the two ends of one source's range: the first
        ("MTZ-80", "mass", 3400),  # the textbook's, against 3600
        ("DT-75M", "engine_power", 62.2),  # the textbook's, against two sources' 66
        ("Universal", "greatest_speed", 7.1),  # the book's, against two sources' 8.1
        ("Farmall MD", "engine_power", None),  # belt power is not the engine's
    ],
)
def test_the_rule_that_chooses(name, field, expected):
    assert kb.tractor(name).row[field] == expected


def test_rivals_stand_side_by_side_in_one_unit():
    power = particulars(kb.tractor("DT-75M"))["Engine power"]
    assert [(each.figure, each.sources, each.is_used) for each in power] == [
        ("66.19 kW (90 PS)", ("emo",), True),
        ("62.2 kW", ("emo",), False),
        ("66 kW", ("de-dt75", "hu-dt75"), False),
    ]
    assert particulars(kb.tractor("Farmall H"))["Mass"][0].figure == "1290 kg (2845 lb)"
    assert kb.tractor("Farmall H").is_secondary("mass")
    assert not kb.tractor("MTZ-80").is_secondary("mass")


@pytest.mark.parametrize(
    ("name", "gears", "speeds", "ratios", "spread"),
    [
        ("MTZ-80", 18, (1.89, 33), (None, None), 33 / 1.89),
        ("YuMZ-6", 10, (2.1, 24.5), (None, None), 24.5 / 2.1),  # only its high range has ratios
        ("MF 35", 6, (None, 23.5), (205.5, 18.7), 205.5 / 18.7),
        ("T-25A", 8, (None, None), (None, None), None),
        ("T-150", None, (None, None), (None, None), None),
        ("T-40M", None, (None, 30), (None, None), None),
    ],
)
def test_counts_and_extremes_are_of_the_whole_gearbox(name, gears, speeds, ratios, spread):
    row = kb.tractor(name).row
    assert (row["forward_gears"], row["least_speed"], row["greatest_speed"]) == (gears, *speeds)
    assert (row["greatest_ratio"], row["least_ratio"]) == ratios
    assert row["ratio_spread"] == (spread and pytest.approx(spread, rel=0.005))


def test_no_extreme_falls_short_of_a_gear_on_file():
    assert not query(
        "select g.id from gear_trains g join tractors t on t.id = g.tractor where g.role = 'forward' and "
        "(g.speed not between t.least_speed and t.greatest_speed or t.listed_gears > t.forward_gears)"
    )


def test_the_saved_query_agrees_with_the_page():
    rows = {row["tractor"]: row for row in query(QUERIES["speed_ranges"].sql)}
    assert (rows["YuMZ-6"]["forward_gears"], rows["MTZ-80"]["forward_gears"]) == (10, 18)
    assert rows["MTZ-80"]["highest_gear"] is None
    assert "T-150" not in rows


def test_a_part_of_a_gearbox_is_said_to_be_one():
    assert gear_list_note(kb.tractor("MTZ-80")) == "Forward gears listed: 14 of 18."
    assert "No source says that these are all" in gear_list_note(kb.tractor("T-40"))
    assert gear_list_note(kb.tractor("KD-35")) is None


def test_power_and_torque_are_computed_and_marked(run):
    mtz, kd = kb.tractor("MTZ-80"), kb.tractor("KD-35")
    assert mtz.engine_torque.m_as("N*m") == pytest.approx(58_900 / (2200 * pi / 30), rel=1e-3)
    assert kd.power_from_torque.m_as("metric_horsepower") == pytest.approx(19 * 1400 / 716.2, rel=1e-3)
    assert (mtz.is_computed("engine_torque"), kd.is_computed("engine_torque")) == (True, False)
    assert "≈2607" in run("tractor", "MTZ-80").stdout


def test_machines_that_are_only_named_stand_apart(run):
    assert {one.id for one in kb.tractors() if one.name_only} == {"single-axle-3-5", "allis-chalmers"}
    table, _, coverage = run("tractors").stdout.partition("\n\n")
    assert "Allis" not in table
    assert "not counted: Single-axle, 3–5 PS; Allis-Chalmers." in coverage


@pytest.mark.filterwarnings("ignore::kb.SuspectFigureWarning")
def test_a_tractor_lists_its_bearings_and_a_bearing_its_tractors(run):
    assert len(kb.tractor("T-40").bearings) == 18
    for fitted in kb.tractor("T-40").bearings:
        row = kb.bearing(fitted.bearing, system="gost").as_dict()
        assert fitted.size == "{bore:g}х{outer_diameter:g}х{width:g}".format(**row)
    assert [(each.name, each.number_fitted) for each in fittings_of(kb.bearing("406"))] == [("T-40", 2)]
    assert "T-40: Side PTO" in run("bearing", "6305").stdout


def test_adhesion_torques_are_recomputed_but_are_no_independent_check():
    cells = {cell.column: cell for cell in reproduce("nati-14") if cell.row == "adhesion_torque"}
    assert cells["kd-35"].computed == pytest.approx(1.2 * 3700 / 2 * 33 * 13 / 66)
    assert [cells[name].computed for name in ("stz-nati", "stalinets-80")] == pytest.approx([20_332, 28_909], abs=1)
    assert {(cell.verdict, cell.independent) for cell in cells.values()} == {("reproduced", False)}


def test_a_disputed_figure_has_ours_and_rounding_is_no_dispute():
    assert recomputed_value(kb.tractor("T-70S").gears[8], "speed") == pytest.approx(2100 * pi / 30 * 0.326 / 22.7 * 3.6)
    assert recomputed_value(kb.tractor("T-70S").gears[7], "speed") is None
    stresses = kb.tractor("KD-35").parts["gear_stresses"]
    causes = {(part, field): e["cause"] for part in stresses for field in part.row for e in part.errata(field)}
    assert {"rounding"} < set(causes.values())
    for (part, field), cause in causes.items():
        assert (recomputed_value(part, field) is None) == (cause == "rounding")
