"""Identifying a gear. Readings are simulated here from the tooth's thickness, without the code under test."""

import json
import random
from math import atan, cos, hypot, pi, radians, tan
from typing import NamedTuple

import numpy as np
import pytest

import kb
from kb.machines.gear_identification import identify_gear, identify_gears

METRIC = [2, 2.25, 2.5, 2.75, 3, 3.5, 3.75, 4, 4.25, 4.5, 5, 5.5, 6, 6.5, 7, 8, 9, 10, 12]
PITCHES = [3, 3.5, 4, 4.5, 5, 6, 7, 8, 9, 10, 12]
TWO_SIZES = [(5, 3.75), (4.5, 3.6), (6.5, 5), (25.4 / 4, 25.4 / 5), (25.4 / 6, 25.4 / 8), (25.4 / 8, 25.4 / 10)]


class Gear(NamedTuple):
    """In millimetres and degrees. A ring has negative teeth."""

    teeth: int
    module: float
    angle: float = 20
    shift: float = 0
    height: float | None = None
    helix: float = 0

    def diameter(self, above):
        """`above` is in height modules."""
        pitch = self.teeth * self.module / cos(radians(self.helix))
        return abs(pitch + 2 * (self.shift * self.module + above * (self.height or self.module)))

    def span(self, count):
        """Base pitches and one tooth, or one space of a ring, on the base cylinder, turned into the normal plane."""
        teeth, helix, angle = abs(self.teeth), radians(self.helix), radians(self.angle)
        transverse, pitch = atan(tan(angle) / cos(helix)), teeth * self.module / cos(helix)
        thickness = self.module * (pi / 2 + 2 * np.sign(self.teeth) * self.shift * tan(angle)) / cos(helix)
        arc = (count - 1) * pi / teeth + thickness / pitch + tan(transverse) - transverse
        return pitch * cos(transverse) * arc * cos(atan(tan(helix) * cos(transverse)))

    def best_count(self):
        """The first of the two counts whose jaws touch nearest mid-height."""
        helix = radians(self.helix)
        transverse = atan(tan(radians(self.angle)) / cos(helix))
        base, slant = abs(self.teeth) * self.module / cos(helix) * cos(transverse), atan(tan(helix) * cos(transverse))
        return min(range(1, 30), key=lambda k: abs(hypot(base, self.span(k + 0.5) * cos(slant)) - self.diameter(0)))

    def readings(self, wear=0.0, tip_wear=0.0, error=lambda: 0.0, dedendum=1.25):
        """As a caliper gives them, so short across an odd gear."""
        count, across = self.best_count(), cos(pi / (2 * self.teeth)) if self.teeth % 2 else 1
        side = np.sign(self.teeth)
        return {
            "teeth": abs(self.teeth),
            "internal": self.teeth < 0,
            "helix_angle": f"{self.helix} deg",
            "teeth_spanned": count,
            "spans": [f"{self.span(count + more) - side * wear + error():.2f} mm" for more in (0, 1)],
            "tip_diameter": f"{(self.diameter(1) - side * tip_wear) * across + error():.2f} mm",
            "root_diameter": f"{self.diameter(-dedendum) * across + error():.2f} mm",
        }

    def is_(self, candidate):
        found = [size.magnitude for size in (candidate.module, candidate.height_module, candidate.pressure_angle)]
        right = found == pytest.approx([self.module, self.height or self.module, self.angle])
        return right and abs(candidate.profile_shift - self.shift) <= 0.1


def random_gear(rng):
    kind = rng.random()
    if kind < 0.55:
        module = height = rng.choice(METRIC)
        angle = rng.choice([20] * 7 + [14.5, 15, 25])
    elif kind < 0.8:
        module = height = 25.4 / rng.choice(PITCHES)
        angle = rng.choice([14.5, 20, 20, 25])
    elif kind < 0.9:
        module, angle = rng.choice([*METRIC, *(25.4 / pitch for pitch in PITCHES)]), 20
        height = 0.8 * module
    else:
        (module, height), angle = rng.choice(TWO_SIZES), 20
    shift = rng.choice([0, rng.uniform(-0.3, 0.6)])
    return Gear(rng.randint(12, 80), module, angle, shift, height, rng.choice([0, 0, 0, round(rng.uniform(8, 30), 2)]))


