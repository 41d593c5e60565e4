"""A module may be written as gear cutters write it, wherever one is taken."""

import numpy as np
import pandas as pd
import pytest

import kb
from kb.calc.gears import gear_size, involute
from kb.calc.planetary_assembly import assembly
from kb.cases.registry import KINDS
from kb.language import say, speaking
from kb.machines.gear_identification.tooth_forms import standard_forms
from kb.units.tooth_sizes import is_diametral, read_tooth_size, size_name

WITH_A_MODULE = [name for name, kind in KINDS.items() if any(key.name == "module" for key in kind.keys)]


@pytest.mark.parametrize(
    ("text", "module", "height"),
    [
        ("6 DP", 25.4 / 6, None),
        (" 6dp ", 25.4 / 6, None),
        ("DP = 6", 25.4 / 6, None),
        ("2 1/2 D.P.", 10.16, None),
        ("6/8 DP", 25.4 / 6, 3.175),
        ("3/4 DP", 25.4 / 3, 6.35),
        ("питч 6/8", 25.4 / 6, 3.175),
        ("5 DP stub", 5.08, 4.064),
        ("m 5", 5, None),
        ("M1,375", 1.375, None),
        ("m\u00a05 / 3.75 mm", 5, 3.75),
        ("м=4,5/3,6", 4.5, 3.6),
    ],
)
def test_a_size_is_read(text, module, height):
    assert read_tooth_size(text) == pytest.approx((module / 1000, height and height / 1000))


@pytest.mark.parametrize("text", ["5 mm", "5 m", "3/4 mm", "6 1/in", "6", "mm", "6/8/10 DP", "-6 DP"])
def test_other_text_is_left_to_the_reader_of_quantities(text):
    assert read_tooth_size(text) is None


@pytest.mark.parametrize("text", ["8/6 DP", "m 3/4", "1/2 DP", "m 5/2", "0 DP", "6/0 DP", "m 0"])
def test_what_is_no_tooth_is_refused(text):
    with pytest.raises(ValueError, match=r"module: .* is not a valid "):
        gear_size(24, text)


@pytest.mark.parametrize("language", ["en", "ru"])
def test_every_answer_of_identification_is_read_back(language):
    forms, is_inch = standard_forms(None, 20)
    with speaking(language):
        for module, height, inch in zip(forms.module, forms.height, is_inch, strict=True):
            size = read_tooth_size(say(size_name(module, height, inch)))
            assert is_diametral(module) == inch
            assert (size.module, size.height or size.module) == pytest.approx((module, height))


@pytest.mark.parametrize("name", WITH_A_MODULE)
@pytest.mark.parametrize(("text", "module", "height"), [("5/7 DP", 5.08, 25.4 / 7), ("m 5/3.75", 5, 3.75)])
def test_every_kind_takes_a_stub_tooth(name, text, module, height):
    keys = {key.name: key for key in KINDS[name].keys}
    assert keys["module"].symbol.notation is involute.MODULE.notation
    case = {
        one: key.example for one, key in keys.items() if key.in_example and (one != "centre_distance" or key.required)
    }
    lengths = {"module": f"{module} mm"} | ({"height_module": f"{height} mm"} if "height_module" in keys else {})
    written, plain = (kb.calculate(name, case | sizes) for sizes in ({"module": text}, lengths))
    assert [line.text for line in written.lines()] == [line.text for line in plain.lines()]


def test_a_pair_of_a_driveline_takes_one():
    case = {key.name: key.example for key in KINDS["driveline"].keys if key.in_example}
    found = kb.calculate("driveline", case | {"pairs": [{"name": "1", "module": "5/7 DP"}]})
    assert found.inputs["pairs"][0]["height_module"].m_as("mm") == pytest.approx(25.4 / 7)


@pytest.mark.parametrize(
    "sizes",
    [
        {"module": "6/8 DP"},
        {"diametral_pitch": "6/8 DP"},
        {"module": "6 DP", "height_module": "8 DP"},
        {"height_module": "3.175 mm", "module": "6/8 DP"},
    ],
)
def test_the_second_pitch_gives_the_addendum(sizes):
    assert gear_size(24, **sizes).tip_diameter.m_as("in") == pytest.approx(24 / 6 + 2 / 8)


def test_two_heights_are_refused():
    with pytest.raises(ValueError, match="height_module: disagrees with module = '6/8 DP'"):
        gear_size(24, "6/8 DP", height_module="3.5 mm")


def test_a_batch_may_mix_notations_and_lengths():
    frame = pd.DataFrame({"teeth": [24, 24, 24, 24, 30], "module, mm": ["6/8 DP", "4", "m 5/3,75", "8/6 DP", "6/8 DP"]})
    found = kb.calculate("gear-size", frame)
    [tips] = [found[column] for column in found if str(column).startswith("tip_diameter")]
    assert list(tips.astype(float)) == pytest.approx([107.95, 104, 127.5, np.nan, 133.35], nan_ok=True)


def test_stub_planets_have_more_room():
    full, stub = (assembly(21, 24, 69, 3, module=module) for module in ("m 4", "m 4/3"))
    assert stub.planet_gap - full.planet_gap == pytest.approx(2 * (1 - 3 / 4))
    turned = assembly(
        21, 24, 69, module="4 mm", sun_tip_diameter="90 mm", planet_tip_diameter="102 mm", ring_tip_diameter="270 mm"
    )
    assert stub.contact_ratio == pytest.approx(turned.contact_ratio)
    assert stub.tip_clearance == pytest.approx((0.25 * 3 / 4,) * 2)
