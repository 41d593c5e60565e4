"""The whole case against the separate kinds, and against forces worked as vectors and solved by anastruct."""

import pickle
import re
from itertools import pairwise
from math import atan, cos, radians, sin, tan

import numpy as np
import pytest
from anastruct import SystemElements
from hypothesis import given, settings
from hypothesis import strategies as st

import kb
from kb.calc.gear_making import Making
from kb.calc.iso6336.factor_keys import LimitFactors
from kb.calc.shafts.sketch import loaded_planes
from kb.cases.sheets.report import sheet
from kb.errors import InputError, NotFoundError
from kb.machines.driveline import Footing, Gear, GearPair, Rating, Requirements, Shaft, driveline
from kb.machines.gear_materials import Materials

TAN = tan(radians(20))
TEETH = {"c": [24, 36], "1": [18, 42], "2": [30, 30]}
SHARES = {"1": 0.3, "2": 0.5, "direct": 0.2}
STEEL = {
    "material": "case-hardened steel",
    "face_load_factor": 1.3,
    "application_factor": 1.25,
    "accuracy_grade": 7,
    "flank_roughness": "5 um",
    "root_roughness": "20 um",
    "viscosity": "220 cSt",
}
INPUT = {"name": "in", "supports": ["-160 mm", "0 mm"], "driving": ["c"], "driving_at": ["40 mm"], "diameter": "40 mm"}
COUNTER = {
    "name": "counter",
    "supports": ["0 mm", "300 mm"],
    "driven": ["c"],
    "driving": ["1", "2"],
    "driving_at": ["240 mm", "150 mm"],
    "driving_angles": ["0 deg"],
    "diameter": "45 mm",
    "strength": "640 MPa",
}
OUTPUT = {"name": "out", "supports": ["70 mm", "300 mm"], "driven": ["1", "2"], "diameter": "50 mm"}


def pairs_of(teeth):
    return [{"name": name, "teeth": z, "module": "4 mm", "face_width": "35 mm"} for name, z in teeth.items()]


def gearbox(counter=None, **changes):
    return {
        "engine_torque": "240 N*m",
        "engine_speed": "2100 rpm",
        "pairs": pairs_of(TEETH),
        "gears": [
            {"name": "1", "pairs": ["c", "1"], "share": 0.3},
            {"name": "2", "pairs": ["c", "2"], "share": 0.5},
            {"name": "direct", "ratio": 1, "share": 0.2},
        ],
        "shafts": [INPUT, COUNTER | (counter or {}), OUTPUT],
    } | changes


def run(*tractor, pairs=(), gears=(), shafts=(), **keys):
    tables = {"pairs": (GearPair, pairs), "gears": (Gear, gears), "shafts": (Shaft, shafts)}
    return driveline(*tractor, **{name: [sort(**row) for row in rows] for name, (sort, rows) in tables.items()}, **keys)


def results(kind, case):
    return {name: figure.value for name, figure in kb.calculate(kind, case).outcome.figures.items()}


def base(values):
    values = values if isinstance(values, tuple | list) else [values]
    return [value.to_base_units().magnitude if hasattr(value, "units") else value for value in values]


def same(ours, theirs):
    return base(ours) == pytest.approx(base(theirs), rel=1e-6, abs=1e-6)


def frame_reactions(supports, forces):
    """In one plane, by anastruct, which takes down as positive."""
    nodes, frame = sorted({*supports, *forces}), SystemElements()
    for start, end in pairwise(nodes):
        frame.add_element([[start, 0], [end, 0]])
    for at in supports:
        frame.add_support_hinged(nodes.index(at) + 1)
    for at, force in forces.items():
        frame.point_load(nodes.index(at) + 1, Fy=-force)
    frame.solve()
    found = [frame.get_node_results_system(nodes.index(at) + 1)["Fy"] for at in supports]
    return [one * np.sign(-sum(found) * sum(forces.values())) for one in found]


def tooth_force(torque, radius, angle):
    """As (y, x): the force at the pitch point that has this moment about the axis, and parts the wheels."""
    to_mate = np.array([cos(angle), sin(angle), 0])
    force = np.cross([0, 0, torque], to_mate) / radius - abs(torque) / radius * TAN * to_mate
    assert np.cross(radius * to_mate, force)[2] == pytest.approx(torque)
    return force[:2]


def assert_reactions(shaft, supports, forces):
    for plane, ours in enumerate((shaft.reactions_y, shaft.reactions_x)):
        theirs = frame_reactions(supports, {at: force[plane] for at, force in forces.items()})
        assert base(ours) == pytest.approx(theirs, rel=1e-5, abs=0.05)


