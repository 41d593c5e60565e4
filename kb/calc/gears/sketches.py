"""The sketch of two cylindrical gears in mesh."""

from kb.calc.gears.geometry import CylindricalPair
from kb.calc.part_names import GEARS
from kb.drawing.mesh import Outline, meshing_teeth
from kb.drawing.svg import Drawing
from kb.language import msg


def teeth_in_mesh(pair: CylindricalPair) -> Drawing:
    mesh = pair.mesh
    driving, driven = (
        Outline(
            teeth=float(wheel.teeth),
            base=float(wheel.base),
            root=float(root),
            working=float(working),
            tip=float(wheel.tip),
            half_angle=float(wheel.half_angle),
            label=msg("{gear}, z = {teeth:g}", gear=gear, teeth=abs(float(wheel.teeth))),
        )
        for gear, wheel, root, working in zip(GEARS, mesh.wheels, mesh.roots, mesh.working_radii, strict=True)
    )
    rolls = (mesh.points.start, mesh.points.single_start, mesh.pitch_point, mesh.points.single_end, mesh.points.end)
    marks = {name: float(roll - mesh.pitch_point) for name, roll in zip("ABCDE", rolls, strict=True)}
    caption = msg(
        "The teeth to scale, in the transverse plane and without their fillets. Contact runs from A to E; one pair "
        "of teeth carries the whole load from B to D; C is the pitch point."
    )
    if mesh.contact_ratio > 2:
        marks = {name: marks[name] for name in "ACE"}
        caption = msg(
            "The teeth to scale, in the transverse plane and without their fillets. Contact runs from A to E, "
            "with two pairs of teeth or more throughout; C is the pitch point."
        )
    return Drawing(caption, meshing_teeth((driving, driven), float(mesh.angle), marks, caption))
