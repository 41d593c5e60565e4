"""What a gear's readings come to."""

from collections.abc import Iterator
from dataclasses import field
from math import degrees
from typing import Annotated

from kb.calc.declare import Inputs, NextCase, Result, output
from kb.calc.declare.kinds import WrittenCase
from kb.calc.gears import inspection, involute
from kb.calc.gears.next_cases import cutters_sheet, inspection_sizes, with_a_mate
from kb.calc.part_names import candidate_number
from kb.catalog.records import records
from kb.language import Message, bilingual, joined, msg
from kb.machines.gear_identification.candidates import EXPECTED, FITTED_SHIFT, LIKELIHOOD, MISFIT, WEAR, Candidate
from kb.machines.gear_identification.search import Unlisted
from kb.machines.gear_identification.splines import SplineRival
from kb.units.quantities import Quantity
from kb.units.tooth_sizes import MM

SIZE = msg("size of the teeth")
_ROUNDS_TO_ALL = 0.995


def _tractor_gear(name: str) -> Message:
    gear = records("gears")[name]
    tractor = records("tractors")[gear["tractor"]]
    return joined(" ", (bilingual(tractor["name"], tractor["name_ru"]), gear["symbol"]))


def _percent(share: float) -> Message:
    """A share among the standard gears alone is never a certainty, so it is not rounded up to one."""
    return msg("over 99 %") if share >= _ROUNDS_TO_ALL else msg("{percent:.0f} %", percent=100 * share)


def verdict(best: Candidate | None, likelier: Unlisted | None, spline: SplineRival | None) -> Message:
    """`likelier` is a module in no series that fits better than the best standard gear."""
    if spline and spline.is_likelier:
        return msg("a spline rather than a gear: {name}", name=spline.name)
    if best is None:
        return msg("no standard gear fits")
    if likelier:
        return msg(
            "about m {module:.2f}, non-standard, {angle:g}°, with a likelihood of {percent}",
            module=likelier.module / MM,
            angle=round(degrees(likelier.angle), 9),
            percent=_percent(likelier.likelihood),
        )
    return msg(
        "{size}, {angle:g}°, shift {shift:.2f}, with a likelihood of {percent}",
        size=best.name,
        angle=float(best.pressure_angle.magnitude),
        shift=best.profile_shift,
        percent=_percent(best.likelihood),
    )


class Identification(Result):
    """`candidates` are best first, and none if nothing standard fits. `tractor_gears` are ids of the gears dataset.

    `cutting_cases` has for each candidate the arguments of `gear_cutting`, which are a case of that kind too.
    The properties give the candidates by column, as a case does.
    """

    best: Annotated[Message, output(msg("best candidate"))]
    next_reading: Annotated[Message | None, output(msg("next reading"))]
    base_pitch: Annotated[Quantity | None, inspection.NORMAL_PITCH]
    candidates: tuple[Candidate, ...]
    tractor_gears: tuple[str, ...]
    cutting_cases: tuple[WrittenCase, ...] = field(repr=False)

    @property
    def tractor_gear_names(
        self,
    ) -> Annotated[Message | None, output(msg("tractor gears that fit"), name="tractor_gears")]:
        return joined("; ", map(_tractor_gear, self.tractor_gears)) or None

    @property
    def size(self) -> Annotated[tuple[Message, ...], output(SIZE, candidate_number)]:
        return tuple(one.name for one in self.candidates)

    @property
    def module(self) -> Annotated[tuple[Quantity, ...], output(involute.MODULE, candidate_number)]:
        return tuple(one.module for one in self.candidates)

    @property
    def height_module(self) -> Annotated[tuple[Quantity, ...], output(involute.HEIGHT_MODULE, candidate_number)]:
        return tuple(one.height_module for one in self.candidates)

    @property
    def pressure_angle(self) -> Annotated[tuple[Quantity, ...], output(involute.PRESSURE_ANGLE, candidate_number)]:
        return tuple(one.pressure_angle for one in self.candidates)

    @property
    def profile_shift(self) -> Annotated[tuple[float, ...], output(FITTED_SHIFT, candidate_number)]:
        return tuple(one.profile_shift for one in self.candidates)

    @property
    def wear(self) -> Annotated[tuple[Quantity, ...], output(WEAR, candidate_number)]:
        return tuple(one.wear for one in self.candidates if one.wear is not None)

    @property
    def misfit(self) -> Annotated[tuple[Quantity, ...], output(MISFIT, candidate_number)]:
        return tuple(one.misfit for one in self.candidates)

    @property
    def likelihood(self) -> Annotated[tuple[float, ...], output(LIKELIHOOD, candidate_number)]:
        return tuple(one.likelihood for one in self.candidates)

    @property
    def expected_reading(self) -> Annotated[tuple[Quantity, ...], output(EXPECTED, candidate_number)]:
        return tuple(one.expected_reading for one in self.candidates if one.expected_reading is not None)


def after_identifying(found: Identification, _: Inputs) -> Iterator[NextCase]:
    for one, case in zip(found.candidates, found.cutting_cases, strict=True):
        yield from (step(case, one.label) for step in (cutters_sheet, inspection_sizes, with_a_mate))