@settings(max_examples=8, derandomize=True, deadline=None)
@given(st.sampled_from([0, 180, 75, -110]), st.integers(60, 380).filter(lambda at: at not in (170, 300)), st.booleans())
def test_reactions_agree_with_anastruct(angle, at, has_three):
    supports = [0, 170, 300] if has_three else [0, 300]
    counter = {
        "driving_angles": [f"{angle} deg"],
        "driving_at": [f"{at} mm", "150 mm"],
        "supports": [f"{one} mm" for one in supports],
    }
    shaft = run(**gearbox(counter, constants="book")).gears["1"].shafts["counter"]
    forces = {0.04: tooth_force(360, 0.072, 0), at / 1000: tooth_force(-360, 0.036, radians(angle))}
    assert_reactions(shaft, [one / 1000 for one in supports], forces)


@pytest.mark.parametrize(("angle", "across", "along"), [(0, 10000 - 5000, 15000), (180, -15000, 5000 - 10000)])
def test_in_a_countershaft_tangential_forces_oppose_and_radial_ones_add(angle, across, along):
    shaft = run(**gearbox({"driving_angles": [f"{angle} deg"]})).gears["1"].shafts["counter"]
    assert sum(base(shaft.reactions_x)) == pytest.approx(across)
    assert sum(base(shaft.reactions_y)) == pytest.approx(along * TAN)


@pytest.fixture(scope="module")
def whole():
    case = gearbox(
        {"bearings": ["309", "42309"], "elastic_modulus": "206 GPa"},
        efficiency=0.98,
        required_life="5000 h",
        load_factor=1.2,
        a23=0.8,
        reliability="95 %",
        ratings=[STEEL],
    )
    return kb.calculate("driveline", case)


def test_the_whole_case_equals_the_separate_kinds(whole):
    ours = {name: figure.value for name, figure in whole.outcome.figures.items()}
    duties, chosen, rated = ([], []), [], {"c": [], "1": [], "2": []}
    for gear, at in (("1", "240 mm"), ("2", "150 mm")):
        stages = [TEETH["c"], TEETH[gear]]
        train = results("gear-train", {"stages": stages, "speed": "2100 rpm", "torque": "240 N*m", "efficiency": 0.98})
        torques, speeds = train["shaft_torques"], train["shaft_speeds"]
        first, second = (
            results("gear-pair", {"teeth": teeth, "module": "4 mm", "torque": torque})
            for teeth, torque in zip(stages, torques, strict=False)
        )
        for name in ("tangential_force", "radial_force"):
            assert same(ours[f"gear_{gear}.pair_{gear}.{name}"], second[name])
        shaft = results(
            "shaft",
            {
                "supports": COUNTER["supports"],
                "forces": [
                    {"position": "40 mm", "y": -first["radial_force"], "x": first["tangential_force"]},
                    {"position": at, "y": -second["radial_force"], "x": -second["tangential_force"]},
                ],
                "torques": [{"start": "40 mm", "end": at, "torque": torques[1]}],
                "diameter": "45 mm",
                "strength": "640 MPa",
                "elastic_modulus": "206 GPa",
            },
        )
        for name in ("reactions_y", "reactions_x", "peak_equivalent_stress", "safety_factor", "peak_deflection"):
            assert same(ours[f"gear_{gear}.shaft_counter.{name}"], shaft[name])
        for duty, load in zip(duties, shaft["reactions"], strict=True):
            duty.append({"radial_load": load, "speed": speeds[1], "share": SHARES[gear]})
        force = {"position": at, "y": second["radial_force"], "x": second["tangential_force"]}
        rear = results("shaft", {"supports": OUTPUT["supports"], "forces": [force]})["reactions"][1]
        chosen.append({"radial_load": rear, "speed": speeds[2], "share": SHARES[gear]})
        rated["c"].append({"torque": torques[0], "speed": speeds[0], "share": SHARES[gear] / 0.8})
        rated[gear].append({"torque": torques[1], "speed": speeds[1], "share": 1})
    # In direct drive the shafts turn with no load on their bearings.
    service = {"required_life": "5000 h", "load_factor": 1.2, "a23": 0.8, "reliability": "95 %"}
    for number, (bearing, duty) in enumerate(zip(("309", "42309"), duties, strict=True), 1):
        life = results(
            "bearing-life", {"bearing": bearing, "duty": [*duty, {"speed": "1400 rpm", "share": 0.2}], **service}
        )
        for name in ("life_hours", "static_safety"):
            assert same(ours[f"shaft_counter.bearing_{number}.{name}"], life[name])
        assert same(
            ours[f"shaft_counter.bearing_{number}.load_ratio"], max(life["regime_loads"]) / life["dynamic_rating"]
        )
        assert same(ours[f"shaft_counter.bearing_{number}.speed_ratio"], life["top_speed"] / life["limiting_speed"])
    chosen.append({"speed": "2100 rpm", "share": 0.2})
    listed = [
        results("bearing-life", {"family": family, "bore": "50 mm", "duty": chosen, **service})["candidates"]
        for family in ("deep-groove-ball", "cylindrical-roller")
    ]
    assert ours["shaft_out.bearing_2.bearing"] in [names[0] for names in listed]
    assert set(ours["shaft_out.bearing_2.candidates"]) <= {*listed[0], *listed[1]}
    for pair, hours in (("c", 4000), ("1", 1500), ("2", 2500)):
        case = {"teeth": TEETH[pair], "module": "4 mm", "face_width": "35 mm", "life": f"{hours} h"}
        rating = results("gear-rating", case | STEEL | {"duty": rated[pair]})
        for name in ("contact_safety", "root_safety"):
            assert same(ours[f"pair_{pair}.{name}"], rating[name])
    worst = min("12", key=lambda gear: ours[f"gear_{gear}.shaft_counter.safety_factor"])
    assert ours["shaft_counter.worst_gear"] == worst
    assert ours["shaft_counter.least_safety"] == ours[f"gear_{worst}.shaft_counter.safety_factor"]


