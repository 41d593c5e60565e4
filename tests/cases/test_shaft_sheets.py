import tracemalloc
from xml.etree import ElementTree

import pytest

import kb
from kb.cases.sheets.report import Presented

BEAM = {"supports": ["0 mm", "400 mm"], "forces": [{"position": "100 mm", "y": "-8 kN"}]}


def labels(drawing):
    return ["".join(label.itertext()) for label in ElementTree.fromstring(drawing.svg).iter("text")]


def drawn(kind="shaft", **case):
    return Presented(kb.calculate(kind, case), "si").drawings()


def test_the_moment_stands_under_the_shaft_with_its_peak():
    [point], [spread] = (
        drawn(**BEAM),
        drawn(supports=["0 mm", "900 mm"], distributed=[{"start": "0 mm", "end": "600 mm", "y": "-6 N/mm"}]),
    )
    # P·a·b/l; and R²/(2·q) where the shear is nil, with R = 2400 N.
    assert ("600" in labels(point), "480" in labels(spread)) == (True, True)


def test_each_level_of_torque_is_written_once():
    torques = [{"start": "0 mm", "end": "100 mm", "torque": "250 N*m"}]
    [drawing] = drawn(**BEAM, diameter="40 mm", torque="70 N*m", torques=torques)
    assert [labels(drawing).count(size) for size in ("320", "70")] == [1, 1]


def test_supports_are_named_as_in_the_results_and_the_working():
    [drawing] = drawn(supports=["400 mm", "0 mm", "250 mm"], forces=BEAM["forces"])
    assert {"1 (B)", "2 (A)", "3"} <= set(labels(drawing))


@pytest.mark.parametrize(("supports", "is_cited"), [(["0 mm", "400 mm"], False), (["0 mm", "250 mm", "400 mm"], True)])
def test_the_paper_on_redundant_supports_is_cited_only_for_them(supports, is_cited):
    shown = Presented(kb.calculate("shaft", BEAM | {"supports": supports}), "si")
    assert ("k7" in [source["id"] for source in shown.references]) == is_cited


@pytest.mark.parametrize(("required", "is_met"), [(3.1, True), (3.2, False)])
def test_the_safety_is_held_to_what_is_required(required, is_met):
    # 600 N·m on 40 mm is 95.5 MPa, so the factor is π.
    found = kb.calculate("shaft", BEAM | {"diameter": "40 mm", "strength": "300 MPa", "required_safety": required})
    assert (Presented(found, "si").checks[-1].is_met, not found.warnings) == (is_met, is_met)


def test_a_required_safety_needs_a_strength():
    with pytest.raises(kb.InputError, match="strength: is required"):
        kb.calculate("shaft", BEAM | {"diameter": "40 mm", "required_safety": 2})


def test_a_tapered_pair_is_drawn_mirrored_with_its_loads():
    [drawing] = drawn("tapered-pair", y=[2, 2], radial_loads=["4 kN", "8 kN"], axial_force="-3 kN")
    # The second bearing's own 2 kN and the shaft's 3 kN both press on the first.
    assert {"Fa1 = 5000 N", "Fa2 = 2000 N", "K = 3000 N"} <= set(labels(drawing))
    svg = ElementTree.fromstring(drawing.svg)
    along = [float(point.split(",")[0]) for ring in svg.findall("polygon") for point in ring.get("points").split()]
    assert sum(along) / len(along) == pytest.approx(float(svg.get("width")) / 2, abs=0.1)


def test_a_torque_keeps_its_sign():
    ends = (("0 mm", "200 mm", "400 N*m"), ("200 mm", "400 mm", "-400 N*m"))
    [drawing] = drawn(
        **BEAM, diameter="40 mm", torques=[dict(zip(("start", "end", "torque"), one, strict=True)) for one in ends]
    )
    assert "−400" in labels(drawing)


@pytest.mark.parametrize(("couple", "moment"), [("600 N*m", 700), ("-600 N*m", 700), ("0 N*m", 400)])
@pytest.mark.parametrize("station", ["200 mm", "0.2 m", "20 cm"])
def test_a_station_at_a_couple_has_the_moment_of_the_worse_side(station, couple, moment):
    # The force gives 400 N·m at mid-span, and the couple adds half of itself on one side.
    found = kb.calculate("shaft", BEAM | {"couples": [{"position": "200 mm", "y": couple}], "stations": [station]})
    assert (found["moments"][0].m_as("N*m"), found.warnings) == (pytest.approx(moment), [])


def test_the_sheet_of_the_largest_shaft_needs_little_memory():
    case = {
        "supports": [f"{100 * place} mm" for place in range(100)],
        "forces": [{"position": f"{19.7 * place + 3:.1f} mm", "y": "-1 kN", "x": "2 kN"} for place in range(499)],
        "diameter": "40 mm",
        "elastic_modulus": "206 GPa",
    }
    shown = Presented(kb.calculate("shaft", case), "si")
    tracemalloc.start()
    pictures = [*shown.drawings(), *shown.charts()]
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert (len(pictures), peak < 80e6) == (5, True)
