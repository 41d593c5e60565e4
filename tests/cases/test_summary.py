"""Sheets and the terminal open with the verdicts; Word gets the same sheet."""

import json
import re
import sys
import tomllib
import zipfile
from xml.etree import ElementTree

import pytest

import kb
from kb.cases.case_files import example
from kb.cases.registry import KINDS
from kb.cases.sheets.report import Presented, sheet
from kb.cases.sheets.summary import Summary

from ..examples import calculated_example


def summary_of(kind, **changes):
    return Summary(calculated_example(kind, **changes), "si")


def test_the_weakest_part_comes_first_with_its_margin():
    summary = summary_of("gear-rating", required_root_safety=8)
    safeties, first = summary.calculation["root_safety"], summary.weakest[0]
    assert safeties[1] < safeties[0]
    assert summary.subject(first) == "safety factor against tooth breakage, driven"
    assert summary.margin(first) == f"−{100 * (1 - safeties[1] / 8):.1f} %"
    assert summary.verdict == "Checks not met: 1 of 6."


def test_a_safety_that_is_left_out_is_named_beside_the_verdict():
    assert summary_of("gear-rating").unchecked is None
    assert summary_of("gear-rating", viscosity=None).unchecked == "Not checked: safety factor against pitting."


def test_a_planetary_train_says_that_its_spacing_is_not_checked_without_its_planets():
    assert summary_of("planetary").unchecked is None
    assert summary_of("planetary", planets=None).unchecked == "Not checked: the spacing of the planets."


def test_a_life_in_hours_does_not_miss_a_distance():
    case = {"bearing": "208", "radial_load": "3 kN", "speed": "900 rpm", "required_life": "5000 h"}
    assert Summary(kb.calculate("bearing-life", case), "si").unchecked is None


def test_a_steering_clutch_is_missed_only_by_one_who_requires_its_reserve():
    wheeled = {"tractor": "Universal"}
    assert "steering" not in Summary(kb.calculate("driveline", wheeled), "si").unchecked
    required = wheeled | {"required_steering_clutch_reserve": 1.5}
    assert "steering" in Summary(kb.calculate("driveline", required), "si").unchecked


def test_no_part_that_falls_short_is_dropped():
    summary = summary_of("driveline", engine_torque="2000 N*m", engine_power=None)
    unmet = {(one.figure.within[1:], one.figure.result.name) for one in summary.calculation.checks if not one.is_met}
    assert len(unmet) > 8
    assert {(one.figure.within[1:], one.figure.result.name) for one in summary.weakest} == unmet
    assert summary.weakest[0].share == min(one.share for one in summary.calculation.checks if one.limit)


def test_shafts_that_fall_short_alike_are_each_named():
    shaft = {"supports": ["0 mm", "200 mm"], "diameter": "20 mm", "strength": "300 MPa"}
    case = {
        "engine_power": "60 kW",
        "engine_speed": "2200 rpm",
        "pairs": [{"name": "1", "teeth": [24, 36], "module": "4 mm", "face_width": "32 mm"}],
        "gears": [{"name": "1", "pairs": ["1"], "share": 1}],
        "shafts": [
            shaft | {"name": "input", "driving": ["1"], "driving_at": ["100 mm"]},
            shaft | {"name": "output", "driven": ["1"]},
        ],
    }
    summary = Summary(kb.calculate("driveline", case), "si")
    unmet = {summary.subject(check) for check in summary.weakest if not check.is_met}
    assert {"gear 1, shaft input, safety factor", "gear 1, shaft output, safety factor"} <= unmet


def test_a_sheet_opens_with_its_verdict():
    html = sheet(summary_of("gear-rating").calculation).partition("<body")[2]
    places = [html.index(text) for text in ("Checks met: 6 of 6.", "<svg", ">Inputs<", ">Results<", "and working<")]
    assert places == sorted(places)