def test_every_verdict_is_a_check_and_the_sheet_works_the_weakest(whole):
    verdicts = {"safety_factor", "life_hours", "static_safety", "contact_safety", "root_safety", "bearings_found"}
    assert {check.figure.result.name for check in whole.checks} >= verdicts | {"load_ratio", "speed_ratio"}
    page = sheet(whole)
    assert "pair 1, over its life" in page
    assert "shaft counter, gear" in page.lower()


def test_direct_drive_only_twists_the_input_and_output():
    found = run(**gearbox())
    shafts = pickle.loads(pickle.dumps(found)).gears["direct"].shafts
    assert list(shafts) == ["in", "out"]
    for shaft, diameter in zip(shafts.values(), (0.04, 0.05), strict=True):
        assert shaft.peak_equivalent_stress.m_as("Pa") == pytest.approx(3**0.5 * 16 * 240 / np.pi / diameter**3)


def test_steps_and_the_coupling_decide_where_the_torque_acts():
    stepped = OUTPUT | {"diameter": None, "diameters": ["20 mm", "50 mm"], "shoulders": ["71 mm"]}

    def stress(**coupling):
        shafts = [INPUT, COUNTER, stepped | coupling]
        return run(**gearbox(shafts=shafts)).gears["1"].shafts["out"].peak_equivalent_stress.m_as("Pa")

    assert stress() == pytest.approx(3**0.5 * 16 * 840 / np.pi / 0.02**3, rel=1e-3)
    moment = 10000 / cos(radians(20)) * 0.17 * 0.06 / 0.23
    assert stress(coupling="350 mm") == pytest.approx(32 * np.hypot(moment, 0.75**0.5 * 840) / np.pi / 0.05**3)


def reversing(**rating):
    return run(
        engine_torque="100 N*m",
        engine_speed="2000 rpm",
        pairs=pairs_of({"1": [20, 40], "a": [20, 25], "b": [25, 30], "next": [20, 50]}),
        gears=[
            {"name": "1", "pairs": ["1", "next"], "share": 0.9},
            {"name": "R", "pairs": ["a", "b", "next"], "share": 0.1},
        ],
        shafts=[
            {
                "name": "main",
                "supports": ["0 mm", "300 mm"],
                "driven": ["1", "b"],
                "driven_at": ["50 mm", "100 mm"],
                "driven_angles": ["0 deg", "40 deg"],
                "driving": ["next"],
                "driving_at": ["250 mm"],
                "driving_angles": ["130 deg"],
            },
            {
                "name": "idler",
                "supports": ["60 mm", "140 mm"],
                "driven": ["a"],
                "driven_at": ["100 mm"],
                "driving": ["b"],
                "driving_angles": ["100 deg"],
            },
        ],
        ratings=[
            Rating(1.3, ["a", "b"], None, Materials("case-hardened steel"), Making(7, root_roughness="20 um"), **rating)
        ],
        required=Requirements(required_life="3000 h"),
    )


def test_reverse_turns_the_tangential_forces_round_and_an_idler_needs_its_factor():
    found = reversing()
    forces = {0.1: tooth_force(-150, 0.06, radians(40)), 0.25: tooth_force(150, 0.04, radians(130))}
    assert_reactions(found.gears["R"].shafts["main"], [0, 0.3], forces)
    both = tooth_force(125, 0.05, 0) + tooth_force(-125, 0.05, radians(100))
    assert_reactions(found.gears["R"].shafts["idler"], [0.06, 0.14], {0.1: both})
    assert {name: [one is None for one in pair.root_safety] for name, pair in found.ratings.items()} == {
        "a": [False, True],
        "b": [True, False],
    }
    assert reversing(limit_factors=LimitFactors(mean_stress_factor=0.7)).ratings["a"].root_safety[0] == pytest.approx(
        0.7 * found.ratings["a"].root_safety[0]
    )