def awkward_readings(rng):
    """A shifted spur gear of any size and angle, with uneven wear and some other dedendum; and its readings."""
    module = rng.choice(
        [1, 1.125, 1.25, 1.375, 1.5, 1.75, *METRIC, *(25.4 / p for p in (*PITCHES, 14, 16, 18, 20, 24))]
    )
    gear = Gear(rng.randint(12, 100), module, rng.choice([14.5, 20, 25]), rng.uniform(-0.5, 0.8))
    wear = rng.uniform(0, 0.08) * module
    readings = gear.readings(0, rng.uniform(0, 0.05) * module, lambda: rng.gauss(0, 0.02), rng.uniform(1.157, 1.4))
    spans = [f"{float(span.split()[0]) - wear * rng.uniform(0.85, 1.15):.2f} mm" for span in readings["spans"]]
    return gear, readings | {"spans": spans}


def without(readings, *names):
    return {name: value for name, value in readings.items() if name not in names}


def shares(seed, tries, *left_out):
    """Of random worn gears, those that come first, and those among the first three."""
    rng, places = random.Random(seed), []
    for _ in range(tries):
        gear = random_gear(rng)
        readings = gear.readings(rng.uniform(0, 0.4), rng.uniform(0, 0.2), lambda: rng.gauss(0, 0.02))
        candidates = identify_gear(**without(readings, *left_out)).candidates
        places.append(next((place for place, one in enumerate(candidates) if gear.is_(one)), 99))
    return np.mean(np.array(places) == 0), np.mean(np.array(places) < 3)


@pytest.mark.parametrize("left_out", [(), ("root_diameter",)])
def test_random_worn_gears_are_among_the_first_three(left_out):
    first, three = shares(1, 80, *left_out)
    assert three >= 0.95
    assert first >= 0.8


def test_awkward_gears_are_among_the_first_three():
    rng = random.Random(1)
    tries = [awkward_readings(rng) for _ in range(50)]
    assert sum(any(map(gear.is_, identify_gear(**readings).candidates[:3])) for gear, readings in tries) >= 45


def test_the_exact_readings_of_khk():
    """KHK Gear Technical Reference, table 5.10, with the second span and the tip that follow from it."""
    found = identify_gear(24, teeth_spanned=4, spans=["32.8266 mm", "41.683 mm"], tip_diameter="80.4 mm")
    best = found.candidates[0]
    assert (best.module.m_as("mm"), best.pressure_angle.m_as("deg")) == pytest.approx((3, 20))
    assert (best.profile_shift, best.shift_from_span, best.shift_from_tip) == pytest.approx((0.4,) * 3, abs=0.001)
    assert (best.wear.m_as("mm"), best.misfit.m_as("mm")) == pytest.approx((0, 0), abs=0.002)


@pytest.mark.parametrize(
    ("gear", "name"),
    [
        (Gear(13, 25.4 / 4, 20, 0.24, 25.4 / 5), "4/5 DP"),
        (Gear(27, 5, height=3.75), "m 5/3.75"),
        (Gear(36, 4.5, height=3.6), "m 4.5/3.6"),
        (Gear(31, 25.4 / 6, 14.5), "6 DP"),
        (Gear(40, 3, 20, 0.2, helix=22), "m 3"),
        (Gear(-67, 4, 20, -0.3), "m 4"),
    ],
)
def test_a_worn_gear_is_named_with_its_wear(gear, name):
    best = identify_gear(**gear.readings(wear=0.2, dedendum=1.157 if gear.angle == 14.5 else 1.25)).candidates[0]
    assert best.name == name and gear.is_(best)
    assert best.wear.m_as("mm") == pytest.approx(0.2, abs=0.03)
    assert best.misfit.m_as("mm") < 0.03


@pytest.mark.parametrize(
    "left_out", [("spans", "root_diameter"), ("spans", "tip_diameter"), ("spans",), ("tip_diameter", "root_diameter")]
)
def test_any_reading_is_enough_to_begin_with(left_out):
    gear = Gear(30, 4)
    found = identify_gear(**without(gear.readings(wear=0.1), *left_out))
    assert gear.is_(found.candidates[0])
    assert any("measure" in warning for warning in found.warnings)


