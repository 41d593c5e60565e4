"""A result that is zero by symmetry or by statics is exactly zero, and a small one stays."""

import pytest

import kb


def values(kind, **case):
    return {name: figure["value"] for name, figure in kb.calculate(kind, case).as_json("si")["results"].items()}


@pytest.mark.parametrize("supports", [["30 mm", "470 mm"], ["30 mm", "170 mm", "330 mm", "470 mm"]])
def test_a_load_over_a_support_leaves_the_others_nothing(supports):
    found = values("shaft", supports=supports, forces=[{"position": "470 mm", "y": "-7.3 kN"}], diameter="40 mm")
    assert found["reactions_y"] == [*[0] * (len(supports) - 1), 7300]


def test_a_tiny_load_keeps_its_reactions_and_its_deflection():
    def under(load):
        forces, stations = [{"position": "130 mm", "y": load}], ["130 mm", "520 mm"]
        sizes = {"diameter": "40 mm", "elastic_modulus": "206 GPa"}
        return values("shaft", supports=["0 mm", "520 mm"], forces=forces, stations=stations, **sizes)

    tiny, usual = under("-4e-12 N"), under("-4 kN")
    assert tiny["reactions_y"] == pytest.approx([3e-12, 1e-12], abs=0, rel=1e-9)
    assert tiny["deflections"][0] == pytest.approx(usual["deflections"][0] * 1e-15, abs=0, rel=1e-9)
    assert usual["deflections"][1] == 0


@pytest.mark.parametrize("module", [2.5, 3, 4.5])
def test_standard_centres_need_no_shift(module):
    case = {"teeth": [23, 58], "module": f"{module} mm", "centre_distance": f"{module * 81 / 2} mm"}
    assert values("gear-pair", **case, find_shift="both")["profile_shift"] == [0, 0]


def test_a_crown_gear_has_no_radial_force():
    assert values("bevel-forces", torque="100 N*m", mean_radius="50 mm", cone_angle="90 deg")["radial_force"] == 0
