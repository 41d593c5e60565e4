"""The inputs of the batches and the sheet that scripts/benchmark runs, and the commands that run them."""

import csv
import random
import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

_KB = str(Path(sys.executable).with_name("kb"))
_COPIES = {
    "csv": "pandas.read_csv(sys.argv[1]).to_csv(sys.argv[2], index=False)",
    "xlsx": "pandas.read_excel(sys.argv[1]).to_excel(sys.argv[2], index=False)",
}
_ANY_LOADS = ("deep-groove-ball", "angular-contact-ball", "self-aligning-ball", "tapered-roller", "spherical-roller")
_RADIAL_LOADS, _AXIAL_LOADS = ("cylindrical-roller", "needle-roller"), ("thrust-ball", "thrust-roller")


def _batch(kind: str, folder: str, rows: Iterable[Sequence[object]], form: str) -> list[str]:
    """Write a table, and give the command that computes it into another of the same format."""
    table = Path(folder, f"in.{form}")
    if form == "xlsx":
        from openpyxl import Workbook

        book = Workbook(write_only=True)
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
        book.save(table)
    else:
        with table.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)
    return [_KB, "calc", kind, str(table), "--output", f"{folder}/out.{form}"]


def gear_pairs(folder: str, count: int, form: str = "csv") -> list[str]:
    """Widths and torques seldom repeat."""

    def rows() -> Iterator[Sequence[object]]:
        chance = random.Random(1)
        yield "teeth_1", "teeth_2", "module [mm]", "face_width [mm]", "torque [N*m]"
        for _ in range(count):
            teeth, module = (chance.randint(18, 39), chance.randint(30, 90)), chance.choice((3, 3.5, 4, 4.5, 5, 6))
            yield *teeth, module, round(chance.uniform(20, 40), 2), round(chance.uniform(100, 400), 2)

    return _batch("gear-pair", folder, rows(), form)


def pandas_copy(folder: str, form: str = "csv") -> list[str]:
    """The command by which pandas reads the output of a batch and writes it again."""
    script = f"import sys, pandas; {_COPIES[form]}"
    return [sys.executable, "-c", script, f"{folder}/out.{form}", f"{folder}/copy.{form}"]


def bearing_lives(folder: str, count: int, different: int) -> list[str]:
    """Bearings drawn from nine families of the catalogue, in no order. Each row has loads and a speed of its own."""
    import kb

    def loads(family: str, newtons: float) -> tuple[int, int]:
        if family in _AXIAL_LOADS:
            return 0, round(newtons)
        return round(newtons), 0 if family in _RADIAL_LOADS else round(newtons * chance.choice((0, chance.random())))

    chance, drawn = random.Random(1), {}
    rated = [one for one in kb.bearings(rated=True) if one.family in (*_ANY_LOADS, *_RADIAL_LOADS, *_AXIAL_LOADS)]
    for one in chance.sample(rated, len(rated)):
        case = {"bearing": one.designation, "system": one.system, "speed": "100 rpm"}
        case["radial_load"] = "0 N" if one.family in _AXIAL_LOADS else "1 N"
        case["axial_load"] = "0 N" if one.family in _RADIAL_LOADS else "1 N"
        try:
            kb.calculate("bearing-life", case)
        except kb.InputError:
            continue  # a refusal is quicker than a life
        drawn[one.designation] = one.system, one.family, one.dynamic_rating.m_as("N")
        if len(drawn) == different:
            break
    rows: list[Sequence[object]] = []
    for name in (*drawn, *chance.choices(list(drawn), k=count - len(drawn))):
        system, family, rating = drawn[name]
        rows.append((name, system, *loads(family, rating * chance.uniform(0.03, 0.2)), chance.randint(100, 2500)))
    header = "bearing", "system", "radial_load [N]", "axial_load [N]", "speed [rpm]"
    return _batch("bearing-life", folder, [header, *chance.sample(rows, count)], "csv")


def shaft_sheet(folder: str, supports: int, loads: int) -> list[str]:
    """Write a case with stresses and deflections in two planes, and give the command that makes its sheet."""
    chance = random.Random(1)
    lines = [
        'version = 2\nkind = "shaft"\ndiameter = "60 mm"\ntorque = "1 kN*m"\nstrength = "640 MPa"',
        f'elastic_modulus = "206 GPa"\nsupports = {[f"{100 * place} mm" for place in range(supports)]}',
    ]
    for _ in range(loads):
        position, y, x = chance.uniform(0, 100 * (supports - 1)), chance.uniform(-9, 9), chance.uniform(-9, 9)
        lines.append(f'[[forces]]\nposition = "{position:.2f} mm"\ny = "{y:.3f} kN"\nx = "{x:.3f} kN"')
    Path(folder, "shaft.toml").write_text("\n".join(lines), encoding="utf-8")
    return [_KB, "calc", "shaft", f"{folder}/shaft.toml", "--report", f"{folder}/shaft.html"]