def bevel_shaft(side="driving", **keys):
    shaft = {"name": "s", "supports": ["0 mm", "200 mm"], side: ["central"], f"{side}_at": ["250 mm"], "apex": "end"}
    return run(
        engine_torque="300 N*m",
        engine_speed="900 rpm",
        pairs=[{"name": "central", "teeth": [15, 45], "module": "6 mm", "face_width": "36 mm"}],
        gears=[{"name": "1", "pairs": ["central"]}],
        shafts=[shaft | keys],
    )


@pytest.mark.parametrize(("side", "apex"), [("driving", "end"), ("driving", "start"), ("driven", "end")])
def test_a_bevel_wheel_is_in_equilibrium(side, apex):
    cone = atan(1 / 3) if side == "driving" else atan(3)
    radius, torque = (0.045, -300) if side == "driving" else (0.135, 900)
    radius -= 0.018 * sin(cone)
    tangential = torque / radius
    thrust = abs(tangential) * TAN * sin(cone) * (-1 if apex == "end" else 1)
    found = bevel_shaft(side, apex=apex, bearings=["42310", "310"], locating_support=2)
    shaft = found.gears["1"].shafts["s"]
    loads = [([radius, 0, 0.25], [-abs(tangential) * TAN * cos(cone), tangential, thrust])]
    loads += [
        ([0, 0, z], [y, x, 0])
        for z, y, x in zip((0, 0.2), base(shaft.reactions_y), base(shaft.reactions_x), strict=True)
    ]
    assert sum(np.cross(at, force) for at, force in loads) == pytest.approx([0, 0, torque], abs=1e-6)
    assert sum(np.array(force) for _, force in loads) == pytest.approx([0, 0, shaft.thrust.m_as("N")], abs=1e-6)
    assert same([one.duty[0].axial_load for one in found.shafts["s"].bearings.values()], [0, abs(thrust)])


@pytest.mark.parametrize("angle", [90, 180, 270])
def test_a_mate_at_a_right_angle_leaves_no_trace_of_a_couple(angle):
    shaft = bevel_shaft(driving_angles=[f"{angle} deg"]).gears["1"].shafts["s"]
    drawn = "".join(str(planes) for _, planes in loaded_planes(shaft.analysis.solved, None, "si"))
    assert "N·m" in drawn and not re.search(r"\de[-−]\d", drawn)


@pytest.mark.parametrize(("tractor", "given"), [(None, "wheeled"), (None, "crawler"), ("KD-35", "wheeled")])
def test_the_scheme_has_the_running_gear_that_is_given(tractor, given):
    keys = {"footing": Footing(mass="4 t", running_gear=given), "rolling_radius": "0.7 m"}
    found = driveline(tractor, **keys) if tractor else run(**gearbox(shafts=[]), **keys)
    assert found.transmission.axle.running_gear == given


@pytest.mark.parametrize(("mounting", "sign"), [("face-to-face", 1), ("back-to-back", -1)])
def test_tapered_bearings_load_each_other(mounting, sign):
    found = bevel_shaft(bearings=["7310А", "7312А"], mounting=mounting)
    shaft = found.gears["1"].shafts["s"]
    case = {"bearings": ["7310А", "7312А"], "radial_loads": list(shaft.reactions), "axial_force": sign * shaft.thrust}
    axial = results("tapered-pair", case)["axial_loads"]
    for ours, name, radial, load in zip(
        found.shafts["s"].bearings.values(), case["bearings"], shaft.reactions, axial, strict=True
    ):
        life = results("bearing-life", {"bearing": name, "radial_load": radial, "axial_load": load, "speed": "900 rpm"})
        assert same(ours.life_hours, life["life_hours"])


def test_a_catalogue_tractor_needs_only_its_shares_and_takes_the_lesser_torque():
    def final_shaft(design_for):
        return run(
            "KD-35",
            gears=[{"name": "1", "share": 0.4}, {"name": "3", "share": 0.6}],
            shafts=[{"name": "f", "supports": ["0 mm", "160 mm"], "driving": ["final"], "driving_at": ["80 mm"]}],
            footing=Footing(ground="dry-sand", design_for=design_for),
            ratings=[Rating(1.3, ["final"], materials=Materials("case-hardened steel"))],
            required=Requirements(required_life="3000 h"),
        )

    full, lesser = final_shaft("engine-torque"), final_shaft("lesser-torque")
    pinion = 0.4 * 3700 * 9.80665 / 2 * 0.33 * 13 / 66
    assert lesser.ratings["final"].rating.nominal.contact_stress < full.ratings["final"].rating.nominal.contact_stress
    ratio = lesser.gears["1"].shafts["f"].reactions[0] / full.gears["1"].shafts["f"].reactions[0]
    assert ratio.m_as("") == pytest.approx(pinion / full.gears["1"].pairs["final"].torque.m_as("N*m"))
    assert any("pairs are not known: R" in warning for warning in full.warnings)