def test_an_odd_gear_is_found_from_either_kind_of_diameter():
    gear = Gear(15, 6, shift=0.3)
    across = without(gear.readings(wear=0.15), "root_diameter")
    true = across | {"tip_diameter": f"{gear.diameter(1)} mm"}
    for readings, diameters in ((across, "across"), (true, "whole")):
        assert gear.is_(identify_gear(**readings).candidates[0])
        assert identify_gear(**readings, diameters=diameters).candidates[0].profile_shift == pytest.approx(
            0.3, abs=0.01
        )


def test_the_advised_reading_tells_two_stubs_apart():
    gear = Gear(26, 5, 20, 0.25, 3.75)
    readings = gear.readings(wear=0.15)
    before = identify_gear(**without(readings, "root_diameter"))
    assert before.next_reading == "measure the root diameter"
    [expected] = [one.expected_reading for one in before.candidates if gear.is_(one)]
    assert expected.m_as("mm") == pytest.approx(gear.diameter(-1.25), abs=0.05)
    after = identify_gear(**readings).candidates[0]
    assert gear.is_(after) and after.likelihood > before.candidates[0].likelihood


def test_the_tractor_gears_that_fit_are_named():
    """Table 6 of the book: 16 teeth, 4.5/3.6, an addendum of 3.6 mm. The KD-35 and the S-80 have 16 teeth too."""
    assert identify_gear(**Gear(16, 4.5, height=3.6).readings(wear=0.2)).tractor_gears == ("universal.z1",)
    assert identify_gear(**Gear(16, 4.5).readings()).tractor_gears == ()


def test_nothing_standard_fits():
    found = kb.calculate("gear-identify", Gear(30, 4).readings() | {"tip_diameter": "150 mm"})
    assert found["best"] == "no standard gear fits" and "module" not in found.results
    assert "no standard gear fits" in found.warnings[0]


def test_a_miscount_of_the_teeth_spanned_is_suggested():
    readings = Gear(30, 4).readings()
    found = identify_gear(**readings | {"teeth_spanned": readings["teeth_spanned"] - 1})
    assert found.warnings[-1].endswith(f"if teeth_spanned were {readings['teeth_spanned']}")


def test_a_case_with_the_tip_alone():
    found = kb.calculate("gear-identify", {"teeth": 22, "tip_diameter": "168 mm"})
    assert (found["size"][0], found["tractor_gears"]) == ("m 7", "Stalinets-80 z")
    assert found["next_reading"].startswith("measure the spans over")


def test_a_module_of_no_series_is_measured():
    assert any("about 7.60 mm" in warning for warning in identify_gear(**Gear(30, 7.6).readings(0.1)).warnings)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"teeth_spanned": None}, "teeth_spanned"),
        ({"teeth_spanned": 30}, "teeth_spanned"),
        ({"spans": ["50 mm", "40 mm"]}, "spans"),
        ({"root_diameter": "200 mm"}, "root_diameter"),
        ({"spans": [], "tip_diameter": None, "root_diameter": None}, "tip_diameter"),
        ({"system": "imperial"}, "system"),
    ],
)
def test_impossible_readings_are_refused(changes, field):
    with pytest.raises(kb.InputError, match=f"^{field}:"):
        identify_gear(**Gear(30, 4).readings() | changes)


def test_arrays_and_batches_give_each_gear_its_own_answer(run, tmp_path):
    tips = np.array([128.0, 110.0]) * kb.quantity("1 mm")
    assert [one.candidates[0].name for one in identify_gears(np.array([30, 20]), tip_diameter=tips)] == ["m 4", "m 5"]
    found = kb.calculate("gear-identify", {"teeth": np.array([30, 20]), "tip_diameter": tips})
    assert found["module"][0].m_as("mm") == pytest.approx([4, 5])
    assert found["size"][0].tolist() == ["m 4", "m 5"]
    assert [text[:3] for text in found.as_json()["results"]["best"]["value"]] == ["m 4", "m 5"]
    assert "m 5" in repr(found)
    table = tmp_path / "gears.csv"
    table.write_text("teeth,tip_diameter [mm],teeth_spanned,spans [mm]\n30,128,,\n24,80.4,4,32.83; 41.68\n")
    rows = json.loads(run("calc", "gear-identify", table, "--format", "json").stdout)
    assert [row["results"]["module"]["value"][0] for row in rows] == [4, 3]


