"""Clutches and brakes: Tables 4, 5 and 14."""

from math import prod

from kb.calc import brakes, clutches, over_centre, printed_checks
from kb.catalog.reader import MissingInput
from kb.catalog.records import records, select
from kb.language import msg
from kb.reproduce.recipes.gearing import torque_before
from kb.reproduce.recipes.registry import Computed, Working, recipe, result_named
from kb.units import kinds as k
from kb.units.known import KGF
from kb.units.quantities import Quantity, from_base

_LEVER = ("short_arm", "long_arm", "link_length", "lever_angle")


@recipe("clutch_mechanisms", "c1")
def travel_constant(work: Working) -> Quantity:
    work.cite_formulas("nati-4")
    return over_centre.travel_constant(*work.own(*_LEVER))


@recipe("clutch_mechanisms", "c2")
def force_constant(work: Working) -> Quantity:
    work.cite_formulas("nati-7")
    return over_centre.force_constant(*[*work.own(*_LEVER, "nose_radius"), work.prose("lever-friction")])


@recipe("clutch_mechanisms", "stiffness")
def stiffness(work: Working) -> Computed:
    mechanism = records(work.dataset)[work.record]["mechanism"]
    if mechanism == "compensating-springs":
        work.cite_formulas("nati-15")
        return over_centre.series_stiffness(*work.own("rigid_stiffness", "spring_stiffness"))
    if mechanism == "spring-links":
        # The printed C₁ has one significant digit, too few to carry on with.
        c1, (links, c2, length) = travel_constant(work), work.own("link_stiffness", "c2", "link_length")
        work.cite_formulas("nati-14")
        return over_centre.stiffness_of_links(links, c1, c2, length)
    return None  # of rigid levers, it is a measurement


@recipe("input_shaft_brakes", "pressure", "torque")
def brake_disc(work: Working) -> Quantity:
    work.cite_formulas("nati-disc")
    outer, inner, force = work.own("outer_radius", "inner_radius", "clamp_force")
    disc = clutches.disc_clutch(2 * outer, 2 * inner, 1, work.prose("dry-friction"), force)
    work.ends_with("M" if work.field == "torque" else "p")
    return disc.torque if work.field == "torque" else disc.mean_pressure


@recipe("input_shaft_brakes", "specific_work", "braking_time")
def input_shaft_brake(work: Working) -> Computed:
    work.cite_formulas("nati-19" if work.field == "braking_time" else "nati-20")
    work.ends_with("t" if work.field == "braking_time" else "L")
    speed = work.quantity("tractors", records("input_shaft_brakes")[work.record]["tractor"], "engine_speed")
    inertia, outer, inner, force = work.own("inertia", "outer_radius", "inner_radius", "clamp_force")
    brake = brakes.input_shaft_brake(inertia, speed, outer, inner, force, work.prose("dry-friction"))
    return result_named(brake, work.field)


@recipe("steering_clutches", "pressure", "friction_torque", "engine_reserve", "adhesion_reserve")
def steering_clutch(work: Working) -> Computed:
    outer, inner = work.own("outer_radius", "inner_radius")
    faces, [force] = work.own_number("friction_faces"), work.own("clamp_force")
    load = torque_by_engine(work) if work.field == "engine_reserve" else None
    if work.field == "adhesion_reserve":
        [load] = work.own("adhesion_torque")
    work.cite_formulas("nati-disc")
    friction = work.prose("dry-friction")
    work.ends_with({"pressure": "p", "friction_torque": "M"}.get(work.field, "β"))
    clutch = clutches.disc_clutch(2 * outer, 2 * inner, faces, friction, force, transmitted_torque=load)
    if load is not None:
        work.dependence = "product"
    figures: dict[str, Computed] = {"pressure": clutch.mean_pressure, "friction_torque": clutch.torque}
    return figures.get(work.field, clutch.reserve)


def first_final_drive(tractor: str) -> str:
    pairs = records("gear_pairs").values()
    return next(pair["id"] for pair in pairs if (pair["tractor"], pair["assembly"]) == (tractor, "final-drive"))


@recipe("steering_clutches", "engine_torque")
def torque_by_engine(work: Working) -> Quantity:
    tractor = records("steering_clutches")[work.record]["tractor"]
    train, pair = f"{tractor}.1", first_final_drive(tractor)
    if any(row["torque"] for row in select("gear_stresses", train=train, pair=pair)):
        work.dependence = "repeat"  # Table 16 prints the same shaft's torque
    return torque_before(work, train, pair)


@recipe("steering_clutches", "adhesion_torque")
def clutch_torque_by_adhesion(work: Working) -> Quantity:
    """In a turn, one track pulls with all the adhesion of half the weight."""
    tractor = records("steering_clutches")[work.record]["tractor"]
    pairs = select("gear_pairs", tractor=tractor, assembly="final-drive")
    ratio = prod(work.teeth(pair["driven"]) / work.teeth(pair["driving"]) for pair in pairs)
    weight = work.quantity("tractors", tractor, "mass").m_as("kg") * KGF
    radius = work.quantity("tractors", tractor, "rolling_radius").m_as("m")
    work.cite_formulas("nati-adhesion")
    work.dependence = "outside-input"
    return from_base(printed_checks.adhesion_torque(work.prose("adhesion").m_as(""), weight, radius, ratio), k.TORQUE)


@recipe("double_differential_loads", "axle_torque")
def axle_torque_by_adhesion(work: Working) -> Quantity:
    raise MissingInput(msg("the tractor's weight"))