@pytest.mark.parametrize(
    ("case", "failing"),
    [
        (gearbox({"bearings": ["109", "109"]}, engine_torque="330 N*m"), "load_ratio"),
        (gearbox({"bearings": ["309", "309"]}, engine_speed="15000 rpm"), "speed_ratio"),
        (gearbox({"bearing_bore": "10 mm"}, required_life="9000 h"), "bearings_found"),
        (gearbox(required_shaft_safety=15), "safety_factor"),
    ],
)
def test_a_weak_part_fails_a_check(case, failing):
    assert failing in {check.figure.result.name for check in kb.calculate("driveline", case).checks if not check.is_met}


UNSHARED = [{"name": gear, "pairs": ["c", gear]} for gear in "12"]


@pytest.mark.parametrize(
    ("case", "message"),
    [
        (gearbox({"driving_angles": []}), "driving_angles.*countershaft"),
        (gearbox({"driving_angles": ["0 deg"] * 3}), "one for each"),
        (gearbox({"driving_at": ["1 mm"]}), "one for each wheel"),
        (gearbox({"driving_at": []}), "no parallel shaft"),
        (gearbox({"driven": ["x"]}), "no pair"),
        (gearbox({"driven": ["c", "1"]}), "placed twice"),
        (gearbox(shafts=[INPUT, COUNTER | {"driving": ["1"], "driving_at": ["9 mm"]}]), "pair 2 also turns"),
        (gearbox(shafts=[OUTPUT | {"driven": ["1"], "driven_at": ["90 mm"]}]), "pair 2 also turns"),
        (
            gearbox(shafts=[INPUT | {"driven": ["1", "2"], "driven_at": ["9 mm"] * 2, "driving_angles": ["0 deg"]}]),
            "together",
        ),
        (gearbox(shafts=[INPUT, INPUT]), "same name"),
        (gearbox({"supports": ["300 mm", "0 mm"]}), "in order"),
        (gearbox({"supports": ["0 mm"]}), "two or more"),
        (gearbox({"shoulders": ["50 mm"]}), "one position fewer"),
        (gearbox({"diameter": None, "diameters": ["4 cm"] * 2, "shoulders": ["1 m"]}), "lie between"),
        (gearbox({"bearings": ["309"]}), "counter.bearings.*each support"),
        (gearbox({"bearings": ["309", "7309А"]}), "opposed"),
        (gearbox({"bearings": ["309"] * 2, "bearing_family": "ball"}, required_life="9 h"), "together with"),
        (gearbox({"bearing_family": "ball"}), "required_life"),
        (gearbox({"bearing_family": "tapered-roller"}, required_life="1000 h"), "give their designations"),
        (gearbox({"bearings": ["309"] * 2}, gears=UNSHARED), "share of the time"),
        (gearbox(gears=[gear | {"share": 0.3} for gear in UNSHARED]), "add up to 1"),
        (gearbox(gears=[*UNSHARED, {"name": "3", "ratio": 2, "share": 1}]), "not all its pairs"),
        (gearbox(ratings=[STEEL]), "required_life"),
        (gearbox(ratings=[STEEL] * 2, shafts=[], required_life="9 h"), "only one"),
        (gearbox(ratings=[STEEL | {"pairs": ["1", "1"]}], shafts=[], required_life="9 h"), "twice"),
    ],
)
def test_what_cannot_be_worked_is_refused(case, message):
    with pytest.raises((InputError, NotFoundError), match=message):
        kb.calculate("driveline", case)


def test_the_design_of_a_clutch_goes_on_from_the_linings_that_were_typed():
    linings = {"friction_coefficient": 0.27, "friction_faces": 4}
    clutch = {"outer_diameter": "300 mm", "inner_diameter": "190 mm", "clamp_force": "7 kN", **linings}
    following = kb.calculate("driveline", gearbox(main_clutch=clutch)).next_cases
    [design] = [each for each in following if each.kind == "clutch-design"]
    assert linings.items() <= design.case.items()
    assert set(design.to_type) == {"reserve", "mean_pressure", "diameter_ratio"}


def refusals(case):
    with pytest.raises(InputError) as refused:
        kb.calculate("driveline", case)
    return {each.field: str(each) for each in (refused.value, *refused.value.others)}


