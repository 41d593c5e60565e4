"""What scripts/benchmark runs. It prints a Markdown table, and exits 1 if a target is missed."""

import argparse
import csv
import http.client
import os
import platform
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from benchmark_batches import bearing_lives, gear_pairs, pandas_copy, shaft_sheet
from benchmark_jobs import OUR_PAIRS, OUR_RATINGS, OUR_SHAFT, PAIRS, PEER_PAIR, PEER_RATING, PEER_SHAFT
from benchmark_waits import longest_waits

OURS, KB = sys.executable, str(Path(sys.executable).with_name("kb"))
PEERS, MENDELEEV, GEARBOX = (f".venv/{name}/bin/python" for name in ("peers", "mendeleev", "gearbox"))
WHEEL = ".venv/wheel/bin"
LIST_LINES = 10_000
LIGHT_IMPORTS, HEAVY_IMPORTS = "import click, sqlite3", "import click, sqlmodel, pandas, pint"


def process(*command: str, **variables: str) -> float:
    """The processor seconds of one run. Unlike the clock, they leave out waiting for a core."""
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=os.environ | variables)
    _, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    return usage.ru_utime + usage.ru_stime


def peak_megabytes(*command: str) -> float:
    """A child's peak starts at its parent's, so a small process starts the command."""
    starter = (
        "import resource, subprocess, sys\n"
        "subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)\n"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    peak = int(subprocess.check_output([sys.executable, "-c", starter, *command]))
    return peak / (2**20 if sys.platform == "darwin" else 2**10)


def in_turn(repeats: int, *timers: Callable[[], float]) -> list[float]:
    """The median of each timer. They take turns, so a busy moment hits them alike; the first turn warms up."""
    turns = [[timer() for timer in timers] for _ in range(repeats + 1)][1:]
    return [statistics.median(times) for times in zip(*turns, strict=True)]


def whole(*command: str, **variables: str) -> Callable[[], float]:
    return lambda: process(*command, **variables)


def warm(python: str, setup: str) -> Callable[[], float]:
    """The processor seconds of one call of the `work` that `setup` defines."""
    timing = "calls, seconds = timeit.Timer(work, timer=time.process_time).autorange()\nprint(seconds / calls)"
    script = f"{setup}\nimport time, timeit\nwork()\n{timing}"
    return lambda: float(subprocess.check_output([python, "-c", script]).split()[-1])


def page(port: int, address: str) -> Callable[[], float]:
    def timer() -> float:
        connection, start = http.client.HTTPConnection("127.0.0.1", port), time.perf_counter()
        connection.request("GET", address)
        response = connection.getresponse()
        response.read()
        if response.status != 200:
            sys.exit(f"{address} gave {response.status}")
        return time.perf_counter() - start

    return timer


def pages() -> tuple[str, float, float]:
    """Our slowest kind of page, and plain Datasette's page of the bearings table with no metadata or facets."""
    addresses = [
        "/",
        "/kb/bearings",
        "/search?q=clutch",
        "/tractors",
        "/tractor/stalinets-80",
        "/bearing/208",
        "/tables",
        "/table/nati-8",
        "/table/nati-8/kd-35.1/pressure_1",
        "/errata",
        "/formulas",
        "/graphs",
        "/kb/most_stressed_gears",
        "/calc/gear-pair?teeth_1=20&teeth_2=41&module=5mm&face_width_1=30mm&torque=250Nm",
    ]
    with tempfile.TemporaryDirectory() as folder:
        process(KB, "export", folder)
        plain = [OURS, "-m", "datasette", "-i", f"{folder}/kb.db", "--port", "0"]
        with (
            subprocess.Popen([KB, "serve", "--port", "0"], stdout=subprocess.PIPE, text=True) as ours,
            subprocess.Popen(plain, stderr=subprocess.PIPE, stdout=subprocess.DEVNULL, text=True) as theirs,
        ):
            try:
                our_port, their_port = (
                    int(
                        next(line for line in stream if "127.0.0.1:" in line)
                        .split("127.0.0.1:")[1]
                        .split()[0]
                        .strip("/")
                    )
                    for stream in (ours.stdout or (), theirs.stderr or ())
                )
                baseline, *times = in_turn(
                    15, page(their_port, "/kb/bearings?_nosuggest=1"), *(page(our_port, a) for a in addresses)
                )
            finally:
                ours.terminate()
                theirs.terminate()
    slowest, address = max(zip(times, addresses, strict=True))
    return address, slowest, baseline


def shown(seconds: float) -> str:
    scale, unit = next(pair for pair in ((1, "s"), (1e-3, "ms"), (1e-6, "µs")) if seconds >= pair[0] or pair[1] == "µs")
    return f"{seconds / scale:.3g} {unit}"


class Timed(NamedTuple):
    """`target` is the greatest ratio of our seconds to theirs."""

    work: str
    ours: float
    peer: str
    theirs: float
    target: float


def time_first_lookup() -> list[Timed]:
    lookup = (f"{WHEEL}/kb", "bearing", "7316А")

    def with_empty_cache() -> float:
        with tempfile.TemporaryDirectory() as folder:
            return process(*lookup, KB_CACHE=folder)

    # Not even root can make a folder inside a file.
    unwritable = whole(*lookup, KB_CACHE=f"{os.devnull}/cache")
    empty, read_only, bare = in_turn(31, with_empty_cache, unwritable, whole(f"{WHEEL}/python", "-c", LIGHT_IMPORTS))
    return [
        Timed("The wheel's first lookup, empty cache", empty, "importing click and sqlite3", bare, 1.5),
        Timed("The same, read-only cache", read_only, "importing click and sqlite3", bare, 1.5),
    ]


def time_lookup() -> list[Timed]:
    texts = (["7316А"], ["208"], ["SKF 6205-2RS1/C3"], ["7316А", "--format", "json"], ["7316А", "--format", "csv"])
    lookups = (whole(KB, "bearing", *words) for words in texts)
    lookup, common, iso, as_json, as_csv, bare = in_turn(41, *lookups, whole(OURS, "-c", LIGHT_IMPORTS))
    [element] = in_turn(3, whole(MENDELEEV, "-c", "import mendeleev; mendeleev.element('Fe')"))
    return [
        Timed("`kb bearing 7316А`, whole process", lookup, "importing click and sqlite3", bare, 1.5),
        Timed("The same", lookup, "mendeleev's first lookup", element, 1),
        Timed("`kb bearing 208`, which has many replacements", common, "importing click and sqlite3", bare, 1.5),
        Timed("`kb bearing SKF 6205-2RS1/C3`, by the grammar", iso, "importing click and sqlite3", bare, 1.5),
        Timed("`kb bearing 7316А --format json`", as_json, "importing click and sqlite3", bare, 1.5),
        Timed("`kb bearing 7316А --format csv`", as_csv, "importing click and sqlite3", bare, 1.5),
    ]


def time_shaft_parts() -> list[Timed]:
    commands = (
        ["spline", "d-8x36H7/f7x40H12/a11x7D9/f8"],
        ["spline", "--teeth", "8", "--outer-diameter", "47.6"],
        ["seal", "1.2-60x80-1"],
        ["shaft-parts", "45 mm"],
    )
    *times, bare = in_turn(41, *(whole(KB, *words) for words in commands), whole(OURS, "-c", LIGHT_IMPORTS))
    return [
        Timed(f"`kb {' '.join(words)}`", seconds, "importing click and sqlite3", bare, 1.5)
        for words, seconds in zip(commands, times, strict=True)
    ]


def time_fit() -> list[Timed]:
    texts = (["50 H7/k6"], ["--shaft", "50.012"])
    *times, bare = in_turn(41, *(whole(KB, "fit", *words) for words in texts), whole(OURS, "-c", LIGHT_IMPORTS))
    return [
        Timed(f"`kb fit {' '.join(words)}`", seconds, "importing click and sqlite3", bare, 1.5)
        for words, seconds in zip(texts, times, strict=True)
    ]


def time_warm_lookup() -> list[Timed]:
    gear = 'kb.tractor("KD-35").gears["1"].ratio'
    bearing, ratio, pipe = in_turn(
        5,
        warm(OURS, "import kb\ndef work(): return kb.bearing('7316А')"),
        warm(OURS, f"import kb\ndef work(): return {gear}"),
        warm(PEERS, "import fluids\ndef work(): return fluids.nearest_pipe(Di=0.021)"),
    )
    return [
        Timed("`kb.bearing(...)`, warm", bearing, "`fluids.nearest_pipe`", pipe, 1),
        Timed(f"`{gear}`, warm", ratio, "`fluids.nearest_pipe`", pipe, 1),
    ]


def parts_list() -> list[str]:
    """Distinct lines in both systems, as people write them. A third are numbers that the catalogue lacks."""
    from kb import match_bearing

    with Path("data/bearings.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    chance, forms = random.Random(1), ("{}", "Подшипник {}", "{} ГОСТ 520-2011")
    held = {form.format(row["id"]) for row in rows for form in forms}
    held |= {f"SKF {row['iso']}" for row in rows if row["iso"]}
    unknown: set[str] = set()
    while len(unknown) < LIST_LINES // 3:
        number = chance.randrange(1000, 10 ** chance.randint(4, 7))
        line = chance.choice((*forms, "SKF {}-2RS")).format(number)
        if match_bearing(line).status == "unknown":
            unknown.add(line)
    lines = [*sorted(unknown), *chance.sample(sorted(held), LIST_LINES - len(unknown))]
    return chance.sample(lines, len(lines))


def time_match() -> list[Timed]:
    with tempfile.TemporaryDirectory() as folder:
        with Path(folder, "in.csv").open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([line] for line in ("designation", *parts_list()))
        matching = whole(KB, "match", f"{folder}/in.csv", "--output", f"{folder}/out.csv")
        lines, imports = in_turn(5, matching, whole(OURS, "-c", HEAVY_IMPORTS))
    return [
        Timed("`kb match`, 10,000 lines, a third unknown", lines, "importing click, sqlmodel, pandas, pint", imports, 2)
    ]


def time_shaft() -> list[Timed]:
    shaft, frame = in_turn(5, warm(OURS, OUR_SHAFT), warm(PEERS, PEER_SHAFT))
    return [Timed("A three-support shaft, units checked", shaft, "anastruct, one plane", frame, 0.1)]


def time_pairs() -> list[Timed]:
    pairs, pair = in_turn(5, warm(OURS, OUR_PAIRS), warm(PEERS, PEER_PAIR))
    return [Timed("A spur pair of 100,000, with stresses", pairs / PAIRS, "pygritbx, geometry alone", pair, 0.05)]


def time_rating() -> list[Timed]:
    ratings, rating = in_turn(5, warm(OURS, OUR_RATINGS), warm(GEARBOX, PEER_RATING))
    return [Timed("Rating of 100,000 pairs, a pair", ratings / PAIRS, "python-gearbox", rating, 0.05)]


def time_batch() -> list[Timed]:
    with tempfile.TemporaryDirectory() as folder:
        batch, copy = in_turn(3, whole(*gear_pairs(folder, 50_000)), whole(*pandas_copy(folder)))
    return [Timed("50,000 gear pairs, CSV to CSV, whole process", batch, "pandas copying that output", copy, 1)]


def time_workbook() -> list[Timed]:
    with tempfile.TemporaryDirectory() as folder:
        batch, copy = in_turn(3, whole(*gear_pairs(folder, 20_000, "xlsx")), whole(*pandas_copy(folder, "xlsx")))
    return [Timed("20,000 gear pairs, XLSX to XLSX", batch, "pandas copying that output", copy, 1)]


def time_lives() -> list[Timed]:
    with tempfile.TemporaryDirectory() as folder:
        lives, imports = in_turn(5, whole(*bearing_lives(folder, 5_000, 2_000)), whole(OURS, "-c", HEAVY_IMPORTS))
    work = "5,000 lives of 2,000 different bearings, CSV to CSV"
    return [Timed(work, lives, "importing click, sqlmodel, pandas, pint", imports, 2)]


def time_tooth_counts() -> list[Timed]:
    with tempfile.TemporaryDirectory() as folder:
        case = Path(folder, "teeth.toml")
        case.write_bytes(subprocess.check_output([KB, "calc", "tooth-counts", "--example"]))
        search, imports = in_turn(7, whole(KB, "calc", "tooth-counts", str(case)), whole(OURS, "-c", HEAVY_IMPORTS))
    return [Timed("`kb calc tooth-counts`, six gears", search, "importing click, sqlmodel, pandas, pint", imports, 2)]


def time_reproduce() -> list[Timed]:
    tables, imports = in_turn(7, whole(KB, "reproduce"), whole(OURS, "-c", HEAVY_IMPORTS))
    return [Timed("`kb reproduce`, whole process", tables, "importing click, sqlmodel, pandas, pint", imports, 1.5)]


def time_driveline() -> list[Timed]:
    """The manual's gearbox of five speeds, with its shafts, bearings and ratings."""
    manual = (Path(__file__).parents[1] / "docs/driveline.md").read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as folder:
        case = Path(folder, "gearbox.toml")
        case.write_text(manual.split('title="gearbox.toml"')[1].split("```")[0], encoding="utf-8")
        ours, imports = in_turn(7, whole(KB, "calc", "driveline", str(case)), whole(OURS, "-c", HEAVY_IMPORTS))
    return [Timed("A whole driveline of five gears", ours, "importing click, sqlmodel, pandas, pint", imports, 2)]


def time_pages() -> list[Timed]:
    address, slowest, plain = pages()
    return [Timed(f"Our slowest page, `{address.split('?')[0]}`", slowest, "plain Datasette's bearings page", plain, 2)]


def time_waits() -> list[Timed]:
    return [
        Timed(f"The longest wait for `{page}` while another user {work}", longest, "that page, idle", idle, 10)
        for page, work, longest, idle in longest_waits(KB, parts_list())
    ]


# Each row's timer, and the environment of its peer.
TIMED: dict[str, tuple[Callable[[], list[Timed]], str | None]] = {
    "first-lookup": (time_first_lookup, "wheel"),
    "lookup": (time_lookup, "mendeleev"),
    "fit": (time_fit, None),
    "shaft-parts": (time_shaft_parts, None),
    "warm-lookup": (time_warm_lookup, "peers"),
    "match": (time_match, None),
    "shaft": (time_shaft, "peers"),
    "pairs": (time_pairs, "peers"),
    "rating": (time_rating, "gearbox"),
    "batch": (time_batch, None),
    "workbook": (time_workbook, None),
    "lives": (time_lives, None),
    "tooth-counts": (time_tooth_counts, None),
    "reproduce": (time_reproduce, None),
    "driveline": (time_driveline, None),
    "pages": (time_pages, None),
    "waits": (time_waits, None),
}
ROWS = (*TIMED, "memory")


def print_times(timed: list[Timed]) -> bool:
    """Whether a target is missed."""
    print("\n| Work | Ours | Peer | Theirs | Ratio | Target |\n| --- | --- | --- | --- | --- | --- |")
    for work, ours, peer, theirs, target in timed:
        verdict = f"≤ {target:g}" + " MISSED" * (ours > target * theirs)
        print(f"| {work} | {shown(ours)} | {peer} | {shown(theirs)} | {ours / theirs:.3g} | {verdict} |")
    return any(row.ours > row.target * row.theirs for row in timed)


def print_memory() -> bool:
    """Whether a target is missed."""
    with tempfile.TemporaryDirectory() as folder:
        batch = peak_megabytes(*gear_pairs(folder, 500_000))
        sheet = peak_megabytes(*shaft_sheet(folder, 100, 499))
    process(KB, "bearing", "7316А")  # it may have to build the database
    memory = [
        ("`kb bearing 7316А`", peak_megabytes(KB, "bearing", "7316А"), 40),
        ("100,000 spur pairs", peak_megabytes(OURS, "-c", f"{OUR_PAIRS}\nwork()"), 400),
        ("500,000 gear pairs, CSV to CSV", batch, 200),
        ("The sheet of a shaft with 100 supports and 499 loads", sheet, 250),
    ]
    print("\n| Work | Peak memory | Target |\n| --- | --- | --- |")
    for work, megabytes, limit in memory:
        print(f"| {work} | {megabytes:.0f} MB | < {limit} MB{' MISSED' * (megabytes >= limit)} |")
    return any(used >= limit for _, used, limit in memory)


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/benchmark")
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"of {', '.join(ROWS)}; default: all")
    parser.add_argument("--peers", action="store_true", help="only name the environments that the rows need")
    options = parser.parse_args()
    rows = options.rows or ROWS
    if unknown := [row for row in rows if row not in ROWS]:
        parser.error(f"no row {unknown[0]!r}; the rows are {', '.join(ROWS)}")
    chosen = [TIMED[row] for row in TIMED if row in rows]
    if options.peers:
        print(*(peer for _, peer in chosen if peer), sep="\n")
        return 0
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    too_slow = bool(chosen) and print_times([timed for timer, _ in chosen for timed in timer()])
    too_large = "memory" in rows and print_memory()
    return too_slow or too_large


if __name__ == "__main__":
    sys.exit(main())