@pytest.mark.parametrize("counted", [39, 41])
def test_a_miscounted_gear_does_not_pass_for_another(counted):
    readings = without(Gear(40, 4).readings(), "root_diameter") | {"teeth": counted}
    expected = "with a tooth count of 40 the readings would fit better, as m 4, 20°; count the teeth again"
    assert expected in identify_gear(**readings).warnings


@pytest.mark.parametrize(("place", "error"), [(1, 0.15), (0, -0.15), (1, 1.0)])
def test_a_misread_span_does_not_pass_for_another_pressure_angle(place, error):
    gear = Gear(24, 4)
    spans = [f"{gear.span(3 + at) + error * (at == place):.2f} mm" for at in (0, 1)]
    found = identify_gear(**gear.readings() | {"teeth_spanned": 3, "spans": spans})
    assert not gear.is_(found.candidates[0])
    assert any("the gear may be m 4, 20°; take the spans again" in warning for warning in found.warnings)


def test_sound_readings_are_seldom_taken_for_slips():
    rng, alarms = random.Random(2), 0
    for _ in range(60):
        readings = random_gear(rng).readings(rng.uniform(0, 0.4), rng.uniform(0, 0.2), lambda: rng.gauss(0, 0.02))
        alarms += any(" again" in warning for warning in identify_gear(**without(readings, "root_diameter")).warnings)
    assert alarms <= 3


def test_a_ring_that_was_not_called_one():
    with pytest.raises(kb.InputError, match="give internal = true"):
        identify_gear(**without(Gear(-60, 4).readings(), "internal"))


def test_a_large_misfit_is_warned_of():
    """No stub is 0.6 of a module high, so these tips were turned down or broken."""
    found = identify_gear(**Gear(40, 4).readings(tip_wear=3.2))
    assert any("leaves a misfit of" in warning for warning in found.warnings)
    assert not identify_gear(**Gear(40, 4).readings(tip_wear=0.2)).warnings


def test_a_helix_that_was_left_out_is_suspected():
    def suspects(readings):
        return any("helix_angle" in text for text in identify_gear(**readings).warnings)

    assert suspects(without(Gear(30, 4, helix=10).readings(), "helix_angle"))
    assert suspects(without(Gear(30, 4).readings(wear=0.42), "helix_angle"))
    assert not suspects(without(Gear(30, 4).readings(wear=0.38), "helix_angle"))
    assert not suspects(Gear(30, 4).readings(wear=0.42))


PLAIN_READINGS = {"teeth": 31, "tip_diameter": "131.9 mm", "teeth_spanned": 4, "spans": ["43.0 mm", "54.8 mm"]}


def test_the_working_says_why_a_span_is_over_half_a_tooth_more():
    def span_labels(case):
        return [step.label for step in kb.calculate("gear-identify", case).working if step.symbol.text == "W"]

    assert "at the mean k = (4 + 5)/2 = 4.5" in span_labels(PLAIN_READINGS)[0]
    assert span_labels(PLAIN_READINGS | {"spans": ["43.0 mm"]})[0].endswith("without shift (W₀)")


@pytest.mark.parametrize("more", [{}, {"root_diameter": "114 mm", "system": "metric", "pressure_angle": "20 deg"}])
def test_no_verdict_claims_certainty(more):
    found = kb.calculate("gear-identify", PLAIN_READINGS | more)
    assert found["best"].endswith("a likelihood of over 99 %")


@pytest.mark.parametrize(
    ("teeth", "pitch", "oversize"),
    [
        (16, 18, 0.005),
        (16, 18, 0),
        (24, 8, 0.005),
        (30, 14, 0.004),
        *((40, pitch, 0) for pitch in (22, 26, 28, 30, 36)),
    ],
)
def test_a_plain_inch_gear_is_likelier_than_a_shifted_module(teeth, pitch, oversize):
    best = identify_gear(teeth, tip_diameter=f"{(teeth + 2) / pitch + oversize:.3f} in").candidates[0]
    assert (best.name, best.profile_shift) == (f"{pitch} DP", 0)