@pytest.mark.parametrize(
    ("case", "fields"),
    [
        (gearbox(), set()),
        (
            gearbox(
                pairs=[*pairs_of(TEETH)[:2], {"name": "2", "teeth": TEETH["2"], "module": "4 mm"}],
                gears=[{"name": "1", "pairs": ["c", "1"], "share": 1}, {"name": "2", "pairs": ["c", "2"]}],
                ratings=[STEEL],
                required_life="9 h",
            ),
            set(),
        ),
        (gearbox({"bearings": ["309"] * 2}, gears=UNSHARED[:2]), {"gears.share"}),
        (
            gearbox(
                pairs=pairs_of(TEETH)[:1], gears=[{"name": "1", "pairs": ["c"]}], shafts=[INPUT], required_life="9 h"
            ),
            set(),
        ),
        (gearbox(shafts=[OUTPUT | {"driven": ["1"], "driven_at": ["90 mm"]}]), {"shafts.out.driven"}),
        (
            gearbox({"driving_at": ["1 mm"], "bearings": ["309", "99999"]}),
            {"shafts.counter.driving_at", "shafts.counter.bearings"},
        ),
        (
            gearbox(ratings=[STEEL, STEEL | {"pairs": ["1"], "accuracy_grade": 15}], required_life="9 h"),
            {"ratings[2].accuracy_grade"},
        ),
    ],
)
def test_a_mistake_of_the_engine_hides_no_other_and_brings_none(case, fields):
    assert set(refusals(case | {"engine_power": "9 kW"})) == {"engine_power", *fields}


@pytest.mark.parametrize(("centres", "is_kept"), [({}, True), ({"centre_distance": "100 mm"}, False)])
def test_a_centre_distance_that_is_refused_says_if_it_is_the_tractors(centres, is_kept):
    refused = refusals({"tractor": "KD-35", "pairs": [{"name": "4", "teeth": [31, 28], **centres}]})
    assert ("the tractor's is kept" in refused["pairs.4.centre_distance"]) == is_kept


@pytest.mark.parametrize(
    ("keys", "needed"),
    [
        ({"apex": None}, "apex"),
        ({"bearings": ["310"] * 2}, "locating_support"),
        ({"bearings": ["7310А"] * 2}, "mounting"),
    ],
)
def test_thrust_is_never_guessed(keys, needed):
    with pytest.raises(InputError, match=f"shafts.s.{needed}"):
        bevel_shaft(**keys)


def test_the_defaults_are_the_bare_limits(whole):
    assert {check.limit for check in whole.checks if "safety" in check.figure.result.name} == {1}
    assert {value for name, value in Requirements()._asdict().items() if "safety" in name} == {1}


def in_line(gears, shafts, **keys):
    """Pairs a, b, c and d, each of ratio 2."""
    used = dict.fromkeys(name for gear in gears for name in gear["pairs"])
    pairs = pairs_of({name: [20, 40] for name in used})
    return run(engine_torque="100 N*m", engine_speed="1600 rpm", pairs=pairs, gears=gears, shafts=shafts, **keys)


def plain_shaft(name, **keys):
    places = {f"{side}_at": ["100 mm"] * len(keys[side]) for side in ("driving", "driven") if side in keys}
    return {"name": name, "supports": ["0 mm", "200 mm"], "diameter": "40 mm"} | places | keys


@pytest.mark.parametrize(("before", "rpm"), [([], 1600), (["a"], 800)])
def test_a_shaft_that_a_gear_only_twists_keeps_its_place_in_the_train(before, rpm):
    gears = [{"name": "low", "pairs": [*before, "b", "c", "d"]}, {"name": "high", "pairs": [*before, "d"]}]
    shafts = [plain_shaft("in", driving=["b"]), plain_shaft("out", driven=["c"]), plain_shaft("next", driving=["d"])]
    found = in_line(gears, shafts).gears["high"].shafts
    assert [found[name].speed.m_as("rpm") for name in ("in", "out")] == pytest.approx([rpm, rpm])


def test_two_more_meshes_leave_the_sense_of_rotation():
    gears = [{"name": "high", "pairs": ["d"]}, {"name": "low", "pairs": ["b", "c", "d"]}]
    found = in_line(gears, [plain_shaft("s", driven=["d"])]).gears
    assert same(found["low"].shafts["s"].reactions_x, [4 * one for one in found["high"].shafts["s"].reactions_x])


def test_a_pair_is_rated_over_unlike_gears_whose_shares_were_rounded():
    gears = [{"name": "high", "pairs": ["d"], "share": 0.33}, {"name": "low", "pairs": ["b", "d"], "share": 0.66}]
    steel = Rating(1.3, ["d"], 1.25, Materials("case-hardened steel"), Making(7, root_roughness="20 um"))
    ours = in_line(gears, [], ratings=[steel], required=Requirements("3000 h")).ratings["d"]
    duty = [
        {"torque": "100 N*m", "speed": "1600 rpm", "share": 1 / 3},
        {"torque": "200 N*m", "speed": "800 rpm", "share": 2 / 3},
    ]
    case = {"teeth": [20, 40], "module": "4 mm", "face_width": "35 mm", "life": "3000 h", "duty": duty}
    assert same(ours.root_safety, results("gear-rating", case | STEEL)["root_safety"])
    assert ours.hours_in_mesh.m_as("h") == pytest.approx(3000)


