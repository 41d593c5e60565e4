"""Ratios, speeds and gear stresses: the figure tables, and Tables 1, 6, 8 and 15 to 17."""

from kb.calc import gears, trains
from kb.calc.shapes import Points
from kb.catalog.reader import MissingInput
from kb.catalog.records import records
from kb.language import msg
from kb.machines.pairs import catalogue_pair, face_widths, modules, teeth_of, torque_on, wheels_of
from kb.reproduce.recipes import textbook
from kb.reproduce.recipes.registry import Computed, Working, recipe, shared_by_cells
from kb.units.quantities import Quantity


def _ratio_of_teeth(work: Working) -> float:
    work.cite_formulas("nati-ratio")
    return float(trains.ratio(work.stages(work.record)))


@recipe("gear_trains", "figure_ratio", "table_ratio")
def ratio(work: Working) -> Computed:
    train = records("gear_trains")[work.record]
    if train["source"] == textbook.SOURCE:
        return textbook.ratio(work)
    if work.field == "table_ratio" and train["figure_ratio"]:
        work.dependence = "repeat"
    return _ratio_of_teeth(work)


@recipe("gear_trains", "speed", "top_speed")
def travel_speed(work: Working) -> Computed:
    train = records("gear_trains")[work.record]
    if train["ratio"] is None:
        return None  # with no ratio, or a wrong one, the speed is all that is known
    if train["source"] == textbook.SOURCE:
        work.dependence = "consistency"
    elif work.field == "top_speed":
        work.dependence = "product"
    overall = _ratio_of_teeth(work) if train["stages"] else work.own_number("table_ratio")
    engine = "engine_speed" if work.field == "speed" else "top_engine_speed"
    speed, radius = (work.quantity("tractors", train["tractor"], name) for name in (engine, "rolling_radius"))
    work.cite_formulas("nati-speed")
    return trains.travel_speed(speed, overall, radius)


@recipe("gear_pairs", "centre_distance")
def centre_distance(work: Working) -> Computed:
    if records("gear_pairs")[work.record]["gearing"] == "asymmetric":
        return None  # chosen by the designer; the working angle follows from it
    work.cite_formulas("nati-centres")
    module, _ = modules(work, "gear_pairs", work.record)
    work.ends_with("A_t")
    return gears.spur_pair(teeth_of(work, work.record), module).centre_distance


@recipe("gear_pairs", "working_angle")
def working_angle(work: Working) -> Quantity:
    work.cite_formulas("nati-centres")
    work.ends_with("α_w")
    return catalogue_pair(work, work.record).as_spur("book").working_pressure_angle


def shaft_torque(work: Working, train: str, pair: str) -> Quantity:
    """The torque that the engine puts on the shaft before a pair, both sides together."""
    engine = work.quantity("tractors", records("gear_pairs")[pair]["tractor"], "engine_torque")
    work.cite_formulas("nati-torque")
    return trains.shafts(work.stages(train, pair), torque=engine).shaft_torques[-1]


@shared_by_cells
def torque_before(work: Working, train: str, pair: str) -> Quantity:
    """The torque that the engine puts on a pair's driving gear."""
    return torque_on(records("gear_pairs")[pair]["assembly"], shaft_torque(work, train, pair))


def _pair(work: Working) -> str:
    return records("gear_stresses")[work.record]["pair"]


@recipe("gear_stresses", "torque")
def torque(work: Working) -> Quantity:
    return torque_before(work, records("gear_stresses")[work.record]["train"], _pair(work))


@shared_by_cells
def _meshed(work: Working, pair: str) -> gears.CylindricalPair:
    return catalogue_pair(work, pair).as_spur("book")


def _spur(work: Working) -> gears.CylindricalPair:
    return _meshed(work, _pair(work))


def _index(work: Working) -> int:
    return int(work.field[-1]) - 1


def _own_width(work: Working) -> Quantity:
    """A gear's bending stress depends on its own face width alone."""
    gear = wheels_of(_pair(work))[_index(work)]
    return work.quantity("gears", gear, "face_width")


@recipe("gear_stresses", "contact_ratio")
def contact_ratio(work: Working) -> Computed:
    work.cite_formulas("nati-25")
    work.ends_with("ε")
    return _spur(work).contact_ratio


@recipe("gear_stresses", "bending_1", "bending_2")
def bending(work: Working) -> Quantity:
    load, width = torque(work), _own_width(work)
    work.ends_with("σ", _index(work))
    if records("gear_stresses")[work.record]["assembly"] == "central-drive":
        work.cite_formulas("nati-26")
        stresses = catalogue_pair(work, _pair(work)).as_bevel(width, load, "book")
        assert stresses.bending_stress is not None
        return stresses.bending_stress[_index(work)]
    work.cite_formulas("nati-21")
    return gears.bending_stress(_spur(work), load, width, constants="book")[_index(work)]


@recipe("gear_stresses", "refined_bending_1", "refined_bending_2")
def refined_bending(work: Working) -> Quantity:
    load = torque(work)
    work.cite_formulas("nati-22")
    work.ends_with("σ′", _index(work))
    return gears.refined_bending_stress(_spur(work), load, _own_width(work), constants="book")[_index(work)]


@shared_by_cells
def _pressures(work: Working, record: str) -> Points[Quantity | None]:
    row = records("gear_stresses")[record]
    load, widths = torque_before(work, row["train"], row["pair"]), face_widths(work, row["pair"])
    work.cite_formulas("nati-23")
    return gears.contact_pressure(_meshed(work, row["pair"]), load, widths, constants="book")


@recipe("gear_stresses", "pressure_1", "pressure_2", "pressure_3", "pressure_4")
def pressure(work: Working) -> Quantity:
    found = _pressures(work, work.record)[_index(work)]
    work.ends_with("k", _index(work))
    if found is None:
        raise MissingInput(msg("a tooth form that is free of tip interference"))
    return found


@shared_by_cells
def _sliding_speeds(work: Working, record: str) -> Points[Quantity]:
    row = records("gear_stresses")[record]
    engine = work.quantity("tractors", row["tractor"], "engine_speed")
    speed = trains.shafts(work.stages(row["train"], row["pair"]), speed=engine).shaft_speeds[-1]
    work.cite_formulas("nati-24")
    return gears.sliding_speed(_meshed(work, row["pair"]), speed, constants="book")


@recipe("gear_stresses", "sliding_1", "sliding_2", "sliding_3", "sliding_4")
def sliding(work: Working) -> Quantity:
    work.ends_with("v_s", _index(work))
    return _sliding_speeds(work, work.record)[_index(work)]


@recipe("gear_stresses", "friction_work_1", "friction_work_2", "friction_work_3", "friction_work_4")
def friction_work(work: Working) -> Computed:
    product = gears.friction_work((pressure(work),), (sliding(work),))[0]
    work.cite_formulas("nati-friction-work")
    work.ends_with("w")
    work.dependence = "product"
    return product
