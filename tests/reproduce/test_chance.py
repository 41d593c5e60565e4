"""How often each cause would be granted to a value that is simply wrong, and how well the band fits the scatter.

The manual gives these figures, and is held to them.
"""

import random
import re
from collections import defaultdict
from functools import cache
from itertools import chain
from pathlib import Path
from statistics import NormalDist, mean, median

import pytest

from kb.catalog.records import records
from kb.reproduce.cells import AGREEING, recompute, reproduce, rounding_band
from kb.reproduce.rounding import STANDARD_DEVIATIONS
from kb.store.printed import read_printed

MANUAL = Path(__file__).parents[2] / "docs" / "reproduction.md"
ERRORS = (0.06, 0.10, 0.30)
DRAWS = 8
CONFUSED = {"3": "8", "8": "3", "0": "9", "9": "0"}
NUDGE, LARGEST_REFIT = 1e-4, 0.3


@cache
def banded():
    """The book's independently reproduced slide-rule results, each with its band."""
    tables = [name for name in records("source_tables") if name.startswith("nati")]
    cells = (cell for cell in reproduce(tables) if cell.verdict == "reproduced" and cell.independent)
    return [(cell, band) for cell in cells if "°" not in cell.printed and (band := rounding_band(cell))]


@cache
def cells_by_input():
    """For each measured input, the book's agreeing cells that read it."""
    found = defaultdict(dict)
    for cell in (cell for cell in reproduce() if cell.verdict in AGREEING and cell.table.startswith("nati")):
        for address, value in cell.inputs.items():
            if isinstance(value, float):
                found[address][cell.id] = cell
    return found


@cache
def slope_of(name, address):
    """How far a cell moves per share of change in a measured input."""
    if (cell := cells_by_input()[address].get(name)) is None:
        return 0
    nudged = recompute(records("figures")[name], {address: cell.inputs[address] * (1 + NUDGE)})
    return (nudged.computed - cell.computed) / NUDGE


def refits(cell, slope, printed, tolerance):
    """The changes of an input with which a cell agrees, to first order."""
    return sorted((printed + side * tolerance - cell.computed) / slope for side in (-1, 1))


def harmless(address, but):
    """For each other cell that an input moves, the changes of that input that do not break it."""
    for name, cell in cells_by_input()[address].items():
        if name != but and (slope := slope_of(name, address)):
            yield refits(cell, slope, cell.printed_value, cell.tolerance)


def overlap(spans):
    """Whether one change is within them all. It stops as soon as none is, since each span costs a recomputing."""
    least, most = -LARGEST_REFIT, LARGEST_REFIT
    for low, high in spans:
        least, most = max(least, low), min(most, high)
        if least > most:
            return False
    return True


class Wrong:
    """A cell printed wrongly, to its own last digit and three figures."""

    def __init__(self, cell, band, share):
        self.cell, self.band, self.step = cell, band, read_printed(cell.printed).step
        self.digits = str(round(abs(float(f"{cell.computed * (1 + share):.3g}")) / self.step))
        self.value = self.read(self.digits)

    def read(self, digits):
        return int(digits) * self.step * (1 if self.cell.computed > 0 else -1)

    def tolerance(self, value):
        return max(self.step / 2, 0.03 * abs(value))

    def agrees(self, digits):
        return abs(self.read(digits) - self.cell.computed) <= self.tolerance(self.read(digits))

    def with_a_digit(self, others):
        text = self.digits
        return any(self.agrees(text[:at] + new + text[at + 1 :]) for at, old in enumerate(text) for new in others(old))

    def with_a_refit(self, may_break):
        for address in self.cell.inputs:
            if slope := slope_of(self.cell.id, address):
                own = refits(self.cell, slope, self.value, self.tolerance(self.value))
                if overlap(chain([own], [] if may_break else harmless(address, but=self.cell.id))):
                    return True
        return False


CAUSES = {
    "`rounding`": lambda wrong: abs(wrong.value - wrong.cell.computed) <= wrong.band,
    "`ocr`": lambda wrong: wrong.with_a_digit(lambda digit: CONFUSED.get(digit, "")),
    "`misprint`": lambda wrong: wrong.with_a_digit(lambda digit: "0123456789"),
    "`source-error`": lambda wrong: wrong.with_a_refit(may_break=True),
    "`source-error`, breaking nothing": lambda wrong: wrong.with_a_refit(may_break=False),
}


@cache
def wrong_values(largest, only=""):
    draw = random.Random(13)
    cells = [pair for pair in banded() if re.search(only, pair[0].id)] * DRAWS
    drawn = (Wrong(*pair, draw.choice((-1, 1)) * draw.uniform(0.03, largest)) for pair in cells)
    return [wrong for wrong in drawn if not wrong.agrees(wrong.digits)]


def in_the_manual(name):
    """The figures at the end of the last row that starts with `name`."""
    [line] = [line for line in MANUAL.read_text(encoding="utf-8").splitlines() if line.startswith(f"| {name} |")][-1:]
    return [float(figure) for figure in re.findall(r"\| ([\d.]+)(?: %)? (?=\|)", line)]


def rates(cause, only=""):
    return [100 * mean(map(CAUSES[cause], wrong_values(largest, only))) for largest in ERRORS]


@pytest.mark.parametrize("cause", CAUSES)
def test_how_often_a_cause_is_granted_to_a_wrong_value(cause):
    assert in_the_manual(cause) == pytest.approx(rates(cause), abs=2)


def test_rounding_is_granted_most_freely_to_sliding_speeds():
    assert in_the_manual("`rounding`, of sliding speeds alone") == pytest.approx(
        rates("`rounding`", "/sliding_"), abs=3
    )


KINDS = {
    "Sliding speeds": "/sliding_",
    "Contact ratios": "/contact_ratio",
    "Bending stresses": "/bending_",
    "Contact pressures": r"/pressure_\d",
    "Refined bending stresses": "/refined_bending_",
    "All, with the other tables": "",
}


def scatter(gaps):
    return 100 * mean(gap <= 1 for gap in gaps), median(gaps)


def by_the_rule(cell, band, steps=200):
    """Evenly likely gaps, in bands, of a cell that strays as the rule says and yet is within its tolerance."""
    error = NormalDist(0, 1 / STANDARD_DEVIATIONS)
    agreeing = error.cdf(cell.tolerance / band) - 0.5
    return [error.inv_cdf(0.5 + agreeing * (step + 0.5) / steps) for step in range(steps)]


@pytest.mark.parametrize("kind", KINDS)
def test_the_band_against_the_scatter_of_agreeing_cells(kind):
    cells = [(cell, band) for cell, band in banded() if re.search(KINDS[kind], cell.id)]
    found = scatter([abs(cell.computed - cell.printed_value) / band for cell, band in cells])
    expected = scatter([gap for pair in cells for gap in by_the_rule(*pair)])
    inside, gaps = zip(found, expected, strict=True)
    stated = in_the_manual(kind)
    assert (stated[0], stated[1:3], stated[3:]) == (
        len(cells),
        pytest.approx(inside, abs=1),
        pytest.approx(gaps, abs=0.01),
    )