def test_a_gear_with_no_share_counts_only_for_the_static_safety():
    def front(*gears):
        return run(**gearbox({"bearings": ["309"] * 2}, gears=gears)).shafts["counter"].bearings["2"]

    first, second = ({"name": gear, "pairs": ["c", gear]} for gear in "12")
    ours, in_first = front(first, second | {"share": 1}), front(first | {"share": 1}, second)
    load = run(**gearbox()).gears["2"].shafts["counter"].reactions[1]
    life = results("bearing-life", {"bearing": "309", "radial_load": load, "speed": "1400 rpm"})
    assert same([ours.life_hours, ours.load_ratio], [life["life_hours"], load / life["dynamic_rating"]])
    assert ours.static_safety == in_first.static_safety < life["static_safety"]


def test_bearings_go_by_the_diameter_at_their_support():
    steps = {"diameter": None, "diameters": ["35 mm", "50 mm", "45 mm"], "shoulders": ["20 mm", "280 mm"]}
    chosen = run(**gearbox(steps), required=Requirements("500 h")).shafts["counter"].bearings.values()
    assert [one.life.bearing.bore.m_as("mm") for one in chosen] == pytest.approx([35, 45])
    named = run(**gearbox(steps | {"bearings": ["308", "309"]})).warnings
    assert [text for text in named if "bore is larger" in text] == [
        "shaft counter, bearing at support 1: its bore is larger than the shaft's diameter there"
    ]
    on_a_shoulder = steps | {"supports": ["20 mm", "300 mm"], "coupling": "0 mm", "bearings": ["308", "309"]}
    assert any("bore is larger" in text for text in run(**gearbox(on_a_shoulder)).warnings)


def test_torque_with_no_coupling_twists_the_last_step_too():
    shaft = plain_shaft("s", driven=["d"], diameter=None, diameters=["50 mm", "10 mm"], shoulders=["199.9 mm"])
    found = in_line([{"name": "1", "pairs": ["d"]}], [shaft]).shafts["s"]
    assert found.greatest_stress.m_as("Pa") == pytest.approx(3**0.5 * 16 * 200 / np.pi / 0.01**3, rel=1e-3)


def test_a_bearing_that_carries_nothing_has_no_life():
    shaft = plain_shaft("s", driven=["d"], driven_at=["0 mm"], bearings=["308", "308"])
    loaded, idle = in_line([{"name": "1", "pairs": ["d"]}], [shaft]).shafts["s"].bearings.values()
    assert loaded.life_hours is not None
    assert idle.life_hours is None


def test_a_bevel_wheel_loads_its_shaft_alike_from_any_side():
    level, turned = (
        bevel_shaft(driving_angles=[angle], bearings=["310", "42310"], locating_support=1)
        for angle in ("0 deg", "70 deg")
    )
    assert same(turned.gears["1"].shafts["s"].reactions, level.gears["1"].shafts["s"].reactions)
    pair = level.gears["1"].pairs["central"]
    assert (pair.axial_force / pair.radial_force).m_as("") == pytest.approx(1 / 3)
    with pytest.raises(InputError, match="locating_support"):
        bevel_shaft(bearings=["310"] * 2, locating_support=3)


def test_a_final_drive_needs_its_own_shaft():
    shaft = plain_shaft("s", driven=["a"], driving=["final"], driving_angles=["0 deg"])
    with pytest.raises(InputError, match="half of the torque"):
        in_line([{"name": "1", "pairs": ["a", "final"]}], [shaft])


def test_a_catalogue_idler_is_known_by_its_wheel():
    steel = Rating(1.3, materials=Materials("case-hardened steel"), making=Making(7, root_roughness="20 um"))
    gears = [{"name": "X", "pairs": ["constant", "switched", "final-1"], "share": 1}]
    found = run("Stalinets-80", gears=gears, ratings=[steel], required=Requirements("1000 h")).ratings
    assert {name: [one is None for one in pair.root_safety] for name, pair in found.items()} == {
        "constant": [False, True],
        "switched": [True, False],
        "final-1": [False, False],
    }


def test_a_choice_of_bearings_holds_the_shaft_endwise_or_says_that_it_cannot():
    outcomes = set()
    for hours in (50_000, 500_000):
        found = kb.calculate("driveline", gearbox({"bearing_bore": "40 mm"}, required_life=f"{hours} h"))
        for shaft in {name.partition(".")[0] for name in found if name.endswith(".bearing")}:
            names = [found[name] for name in found if name.startswith(f"{shaft}.") and name.endswith(".bearing")]
            if len(names) == 2:
                has_ball = "deep-groove-ball" in {kb.bearing(name, "gost").family for name in names}
                subject = shaft.replace("_", " ")
                assert has_ball != any(
                    subject in text and "locates the shaft axially" in text for text in found.warnings
                )
                outcomes.add(has_ball)
    assert outcomes == {True, False}


