import codecs
import csv
import datetime
import io
import json
import os
import subprocess
import sys

import openpyxl
import pytest

from kb.files.cells import MAX_ROWS

ROWS = [
    [
        "name",
        "outer_diameter [mm]",
        "inner_diameter [mm]",
        "friction_faces",
        "friction_coefficient",
        "clamp_force [кгс]",
    ],
    ["муфта", "278", "199.5", "12", "0.3", "1150"],
    ["second", "368", "292", "20", "0.25", "750.5"],
]
TORQUES = [0.3 * 12 * 1150 * 9.80665 * 0.119375, 0.25 * 20 * 750.5 * 9.80665 * 0.165]
CLEAN = "".join(",".join(row) + "\n" for row in ROWS)
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")


def workbook(rows):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(saved)
    return saved.getvalue()


FORMS = {
    "utf-8": CLEAN.encode(),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 big-endian": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "utf-16 unmarked": CLEAN.encode("utf-16-le"),
    "windows-1251": CLEAN.replace("\n", "\r\n").encode("cp1251"),
    "semicolons and decimal commas": SEMICOLONS.encode(),
    "three decimals after a comma": SEMICOLONS.replace("199,5", "199,500").encode(),
    "separator line": f"sep=;\n{SEMICOLONS}".encode(),
    "tabs": CLEAN.replace(",", "\t").encode(),
    "title": f"Clutches, 1949\n\n{CLEAN}".encode(),
    "empty rows": CLEAN.replace("\n", "\n\n,,,,,\n").encode(),
    "no units below the names": CLEAN.replace("\n", "\n-,-,-,-,-,-\n", 1).encode(),
    "empty columns": CLEAN.replace("\n", ",,\n").encode(),
    "letter case": CLEAN.replace("outer_diameter [mm]", "Outer Diameter (MM)").replace("name", "NAME").encode(),
    "unit after a comma": SEMICOLONS.replace(" [кгс]", ", кгс").encode(),
    "non-breaking spaces": SEMICOLONS.replace("1150", "1\u00a0150").replace("278", "278\u00a0").encode(),
    "units in cells": CLEAN.replace(" [кгс]", "").replace("1150", "1150 kgf").replace("750.5", "750.5 кгс").encode(),
    "a cell's unit over the heading's": CLEAN.replace("278", "27.8 cm").encode(),
    "workbook": workbook([["Title"], [], ROWS[0], *([row[0], *map(float, row[1:])] for row in ROWS[1:])]),
}