@pytest.mark.parametrize("kind", ["gear-rating", "driveline"])
def test_the_terminal_has_a_summary_and_the_rest_on_request(run, kind):
    case = example(KINDS[kind])
    short, whole = (run("calc", kind, "-", *options, input=case).stdout for options in ([], ["--all"]))
    assert short.startswith("Checks") and "--all" in short and len(short.splitlines()) < 65
    assert whole.splitlines()[:8] == short.splitlines()[:8]
    results = json.loads(run("calc", kind, "-", "--format", "json", input=case).stdout)["results"]
    assert list(results) == list(calculated_example(kind))
    assert all(name in whole for name in results if "." not in name)


def test_a_selection_of_bearings_prints_their_sizes_ratings_and_lives(run):
    case = 'family = "deep-groove-ball"\nbore = "40 mm"\n'
    case += 'radial_load = "8 kN"\nspeed = "1000 rpm"\nrequired_life = "5000 h"'
    hours = (63.7 / 8) ** 3 * 1e6 / 60_000
    assert re.search(rf"408 .* 40 +110 +27 +63\s700 +{hours:.0f}", run("calc", "bearing-life", "-", input=case).stdout)


def test_word_gets_native_equations_the_drawings_and_the_name_as_text(run, tmp_path):
    case = example(KINDS["clutch"]).replace('"Example"', '"<math> & <figure>"')
    assert run("calc", "clutch", "-", "--report", tmp_path / "sheet.DOCX", input=case).exit_code == 0
    with zipfile.ZipFile(tmp_path / "sheet.DOCX") as package:
        document, _ = (ElementTree.fromstring(package.read(f"word/{name}.xml")) for name in ("document", "styles"))
        pictures = [package.read(name) for name in package.namelist() if name.startswith("word/media/")]
    text, html = "".join(document.itertext()), sheet(kb.calculate("clutch", tomllib.loads(case)))
    assert text.strip().startswith("<math> & <figure>") and text.index("Checks met") < text.index("Inputs")
    assert len(document.findall(".//{*}f")) == html.count("<mfrac>") > 0
    assert [picture[:4] for picture in pictures] == [b"\x89PNG"] * html.count("<figure>")
    assert len(document.findall(".//{*}sectPr/{*}pgSz")) == 1


def test_word_without_its_extra(run, tmp_path, monkeypatch):
    monkeypatch.delitem(sys.modules, "kb.cases.sheets.word", raising=False)
    monkeypatch.setitem(sys.modules, "pypandoc", None)
    found = run("calc", "clutch", "-", "--report", tmp_path / "sheet.docx", input=example(KINDS["clutch"]))
    assert found.exit_code == 2 and "pip install 'tractor-kb[docx]'" in found.stderr
    assert not (tmp_path / "sheet.docx").exists()


def test_the_summary_says_which_limit_governs_and_the_torque_designed_for():
    summary = Summary(kb.calculate("driveline", {"tractor": "KD-35", "design_for": "lesser-torque"}), "si")
    shown = {figure.name for figure in summary.overviews[0]}
    assert {"gear_1.drawbar_pull", "gear_1.limited_by", "gear_1.design_torque"} <= shown


def test_the_verdicts_have_a_page_to_themselves_and_no_step_is_worked_twice():
    found = kb.calculate("driveline", {"tractor": "KD-35", "design_for": "lesser-torque"})
    first_page = sheet(found).partition("<body")[2].partition('class="new-page"')[0]
    assert "Checks" in first_page and "<svg" not in first_page and 'class="listing"' not in first_page
    lines = [(step.use.equation, repr(step.use.arguments)) for step in Presented(found, "si").steps]
    assert len(lines) == len(set(lines))


def test_the_terminal_breaks_no_word_that_it_has_room_for(run):
    case = 'family = "cylindrical-roller"\nbore = "45 mm"\n'
    case += 'radial_load = "9 kN"\nspeed = "900 rpm"\nrequired_life = "6000 h"'
    words = run("calc", "bearing-life", "-", "--lang", "ru", input=case).stdout.split()
    assert {"грузоподъёмность", "цилиндрический"} <= set(words)