@pytest.mark.parametrize(
    ("bearings", "slides"),
    [
        ({"bearings": ["32309", "32309"], "system": "gost"}, True),
        ({"bearing_family": "cylindrical-roller"}, True),
        ({"bearings": ["42309", "42309"]}, False),
        ({"bearings": ["309", "32309"], "system": "gost"}, False),
    ],
)
def test_bearings_without_ribs_at_every_support_are_warned_of(bearings, slides):
    warnings = kb.calculate("driveline", gearbox(bearings, required_life="3000 h")).warnings
    assert any("shaft counter" in text and "locate the shaft axially" in text for text in warnings) == slides


def test_pairs_are_rated_in_the_order_of_the_case_and_only_the_heaviest_regime_is_worked():
    gears = [{"name": name, "pairs": [name, "c"], "share": 0.5} for name in ("2", "1")]
    pairs = pairs_of({name: TEETH[name] for name in ("1", "2", "c")})
    pairs[2]["face_width"] = "20 mm"
    found = kb.calculate(
        "driveline", gearbox(pairs=pairs, gears=gears, shafts=None, ratings=[STEEL], required_life="1000 h")
    )
    assert [name for name in found if name.endswith(".hours_in_mesh")] == [f"pair_{n}.hours_in_mesh" for n in "12c"]
    assert {name for step in found.working for name in step.use.about if name.startswith("regime")} == {"regime 2"}


def test_the_pair_with_the_least_safety_of_any_kind_is_worked():
    """Few coarse teeth have the weaker flanks and by far the stronger roots."""
    pairs = [
        {"name": "coarse", "teeth": [17, 17], "module": "6 mm", "face_width": "35 mm"},
        {"name": "fine", "teeth": [60, 60], "module": "2.5 mm", "face_width": "35 mm"},
    ]
    gears = [{"name": "1", "pairs": ["coarse", "fine"], "share": 1}]
    case = gearbox(pairs=pairs, gears=gears, shafts=None, ratings=[STEEL], required_life="1000 h")
    found = kb.calculate("driveline", case)
    coarse, fine = ([*found[f"pair_{n}.contact_safety"], *found[f"pair_{n}.root_safety"]] for n in ("coarse", "fine"))
    assert min(coarse) < min(fine) < max(fine) < max(coarse)
    assert {name for step in found.working for name in step.use.about if "life" in name} == {
        "pair coarse, over its life"
    }


@pytest.mark.parametrize(("diameter", "is_loose"), [("44.905 mm", False), ("44.895 mm", True)])
def test_a_bore_may_exceed_its_journal_by_a_tenth_of_a_millimetre(diameter, is_loose):
    warnings = run(**gearbox({"diameter": diameter, "bearings": ["309"] * 2})).warnings
    assert any("bore is larger" in text for text in warnings) == is_loose


def test_a_bearing_with_no_limiting_speed_has_no_share_of_one():
    full_complement, ball = run(**gearbox({"bearings": ["102209", "209"]})).shafts["counter"].bearings.values()
    assert full_complement.speed_ratio is None
    assert same(ball.speed_ratio, kb.quantity("1400 rpm") / ball.life.limiting_speed)


@pytest.mark.parametrize(
    ("names", "reason"),
    [(["1002909", "209"], "no dynamic rating for 1002909"), (["W 6209", "209"], "not made of ordinary")],
)
def test_a_bearing_with_no_rating_loses_only_its_own_life(names, reason):
    found = run(**gearbox({"bearings": names}))
    unrated, rated = found.shafts["counter"].bearings.values()
    assert (unrated.bearing, unrated.life_hours) == (names[0], None)
    assert rated.life_hours is not None
    assert any("support 1: the life is left out" in text and reason in text for text in found.warnings)


def test_a_bearing_that_can_have_no_life_is_refused_at_its_shafts_key():
    with pytest.raises(InputError, match="clutch-release") as refusal:
        run(**gearbox({"bearings": ["520806", "209"]}))
    assert refusal.value.field.endswith("bearings")


def test_an_overloaded_bearing_has_no_life_but_fails_its_check():
    found = kb.calculate("driveline", gearbox({"bearings": ["1000809", "209"]}))
    assert "load_ratio" in {check.figure.result.name for check in found.checks if not check.is_met}


def test_the_ball_bearing_takes_the_place_of_the_one_roller_bearing_where_it_lasts():
    def chosen(family):
        steps = {"diameter": None, "diameters": ["20 mm", "30 mm"], "shoulders": ["100 mm"], "bearing_family": family}
        shaft = plain_shaft("s", driven=["d"], driven_at=["80 mm"]) | steps
        found = in_line([{"name": "1", "pairs": ["d"]}], [shaft], required=Requirements("200000 h"))
        return [one.bearing for one in found.shafts["s"].bearings.values()]

    rollers, balls = chosen("cylindrical-roller"), chosen("deep-groove-ball")
    assert balls[0] is None
    assert chosen(None) == [rollers[0], balls[1]]