@pytest.fixture
def calc(run, tmp_path):
    def calculate(content, *options):
        path = tmp_path / ("cases.xlsx" if content.startswith(b"PK") else "cases.csv")
        path.write_bytes(content)
        return run("calc", "clutch", path, *(options or ("--format", "json")))

    return calculate


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_clean_result(calc, form):
    rows = json.loads(calc(FORMS[form]).stdout)
    assert [row["results"]["torque"]["value"] for row in rows] == pytest.approx(TORQUES)
    assert rows[0]["name"] == "муфта"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (CLEAN.replace("1150", '"1,150"').encode(), "row 2: clamp_force: '1,150' is ambiguous"),
        (SEMICOLONS.replace("1150", "1.150").encode(), "row 2: clamp_force: '1.150' is ambiguous"),
        (
            CLEAN.replace("199.5", "199,5").encode(),
            "row 2: has a value in a column with no heading; is a decimal comma",
        ),
        (CLEAN.replace("278,", "").encode(), "row 2: has 5 cells"),
        (CLEAN.replace(" [кгс]", "").encode(), "clamp_force: needs a unit"),
        (CLEAN.replace("кгс", "kg").encode(), "for a force write kgf"),
        (CLEAN.replace("name", "friction_faces").encode(), "two columns named"),
        (CLEAN.replace("name", "lav").encode(), "did you mean law"),
        (CLEAN.replace("муфта", '"open').encode(), "row 2 has an unclosed quote that runs into"),
        (CLEAN.encode("cp866"), "was read as Windows-125"),
        (b"size,colour\n1,2\n", "a heading is one of these names, or its label: outer_diameter"),
        (CLEAN.replace("name", "weight").encode(), "no column 'weight'"),
        (CLEAN.replace("муфта", "x" * 2001).encode(), "limit of 2000 characters"),
        (f"{CLEAN}Total,646,491.5,32,0.55,1900.5".encode(), "row 4: is a row of totals"),
        (b"", "no header row"),
        (",".join(ROWS[0]).encode(), "no rows"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "is not a text file"),
        (b"PK\x03\x04 cut short", "cannot be read as an XLSX"),
        (workbook([ROWS[0], ["a", 278, datetime.date(2020, 5, 4), 2, 0.3, 9]]), "is the date"),
        (workbook([ROWS[0], ["a", 278, "=B2/2", 2, 0.3, 9]]), "formula with no saved result"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_ambiguous_or_broken_is_named(calc, content, cause):
    result = calc(content)
    assert (result.exit_code, cause in result.stderr) == (2, True), result.stderr


@pytest.mark.parametrize(("name", "encoding"), [("муфта", "cp1251"), ("Müller Größe", "cp1252")])
def test_a_code_page_is_named(calc, name, encoding):
    result = calc(CLEAN.replace("кгс", "kgf").replace("муфта", name).encode(encoding))
    assert json.loads(result.stdout)[0]["name"] == name
    assert f"was read as Windows-{encoding[2:]}" in result.stderr
    assert "was read as" not in calc(CLEAN.encode()).stderr


def test_the_user_may_name_the_encoding(calc):
    result = calc(CLEAN.encode("cp866"), "--encoding", "cp866", "--format", "json")
    assert (json.loads(result.stdout)[0]["name"], "was read as" in result.stderr) == ("муфта", False)
    assert "line 1 is not valid utf-8" in calc(CLEAN.encode("cp866"), "--encoding", "utf-8").stderr
    assert "not a known encoding" in calc(CLEAN.encode(), "--encoding", "hex").stderr


def test_limits(calc, run, tmp_path):
    assert "limit of 500000 rows" in calc(CLEAN.encode() + b"a,1,1,1,1,1\n" * MAX_ROWS).stderr
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(65 * 2**20)
    assert "limit of 64 MiB" in run("calc", "clutch", tmp_path / "big.csv").stderr


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-A1", "@SUM(A1)"])
def test_text_stays_text_and_negative_numbers_stay_numbers(run, tmp_path, text):
    cases = tmp_path / "cases.csv"
    cases.write_text(f"name,teeth,module,speed\n{text},20/41,5 mm,1000 rpm\n")
    for name in ("out.csv", "out.xlsx"):
        assert run("calc", "gear-pair", cases, "--output", tmp_path / name).exit_code == 0
    [row] = csv.DictReader(io.StringIO((tmp_path / "out.csv").read_text(encoding="utf-8-sig")))
    assert (row["name"], float(row["sliding_speed_4 [m/s]"]) < 0) == (f"'{text}", True)
    header, cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active.rows
    by_name = {head.value: cell for head, cell in zip(header, cells, strict=True)}
    assert (by_name["name"].value, by_name["name"].data_type) == (text, "s")
    assert by_name["sliding_speed_4 [m/s]"].value < 0


def test_the_case_is_never_written_over(calc, tmp_path):
    assert "never overwritten" in calc(CLEAN.encode(), "--output", tmp_path / "cases.csv").stderr
    assert (tmp_path / "cases.csv").read_text(encoding="utf-8") == CLEAN


def test_output_is_utf_8_in_any_locale(tmp_path):
    (tmp_path / "cases.csv").write_bytes(CLEAN.encode())
    command = [sys.executable, "-m", "kb", "calc", "clutch", tmp_path / "cases.csv", "--format", "csv"]
    assert "муфта".encode() in subprocess.check_output(command, env=os.environ | {"PYTHONIOENCODING": "ascii"})


@pytest.mark.parametrize(("value", "number_format"), [(0.3, "0%"), (30, "0"), (30, '0"%"')])
def test_a_percentage_is_what_its_cell_shows(calc, value, number_format):
    book, saved = openpyxl.load_workbook(io.BytesIO(workbook(ROWS[:2]))), io.BytesIO()
    book.active["E1"], book.active["E2"] = "friction_coefficient [%]", value
    book.active["E2"].number_format = number_format
    book.save(saved)
    assert json.loads(calc(saved.getvalue()).stdout)[0]["results"]["torque"]["value"] == pytest.approx(TORQUES[0])


def test_neither_a_duty_nor_own_data_is_written_over(run, tmp_path):
    files = {"duty.csv": "radial_load,speed\n1 kN,9 rpm\n", "tractors.csv": "name\nMine\n"}
    for name, text in (files | {"case.toml": 'bearing = "208"\nduty = "duty.csv"'}).items():
        (tmp_path / name).write_text(text)
    for name, options in (("duty.csv", []), ("tractors.csv", ["--data", tmp_path])):
        result = run("calc", "bearing-life", tmp_path / "case.toml", "--output", tmp_path / name, *options)
        assert ("never overwritten" in result.stderr, (tmp_path / name).read_text()) == (True, files[name])
