"""Where a disc clutch leads: to the springs that press it, and to the heat of its engagement."""

from kb.calc.declare import BLANK, NextCase, blanks
from kb.calc.declare.next_cases import Carried
from kb.language import Message


def springs_and_engagement(
    label: Message | None, *, clamp_force: Carried, reserve: Carried, torque: Carried, friction_area: Carried
) -> list[NextCase]:
    """`torque` is the friction torque, which the clutch passes while it slips."""
    coils = blanks("wire_diameter", "mean_diameter", "active_coils", "shear_modulus", "springs")
    engaging = {"torque": torque, "friction_area": friction_area, "speed": BLANK}
    return [
        NextCase("spring", label, {**coils, "clamp_force": clamp_force, "reserve": reserve}),
        NextCase("clutch-engagement", label, engaging | blanks("driving_inertia", "driven_inertia")),
    ]
