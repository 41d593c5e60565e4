"""Puts one wrong formula or factor in place at a time, and lists those that no independent test notices."""

import argparse
import os
import sys
import tempfile
import tomllib
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # before numpy starts threads, which a fork would lose

import pytest

from mutation import checks, factors, formulas
from mutation.mutant import ROOT, Mutant
from mutation.trial import Trial

_OF_THE_CATALOGUE = "iso286 fit_lookup fits splines seals named_ratings sizes_and_relatives bearings"
INDEPENDENT_TESTS = (
    "tests/calc",
    "tests/machines",
    "tests/cases/test_next_cases.py",
    "tests/cases/test_mixed_bearings.py",
    *(f"tests/catalog/test_{name}.py" for name in _OF_THE_CATALOGUE.split()),
)
EQUIVALENT = Path(__file__).with_name("equivalent.toml")
_OUTCOMES = ("killed", "equivalent", "left")


def _numbered(mutants: Iterable[Mutant]) -> list[Mutant]:
    """A change that one function allows twice is told apart by its order."""
    seen: Counter[object] = Counter()
    found = []
    for mutant in mutants:
        seen[mutant.place, mutant.change] += 1
        order = seen[mutant.place, mutant.change]
        found.append(mutant._replace(change=f"{mutant.change} #{order}") if order > 1 else mutant)
    return found


def _chosen(place: str, parts: Sequence[str]) -> bool:
    return not parts or any(part in place for part in parts)


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("scripts/mutate", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help="any part of PATH::NAME, as kb/calc/brakes.py or y0")
    parser.add_argument("--list", action="store_true", help="list the mutants and run nothing")
    parser.add_argument("--killers", action="store_true", help="name the test that kills each mutant")
    parser.add_argument("--tests", nargs="+", default=INDEPENDENT_TESTS, metavar="PATH", help="the tests that may kill")
    return parser.parse_args()


def _shown(mutant: Mutant) -> str:
    return f"{mutant.place} (line {mutant.line}): {mutant.change}"


def _print_counts(counts: dict[str, Counter[str]]) -> None:
    print(f"\n{'':44}{'mutants':>11}", *(f"{outcome:>11}" for outcome in _OUTCOMES))
    for path, count in (*counts.items(), ("all", sum(counts.values(), Counter()))):
        print(f"{path:44}{count.total():11}", *(f"{count[outcome]:11}" for outcome in _OUTCOMES))


def main() -> int:
    asked = _arguments()
    every = _numbered([*formulas.mutants(), *checks.mutants(), *factors.mutants()])
    mutants = [mutant for mutant in every if _chosen(str(mutant.place), asked.parts)]
    if unknown := [part for part in asked.parts if not any(part in str(mutant.place) for mutant in mutants)]:
        print(f"No mutant is in {', '.join(unknown)}. --list shows them all.", file=sys.stderr)
        return 2
    if asked.list:
        print(*map(_shown, mutants), sep="\n")
        return 0
    listed = tomllib.loads(EQUIVALENT.read_text(encoding="utf-8"))
    unclaimed = {(place, change) for place in listed if _chosen(place, asked.parts) for change in listed[place]}
    counts: dict[str, Counter[str]] = {mutant.place.path: Counter() for mutant in mutants}

    def report(mutant: Mutant, killer: str | None) -> None:
        key = str(mutant.place), mutant.change
        outcome = "killed" if killer else "equivalent" if key in unclaimed else "left"
        counts[mutant.place.path][outcome] += 1
        if outcome == "equivalent":
            unclaimed.remove(key)
        elif outcome == "left":
            print(f"SURVIVED {_shown(mutant)}", flush=True)
        elif asked.killers:
            print(f"killed {_shown(mutant)}\n    by {killer}", flush=True)

    with tempfile.TemporaryDirectory() as scratch:
        os.environ["HYPOTHESIS_STORAGE_DIRECTORY"] = f"{scratch}/hypothesis"
        options = ["-qq", "-s", "--assert=plain", "-pno:cacheprovider", "-pno:logging", f"--basetemp={scratch}/tests"]
        tests = [str(ROOT / path) for path in asked.tests]
        if status := pytest.main([*options, *tests], [Trial(mutants, report)]):
            return status
    for place, change in sorted(unclaimed):
        print(f"STALE in {EQUIVALENT.name}, since it is killed or gone: {place}: {change}")
    _print_counts(counts)
    return int(bool(unclaimed) or any(count["left"] for count in counts.values()))


sys.exit(main())
