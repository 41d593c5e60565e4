"""The K-7 paper: mesh forces, bearings, lengths and reactions."""

from kb.calc import bearing_life, bevel, printed_checks, shafts
from kb.calc.shafts.statics import whole_length
from kb.catalog.lookup import gost_bearing
from kb.catalog.reader import MissingInput
from kb.catalog.records import records
from kb.language import msg
from kb.reproduce.recipes.registry import Computed, Working, recipe, result_named
from kb.units import kinds
from kb.units.quantities import Quantity, from_base

SHAFTS = "axle_shafts"
_SPANS = ("span_1", "span_2", "span_3")
_OF_THE_PINION = {"tangential_force": "tangential_force", "radial_force": "axial_force", "axial_force": "radial_force"}


@recipe(SHAFTS, *_OF_THE_PINION)
def mesh_force(work: Working) -> Computed:
    if work.record == "output":
        work.cite_formulas("k7-mate")
        work.dependence = "repeat"
        return work.quantity(SHAFTS, "input", _OF_THE_PINION[work.field])
    if work.field == "tangential_force":
        raise MissingInput(msg("the pinion's torque"))
    work.cite_formulas("k7-forces")
    force, radius, *angles = work.own("tangential_force", "mean_radius", "cone_angle", "pressure_angle", "spiral_angle")
    work.ends_with("F_r" if work.field == "radial_force" else "F_a")
    return result_named(bevel.bevel_forces(force * radius, radius, *angles), work.field)


@recipe(SHAFTS, "axial_moment")
def axial_moment(work: Working) -> Quantity:
    work.cite_formulas("k7-forces")
    force, radius = work.own("axial_force", "mean_radius")
    return from_base(bevel.axial_moment(force.m_as("N"), radius.m_as("m")), kinds.TORQUE)


@recipe(SHAFTS, "length")
def length(work: Working) -> Quantity:
    work.cite_formulas("k7-length")
    spans = [span.m_as("m") for span in work.own(*_SPANS)]
    return from_base(whole_length(spans), kinds.LENGTH)


@recipe(SHAFTS, "span_1")
def row_spacing(work: Working) -> Computed:
    if work.record != "output":
        return None  # the input shaft's first span is between two separate bearings
    sizes = (("C", "width"), ("C1-C2", "width"), ("C1-C2", "load_centre_offset"))
    work.cite_formulas("k7-span")
    lengths = (work.quantity("axle_bearings", *size).m_as("m") for size in sizes)
    return from_base(printed_checks.row_spacing(*lengths), kinds.LENGTH)


@recipe("axle_bearings", "bore", "outer_diameter", "width", "inner_ring_width", "contact_angle")
def catalogue_size(work: Working) -> Computed:
    found = gost_bearing(work.text(work.dataset, work.record, "designation"))
    value = result_named(found, work.field)
    if value is None and work.field == "inner_ring_width":
        value = found.width  # the rings of a radial bearing are as wide as the whole
    if value is not None:
        work.cite_formulas("k7-catalogue")
        work.dependence = "lookup"
    return value


@recipe("axle_bearings", "load_centre_offset")
def load_centre_offset(work: Working) -> Computed:
    if not records(work.dataset)[work.record]["contact_angle"]:
        return None  # a radial bearing reacts at its middle
    work.cite_formulas("k7-offset")
    return bearing_life.load_centre_offset(*work.own("bore", "outer_diameter", "width", "contact_angle"))


@recipe("axle_supports", "reaction", "reaction_y", "reaction_x")
def reaction(work: Working) -> Quantity:
    support = records("axle_supports")[work.record]
    first, second, third = (work.quantity(SHAFTS, support["shaft"], name) for name in _SPANS)
    gear, forces, couples = first + second, [], []
    if work.field != "reaction_x":
        radial, moment = (work.quantity(SHAFTS, support["shaft"], name) for name in ("radial_force", "axial_moment"))
        forces.append(shafts.Force(gear, y=-radial))
        couples.append(shafts.Couple(gear, y=moment))
    if work.field != "reaction_y":
        forces.append(shafts.Force(gear, x=-work.quantity(SHAFTS, support["shaft"], "tangential_force")))
    work.cite_formulas("k7-4")
    work.ends_with("R", support["place"] - 1)
    if work.field == "reaction" and None not in (support["reaction_x"], support["reaction_y"]):
        work.dependence = "product"
    solved = shafts.shaft([0 * first, first, gear + third], forces, couples)
    found: Quantity = getattr(solved, work.field.replace("reaction", "reactions"))[support["place"] - 1]
    return found
